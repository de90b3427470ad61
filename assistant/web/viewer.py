"""The page viewer: which page it shows, turning and searching, and where a missing figure is likeliest to stand."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Annotated

from pydantic import Field, StringConstraints

from assistant.documents.page import Box
from assistant.language.definitions import DEFINITIONS
from assistant.language.figures import figure_named, is_near_match, terms_of
from assistant.language.labels import read_label
from assistant.web.actions import action
from assistant.web.sources import CitedPage
from assistant.web.words import say
from assistant.web.workspace import Toast, Viewing, Workspace
from rbbr_engine import Evidence, Ratio, RbbrError, Statement
from rbbr_engine.statement import AMOUNTS, FLOWS, Name


@dataclass(frozen=True)
class Shown:
    sources: Sequence[CitedPage]
    at: int | None
    """The one of the sources that is on view."""
    viewing: Viewing | None
    """None for a figure that stands in a cell or a filing, with no page."""
    marked: Sequence[Evidence] = ()
    focus: Box | None = None
    """Where to look, if nothing is marked or found."""
    files: Sequence[str] = ()
    hits: Sequence[int] = ()
    is_a_guess: bool = False


def shown(ws: Workspace, sources: Sequence[CitedPage], missing: Name | None = None) -> Shown:
    """``missing`` is a figure to look for, should there be no sources."""
    at = (ws.source if ws.source in range(len(sources)) else 0) if sources else None
    first = None if at is None else sources[at].evidence[0]
    files = _files(ws) if missing else []
    guess, focus = _likeliest(ws, ws.in_view().statement, missing, files) if missing and not first else (None, None)
    viewing = ws.viewing or (Viewing(first.file, first.page) if first and first.page else guess)
    if viewing is None:
        return Shown(sources, at, None, sources[at].evidence if at is not None else (), files=files)
    is_there = first is not None and (first.file, first.page) == (viewing.file, viewing.page)
    is_a_guess = guess is not None and (guess.file, guess.page) == (viewing.file, viewing.page)
    marked = sources[at].evidence if is_there and at is not None else ()
    hits = _pages_with(ws, viewing.file, viewing.find) if viewing.find else []
    return Shown(
        sources, at if is_there else None, viewing, marked, focus if is_a_guess else None, files, hits, is_a_guess
    )


def _files(ws: Workspace) -> list[str]:
    """The open PDFs of the bank in view."""
    own = ws.library.reports_of(ws.in_view().statement.bank, ws.desk.reports)
    return [each.name for each in ws.library.reports() if each.id in own and each.file.endswith(".pdf")]


def _pages_with(ws: Workspace, file: str, phrase: str) -> list[int]:
    wanted = re.compile(r"\s+".join(map(re.escape, phrase.split())), re.IGNORECASE)
    return [each.page for each in ws.reading.pages if each.file == file and wanted.search(each.text)]


def _likeliest(
    ws: Workspace, statement: Statement, name: Name, files: Sequence[str]
) -> tuple[Viewing | None, Box | None]:
    """A row that is labelled like the figure; or else its name before a number; or else where its neighbours stand."""

    def kind(of: Name) -> tuple[bool, bool]:
        return of in AMOUNTS, of in FLOWS

    cited = [(other, piece) for other, figure in statement.figures.items() for piece in figure.evidence if piece.page]
    cited.sort(key=lambda pair: (kind(pair[0]) != kind(name), isinstance(pair[0], Ratio) != isinstance(name, Ratio)))
    akin = Counter((piece.file, piece.page) for other, piece in cited if kind(other) == kind(name))
    own = {piece.file for _, piece in cited}
    rows = [
        ((table.file in own, akin[table.file, table.page], likeness), Viewing(table.file, table.page), row.cells[0].box)
        for table in ws.reading.tables
        if table.file in files
        for row in table.rows
        if row.cells and (likeness := _likeness(row.label, name))
    ]
    phrases = sorted((r"\W+".join(map(re.escape, each.split())) for each in DEFINITIONS[name].synonyms), key=len)
    named = re.compile(rf"\b({'|'.join(reversed(phrases))})\b[^\d\n]{{0,60}}\d", re.IGNORECASE)
    texts = [
        (
            (page.file in own, akin[page.file, page.page], len(found)),
            Viewing(page.file, page.page, " ".join(found[0].split())),
        )
        for page in (() if rows else ws.reading.pages)
        if page.file in files and (found := named.findall(page.text))
    ]
    if rows:
        return max(rows, key=lambda each: each[0])[1:]
    if texts:
        return max(texts, key=lambda each: each[0])[1], None
    near = next((piece for _, piece in cited if piece.file in files), None)
    if near and near.page:
        return Viewing(near.file, near.page), near.box
    return (Viewing(files[0], 1) if files else None), None


def _likeness(printed: str, name: Name) -> int:
    named, label = figure_named(printed), read_label(printed)
    if named and named.name == name:
        return 2
    return int(label.term in terms_of(name) or is_near_match(label, name))


@action
def turn_to(ws: Workspace, source: int) -> None:
    ws.source = source


@action
def turn_page(
    ws: Workspace,
    file: str,
    page: Annotated[int, Field(ge=1, le=99_999)] = 1,
    find: Annotated[str, StringConstraints(strip_whitespace=True, max_length=100)] = "",
    found: str = "",
) -> None:
    """With words that were not looked for before, go on to the next page that has them."""
    viewing = Viewing(ws.library.named(file).name, page, find)
    if page > max((each.page for each in ws.reading.pages if each.file == viewing.file), default=page):
        # Pages without text may follow the last that has some.
        with suppress(RbbrError):
            if page > (last := ws.desk.contents(file, 1).pages):
                viewing, ws.toast = replace(viewing, page=last), Toast(say("page.last", page=last))
    if find and find != found and (hits := _pages_with(ws, viewing.file, find)):
        viewing = replace(viewing, page=next((each for each in hits if each >= page), hits[0]))
    ws.viewing = viewing
