"""Tables that follow each bank over time."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from assistant.study.results import Results
from assistant.study.table import Column, ColumnKind, Number, Row, StudyTable
from assistant.study.wording import Wording, column, columns, ranked_columns, say, table, word
from rbbr_engine import Text
from rbbr_engine import panel as statistics
from rbbr_engine.bands import places_to_show
from rbbr_engine.change import Split
from rbbr_engine.flags import advice
from rbbr_engine.panel import Step
from rbbr_engine.panel.movement import NEAR
from rbbr_engine.text import joined, number

_SPLIT = ("numerator", "denominator", "from_numerator", "from_denominator")


def trends(results: Results) -> StudyTable:
    words = results.wording

    def rows() -> Iterator[Row]:
        for each in statistics.trends(results.panel):
            first, last = each.first, each.last
            yield (
                each.bank,
                *words.footing_cells(each.footing),
                words.name(each.ratio),
                words.span(first.period, last.period),
                *(words.number(each.ratio, first.value), first.rank, words.number(each.ratio, last.value), last.rank),
                _change(each.slope),
                word(f"trend.{each.direction}"),
            )

    heads = [column("bank"), *words.footing_columns(), *columns("ratio", "span")]
    heads += [*ranked_columns("first"), *ranked_columns("last"), column("slope", ColumnKind.NUMBER), column("trend")]
    return table("trends", heads, rows)


def changes(results: Results) -> StudyTable:
    words = results.wording

    def rows() -> Iterator[Row]:
        for step in statistics.rank_changes(results.panel):
            yield *_step_cells(words, step), word(f"move.{step.rank_direction}"), _unlike(step)

    return table("changes", [*_step_columns(words), *columns("move", "remarks")], rows)


def drivers(results: Results) -> StudyTable:
    words = results.wording
    has_amounts = any(each.assessment.statement.line_items for each in results.panel.observations)

    def rows() -> Iterator[Row]:
        for step in statistics.steps(results.panel):
            if step.ratio:
                causes = _split_cells(step.split) if has_amounts else ()
                yield *_step_cells(words, step), _change(step.change), *causes, _unlike(step)

    changed = columns("change", *(_SPLIT if has_amounts else ()), kind=ColumnKind.NUMBER)
    return table("drivers", [*_step_columns(words), *changed, column("remarks")], rows)


def fall(words: Wording, step: Step) -> Text:
    """ROA 2.34 (1) → 0.59 (3), or PK-1 → PK-2."""
    ranks = {"old": step.before.rank, "new": step.after.rank}
    if step.ratio is None:
        return say("composite_fell", **ranks)
    before, after = (number(*words.number(step.ratio, point.value)) for point in (step.before, step.after))
    fell = say("fell", name=words.name(step.ratio), before=before, after=after, **ranks)
    return fell if step.like_for_like else say("with_remark", words=fell, remark=_unlike(step))


def slipped(results: Results) -> StudyTable:
    words = results.wording

    def rows() -> Iterator[Row]:
        for slip in results.slips:
            composite = fall(words, slip.composite) if slip.composite else None
            ratios = joined((fall(words, step) for step in slip.ratios), "; ")
            yield slip.bank, results.panel.label(slip.period), composite, ratios

    return table("slipped", columns("bank", "period", "composite", "worse"), rows)


def edges(results: Results) -> StudyTable:
    words = results.wording

    def rows() -> Iterator[Row]:
        for near in results.near_edges:
            observation, ratio, distance = near.observation, near.ratio, near.distance
            whose = observation.bank, results.panel.label(observation.period), words.name(ratio)
            value = words.number(ratio, observation.values[ratio]), observation.ranks[ratio]
            after = say("would_be", rank=near.composite_after) if near.composite_after else None
            yield *whose, *value, words.number(ratio, distance.edge), _change(abs(distance.change)), after

    heads = [*columns("bank", "period", "ratio"), *ranked_columns("value")]
    heads += [*columns("edge", "distance", kind=ColumnKind.NUMBER), column("if_crossed")]
    return table("edges", heads, rows, share=(NEAR * 100).normalize() + 0)


def weak(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording

    def rows() -> Iterator[Row]:
        for each in panel.latest:
            for ratio, rank in each.assessment.rating.weak.items():
                value = words.number(ratio, each.values[ratio])
                yield each.bank, panel.label(each.period), words.name(ratio), value, rank, advice(ratio)

    return table("weak", [*columns("bank", "period", "ratio"), *ranked_columns("value"), column("advice")], rows)


def _step_columns(words: Wording) -> list[Column]:
    heads = [column("bank"), *words.footing_columns(), *columns("ratio", "span")]
    return [*heads, *ranked_columns("before"), *ranked_columns("after")]


def _step_cells(words: Wording, step: Step) -> Row:
    before, after = step.before, step.after
    return (
        step.bank,
        *words.footing_cells(step.footing),
        words.name(step.ratio),
        words.span(before.period, after.period),
        *(words.number(step.ratio, before.value), before.rank, words.number(step.ratio, after.value), after.rank),
    )


def _split_cells(split: Split | None) -> Row:
    if split is None:
        return [None] * len(_SPLIT)
    figures = split.numerator.growth, split.denominator.growth, split.from_numerator, split.from_denominator
    return [None if figure is None else Number(figure) for figure in figures]


def _unlike(step: Step) -> Text | None:
    return None if step.like_for_like else word("remark.other_scope" if step.ratio else "remark.other_ratios")


def _change(points: Decimal) -> Number:
    """One that is not nil never shows as 0.00."""
    return Number(points, places_to_show(points, (Decimal(0),)))
