"""A worker that is a copy of this process, and so has nothing left to import."""

from __future__ import annotations

import os
import sys
import threading
from collections.abc import Callable
from typing import IO


def can_fork() -> bool:
    """A copy has only the thread that made it, and would wait for ever on a lock that another one held."""
    return sys.platform == "linux" and threading.active_count() == 1


class Fork:
    """Runs ``serve`` in a copy whose standard input and output are pipes. It is handled as a ``Popen`` is."""

    def __init__(self, serve: Callable[[], object]) -> None:
        (its_input, own_output), (own_input, its_output) = os.pipe(), os.pipe()
        self.pid = os.fork()
        if not self.pid:
            try:
                os.dup2(its_input, 0)
                os.dup2(its_output, 1)
                # A pipe that a copy kept open would hide the end of the process that it leads to.
                os.closerange(3, os.sysconf("SC_OPEN_MAX"))
                serve()
            finally:
                os._exit(1)
        os.close(its_input)
        os.close(its_output)
        self.stdin: IO[bytes] | None = os.fdopen(own_output, "wb")
        self.stdout: IO[bytes] | None = os.fdopen(own_input, "rb")
        self.returncode: int | None = None

    def poll(self) -> int | None:
        return self._status(os.WNOHANG)

    def wait(self) -> int:
        return self._status(0) or 0

    def _status(self, options: int) -> int | None:
        if self.returncode is None:
            ended, status = os.waitpid(self.pid, options)
            self.returncode = os.waitstatus_to_exitcode(status) if ended else None
        return self.returncode
