"""Averages over time, over banks and over both, rated as a single period would be."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from rbbr_engine.panel.panel import Footing, Observation, Panel, Period
from rbbr_engine.rating import Rating, rank_of_score
from rbbr_engine.scheme import Method, Scheme
from rbbr_engine.statement import Ratio, Scope
from rbbr_engine.text import rounded


@dataclass(frozen=True, slots=True)
class MeanScore:
    """The mean of the observations' own composite scores, and the rank that it earns."""

    score: Decimal
    rank: int
    count: int
    provisional: int
    """How many of those composites are provisional."""


@dataclass(frozen=True, slots=True)
class Average:
    """Plain means, in which every observation that has a value weighs the same."""

    bank: str | None
    """None for an average over banks."""
    first: Period
    last: Period
    footing: Footing
    banks: int
    count: int
    """Observations."""
    counts: Mapping[Ratio, int]
    """The observations that have each ratio."""
    borrowed: int
    """Values that were taken from the other scope."""
    rating: Rating
    """The averaged ratios, with their ranks and composites."""
    mean_scores: Mapping[Method, MeanScore]


def bank_averages(panel: Panel) -> list[Average]:
    """Each bank over time."""
    return [_average(panel, each.observations, each.footing, each.bank) for each in panel.histories]


def period_averages(panel: Panel, footing: Footing | None = None) -> list[Average]:
    """Each period over banks, for each scope; or only over the observations on one footing.

    A period has one length, so these averages have no frequency to keep apart.
    """
    groups: dict[tuple[Period, Scope | None], list[Observation]] = {}
    for each in panel.on(footing) if footing else panel.observations:
        groups.setdefault((each.period, None if panel.pooled else each.scope), []).append(each)
    return [_average(panel, groups[period, scope], Footing(scope, None)) for period, scope in sorted(groups)]


def sector_averages(panel: Panel) -> list[Average]:
    """Every bank and period: one average for each footing."""
    return [_average(panel, panel.on(footing), footing) for footing in panel.footings]


def _average(panel: Panel, observations: Sequence[Observation], footing: Footing, bank: str | None = None) -> Average:
    rows = [each.values for each in observations]
    columns = {ratio: found for ratio in panel.ratios if (found := [row[ratio] for row in rows if ratio in row])}
    periods = {each.period for each in observations}
    scores = {method: _mean_score(observations, panel.scheme, method) for method in Method}
    return Average(
        bank=bank,
        first=min(periods),
        last=max(periods),
        footing=footing,
        banks=len({each.bank for each in observations}),
        count=len(observations),
        counts={ratio: len(values) for ratio, values in columns.items()},
        borrowed=sum(len(each.borrowed) for each in observations),
        rating=Rating(panel.scheme, {ratio: _mean(values) for ratio, values in columns.items()}),
        mean_scores={method: score for method, score in scores.items() if score},
    )


def _mean_score(observations: Sequence[Observation], scheme: Scheme, method: Method) -> MeanScore | None:
    composites = [each.grades.composites[method] for each in observations if each.grades.composites]
    if not composites:
        return None
    score = _mean([composite.score for composite in composites])
    provisional = sum(composite.provisional for composite in composites)
    return MeanScore(score, rank_of_score(score, scheme, method), len(composites), provisional)


def _mean(values: Sequence[Decimal]) -> Decimal:
    # Thirds and sixths are cut off at 28 digits, which could leave a mean a hair on the wrong side of an edge.
    return rounded(sum(values, Decimal(0)) / len(values), 18).normalize() + 0
