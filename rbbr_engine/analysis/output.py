"""The JSON of the verdict, the limits, the derived figures, the industry and a stress."""

from __future__ import annotations

from datetime import date
from typing import Literal

from pydantic import ConfigDict, Field

from rbbr_engine.analysis import words
from rbbr_engine.analysis.derived import DerivedName, derived_of
from rbbr_engine.analysis.found import find, value_in
from rbbr_engine.analysis.industry import group_of, industry_notes, industry_of
from rbbr_engine.analysis.limits import Outcome, Risk, limits_of
from rbbr_engine.analysis.stress import Headroom, Stress
from rbbr_engine.analysis.verdict import ReasonKind, Verdict, verdict_of
from rbbr_engine.assessment import Assessment
from rbbr_engine.averages import Group
from rbbr_engine.figure import Evidence, Frozen
from rbbr_engine.statement import NAMES, Name, Ratio, Scope
from rbbr_engine.text import Language, Number, Text, json_number, maybe_number


class ReasonOut(Frozen):
    kind: ReasonKind
    ceiling: int
    text: str
    about: Name | None
    action: str
    citation: str


class VerdictOut(Frozen):
    rank: int | None = Field(description="The worst of the composite and the ceilings; null with neither.")
    complete: bool = Field(description="CAR, gross NPL and ROA are all known.")
    reasons: list[ReasonOut]
    missing: tuple[Ratio, ...]
    label: str
    text: str


class LimitOut(Frozen):
    name: str
    risk: Risk
    figure: Name
    outcome: Outcome
    value: Number | None
    at_least: Number | None
    at_most: Number | None
    scope: Scope | None = Field(description="The scope that supplies `value`.")
    evidence: tuple[Evidence, ...]
    first_day: date | None
    last_day: date | None
    text: str
    citation: str


class DerivedOut(Frozen):
    value: Number | None = Field(description="In percent; the cushion is in points.")
    amount: Number | None = Field(description="Whole rupiah.")
    at_least: Number | None = Field(description="With `at_most`, the range where the report allows no value.")
    at_most: Number | None
    scope: Scope | None
    evidence: tuple[Evidence, ...]
    text: str


class AverageOut(Frozen):
    value: Number
    average: Number | None
    difference: Number | None
    group: Group | None
    source: str | None


class IndustryOut(Frozen):
    group: Group
    ratios: dict[Name, AverageOut]
    notes: list[str]


class ChangeOut(Frozen):
    before: Number
    after: Number | None = Field(description="Null where the report lacks the amounts to move it.")


class HeadroomOut(Frozen):
    limit: str = Field(description="The name of the limit that is missed first.")
    capital: Number = Field(description="What the bank can lose; negative where it is short already.")
    bad_loans: Number
    npl: Number | None
    outlasts_its_loans: bool
    text: str
    assumptions: list[str]


class StressOut(Frozen):
    bank: str
    period_end: date
    scope: Scope
    bad_loans: Number = Field(description="Those that are added, in whole rupiah.")
    loss_rate: Number
    loss: Number
    withdrawal: Number = Field(description="In percent of deposits.")
    changes: dict[Name, ChangeOut]
    verdict_before: VerdictOut
    verdict: VerdictOut
    assumptions: list[str]
    headroom: HeadroomOut | None
    no_headroom: str | None = Field(description="Why `headroom` is null.")


class StressOutput(Frozen):
    """What `rbbr stress --json` prints: one entry for each bank."""

    model_config = ConfigDict(serialize_by_alias=True)

    version: Literal[1] = Field(default=1, alias="schema")
    stresses: list[StressOut]
    notices: list[str]
    failures: list[str]


def verdict_out(assessment: Assessment, language: Language, verdict: Verdict | None = None) -> VerdictOut:
    verdict = verdict or verdict_of(assessment)
    reasons = [
        ReasonOut(
            kind=reason.kind,
            ceiling=reason.ceiling,
            text=reason.text.of(language),
            about=reason.about,
            action=reason.action.of(language),
            citation=reason.citation.of(language),
        )
        for reason in verdict.reasons
    ]
    return VerdictOut(
        rank=verdict.rank,
        complete=verdict.complete,
        reasons=reasons,
        missing=verdict.missing,
        label=words.named(verdict).of(language),
        text=words.why(assessment, verdict).of(language),
    )


def limits_out(assessment: Assessment, language: Language) -> list[LimitOut]:
    made = []
    for limit in limits_of(assessment):
        rule, found, required = limit.rule, find(assessment, limit.rule.figure), maybe_number(limit.required)
        made.append(
            LimitOut(
                name=rule.name,
                risk=rule.risk,
                figure=rule.figure,
                outcome=limit.outcome,
                value=maybe_number(limit.value),
                at_least=required if rule.at_most is None else None,
                at_most=None if rule.at_most is None else required,
                scope=found.scope if found else None,
                evidence=found.evidence if found else (),
                first_day=None if rule.first_day == date.min else rule.first_day,
                last_day=None if rule.last_day == date.max else rule.last_day,
                text=limit.text.of(language),
                citation=limit.citation.of(language),
            )
        )
    return made


def derived_out(assessment: Assessment, language: Language) -> dict[DerivedName, DerivedOut]:
    return {
        name: DerivedOut(
            value=maybe_number(each.value),
            amount=None if each.amount is None else json_number(each.amount, 0),
            at_least=maybe_number(each.at_least),
            at_most=maybe_number(each.at_most),
            scope=each.scope,
            evidence=each.evidence,
            text=each.text.of(language),
        )
        for name, each in derived_of(assessment).items()
    }


def industry_out(assessment: Assessment, language: Language) -> IndustryOut:
    ratios = {
        each.name: AverageOut(
            value=json_number(each.value),
            average=json_number(each.average.percent) if each.average else None,
            difference=maybe_number(each.difference),
            group=each.group if each.average else None,
            source=each.average.place if each.average else None,
        )
        for each in industry_of(assessment)
    }
    notes = [note.of(language) for note in industry_notes(assessment)]
    return IndustryOut(group=group_of(assessment), ratios=ratios, notes=notes)


def stress_out(test: Stress, room: Headroom | Text, language: Language) -> StressOut:
    """``room`` is the reverse test's result, or why it has none."""
    statement = test.before.statement
    pairs = {name: (value_in(test.before, name), value_in(test.after, name)) for name in NAMES.values()}
    return StressOut(
        bank=statement.bank,
        period_end=statement.period_end,
        scope=statement.scope,
        bad_loans=json_number(test.bad_loans),
        loss_rate=json_number(test.loss_rate),
        loss=json_number(test.loss),
        withdrawal=json_number(test.withdrawal),
        changes={
            name: ChangeOut(before=json_number(before), after=None if name in test.unmoved else maybe_number(after))
            for name, (before, after) in pairs.items()
            if before is not None and (before != after or name in test.unmoved)
        },
        verdict_before=verdict_out(test.before, language),
        verdict=verdict_out(test.after, language, test.verdict),
        assumptions=[each.of(language) for each in test.assumptions],
        headroom=None if isinstance(room, Text) else _headroom_out(room, language),
        no_headroom=room.of(language) if isinstance(room, Text) else None,
    )


def _headroom_out(room: Headroom, language: Language) -> HeadroomOut:
    return HeadroomOut(
        limit=room.limit.name,
        capital=json_number(room.capital),
        bad_loans=json_number(room.bad_loans),
        npl=maybe_number(room.npl),
        outlasts_its_loans=room.outlasts_its_loans,
        text=room.text.of(language),
        assumptions=[each.of(language) for each in room.assumptions],
    )
