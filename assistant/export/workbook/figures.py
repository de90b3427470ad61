"""The sheet of line items and printed ratios: the only amounts in the workbook that are not formulas."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from assistant.export import content
from assistant.export.excel import AMOUNT, ASIDE, Book, Cell, Sheet, Style, decimals, entry
from assistant.export.words import Field, plain, say
from rbbr_engine import Assessment, Figure, Item, Ratio, Statement, explain
from rbbr_engine.bands import BEST, WORST
from rbbr_engine.names import term
from rbbr_engine.statement import MAY_BE_NEGATIVE, Name
from rbbr_engine.text import joined

_COLUMNS = {"figure": 36, "value": 23, "status": 17, "origin": 20, "where": 30, "as_printed": 52, "checks": 60}
_NO_BANK_IS_BEYOND = 10**21


class FigureCells:
    """Where each statement's figures stand."""

    def __init__(self) -> None:
        # Two statements may share a bank and a period, as a what-if does with the real one.
        self._cells: dict[int, dict[Name, str]] = defaultdict(dict)

    def of(self, statement: Statement) -> dict[Name, str]:
        return self._cells[id(statement)]


def ratio_style(ratio: Ratio, places: int = 2) -> Style:
    return decimals(places, percent=ratio != Ratio.GCG)


def write(book: Book, assessments: Sequence[Assessment]) -> FigureCells:
    sheet = book.sheet(say("sheet.figures"), list(_COLUMNS.values()))
    sheet.title(say("figures.title"), say("figures.how"))
    sheet.pinned_header(say(f"column.{name}") for name in _COLUMNS)
    cells, needed = FigureCells(), _needed(assessments)
    for statement in content.statements_behind(assessments):
        sheet.heading(content.period_title(statement))
        figures = statement.figures
        for name in content.NAMES:
            if name in figures or name in needed[id(statement)]:
                row = sheet.add(_row(name, figures.get(name), statement))
                _guard(sheet, f"B{row}", name)
                cells.of(statement)[name] = f"{sheet.prefix}$B${row}"
    return cells


def _needed(assessments: Sequence[Assessment]) -> Mapping[int, set[Name]]:
    """What the formulas refer to in each statement. It gets a cell even when missing, for the user to fill."""
    needed: dict[int, set[Name]] = defaultdict(set)
    for assessment in assessments:
        for books in filter(None, (assessment.books, assessment.other_books)):
            for ratio in Ratio:
                needed[id(books.statement)].add(ratio)
                if computation := books.measure(ratio, assessment.scheme).computation:
                    needed[id(books.statement)].update(computation.formula.items)
                    if books.opening and computation.formula.averaged:
                        needed[id(books.opening)].update(computation.formula.denominator)
    return needed


def _row(name: Name, figure: Figure | None, statement: Statement) -> list[Cell | Field]:
    label, value = content.figure_name(name, statement), figure.value if figure else None
    if isinstance(name, Item):
        style = AMOUNT
    else:
        label = say("figures.printed", name=label)
        style = ratio_style(name, 2 if value is None else max(2, -int(value.normalize().as_tuple().exponent)))
    start: list[Cell | Field] = [label, Cell(value, entry(style))]
    if figure is None:
        return [*start, Cell(say("not_found"), ASIDE._replace(bottom=1)), None, None, None, None]
    remarks = joined([*content.checks(figure), *content.other_values(name, figure)])
    status, origin = term("status", figure.status), term("origin", figure.origin)
    return [*start, status, origin, explain.place(figure.evidence), content.as_printed(figure.evidence), remarks]


def _guard(sheet: Sheet, cell: str, name: Name) -> None:
    """Have the spreadsheet refuse text, and a sign or a score that no bank can have."""
    lowest, highest, key = 0, _NO_BANK_IS_BEYOND, "figures.not_negative"
    if name == Ratio.GCG:
        lowest, highest, key = BEST, WORST, "figures.score"
    elif name in MAY_BE_NEGATIVE:
        lowest, key = -_NO_BANK_IS_BEYOND, "figures.number"
    rule = {"validate": "decimal", "criteria": "between", "minimum": float(lowest), "maximum": float(highest)}
    sheet.worksheet.data_validation(cell, {**rule, "error_message": plain(say(key), sheet.book.language)})
