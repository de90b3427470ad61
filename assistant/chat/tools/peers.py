"""Banks side by side."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import ClassVar

from pydantic import Field

from assistant.chat.material import Material
from assistant.chat.tools.base import (
    COMPOSITE,
    Finding,
    Subject,
    Tool,
    bank_named,
    end_of,
    history,
    names_in,
    select,
    value_in,
    with_figure,
)
from assistant.chat.tools.changes import change_of, start_of
from assistant.chat.tools.lines import marked, state
from assistant.chat.words import MOST_LISTED, bullet, say, some_of
from rbbr_engine import Assessment, Ratio, RbbrError, Scope, Text, explain
from rbbr_engine.analysis import words
from rbbr_engine.analysis.derived import DerivedName, derived_of
from rbbr_engine.analysis.found import say as analysis_say
from rbbr_engine.names import day, name_of, rupiah, term
from rbbr_engine.panel.standings import badness
from rbbr_engine.statement import AMOUNTS, Name
from rbbr_engine.text import joined, number, sentence

_MOST_IN_DETAIL = 3
# Most reports lack only the GCG score, which "provisional" says well enough, unless another bank has it.
_MOST_MISSING_UNTOLD = 1


class CompareBanks(Tool):
    banks: tuple[str, ...] = ()
    subjects: tuple[Subject, ...] = ()
    period: str | None = None
    scope: Scope | None = None
    from_the_bottom: ClassVar[bool] = False

    def answer(self, material: Material, finding: Finding) -> None:
        rated = self._chosen(material, finding)
        names = names_in(self.subjects, material.scheme)
        derived = [each for each in self.subjects if isinstance(each, DerivedName)]
        for each in derived:
            _derived(rated, each, finding)
        if not (names or derived) or COMPOSITE in self.subjects:
            _order(rated, None, finding, self.from_the_bottom)
        for name in names:
            _order(rated, name, finding, self.from_the_bottom)
        for ratio in material.scheme.counted if not (names or derived) and len(rated) <= _MOST_IN_DETAIL else ():
            states = (say("peer.brief", bank=each.statement.bank, state=state(each, ratio)) for each in rated)
            if any(ratio in each.rating.values for each in rated):
                finding.add(say("named", name=explain.names(rated[0], ratio), state=joined(states, "; ")))
        finding.title = say("title.last", title=_when(rated[0])) if _are_alike(rated) else None
        finding.add(finding.title or say("peers.unlike"))

    def _chosen(self, material: Material, finding: Finding) -> list[Assessment]:
        if not material.by_bank:
            raise RbbrError(say("nothing_open"))
        banks = [bank_named(name, material.by_bank) for name in self.banks] or list(material.by_bank)
        if len(banks) == 1 and material.current:
            banks = [material.current.statement.bank, *banks]
        banks = list(dict.fromkeys(banks if len(set(banks)) > 1 else material.by_bank))
        if len(banks) < 2:
            raise RbbrError(say("peers.one_bank", bank=banks[0]))
        period = self.period
        if not period and (common := _latest_in_common(material, banks)):
            period = common.isoformat()
            finding.add(*_why_that_period(material, banks, common))
        rated, absent = [], []
        for bank in banks:
            try:
                rated.append(select(material, bank, period, self.scope).under(material.scheme))
            except RbbrError as error:
                absent.append(_left_out(material, bank, period, error))
        finding.add(*absent[:MOST_LISTED])
        if not rated:
            raise RbbrError(say("peers.nothing"))
        return rated


class CompareChanges(Tool):
    subjects: tuple[Subject, ...] = Field(min_length=1)
    period: str | None = None

    def answer(self, material: Material, finding: Finding) -> None:
        for name in names_in(self.subjects, material.scheme):
            moves = []
            for bank in material.by_bank:
                after = with_figure(material, select(material, bank, self.period, None), name)
                before = start_of(
                    after, [each for each in history(material, after) if value_in(each, name) is not None]
                )
                old, new = value_in(before, name) if before else None, value_in(after, name)
                if before and old is not None and new is not None:
                    moves.append(((new - old) / (abs(old) or 1) if name in AMOUNTS else new - old, before, after))
            finding.add(say("peers.changes", name=sentence(name_of(name))))
            for _, before, after in sorted(moves, key=lambda move: -abs(move[0]))[:MOST_LISTED]:
                whose = say("peer.dated", bank=after.statement.bank, when=term("scope", after.statement.scope))
                finding.add(bullet(joined([whose, change_of(before, after, name)], ": ")))
                finding.cite(after, name)
            if absent := set(material.by_bank) - {after.statement.bank for *_, after in moves}:
                finding.add(say("peers.lacking", what=sentence(name_of(name)), banks=some_of(sorted(absent))))


class CompareFromTheBottom(CompareBanks):
    """For a question that asks for the weakest or the smallest."""

    from_the_bottom: ClassVar[bool] = True


def _left_out(material: Material, bank: str, period: str | None, error: RbbrError) -> Text:
    """What one bank lacks, so worded that it cannot be taken for all of them."""
    try:
        if period:
            end_of(period, sorted({each.statement.period_end for each in material.by_bank[bank]}), bank, "peers.absent")
    except RbbrError as absent:
        return absent.text
    return say("peer", bank=bank, state=error.text)


def _rated_ends(material: Material, bank: str) -> set[date]:
    return {each.statement.period_end for each in material.by_bank[bank] if each.composite}


def _why_that_period(material: Material, banks: Sequence[str], common: date) -> list[Text]:
    """Nothing where it is the period that the user expects: the one in view, or else the latest."""
    ends = {bank: _rated_ends(material, bank) for bank in banks}
    expected = material.current.statement.period_end if material.current else max(map(max, ends.values()))
    if common == expected:
        return []
    lacking = some_of(bank for bank in banks if expected not in ends[bank])
    return [say("peers.other_period", day=day(common), expected=day(expected), banks=lacking)]


def _latest_in_common(material: Material, banks: Sequence[str]) -> date | None:
    """The period in view if every bank is rated for it, or else the latest for which they all are."""
    shared, current = set.intersection(*(_rated_ends(material, bank) for bank in banks)), material.current
    if current and current.statement.period_end in shared:
        return current.statement.period_end
    return max(shared, default=None)


def _when(assessment: Assessment) -> Text:
    return joined([day(assessment.statement.period_end), term("scope", assessment.statement.scope)], ", ")


def _are_alike(rated: Sequence[Assessment]) -> bool:
    return len({(each.statement.period_end, each.statement.scope) for each in rated}) == 1


def _measure(assessment: Assessment, name: Name | None) -> tuple[Decimal, Text] | None:
    if name:
        value = value_in(assessment, name)
        return None if value is None else (value, state(assessment, name))
    composite = assessment.composite
    if composite is None:
        return None
    method, score = term("method", composite.method), number(composite.score, 2)
    return composite.score, say("peer.composite", headline=words.brief(assessment), method=method, score=score)


def _derived(rated: Sequence[Assessment], name: DerivedName, finding: Finding) -> None:
    found = sorted(((derived_of(each)[name], each) for each in rated), key=lambda pair: -(pair[0].value or 0))
    finding.add(say("peers.from_highest", what=sentence(analysis_say(f"name.{name}"))))
    for derived, each in found[:MOST_LISTED]:
        shown = marked(each, derived.scope, derived.shown or say("missing"))
        finding.add(bullet(say("peer", bank=each.statement.bank, state=joined([shown, derived.text], ". "))))
        finding.sources.append((analysis_say(f"name.{name}"), derived.evidence))


def _thinly_rated(rated: Sequence[Assessment]) -> Iterator[Text]:
    for each in rated:
        counted, known = each.scheme.counted, each.rating.counted_ranks
        missing = [ratio for ratio in counted if ratio not in known]
        if len(missing) > _MOST_MISSING_UNTOLD or any(
            one in other.rating.counted_ranks for one in missing for other in rated
        ):
            lacks = explain.names(each, *missing)
            yield say("peers.thin", bank=each.statement.bank, count=len(known), total=len(counted), names=lacks)


def _order(rated: Sequence[Assessment], name: Name | None, finding: Finding, from_the_bottom: bool) -> None:
    """The best first, or the largest where no bands say which is better; or else the other way up."""
    scheme = rated[0].scheme
    is_ranked = name is None or name in scheme.ratios
    sign = badness(scheme, name) if is_ranked and (name is None or isinstance(name, Ratio)) else -1
    found = [(each, *measure) for each in rated if (measure := _measure(each, name))]
    found.sort(key=lambda entry: entry[1] * sign, reverse=from_the_bottom)
    what = explain.names(rated[0], name) if name else say("the_composite")
    if found[1:]:
        first, last = ([each for each, value, _ in found if value == found[end][1]] for end in (0, -1))
        is_level = len(first) == len(found)
        key = ("peers.ends" if is_ranked else "peers.sizes") + (".upward" if from_the_bottom else "")
        opening, closing = (some_of(each.statement.bank for each in end) for end in (first, last))
        finding.add(say("peers.level" if is_level else key, what=what, first=opening, last=closing))
        if name and not is_level:
            gap = abs(found[0][1] - found[-1][1])
            finding.add(say("peers.gap", gap=rupiah(gap) if name in AMOUNTS else explain.points(gap)))
        if name in AMOUNTS and _are_alike(rated) and min(value for _, value, _ in found) > 0:
            values = [value for _, value, _ in found]
            finding.add(
                say("peers.sum", times=number(max(values) / min(values), 1), total=rupiah(sum(values, Decimal(0))))
            )
        if name is None:
            finding.add(*list(_thinly_rated(first if is_level else first + last))[:MOST_LISTED])
    half, hidden = MOST_LISTED // 2, len(found) - MOST_LISTED
    for place, (each, _, shown) in enumerate(found[:half] + found[-half:] if hidden > 0 else found):
        if hidden > 0 and place == half:
            finding.add(bullet(say("peers.between", count=hidden)))
        bank = (
            each.statement.bank if _are_alike(rated) else say("peer.dated", bank=each.statement.bank, when=_when(each))
        )
        finding.add(bullet(say("peer", bank=bank, state=shown)))
        finding.cite(each, *([name] if name else []))
    if absent := [each.statement.bank for each in rated if not _measure(each, name)]:
        finding.add(say("peers.lacking", what=sentence(what), banks=some_of(absent)))
