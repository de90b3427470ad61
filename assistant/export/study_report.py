"""The Word report of a study: findings, charts, tables, the method and references."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from typing import BinaryIO

from assistant.export.method import write_bands
from assistant.export.pictures import lines_picture, stacked_picture
from assistant.export.word import Column, Entry, Report
from assistant.export.words import say
from assistant.study import Chart, ChartKind, ColumnKind, Display, Study, Table
from rbbr_engine import Language, explain
from rbbr_engine.text import joined

MOST_ROWS = 120
"""A table up to this long is printed whole: a row for each of Indonesia's commercial banks fits."""
MOST_VALUE_ROWS = 300
"""The same for the table of values, which a thesis prints as its data."""
ROWS_OF_A_LONG_TABLE = 15
MOST_PARTS = 3
"""Into how many a table that is wider than the page is split."""

_LETTER, _PADDING = 0.16, 0.5
"""In centimetres."""
_LONGEST_LINE = 30
_NAMING = ("bank", "period", "span", "scope", "footing")
_ALIGNMENTS = {ColumnKind.TEXT: "<", ColumnKind.NUMBER: ">", ColumnKind.COUNT: ">", ColumnKind.RANK: "^"}


def write_study_report(
    file: BinaryIO, study: Study, tables: Sequence[Table], charts: Sequence[Chart], language: Language
) -> None:
    report = Report(say("study.title"), study.title, language)
    report.heading(say("findings"))
    for paragraph in [*study.summary, joined(explain.disclaimers())]:
        report.paragraph(paragraph)
    report.bullets(say("cautions"), [*study.notices, *study.failures])
    _charts(report, [chart for chart in charts if chart.series])
    _tables(report, [_excerpt(table, language) for table in tables])
    report.heading(say("method"))
    for paragraph in study.method:
        report.paragraph(paragraph)
    write_bands(report, study.panel.scheme, study.panel.bank_type)
    report.references(sorted(study.references, key=str))
    report.save(file)


def _charts(report: Report, charts: Sequence[Chart]) -> None:
    if charts:
        report.heading(say("sheet.charts"))
    for chart in charts:
        if chart.kind == ChartKind.STACKED:
            report.picture(chart.title, stacked_picture(chart, report.language))
    if lines := [chart for chart in charts if chart.kind == ChartKind.LINES]:
        names = {series.name for chart in lines for series in chart.series}
        caption = joined([say("study.lines"), *(names if len(names) == 1 else [])], ": ")
        report.picture(caption, lines_picture(lines, report.language), say("shaded"))


@dataclass(frozen=True, eq=False)
class _Excerpt:
    """As much of a table as is printed."""

    table: Table
    shown: Display
    widths: list[float]


def _excerpt(table: Table, language: Language) -> _Excerpt:
    shown = table.display(language, MOST_VALUE_ROWS if table.key == "values" else MOST_ROWS)
    if shown.cut:
        shown = shown._replace(rows=shown.rows[:ROWS_OF_A_LONG_TABLE], ranks=shown.ranks[:ROWS_OF_A_LONG_TABLE])
    return _Excerpt(table, shown, [_width(shown, at) for at in range(len(shown.keys))] if shown.rows else [])


def _tables(report: Report, excerpts: Sequence[_Excerpt]) -> None:
    """Those too wide for an upright page come first, on pages turned on their side."""
    wide = [each for each in excerpts if len(_parts(each, report.width)) > 1]
    with report.landscape() if wide else nullcontext():
        report.heading(say("tables"))
        for excerpt in wide:
            _table(report, excerpt)
    for excerpt in excerpts:
        if excerpt not in wide:
            _table(report, excerpt)


def _table(report: Report, excerpt: _Excerpt) -> None:
    table, shown, parts = excerpt.table, excerpt.shown, _parts(excerpt, report.width)
    if not shown.rows:
        report.paragraph(say("no_rows"), lead=table.title)
        return
    title, notes = table.title, []
    if shown.cut:
        title = say("study.first_rows", title=title, shown=len(shown.rows))
        notes.append(say("study.rows_capped", shown=len(shown.rows), sheet=table.key))
    if len(parts) > MOST_PARTS:
        # Periods run across, so the last parts hold the latest ones and the average.
        parts = parts[-MOST_PARTS:]
        notes.append(say("study.columns_capped", sheet=table.key))
    for number, part in enumerate(parts, 1):
        caption = say("study.part", title=title, number=number, of=len(parts)) if parts[1:] else title
        widths = _fitted(excerpt, part, report.width)
        columns = [Column(shown.headings[at], widths[at], _ALIGNMENTS[shown.kinds[at]]) for at in part]
        rows = [[Entry(row[at], ranks[at]) for at in part] for row, ranks in zip(shown.rows, shown.ranks, strict=True)]
        report.table(caption, columns, rows, joined([*notes, table.note]) if number == len(parts) else "")


def _width(shown: Display, at: int) -> float:
    """The least that a column needs: a number stays on one line, and headings and text wrap between words."""
    cells = [row[at] for row in shown.rows]
    if shown.kinds[at] == ColumnKind.TEXT:
        # Long text gets a third of its length, so that it takes no more than about three lines.
        needs = [min(_LONGEST_LINE, max(len(cell) // 3, *map(len, cell.split() or [""]))) for cell in cells]
    else:
        needs = [len(cell) - 1 for cell in cells]
    return _PADDING + _LETTER * max([*needs, *map(len, shown.headings[at].split())])


def _fitted(excerpt: _Excerpt, part: Sequence[int], room: float) -> dict[int, float]:
    """The room that is left goes first to the columns whose text would wrap."""
    least = {at: excerpt.widths[at] for at in part}
    whole = {at: _PADDING + _LETTER * max(len(row[at]) for row in excerpt.shown.rows) for at in part}
    wanted = {at: max(0, whole[at] - least[at]) for at in part if excerpt.shown.kinds[at] == ColumnKind.TEXT}
    share = min(1, max(0, room - sum(least.values())) / (sum(wanted.values()) or 1))
    return {at: least[at] + share * wanted.get(at, 0) for at in part}


def _parts(excerpt: _Excerpt, room: float) -> list[list[int]]:
    """The columns that fit across a page, time after time. Each part repeats those that name the row."""
    widths = excerpt.widths
    naming = [at for at in range(len(widths)) if excerpt.shown.keys[at] in _NAMING]
    parts = [list(naming)]
    for at in range(len(widths)):
        if at not in naming:
            if parts[-1] != naming and sum(widths[each] for each in parts[-1]) + widths[at] > room:
                parts.append(list(naming))
            parts[-1].append(at)
    return [sorted(part) for part in parts]
