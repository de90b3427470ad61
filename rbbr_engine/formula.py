"""How each ratio follows from line items. Formulas are data, so that a workbook or a chat can walk them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from pydantic import Field

from rbbr_engine.figure import Figure, Frozen
from rbbr_engine.statement import Item, Ratio, Statement


class Formula(Frozen):
    """(sum of ``numerator`` − sum of ``deducted``) / sum of ``denominator``, in percent."""

    numerator: tuple[Item, ...] = Field(min_length=1)
    deducted: tuple[Item, ...] = ()
    denominator: tuple[Item, ...] = Field(min_length=1)
    averaged: bool = False
    """The denominator is the mean of its opening and closing balances."""
    annualised: bool = False
    """The numerator is multiplied by 12 / months."""

    @property
    def items(self) -> tuple[Item, ...]:
        return self.numerator + self.deducted + self.denominator


def _yield_on(income: Item, balance: Item) -> Formula:
    return Formula(numerator=(income,), denominator=(balance,), averaged=True, annualised=True)


FORMULAS: Mapping[Ratio, Formula] = {
    Ratio.NPL: Formula(numerator=(Item.NON_PERFORMING_LOANS,), denominator=(Item.TOTAL_LOANS,)),
    Ratio.NPL_NET: Formula(
        numerator=(Item.NON_PERFORMING_LOANS,), deducted=(Item.NPL_ALLOWANCE,), denominator=(Item.TOTAL_LOANS,)
    ),
    Ratio.LDR: Formula(numerator=(Item.TOTAL_LOANS,), denominator=(Item.THIRD_PARTY_FUNDS,)),
    Ratio.ROA: _yield_on(Item.PROFIT_BEFORE_TAX, Item.TOTAL_ASSETS),
    Ratio.ROE: _yield_on(Item.NET_PROFIT, Item.TOTAL_EQUITY),
    Ratio.NIM: _yield_on(Item.NET_INTEREST_INCOME, Item.EARNING_ASSETS),
    Ratio.BOPO: Formula(numerator=(Item.OPERATING_EXPENSES,), denominator=(Item.OPERATING_INCOME,)),
    Ratio.CAR: Formula(numerator=(Item.TOTAL_CAPITAL,), denominator=(Item.RISK_WEIGHTED_ASSETS,)),
}
"""GCG has none: it is the bank's own score."""

EARNING_ASSET_PARTS = (Item.PLACEMENTS, Item.SECURITIES, Item.REVERSE_REPOS, Item.TOTAL_LOANS)
_GIVEN_AVERAGES: Mapping[tuple[Item, ...], Item] = {
    (Item.TOTAL_ASSETS,): Item.AVERAGE_TOTAL_ASSETS,
    (Item.EARNING_ASSETS,): Item.AVERAGE_EARNING_ASSETS,
    (Item.TOTAL_EQUITY,): Item.AVERAGE_EQUITY,
}


@dataclass(frozen=True, slots=True)
class Computation:
    """A formula with one statement's numbers in it. A side that lacks a figure is None, and so is ``value``."""

    formula: Formula
    """As applied: its denominator names the items that were really summed."""
    months: int
    numerator: Decimal | None
    """Year to date, before annualising."""
    closing: Decimal | None
    opening: Decimal | None
    """None where the formula takes no average, or the closing balance has to stand in for it."""
    from_parts: bool = False
    """Earning assets were added up, because the report prints no total."""

    @property
    def denominator(self) -> Decimal | None:
        if self.closing is None or self.opening is None:
            return self.closing
        return (self.closing + self.opening) / 2

    @property
    def annualised_months(self) -> int:
        """The numerator is multiplied by 12 over this."""
        return self.months if self.formula.annualised else 12

    @property
    def has_bad_denominator(self) -> bool:
        """Zero or negative, so that the ratio would have no meaning (a loss over negative equity looks a profit)."""
        return self.denominator is not None and self.denominator <= 0

    @property
    def value(self) -> Decimal | None:
        denominator = self.denominator
        if self.numerator is None or denominator is None or denominator <= 0:
            return None
        # One division, so that a value exactly on a band's edge stays exactly on it.
        return self.numerator * 1200 / (denominator * self.annualised_months)


def compute(formula: Formula, statement: Statement, opening: Statement | None = None) -> Computation:
    """Apply a formula. ``opening`` is the same bank and scope at the start of the period."""
    figures = statement.line_items
    from_parts = False
    given_average = _GIVEN_AVERAGES.get(formula.denominator) if formula.averaged else None
    if given_average in figures:
        formula = formula.model_copy(update={"denominator": (given_average,), "averaged": False})
    elif formula.denominator == (Item.EARNING_ASSETS,) and Item.EARNING_ASSETS not in figures:
        parts = tuple(part for part in EARNING_ASSET_PARTS if part in figures)
        # Loans alone would overstate the margin, and the rest without loans far more.
        from_parts = Item.TOTAL_LOANS in parts and len(parts) > 1
        if from_parts:
            formula = formula.model_copy(update={"denominator": parts})
    added, deducted = _total(figures, formula.numerator), _total(figures, formula.deducted)
    return Computation(
        formula=formula,
        months=statement.months,
        numerator=None if added is None or deducted is None else added - deducted,
        closing=_total(figures, formula.denominator),
        opening=_total(opening.line_items, formula.denominator) if opening and formula.averaged else None,
        from_parts=from_parts,
    )


def ratio_from(ratio: Ratio, values: Mapping[Item, Decimal], months: int = 12) -> Decimal | None:
    """A ratio straight from amounts, on closing balances. None if one is missing or the denominator is not positive."""
    formula = FORMULAS.get(ratio)
    if formula is None or any(item not in values for item in formula.items):
        return None
    added, deducted, closing = (
        sum((values[item] for item in side), Decimal(0))
        for side in (formula.numerator, formula.deducted, formula.denominator)
    )
    return Computation(formula, months, added - deducted, closing, None).value


def _total(figures: Mapping[Item, Figure], items: Iterable[Item]) -> Decimal | None:
    total = Decimal(0)
    for item in items:
        figure = figures.get(item)
        if figure is None or figure.value is None:
            return None
        total += figure.value
    return total
