"""The first sheet: every rating in one table, and each bank's latest with its ratios and in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from assistant.export import content
from assistant.export.excel import ASIDE, BODY, CENTRED, DAY, PROSE, RANK, STRONG, ExcelCell, Worksheet, entry
from assistant.export.words import NONE, Field, say
from assistant.export.workbook.figures import FigureCells
from assistant.export.workbook.formulas import DASH, given
from assistant.export.workbook.rating import Block, live, source, value_cell
from assistant.export.workbook.verdict import loss_condition, verdict_cell
from rbbr_engine import Assessment, Basis, Factor, Ratio, explain, names
from rbbr_engine.citations import band_text
from rbbr_engine.names import term
from rbbr_engine.rating import WEAK
from rbbr_engine.text import joined, verbatim

_COLUMNS = {
    "bank": 34,
    "period_end": 12,
    "months": 10,
    "scope": 14,
    "verdict": 20,
    "composite": 18,
    "weak": 30,
}
WIDTHS = [*_COLUMNS.values(), *(12 for _ in Factor)]
_SEPARATOR = ", "


def write_top(sheet: Worksheet, assessment: Assessment) -> str:
    """Gives the cell in which the user chooses which value is ranked."""
    sheet.title(say("title"), joined(explain.disclaimers()))
    sheet.skip()
    label, scheme = STRONG._replace(bottom=0), assessment.scheme
    about = joined([scheme.label, *filter(None, [scheme.description])], ": ")
    sheet.add([ExcelCell(say("column.scheme"), label), ExcelCell(about, PROSE, span=len(WIDTHS) - 1)])
    choice = ExcelCell(term("basis", assessment.basis), entry(CENTRED))
    row = sheet.add(
        [ExcelCell(say("summary.basis"), label), choice, ExcelCell(say("summary.how"), PROSE, span=len(WIDTHS) - 2)]
    )
    sheet.offer(f"B{row}", (term("basis", basis) for basis in Basis))
    return f"{sheet.prefix}$B${row}"


def write_rest(sheet: Worksheet, blocks: Sequence[Block], figures: FigureCells, leading: Sequence[Assessment]) -> None:
    sheet.skip()
    top = sheet.header([*(say(f"column.{name}") for name in _COLUMNS), *(term("factor", each) for each in Factor)])
    for block in blocks:
        sheet.add(_row(sheet, block, figures))
    sheet.colour_ranks(f"H{top + 1}:K{sheet.last_row}")
    by_assessment = {id(block.assessment): block for block in blocks}
    for assessment in leading:
        sheet.heading(explain.title(assessment.statement))
        _ratios(sheet, by_assessment[id(assessment)])
        sheet.skip()
        sheet.paragraph(say("as_exported"), ASIDE)
        said = [
            content.verdict_lines(assessment),
            (say("column.composite"), joined(explain.why_composite(assessment))),
            *content.attention(assessment),
        ]
        for label, text in said:
            sheet.add([ExcelCell(label, STRONG), ExcelCell(text, span=len(WIDTHS) - 1)])


def _ratios(sheet: Worksheet, block: Block) -> None:
    names = [say(f"column.{name}") for name in ("ratio", "rated", "rank", "meaning", "published_band")]
    span = len(WIDTHS) - len(names)
    top = sheet.header([*names, ExcelCell(say("column.source"), span=span)])
    for ratio in content.shown_ratios(block.assessment):
        sheet.add(
            [*_ratio(block, ratio), ExcelCell(source(block.assessment, block.assessment.ratios[ratio]), span=span)]
        )
    sheet.colour_ranks(f"C{top + 1}:C{sheet.last_row}")


def _ratio(block: Block, ratio: Ratio) -> Iterator[ExcelCell]:
    result = block.assessment.ratios[ratio]
    yield ExcelCell(explain.names(block.assessment, ratio), STRONG)
    yield value_cell(block.assessment, ratio, result.value, block.value(ratio))
    yield live(result.rank, RANK, block.rank(ratio))
    yield live(term("rank", result.rank) if result.rank else None, BODY, block.meaning(ratio))
    yield live(band_text(ratio, result.ranked.band) if result.ranked else None, BODY, block.band(ratio))


def _row(sheet: Worksheet, block: Block, figures: FigureCells) -> list[ExcelCell | Field]:
    statement, factors = block.assessment.statement, block.assessment.rating.factors
    return [
        statement.bank,
        ExcelCell(statement.period_end, DAY),
        ExcelCell(statement.months, CENTRED),
        term("scope", statement.scope),
        verdict_cell(sheet.book, block, figures),
        _composite(sheet, block),
        _troubles(sheet, block, figures),
        *(live(found.rank, RANK, block.rank(factor)) for factor, found in factors.items()),
    ]


def _composite(sheet: Worksheet, block: Block) -> ExcelCell:
    rank, quoted = block.rank(block.assessment.scheme.method), sheet.book.quoted
    provisional, final = (
        quoted(names.say(key, rank="{}")).replace("{}", f'"&{rank}&"')
        for key in ("composite.provisional", "composite.label")
    )
    formula = given(rank, f"IF({block.missing}>0,{provisional},{final})", quoted(explain.composite_label(None)))
    return ExcelCell(explain.composite_label(block.assessment.composite), BODY, formula)


def _troubles(sheet: Worksheet, block: Block, figures: FigureCells) -> ExcelCell:
    """What the composite would hide: each ratio at rank 4 or 5, and a loss."""
    assessment, quoted = block.assessment, sheet.book.quoted
    said, parts, weak = [], [], assessment.rating.weak
    for ratio in Ratio:
        name, rank = explain.names(assessment, ratio), block.rank(ratio)
        said += [joined([name, verbatim(f"({weak[ratio]})")])] if ratio in weak else []
        parts.append(f'IF(N({rank})>={WEAK},"{_SEPARATOR}"&{quoted(name)}&" ("&{rank}&")","")')
    loss = loss_condition(block, figures)
    said += [say("summary.loss")] if assessment.made_a_loss else []
    parts.append(f'IF({loss},"{_SEPARATOR}"&{quoted(say("summary.loss"))},"")')
    any_weak = f"MAX({','.join(block.rank(ratio) for ratio in Ratio)})>={WEAK}"
    formula = f'IF(OR({any_weak},{loss}),REPLACE({"&".join(parts)},1,{len(_SEPARATOR)},""),{DASH})'
    return ExcelCell(joined(said, _SEPARATOR) if said else NONE, BODY, formula)
