"""Loans and their quality, from notes that grade the same loans several times over."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import combinations, product

from assistant.extraction.filing.template import Entry, FiledAmount, Filing, Unusable, concepts, once_each, total

RECEIVABLES = ("customer_receivables", "consumer_receivables", "other_receivables")

_KINDS = (("graded_loans", "loan_allowances"), ("graded_financing", "financing_allowances"))
_LEAST_COVER, _MOST_COVER = Decimal("0.9"), Decimal("1.1")
_TABLES_OF_A_KIND = 12


@dataclass(frozen=True)
class Grading:
    """The loan note, the sharia note, or the two together."""

    loans: tuple[FiledAmount, ...] = ()
    allowances: tuple[FiledAmount, ...] = ()
    dated: bool = True

    @property
    def non_performing(self) -> list[FiledAmount]:
        return [addend for addend in self.loans if addend.entry.grade in concepts("non_performing")]

    @property
    def special_mention(self) -> list[FiledAmount]:
        return [addend for addend in self.loans if addend.entry.grade == "SpecialMentionMember"]


@dataclass(frozen=True)
class LoanBook:
    loans: list[FiledAmount]
    gradings: list[Grading]
    """Those that cover the loans best, one for each different amount of non-performing loans."""
    is_graded: bool
    """Some note grades loans for this date, usably or not."""
    uncounted: list[FiledAmount]
    """Receivables that may or may not be loans."""


def loan_book(filing: Filing, end: date, rounding: Decimal) -> LoanBook:
    """Only the tie to the balance sheet tells whether the loan note already includes the sharia financing."""
    plain = filing.addends(end, "loans", "financing")
    extras = [found for group in RECEIVABLES if total(found := _usable(filing, end, group))]
    gradings = list(_gradings(filing, end))

    def gap(grading: Grading, loans: list[FiledAmount]) -> Decimal:
        difference = abs(total(grading.loans) - total(loans))
        return difference if difference > rounding else Decimal(0)

    choices = (
        [*plain, *(addend for extra in chosen for addend in extra)]
        for count in range(len(extras) + 1)
        for chosen in combinations(extras, count)
    )
    loans = next((choice for choice in choices if any(not gap(grading, choice) for grading in gradings)), plain)
    near = [
        grading
        for grading in gradings
        if not gap(grading, loans)
        or (grading.dated and _LEAST_COVER * total(loans) <= total(grading.loans) <= _MOST_COVER * total(loans))
    ]
    best: list[Grading] = []
    for grading in sorted(near, key=lambda grading: (gap(grading, loans), not grading.allowances)):
        is_new = all(abs(total(grading.non_performing) - total(kept.non_performing)) > rounding for kept in best)
        if is_new and (not best or gap(grading, loans) == gap(best[0], loans)):
            best.append(grading)
    uncounted = [addend for extra in extras for addend in extra if addend not in loans]
    return LoanBook(loans, best, any(grading.dated for grading in gradings), uncounted)


def _usable(filing: Filing, end: date, group: str) -> list[FiledAmount]:
    try:
        return filing.addends(end, group)
    except Unusable:
        return []


def _gradings(filing: Filing, end: date) -> Iterator[Grading]:
    ordinary, sharia = (list(_tables(filing, end, *kind))[:_TABLES_OF_A_KIND] for kind in _KINDS)
    yield from ordinary
    yield from sharia
    for one, other in product(ordinary, sharia):
        allowances = one.allowances + other.allowances if one.allowances and other.allowances else ()
        yield Grading(one.loans + other.loans, allowances, one.dated and other.dated)


def _tables(filing: Filing, end: date, gross: str, allowances: str) -> Iterator[Grading]:
    """A table whose date has no balance sheet is a candidate too: interim filings head December's as last year's."""
    other_dates = {entry.end for entry in filing.of("assets")} - {end, None}
    tables: dict[tuple[str, date | None, int], list[Entry]] = defaultdict(list)
    for entry in filing.of(gross, allowances):
        if entry.grade and entry.end not in other_dates:
            tables[entry.form, entry.end, entry.block].append(entry)
    for (_, stated, _), entries in tables.items():
        with suppress(Unusable):
            addends = once_each(entries)
            loans = tuple(addend for addend in addends if addend.entry.concept in concepts(gross))
            held = tuple(one for one in addends if one not in loans and one.entry.grade in concepts("non_performing"))
            # A bank that does not grade its loans may put them all under one grade.
            if sum(1 for addend in loans if addend.value) > 1:
                yield Grading(loans, held, dated=stated == end)
