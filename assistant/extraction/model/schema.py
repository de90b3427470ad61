"""What the model is asked to fill in. It names pieces of the page by their ids, and never writes a figure."""

from __future__ import annotations

from enum import StrEnum
from typing import TYPE_CHECKING, Any, Literal

from pydantic import Field

from assistant.language.definitions import DEFINITIONS
from rbbr_engine.figure import Frozen

WANTED = {name: definition.means for name, definition in DEFINITIONS.items() if definition.means}

if TYPE_CHECKING:
    FigureName = StrEnum
else:
    FigureName = StrEnum("FigureName", [str(name) for name in WANTED])


def _at_most(entries: int) -> Any:
    """Stops a small model that repeats itself. Not every provider enforces it, so a longer answer is still read."""
    return Field(json_schema_extra={"maxItems": entries})


class ColumnAnswer(Frozen):
    cell: str
    year: int
    month: int
    date_words: list[str] = _at_most(6)
    scope: Literal["bank", "consolidated"]
    scope_words: list[str] = _at_most(4)


class FigureAnswer(Frozen):
    name: FigureName
    column: int
    add: list[str] = _at_most(150)
    subtract: list[str] = _at_most(20)


class TableAnswer(Frozen):
    kind: Literal["statement", "summary", "note", "sentence"]
    unit: Literal["none", "rupiah", "thousand", "million", "billion", "trillion"]
    unit_words: list[str] = _at_most(4)
    columns: list[ColumnAnswer] = _at_most(16)
    figures: list[FigureAnswer] = _at_most(80)


class PagesAnswer(Frozen):
    bank_name: list[str] = _at_most(3)
    tables: list[TableAnswer] = _at_most(40)
    more_pages: list[int] = _at_most(4)
