"""What is kept: reports, banks typed in, and saved ratings."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from assistant.library.records import SavedAssessment, key_of
from assistant.web.actions import action
from assistant.web.intake import Held, Upload
from assistant.web.words import say
from assistant.web.workspace import Toast, Workspace
from rbbr_engine import Ratio, Text
from rbbr_engine.names import value_of

PAGE = 100


def view(ws: Workspace) -> dict[str, object]:
    wanted = ws.search.casefold()
    reports = ws.library.reports()[::-1]
    found = [each for each in reports if any(wanted in name.casefold() for name in (each.name, *each.banks))]
    return {
        "total": len(reports),
        "found": len(found),
        "reports": found[:PAGE],
        "typed": ws.library.typed_banks(),
        "saved": [each for each in ws.library.assessments()[::-1] if wanted in each.bank.casefold()][:PAGE],
        "ratios_of": _ratios_of,
    }


def _ratios_of(saved: SavedAssessment) -> Iterator[tuple[str, Text, int | None, bool]]:
    """Each ratio's name, value and rank, and whether it counted. No digit is rounded away, lest it cross an edge."""
    for ratio, kept in saved.result["ratios"].items():
        if kept["value"] is not None:
            value = Decimal(str(kept["value"]))
            shown = value_of(Ratio(ratio), value, 2 if value == round(value, 2) else None)
            yield kept["name"], shown, kept["rank"], kept["counted"]


@action
def search(ws: Workspace, words: str = "") -> None:
    ws.search = words.strip()


@action
def open_report(ws: Workspace, report: int) -> None:
    ws.open([ws.library.report(report)])


@action
def put_away(ws: Workspace, report: int | None = None, bank: str | None = None) -> None:
    ws.desk.reports -= {report}
    ws.desk.typed_banks -= {bank}
    ws.reload()


@action
def put_all_away(ws: Workspace) -> None:
    ws.desk.reports, ws.desk.typed_banks = set(), set()
    ws.reload()


@action
def read_again(ws: Workspace, report: int) -> None:
    found, ws.desk.uploader = ws.library.report(report), ws.key
    upload = Upload(ws.library.path(found), found.name, ws.read_options(ws.intake.passwords.get(report)), anew=True)
    if upload.is_table:
        ws.intake.hold(
            Held(
                say("library.read_with", file=found.name),
                upload,
                is_error=False,
                headings=ws.library.unknown_headings(found),
            )
        )
    else:
        ws.intake.add(upload)


@action
def delete_report(ws: Workspace, report: int) -> None:
    name = ws.library.report(report).name
    ws.library.delete(report)
    ws.intake.passwords.pop(report, None)
    ws.reload()
    ws.toast = Toast(say("library.deleted", name=name))


@action
def open_typed(ws: Workspace, bank: str) -> None:
    typed = {key_of(each): each for each in ws.library.corrections() if each.report is None and each.bank == bank}
    ws.open(typed=typed.values())


@action
def delete_typed(ws: Workspace, bank: str) -> None:
    ws.library.delete_typed(bank)
    put_away(ws, bank=bank)
    ws.toast = Toast(say("library.deleted", name=bank))


@action
def delete_saved(ws: Workspace, saved: int) -> None:
    ws.library.delete_assessment(saved)
