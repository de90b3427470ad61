"""Files on their way into the library. They are read in the background, so a reload or a closed tab loses nothing."""

from __future__ import annotations

import secrets
import shutil
import tempfile
import threading
from collections import deque
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import BinaryIO, NamedTuple

from assistant.documents.pdf import PasswordError
from assistant.extraction.reading import ReadOptions, Stage
from assistant.extraction.spreadsheet.options import HeadingsError
from assistant.library import Library, Report
from assistant.web.words import say
from assistant.workers import CancelledError, Workers
from rbbr_engine import RbbrError, Text

MOST_WAITING = 200
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".html", ".htm")


@dataclass(frozen=True)
class Upload:
    path: Path
    name: str
    options: ReadOptions
    anew: bool = False
    """Read it even if the library has it."""

    @property
    def is_table(self) -> bool:
        return self.name.lower().endswith(_TABLES)


@dataclass(frozen=True)
class Held:
    """What the user is told about a file that was not read. With ``upload``, a password or an option may help."""

    text: Text
    upload: Upload | None = None
    is_error: bool = True
    asks_bank: bool = False
    """The file was read, and names no bank."""
    headings: tuple[str, ...] = ()
    """Those of a table that the user may explain."""
    key: str = field(default_factory=lambda: secrets.token_hex(8))


class Step(NamedTuple):
    name: str
    stage: Stage | None = None
    done: int = 0
    total: int = 0


class Arrival(NamedTuple):
    report: Report
    was_known: bool
    options: ReadOptions


class Intake:
    def __init__(self, library: Library, workers: Workers) -> None:
        self.held: dict[str, Held] = {}
        self.passwords: dict[int, str] = {}
        """By report, to draw its pages. They are in memory only."""
        self.step: Step | None = None
        """None when nothing is being read."""
        self.waiting: deque[Upload] = deque()
        self._library, self._workers = library, workers
        self._arrivals: list[Arrival] = []
        self._folder: Path | None = None
        self._cancel = threading.Event()
        self._lock = threading.RLock()

    def receive(self, content: BinaryIO, name: str, options: ReadOptions) -> None:
        """The name is only ever shown: on disk the file has one of ours."""
        with self._lock:
            if len(self.waiting) + len(self.held) >= MOST_WAITING:
                raise RbbrError(say("upload.too_many", most=MOST_WAITING))
            self._folder = self._folder or Path(tempfile.mkdtemp(prefix="rbbr-upload-"))
            path = self._folder / secrets.token_hex(8)
        with path.open("wb") as file:
            shutil.copyfileobj(content, file)
        self.add(Upload(path, name, options))

    def add(self, upload: Upload) -> None:
        with self._lock:
            self.waiting.append(upload)
            if self.step is None:
                self.step = Step(upload.name)
                threading.Thread(target=self._work, name="rbbr-intake", daemon=True).start()

    def hold(self, held: Held) -> None:
        with self._lock:
            self.held = {**self.held, held.key: held}

    def retry(self, key: str, options: ReadOptions) -> None:
        if upload := self._release(key):
            self.add(replace(upload, options=options, anew=True))

    def dismiss(self, key: str) -> None:
        if upload := self._release(key):
            self._discard(upload)

    def cancel(self) -> None:
        """What was read already stays."""
        with self._lock:
            while self.waiting:
                self._discard(self.waiting.pop())
            self._cancel.set()

    def collect(self) -> list[Arrival]:
        """What has been read since the last call, once there is no more to read."""
        with self._lock:
            if self.step:
                return []
            arrivals, self._arrivals = self._arrivals, []
            return arrivals

    def close(self) -> None:
        self.cancel()
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _work(self) -> None:
        while upload := self._next():
            try:
                self._read(upload)
            except CancelledError:
                self._discard(upload)
            except PasswordError:
                key = "upload.wrong_password" if upload.options.password else "upload.needs_password"
                self.hold(Held(say(key, file=upload.name), upload))
            except RbbrError as error:
                headings = error.headings if isinstance(error, HeadingsError) else ()
                self.hold(Held(error.text, upload if upload.is_table else None, headings=headings))
                if not upload.is_table:
                    self._discard(upload)
            except Exception as error:  # noqa: BLE001 - the page would otherwise wait for this thread for ever
                self.hold(Held(say("upload.fault", file=upload.name, fault=type(error).__name__)))
                self._discard(upload)

    def _next(self) -> Upload | None:
        with self._lock:
            upload = self.waiting.popleft() if self.waiting else None
            self.step, self._cancel = Step(upload.name) if upload else None, threading.Event()
            return upload

    def _read(self, upload: Upload) -> None:
        def progress(stage: Stage, done: int, total: int) -> None:
            self.step = Step(upload.name, stage, done, total)

        read = partial(self._workers.read_file, options=upload.options, progress=progress, cancel=self._cancel)
        report, is_new = self._library.add(upload.path, read, upload.name, anew=upload.anew)
        if upload.options.password:
            self.passwords[report.id] = upload.options.password
        self._discard(upload)
        self._arrivals.append(Arrival(report, was_known=not is_new and not upload.anew, options=upload.options))

    def _release(self, key: str) -> Upload | None:
        with self._lock:
            held = self.held.get(key)
            self.held = {other: each for other, each in self.held.items() if other != key}
        return held.upload if held else None

    def _discard(self, upload: Upload) -> None:
        """The sample and the library's own copies are not ours to delete."""
        if upload.path.parent == self._folder:
            upload.path.unlink(missing_ok=True)
