"""Questions about all the banks of the open study."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from pydantic import Field

from assistant.chat.material import Material
from assistant.chat.tools.base import COMPOSITE, Finding, Subject, Tool, bank_named, end_of, ratios_in
from assistant.chat.words import MOST_LISTED, bullet, say, sentence, some_of
from assistant.extraction.periods import month_end
from rbbr_engine import Ratio, RbbrError, Text, explain
from rbbr_engine.bands import BEST, WORST
from rbbr_engine.names import listed, name_of, term, value_of
from rbbr_engine.panel import (
    Average,
    Panel,
    Period,
    bank_averages,
    build_panel,
    extremes,
    near_edges,
    period_averages,
    places,
    rank_counts,
    sector_averages,
    slips,
)
from rbbr_engine.panel.standings import measured
from rbbr_engine.text import joined, number

View = Literal["best", "worst", "counts", "slipped", "near_edge", "average", "place"]


class SurveyBanks(Tool):
    view: View
    subjects: tuple[Subject, ...] = ()
    period: str | None = None
    bank: str | None = None
    rank: int | None = Field(default=None, ge=BEST, le=WORST)

    def answer(self, material: Material, finding: Finding) -> None:
        panel = material.study or _panel_of(material)
        ends = {month_end(period.year, period.month): period for period in panel.by_period}
        if not ends:
            raise RbbrError(say("peers.nothing" if material.by_bank else "nothing_open"))
        period = ends[end_of(self.period, list(ends), say("the_study")) if self.period else max(ends)]
        asked: list[Ratio | None] = [*ratios_in(self.subjects, panel.scheme), *([None] * (COMPOSITE in self.subjects))]
        bank = bank_named(self.bank, panel.banks) if self.bank else None
        survey = _Survey(panel, period, asked)
        if self.view == "average":
            finding.add(*survey.averages(bank, whole_span=not self.period))
        elif self.view == "place":
            finding.add(*survey.place(bank or _bank_in_view(material, panel)))
        elif self.view == "counts":
            finding.add(*survey.counts(self.rank))
        elif self.view in ("best", "worst"):
            finding.add(*survey.ends(self.view))
        else:
            finding.add(*(survey.slipped() if self.view == "slipped" else survey.near_edge()))


def _panel_of(material: Material) -> Panel:
    statements = [each.statement for own in material.by_bank.values() for each in own]
    return build_panel(statements, material.scheme, material.current.basis if material.current else "reported")


def _bank_in_view(material: Material, panel: Panel) -> str:
    if material.current is None:
        raise RbbrError(say("bank.which", banks=some_of(panel.banks)))
    return bank_named(material.current.statement.bank, panel.banks)


@dataclass(frozen=True)
class _Survey:
    panel: Panel
    period: Period
    asked: list[Ratio | None]
    """None stands for the composite."""

    @property
    def when(self) -> str:
        return self.panel.label(self.period)

    @property
    def that_period(self) -> Panel:
        return replace(self.panel, observations=self.panel.by_period[self.period])

    @property
    def until_then(self) -> Panel:
        return replace(self.panel, observations=[each for each in self.panel.observations if each.period <= self.period])

    def name(self, ratio: Ratio | None) -> Text:
        return name_of(ratio, self.panel.bank_type) if ratio else say("the_composite")

    def value(self, ratio: Ratio | None, value: Decimal) -> Text:
        return value_of(ratio, value, self.panel.scheme.places(ratio, value)) if ratio else number(value, 2)

    def state(self, ratio: Ratio | None, value: Decimal, rank: int | None) -> Text:
        shown = self.value(ratio, value)
        if ratio is None:
            return say("study.composite", rank=rank, method=term("method", self.panel.scheme.method), score=shown)
        return say("ranked", value=shown, rank=rank) if rank else shown

    def absent(self, ratio: Ratio | None) -> Text:
        return say("study.absent", what=self.name(ratio), when=self.when)

    def ends(self, first: str) -> Iterator[Text]:
        found = {each.ratio: each for each in extremes(self.that_period)}
        for ratio in self.asked or [None]:
            if ratio not in found:
                yield self.absent(ratio)
                continue
            both = {"best": found[ratio].best, "worst": found[ratio].worst}
            for side in sorted(both, key=lambda side: side != first):
                end = both[side]
                state = self.state(ratio, end.value, end.rank)
                yield say(f"study.{side}", what=self.name(ratio), when=self.when, banks=some_of(end.banks), state=state)

    def counts(self, rank: int | None) -> Iterator[Text]:
        found = {each.ratio: each for each in rank_counts(self.that_period)}
        for ratio in self.asked or [None]:
            count = found.get(ratio)
            if count is None or not any(count.banks.values()):
                yield self.absent(ratio)
                continue
            unit, total = "study.rank" if ratio else "study.pk", sum(count.banks.values())
            if rank:
                observations = self.panel.by_period[self.period]
                banks = [each.bank for each in observations if (measured(each, ratio) or (0, 0))[1] == rank]
                key, at = "study.at_rank" if banks else "study.none_at_rank", say(unit, rank=rank)
                yield say(key, count=len(banks), total=total, rank=at, what=self.name(ratio), when=self.when, banks=some_of(banks))
            parts = (say("study.count", rank=say(unit, rank=each), count=banks) for each, banks in count.banks.items())
            yield say("study.counts", what=self.name(ratio), when=self.when, total=total, counts=joined(parts, "; "))
            if count.missing:
                yield say("study.uncounted", count=count.missing)

    def slipped(self) -> Iterator[Text]:
        told = []
        for slip in slips(self.until_then):
            steps = [step for step in (slip.composite, *slip.ratios) if step and step.ratio in (self.asked or [step.ratio])]
            if steps and slip.period == self.period:
                moves = (
                    say(
                        "change.line",
                        name=self.name(step.ratio),
                        before=self.state(step.ratio, step.before.value, step.before.rank),
                        after=self.state(step.ratio, step.after.value, step.after.rank),
                    )
                    for step in steps
                )
                told.append((slip.bank, joined(moves, "; ")))
        if self.period == next(iter(self.panel.by_period)):
            yield say("study.first_period", when=self.when)
        else:
            yield from self._banks("study.slipped", told)

    def near_edge(self) -> Iterator[Text]:
        told: dict[str, list[Text]] = {}
        for near in near_edges(self.that_period):
            if near.ratio in (self.asked or [near.ratio]) or (None in self.asked and near.composite_after):
                value = self.value(near.ratio, near.observation.values[near.ratio])
                line = [say("named", name=self.name(near.ratio), state=value), explain.distance_text(near.ratio, near.distance)]
                told.setdefault(near.observation.bank, []).append(joined(line))
        yield from self._banks("study.near", [(bank, joined(lines)) for bank, lines in told.items()])

    def _banks(self, key: str, told: list[tuple[str, Text]]) -> Iterator[Text]:
        what = listed(map(self.name, self.asked)) if self.asked else say("study.anything")
        yield say(key if told else f"{key}.none", count=len(told), when=self.when, what=what)
        yield from (bullet(say("study.bank", bank=bank, text=text)) for bank, text in told[:MOST_LISTED])
        if told[MOST_LISTED:]:
            yield say("study.others", banks=some_of(bank for bank, _ in told[MOST_LISTED:]))

    def place(self, bank: str) -> Iterator[Text]:
        found = {each.ratio: each for each in places(self.that_period) if each.observation.bank == bank}
        for ratio in self.asked or sorted(found, key=bool) or [None]:
            if ratio not in found:
                yield say("study.bank", bank=bank, text=self.absent(ratio))
                continue
            own = found[ratio]
            yield say(
                "study.place",
                bank=bank,
                what=self.name(ratio),
                when=self.when,
                state=self.state(ratio, own.value, own.rank),
                place=own.place,
                of=own.of,
                tied=say("study.tied", count=own.tied_with) if own.tied_with else "",
                median=self.value(ratio, own.median),
            )

    def averages(self, bank: str | None, *, whole_span: bool) -> Iterator[Text]:
        panel = self.panel if whole_span else self.that_period
        if bank or len(panel.banks) == 1:
            found = [each for each in bank_averages(panel) if bank in (None, each.bank)]
        else:
            found = sector_averages(panel) if whole_span else period_averages(panel)
        for average in found:
            yield from self._average(average)
        if not found:
            yield say("study.bank", bank=bank, text=self.absent(None))
        elif whole_span and self.asked and not found[0].bank and len(panel.by_period) > 1:
            for average in period_averages(panel)[-MOST_LISTED:]:
                yield bullet(say("study.bank", bank=self._span(average), text=listed(self._means(average))))

    def _span(self, average: Average) -> Text:
        first, last = self.panel.label(average.first), self.panel.label(average.last)
        span = say("study.period" if first == last else "study.span", first=first, last=last)
        is_mixed = average.footing.scope and len(self.panel.scopes) > 1
        return joined([span, term("scope", average.footing.scope)], ", ") if is_mixed else span

    def _means(self, average: Average) -> Iterator[Text]:
        rating = average.rating
        for ratio in self.asked or (None, *rating.values):
            if ratio is None:
                state = explain.composite_label(rating.composite)
            elif ratio in rating.values:
                state = self.state(ratio, rating.values[ratio], rating.ranks.get(ratio))
            else:
                state = say("missing")
            yield joined([self.name(ratio), state])

    def _average(self, average: Average) -> Iterator[Text]:
        whose = average.bank or say("study.banks", count=average.banks)
        yield sentence(say("study.average", whose=whose, span=self._span(average), means=listed(self._means(average))))
