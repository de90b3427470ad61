"""The rbbr command: sets its process up, and hands over to ``commands``."""

from __future__ import annotations

import gc
import io
import os
import sys
from importlib import import_module
from typing import Any, TextIO

_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def __getattr__(name: str) -> Any:
    # Typer is loaded late, so that a PDF's worker can start before it.
    if name != "app":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return import_module(f"{__name__}.commands").app


def _forgiving(stream: TextIO | None) -> TextIO:
    """A stream that takes any character, even where its encoding has none for it or the caller has closed it."""
    stream = stream or open(os.devnull, "r+", encoding="utf-8")  # noqa: PTH123, SIM115 - open until the process ends
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="replace")
    return stream


def main() -> None:
    sys.stdin, sys.stdout, sys.stderr = map(_forgiving, (sys.stdin, sys.stdout, sys.stderr))
    # Imports and a page's characters make many objects and few cycles, so frequent collections are wasted.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Pydantic would otherwise open every installed package's metadata, in search of plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Nothing here multiplies matrices, and NumPy's idle threads would spin on the cores that read pages.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.argv[1:2] in (["assess"], ["ask"], ["stress"]) and any(each.lower().endswith(".pdf") for each in sys.argv):
        from assistant.processes.process import start_spare

        start_spare("assistant.workers:get_ready_for_a_pdf")
    try:
        from assistant.cli.commands import app

        app(prog_name="rbbr")
    except SystemExit as ending:
        if ending.code == _INTERRUPTED:
            sys.stderr.write("\nStopped. / Dihentikan.\n")
        raise
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        from assistant.cli.terminal import last_words

        sys.exit(last_words(error))
    finally:
        # Python would search them all once more on its way out.
        gc.freeze()
