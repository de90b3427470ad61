"""The tables of a web page, or of Excel's XML of 2003, as one grid. Portals send both under the name .xls."""

from __future__ import annotations

import re
from decimal import Decimal
from html.parser import HTMLParser
from pathlib import Path

from assistant.documents.archive import say
from assistant.documents.delimited import text_in
from assistant.documents.sheets import MAX_CELLS, Sheet, Value
from rbbr_engine.errors import RbbrError

_OPENING = re.compile(
    rb"\s*<(?:!doctype html|html|head|body|table|meta|div|style|!--|\?xml.*(?:<html|mso-application|<workbook))",
    re.I | re.S,
)
_ROWS, _CELLS = ("tr", "row"), ("td", "th", "cell")
_UNSEEN = (
    "script",
    "style",
    "title",
    "sup",
    "documentproperties",
    "excelworkbook",
    "worksheetoptions",
    "comment",
    "xml",
)
_BLOCKS = ("p", "div", "br", "caption", "table", "h1", "h2", "h3", "h4", "h5", "h6", "center")
_WIDEST_SPAN = 1000


def is_markup(start: bytes) -> bool:
    return _OPENING.match(start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")) is not None


def read_markup(path: Path, name: str) -> Sheet:
    """Text between the tables becomes rows of its own, since it holds their titles."""
    grid = _Grid(name)
    grid.feed(text_in(path, name))
    grid.close()
    grid.end_text()
    if not grid.has_cells:
        raise RbbrError(say("no_markup_table", file=name))
    rows: list[list[Value]] = [[""] * grid.width for _ in range(grid.row + 1)]
    for (row, column), text in grid.cells.items():
        if row <= grid.row:
            rows[row][column] = text
    return Sheet("", rows)


class _Grid(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.cells: dict[tuple[int, int], str] = {}
        self.row, self.width, self.has_cells = -1, 1, False
        self._name, self._column = name, 0
        self._text: list[str] = []
        self._span: tuple[int, int] | None = None
        """The rows and columns of the cell that is open."""
        self._unseen = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.rpartition(":")[2]
        sizes = {
            key.rpartition(":")[2]: min(int(size), _WIDEST_SPAN)
            for key, size in attrs
            if size and size.isdecimal() and len(size) < 9
        }
        if tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag in (*_ROWS, *_CELLS, "table") or (tag in _BLOCKS and not self._span):
            self.end_text()
        elif tag in _BLOCKS:
            self._text.append(" ")
        if tag == "worksheet":
            self._text.append(dict(attrs).get("ss:name") or "")
        elif tag in _ROWS:
            self.row, self._column = self.row + 1, 0
        elif tag in _CELLS:
            self.row, self._column, self.has_cells = (
                max(self.row, 0),
                max(self._column, sizes.get("index", 1) - 1),
                True,
            )
            down, across = sizes.get("mergedown", 0) + 1, sizes.get("mergeacross", 0) + 1
            self._span = sizes.get("rowspan") or down, sizes.get("colspan") or across

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag == self._unseen or tag in _CELLS:
            self._unseen = ""
        if tag in (*_ROWS, *_CELLS, "table") or (tag in _BLOCKS and not self._span):
            self.end_text()

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._text.append(data)

    def end_text(self) -> None:
        text, self._text = " ".join("".join(self._text).split()), []
        if self._span:
            while (self.row, self._column) in self.cells:
                self._column += 1
            (down, across), self._span = self._span, None
            self.width = max(self.width, self._column + across)
            if (self.row + down) * self.width > MAX_CELLS:
                raise RbbrError(say("too_many_cells", file=self._name, sheet="HTML", limit=Decimal(MAX_CELLS)))
            self.cells |= {(self.row + y, self._column + x): text for y in range(down) for x in range(across)}
            self._column += across
        elif text:
            self.row += 1
            self.cells[self.row, 0] = text
