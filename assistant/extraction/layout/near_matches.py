"""Finds rows that may be a figure though their labels are not known whole. Only a tie can make them so."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from assistant.extraction.layout.capital import breadth
from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, label_of, term_of
from assistant.extraction.layout.printed_ratios import prints_ratio
from assistant.extraction.layout.sums import Addend, Sum
from assistant.extraction.tables.model import Row
from assistant.language.figures import has_cues, is_near_match, read_ratio
from assistant.language.labels import Term
from rbbr_engine.statement import Item, Name, Ratio

# Those that an accounting check ties to others.
_AMOUNTS = (
    Item.TOTAL_ASSETS,
    Item.TOTAL_LIABILITIES,
    Item.TOTAL_EQUITY,
    Item.TOTAL_LOANS,
    Item.THIRD_PARTY_FUNDS,
    Item.TOTAL_CAPITAL,
    Item.RISK_WEIGHTED_ASSETS,
)
_RATIOS = (Ratio.CAR, Ratio.LDR, Ratio.NPL)
# A statement of this kind has these totals, even if it prints them as "Total" or with no label at all.
_TOTALS: dict[ExhibitKind, tuple[Name, ...]] = {
    ExhibitKind.BALANCE_SHEET: (Item.TOTAL_ASSETS, Item.TOTAL_LIABILITIES, Item.TOTAL_EQUITY),
    ExhibitKind.CAPITAL: (Item.TOTAL_CAPITAL, Item.RISK_WEIGHTED_ASSETS),
}


def read_near_matches(exhibit: Exhibit, found: Sequence[Sum]) -> Iterator[Sum]:
    """``found`` are the figures that the exhibit gave by their labels."""
    if not found and exhibit.kind == ExhibitKind.OTHER:
        return
    used = {addend.row for each in found for addend in each.addends}
    widest_car = max((breadth(each.addends[0].row.label) for each in found if each.name == Ratio.CAR), default=0)
    for row in (row for row in exhibit.rows if row.cells and row not in used):
        if prints_ratio(exhibit, row):
            # Capital over only some of the risks' assets also ties, to a ratio that is not the CAR.
            wanted = [ratio for ratio in _RATIOS if ratio != Ratio.CAR or breadth(row.label) >= widest_car]
            names = [ratio for ratio in wanted if _may_be_ratio(exhibit, row, ratio)]
            yield from (Sum(name, (Addend(row),), near=True) for name in names)
        if exhibit.kind != ExhibitKind.OTHER:
            yield from (Sum(name, (Addend(row),), near=True) for name in _AMOUNTS if _may_be(exhibit, row, name))


def _may_be_ratio(exhibit: Exhibit, row: Row, ratio: Ratio) -> bool:
    named = read_ratio(row.label)
    if named:
        return named[0] == ratio == Ratio.CAR
    if ratio == Ratio.CAR:
        return exhibit.kind == ExhibitKind.CAPITAL or has_cues(label_of(row), ratio)
    return is_near_match(label_of(row), ratio)


def _may_be(exhibit: Exhibit, row: Row, name: Name) -> bool:
    label = label_of(row)
    is_a_total = not row.label or (label.is_total and term_of(row) in (None, Term.TOTAL, Term.TOTAL_CAPITAL))
    return (is_a_total and name in _TOTALS.get(exhibit.kind, ())) or is_near_match(label, name)
