"""The verdict: the worst of the studies' composite and the ceilings that the bank's faults set."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cache
from pathlib import Path

from rbbr_engine.analysis.found import called, say, value_in
from rbbr_engine.analysis.limits import LimitResult, Outcome, held_against, rules_for
from rbbr_engine.assessment import Assessment
from rbbr_engine.bands import Interval, places_to_show
from rbbr_engine.citations import reference
from rbbr_engine.figure import Frozen
from rbbr_engine.names import rupiah, value_of
from rbbr_engine.rating import WEAK
from rbbr_engine.statement import Item, Name, Ratio
from rbbr_engine.text import Text, joined, read_data

ESSENTIAL = (Ratio.CAR, Ratio.NPL, Ratio.ROA)
"""A verdict is complete only with all three."""

_SHOWS_A_LOSS: tuple[Name, ...] = (Item.NET_PROFIT, Item.PROFIT_BEFORE_TAX, Ratio.ROA, Ratio.ROE)


class ReasonKind(StrEnum):
    HIGH_NPL = "high_npl"
    HIGH_NET_NPL = "high_net_npl"
    VERY_HIGH_NPL = "very_high_npl"
    LOSS = "loss"
    LENDING_LIMIT = "lending_limit"
    OPEN_POSITION = "open_position"
    CAPITAL_SHORTFALL = "capital_shortfall"
    NEGATIVE_EQUITY = "negative_equity"
    FAILING = "failing"


class Ceiling(Frozen):
    """The fields are explained at the top of ceilings.yaml."""

    kind: ReasonKind
    topic: str
    ceiling: int
    figure: Name | None = None
    or_else: Name | None = None
    when: Interval | None = None
    limits: tuple[str, ...] = ()
    together: tuple[ReasonKind, ...] = ()
    leans_on: str = ""


@dataclass(frozen=True, slots=True)
class Reason:
    """A fault that sets a ceiling."""

    rule: Ceiling
    assessment: Assessment
    about: Name | None = None
    value: Decimal | None = None
    limit: LimitResult | None = None

    @property
    def kind(self) -> ReasonKind:
        return self.rule.kind

    @property
    def ceiling(self) -> int:
        return self.rule.ceiling

    @property
    def clause(self) -> Text:
        """What is wrong, to stand in a sentence."""
        if self.about is None or self.value is None:
            return say(f"reason.{self.kind}")
        name = called(self.assessment, self.about)
        if self.limit:
            key = "reason.own_minimum" if self.limit.rule.against else f"reason.{self.kind}"
            return say(key, name=name, value=self.limit.shown, bound=self.limit.bound)
        if self.kind == ReasonKind.LOSS and isinstance(self.about, Item):
            mood = "" if self.assessment.supposed is None else ".supposed"
            return say(f"reason.loss.{self.about}{mood}", amount=rupiah(-self.value))
        edge = (
            next((end.value for end in (when.lower, when.upper) if end), Decimal(0))
            if (when := self.rule.when)
            else Decimal(0)
        )
        value = value_of(self.about, self.value, places_to_show(self.value, (edge,)))
        return say(f"reason.{self.kind}", name=name, value=value, bound=value_of(self.about, edge, None))

    @property
    def text(self) -> Text:
        return say("reason", ceiling=self.ceiling, clause=self.clause)

    @property
    def action(self) -> Text:
        return say(f"do.{self.rule.topic}")

    @property
    def citation(self) -> Text:
        return joined([say("ceiling.own"), self.limit.citation if self.limit else reference(self.rule.leans_on)])


@dataclass(frozen=True, slots=True)
class Verdict:
    rank: int | None
    """``None`` with no composite and no ceiling."""
    reasons: tuple[Reason, ...]
    """One for each fault, the gravest first."""
    missing: tuple[Ratio, ...]
    """Of CAR, NPL and ROA."""

    @property
    def complete(self) -> bool:
        return not self.missing

    @property
    def named_rank(self) -> int | None:
        """The rank whose word and colour may be shown. An incomplete verdict is never given a reassuring one."""
        return self.rank if self.complete or (self.rank or 0) >= WEAK else None


@cache
def ceilings() -> tuple[Ceiling, ...]:
    return tuple(map(Ceiling.model_validate, read_data(Path(__file__).with_name("ceilings.yaml"))))


def verdict_of(assessment: Assessment) -> Verdict:
    faults: list[Reason] = []
    for rule in ceilings():
        if fault := _fault(assessment, rule, faults):
            faults.append(fault)
    by_topic: dict[str, Reason] = {}
    for fault in sorted(faults, key=lambda fault: -fault.ceiling):
        by_topic.setdefault(fault.rule.topic, fault)
    composite, values = assessment.composite, assessment.rating.values
    ranks = [*(fault.ceiling for fault in faults), *([composite.rank] if composite else [])]
    missing = tuple(ratio for ratio in ESSENTIAL if ratio not in values)
    return Verdict(max(ranks, default=None), tuple(by_topic.values()), missing)


def _fault(assessment: Assessment, rule: Ceiling, others: Iterable[Reason]) -> Reason | None:
    if rule.together:
        return Reason(rule, assessment) if {other.kind for other in others} >= set(rule.together) else None
    if rule.limits:
        held = (held_against(assessment, each) for each in rules_for(assessment.statement) if each.name in rule.limits)
        missed = sorted(
            (each for each in held if each.outcome == Outcome.MISSED), key=lambda each: rule.limits.index(each.name)
        )
        return Reason(rule, assessment, missed[0].rule.figure, missed[0].value, missed[0]) if missed else None
    if rule.when:
        values = ((name, value_in(assessment, name)) for name in (rule.figure, rule.or_else) if name)
        name, value = next(((name, value) for name, value in values if value is not None), (None, None))
        return Reason(rule, assessment, name, value) if value is not None and rule.when.holds(value) else None
    return _loss(assessment, rule) if assessment.made_a_loss else None


def _loss(assessment: Assessment, rule: Ceiling) -> Reason:
    known = assessment.statement.values
    known.update(assessment.rating.values.items())
    name = next(name for name in _SHOWS_A_LOSS if known.get(name, 0) < 0)
    return Reason(rule, assessment, name, known[name])
