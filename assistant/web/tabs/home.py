"""The first screen, and files coming in."""

from __future__ import annotations

from assistant.examples import SAMPLE_REPORT
from assistant.extraction.files import MAX_MEGABYTES
from assistant.extraction.spreadsheet.options import DecimalMark, Income, RatiosAs, SheetOptions
from assistant.language.units import Unit
from assistant.web.actions import action
from assistant.web.intake import Held, Upload
from assistant.web.words import say
from assistant.web.workspace import Toast, Workspace
from rbbr_engine import RbbrError
from rbbr_engine.names import listed
from rbbr_engine.text import verbatim

MOST_BYTES = MAX_MEGABYTES * 10**6
SHEET_CHOICES = {"unit": Unit, "ratios": RatiosAs, "decimal": DecimalMark, "income": Income}
MEANINGS = ("bank", "period", "quarter", "month", "scope", "sector")
"""What a column may hold, besides a figure."""
_RECENT = 4


def view(ws: Workspace) -> dict[str, object]:
    return {"recent": ws.library.reports()[::-1][:_RECENT], "megabytes": MAX_MEGABYTES}


def take_arrivals(ws: Workspace) -> None:
    """Whichever tab looks first opens them, but only the one that added them turns to them."""
    desk = ws.desk
    if collected := ws.intake.collect():
        desk.arrived += collected
        desk.open(each.report.id for each in collected)
        ws.catch_up()
    if desk.uploader != ws.key or not desk.arrived:
        return
    arrivals, desk.arrived = desk.arrived, []
    ws.open(arrival.report for arrival in arrivals)
    for report in (arrival.report for arrival in arrivals if arrival.report.is_nameless):
        if report.banks[0] not in ws.reading.joined:
            upload = Upload(ws.library.path(report), report.name, ws.read_options(ws.intake.passwords.get(report.id)))
            ws.intake.hold(Held(say("upload.which_bank", file=report.name), upload, is_error=False, asks_bank=True))
    if (
        len(arrivals) == 1
        and not arrivals[0].was_known
        and (headings := ws.library.unknown_headings(arrivals[0].report))
    ):
        report, _, options = arrivals[0]
        upload = Upload(ws.library.path(report), report.name, options)
        ws.intake.hold(Held(say("upload.unused", file=report.name), upload, is_error=False, headings=headings))
    if known := [verbatim(arrival.report.name) for arrival in arrivals if arrival.was_known]:
        ws.toast = Toast(say("upload.known", files=listed(known)))


@action
def try_sample(ws: Workspace) -> None:
    ws.desk.uploader = ws.key
    ws.intake.add(Upload(SAMPLE_REPORT, SAMPLE_REPORT.name, ws.read_options()))


@action
def cancel(ws: Workspace) -> None:
    ws.intake.cancel()
    ws.toast = Toast(say("upload.cancelled"))


@action
def retry(
    ws: Workspace,
    key: str,
    password: str | None = None,
    bank: str | None = None,
    unit: Unit | None = None,
    ratios: RatiosAs | None = None,
    decimal: DecimalMark | None = None,
    income: Income | None = None,
    **meanings: str,
) -> None:
    held = ws.intake.held.get(key)
    password = password or (held.upload.options.password if held and held.upload and held.asks_bank else None)
    earlier = held.upload.options.sheets.columns if held and held.upload else ()
    headings = enumerate(held.headings if held else ())
    columns = (*earlier, *((heading, meanings[f"column{at}"]) for at, heading in headings if f"column{at}" in meanings))
    ws.desk.uploader = ws.key
    ws.intake.retry(key, ws.read_options(password, SheetOptions(bank, unit, ratios, decimal, columns, income)))


@action
def dismiss(ws: Workspace, key: str) -> None:
    ws.intake.dismiss(key)


@action
def upload_failed(ws: Workspace) -> None:
    raise RbbrError(say("upload.broken"))
