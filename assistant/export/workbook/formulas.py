"""The engine's arithmetic as spreadsheet formulas. A value that cannot be had is a dash, never a zero."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from assistant.export.words import NONE
from rbbr_engine import Item
from rbbr_engine.formula import Computation
from rbbr_engine.statement import Name

DASH = f'"{NONE}"'
# Binary fractions can land a hair beside a band's edge that the exact quotient is on.
_EXACT_PLACES = 12


def given(cell: str, then: str, otherwise: str = DASH) -> str:
    return f"IF(ISNUMBER({cell}),{then},{otherwise})"


def first_number(cells: Sequence[str], results: Sequence[str] | None = None) -> str:
    """The first of the cells that holds a number, or the result that goes with it."""
    formula = DASH
    for cell, result in reversed(list(zip(cells, results or cells, strict=True))):
        formula = given(cell, result, formula)
    return formula


def choose(cell: str, results: Iterable[str]) -> str:
    return given(cell, f"CHOOSE({cell},{','.join(results)})")


def computed(computation: Computation, cells: Mapping[Name, str], opening: Mapping[Name, str] | None) -> str:
    """``cells`` hold this period's line items, and ``opening`` those at its start."""
    formula = computation.formula
    top, bottom = _sum(cells, formula.numerator, formula.deducted), _sum(cells, formula.denominator)
    if formula.averaged and opening:
        average = f"({bottom}+{_sum(opening, formula.denominator)})/2"
        bottom = f"IF({_all_known(opening, formula.denominator)},{average},{bottom})"
    yearly = "" if computation.annualised_months == 12 else f"*12/{computation.months}"
    quotient = f"ROUND({top}{yearly}/{bottom}*100,{_EXACT_PLACES})"
    return f"IF({_all_known(cells, formula.items)},IF({bottom}>0,{quotient},{DASH}),{DASH})"


def _sum(cells: Mapping[Name, str], added: Sequence[Item], deducted: Sequence[Item] = ()) -> str:
    total = "-".join(["+".join(cells[item] for item in added), *(cells[item] for item in deducted)])
    return total if len(added) + len(deducted) == 1 else f"({total})"


def _all_known(cells: Mapping[Name, str], items: Sequence[Item]) -> str:
    return f"COUNT({','.join(cells[item] for item in items)})={len(items)}"
