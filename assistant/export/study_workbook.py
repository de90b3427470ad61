"""The Excel workbook of a study: its findings, a sheet for each table, its charts, and the method."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, islice
from typing import BinaryIO

from xlsxwriter.utility import xl_range

from assistant.export.excel import (
    ASIDE,
    BODY,
    HEADER,
    MOST_ROWS,
    PROSE,
    RANK,
    Book,
    ExcelCell,
    Worksheet,
    decimals,
    new_book,
)
from assistant.export.excel_charts import native_chart
from assistant.export.words import plain, say
from assistant.export.workbook.notes import write_method
from assistant.study import Chart, ChartKind, ColumnKind, Number, Study, StudyTable
from assistant.study.table import BANK, Row, cell_text
from rbbr_engine import Language, Ratio, Text, explain
from rbbr_engine.text import joined

_ROWS_TO_MEASURE = 500
_NARROWEST, _WIDEST = 9, 70
_NARROWEST_SHEET = 100
_CHART_ROWS = 16
_CHART_WIDTH = 700
_CHART_KINDS = {ChartKind.LINES: {"type": "line"}, ChartKind.STACKED: {"type": "column", "subtype": "stacked"}}
# A row that wraps needs its height kept in memory, so a table's text stays on one line.
_STYLES = {
    ColumnKind.RANK: RANK,
    ColumnKind.COUNT: decimals(0),
    ColumnKind.CODE: decimals(0)._replace(num_format="0"),
    ColumnKind.TEXT: BODY._replace(text_wrap=False),
}
_number_style = cache(decimals)


def write_study_workbook(
    file: BinaryIO, study: Study, tables: Sequence[StudyTable], charts: Sequence[Chart], language: Language
) -> None:
    with new_book(file, study.title, language) as book:
        summary = book.sheet(say("sheet.summary"), (24, 12, 105))
        _findings(summary, study)
        summary.heading(say("contents"))
        summary.header(say(f"column.{name}") for name in ("sheet", "rows", "table"))
        for table in tables:
            for sheet, rows in _sheets(book, table, _sheet_name(study, table)):
                summary.add([sheet.worksheet.name, ExcelCell(rows, _STYLES[ColumnKind.COUNT]), table.title])
                summary.link(sheet)
        if charts:
            _charts(book, charts)
        write_method(book, {"method": study.method, "references": study.references})


def _findings(sheet: Worksheet, study: Study) -> None:
    sheet.title(study.title, joined(explain.disclaimers()))
    for heading, paragraphs in (("findings", study.summary), ("cautions", [*study.failures, *study.notices])):
        if paragraphs:
            sheet.heading(say(heading))
        for paragraph in paragraphs:
            sheet.paragraph(paragraph)


def _sheet_name(study: Study, table: StudyTable) -> Text:
    key = f"sheet.study.{table.key}"
    return say(key) if key in say else study.wording.name(Ratio(table.key))


def _sheets(book: Book, table: StudyTable, name: Text) -> Iterator[tuple[Worksheet, int]]:
    """Each sheet with its number of rows. A table that is too long for one goes on in the next."""
    rows = table.rows()
    first = list(islice(rows, _ROWS_TO_MEASURE))
    widths, rows = _widths(table, first, book.language), chain(first, rows)
    waiting = list(islice(rows, 1))
    while True:
        sheet = book.sheet(name, widths)
        sheet.title(table.title, table.note)
        top = sheet.pinned_header((column.title for column in table.columns), _naming_columns(table))
        for row in islice(chain(waiting, rows), MOST_ROWS - top):
            sheet.add(_cells(table, row))
        count = sheet.last_row - top
        if count:
            _finish(sheet, table, top)
        else:
            sheet.paragraph(say("no_rows"), ASIDE)
        yield sheet, count
        if not (waiting := list(islice(rows, 1))):
            return


def _naming_columns(table: StudyTable) -> int:
    """Those up to the bank's name, which stay in view."""
    keys = [column.key for column in table.columns]
    return keys.index(BANK) + 1 if BANK in keys else 0


def _widths(table: StudyTable, rows: Sequence[Row], language: Language) -> list[int]:
    widths = []
    for at, column in enumerate(table.columns):
        longest = max((len(cell_text(row[at], language)) for row in rows), default=0)
        # The heading wraps, and shares its cell with the filter's button.
        heading = max(map(len, plain(column.title, language).split()), default=0) + 2
        widths.append(min(_WIDEST, max(_NARROWEST, longest + 2, heading + 2)))
    spare = _NARROWEST_SHEET - sum(widths)
    return [*widths, spare] if spare > 0 else widths


def _cells(table: StudyTable, row: Row) -> Iterator[ExcelCell]:
    for column, cell in zip(table.columns, row, strict=True):
        if isinstance(cell, Number):
            yield ExcelCell(cell.value, _number_style(cell.places))
        else:
            yield ExcelCell(cell, _STYLES.get(column.kind, BODY))


def _finish(sheet: Worksheet, table: StudyTable, top: int) -> None:
    sheet.worksheet.autofilter(top - 1, 0, sheet.last_row - 1, len(table.columns) - 1)
    for at, column in enumerate(table.columns):
        if column.kind == ColumnKind.RANK:
            sheet.colour_ranks(xl_range(top, at, sheet.last_row - 1, at))


def _charts(book: Book, charts: Sequence[Chart]) -> None:
    """Each chart beside the numbers it draws."""
    most = max(len(chart.series) for chart in charts)
    sheet = book.sheet(say("sheet.charts"), [_CHART_WIDTH / 7 + 2, 12, *[16] * most])
    sheet.title(say("sheet.charts"))
    starts = []
    for chart in filter(lambda chart: chart.series, charts):
        sheet.skip()
        starts.append(sheet.last_row)
        beside = ExcelCell(None, PROSE)
        top = sheet.add(
            [beside, *(ExcelCell(name, HEADER) for name in (say("column.period"), *(s.name for s in chart.series)))]
        )
        style = decimals(0 if chart.kind == ChartKind.STACKED else 2)
        for at, period in enumerate(chart.periods):
            sheet.add([beside, period, *(ExcelCell(series.values[at], style) for series in chart.series)])
        drawn = native_chart(sheet, chart, _CHART_KINDS[chart.kind], top, 1, range(2, 2 + len(chart.series)))
        drawn.set_size({"width": _CHART_WIDTH, "height": 20 * (_CHART_ROWS - 1)})
        sheet.worksheet.insert_chart(top - 1, 0, drawn, {"object_position": 2})
        sheet.skip(max(0, top - 1 + _CHART_ROWS - sheet.last_row))
    sheet.worksheet.set_h_pagebreaks(starts[2::2])
