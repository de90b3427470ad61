"""Decides between the values that were found for one figure, or leaves them in conflict."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from assistant.extraction.checks import DOUBTS, accounting_checks, is_proved, rounding_of, same_value, with_checks
from rbbr_engine.figure import Alternative, Check, CheckName, Figure, SetAside, Status
from rbbr_engine.statement import Name, impossibilities

Authorities = tuple[int, ...]
_Reason = Callable[[Authorities, Authorities], SetAside]


class Option(NamedTuple):
    figure: Figure
    authority: Authorities = ()
    """How far its source is to be preferred. The checks decide only between equals."""


def choose(
    options: Mapping[Name, Sequence[Option]], reason: _Reason = lambda loser, winner: SetAside.OVERRULED
) -> dict[Name, Figure]:
    """The figures of one period and scope. ``reason`` is recorded on a value that lost to a higher authority."""
    groups = {name: _agreeing(name, found) for name, found in options.items() if found}
    leading = {name: found[0][0].figure for name, found in groups.items()}
    chosen = {name: _decided(name, found, leading, reason) for name, found in groups.items()}
    values = {name: figure.value for name, figure in chosen.items() if figure.value is not None}
    impossible = {found.name for found in impossibilities(values)}
    return {name: figure for name, figure in chosen.items() if name not in impossible}


def _agreeing(name: Name, options: Sequence[Option]) -> list[list[Option]]:
    """Options grouped by value. The best group comes first, and in each the most exact option."""
    groups: list[list[Option]] = []
    for option in sorted(options, key=lambda option: (option.figure.value is not None, option.authority), reverse=True):
        group = next((group for group in groups if same_value(name, group[0].figure, option.figure)), None)
        if group is None:
            groups.append([option])
        else:
            group.append(option)
            if _coarseness(name, option.figure) < _coarseness(name, group[0].figure):
                group[0], group[-1] = option._replace(authority=max(option.authority, group[0].authority)), group[0]
    return groups


def _coarseness(name: Name, figure: Figure) -> Decimal:
    return rounding_of(name, figure) / max(1, len(figure.evidence))


def _decided(name: Name, groups: list[list[Option]], leading: Mapping[Name, Figure], reason: _Reason) -> Figure:
    def merit(group: list[Option]) -> tuple[bool, Authorities, int, int]:
        figure = group[0].figure
        outcomes = accounting_checks({**leading, name: figure}) if len(groups) > 1 else ()
        own = [check for check in figure.checks if check.name == CheckName.LOAN_GRADES]
        checks = [*own, *(outcome.check for outcome in outcomes if name in outcome.names)]
        # Two definitions of a ratio may both come near the recomputed one, and only one to its last digit.
        is_exact = len(groups) > 1 and is_proved(name, {**leading, name: figure})
        return (
            figure.value is not None,
            group[0].authority,
            sum(check.passed for check in checks) + is_exact,
            len(group),
        )

    (top, best), *others = sorted(((merit(group), group) for group in groups), key=lambda pair: pair[0], reverse=True)
    figure = best[0].figure
    if others and others[0][0] == top:
        rivals = [(group[0].figure, SetAside.CONFLICT) for group in (best, *(group for _, group in others))]
        return Figure(value=None, status=Status.CONFLICT, origin=figure.origin, alternatives=_set_aside(rivals))
    losers = [(group[0].figure, reason(own[1], top[1])) for own, group in others]
    alternatives = tuple(dict.fromkeys((*figure.alternatives, *_set_aside(losers))))
    # One source's doubt does not taint another's clear reading of the same value.
    clear = [option for option in best if DOUBTS.isdisjoint(check.name for check in option.figure.checks)]
    checks = [check for option in clear or best for check in option.figure.checks]
    if any(set(option.figure.evidence).isdisjoint(figure.evidence) for option in best[1:]):
        checks.append(Check(name=CheckName.REPEATED, passed=True))
    return with_checks(figure.model_copy(update={"alternatives": alternatives}), tuple(checks))


def _set_aside(figures: Sequence[tuple[Figure, SetAside]]) -> tuple[Alternative, ...]:
    found: list[Alternative] = []
    for figure, reason in figures:
        if figure.value is None:
            found += (each.model_copy(update={"reason": reason}) for each in figure.alternatives)
        else:
            found += (Alternative(value=figure.value, reason=reason, evidence=figure.evidence), *figure.alternatives)
    return tuple(found)
