"""What stands around every tab: the header, the switches, the messages and the window over the page."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import NamedTuple

from assistant.web import viewer
from assistant.web.actions import action, explained
from assistant.web.address import address_of
from assistant.web.rendering import render
from assistant.web.tabs import (
    bands,
    grid,
    hand_over,
    home,
    library,
    model,
    rating,
    risks,
    study,
    trends,
    type_in,
    verify,
    what_if,
)
from assistant.web.words import say
from assistant.web.workspace import Tab, Workspace, new_key
from rbbr_engine import Assessment, Basis, Indicator, Item, Language, Ratio, headline_assessments

_VIEWS: dict[Tab, Callable[[Workspace], dict[str, object]]] = {
    Tab.HOME: home.view,
    Tab.RATING: rating.view,
    Tab.VERIFY: verify.view,
    Tab.RISKS: risks.view,
    Tab.TRENDS: trends.view,
    Tab.WHAT_IF: what_if.view,
    Tab.STUDY: study.view,
    Tab.LIBRARY: library.view,
    Tab.HAND_OVER: hand_over.view,
    Tab.TYPE_IN: type_in.view,
    Tab.MODEL: model.view,
    Tab.GRID: grid.view,
    Tab.BANDS: bands.view,
}
_IN_HEADER = [tab for tab in Tab if tab not in (Tab.HOME, Tab.TYPE_IN, Tab.MODEL, Tab.GRID, Tab.BANDS)]


class Switches(NamedTuple):
    """Where each choice of bank, period and scope leads."""

    banks: list[Assessment]
    periods: list[Assessment]
    scopes: list[Assessment]


def header(ws: Workspace) -> str:
    """Never the same twice, so that the page knows when its action has been answered."""
    held = json.dumps({"reports": ws.desk.digests, "typed": sorted(ws.desk.typed_banks), "figure": ws.figure})
    return render(
        "header",
        ws.language,
        ws=ws,
        address=address_of(ws),
        held=held,
        tabs=_IN_HEADER,
        most_bytes=home.MOST_BYTES,
        key=new_key(),
    )


def messages(ws: Workspace) -> str:
    step = ws.intake.step
    stage = say(f"stage.{step.stage if step and step.stage else 'starting'}")
    return render(
        "messages",
        ws.language,
        ws=ws,
        step=step,
        stage=stage,
        choices=home.SHEET_CHOICES,
        meanings=home.MEANINGS,
        figures=(*Ratio, *Item, *Indicator),
    )


def main(ws: Workspace) -> str:
    switches = _switches(ws, ws.assessment) if ws.assessment and ws.tab.needs_a_bank and ws.tab != Tab.GRID else None
    context = {"ws": ws, "a": ws.assessment, "switches": switches, "bases": Basis}
    try:
        return render(ws.tab, ws.language, **context, **_VIEWS[ws.tab](ws))
    except Exception as error:  # noqa: BLE001 - the other tabs, banks and periods must stay within reach
        return render("trouble", ws.language, **context, trouble=explained(error))


def window(ws: Workspace) -> str:
    if ws.inspection is None:
        return ""
    return render("window", ws.language, ws=ws, inspection=ws.inspection, shown=viewer.shown(ws, ws.inspection.sources))


def _switches(ws: Workspace, current: Assessment) -> Switches:
    here = current.statement
    banks = {each.statement.bank: each for each in headline_assessments(ws.assessments.values())} | {here.bank: current}
    own = [each for each in ws.assessments.values() if each.statement.bank == here.bank]
    # The last of a period wins, so another period keeps this scope if it has it.
    by_fit = sorted(own, key=lambda each: each.statement.scope == here.scope)
    periods = {each.statement.period_end: each for each in by_fit}
    return Switches(
        [banks[bank] for bank in sorted(banks, key=str.casefold)],
        [periods[day] for day in sorted(periods, reverse=True)],
        [each for each in own if each.statement.period_end == here.period_end],
    )


@action
def refresh(ws: Workspace) -> None:
    """Nothing changes, but the page is drawn again."""


@action
def reload(ws: Workspace) -> None:
    """Another browser, or the command line, may have changed the library."""
    ws.inspection = None
    ws.reload()


@action
def go(ws: Workspace, tab: Tab) -> None:
    ws.tab, ws.source = Tab.HOME if tab.needs_a_bank and not ws.assessment else tab, 0


@action
def speak(ws: Workspace, language: Language) -> None:
    ws.language = language


@action
def look_at(ws: Workspace, of: str) -> None:
    ws.assessment_of(of)
    ws.look_at(of)


@action
def rate_under(ws: Workspace, scheme: str | None = None, basis: Basis | None = None) -> None:
    ws.scheme, ws.basis = ws.desk.scheme(scheme) if scheme else ws.scheme, basis or ws.basis
    ws.rate()


@action
def close(ws: Workspace) -> None:
    ws.inspection, ws.source = None, 0


@action
def unlock(ws: Workspace, file: str, password: str) -> None:
    """Passwords are not stored, so after a restart a locked report's pages need theirs again."""
    ws.intake.passwords[ws.library.named(file).id] = password
    ws.desk.unlockings += 1
