"""The tables of a report that are the bank's own, and which of them are worth the model's tokens."""

from __future__ import annotations

from dataclasses import dataclass

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind
from assistant.extraction.layout.identity import Bank
from assistant.extraction.layout.report import LayoutReading
from assistant.extraction.layout.survey import Survey
from assistant.extraction.model.meaning import WANTED, is_worded_as
from rbbr_engine.statement import Statement


@dataclass(frozen=True)
class Located:
    survey: Survey
    bank: Bank
    layout: tuple[Statement, ...]
    exhibits: list[Exhibit]
    wanted: list[Exhibit]
    """The most needed first."""

    @property
    def file(self) -> str:
        return self.survey.pdf.name

    @property
    def is_group(self) -> bool:
        return self.survey.is_of_a_group


def locate(report: LayoutReading) -> Located:
    statements, exhibits = report.reading.statements, [each for each in report.exhibits if each.columns]
    figures = (figure for statement in statements for figure in statement.figures.values())
    cited = {(piece.page, piece.box) for figure in figures for piece in figure.evidence}

    def need(exhibit: Exhibit) -> int:
        """A table that the rating rests on, then one with a promising label that is not known, then any statement."""
        if any((row.page.number, row.page.box(cell)) in cited for row in exhibit.rows for cell in row.cells.values()):
            return 3
        if any(row.cells and is_worded_as(row, name) for row in exhibit.rows for name in WANTED):
            return 2
        return exhibit.kind != ExhibitKind.OTHER

    return Located(
        report.survey, report.bank, statements, exhibits, sorted(filter(need, exhibits), key=need, reverse=True)
    )
