"""Files in and out, and signing in. Each route reaches only the workspace that the guard found for the request."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path, PureWindowsPath

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, QueryParams, UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from assistant.documents.pdf import PasswordError
from assistant.export import STUDY_SUFFIXES, Choice, export_assessments, export_study
from assistant.extraction.files import MAX_MEGABYTES
from assistant.language.hints import without_hints
from assistant.library import Report
from assistant.web import own_bands
from assistant.web.desk import Desk
from assistant.web.guard import admit, browser_of, cookie_name, language_of, redirect
from assistant.web.intake import MOST_WAITING, Held
from assistant.web.rendering import render
from assistant.web.tabs import risks, study
from assistant.web.tabs.home import MOST_BYTES
from assistant.web.visits import Visits
from assistant.web.words import say
from assistant.web.workspace import Workspace
from rbbr_engine import RbbrError, Scope
from rbbr_engine.names import term

_MOST_BYTES_AT_ONCE = 4 * MOST_BYTES
_LONGEST_NAME = 150
_SMALLEST_PART, _NARROWEST, _WIDEST = 0.002, 100, 4000


def _workspace(request: Request) -> Workspace:
    return browser_of(request).workspace(request.query_params.get("view"), language_of(request))


def _alive(request: Request) -> Response:
    """Tells a page whether the server still knows it, and whether the figures have changed."""
    browser = browser_of(request)
    is_known = browser.find(request.query_params.get("view", ""))
    return PlainTextResponse(str(browser.desk.version), 200 if is_known else 410)


async def _upload(request: Request) -> Response:
    ws, length = await run_in_threadpool(_workspace, request), request.headers.get("content-length", "")
    ws.desk.uploader = ws.key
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


def _of_a_page(answer: Callable[[Desk, Report, int, QueryParams], Response]) -> Callable[[Request], Response]:
    def route(request: Request) -> Response:
        desk, query, language = browser_of(request).desk, request.query_params, language_of(request)
        try:
            return answer(desk, desk.library.named(query.get("file", "")), request.path_params["page"], query)
        except PasswordError:
            return PlainTextResponse(say("page.locked").of(language), 423)
        except RbbrError as error:
            return PlainTextResponse(without_hints(error.text.of(language)), 404)

    return route


def _picture(desk: Desk, report: Report, page: int, query: QueryParams) -> Response:
    """The whole page; or with ``part`` and ``width``, a part of it at any size."""
    workers, path, password = desk.shared.workers, desk.library.path(report), desk.intake.passwords.get(report.id)
    if "part" not in query:
        return Response(workers.page_image(path, page, name=report.name, password=password), media_type="image/png")
    try:
        (left, top, right, bottom), width = map(float, query["part"].split(",")), int(query.get("width", ""))
    except ValueError:
        raise RbbrError(say("http.404")) from None
    if not (0 <= left <= right - _SMALLEST_PART and 0 <= top <= bottom - _SMALLEST_PART and max(right, bottom) <= 1):
        raise RbbrError(say("http.404"))
    box, width = (left, top, right, bottom), min(max(width, _NARROWEST), _WIDEST)
    png = workers.page_detail(path, page, box, width, name=report.name, password=password)
    return Response(png, media_type="image/png")


def _contents(desk: Desk, report: Report, page: int, query: QueryParams) -> Response:
    found = desk.contents(report.name, page)
    numbers = [{"printed": each.printed, "label": each.label, "box": each.box} for each in found.numbers]
    return JSONResponse({"numbers": numbers, "found": found.boxes_of(query.get("find", "")), "pages": found.pages})


def _download(request: Request) -> Response:
    """Made when asked for and never kept, so there is no address at which somebody else could find it."""
    ws, what = _workspace(request), Path(request.path_params["what"])
    if what.name == own_bands.FILE_NAME and ws.desk.own_bands:
        return FileResponse(ws.library.folder / what.name, filename=what.name)
    try:
        if what.suffix not in STUDY_SUFFIXES:
            raise RbbrError(say("http.404"))
        with tempfile.TemporaryDirectory(prefix="rbbr-export-") as folder:
            path = Path(folder) / f"export{what.suffix}"
            title = _export(ws, what.stem, request.query_params, path)
            content = path.read_bytes()
    except RbbrError as error:
        return PlainTextResponse(without_hints(error.text.of(ws.language)), 404)
    name = "-".join(re.findall(r"[a-z0-9]+", f"rbbr {title}".lower()))[:_LONGEST_NAME] + what.suffix
    headers = {"content-disposition": f'attachment; filename="{name}"'}
    return Response(content, headers=headers, media_type="application/octet-stream")


def _export(ws: Workspace, what: str, query: Mapping[str, str], path: Path) -> str:
    """Writes the study, one bank's ratings or all that are open, and gives a title for the file."""
    with ws.lock:
        result = study.current(ws) if what == "study" else None
        bank = ws.assessment_of(query["of"]).statement.bank if "of" in query else None
        assessments, reading = list(ws.assessments.values()), ws.desk.reading_of(bank) if bank else ws.reading
        tables, stresses = ws.reading.tables, risks.own_stresses(ws)
    if result:
        export_study(result, path, ws.language, tables=[query["table"]] if "table" in query else ())
        return result.title.of(ws.language)
    chosen = [each for each in assessments if what == "ratings" and bank in (None, each.statement.bank)]
    choice = Choice(query.get("period"), next((each for each in Scope if each == query.get("scope")), None))
    export_assessments(
        chosen, path, ws.language, notices=reading.notices, choice=choice, tables=tables, stresses=stresses
    )
    scope = term("scope", choice.scope).of(ws.language) if choice.scope else ""
    return f"{bank or say('tab.rating').of(ws.language)} {query.get('period', '')} {scope}"


def routes(visits: Visits) -> list[Route]:
    async def sign_in(request: Request) -> Response:
        language, refusal, name = language_of(request), None, ""
        if visits.accounts is None:
            return redirect(request, "/")
        if request.method == "POST":
            async with request.form(max_files=0) as form:
                name, password = str(form.get("name", "")), str(form.get("password", ""))
            address = request.client.host if request.client else ""
            try:
                return admit(request, await run_in_threadpool(visits.sign_in, name, password, address))
            except RbbrError as error:
                refusal = error.text
        return HTMLResponse(render("sign_in", language, refusal=refusal, name=name), 401 if refusal else 200)

    def sign_out(request: Request) -> Response:
        visits.end(request.cookies[cookie_name(request)])
        return redirect(request, "/")

    return [
        Route("/upload", _upload, methods=["POST"]),
        Route("/alive", _alive),
        Route("/page/{page:int}", _of_a_page(_picture)),
        Route("/page/{page:int}/contents", _of_a_page(_contents)),
        Route("/download/{what}", _download),
        Route("/sign-in", sign_in, methods=["GET", "POST"]),
        Route("/sign-out", sign_out, methods=["POST"]),
    ]
