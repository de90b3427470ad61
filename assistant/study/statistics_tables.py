"""The statistics that a thesis prints: descriptive ones, tests of difference, and the panel data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from assistant.study.results import Results
from assistant.study.table import Cell, Column, ColumnKind, Number, Row, StudyTable
from assistant.study.trials import Trial, pooled, values_by_bank
from assistant.study.wording import column, columns, say, table, word
from rbbr_engine import Text, verdict_of
from rbbr_engine.panel.differences import (
    FEWEST_IN_A_SAMPLE,
    FEWEST_PAIRS,
    FEWEST_RANKED_PAIRS,
    Declined,
    Tested,
    describe,
)
from rbbr_engine.text import joined, verbatim

MOST_DESCRIBED = 8
"""Up to this many banks are described one by one too."""


def descriptive(results: Results) -> StudyTable:
    panel, words = results.panel, results.wording

    def rows() -> Iterator[Row]:
        for ratio in panel.ratios:
            for footing in panel.footings:
                by_bank = values_by_bank(panel.on(footing), ratio)
                samples: dict[Text | str, Sequence[Decimal]] = {word("all_banks"): pooled(by_bank)}
                samples.update(by_bank.items() if 1 < len(by_bank) <= MOST_DESCRIBED else ())
                for who, values in samples.items() if by_bank else ():
                    found = describe(values)
                    figures = (found.lowest, found.highest, found.mean, found.median, found.deviation)
                    cells = (None if each is None else Number(each) for each in figures)
                    named: list[Cell] = [who] if panel.banks[1:] else []
                    yield words.name(ratio), *named, *words.footing_cells(footing), found.count, *cells

    heads = [
        *columns("ratio", *["bank"] * bool(panel.banks[1:])),
        *words.footing_columns(),
        column("n", ColumnKind.COUNT),
    ]
    figures = columns("lowest", "highest", "mean", "median", "deviation", kind=ColumnKind.NUMBER)
    return table("descriptive", [*heads, *figures], rows)


def tests(results: Results) -> StudyTable:
    words = results.wording

    def rows() -> Iterator[Row]:
        for each in results.trials:
            named = word(f"between.{each.between}"), words.name(each.ratio), *words.footing_cells(each.footing)
            yield *named, _sizes(each), *_outcome(each.result)

    heads = [*columns("between", "ratio"), *words.footing_columns(), *columns("n", "test")]
    figures = columns("statistic", "p", kind=ColumnKind.NUMBER)
    least = {"fewest": FEWEST_IN_A_SAMPLE, "pairs": FEWEST_PAIRS, "ranked": FEWEST_RANKED_PAIRS}
    return table("tests", [*heads, *figures, column("finding")], rows, **least)


def _sizes(trial: Trial) -> Text:
    sizes = [len(each) for each in trial.samples.values()]
    if trial.between == "banks":
        return say("n.of_banks", banks=len(sizes), sizes="–".join(map(str, sorted({min(sizes), max(sizes)}))))
    each = joined((joined([name, verbatim(len(values))], ": ") for name, values in trial.samples.items()), "; ")
    return say("n.means" if trial.of_means else "n.ratings", sizes=each)


def _outcome(result: Tested | Declined) -> Row:
    if isinstance(result, Declined):
        return None, None, None, word(f"declined.{result}")
    p = Decimal(f"{result.p:.6g}")
    finding = word("significant" if result.is_significant else "not_significant")
    return word(f"test.{result.procedure}"), Number(Decimal(f"{result.statistic:.4f}"), 3), Number(p, 3), finding


def panel_data(results: Results) -> StudyTable:
    """One row for each bank and period, under names that any package takes."""
    panel = results.panel
    ids = {bank: number for number, bank in enumerate(panel.banks, 1)}
    groups, split = results.groups if results.contrast.groups else {}, results.contrast.split_year
    group_of = {bank: (number, name) for number, (name, banks) in enumerate(groups.items(), 1) for bank in banks}
    is_annual = all(period.is_full_year for period in panel.by_period)

    def rows() -> Iterator[Row]:
        for each in panel.observations:
            year, month = each.period.year, each.period.month
            when = [year] if is_annual else [year, (month + 2) // 3, month]
            values = (Number(each.values[ratio], 4) if ratio in each.values else None for ratio in panel.ratios)
            ranks = (each.ranks.get(ratio) for ratio in panel.ranked_ratios)
            rated = each.composite.rank if each.composite else None, verdict_of(each.assessment).rank
            kind = each.assessment.statement.bank_type
            dummies = (int(flag) for flag in (kind == "sharia", kind == "rural", each.scope == "consolidated"))
            contrasts: list[Cell] = [*group_of.get(each.bank, (None, None))] if groups else []
            contrasts += [int(year >= split)] if split else []
            yield ids[each.bank], each.bank, *when, *values, *ranks, *rated, *dummies, *contrasts

    def named(kind: ColumnKind, *keys: str) -> list[Column]:
        return [Column(key, verbatim(key), kind) for key in keys]

    heads = [
        *named(ColumnKind.CODE, "bank_id"),
        *named(ColumnKind.TEXT, "bank"),
        *named(ColumnKind.CODE, "year", *(() if is_annual else ("quarter", "month"))),
        *named(ColumnKind.NUMBER, *panel.ratios),
        *named(ColumnKind.RANK, *(f"{ratio}_rank" for ratio in panel.ranked_ratios), "composite", "verdict"),
        *named(ColumnKind.CODE, "sharia", "rural", "consolidated"),
        *([*named(ColumnKind.CODE, "group_id"), *named(ColumnKind.TEXT, "group_name")] if groups else []),
        *(named(ColumnKind.CODE, "after") if split else []),
    ]
    return table("panel", heads, rows)
