"""The page's address names what it shows, so that Back, a reload and a bookmark lead there."""

from __future__ import annotations

from urllib.parse import parse_qsl, urlencode

from assistant.language.banks import bank_key
from assistant.study import examples
from assistant.web.actions import action
from assistant.web.words import say
from assistant.web.workspace import WHOLE_LIBRARY, StudyView, Tab, Toast, Workspace, handle_of
from rbbr_engine import Assessment, Basis, headline_assessments


def address_of(ws: Workspace) -> str:
    parts: dict[str, object] = {} if ws.tab == Tab.HOME else {"tab": ws.tab}
    if ws.assessment and ws.tab.needs_a_bank:
        here = ws.assessment.statement
        parts |= {"bank": here.bank, "period": here.period_end, "scope": here.scope}
    if ws.tab == Tab.STUDY and not ws.study.is_of_open_files:
        parts["study"] = ws.study.source
    if ws.scheme.name != next(iter(ws.desk.schemes)):
        parts["scheme"] = ws.scheme.name
    return urlencode(parts | ({} if ws.basis == Basis.REPORTED else {"basis": ws.basis}))


@action
def visit(ws: Workspace, address: str = "") -> None:
    """What is not understood is passed over, since an address may be old or typed by hand."""
    parts, schemes = dict(parse_qsl(address.removeprefix("?"))), ws.desk.schemes
    scheme = schemes.get(parts.get("scheme", "")) or next(iter(schemes.values()))
    basis = next((each for each in Basis if each == parts.get("basis")), Basis.REPORTED)
    if (scheme, basis) != (ws.scheme, ws.basis):
        ws.scheme, ws.basis = scheme, basis
        ws.rate()
    tab = next((each for each in Tab if each == parts.get("tab")), Tab.RATING if "bank" in parts else Tab.HOME)
    if "bank" in parts and not _turn_to(ws, parts["bank"], parts.get("period", ""), parts.get("scope", "")):
        tab = Tab.LIBRARY
    source = parts["study"] if parts.get("study") in (WHOLE_LIBRARY, *examples()) else ""
    if tab == Tab.STUDY and source != ws.study.source and (source or not ws.study.is_of_open_files):
        ws.study = StudyView(source)
    ws.tab, ws.inspection = Tab.HOME if tab.needs_a_bank and not ws.assessment else tab, None


def _turn_to(ws: Workspace, bank: str, period: str, scope: str) -> bool:
    def own() -> list[Assessment]:
        return [each for each in ws.assessments.values() if bank_key(each.statement.bank) == bank_key(bank)]

    def dated() -> list[Assessment]:
        return [each for each in own() if each.statement.period_end.isoformat().startswith(period)]

    if not dated():
        typed = [each for each in ws.library.typed_banks() if bank_key(each) == bank_key(bank)]
        ws.desk.open(ws.library.reports_of(bank), typed)
        ws.catch_up()
    exact = [each for each in dated() if scope in ("", each.statement.scope)]
    if not exact:
        ws.toast = Toast(say("address.no_period" if own() else "address.no_bank", bank=bank[:200]), is_error=True)
    if found := exact or dated() or own():
        ws.look_at(handle_of(headline_assessments(found)[0].statement))
    return bool(found)
