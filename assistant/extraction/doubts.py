"""Tests what no tie inside a column can: a figure's sign, size, scope and date, against the figures around it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal

from assistant.extraction.checks import Outcome, with_checks
from assistant.language.definitions import DEFINITIONS
from rbbr_engine.figure import Check, CheckName, Figure
from rbbr_engine.statement import AMOUNTS, BankType, Item, Name, Ratio, Scope, Statement

MOSTLY_THE_BANKS = (Item.TOTAL_ASSETS, Item.TOTAL_LOANS, Item.THIRD_PARTY_FUNDS)
LEAST_OF_GROUP, _MOST_OF_GROUP = Decimal("0.5"), Decimal("1.1")

_DISTINCTIVE_DIGITS = 5
# Income outside operations can outweigh a small operating loss, so only BOPO well off 100 tells the sign of ROA.
_LOSING_BOPO, _EARNING_BOPO, _CLEAR_RATIO = 105, 90, Decimal("0.1")
# A new bank can lend next to nothing, so the floor is far below what a note's row needs to pass for a total.
_BELOW_USUAL = 100
# Mergers and new banks grow severalfold in a year. A wrong unit is a thousandfold.
_MOST_GROWTH = {Item.TOTAL_ASSETS: 30, Item.TOTAL_LIABILITIES: 300, Item.TOTAL_EQUITY: 300, Item.TOTAL_CAPITAL: 300}
_MOST_GROWTH |= dict.fromkeys((Item.RISK_WEIGHTED_ASSETS, Item.INTEREST_INCOME, Item.INTEREST_EXPENSE), 300)
_NEVER_THE_SAME = (
    *MOSTLY_THE_BANKS,
    Item.TOTAL_EQUITY,
    Item.NET_INTEREST_INCOME,
    Item.PROFIT_BEFORE_TAX,
    Item.NET_PROFIT,
)
_ROA_FACTOR = 20

_Values = Mapping[Name, Decimal]


def doubts_of(statement: Statement, earlier: Statement | None, other_scope: Statement | None) -> Iterator[Outcome]:
    """``earlier`` is the same bank and scope in the period before, and ``other_scope`` the same bank and period."""
    values = statement.values
    yield from _signs(statement, values)
    yield from _sizes(statement, values)
    if not statement.line_items:
        return
    if earlier:
        yield from _changes(values, earlier.values)
    if other_scope:
        bank, group = (values, other_scope.values)[:: 1 if statement.scope == Scope.BANK else -1]
        for name in MOSTLY_THE_BANKS:
            if bank.get(name) and group.get(name) and not LEAST_OF_GROUP < bank[name] / group[name] < _MOST_OF_GROUP:
                yield _doubt(CheckName.SCOPE, name)


def doubted(figure: Figure, check: CheckName) -> Figure:
    return with_checks(figure, (*figure.checks, Check(name=check, passed=False)))


def is_distinctive(value: Decimal) -> bool:
    """It has too many digits to turn up twice by chance."""
    return len(value.normalize().as_tuple().digits) >= _DISTINCTIVE_DIGITS


def _doubt(check: CheckName, *names: Name) -> Outcome:
    return Outcome(Check(name=check, passed=False), names)


def _signs(statement: Statement, values: _Values) -> Iterator[Outcome]:
    roa, bopo = values.get(Ratio.ROA), values.get(Ratio.BOPO)
    # A rural bank's ratios are over the last twelve months, and its profit is the year's to date.
    same_months = statement.bank_type != BankType.RURAL or statement.months == 12
    if bopo is not None:
        earnings: tuple[Name, ...] = (Ratio.ROA, Item.PROFIT_BEFORE_TAX) if same_months else (Ratio.ROA,)
        for name in earnings:
            value = values.get(name, Decimal(0))
            if (value > _CLEAR_RATIO and bopo > _LOSING_BOPO) or (value < -_CLEAR_RATIO and bopo < _EARNING_BOPO):
                yield _doubt(CheckName.SIGN, name, Ratio.BOPO)
    if same_months and roa and abs(roa) > _CLEAR_RATIO and roa * values.get(Item.PROFIT_BEFORE_TAX, 0) < 0:
        yield _doubt(CheckName.SIGN, Ratio.ROA, Item.PROFIT_BEFORE_TAX)
    roe = values.get(Ratio.ROE)
    if same_months and roe and values.get(Item.TOTAL_EQUITY, 1) > 0 and roe * values.get(Item.NET_PROFIT, 0) < 0:
        yield _doubt(CheckName.SIGN, Ratio.ROE, Item.NET_PROFIT)


def _sizes(statement: Statement, values: _Values) -> Iterator[Outcome]:
    if Ratio.NPL in values and values.get(Ratio.NPL_NET, 0) > values[Ratio.NPL] + _CLEAR_RATIO:
        yield _doubt(CheckName.SIZE, Ratio.NPL, Ratio.NPL_NET)
    if not (assets := values.get(Item.TOTAL_ASSETS)):
        return
    for name, value in values.items():
        least, most = DEFINITIONS[name].share_of_assets
        if name in AMOUNTS and value and not least / _BELOW_USUAL <= abs(value) / assets <= 2 * most:
            yield _doubt(CheckName.SIZE, name, Item.TOTAL_ASSETS)
    roa, profit = abs(values.get(Ratio.ROA, Decimal(0))), abs(values.get(Item.PROFIT_BEFORE_TAX, Decimal(0)))
    if roa and profit and (statement.bank_type != BankType.RURAL or statement.months == 12):
        lesser, greater = sorted((roa, 1200 * profit / (assets * statement.months)))
        if greater > _ROA_FACTOR * lesser and greater > 5 * _CLEAR_RATIO:
            yield _doubt(CheckName.SIZE, Ratio.ROA, Item.PROFIT_BEFORE_TAX)


def _changes(values: _Values, earlier: _Values) -> Iterator[Outcome]:
    for name, most in _MOST_GROWTH.items():
        now, then = abs(values.get(name, Decimal(0))), abs(earlier.get(name, Decimal(0)))
        if now and then and max(now / then, then / now) > most:
            # A whole statement in the wrong unit agrees with itself.
            everything = [each for each in values if each in AMOUNTS]
            yield _doubt(CheckName.SIZE, *(everything if name == Item.TOTAL_ASSETS else [name]))
    same = [name for name in _NEVER_THE_SAME if name in values and values[name] == earlier.get(name)]
    if len(same := [name for name in same if is_distinctive(values[name])]) > 1:
        yield _doubt(CheckName.DATE, *same)
