"""Running the app."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from assistant.web.accounts import Accounts
from assistant.web.listening import PREFIX, address_of, listen
from assistant.web.words import say
from rbbr_engine import Language, RbbrError, Scheme

if TYPE_CHECKING:
    from assistant.llm import ModelSettings
    from rbbr_engine.averages import Averages


def serve(
    host: str,
    port: int,
    home: Path,
    scheme: Scheme,
    model: ModelSettings | None,
    language: Language,
    on_ready: Callable[[str], None],
    industry: Averages | None = None,
    prefix: str = "",
) -> None:
    """Run until interrupted. ``on_ready`` gets the app's address. Where ``home`` has accounts, users sign in."""
    accounts, prefix = Accounts(home), f"/{prefix.strip('/')}".rstrip("/")
    if not PREFIX.fullmatch(prefix):
        raise RbbrError(say("serve.bad_prefix", prefix=prefix))
    # Settled before listening, and for good: removing the last account must not open the server to all.
    signs_in = bool(accounts.names())
    with listen(host, port, signs_in) as listener:
        # Gradio takes seconds to load, so a refusal comes first.
        import uvicorn

        from assistant.web.app import make_app

        app = make_app(
            home,
            accounts if signs_in else None,
            scheme,
            model,
            language,
            lambda: on_ready(address_of(listener) + prefix),
            industry,
            prefix,
        )
        config = uvicorn.Config(app, log_level="warning", ws="none", timeout_graceful_shutdown=2)
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])
