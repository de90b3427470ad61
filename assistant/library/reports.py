"""The rows of reports, their readings and their pages."""

from __future__ import annotations

import json
import sqlite3
from itertools import count
from pathlib import PurePosixPath

from assistant.extraction.printed_tables import PrintedTable
from assistant.extraction.reading import PageText, Reading
from assistant.library.database import has_table, say
from assistant.library.records import Period, Report, now, product_version
from rbbr_engine import RbbrError

_LISTING = "SELECT id, name, sha256, file, size, added_at, read_at, read_by, periods FROM reports"


def listed(db: sqlite3.Connection) -> list[Report]:
    return [Report.from_row(row) for row in db.execute(f"{_LISTING} ORDER BY id")]


def with_id(db: sqlite3.Connection, report: int) -> Report:
    # As text, a number too large for SQLite is simply not found.
    if row := db.execute(f"{_LISTING} WHERE id = ?", (str(report),)).fetchone():
        return Report.from_row(row)
    raise RbbrError(say("no_report", report=report))


def with_name(db: sqlite3.Connection, name: str) -> Report | None:
    row = db.execute(f"{_LISTING} WHERE name = ?", (storable(name),)).fetchone()
    return Report.from_row(row) if row else None


def with_content(db: sqlite3.Connection, digest: str) -> Report | None:
    row = db.execute(f"{_LISTING} WHERE sha256 = ?", (digest,)).fetchone()
    return Report.from_row(row) if row else None


def free_name(db: sqlite3.Connection, wanted: str) -> str:
    """laporan.pdf, or laporan (2).pdf if that is taken."""
    if not with_name(db, wanted):
        return wanted
    extension = PurePosixPath(wanted).suffix
    numbered = (f"{wanted.removesuffix(extension)} ({number}){extension}" for number in count(2))
    return next(name for name in numbered if not with_name(db, name))


def storable(text: str) -> str:
    """A file name in another encoding, or a broken font, can give half characters that UTF-8 cannot hold."""
    return text.encode("utf-8", "replace").decode("utf-8")


def insert(db: sqlite3.Connection, name: str, digest: str, file: str, size: int) -> Report:
    """The row alone. ``set_reading`` follows in the same transaction."""
    added = db.execute(
        "INSERT INTO reports (name, sha256, file, size, added_at, read_at, read_by, periods, reading)"
        " VALUES (?, ?, ?, ?, ?, ?, '', '[]', '{}')",
        (name, digest, file, size, now(), now()),
    )
    return with_id(db, added.lastrowid or 0)


def set_reading(db: sqlite3.Connection, report: int, reading: Reading) -> Report:
    periods = [each.model_dump(mode="json", include=set(Period.model_fields)) for each in reading.statements]
    periods = [period | {"stands_in": True} for period in periods] if reading.nameless else periods
    db.execute(
        "UPDATE reports SET read_at = ?, read_by = ?, periods = ?, reading = ? WHERE id = ?",
        (now(), product_version(), json.dumps(periods), reading.model_dump_json(exclude={"pages", "tables"}), report),
    )
    db.execute("DELETE FROM pages WHERE report = ?", (report,))
    db.executemany("INSERT INTO pages VALUES (?, ?, ?)", [(report, p.page, storable(p.text)) for p in reading.pages])
    db.execute("DELETE FROM printed_tables WHERE report = ?", (report,))
    tables = [(report, table.page, table.model_dump_json()) for table in reading.tables]
    db.executemany("INSERT INTO printed_tables VALUES (?, ?, ?)", tables)
    return with_id(db, report)


def tables_of(db: sqlite3.Connection, report: Report) -> list[PrintedTable]:
    if not has_table(db, "printed_tables"):
        return []
    rows = db.execute("SELECT content FROM printed_tables WHERE report = ? ORDER BY page, rowid", (report.id,))
    return [PrintedTable.model_validate_json(content) for (content,) in rows]


def reading_of(db: sqlite3.Connection, report: Report, with_pages: bool) -> Reading:
    (stored,) = db.execute("SELECT reading FROM reports WHERE id = ?", (report.id,)).fetchone()
    reading = Reading.model_validate_json(stored)
    if report.is_outdated and report.file.endswith(".pdf"):
        earlier = say("earlier_reader", file=report.name, version=report.read_by)
        reading = reading.model_copy(update={"notices": (*reading.notices, earlier)})
    if not with_pages:
        return reading
    rows = db.execute("SELECT page, text FROM pages WHERE report = ? ORDER BY page", (report.id,))
    pages = tuple(PageText(file=report.name, **row) for row in rows)
    return reading.model_copy(update={"pages": pages, "tables": tuple(tables_of(db, report))})


def delete(db: sqlite3.Connection, report: int) -> None:
    """With its pages and tables, its corrections and the assessments that drew on it."""
    db.execute("DELETE FROM assessments WHERE id IN (SELECT assessment FROM sources WHERE report = ?)", (report,))
    db.execute("DELETE FROM reports WHERE id = ?", (report,))
