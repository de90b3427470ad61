"""Goes through a long PDF's pages on several cores. PDFium allows one thread, so the others are processes."""

from __future__ import annotations

import os
import queue
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from functools import lru_cache, partial
from importlib import import_module
from pathlib import Path
from typing import Self, TypeVar

from assistant.documents.pdf import PdfFile
from assistant.processes.pool import ONE_THREAD, Limits, Pool, cores

T = TypeVar("T")
PageJob = Callable[[PdfFile, int], T]

# A helper takes about as long to start as this many pages take to read.
_FEWEST_PAGES = 48
_PAGES_A_TURN, _FEWEST_TURNS = 4, 16
# Each holds its own Python and PDFium, and more cores save little of a file's time.
_MOST_CORES = 4


def cores_for_a_file() -> int:
    """One where files are already read side by side. ``RBBR_CORES`` sets it."""
    wanted = os.environ.get("RBBR_CORES", "")
    if wanted.isdecimal():
        return max(1, int(wanted))
    return min(cores(), _MOST_CORES)


class Helpers:
    """Other processes that read a long file with this one. Use it in a ``with`` block, which starts them."""

    def __init__(self, pdf: PdfFile, module: str) -> None:
        """They import the module of their jobs while this process gets on with its own work."""
        self._pdf = pdf
        count = min(cores_for_a_file() - 1, pdf.page_count // _FEWEST_PAGES)
        self._pool, self._threads = Pool(count, ONE_THREAD), ThreadPoolExecutor(max(1, count))
        self._started: list[Future[None]] = [
            self._threads.submit(self._pool.run, partial(_prepare, module), pdf.name, Limits()) for _ in range(count)
        ]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.close()
        self._threads.shutdown(cancel_futures=True)

    def each(self, job: PageJob[T], numbers: Sequence[int]) -> Iterator[tuple[int, T]]:
        """Each page's number and what ``job`` makes of it, in no fixed order. ``job`` has to be picklable.

        The helpers begin at once, and this process when it asks for the first result.
        """
        size = max(1, min(_PAGES_A_TURN, len(numbers) // _FEWEST_TURNS))
        turns = deque(numbers[at : at + size] for at in range(0, len(numbers), size))
        results: queue.SimpleQueue[list[tuple[int, T]] | BaseException] = queue.SimpleQueue()

        def help_out(started: Future[None]) -> None:
            try:
                # It takes no pages until it has started, so one that cannot start costs nothing.
                while not started.exception() and (turn := _taken_from(turns)):
                    results.put(self._run(job, turn))
            except BaseException as error:  # noqa: BLE001 - raised again in the caller's thread, which waits for it
                results.put(error)

        def join_in(waiting: int) -> Iterator[tuple[int, T]]:
            while waiting:
                turn = _taken_from(turns) if results.empty() else None
                done = [(number, job(self._pdf, number)) for number in turn] if turn else results.get()
                if isinstance(done, BaseException):
                    raise done
                waiting -= len(done)
                yield from done

        for started in self._started:
            self._threads.submit(help_out, started)
        return join_in(len(numbers))

    def _run(self, job: PageJob[T], turn: Sequence[int]) -> list[tuple[int, T]]:
        pdf = self._pdf
        return self._pool.run(partial(_do, pdf.path.absolute(), pdf.name, pdf.password, job, turn), pdf.name, Limits())


def _taken_from(turns: deque[Sequence[int]]) -> Sequence[int] | None:
    with suppress(IndexError):
        return turns.popleft()
    return None


def _prepare(module: str, _: object) -> None:
    for name in (module, "assistant.documents.ink"):
        import_module(name)


def _do(
    path: Path, name: str, password: str | None, job: PageJob[T], turn: Sequence[int], _: object
) -> list[tuple[int, T]]:
    pdf = _opened(path, name, password)
    return [(number, job(pdf, number)) for number in turn]


@lru_cache(maxsize=1)
def _opened(path: Path, name: str, password: str | None) -> PdfFile:
    """A helper serves one file, and ends with it."""
    return PdfFile(path, name, password)
