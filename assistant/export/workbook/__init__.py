"""The Excel workbook of assessments: figures and bands go in, and formulas do the engine's arithmetic."""

from __future__ import annotations

from collections.abc import Sequence
from typing import BinaryIO

from assistant.export import content
from assistant.export.excel import new_book
from assistant.export.words import say
from assistant.export.workbook import bands, figures, notes, rating, statements, summary, trends
from assistant.extraction.printed_tables import PrintedTable
from rbbr_engine import Assessment, Language, Text, explain
from rbbr_engine.text import joined


def write_workbook(
    file: BinaryIO,
    leading: Sequence[Assessment],
    assessments: Sequence[Assessment],
    language: Language,
    notices: Sequence[Text],
    tables: Sequence[PrintedTable],
) -> None:
    with new_book(file, say("title"), language) as book:
        # Sheets are made in the order of their tabs, and filled in the order in which they refer to each other.
        summary_sheet = book.sheet(say("sheet.summary"), summary.WIDTHS)
        rating_sheet = book.sheet(say("sheet.rating"), rating.widths(assessments))
        figure_cells = figures.write(book, assessments)
        band_cells = bands.write(book, assessments[0].scheme, content.common_type(assessments))
        basis = summary.write_top(summary_sheet, assessments[0])
        blocks = rating.write(rating_sheet, assessments, figure_cells, band_cells, basis)
        summary.write_rest(summary_sheet, blocks, figure_cells, leading)
        trends.write(book, blocks)
        notes.write_analysis(book, leading)
        statements.write(book, leading, tables)
        notes.write_notes(book, assessments, notices)
        scheme, files = assessments[0].scheme, content.source_files(content.statements_behind(assessments))
        method = [*content.method(scheme, content.common_type(assessments)), joined(explain.disclaimers())]
        notes.write_method(book, {"method": method, "files": files, "references": content.references(scheme)})
