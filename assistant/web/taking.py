"""Taking a figure from the page: the numbers that were clicked, and the same rows in the other columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from assistant.extraction.page_contents import PageNumber
from assistant.extraction.printed_tables import PrintedColumn
from assistant.language.numbers import parse_printed
from assistant.language.units import Unit
from assistant.library.records import Entry
from assistant.web.words import say
from assistant.web.workspace import Viewing, Workspace
from rbbr_engine import Evidence, RbbrError, Scope, Statement
from rbbr_engine.names import name_of
from rbbr_engine.statement import AMOUNTS, MAY_BE_NEGATIVE, Name
from rbbr_engine.text import rounded

Target = tuple[date, Scope]


@dataclass(frozen=True)
class Offer:
    numbers: Sequence[PageNumber]
    target: Target | None
    """The period and scope that it is taken for, unless the user chooses otherwise."""

    @property
    def column(self) -> PrintedColumn:
        return self.numbers[0].column


def offers(ws: Workspace, viewing: Viewing, name: Name) -> list[Offer]:
    """What was clicked comes first. Another column is proposed only where it is dated, and fills a gap."""
    here, picked = ws.in_view().statement, viewing.picked

    def stated(column: PrintedColumn) -> Target | None:
        return (column.period_end, column.scope or here.scope) if column.period_end else None

    found = [Offer(picked, stated(picked[0].column) or (here.period_end, picked[0].column.scope or here.scope))]
    statements = targets(ws, ())
    for numbers in _other_columns(ws.desk.contents(viewing.file, viewing.page).numbers, picked):
        target = stated(numbers[0].column)
        is_gap = target in statements and name not in statements[target].values
        found.append(Offer(numbers, target if is_gap and all(each.target != target for each in found) else None))
    return found


def add_up(first: PageNumber, second: PageNumber) -> bool:
    """Not where their columns state different periods or scopes."""
    stated = ((first.column.period_end, second.column.period_end), (first.column.scope, second.column.scope))
    return all(None in pair or pair[0] == pair[1] for pair in stated)


def _other_columns(on_page: Sequence[PageNumber], picked: Sequence[PageNumber]) -> Iterator[list[PageNumber]]:
    if len({each.place for each in picked}) == 1:
        cells = {(each.row, each.place): each for each in on_page}
        for place in sorted({at for row, at in cells if row == picked[0].row} - {picked[0].place}):
            if all((each.row, place) in cells for each in picked):
                yield [cells[each.row, place] for each in picked]


def targets(ws: Workspace, offered: Sequence[Offer]) -> dict[Target, Statement]:
    """The bank's periods, and those that only these columns name. The latest comes first."""
    here = ws.in_view().statement
    found = {(each.period_end, each.scope): each for each in ws.reading.statements if each.bank == here.bank}
    for column in (each.column for each in offered):
        end, scope = column.period_end or here.period_end, column.scope or here.scope
        new = Statement(bank=here.bank, bank_type=here.bank_type, period_end=end, months=end.month, scope=scope)
        found.setdefault((end, scope), new)
    return dict(sorted(found.items(), key=lambda pair: (-pair[0][0].toordinal(), pair[0][1])))


def unit_of(numbers: Sequence[PageNumber]) -> Unit | None:
    return next((unit for unit in Unit if {each.unit for each in numbers} == {10**unit.power}), None)


def entry(
    statement: Statement, name: Name, viewing: Viewing, numbers: Sequence[PageNumber], unit: Unit | None
) -> Entry:
    """Expenses and allowances are often printed as negatives, and count by their size."""
    values = [_value(name, each) for each in numbers]
    value = sum(values, Decimal(0))
    if name in AMOUNTS:
        if unit is None:
            raise RbbrError(say("take.which_unit"))
        value = rounded(value * 10**unit.power, 0)
        value = -value if name not in MAY_BE_NEGATIVE and max(values) <= 0 < -value else value
    evidence = tuple(
        Evidence(file=viewing.file, page=viewing.page, printed=each.printed, box=each.box, label=each.label or None)
        for each in numbers
    )
    return Entry(statement, name, value, evidence)


def _value(name: Name, number: PageNumber) -> Decimal:
    printed = parse_printed(number.printed)
    if printed is None or (printed.percent and name in AMOUNTS):
        raise RbbrError(say("take.not_an_amount", name=name_of(name), printed=number.printed))
    if name not in AMOUNTS:
        return printed.as_ratio()
    return printed.as_amount() if number.amount is None else number.amount
