"""Short ways to write the statements of a panel."""

from calendar import monthrange
from datetime import date

from rbbr_engine import Evidence, Figure, Indicator, Ratio, Statement

SOUND = {"npl": 1, "ldr": 70, "gcg": 1, "roa": 3, "nim": 5, "car": 20}
"""Rank 1 in every counted ratio, and close to no edge."""


def row(bank, period, scope="bank", **figures):
    """``period`` is 2020 or "2020-Q3". A figure that is None is left out."""
    year, _, quarter = str(period).partition("-Q")
    month = 3 * int(quarter or 4)
    given = {name: value for name, value in figures.items() if value is not None}
    ratios = {name: value for name, value in given.items() if name in set(Ratio)}
    indicators = {name: value for name, value in given.items() if name in set(Indicator)}
    return Statement(
        bank=bank,
        period_end=date(int(year), month, monthrange(int(year), month)[1]),
        months=month,
        scope=scope,
        printed_ratios=ratios,
        line_items={name: value for name, value in given.items() if name not in ratios | indicators},
        indicators=indicators,
    )


def sound(bank, period, scope="bank", **figures):
    return row(bank, period, scope, **{**SOUND, **figures})


def from_report(value, **more):
    return Figure(value=value, origin="layout", evidence=(Evidence(file="a.pdf", page=3, printed=str(value)),), **more)
