"""An amount as the rows that add up to it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from itertools import takewhile

from assistant.extraction.layout.exhibits import Exhibit, is_under_allowance, label_of, term_of
from assistant.extraction.tables.model import Column, Row
from assistant.language.definitions import DEFINITIONS
from assistant.language.figures import Named, figure_named
from assistant.language.labels import Term
from assistant.language.numbers import last_digit
from rbbr_engine.statement import Name

_DEDUCTED = re.compile(r"-/-")
# Some forms centre these, which makes them look indented.
_ENDS_OF_A_SIDE = (Term.TOTAL_ASSETS, Term.TOTAL_LIABILITIES, Term.TOTAL_EQUITY, Term.TOTAL_LIABILITIES_AND_EQUITY)


class Sign(Enum):
    AS_PRINTED = "as printed"
    PLUS = "plus"
    MINUS = "minus"
    REVERSED = "reversed"

    def apply(self, value: Decimal) -> Decimal:
        signed = value if self in (Sign.AS_PRINTED, Sign.REVERSED) else abs(value)
        return signed if self in (Sign.AS_PRINTED, Sign.PLUS) else -signed


@dataclass(frozen=True)
class Addend:
    row: Row
    sign: Sign = Sign.AS_PRINTED


@dataclass(frozen=True)
class Sum:
    """A line item in every column of an exhibit."""

    name: Name
    addends: tuple[Addend, ...]
    second_best: bool = False
    """Close to the item but not its definition, such as the owners' share of profit."""
    columns: tuple[Column, ...] | None = None
    """Where it does not hold for all of them."""
    between: tuple[Row, ...] | None = None
    """For a profit: the rows from the one before tax to the one after it."""
    near: bool = False
    """Its label is not known, and only a tie can make it the figure."""


def sum_of(name: Name, rows: Sequence[Row], sign: Sign = Sign.AS_PRINTED, second_best: bool = False) -> list[Sum]:
    """No sum at all where there are no rows."""
    return [Sum(name, tuple(Addend(row, sign) for row in rows), second_best)] if rows else []


def read_plain_rows(exhibit: Exhibit) -> Iterator[Sum]:
    """The figures that are one row in a kind of table, as figures.yaml says."""
    for name, definition in DEFINITIONS.items():
        if exhibit.kind.value in definition.stands_in.split():
            rows = (row for row in exhibit.rows if row.cells and not is_under_allowance(row))
            yield from sum_of(name, [row for row in rows if figure_named(row.label) == Named(name)][:1])


def total(exhibit: Exhibit, addends: Sequence[Addend], column: Column) -> Decimal | None:
    added = Decimal(0)
    for addend in addends:
        value = exhibit.amount(addend.row, column)
        if value is None:
            return None
        added += value if addend.sign is Sign.AS_PRINTED else addend.sign.apply(value)
    return added


def ties(exhibit: Exhibit, parts: Sequence[Addend], whole: Addend) -> bool:
    """The parts add up to the whole, within rounding, in most columns that have figures."""
    verdicts = []
    for column in exhibit.columns:
        added, printed = total(exhibit, parts, column), total(exhibit, [whole], column)
        if added is not None and printed is not None and (added or printed):
            verdicts.append(abs(abs(added) - abs(printed)) <= last_digit(printed) * (len(parts) - 1))
    return sum(verdicts) * 2 > len(verdicts) or (len(verdicts) == 2 and any(verdicts) and len(parts) > 1)


def is_nil(exhibit: Exhibit, row: Row) -> bool:
    return not any(exhibit.amount(row, column) for column in row.cells)


def without_subtotals(exhibit: Exhibit, addends: Sequence[Addend], named_only: bool = False) -> list[Addend]:
    """Count nothing twice. A row that the rows before or after it add up to stands in their place.

    With ``named_only``, a row without a label counts only as such a total.
    """
    kept: list[Addend] = []
    at = 0
    while at < len(addends):
        addend = addends[at]
        sums_up = not addend.row.label or label_of(addend.row).is_total
        shortest = 1 if sums_up else 2
        before = next((n for n in range(len(kept), shortest - 1, -1) if ties(exhibit, kept[-n:], addend)), 0)
        after = next((n for n in range(2, len(addends) - at) if ties(exhibit, addends[at + 1 : at + 1 + n], addend)), 0)
        if addend.row.label and sums_up and not before:
            before = _listed_just_above(exhibit, kept, addend.row)
        del kept[len(kept) - before :]
        if addend.row.label or before or not named_only:
            kept.append(addend)
        at += 1 if before else 1 + after
    return kept


def _listed_just_above(exhibit: Exhibit, kept: Sequence[Addend], row: Row) -> int:
    """How many of the last rows stand in one list with a total. They are in it, even if it has more besides."""
    above = exhibit.rows[: exhibit.rows.index(row)] if row in exhibit.rows else []
    listed = set(takewhile(_is_list_entry, reversed(above)))
    return sum(1 for _ in takewhile(lambda addend: addend.row in listed, reversed(kept)))


def _is_list_entry(row: Row) -> bool:
    return bool(row.cells) and term_of(row) not in (Term.ALLOWANCE, Term.NET) and not label_of(row).is_total


def members(rows: Sequence[Row], at: int) -> list[Row]:
    """The rows that belong to ``rows[at]``: those indented under it, and its parts even where they are not."""
    head, found = rows[at], []
    for place, row in enumerate(rows[at + 1 :], at + 1):
        term = term_of(row)
        below = head in row.ancestors or not row.label or (not head.cells and _is_between_parts(rows, place))
        is_wider = term == Term.DEPOSIT_GROUP and term_of(head) == Term.DEPOSIT_KIND and bool(head.cells)
        if term in _ENDS_OF_A_SIDE or is_wider or not (below or (not head.cells and term in (Term.PART, Term.TOTAL))):
            break
        found.append(row)
    return found


def _is_between_parts(rows: Sequence[Row], at: int) -> bool:
    """Older forms print an allowance after the rupiah part, and another after the part in foreign currency."""
    is_allowance = term_of(rows[at]) == Term.ALLOWANCE and bool(rows[at].cells)
    return is_allowance and any(term_of(row) == Term.PART and not row.cells for row in rows[at + 1 : at + 2])


def gross_amount(exhibit: Exhibit, rows: Sequence[Row], at: int) -> list[Addend]:
    """The row's own figures, or else its members' up to the allowance. Unamortised fees are no part of a principal."""
    head = rows[at]
    if head.cells and not (is_nil(exhibit, head) and head.children):
        return _total_with_members(exhibit, rows, at) or [Addend(head), *_unearned(exhibit, rows, at)]
    addends: list[Addend] = []
    for row in members(rows, at):
        if term_of(row) in (Term.ALLOWANCE, Term.NET):
            if head not in list(row.ancestors)[1:] and not _is_between_parts(rows, rows.index(row)):
                break
            continue
        counted = {addend.row for addend in addends}
        after_allowance = not row.label and term_of(rows[rows.index(row) - 1]) == Term.ALLOWANCE
        is_counted = not counted.isdisjoint(row.ancestors) and not _outgrows_its_parent(exhibit, row)
        if row.cells and term_of(row) == Term.UNEARNED_MARGIN:
            addends.append(Addend(row, Sign.MINUS))
        elif row.cells and not is_counted and not after_allowance and term_of(row) != Term.UNAMORTISED:
            addends.append(Addend(row, Sign.MINUS if _DEDUCTED.search(row.label) else Sign.AS_PRINTED))
    addends = without_subtotals(exhibit, addends, named_only=True)
    totals = [addend for addend in addends if addend.row.parent in (head, head.parent) and _sums_up(addend.row, head)]
    return totals[-1:] or addends or ([Addend(head)] if head.cells else _total_of_list(exhibit, rows[at + 1 :]))


def _total_with_members(exhibit: Exhibit, rows: Sequence[Row], at: int) -> list[Addend]:
    """A heading and its first member can pass for one wrapped label. A total of it and the rest gives that away."""
    listed = [rows[at], *(row for row in members(rows, at) if row.cells)]
    end = next((place for place, row in enumerate(listed) if place > 1 and _sums_up(row, rows[at])), None)
    parts = [Addend(row) for row in listed[:end]]
    return [Addend(listed[end])] if end and ties(exhibit, parts, Addend(listed[end])) else []


def _unearned(exhibit: Exhibit, rows: Sequence[Row], at: int) -> list[Addend]:
    """A sale's receivable holds the margin that is still to be earned, and financing is what is left without it."""
    following = [row for row in rows[at + 1 : at + 2] if term_of(row) == Term.UNEARNED_MARGIN and row.cells]
    is_gross = term_of(rows[at]) in (Term.CONTRACT, Term.CONTRACT_GROUP) and not label_of(rows[at]).net
    return [Addend(row, Sign.MINUS) for row in following if is_gross and not is_nil(exhibit, row)]


def _outgrows_its_parent(exhibit: Exhibit, row: Row) -> bool:
    """A part cannot exceed its whole, so the two are side by side and only seem to be nested."""
    parent = row.parent
    if not parent or not parent.cells or {term_of(row), term_of(parent)} != {Term.PART}:
        return False
    return all((exhibit.amount(row, column) or 0) > (exhibit.amount(parent, column) or 0) for column in row.cells)


def _total_of_list(exhibit: Exhibit, rows: Sequence[Row]) -> list[Addend]:
    """A heading's rows need not be indented. Then only a nameless total that they add up to shows where they end."""
    listed = [Addend(row) for row in takewhile(lambda row: row.label and _is_list_entry(row), rows)]
    closing = [Addend(row) for row in rows[len(listed) :][:1] if not row.label or term_of(row) == Term.TOTAL]
    return closing if listed and closing and ties(exhibit, listed, closing[0]) else []


def _sums_up(row: Row, head: Row) -> bool:
    return label_of(row).is_total and term_of(row) in (Term.TOTAL, term_of(head))
