"""What a question asks. The first rule that holds decides."""

from __future__ import annotations

from collections.abc import Callable
from enum import StrEnum, auto

from assistant.chat.matcher.question import Question
from assistant.chat.matcher.tokens import TOPIC, Token
from assistant.chat.matcher.topics import beside_a_subject
from assistant.chat.report.terms import lexicon, terms_in
from assistant.chat.tools import COMPOSITE
from assistant.chat.tools.supposing import SCALES
from rbbr_engine import Factor, Indicator, Item, Ratio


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
    HISTORY = auto()
    WHAT_IF = auto()
    STRESS = auto()
    HEADROOM = auto()
    LIMITS = auto()
    INDUSTRY = auto()
    WHAT_IT_TAKES = auto()
    COMPARE = auto()
    COMPARE_CHANGES = auto()
    BEST = auto()
    WORST = auto()
    COUNTS = auto()
    SLIPPED = auto()
    IMPROVED = auto()
    AUDIT = auto()
    NEAR_EDGE = auto()
    AVERAGE = auto()
    PLACE = auto()
    SEARCH = auto()
    SUMMARY = auto()
    RECOMPUTED = auto()
    DIFFERENCES = auto()
    INVESTMENT = auto()
    FORECAST = auto()
    HELP = auto()
    THANKS = auto()
    UNKNOWN = auto()


def _figures(q: Question) -> list[str]:
    return [subject for subject in q.subjects if subject != COMPOSITE]


def _supposes(q: Question) -> bool:
    is_a_sum = any(each.unit in SCALES for each in q.amounts) and not q.rank
    if not q.amounts or (((q.has("need") and not is_a_sum) or _asks_the_room(q) or q.has("ever")) and not q.has("if")):
        return False
    if q.has("if"):
        return True
    if q.has("why", "past", "banks", "count", "define") or q.periods[1:] or (q.has("source") and not q.has("to")):
        return False
    asks_rank = q.has("rank", "judge", "health", "bands") and bool(_figures(q)) and not q.has("above", "below")
    return q.has("up", "down", "to", "times.2", "times.3", "times.0.5") or asks_rank


def _asks_the_room(q: Question) -> bool:
    """How much of something it takes to reach a value."""
    return q.has("amount") and q.has("can") and bool(q.limits) and bool(_figures(q))


def _asks_the_way(q: Question) -> bool:
    if _asks_the_room(q) and not q.has("if"):
        return True
    if (q.has("minimum") or Indicator.MINIMUM_CAR in q.subjects) and not q.rank and not q.has("rank", "better"):
        return False
    if q.has("why") and q.has("up", "down") and not (q.rank or q.has("rank", "amount", "if")):
        return False
    moves = q.has("up", "down", "better", "worse")
    if q.has("if"):
        return bool(q.rank) or (q.has("need") and not q.has("advice")) or (moves and bool(q.subjects) and not q.periods)
    if q.has("advice", "weak", "warnings") and not q.rank:
        return q.has("better", "worse") and q.has("rank", "need") and not q.has("weak")
    if q.has("need"):
        return bool(moves or q.rank or q.subjects or q.has("rank", "health", "near", "it")) and not q.has(
            "formula", "define"
        )
    asks_how_much = q.has("amount") and q.has("can") and q.has("better", "worse")
    return (
        q.has("near") or asks_how_much or (bool(q.rank) and q.has("to", "advice") and not q.has("why", "past", "since"))
    )


def _asks_bands(q: Question) -> bool:
    if (q.has("warnings") and not _figures(q)) or (q.is_yes_or_no and q.limits):
        return False
    about_ratio = any(isinstance(subject, Ratio) or subject == Indicator.MINIMUM_CAR for subject in q.subjects)
    by_rule = about_ratio and bool({"regulation", "ojk"} & set(q.terms))
    return by_rule or (q.has("bands") and not (q.has("need", "near") and not q.has("source", "what", "amount")))


def _asks_change(q: Question) -> bool:
    # In "why is it PK-1 when BOPO is rank 5", "when" asks for no time.
    over_time = q.has("history") and not (q.has("why") and q.typed("history") == ["when"])
    moved = over_time or q.has("change", "up", "down", "better", "worse")
    against_period = bool(q.periods) and q.has("compare", "above", "below") and not q.amounts
    return moved or against_period or bool(q.periods[1:]) or any(each.typed in ("since", "sejak") for each in q.tokens)


def _asks_meaning(q: Question) -> bool:
    if not (q.subjects or q.terms or q.has("it", "rank")):
        return False
    bare = q.has("what") and not (
        q.has("the", "amount", "it", "this_bank", "rank", "why", "judge", "health") or q.periods or q.banks
    )
    return (q.has("define") and not q.periods and not q.banks) or (
        bare and not q.scopes and not q.unknown and all(map(_is_plain, q.tokens))
    )


def _is_plain(token: Token) -> bool:
    return bool(token.values("subject") or token.values("term")) or token.means("what", "filler", "and", "stop")


def _over_banks(q: Question) -> bool:
    asks_for_a_person = q.typed("banks") in (["who"], ["siapa"]) and (q.has("bands") or (q.unknown and not q.subjects))
    asks_for_ratios = (
        q.has("ratio") and not q.subjects and all(each.startswith("which of") for each in q.typed("banks"))
    )
    return q.has("banks", "count", "peers") and not asks_for_a_person and not (asks_for_ratios and q.has("banks"))


def _explains_term(q: Question) -> bool:
    terms = (
        set(q.terms) - {"scope", "scheme", "sharia", "rural"}
        if q.subjects or q.has("rank", "health", "weak", "strong")
        else set(q.terms)
    )
    return (
        bool(terms)
        and not _rates_by_the_method(q)
        and not _figures(q)
        and not (q.scopes and not q.has("compare", "what"))
    )


def _searches(q: Question) -> bool:
    asks_the_engine = q.has("advice", "bands", "schemes", "formula", "if", "audit") or bool(q.values("scheme"))
    is_supposed = q.amounts and q.has("to", "up", "down") and q.tokens[0].typed == "say"
    asks_the_engine = asks_the_engine or (q.has("why") and q.has("health", "rank"))
    asks_a_page = q.has("source") and q.subjects and not q.unknown
    has_matter = q.unknown or q.subjects or q.terms or q.has(TOPIC, "forecast", "limits")
    return q.has("search") and bool(has_matter) and not (asks_the_engine or is_supposed or asks_a_page)


def _asks_of_a_topic(q: Question) -> bool:
    """Not "as a shareholder, should I worry?", where the topic only says who asks."""
    places = [at for at, token in enumerate(q.tokens) if token.means(TOPIC) and not token.means("forecast")]
    if (
        q.has("who")
        and q.unknown
        and not (q.subjects or q.has("health", "rank", "bands", "strong", "weak", "better", "worse"))
    ):
        return True
    if not places or (q.has("write_off") and _supposes(q)) or (q.terms and _asks_meaning(q)):
        return False
    if q.has("which_period") and q.has("highest", "lowest", "strong", "weak") and _figures(q):
        return False
    if q.has("who") or any(beside_a_subject(q.tokens, at) for at in places):
        return True
    of_the_rating = q.has(
        "weak", "advice", "warnings", "bands", "schemes", "official", "stress", "bear", "summary", "good"
    )
    names_a_ratio = any(isinstance(each, Ratio) or each == COMPOSITE for each in q.subjects)
    who_asks = all(lexicon().askers.issuperset(terms_in(q.tokens[at].typed)[-1:]) for at in places)
    return not ((of_the_rating and who_asks) or names_a_ratio or q.rank or _supposes(q))


def _asks_to_invest(q: Question) -> bool:
    """How many shares there are is a fact. Whether they are a good idea is not."""
    tokens = [each for each in q.tokens if each.means("invest")]
    is_a_fact = all(each.means(TOPIC) for each in tokens)
    return bool(tokens) and (not is_a_fact or q.has("judge", "advice", "forecast"))


def _rates_by_the_method(q: Question) -> bool:
    """ "How sound was the bank in 2009 by the RGEC method?" asks for the rating, and not for the method."""
    of_a_bank = q.banks or q.periods or q.has("this_bank", "health", "subject.composite")
    return {*q.terms} in ({"rbbr"}, {"rbbr", "method"}) and bool(of_a_bank) and not q.has("define", "formula")


def _asks_schemes(q: Question) -> bool:
    by_word = q.has("schemes") or ("scheme" in q.terms and q.has("change", "compare"))
    return (by_word and not q.has("count", "average") and "ojk" not in q.terms) or bool(q.values("scheme")[1:])


def _asks_if_official(q: Question) -> bool:
    of_ojk = (
        "ojk" in q.terms and q.has("rank", "health", "subject.composite", "it", "this_bank") and not q.has("define")
    )
    return not _figures(q) and not q.has("bands", "formula") and (q.has("official") or of_ojk)


def _asks_average(q: Question) -> bool:
    places_a_bank = q.has("compare", "above", "below", "better", "worse") and (q.banks or q.has("this_bank", "it"))
    is_a_mean = "mean" in q.typed("define") and bool(q.periods[1:])
    return (q.has("average") or is_a_mean) and not places_a_bank and not q.has("formula", "why")


def _asks_who_moved(q: Question) -> bool:
    return q.has("banks", "count") and not (q.banks or q.limits or q.has("near", "compare", "peers"))


def _asks_counts(q: Question) -> bool:
    picks_banks = _over_banks(q) and not q.banks and bool(q.rank or q.limits)
    return (q.has("count") and not q.has("bands")) or picks_banks


def _asks_place(q: Question) -> bool:
    against_average = q.has("average") and q.has("compare", "above", "below", "better", "worse")
    return (_over_banks(q) and bool(q.has("peers") or q.banks)) or against_average


def _asks_advice(q: Question) -> bool:
    return (
        q.has("advice")
        or (q.has("better") and q.has("need"))
        or (q.has("improve") and q.has("how") and not q.has("past"))
    )


def _asks_history(q: Question) -> bool:
    if (q.has("highest", "lowest", "ever") and _figures(q)) or (q.periods[2:] and not q.has("why")):
        return True
    return q.has("history") and not q.has("why", "compare")


def _asks_the_lowest(q: Question) -> bool:
    return q.has("lowest") or (q.has("bad") and not (q.subjects or q.has("it", "this_bank")))


def _of_bad_loans(q: Question) -> bool:
    return Item.NON_PERFORMING_LOANS in q.subjects or Ratio.NPL in q.subjects


def _of_capital(q: Question) -> bool:
    return not {Ratio.CAR, Factor.CAPITAL, Item.TOTAL_CAPITAL, Indicator.MINIMUM_CAR}.isdisjoint(q.subjects)


def _asks_headroom(q: Question) -> bool:
    """How many more bad loans the bank can take, and not how far NPL is from its next band."""
    to_a_minimum = q.has("bear") or (q.has("need") and (_of_capital(q) or q.has("limits", "minimum")))
    return (
        _of_bad_loans(q) and to_a_minimum and not q.rank and not q.has("rank") and (not q.amounts or q.has("loss_rate"))
    )


def _asks_stress(q: Question) -> bool:
    """A supposed rise in bad loans reaches capital only in a stress test."""
    # "What happens to CAR if…" supposes twice, and the last "if" opens what is supposed.
    opening = max((at for at, token in enumerate(q.tokens) if token.means("if") and q.tokens[at + 1 :]), default=0)
    supposed = Question(q.tokens[opening:], q.language)
    of_bad_loans = supposed.subjects[:1] in ([Item.NON_PERFORMING_LOANS], [Ratio.NPL])
    reaches_capital = of_bad_loans and _of_capital(q) and len(q.amounts) == 1 and _supposes(q)
    return q.has("stress", "loss_rate") or reaches_capital


def _asks_limits(q: Question) -> bool:
    of_a_minimum = q.has("minimum") and q.has("above", "below", "meet", "near") and bool(_figures(q))
    return (q.has("limits") or of_a_minimum or (q.has("meet") and q.has("bands", "term.regulation"))) and not q.has(
        "define", "banks"
    )


_RULES: tuple[tuple[Intent, Callable[[Question], object]], ...] = (
    (Intent.SEARCH, _searches),
    (Intent.INVESTMENT, _asks_to_invest),
    (Intent.AUDIT, lambda q: q.has("audit")),
    (Intent.SEARCH, _asks_of_a_topic),
    (Intent.RECOMPUTED, lambda q: q.has("recompute") and not q.has("define") and not _figures(q)),
    (Intent.HEADROOM, _asks_headroom),
    (Intent.STRESS, _asks_stress),
    (Intent.WHAT_IF, _supposes),
    (Intent.INDUSTRY, lambda q: q.has("industry") and not q.has("count", "banks")),
    (Intent.LIMITS, _asks_limits),
    (Intent.FORECAST, lambda q: q.has("forecast") and not q.has("need", "advice")),
    (Intent.HISTORY, lambda q: q.has("which_period") and bool(_figures(q)) and not (q.has("banks") or q.banks[1:])),
    (Intent.SCHEMES, _asks_schemes),
    (Intent.OFFICIAL, _asks_if_official),
    (Intent.AVERAGE, _asks_average),
    (Intent.SLIPPED, lambda q: _asks_who_moved(q) and q.has("worse", "down")),
    (Intent.IMPROVED, lambda q: _asks_who_moved(q) and q.has("improve")),
    (Intent.NEAR_EDGE, lambda q: _over_banks(q) and q.has("near")),
    (Intent.COUNTS, _asks_counts),
    (Intent.COMPARE, lambda q: q.banks[1:]),
    (Intent.WORST, lambda q: _over_banks(q) and q.has("weak") and not q.banks),
    (Intent.BEST, lambda q: _over_banks(q) and q.has("strong", "highest", "lowest") and not q.banks),
    (Intent.PLACE, _asks_place),
    (Intent.COMPARE, lambda q: (_over_banks(q) and not q.terms) or (q.banks and q.has("compare") and not q.periods)),
    (Intent.BANDS, _asks_bands),
    (Intent.WHAT_IT_TAKES, _asks_the_way),
    (
        Intent.FORMULA,
        lambda q: (
            (q.has("formula") or ("basis" in q.terms and any(isinstance(each, Ratio) for each in q.subjects)))
            and not q.has("source")
        ),
    ),
    (Intent.WARNINGS, lambda q: q.has("warnings") and not _figures(q)),
    (Intent.WHY, lambda q: q.has("why") and "provisional" in q.terms),
    (Intent.DEFINE, lambda q: _asks_meaning(q) or (_explains_term(q) and not q.has("advice", "source"))),
    (Intent.BOTH_SIDES, lambda q: q.has("weak") and q.has("strong")),
    (Intent.ADVICE, _asks_advice),
    (Intent.SUMMARY, lambda q: q.has("summary") and not _figures(q) and not q.has("change", "weak", "strong")),
    (Intent.HISTORY, _asks_history),
    (Intent.WEAK, lambda q: q.has("weak") and not _figures(q) and not q.has("change")),
    (Intent.CHANGE, lambda q: _asks_change(q) and not q.scopes[1:]),
    (Intent.STRONG, lambda q: (q.has("strong") or (q.has("highest") and not q.unknown)) and not _figures(q)),
    (Intent.WEAK, _asks_the_lowest),
    (Intent.SOURCE, lambda q: (q.has("source") and (q.subjects or not q.unknown)) or "status" in q.terms),
    (Intent.WHY, lambda q: q.has("why")),
    (Intent.COMPARE, lambda q: q.has("compare") and not q.subjects[1:] and not q.scopes),
)


def stated_intent(question: Question) -> Intent | None:
    """None for a question that only names things, such as "ROA?" or "and last year?"."""
    return next((intent for intent, holds in _RULES if holds(question)), None)
