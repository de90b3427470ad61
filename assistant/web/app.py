"""The web application: the guard, the app's own routes, and Gradio behind them."""

from __future__ import annotations

from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from pathlib import Path

import gradio as gr
from fastapi import FastAPI
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from assistant.library import Library
from assistant.llm import ModelSettings
from assistant.web.accounts import Accounts
from assistant.web.browser import Browser
from assistant.web.desk import Desk, Shared
from assistant.web.guard import Guard
from assistant.web.page import STATIC, Page
from assistant.web.routes import routes
from assistant.web.visits import Visits
from assistant.workers import Workers
from rbbr_engine import Language, Scheme, load_scheme, scheme_names
from rbbr_engine.averages import Averages

# Linked, not handed to Gradio, which rewrites the rules that it is given.
_HEAD = "".join(f'<link rel="stylesheet" href="skin/{name}.css">' for name in ("base", "frame", "chat", "tabs"))
_HEAD += "".join(
    f"<script>{(STATIC / f'{name}.js').read_text('utf-8')}</script>" for name in ("viewer", "talk", "page")
)


def make_app(
    home: Path,
    accounts: Accounts | None,
    scheme: Scheme,
    model: ModelSettings | None,
    language: Language,
    on_start: Callable[[], None],
    industry: Averages | None = None,
    prefix: str = "",
) -> ASGIApp:
    schemes = {each.name: each for each in (scheme, *map(load_scheme, scheme_names()))}
    shared = Shared(Workers(), schemes, model, industry)

    def start(account: str | None) -> Browser:
        return Browser(Desk(shared, Library(accounts.folder(account) if accounts and account else home), account))

    visits = Visits(accounts, start)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        with shared.workers:
            on_start()
            yield
            visits.end_all()

    app = FastAPI(routes=[*routes(visits)], lifespan=lifespan, openapi_url=None)
    app.mount("/skin", StaticFiles(directory=STATIC))
    gr.mount_gradio_app(
        app,
        Page().blocks,
        "/",
        # The font comes with Gradio. Its semibold file, the default for 600, lacks most letters.
        theme=gr.themes.Base(font=[gr.themes.LocalFont("IBM Plex Sans", weights=(400, 700))]),
        head=_HEAD,
        favicon_path=str(STATIC / "icon.svg"),
        footer_links=[],
        show_error=False,
        run_history=False,
        enable_monitoring=False,
        ssr_mode=False,
        pwa=False,
        mcp_server=False,
    )
    return Guard(app, visits, language, prefix)
