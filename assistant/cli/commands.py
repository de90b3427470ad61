"""The subcommands. Each is a module, loaded when it is called."""

from __future__ import annotations

from importlib import import_module
from typing import Annotated, Any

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
    module = import_module(f"{__package__}.{module_name}")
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
