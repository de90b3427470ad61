"""How figures move: between two periods, by a supposed amount, and on the way to another composite."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum

from rbbr_engine.assessment import Assessment
from rbbr_engine.bands import Ranked
from rbbr_engine.formula import Computation
from rbbr_engine.rating import combine
from rbbr_engine.statement import Ratio
from rbbr_engine.whatif import Move, move_to


@dataclass(frozen=True, slots=True)
class Difference:
    before: Decimal
    after: Decimal

    @property
    def change(self) -> Decimal:
        return self.after - self.before

    @property
    def growth(self) -> Decimal | None:
        """In percent. None from a start that is not positive, or across zero, where it would mean nothing."""
        return 100 * self.change / self.before if self.before > 0 <= self.after else None


@dataclass(frozen=True, slots=True)
class Split:
    """A recomputed ratio's change, shared between the two sides of its formula. The shares add up to the change."""

    computation: Computation
    """The later period's."""
    ratio: Difference
    numerator: Difference
    """Annualised, where the formula is."""
    denominator: Difference
    from_numerator: Decimal
    from_denominator: Decimal


def split_change(before: Assessment, after: Assessment, ratio: Ratio) -> Split | None:
    """None unless both periods compute the ratio from the same items in the same scope.

    Each side's share is the mean of moving it first and moving it last, so that neither order is favoured.
    """
    first, last = before.ratios[ratio].used, after.ratios[ratio].used
    old, new = first.computation, last.computation
    if old is None or new is None or first.scope != last.scope or old.formula != new.formula:
        return None
    if old.opening is None or new.opening is None:
        # An average set against a closing balance would show a change that did not happen.
        old, new = replace(old, opening=None), replace(new, opening=None)
    if old.value is None or new.value is None or not old.denominator or not new.denominator:
        return None
    top = Difference(_annual(old), _annual(new))
    share = top.change * 50 * (1 / old.denominator + 1 / new.denominator)
    whole = Difference(old.value, new.value)
    bottom = Difference(old.denominator, new.denominator)
    rest = whole.change - share if bottom.change else Decimal(0)
    return Split(new, whole, top, bottom, whole.change - rest if top.change else Decimal(0), rest)


def _annual(computation: Computation) -> Decimal:
    return (computation.numerator or Decimal(0)) * 12 / computation.annualised_months


class Shift(StrEnum):
    """How a supposed amount bears on a figure."""

    TO = "to"
    BY = "by"
    """In the figure's own unit: rupiah, or percentage points."""
    BY_PERCENT = "by_percent"
    TIMES = "times"


def shifted(start: Decimal, shift: Shift, amount: Decimal) -> Decimal:
    """The figure after the shift. A percentage is of its size, so that a fall deepens a loss."""
    return {
        Shift.TO: amount,
        Shift.BY: start + amount,
        Shift.BY_PERCENT: start + abs(start) * amount / 100,
        Shift.TIMES: start * amount,
    }[shift]


def nearness(ranked: Ranked, rank: int) -> Decimal:
    """The way to a rank as a share of the value or the edge, whichever is larger, so that ratios can be compared."""
    distance = ranked.distance_to(rank)
    if distance is None:
        return Decimal("Infinity")
    return abs(distance.change) / (max(abs(ranked.value), abs(distance.edge)) or 1)


def route_to(assessment: Assessment, composite: int) -> list[Move]:
    """Moves that together reach a composite, taking the nearest edge each time. Empty if it is there or has none."""
    rating, scheme = assessment.rating, assessment.scheme
    now, ranks = rating.composite, rating.counted_ranks
    if now is None:
        return []
    step = 1 if composite > now.rank else -1
    placed = {ratio: scheme.rank(ratio, rating.values[ratio]) for ratio in ranks}
    moved: dict[Ratio, int] = {}
    while now and (composite - now.rank) * step > 0:
        ways = {ratio: nearness(placed[ratio], rank + step) for ratio, rank in ranks.items()}
        ratio = min(ways, key=ways.__getitem__)
        if ways[ratio].is_infinite():
            return []
        moved[ratio] = ranks[ratio] = ranks[ratio] + step
        now = combine(ranks, scheme, scheme.method)
    moves = (move_to(assessment, ratio, rank) for ratio, rank in moved.items())
    return [replace(move, composite=None) for move in moves if move]
