"""Results that are finished, one JSON file each, so that an interrupted run does not read them again."""

from __future__ import annotations

import hashlib
import uuid
from functools import cache
from pathlib import Path

from pydantic import ValidationError

import assistant
import prompts
import rbbr_engine
from assistant.batch.sources import say
from assistant.documents.ocr import installed_languages
from assistant.extraction.reading import Reading, ReadOptions
from assistant.library import data_folder
from rbbr_engine import RbbrError, Text


class Checkpoint:
    def __init__(self, folder: Path, options: ReadOptions) -> None:
        self._folder = folder
        self.notices: tuple[Text, ...] = ()
        # Secrets are left out of the options' repr, and so out of the key. Tesseract decides whether scans are read.
        self._how = f"{reader_fingerprint()} {options!r} {installed_languages()}"

    def load(self, digest: str, name: str) -> Reading | None:
        """``None`` also for a result that a power cut has damaged: the file is then simply read again."""
        try:
            return Reading.model_validate_json(self._path(digest, name).read_bytes())
        except (OSError, ValidationError):
            return None

    def save(self, digest: str, name: str, reading: Reading) -> None:
        """A full disk or a read-only folder does not end the run. It is told in ``notices``."""
        path = self._path(digest, name)
        partial = path.with_suffix(f".{uuid.uuid4().hex[:8]}")
        try:
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            try:
                partial.write_text(reading.model_dump_json(), encoding="utf-8")
                partial.replace(path)
            finally:
                partial.unlink(missing_ok=True)
        except OSError as error:
            self.notices = (say("cannot_save", folder=self._folder, reason=error.strerror),)

    def _path(self, digest: str, name: str) -> Path:
        # The name counts because a result quotes it, and a spreadsheet's bank may be taken from it.
        return self._folder / f"{digest}-{hashlib.sha256(f'{self._how} {name}'.encode()).hexdigest()[:16]}.json"


def usual_folder() -> Path:
    return data_folder() / "batch"


def clear_results() -> int:
    """With whatever a kill left half written. Gives how many there were."""
    try:
        files = [path for path in usual_folder().glob("*") if path.is_file()]
        for path in files:
            path.unlink(missing_ok=True)
    except OSError as error:
        raise RbbrError(say("cannot_clear", folder=usual_folder(), reason=error.strerror)) from error
    return len(files)


@cache
def reader_fingerprint() -> str:
    """Of the code and vocabulary that read a file. A version number would miss an install from git."""
    product = Path(assistant.__file__).parent
    folders = [
        product / "documents",
        product / "extraction",
        product / "language",
        *(Path(each.__path__[0]) for each in (prompts, rbbr_engine)),
    ]
    fingerprint = hashlib.sha256()
    for folder in folders:
        for path in sorted(folder.rglob("*.*"), key=Path.as_posix):
            if path.is_file() and "__pycache__" not in path.parts:
                # A checkout on Windows may end its lines differently.
                fingerprint.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return fingerprint.hexdigest()
