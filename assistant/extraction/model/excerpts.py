"""Packs lines into requests that fit the model's window, and finds a piece again by its id."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, takewhile
from typing import NamedTuple

from assistant.extraction.model.lines import Line, Piece
from assistant.language.dates import find_mentions
from assistant.llm import tokens_in

_ID = re.compile(r"(\d{1,4}) ?([A-Za-z])")
_PAGE_HEAD, _MOST_HEADING_LINES = 5, 9
_TAG_TOKENS = 14


class Spot(NamedTuple):
    """A piece where the model found it."""

    line: Line
    piece: Piece


@dataclass(frozen=True, eq=False)
class Excerpt:
    """The lines of one request, numbered from 1."""

    lines: tuple[Line, ...]

    @property
    def pages(self) -> list[int]:
        return list(dict.fromkeys(line.page.number for line in self.lines))

    @property
    def text(self) -> str:
        parts = []
        for page, on_page in groupby(enumerate(self.lines, 1), lambda pair: pair[1].page.number):
            regions = groupby(on_page, lambda pair: pair[1].region)
            written = ("\n".join(line.written(number) for number, line in region) for _, region in regions)
            parts.append(f"<page {page}>\n" + "\n<region>\n".join(written) + "\n</page>")
        return "\n".join(parts)

    def spot(self, name: str) -> Spot | None:
        found = _ID.fullmatch(name.strip())
        if not found or not 1 <= int(found[1]) <= len(self.lines):
            return None
        line = self.lines[int(found[1]) - 1]
        return next((Spot(line, piece) for piece in line.pieces if piece.letter == found[2]), None)


def cost_of(lines: Sequence[Line]) -> int:
    regions = len({(line.page.number, line.region) for line in lines})
    return sum(tokens_in(line.written(999)) + 1 for line in lines) + _TAG_TOKENS * regions


def excerpts_of(lines: Sequence[Line], room: int) -> list[Excerpt]:
    """Each takes at most ``room`` tokens, and one that starts inside a table is given that table's headings again."""
    packed: list[list[Line]] = []
    spent = room
    place = {line: at for at, line in enumerate(lines)}
    for part in _parts(list(lines), room * 3 // 4):
        cost = cost_of(part)
        if spent + cost > room:
            headings = _headings(lines, place[part[0]])
            while headings and cost_of(headings) + cost > room:
                headings.pop(0)
            packed.append(headings)
            spent = cost_of(headings)
        packed[-1] += part
        spent += cost
    return [Excerpt(tuple(each)) for each in packed]


def _parts(lines: list[Line], room: int) -> Iterator[list[Line]]:
    """What is too long is cut where that harms least: at a gap in the pages, a page, a region, or a table's end."""
    if len(lines) < 2 or cost_of(lines) <= room:
        yield from [lines] if lines else []
        return

    def harm(at: int) -> tuple[int, int]:
        last, first = lines[at - 1], lines[at]
        breaks = (
            first.page.number - last.page.number > 1,
            first.page.number != last.page.number,
            first.region != last.region,
            last.has_figures and not any(line.has_figures for line in lines[at : at + 3]),
        )
        return (*breaks, True).index(True), abs(2 * at - len(lines))

    cut = min(range(1, len(lines)), key=harm)
    yield from _parts(lines[:cut], room)
    yield from _parts(lines[cut:], room)


def _headings(lines: Sequence[Line], start: int) -> list[Line]:
    """The head of the page, and the last lines with a date over figures, unless the part brings a date of its own."""
    page = lines[start].page.number
    earlier = [line for line in lines[:start] if line.page.number >= page - 1]
    head = [line for line in earlier if line.page.number == page][:_PAGE_HEAD]
    if any(map(_is_dated, takewhile(lambda line: not line.has_figures, lines[start:]))):
        return head
    dated = max((at for at, line in enumerate(earlier) if _is_dated(line) and not line.has_figures), default=None)
    around = [] if dated is None else earlier[max(0, dated + 3 - _MOST_HEADING_LINES) : dated + 3]
    return [line for line in earlier if line in head or (line in around and not line.has_figures)]


def _is_dated(line: Line) -> bool:
    return any(mention.year for mention in find_mentions(line.text))
