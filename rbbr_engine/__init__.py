"""Deterministic bank soundness rating: a Statement in, an Assessment out.

>>> from rbbr_engine import Statement, assess, explain
>>> statement = Statement(bank="Bank Contoh", period_end="2023-12-31", printed_ratios={"npl": 13, "roa": 2, "car": 20})
>>> print(explain.headline(assess(statement)))
PK-2 (provisional), but NPL is rank 5

The names in ``__all__`` are public. The modules that hold them are private, and may change.
"""

from rbbr_engine import explain
from rbbr_engine.analysis.derived import Derived, derived_of
from rbbr_engine.analysis.industry import Comparison, industry_of
from rbbr_engine.analysis.limits import LimitResult, limits_of
from rbbr_engine.analysis.stress import Headroom, Stress, headroom, stress
from rbbr_engine.analysis.verdict import Reason, Verdict, verdict_of
from rbbr_engine.assessment import Assessment, Basis, RatioResult, assess, assess_all, headline_assessments
from rbbr_engine.corrections import set_figures
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Evidence, Figure, Status
from rbbr_engine.flags import Flag, flags_of
from rbbr_engine.output import to_output
from rbbr_engine.rating import Composite, Rating, rate
from rbbr_engine.scheme import Factor, Method, Scheme, load_scheme, scheme_names
from rbbr_engine.statement import BankType, Indicator, Item, Ratio, Scope, Statement
from rbbr_engine.text import Language, Text
from rbbr_engine.whatif import what_if, what_it_takes

__all__ = [
    "Assessment",
    "BankType",
    "Basis",
    "Comparison",
    "Composite",
    "Derived",
    "Evidence",
    "Factor",
    "Figure",
    "Flag",
    "Headroom",
    "Indicator",
    "Item",
    "Language",
    "LimitResult",
    "Method",
    "Rating",
    "Ratio",
    "RatioResult",
    "RbbrError",
    "Reason",
    "Scheme",
    "Scope",
    "Statement",
    "Status",
    "Stress",
    "Text",
    "Verdict",
    "assess",
    "assess_all",
    "derived_of",
    "explain",
    "flags_of",
    "headline_assessments",
    "headroom",
    "industry_of",
    "limits_of",
    "load_scheme",
    "rate",
    "scheme_names",
    "set_figures",
    "stress",
    "to_output",
    "verdict_of",
    "what_if",
    "what_it_takes",
]
