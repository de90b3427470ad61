"""The parent's side of one worker: send it a job, listen to it, measure it, end it."""

from __future__ import annotations

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import psutil

from assistant.processes.fork import Fork, can_fork

# Looking for a process's children goes through every process of the machine.
_SECONDS_BETWEEN_SEARCHES = 1
# The GNU C library would give each page's few megabytes back to the system, and ask for them again for the next.
_KEEP_FREED_MEMORY = {"MALLOC_TRIM_THRESHOLD_": str(16 * 2**20), "MALLOC_MMAP_THRESHOLD_": str(4 * 2**20)}

_spares: list[WorkerProcess] = []


def start_spare(preparation: str) -> None:
    """Start a worker that calls ``module:function`` while this process loads. The first job that wants one takes it."""
    with suppress(OSError):
        _spares.append(start_worker({}, preparation))


def fork_spares(count: int) -> None:
    """Copy this process as spares, where that is safe. Elsewhere, workers are started when they are wanted."""
    from assistant.processes.child import serve

    forks: list[Fork] = []
    with suppress(OSError):
        while can_fork() and len(forks) < count:
            forks.append(Fork(serve))
    _spares.extend(map(WorkerProcess, forks))


def take_spare() -> WorkerProcess | None:
    return _spares.pop() if _spares else None


def start_worker(environment: Mapping[str, str], *preparations: str) -> WorkerProcess:
    # In a group of its own a worker does not see the terminal's Ctrl-C: the parent decides when it ends.
    return WorkerProcess(
        subprocess.Popen(
            [sys.executable, "-P", "-m", "assistant.processes.child", *preparations],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={
                **_KEEP_FREED_MEMORY,
                **os.environ,
                **environment,
                "PYTHONPATH": os.pathsep.join(filter(None, sys.path)),
            },
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
    )


class WorkerProcess:
    def __init__(self, started: subprocess.Popen[bytes] | Fork) -> None:
        self._popen = started
        self._process = psutil.Process(self._popen.pid)
        self._family = [self._process]
        self._searched = 0.0
        self._messages: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        # Windows cannot wait on a pipe with a timeout, so a thread does the waiting.
        threading.Thread(target=self._listen, daemon=True).start()

    @property
    def alive(self) -> bool:
        return self._popen.poll() is None

    def send(self, job: object) -> None:
        """If the worker is gone, ``receive`` says so."""
        assert self._popen.stdin
        message = pickle.dumps(job)
        with suppress(OSError):
            pickle.dump(message, self._popen.stdin)
            self._popen.stdin.flush()

    def receive(self, seconds: float) -> tuple[str, Any]:
        """The next message's kind and content: ``silent`` if none comes in time, ``ended`` if none ever will."""
        try:
            message = self._messages.get(timeout=seconds)
        except queue.Empty:
            return "silent", None
        return ("ended", None) if message is None else pickle.loads(message)

    def memory(self) -> int:
        """Bytes resident in the worker and in the programs it runs."""
        if time.monotonic() - self._searched > _SECONDS_BETWEEN_SEARCHES:
            self._find_family()
        total = 0
        for member in self._family:
            with suppress(psutil.Error):
                total += member.memory_info().rss
        return total

    def end(self) -> int:
        """Kill the worker and whatever it started, and give its exit status."""
        self._find_family()
        if sys.platform != "win32" and self._popen.returncode is None:
            # The group also holds children that a crash has orphaned since they were last looked for.
            with suppress(OSError):
                os.killpg(self._popen.pid, signal.SIGKILL)
        for member in self._family:
            with suppress(psutil.Error):
                member.kill()
        assert self._popen.stdin
        with suppress(OSError):
            self._popen.stdin.close()
        return self._popen.wait()

    def _find_family(self) -> None:
        self._searched = time.monotonic()
        with suppress(psutil.Error):
            known = (member for member in self._family if member.is_running())
            self._family = list({*known, *self._process.children(recursive=True)})

    def _listen(self) -> None:
        assert self._popen.stdout
        with self._popen.stdout, suppress(EOFError, OSError, pickle.UnpicklingError):
            while True:
                self._messages.put(pickle.load(self._popen.stdout))
        self._messages.put(None)
