"""A table's own ranks, held against what its values earn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Protocol

from rbbr_engine.bands import Ranked
from rbbr_engine.figure import Evidence
from rbbr_engine.panel.panel import Observation, Panel
from rbbr_engine.panel.sensitivity import compared_schemes, values_under
from rbbr_engine.scheme import Scheme
from rbbr_engine.statement import Ratio, Scope


class StatedRank(Protocol):
    @property
    def bank(self) -> str: ...
    @property
    def period_end(self) -> date: ...
    @property
    def scope(self) -> Scope: ...
    @property
    def ratio(self) -> Ratio: ...
    @property
    def rank(self) -> int: ...
    @property
    def evidence(self) -> Evidence: ...


@dataclass(frozen=True, slots=True)
class Discrepancy:
    observation: Observation
    stated: StatedRank
    earned: Ranked
    right_under: tuple[str, ...]
    """The other schemes that do give the stated rank: the table may follow one of them."""


@dataclass(frozen=True, slots=True)
class Audit:
    checked: int
    unchecked: int
    """Stated ranks whose value is not in the panel, or whose ratio has no bands in the scheme."""
    discrepancies: Sequence[Discrepancy]


def audit(panel: Panel, stated_ranks: Iterable[StatedRank]) -> Audit:
    index = {(each.bank, each.assessment.statement.period_end, each.scope): each for each in panel.observations}
    others = compared_schemes(panel)[1:]
    checked = unchecked = 0
    found = []
    for stated in stated_ranks:
        observation = index.get((stated.bank, stated.period_end, stated.scope))
        if observation is None or stated.ratio not in observation.ranks:
            unchecked += 1
            continue
        checked += 1
        if observation.ranks[stated.ratio] != stated.rank:
            earned = panel.scheme.rank(stated.ratio, observation.values[stated.ratio])
            agreeing = tuple(scheme.name for scheme in others if _gives(scheme, observation, stated))
            found.append(Discrepancy(observation, stated, earned, agreeing))
    return Audit(checked, unchecked, found)


def _gives(scheme: Scheme, observation: Observation, stated: StatedRank) -> bool:
    value: Decimal | None = values_under(observation, scheme).get(stated.ratio)
    scale = scheme.ratios.get(stated.ratio)
    return scale is not None and value is not None and scale.rank_of(value) == stated.rank
