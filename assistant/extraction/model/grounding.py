"""Finds what the model quotes: that exact text, on that page, in that row and column."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from assistant.extraction.layout.exhibits import Exhibit
from assistant.extraction.model.excerpts import NO_LABEL, Excerpt, Line, heading_of, label_shown
from assistant.extraction.model.meaning import name_called
from assistant.extraction.model.rejections import Reason, Rejection
from assistant.extraction.model.schema import RowQuote
from assistant.extraction.tables.model import Row
from rbbr_engine.statement import Name


class NamedRow(NamedTuple):
    """A row that is really there. Whether it is what the model calls it is still to be judged."""

    name: Name
    exhibit: Exhibit
    row: Row
    printed: str


def ground(quote: RowQuote, excerpt: Excerpt, page_texts: Sequence[str]) -> NamedRow | Rejection:
    name, printed = name_called(quote.item), quote.printed.strip()
    on_page = [line for line in excerpt.lines if line.row.page.number == quote.page]
    holding = [line for line in on_page if any(cell.text == printed for cell in line.row.cells.values())]
    in_row = [line for line in holding if _is_called(line.row, quote.row)]
    in_column = [line for line in in_row if _stands_under(line, quote.column, printed)]
    # Labels such as "Rupiah" repeat, and only the line's number tells their dashes apart.
    found = in_column if len(in_column) < 2 else [line for line in in_column if line.number == quote.line]
    if found:
        return NamedRow(name, found[0].exhibit, found[0].row, printed)
    if holding:
        reason = Reason.WRONG_COLUMN if in_row and not in_column else Reason.WRONG_ROW
    else:
        text = page_texts[quote.page - 1] if 1 <= quote.page <= len(page_texts) else ""
        reason = Reason.WRONG_TABLE if printed in text.split() else Reason.NOT_ON_PAGE
    return Rejection(name, quote.page, printed, reason)


def _letters(text: str) -> str:
    return re.sub(r"[\W_]+", "", text).casefold()


def _is_called(row: Row, label: str) -> bool:
    return _letters(label.strip() or NO_LABEL) == _letters(label_shown(row))


def _stands_under(line: Line, heading: str, printed: str) -> bool:
    cells = line.row.cells.items()
    return any(cell.text == printed and _letters(heading_of(column)) == _letters(heading) for column, cell in cells)
