"""The figures of a report that have been accepted as the bank's own, by scope."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import StrEnum

from assistant.extraction.checks import same_value
from assistant.extraction.layout.exhibits import Exhibit
from assistant.extraction.layout.witnesses import Candidate, Witness
from rbbr_engine.statement import Item, Name, Scope

Key = tuple[Name, date]

WRONG_UNITS = tuple(Decimal(1000) ** power for power in (1, -1, 2, -2))
"""The factors by which a caption may be out."""


class Obstacle(StrEnum):
    """Why a table gave no figures."""

    DATE = "date"
    UNIT = "unit"
    LABELS = "labels"
    LAYOUT = "layout"
    OWNER = "owner"
    LATER = "later"
    CONTRADICTED = "contradicted"
    GRADES = "grades"


@dataclass
class Trusted:
    """The candidates accepted so far."""

    by_scope: dict[Scope, dict[Key, list[tuple[Witness, Candidate]]]] = field(
        default_factory=lambda: {scope: defaultdict(list) for scope in Scope}
    )
    rescaled: dict[int, Decimal] = field(default_factory=dict)
    """The pages whose stated unit was wrong, and by what factor."""
    set_aside: dict[Exhibit, Obstacle] = field(default_factory=dict)

    def add(self, scope: Scope, witness: Witness, candidates: Iterable[Candidate]) -> None:
        for candidate in candidates:
            self.by_scope[scope][candidate.name, candidate.period_end].append((witness, candidate))

    def rivals(self, scope: Scope, name: Name, period_end: date) -> list[tuple[Witness, Candidate]]:
        return self.by_scope[scope].get((name, period_end), [])

    def verdicts(self, scope: Scope, candidates: Iterable[Candidate]) -> list[bool]:
        """For each candidate that can be compared, whether it agrees."""
        compared = ((each, self.rivals(scope, each.name, each.period_end)) for each in candidates)
        return [any(agree(each, rival) for _, rival in rivals) for each, rivals in compared if rivals]

    def assets_near(self, period_end: date) -> Decimal | None:
        known = [
            (abs((when - period_end).days), rivals[0][1].value)
            for found in self.by_scope.values()
            for (name, when), rivals in found.items()
            if name == Item.TOTAL_ASSETS and rivals
        ]
        days, assets = min(known, default=(0, None))
        return assets if days < 400 else None


def agree(first: Candidate, second: Candidate) -> bool:
    return same_value(first.name, first.figure, second.figure)
