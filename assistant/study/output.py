"""The JSON that `rbbr study --json` prints. Add names here; never rename or remove one."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import BaseModel, Field

from assistant.study.study import Study
from rbbr_engine import Basis, Composite, Evidence, Language, Method, Ratio, Scope, Text
from rbbr_engine import panel as statistics
from rbbr_engine.analysis.verdict import ReasonKind, verdict_of
from rbbr_engine.figure import Frozen
from rbbr_engine.panel import Average, Direction, Frequency, MeanScore, Observation, Period, Reason, Step
from rbbr_engine.panel.movement import Point
from rbbr_engine.panel.standings import Extreme
from rbbr_engine.text import Number, json_number

Subject = Ratio | Literal["composite"]
PeriodLabel = Annotated[str, Field(description="2018, 2018-Q3, 2018-08, or 2018-03 (12m).")]
_PLACES = 4


class Ranked(Frozen):
    value: Number = Field(description="In percent; GCG and a mean rank are scores.")
    rank: int | None = Field(description="Null where the scheme has no bands for the ratio.")


class Score(Frozen):
    score: Number = Field(description="The mean rank, or the points in percent.")
    rank: int
    provisional: bool


class BankPeriod(Frozen):
    bank: str
    period: PeriodLabel


class VerdictOut(Frozen):
    rank: int | None
    complete: bool
    reasons: list[ReasonKind]


class RatingOut(BankPeriod):
    verdict: VerdictOut
    months: int
    scope: Scope
    ratios: dict[Ratio, Ranked]
    composites: dict[Method, Score] = Field(description="Empty with fewer than half of the counted ratios.")
    borrowed: tuple[Ratio, ...] = Field(description="Taken from the other scope.")
    doubtful: tuple[Ratio, ...] = Field(description="Resting on a figure that failed a check, or in conflict.")


class AverageOut(Frozen):
    bank: str | None = Field(description="Null for an average over banks.")
    first: PeriodLabel
    last: PeriodLabel
    scope: Scope | None = Field(description="Null if pooled.")
    frequency: Frequency | None = Field(description="Null if pooled, and for one period over banks.")
    place: int | None = Field(description="A bank's, among those with the same scope and frequency.")
    count: int
    counts: dict[Ratio, int] = Field(description="How many of the `count` ratings have each ratio.")
    ratios: dict[Ratio, Ranked]
    composites: dict[Method, Score] = Field(description="Of the averaged ratios.")
    mean_scores: dict[Method, Score] = Field(description="The mean of the ratings' own scores.")


class CountOut(Frozen):
    period: PeriodLabel
    ratio: Subject
    banks: list[int] = Field(description="In ranks 1 to 5.")
    missing: int


class ExtremeOut(Ranked):
    banks: tuple[str, ...]


class ExtremesOut(Frozen):
    period: PeriodLabel
    ratio: Subject
    best: ExtremeOut
    worst: ExtremeOut


class PlaceOut(BankPeriod):
    ratio: Subject
    place: int
    of: int


class PointOut(Ranked):
    period: PeriodLabel


class TrendOut(Frozen):
    bank: str
    ratio: Ratio
    scope: Scope | None
    frequency: Frequency | None
    first: PointOut
    last: PointOut
    slope: Number = Field(description="Points a year.")
    direction: Direction


class ChangeOut(Frozen):
    bank: str
    ratio: Subject
    before: PointOut
    after: PointOut
    like_for_like: bool = Field(description="False if a composite's ratios, or a ratio's scope, changed too.")


class NearEdgeOut(BankPeriod):
    ratio: Ratio
    edge: Number
    distance: Number
    composite_after: int | None = Field(description="The composite, if crossing the edge would worsen it.")


class SchemesOut(BankPeriod):
    ratio: Subject
    ranks: Mapping[str, int] = Field(description="By scheme.")


class DiscrepancyOut(BankPeriod):
    ratio: Ratio
    value: Number
    printed: int
    earned: int
    evidence: Evidence


class AuditOut(Frozen):
    checked: int
    unchecked: int
    discrepancies: list[DiscrepancyOut]


class LeftOutOut(BankPeriod):
    scope: Scope
    reason: Reason


class StudyOutput(Frozen):
    """``model_json_schema()`` is the JSON Schema, and ``model_validate_json()`` reads what ``json_chunks`` wrote."""

    version: Literal[1] = Field(alias="schema")
    scheme: str
    method: Method
    basis: Basis
    summary: list[str]
    notices: list[str]
    failures: list[str]
    references: list[str]
    audit: AuditOut | None = Field(description="Null if the input states no ranks.")
    sector: list[AverageOut]
    periods: list[AverageOut]
    banks: list[AverageOut]
    ratings: list[RatingOut]
    counts: list[CountOut]
    extremes: list[ExtremesOut]
    peers: list[PlaceOut]
    trends: list[TrendOut]
    changes: list[ChangeOut]
    slipped: list[ChangeOut]
    edges: list[NearEdgeOut]
    schemes: list[SchemesOut]
    left_out: list[LeftOutOut]


def json_chunks(study: Study, language: Language = Language.EN) -> Iterator[str]:
    """In ASCII, with one entry on each line, and without ever holding a large study's JSON whole."""
    panel, entries = study.panel, _Entries(study)

    def words(texts: Iterable[Text]) -> list[str]:
        return [text.of(language) for text in texts]

    audit = entries.audit()
    head = {
        "schema": 1,
        "scheme": panel.scheme.name,
        "method": panel.scheme.method,
        "basis": panel.basis,
        "summary": words(study.summary),
        "notices": words(study.notices),
        "failures": words(study.failures),
        "references": words(study.references),
        "audit": audit.model_dump(mode="json") if audit else None,
    }
    yield json.dumps(head, indent=2).removesuffix("\n}")
    for name, models in entries.lists().items():
        yield f',\n  "{name}": ['
        for position, model in enumerate(models):
            yield f"{',' if position else ''}\n    {model.model_dump_json(ensure_ascii=True)}"
        yield "\n  ]"
    yield "\n}\n"


class _Entries:
    def __init__(self, study: Study) -> None:
        self._study = study
        self._label = study.panel.label

    def audit(self) -> AuditOut | None:
        if (audit := self._study.audit) is None:
            return None
        found = [
            DiscrepancyOut(
                bank=each.observation.bank,
                period=self._label(each.observation.period),
                ratio=each.stated.ratio,
                value=self._number(each.stated.ratio, each.earned.value),
                printed=each.stated.rank,
                earned=each.earned.rank,
                evidence=each.stated.evidence,
            )
            for each in audit.discrepancies
        ]
        return AuditOut(checked=audit.checked, unchecked=audit.unchecked, discrepancies=found)

    def lists(self) -> dict[str, Iterable[BaseModel]]:
        study, panel, label = self._study, self._study.panel, self._label
        return {
            "sector": map(self._average, study.sector),
            "periods": map(self._average, study.period_averages),
            "banks": (self._average(each, place) for place, each in statistics.average_places(study.bank_averages)),
            "ratings": map(self._rating, panel.observations),
            "counts": (
                CountOut(
                    period=label(each.period),
                    ratio=_subject(each.ratio),
                    banks=list(each.banks.values()),
                    missing=each.missing,
                )
                for each in statistics.rank_counts(panel)
            ),
            "extremes": (
                ExtremesOut(
                    period=label(each.period),
                    ratio=_subject(each.ratio),
                    best=self._extreme(each.ratio, each.best),
                    worst=self._extreme(each.ratio, each.worst),
                )
                for each in statistics.extremes(panel)
            ),
            "peers": (
                PlaceOut(
                    bank=each.observation.bank,
                    period=label(each.observation.period),
                    ratio=_subject(each.ratio),
                    place=each.place,
                    of=each.of,
                )
                for each in statistics.places(panel)
            ),
            "trends": map(self._trend, statistics.trends(panel)),
            "changes": map(self._change, statistics.rank_changes(panel)),
            "slipped": (self._change(step) for slip in study.slips for step in (slip.composite, *slip.ratios) if step),
            "edges": map(self._near_edge, study.near_edges),
            "schemes": (
                SchemesOut(
                    bank=each.observation.bank,
                    period=label(each.observation.period),
                    ratio=_subject(each.ratio),
                    ranks=each.ranks,
                )
                for each in statistics.scheme_differences(panel)
            ),
            "left_out": (
                LeftOutOut(bank=each.bank, period=label(Period.of(each)), scope=each.scope, reason=reason)
                for each, reason in panel.left_out
            ),
        }

    def _number(self, ratio: Ratio | None, value: Decimal) -> Number:
        return json_number(value, max(_PLACES, self._study.wording.number(ratio, value).places))

    def _ratios(self, values: Mapping[Ratio, Decimal], ranks: Mapping[Ratio, int]) -> dict[Ratio, Ranked]:
        return {
            ratio: Ranked(value=self._number(ratio, value), rank=ranks.get(ratio)) for ratio, value in values.items()
        }

    def _rating(self, each: Observation) -> RatingOut:
        verdict = verdict_of(each.assessment)
        return RatingOut(
            verdict=VerdictOut(
                rank=verdict.rank, complete=verdict.complete, reasons=[one.kind for one in verdict.reasons]
            ),
            bank=each.bank,
            period=self._label(each.period),
            months=each.period.months,
            scope=each.scope,
            ratios=self._ratios(each.values, each.ranks),
            composites=_scores(each.grades.composites),
            borrowed=each.borrowed,
            doubtful=each.doubtful,
        )

    def _average(self, average: Average, place: int | None = None) -> AverageOut:
        rating = average.rating
        return AverageOut(
            bank=average.bank,
            first=self._label(average.first),
            last=self._label(average.last),
            scope=average.footing.scope,
            frequency=average.footing.frequency,
            place=place,
            count=average.count,
            counts=dict(average.counts),
            ratios=self._ratios(rating.values, rating.ranks),
            composites=_scores({composite.method: composite for composite in rating.composites}),
            mean_scores=_scores(average.mean_scores),
        )

    def _extreme(self, ratio: Ratio | None, extreme: Extreme) -> ExtremeOut:
        return ExtremeOut(value=self._number(ratio, extreme.value), rank=extreme.rank, banks=extreme.banks)

    def _point(self, ratio: Ratio | None, point: Point) -> PointOut:
        return PointOut(value=self._number(ratio, point.value), rank=point.rank, period=self._label(point.period))

    def _trend(self, trend: statistics.Trend) -> TrendOut:
        return TrendOut(
            bank=trend.bank,
            ratio=trend.ratio,
            scope=trend.footing.scope,
            frequency=trend.footing.frequency,
            first=self._point(trend.ratio, trend.first),
            last=self._point(trend.ratio, trend.last),
            slope=json_number(trend.slope),
            direction=trend.direction,
        )

    def _change(self, step: Step) -> ChangeOut:
        return ChangeOut(
            bank=step.bank,
            ratio=_subject(step.ratio),
            before=self._point(step.ratio, step.before),
            after=self._point(step.ratio, step.after),
            like_for_like=step.like_for_like,
        )

    def _near_edge(self, near: statistics.NearEdge) -> NearEdgeOut:
        return NearEdgeOut(
            bank=near.observation.bank,
            period=self._label(near.observation.period),
            ratio=near.ratio,
            edge=json_number(near.distance.edge),
            distance=json_number(abs(near.distance.change)),
            composite_after=near.composite_after,
        )


def _subject(ratio: Ratio | None) -> Subject:
    return ratio or "composite"


def _scores(found: Mapping[Method, Composite] | Mapping[Method, MeanScore]) -> dict[Method, Score]:
    return {
        method: Score(score=json_number(each.score), rank=each.rank, provisional=bool(each.provisional))
        for method, each in found.items()
    }
