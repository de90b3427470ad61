"""Reading on a Dask cluster. A file travels with its task, so the workers need no shared disk."""

from __future__ import annotations

import logging
import tempfile
import threading
import time
from concurrent.futures import CancelledError
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

from assistant.batch.checkpoint import reader_fingerprint
from assistant.batch.errors import ClusterError
from assistant.batch.sources import say
from assistant.extraction.files import MAX_MEGABYTES, read_file
from assistant.extraction.reading import Reading, ReadOptions
from assistant.workers import Limits, Workers
from rbbr_engine import RbbrError

try:
    import dask
    import distributed
except ImportError as error:
    raise ClusterError(say("no_dask")) from error

_CONNECT_SECONDS = 10
_WORKERLESS_SECONDS = 60
_LOOK_SECONDS = 1

_workers_here: dict[Limits, Workers] = {}


class Cluster:
    """Stands in for ``Workers``: any thread calls ``read_file``, and waits for its result."""

    def __init__(self, address: str, limits: Limits) -> None:
        self._address = address
        self._limits = limits
        self._closed = threading.Event()
        with ExitStack() as opened:
            # A file goes inside its task on purpose: scattered data dies with the worker that holds it.
            opened.enter_context(dask.config.set({"distributed.admin.large-graph-warning-threshold": "1TB"}))
            # Dask logs a lost scheduler as tracebacks; the run says it in a sentence.
            for log in map(logging.getLogger, ("distributed", "distributed.client")):
                opened.callback(log.setLevel, log.level)
                log.setLevel(logging.CRITICAL)
            try:
                self._client: Any = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
            except (OSError, ValueError, RuntimeError) as error:
                raise ClusterError(say("no_scheduler", address=address)) from error
            opened.callback(self._client.close)
            # Half as many again keeps a file ready for each thread, and bounds what the scheduler holds.
            self.capacity = -(-self._wait_for_workers() * 3 // 2)
            self._opened = opened.pop_all()

    def close(self) -> None:
        self._closed.set()
        self._opened.close()

    def read_file(self, path: Path, options: ReadOptions, name: str, pages: bool) -> Reading:
        try:
            if path.stat().st_size > MAX_MEGABYTES * 10**6:
                # It is refused unread, and in the same words, without being sent anywhere.
                return read_file(path, options, name=name)
            content = path.read_bytes()
        except OSError:
            return read_file(path, options, name=name)
        try:
            outcome = self._outcome(_read_there, content, options, name, pages, self._limits, reader_fingerprint())
        except distributed.KilledWorker:
            raise RbbrError(say("lost", file=name)) from None
        except (OSError, CancelledError) as error:
            raise ClusterError(say("no_scheduler", address=self._address)) from error
        except ClusterError:
            raise
        except Exception as error:
            # The cluster's boundary: Dask passes on whatever another machine raised.
            raise ClusterError(say("cluster_fault", address=self._address, kind=type(error).__name__)) from error
        if isinstance(outcome, RbbrError):
            raise outcome
        return outcome

    def _outcome(self, *task: object) -> Reading | RbbrError:
        future = self._client.submit(*task, pure=False)
        try:
            while not self._closed.is_set():
                with suppress(TimeoutError):
                    outcome: Reading | RbbrError = future.result(timeout=_LOOK_SECONDS)
                    return outcome
                self._wait_for_workers()
            raise CancelledError
        finally:
            future.release()

    def _wait_for_workers(self) -> int:
        """The cluster's threads. Workers that are starting or restarting get a while to turn up."""
        deadline = time.monotonic() + _WORKERLESS_SECONDS
        while not (threads := sum(self._client.nthreads().values())):
            if self._closed.wait(_LOOK_SECONDS) or time.monotonic() > deadline:
                raise ClusterError(say("no_workers", address=self._address))
        return int(threads)


def _read_there(
    content: bytes, options: ReadOptions, name: str, pages: bool, limits: Limits, fingerprint: str
) -> Reading | RbbrError:
    """On a Dask worker. The file is read in a child of it, under the same limits as on one machine."""
    if fingerprint != reader_fingerprint():
        return ClusterError(say("other_version"))
    here = distributed.get_worker()
    workers = _workers_here.setdefault(limits, Workers(here.state.nthreads, limits))
    with tempfile.TemporaryDirectory(dir=here.local_directory, ignore_cleanup_errors=True) as folder:
        path = Path(folder, "report")
        path.write_bytes(content)
        try:
            return workers.read_file(path, options, name=name, pages=pages)
        except RbbrError as error:
            return error
