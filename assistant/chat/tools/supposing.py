"""What if a figure were different, and what it would take to gain or lose a rank."""

from __future__ import annotations

from decimal import Decimal
from typing import Literal

from pydantic import Field

from assistant.chat.material import Material
from assistant.chat.tools.base import COMPOSITE, AboutOne, Finding, Subject, ratios_in
from assistant.chat.tools.lines import lacking, marked, named_state, scoped, state, step
from assistant.chat.words import bullet, say
from assistant.language.units import Unit
from rbbr_engine import Assessment, Item, Ratio, RbbrError, Text, explain, flags_of, verdict_of, what_if
from rbbr_engine.analysis import words
from rbbr_engine.analysis.found import find
from rbbr_engine.bands import BEST, RANKS, WORST
from rbbr_engine.change import Shift, route_to, shifted
from rbbr_engine.corrections import as_decimal
from rbbr_engine.figure import Frozen
from rbbr_engine.flags import FlagKind
from rbbr_engine.names import listed, rupiah, value_of
from rbbr_engine.statement import Name
from rbbr_engine.text import joined, number
from rbbr_engine.whatif import amount_of, move_to

SCALES: dict[str, int] = {unit.value: 10**unit.power for unit in Unit}


class Supposition(Frozen):
    figure: Ratio | Item
    shift: Shift
    amount: str = Field(max_length=40)
    """A string, since some servers refuse the schema of a Decimal."""
    unit: Literal["rupiah", "thousand", "million", "billion", "trillion"] = "rupiah"

    @property
    def size(self) -> Decimal:
        is_money = isinstance(self.figure, Item) and self.shift in (Shift.TO, Shift.BY)
        return as_decimal(self.figure, self.amount) * (SCALES[self.unit] if is_money else 1)


class WhatIf(AboutOne):
    changes: tuple[Supposition, ...] = Field(min_length=1)

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        values: dict[Name, Decimal] = {}
        premises = []
        for change in self.changes:
            name = change.figure
            start = assessment.ratios[name].value if isinstance(name, Ratio) else amount_of(assessment, name)
            start = values.get(name, start)
            if start is None and change.shift != Shift.TO:
                raise RbbrError(joined([*lacking(assessment, material, name), say("what_if.no_start")]))
            values[name] = shifted(start or Decimal(0), change.shift, change.size)
            found = None if isinstance(name, Ratio) else find(assessment, name)
            premises.append(
                marked(assessment, found and found.scope, _premise(assessment, change, start, values[name]))
            )
        after = what_if(assessment, values)
        moved = [
            say(
                "what_if.ratio",
                name=explain.names(after, ratio),
                before=state(assessment, ratio),
                after=state(after, ratio),
            )
            for ratio in Ratio
            if assessment.rating.values.get(ratio) != after.rating.values.get(ratio) or ratio in values
        ]
        before = explain.composite_label(assessment.composite)
        key = "what_if.same" if explain.composite_label(after.composite) == before else "what_if.moved"
        finding.add(say(key, premises=listed(premises), before=before, after=explain.headline(after)))
        verdicts = verdict_of(assessment), verdict_of(after)
        if verdicts[1].reasons or verdicts[0].rank != verdicts[1].rank:
            finding.add(say("what_if.verdict", before=words.label(verdicts[0]), after=words.brief(after)))
        finding.add(*(map(bullet, moved) if moved else explain.changes(assessment, after)))
        known = {flag.kind for flag in flags_of(assessment)} | {FlagKind.WEAK_RATIO, FlagKind.LOSS}
        lines = (flag for flag in flags_of(after) if flag.citation and flag.kind not in known and not flag.in_verdict)
        finding.add(*(say("what_if.flag", text=flag.text) for flag in lines), say("what_if.still"))
        if after.made_a_loss and not assessment.made_a_loss and Item.TOTAL_CAPITAL not in values:
            finding.add(say("what_if.capital"))
        if after.rating.values.get(Ratio.NPL, 0) > assessment.rating.values.get(Ratio.NPL, 100):
            finding.add(say("what_if.stress"))
        finding.cite(assessment, *values)


def _premise(assessment: Assessment, change: Supposition, start: Decimal | None, end: Decimal) -> Text:
    """How the question was read, so that points cannot be taken for percent."""
    name, size = change.figure, change.size
    to = explain.shown(assessment, name, end) if isinstance(name, Ratio) else value_of(name, end)
    called = explain.names(assessment, name)
    if change.shift == Shift.TO or start is None:
        return say("premise.to", name=called, to=to)
    if change.shift == Shift.TIMES:
        return say("premise.times", name=called, times=size, to=to)
    if change.shift == Shift.BY_PERCENT:
        by = say("premise.share" if isinstance(name, Ratio) else "premise.percent", percent=number(abs(size)))
    else:
        by = explain.points(size) if isinstance(name, Ratio) else rupiah(abs(size))
    return say("premise.down" if size < 0 else "premise.up", name=called, by=by, to=to)


class WhatItTakes(AboutOne):
    subjects: tuple[Subject, ...] = ()
    direction: Literal["better", "worse", "both"] = "both"
    rank: int | None = Field(default=None, ge=BEST, le=WORST)
    value: str | None = Field(default=None, max_length=20)

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        ratios = ratios_in(self.subjects, assessment.scheme)
        for ratio in ratios:
            self._ratio(assessment, material, ratio, finding)
        if not ratios or (COMPOSITE in self.subjects and self.rank is None):
            self._composite(assessment, finding)

    def _targets(self, now: int) -> list[int]:
        ways = {"better": (-1,), "worse": (1,), "both": (-1, 1)}[self.direction]
        if self.rank == now:
            return [now, now + 1]
        return [self.rank] if self.rank else [now + way for way in ways]

    def _ratio(self, assessment: Assessment, material: Material, ratio: Ratio, finding: Finding) -> None:
        result = assessment.ratios[ratio]
        if result.rank is None:
            finding.add(
                *(
                    lacking(assessment, material, ratio)
                    if result.value is None
                    else explain.ratio_standing(assessment, ratio)
                )
            )
            return
        told = [_way_to(assessment, ratio, as_decimal(ratio, self.value))] if self.value else []
        for rank in () if told else self._targets(result.rank):
            move = move_to(assessment, ratio, rank)
            told.append(step(assessment, move) if move else _no_way(result.rank, rank))
        finding.add(named_state(assessment, ratio), *map(bullet, told))
        finding.cite(assessment, ratio)
        finding.cite_inputs(assessment, ratio)

    def _composite(self, assessment: Assessment, finding: Finding) -> None:
        composite = assessment.composite
        if composite is None:
            raise RbbrError(joined(explain.why_composite(assessment)))
        now, verdict = explain.composite_label(composite), verdict_of(assessment)
        if verdict.reasons and verdict.reasons[0].ceiling >= composite.rank:
            finding.add(joined([say("verdict", verdict=words.named(verdict)), words.why(assessment, verdict)]))
        for rank in self._targets(composite.rank):
            route = route_to(assessment, rank) if rank in RANKS else []
            if not route:
                finding.add(joined([say("headline", headline=now), _no_way(composite.rank, rank)]))
                continue
            steps = say("route.several" if route[1:] else "route.one")
            finding.add(
                say("route.better" if rank < composite.rank else "route.worse", now=now, rank=rank, steps=steps)
            )
            for move in route:
                finding.add(
                    bullet(
                        joined(
                            [
                                named_state(assessment, move.ratio),
                                scoped(assessment, move.ratio, explain.move_text(assessment, move)),
                            ]
                        )
                    )
                )
                finding.cite(assessment, move.ratio)


def _way_to(assessment: Assessment, ratio: Ratio, value: Decimal) -> Text:
    """In points, and in rupiah of the numerator with the denominator held still."""
    result = assessment.ratios[ratio]
    now, sums = result.value or Decimal(0), result.used.computation
    side = "up" if value > now else "down"
    said = [say(f"way.{side}", value=value_of(ratio, value), points=explain.points(value - now))]
    if sums and sums.numerator and now and len(sums.formula.numerator) == 1:
        amount = rupiah(abs(sums.numerator - sums.numerator * value / (sums.value or now)))
        said.append(say(f"way.lever.{side}", item=explain.names(assessment, *sums.formula.numerator), amount=amount))
    return scoped(assessment, ratio, joined(said))


def _no_way(now: int, wanted: int) -> Text:
    return say("move.there" if wanted == now else "move.best" if wanted < now else "move.worst")
