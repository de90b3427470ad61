"""What if a figure were different, and what it would take to gain or lose a rank."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from rbbr_engine.assessment import Assessment, Basis, Books, RatioResult
from rbbr_engine.bands import BEST, WORST, Distance
from rbbr_engine.corrections import as_figures, refuse_impossible, set_figures
from rbbr_engine.errors import RbbrError
from rbbr_engine.formula import Computation
from rbbr_engine.names import name_of, say
from rbbr_engine.rating import Composite, Rating, combine
from rbbr_engine.statement import Item, Name, Ratio, impossibilities
from rbbr_engine.text import rounded


def what_if(assessment: Assessment, changes: Mapping[Name, Decimal | float | str]) -> Assessment:
    """Rate again with these ratios or line items at new values, and everything else held still.

    A printed ratio moves in the same proportion as its recomputed twin. A line item moves by the same rupiah in both
    scopes, since the group contains the bank.
    """
    exact = as_figures(changes)
    items = {name: value for name, value in exact.items() if isinstance(name, Item)}
    changed = _with_items(assessment, items)
    supposed = dict(assessment.supposed or {})
    for ratio, before in assessment.ratios.items():
        books = changed.other_books if before.borrowed and changed.other_books else changed.books
        old, new = before.used.computation, books.measure(ratio, changed.scheme).computation
        if ratio in exact:
            supposed[ratio] = exact[ratio]
        elif old and new and old != new:
            if new.has_bad_denominator and not old.has_bad_denominator:
                raise RbbrError(say("what_if.denominator", ratio=name_of(ratio, assessment.statement.wording)))
            if before.value is not None and before.basis != Basis.COMPUTED:
                # Without the dust of the last digits, a value moved onto an edge is on it.
                supposed[ratio] = rounded(_moved(before.value, old, new), 20).normalize() + 0
    refuse_impossible(supposed.items(), assessment.statement.wording)
    return replace(changed, supposed=supposed)


def amount_of(assessment: Assessment, item: Item) -> Decimal | None:
    """The amount that a what-if starts from: this scope's, or else the other's."""
    scopes = (books.statement.values for books in (assessment.books, assessment.other_books) if books)
    return next((values[item] for values in scopes if item in values), None)


def _with_items(assessment: Assessment, items: Mapping[Item, Decimal]) -> Assessment:
    starts = {item: amount_of(assessment, item) for item in items}

    def changed(books: Books) -> Books:
        known = books.statement.values
        values: dict[Name, Decimal] = {}
        for item, start in starts.items():
            if start is None and books is assessment.books:
                values[item] = items[item]
            elif start is not None and item in known:
                values[item] = known[item] + items[item] - start
        return replace(books, statement=set_figures(books.statement, values))

    own, other = changed(assessment.books), assessment.other_books
    if other:
        try:
            other = changed(other)
        except RbbrError:
            # The same change can be impossible for the other scope alone, which matters only if a ratio leans on it.
            borrowed = (result.used.inputs for result in assessment.ratios.values() if result.borrowed)
            if any(item in inputs for inputs in borrowed for item in items):
                raise
    return replace(assessment, books=own, other_books=other)


def _moved(value: Decimal, old: Computation, new: Computation) -> Decimal:
    if new.value is not None and not _in_proportion(value, old.value):
        return new.value if old.value is None else value + new.value - old.value
    # Side by side, so that a printed ratio moves even when only one side of its formula is known.
    if old.numerator and new.numerator is not None:
        value = value * new.numerator / old.numerator
    if old.denominator and new.denominator:
        value = value * old.denominator / new.denominator
    return value


def _in_proportion(value: Decimal, twin: Decimal | None) -> bool:
    """A proportion means something only between two numbers of the same sign."""
    return twin is not None and value * twin > 0


@dataclass(frozen=True, slots=True)
class Lever:
    """A change in one line item, in whole rupiah, that alone takes the ratio into the rank."""

    item: Item
    change: Decimal


@dataclass(frozen=True, slots=True)
class Move:
    """One ratio's step to another rank."""

    ratio: Ratio
    distance: Distance
    levers: tuple[Lever, ...]
    """Through the numerator or through the denominator, as far as their amounts are known."""
    composite: Composite | None
    """After the step, with the other ratios held still."""


def what_it_takes(assessment: Assessment, ratio: Ratio) -> tuple[Move, ...]:
    """The step to the better rank and the step to the worse, where there is one."""
    rank = assessment.ratios[ratio].rank
    moves = (move_to(assessment, ratio, rank + step) for step in (-1, 1)) if rank else ()
    return tuple(move for move in moves if move)


def move_to(assessment: Assessment, ratio: Ratio, rank: int) -> Move | None:
    """What takes a ratio into a rank. None if it is there already, or has no rank."""
    result, scheme = assessment.ratios[ratio], assessment.scheme
    distance = result.ranked.distance_to(rank) if result.ranked else None
    if distance is None:
        return None
    ranks = assessment.rating.counted_ranks
    if ratio in ranks:
        ranks[ratio] = rank
    levers = tuple(lever for lever in _levers(result, distance) if _is_possible(result, lever))
    return Move(ratio, distance, levers, combine(ranks, scheme, scheme.method))


def _levers(result: RatioResult, distance: Distance) -> Iterator[Lever]:
    computation, value = result.used.computation, result.value
    if computation is None or value is None or computation.has_bad_denominator:
        return
    formula, numerator, denominator = computation.formula, computation.numerator, computation.denominator
    proportional = computation.value is None or _in_proportion(value, computation.value)
    if numerator and value and proportional:
        change = numerator * distance.change / value
        yield _lever(formula.numerator[0], change, distance.rising, distance.at_edge)
    elif denominator:
        change = denominator * distance.change * computation.annualised_months / 1200
        yield _lever(formula.numerator[0], change, distance.rising, distance.at_edge)
    if denominator and value > 0 and distance.edge > 0 and proportional:
        # Only the closing balance can still change, and it is half of an average.
        change = denominator * -distance.change / distance.edge * (1 if computation.opening is None else 2)
        yield _lever(formula.denominator[-1], change, not distance.rising, distance.at_edge)


def _lever(item: Item, change: Decimal, rising: bool, at_edge: bool) -> Lever:
    """Round to the first whole rupiah that is inside the new rank."""
    # The ratio was itself rounded at its 28th digit, which must not cost or save a rupiah.
    change = rounded(change, 6)
    whole = change.to_integral_value(ROUND_CEILING if rising else ROUND_FLOOR)
    if whole == change and not at_edge:
        whole += 1 if rising else -1
    return Lever(item, whole)


def _is_possible(result: RatioResult, lever: Lever) -> bool:
    values = result.used.books.statement.values
    if lever.item not in values:
        return True
    return not any(impossibilities({**values, lever.item: values[lever.item] + lever.change}))


def composite_steps(rating: Rating) -> tuple[int | None, int | None]:
    """How many single steps in the counted ratios' ranks make the composite better, and how many make it worse."""

    def steps(direction: int, end: int) -> int | None:
        ranks, start, count = rating.counted_ranks, rating.composite, 0
        for ratio in ranks:
            while start and ranks[ratio] != end:
                ranks[ratio] += direction
                count += 1
                now = combine(ranks, rating.scheme, rating.scheme.method)
                if now and now.rank != start.rank:
                    return count
        return None

    return steps(-1, BEST), steps(1, WORST)
