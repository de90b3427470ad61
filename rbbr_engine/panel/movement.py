"""One bank over time. Where a result has no ``ratio``, it is about the composite."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum
from itertools import groupby, pairwise
from operator import attrgetter

from rbbr_engine.bands import Distance, Ranked
from rbbr_engine.change import Split, split_change
from rbbr_engine.panel.panel import Footing, History, Observation, Panel, Period
from rbbr_engine.panel.standings import badness, measured, subjects
from rbbr_engine.rating import Rating, combine
from rbbr_engine.statement import Ratio

NEAR = Decimal("0.1")
"""A value is close to an edge within this share of its band's width."""


class Direction(StrEnum):
    BETTER = "better"
    WORSE = "worse"
    LEVEL = "level"


@dataclass(frozen=True, slots=True)
class Point:
    observation: Observation
    value: Decimal
    rank: int

    @property
    def period(self) -> Period:
        return self.observation.period


@dataclass(frozen=True, slots=True)
class Step:
    """From the last period that has the figure to the next that has it."""

    bank: str
    footing: Footing
    ratio: Ratio | None
    before: Point
    after: Point

    @property
    def change(self) -> Decimal:
        return self.after.value - self.before.value

    @property
    def rank_direction(self) -> Direction:
        return _direction(self.after.rank - self.before.rank)

    @property
    def like_for_like(self) -> bool:
        """False where a composite rests on other ratios than before, or a ratio comes from another scope."""
        before, after = self.before.observation, self.after.observation
        if self.ratio is None:
            return before.grades.missing == after.grades.missing and before.scope == after.scope
        return (before.scope == after.scope) == ((self.ratio in before.borrowed) == (self.ratio in after.borrowed))

    @property
    def split(self) -> Split | None:
        """What drove a ratio's change, where line items give the ratio in both periods."""
        before, after = self.before.observation.assessment, self.after.observation.assessment
        if self.ratio is None or not (before.statement.line_items and after.statement.line_items):
            return None
        # On copies, so that a large panel does not keep every trace.
        return split_change(replace(before), replace(after), self.ratio)


@dataclass(frozen=True, slots=True)
class Trend:
    bank: str
    footing: Footing
    ratio: Ratio
    first: Point
    last: Point
    count: int
    slope: Decimal
    """Of the least-squares line, in points a year."""
    direction: Direction


@dataclass(frozen=True, slots=True)
class Slip:
    """What took a worse rank in a bank's latest period."""

    bank: str
    footing: Footing
    period: Period
    composite: Step | None
    ratios: tuple[Step, ...]


@dataclass(frozen=True, slots=True)
class NearEdge:
    observation: Observation
    ratio: Ratio
    distance: Distance
    composite_after: int | None
    """The composite, if crossing the edge would make it worse."""


def steps(panel: Panel) -> Iterator[Step]:
    for history in panel.histories:
        for ratio in subjects(panel):
            for before, after in pairwise(_points(history.observations, ratio)):
                yield Step(history.bank, history.footing, ratio, before, after)


def rank_changes(panel: Panel) -> Iterator[Step]:
    return (step for step in steps(panel) if step.before.rank != step.after.rank)


def trends(panel: Panel) -> Iterator[Trend]:
    for history in panel.histories:
        for ratio in panel.ranked_ratios:
            points = _points(history.observations, ratio)
            if (slope := _slope(points)) is not None:
                direction = _direction(slope * badness(panel.scheme, ratio))
                yield Trend(history.bank, history.footing, ratio, points[0], points[-1], len(points), slope, direction)


def slips(panel: Panel) -> list[Slip]:
    """The gravest first: a worse composite, then the most ranks lost."""

    def gravity(slip: Slip) -> tuple[bool, int]:
        return slip.composite is None, sum(step.before.rank - step.after.rank for step in slip.ratios)

    return sorted(filter(None, (_slip(panel, history) for history in _current(panel))), key=gravity)


def near_edges(panel: Panel) -> list[NearEdge]:
    """Ratios in each bank's latest period that are close to a worse rank. Those that would move a composite lead."""
    found = (near for history in _current(panel) for near in _near_edges(history.observations[-1]))
    return sorted(found, key=lambda near: (near.composite_after is None, -near.distance.rank))


def _current(panel: Panel) -> Iterator[History]:
    """For each bank the history that reaches its latest period; of two, the one with the latest period before it."""
    for _, own in groupby(panel.histories, attrgetter("bank")):
        yield max(own, key=lambda history: [each.period for each in history.observations[:-3:-1]])


def _slip(panel: Panel, history: History) -> Slip | None:
    latest = history.observations[-1]
    worse = {}
    for ratio in subjects(panel):
        points = _points(history.observations, ratio)
        if points[1:] and points[-1].observation is latest:
            step = Step(history.bank, history.footing, ratio, *points[-2:])
            # A composite that moved because a ratio came or went has not slipped.
            if step.rank_direction == Direction.WORSE and (ratio or step.like_for_like):
                worse[ratio] = step
    if not worse:
        return None
    return Slip(history.bank, history.footing, latest.period, worse.pop(None, None), tuple(worse.values()))


def _near_edges(observation: Observation) -> Iterator[NearEdge]:
    rating = observation.assessment.rating
    for ratio in observation.ranks:
        ranked = rating.scheme.rank(ratio, rating.values[ratio])
        distance = ranked.distance_to_worse
        if distance and abs(distance.change) <= NEAR * _width(ranked):
            yield NearEdge(observation, ratio, distance, _worse_composite(rating, ratio))


def _width(ranked: Ranked) -> Decimal:
    """Rank 1 has no far end, and takes the width of rank 2."""
    edges, end = ranked.scale.edges, max(ranked.rank - 1, 1)
    return abs(edges[end].value - edges[end - 1].value)


def _worse_composite(rating: Rating, ratio: Ratio) -> int | None:
    ranks = {counted: rank + (counted == ratio) for counted, rank in rating.counted_ranks.items()}
    now, after = rating.composite, combine(ranks, rating.scheme, rating.scheme.method)
    return after.rank if now and after and after.rank > now.rank else None


def _points(observations: Sequence[Observation], ratio: Ratio | None) -> list[Point]:
    return [Point(each, *found) for each in observations if (found := measured(each, ratio))]


def _slope(points: Sequence[Point]) -> Decimal | None:
    """Against time and not against position, so that a missing period does not bend it."""
    times = [point.period.serial for point in points]
    count, total = len(times), sum(times)
    spread = count * sum(time * time for time in times) - total * total
    if not spread:
        return None
    rises = (
        (count * time - total) * (point.value - points[0].value) for time, point in zip(times, points, strict=True)
    )
    return 12 * sum(rises, Decimal(0)) / spread


def _direction(worsening: Decimal | int) -> Direction:
    return Direction.WORSE if worsening > 0 else Direction.BETTER if worsening < 0 else Direction.LEVEL
