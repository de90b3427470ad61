"""A report's tables as they are kept: every row, with its label, and each cell's column, period, unit and box."""

from __future__ import annotations

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from assistant.documents.page import Box
from rbbr_engine.figure import Frozen
from rbbr_engine.statement import Scope


class PrintedColumn(NamedTuple):
    heading: str
    period_end: date | None
    """``None`` where the column is no period, or nothing dates it."""
    scope: Scope | None
    """Only where the report states it."""


class PrintedCell(NamedTuple):
    column: int
    """Its column's place in the table, from 0."""
    printed: str
    number: Decimal | None
    """As printed, with its sign and before any unit. ``None`` where it is no number, or the page's ink is in doubt."""
    percent: bool
    box: Box


class PrintedRow(NamedTuple):
    label: str
    depth: int
    """How many rows it stands under."""
    unit: int | None
    """How many rupiah a printed 1 stands for, in cells that are amounts."""
    cells: tuple[PrintedCell, ...]


class PrintedTable(Frozen):
    """One page's part of a table. It may be anyone's: a subsidiary's, a segment's or the industry's."""

    file: str
    page: int
    title: str
    kind: str
    """Such as ``balance_sheet``. It is ``other`` for a note, and for a table that is not the bank's own totals."""
    columns: tuple[PrintedColumn, ...]
    rows: tuple[PrintedRow, ...]
    footnotes: tuple[str, ...] = ()
