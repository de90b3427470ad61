"""What a question takes to be so, held against the figures: a yes or a no, or the correction of a false premise."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from assistant.chat.matcher.intents import Intent
from assistant.chat.matcher.question import Question
from assistant.chat.matcher.request import Request, meant
from assistant.chat.material import Material
from assistant.chat.tools.base import COMPOSITE, history, names_in, select, value_in, with_figure
from assistant.chat.tools.changes import start_of
from assistant.chat.words import say
from rbbr_engine import Assessment, Item, Ratio, RbbrError, Text, explain, industry_of, limits_of, verdict_of
from rbbr_engine.analysis.limits import Outcome
from rbbr_engine.statement import AMOUNTS, FLOWS, Name
from rbbr_engine.text import joined, sentence

_MIDDLING = 3
_EARNINGS = (Item.NET_PROFIT, Item.PROFIT_BEFORE_TAX)
_OF_FACT = (Intent.FIGURES, Intent.WHY, Intent.CHANGE, Intent.HISTORY)


class _Asked(NamedTuple):
    question: Question
    request: Request
    material: Material
    about: Assessment
    names: list[Name]

    @property
    def name(self) -> Name | None:
        """The one figure that it is about. "Profit" names two."""
        return self.names[0] if len(self.names) == 1 else Item.NET_PROFIT if {*self.names} == {*_EARNINGS} else None

    def side(self, first: str, second: str) -> int:
        """1 where it has only the first meaning, and -1 where only the second."""
        return self.question.has(first) - self.question.has(second)


class _Ruling(NamedTuple):
    holds: bool
    correction: Text | None = None


def lead(question: Question, request: Request, material: Material) -> Text | None:
    """Nothing unless the figures settle it. A negation or a choice of two could turn a "yes" around."""
    about = meant(material, request)
    years = [each.period.year or 0 for each in question.periods if each.period]
    # "Was 2008 better than 2009?" looks backwards.
    is_backwards = question.has("compare") and years[1:] and years[0] < years[1]
    spans_periods = is_backwards or request.periods[1:] or (question.has("ever") and not question.limits)
    if (
        about is None
        or question.could_be_turned
        or spans_periods
        or (question.has("banks", "who", "all") and not question.banks)
    ):
        return None
    asked = _Asked(question, request, material, about, names_in(request.subjects, about.scheme))
    try:
        ruling = next(filter(None, (rule(asked) for rule in _RULES)), None)
    except RbbrError:
        return None
    if ruling is None or not question.is_yes_or_no:
        return ruling.correction if ruling and not ruling.holds else None
    return joined(
        [
            say("answer.yes" if ruling.holds else "answer.no"),
            *filter(None, [None if ruling.holds else ruling.correction]),
        ]
    )


def _of_a_direction(asked: _Asked) -> _Ruling | None:
    name, rising, better = asked.name, asked.side("up", "down"), asked.side("better", "worse")
    if asked.request.intent != Intent.CHANGE or not name or not (rising or better) or asked.question.amounts:
        return None
    after = with_figure(asked.material, asked.about, name)
    holders = [each for each in history(asked.material, after) if value_in(each, name) is not None]
    since = asked.request.since and select(
        asked.material, after.statement.bank, asked.request.since, after.statement.scope
    )
    before = since if since and since.statement.period_end < after.statement.period_end else start_of(after, holders)
    old, new = value_in(before, name) if before else None, value_in(after, name)
    if (
        before is None
        or old is None
        or new is None
        or (name in FLOWS and before.statement.months != after.statement.months)
    ):
        return None
    if not rising:
        scale = (
            after.scheme.ratios.get(Ratio.NPL if name == Ratio.NPL_NET else name) if isinstance(name, Ratio) else None
        )
        if not scale and name not in _EARNINGS:
            return None
        rising = -better if scale and scale.lower_is_better else better
    key = "premise.not_up" if rising > 0 else "premise.not_down"
    return _Ruling((new - old) * rising > 0, say(key, name=sentence(explain.names(after, name))))


def _of_a_rival(asked: _Asked) -> _Ruling | None:
    """Is one bank's figure higher than another's?"""
    name, banks = asked.name, asked.question.banks
    side = asked.side("above", "below") or asked.side("up", "down")
    if asked.request.intent != Intent.COMPARE or len(banks) != 2 or not name or not side:
        return None
    when = asked.about.statement.period_end.isoformat()
    first, second = (value_in(select(asked.material, bank, when, None), name) for bank in banks)
    return None if first is None or second is None else _Ruling((first - second) * side > 0)


def _of_a_line(asked: _Asked) -> _Ruling | None:
    name, side = asked.name, asked.side("above", "below")
    value = value_in(asked.about, name) if name else None
    if asked.request.intent == Intent.INDUSTRY:
        gaps = [each.difference for each in industry_of(asked.about) if each.name == name and each.difference]
        side = side or asked.side("up", "down")
        return _Ruling(gaps[0] * side > 0) if gaps and side else None
    line = asked.question.limits.get("above" if side > 0 else "below")
    if (
        value is None
        or line is None
        or not side
        or name in AMOUNTS
        or asked.question.amounts[1:]
        or asked.request.intent not in (*_OF_FACT, Intent.LIMITS)
    ):
        return None
    among = history(asked.material, asked.about) if asked.question.has("ever") else [asked.about]
    if asked.request.intent == Intent.HISTORY and not asked.question.has("ever"):
        return None
    return _Ruling(any((each - line) * side > 0 for one in among if name and (each := value_in(one, name)) is not None))


def _of_a_limit(asked: _Asked) -> _Ruling | None:
    q = asked.question
    side = 1 if q.has("meet") else -1 if q.has("miss") else asked.side("above", "below") if q.has("minimum") else 0
    own = (each for each in limits_of(asked.about) if not asked.names or each.rule.figure in asked.names)
    outcomes = {each.outcome for each in own} if asked.request.intent == Intent.LIMITS and side else set()
    # That none is missed says little while others were not found.
    is_known = Outcome.MISSED in outcomes or outcomes == {Outcome.MET} or (asked.name and Outcome.MET in outcomes)
    return _Ruling((Outcome.MISSED in outcomes) == (side < 0)) if is_known else None


def _of_a_loss(asked: _Asked) -> _Ruling | None:
    q, side = asked.question, asked.side("profitable", "loss")
    if asked.name != Item.NET_PROFIT or not side or asked.request.intent not in _OF_FACT or q.has("up", "down"):
        return None
    profit = value_in(with_figure(asked.material, asked.about, Item.NET_PROFIT), Item.NET_PROFIT)
    if not profit or (side > 0 and not q.is_yes_or_no and not q.has("why")):
        return None
    return _Ruling(profit * side > 0, say("premise.profit" if profit > 0 else "premise.loss"))


def _of_a_rank(asked: _Asked) -> _Ruling | None:
    q, name = asked.question, asked.name
    is_overall = not asked.request.subjects or asked.request.subjects == (COMPOSITE,)
    rank = verdict_of(asked.about).named_rank if is_overall else None
    rank = asked.about.ratios[name].rank if isinstance(name, Ratio) else rank
    if rank is None or asked.request.intent not in (Intent.FIGURES, Intent.WHY):
        return None
    if q.rank:
        composite = asked.about.composite if is_overall else None
        holds = q.rank in (rank, composite and composite.rank)
        key = "premise.not_pk" if is_overall else "premise.not_rank"
        return _Ruling(holds, say(key, rank=q.rank, name=explain.names(asked.about, *asked.names)))
    side = asked.side("good", "bad")
    return _Ruling((_MIDDLING - rank) * side > 0) if side and rank != _MIDDLING else None


_RULES: tuple[Callable[[_Asked], _Ruling | None], ...] = (
    _of_a_loss,
    _of_a_rival,
    _of_a_line,
    _of_a_limit,
    _of_a_direction,
    _of_a_rank,
)
