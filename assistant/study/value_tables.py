"""Tables of values and of their averages."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from assistant.study.results import Results
from assistant.study.table import Cell, Column, ColumnKind, Row, StudyTable
from assistant.study.wording import (
    Wording,
    column,
    columns,
    count,
    footing_text,
    ranked_columns,
    remarks,
    say,
    table,
    word,
)
from rbbr_engine import Composite, Method, Ratio, Text, Verdict, explain, verdict_of
from rbbr_engine.bands import Placement
from rbbr_engine.names import full_name_of, term
from rbbr_engine.panel import Average, MeanScore, Observation, Period, average_places
from rbbr_engine.text import verbatim

MOST_PERIODS_ACROSS = 120
"""Beyond this a column for each period is no use to a reader, and outgrows a sheet."""


def values(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording

    def rows() -> Iterator[Row]:
        for each in panel.observations:
            yield (
                each.bank,
                panel.label(each.period),
                *([term("scope", each.scope)] if panel.scopes[1:] else []),
                *words.ratio_cells(each.values, each.ranks),
                *_score_cells(words, each.grades.composites),
                (verdict := verdict_of(each.assessment)).rank,
                remarks(_observation_remarks(words, each, verdict)),
            )

    heads = columns("bank", "period", *(["scope"] if panel.scopes[1:] else []))
    return table(
        "values",
        [*heads, *words.ratio_columns(), *_score_columns(words), column("verdict", ColumnKind.RANK), column("remarks")],
        rows,
    )


def by_ratio(results: Results) -> Iterator[StudyTable]:
    """For each ratio, banks down and periods across, as the studies print it."""
    if len(results.panel.by_period) <= MOST_PERIODS_ACROSS:
        yield from (_one_ratio(results, ratio) for ratio in results.panel.ranked_ratios)


def _one_ratio(results: Results, ratio: Ratio) -> StudyTable:
    panel, words = results.panel, results.wording

    def cells(found: Observation | Average | None) -> tuple[Cell, Cell]:
        source = found.rating if isinstance(found, Average) else found
        if source is None or ratio not in source.values:
            return None, None
        return words.number(ratio, source.values[ratio]), source.ranks[ratio]

    def row(name: Cell, by_period: Mapping[Period, Observation | Average], average: Average) -> Row:
        across = (cell for period in panel.by_period for cell in cells(by_period.get(period)))
        return name, *words.footing_cells(average.footing), *across, *cells(average)

    def rows() -> Iterator[Row]:
        for history, average in zip(panel.histories, results.bank_averages, strict=True):
            yield row(history.bank, {each.period: each for each in history.observations}, average)
        for average in results.sector if panel.banks[1:] else ():
            yield row(word("column.average"), results.periods_on(average.footing), average)

    labels = (panel.label(period) for period in panel.by_period)
    across = (head for label in labels for head in ranked_columns(label, verbatim(label)))
    heads = [column("bank"), *words.footing_columns(), *across, *ranked_columns("average")]
    title = say("ratio.title", name=words.name(ratio), full=full_name_of(ratio, panel.bank_type))
    return StudyTable(ratio.value, title, word("ratio.note"), heads, rows)


def composites(results: Results) -> StudyTable:
    """Banks down and periods across, as for a ratio."""
    panel, words = results.panel, results.wording

    def cells(found: Composite | None) -> tuple[Cell, Cell]:
        return (words.number(None, found.score), found.rank) if found else (None, None)

    def rows() -> Iterator[Row]:
        for history, average in zip(panel.histories, results.bank_averages, strict=True):
            own = {each.period: each.composite for each in history.observations}
            across = (cell for period in panel.by_period for cell in cells(own.get(period)))
            latest = verdict_of(history.observations[-1].assessment).rank
            yield history.bank, *words.footing_cells(history.footing), *across, *cells(average.rating.composite), latest

    across = (head for label in map(panel.label, panel.by_period) for head in ranked_columns(label, verbatim(label)))
    heads = [column("bank"), *words.footing_columns(), *across, *ranked_columns("span")]
    method = term("method", panel.scheme.method)
    return table("composite", [*heads, column("latest_verdict", ColumnKind.RANK)], rows, method=method)


def banks(results: Results) -> StudyTable:
    words = results.wording

    def rows() -> Iterator[Row]:
        for place, average in average_places(results.bank_averages):
            yield place, average.bank, *words.footing_cells(average.footing), *_average_cells(words, average)

    heads = [column("place", ColumnKind.COUNT), column("bank"), *words.footing_columns()]
    return table("banks", [*heads, *_average_columns(words, "periods")], rows)


def periods(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording
    is_split = len(panel.scopes) > 1 and not panel.pooled

    def rows() -> Iterator[Row]:
        for average in results.period_averages:
            scope = [footing_text(average.footing)] if is_split else []
            yield panel.label(average.first), *scope, *_average_cells(words, average)

    heads = columns("period", *(["scope"] if is_split else []))
    return table("periods", [*heads, *_average_columns(words, "banks")], rows)


def sector(results: Results) -> StudyTable:
    words = results.wording

    def rows() -> Iterator[Row]:
        for average in results.sector:
            span = words.span(average.first, average.last)
            yield span, *words.footing_cells(average.footing), average.banks, *_average_cells(words, average)

    heads = [column("span"), *words.footing_columns(), column("banks", ColumnKind.COUNT)]
    return table("sector", [*heads, *_average_columns(words, "observations")], rows)


def sources(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording

    def rows() -> Iterator[Row]:
        for each in panel.observations:
            for ratio, result in each.results.items():
                if result.status:
                    value = None if result.value is None else words.number(ratio, result.value)
                    how = explain.value_kind(result), term("scope", result.used.scope), term("status", result.status)
                    where = explain.place(result.evidence) if result.evidence else None
                    yield each.bank, panel.label(each.period), words.name(ratio), value, *how, where

    heads = [*columns("bank", "period", "ratio"), column("value", ColumnKind.NUMBER)]
    return table("sources", [*heads, *columns("basis", "scope", "status", "source")], rows)


def left_out(results: Results) -> StudyTable:
    def rows() -> Iterator[Row]:
        for statement, reason in results.panel.left_out:
            period = results.panel.label(Period.of(statement))
            yield statement.bank, period, term("scope", statement.scope), word(f"reason.{reason}")

    return table("left-out", columns("bank", "period", "scope", "reason"), rows)


def _score_columns(words: Wording, prefix: str = "") -> Iterator[Column]:
    for method in words.methods:
        yield from ranked_columns(f"{prefix}{method}", rank_title="column.composite_by")


def _score_cells(words: Wording, scores: Mapping[Method, Composite] | Mapping[Method, MeanScore]) -> Iterator[Cell]:
    for method in words.methods:
        found = scores.get(method)
        yield from (words.score(method, found.score), found.rank) if found else (None, None)


def _average_columns(words: Wording, counted: str) -> list[Column]:
    scores = [*_score_columns(words), *_score_columns(words, "average_")]
    return [column(counted, ColumnKind.COUNT), *words.ratio_columns(), *scores, column("remarks")]


def _average_cells(words: Wording, average: Average) -> Row:
    rating = average.rating
    return (
        average.count,
        *words.ratio_cells(rating.values, rating.ranks),
        *_score_cells(words, {composite.method: composite for composite in rating.composites}),
        *_score_cells(words, average.mean_scores),
        remarks(average_remarks(words, average)),
    )


def average_remarks(words: Wording, average: Average) -> Iterator[Text]:
    rating = average.rating
    yield from _gap_remarks(words, rating.composite, rating.missing)
    short: dict[int, list[Ratio]] = {}
    for ratio, have in average.counts.items():
        if have < average.count:
            short.setdefault(have, []).append(ratio)
    for have, ratios in short.items():
        yield say("remark.short", names=words.names(ratios), have=count(have), of=count(average.count))
    if average.borrowed:
        yield say("remark.borrowed_values", count=count(average.borrowed))


def _gap_remarks(words: Wording, composite: Composite | None, missing: tuple[Ratio, ...]) -> Iterator[Text]:
    if composite is None:
        yield word("remark.no_composite")
    elif composite.provisional:
        key = "remark.settled" if composite.best == composite.worst else "remark.provisional"
        yield say(key, names=words.names(missing), best=composite.best, worst=composite.worst)


def _observation_remarks(words: Wording, observation: Observation, verdict: Verdict) -> Iterator[Text]:
    yield from _gap_remarks(words, observation.composite, observation.grades.missing)
    yield from (word(f"remark.{reason.rule.topic}") for reason in verdict.reasons if not reason.rule.together)
    if verdict.rank and not verdict.complete:
        yield word("remark.incomplete")
    if doubtful := observation.doubtful:
        yield say("remark.doubtful", names=words.names(doubtful))
    if observation.borrowed:
        yield say("remark.borrowed", names=words.names(observation.borrowed))
    ranked = ((ratio, words.panel.scheme.rank(ratio, observation.values[ratio])) for ratio in observation.ranks)
    if outside := [ratio for ratio, each in ranked if each.placement != Placement.INSIDE]:
        yield say("remark.hole", names=words.names(outside))
