"""Many banks over many periods: the open reports, the whole library, or a published study."""

from __future__ import annotations

from assistant.study import Selection, Study, example_study, examples, study_of
from assistant.web.actions import action
from assistant.web.workspace import OPEN_FILES, WHOLE_LIBRARY, StudyView, Workspace
from rbbr_engine import RbbrError, Scope

MOST_ROWS = 200


def view(ws: Workspace) -> dict[str, object]:
    context: dict[str, object] = {"examples": examples(), "scopes": Scope, "source": _source(ws), "study": None}
    try:
        study = current(ws)
    except RbbrError as error:
        return context | {"refusal": error.text}
    if study is None:
        return context | {"refusal": None}
    banks = [ws.study.bank] if ws.study.bank in study.panel.banks else []
    usual = [*(study.example.tables if study.example else ()), *study.tables]
    table = next(study.tables[key] for key in (ws.study.table, *usual) if key in study.tables)
    return context | {
        "study": study,
        "table": table,
        "display": (table.for_bank(*banks) if banks else table).display(ws.language, MOST_ROWS),
        "charts": study.charts(banks),
    }


def current(ws: Workspace) -> Study | None:
    """None until there is something to study."""
    chosen, source = ws.study, _source(ws)
    if chosen.result is None and source in (OPEN_FILES, WHOLE_LIBRARY):
        reading = ws.reading if source == OPEN_FILES else ws.library.reading()
        chosen.result = study_of(reading, chosen.scheme or ws.scheme, ws.basis, chosen.selection)
    elif chosen.result is None and source:
        chosen.result = example_study(source, chosen.scheme, ws.basis, chosen.selection)
    return chosen.result


def _source(ws: Workspace) -> str:
    return ws.study.source or (OPEN_FILES if ws.assessments else "")


@action
def study_source(ws: Workspace, source: str) -> None:
    ws.study = StudyView(source)


@action
def study_selection(
    ws: Workspace,
    scheme: str | None = None,
    first_year: int | None = None,
    last_year: int | None = None,
    scope: Scope | None = None,
    year_ends: bool = False,
    pooled: bool = False,
) -> None:
    ws.study.scheme = ws.shared.scheme(scheme) if scheme else None
    ws.study.selection, ws.study.result = Selection(first_year, last_year, scope, year_ends, pooled), None


@action
def study_table(ws: Workspace, table: str, bank: str = "") -> None:
    ws.study.table, ws.study.bank = table, bank
