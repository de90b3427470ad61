"""Reading many files, each by itself, on all cores."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from assistant.documents.pdf import PdfFile
from assistant.extraction.reading import Reading, ReadOptions
from assistant.scoring.key import say
from assistant.workers import read_safely

# Each worker holds a whole report, so memory sets the limit on a large machine.
_MOST_WORKERS = 4


@dataclass(frozen=True)
class Result:
    reading: Reading
    cited_pages: dict[int, str] = field(default_factory=dict)
    """The text layer of each PDF page that the evidence names."""
    crashed: bool = False


def read_each(paths: Sequence[Path], options: ReadOptions) -> Iterator[Result]:
    """The results in the order of the paths. Processes do the work, because PDFium allows one thread at a time."""
    read = partial(_read, options=options)
    workers = min(len(paths), os.cpu_count() or 1, _MOST_WORKERS)
    if workers < 2:
        yield from map(read, paths)
        return
    with ProcessPoolExecutor(workers, mp_context=get_context("spawn")) as pool:
        yield from pool.map(read, paths)


def _read(path: Path, options: ReadOptions) -> Result:
    try:
        reading = read_safely([path], options)
    except Exception as error:  # noqa: BLE001 - a fault of the reader is what is being measured, and costs one file
        return Result(Reading(failures=(say("crashed", file=path.name, error=repr(error)),)), crashed=True)
    # What the layout reader gives when the model fails must not pass for the model's score.
    if faults := tuple(use.fault for use in reading.model_uses if use.fault):
        return Result(Reading(failures=faults, model_uses=reading.model_uses))
    figures = (figure for statement in reading.statements for figure in statement.figures.values())
    pages = {piece.page for figure in figures for piece in figure.evidence if piece.page}
    if not pages or path.suffix.lower() != ".pdf":
        return Result(reading)
    with PdfFile(path, password=options.password) as pdf:
        return Result(reading, {page: pdf.text(page) for page in pages if page <= pdf.page_count})
