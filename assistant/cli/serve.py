"""rbbr serve and rbbr account: the app in the browser, and who may sign in to it."""

from __future__ import annotations

import threading
import webbrowser
from typing import Annotated

import typer

from assistant.cli.options import (
    BaseUrlOption,
    IndustryOption,
    LanguageOption,
    ModelOption,
    SchemeOption,
    chosen_model,
    own_averages,
)
from assistant.cli.terminal import Terminal, refusing
from assistant.library import data_folder
from assistant.web import server
from assistant.web.accounts import Accounts
from assistant.web.listening import is_loopback
from assistant.web.words import say
from rbbr_engine import Language, load_scheme
from rbbr_engine.scheme import STANDARD

EXAMPLE = "Example: rbbr serve --port 8000"

account = typer.Typer(
    help="Who may sign in to the app. With no accounts, nobody has to.",
    epilog="Example: rbbr account add dewi",
    no_args_is_help=True,
    rich_markup_mode=None,
)
NameArgument = Annotated[str, typer.Argument(metavar="NAME", help="Small letters, digits, dots and dashes.")]


def serve(
    port: Annotated[int, typer.Option("--port", metavar="N", min=0, max=65535, help="0 takes any free port.")] = 7860,
    host: Annotated[
        str, typer.Option("--host", metavar="ADDRESS", help="Any address beyond this machine needs accounts.")
    ] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    scheme: SchemeOption = STANDARD,
    model: ModelOption = None,
    base_url: BaseUrlOption = None,
    language: LanguageOption = Language.EN,
    industry: IndustryOption = None,
    root_path: Annotated[
        str, typer.Option("--root-path", metavar="PATH", help="The path under which a proxy serves it, such as /rbbr.")
    ] = "",
) -> None:
    """Open the app in the browser: upload, verify, ask and hand over."""

    def announce(address: str) -> None:
        Terminal(language).unbroken(say("serve.ready", address=address))
        if not is_loopback(host):
            Terminal(language, stderr=True).unbroken(say("serve.unencrypted"))
        if not no_browser:
            # A browser that runs in the terminal would not return until it is closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    with refusing(language):
        settings = chosen_model(model, base_url, language)
        server.serve(
            host,
            port,
            data_folder(),
            load_scheme(scheme),
            settings,
            language,
            announce,
            own_averages(industry),
            root_path,
        )


@account.command(epilog="Example: rbbr account add dewi")
def add(name: NameArgument, language: LanguageOption = Language.EN) -> None:
    """Add an account, or give one a new password."""
    accounts = Accounts(data_folder())
    with refusing(language):
        # A bad name is refused before a password is asked for.
        accounts.folder(name)
        first, again = (say(key).of(language) for key in ("sign_in.password", "account.again"))
        accounts.set_password(name, typer.prompt(first, hide_input=True, confirmation_prompt=again))
    Terminal(language).unbroken(say("account.added", name=name))


@account.command(epilog="Example: rbbr account remove dewi")
def remove(name: NameArgument, language: LanguageOption = Language.EN) -> None:
    """Sign an account out and end it. Its library stays on disk."""
    accounts = Accounts(data_folder())
    with refusing(language):
        accounts.remove(name)
    Terminal(language).unbroken(say("account.removed", name=name, folder=accounts.folder(name)))


@account.command("list", epilog="Example: rbbr account list")
def list_accounts() -> None:
    """Name the accounts."""
    for name in Accounts(data_folder()).names():
        typer.echo(name)
