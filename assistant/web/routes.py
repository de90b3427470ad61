"""Files in and out, and signing in. Each route reaches only the workspace that the guard found for the request."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, RedirectResponse, Response
from starlette.routing import Route

from assistant.documents.pdf import PasswordError
from assistant.export import SUFFIXES, export_assessments, export_study
from assistant.extraction.files import MAX_MEGABYTES
from assistant.web.guard import admit, cookie_name, language_of, workspace_of
from assistant.web.intake import MOST_WAITING, Held
from assistant.web.rendering import render
from assistant.web.tabs import study
from assistant.web.tabs.home import MOST_BYTES
from assistant.web.visits import Visits
from assistant.web.words import say
from assistant.web.workspace import Workspace
from rbbr_engine import RbbrError

_MOST_BYTES_AT_ONCE = 4 * MOST_BYTES
_LONGEST_NAME = 150


async def _upload(request: Request) -> Response:
    ws, length = workspace_of(request), request.headers.get("content-length", "")
    try:
        if not length.isdecimal() or int(length) > _MOST_BYTES_AT_ONCE:
            raise RbbrError(say("upload.too_much", megabytes=_MOST_BYTES_AT_ONCE // 10**6))
        async with request.form(max_files=MOST_WAITING, max_fields=MOST_WAITING) as form:
            await run_in_threadpool(_receive, ws, form)
    except HTTPException:
        ws.intake.hold(Held(say("upload.too_many", most=MOST_WAITING)))
    except OSError as error:
        ws.intake.hold(Held(say("upload.no_room", reason=error.strerror)))
    except RbbrError as error:
        ws.intake.hold(Held(error.text))
    return Response(status_code=204)


def _receive(ws: Workspace, form: FormData) -> None:
    """For a file over the limit, the page sends only the name."""
    for _, sent in form.multi_items():
        name = PureWindowsPath(sent if isinstance(sent, str) else sent.filename or "").name[-_LONGEST_NAME:] or "-"
        if isinstance(sent, UploadFile) and (sent.size or 0) <= MOST_BYTES:
            ws.intake.receive(sent.file, name, ws.read_options())
        else:
            ws.intake.hold(Held(say("upload.too_large", file=name, megabytes=MAX_MEGABYTES)))


def _page(request: Request) -> Response:
    ws = workspace_of(request)
    try:
        report = ws.library.named(request.query_params.get("file", ""))
        password = ws.intake.passwords.get(report.id)
        path, page = ws.library.path(report), request.path_params["page"]
        return Response(
            ws.shared.workers.page_image(path, page, name=report.name, password=password), media_type="image/png"
        )
    except PasswordError:
        return PlainTextResponse(say("page.locked").of(ws.language), 423)
    except RbbrError as error:
        return PlainTextResponse(error.text.of(ws.language), 404)


def _download(request: Request) -> Response:
    """Made when asked for and never kept, so there is no address at which somebody else could find it."""
    ws, what = workspace_of(request), Path(request.path_params["what"])
    try:
        if what.suffix not in SUFFIXES:
            raise RbbrError(say("http.404"))
        with tempfile.TemporaryDirectory(prefix="rbbr-export-") as folder:
            path = Path(folder) / f"export{what.suffix}"
            title = _export(ws, what.stem, request.query_params, path)
            content = path.read_bytes()
    except RbbrError as error:
        return PlainTextResponse(error.text.of(ws.language), 404)
    name = "-".join(re.findall(r"[a-z0-9]+", f"rbbr {title}".lower()))[:_LONGEST_NAME] + what.suffix
    headers = {"content-disposition": f'attachment; filename="{name}"'}
    return Response(content, headers=headers, media_type="application/octet-stream")


def _export(ws: Workspace, what: str, query: Mapping[str, str], path: Path) -> str:
    """Writes the study, one bank's ratings or all that are open, and gives a title for the file."""
    with ws.lock:
        result = study.current(ws) if what == "study" else None
        bank = ws.assessment_of(query["of"]).statement.bank if "of" in query else None
        assessments, reading = list(ws.assessments.values()), ws.reading_of(bank) if bank else ws.reading
    if result:
        export_study(result, path, ws.language, tables=[query["table"]] if "table" in query else ())
        return result.title.of(ws.language)
    chosen = [each for each in assessments if what == "ratings" and bank in (None, each.statement.bank)]
    export_assessments(chosen, path, ws.language, notices=reading.notices)
    return bank or say("tab.rating").of(ws.language)


def routes(visits: Visits) -> list[Route]:
    async def sign_in(request: Request) -> Response:
        language, refusal, name = language_of(request), None, ""
        if visits.accounts is None:
            return RedirectResponse("/", 303)
        if request.method == "POST":
            async with request.form(max_files=0) as form:
                name, password = str(form.get("name", "")), str(form.get("password", ""))
            address = request.client.host if request.client else ""
            try:
                return admit(request, await run_in_threadpool(visits.sign_in, name, password, address, language))
            except RbbrError as error:
                refusal = error.text
        return HTMLResponse(render("sign_in", language, refusal=refusal, name=name), 401 if refusal else 200)

    def sign_out(request: Request) -> Response:
        visits.end(request.cookies[cookie_name(request)])
        return RedirectResponse("/", 303)

    return [
        Route("/upload", _upload, methods=["POST"]),
        Route("/page/{page:int}", _page),
        Route("/download/{what}", _download),
        Route("/sign-in", sign_in, methods=["GET", "POST"]),
        Route("/sign-out", sign_out, methods=["POST"]),
    ]
