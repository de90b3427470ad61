"""One bank's figures for one period and scope."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import Any, NamedTuple, Self

from pydantic import Field, field_validator, model_validator

from rbbr_engine.figure import Figure, Frozen, is_missing


class BankType(StrEnum):
    CONVENTIONAL = "conventional"
    SHARIA = "sharia"
    RURAL = "rural"


class Scope(StrEnum):
    BANK = "bank"
    CONSOLIDATED = "consolidated"


class Item(StrEnum):
    """Line items, in whole rupiah. Income is year to date, and expenses are positive."""

    TOTAL_ASSETS = "total_assets"
    TOTAL_LIABILITIES = "total_liabilities"
    SYIRKAH_FUNDS = "syirkah_funds"
    TOTAL_EQUITY = "total_equity"
    TOTAL_LOANS = "total_loans"
    NON_PERFORMING_LOANS = "non_performing_loans"
    NPL_ALLOWANCE = "npl_allowance"
    THIRD_PARTY_FUNDS = "third_party_funds"
    PLACEMENTS = "placements"
    SECURITIES = "securities"
    REVERSE_REPOS = "reverse_repos"
    EARNING_ASSETS = "earning_assets"
    INTEREST_INCOME = "interest_income"
    INTEREST_EXPENSE = "interest_expense"
    NET_INTEREST_INCOME = "net_interest_income"
    OPERATING_INCOME = "operating_income"
    OPERATING_EXPENSES = "operating_expenses"
    PROFIT_BEFORE_TAX = "profit_before_tax"
    NET_PROFIT = "net_profit"
    TOTAL_CAPITAL = "total_capital"
    RISK_WEIGHTED_ASSETS = "risk_weighted_assets"
    AVERAGE_TOTAL_ASSETS = "average_total_assets"
    AVERAGE_EARNING_ASSETS = "average_earning_assets"
    AVERAGE_EQUITY = "average_equity"


class Ratio(StrEnum):
    """Ratios, in percent. GCG is a score from 1 to 5."""

    NPL = "npl"
    NPL_NET = "npl_net"
    LDR = "ldr"
    GCG = "gcg"
    ROA = "roa"
    ROE = "roe"
    NIM = "nim"
    BOPO = "bopo"
    CAR = "car"


class Indicator(StrEnum):
    """Figures that no scheme ranks. Those in ``AMOUNTS`` are whole rupiah, two are ranks, and the rest are percent."""

    MINIMUM_CAR = "minimum_car"
    CET1_RATIO = "cet1_ratio"
    TIER1_RATIO = "tier1_ratio"
    CET1_FOR_BUFFER = "cet1_for_buffer"
    REQUIRED_BUFFER = "required_buffer"
    LEVERAGE_RATIO = "leverage_ratio"
    NET_OPEN_POSITION = "net_open_position"
    LENDING_LIMIT_BREACH = "lending_limit_breach"
    LENDING_LIMIT_EXCESS = "lending_limit_excess"
    CASH_RATIO = "cash_ratio"
    COST_TO_INCOME = "cost_to_income"
    LCR = "lcr"
    NSFR = "nsfr"
    TIER1_CAPITAL = "tier1_capital"
    LOAN_ALLOWANCE = "loan_allowance"
    SPECIAL_MENTION_LOANS = "special_mention_loans"
    RESTRUCTURED_LOANS = "restructured_loans"
    RESTRUCTURED_CURRENT_LOANS = "restructured_current_loans"
    LOW_COST_DEPOSITS = "low_cost_deposits"
    OWN_RISK_PROFILE = "own_risk_profile"
    OWN_SOUNDNESS = "own_soundness"


Name = Item | Ratio | Indicator
NAMES: Mapping[str, Name] = {name.value: name for name in (*Item, *Ratio, *Indicator)}

AMOUNTS: frozenset[Name] = frozenset(
    {
        *Item,
        Indicator.TIER1_CAPITAL,
        Indicator.LOAN_ALLOWANCE,
        Indicator.SPECIAL_MENTION_LOANS,
        Indicator.RESTRUCTURED_LOANS,
        Indicator.RESTRUCTURED_CURRENT_LOANS,
        Indicator.LOW_COST_DEPOSITS,
    }
)
SCORES: frozenset[Name] = frozenset({Ratio.GCG, Indicator.OWN_RISK_PROFILE, Indicator.OWN_SOUNDNESS})
"""From 1, the best, to 5."""

FLOWS = frozenset(
    {
        Item.INTEREST_INCOME,
        Item.INTEREST_EXPENSE,
        Item.NET_INTEREST_INCOME,
        Item.OPERATING_INCOME,
        Item.OPERATING_EXPENSES,
        Item.PROFIT_BEFORE_TAX,
        Item.NET_PROFIT,
    }
)
"""Items that add up over the months covered. The others are balances: at the period's end, or averages."""

MAY_BE_NEGATIVE: frozenset[Name] = frozenset(
    {
        Item.TOTAL_EQUITY,
        Item.AVERAGE_EQUITY,
        Item.NET_INTEREST_INCOME,
        Item.PROFIT_BEFORE_TAX,
        Item.NET_PROFIT,
        Item.TOTAL_CAPITAL,
        Ratio.ROA,
        Ratio.ROE,
        Ratio.NIM,
        Ratio.CAR,
        Indicator.CET1_RATIO,
        Indicator.TIER1_RATIO,
        Indicator.CET1_FOR_BUFFER,
        Indicator.LEVERAGE_RATIO,
        Indicator.COST_TO_INCOME,
        Indicator.TIER1_CAPITAL,
    }
)
_SHARIA_RURAL = re.compile(r"(?i)\b(?:bprs|syariah)\b")
_LIMITS: dict[Name, tuple[int, int]] = dict.fromkeys(SCORES, (1, 5))
_LIMITS |= dict.fromkeys((Ratio.NPL, Ratio.NPL_NET, Indicator.MINIMUM_CAR), (0, 100))
# Far beyond any bank in rupiah, and small enough that products stay exact.
_MOST_DIGITS = 21
_PART_OF = {Item.NON_PERFORMING_LOANS: Item.TOTAL_LOANS, Item.NPL_ALLOWANCE: Item.NON_PERFORMING_LOANS}


class Impossibility(NamedTuple):
    name: Name
    reason: str


def is_of_usable_size(value: Decimal) -> bool:
    """Finite, and neither so large nor so small that writing it out would take more than a line."""
    return value.is_finite() and -2 * _MOST_DIGITS <= value.adjusted() < _MOST_DIGITS


def impossibilities(values: Mapping[Name, Decimal]) -> Iterator[Impossibility]:
    """The figures that no bank can have."""
    for name, value in values.items():
        if not is_of_usable_size(value):
            yield Impossibility(name, f"{name} is {value}, which is too large or too small to be a bank's figure")
        elif name in _LIMITS:
            lowest, highest = _LIMITS[name]
            if not lowest <= value <= highest:
                yield Impossibility(name, f"{name} is {value}, and must be from {lowest} to {highest}")
        elif value < 0 and name not in MAY_BE_NEGATIVE:
            yield Impossibility(name, f"{name} is {value}, and cannot be negative")
    for part, whole in _PART_OF.items():
        if part in values and whole in values and values[part] > values[whole]:
            yield Impossibility(part, f"{part} ({values[part]}) cannot exceed {whole} ({values[whole]})")


class Statement(Frozen):
    """What a report says about one bank, period and scope. A figure that is missing is left out, never zero."""

    bank: str = Field(min_length=1)
    bank_type: BankType = BankType.CONVENTIONAL
    period_end: date
    months: int = Field(
        default_factory=lambda given: given["period_end"].month if "period_end" in given else 12, ge=1, le=12
    )
    """That its income covers. By default, those since January."""
    scope: Scope = Scope.BANK
    line_items: dict[Item, Figure] = Field(default_factory=dict)
    printed_ratios: dict[Ratio, Figure] = Field(default_factory=dict)
    indicators: dict[Indicator, Figure] = Field(default_factory=dict)

    @field_validator("line_items", "printed_ratios", "indicators", mode="before")
    @classmethod
    def _without_gaps(cls, figures: Any) -> Any:
        if not hasattr(figures, "items"):
            return figures
        return {name: each for name, each in figures.items() if isinstance(each, Figure) or not is_missing(each)}

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        reasons = [found.reason for found in impossibilities(self.values)]
        if reasons:
            raise ValueError("; ".join(reasons))
        return self

    @property
    def wording(self) -> BankType:
        """Whose names its figures go by. A sharia rural bank is rated as rural, and prints NPF and FDR."""
        is_sharia = self.bank_type == BankType.RURAL and _SHARIA_RURAL.search(self.bank)
        return BankType.SHARIA if is_sharia else self.bank_type

    @property
    def figures(self) -> dict[Name, Figure]:
        """Line items, printed ratios and indicators together."""
        groups = (self.line_items, self.printed_ratios, self.indicators)
        return {name: figure for group in groups for name, figure in group.items()}

    @property
    def values(self) -> dict[Name, Decimal]:
        """The value of every figure that has one."""
        return {name: figure.value for name, figure in self.figures.items() if figure.value is not None}

    def with_figures(self, figures: Mapping[Name, Figure]) -> Statement:
        """A validated copy that holds exactly these figures."""
        return Statement(
            bank=self.bank,
            bank_type=self.bank_type,
            period_end=self.period_end,
            months=self.months,
            scope=self.scope,
            line_items={name: figure for name, figure in figures.items() if isinstance(name, Item)},
            printed_ratios={name: figure for name, figure in figures.items() if isinstance(name, Ratio)},
            indicators={name: figure for name, figure in figures.items() if isinstance(name, Indicator)},
        )
