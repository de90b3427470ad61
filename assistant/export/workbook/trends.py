"""The sheet that sets the rated values and ranks side by side, with a chart for each counted ratio."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xlsxwriter.utility import xl_range

from assistant.export import content
from assistant.export.excel import DAY, RANK, Book, ExcelCell, Worksheet
from assistant.export.excel_charts import native_chart
from assistant.export.words import Field, say
from assistant.export.workbook.rating import Block, live, value_cell
from rbbr_engine import Assessment, Ratio
from rbbr_engine.names import name_of, term

_COLUMNS = {"bank": 30, "period_end": 11, "scope": 13}
_CHART_SIZE = (410, 210)


def write(book: Book, blocks: Sequence[Block]) -> None:
    by_assessment = {id(block.assessment): block for block in blocks}
    assessments = content.in_time_order(block.assessment for block in blocks)
    sheet = book.sheet(say("sheet.trends"), [*_COLUMNS.values(), *(width for _ in Ratio for width in (10, 4))])
    sheet.title(say("trends.title"), say("trends.how"))
    bank_type = content.common_type(assessments)
    ratios = (ExcelCell(name_of(ratio, bank_type), span=2) for ratio in Ratio)
    top = sheet.pinned_header([*(say(f"column.{name}") for name in _COLUMNS), *ratios])
    for assessment in assessments:
        sheet.add(_row(by_assessment[id(assessment)]))
    for position, _ in enumerate(Ratio):
        column = len(_COLUMNS) + 2 * position + 1
        sheet.colour_ranks(xl_range(top, column, sheet.last_row - 1, column))
    _charts(sheet, assessments, top)


def _charts(sheet: Worksheet, assessments: Sequence[Assessment], top: int) -> None:
    """Of one bank's longest run of periods in one scope. Bars, since a line would draw a dash as a zero."""
    if len({each.statement.bank for each in assessments}) > 1:
        return
    scopes = [each.statement.scope for each in assessments]
    scope = max(scopes, key=scopes.count)
    first = top + scopes.index(scope)
    periods = [each for each in assessments if each.statement.scope == scope]
    for position, chart in enumerate(content.trends(periods)):
        column = len(_COLUMNS) + 2 * list(Ratio).index(Ratio(chart.key))
        drawn = native_chart(sheet, chart, {"type": "column"}, first, days_column=1, columns=[column])
        place = {"x_offset": position % 3 * (_CHART_SIZE[0] + 8), "y_offset": position // 3 * (_CHART_SIZE[1] + 8)}
        drawn.set_size(dict(zip(("width", "height"), _CHART_SIZE, strict=True)))
        sheet.worksheet.insert_chart(sheet.last_row + 1, 0, drawn, place)


def _row(block: Block) -> Iterator[ExcelCell | Field]:
    statement = block.assessment.statement
    yield from (statement.bank, ExcelCell(statement.period_end, DAY), term("scope", statement.scope))
    for ratio, result in block.assessment.ratios.items():
        yield value_cell(block.assessment, ratio, result.value, block.value(ratio))
        yield live(result.rank, RANK, block.rank(ratio))
