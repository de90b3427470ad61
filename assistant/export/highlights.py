"""The sentences of a memo's first page: strengths, weaknesses, and what changed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from assistant.export.words import say
from rbbr_engine import Assessment, Item, Ratio, Text, explain, industry_of, limits_of, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.analysis.derived import percent
from rbbr_engine.analysis.limits import Outcome
from rbbr_engine.analysis.review import most_moved, weakest_first
from rbbr_engine.bands import BEST
from rbbr_engine.change import Difference, nearness, split_change
from rbbr_engine.names import listed, rupiah, term
from rbbr_engine.statement import FLOWS
from rbbr_engine.text import joined, number, sentence

_MOST = 3
_SOUND = BEST + 1
_NEAR = Decimal("0.02")
_GROWING = (Item.TOTAL_LOANS, Item.THIRD_PARTY_FUNDS, Item.NET_PROFIT)


def strengths(assessment: Assessment, before: Assessment | None) -> list[Text]:
    """A ratio that is sound beside a fault on the same topic is no strength."""
    told, weak = words.told_by(verdict_of(assessment)), _weak_ratios(assessment, before)
    ranks = assessment.rating.ranks
    sound = [
        each for each in reversed(weakest_first(assessment)) if ranks[each] <= _SOUND and each not in {*told, *weak}
    ]
    sound.sort(key=lambda ratio: (ranks[ratio], ratio not in assessment.scheme.counted))
    return [_standing(assessment, ratio) for ratio in sound[:_MOST]] or [say("memo.no_strength")]


def weaknesses(assessment: Assessment, before: Assessment | None) -> list[Text]:
    verdict = verdict_of(assessment)
    told = words.told_by(verdict)
    said = [
        say("memo.sentence", words=sentence(reason.clause)) for reason in verdict.reasons if not reason.rule.together
    ]
    said += [
        each.text for each in limits_of(assessment) if each.outcome == Outcome.MISSED and each.rule.figure not in told
    ]
    for ratio in [each for each in _weak_ratios(assessment, before) if each not in told][: max(0, _MOST - len(said))]:
        ranked = assessment.ratios[ratio].ranked
        near = [explain.distance_text(ratio, ranked.distance_to_worse)] if ranked and ranked.distance_to_worse else []
        said.append(joined([_standing(assessment, ratio), *near]))
    if missing := assessment.rating.missing:
        said.append(say("memo.missing", names=explain.names(assessment, *missing)))
    return said or [say("memo.no_weakness")]


def _weak_ratios(assessment: Assessment, before: Assessment | None) -> list[Ratio]:
    """Those under rank 2, and those at it that have just lost a rank or are about to."""
    ranks, old = assessment.rating.ranks, before.rating.ranks if before else {}

    def is_slipping(ratio: Ratio) -> bool:
        ranked = assessment.ratios[ratio].ranked
        return old.get(ratio) == BEST or bool(ranked and nearness(ranked, _SOUND + 1) < _NEAR)

    ordered = weakest_first(assessment)
    return [each for each in ordered if ranks[each] > _SOUND or (ranks[each] == _SOUND and is_slipping(each))]


def _standing(assessment: Assessment, ratio: Ratio) -> Text:
    rank = assessment.rating.ranks[ratio]
    said = say(
        "memo.standing",
        name=_name(assessment, ratio),
        value=explain.shown(assessment, ratio),
        rank=rank,
        meaning=term("rank", rank),
    )
    average = next((each.average for each in industry_of(assessment) if each.name == ratio), None)
    return joined([said, *([say("memo.industry", average=percent(average.percent))] if average else [])])


def _name(assessment: Assessment, ratio: Ratio) -> Text:
    name, result = explain.names(assessment, ratio), assessment.ratios[ratio]
    return say("with_unit", name=name, unit=term("scope", result.used.scope)) if result.borrowed else name


def period_before(assessment: Assessment, periods: Sequence[Assessment]) -> Assessment | None:
    """The same day of the year before where there is one, since income is counted from January."""
    end = assessment.statement.period_end
    earlier = [each for each in periods if each.statement.period_end < end and each.rating.values]
    alike = (
        each
        for each in earlier
        if (each.statement.period_end.year, each.statement.period_end.month) == (end.year - 1, end.month)
    )
    return next(alike, earlier[-1] if earlier else None)


def changes(before: Assessment, after: Assessment) -> Iterator[Text]:
    old, new = verdict_of(before), verdict_of(after)
    verdict = say(
        "memo.verdict_same" if words.label(old) == words.label(new) else "memo.verdict_was",
        before=words.label(old),
        after=words.label(new),
    )
    yield joined([verdict, *_growth(before, after)])
    moved = [each for each in most_moved(before, after) if before.rating.values[each] != after.rating.values[each]]
    for ratio in moved[:_MOST]:
        way = "rose" if after.rating.values[ratio] > before.rating.values[ratio] else "fell"
        ends = {"before": explain.ranked_value(before, ratio), "after": explain.ranked_value(after, ratio)}
        yield joined([say(f"memo.{way}", name=_name(after, ratio), **ends), *_cause(before, after, ratio)])


def _growth(before: Assessment, after: Assessment) -> list[Text]:
    old, new = before.statement.values, after.statement.values
    is_alike = before.statement.months == after.statement.months
    items = (each for each in _GROWING if each in old and each in new and (is_alike or each not in FLOWS))
    moves = [_move(explain.names(after, each), Difference(old[each], new[each])) for each in items]
    return [say("memo.sentence", words=sentence(listed(moves)))] if moves else []


def _cause(before: Assessment, after: Assessment, ratio: Ratio) -> list[Text]:
    """How the two sides of its formula moved, if they explain the change that is told."""
    split = split_change(before, after, ratio)
    if not split or split.ratio.change * (after.rating.values[ratio] - before.rating.values[ratio]) <= 0:
        return []
    formula = split.computation.formula
    is_alike = before.statement.months == after.statement.months
    if formula.deducted or formula.numerator[1:] or formula.denominator[1:] or (formula.annualised and not is_alike):
        return []
    if split.numerator.growth is None or split.denominator.growth is None or after.ratios[ratio].borrowed:
        return []
    top, bottom = (explain.names(after, side[0]) for side in (formula.numerator, formula.denominator))
    bottom = say("memo.average", name=bottom) if split.computation.opening is not None else bottom
    return [say("memo.while", top=sentence(_move(top, split.numerator)), bottom=_move(bottom, split.denominator))]


def _move(name: Text, change: Difference) -> Text:
    if change.growth is None:
        return say("memo.went", name=name, before=rupiah(change.before), after=rupiah(change.after))
    return say("memo.grew" if change.growth >= 0 else "memo.shrank", name=name, by=number(abs(change.growth), 1))
