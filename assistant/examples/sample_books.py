"""The invented accounts of the sample bank, in millions of rupiah. Totals and ratios are worked out, so they tie."""

from __future__ import annotations

from decimal import Decimal

from rbbr_engine.text import rounded

Books = dict[str, Decimal]

YEARS = (2025, 2024, 2023)
_OPENING = {
    "total_assets": 46_905_310,
    "total_equity": 6_412_870,
    "earning_assets": 43_330_550,
    "retained_earnings": 2_662_870,
}

_ENTRIES = {
    "cash": (812_440, 768_915, 731_206),
    "central_bank": (2_946_318, 2_801_774, 2_655_093),
    "placements": (3_105_772, 3_412_508, 3_688_140),
    "securities": (12_684_951, 11_740_227, 11_571_684),
    "current": (35_804_132, 32_761_480, 29_574_912),
    "special_mention": (1_717_441, 1_412_963, 1_305_227),
    "substandard": (186_204, 121_338, 139_450),
    "doubtful": (214_587, 158_902, 162_781),
    "loss": (498_251, 388_749, 376_279),
    "npl_allowance": (584_377, 448_215, 434_246),
    "allowance": (1_352_806, 1_118_432, 1_064_519),
    "fixed_assets": (1_021_663, 968_340, 912_775),
    "payable": (284_119, 251_806, 238_442),
    "demand_deposits": (10_218_554, 9_874_120, 9_302_671),
    "savings": (14_906_337, 13_752_918, 12_688_045),
    "time_deposits": (20_278_821, 19_283_754, 18_261_390),
    "bank_deposits": (2_143_608, 1_387_215, 1_206_734),
    "borrowings": (1_750_000, 1_250_000, 1_250_000),
    "other_liabilities": (968_274, 902_561, 851_307),
    "share_capital": (2_500_000, 2_500_000, 2_500_000),
    "share_premium": (1_250_000, 1_250_000, 1_250_000),
    "dividends": (198_000, 162_000, 141_000),
    "interest_income": (4_286_915, 3_941_208, 3_574_662),
    "interest_expense": (1_893_470, 1_652_384, 1_461_905),
    "fees": (412_738, 371_452, 329_816),
    "other_income": (96_205, 88_917, 81_340),
    "impairment": (531_862, 342_119, 398_274),
    "personnel": (884_306, 829_771, 776_018),
    "administration": (688_951, 739_580, 661_453),
    "non_operating": (4_127, 6_354, 3_918),
    "tax": (178_711, 187_385, 154_335),
    "capital_deductions": (412_906, 371_248, 340_115),
    "tier_2": (408_352, 371_906, 338_420),
    "credit_rwa": (32_915_408, 29_884_176, 27_206_531),
    "market_rwa": (486_220, 442_018, 401_775),
    "operational_rwa": (4_391_654, 4_102_339, 3_815_902),
}
_SUMS = {
    "non_performing_loans": "substandard doubtful loss",
    "total_loans": "current special_mention non_performing_loans",
    "net_loans": "total_loans -allowance",
    "earning_assets": "placements securities total_loans",
    "third_party_funds": "demand_deposits savings time_deposits",
    "total_liabilities": "payable third_party_funds bank_deposits borrowings other_liabilities",
    "net_interest_income": "interest_income -interest_expense",
    "other_operating_income": "fees other_income",
    "other_operating_expenses": "impairment personnel administration",
    "operating_profit": "net_interest_income other_operating_income -other_operating_expenses",
    "profit_before_tax": "operating_profit non_operating",
    "net_profit": "profit_before_tax -tax",
    "retained_earnings": "opening_retained_earnings net_profit -dividends",
    "total_equity": "share_capital share_premium retained_earnings",
    "total_assets": "total_liabilities total_equity",
    "other_assets": "total_assets -cash -central_bank -placements -securities -net_loans -fixed_assets",
    "tier_1": "total_equity -capital_deductions",
    "total_capital": "tier_1 tier_2",
    "risk_weighted_assets": "credit_rwa market_rwa operational_rwa",
}


def _ratios(now: Books, before: Books) -> Books:
    def average(name: str) -> Decimal:
        # A bank averages twelve month-ends, which never quite gives the mean of two year-ends.
        return (now[name] * 52 + before[name] * 48) / 100

    fractions = {
        "npl": now["non_performing_loans"] / now["total_loans"],
        "npl_net": (now["non_performing_loans"] - now["npl_allowance"]) / now["total_loans"],
        "ldr": now["total_loans"] / now["third_party_funds"],
        "roa": now["profit_before_tax"] / average("total_assets"),
        "roe": now["net_profit"] / average("total_equity"),
        "nim": now["net_interest_income"] / average("earning_assets"),
        "bopo": (now["interest_expense"] + now["other_operating_expenses"])
        / (now["interest_income"] + now["other_operating_income"]),
        "car": now["total_capital"] / now["risk_weighted_assets"],
        "casa": (now["demand_deposits"] + now["savings"]) / now["third_party_funds"],
        "coverage": now["allowance"] / now["non_performing_loans"],
    }
    return {name: rounded(100 * fraction, 2) for name, fraction in fractions.items()}


def books() -> dict[int, Books]:
    """Every amount and ratio by year, the latest first."""
    before = {name: Decimal(value) for name, value in _OPENING.items()}
    by_year = {}
    for year in sorted(YEARS):
        now = {name: Decimal(values[YEARS.index(year)]) for name, values in _ENTRIES.items()}
        now["opening_retained_earnings"] = before["retained_earnings"]
        for total, terms in _SUMS.items():
            now[total] = sum((signed(now, term) for term in terms.split()), Decimal(0))
        by_year[year] = before = now | _ratios(now, before) | {"gcg": Decimal(2)}
    return {year: by_year[year] for year in YEARS}


def signed(year: Books, term: str) -> Decimal:
    """The figure that ``term`` names, negated if the name has a minus before it."""
    return -year[term[1:]] if term.startswith("-") else year[term]
