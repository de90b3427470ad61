"""Where an export goes: never over an input, and whole or not at all."""

from __future__ import annotations

import errno
import os
import re
import secrets
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

import psutil

from assistant.documents.exported import is_export
from assistant.export.words import say
from rbbr_engine import RbbrError

SUFFIXES = (".xlsx", ".docx", ".csv", ".json")
STUDY_SUFFIXES = (*SUFFIXES, ".dta")
_ALSO_READ = (".xlsx", ".csv")
_PARTIAL = re.compile(r"\.rbbr-(?:(?P<process>\d{1,9})-)?[0-9a-f]{12}\.part")
_REASONS = {
    errno.EACCES: "error.denied",
    errno.EPERM: "error.denied",
    errno.EROFS: "error.denied",
    errno.ENOSPC: "error.full",
}


def check_destination(path: Path, inputs: Iterable[Path] = (), suffixes: tuple[str, ...] = SUFFIXES) -> str:
    """Refuse a path that cannot take an export, before any slow work. Gives its suffix, in lower case."""
    suffix = path.suffix.lower()
    if suffix not in suffixes:
        raise RbbrError(say("error.suffix", file=path, suffixes=", ".join(suffixes)))
    with _explaining(path):
        target = _target(path)
        if not target.parent.is_dir():
            raise RbbrError(say("error.no_folder", file=path, folder=target.parent))
        if target.exists():
            _check_replaceable(path, target, inputs)
    return suffix


def _check_replaceable(path: Path, target: Path, inputs: Iterable[Path]) -> None:
    if not target.is_file():
        raise RbbrError(say("error.not_a_file", file=path))
    # A spreadsheet inside an input folder is itself read as an input, unless it is an earlier export.
    is_read = path.suffix.lower() in _ALSO_READ and not is_export(target)
    guarded = (target, *target.parents) if is_read else (target,)
    if any(_is_same(place, source) for source in inputs for place in guarded):
        raise RbbrError(say("error.input", file=path))
    # This fails for a file that is read-only, and on Windows for one that is open in Excel or Word.
    target.open("r+b").close()


def _is_same(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return False


def _target(path: Path) -> Path:
    """A link is written through, not replaced."""
    return Path(os.path.realpath(path))


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A new file that takes the place of ``path`` only once it is complete.

    It is written to a file with no name, which a kill cannot leave behind, and has one only while it is copied.
    """
    target = _target(path)
    partial = target.with_name(f".rbbr-{os.getpid()}-{secrets.token_hex(6)}.part")
    try:
        with _explaining(path), tempfile.TemporaryFile(dir=target.parent) as draft:
            _sweep(target.parent)
            yield draft
            draft.seek(0)
            with partial.open("xb") as file:
                if target.exists():
                    # Some drives keep no permissions.
                    with suppress(OSError):
                        shutil.copymode(target, partial)
                shutil.copyfileobj(draft, file)
                file.flush()
                os.fsync(file.fileno())
            partial.replace(target)
    finally:
        with suppress(OSError):
            partial.unlink()


def _sweep(folder: Path) -> None:
    """What an export that was killed has left."""
    for left in folder.glob(".rbbr-*.part"):
        found = _PARTIAL.fullmatch(left.name)
        if found and not (found["process"] and psutil.pid_exists(int(found["process"]))):
            with suppress(OSError):
                left.unlink()


@contextmanager
def _explaining(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        key = _REASONS.get(error.errno or 0, "error.write")
        raise RbbrError(say(key, file=path, reason=error.strerror or error)) from None
