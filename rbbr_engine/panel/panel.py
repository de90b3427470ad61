"""A panel: one observation for each bank and period, and which of them may be averaged together."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from rbbr_engine.assessment import Assessment, Basis, RatioResult
from rbbr_engine.figure import Figure, Status
from rbbr_engine.panel.grades import Grades
from rbbr_engine.rating import Composite
from rbbr_engine.scheme import Scheme
from rbbr_engine.statement import BankType, Ratio, Scope, Statement

_QUARTER = 3


class Period(NamedTuple):
    year: int
    month: int
    """The month in which it ends."""
    months: int

    @classmethod
    def of(cls, statement: Statement) -> Period:
        return cls(statement.period_end.year, statement.period_end.month, statement.months)

    @property
    def is_full_year(self) -> bool:
        return self.months == 12

    @property
    def serial(self) -> int:
        """Its end, in months since year 0."""
        return self.year * 12 + self.month

    def label(self, *, as_quarter: bool = False) -> str:
        """2018, 2018-Q3, 2018-08, or 2018-03 (12m) for one that does not start in January."""
        if self.month != self.months:
            return f"{self.year}-{self.month:02} ({self.months}m)"
        if self.is_full_year and not as_quarter:
            return str(self.year)
        return f"{self.year}-{self.month:02}" if self.month % _QUARTER else f"{self.year}-Q{self.month // _QUARTER}"


class Frequency(StrEnum):
    ANNUAL = "annual"
    QUARTERLY = "quarterly"
    """Interim periods, with the year-ends that continue them as fourth quarters."""


class Footing(NamedTuple):
    """What the figures in one average have in common. None where the user pooled them."""

    scope: Scope | None
    frequency: Frequency | None


@dataclass(frozen=True, slots=True, eq=False)
class Observation:
    """One bank in one period. ``assessment`` leads to the evidence."""

    bank: str
    period: Period
    scope: Scope
    assessment: Assessment
    grades: Grades
    borrowed: tuple[Ratio, ...]
    """The ratios taken from the other scope."""

    @property
    def values(self) -> Mapping[Ratio, Decimal]:
        return self.assessment.rating.values

    @property
    def ranks(self) -> Mapping[Ratio, int]:
        return self.grades.ranks

    @property
    def composite(self) -> Composite | None:
        return self.grades.composite

    @property
    def results(self) -> Mapping[Ratio, RatioResult]:
        """The whole trace of each ratio. Made on a copy, so that a large panel does not keep it."""
        return replace(self.assessment).ratios

    @property
    def doubtful(self) -> tuple[Ratio, ...]:
        """The ratios that rest on a figure which failed a check, or that have no value because of a conflict."""
        books = filter(None, (self.assessment.books, self.assessment.other_books))
        groups = (group for each in books for group in (each.statement.line_items, each.statement.printed_ratios))
        if not any(_is_doubted(figure) for group in groups for figure in group.values()):
            return ()
        return tuple(
            ratio
            for ratio, result in self.results.items()
            if result.status == Status.CONFLICT or any(map(_is_doubted, result.figures))
        )


def _is_doubted(figure: Figure) -> bool:
    if figure.value is None:
        return True
    return bool(figure.checks) and figure.status != Status.CONFIRMED and not all(each.passed for each in figure.checks)


class Reason(StrEnum):
    NO_RATIO = "no_ratio"
    FRAGMENT = "fragment"
    """A report's comparative column, with too few figures for a composite."""
    OTHER_SCOPE = "other_scope"
    """The same bank and period is in the panel in its other scope."""


class LeftOut(NamedTuple):
    statement: Statement
    reason: Reason


@dataclass(frozen=True, slots=True)
class History:
    """One bank's observations on one footing, the earliest first."""

    bank: str
    footing: Footing
    observations: Sequence[Observation]


@dataclass(frozen=True, eq=False)
class Panel:
    scheme: Scheme
    basis: Basis
    observations: Sequence[Observation]
    """By bank, then period."""
    left_out: Sequence[LeftOut] = ()
    pooled: bool = False
    """Scopes and frequencies are averaged together, because the user asked."""

    @cached_property
    def banks(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each.bank for each in self.observations))

    @cached_property
    def by_period(self) -> Mapping[Period, Sequence[Observation]]:
        """The earliest period first."""
        found: dict[Period, list[Observation]] = {}
        for each in self.observations:
            found.setdefault(each.period, []).append(each)
        return dict(sorted(found.items()))

    @cached_property
    def ratios(self) -> tuple[Ratio, ...]:
        """Those that have a value somewhere."""
        return tuple(ratio for ratio in Ratio if any(ratio in each.values for each in self.observations))

    @cached_property
    def ranked_ratios(self) -> tuple[Ratio, ...]:
        return tuple(ratio for ratio in self.ratios if ratio in self.scheme.ratios)

    @cached_property
    def scopes(self) -> tuple[Scope, ...]:
        return tuple(scope for scope in Scope if any(each.scope == scope for each in self.observations))

    @cached_property
    def bank_type(self) -> BankType:
        """Whose names the ratios go by: the banks' own if they are all of one type."""
        types = {each.assessment.statement.wording for each in self.observations}
        return types.pop() if len(types) == 1 else BankType.CONVENTIONAL

    @cached_property
    def frequencies(self) -> tuple[Frequency, ...]:
        """A year-end is also a fourth quarter, so a panel is annual only if some year-end stands outside a run."""
        present = {
            Frequency.ANNUAL: any(_has_lone_year(own) for own in self._by_bank_and_scope()),
            Frequency.QUARTERLY: not all(period.is_full_year for period in self.by_period),
        }
        return tuple(frequency for frequency, is_present in present.items() if is_present)

    @cached_property
    def histories(self) -> tuple[History, ...]:
        """What is averaged or followed over time. Unless pooled, none mixes scopes, or years with quarters."""
        if self.pooled:
            banks = groupby(self.observations, attrgetter("bank"))
            return tuple(History(bank, Footing(None, None), list(own)) for bank, own in banks)
        return tuple(
            History(own[0].bank, Footing(own[0].scope, frequency), chosen)
            for own in self._by_bank_and_scope()
            for frequency in self.frequencies
            if (chosen := _years(own) if frequency == Frequency.ANNUAL else _quarters(own))
        )

    @cached_property
    def footings(self) -> tuple[Footing, ...]:
        return tuple(sorted({history.footing for history in self.histories}))

    def on(self, footing: Footing) -> list[Observation]:
        return [each for history in self.histories if history.footing == footing for each in history.observations]

    @cached_property
    def latest(self) -> tuple[Observation, ...]:
        """Each bank's last observation."""
        return tuple({each.bank: each for each in self.observations}.values())

    @property
    def is_balanced(self) -> bool:
        return len(self.observations) == len(self.banks) * len(self.by_period)

    def label(self, period: Period) -> str:
        return period.label(as_quarter=Frequency.ANNUAL not in self.frequencies)

    def _by_bank_and_scope(self) -> Iterator[list[Observation]]:
        for _, group in groupby(self.observations, attrgetter("bank")):
            own = list(group)
            yield from filter(None, ([each for each in own if each.scope == scope] for scope in self.scopes))


def _years(own: Sequence[Observation]) -> list[Observation]:
    return [each for each in own if each.period.is_full_year]


def _interim_ends(own: Sequence[Observation]) -> set[int]:
    return {each.period.serial for each in own if not each.period.is_full_year}


def _has_lone_year(own: Sequence[Observation]) -> bool:
    ends = _interim_ends(own)
    return any(ends.isdisjoint((each.period.serial - _QUARTER, each.period.serial + _QUARTER)) for each in _years(own))


def _quarters(own: Sequence[Observation]) -> Sequence[Observation]:
    """Where a bank has years of its own too, a year-end joins the quarters only if it follows a third quarter."""
    if not _has_lone_year(own):
        return own
    ends = _interim_ends(own)
    return [each for each in own if not each.period.is_full_year or each.period.serial - _QUARTER in ends]
