"""Figures that the user sets."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from decimal import Decimal, InvalidOperation

from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Alternative, Check, CheckName, Evidence, Figure, Origin, SetAside, Status
from rbbr_engine.names import name_of, say, value_of
from rbbr_engine.statement import NAMES, BankType, Name, Ratio, Statement, impossibilities, is_of_usable_size


def as_decimal(name: Name, value: Decimal | float | str) -> Decimal:
    """A float is taken as it is written: 1.7 is 1.7, not the nearest binary fraction."""
    try:
        exact = Decimal(str(value))
    except InvalidOperation:
        exact = Decimal("NaN")
    if not is_of_usable_size(exact):
        raise RbbrError(say("not_a_number", name=name_of(name), value=str(value)))
    return exact


def as_figures(values: Mapping[Name, Decimal | float | str]) -> dict[Name, Decimal]:
    """What a caller passed, checked. A plain string such as "total_loans" stands for its item or ratio."""
    for name in values:
        if name not in NAMES:
            raise RbbrError(say("not_a_figure", name=name, names=", ".join(NAMES)))
    return {NAMES[name]: as_decimal(NAMES[name], value) for name, value in values.items()}


def refuse_impossible(figures: Iterable[tuple[Name, Decimal]], bank_type: BankType = BankType.CONVENTIONAL) -> None:
    """Raise for the first figure that no bank can have."""
    values = dict(figures)
    for name, _ in impossibilities(values):
        rule = say(f"rule.{name}" if f"rule.{name}" in say else "rule")
        value = value_of(name, values[name], None)
        raise RbbrError(say("impossible", name=name_of(name, bank_type), value=value, rule=rule))


def gcg_score(typed: Decimal | float | str | None) -> Decimal | None:
    """A score as the user gives it, 1.7 or 1,7, to be checked before any slow reading starts."""
    if typed is None:
        return None
    score = as_decimal(Ratio.GCG, str(typed).replace(",", "."))
    refuse_impossible([(Ratio.GCG, score)])
    return score


def set_figures(statement: Statement, values: Mapping[Name, Decimal | float | str]) -> Statement:
    """A copy in which these figures are the user's. What was read from the file stays, as an alternative."""
    figures = statement.figures
    exact = as_figures(values)
    refuse_impossible({**statement.values, **exact}.items(), statement.wording)
    for name, value in exact.items():
        before = figures.get(name)
        # Typing one's own figure again replaces nothing.
        if not before or (before.origin, before.value) != (Origin.USER, value):
            figures[name] = Figure(value=value, origin=Origin.USER, alternatives=_set_aside(before))
    return statement.with_figures(figures)


def vouched_for(statement: Statement, name: Name, evidence: tuple[Evidence, ...], *, checked: bool) -> Statement:
    """A copy in which a figure has the place that the user took it from, or the mark that they checked it."""
    figure = statement.figures[name]
    change: dict[str, object] = {"evidence": figure.evidence or evidence}
    if checked:
        change |= {"status": Status.CONFIRMED, "checks": (*figure.checks, Check(name=CheckName.USER, passed=True))}
    return statement.with_figures({**statement.figures, name: figure.model_copy(update=change)})


def _set_aside(figure: Figure | None) -> tuple[Alternative, ...]:
    if figure is None:
        return ()
    # The user's second thought replaces their first; the original is kept once.
    if figure.value is None or (figure.origin == Origin.USER and figure.alternatives):
        return figure.alternatives
    return (Alternative(value=figure.value, reason=SetAside.CORRECTED, evidence=figure.evidence), *figure.alternatives)
