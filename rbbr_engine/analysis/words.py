"""The verdict and a stress in sentences. The terminal, the page, the chat and the report all tell them from here."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from rbbr_engine import explain
from rbbr_engine.analysis.found import called, say
from rbbr_engine.analysis.stress import Headroom, Stress, headroom
from rbbr_engine.analysis.verdict import ReasonKind, Verdict, verdict_of
from rbbr_engine.assessment import Assessment
from rbbr_engine.bands import WORST
from rbbr_engine.errors import RbbrError
from rbbr_engine.names import listed, term
from rbbr_engine.names import say as core_say
from rbbr_engine.scheme import RURAL, scheme_names
from rbbr_engine.statement import Indicator, Item, Name, Ratio
from rbbr_engine.text import Text, joined

TOLD_BY_TOPIC: dict[str, tuple[Name, ...]] = {
    "bad_loans": (Ratio.NPL, Ratio.NPL_NET),
    "loss": (Ratio.ROA, Ratio.ROE, Ratio.BOPO),
    "capital": (Ratio.CAR, Indicator.TIER1_RATIO, Indicator.CET1_RATIO, Indicator.CET1_FOR_BUFFER),
    "equity": (Item.TOTAL_EQUITY,),
    "lending_limit": (Indicator.LENDING_LIMIT_BREACH, Indicator.LENDING_LIMIT_EXCESS),
    "open_position": (Indicator.NET_OPEN_POSITION,),
}
"""The figures that show the same fault as a reason on that topic."""


def told_by(verdict: Verdict) -> set[Name]:
    return {name for reason in verdict.reasons for name in TOLD_BY_TOPIC.get(reason.rule.topic, ())}


def label(verdict: Verdict) -> Text:
    """PK-2, PK-2 (incomplete), or No verdict."""
    if verdict.rank is None:
        return say("verdict.none")
    return say("verdict.rank" if verdict.complete else "verdict.incomplete", rank=verdict.rank)


def named(verdict: Verdict) -> Text:
    """PK-5, unhealthy."""
    return joined([label(verdict), *([term("rank", verdict.named_rank)] if verdict.named_rank else [])], ", ")


def _faults(verdict: Verdict) -> list[Text]:
    return [reason.clause for reason in verdict.reasons if reason.kind != ReasonKind.FAILING]


def _weaknesses(assessment: Assessment, verdict: Verdict) -> list[Text]:
    told, weak = told_by(verdict), assessment.rating.weak.items()
    return [
        core_say("headline.weak", name=called(assessment, ratio), rank=rank)
        for ratio, rank in weak
        if ratio not in told
    ]


def brief(assessment: Assessment, verdict: Verdict | None = None) -> Text:
    """The verdict and what is wrong, in one line."""
    verdict = verdict or verdict_of(assessment)
    if faults := _faults(verdict):
        return say("verdict.because", verdict=named(verdict), faults=listed(faults))
    weak = _weaknesses(assessment, verdict)
    return core_say("headline.but", composite=named(verdict), troubles=listed(weak)) if weak else named(verdict)


def why(assessment: Assessment, verdict: Verdict | None = None) -> Text:
    """Its reasons, in a sentence or two."""
    verdict, composite = verdict or verdict_of(assessment), assessment.composite
    faults, weak = _faults(verdict), _weaknesses(assessment, verdict)
    if verdict.rank is None:
        said = explain.why_composite(assessment)
    elif not faults:
        said = [say("why.composite")]
    elif composite and composite.rank > verdict.reasons[0].ceiling:
        said = [say("why.composite_is_worse", faults=listed(faults))]
    else:
        said = [say("why.worst" if verdict.rank == WORST else "why.ceiling", rank=verdict.rank, faults=listed(faults))]
    said += [say("why.weak", troubles=listed(weak))] if weak else []
    if verdict.missing:
        said.append(say("why.incomplete", names=listed(called(assessment, ratio) for ratio in verdict.missing)))
    return joined(said)


def beside(assessment: Assessment) -> Iterator[Text]:
    """The studies' composite, named as such, and for a rural bank the result under its own scheme."""
    name = assessment.scheme.name
    key = "beside.rural" if name == RURAL else "beside.composite" if name in scheme_names() else "beside.own"
    yield say(key, composite=explain.composite_label(assessment.composite), scheme=name)
    if rural := assessment.under_rural_scheme:
        yield say("beside.rural", composite=explain.composite_label(rural.composite))


def headroom_or_why_not(assessment: Assessment, loss_rate: Decimal) -> Headroom | Text:
    try:
        return headroom(assessment, loss_rate)
    except RbbrError as error:
        return error.text


def headroom_sentences(room: Headroom | Text, test: Stress | None = None) -> list[Text]:
    """With the assumptions that ``test`` has not stated already."""
    if isinstance(room, Text):
        return [room]
    return [room.text, *(each for each in room.assumptions if not test or each not in test.assumptions)]


def stress_outcome(test: Stress) -> Text:
    before, after = verdict_of(test.before), test.verdict
    return say(
        "stress.same" if before.rank == after.rank else "stress.verdict",
        before=label(before),
        after=brief(test.after, after),
    )
