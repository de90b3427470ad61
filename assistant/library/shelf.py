"""The stored copies of reports, kept in step with the database.

A file on its way in or out waits in ``pending`` while the transaction runs. Afterwards, or after a kill,
``settle`` gives it the fate that the database recorded. Call all but ``path`` and ``is_settled`` as the writer.
"""

from __future__ import annotations

import hashlib
import os
import re
import shutil
import sqlite3
from pathlib import Path

from assistant.library.database import say
from rbbr_engine.errors import RbbrError


def digest_of(path: Path, name: str | None = None) -> str:
    """The SHA-256 by which a file is recognised under any name."""
    try:
        if not path.is_file():
            raise RbbrError(say("no_file", file=name or path))
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise RbbrError(say("unreadable", file=name or path, reason=error.strerror)) from error


def stored_name(digest: str, name: str) -> str:
    """Nothing of the user's name for a file reaches the disk but a plain extension."""
    extension = re.search(r"\.[a-z0-9]{1,8}\Z", name.lower())
    return digest + (extension[0] if extension else "")


class Shelf:
    def __init__(self, folder: Path) -> None:
        self._files = folder / "files"
        self._pending = folder / "pending"

    def path(self, file: str) -> Path:
        return self._files / file

    def is_settled(self) -> bool:
        return not any(self._pending.glob("*"))

    def bring_in(self, source: Path, file: str, name: str) -> None:
        self._pending.mkdir(exist_ok=True)
        # Only a whole, verified copy gets the name that the database knows.
        partial = self._pending / "partial"
        with source.open("rb") as original, partial.open("wb") as copy:
            shutil.copyfileobj(original, copy)
            copy.flush()
            os.fsync(copy.fileno())
        if not file.startswith(digest_of(partial, name)):
            raise RbbrError(say("changed", file=name))
        partial.replace(self._pending / file)

    def take_out(self, file: str) -> None:
        self._pending.mkdir(exist_ok=True)
        if self.path(file).exists():
            self.path(file).replace(self._pending / file)

    def settle(self, db: sqlite3.Connection) -> None:
        for waiting in list(self._pending.glob("*")):
            if db.execute("SELECT 1 FROM reports WHERE file = ?", (waiting.name,)).fetchone():
                self._files.mkdir(exist_ok=True)
                waiting.replace(self.path(waiting.name))
            else:
                waiting.unlink()
