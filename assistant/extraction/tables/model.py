"""A table as the readers see it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from assistant.documents.page import Page, Word
from assistant.language.grades import Grade
from rbbr_engine.statement import Scope


class Column(NamedTuple):
    """What a column's heading says."""

    period_end: date
    scope: Scope | None = None
    grade: Grade | None = None
    lone_span: bool = False
    """Its income may be one quarter's or half's alone."""
    percent: bool = False
    """It holds no amounts, whatever unit stands near."""


@dataclass(frozen=True)
class Indent:
    """Where a label starts, in text heights from the table's right edge, so that it compares across pages."""

    rank: int | None = None
    """The depth that its list marker implies: I. above 1. above a. above i."""
    start: float = 0
    text_start: float = 0


@dataclass(eq=False)
class Row:
    label: str
    page: Page
    cells: dict[Column, Word] = field(default_factory=dict)
    """Those in columns that are understood. Empty for a row that only heads others."""
    words: tuple[Word, ...] = ()
    """The label's words, with their boxes."""
    parent: Row | None = None
    children: list[Row] = field(default_factory=list)
    indent: Indent = Indent()
    printed: dict[int, Word] = field(default_factory=dict)
    """All its cells, by the place of their column in the table."""

    @property
    def marks(self) -> list[str]:
        return marks_on(self.words)

    @property
    def numbered(self) -> bool:
        return self.indent.rank is not None

    @property
    def ancestors(self) -> Iterator[Row]:
        row = self.parent
        while row:
            yield row
            row = row.parent


class Footnote(NamedTuple):
    mark: str
    """Empty for a remark that just stands under the table."""
    text: str


@dataclass(eq=False)
class Table:
    page: Page
    headings: list[str]
    """The words over each column of figures, from left to right."""
    rows: list[Row]
    meanings: dict[int, Column] = field(default_factory=dict)
    """The columns that are understood, by their place. A table is kept even if none is."""
    titles: tuple[str, ...] = ()
    """The headings above it, the nearest first."""
    intro: str = ""
    """The end of the sentence that introduces it."""
    page_head: str = ""
    """The text at the top of the page above it."""
    unit: int | None = None
    dates: tuple[date, ...] = ()
    """Those that its title gives, the nearest first."""
    marks: tuple[str, ...] = ()
    """The footnote marks on its titles."""
    column_marks: dict[int, str] = field(default_factory=dict)
    footnotes: tuple[Footnote, ...] = ()
    head: Table | None = None
    """The table whose columns it runs on under, where it has no heading of its own."""
    dated_by_guess: bool = False
    """Nothing but the order of the columns in the report's other tables dates this one's."""

    @property
    def columns(self) -> list[Column]:
        return list(self.meanings.values())

    @property
    def used_marks(self) -> set[str]:
        return {*self.marks, *self.column_marks.values(), *(mark for row in self.rows for mark in row.marks)}

    def notes_on(self, marks: Iterable[str]) -> list[str]:
        return [note.text for mark in marks for note in self.footnotes if note.mark == mark]

    @property
    def remarks(self) -> list[str]:
        """The notes that nothing in the table points to, and so speak for all of it."""
        used = self.used_marks if self.footnotes else set()
        return [note.text for note in self.footnotes if note.mark not in used]

    def understand(self, meanings: Mapping[int, Column]) -> None:
        self.meanings = dict(sorted(meanings.items()))
        for row in self.rows:
            row.cells = {column: row.printed[at] for at, column in self.meanings.items() if at in row.printed}


def marks_on(words: Iterable[Word]) -> list[str]:
    return [mark for word in words for mark in word.mark.split(",") if mark]
