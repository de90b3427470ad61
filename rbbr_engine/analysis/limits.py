"""Holds a bank against the limits that bound its type in that period."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal

from rbbr_engine.analysis.found import called, say, value_in
from rbbr_engine.assessment import Assessment
from rbbr_engine.bands import places_to_show
from rbbr_engine.citations import reference
from rbbr_engine.figure import Frozen
from rbbr_engine.names import value_of
from rbbr_engine.statement import AMOUNTS, BankType, Indicator, Name, Statement
from rbbr_engine.text import Text, joined, read_data

_Kind = Literal["conventional", "sharia", "bpr", "bprs"]


class Risk(StrEnum):
    """Those that public figures show in part, and the capital that stands against them."""

    CAPITAL = "capital"
    CREDIT = "credit"
    LIQUIDITY = "liquidity"
    MARKET = "market"
    COMPLIANCE = "compliance"


class Outcome(StrEnum):
    MET = "met"
    MISSED = "missed"
    UNCERTAIN = "uncertain"
    """The figure falls short, and the report does not show whether the limit binds this bank."""
    NOT_FOUND = "not_found"


class Rule(Frozen):
    """The fields are explained at the top of limits.yaml."""

    name: str
    risk: Risk
    figure: Name
    kinds: tuple[_Kind, ...]
    source: str
    at_least: Decimal | None = None
    at_most: Decimal | None = None
    against: Indicator | None = None
    first_day: date = date.min
    last_day: date = date.max
    doubt: str | None = None
    sure_above: Decimal | None = None
    sure_below: Decimal | None = None
    if_found: bool = False


@dataclass(frozen=True, slots=True)
class LimitResult:
    rule: Rule
    assessment: Assessment
    required: Decimal | None
    value: Decimal | None
    outcome: Outcome

    @property
    def name(self) -> str:
        return self.rule.name

    @property
    def risk(self) -> Risk:
        return self.rule.risk

    @property
    def citation(self) -> Text:
        return reference(self.rule.source)

    @property
    def shown(self) -> Text | None:
        """The bank's figure, with digits enough to see on which side of the limit it is."""
        if self.value is None:
            return None
        edges = () if self.required is None else (self.required,)
        return value_of(self.rule.figure, self.value, places_to_show(self.value, edges))

    @property
    def bound(self) -> Text | None:
        places = 2 if self.rule.figure in AMOUNTS else None
        return None if self.required is None else value_of(self.rule.figure, self.required.normalize() + 0, places)

    @property
    def requirement(self) -> Text:
        """CAR at least 8%."""
        name = called(self.assessment, self.rule.figure)
        if self.rule.at_least is None and self.rule.against:
            return say("limit.own" if self.bound else "limit.own_unknown", name=name, bound=self.bound)
        if self.rule.at_most == 0:
            return say("limit.none", name=name)
        return say("limit.at_least" if self.rule.at_most is None else "limit.at_most", name=name, bound=self.bound)

    @property
    def doubt(self) -> Text | None:
        return say(f"doubt.{self.rule.doubt}") if self.outcome == Outcome.UNCERTAIN else None

    @property
    def text(self) -> Text:
        """A sentence with the limit, the outcome and the bank's figure."""
        key = "limit.told_without" if self.outcome == Outcome.NOT_FOUND else "limit.told"
        said = say(key, requirement=self.requirement, outcome=say(f"outcome.{self.outcome}"), value=self.shown)
        return joined([said, *filter(None, [self.doubt])])


@cache
def all_rules() -> tuple[Rule, ...]:
    return tuple(map(Rule.model_validate, read_data(Path(__file__).with_name("limits.yaml"))))


def rules_for(statement: Statement) -> tuple[Rule, ...]:
    kind: str = statement.bank_type
    if kind == BankType.RURAL:
        kind = "bprs" if statement.wording == BankType.SHARIA else "bpr"
    return _in_force(kind, statement.period_end)


@lru_cache(maxsize=1024)
def _in_force(kind: str, day: date) -> tuple[Rule, ...]:
    return tuple(rule for rule in all_rules() if kind in rule.kinds and rule.first_day <= day <= rule.last_day)


def limits_of(assessment: Assessment) -> list[LimitResult]:
    """Each limit of this kind of bank on this day. A figure that is missing meets none."""
    results = (held_against(assessment, rule) for rule in rules_for(assessment.statement))
    return [each for each in results if each.outcome != Outcome.NOT_FOUND or _binds_anyway(each)]


def _binds_anyway(result: LimitResult) -> bool:
    """A small bank is not asked for a figure that only larger ones have to publish."""
    rule, core = result.rule, value_in(result.assessment, Indicator.TIER1_CAPITAL)
    return not rule.if_found and (rule.sure_above is None or core is None or core > rule.sure_above)


def held_against(assessment: Assessment, rule: Rule) -> LimitResult:
    value, printed = value_in(assessment, rule.figure), value_in(assessment, rule.against) if rule.against else None
    required = next((each for each in (printed, rule.at_least, rule.at_most) if each is not None), None)
    if value is None or required is None:
        outcome = Outcome.NOT_FOUND
    elif value >= required if rule.at_most is None else value <= required:
        outcome = Outcome.MET
    else:
        outcome = Outcome.MISSED if printed is not None or _surely_binds(assessment, rule, value) else Outcome.UNCERTAIN
    return LimitResult(rule, assessment, required, value, outcome)


def _surely_binds(assessment: Assessment, rule: Rule, value: Decimal) -> bool:
    if rule.sure_above is not None:
        return (value_in(assessment, Indicator.TIER1_CAPITAL) or 0) > rule.sure_above
    return rule.doubt is None or (rule.sure_below is not None and value < rule.sure_below)
