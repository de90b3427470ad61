"""The tables of a report that are the bank's own, and which of them are worth the model's tokens."""

from __future__ import annotations

from dataclasses import dataclass

from assistant.documents.pdf import PdfFile
from assistant.extraction.layout.identity import Bank, find_issuer
from assistant.extraction.layout.labels import WORDING
from assistant.extraction.layout.recognition import recognise_pages
from assistant.extraction.layout.sheets import Kind, Sheet, join_tables
from assistant.extraction.layout.survey import Survey
from assistant.extraction.model.meaning import WANTED, is_worded_as
from assistant.extraction.reading import Progress, Reading
from assistant.extraction.tables.find import TableFinder
from rbbr_engine.statement import Statement


@dataclass(frozen=True)
class Located:
    survey: Survey
    bank: Bank
    layout: tuple[Statement, ...]
    sheets: list[Sheet]
    wanted: list[Sheet]
    """The most needed first."""

    @property
    def file(self) -> str:
        return self.survey.pdf.name

    @property
    def is_group(self) -> bool:
        return len(self.survey.pages_with("group")) > 1


def locate(pdf: PdfFile, layout: Reading, progress: Progress) -> Located:
    figures = (figure for statement in layout.statements for figure in statement.figures.values())
    cited = {(piece.page, piece.box) for figure in figures for piece in figure.evidence}
    texts = {page.page: page.text for page in layout.pages}
    survey = Survey(pdf, [texts.get(number, "") for number in range(1, pdf.page_count + 1)])
    scanned = [page for page in sorted({page for page, _ in cited if page}) if pdf.text(page) != texts[page]]
    recognise_pages(survey, scanned, progress, prose_too=True)
    bank, finder = find_issuer(survey.texts), TableFinder(WORDING)
    tables = (table for page in survey.pages(survey.table_pages(), progress) for table in finder.tables(page))
    sheets = list(join_tables(tables, bank))

    def need(sheet: Sheet) -> int:
        """A table that the rating rests on, then one with a promising label that is not known, then any statement."""
        if any((row.page.number, row.page.box(cell)) in cited for row in sheet.rows for cell in row.cells.values()):
            return 3
        if any(row.cells and is_worded_as(row, name) for row in sheet.rows for name in WANTED):
            return 2
        return sheet.kind != Kind.OTHER

    return Located(survey, bank, layout.statements, sheets, sorted(filter(need, sheets), key=need, reverse=True))
