"""The Word report of a study: findings, charts, tables, the method, references and the data."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from typing import BinaryIO

from assistant.export.method import write_bands
from assistant.export.pictures import lines_picture, stacked_picture
from assistant.export.word import Column, Entry, WordDocument
from assistant.export.words import Words, say
from assistant.study import Chart, ChartKind, ColumnKind, Display, Study, StudyTable
from assistant.study.table import NAMING
from rbbr_engine import Language, Text, explain
from rbbr_engine.text import joined

MOST_ROWS = 120
"""A table up to this long is printed unasked: a row for each of Indonesia's commercial banks fits."""
MOST_WANTED_ROWS = 600
"""Of the values, which a thesis prints as its data, and of a table that was asked for."""
MOST_PARTS = 3
"""Into how many a table that is wider than the page is split."""

_DATA = "values"
_ALIGNMENTS = {ColumnKind.TEXT: "<", ColumnKind.NUMBER: ">", ColumnKind.COUNT: ">", ColumnKind.RANK: "^"}


def write_study_report(
    file: BinaryIO, study: Study, tables: Sequence[StudyTable], charts: Sequence[Chart], language: Language
) -> None:
    report = WordDocument(say("study.title"), study.title, language)
    report.heading(say("findings"))
    for paragraph in [*study.summary, joined(explain.disclaimers())]:
        report.paragraph(paragraph)
    report.bullets(say("cautions"), [*study.failures, *study.notices])
    _charts(report, [chart for chart in charts if chart.series])
    were_chosen = len(tables) < len(study.tables)
    excerpts = [_excerpt(report, table, were_chosen or table.key == _DATA) for table in tables]
    # The first rows of a long table would be the banks that come first in the alphabet, which tells nothing.
    printed = [each for each in excerpts if were_chosen or not each.shown.cut]
    _tables(report, say("tables"), [each for each in printed if each.table.key != _DATA])
    if too_long := [each.table for each in excerpts if each not in printed]:
        report.heading(say("study.too_long"), 2)
        report.paragraph(say("study.too_long.how"))
        for table in too_long:
            report.bullet(say("study.too_long.table", title=table.title, key=table.key))
    report.heading(say("method"))
    for paragraph in study.method:
        report.paragraph(paragraph)
    write_bands(report, study.panel.scheme, study.panel.bank_type)
    report.references(sorted(study.references, key=str))
    _tables(report, say("study.appendix"), [each for each in printed if each.table.key == _DATA])
    report.save(file)


def _charts(report: WordDocument, charts: Sequence[Chart]) -> None:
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

    table: StudyTable
    shown: Display
    columns: list[Column]
    rows: list[list[Entry]]
    widths: list[float]
    """The least that each column needs."""


def _excerpt(report: WordDocument, table: StudyTable, is_wanted: bool) -> _Excerpt:
    shown = table.display(report.language, MOST_WANTED_ROWS if is_wanted else MOST_ROWS)
    columns = [Column(heading, _ALIGNMENTS[kind]) for heading, kind in zip(shown.headings, shown.kinds, strict=True)]
    rows = [list(map(Entry, row, ranks)) for row, ranks in zip(shown.rows, shown.ranks, strict=True)]
    # Text gets a third of its length, so that it takes no more than about three lines.
    widths = [max(need.least, min(need.whole / 3, report.width / 3)) for need in report.needs(columns, rows)]
    return _Excerpt(table, shown, columns, rows, widths)


def _tables(report: WordDocument, heading: Words, excerpts: Sequence[_Excerpt]) -> None:
    """Those too wide for an upright page come first, on pages turned on their side."""
    if not excerpts:
        return
    wide = [each for each in excerpts if each.rows and sum(each.widths) > report.width]
    with report.landscape() if wide else nullcontext():
        report.heading(heading)
        for excerpt in wide:
            _table(report, excerpt)
    for excerpt in excerpts:
        if excerpt not in wide:
            _table(report, excerpt)


def _table(report: WordDocument, excerpt: _Excerpt) -> None:
    table, parts = excerpt.table, _parts(excerpt, report.width)
    if not excerpt.rows:
        report.paragraph(say("no_rows"), lead=table.title)
        return
    notes: list[Text] = [say("study.rows_capped", shown=len(excerpt.rows))] if excerpt.shown.cut else []
    if len(parts) > MOST_PARTS:
        # Periods run across, so the last parts hold the latest ones and the average.
        parts = parts[-MOST_PARTS:]
        notes.append(say("study.columns_capped"))
    for number, part in enumerate(parts, 1):
        caption = say("study.part", title=table.title, number=number, of=len(parts)) if parts[1:] else table.title
        columns, rows = [excerpt.columns[at] for at in part], [[row[at] for at in part] for row in excerpt.rows]
        report.table(caption, columns, rows, joined([*notes, table.note]) if number == len(parts) else "")


def _parts(excerpt: _Excerpt, room: float) -> list[list[int]]:
    """The columns that fit across a page, time after time. Each part repeats those that name the row."""
    widths = excerpt.widths
    naming = [at for at in range(len(widths)) if excerpt.shown.keys[at] in NAMING]
    parts = [list(naming)]
    for at in range(len(widths)):
        if at not in naming:
            if parts[-1] != naming and sum(widths[each] for each in parts[-1]) + widths[at] > room:
                parts.append(list(naming))
            parts[-1].append(at)
    return [sorted(part) for part in parts]
