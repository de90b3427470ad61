"""What to draw, for whichever library draws it."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from itertools import groupby
from operator import attrgetter

from assistant.study.results import Results
from assistant.study.wording import footing_text, say, word
from rbbr_engine import Ratio, Text
from rbbr_engine.bands import RANKS
from rbbr_engine.panel import Period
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

    @property
    def filled(self) -> list[int]:
        """The places of the periods in which some series has a value."""
        return [at for at in range(len(self.periods)) if any(each.values[at] is not None for each in self.series)]


def charts(results: Results, banks: Collection[str] = ()) -> list[Chart]:
    panel = results.panel
    drawn = banks or (panel.banks if len(panel.banks) <= MOST_LINES else ())
    labels, axis = [panel.label(period) for period in panel.by_period], time_axis(panel.by_period)
    return [*_composites(results, labels), *(_ratio(results, ratio, drawn, axis) for ratio in panel.ratios)]


def time_axis(periods: Collection[Period]) -> list[Period]:
    """The periods in order, with empty ones between them, so that equal steps on a chart are equal times."""
    ends = {period.serial for period in periods}
    step = math.gcd(12, *(end - min(ends) for end in ends))
    skipped = (divmod(end - 1, 12) for end in range(min(ends), max(ends), step) if end not in ends)
    return sorted([*periods, *(Period(year, month + 1, month + 1) for year, month in skipped)])


def _composites(results: Results, labels: Sequence[str]) -> Iterator[Chart]:
    counts = [rank_count(results.panel, period, None).banks for period in results.panel.by_period]
    series = [Series(verbatim(f"PK-{rank}"), [each[rank] for each in counts], rank) for rank in RANKS]
    if any(any(each.values) for each in series):
        yield Chart("composite", word("chart.composite"), ChartKind.STACKED, labels, word("column.banks"), series)


def _ratio(results: Results, ratio: Ratio, banks: Collection[str], axis: Sequence[Period]) -> Chart:
    """One line for each bank, whatever the scopes and lengths of its periods. Averages keep those apart."""
    panel = results.panel

    def line(name: Text, values: Mapping[Period, Mapping[Ratio, Decimal]], mean: bool = False) -> Series:
        return Series(name, [values.get(period, {}).get(ratio) for period in axis], is_average=mean)

    series = [
        line(verbatim(bank), {each.period: each.values for each in own})
        for bank, own in groupby(panel.observations, attrgetter("bank"))
        if bank in banks
    ]
    # Beside all of its banks, an average of some of them in some periods would only be one more line.
    has_average = len(series) < len(panel.banks) or (panel.banks[1:] and panel.is_balanced and not panel.footings[1:])
    for footing in panel.footings if has_average else ():
        name = word("column.average")
        name = say("with_remark", words=name, remark=footing_text(footing)) if panel.footings[1:] else name
        series.append(line(name, {at: each.rating.values for at, each in results.periods_on(footing).items()}, True))
    scale = panel.scheme.ratios.get(ratio)
    return Chart(
        key=ratio.value,
        title=results.wording.name(ratio),
        kind=ChartKind.LINES,
        periods=[panel.label(period) for period in axis],
        unit=word("unit.score" if ratio == Ratio.GCG else "unit.percent"),
        series=[each for each in series if any(value is not None for value in each.values)],
        edges=[edge.value for edge in scale.edges] if scale else (),
    )
