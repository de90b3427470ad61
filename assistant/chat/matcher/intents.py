"""What a question asks. The first rule that holds decides."""

from __future__ import annotations

from collections.abc import Callable
from enum import StrEnum, auto

from assistant.chat.matcher.question import Question
from assistant.chat.matcher.tokens import Token
from assistant.chat.tools import COMPOSITE
from rbbr_engine import Ratio


class Intent(StrEnum):
    FIGURES = auto()
    WHY = auto()
    FORMULA = auto()
    SOURCE = auto()
    DEFINE = auto()
    OFFICIAL = auto()
    BANDS = auto()
    SCHEMES = auto()
    WEAK = auto()
    STRONG = auto()
    BOTH_SIDES = auto()
    ADVICE = auto()
    WARNINGS = auto()
    CHANGE = auto()
    WHAT_IF = auto()
    WHAT_IT_TAKES = auto()
    COMPARE = auto()
    BEST = auto()
    WORST = auto()
    COUNTS = auto()
    SLIPPED = auto()
    NEAR_EDGE = auto()
    AVERAGE = auto()
    PLACE = auto()
    SEARCH = auto()
    NOT_READ = auto()
    INVESTMENT = auto()
    FORECAST = auto()
    HELP = auto()
    THANKS = auto()
    UNKNOWN = auto()


def _figures(q: Question) -> list[str]:
    return [subject for subject in q.subjects if subject != COMPOSITE]


def _supposes(q: Question) -> bool:
    if not q.amounts or (q.has("need") and not q.has("if")):
        return False
    if q.has("if"):
        return True
    if q.has("why", "past", "banks", "count", "define", "source") or q.periods[1:]:
        return False
    asks_rank = q.has("rank", "judge", "health", "bands") and bool(_figures(q)) and not q.has("above", "below")
    return q.has("up", "down", "to", "times.2", "times.3", "times.0.5") or asks_rank


def _asks_the_way(q: Question) -> bool:
    moves = q.has("up", "down", "better", "worse")
    if q.has("if"):
        return bool(q.rank) or (q.has("need") and not q.has("advice")) or (moves and bool(q.subjects) and not q.periods)
    if q.has("advice", "weak", "warnings") and not q.rank:
        return q.has("better", "worse") and q.has("rank", "need") and not q.has("weak")
    if q.has("need"):
        return bool(moves or q.rank or q.subjects or q.has("rank", "health", "near", "it")) and not q.has("formula", "define")
    return q.has("near") or (bool(q.rank) and q.has("to", "advice") and not q.has("why", "past", "since"))


def _asks_bands(q: Question) -> bool:
    about_ratio = any(isinstance(subject, Ratio) for subject in q.subjects)
    by_rule = about_ratio and bool({"regulation", "ojk"} & set(q.terms))
    return by_rule or (q.has("bands") and not (q.has("need", "near") and not q.has("source", "what", "amount")))


def _asks_change(q: Question) -> bool:
    moved = q.has("change", "up", "down", "better", "worse")
    against_period = bool(q.periods) and q.has("compare", "above", "below") and not q.amounts
    return moved or against_period or bool(q.periods[1:]) or any(each.typed in ("since", "sejak") for each in q.tokens)


def _asks_meaning(q: Question) -> bool:
    if not (q.subjects or q.terms or q.has("it", "rank")):
        return False
    bare = q.has("what") and not (q.has("the", "amount", "it", "this_bank", "rank", "why", "judge", "health") or q.periods or q.banks)
    return (q.has("define") and not q.periods and not q.banks) or (bare and not q.scopes and not q.unknown and all(map(_is_plain, q.tokens)))


def _is_plain(token: Token) -> bool:
    return bool(token.values("subject") or token.values("term")) or token.means("what", "filler", "and", "stop")


def _over_banks(q: Question) -> bool:
    return q.has("banks", "count", "peers") and not (q.unknown and not q.subjects and q.typed("banks") in (["who"], ["siapa"]))


def _explains_term(q: Question) -> bool:
    terms = set(q.terms) - {"scope", "scheme", "sharia", "rural"} if q.subjects or q.has("rank", "health") else set(q.terms)
    return bool(terms) and not _figures(q) and not (q.scopes and not q.has("compare", "what"))


_RULES: tuple[tuple[Intent, Callable[[Question], object]], ...] = (
    (Intent.SEARCH, lambda q: q.has("search") and q.keywords and not q.has("advice", "bands", "schemes", "formula", "if") and not (q.has("source") and q.subjects and not q.unknown) and not q.values("scheme")),
    (Intent.INVESTMENT, lambda q: q.has("invest")),
    (Intent.NOT_READ, lambda q: q.has("narrower") or (q.has("unread") and not _asks_meaning(q) and Ratio.NPL_NET not in q.subjects)),
    (Intent.WHAT_IF, _supposes),
    (Intent.FORECAST, lambda q: q.has("forecast") and not q.has("need", "advice")),
    (Intent.SCHEMES, lambda q: (q.has("schemes") and not q.has("banks", "count", "average") and "ojk" not in q.terms) or q.values("scheme")[1:]),
    (Intent.OFFICIAL, lambda q: not _figures(q) and not q.has("bands", "formula") and (q.has("official") or ("ojk" in q.terms and q.has("rank", "health", "subject.composite", "it", "this_bank") and not q.has("define")))),
    (Intent.AVERAGE, lambda q: q.has("average") and not (q.has("compare", "above", "below", "better", "worse") and (q.banks or q.has("this_bank", "it"))) and not q.has("formula", "why")),
    (Intent.SLIPPED, lambda q: _over_banks(q) and q.has("worse", "down") and not (q.banks or q.has("near", "compare", "peers"))),
    (Intent.NEAR_EDGE, lambda q: _over_banks(q) and q.has("near")),
    (Intent.COUNTS, lambda q: q.has("count") and not q.has("bands") or (_over_banks(q) and q.rank and not q.banks)),
    (Intent.COMPARE, lambda q: q.banks[1:]),
    (Intent.WORST, lambda q: _over_banks(q) and q.has("weak") and not q.banks),
    (Intent.BEST, lambda q: _over_banks(q) and q.has("strong", "highest", "lowest") and not q.banks),
    (Intent.PLACE, lambda q: _over_banks(q) and (q.has("peers") or q.banks) or q.has("average") and q.has("compare", "above", "below")),
    (Intent.COMPARE, lambda q: _over_banks(q) and not q.terms or (q.banks and q.has("compare") and not q.periods)),
    (Intent.BANDS, _asks_bands),
    (Intent.WHAT_IT_TAKES, _asks_the_way),
    (Intent.FORMULA, lambda q: (q.has("formula") and not q.has("source")) or ("basis" in q.terms and _figures(q) and not q.has("source"))),
    (Intent.WARNINGS, lambda q: q.has("warnings") and not _figures(q)),
    (Intent.WHY, lambda q: q.has("why") and "provisional" in q.terms),
    (Intent.DEFINE, lambda q: _asks_meaning(q) or (_explains_term(q) and not q.has("advice", "source"))),
    (Intent.BOTH_SIDES, lambda q: q.has("weak") and q.has("strong")),
    (Intent.ADVICE, lambda q: q.has("advice") or (q.has("better") and q.has("need"))),
    (Intent.WEAK, lambda q: q.has("weak") and not _figures(q) and not q.has("change")),
    (Intent.CHANGE, lambda q: _asks_change(q) and not q.scopes[1:] or (q.has("highest", "lowest") and _figures(q))),
    (Intent.STRONG, lambda q: q.has("strong") and not _figures(q)),
    (Intent.WEAK, lambda q: q.has("lowest") or (q.has("judge") and q.typed("judge")[0] in ("bad", "poor", "jelek", "buruk") and not (q.subjects or q.has("it", "this_bank")))),
    (Intent.SOURCE, lambda q: q.has("source") or ("status" in q.terms)),
    (Intent.WHY, lambda q: q.has("why")),
    (Intent.COMPARE, lambda q: q.has("compare") and not q.subjects[1:] and not q.scopes),
)  # fmt: skip


def stated_intent(question: Question) -> Intent | None:
    """None for a question that only names things, such as "ROA?" or "and last year?"."""
    return next((intent for intent, holds in _RULES if holds(question)), None)
