"""The period and scope that the user chose, and what an export then holds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from assistant.export.words import say
from assistant.language.dates import find_mentions
from rbbr_engine import Assessment, RbbrError, Scope, headline_assessments
from rbbr_engine.names import day, listed, term

_MOST_LISTED = 12


@dataclass(frozen=True)
class Choice:
    """With neither, each bank's latest rating leads and every other one follows."""

    period: str | date | None = None
    """A year, a quarter or a date. A year means its last period."""
    scope: Scope | None = None

    def matching(self, assessments: Sequence[Assessment]) -> list[Assessment]:
        """Raises, naming what there is, if nothing matches."""
        end = self.end(assessments)
        dated = [each for each in assessments if end in (None, each.statement.period_end)]
        found = [each for each in dated if self.scope in (None, each.statement.scope)]
        if dated and not found and self.scope:
            other = term("scope", dated[0].statement.scope)
            raise RbbrError(say("error.no_scope", scope=term("scope", self.scope), other=other))
        return found

    def end(self, assessments: Sequence[Assessment]) -> date | None:
        if self.period is None:
            return None
        asked = next(iter(find_mentions(str(self.period))), None)
        ends = sorted({each.statement.period_end for each in assessments}, reverse=True)
        for end in ends if asked else ():
            if asked and end.year == asked.year and asked.month in (None, end.month):
                return end
        raise RbbrError(say("error.no_period", period=str(self.period), periods=listed(map(day, ends[:_MOST_LISTED]))))

    def with_history(self, assessments: Sequence[Assessment]) -> tuple[list[Assessment], list[Assessment]]:
        """Each bank's leading assessment; and those together with the periods before them."""
        leading = headline_assessments(self.matching(assessments))
        if self == Choice():
            return leading, list(assessments)
        ends = {each.statement.bank: each.statement.period_end for each in leading}
        scoped = (each for each in assessments if self.scope in (None, each.statement.scope))
        return leading, [
            each for each in scoped if each.statement.period_end <= ends.get(each.statement.bank, date.min)
        ]
