"""Reads regulatory capital and risk-weighted assets."""

from __future__ import annotations

from collections.abc import Iterator

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, label_of, term_of
from assistant.extraction.layout.sums import Sum, gross_amount, sum_of
from assistant.extraction.tables.model import Row
from assistant.language.labels import Term, risks_in
from rbbr_engine.statement import Item

_ALL_RISKS = 3


def read_capital(exhibit: Exhibit) -> Iterator[Sum]:
    weighted = _risk_weighted(exhibit)
    yield from sum_of(Item.RISK_WEIGHTED_ASSETS, weighted)
    if weighted or exhibit.kind == ExhibitKind.CAPITAL or exhibit.find(Term.TIER_CAPITAL):
        # Capital is totalled before its deductions and again after them.
        totals = exhibit.find(Term.TOTAL_CAPITAL) or (exhibit.find(Term.CAPITAL) if weighted else [])
        yield from sum_of(Item.TOTAL_CAPITAL, totals[-1:] or _nameless_total(exhibit))


def _nameless_total(exhibit: Exhibit) -> list[Row]:
    headings = (at for at, row in enumerate(exhibit.rows) if term_of(row) == Term.CAPITAL)
    added_up = [gross_amount(exhibit, exhibit.rows, at) for at in headings]
    return [addends[0].row for addends in added_up if len(addends) == 1 and not addends[0].row.label][:1]


def breadth(label: str) -> int:
    """How many risks a row covers. One that names none covers them all."""
    return len(risks_in(label)) or _ALL_RISKS


def _risk_weighted(exhibit: Exhibit) -> list[Row]:
    """The row that covers every risk, or else one row for each risk."""
    headed = any(term_of(row) == Term.RISK_WEIGHTED_ASSETS for row in exhibit.rows)
    rows = exhibit.find(Term.RISK_WEIGHTED_ASSETS, Term.RWA_PART) if headed else []
    risks = {row: risks_in(label_of(row).text) for row in rows}
    named = frozenset[str]().union(*risks.values())
    whole = [row for row in rows if not risks[row] or (risks[row] == named and len(named) > 1)]
    if whole:
        return [max(reversed(whole), key=lambda row: label_of(row).is_total)]
    single = [row for row in rows if len(risks[row]) == 1]
    return single if len(single) == len(named) > 1 and "credit" in named else []
