"""The rbbr command. Each subcommand is a module, registered here."""

from __future__ import annotations

import io
import sys
from typing import Annotated

import typer

from assistant.cli import assess, check, library, schemes, serve, study, template

app = typer.Typer(
    name="rbbr",
    no_args_is_help=True,
    add_completion=False,
    # A traceback with local variables could show a password.
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    epilog="Example: rbbr assess --sample",
)
app.command(epilog=assess.EXAMPLE)(assess.assess)
app.command(epilog=serve.EXAMPLE)(serve.serve)
app.command(epilog=study.EXAMPLE)(study.study)
app.command(epilog=schemes.EXAMPLE)(schemes.schemes)
app.command(epilog=check.EXAMPLE)(check.check)
app.add_typer(library.app, name="library")
app.command(epilog=template.EXAMPLE)(template.template)
app.add_typer(serve.account, name="account")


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


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    app()
