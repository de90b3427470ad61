"""Each ratio over time, and banks side by side."""

from __future__ import annotations

from dataclasses import replace

from assistant.study import Chart, ChartKind, Selection, is_sample, study_of
from assistant.web.actions import action
from assistant.web.workspace import Workspace
from rbbr_engine import Assessment, Ratio, RbbrError, Scope, headline_assessments

MOST_COMPARED = 5
"""More lines than this cannot be told apart. The study tab takes any number."""


def view(ws: Workspace) -> dict[str, object]:
    here = ws.in_view().statement
    compared = _compared(ws)
    by_bank = {bank: [each for each in ws.assessments.values() if each.statement.bank == bank] for bank in compared}
    own = [each for each in ws.assessments.values() if each.statement.bank == here.bank]
    return {
        "ratios": Ratio,
        "charts": _charts(ws, [here.bank, *compared]),
        "compared": compared,
        "addable": [bank for bank in _others(ws) if bank not in compared] if len(compared) < MOST_COMPARED else [],
        "side_by_side": [ws.in_view(), *(_counterpart(ws.in_view(), theirs) for theirs in by_bank.values())],
        "by_period": [each for each in reversed(own) if each.statement.scope == here.scope and each.rating.values],
    }


def _others(ws: Workspace) -> list[str]:
    return sorted({each.statement.bank for each in ws.assessments.values()} - {ws.in_view().statement.bank})


def _compared(ws: Workspace) -> list[str]:
    others = _others(ws)
    if ws.compared is None:
        real = [bank for bank in others if not is_sample(bank) and not is_sample(ws.in_view().statement.bank)]
        return real if len(real) <= MOST_COMPARED else []
    return [bank for bank in ws.compared if bank in others][:MOST_COMPARED]


def _counterpart(assessment: Assessment, theirs: list[Assessment]) -> Assessment:
    """Another bank's same period and scope, as far as it has them. The table names what was taken."""
    here = assessment.statement
    same_day = [each for each in theirs if each.statement.period_end == here.period_end]
    same_scope = [each for each in same_day if each.statement.scope == here.scope]
    return headline_assessments(same_scope or same_day or theirs)[0]


def _charts(ws: Workspace, banks: list[str]) -> list[Chart]:
    scope = Scope.CONSOLIDATED if ws.in_view().statement.scope == Scope.CONSOLIDATED else None
    statements = [each for each in ws.reading.statements if each.bank in banks]
    try:
        charts = study_of(statements, ws.scheme, ws.basis, Selection(scope=scope)).charts(banks)
    except RbbrError:
        return []
    lines = (chart for chart in charts if chart.kind == ChartKind.LINES)
    return [replace(chart, series=[each for each in chart.series if not each.is_average]) for chart in lines]


@action
def compare(ws: Workspace, bank: str) -> None:
    """Take a bank into the comparison, or out of it."""
    compared = _compared(ws)
    ws.compared = [each for each in compared if each != bank] if bank in compared else [*compared, bank]
