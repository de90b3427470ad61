"""What analysts work out next: cover, loans at risk, CASA, growth and the capital cushion. None mixes scopes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum

from rbbr_engine.analysis.found import Found, called, find, found_in, say, scopes_of
from rbbr_engine.analysis.limits import LimitResult, Outcome, Risk, limits_of
from rbbr_engine.assessment import Assessment, Books
from rbbr_engine.explain import points
from rbbr_engine.figure import Evidence
from rbbr_engine.names import day, listed, rupiah, value_of
from rbbr_engine.statement import BankType, Indicator, Item, Name, Ratio, Scope
from rbbr_engine.text import Text, joined

# The least minimum CAR of each risk-profile rank (POJK 11/POJK.03/2016 art. 2(3)). Ranks 4 and 5 share the last.
_PROFILE_FROM = {1: 8, 2: 9, 3: 10, 4: 11}
# Before then the minimum did not follow the risk profile.
_PROFILE_YEAR = 2013


class DerivedName(StrEnum):
    CAPITAL_CUSHION = "capital_cushion"
    ALLOWANCE_COVER = "allowance_cover"
    LOANS_AT_RISK = "loans_at_risk"
    LOAN_GROWTH = "loan_growth"
    CASA = "casa"
    DEPOSIT_GROWTH = "deposit_growth"


RISK_OF = dict(zip(DerivedName, (Risk.CAPITAL, *[Risk.CREDIT] * 3, *[Risk.LIQUIDITY] * 2), strict=True))


@dataclass(frozen=True, slots=True)
class Derived:
    name: DerivedName
    text: Text
    """How it was worked out, or why it could not be."""
    value: Decimal | None = None
    """In percent, or for the cushion in points."""
    amount: Decimal | None = None
    at_least: Decimal | None = None
    """With ``at_most``, what can be said where the report does not allow a value."""
    at_most: Decimal | None = None
    scope: Scope | None = None
    evidence: tuple[Evidence, ...] = ()
    is_qualified: bool = False
    """It is not quite what its name says, and ``text`` tells how."""

    @property
    def shown(self) -> Text | None:
        if self.name == DerivedName.CAPITAL_CUSHION and self.value is not None:
            size = joined([points(self.value), *([rupiah(abs(self.amount))] if self.amount else [])], ", ")
            return say("cushion.short", size=size) if self.value < 0 else size
        if self.at_least is not None:
            most = None if self.at_most is None else percent(self.at_most)
            return say("range" if most else "range.open", least=percent(self.at_least), most=most)
        return None if self.value is None else percent(self.value)


def percent(value: Decimal) -> Text:
    return value_of(Ratio.NPL, value)


def derived_of(assessment: Assessment) -> dict[DerivedName, Derived]:
    """All six, each with its value or the reason that it has none."""
    ways: tuple[Callable[[Assessment, Books], Derived], ...] = (_cover, _at_risk, _loan_growth, _casa, _deposit_growth)
    tries = ([way(assessment, books) for books in scopes_of(assessment)] for way in ways)
    best = (max(each, key=lambda found: (found.value is not None, found.shown is not None)) for each in tries)
    return {each.name: each for each in (_cushion(assessment), *best)}


def _parts(books: Books, *names: Item | Indicator) -> dict[Name, Found]:
    return {name: found for name in names if (found := found_in(books.statement, name))}


def _lacking(name: DerivedName, assessment: Assessment, *needed: Name) -> Derived:
    return Derived(name, say("derived.needs", names=listed(called(assessment, each) for each in needed)))


def _share(name: DerivedName, assessment: Assessment, books: Books, part: Indicator, whole: Item) -> Derived:
    found = _parts(books, part, whole)
    if absent := [each for each in (part, whole) if each not in found]:
        return _lacking(name, assessment, *absent)
    top, bottom = found[part].value, found[whole].value
    if not bottom:
        return Derived(name, say("derived.nil", name=called(assessment, whole)))
    names = {"part": called(assessment, part), "whole": called(assessment, whole)}
    text = say("derived.share", top=rupiah(top), bottom=rupiah(bottom), **names)
    return _from(Derived(name, text, 100 * top / bottom), *found.values())


def _from(derived: Derived, *parts: Found) -> Derived:
    return replace(derived, scope=parts[0].scope, evidence=tuple(piece for part in parts for piece in part.evidence))


def _cover(assessment: Assessment, books: Books) -> Derived:
    return _share(DerivedName.ALLOWANCE_COVER, assessment, books, Indicator.LOAN_ALLOWANCE, Item.NON_PERFORMING_LOANS)


def _casa(assessment: Assessment, books: Books) -> Derived:
    return _share(DerivedName.CASA, assessment, books, Indicator.LOW_COST_DEPOSITS, Item.THIRD_PARTY_FUNDS)


def _at_risk(assessment: Assessment, books: Books) -> Derived:
    """Restructured loans that are bad or in special mention are counted already, so only the current ones are added."""
    name, needed = (
        DerivedName.LOANS_AT_RISK,
        (Item.TOTAL_LOANS, Item.NON_PERFORMING_LOANS, Indicator.SPECIAL_MENTION_LOANS),
    )
    found = _parts(books, *needed, Indicator.RESTRUCTURED_CURRENT_LOANS, Indicator.RESTRUCTURED_LOANS)
    if absent := [each for each in needed if each not in found]:
        return _lacking(name, assessment, *absent)
    loans, bad, watched = (found[each].value for each in needed)
    if not loans:
        return Derived(name, say("derived.nil", name=called(assessment, Item.TOTAL_LOANS)))
    current, restructured = found.get(Indicator.RESTRUCTURED_CURRENT_LOANS), found.get(Indicator.RESTRUCTURED_LOANS)
    amounts = {"bad": rupiah(bad), "watched": rupiah(watched), "loans": rupiah(loans)}
    if current or (restructured and not restructured.value):
        added = current.value if current else Decimal(0)
        text, whole = say("at_risk.exact", current=rupiah(added), **amounts), bad + watched + added
        return _from(Derived(name, text, 100 * whole / loans, whole), *found.values())
    if restructured:
        text = say("at_risk.range", restructured=rupiah(restructured.value), **amounts)
        least, most = max(bad + watched, restructured.value), min(loans, bad + watched + restructured.value)
        return _from(
            Derived(name, text, at_least=100 * least / loans, at_most=100 * most / loans, is_qualified=True),
            *found.values(),
        )
    return _from(
        Derived(name, say("at_risk.least", **amounts), at_least=100 * (bad + watched) / loans, is_qualified=True),
        *found.values(),
    )


def _growth(name: DerivedName, assessment: Assessment, books: Books, item: Item) -> Derived:
    """Over a year where that is known. An interim report compares its balances only with December."""
    now = found_in(books.statement, item)
    if now is None:
        return _lacking(name, assessment, item)
    for key, earlier in (("growth.year", books.year_before), ("growth.to_date", books.opening)):
        if earlier and (then := found_in(earlier, item)) and then.value:
            text = say(key, then=rupiah(then.value), day=day(earlier.period_end), now=rupiah(now.value))
            return _from(
                Derived(
                    name,
                    text,
                    100 * now.value / then.value - 100,
                    now.value - then.value,
                    is_qualified=earlier is not books.year_before,
                ),
                now,
                then,
            )
    return Derived(name, say("growth.needs", name=called(assessment, item)))


def _loan_growth(assessment: Assessment, books: Books) -> Derived:
    return _growth(DerivedName.LOAN_GROWTH, assessment, books, Item.TOTAL_LOANS)


def _deposit_growth(assessment: Assessment, books: Books) -> Derived:
    return _growth(DerivedName.DEPOSIT_GROWTH, assessment, books, Item.THIRD_PARTY_FUNDS)


def weighted_assets(assessment: Assessment, scope: Scope) -> Found | None:
    """Printed, or else what capital and the CAR of that scope imply."""
    books = next(books for books in scopes_of(assessment) if books.statement.scope == scope)
    printed, capital = (found_in(books.statement, item) for item in (Item.RISK_WEIGHTED_ASSETS, Item.TOTAL_CAPITAL))
    if printed and printed.value:
        return printed
    car = books.statement.printed_ratios.get(Ratio.CAR)
    if capital and car and car.value and capital.value * car.value > 0:
        return Found(100 * capital.value / car.value, scope, (*capital.figures, car))
    return None


def minimum_car(assessment: Assessment) -> LimitResult | None:
    """The higher of the bank's own printed minimum and the legal floor, as far as CAR can be held against them."""
    known = [
        each for each in limits_of(assessment) if each.rule.figure == Ratio.CAR and each.outcome != Outcome.NOT_FOUND
    ]
    return max(known, key=lambda each: (each.required or 0, bool(each.rule.against)), default=None)


def _cushion(assessment: Assessment) -> Derived:
    name, car, minimum = DerivedName.CAPITAL_CUSHION, find(assessment, Ratio.CAR), minimum_car(assessment)
    if car is None or minimum is None or minimum.required is None:
        return _lacking(name, assessment, Indicator.MINIMUM_CAR if car else Ratio.CAR)
    gap, weighted = car.value - minimum.required, weighted_assets(assessment, car.scope)
    own = find(assessment, Indicator.MINIMUM_CAR) if minimum.rule.against else None
    key = (
        "cushion.own"
        if own
        else "cushion.legal"
        if assessment.statement.bank_type == BankType.RURAL
        else "cushion.floor"
    )
    said = [say(key, car=minimum.shown, minimum=minimum.bound)]
    said.append(say("cushion.amount", assets=rupiah(weighted.value)) if weighted else say("cushion.no_amount"))
    amount = gap * weighted.value / 100 if weighted else None
    return _from(
        Derived(name, joined(said), gap, amount, is_qualified=key == "cushion.floor"),
        car,
        *filter(None, (own, weighted)),
    )


def suggested_risk_profile(assessment: Assessment) -> int | None:
    """The rank that the bank's own minimum CAR points to. 4 stands for 4 or 5."""
    statement, minimum = assessment.statement, find(assessment, Indicator.MINIMUM_CAR)
    if minimum is None or statement.bank_type == BankType.RURAL or statement.period_end.year < _PROFILE_YEAR:
        return None
    return max((rank for rank, least in _PROFILE_FROM.items() if minimum.value >= least), default=None)


def claims_of(assessment: Assessment) -> Iterator[Text]:
    """What the bank says of itself, or lets one infer."""
    for name in (Indicator.OWN_SOUNDNESS, Indicator.OWN_RISK_PROFILE):
        if found := find(assessment, name):
            yield say(f"claim.{name}", rank=found.value.normalize())
    rank, minimum = suggested_risk_profile(assessment), find(assessment, Indicator.MINIMUM_CAR)
    if rank and minimum:
        yield say(
            "claim.minimum",
            minimum=percent(minimum.value),
            rank=say("claim.last") if rank == max(_PROFILE_FROM) else rank,
        )
