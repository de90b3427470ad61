"""Read files and draw pages in other processes, so that a bad file cannot take the caller down.

Make one ``Workers`` for the whole program, and call it from any thread::

    with Workers() as workers:
        reading = workers.read_file(path, options, progress, name="laporan.pdf", cancel=event)
        png = workers.page_image(path, evidence.page, [evidence.box])

A hang, a crash or a blow-up in memory is an ``RbbrError`` that names the file and the cause. Setting ``cancel``
ends the worker at once, and raises ``CancelledError``.
"""

from __future__ import annotations

import gc
import io
import multiprocessing
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Self

from assistant.documents.page import Box
from assistant.extraction.page_contents import PageContents
from assistant.extraction.printed_tables import PrintedTable
from assistant.extraction.reading import Progress, Reading, ReadOptions, no_progress
from assistant.processes.pool import ONE_THREAD, CancelledError, Limits, Pool, cores
from assistant.processes.process import fork_spares

__all__ = [
    "READING_LIMITS",
    "CancelledError",
    "Limits",
    "Workers",
    "cores",
    "read_safely",
    "safe_reader",
    "tables_safely",
]

READING_LIMITS = Limits()
_DRAWING_LIMITS = Limits(seconds=60, megabytes=1024)
_VIEWING_LIMITS = Limits(seconds=180)
# Whoever runs a command can stop it, and a long scan may take hours.
_OWN_LIMITS = Limits(seconds=24 * 3600, megabytes=4096)
_DRAWERS = 2
# More readers than a small machine has cores, so that a short file does not wait behind two long ones.
_FEWEST_READERS = 4


class Workers:
    """``readers`` files are read at once. Pages are drawn by processes of their own, and never wait for a reading."""

    def __init__(self, readers: int | None = None, limits: Limits = READING_LIMITS) -> None:
        self._limits = limits
        self._readers = Pool(readers or max(_FEWEST_READERS, cores()), ONE_THREAD)
        self._drawers, self._viewers = Pool(_DRAWERS), Pool(_DRAWERS, ONE_THREAD)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """End the workers, cancelling what they are doing. They also end by themselves when this process does."""
        self._readers.close()
        self._drawers.close()
        self._viewers.close()

    def read_file(
        self,
        path: Path,
        options: ReadOptions,
        progress: Progress = no_progress,
        name: str | None = None,
        cancel: threading.Event | None = None,
        pages: bool = True,
    ) -> Reading:
        """As ``files.read_file``. ``progress`` is called in the caller's thread; if it raises, the reading stops.

        Without ``pages``, the page text and the tables stay behind in the worker.
        """
        name = name or path.name
        job = partial(_read, path.absolute(), options, name, pages)
        # A slow model must run into its own limit first, which leaves the layout reader's result.
        waiting = 2 * options.model.patience if options.model else 0
        limits = replace(self._limits, seconds=self._limits.seconds + waiting)
        return self._readers.run(job, name, limits, progress, cancel)

    def page_image(
        self,
        path: Path,
        page: int,
        highlights: Sequence[Box] = (),
        *,
        name: str | None = None,
        password: str | None = None,
    ) -> bytes:
        """A PDF's page as a PNG file, with the boxes marked."""
        name = name or path.name
        job = partial(_draw, path.absolute(), page, tuple(highlights), name, password)
        return self._drawers.run(job, name, _DRAWING_LIMITS)

    def page_detail(self, path: Path, page: int, box: Box, width: int, *, name: str, password: str | None) -> bytes:
        """A part of a page as a PNG file, ``width`` pixels wide."""
        return self._drawers.run(
            partial(_detail, path.absolute(), page, box, width, name, password), name, _DRAWING_LIMITS
        )

    def page_contents(self, path: Path, page: int, *, name: str, password: str | None) -> PageContents:
        """Its words and numbers. A scan is recognised first, which must not hold up the pictures."""
        return self._viewers.run(partial(_contents, path.absolute(), page, name, password), name, _VIEWING_LIMITS)


@contextmanager
def safe_reader() -> Iterator[Callable[[Path, ReadOptions, Progress, str], Reading]]:
    """As ``files.read_file``, with PDFs in a worker, since PDFium aborts when it runs out of memory."""
    from assistant.extraction.files import first_bytes, is_pdf, read_file

    def read(path: Path, options: ReadOptions, progress: Progress, name: str) -> Reading:
        name = name or str(path)
        if not is_pdf(first_bytes(path, name)):
            return read_file(path, options, progress, name)
        return pool.run(partial(_read, path.absolute(), options, name, True), name, _OWN_LIMITS, progress)

    with Pool(1, ONE_THREAD if multiprocessing.parent_process() else None) as pool:
        yield read


def read_safely(paths: Sequence[Path], options: ReadOptions, progress: Progress = no_progress) -> Reading:
    """As ``files.read_files``."""
    from assistant.extraction.files import read_files

    with safe_reader() as read:
        return read_files(paths, options, progress, read)


def tables_safely(path: Path, pages: Sequence[int] | None, password: str | None) -> list[PrintedTable]:
    """As ``files.read_tables``."""
    with Pool(1) as pool:
        return pool.run(partial(_tables, path.absolute(), pages, password), path.name, _OWN_LIMITS)


def get_ready_for_a_pdf() -> None:
    """In a command's own worker: load what reads pages once, and copy the process for the other cores."""
    from assistant.documents.parallel import cores_for_a_file

    for module in ("assistant.documents.ink", "assistant.documents.numerals", "assistant.extraction.layout.glance"):
        import_module(module)
    # A collection writes to every object, and so would make each copy its own.
    gc.freeze()
    fork_spares(cores_for_a_file() - 1)


def _tables(path: Path, pages: Sequence[int] | None, password: str | None, _: Progress) -> list[PrintedTable]:
    from assistant.extraction.files import read_tables

    return read_tables(path, pages, password)


def _read(path: Path, options: ReadOptions, name: str, pages: bool, progress: Progress) -> Reading:
    from assistant.extraction.files import read_file

    reading = read_file(path, options, progress, name)
    return reading if pages else reading.model_copy(update={"pages": (), "tables": ()})


def _draw(path: Path, page: int, highlights: Sequence[Box], name: str, password: str | None, _: Progress) -> bytes:
    from assistant.documents.pdf import PdfFile

    png = io.BytesIO()
    with PdfFile(path, name, password) as pdf:
        pdf.image(page, highlights=highlights).save(png, "PNG", compress_level=1)
    return png.getvalue()


def _detail(path: Path, page: int, box: Box, width: int, name: str, password: str | None, _: Progress) -> bytes:
    from assistant.documents.pdf import PdfFile

    png = io.BytesIO()
    with PdfFile(path, name, password) as pdf:
        pdf.detail(page, box, width).save(png, "PNG", compress_level=1)
    return png.getvalue()


def _contents(path: Path, page: int, name: str, password: str | None, _: Progress) -> PageContents:
    from assistant.documents.pdf import PdfFile
    from assistant.extraction.layout.page_view import contents_of

    with PdfFile(path, name, password) as pdf:
        return contents_of(pdf, page)
