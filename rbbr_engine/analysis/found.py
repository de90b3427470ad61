"""Looks a figure of any kind up in an assessment: in its own scope, or else in the other."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from rbbr_engine.assessment import Assessment, Books
from rbbr_engine.figure import Evidence, Figure
from rbbr_engine.names import name_of
from rbbr_engine.statement import Indicator, Item, Name, Ratio, Scope, Statement
from rbbr_engine.text import Catalog, Text

say = Catalog(Path(__file__).with_name("messages.yaml"))


class Found(NamedTuple):
    value: Decimal
    scope: Scope
    figures: tuple[Figure, ...]
    """What the value rests on."""

    @property
    def evidence(self) -> tuple[Evidence, ...]:
        return tuple(piece for figure in self.figures for piece in figure.evidence)


def scopes_of(assessment: Assessment) -> Iterator[Books]:
    yield assessment.books
    if assessment.other_books:
        yield assessment.other_books


def found_in(statement: Statement, name: Item | Indicator) -> Found | None:
    """A Tier 1 ratio that is not printed is worked out."""
    figure = statement.line_items.get(name) if isinstance(name, Item) else statement.indicators.get(name)
    if figure:
        return None if figure.value is None else Found(figure.value, statement.scope, (figure,))
    if name == Indicator.TIER1_RATIO:
        core, weighted = found_in(statement, Indicator.TIER1_CAPITAL), found_in(statement, Item.RISK_WEIGHTED_ASSETS)
        if core and weighted and weighted.value:
            return Found(100 * core.value / weighted.value, statement.scope, core.figures + weighted.figures)
    return None


def find(assessment: Assessment, name: Name) -> Found | None:
    """A ratio is the value that is rated."""
    if isinstance(name, Ratio):
        result = assessment.ratios[name]
        return None if result.value is None else Found(result.value, result.used.scope, result.figures)
    return next(filter(None, (found_in(books.statement, name) for books in scopes_of(assessment))), None)


def value_in(assessment: Assessment, name: Name) -> Decimal | None:
    """Cheaper than ``find``, which keeps each ratio's whole trace."""
    if isinstance(name, Ratio):
        return assessment.rating.values.get(name)
    found = find(assessment, name)
    return found.value if found else None


def called(assessment: Assessment, name: Name) -> Text:
    return name_of(name, assessment.statement.wording)
