"""Proves figures by the accounting that ties them together."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from assistant.language.numbers import last_digit
from rbbr_engine.figure import Check, CheckName, Figure, Origin, Status
from rbbr_engine.formula import FORMULAS, compute, ratio_from
from rbbr_engine.statement import AMOUNTS, BankType, Indicator, Item, Name, Ratio, Scope, Statement

RATIO_TOLERANCE = Decimal("0.2")

_RATIO_CHECKS = {Ratio.NPL: CheckName.NPL, Ratio.LDR: CheckName.LDR, Ratio.CAR: CheckName.CAR}
# A report's own figures cannot reproduce these exactly, so agreement confirms them and a difference means nothing.
_APPROXIMATE = (Ratio.NPL_NET, Ratio.ROA, Ratio.ROE, Ratio.NIM, Ratio.BOPO)
DOUBTS = frozenset({CheckName.INK, CheckName.DATE, CheckName.SCOPE, CheckName.SIZE, CheckName.SIGN})
_MADE_HERE = {CheckName.BALANCE_SHEET, CheckName.NET_INTEREST, CheckName.RECOMPUTED, *_RATIO_CHECKS.values()}
_USUAL_ROUNDING = 10**6
_ROUNDED_SHARE = Decimal("0.0001")
_LOANS_TO_BANKS, _UNEARNED_FEES, _MINORITY_SHARE = 2, Decimal("0.03"), Decimal("0.1")
# Before then, a group's statements could show minority interests between liabilities and equity.
_MINORITIES_IN_EQUITY = date(2011, 12, 31)
_COARSEST_PROOF, _TO_THE_LAST_DIGIT = Decimal("0.05"), Decimal("0.011")


class Outcome(NamedTuple):
    check: Check
    names: tuple[Name, ...]
    """The figures that it speaks for."""


def rounding_of(name: Name, figure: Figure) -> Decimal:
    """How far a figure may be from the truth only because of the digits that were printed."""
    value = figure.value or Decimal(0)
    if name not in AMOUNTS:
        return last_digit(value)
    zeros = Decimal(min(_USUAL_ROUNDING, 10 ** max(0, int(value.normalize().as_tuple().exponent))))
    digits = [re.sub(r"\D", "", evidence.printed)[:30] for evidence in figure.evidence]
    largest = max((int(found) for found in digits if found), default=0)
    scale = Decimal(10) ** (abs(value) / largest).adjusted() if largest and value else zeros
    return max(zeros, scale) * max(1, len(digits))


def is_rounded(name: Name, figure: Figure) -> bool:
    """An amount of four digits or fewer in a large unit, as on a slide."""
    value = abs(figure.value or Decimal(0))
    return name in AMOUNTS and rounding_of(name, figure) > max(Decimal(_USUAL_ROUNDING), value * _ROUNDED_SHARE)


def same_value(name: Name, first: Figure, second: Figure) -> bool:
    """Equal within the rounding of the coarser one."""
    if first.value is None or second.value is None:
        return False
    return abs(first.value - second.value) < max(rounding_of(name, first), rounding_of(name, second))


def accounting_checks(figures: Mapping[Name, Figure]) -> Iterator[Outcome]:
    """Every check that these figures of one period and scope are enough for."""
    values = {name: figure.value for name, figure in figures.items() if figure.value is not None}

    def tie(check: CheckName, whole: Item, parts: Mapping[Item, int]) -> Outcome:
        difference = values[whole] - sum(values[part] * sign for part, sign in parts.items())
        slack = sum(rounding_of(name, figures[name]) for name in (whole, *parts))
        return Outcome(Check(name=check, passed=abs(difference) <= slack, difference=difference), (whole, *parts))

    if values.keys() >= {Item.TOTAL_ASSETS, Item.TOTAL_LIABILITIES, Item.TOTAL_EQUITY}:
        sides = {Item.TOTAL_LIABILITIES: 1, Item.TOTAL_EQUITY: 1}
        outcome = tie(CheckName.BALANCE_SHEET, Item.TOTAL_ASSETS, sides)
        # Some reports count syirkah funds among the liabilities, and most beside them.
        if not outcome.check.passed and Item.SYIRKAH_FUNDS in values:
            outcome = tie(CheckName.BALANCE_SHEET, Item.TOTAL_ASSETS, {**sides, Item.SYIRKAH_FUNDS: 1})
        yield outcome
    if values.keys() >= {Item.NET_INTEREST_INCOME, Item.INTEREST_INCOME, Item.INTEREST_EXPENSE}:
        # A net figure that was itself worked out from the other two proves nothing about them.
        worked_out = set(figures[Item.NET_INTEREST_INCOME].evidence) & set(figures[Item.INTEREST_INCOME].evidence)
        if not worked_out:
            yield tie(
                CheckName.NET_INTEREST, Item.NET_INTEREST_INCOME, {Item.INTEREST_INCOME: 1, Item.INTEREST_EXPENSE: -1}
            )
    amounts = {name: value for name, value in values.items() if isinstance(name, Item)}
    for ratio, name in _RATIO_CHECKS.items():
        if ratio in values and (recomputed := ratio_from(ratio, amounts)) is not None:
            yield Outcome(_compared(name, recomputed, values[ratio]), (ratio, *FORMULAS[ratio].items))


def verified(statement: Statement, opening: Statement | None = None, doubts: Iterable[Outcome] = ()) -> Statement:
    """The statement with each figure's checks and status brought up to date."""
    figures = statement.figures
    outcomes = [*doubts, *(accounting_checks(figures) if statement.line_items else ())]
    for ratio in _APPROXIMATE if statement.line_items else ():
        printed = figures[ratio].value if ratio in figures else None
        recomputed = None if printed is None else compute(FORMULAS[ratio], statement, opening).value
        if printed is not None and recomputed is not None and abs(recomputed - printed) <= RATIO_TOLERANCE:
            outcomes.append(Outcome(_compared(CheckName.RECOMPUTED, recomputed, printed), (ratio,)))
    outcomes += _core_capital(statement.values) if statement.indicators else ()
    outcomes = [each for each in outcomes if not _may_be_chance(each, figures)]
    if not outcomes and not any(figure.checks for figure in figures.values()):
        return statement
    for name, figure in figures.items():
        kept = [check for check in figure.checks if check.name not in _MADE_HERE]
        kept += (outcome.check for outcome in outcomes if name in outcome.names)
        figures[name] = with_checks(figure, tuple(check for check in kept if _applies(check, statement)))
    return statement.with_figures(figures)


def _may_be_chance(outcome: Outcome, figures: Mapping[Name, Figure]) -> bool:
    """No label vouches for a row that only a model chose, and some wrong row would often come near a ratio."""
    check, is_of_a_ratio = outcome.check, outcome.names[0] not in AMOUNTS
    is_near = check.passed and is_of_a_ratio and abs(check.difference or Decimal(0)) > _TO_THE_LAST_DIGIT
    return is_near and any(figures[name].origin == Origin.MODEL for name in outcome.names if name in figures)


def _core_capital(values: Mapping[Name, Decimal]) -> list[Outcome]:
    """Agreement confirms the amount and the ratio. Older reports divide by only some of the risks."""
    core, ratio = Indicator.TIER1_CAPITAL, Indicator.TIER1_RATIO
    if not values.keys() >= {core, ratio} or not values.get(Item.RISK_WEIGHTED_ASSETS):
        return []
    check = _compared(CheckName.RECOMPUTED, 100 * values[core] / values[Item.RISK_WEIGHTED_ASSETS], values[ratio])
    return [Outcome(check, (ratio, core))] if check.passed else []


def _applies(check: Check, statement: Statement) -> bool:
    """A difference that correct figures have by their definitions is no failure, and no proof either."""
    if check.passed or check.difference is None:
        return True
    values, is_rural = statement.values, statement.bank_type == BankType.RURAL
    if check.name == CheckName.LDR:
        # The printed ratio leaves out loans to banks. A rural bank's may have borrowings and capital below the line.
        return not is_rural and abs(check.difference) > _LOANS_TO_BANKS
    if check.name == CheckName.LOAN_GRADES and is_rural:
        # It grades the principal, and carries its loans after unearned fees.
        return not 0 < check.difference <= _UNEARNED_FEES * values.get(Item.TOTAL_LOANS, Decimal(0))
    if check.name == CheckName.BALANCE_SHEET and statement.scope == Scope.CONSOLIDATED:
        is_minority = 0 < check.difference <= _MINORITY_SHARE * values.get(Item.TOTAL_EQUITY, Decimal(0))
        return not (is_minority and statement.period_end < _MINORITIES_IN_EQUITY)
    return True


def is_proved(name: Name, figures: Mapping[Name, Figure]) -> bool:
    """A tie holds to the last digit that is printed, which a wrong row would not do by chance."""
    for outcome in accounting_checks(figures):
        if name in outcome.names and outcome.check.passed:
            ratio = outcome.names[0]
            if not isinstance(ratio, Ratio):
                return True
            if abs(outcome.check.difference or Decimal(0)) <= min(rounding_of(ratio, figures[ratio]), _COARSEST_PROOF):
                return True
    return False


def with_checks(figure: Figure, checks: tuple[Check, ...]) -> Figure:
    """Being printed twice confirms that a figure was read right, but does not outweigh a tie that it misses.

    No tie outweighs a doubt, since a column adds up just as well under the wrong date, scope, unit or sign.
    """
    if figure.value is None:
        return figure
    failed = any(not check.passed for check in checks)
    confirmed = any(check.passed and not (failed and check.name == CheckName.REPEATED) for check in checks)
    confirmed = confirmed and not any(check.name in DOUBTS for check in checks)
    status = Status.CONFIRMED if confirmed else Status.UNCONFIRMED
    return figure.model_copy(update={"checks": tuple(dict.fromkeys(checks)), "status": status})


def _compared(name: CheckName, recomputed: Decimal, printed: Decimal) -> Check:
    difference = recomputed - printed
    return Check(name=name, passed=abs(difference) <= RATIO_TOLERANCE, difference=round(difference, 4))
