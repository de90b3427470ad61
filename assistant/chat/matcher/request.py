"""A question made whole: what it asks and about what, with whatever it leaves out taken from the one before."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Literal

from assistant.chat.matcher.amounts import suppositions
from assistant.chat.matcher.intents import Intent, stated_intent
from assistant.chat.matcher.question import Question
from assistant.chat.matcher.tokens import Token
from assistant.chat.matcher.topics import keywords_of, wanted_by
from assistant.chat.material import Material
from assistant.chat.report.ranking import Wanted
from assistant.chat.tools import COMPOSITE, Subject, Supposition
from assistant.chat.tools.base import ratios_in, select
from assistant.chat.tools.review import nearest_to_an_edge
from assistant.language.dates import month_end
from rbbr_engine import Assessment, Item, Ratio, RbbrError, Scope
from rbbr_engine.change import Shift
from rbbr_engine.text import rounded

Direction = Literal["better", "worse", "both"]

SMALL_TALK = (Intent.INVESTMENT, Intent.FORECAST, Intent.HELP, Intent.THANKS, Intent.UNKNOWN)
# These mean little without a subject, so they take the last one even with no "it" to point at it.
_NEED_A_SUBJECT = (Intent.WHY, Intent.SOURCE, Intent.FORMULA, Intent.BANDS, Intent.DEFINE, Intent.WHAT_IF)
# A follow-up that names a ratio cannot be asking these again.
_TAKE_NO_SUBJECT = (Intent.WEAK, Intent.STRONG, Intent.BOTH_SIDES, Intent.WARNINGS, Intent.OFFICIAL)
_TAKE_NO_PERIOD = (Intent.DEFINE, Intent.BANDS, Intent.OFFICIAL, Intent.SEARCH)
_COMPARATIVES = ("higher", "lower", "more", "less", "lebih tinggi", "lebih rendah", "lebih besar", "lebih kecil")
_MONTHS_BACK = {
    "last_year": 12,
    "year_before": 12,
    "two_years_ago": 24,
    "three_years_ago": 36,
    "last_quarter": 3,
    "last_month": 1,
}


@dataclass(frozen=True)
class Request:
    intent: Intent
    subjects: tuple[Subject, ...] = ()
    terms: tuple[str, ...] = ()
    banks: tuple[str, ...] = ()
    periods: tuple[str, ...] = ()
    """As "2024" or "2024-06-30"."""
    since: str | None = None
    scopes: tuple[Scope, ...] = ()
    scheme: str | None = None
    rank: int | None = None
    direction: Direction = "both"
    changes: tuple[Supposition, ...] = ()
    loss_rate: Decimal | None = None
    limits: tuple[tuple[str, Decimal], ...] = ()
    how_many: int | None = None
    keywords: str = ""
    of_peers: bool = False
    """It speaks of other banks or the industry."""
    wanted: Wanted = Wanted.ANYTHING
    value: Decimal | None = None
    """That a ratio is asked to reach."""
    last: int | None = None
    """How many of the latest periods."""
    sums_up: bool = False
    """It asks for the highest, the lowest or the average of a series."""


def understand(question: Question, material: Material, last: Request | None) -> Request:
    stated = stated_intent(question)
    intent = _in_a_study(stated, question, material) or stated or _implied_intent(question, last)
    intent = _of_the_only_bank(intent, question, material) or intent
    intent = _of_every_bank(intent, question, material) or intent
    repeats = last is not None and stated is None and intent == last.intent and _is_fragment(question)
    takes_subject = (
        not question.subjects and not (question.terms and intent == Intent.DEFINE) and _points_back(question, intent)
    )
    earlier = last if last and (repeats or takes_subject or question.leans_on_last) else Request(intent)
    same = earlier if repeats else Request(intent)
    banks = tuple(question.banks) or earlier.banks
    if intent == Intent.COMPARE and len(question.banks) == 1:
        banks = (*earlier.banks[:1], *banks)
    request = Request(
        intent,
        subjects=tuple(question.subjects)
        or (earlier.subjects if takes_subject or (repeats and not question.terms) else ()),
        terms=tuple(question.terms) or (() if question.subjects else same.terms),
        banks=banks if intent in (Intent.COMPARE, Intent.SEARCH) else banks[:1],
        scopes=tuple(question.scopes) or earlier.scopes,
        scheme=next(iter(question.values("scheme")), earlier.scheme),
        rank=question.rank or same.rank,
        limits=tuple(question.limits.items()) or same.limits,
        how_many=question.how_many or same.how_many,
        keywords=keywords_of(question) or same.keywords,
        of_peers=(question.has("peers", "banks") and not (intent == Intent.SEARCH and question.has("who")))
        or same.of_peers,
        wanted=same.wanted if repeats else wanted_by(question),
        sums_up=question.has("highest", "lowest", "average", "strong", "weak"),
        last=question.how_many if question.has("history") and not question.rank else None,
    )
    request = _dated(request, question, material, earlier, last)
    if repeats and intent != Intent.WHAT_IF:
        return replace(request, direction=same.direction)
    return _with_particulars(request, question, material, last)


def _with_particulars(request: Request, question: Question, material: Material, last: Request | None) -> Request:
    """What only some intents have: the changes supposed, which end of an order, which way a rank should move."""
    intent, assessment = request.intent, meant(material, request)
    if intent in (Intent.STRESS, Intent.HEADROOM):
        return _with_shock(request, question, last, assessment)
    if intent == Intent.WHAT_IF:
        known = last.changes if last else ()
        changes = (
            suppositions(question.tokens, question.amounts, known, request.subjects, assessment)
            if question.amounts
            else known
        )
        changes = tuple(changes or ())
        is_as_it_is = bool(changes) and all(_is_so(each, assessment) for each in changes)
        if (is_as_it_is or (not changes and question.is_yes_or_no)) and not question.has("if"):
            return replace(request, intent=Intent.FIGURES)
        return replace(request, changes=changes, intent=Intent.STRESS if _needs_stress(changes, assessment) else intent)
    if (
        intent == Intent.WHAT_IT_TAKES
        and assessment
        and question.has("ratio")
        and not request.subjects
        and not request.rank
    ):
        direction: Direction = "better" if question.has("better") else "worse"
        return replace(
            request, subjects=tuple(nearest_to_an_edge(assessment, worse=direction == "worse")), direction=direction
        )
    if intent == Intent.COUNTS and question.has("loss"):
        return replace(request, subjects=(Ratio.ROA,))
    if intent in (Intent.BEST, Intent.WORST) and question.has("highest", "lowest"):
        is_better = _is_better(request, material, rising=question.has("highest"))
        return replace(request, intent=Intent.BEST if is_better else Intent.WORST)
    if intent == Intent.WHAT_IT_TAKES and any(isinstance(each, Ratio) for each in request.subjects):
        # In "how much loss before CAR slips", the loss is only the way there.
        goal = next((each.value for each in question.amounts if each.unit in ("percent", None)), None)
        request = replace(
            request, subjects=tuple(each for each in request.subjects if isinstance(each, Ratio)), value=goal
        )
    if (
        intent in (Intent.IMPROVED, Intent.SLIPPED)
        and question.periods
        and any(each.means("since") for each in _before(question))
    ):
        request = replace(request, periods=())
    if (
        intent == Intent.AVERAGE
        and not material.study
        and not request.of_peers
        and (request.banks or len(material.by_bank) == 1)
    ):
        # One bank's average is over time.
        return replace(
            request, intent=Intent.HISTORY, since=min(request.periods[:-1], default=None), periods=request.periods[-1:]
        )
    return replace(request, direction=_direction(question, request, material))


def _is_so(change: Supposition, assessment: Assessment | None) -> bool:
    """As in "is an ROA of 0.98% healthy?", of a bank that has it."""
    value = assessment.ratios[change.figure].value if assessment and isinstance(change.figure, Ratio) else None
    return value is not None and change.shift == Shift.TO and rounded(value, 2) == change.size


def _needs_stress(changes: tuple[Supposition, ...], assessment: Assessment | None) -> bool:
    """A ratio that is only printed has no amounts to move, and only the stress test takes a share of it."""
    if len(changes) != 1 or assessment is None:
        return False
    [change] = changes
    if change.figure == Item.THIRD_PARTY_FUNDS and change.size < 0:
        return assessment.ratios[Ratio.LDR].used.computed is None
    rises = change.shift != Shift.TO and change.size > (1 if change.shift == Shift.TIMES else 0)
    return rises and change.figure == Item.NON_PERFORMING_LOANS and assessment.ratios[Ratio.NPL].used.computed is None


def _with_shock(request: Request, question: Question, last: Request | None, assessment: Assessment | None) -> Request:
    """A stress that names no change goes on from the one supposed before."""
    named = [at for at, token in enumerate(question.tokens) if token.means("loss_rate")]
    rate = min(question.amounts, key=lambda each: abs(each.place - named[0]), default=None) if named else None
    rest = [each for each in question.amounts if each != rate]
    as_named = suppositions(question.tokens, rest, (), request.subjects, assessment) or ()
    if rest[1:] and any(
        each.figure not in (Ratio.NPL, Item.NON_PERFORMING_LOANS, Item.THIRD_PARTY_FUNDS) for each in as_named
    ):
        return replace(request, intent=Intent.WHAT_IF, changes=tuple(as_named))
    tokens = [
        token if not token.means("subject.car", "subject.capital") else Token("", frozenset())
        for token in question.tokens
    ]
    known = last.changes if last else ()
    changes = suppositions(tokens, rest, known, request.subjects, assessment) if rest else known
    if changes is None:
        return replace(request, intent=Intent.WHAT_IF)
    return replace(request, changes=tuple(changes), loss_rate=rate.value if rate else last.loss_rate if last else None)


def _in_a_study(stated: Intent | None, q: Question, material: Material) -> Intent | None:
    """With no one bank in view, "any downgrades?" asks which banks, though it does not say so."""
    if material.differences and q.has("tested"):
        return Intent.DIFFERENCES
    if stated == Intent.INDUSTRY and material.study and not material.current:
        return Intent.PLACE if q.banks else Intent.AVERAGE
    if not material.study or material.current or q.has("peers", "average"):
        return None
    if q.banks:
        return Intent.PLACE if q.has("order") and stated is None else None
    if stated in (None, Intent.CHANGE, Intent.WEAK) and q.has("any"):
        return Intent.SLIPPED if q.has("worse", "down") else Intent.IMPROVED if q.has("improve") else None
    if stated in (None, Intent.HISTORY) and q.has("highest", "lowest") and not q.has("history"):
        return Intent.BEST
    return Intent.NEAR_EDGE if stated == Intent.WHAT_IT_TAKES and q.has("near") else None


def _of_the_only_bank(intent: Intent, q: Question, material: Material) -> Intent | None:
    """With one bank, "which are at rank 1?" asks about its ratios, and its peers are the industry."""
    if len(material.by_bank) != 1:
        return None
    if intent in (Intent.PLACE, Intent.COMPARE) and q.has("peers"):
        return Intent.INDUSTRY
    of_its_ratios = {Intent.COUNTS: Intent.FIGURES, Intent.BEST: Intent.STRONG, Intent.WORST: Intent.WEAK}
    names_banks = "bank" in str(q.typed("banks") + q.typed("count")) or q.has("peers", "who")
    return None if names_banks else of_its_ratios.get(intent)


def _of_every_bank(intent: Intent, q: Question, material: Material) -> Intent | None:
    """ "Whose CAR fell?" and "are all three under 2%?" are not about the bank in view."""
    if (
        len(material.by_bank) < 2
        or (q.banks and "which one" not in q.typed("all"))
        or not q.subjects
        or not q.has("who", "all", "banks")
    ):
        return None
    if "which one" in q.typed("all") and len(q.banks) == 1:
        return Intent.BEST
    of_values = (
        q.has("up", "down", "change")
        and {*q.typed("up"), *q.typed("down")}.isdisjoint(_COMPARATIVES)
        and not q.has("rank", "better", "worse", "count")
        and not material.study
    )
    if (
        intent in (Intent.CHANGE, Intent.SLIPPED, Intent.IMPROVED, Intent.COMPARE, Intent.BEST, Intent.PLACE)
        and of_values
        and not q.has("highest", "lowest")
    ):
        return Intent.COMPARE_CHANGES
    return Intent.COMPARE if intent == Intent.FIGURES else None


def _is_fragment(question: Question) -> bool:
    """It names things and asks nothing of its own: "ROA?", "and in 2023?", "kalau ROA gimana?"."""
    opens_as_follow_up = bool(question.tokens) and question.tokens[0].means("lead")
    asks = question.has("amount", "what", "judge", "health") or (question.has("rank") and not question.rank)
    return not asks or (opens_as_follow_up and not question.subjects and bool(question.periods or question.banks))


def _implied_intent(question: Question, last: Request | None) -> Intent:
    q = question
    names_something = q.subjects or q.periods or q.banks or q.scopes or q.values("scheme")
    if last and _is_fragment(q) and (repeated := _repeated_intent(q, last)):
        return repeated
    if q.unknown and not q.subjects and not q.has("health", "rank"):
        return Intent.HELP if q.has("help") and not q.has("asking") else Intent.UNKNOWN
    asks_a_number = q.has("unit.percent") or "percentage" in q.typed("filler")
    if asks_a_number and not (q.subjects or q.amounts or q.has("health", "rank", "it")):
        return Intent.UNKNOWN
    if names_something or q.has("health", "rank", "judge") or q.rank:
        return Intent.FIGURES
    if q.has("thanks", "help"):
        return Intent.THANKS if q.has("thanks") else Intent.HELP
    return Intent.FIGURES if q.has("this_bank") or (last and q.has("amount") and q.has("it")) else Intent.UNKNOWN


def _repeated_intent(q: Question, last: Request) -> Intent | None:
    if last.intent == Intent.SEARCH:
        return last.intent if q.leans_on_last and not (q.subjects or q.has("health", "rank")) else None
    if last.intent == Intent.WHAT_IF and (q.amounts or q.subjects):
        return Intent.WHAT_IF if q.amounts else None
    if q.subjects and last.intent in _TAKE_NO_SUBJECT:
        return None
    if (q.periods or q.banks or q.scopes) and last.intent in _TAKE_NO_PERIOD:
        return None
    named = q.subjects or q.periods or q.banks or q.scopes or q.values("scheme") or q.rank
    return last.intent if named and (q.subjects or not q.unknown) else None


def _points_back(question: Question, intent: Intent) -> bool:
    if intent in _TAKE_NO_SUBJECT or question.has("this_bank") or (question.has("health") and not question.has("it")):
        return False
    names_only_where = (
        intent == Intent.FIGURES
        and bool(question.periods or question.banks or question.scopes)
        and not question.has("health", "rank")
    )
    return intent in _NEED_A_SUBJECT or question.leans_on_last or names_only_where


def meant(material: Material, request: Request) -> Assessment | None:
    """The first bank, the last period and the first scope that it names; None if the material lacks them."""
    bank, period = next(iter(request.banks), None), next(reversed(request.periods), None)
    try:
        return select(material, bank, period, next(iter(request.scopes), None))
    except RbbrError:
        return None


def _dated(request: Request, question: Question, material: Material, earlier: Request, last: Request | None) -> Request:
    """With its periods named outright, so that the next follow-up has something to count from."""
    if not question.periods:
        keeps_span = request.intent == earlier.intent
        return replace(request, periods=earlier.periods[-1:], since=earlier.since if keeps_span else None)
    base = meant(material, replace(request, scopes=()))
    if base:
        ends = sorted({each.statement.period_end for each in material.by_bank[base.statement.bank]})
    else:
        ends = [month_end(each.year, each.month) for each in material.study.by_period] if material.study else []
    in_view = base.statement.period_end if base else max(ends, default=date.today())
    spoken = meant(material, replace(request, periods=last.periods[-1:])) if last else None
    calendar = _Calendar(ends, in_view, spoken.statement.period_end if spoken else in_view)
    periods = sorted(set(calendar.periods(question.periods)))
    if request.intent == Intent.HISTORY:
        # Every period up to the latest is shown, whichever is named as the first.
        return replace(request, since=periods[0], periods=(periods[-1],)) if periods[1:] else request
    if request.intent != Intent.CHANGE:
        return replace(request, periods=tuple(periods))
    if periods[1:]:
        return replace(request, since=periods[0], periods=(periods[-1],))
    is_start = question.has("compare", "above", "below") or any(token.means("since") for token in _before(question))
    # "Did it rise last year?" asks about the latest change, as "since last year" does.
    if is_start or (question.periods[0].means("period.last_year") and stated_intent(question)):
        return replace(
            request, since=periods[0], periods=tuple(each for each in earlier.periods[-1:] if each > periods[0])
        )
    return replace(request, periods=tuple(periods))


def _before(question: Question) -> list[Token]:
    place = list(question.tokens).index(question.periods[0])
    return list(question.tokens[max(place - 2, 0) : place])


@dataclass(frozen=True)
class _Calendar:
    ends: list[date]
    in_view: date
    spoken: date
    """What the last answer was about, from which "the year before" counts. "Last year" counts from the view."""

    def periods(self, tokens: list[Token]) -> Iterator[str]:
        years = [token.period.year for token in tokens if token.period and token.period.year]
        has_lone_month = any(token.period and not token.period.year for token in tokens)
        relative = [self._relative(word) for token in tokens for word in token.values("period")]
        if has_lone_month and relative:
            # "Q3 last year" is one period.
            years, relative = [int(relative[0][:4])], []
        yield from relative
        for mention in (token.period for token in tokens if token.period):
            if mention.month:
                yield month_end(mention.year or next(iter(years), self.in_view.year), mention.month).isoformat()
            elif not has_lone_month:
                yield str(mention.year)

    def _relative(self, word: str) -> str:
        if word in ("in_view", "latest"):
            return (max(self.ends, default=self.in_view) if word == "latest" else self.in_view).isoformat()
        if word == "before" and (earlier := [end for end in self.ends if end < self.spoken]):
            return earlier[-1].isoformat()
        start = self.spoken if word in ("year_before", "before") else self.in_view
        year, month = divmod(start.year * 12 + start.month - 1 - _MONTHS_BACK.get(word, 12), 12)
        end = month_end(year, month + 1)
        return end.isoformat() if end in self.ends or end.month != start.month else str(year)


def _is_better(request: Request, material: Material, *, rising: bool) -> bool:
    """Whether a higher or a lower value ranks better. Said of a rank or of an amount, higher is better."""
    scales = (material.scheme.ratios.get(ratio) for ratio in ratios_in(request.subjects))
    scale = next(filter(None, scales), None)
    return rising != scale.lower_is_better if scale else rising


def _direction(question: Question, request: Request, material: Material) -> Direction:
    if question.has("better") != question.has("worse"):
        return "better" if question.has("better") else "worse"
    if question.has("up") == question.has("down"):
        return "both"
    of_value = replace(request, subjects=()) if question.has("rank") or COMPOSITE in request.subjects else request
    return "better" if _is_better(of_value, material, rising=question.has("up")) else "worse"
