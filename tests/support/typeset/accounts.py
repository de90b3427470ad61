"""Invented accounts that tie, for any period and scope."""

import re
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from random import Random

from rbbr_engine.text import rounded

GRADES = ("current", "special_mention", "substandard", "doubtful", "loss")
_TERM = re.compile(r"([+-]?)(\w+)(?:\[(\d+):(\d+)\])?")


@dataclass(frozen=True)
class Accounts:
    """One bank. Amounts are whole numbers of ``unit`` rupiah, and ``size`` is about its deposits in that unit."""

    bank: str
    size: int
    unit: int = 10**6
    bank_type: str = "conventional"
    makes_loss: bool = False
    syirkah_apart: bool = False
    """Audited sharia statements show investment accounts between liabilities and equity."""
    variant: str = ""
    """Gives the same bank other figures, as for its targets."""

    def at(self, period_end, scope="bank"):
        now = self._amounts(period_end, scope)
        opening = self._amounts(date(period_end.year - 1, 12, 31), scope)
        ratios = _ratios(now, opening, period_end.month)
        return Books(self, period_end, scope, now | ratios)

    def _amounts(self, period_end, scope):
        character, chance = Random(self.bank), Random(f"{self.bank} {self.variant} {period_end} {scope}")

        def share(whole, low, high):
            return round(whole * character.uniform(low, high) * chance.uniform(0.97, 1.03))

        years = period_end.year + period_end.month / 12 - 2025
        size = self.size * 1.09**years * (1.12 if scope == "consolidated" else 1)
        a = _balances(size, share, self.bank_type, scope)
        a |= _income(a, share, period_end.month, self.makes_loss, scope)
        a["retained_before"] = a["retained"] - a["owners_profit"]
        a["syirkah_funds"] = a["investment_accounts"] if self.syirkah_apart else 0
        a["total_liabilities"] -= a["syirkah_funds"]
        a["no_syirkah"] = not self.syirkah_apart
        return a


def _balances(size, share, bank_type, scope):
    is_group = scope == "consolidated"
    a = {"demand": share(size, 0.15, 0.3) * (bank_type != "rural")}
    a |= {"savings": share(size, 0.2, 0.35), "time": share(size, 0.35, 0.5)}
    a["third_party_funds"] = funds = a["demand"] + a["savings"] + a["time"]
    a["wadiah_demand"], a["wadiah_savings"] = share(a["demand"], 0.4, 0.6), share(a["savings"], 0.3, 0.4)
    a["investment_accounts"] = funds - a["wadiah_demand"] - a["wadiah_savings"]
    a["e_money"] = share(funds, 0.001, 0.002) * (bank_type != "rural")
    debts = {name: share(funds, 0.01, 0.04) for name in ("bank_deposits", "borrowings", "payable", "other_liabilities")}
    a |= debts | {"total_liabilities": funds + a["e_money"] + sum(debts.values())}

    a["share_capital"] = round(share(funds, 0.04, 0.06), -2)
    a |= {"premium": share(funds, 0.02, 0.03), "reserves": share(funds, 0.005, 0.01)}
    a |= {"retained": share(funds, 0.07, 0.12), "minority": share(funds, 0.003, 0.006) * is_group}
    a["owners_equity"] = a["share_capital"] + a["premium"] + a["reserves"] + a["retained"]
    a["total_equity"] = a["owners_equity"] + a["minority"]
    a["total_assets"] = assets = a["total_liabilities"] + a["total_equity"]

    a["total_loans"] = loans = share(funds, 0.7, 0.94)
    a["financing"] = share(loans, 0.03, 0.08) * is_group
    a |= {"special_mention": share(loans, 0.02, 0.06), "substandard": share(loans, 0.002, 0.008)}
    a |= {"doubtful": share(loans, 0.002, 0.009), "loss": share(loans, 0.008, 0.035)}
    a["non_performing_loans"] = bad = a["substandard"] + a["doubtful"] + a["loss"]
    a["current"] = loans - a["special_mention"] - bad
    a |= {"npl_allowance": share(bad, 0.5, 0.75), "allowance": share(bad, 0.9, 1.6)}
    a |= {"fixed_assets": share(assets, 0.02, 0.03), "depreciation": share(assets, 0.005, 0.01)}
    rest = assets - (loans - a["allowance"]) - (a["fixed_assets"] - a["depreciation"])
    liquid = {name: share(rest, 0.04, 0.09) for name in ("cash", "banks", "reverse_repos", "other_assets")}
    liquid["central_bank"] = share(rest, 0.15, 0.25)
    a |= liquid | {"securities": rest - sum(liquid.values())}
    a["earning_assets"] = loans + rest - a["cash"] - a["other_assets"]

    a |= {"tier_1": share(a["total_equity"], 0.85, 0.95), "tier_2": share(loans, 0.009, 0.012)}
    a |= {"credit_rwa": share(loans, 0.8, 0.95), "market_rwa": share(loans, 0.005, 0.02)}
    a["operational_rwa"] = share(loans, 0.06, 0.14)
    a["total_capital"] = a["tier_1"] + a["tier_2"]
    a["risk_weighted_assets"] = a["credit_rwa"] + a["market_rwa"] + a["operational_rwa"]
    return a


def _income(balances, share, months, makes_loss, scope):
    income = share(balances["earning_assets"] * months / 12, 0.07, 0.1)
    a = {"interest_income": income, "interest_expense": share(income, 0.28, 0.42)}
    a |= {"fees": share(income, 0.06, 0.12), "other_income": share(income, 0.02, 0.04)}
    a |= {"personnel": share(income, 0.16, 0.2), "administration": share(income, 0.15, 0.2)}
    a["impairment"] = share(income, 0.65, 0.8) if makes_loss else share(income, 0.06, 0.16)
    a["non_operating"] = share(income, -0.004, 0.004)
    a["net_interest_income"] = income - a["interest_expense"]
    a["other_revenue"] = a["fees"] + a["other_income"]
    a["overheads"] = a["personnel"] + a["administration"] + a["impairment"]
    a["operating_profit"] = a["net_interest_income"] + a["other_revenue"] - a["overheads"]
    a["profit_before_tax"] = a["operating_profit"] + a["non_operating"]
    a["tax"] = max(0, share(a["profit_before_tax"], 0.2, 0.23))
    a["net_profit"] = a["profit_before_tax"] - a["tax"]
    a["minority_profit"] = share(a["net_profit"], 0.01, 0.04) * (scope == "consolidated")
    a["owners_profit"] = a["net_profit"] - a["minority_profit"]
    a["comprehensive"] = share(income, -0.02, 0.02)
    return a


def _ratios(a, opening, months):
    def yearly(flow, balance):
        return a[flow] * 12 / months / (0.52 * a[balance] + 0.48 * opening[balance])

    fractions = {
        "npl": a["non_performing_loans"] / a["total_loans"],
        "npl_net": (a["non_performing_loans"] - a["npl_allowance"]) / a["total_loans"],
        "ldr": a["total_loans"] / a["third_party_funds"],
        "roa": yearly("profit_before_tax", "total_assets"),
        "roe": yearly("net_profit", "tier_1"),
        "nim": yearly("net_interest_income", "earning_assets"),
        "bopo": (a["interest_expense"] + a["overheads"]) / (a["interest_income"] + a["other_revenue"]),
        "car": a["total_capital"] / a["risk_weighted_assets"],
        # The neighbours of the rated ratios, which a reader must not take for them.
        "tier_1_ratio": a["tier_1"] / a["risk_weighted_assets"],
        "tier_2_ratio": a["tier_2"] / a["risk_weighted_assets"],
        "bad_assets": a["non_performing_loans"] / a["earning_assets"],
        "allowance_ratio": a["allowance"] / a["earning_assets"],
        "coverage": a["allowance"] / a["non_performing_loans"],
        "at_risk": (a["total_loans"] - a["current"]) / a["total_loans"],
        "cir": (a["personnel"] + a["administration"]) / (a["net_interest_income"] + a["other_revenue"]),
        "nom": yearly("operating_profit", "earning_assets"),
        "casa": (a["demand"] + a["savings"]) / a["third_party_funds"],
        "rim": a["total_loans"] / (a["third_party_funds"] + a["borrowings"]),
        "reserve_ratio": a["central_bank"] / a["third_party_funds"],
        "minimum_car": 0.09,
    }
    return {name: rounded(Decimal(100 * fraction), 2) for name, fraction in fractions.items()}


@dataclass(frozen=True)
class Books:
    """One period and scope. Amounts are ``int`` and ratios are ``Decimal``."""

    accounts: Accounts
    period_end: date
    scope: str
    values: dict

    def __getitem__(self, formula):
        """Work out ``cash+banks``. ``time[0:30]`` is about its first 30 %, and slices that meet add up exactly."""
        total = 0
        for sign, name, start, end in _TERM.findall(formula):
            value = 0 if name == "0" else self.values[name]
            if start:
                value = self._cut(value, int(end)) - self._cut(value, int(start))
            total += -value if sign == "-" else value
        return total

    def _cut(self, value, percent):
        wobble = Random(f"{self.period_end} {self.scope} {percent}").uniform(-0.4, 0.4) if 0 < percent < 100 else 0
        return value if percent == 100 else round(value * (percent + wobble) / 100)
