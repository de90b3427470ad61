"""What changed between two periods, and which side of each formula did it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import ClassVar

from pydantic import Field

from assistant.chat.material import Material
from assistant.chat.report.passages import Kind
from assistant.chat.report.ranking import Query, index_of
from assistant.chat.tools.base import COMPOSITE, AboutOne, Finding, Subject, history, names_in, select, value_in
from assistant.chat.tools.lines import headline, lacking, scoped, state
from assistant.chat.words import MOST_LISTED, bullet, say
from rbbr_engine import Assessment, Item, Language, Ratio, RbbrError, Text, explain, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.change import Difference, Split, split_change
from rbbr_engine.names import day, rupiah, term, value_of
from rbbr_engine.statement import AMOUNTS, FLOWS, Name
from rbbr_engine.text import joined, number, rounded, sentence


class ExplainChange(AboutOne):
    may_change_scope: ClassVar[bool] = True
    subjects: tuple[Subject, ...] = ()
    since: str | None = None

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        series = history(material, assessment)
        given = self._given_start(assessment, material)
        names = names_in(self.subjects, assessment.scheme)
        for name in names:
            holders = [each for each in series if value_in(each, name) is not None]
            before = given or start_of(assessment, holders)
            if value_in(assessment, name) is None:
                finding.add(*lacking(assessment, material, name))
            elif before is None or value_in(before, name) is None:
                finding.add(
                    say("change.no_earlier", name=explain.names(assessment, name), state=state(assessment, name))
                )
            else:
                _one_figure(before, assessment, name, finding)
                ends = before.statement.period_end, assessment.statement.period_end
                if between := [each for each in holders if ends[0] < each.statement.period_end < ends[1]]:
                    _series([before, *between, assessment], name, finding)
                # A report explains its own period against the one before, and gives earlier values only to compare.
                is_latest = assessment.statement.period_end == series[-1].statement.period_end
                if isinstance(name, Ratio) and name != Ratio.GCG and is_latest and not between:
                    _reasons(assessment, material, name, finding)
        if not names:
            rated = [each for each in series if each.composite]
            before = given or start_of(assessment, rated) or start_of(assessment, series)
            if before is None:
                raise RbbrError(say("change.one_period", day=day(assessment.statement.period_end)))
            _whole_rating(before, assessment, finding)

    def _given_start(self, after: Assessment, material: Material) -> Assessment | None:
        if not self.since:
            return None
        before = select(material, after.statement.bank, self.since, after.statement.scope)
        if before.statement.period_end >= after.statement.period_end:
            # "What changed in 2024?" and "since 2024" read alike once 2024 is the latest period.
            return None
        return before.under(after.scheme, after.basis)


class ShowHistory(AboutOne):
    may_change_scope: ClassVar[bool] = True
    subjects: tuple[Subject, ...] = ()
    since: str | None = None
    last: int | None = Field(default=None, ge=1)
    sum_up: bool = False

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        bank, end = assessment.statement.bank, assessment.statement.period_end
        start = select(material, bank, self.since, None).statement.period_end if self.since else date.min
        series = [each for each in history(material, assessment) if start <= each.statement.period_end <= end]
        series = series[-(self.last or 0) :]
        names = names_in(self.subjects, assessment.scheme)
        for name in names:
            values = [(value, each) for each in series if (value := value_in(each, name)) is not None]
            if not values:
                finding.add(*lacking(assessment, material, name))
                continue
            if not self.sum_up:
                _series([each for _, each in values], name, finding)
            # Part of a year's income is always the lowest.
            alike = [
                pair
                for pair in values
                if name not in FLOWS or pair[1].statement.months == values[-1][1].statement.months
            ]
            (least, low), (most, high) = (end(alike, key=lambda pair: pair[0]) for end in (min, max))
            if alike[2:] and least < most:
                days = {"low_day": day(low.statement.period_end), "high_day": day(high.statement.period_end)}
                called = sentence(explain.names(assessment, name))
                finding.add(say("series.ends", name=called, low=state(low, name), high=state(high, name), **days))
            if alike[1:]:
                mean = sum((value for value, _ in alike), Decimal(0)) / len(alike)
                said = say(
                    "series.mean", name=explain.names(assessment, name), count=len(alike), mean=value_of(name, mean)
                )
                finding.add(scoped(assessment, name, said) if isinstance(name, Ratio) else said)
            if self.sum_up:
                _series([each for _, each in values], name, finding)
        if not names or COMPOSITE in self.subjects:
            finding.add(say("series", name=sentence(say("the_verdict"))))
            for each in series[-MOST_LISTED:]:
                finding.add(bullet(say("series.point", day=day(each.statement.period_end), state=words.brief(each))))


def start_of(after: Assessment, candidates: Sequence[Assessment]) -> Assessment | None:
    """A period of the same length if there is one, since part of a year's income says little against a whole."""
    earlier = [each for each in candidates if each.statement.period_end < after.statement.period_end]
    alike = [each for each in earlier if each.statement.months == after.statement.months]
    return next(reversed(alike or earlier), None)


def _way(change: Decimal) -> str:
    return "rose" if change > 0 else "fell" if change < 0 else "level"


def _difference(before: Assessment, after: Assessment, name: Name) -> Difference | None:
    old, new = value_in(before, name), value_in(after, name)
    return None if old is None or new is None else Difference(old, new)


def _size(difference: Difference) -> Text:
    amount, growth = rupiah(abs(difference.change)), difference.growth
    return amount if growth is None else say("change.growth", amount=amount, growth=number(abs(growth), 2))


def change_of(before: Assessment, after: Assessment, name: Name) -> Text:
    difference = _difference(before, after, name)
    assert difference
    unlike = name in FLOWS and before.statement.months != after.statement.months
    return say(
        "change.unlike" if unlike else f"change.{_way(difference.change)}",
        name=sentence(explain.names(after, name)),
        size=_size(difference) if name in AMOUNTS else explain.points(difference.change),
        before=state(before, name),
        after=state(after, name),
        start=day(before.statement.period_end),
        end=day(after.statement.period_end),
    )


def _one_figure(before: Assessment, after: Assessment, name: Name, finding: Finding) -> None:
    difference = _difference(before, after, name)
    assert difference
    finding.add(change_of(before, after, name))
    finding.cite(after, name)
    finding.cite(before, name)
    if not isinstance(name, Ratio):
        return
    old, new = before.ratios[name], after.ratios[name]
    if (old.basis, old.used.scope) != (new.basis, new.used.scope):
        kinds = [joined([explain.value_kind(each), term("scope", each.used.scope)], ", ") for each in (old, new)]
        finding.add(say("change.other_kind", before=kinds[0], after=kinds[1]))
    if split := split_change(before, after, name):
        finding.add(*(scoped(after, name, line) for line in _shares(after, split, difference)))
        finding.cite_inputs(after, name)
    elif after.scheme.formula(name):
        finding.add(say("split.none"))


def _shares(after: Assessment, split: Split, rated: Difference) -> list[Text]:
    formula = split.computation.formula
    top = explain.names(after, *formula.numerator)
    top = say("split.net", amount=top, less=explain.names(after, *formula.deducted)) if formula.deducted else top
    top = say("split.annualised", name=top) if formula.annualised and after.statement.months != 12 else top
    bottom = explain.names(after, *((Item.EARNING_ASSETS,) if split.computation.from_parts else formula.denominator))
    bottom = bottom if split.computation.opening is None else say("split.average", name=bottom)
    sides = (
        ("numerator", top, split.numerator, split.from_numerator),
        ("denominator", bottom, split.denominator, split.from_denominator),
    )
    said = [
        bullet(
            say(
                f"split.{_way(moved.change)}",
                side=say(f"split.{side}"),
                name=name,
                size=_size(moved),
                effect=say("split.adds" if share > 0 else "split.takes", points=explain.points(share)),
            )
        )
        for side, name, moved, share in sides
    ]
    if rounded(split.ratio.change, 2) != rounded(rated.change, 2):
        sign = "+" if split.ratio.change > 0 else "-" if split.ratio.change else ""
        said.append(say("split.recomputed", sign=sign, points=explain.points(split.ratio.change)))
    return said


def _series(holders: Sequence[Assessment], name: Name, finding: Finding) -> None:
    finding.add(say("series", name=sentence(explain.names(holders[0], name))))
    for each in holders[-MOST_LISTED:]:
        finding.add(bullet(say("series.point", day=day(each.statement.period_end), state=state(each, name))))
        finding.cite(each, name)


def _reasons(assessment: Assessment, material: Material, ratio: Ratio, finding: Finding) -> None:
    """The report's own account, in each language. Prose that states the value is about this period's ratio."""
    digits = number(assessment.rating.values[ratio], 2)
    files = material.files_of(assessment.statement.bank)
    pages = tuple(
        page for page in material.pages if page.file in files and (digits.en in page.text or digits.id in page.text)
    )
    stating = re.compile(rf"(?<![\d.,])(?:{re.escape(digits.en)}|{re.escape(digits.id)}) ?%")
    quotes = {}
    for language in Language:
        found = (
            hit.passage for hit in index_of(pages).search(Query(explain.names(assessment, ratio).en, language=language))
        )
        passage = next((each for each in found if each.kind == Kind.PROSE and stating.search(each.text)), None)
        if passage is None:
            return
        quotes[language.value] = say("change.quote", text=passage.text, place=explain.place(passage.evidence)).of(
            language
        )
        finding.sources.append((say("search.passage"), passage.evidence))
    finding.add(Text(**quotes))


def _whole_rating(before: Assessment, after: Assessment, finding: Finding) -> None:
    old, new = explain.composite_label(before.composite), explain.composite_label(after.composite)
    finding.add(
        say(
            "change.composite_same" if old == new else "change.composite",
            before=old,
            after=new,
            start=day(before.statement.period_end),
            end=day(after.statement.period_end),
        )
    )
    verdicts = [words.label(verdict_of(each)) for each in (before, after)]
    finding.add(
        joined([headline(after), *([say("verdict.was", verdict=verdicts[0])] if verdicts[0] != verdicts[1] else [])])
    )
    shared = [ratio for ratio in Ratio if _difference(before, after, ratio)]
    steps = {ratio: (after.ratios[ratio].rank or 0) - (before.ratios[ratio].rank or 0) for ratio in shared}
    ways = {
        "worse": [each for each in shared if steps[each] > 0],
        "better": [each for each in shared if steps[each] < 0],
    }
    told = [say(f"change.{way}", names=explain.names(after, *ratios)) for way, ratios in ways.items() if ratios]
    finding.add(joined(told) if told else say("change.no_rank" if shared else "change.nothing_shared"))
    for ratio in sorted(shared, key=lambda ratio: -abs(steps[ratio])):
        name = explain.names(after, ratio)
        finding.add(bullet(say("change.line", name=name, before=state(before, ratio), after=state(after, ratio))))
    if lone := [ratio for ratio in Ratio if (ratio in before.rating.values) != (ratio in after.rating.values)]:
        finding.add(say("change.lone", names=explain.names(after, *lone)))
    finding.cite(after, *shared)
    finding.cite(before, *shared)
