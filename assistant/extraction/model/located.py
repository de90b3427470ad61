"""The tables of a report that are the bank's own, and which of them are worth the model's tokens."""

from __future__ import annotations

from dataclasses import dataclass

from assistant.extraction.layout.identity import Bank
from assistant.extraction.layout.report import Report
from assistant.extraction.layout.sheets import Kind, Sheet
from assistant.extraction.layout.survey import Survey
from assistant.extraction.model.meaning import WANTED, is_worded_as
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
        return self.survey.is_of_a_group


def locate(report: Report) -> Located:
    statements, sheets = report.reading.statements, list(report.sheets)
    figures = (figure for statement in statements for figure in statement.figures.values())
    cited = {(piece.page, piece.box) for figure in figures for piece in figure.evidence}

    def need(sheet: Sheet) -> int:
        """A table that the rating rests on, then one with a promising label that is not known, then any statement."""
        if any((row.page.number, row.page.box(cell)) in cited for row in sheet.rows for cell in row.cells.values()):
            return 3
        if any(row.cells and is_worded_as(row, name) for row in sheet.rows for name in WANTED):
            return 2
        return sheet.kind != Kind.OTHER

    return Located(report.survey, report.bank, statements, sheets, sorted(filter(need, sheets), key=need, reverse=True))
