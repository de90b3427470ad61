"""Many banks over many periods: the open reports, the whole library, or a published study."""

from __future__ import annotations

from dataclasses import replace

from assistant.extraction.files import read_files
from assistant.study import Selection, Study, contrasted, examples, is_sample, study_of
from assistant.study.examples import example_named
from assistant.web.actions import action
from assistant.web.words import say
from assistant.web.workspace import OPEN_FILES, WHOLE_LIBRARY, StudyView, Toast, Workspace
from rbbr_engine import RbbrError, Scope

MOST_ROWS, MOST_PICKED = 200, 300


def view(ws: Workspace) -> dict[str, object]:
    context: dict[str, object] = {
        "examples": examples(),
        "scopes": Scope,
        "source": _source(ws),
        "study": None,
        "most_picked": MOST_PICKED,
    }
    context["left_out"] = lambda: left_out(ws.study)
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
    if chosen.result is None and source:
        is_own = source in (OPEN_FILES, WHOLE_LIBRARY)
        if is_own:
            reading = ws.reading if source == OPEN_FILES else ws.library.reading()
        else:
            reading = read_files([example_named(source).file])
        chosen.banks = sorted({each.bank for each in reading.statements}, key=str.casefold)
        selection = replace(chosen.selection, banks=tuple(taken(chosen)) if left_out(chosen) else ())
        scheme = ws.desk.schemes.get(chosen.scheme.name) if chosen.scheme else ws.scheme if is_own else None
        study = study_of(reading, scheme or source, ws.basis, selection)
        chosen.result = _contrasted(ws, study if is_own else replace(study, example=example_named(source)))
    return chosen.result


def left_out(chosen: StudyView) -> set[str]:
    """Until the user chooses, that is the fictional sample, if there are real banks."""
    out = set(filter(is_sample, chosen.banks)) if chosen.left_out is None else chosen.left_out & set(chosen.banks)
    return out if len(out) < len(chosen.banks) else set()


def taken(chosen: StudyView) -> list[str]:
    out = left_out(chosen)
    return [bank for bank in chosen.banks if bank not in out]


def _contrasted(ws: Workspace, study: Study) -> Study:
    chosen = ws.study
    groups: dict[str, list[str]] = {}
    for bank in filter(chosen.groups.__contains__, study.panel.banks):
        groups.setdefault(chosen.groups[bank], []).append(bank)
    try:
        return contrasted(study, groups, chosen.split_year)
    except RbbrError as error:
        # A mistyped year should not cost the study.
        ws.toast, chosen.split_year = Toast(error.text, is_error=True), None
        return contrasted(study, groups, None)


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
    split_year: int | None = None,
) -> None:
    ws.study.scheme, ws.study.split_year = ws.desk.scheme(scheme) if scheme else None, split_year
    ws.study.selection, ws.study.result = Selection(first_year, last_year, scope, year_ends, pooled), None


@action
def study_banks(ws: Workspace, **fields: str) -> None:
    """Each bank that is ticked comes as ``in<n>``, and its group as ``group<n>``."""
    ticked = {name.removeprefix("in"): bank for name, bank in fields.items() if name.startswith("in")}
    if not ticked:
        raise RbbrError(say("study.no_bank"))
    groups = {bank: fields.get(f"group{at}", "").strip()[:40] for at, bank in enumerate(ws.study.banks[:MOST_PICKED])}
    ws.study.left_out = set(ws.study.banks[:MOST_PICKED]) - set(ticked.values())
    ws.study.groups, ws.study.result = {bank: group for bank, group in groups.items() if group}, None


@action
def study_table(ws: Workspace, table: str, bank: str = "") -> None:
    ws.study.table, ws.study.bank = table, bank
