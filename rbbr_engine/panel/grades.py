"""Ranks and composites for very many sets of values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from rbbr_engine.rating import Composite, Rating
from rbbr_engine.scheme import Method, Scheme
from rbbr_engine.statement import Ratio


@dataclass(frozen=True, slots=True, eq=False)
class Grades:
    ranks: Mapping[Ratio, int]
    composite: Composite | None
    """By the scheme's own method."""
    composites: Mapping[Method, Composite]
    missing: tuple[Ratio, ...]


class Grader:
    """A panel has few distinct patterns of ranks, so each one's composites are worked out and stored once."""

    def __init__(self, scheme: Scheme) -> None:
        self._scheme = scheme
        self._known: dict[tuple[object, ...], Grades] = {}

    def __call__(self, values: Mapping[Ratio, Decimal]) -> Grades:
        rating = Rating(self._scheme, values)
        ranks = rating.ranks
        pattern = (*ranks, *ranks.values())
        if pattern not in self._known:
            composites = {composite.method: composite for composite in rating.composites}
            self._known[pattern] = Grades(ranks, composites.get(self._scheme.method), composites, rating.missing)
        return self._known[pattern]
