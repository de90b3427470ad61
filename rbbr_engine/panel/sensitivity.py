"""Which ratings depend on the choice of scheme."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from rbbr_engine.panel.grades import Grader
from rbbr_engine.panel.panel import Observation, Panel
from rbbr_engine.scheme import Scheme, schemes_for
from rbbr_engine.statement import Ratio


@dataclass(frozen=True, slots=True)
class SchemeDifference:
    observation: Observation
    ratio: Ratio | None
    """None for the composite."""
    ranks: Mapping[str, int]
    """By scheme, for those that give a rank."""


def compared_schemes(panel: Panel) -> list[Scheme]:
    """The panel's own scheme, then the others that ship and are meant for its banks."""
    types = {each.assessment.statement.bank_type for each in panel.observations}
    return [panel.scheme, *(scheme for scheme in schemes_for(*types) if scheme.name != panel.scheme.name)]


def scheme_differences(panel: Panel) -> Iterator[SchemeDifference]:
    """Every rank and composite on which two schemes disagree."""
    graders = [(scheme, Grader(scheme)) for scheme in compared_schemes(panel)]
    for observation in panel.observations:
        grades = {scheme.name: grader(values_under(observation, scheme)) for scheme, grader in graders}
        for ratio in (None, *panel.ratios):
            if ratio:
                ranks = {name: each.ranks[ratio] for name, each in grades.items() if ratio in each.ranks}
            else:
                ranks = {name: each.composite.rank for name, each in grades.items() if each.composite}
            if len(set(ranks.values())) > 1:
                yield SchemeDifference(observation, ratio, ranks)


def values_under(observation: Observation, scheme: Scheme) -> Mapping[Ratio, Decimal]:
    """A scheme with formulas of its own may compute other values."""
    assessment = observation.assessment
    same = scheme.formulas == assessment.scheme.formulas
    return observation.values if same else assessment.under(scheme).rating.values
