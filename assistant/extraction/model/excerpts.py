"""Writes tables out for the model, in requests that fit a small window."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, groupby

from assistant.extraction.layout.exhibits import Exhibit
from assistant.extraction.model.meaning import WANTED, is_known_as, is_worded_as
from assistant.extraction.model.schema import MOST_ROWS
from assistant.extraction.tables.model import Column, Row

NO_LABEL = "(no label)"

_LABEL_LETTERS = 140
_MOST_COLUMNS = 12
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
# Rows under a known one may be quoted too, so the known ones get only a part of the reply.
_MOST_KNOWN_ROWS = MOST_ROWS * 2 // 3
_MARKUP = re.compile(r"[<>|\x00-\x1f]")


def tokens_in(text: str) -> int:
    """More than tokenisers count: some give every digit and sign a token, and cut Indonesian words in threes."""
    return sum(-(-len(piece) // 3) for piece in re.findall(r"[A-Za-z]+|\n| {2,}| (?=\d)|\S", text))


def defanged(text: str) -> str:
    """A document's words cannot close the tags around them, nor add a column."""
    return " ".join(_MARKUP.sub(" ", text).split())


def heading_of(column: Column) -> str:
    when = f"{_MONTHS[column.period_end.month - 1]} {column.period_end.year}"
    parts = (when, column.scope, column.grade and column.grade.value, "quarter" if column.lone_span else None)
    return " ".join(filter(None, parts))


def label_shown(row: Row) -> str:
    return defanged(row.label)[:_LABEL_LETTERS] or NO_LABEL


@dataclass(frozen=True, eq=False)
class Line:
    number: int
    exhibit: Exhibit
    row: Row
    columns: Sequence[Column]

    @property
    def text(self) -> str:
        indent = "  " * min(3, len(list(self.row.ancestors)))
        cells = (self.row.cells[column].text if column in self.row.cells else "" for column in self.columns)
        return " | ".join((f"{self.number}: {indent}{label_shown(self.row)}", *(cells if self.row.cells else ())))


@dataclass(frozen=True, eq=False)
class Excerpt:
    """The lines of one request."""

    lines: tuple[Line, ...]

    @property
    def text(self) -> str:
        parts = []
        for (exhibit, page), group in groupby(self.lines, lambda line: (line.exhibit, line.row.page.number)):
            lines = list(group)
            parts += [_head(exhibit, page, lines[0].columns), *(line.text for line in lines), "</table>"]
        return "\n".join(parts)


def excerpts_of(exhibits: Iterable[Exhibit], room: int) -> list[Excerpt]:
    """Each takes at most ``room`` tokens. A table is split only where it is too large for one by itself."""
    packed: list[tuple[Line, ...]] = []
    numbers = count(1)
    for exhibit in exhibits:
        columns = _columns_shown(exhibit)
        for part in _parts([Line(next(numbers), exhibit, row, columns) for row in exhibit.rows], room):
            if packed and _fits(packed[-1] + part, room):
                packed[-1] += part
            else:
                packed.append(part)
    return [Excerpt(lines) for lines in packed]


def _head(exhibit: Exhibit, page: int, columns: Sequence[Column]) -> str:
    table = exhibit.first
    # The head of the page often says whose statement it is, where the nearest title is only the table's own heading.
    nearer = (text for text in (*reversed(table.titles[:3]), table.intro) if text not in table.page_head)
    title = defanged(" ".join((table.page_head, *nearer)))[-2 * _LABEL_LETTERS :]
    return f"<table page={page}>\nTitle: {title}\n" + " | ".join(("line: row", *map(heading_of, columns)))


def _columns_shown(exhibit: Exhibit) -> list[Column]:
    """Grades repeat for every period, and the latest is enough to tell the rows by."""
    latest = max(column.period_end for column in exhibit.columns)
    return [column for column in exhibit.columns if not column.grade or column.period_end == latest][:_MOST_COLUMNS]


def _parts(lines: list[Line], room: int) -> Iterator[tuple[Line, ...]]:
    if len(lines) < 2 or _fits(tuple(lines), room):
        yield tuple(lines)
        return
    # A row that stands under no other is the least harmful place to cut.
    cuts = range(max(1, len(lines) // 4), max(2, len(lines) * 3 // 4))
    cut = min(cuts, key=lambda at: (lines[at].row.parent is not None, abs(at - len(lines) // 2)))
    yield from _parts(lines[:cut], room)
    yield from _parts(lines[cut:], room)


def _fits(lines: tuple[Line, ...], room: int) -> bool:
    known = sum(any(is_known_as(line.row, name) or is_worded_as(line.row, name) for name in WANTED) for line in lines)
    return known <= _MOST_KNOWN_ROWS and tokens_in(Excerpt(lines).text) <= room
