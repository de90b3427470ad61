"""The Word report of a study: a results chapter, or the tables that were asked for; then the method and the data."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from typing import BinaryIO

from assistant.export.method import write_bands
from assistant.export.pictures import lines_picture, stacked_picture
from assistant.export.word import Column, Entry, WordDocument
from assistant.export.words import Words, say
from assistant.study import Chart, ChartKind, ColumnKind, Display, Study, StudyTable, discussion, narrative
from assistant.study.table import BANK, NAMING
from assistant.study.wording import say as study_say
from rbbr_engine import Language, Text, explain
from rbbr_engine.names import term
from rbbr_engine.panel.differences import Tested
from rbbr_engine.scheme import FACTORS
from rbbr_engine.text import joined

MOST_ROWS = 120
"""A table up to this long is printed unasked: a row for each of Indonesia's commercial banks fits."""
MOST_WANTED_ROWS = 600
"""Of the values, which a thesis prints as its data, and of a table that was asked for."""
MOST_PARTS = 3
"""Into how many a table that is wider than the page is split."""

_APPENDIX = ("values", "audit")
_MOST_NOTICES = 50
_ALIGNMENTS = {
    ColumnKind.TEXT: "<",
    ColumnKind.NUMBER: ">",
    ColumnKind.COUNT: ">",
    ColumnKind.CODE: ">",
    ColumnKind.RANK: "^",
}


def write_study_report(
    file: BinaryIO,
    study: Study,
    tables: Sequence[StudyTable],
    charts: Sequence[Chart],
    language: Language,
    *,
    is_chapter: bool,
) -> None:
    report, by_key = WordDocument(say("study.title"), study.title, language), {table.key: table for table in tables}
    if is_chapter:
        _chapter(report, study, by_key, [chart for chart in charts if chart.series])
    else:
        _summary(report, study, say("findings"), [])
        report.bullets(say("cautions"), [*study.failures, *study.notices])
        _tables(report, say("tables"), [_excerpt(report, table, is_wanted=True) for table in tables])
    report.heading(say("method"))
    for paragraph in study.method:
        report.paragraph(paragraph)
    write_bands(report, study.panel.scheme, study.panel.bank_type)
    report.references(sorted(study.references, key=str))
    if is_chapter:
        data = (_excerpt(report, by_key[key], is_wanted=True) for key in _APPENDIX if key in by_key)
        _tables(report, say("study.appendix"), [each for each in data if each.rows])
    report.save(file)


def _chapter(report: WordDocument, study: Study, tables: Mapping[str, StudyTable], charts: Sequence[Chart]) -> None:
    """Ratio by ratio a table, a chart and a paragraph; then the composite, the tests and a conclusion."""
    by_key = {chart.key: chart for chart in charts}
    lines = [chart for chart in charts if chart.kind == ChartKind.LINES]
    report.heading(say("study.data"))
    report.paragraph(joined(_opening(study)))
    for notice in [*study.failures, *study.notices][:_MOST_NOTICES]:
        report.bullet(notice)
    _in_line(report, tables.get("descriptive"))
    report.heading(say("study.results"))
    for factor, ratios in FACTORS.items():
        for ratio in filter(study.panel.ranked_ratios.__contains__, ratios):
            name = study.wording.name(ratio)
            report.heading(joined([term("factor", factor), name], ": "), 2)
            report.paragraph(study_say(f"measures.{ratio}", name=name)).paragraph_format.keep_with_next = True
            _in_line(report, tables.get(ratio))
            if ratio in by_key and by_key[ratio].filled[1:]:
                picture = lines_picture([by_key[ratio]], report.language, lines)
                report.picture(say("study.line", name=name), picture, say("shaded"))
            for paragraph in discussion.ratio_paragraphs(study, ratio):
                report.paragraph(paragraph)
    report.heading(say("study.composite"), 2)
    _in_line(report, tables.get("composite"))
    if "composite" in by_key and study.panel.banks[1:]:
        report.picture(by_key["composite"].title, stacked_picture(by_key["composite"], report.language))
    for paragraph in discussion.composite_paragraphs(study):
        report.paragraph(paragraph)
    if "tests" in tables:
        report.heading(tables["tests"].title, 2)
        if any(isinstance(each.result, Tested) for each in study.trials):
            _in_line(report, tables["tests"])
        for paragraph in discussion.difference_paragraphs(study):
            report.paragraph(paragraph)
    _summary(report, study, say("conclusion"), list(discussion.conclusion(study)))


def _opening(study: Study) -> list[Text]:
    return [*([study.example.about] if study.example else []), narrative.size(study)]


def _summary(report: WordDocument, study: Study, heading: Text, more: Sequence[Text]) -> None:
    report.heading(heading)
    said = [each for each in study.summary if not more or each not in _opening(study)]
    for paragraph in [*more, joined(said), joined(explain.disclaimers())]:
        report.paragraph(paragraph)


def _in_line(report: WordDocument, table: StudyTable | None) -> None:
    """The first rows of a long table would be the banks that come first in the alphabet, which tells nothing."""
    if table:
        excerpt = _excerpt(report, table, is_wanted=False)
        if excerpt.shown.cut:
            report.paragraph(say("study.too_long", title=table.title))
            return
        is_turned = sum(excerpt.widths) > report.width and len(excerpt.rows) < len(excerpt.columns)
        _table(report, _turned(report, excerpt) if is_turned and excerpt.shown.keys[0] == BANK else excerpt)


def _turned(report: WordDocument, excerpt: _Excerpt) -> _Excerpt:
    """A few banks over many periods fit with the periods down the page."""
    banks = (Column(row[0].words, "^") for row in excerpt.rows)
    columns = [Column(say("column.period")), *banks]
    rows = [
        [Entry(column.heading), *(row[at] for row in excerpt.rows)] for at, column in enumerate(excerpt.columns) if at
    ]
    shown = excerpt.shown._replace(keys=["period", *[""] * len(excerpt.rows)])
    return _Excerpt(excerpt.table, shown, columns, rows, [need.least for need in report.needs(columns, rows)])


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
