"""A number of workers that threads take turns with."""

from __future__ import annotations

import os
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Self, TypeVar, cast

from assistant.processes.process import WorkerProcess, start_worker, take_spare
from rbbr_engine.errors import RbbrError
from rbbr_engine.text import Catalog

T = TypeVar("T")
Listener = Callable[..., None]
"""Hears, in the caller's thread, whatever a job reports on its way."""

# Where processes share the cores, Tesseract's and NumPy's own threads would only fight over them.
ONE_THREAD = {"OMP_THREAD_LIMIT": "1", "OPENBLAS_NUM_THREADS": "1", "RBBR_CORES": "1"}

_TICK_SECONDS = 0.2
_MEGABYTE = 2**20
_say = Catalog(Path(__file__).with_name("messages.yaml"))


class CancelledError(RbbrError):
    """The caller gave up on the job. Nothing is wrong with the file."""


@dataclass(frozen=True)
class Limits:
    """What one job may use, with the programs it starts. Time spent waiting for a free worker does not count."""

    seconds: float = 900
    megabytes: int = 2048


def cores() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool:
    """Up to ``size`` workers, started when first needed and kept for the next job. Any thread may call ``run``."""

    def __init__(self, size: int, environment: Mapping[str, str] | None = None) -> None:
        self._free = size
        self._environment = environment or {}
        self._idle: list[WorkerProcess] = []
        self._line: deque[object] = deque()
        self._changed = threading.Condition()
        self._closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """End the idle workers, and cancel the jobs that are running or waiting."""
        with self._changed:
            self._closed = True
            while self._idle:
                self._idle.pop().end()
            self._changed.notify_all()

    def run(
        self,
        job: Callable[[Listener], T],
        file: str,
        limits: Limits,
        progress: Listener = lambda *step: None,
        cancel: threading.Event | None = None,
    ) -> T:
        """Call a picklable ``job(progress)`` in a worker. Every way it can fail is an RbbrError that names ``file``."""

        def heed_cancel() -> None:
            if self._closed or (cancel and cancel.is_set()):
                raise CancelledError(_say("cancelled", file=file))

        with self._turn(heed_cancel):
            worker, reusable = self._worker(file), False
            try:
                worker.send((job, limits.seconds))
                refused, outcome = _watch(worker, file, limits, progress, heed_cancel)
                # Memory that one file left behind must not count against the next.
                reusable = worker.memory() < limits.megabytes * _MEGABYTE / 2
            finally:
                self._release(worker, reusable)
        if refused:
            raise cast(RbbrError, outcome)
        return cast(T, outcome)

    @contextmanager
    def _turn(self, heed_cancel: Callable[[], None]) -> Iterator[None]:
        """First come, first served."""
        ticket = object()
        with self._changed:
            self._line.append(ticket)
            try:
                heed_cancel()
                while not self._changed.wait_for(lambda: self._free and self._line[0] is ticket, _TICK_SECONDS):
                    heed_cancel()
                self._free -= 1
            finally:
                self._line.remove(ticket)
                self._changed.notify_all()
        try:
            yield
        finally:
            with self._changed:
                self._free += 1
                self._changed.notify_all()

    def _worker(self, file: str) -> WorkerProcess:
        with self._changed:
            while self._idle:
                if (worker := self._idle.pop()).alive:
                    return worker
                worker.end()
        try:
            return take_spare() or start_worker(self._environment)
        except OSError as error:
            raise RbbrError(_say("cannot_start", file=file, reason=error.strerror)) from error

    def _release(self, worker: WorkerProcess, reusable: bool) -> None:
        with self._changed:
            if reusable and not self._closed:
                self._idle.append(worker)
                return
        worker.end()


def _watch(
    worker: WorkerProcess, file: str, limits: Limits, progress: Listener, heed_cancel: Callable[[], None]
) -> tuple[bool, object]:
    """Whether the job refused its file, and its error or its result. Raises when the worker cannot be used again."""
    started = time.monotonic()
    while True:
        heed_cancel()
        kind, content = worker.receive(_TICK_SECONDS)
        match kind:
            case "done" | "refused":
                return kind == "refused", content
            case "progress":
                progress(*content)
            case "fault":
                error = RbbrError(_say("fault", file=file, kind=content[0]))
                error.add_note(content[1])
                raise error
            case "ended":
                raise RbbrError(_say("crashed", file=file, status=worker.end()))
        if time.monotonic() - started > limits.seconds:
            raise RbbrError(_say("too_slow", file=file, seconds=f"{limits.seconds:g}"))
        # Measured from outside, which works alike on every system and counts Tesseract too.
        if kind == "memory" or worker.memory() > limits.megabytes * _MEGABYTE:
            raise RbbrError(_say("too_big", file=file, megabytes=limits.megabytes))
