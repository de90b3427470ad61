"""Arithmetic over figures that stand in facts."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, NamedTuple

from pydantic import Field

from assistant.chat.agent.facts import Fact, Facts
from assistant.chat.tools import Finding
from assistant.chat.words import say
from assistant.language.units import unit_named
from rbbr_engine import Language, Text, explain
from rbbr_engine.figure import Frozen
from rbbr_engine.names import rupiah
from rbbr_engine.text import joined, number, verbatim

_FIGURE = re.compile(
    r"(?P<sign>-)?(?:Rp ?(?P<amount>\d(?:[\d.,]*\d)?)(?: (?P<unit>[a-z]+))?|(?<![\d.,])(?P<share>\d(?:[\d.,]*\d)?)%)"
)


class _Stated(NamedTuple):
    text: str
    value: Decimal
    is_amount: bool


class Operand(Frozen):
    fact: str
    figure: str


class Calculate(Frozen):
    operation: Literal["sum", "mean", "difference", "ratio"]
    operands: list[Operand] = Field(min_length=2, max_length=12)

    def fact(self, facts: Facts) -> Fact | None:
        """None unless each operand stands in its fact as it is given, and all are of one kind."""
        sources = [facts.by_id.get(each.fact.strip("[] ").upper()) for each in self.operands]
        stated = [
            next((found for found in _figures(source, facts.language) if found.text == each.figure.strip()), None)
            for source, each in zip(sources, self.operands, strict=True)
        ]
        known = [each for each in stated if each]
        if len(known) < len(stated) or len({each.is_amount for each in known}) > 1:
            return None
        if (result := self._result(known)) is None:
            return None
        sign = {"difference": " − ", "ratio": " / "}.get(self.operation, " + ")
        working = sign.join(each.text for each in known)
        working = f"({working}) / {len(known)}" if self.operation == "mean" else working
        text = say("calculated", working=working, result=result).of(facts.language)
        return Fact(text, Finding(), needs=tuple(filter(None, sources)))

    def _result(self, figures: list[_Stated]) -> Text | None:
        first, *rest = values = [each.value for each in figures]
        if self.operation == "ratio":
            return (
                say("premise.percent", percent=number(100 * first / rest[0], 2)) if rest[0] and not rest[1:] else None
            )
        total = first - sum(rest) if self.operation == "difference" else sum(values, Decimal(0))
        total /= len(values) if self.operation == "mean" else 1
        if figures[0].is_amount:
            return rupiah(total)
        if self.operation == "difference":
            return joined([verbatim("-" * (total < 0)), explain.points(total)], "")
        return say("premise.percent", percent=number(total, 2))


def _figures(fact: Fact | None, language: Language) -> Iterator[_Stated]:
    """Those that code wrote. A quotation's numbers follow the report's own habits, and its amounts lack their unit."""
    for found in _FIGURE.finditer(re.sub(r"“[^”]*”", "", fact.text) if fact else ""):
        digits, unit = found["amount"] or found["share"], unit_named(found["unit"] or "")
        digits = digits.replace(".", "").replace(",", ".") if language == Language.ID else digits.replace(",", "")
        if re.fullmatch(r"\d+(?:\.\d+)?", digits):
            value = Decimal(f"{found['sign'] or ''}{digits}") * 10 ** (unit.power if unit else 0)
            text = found[0] if unit or not found["unit"] else found[0].removesuffix(f" {found['unit']}")
            yield _Stated(text, value, bool(found["amount"]))
