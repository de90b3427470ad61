"""Which files a batch reads, and what their evidence calls them."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from assistant.library.reports import storable
from rbbr_engine.text import Catalog, Text

EXTENSIONS = (".pdf", ".zip", ".xbrl", ".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
# Hidden files, the owner files that Office leaves beside an open workbook, and what macOS adds to an archive.
_LITTER = (".", "~$", "__MACOSX")

say = Catalog(Path(__file__).with_name("messages.yaml"))


class InputFile(NamedTuple):
    path: Path
    name: str


def find(inputs: Iterable[Path]) -> tuple[list[InputFile], list[Text]]:
    """The files in a fixed order, each once and with a name of its own, and a sentence for each folder that fails."""
    found: dict[str, InputFile] = {}
    failures: list[Text] = []
    for given in inputs:
        sources = sorted(_within(given, failures)) if os.path.isdir(given) else [InputFile(given, given.name)]  # noqa: PTH112
        if not sources:
            failures.append(say("no_reports", folder=given, kinds=", ".join(EXTENSIONS)))
        for source in sources:
            found.setdefault(os.path.realpath(source.path), source)
    namesakes = Counter(source.name for source in found.values())
    return [
        InputFile(path, storable(path.as_posix() if namesakes[name] > 1 else name)) for path, name in found.values()
    ], failures


def _within(folder: Path, failures: list[Text]) -> Iterator[InputFile]:
    def note(error: OSError) -> None:
        failures.append(say("closed_folder", folder=error.filename, reason=error.strerror))

    for parent, folders, files in os.walk(folder, onerror=note):
        folders[:] = [name for name in folders if not name.startswith(_LITTER)]
        for name in files:
            if name.lower().endswith(EXTENSIONS) and not name.startswith(_LITTER):
                path = Path(parent, name)
                yield InputFile(path, path.relative_to(folder).as_posix())
