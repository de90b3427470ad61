"""A stress that reaches capital: more bad loans cost allowances, profit and capital, and a withdrawal raises LDR."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Decimal, InvalidOperation

from rbbr_engine.analysis.derived import minimum_car, percent, weighted_assets
from rbbr_engine.analysis.found import called, find, found_in, say, scopes_of
from rbbr_engine.analysis.limits import LimitResult, Outcome, limits_of
from rbbr_engine.analysis.verdict import ESSENTIAL, Verdict, verdict_of
from rbbr_engine.assessment import Assessment, Books
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Figure
from rbbr_engine.names import listed, rupiah
from rbbr_engine.statement import Indicator, Item, Name, Ratio, Scope, is_of_usable_size
from rbbr_engine.text import Text, number, rounded

USUAL_LOSS_RATE = 50
_ROUNDING = Decimal("0.005")

Number = Decimal | float | str
_TAKES_THE_LOSS: tuple[Name, ...] = (
    Item.PROFIT_BEFORE_TAX,
    Item.NET_PROFIT,
    Item.TOTAL_EQUITY,
    Item.TOTAL_CAPITAL,
    Indicator.TIER1_CAPITAL,
)
_HOLDS_THE_LOSS: tuple[Name, ...] = (Item.NPL_ALLOWANCE, Indicator.LOAN_ALLOWANCE, Item.OPERATING_EXPENSES)
_OF_WEIGHTED_ASSETS = (Indicator.TIER1_RATIO, Indicator.CET1_RATIO, Indicator.CET1_FOR_BUFFER)


@dataclass(frozen=True, slots=True)
class Stress:
    before: Assessment
    after: Assessment
    bad_loans: Decimal
    """Those that are added, in rupiah."""
    loss_rate: Decimal
    withdrawal: Decimal
    """In percent of deposits."""
    unmoved: tuple[Ratio, ...]
    """Those that the stress would move, had the report given their amounts."""

    @property
    def loss(self) -> Decimal:
        return rounded(self.bad_loans * self.loss_rate / 100, 0)

    @property
    def verdict(self) -> Verdict:
        """A ratio that could not be moved is not known afterwards."""
        verdict = verdict_of(self.after)
        return replace(verdict, missing=tuple(each for each in ESSENTIAL if each in (*verdict.missing, *self.unmoved)))

    @property
    def assumptions(self) -> list[Text]:
        rate, said = number(self.loss_rate.normalize() + 0), []
        if self.bad_loans:
            said.append(say("assume.bad_loans", amount=rupiah(self.bad_loans), rate=rate, loss=rupiah(self.loss)))
        if self.withdrawal:
            said.append(say("assume.withdrawal", share=number(self.withdrawal.normalize() + 0)))
        return said + self.general_assumptions

    @property
    def general_assumptions(self) -> list[Text]:
        """Those that do not depend on the size of the shock."""
        said = []
        if self.bad_loans:
            said += [say("assume.capital"), *([say("assume.interim")] if self.before.statement.months < 12 else [])]
        if self.unmoved:
            said.append(say("assume.unmoved", names=listed(called(self.before, ratio) for ratio in self.unmoved)))
        return said + ([say("assume.enter_capital")] if Ratio.CAR in self.unmoved else [])


@dataclass(frozen=True, slots=True)
class Headroom:
    """How many more bad loans the bank can take before it misses a minimum."""

    limit: LimitResult
    """The one that it misses first."""
    capital: Decimal
    """What it can lose. Negative where it is short already."""
    loss_rate: Decimal
    bad_loans: Decimal
    npl: Decimal | None
    """Where its NPL would then stand."""
    outlasts_its_loans: bool
    """It meets the minimum even if every loan goes bad."""

    @property
    def text(self) -> Text:
        requirement, rate = self.limit.requirement, number(self.loss_rate.normalize() + 0)
        if self.capital < 0:
            return say("headroom.none", requirement=requirement, capital=rupiah(-self.capital))
        key = "headroom.all" if self.outlasts_its_loans else "headroom" if self.npl is None else "headroom.npl"
        npl = None if self.npl is None else percent(self.npl)
        return say(
            key,
            amount=rupiah(self.bad_loans),
            rate=rate,
            requirement=requirement,
            capital=rupiah(self.capital),
            npl=npl,
        )

    @property
    def assumptions(self) -> list[Text]:
        is_floor = self.limit.name == "car_floor" and self.limit.assessment.statement.bank_type != "rural"
        return [say("assume.capital"), *([say("assume.floor")] if is_floor else [])]


@dataclass(frozen=True, slots=True)
class _Book:
    """The loans, in the first scope that shows them."""

    loans: Decimal
    bad: Decimal


def _loan_book(assessment: Assessment) -> _Book | None:
    """Where only the NPL ratio is printed, it gives the bad loans."""
    for books in scopes_of(assessment):
        loans, bad = (found_in(books.statement, item) for item in (Item.TOTAL_LOANS, Item.NON_PERFORMING_LOANS))
        ratio = books.statement.values.get(Ratio.NPL)
        if loans and loans.value and (bad or ratio is not None):
            return _Book(loans.value, bad.value if bad else rounded(loans.value * (ratio or 0) / 100, 0))
    return None


def _checked(value: Number, what: str, most: int | None = None) -> Decimal:
    try:
        exact = Decimal(str(value))
    except InvalidOperation:
        exact = Decimal("NaN")
    if not is_of_usable_size(exact) or exact < 0 or (most is not None and exact > most):
        raise RbbrError(say(f"stress.bad_{what}", value=str(value)))
    return exact


def stress(
    assessment: Assessment,
    *,
    bad_loans_rise: Number = 0,
    bad_loans_amount: Number = 0,
    loss_rate: Number = USUAL_LOSS_RATE,
    withdrawal: Number = 0,
) -> Stress:
    """Rate again after more loans have gone bad, by a percentage of today's bad loans or by rupiah, and after a
    percentage of deposits has left. ``loss_rate`` is the percentage of the new bad loans that is lost."""
    rise, added = _checked(bad_loans_rise, "rise"), _checked(bad_loans_amount, "rise")
    rate, leaving = _checked(loss_rate, "rate", 100), _checked(withdrawal, "withdrawal", 100)
    if leaving == 100:
        raise RbbrError(say("stress.bad_withdrawal", value=str(withdrawal)))
    book = _loan_book(assessment)
    if rise or added:
        if book is None:
            raise RbbrError(say("stress.no_loans"))
        added = rounded(added + book.bad * rise / 100, 0)
        if added > book.loans - book.bad:
            raise RbbrError(say("stress.too_many", amount=rupiah(added), performing=rupiah(book.loans - book.bad)))
    draft = Stress(assessment, assessment, added, rate, leaving, ())
    moves = dict(_moves(draft, book))
    values = assessment.rating.values
    supposed = {ratio: rounded(value + (moves.get(ratio) or 0), 20).normalize() + 0 for ratio, value in values.items()}
    supposed |= {ratio: min(supposed[ratio], Decimal(100)) for ratio in (Ratio.NPL, Ratio.NPL_NET) if ratio in values}
    own, other = assessment.books, assessment.other_books
    after = replace(
        assessment, books=_shocked(draft, own), other_books=other and _shocked(draft, other), supposed=supposed
    )
    return replace(draft, after=after, unmoved=tuple(ratio for ratio, move in moves.items() if move is None))


def _moves(test: Stress, book: _Book | None) -> Iterator[tuple[Ratio, Decimal | None]]:
    """By how many points each ratio moves. ``None`` where the amounts behind it are not known."""
    results = {ratio: result for ratio, result in test.before.ratios.items() if result.value is not None}
    if test.withdrawal and (ldr := test.before.rating.values.get(Ratio.LDR)) is not None:
        yield Ratio.LDR, ldr * test.withdrawal / (100 - test.withdrawal)
    if not test.bad_loans or book is None:
        return
    if Ratio.NPL in results:
        yield Ratio.NPL, _rise_of_npl(test.before, book, test.bad_loans)
    if Ratio.NPL_NET in results:
        yield Ratio.NPL_NET, 100 * (test.bad_loans - test.loss) / book.loans
    for ratio, sign in ((Ratio.ROA, -1), (Ratio.ROE, -1), (Ratio.BOPO, 1)) if test.loss else ():
        if ratio in results:
            sums, value = results[ratio].used.computation, results[ratio].value
            if sums and sums.numerator and value and sums.numerator * value > 0:
                # In proportion, so that the printed ratio reaches nil when the profit does.
                yield ratio, sign * test.loss * value / sums.numerator
            else:
                base = sums.denominator * sums.annualised_months if sums and sums.denominator else 0
                yield ratio, sign * 1200 * test.loss / base if base > 0 else None
    if Ratio.CAR in results and test.loss:
        yield Ratio.CAR, _capital_points(test, results[Ratio.CAR].used.scope)


def _rise_of_npl(assessment: Assessment, book: _Book, added: Decimal) -> Decimal:
    """In proportion where the bank's NPL has a base of its own, so that twice the bad loans are twice that NPL.
    Where the two differ only by rounding, a proportion would magnify it."""
    npl = assessment.rating.values.get(Ratio.NPL)
    if npl and book.bad and abs(npl - 100 * book.bad / book.loans) > _ROUNDING:
        return npl * added / book.bad
    return 100 * added / book.loans


def _capital_points(test: Stress, scope: Scope) -> Decimal | None:
    weighted = weighted_assets(test.before, scope)
    return -100 * test.loss / weighted.value if weighted else None


def _shocked(test: Stress, books: Books) -> Books:
    """The same rupiah in both scopes, since the group contains the bank."""
    statement = books.statement
    values, changes = statement.values, dict[Name, Decimal]()
    changes |= dict.fromkeys(_TAKES_THE_LOSS, -test.loss) | dict.fromkeys(_HOLDS_THE_LOSS, test.loss)
    changes |= dict.fromkeys(_OF_WEIGHTED_ASSETS, _capital_points(test, statement.scope) or Decimal(0))
    changes[Item.NON_PERFORMING_LOANS] = test.bad_loans
    for item in (Item.THIRD_PARTY_FUNDS, Indicator.LOW_COST_DEPOSITS):
        changes[item] = -rounded(values.get(item, Decimal(0)) * test.withdrawal / 100, 0)
    moved = {name: values[name] + change for name, change in changes.items() if change and name in values}
    figures = {name: Figure(value=value) for name, value in _within_the_loans(moved, values).items()}
    return replace(books, statement=statement.with_figures(statement.figures | figures))


def _within_the_loans(moved: Mapping[Name, Decimal], values: Mapping[Name, Decimal]) -> dict[Name, Decimal]:
    """The other scope may have fewer loans than the one that the stress was measured on."""
    capped = dict(moved)
    for part, whole in ((Item.NON_PERFORMING_LOANS, Item.TOTAL_LOANS), (Item.NPL_ALLOWANCE, Item.NON_PERFORMING_LOANS)):
        if part in capped and whole in values:
            capped[part] = min(capped[part], capped.get(whole, values[whole]))
    return capped


def headroom(assessment: Assessment, loss_rate: Number = USUAL_LOSS_RATE) -> Headroom:
    """How many more bad loans the bank can take before it misses its minimum CAR, Tier 1 or CET 1 ratio."""
    rate = _checked(loss_rate, "rate", 100)
    if not rate:
        raise RbbrError(say("stress.no_loss"))
    minimum = minimum_car(assessment)
    if minimum is None:
        raise RbbrError(say("stress.no_minimum" if Ratio.CAR in assessment.rating.values else "stress.no_car"))
    tiers = [
        each for each in limits_of(assessment) if each.name in ("tier1", "cet1") and each.outcome != Outcome.NOT_FOUND
    ]
    spares = {place: spare for place, limit in enumerate((minimum, *tiers)) if (spare := _spare(limit)) is not None}
    if 0 not in spares:
        raise RbbrError(say("stress.no_weighted_assets"))
    first = min(spares, key=spares.__getitem__)
    capital, book = spares[first].to_integral_value(ROUND_FLOOR), _loan_book(assessment)
    room = max(Decimal(0), (100 * capital / rate).to_integral_value(ROUND_FLOOR))
    outlasts = book is not None and room >= book.loans - book.bad and capital >= 0
    room = book.loans - book.bad if book and outlasts else room
    npl = assessment.rating.values.get(Ratio.NPL)
    then = min(npl + _rise_of_npl(assessment, book, room), Decimal(100)) if book and npl is not None else None
    return Headroom((minimum, *tiers)[first], capital, rate, room, then, outlasts)


def _spare(limit: LimitResult) -> Decimal | None:
    found = find(limit.assessment, limit.rule.figure)
    weighted = weighted_assets(limit.assessment, found.scope) if found else None
    return (found.value - (limit.required or 0)) * weighted.value / 100 if found and weighted else None
