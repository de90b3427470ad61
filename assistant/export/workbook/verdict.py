"""The verdict as a formula, so that it follows a figure that is changed in the workbook."""

from __future__ import annotations

from collections.abc import Iterator

from assistant.export.excel import STRONG, Book, ExcelCell
from assistant.export.workbook.figures import FigureCells
from assistant.export.workbook.rating import Block
from rbbr_engine import Item, Ratio, limits_of, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.analysis.found import say, scopes_of
from rbbr_engine.analysis.limits import Outcome, rules_for
from rbbr_engine.analysis.verdict import ESSENTIAL, Ceiling, ceilings
from rbbr_engine.bands import Interval
from rbbr_engine.statement import Name


def loss_condition(block: Block, figures: FigureCells) -> str:
    cells = figures.of(block.assessment.statement)
    profits = [cells[item] for item in (Item.PROFIT_BEFORE_TAX, Item.NET_PROFIT) if item in cells]
    return f"MIN({','.join([*profits, block.value(Ratio.ROA), block.value(Ratio.ROE)])})<0"


def verdict_cell(book: Book, block: Block, figures: FigureCells) -> ExcelCell:
    faults = _Faults(block, figures)
    capped = [f"IF({faults.of(rule)},{rule.ceiling},0)" for rule in ceilings()]
    rank = f"MAX(N({block.rank(block.assessment.scheme.method)}),{','.join(capped)})"
    incomplete = book.quoted(say("verdict.incomplete", rank="{}")).partition("{}")[2]
    is_whole = f"COUNT({','.join(map(block.value, ESSENTIAL))})={len(ESSENTIAL)}"
    label = f'"PK-"&{rank}&IF({is_whole},"","{incomplete})'
    formula = f"IF({rank}=0,{book.quoted(say('verdict.none'))},{label})"
    return ExcelCell(words.label(verdict_of(block.assessment)), STRONG, formula)


class _Faults:
    def __init__(self, block: Block, figures: FigureCells) -> None:
        self._block, self._figures, self._assessment = block, figures, block.assessment

    def of(self, rule: Ceiling) -> str:
        if rule.together:
            each = (_any([self.of(other) for other in ceilings() if other.kind == kind]) for kind in rule.together)
            return f"AND({','.join(each)})"
        if rule.limits:
            return _any(list(self._missed(rule.limits)))
        if not (rule.when and rule.figure):
            return loss_condition(self._block, self._figures)
        cell = self._cell(rule.figure)
        instead = _holds(self._cell(rule.or_else), rule.when) if rule.or_else else "FALSE"
        return f"IF(ISNUMBER({cell}),{_holds(cell, rule.when)},{instead})" if cell else instead

    def _missed(self, names: tuple[str, ...]) -> Iterator[str]:
        """A limit whose figure has no cell stays as it was when the workbook was made."""
        missed = [each.rule for each in limits_of(self._assessment) if each.outcome == Outcome.MISSED]
        for rule in rules_for(self._assessment.statement):
            if rule.name in names and not rule.doubt:
                cell, against = self._cell(rule.figure), self._cell(rule.against) if rule.against else None
                if cell is None:
                    yield str(rule in missed).upper()
                elif against or not rule.against:
                    test = f"<{against or rule.at_least}" if rule.at_most is None else f">{rule.at_most}"
                    yield f"AND(ISNUMBER({cell}),{cell}{test})"

    def _cell(self, name: Name) -> str | None:
        if isinstance(name, Ratio):
            return self._block.value(name)
        known = (books.statement for books in scopes_of(self._assessment) if name in books.statement.values)
        return self._figures.of(next(known, self._assessment.statement)).get(name)


def _any(conditions: list[str]) -> str:
    return f"OR({','.join(conditions)})" if conditions else "FALSE"


def _holds(cell: str | None, when: Interval) -> str:
    ends = ((when.lower, ">"), (when.upper, "<"))
    tests = [f"{cell}{sign}{'=' * end.included}{end.value}" for end, sign in ends if end]
    return f"AND(ISNUMBER({cell}),{','.join(tests)})" if cell else "FALSE"
