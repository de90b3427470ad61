"""The SQLite file: where it is, its format, its transactions, and what to say when it cannot be used."""

from __future__ import annotations

import errno
import json
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from pydantic import ValidationError

from rbbr_engine.errors import RbbrError
from rbbr_engine.text import Catalog

FORMAT = 2
FILE_NAME = "library.sqlite"

_APPLICATION = int.from_bytes(b"RBBR")
_PATIENCE_SECONDS = 30
_SQLITE_FAULTS = {
    sqlite3.SQLITE_FULL: "full",
    sqlite3.SQLITE_READONLY: "read_only",
    sqlite3.SQLITE_CANTOPEN: "read_only",
    sqlite3.SQLITE_PERM: "read_only",
    sqlite3.SQLITE_BUSY: "busy",
    sqlite3.SQLITE_IOERR: "unusable",
}
_SYSTEM_FAULTS = {
    errno.ENOSPC: "full",
    errno.EDQUOT: "full",
    errno.EFBIG: "full",
    errno.EACCES: "read_only",
    errno.EPERM: "read_only",
    errno.EROFS: "read_only",
}

say = Catalog(Path(__file__).with_name("messages.yaml"))


class LibraryError(RbbrError):
    """The library itself cannot be used, whatever the file or the figure."""


def data_folder() -> Path:
    """``RBBR_HOME``, or where this system keeps a user's data."""
    if home := os.environ.get("RBBR_HOME"):
        return Path(home).expanduser()
    from platformdirs import user_data_path

    return user_data_path("rbbr-assistant", appauthor=False)


@contextmanager
def reading(folder: Path) -> Iterator[sqlite3.Connection]:
    """One consistent view. Where there is no library yet it shows an empty one, and creates nothing.

    A library of an older format stays in it until something is stored, so a query must suit every format.
    """
    with explaining_faults(folder):
        if (folder / FILE_NAME).exists():
            with closing(_connect(folder / FILE_NAME)) as db:
                db.execute("BEGIN")
                if _format_of(db, folder):
                    yield db
                    return
        with closing(_connect(":memory:")) as db:
            _bring_up_to_date(db, 0)
            yield db


@contextmanager
def writing(folder: Path) -> Iterator[sqlite3.Connection]:
    """All of the block is stored or none of it. There is one writer at a time, among threads and processes alike."""
    with explaining_faults(folder):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with closing(_connect(folder / FILE_NAME)) as db:
            db.execute("BEGIN IMMEDIATE")
            _bring_up_to_date(db, _format_of(db, folder))
            yield db
            db.execute("COMMIT")


@contextmanager
def explaining_faults(folder: Path) -> Iterator[None]:
    try:
        yield
    except (sqlite3.ProgrammingError, sqlite3.InterfaceError):
        raise
    except sqlite3.DatabaseError as error:
        # The low byte is the kind of fault; the rest only says which operation met it.
        fault = _SQLITE_FAULTS.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, "damaged")
        raise LibraryError(say(fault, folder=folder, reason=error)) from error
    except OSError as error:
        fault = _SYSTEM_FAULTS.get(error.errno or 0, "unusable")
        raise LibraryError(say(fault, folder=folder, reason=error.strerror)) from error
    except (ValidationError, json.JSONDecodeError, UnicodeDecodeError) as error:
        raise LibraryError(say("damaged", folder=folder)) from error


def _connect(path: Path | str) -> sqlite3.Connection:
    # The default rollback journal is kept. A write-ahead log would hold deleted text until its next checkpoint,
    # and works neither on a network drive nor in a read-only folder.
    db = sqlite3.connect(path, timeout=_PATIENCE_SECONDS, isolation_level=None)
    db.row_factory = sqlite3.Row
    db.execute("PRAGMA foreign_keys = ON")
    db.execute("PRAGMA secure_delete = ON")
    return db


def has_table(db: sqlite3.Connection, name: str) -> bool:
    return db.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (name,)).fetchone() is not None


def _format_of(db: sqlite3.Connection, folder: Path) -> int:
    """0 for an empty file. Raises for one that this version must not touch."""
    application, version = (db.execute(f"PRAGMA {name}").fetchone()[0] for name in ("application_id", "user_version"))
    if application == _APPLICATION and version > FORMAT:
        raise LibraryError(say("newer", folder=folder, found=version, known=FORMAT))
    if application == _APPLICATION and version >= 1:
        return int(version)
    if db.execute("SELECT 1 FROM sqlite_master").fetchone():
        raise LibraryError(say("damaged", folder=folder))
    return 0


def _bring_up_to_date(db: sqlite3.Connection, found: int) -> None:
    for number in range(found + 1, FORMAT + 1):
        script = Path(__file__).with_name("schema.sql" if number == 1 else f"to_format_{number}.sql")
        # executescript would commit first, and a kill could then leave half of the tables.
        for statement in script.read_text(encoding="utf-8").split(";"):
            db.execute(statement)
        db.execute(f"PRAGMA application_id = {_APPLICATION}")
        db.execute(f"PRAGMA user_version = {number}")
