"""A table as the readers see it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from assistant.documents.page import Page, Word
from assistant.language.grades import Grade
from rbbr_engine.statement import Scope


@dataclass(frozen=True)
class Column:
    """What a column's heading says."""

    period_end: date
    scope: Scope | None = None
    grade: Grade | None = None
    lone_span: bool = False
    """Its income may be one quarter's or half's alone."""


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
    """Empty for a row that only heads others."""
    words: tuple[Word, ...] = ()
    """The label's words, with their boxes."""
    parent: Row | None = None
    children: list[Row] = field(default_factory=list)
    indent: Indent = Indent()

    @property
    def numbered(self) -> bool:
        return self.indent.rank is not None

    @property
    def ancestors(self) -> Iterator[Row]:
        row = self.parent
        while row:
            yield row
            row = row.parent


@dataclass(eq=False)
class Table:
    page: Page
    columns: list[Column]
    rows: list[Row]
    titles: tuple[str, ...] = ()
    """The headings above it, the nearest first."""
    intro: str = ""
    """The end of the sentence that introduces it."""
    page_head: str = ""
    """The text at the top of the page above it."""
    unit: int | None = None
    runs_on: bool = False
    """It has no heading of its own, and took its columns from the table before it."""
