"""Finds the rows of a table that print a ratio."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from assistant.extraction.layout.capital import breadth
from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, term_of
from assistant.extraction.layout.sums import Addend, Sum
from assistant.extraction.tables.model import Column, Row
from assistant.language.figures import CAR_AMONG_CAPITAL, RATIO_HEADING, read_ratio
from assistant.language.labels import Term, respelt
from assistant.language.units import multiplier_in
from rbbr_engine.statement import Ratio, Scope


def read_ratios(exhibit: Exhibit) -> Iterator[Sum]:
    """For each ratio, scope and column, the row closest to the regulator's definition, and of equals the first."""
    best: dict[tuple[Ratio, Scope | None, Column], tuple[tuple[bool, int], Row]] = {}
    heading: Row | None = None
    for row in exhibit.rows:
        if not row.cells:
            heading = row
            continue
        named = _named(exhibit, row, row.parent or heading)
        if named and prints_ratio(exhibit, row):
            ratio, regular = named
            merit = regular, breadth(row.label) if ratio == Ratio.CAR else 0
            for column in ratio_columns(exhibit, row):
                key = ratio, exhibit.stated_scope(row, column, regulatory=True), column
                if key not in best or merit > best[key][0]:
                    best[key] = merit, row
    for (ratio, _, column), ((regular, _), row) in best.items():
        yield Sum(ratio, (Addend(row),), second_best=not regular, columns=(column,))


def ratio_columns(exhibit: Exhibit, row: Row) -> list[Column]:
    """Under the headings of loan grades, a ratio is its row's one figure for the period, whichever column has it."""
    numbers = {column: cell.text for column, cell in row.cells.items() if any(map(str.isdigit, cell.text))}
    filled = [column for column, text in numbers.items() if text != "0" or len(numbers) == 1]
    periods = Counter((column.period_end, column.scope) for column in filled)
    return [
        column
        for column in numbers
        if not column.grade or (column in filled and periods[column.period_end, column.scope] == 1)
    ]


def _named(exhibit: Exhibit, row: Row, heading: Row | None) -> tuple[Ratio, bool] | None:
    of_capital = exhibit.kind == ExhibitKind.CAPITAL or (
        heading and (read_ratio(heading.label) or [None])[0] == Ratio.CAR
    )
    if of_capital and CAR_AMONG_CAPITAL.fullmatch(respelt(row.label)):
        return Ratio.CAR, True
    own = read_ratio(row.label)
    # "Gross" and "Net", or "Bank" and "Consolidated", under the ratio's name.
    qualifies = set(respelt(row.label).split()) <= {"gross", "net", "bank"} and row.label
    return own or (read_ratio(f"{heading.label} {row.label}") if heading and qualifies else None)


def prints_ratio(exhibit: Exhibit, row: Row) -> bool:
    """ "NPL" can head a percentage or an amount, and only the way it is printed tells which."""
    numbers = [printed for column in row.cells if (printed := exhibit.printed(row, column))]
    if any(number.percent for number in numbers) or any(column.percent for column in row.cells):
        return True
    if multiplier_in(row.label) or not any(number.has_decimals or number.digits == "0" for number in numbers):
        return False
    if term_of(row) != Term.NON_PERFORMING or exhibit.unit(row) is None or exhibit.kind == ExhibitKind.RATIOS:
        return True
    if RATIO_HEADING.search(f"{row.label} {exhibit.section(row)}"):
        return True
    amounts = (
        exhibit.printed(each, column) for each in exhibit.find(Term.LOANS, Term.TOTAL_ASSETS) for column in each.cells
    )
    decimals = [amount.has_decimals for amount in amounts if amount]
    return not any(decimals) if decimals else (exhibit.unit(row) or 0) < 10**9
