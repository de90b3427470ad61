"""Banks against each other in one period. Where a result has no ``ratio``, it is about the composite."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from operator import itemgetter
from statistics import median

from rbbr_engine.bands import RANKS
from rbbr_engine.panel.averages import Average
from rbbr_engine.panel.panel import Observation, Panel, Period
from rbbr_engine.scheme import Method, Scheme
from rbbr_engine.statement import Ratio


@dataclass(frozen=True, slots=True)
class RankCount:
    period: Period
    ratio: Ratio | None
    banks: Mapping[int, int]
    """By rank, from 1 to 5."""
    missing: int
    """Banks that are in the period without this figure."""


@dataclass(frozen=True, slots=True)
class Extreme:
    value: Decimal
    rank: int
    banks: tuple[str, ...]
    """All that share the value."""


@dataclass(frozen=True, slots=True)
class Extremes:
    period: Period
    ratio: Ratio | None
    best: Extreme
    worst: Extreme


@dataclass(frozen=True, slots=True)
class Place:
    observation: Observation
    ratio: Ratio | None
    value: Decimal
    rank: int
    place: int
    """Banks that tie share the better place: 1, 2, 2, 4."""
    tied_with: int
    of: int
    median: Decimal


def measured(observation: Observation, ratio: Ratio | None) -> tuple[Decimal, int] | None:
    """A ratio's value and rank, or the composite's score and rank."""
    if ratio is None:
        composite = observation.composite
        return (composite.score, composite.rank) if composite else None
    rank = observation.ranks.get(ratio)
    return (observation.values[ratio], rank) if rank else None


def badness(scheme: Scheme, ratio: Ratio | None) -> int:
    """1 where the bands rank a lower value better, as for NPL and LDR, and -1 where they rank a higher one better."""
    lower_is_better = scheme.ratios[ratio].lower_is_better if ratio else scheme.method == Method.MEAN_RANK
    return 1 if lower_is_better else -1


def subjects(panel: Panel) -> tuple[Ratio | None, ...]:
    return (*panel.ranked_ratios, None)


def rank_counts(panel: Panel) -> Iterator[RankCount]:
    return (rank_count(panel, period, ratio) for ratio in subjects(panel) for period in panel.by_period)


def rank_count(panel: Panel, period: Period, ratio: Ratio | None) -> RankCount:
    observations = panel.by_period[period]
    ranks = Counter(rank for _, _, rank in _entries(observations, ratio))
    return RankCount(period, ratio, {rank: ranks[rank] for rank in RANKS}, len(observations) - ranks.total())


def extremes(panel: Panel) -> Iterator[Extremes]:
    for ratio in subjects(panel):
        for period, observations in panel.by_period.items():
            if entries := _entries(observations, ratio):
                values = [value for _, value, _ in entries]
                ends = (_extreme(entries, min(values)), _extreme(entries, max(values)))
                yield Extremes(period, ratio, *ends[:: badness(panel.scheme, ratio)])


def places(panel: Panel) -> Iterator[Place]:
    """Every bank's place among the banks of the same period."""
    fields = {
        (period, ratio): sorted(value * badness(panel.scheme, ratio) for _, value, _ in _entries(observations, ratio))
        for period, observations in panel.by_period.items()
        for ratio in subjects(panel)
    }
    medians = {key: median(field) for key, field in fields.items() if field}
    for observation in panel.observations:
        for ratio in subjects(panel):
            if found := measured(observation, ratio):
                (value, rank), sign, key = found, badness(panel.scheme, ratio), (observation.period, ratio)
                ahead, level = bisect_left(fields[key], value * sign), bisect_right(fields[key], value * sign)
                middle = medians[key] * sign + 0
                yield Place(observation, ratio, value, rank, ahead + 1, level - ahead - 1, len(fields[key]), middle)


def average_places(averages: Sequence[Average]) -> Iterator[tuple[int | None, Average]]:
    """The best first on each footing, by the composite score of the averaged ratios. With no composite, no place."""
    for footing in sorted({each.footing for each in averages}):
        scored = [(each.rating.composite, each) for each in averages if each.footing == footing]
        field = [(found.score * badness(each.rating.scheme, None), each) for found, each in scored if found]
        field.sort(key=itemgetter(0))
        yield from ((bisect_left(field, score, key=itemgetter(0)) + 1, each) for score, each in field)
        yield from ((None, each) for found, each in scored if not found)


_Entry = tuple[str, Decimal, int]


def _entries(observations: Sequence[Observation], ratio: Ratio | None) -> list[_Entry]:
    return [(each.bank, *found) for each in observations if (found := measured(each, ratio))]


def _extreme(entries: Sequence[_Entry], value: Decimal) -> Extreme:
    holders = [(bank, rank) for bank, own, rank in entries if own == value]
    return Extreme(value, holders[0][1], tuple(bank for bank, _ in holders))
