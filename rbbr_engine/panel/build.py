"""From statements to a panel: which of them stand for each bank and period."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path

from rbbr_engine.assessment import Assessment, Basis, assess_all
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Origin
from rbbr_engine.names import say, term
from rbbr_engine.panel.grades import Grader
from rbbr_engine.panel.panel import LeftOut, Observation, Panel, Period, Reason
from rbbr_engine.scheme import STANDARD, Scheme, load_scheme
from rbbr_engine.statement import Ratio, Scope, Statement

_BY_HAND = (Origin.SPREADSHEET, Origin.USER)


@dataclass(frozen=True)
class Selection:
    """Which figures a panel takes. What it passes over still supplies opening balances."""

    first_year: int | None = None
    last_year: int | None = None
    scope: Scope | None = None
    """By default bank-only figures where there are any, and consolidated ones otherwise."""
    year_ends: bool = False
    """Full years only."""
    pooled: bool = False
    """Average the two scopes, and years with quarters, together."""
    banks: tuple[str, ...] = ()
    """By default all."""

    def takes(self, period: Period, scope: Scope) -> bool:
        return (
            (self.first_year is None or period.year >= self.first_year)
            and (self.last_year is None or period.year <= self.last_year)
            and self.scope in (None, scope)
            and (period.is_full_year or not self.year_ends)
        )


def build_panel(
    statements: Iterable[Statement],
    scheme: Scheme | str | Path = STANDARD,
    basis: Basis | str = Basis.REPORTED,
    selection: Selection | None = None,
) -> Panel:
    """Rate every statement, and keep one for each bank and period. The panel may be empty."""
    bands, selection = load_scheme(scheme), selection or Selection()
    grader = Grader(bands)
    by_bank: dict[str, list[Statement]] = {}
    for statement in statements:
        by_bank.setdefault(statement.bank, []).append(statement)
    observations: list[Observation] = []
    left_out: list[LeftOut] = []
    for bank in sorted(by_bank.keys() & (selection.banks or by_bank), key=lambda name: (name.casefold(), name)):
        # GCG describes the bank, so with one scope chosen it is the only thing that the other still lends.
        usable = [each if selection.scope in (None, each.scope) else _only_gcg(each) for each in by_bank[bank]]
        own = [_observe(assessment, grader) for assessment in assess_all(usable, bands, basis)]
        own.sort(key=lambda each: (each.period, each.scope != Scope.BANK))
        for each, reason in _sift(own, selection):
            if reason:
                left_out.append(LeftOut(each.assessment.statement, reason))
            else:
                observations.append(each)
    return Panel(bands, Basis(basis), observations, left_out, selection.pooled)


def _only_gcg(statement: Statement) -> Statement:
    return statement.with_figures({name: figure for name, figure in statement.figures.items() if name == Ratio.GCG})


def _observe(assessment: Assessment, grader: Grader) -> Observation:
    statement = assessment.statement
    grades = grader(assessment.rating.values)
    return Observation(statement.bank, Period.of(statement), statement.scope, assessment, grades, assessment.borrowed)


def _sift(own: Sequence[Observation], selection: Selection) -> Iterator[tuple[Observation, Reason | None]]:
    """One bank's observations, each with the reason to leave it out, if there is one."""
    has_composite = any(each.composite for each in own)
    wanted = (each for each in own if selection.takes(each.period, each.scope))
    for _, same_period in groupby(wanted, lambda each: each.period):
        seen: set[Scope] = set()
        is_taken = False
        for each in same_period:
            if each.scope in seen:
                scope = term("scope", each.scope)
                raise RbbrError(say("panel.repeated", bank=each.bank, period=each.period.label(), scope=scope))
            seen.add(each.scope)
            reason = Reason.OTHER_SCOPE if is_taken else _fault(each, has_composite)
            is_taken = is_taken or reason is None
            yield each, reason


def _fault(observation: Observation, bank_has_composite: bool) -> Reason | None:
    assessment = observation.assessment
    if not (replace(assessment, other_books=None) if assessment.other_books else assessment).rating.values:
        return Reason.NO_RATIO
    if observation.composite or not bank_has_composite:
        return None
    # A sparse row that somebody typed is meant to count. A sparse column of a report is there for comparison.
    figures = assessment.statement.figures.values()
    return None if any(figure.origin in _BY_HAND for figure in figures) else Reason.FRAGMENT
