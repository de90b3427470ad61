"""What the model is asked to fill in. Every number is the printed text, and none is used before it is found."""

from __future__ import annotations

from enum import StrEnum
from typing import TYPE_CHECKING, Any

from pydantic import Field

from assistant.extraction.model.meaning import WANTED
from rbbr_engine.figure import Frozen

MOST_ROWS = 40
"""As many as fit in a reply."""

if TYPE_CHECKING:
    FigureName = StrEnum
else:
    FigureName = StrEnum("FigureName", [str(name) for name in WANTED])


def _at_most(entries: int) -> Any:
    """Stops a small model that repeats itself. Not every provider enforces it, so a longer answer is still read."""
    return Field(json_schema_extra={"maxItems": entries})


class RowQuote(Frozen):
    item: FigureName
    page: int
    line: int
    row: str
    column: str
    printed: str


class TableAnswer(Frozen):
    rows: list[RowQuote] = _at_most(MOST_ROWS)


class ScoreQuote(Frozen):
    page: int
    sentence: str
    year: int
    printed: str


class ScoreAnswer(Frozen):
    scores: list[ScoreQuote] = _at_most(6)
