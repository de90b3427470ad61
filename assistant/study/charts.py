"""What to draw, for whichever library draws it."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from assistant.study.results import Results
from assistant.study.wording import footing_text, say, word
from rbbr_engine import Ratio, Text
from rbbr_engine.bands import RANKS
from rbbr_engine.panel import Footing, Period
from rbbr_engine.panel.standings import rank_count
from rbbr_engine.text import verbatim

MOST_LINES = 8
"""With more banks than this, a chart draws their average and not each of them."""


class ChartKind(StrEnum):
    LINES = "lines"
    STACKED = "stacked"
    """Stacked bars, with one series for each rank."""


@dataclass(frozen=True, slots=True)
class Series:
    name: Text
    values: Sequence[Decimal | int | None]
    """One for each period. None is a gap, never a zero."""
    rank: int | None = None
    is_average: bool = False


@dataclass(frozen=True, slots=True)
class Chart:
    key: str
    title: Text
    kind: ChartKind
    periods: Sequence[str]
    unit: Text
    series: Sequence[Series]
    edges: Sequence[Decimal] = ()
    """Where ranks 1 to 4 end, to draw behind the lines."""


def charts(results: Results, banks: Collection[str] = ()) -> list[Chart]:
    panel = results.panel
    drawn = banks or (panel.banks if len(panel.banks) <= MOST_LINES else ())
    labels = [panel.label(period) for period in panel.by_period]
    return [*_composites(results, labels), *(_ratio(results, ratio, drawn, labels) for ratio in panel.ratios)]


def _composites(results: Results, labels: Sequence[str]) -> Iterator[Chart]:
    counts = [rank_count(results.panel, period, None).banks for period in results.panel.by_period]
    series = [Series(verbatim(f"PK-{rank}"), [each[rank] for each in counts], rank) for rank in RANKS]
    if any(any(each.values) for each in series):
        yield Chart("composite", word("chart.composite"), ChartKind.STACKED, labels, word("column.banks"), series)


def _ratio(results: Results, ratio: Ratio, banks: Collection[str], labels: Sequence[str]) -> Chart:
    panel = results.panel

    def line(name: Text, footing: Footing, values: Mapping[Period, Mapping[Ratio, Decimal]], mean: bool) -> Series:
        name = say("with_remark", words=name, remark=footing_text(footing)) if panel.footings[1:] else name
        return Series(name, [values.get(period, {}).get(ratio) for period in panel.by_period], is_average=mean)

    series = [
        line(
            verbatim(history.bank), history.footing, {each.period: each.values for each in history.observations}, False
        )
        for history in panel.histories
        if history.bank in banks
    ]
    for footing in panel.footings:
        members = {history.bank for history in panel.histories if history.footing == footing}
        if len(members) == 1 and members <= set(banks):
            continue  # The average would hide that bank's line.
        means = {period: each.rating.values for period, each in results.periods_on(footing).items()}
        series.append(line(word("column.average"), footing, means, True))
    scale = panel.scheme.ratios.get(ratio)
    return Chart(
        key=ratio.value,
        title=results.wording.name(ratio),
        kind=ChartKind.LINES,
        periods=labels,
        unit=word("unit.score" if ratio == Ratio.GCG else "unit.percent"),
        series=[each for each in series if any(value is not None for value in each.values)],
        edges=[edge.value for edge in scale.edges] if scale else (),
    )
