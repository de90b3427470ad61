"""The Word report of a study: findings, charts, tables, the method and references."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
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

_LETTER, _PADDING = 0.165, 0.45
"""In centimetres."""
_LONGEST_LINE = 30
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
    with report.landscape():
        report.heading(say("tables"))
        for table in tables:
            _table(report, table)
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


def _table(report: Report, table: Table) -> None:
    shown = table.display(report.language, MOST_VALUE_ROWS if table.key == "values" else MOST_ROWS)
    if not shown.rows:
        report.paragraph(say("no_rows"), lead=table.title)
        return
    notes = [table.note]
    if shown.cut:
        shown = shown._replace(rows=shown.rows[:ROWS_OF_A_LONG_TABLE], ranks=shown.ranks[:ROWS_OF_A_LONG_TABLE])
        notes.insert(0, say("study.rows_capped", shown=ROWS_OF_A_LONG_TABLE, sheet=table.key))
    widths = [_width(shown, at) for at in range(len(shown.keys))]
    parts = list(_parts(shown, widths, report.width))
    if len(parts) > MOST_PARTS:
        # Periods run across, so the last parts hold the latest ones and the average.
        parts = parts[-MOST_PARTS:]
        notes.insert(0, say("study.columns_capped", sheet=table.key))
    for number, part in enumerate(parts, 1):
        caption = say("study.part", title=table.title, number=number, of=len(parts)) if parts[1:] else table.title
        caption = say("study.first_rows", title=caption, shown=len(shown.rows)) if shown.cut else caption
        columns = [Column(shown.headings[at], widths[at], _ALIGNMENTS[shown.kinds[at]]) for at in part]
        rows = [[Entry(row[at], ranks[at]) for at in part] for row, ranks in zip(shown.rows, shown.ranks, strict=True)]
        report.table(caption, columns, rows, joined(notes) if number == len(parts) else "")


def _width(shown: Display, at: int) -> float:
    """A number stays on one line; a heading or long text wraps."""
    longest = min(_LONGEST_LINE, max(len(row[at]) for row in shown.rows))
    return _PADDING + _LETTER * max([longest, *(len(word) + 1 for word in shown.headings[at].split())])


def _parts(shown: Display, widths: Sequence[float], room: float) -> Iterator[list[int]]:
    """The columns that fit across a page, time after time. Each part repeats those that name the row."""
    naming = [at for at, key in enumerate(shown.keys) if key in ("bank", "period", "span", "scope", "footing")]
    part = list(naming)
    for at in range(len(widths)):
        if at in naming:
            continue
        # Text can wrap, so it may be squeezed in rather than open a part of its own.
        needed = widths[at] / 2 if shown.kinds[at] == ColumnKind.TEXT else widths[at]
        if part != naming and sum(widths[each] for each in part) + needed > room:
            yield sorted(part)
            part = list(naming)
        part.append(at)
    yield sorted(part)
