"""Banks side by side."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

from assistant.chat.material import Material
from assistant.chat.tools.base import COMPOSITE, Finding, Subject, Tool, bank_named, names_in, select, value_in
from assistant.chat.tools.lines import state
from assistant.chat.words import MOST_LISTED, bullet, say, sentence, some_of
from rbbr_engine import Assessment, Item, RbbrError, Scope, Text, explain
from rbbr_engine.names import day, term
from rbbr_engine.panel.standings import badness
from rbbr_engine.statement import Name
from rbbr_engine.text import joined, number

_MOST_IN_DETAIL = 3


class CompareBanks(Tool):
    banks: tuple[str, ...] = ()
    subjects: tuple[Subject, ...] = ()
    period: str | None = None
    scope: Scope | None = None

    def answer(self, material: Material, finding: Finding) -> None:
        rated = self._chosen(material, finding)
        names = names_in(self.subjects, material.scheme)
        if not names or COMPOSITE in self.subjects:
            _order(rated, None, finding)
        for name in names:
            _order(rated, name, finding)
        for ratio in material.scheme.counted if not names and len(rated) <= _MOST_IN_DETAIL else ():
            states = (say("peer.brief", bank=each.statement.bank, state=state(each, ratio)) for each in rated)
            if any(ratio in each.rating.values for each in rated):
                finding.add(say("named", name=explain.names(rated[0], ratio), state=joined(states, "; ")))
        finding.add(say("title.last", title=_when(rated[0])) if _are_alike(rated) else say("peers.unlike"))

    def _chosen(self, material: Material, finding: Finding) -> list[Assessment]:
        if not material.by_bank:
            raise RbbrError(say("nothing_open"))
        banks = [bank_named(name, material.by_bank) for name in self.banks] or list(material.by_bank)
        if len(banks) == 1 and material.current:
            banks = [material.current.statement.bank, *banks]
        banks = list(dict.fromkeys(banks if len(set(banks)) > 1 else material.by_bank))
        if len(banks) < 2:
            raise RbbrError(say("peers.one_bank", bank=banks[0]))
        period = self.period or _latest_in_common(material, banks)
        rated, absent = [], []
        for bank in banks:
            try:
                rated.append(select(material, bank, period, self.scope).under(material.scheme))
            except RbbrError as error:
                absent.append(error.text)
        finding.add(*absent[:MOST_LISTED])
        if not rated:
            raise RbbrError(say("peers.nothing"))
        return rated


def _latest_in_common(material: Material, banks: Sequence[str]) -> str | None:
    """The period in view if every bank is rated for it, or else the latest for which they all are."""
    ends = [{each.statement.period_end for each in material.by_bank[bank] if each.composite} for bank in banks]
    shared, current = set.intersection(*ends), material.current
    if current and current.statement.period_end in shared:
        return current.statement.period_end.isoformat()
    return max(shared).isoformat() if shared else None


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
    return composite.score, say("peer.composite", headline=explain.headline(assessment), method=method, score=score)


def _order(rated: Sequence[Assessment], name: Name | None, finding: Finding) -> None:
    """The best first; or the largest first, where no bands say which is better."""
    scheme = rated[0].scheme
    is_ranked = not isinstance(name, Item) and (name is None or name in scheme.ratios)
    sign = badness(scheme, name) if is_ranked and not isinstance(name, Item) else -1
    found = [(each, *measure) for each in rated if (measure := _measure(each, name))]
    found.sort(key=lambda entry: entry[1] * sign)
    what = explain.names(rated[0], name) if name else say("the_composite")
    if found[1:]:
        best, worst = ([each.statement.bank for each, value, _ in found if value == found[end][1]] for end in (0, -1))
        key = "peers.level" if best == worst else "peers.ends" if is_ranked else "peers.sizes"
        finding.add(say(key, what=what, best=some_of(best), worst=some_of(worst)))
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
