"""The worker's side: take pickled jobs from standard input, and answer on standard output."""

from __future__ import annotations

import faulthandler
import gc
import os
import pickle
import queue
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import IO

import psutil

_GRACE_SECONDS = 10
_NICENESS = 10
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def serve(*preparations: str) -> None:
    """Each preparation is a ``module:function``, called while this process still has one thread."""
    requests, replies = _private_streams()
    _give_way()
    # A page's characters make many objects and few cycles, so frequent collections are wasted.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    for preparation in preparations:
        module, _, function = preparation.partition(":")
        getattr(import_module(module), function)()
    jobs: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, jobs), daemon=True).start()
    sending = threading.Lock()

    def send(kind: str, content: object) -> None:
        message = pickle.dumps((kind, content))
        with sending:
            pickle.dump(message, replies)
            replies.flush()

    while True:
        _run(jobs.get(), send)


def _run(job: bytes, send: Callable[[str, object], None]) -> None:
    from rbbr_engine.errors import RbbrError

    try:
        function, seconds = pickle.loads(job)
        # Should the parent die while a job hangs with the interpreter's lock held, only this C thread can end it.
        faulthandler.dump_traceback_later(seconds + _GRACE_SECONDS, exit=True)
        send("done", function(lambda *step: send("progress", step)))
    except RbbrError as error:
        send("refused", error)
    except MemoryError:
        send("memory", None)
    except Exception as error:  # noqa: BLE001 - the process boundary: whatever a file provokes is reported
        send("fault", (type(error).__name__, traceback.format_exc()))
    finally:
        faulthandler.cancel_dump_traceback_later()


def _give_way() -> None:
    """Someone who waits for an answer in the chat comes before a file that takes many seconds anyway."""
    with suppress(psutil.Error):
        psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", _NICENESS))


def _private_streams() -> tuple[IO[bytes], IO[bytes]]:
    """Keep the pipes to the parent away from whatever a library or a child process prints or reads."""
    streams = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    return streams


def _listen(requests: IO[bytes], jobs: queue.SimpleQueue[bytes]) -> None:
    """The pipe closes when the parent ends, however it ends, and then this process and its children do too."""
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            jobs.put(pickle.load(requests))
    for child in psutil.Process().children(recursive=True):
        with suppress(psutil.Error):
            child.kill()
    os._exit(0)


if __name__ == "__main__":
    serve(*sys.argv[1:])
