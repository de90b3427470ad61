"""The rbbr command. Each subcommand is a module, loaded when it is called."""

from __future__ import annotations

import gc
import io
import os
import sys
from importlib import import_module
from typing import Annotated, Any, TextIO

import typer
from typer.core import TyperGroup

# A command's module in this package, and its name there: a function, with EXAMPLE beside it, or a Typer of subcommands.
_COMMANDS = {
    "assess": ("assess", "assess"),
    "ask": ("ask", "ask"),
    "stress": ("stress", "stress"),
    "serve": ("serve", "serve"),
    "study": ("study", "study"),
    "tables": ("tables", "tables"),
    "schemes": ("schemes", "schemes"),
    "template": ("template", "template"),
    "check": ("check", "check"),
    "doctor": ("doctor", "doctor"),
    "library": ("library", "app"),
    "account": ("serve", "account"),
}
_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


class _LazyCommands(TyperGroup):
    def list_commands(self, ctx: Any) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        # A misspelt name is compared with the commands that are loaded, to suggest the nearest.
        for name in [cmd_name] if cmd_name in _COMMANDS else _COMMANDS:
            self.add_command(_load(name), name)
        return super().get_command(ctx, cmd_name)


def _load(name: str) -> Any:
    module_name, attribute = _COMMANDS[name]
    module = import_module(f"{__name__}.{module_name}")
    command, holder = getattr(module, attribute), typer.Typer(add_completion=False, rich_markup_mode=None)
    if isinstance(command, typer.Typer):
        holder.add_typer(command, name=name)
    else:
        holder.command(name, epilog=module.EXAMPLE)(command)
    return typer.main.get_group(holder).commands[name]


app = typer.Typer(
    name="rbbr",
    cls=_LazyCommands,
    no_args_is_help=True,
    add_completion=False,
    # A traceback with local variables could show a password.
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    epilog="Example: rbbr assess --sample",
)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"rbbr {version('rbbr-assistant')}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Rate an Indonesian bank's soundness (RBBR, RGEC) from its published reports."""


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

        start_spare("assistant.workers", "assistant.extraction.files", "assistant.documents.parallel")
    try:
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
