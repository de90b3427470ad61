"""Tables that set banks against each other, against other schemes, and against their own printed ranks."""

from __future__ import annotations

from collections.abc import Iterator

from assistant.study.results import Results
from assistant.study.table import Column, ColumnKind, Row, StudyTable
from assistant.study.wording import column, columns, ranked_columns, remarks, say, some, table, word
from rbbr_engine import Text, explain
from rbbr_engine import panel as statistics
from rbbr_engine.bands import RANKS
from rbbr_engine.citations import band_text
from rbbr_engine.panel import Discrepancy, Place


def counts(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording

    def rows() -> Iterator[Row]:
        for each in statistics.rank_counts(panel):
            total = sum(each.banks.values()) + each.missing
            yield words.name(each.ratio), panel.label(each.period), *each.banks.values(), each.missing, total

    ranks = [Column(f"rank_{rank}", say("column.in_rank", rank=rank), ColumnKind.COUNT) for rank in RANKS]
    totals = columns("missing", "banks", kind=ColumnKind.COUNT)
    return table("counts", [*columns("ratio", "period"), *ranks, *totals], rows)


def extremes(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording

    def rows() -> Iterator[Row]:
        for each in statistics.extremes(panel):
            ends = ((some(end.banks), words.number(each.ratio, end.value), end.rank) for end in (each.best, each.worst))
            yield words.name(each.ratio), panel.label(each.period), *(cell for end in ends for cell in end)

    ends = [column("best_bank"), *ranked_columns("best"), column("worst_bank"), *ranked_columns("worst")]
    return table("extremes", [*columns("ratio", "period"), *ends], rows)


def peers(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording

    def said(place: Place) -> Iterator[Text]:
        if place.tied_with:
            yield say("remark.tied", count=place.tied_with)
        if place.ratio is None and place.observation.grades.missing:
            yield word("remark.is_provisional")

    def rows() -> Iterator[Row]:
        for each in statistics.places(panel):
            whose = each.observation.bank, panel.label(each.observation.period), words.name(each.ratio)
            value, median = (words.number(each.ratio, figure) for figure in (each.value, each.median))
            yield *whose, value, each.rank, each.place, each.of, median, remarks(said(each))

    heads = [*columns("bank", "period", "ratio"), *ranked_columns("value")]
    heads += [*columns("place", "of", kind=ColumnKind.COUNT), column("median", ColumnKind.NUMBER), column("remarks")]
    return table("peers", heads, rows)


def schemes(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording
    names = {scheme.name: scheme.label for scheme in statistics.compared_schemes(panel)}

    def rows() -> Iterator[Row]:
        for each in statistics.scheme_differences(panel):
            observation, ratio = each.observation, each.ratio
            value = words.number(ratio, observation.values[ratio]) if ratio in observation.values and ratio else None
            yield (
                observation.bank,
                panel.label(observation.period),
                words.name(ratio),
                value,
                *map(each.ranks.get, names),
            )

    ranks = [Column(f"scheme:{name}", label, ColumnKind.RANK) for name, label in names.items()]
    return table("schemes", [*columns("bank", "period", "ratio"), column("value", ColumnKind.NUMBER), *ranks], rows)


def audit(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording

    def said(found: Discrepancy) -> Iterator[Text]:
        if found.right_under:
            yield say("remark.right_under", schemes=", ".join(found.right_under))
        if any(not way.change and way.rank == found.stated.rank for way in found.earned.distances):
            yield word("remark.on_edge")

    def rows() -> Iterator[Row]:
        for each in results.audit.discrepancies if results.audit else ():
            ratio, earned = each.stated.ratio, each.earned
            whose = each.observation.bank, panel.label(each.observation.period), words.name(ratio)
            why = band_text(ratio, earned.band), explain.place([each.stated.evidence]), remarks(said(each))
            yield *whose, words.number(ratio, earned.value), each.stated.rank, earned.rank, *why

    heads = [*columns("bank", "period", "ratio"), column("value", ColumnKind.NUMBER)]
    heads += [*columns("printed_rank", "earned_rank", kind=ColumnKind.RANK), *columns("band", "cell", "remarks")]
    return table("audit", heads, rows, scheme=panel.scheme.label)
