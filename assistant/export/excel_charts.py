"""Excel's own charts, which the user can restyle and which follow their cells."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from assistant.export import palette
from assistant.export.content import chart_title
from assistant.export.excel import Worksheet
from assistant.export.words import plain
from assistant.study import Chart, ChartKind, Series

_FONT = {"size": 8, "color": palette.MUTED}
_MOST_LABELS = 8
_STEPS = 8
_LABEL = "0.00;-0.00;;"
"""A chart takes the dash of a missing value for a zero, which must not be written beside it."""


def native_chart(
    sheet: Worksheet, chart: Chart, kind: Mapping[str, str], first_row: int, days_column: int, columns: Sequence[int]
) -> Any:
    """The periods run down from ``first_row``, and each series has one of ``columns``. All count from 0.

    Where there are several series, their names stand in the row above.
    """
    language, drawn = sheet.book.language, sheet.book.workbook.add_chart(dict(kind))
    is_line = kind["type"] == "line"

    def cells(column: int) -> list[str | int]:
        return [sheet.worksheet.name, first_row, column, first_row + len(chart.periods) - 1, column]

    for order, (series, column) in enumerate(zip(chart.series, columns, strict=True)):
        # The rows are on disk by now, so the chart's own copy of them, which previews show, has to be given.
        numbers = ["" if value is None else float(value) for value in series.values]
        source = {"categories": cells(days_column), "values": cells(column)}
        copy = {"categories_data": list(chart.periods), "values_data": numbers}
        name = {"name": [sheet.worksheet.name, first_row - 1, column], "name_data": [plain(series.name, language)]}
        look = _look(series, order, is_line=is_line)
        if not chart.series[1:] and len(chart.periods) <= _MOST_LABELS:
            look["data_labels"] = {"value": True, "font": _FONT, "num_format": _LABEL}
        drawn.add_series({**source, **copy, **look, **(name if chart.series[1:] else {})})
    drawn.show_blanks_as("span" if is_line else "gap")
    drawn.set_title({"name": plain(chart_title(chart), language), "name_font": {"size": 11, "color": palette.INK}})
    drawn.set_x_axis({"num_font": _FONT, "label_position": "low", "text_axis": True, "line": {"color": palette.RULE}})
    grid = {"visible": True, "line": {"color": palette.WASH}}
    axis: dict[str, Any] = {"num_font": _FONT, "num_format": "General", "major_gridlines": grid, "line": {"none": True}}
    # Bars on an axis that does not start at zero make a small change look large.
    from_zero = not is_line and all((value or 0) >= 0 for series in chart.series for value in series.values)
    if chart.kind == ChartKind.STACKED:
        # These are counts of banks, and left to itself the axis would show halves.
        tallest = max(sum(filter(None, counts)) for counts in zip(*(each.values for each in chart.series), strict=True))
        axis["major_unit"] = math.ceil(tallest / _STEPS)
    drawn.set_y_axis({**axis, "min": 0 if from_zero else None})
    drawn.set_legend({"position": "bottom", "font": _FONT, "none": not chart.series[1:]})
    drawn.set_chartarea({"border": {"color": palette.RULE}})
    return drawn


def _look(series: Series, order: int, *, is_line: bool) -> dict[str, Any]:
    colour = palette.RANK_FILLS[series.rank] if series.rank else palette.LINES[order % len(palette.LINES)]
    if not is_line:
        return {"fill": {"color": colour}, "border": {"color": palette.MUTED}, "gap": 80}
    line = {"color": colour, "width": 1.5, "dash_type": "dash" if series.is_average else "solid"}
    return {
        "line": line,
        "marker": {"type": "circle", "size": 5, "fill": {"color": colour}, "border": {"color": colour}},
    }
