"""Every figure beside its page, to check and to correct."""

from __future__ import annotations

from decimal import Decimal

from assistant.language.units import Unit
from assistant.web import sources
from assistant.web.actions import action
from assistant.web.typed import UNITS, typed_value
from assistant.web.words import say
from assistant.web.workspace import Tab, Toast, Workspace
from rbbr_engine import Indicator, Item, Ratio, Status, explain
from rbbr_engine.analysis import words
from rbbr_engine.names import value_of
from rbbr_engine.statement import AMOUNTS, Name


def view(ws: Workspace) -> dict[str, object]:
    assessment = ws.in_view()
    figures = assessment.statement.figures
    in_conflict = (name for name, figure in figures.items() if figure.status == Status.CONFLICT)
    chosen = ws.figure or next(in_conflict, Ratio.NPL)
    return {
        "groups": {"ratios": Ratio, "items": Item, "indicators": Indicator},
        "figures": figures,
        "chosen": chosen,
        "is_amount": chosen in AMOUNTS,
        "units": UNITS,
        "sources": sources.of_name(assessment, chosen),
        "corrected": {correction.name for correction in ws.library.corrections(assessment.statement)},
    }


@action
def choose(ws: Workspace, name: Name) -> None:
    ws.tab, ws.figure, ws.source, ws.inspection = Tab.VERIFY, name, 0, None


@action
def correct(ws: Workspace, of: str, name: Name, value: str, unit: Unit = Unit.MILLION) -> None:
    settle(ws, of, name, typed_value(name, value, unit))


@action
def settle(ws: Workspace, of: str, name: Name, value: Decimal) -> None:
    ws.library.correct(ws.assessment_of(of).statement, {name: value})
    _follow(ws, name)
    after = ws.assessment_of(of)
    # The value is said back in full, so that a misread separator or unit is seen at once.
    figure, exact = explain.names(after, name), value_of(name, value, None)
    ws.toast = Toast(say("verify.saved", name=figure, value=exact, headline=words.brief(after)))


@action
def undo(ws: Workspace, of: str, name: Name) -> None:
    before = ws.assessment_of(of)
    ws.library.undo([each for each in ws.library.corrections(before.statement) if each.name == name][-1:])
    _follow(ws, name)
    ws.toast = Toast(say("verify.undone", name=explain.names(before, name)))


def _follow(ws: Workspace, name: Name) -> None:
    ws.figure, ws.source = name, 0
    ws.reload()
