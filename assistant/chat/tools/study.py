"""Questions about all the banks of the open study."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from pydantic import Field

from assistant.chat.material import Material
from assistant.chat.tools.base import COMPOSITE, Finding, Subject, Tool, bank_named, end_of, ratios_in
from assistant.chat.words import MOST_LISTED, bullet, say, some_of
from assistant.extraction.reading import PrintedRank
from assistant.language.dates import month_end
from rbbr_engine import Ratio, RbbrError, Text, explain
from rbbr_engine.bands import BEST, WORST
from rbbr_engine.names import listed, name_of, term, value_of
from rbbr_engine.panel import (
    Average,
    Panel,
    Period,
    Place,
    audit,
    bank_averages,
    build_panel,
    near_edges,
    period_averages,
    places,
    rank_changes,
    rank_counts,
    scheme_differences,
    sector_averages,
)
from rbbr_engine.panel.standings import measured
from rbbr_engine.text import joined, number, sentence

View = Literal["best", "worst", "counts", "slipped", "improved", "near_edge", "average", "place", "schemes", "audit"]
MOST_NAMED = 20
_A_RATIO = r"^-?\d{1,4}(\.\d{1,6})?$"


class SurveyBanks(Tool):
    view: View
    subjects: tuple[Subject, ...] = ()
    period: str | None = None
    bank: str | None = None
    rank: int | None = Field(default=None, ge=BEST, le=WORST)
    above: str | None = Field(default=None, pattern=_A_RATIO)
    below: str | None = Field(default=None, pattern=_A_RATIO)
    how_many: int = Field(default=3, ge=1, le=MOST_NAMED)

    def answer(self, material: Material, finding: Finding) -> None:
        panel = material.study or _panel_of(material)
        ends = {month_end(period.year, period.month): period for period in panel.by_period}
        if not ends:
            raise RbbrError(say("peers.nothing" if material.by_bank else "nothing_open"))
        period = ends[end_of(self.period, list(ends), say("the_study")) if self.period else max(ends)]
        asked: list[Ratio | None] = [*ratios_in(self.subjects, panel.scheme), *([None] * (COMPOSITE in self.subjects))]
        bank = _studied(self.bank, material, panel) if self.bank else None
        survey = _Survey(panel, period, asked)
        above, below = (Decimal(limit) if limit else None for limit in (self.above, self.below))
        views: dict[View, Callable[[], Iterable[Text]]] = {
            "best": lambda: survey.ends(self.how_many, best=True),
            "worst": lambda: survey.ends(self.how_many, best=False),
            "counts": lambda: survey.beyond(above, below) if self.above or self.below else survey.counts(self.rank),
            "slipped": lambda: survey.moved(worse=True),
            "improved": lambda: survey.moved(worse=False),
            "near_edge": survey.near_edge,
            "average": lambda: survey.averages(bank, whole_span=not self.period),
            "place": lambda: survey.place(bank or _bank_in_view(material, panel)),
            "schemes": survey.schemes,
            "audit": lambda: survey.misprints(material.printed_ranks),
        }
        finding.add(*views[self.view]())


def _panel_of(material: Material) -> Panel:
    statements = [each.statement for own in material.by_bank.values() for each in own]
    return build_panel(statements, material.scheme, material.current.basis if material.current else "reported")


def _bank_in_view(material: Material, panel: Panel) -> str:
    if material.current is None:
        raise RbbrError(say("bank.which", banks=some_of(panel.banks)))
    return _studied(material.current.statement.bank, material, panel)


def _studied(name: str, material: Material, panel: Panel) -> str:
    return bank_named(name, {bank: material.by_bank[bank] for bank in panel.banks})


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
        return replace(
            self.panel, observations=[each for each in self.panel.observations if each.period <= self.period]
        )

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

    def standings(self, ratio: Ratio | None) -> list[Place]:
        """The best first."""
        return sorted((each for each in places(self.that_period) if each.ratio == ratio), key=lambda each: each.place)

    def listing(self, standings: Iterable[Place]) -> Iterator[Text]:
        for each in standings:
            yield bullet(say("peer", bank=each.observation.bank, state=self.state(each.ratio, each.value, each.rank)))

    def ends(self, how_many: int, *, best: bool) -> Iterator[Text]:
        for ratio in self.asked or [None]:
            ordered = self.standings(ratio)[:: 1 if best else -1]
            if not ordered:
                yield self.absent(ratio)
                continue
            first, level = ordered[0], [each.observation.bank for each in ordered if each.place == ordered[0].place]
            key, state = "study.best" if best else "study.worst", self.state(ratio, first.value, first.rank)
            yield say(key, what=self.name(ratio), when=self.when, banks=some_of(level), state=state)
            # A tie is not cut in two.
            last = ordered[:how_many][-1]
            shown = [each for place, each in enumerate(ordered) if place < how_many or each.place == last.place]
            yield from self.listing(shown[:MOST_NAMED] if len(shown) > len(level) else ())

    def beyond(self, above: Decimal | None, below: Decimal | None) -> Iterator[Text]:
        for ratio in self.asked or [None]:
            if not (ordered := self.standings(ratio)):
                yield self.absent(ratio)
                continue
            found = [
                each
                for each in ordered
                if (above is None or each.value > above) and (below is None or each.value < below)
            ]
            found.sort(key=lambda each: each.value, reverse=below is None)
            limits = (("study.above", above), ("study.below", below))
            side = listed(say(key, value=self.value(ratio, limit)) for key, limit in limits if limit is not None)
            yield say(
                "study.beyond", count=len(found), total=len(ordered), what=self.name(ratio), side=side, when=self.when
            )
            yield from self.listing(found[:MOST_LISTED])
            if found[MOST_LISTED:]:
                yield say("study.others", banks=some_of(each.observation.bank for each in found[MOST_LISTED:]))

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
                yield say(
                    key,
                    count=len(banks),
                    total=total,
                    rank=at,
                    what=self.name(ratio),
                    when=self.when,
                    banks=some_of(banks),
                )
                if others := [each.bank for each in observations if each.bank not in banks and total <= MOST_LISTED]:
                    yield say("study.others", banks=some_of(others))
            parts = (say("study.count", rank=say(unit, rank=each), count=banks) for each, banks in count.banks.items())
            yield say("study.counts", what=self.name(ratio), when=self.when, total=total, counts=joined(parts, "; "))
            if count.missing:
                yield say("study.uncounted", count=count.missing)

    def moved(self, *, worse: bool) -> Iterator[Text]:
        told: dict[str, list[Text]] = {}
        changes = (each for each in rank_changes(self.until_then) if each.after.observation.period == self.period)
        # A bank whose composite moved comes first.
        for step in sorted(changes, key=lambda step: step.ratio is not None):
            if (step.after.rank > step.before.rank) == worse and step.ratio in (self.asked or [step.ratio]):
                before, after = (self.state(step.ratio, each.value, each.rank) for each in (step.before, step.after))
                line = say("change.line", name=self.name(step.ratio), before=before, after=after)
                told.setdefault(step.after.observation.bank, []).append(line)
        if self.period == next(iter(self.panel.by_period)):
            yield say("study.first_period", when=self.when)
        else:
            yield from self._banks("study.slipped" if worse else "study.improved", told, "; ")

    def schemes(self) -> Iterator[Text]:
        survey = self if self.asked else replace(self, asked=[None])
        told: dict[str, list[Text]] = {}
        for each in (each for each in scheme_differences(self.that_period) if each.ratio in survey.asked):
            for rank in sorted(set(each.ranks.values())):
                names = some_of(name for name, given in each.ranks.items() if given == rank)
                result = joined([self.name(each.ratio), say("study.rank" if each.ratio else "study.pk", rank=rank)])
                told.setdefault(each.observation.bank, []).append(say("schemes.result", result=result, names=names))
        yield from survey._banks("study.schemes", told, "; ")

    def misprints(self, printed: Sequence[PrintedRank]) -> Iterator[Text]:
        found = audit(self.panel, printed)
        yield say(
            "study.audit" if found.checked else "study.audit.none",
            checked=found.checked,
            wrong=len(found.discrepancies),
        )
        for each in found.discrepancies[:MOST_NAMED]:
            stated = each.stated
            line = say(
                "study.misprint",
                bank=stated.bank,
                when=self.panel.label(each.observation.period),
                name=self.name(stated.ratio),
                value=self.value(stated.ratio, each.earned.value),
                earned=each.earned.rank,
                stated=stated.rank,
                place=explain.place([stated.evidence]),
            )
            yield bullet(line)

    def near_edge(self) -> Iterator[Text]:
        told: dict[str, list[Text]] = {}
        for near in near_edges(self.that_period):
            if near.ratio in (self.asked or [near.ratio]) or (None in self.asked and near.composite_after):
                value = self.value(near.ratio, near.observation.values[near.ratio])
                line = [joined([self.name(near.ratio), value]), explain.distance_text(near.ratio, near.distance)]
                told.setdefault(near.observation.bank, []).append(joined(line, ". "))
        yield from self._banks("study.near", told, " ")

    def _banks(self, key: str, told: dict[str, list[Text]], separator: str) -> Iterator[Text]:
        what = listed(map(self.name, self.asked)) if self.asked else say("study.anything")
        banks, total = list(told), len(self.panel.by_period[self.period])
        yield say(key if told else f"{key}.none", count=len(told), total=total, when=self.when, what=what)
        yield from (
            bullet(say("study.bank", bank=bank, text=joined(told[bank], separator))) for bank in banks[:MOST_LISTED]
        )
        if banks[MOST_LISTED:]:
            yield say("study.others", banks=some_of(banks[MOST_LISTED:]))

    def place(self, bank: str) -> Iterator[Text]:
        found = {each.ratio: each for each in places(self.that_period) if each.observation.bank == bank}
        yield say("study.places", bank=bank, when=self.when)
        for ratio in self.asked or sorted(found, key=bool) or [None]:
            if ratio not in found:
                yield bullet(self.absent(ratio))
                continue
            own = found[ratio]
            line = say(
                "study.place",
                what=sentence(self.name(ratio)),
                state=self.state(ratio, own.value, own.rank),
                place=own.place,
                of=own.of,
                tied=say("study.tied", count=own.tied_with) if own.tied_with else "",
                median=self.value(ratio, own.median),
            )
            yield bullet(line)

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
        elif whole_span and not found[0].bank and len(panel.by_period) > 1:
            for average in period_averages(panel)[-MOST_LISTED:]:
                yield bullet(say("study.period_average", span=self._span(average), means=listed(self._means(average))))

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
