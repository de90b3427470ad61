"""The sheet of line items and printed ratios: the only amounts in the workbook that are not formulas."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from assistant.export import content
from assistant.export.excel import AMOUNT, ASIDE, MOST_ROWS, Book, ExcelCell, Style, Worksheet, decimals, entry
from assistant.export.words import Field, plain, say
from rbbr_engine import Assessment, Evidence, Figure, Ratio, Statement, explain
from rbbr_engine.bands import BEST, WORST
from rbbr_engine.names import term
from rbbr_engine.statement import AMOUNTS, MAY_BE_NEGATIVE, SCORES, Name
from rbbr_engine.text import joined

_COLUMNS = {
    "figure": 34,
    "value": 23,
    "status": 17,
    "origin": 19,
    "where": 34,
    "label": 46,
    "as_printed": 15,
    "checks": 50,
}
_PRINTED = Style("@", "right", indent=1)
_NO_BANK_IS_BEYOND = 10**21


class FigureCells:
    """Where each statement's figures stand."""

    def __init__(self) -> None:
        # Two statements may share a bank and a period, as a what-if does with the real one.
        self._cells: dict[int, dict[Name, str]] = defaultdict(dict)

    def of(self, statement: Statement) -> dict[Name, str]:
        return self._cells[id(statement)]


def ratio_style(ratio: Name, places: int = 2) -> Style:
    return decimals(places, percent=ratio not in SCORES)


def write(book: Book, assessments: Sequence[Assessment]) -> FigureCells:
    sheet = book.sheet(say("sheet.figures"), list(_COLUMNS.values()))
    sheet.title(say("figures.title"), say("figures.how"))
    sheet.pinned_header(say(f"column.{name}") for name in _COLUMNS)
    # Printed numbers are kept as text on purpose.
    sheet.worksheet.ignore_errors({"number_stored_as_text": f"G1:G{MOST_ROWS}"})
    cells, needed = FigureCells(), _needed(assessments)
    for statement in content.statements_behind(assessments):
        sheet.heading(content.period_title(statement))
        figures = statement.figures
        for name in content.NAMES:
            if name in figures or name in needed[id(statement)]:
                row = _write_figure(sheet, name, figures.get(name), statement)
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


def _write_figure(sheet: Worksheet, name: Name, figure: Figure | None, statement: Statement) -> int:
    """Gives the row of its value. A sum has a further row for each further addend."""
    label, value, style = content.figure_name(name, statement), figure.value if figure else None, AMOUNT
    if name not in AMOUNTS:
        label = say("figures.printed", name=label) if isinstance(name, Ratio) else label
        style = ratio_style(name, 2 if value is None else max(2, -int(value.normalize().as_tuple().exponent)))
    start: list[ExcelCell | Field] = [label, ExcelCell(value, entry(style))]
    if figure is None:
        return sheet.add(
            [*start, ExcelCell(say("not_found"), ASIDE._replace(bottom=1), span=len(_COLUMNS) - len(start))]
        )
    start += [term("status", figure.status), term("origin", figure.origin)]
    first, *further = [_piece(piece) for piece in figure.evidence] or [[None, None, None]]
    row = sheet.add([*start, *first, joined([*content.checks(figure), *content.other_values(name, figure)])])
    for piece in further:
        sheet.add([*(None for _ in start), *piece, None])
    return row


def _piece(evidence: Evidence) -> list[ExcelCell | Field]:
    return [explain.place([evidence]), evidence.label, ExcelCell(evidence.printed, _PRINTED)]


def _guard(sheet: Worksheet, cell: str, name: Name) -> None:
    """Have the spreadsheet refuse text, and a sign or a score that no bank can have."""
    lowest, highest, key = 0, _NO_BANK_IS_BEYOND, "figures.not_negative"
    if name in SCORES:
        lowest, highest, key = BEST, WORST, "figures.score"
    elif name in MAY_BE_NEGATIVE:
        lowest, key = -_NO_BANK_IS_BEYOND, "figures.number"
    rule = {"validate": "decimal", "criteria": "between", "minimum": float(lowest), "maximum": float(highest)}
    sheet.worksheet.data_validation(cell, {**rule, "error_message": plain(say(key), sheet.book.language)})
