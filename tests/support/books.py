"""Statements with line items, for tests of what is made from assessments."""

from tests.support.panels import from_report, row

MILLION = 10**6
ITEMS = {
    "total_assets": 1000,
    "total_equity": 150,
    "total_loans": 600,
    "non_performing_loans": 18,
    "npl_allowance": 6,
    "third_party_funds": 750,
    "earning_assets": 900,
    "net_interest_income": 40,
    "operating_income": 90,
    "operating_expenses": 76,
    "profit_before_tax": 14,
    "net_profit": 11,
    "total_capital": 140,
    "risk_weighted_assets": 700,
}


def books(bank, period, scope="bank", **figures):
    """A statement as read from page 3 of a.pdf. Amounts are in millions, and a figure that is None is left out."""
    typed = row(bank, period, scope, **{**ITEMS, **figures})
    amounts = {item: from_report(figure.value * MILLION) for item, figure in typed.line_items.items()}
    return typed.with_figures(
        amounts | {ratio: from_report(each.value) for ratio, each in typed.printed_ratios.items()}
    )
