"""Where things are drawn: a value on its five bands, a slider over them, and charts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeVar

from assistant.study import Chart, ChartKind
from rbbr_engine.bands import BEST, RANKS, WORST, Ranked, Scale

WIDTH, HEIGHT = 400, 190
LEFT, RIGHT, TOP, BOTTOM = 40, 378, 6, 168
LABEL_WIDTH, LABEL_HEIGHT = 52, 12
_WIDEST_BAR = 56
_Label = TypeVar("_Label")


def on_bands(ranked: Ranked) -> float:
    """From 0 at the best end to 100 at the worst, with the five bands equally wide."""
    edges = [float(edge.value) for edge in ranked.scale.edges]
    value, rank = float(ranked.value), ranked.rank
    if rank in (BEST, WORST):
        # An open band has no far end. A value one neighbouring band's width away stands in its middle.
        edge, neighbour = edges[:2] if rank == BEST else edges[:1:-1]
        away = abs(value - edge) / (abs(value - edge) + (abs(neighbour - edge) or 1))
        within = 1 - away if rank == BEST else away
    else:
        start, end = edges[rank - 2 : rank]
        within = (value - start) / (end - start) if end != start else 0.5
    return round((rank - 1 + within) * 100 / len(RANKS), 2)


class Stretch(NamedTuple):
    """The part of one rank's band that is in view."""

    rank: int
    low: Decimal
    high: Decimal


def stretches(scale: Scale, low: Decimal, high: Decimal) -> list[Stretch]:
    """From the lowest value to the highest."""
    edges = sorted(min(max(edge.value, low), high) for edge in scale.edges)
    ranks = RANKS if scale.lower_is_better else RANKS[::-1]
    found = (Stretch(rank, *ends) for rank, ends in zip(ranks, pairwise([low, *edges, high]), strict=True))
    return [stretch for stretch in found if stretch.low < stretch.high]


def track(scale: Scale, value: Decimal | None) -> list[Stretch]:
    """A slider's whole length: all five bands, and the value that it starts from, with room to raise it."""
    edges = sorted(edge.value for edge in scale.edges)
    margin = (edges[-1] - edges[0]) / 6
    ends = [edges[0] - margin, edges[-1] + margin, *([] if value is None else [value, value + margin])]
    return stretches(scale, Decimal(math.floor(min(ends))), Decimal(math.ceil(max(ends))))


class Block(NamedTuple):
    rank: int
    x: float
    y: float
    width: float
    height: float
    banks: int = 0


class Dot(NamedTuple):
    x: float
    y: float
    period: str
    value: Decimal


class Level(NamedTuple):
    value: Decimal
    is_edge: bool = False


@dataclass(frozen=True)
class Drawing:
    periods: list[tuple[float, str]]
    """As many as can be labelled, from the latest back."""
    levels: list[tuple[float, Level]] = field(default_factory=list)
    stripes: list[Block] = field(default_factory=list)
    bars: list[Block] = field(default_factory=list)
    lines: list[list[Dot]] = field(default_factory=list)
    """One for each of the chart's series."""


def draw(chart: Chart, scale: Scale | None) -> Drawing:
    count = len(chart.periods)
    margin = (RIGHT - LEFT) / count / 2 if chart.kind == ChartKind.STACKED or count == 1 else LABEL_WIDTH / 2
    step = (RIGHT - LEFT - 2 * margin) / (count - 1) if count > 1 else RIGHT - LEFT
    across = [round(LEFT + margin + step * place, 1) for place in range(count)]
    periods = _spaced([(across[at], chart.periods[at]) for at in reversed(chart.filled)], LABEL_WIDTH)
    if chart.kind == ChartKind.STACKED:
        return Drawing(periods, bars=_bars(chart, across, min(step * 0.7, _WIDEST_BAR)))
    values = [Decimal(value) for series in chart.series for value in series.values if value is not None]
    low, high = _reach(values, chart.edges)

    def y(value: Decimal) -> float:
        return round(BOTTOM - float((value - low) / (high - low)) * (BOTTOM - TOP), 1)

    bands = stretches(scale, low, high) if scale else []
    # Several lines leave no room for each value, so the axis gives the extremes where no edge stands near them.
    extremes = [min(values), max(values)] if chart.series[1:] or not bands else []
    levels = [*(Level(band.low, is_edge=True) for band in bands[1:]), *map(Level, extremes)]
    lines = [
        [
            Dot(x, y(Decimal(value)), period, Decimal(value))
            for x, period, value in zip(across, chart.periods, series.values, strict=True)
            if value is not None
        ]
        for series in chart.series
    ]
    stripes = [Block(band.rank, LEFT, y(band.high), RIGHT - LEFT, y(band.low) - y(band.high)) for band in bands]
    return Drawing(periods, _spaced([(y(level.value), level) for level in levels], LABEL_HEIGHT), stripes, lines=lines)


def _reach(values: Sequence[Decimal], edges: Sequence[Decimal]) -> tuple[Decimal, Decimal]:
    """Past the nearest edge each way, so that the chart shows how far the values are from another rank."""
    low = max((edge for edge in edges if edge < min(values)), default=min(values))
    high = min((edge for edge in edges if edge > max(values)), default=max(values))
    margin = (high - low) / 5 or Decimal(1)
    return low - margin, high + margin


def _bars(chart: Chart, across: Sequence[float], width: float) -> list[Block]:
    columns = [[int(series.values[place] or 0) for series in chart.series] for place in range(len(across))]
    unit = (BOTTOM - TOP) / max(map(sum, columns))
    return [
        Block(series.rank or 0, x - width / 2, BOTTOM - total * unit, width, count * unit, count)
        for x, counts in zip(across, columns, strict=True)
        for series, count, total in zip(chart.series, counts, accumulate(counts), strict=True)
        if count
    ]


def _spaced(labels: Sequence[tuple[float, _Label]], room: float) -> list[tuple[float, _Label]]:
    """The labels that leave room for those before them."""
    kept: list[tuple[float, _Label]] = []
    for place, label in labels:
        if all(abs(place - other) >= room for other, _ in kept):
            kept.append((place, label))
    return kept
