"""The report's own balance sheet and income statement, row for row."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from assistant.export.excel import BODY, CENTRED, STRONG, Book, ExcelCell, Worksheet, decimals
from assistant.export.words import Words, say
from assistant.extraction.printed_tables import PrintedCell, PrintedColumn, PrintedRow, PrintedTable
from assistant.language.units import Unit
from rbbr_engine import Assessment, Item, explain
from rbbr_engine.names import day, term
from rbbr_engine.statement import FLOWS
from rbbr_engine.text import joined

_KINDS = {"balance_sheet": set(Item) - FLOWS, "income_statement": set(FLOWS)}
_UNITS = {10**unit.power: say(f"unit.{unit}") for unit in Unit}
_DEEPEST = 4


def write(book: Book, leading: Sequence[Assessment], tables: Sequence[PrintedTable]) -> None:
    for kind, items in _KINDS.items():
        found = [(each, _statement(each, items, [one for one in tables if one.kind == kind])) for each in leading]
        if not any(own for _, own in found):
            continue
        most = max(len(table.columns) for _, own in found for table in own)
        sheet = book.sheet(say(f"sheet.{kind}"), (62, *[17] * most, 12, 7))
        if most <= 3:
            sheet.worksheet.set_portrait()
        sheet.title(say(f"sheet.{kind}"), say("statement.how"))
        for assessment, own in found:
            if own:
                sheet.heading(joined([explain.title(assessment.statement), say("source", files=own[0].file)], ". "))
            for at, table in enumerate(own):
                _table(sheet, table, most, has_header=not at or table.columns != own[at - 1].columns)


def _statement(assessment: Assessment, items: set[Item], tables: Sequence[PrintedTable]) -> list[PrintedTable]:
    """The run of pages that gave the most of these items. A report may print the group's and the bank's, or several."""
    runs: list[list[PrintedTable]] = []
    for table in tables:
        last = runs[-1][-1] if runs else None
        if last and last.file == table.file and table.page - last.page <= 1:
            runs[-1].append(table)
        else:
            runs.append([table])
    figures = assessment.statement.line_items
    cited = [(piece.file, piece.page) for item in items & figures.keys() for piece in figures[item].evidence]

    def merit(run: Sequence[PrintedTable]) -> tuple[bool, int, int]:
        columns = [
            column for table in run for column in table.columns if column.period_end == assessment.statement.period_end
        ]
        has_scope = any(column.scope in (None, assessment.statement.scope) for column in columns)
        return has_scope, sum((table.file, table.page) in cited for table in run), sum(len(table.rows) for table in run)

    files = {piece.file for figure in assessment.statement.figures.values() for piece in figure.evidence}
    best = max((run for run in runs if run[0].file in files), key=merit, default=[])
    return best if best and merit(best)[0] else []


def _table(sheet: Worksheet, table: PrintedTable, most: int, *, has_header: bool) -> None:
    if has_header:
        names = [*map(_heading, table.columns), *[""] * (most - len(table.columns))]
        sheet.header([say("column.label"), *names, say("column.unit"), say("column.page")])
    for row in table.rows:
        sheet.add([*_cells(row, most), ExcelCell(table.page, decimals(0))])


def _heading(column: PrintedColumn) -> Words:
    if column.period_end is None:
        return column.heading
    return joined([day(column.period_end), *([term("scope", column.scope)] if column.scope else [])], ", ")


def _cells(row: PrintedRow, most: int) -> Iterator[ExcelCell]:
    is_bold = not row.cells or row.label.casefold().startswith(("jumlah", "total"))
    yield ExcelCell(row.label, (STRONG if is_bold else BODY)._replace(indent=min(row.depth, _DEEPEST)))
    by_column = {cell.column: cell for cell in row.cells}
    yield from (_number(by_column.get(at), is_bold) for at in range(most))
    yield ExcelCell(_UNITS.get(row.unit or 0) if row.cells and "per s" not in row.label.casefold() else None, CENTRED)


def _number(cell: PrintedCell | None, is_bold: bool) -> ExcelCell:
    """One that could not be read for certain stays the text that was found."""
    if cell is None or cell.number is None:
        return ExcelCell(cell and cell.printed, decimals(0))
    places = max(0, -int(cell.number.as_tuple().exponent))
    return ExcelCell(cell.number, decimals(places, percent=cell.percent)._replace(bold=is_bold))
