"""The results that several tables and sentences draw on, each worked out once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from assistant.extraction.reading import PrintedRank
from assistant.study.trials import Trial, groups_of, trials_of
from assistant.study.wording import Wording
from rbbr_engine import Text
from rbbr_engine import panel as statistics
from rbbr_engine.panel import Audit, Average, Footing, NearEdge, Panel, Period, Slip


@dataclass(frozen=True)
class Contrast:
    """What to test for a difference, besides the banks themselves."""

    groups: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Banks by group. By default they are grouped by type, and with one group the other banks are the second."""
    split_year: int | None = None
    """The first year of the later of two spans."""


@dataclass(frozen=True, eq=False)
class Results:
    panel: Panel
    printed_ranks: Sequence[PrintedRank] = ()
    contrast: Contrast = field(default_factory=Contrast, kw_only=True)

    @cached_property
    def wording(self) -> Wording:
        return Wording(self.panel)

    @cached_property
    def sector(self) -> list[Average]:
        """Every bank over the whole span: one average, unless scopes or frequencies had to be kept apart."""
        return statistics.sector_averages(self.panel)

    @cached_property
    def bank_averages(self) -> list[Average]:
        return statistics.bank_averages(self.panel)

    @cached_property
    def period_averages(self) -> list[Average]:
        return statistics.period_averages(self.panel)

    def periods_on(self, footing: Footing) -> dict[Period, Average]:
        """The averages over banks that belong in one row, or on one line."""
        if footing not in self._periods_on:
            self._periods_on[footing] = {each.first: each for each in statistics.period_averages(self.panel, footing)}
        return self._periods_on[footing]

    @cached_property
    def _periods_on(self) -> dict[Footing, dict[Period, Average]]:
        return {}

    @cached_property
    def slips(self) -> list[Slip]:
        return statistics.slips(self.panel)

    @cached_property
    def near_edges(self) -> list[NearEdge]:
        return statistics.near_edges(self.panel)

    @cached_property
    def groups(self) -> dict[Text, Sequence[str]]:
        return groups_of(self.panel, self.contrast.groups)

    @cached_property
    def trials(self) -> list[Trial]:
        return list(trials_of(self.panel, self.groups, self.contrast.split_year))

    @cached_property
    def audit(self) -> Audit | None:
        """None if the input states no ranks."""
        return statistics.audit(self.panel, self.printed_ranks) if self.printed_ranks else None
