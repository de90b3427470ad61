"""The limits, the indicators, the industry and a stress test."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

from pydantic import StringConstraints

from assistant.extraction.industry import read_averages
from assistant.language.shocks import typed_percent, typed_rise
from assistant.web import sources
from assistant.web.actions import action
from assistant.web.sources import Inspection
from assistant.web.words import say
from assistant.web.workspace import Shock, Toast, Workspace
from rbbr_engine import Assessment, RbbrError, Stress, stress
from rbbr_engine.analysis import words
from rbbr_engine.analysis.listings import listings_of, stress_listing
from rbbr_engine.text import joined

_Typed = Annotated[str, StringConstraints(max_length=40)]


def view(ws: Workspace) -> dict[str, object]:
    assessment, test, trouble = ws.in_view(), None, None
    try:
        test = _stressed(assessment, ws.shock)
    except RbbrError as error:
        # The stress was typed for another bank or period.
        trouble = error.text
    room = words.headroom_or_why_not(assessment, typed_percent(ws.shock.loss_rate, "rate"))
    return {
        "listings": {each.key: each for each in listings_of(assessment)},
        "test": test,
        "changes": stress_listing(test) if test and (test.bad_loans or test.withdrawal) else None,
        "trouble": trouble,
        "headroom": words.headroom_sentences(room, test),
    }


def own_stresses(ws: Workspace) -> list[Stress]:
    """For the memo."""
    try:
        return [_stressed(ws.in_view(), ws.shock)]
    except RbbrError:
        return []


def _stressed(assessment: Assessment, shock: Shock) -> Stress:
    rise = typed_rise(shock.bad_loans or "0")
    rate, leaving = typed_percent(shock.loss_rate, "rate"), typed_percent(shock.withdrawal or "0", "withdrawal")
    return stress(
        assessment, bad_loans_rise=rise.percent, bad_loans_amount=rise.amount, loss_rate=rate, withdrawal=leaving
    )


@action
def shock(ws: Workspace, loss_rate: _Typed, bad_loans: _Typed = "", withdrawal: _Typed = "") -> None:
    typed = Shock(bad_loans.strip(), loss_rate.strip(), withdrawal.strip())
    _stressed(ws.in_view(), typed)
    ws.shock = typed


@action
def inspect_line(ws: Workspace, of: str, listing: str, line: int) -> None:
    lines = next((each.lines for each in listings_of(ws.assessment_of(of)) if each.key == listing), ())
    if not 0 <= line < len(lines):
        raise RbbrError(say("stale"))
    found = lines[line]
    ws.look_at(of)
    said = [found.note] if found.note else []
    ws.inspection, ws.source = (
        Inspection(joined(found.cells[1:3], ": "), said, sources.by_page(found.evidence), found.figure),
        0,
    )


@action
def use_averages(ws: Workspace, table: Annotated[str, StringConstraints(max_length=500_000)]) -> None:
    with TemporaryDirectory() as folder:
        path = Path(folder, "table.csv")
        path.write_text(table, encoding="utf-8", errors="replace")
        pasted = read_averages(path, say("risks.pasted").of(ws.language))
    ws.desk.industry = {**(ws.desk.industry or {}), **pasted}
    ws.desk.version += 1
    ws.catch_up()
    ws.toast = Toast(say("risks.averages_taken", count=len(pasted)))
