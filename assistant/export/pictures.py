"""Charts as PNG pictures. They are drawn without pyplot, which keeps global state and may open a window."""

from __future__ import annotations

import io
import math
import warnings
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from assistant.export import palette
from assistant.export.content import chart_title
from assistant.export.words import plain, say
from assistant.study import Chart, Series
from rbbr_engine import Assessment, Language, explain
from rbbr_engine.bands import RANKS, Ranked, places_to_show
from rbbr_engine.names import term, value_of
from rbbr_engine.text import number

_INCHES_WIDE = 6.5
_DPI = 200
_INCHES_HIGH = 8.0
_MOST_TICKS = 12
"""Across the whole page."""
_LONGEST_NAME = 52
_MARKERS = "osD^vP*X<>"
_TITLE: dict[str, Any] = {"loc": "left", "fontsize": 8, "weight": "bold"}
_SMALL: dict[str, Any] = {"fontsize": 7}


def bands_picture(assessment: Assessment, language: Language) -> bytes:
    """Each ranked ratio on its five bands, drawn equally wide, so that one sees how near it is to an edge."""
    ranked = {ratio: result.ranked for ratio, result in assessment.ratios.items() if result.ranked}
    figure = Figure(figsize=(_INCHES_WIDE, 0.45 + 0.42 * len(ranked)), layout="constrained")
    axes = figure.add_subplot()
    for row, (ratio, found) in enumerate(ranked.items()):
        axes.barh(row, 1, 0.26, left=range(len(RANKS)), color=list(palette.RANK_FILLS.values()), edgecolor="white")
        for position, edge in enumerate(found.scale.edges, 1):
            words = value_of(ratio, edge.value, None).of(language)
            axes.text(position, row + 0.17, words, ha="center", va="top", color=palette.MUTED, fontsize=6.5)
        x, words = _on_bands(found), explain.shown(assessment, ratio).of(language)
        axes.plot(x, row, "D", color=palette.INK, markersize=5, markeredgecolor="white", markeredgewidth=0.6)
        axes.text(x, row - 0.15, words, ha="center", va="bottom", color=palette.INK, weight="bold", **_SMALL)
    counted = assessment.scheme.counted
    names = [explain.names(assessment, ratio).of(language) + ("" if ratio in counted else "*") for ratio in ranked]
    axes.set_yticks(range(len(ranked)), names, fontsize=8.5, weight="bold")
    headings = [f"{say('rank', rank=rank).of(language)}\n{term('rank', rank).of(language)}" for rank in RANKS]
    axes.set_xticks([rank - 0.5 for rank in RANKS], headings, **_SMALL)
    axes.xaxis.tick_top()
    axes.tick_params(length=0)
    axes.set(xlim=(0, len(RANKS)), ylim=(len(ranked) - 0.5, -0.6), frame_on=False)
    return _png(figure)


def _on_bands(ranked: Ranked) -> float:
    """From 0 to 5. The two open bands are drawn as if three times as wide as the mean of the others."""
    edges = [edge.value for edge in ranked.scale.edges]
    reach = edges[-1] - edges[0]
    start, end = [edges[0] - reach, *edges, edges[-1] + reach][ranked.rank - 1 : ranked.rank + 1]
    within = float((ranked.value - start) / (end - start)) if end != start else 0.5
    return min(max(ranked.rank - 1 + within, 0.15), len(RANKS) - 0.15)


def lines_picture(charts: Sequence[Chart], language: Language, among: Sequence[Chart] = ()) -> bytes:
    """Small charts abreast, with one legend. A name has the same colour in all of them, and in all ``among``."""
    names = list(dict.fromkeys(plain(line.name, language) for chart in among or charts for line in chart.series))
    is_sparse = len(names) == 1 and len(charts[0].filled) <= _MOST_TICKS // 3
    columns = min(3 if is_sparse else 2, len(charts))
    rows, legend_rows = math.ceil(len(charts) / columns), math.ceil(len(names) / 2) if names[1:] else 0
    height = min(_INCHES_HIGH, {1: 2.1, 2: 1.8, 3: 1.4}[columns] * rows + 0.17 * legend_rows)
    figure = Figure(figsize=(_INCHES_WIDE, height), layout="constrained")
    lines: dict[str, Any] = {}
    for position, chart in enumerate(charts, 1):
        axes = figure.add_subplot(rows, columns, position)
        for line in chart.series:
            name = plain(line.name, language)
            lines[name] = _draw_line(axes, line, names.index(name))
        if len(chart.series) == 1 and len(chart.filled) <= _MOST_TICKS // columns:
            _write_values(axes, chart, language)
        _label(axes, chart, language, _MOST_TICKS // columns)
        axes.set_title(chart_title(chart).of(language), **_TITLE)
        if chart.edges:
            _shade(axes, [float(edge) for edge in chart.edges])
    if legend_rows:
        _legend(figure, lines, 2)
    return _png(figure)


def stacked_picture(chart: Chart, language: Language) -> bytes:
    """Bars of counts, with a layer for each rank."""
    figure = Figure(figsize=(_INCHES_WIDE, 2.2), layout="constrained")
    axes, layers, feet = figure.add_subplot(), {}, [0] * len(chart.periods)
    tallest = max(sum(int(layer.values[at] or 0) for layer in chart.series) for at in range(len(feet)))
    for layer in chart.series:
        counts = [int(value or 0) for value in layer.values]
        colour = palette.RANK_FILLS[layer.rank] if layer.rank else palette.WASH
        bars = axes.bar(range(len(counts)), counts, 0.6, feet, color=colour, edgecolor=palette.MUTED, linewidth=0.4)
        layers[name := plain(layer.name, language)] = bars
        if len(counts) <= _MOST_TICKS // 2:
            labels = [f"{name}: {count}" if count * 16 >= tallest else "" for count in counts]
            axes.bar_label(bars, labels, label_type="center", **_SMALL)
        feet = [foot + count for foot, count in zip(feet, counts, strict=True)]
    _label(axes, chart, language, _MOST_TICKS)
    # The caption below it has the title.
    axes.set_title(chart.unit.of(language), **_TITLE)
    axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
    _legend(figure, layers, len(layers))
    return _png(figure)


def _draw_line(axes: Axes, line: Series, order: int) -> Any:
    points = {at: float(value) for at, value in enumerate(line.values) if value is not None}
    colour, marker = palette.LINES[order % len(palette.LINES)], _MARKERS[order % len(_MARKERS)]
    colour, dashes = (palette.MUTED, "--") if line.is_average else (colour, "-")
    return axes.plot(
        list(points), list(points.values()), color=colour, linestyle=dashes, marker=marker, markersize=3, linewidth=1.2
    )[0]


def _write_values(axes: Axes, chart: Chart, language: Language) -> None:
    """Above each point, or below one that is in a trough, where the line would cross the digits."""
    places = chart.filled
    values = [Decimal(chart.series[0].values[x] or 0) for x in places]
    for at, (x, value) in enumerate(zip(places, values, strict=True)):
        is_low = all(other >= value for other in values[max(at - 1, 0) : at + 2])
        words = number(value, places_to_show(value, tuple(chart.edges))).of(language)
        offset = (0, -10 if is_low else 4)
        axes.annotate(words, (x, float(value)), offset, textcoords="offset points", ha="center", **_SMALL)
    axes.margins(y=0.35)


def _shade(axes: Axes, edges: Sequence[float]) -> None:
    """The view reaches past the nearest edge each way, to show how far the values are from another rank."""
    least, most = axes.dataLim.intervaly
    low = max((edge for edge in edges if edge < least), default=least)
    high = min((edge for edge in edges if edge > most), default=most)
    margin = (high - low) / 3.5 or 1
    low, high = low - margin, high + margin
    bounds = pairwise(min(max(edge, low), high) for edge in (-math.inf, *sorted(edges), math.inf))
    for rank, (foot, top) in zip(RANKS if edges[0] < edges[-1] else RANKS[::-1], bounds, strict=True):
        axes.axhspan(foot, top, color=palette.RANK_FILLS[rank], alpha=0.75, linewidth=0, zorder=0)
        if top - foot > (high - low) / 11:
            beside = axes.get_yaxis_transform()
            axes.text(1.015, (foot + top) / 2, str(rank), transform=beside, va="center", color=palette.MUTED, **_SMALL)
    axes.set_ylim(low, high)


def _label(axes: Axes, chart: Chart, language: Language, most_ticks: int) -> None:
    count = len(chart.periods)
    ticks: list[int] = []
    for at in reversed(chart.filled):
        if not ticks or ticks[0] - at >= count / most_ticks:
            ticks.insert(0, at)
    axes.set_xticks(ticks, [chart.periods[tick] for tick in ticks])
    margin = max(0.5, count / 16) if chart.edges else 0.5
    axes.set_xlim(-margin, count - 1 + margin)
    axes.yaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: number(Decimal(f"{value + 0:.6g}")).of(language)))
    axes.tick_params(labelsize=6.5, length=2, color=palette.RULE)
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[["left", "bottom"]].set_color(palette.RULE)


def _legend(figure: Figure, marks: Mapping[str, Any], columns: int) -> None:
    names = [name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…" for name in marks]
    legend = figure.legend(
        marks.values(), names, loc="outside lower center", ncols=columns, frameon=False, fontsize=7.5
    )
    for text in legend.get_texts():
        # Otherwise what stands between two dollar signs in a bank's name would be parsed as TeX.
        text.set_parse_math(False)


def _png(figure: Figure) -> bytes:
    picture = io.BytesIO()
    with warnings.catch_warnings():
        # A letter that the font lacks shows as a box, and the tables beside the chart have the name in full.
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure.savefig(picture, format="png", dpi=_DPI)
    return picture.getvalue()
