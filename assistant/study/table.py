"""A table in no particular medium: bilingual headings, typed columns, and rows that are made when asked for."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum
from itertools import islice
from typing import NamedTuple

from rbbr_engine.text import Language, Text, number

BLANK = "-"
BANK = "bank"
"""The key of the column that names the bank."""
NAMING = ("place", BANK, "period", "span", "scope", "footing", "ratio")
"""The keys of the columns that say what a row is about, which each part of a split table repeats."""


class Number(NamedTuple):
    value: Decimal
    places: int = 2
    """Decimals enough to show which band the value is in."""


Cell = Text | str | Number | int | None
"""None is a missing figure. A ``str`` may come from the user's file, and must stay text."""
Row = Sequence[Cell]


class ColumnKind(StrEnum):
    TEXT = "text"
    """``Text`` or ``str``."""
    NUMBER = "number"
    """``Number``. A ratio is in percent."""
    RANK = "rank"
    """``int``, from 1 to 5."""
    COUNT = "count"
    """``int``."""
    CODE = "code"
    """``int``, such as a year, which has no thousands."""


@dataclass(frozen=True, slots=True)
class Column:
    key: str
    title: Text
    kind: ColumnKind = ColumnKind.TEXT
    attached: bool = False
    """It ranks the column before it, and may share that cell: 2.88 (2)."""


class Display(NamedTuple):
    keys: list[str]
    headings: list[str]
    kinds: list[ColumnKind]
    rows: list[list[str]]
    ranks: list[list[int | None]]
    """The rank in each cell, to colour it by."""
    cut: bool
    """There are more rows than these."""


@dataclass(frozen=True)
class StudyTable:
    key: str
    """Short, lower case and stable: fit for an option, a sheet's name or JSON."""
    title: Text
    note: Text
    columns: Sequence[Column]
    source: Callable[[], Iterable[Row]]

    def rows(self) -> Iterator[Row]:
        return iter(self.source())

    def for_bank(self, *banks: str) -> StudyTable:
        """Only these banks' rows, and the rows of averages. A table that has no row for each bank stays whole."""
        keys = [column.key for column in self.columns]
        if BANK not in keys:
            return self
        at = keys.index(BANK)
        return replace(self, source=lambda: (row for row in self.rows() if row[at] in banks or type(row[at]) is Text))

    def without(self, keys: Collection[str]) -> StudyTable:
        """The same table, less these columns and the ranks attached to them."""
        owners = [self.columns[at - column.attached] for at, column in enumerate(self.columns)]
        kept = [at for at, owner in enumerate(owners) if owner.key not in keys]
        columns = [self.columns[at] for at in kept]
        return replace(self, columns=columns, source=lambda: ([row[at] for at in kept] for row in self.rows()))

    def display(self, language: Language, limit: int | None = None) -> Display:
        """In words, with each rank beside its value, and without the columns of remarks that these rows leave empty."""
        rows = list(islice(self.rows(), None if limit is None else limit + 1))
        cut, rows = limit is not None and len(rows) > limit, rows[:limit]
        shown = [
            at
            for at, column in enumerate(self.columns)
            if not column.attached and (column.kind != ColumnKind.TEXT or not rows or any(row[at] for row in rows))
        ]
        return Display(
            keys=[self.columns[at].key for at in shown],
            headings=[self.columns[at].title.of(language) for at in shown],
            kinds=[self.columns[at].kind for at in shown],
            rows=[[self._words(row, at, language) for at in shown] for row in rows],
            ranks=[[self._rank(row, at) for at in shown] for row in rows],
            cut=cut,
        )

    def _has_attached(self, at: int) -> bool:
        return at + 1 < len(self.columns) and self.columns[at + 1].attached

    def _rank(self, row: Row, at: int) -> int | None:
        at += self._has_attached(at)
        cell = row[at]
        return cell if isinstance(cell, int) and self.columns[at].kind == ColumnKind.RANK else None

    def _words(self, row: Row, at: int, language: Language) -> str:
        if row[at] is None:
            return "" if self.columns[at].kind == ColumnKind.TEXT else BLANK
        words = str(row[at]) if self.columns[at].kind == ColumnKind.CODE else cell_text(row[at], language)
        return f"{words} ({row[at + 1]})" if self._has_attached(at) and row[at + 1] else words


def cell_text(cell: Cell, language: Language) -> str:
    if isinstance(cell, Number):
        return number(cell.value, cell.places).of(language)
    if isinstance(cell, int):
        return number(Decimal(cell)).of(language)
    return cell.of(language) if isinstance(cell, Text) else cell or ""
