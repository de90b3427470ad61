"""What stands on one page, for a viewer."""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

from assistant.documents.page import Box
from assistant.extraction.printed_tables import PrintedColumn


class PageNumber(NamedTuple):
    printed: str
    box: Box
    label: str
    row: int
    """The same for the numbers of one row."""
    place: int
    """Its column, from 0."""
    column: PrintedColumn
    unit: int | None
    """How many rupiah a printed 1 stands for, where the page says."""
    amount: Decimal | None
    """Before any unit, where its table shows which mark is the decimal one."""


class PageContents(NamedTuple):
    pages: int
    """Of the whole file."""
    numbers: tuple[PageNumber, ...]
    words: tuple[tuple[str, Box], ...]

    def boxes_of(self, phrase: str) -> list[Box]:
        """Of each run of words that holds the phrase."""
        wanted, texts = phrase.casefold().split(), [text.casefold() for text, _ in self.words]
        starts = (
            at
            for at in range(len(texts) - len(wanted) + 1)
            if all(part in text for part, text in zip(wanted, texts[at : at + len(wanted)], strict=True))
        )
        return [box for at in starts for _, box in self.words[at : at + len(wanted)]]
