"""The JSON that other programs read. Add names here; never rename or remove one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import Literal

from pydantic import ConfigDict, Field

from rbbr_engine import explain
from rbbr_engine.analysis.derived import DerivedName, claims_of, suggested_risk_profile
from rbbr_engine.analysis.listings import unseen_risks
from rbbr_engine.analysis.output import (
    DerivedOut,
    IndustryOut,
    LimitOut,
    VerdictOut,
    derived_out,
    industry_out,
    limits_out,
    verdict_out,
)
from rbbr_engine.assessment import Assessment, Basis, RatioResult, headline_assessments
from rbbr_engine.bands import EDGE_DIGITS, Distance, Interval, Placement, Source, Standing
from rbbr_engine.citations import band_text, citation
from rbbr_engine.figure import CheckName, Evidence, Figure, Frozen, Origin, SetAside, Status
from rbbr_engine.flags import FlagKind, Severity, flags_of
from rbbr_engine.rating import Composite
from rbbr_engine.scheme import Factor, Method
from rbbr_engine.statement import AMOUNTS, BankType, Indicator, Item, Name, Ratio, Scope
from rbbr_engine.text import JSON_PLACES, Language, Number, Text, json_number, maybe_number, rounded


class CheckOut(Frozen):
    name: CheckName
    passed: bool
    difference: Number | None


class AlternativeOut(Frozen):
    value: Number
    reason: SetAside
    evidence: tuple[Evidence, ...]


class LineItemOut(Frozen):
    value: int | None = Field(description="Whole rupiah; null while the figure is in conflict.")
    status: Status
    origin: Origin
    evidence: tuple[Evidence, ...]
    checks: list[CheckOut]
    alternatives: list[AlternativeOut]


class IndicatorOut(Frozen):
    value: Number | None = Field(description="Whole rupiah, percent or a rank; null while the figure is in conflict.")
    status: Status
    origin: Origin
    evidence: tuple[Evidence, ...]
    checks: list[CheckOut]
    alternatives: list[AlternativeOut]


class BandOut(Frozen):
    lower: Number | None
    lower_included: bool
    upper: Number | None
    upper_included: bool
    text: str


class SourceOut(Frozen):
    study: str
    where: str | None
    attributed_to: str | None
    standing: Standing
    citation: str


class DistanceOut(Frozen):
    rank: int
    edge: Number
    change: Number = Field(description="Edge minus value, in percentage points.")
    at_edge: bool = Field(description="Reaching the edge is enough; otherwise it has to be passed.")


class RatioOut(Frozen):
    name: str
    value: Number | None = Field(description="What is rated, in percent.")
    reported: Number | None = Field(description="What the document prints for this period and scope.")
    computed: Number | None = Field(description="From this period's and scope's line items.")
    rank: int | None
    evidence: tuple[Evidence, ...] = Field(description="For `reported` alone.")
    counted: bool
    basis: Basis | None
    scope: Scope | None = Field(description="The scope that supplies `value`.")
    status: Status | None
    origin: Origin | None = Field(description="Who supplied `value`, unless it is computed.")
    value_evidence: tuple[Evidence, ...] = Field(description="For `value`, in whichever scope and basis.")
    checks: list[CheckOut]
    alternatives: list[AlternativeOut]
    formula: str | None
    approximations: list[str]
    notes: list[str]
    band: BandOut | None
    placement: Placement | None
    source: SourceOut | None
    distance_to_better: DistanceOut | None
    distance_to_worse: DistanceOut | None


class FactorOut(Frozen):
    rank: int | None
    mean: Number | None
    ratios: list[Ratio]
    missing: tuple[Ratio, ...]


class CompositeOut(Frozen):
    rank: int
    method: Method
    provisional: bool
    score: Number = Field(description="The mean rank, or the points in percent.")
    best: int
    worst: int


class FlagOut(Frozen):
    kind: FlagKind
    severity: Severity
    about: tuple[Name, ...]
    text: str
    action: str
    citation: str | None
    in_verdict: bool = Field(description="A reason of the verdict tells of the same fault.")


class GapOut(Frozen):
    ratio: Ratio
    needs: tuple[Item, ...]
    text: str
    action: str


class OtherSchemeOut(Frozen):
    composite: CompositeOut | None
    ranks: dict[Ratio, int]


class AssessmentOut(Frozen):
    bank: str
    bank_type: BankType
    period_end: date
    months: int
    scope: Scope
    scheme: str
    basis: Basis
    is_headline: bool = Field(description="The one to show first for this bank.")
    verdict: VerdictOut
    headline: str = Field(description="The studies' composite, in words.")
    line_items: dict[Item, LineItemOut]
    ratios: dict[Ratio, RatioOut]
    indicators: dict[Indicator, IndicatorOut]
    derived: dict[DerivedName, DerivedOut]
    limits: list[LimitOut]
    claims: list[str] = Field(description="What the bank says of its own ranks.")
    suggested_risk_profile: int | None = Field(description="By the bank's own minimum CAR; 4 stands for 4 or 5.")
    industry: IndustryOut
    factors: dict[Factor, FactorOut]
    composite: CompositeOut | None
    composites: dict[Method, CompositeOut | None]
    other_schemes: dict[str, OtherSchemeOut]
    flags: list[FlagOut]
    gaps: list[GapOut]
    disclaimers: list[str]


class Output(Frozen):
    """What `rbbr assess --json` prints: one assessment for each bank, period and scope."""

    model_config = ConfigDict(serialize_by_alias=True)

    version: Literal[1] = Field(default=1, alias="schema")
    assessments: list[AssessmentOut]
    notices: list[str]
    failures: list[str]


def to_output(
    assessments: Sequence[Assessment],
    language: Language = Language.EN,
    notices: Iterable[Text] = (),
    failures: Iterable[Text] = (),
) -> Output:
    headlines = set(map(id, headline_assessments(assessments)))
    return Output(
        assessments=[_assessment(each, id(each) in headlines, language) for each in assessments],
        notices=_words(notices, language),
        failures=_words(failures, language),
    )


def _words(texts: Iterable[Text], language: Language) -> list[str]:
    return [text.of(language) for text in texts]


def _optional(text: Text | None, language: Language) -> str | None:
    return text.of(language) if text else None


def _assessment(assessment: Assessment, is_headline: bool, language: Language) -> AssessmentOut:
    statement, rating = assessment.statement, assessment.rating
    return AssessmentOut(
        bank=statement.bank,
        bank_type=statement.bank_type,
        period_end=statement.period_end,
        months=statement.months,
        scope=statement.scope,
        scheme=assessment.scheme.name,
        basis=assessment.basis,
        is_headline=is_headline,
        verdict=verdict_out(assessment, language),
        headline=explain.headline(assessment).of(language),
        line_items={item: _line_item(statement.line_items[item]) for item in Item if item in statement.line_items},
        ratios={ratio: _ratio(assessment, result, language) for ratio, result in assessment.ratios.items()},
        indicators={
            name: _indicator(name, statement.indicators[name]) for name in Indicator if name in statement.indicators
        },
        derived=derived_out(assessment, language),
        limits=limits_out(assessment, language),
        claims=_words(claims_of(assessment), language),
        suggested_risk_profile=suggested_risk_profile(assessment),
        industry=industry_out(assessment, language),
        factors={
            factor: FactorOut(
                rank=each.rank, mean=maybe_number(each.mean), ratios=list(each.ranks), missing=each.missing
            )
            for factor, each in rating.factors.items()
        },
        composite=_composite(rating.composite),
        composites={method: _composite(rating.composite_by(method)) for method in Method},
        other_schemes={
            other.scheme.name: OtherSchemeOut(composite=_composite(other.composite), ranks=other.rating.ranks)
            for other in assessment.other_schemes()
        },
        flags=[
            FlagOut(
                kind=flag.kind,
                severity=flag.severity,
                about=flag.about,
                text=flag.text.of(language),
                action=flag.action.of(language),
                citation=_optional(flag.citation, language),
                in_verdict=flag.in_verdict,
            )
            for flag in flags_of(assessment)
        ],
        gaps=[
            GapOut(ratio=gap.ratio, needs=gap.needs, text=gap.text.of(language), action=gap.action.of(language))
            for gap in explain.gaps(assessment)
        ],
        disclaimers=_words([explain.estimate_note(statement.bank_type), unseen_risks(assessment)], language),
    )


def _line_item(figure: Figure) -> LineItemOut:
    return LineItemOut(
        value=None if figure.value is None else int(rounded(figure.value, 0)),
        status=figure.status,
        origin=figure.origin,
        evidence=figure.evidence,
        checks=_checks(figure),
        alternatives=_alternatives(figure),
    )


def _indicator(name: Indicator, figure: Figure) -> IndicatorOut:
    return IndicatorOut(
        value=None if figure.value is None else json_number(figure.value, 0 if name in AMOUNTS else JSON_PLACES),
        status=figure.status,
        origin=figure.origin,
        evidence=figure.evidence,
        checks=_checks(figure),
        alternatives=_alternatives(figure),
    )


def _checks(figure: Figure | None) -> list[CheckOut]:
    checks = figure.checks if figure else ()
    return [
        CheckOut(name=check.name, passed=check.passed, difference=maybe_number(check.difference)) for check in checks
    ]


def _alternatives(figure: Figure | None) -> list[AlternativeOut]:
    others = figure.alternatives if figure else ()
    return [
        AlternativeOut(value=json_number(other.value), reason=other.reason, evidence=other.evidence) for other in others
    ]


def _in_document(figure: Figure | None) -> tuple[Decimal | None, tuple[Evidence, ...]]:
    """What the document prints, even where the user has put another value in its place."""
    if figure is None or figure.value is None:
        return None, ()
    if figure.origin != Origin.USER:
        return figure.value, figure.evidence
    originals = (other for other in figure.alternatives if other.reason == SetAside.CORRECTED and other.evidence)
    return next(((original.value, original.evidence) for original in originals), (None, ()))


def _ratio(assessment: Assessment, result: RatioResult, language: Language) -> RatioOut:
    ratio, ranked, name = result.ratio, result.ranked, explain.names(assessment, result.ratio)

    def percent(value: Decimal | None) -> Number | None:
        return None if value is None else json_number(value, assessment.scheme.places(ratio, value, JSON_PLACES))

    reported, evidence = _in_document(result.own.printed)
    return RatioOut(
        name=name.of(language),
        value=percent(result.value),
        reported=percent(reported),
        computed=percent(result.own.computed),
        rank=result.rank,
        evidence=evidence,
        counted=ratio in assessment.scheme.counted,
        basis=result.basis,
        scope=None if result.value is None else result.used.scope,
        status=result.status,
        origin=result.figures[0].origin if result.basis == Basis.REPORTED else None,
        value_evidence=result.evidence,
        checks=_checks(result.own.printed),
        alternatives=_alternatives(result.own.printed),
        formula=_optional(explain.working(assessment, ratio), language),
        approximations=_words(explain.approximations(assessment, ratio), language),
        notes=_words(explain.caveats(assessment, ratio), language),
        band=_band(ranked.band, band_text(ratio, ranked.band, name).of(language)) if ranked else None,
        placement=ranked.placement if ranked else None,
        source=_source(ranked.source, language) if ranked else None,
        distance_to_better=_distance(ranked.distance_to_better) if ranked else None,
        distance_to_worse=_distance(ranked.distance_to_worse) if ranked else None,
    )


def _band(band: Interval, text: str) -> BandOut:
    lower, lower_included = band.lower or (None, False)
    upper, upper_included = band.upper or (None, False)
    return BandOut(
        lower=None if lower is None else json_number(lower, EDGE_DIGITS),
        lower_included=lower_included,
        upper=None if upper is None else json_number(upper, EDGE_DIGITS),
        upper_included=upper_included,
        text=text,
    )


def _source(source: Source, language: Language) -> SourceOut:
    return SourceOut(
        study=source.study,
        where=_optional(source.where, language),
        attributed_to=source.attributed_to,
        standing=source.standing,
        citation=citation(source).of(language),
    )


def _distance(distance: Distance | None) -> DistanceOut | None:
    if distance is None:
        return None
    edge, change = json_number(distance.edge, EDGE_DIGITS), json_number(distance.change)
    return DistanceOut(rank=distance.rank, edge=edge, change=change, at_edge=distance.at_edge)


def _composite(composite: Composite | None) -> CompositeOut | None:
    if composite is None:
        return None
    return CompositeOut(
        rank=composite.rank,
        method=composite.method,
        provisional=composite.provisional,
        score=json_number(composite.score),
        best=composite.best,
        worst=composite.worst,
    )
