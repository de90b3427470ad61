"""Goes through a long PDF's pages on several cores. PDFium allows one thread, so the others are processes."""

from __future__ import annotations

import multiprocessing
import os
import queue
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path
from typing import TypeVar

from assistant.documents.pdf import PdfFile
from rbbr_engine.errors import RbbrError

T = TypeVar("T")
PageJob = Callable[[PdfFile, int], T]

# A helper takes about as long to start as this many pages take to read.
_FEWEST_PAGES = 48
_PAGES_A_TURN = 6
# Each holds its own Python and PDFium, and more would take one file past 300 MB.
_MOST_CORES = 4


def cores_for_a_file() -> int:
    """One where files are already read side by side. ``RBBR_CORES`` sets it."""
    from assistant.processes.pool import cores

    wanted = os.environ.get("RBBR_CORES", "")
    if wanted.isdecimal():
        return max(1, int(wanted))
    return 1 if multiprocessing.parent_process() else min(cores(), _MOST_CORES)


def each_page(pdf: PdfFile, job: PageJob[T]) -> Iterator[tuple[int, T]]:
    """Each page's number and what ``job`` makes of it, in no fixed order. ``job`` has to be picklable."""
    numbers = range(1, pdf.page_count + 1)
    helpers = min(cores_for_a_file() - 1, len(numbers) // _FEWEST_PAGES) if len(numbers) >= _FEWEST_PAGES else 0
    if helpers:
        yield from _with_helpers(pdf, job, numbers, helpers)
    else:
        yield from ((number, job(pdf, number)) for number in numbers)


def _with_helpers(pdf: PdfFile, job: PageJob[T], numbers: range, helpers: int) -> Iterator[tuple[int, T]]:
    from assistant.processes.pool import ONE_THREAD, Limits, Pool

    turns = iter([numbers[at : at + _PAGES_A_TURN] for at in range(0, len(numbers), _PAGES_A_TURN)])
    taking = threading.Lock()
    results: queue.SimpleQueue[list[tuple[int, T]] | BaseException] = queue.SimpleQueue()

    def next_turn() -> range | None:
        with taking:
            return next(turns, None)

    def help_out(pool: Pool) -> None:
        def run(turn: range) -> list[tuple[int, T]]:
            return pool.run(partial(_do, pdf.path.absolute(), pdf.name, pdf.password, job, turn), pdf.name, Limits())

        # It takes no pages until it has started, so one that cannot start costs nothing.
        with suppress(RbbrError):
            run(range(0))
            try:
                for turn in iter(next_turn, None):
                    results.put(run(turn))
            except BaseException as error:  # noqa: BLE001 - raised again in the caller's thread, which waits for it
                results.put(error)

    with ThreadPoolExecutor(helpers) as threads, Pool(helpers, ONE_THREAD) as pool:
        for _ in range(helpers):
            threads.submit(help_out, pool)
        waiting = len(numbers)
        while waiting:
            turn = next_turn() if results.empty() else None
            done = [(number, job(pdf, number)) for number in turn] if turn else results.get()
            if isinstance(done, BaseException):
                raise done
            waiting -= len(done)
            yield from done


def _do(path: Path, name: str, password: str | None, job: PageJob[T], turn: range, _: object) -> list[tuple[int, T]]:
    pdf = _opened(path, name, password)
    return [(number, job(pdf, number)) for number in turn]


@lru_cache(maxsize=1)
def _opened(path: Path, name: str, password: str | None) -> PdfFile:
    """A helper serves one file, and ends with it."""
    return PdfFile(path, name, password)
