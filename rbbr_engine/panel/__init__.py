"""Many banks over many periods: a Panel, and the statistics that studies draw from it.

>>> from rbbr_engine import Statement
>>> years = [Statement(bank="A", period_end=f"{year}-12-31", printed_ratios={"npl": npl})
...          for year, npl in ((2022, 1), (2023, 4))]
>>> bank_averages(build_panel(years))[0].rating.ranks
{<Ratio.NPL: 'npl'>: 2}
"""

from rbbr_engine.panel.audit import Audit, Discrepancy, audit
from rbbr_engine.panel.averages import Average, MeanScore, bank_averages, period_averages, sector_averages
from rbbr_engine.panel.build import Selection, build_panel
from rbbr_engine.panel.movement import (
    Direction,
    NearEdge,
    Slip,
    Step,
    Trend,
    near_edges,
    rank_changes,
    slips,
    steps,
    trends,
)
from rbbr_engine.panel.panel import Footing, Frequency, History, LeftOut, Observation, Panel, Period, Reason
from rbbr_engine.panel.sensitivity import SchemeDifference, compared_schemes, scheme_differences
from rbbr_engine.panel.standings import Extremes, Place, RankCount, average_places, extremes, places, rank_counts

__all__ = [
    "Audit",
    "Average",
    "Direction",
    "Discrepancy",
    "Extremes",
    "Footing",
    "Frequency",
    "History",
    "LeftOut",
    "MeanScore",
    "NearEdge",
    "Observation",
    "Panel",
    "Period",
    "Place",
    "RankCount",
    "Reason",
    "SchemeDifference",
    "Selection",
    "Slip",
    "Step",
    "Trend",
    "audit",
    "average_places",
    "bank_averages",
    "build_panel",
    "compared_schemes",
    "extremes",
    "near_edges",
    "period_averages",
    "places",
    "rank_changes",
    "rank_counts",
    "scheme_differences",
    "sector_averages",
    "slips",
    "steps",
    "trends",
]
