"""What stands before every request: who is asking, from where, and for what."""

from __future__ import annotations

import re
from urllib.parse import quote, urlsplit

import gradio
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from assistant.web.browser import Browser
from assistant.web.listening import PREFIX, is_loopback
from assistant.web.visits import Visits
from assistant.web.words import say
from rbbr_engine import Language

MOST_MESSAGE_BYTES = 512 * 1024
"""Of any request but an upload."""

# Gradio serves its file cache to whoever has the URL, and has routes that proxy, record and share. The app keeps no
# file there, and only the routes named here can be reached.
_PUBLIC = re.compile(r"/(?:(?:assets|static|svelte|skin)/.+|theme\.css|manifest\.json|favicon\.ico|config|sign-in)")
_PRIVATE = re.compile(r"/(?:|upload|alive|sign-out|page/.+|download/.+|gradio_api/(?:info|queue/join|queue/data))")
_HEADERS = {
    # Gradio compiles its templates in the browser, which needs inline scripts and eval.
    "content-security-policy": "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; "
    "style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; object-src 'none'; "
    "base-uri 'self'; form-action 'self'; frame-ancestors 'none'",
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
}


def language_of(request: Request | gradio.Request) -> Language:
    language: Language = request.state.language
    return language


def cookie_name(request: Request) -> str:
    """Browsers share cookies between ports, and two servers on one machine must not sign each other's users out."""
    return f"rbbr-visit-{request.scope['server'][1]}"


def redirect(request: Request, path: str) -> Response:
    """Within the app, with the address that was asked for, so that a bookmark outlasts signing in."""
    query = request.url.query
    return RedirectResponse(f"{request.state.prefix}{path}{'?' * bool(query)}{query}", 303)


def admit(request: Request, token: str) -> Response:
    """Send the browser to the app, with its cookie."""
    response, is_secure = redirect(request, "/"), request.url.scheme == "https"
    response.set_cookie(cookie_name(request), token, path=f"{request.state.prefix}/", httponly=True, secure=is_secure)
    return response


class Guard:
    """Leaves the visitor's ``Browser`` in ``request.state``, which is the only way to any user's data."""

    def __init__(self, app: ASGIApp, visits: Visits, language: Language, prefix: str = "") -> None:
        self._app = app
        self._prefix = prefix
        self._language = language
        self._visits = visits

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request = Request(scope)
        request.state.language = self._preferred_language(request)
        path, headers = self._under_prefix(request), dict(_HEADERS)
        refusal = self._foreign(request) or _oversized(request) or (None if path else redirect(request, "/"))
        if not refusal and not _PUBLIC.fullmatch(path):
            headers["cache-control"] = "no-store"
            refusal = await run_in_threadpool(self._identify, request, headers)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(headers)
            await send(message)

        await (refusal or self._app)(scope, receive, send_with_headers)

    def _under_prefix(self, request: Request) -> str:
        """The path within the app. A proxy may pass its prefix on or take it off."""
        forwarded = request.headers.get("x-forwarded-prefix", "").rstrip("/")
        prefix, path = self._prefix or (forwarded if PREFIX.fullmatch(forwarded) else ""), str(request.scope["path"])
        inner = path.removeprefix(prefix) if f"{path}/".startswith(f"{prefix}/") else path
        request.scope.update(root_path=prefix, path=prefix + inner, raw_path=quote(prefix + inner).encode())
        request.state.prefix, request.state.path = prefix, inner
        return inner

    def _preferred_language(self, request: Request) -> Language:
        """What the user last chose in this browser. Until then, Indonesian if the browser or the server speaks it."""
        chosen = request.cookies.get("rbbr-language", "")
        if chosen in tuple(Language):
            return Language(chosen)
        return Language.ID if request.headers.get("accept-language", "").lower().startswith("id") else self._language

    def _foreign(self, request: Request) -> Response | None:
        """Another site's page must not use the app, neither directly nor by pointing its own name at this machine."""
        host, origin = request.headers.get("host", ""), request.headers.get("origin")
        try:
            renamed = self._visits.accounts is None and not is_loopback(urlsplit(f"//{host}").hostname or "")
        except ValueError:
            renamed = True
        elsewhere = origin not in (None, f"http://{host}", f"https://{host}")
        embedded = request.headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
        follows_link = (
            request.state.path in ("", "/", "/sign-in") and request.headers.get("sec-fetch-dest") == "document"
        )
        return _refuse(request, 403) if renamed or elsewhere or (embedded and not follows_link) else None

    def _identify(self, request: Request, headers: dict[str, str]) -> Response | None:
        path = request.state.path
        if not _PRIVATE.fullmatch(path):
            return _refuse(request, 404)
        browser = self._visits.find(request.cookies.get(cookie_name(request), ""), is_used=path != "/alive")
        if browser is None and path == "/":
            if self._visits.accounts:
                return redirect(request, "/sign-in")
            headers["set-cookie"] = admit(request, self._visits.begin()).headers["set-cookie"]
            return None
        if browser is None:
            return _refuse(request, 401)
        if path.endswith("/queue/data") and not self._visits.claim(request.query_params.get("session_hash"), browser):
            return _refuse(request, 403)
        request.state.browser = browser
        return None


def browser_of(request: Request | gradio.Request) -> Browser:
    browser: Browser = request.state.browser
    return browser


def _oversized(request: Request) -> Response | None:
    if request.method != "POST" or request.state.path == "/upload":
        return None
    length = request.headers.get("content-length", "")
    return None if length.isdecimal() and int(length) <= MOST_MESSAGE_BYTES else _refuse(request, 413)


def _refuse(request: Request, status: int) -> Response:
    return PlainTextResponse(say(f"http.{status}").of(language_of(request)), status)
