"""What a user can say about a table that does not say it itself."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from assistant.language.units import Unit
from rbbr_engine.errors import RbbrError


class RatiosAs(StrEnum):
    PERCENT = "percent"
    FRACTIONS = "fractions"
    RANKS = "ranks"
    MIXED = "mixed"
    """Fractions in some periods, and percent in others."""


class Income(StrEnum):
    YEAR_TO_DATE = "year-to-date"
    QUARTER = "quarter"


class DecimalMark(StrEnum):
    POINT = "point"
    COMMA = "comma"


@dataclass(frozen=True)
class SheetOptions:
    bank: str | None = None
    """For a table without a bank column."""
    unit: Unit | None = None
    """Of amounts whose unit the file does not state."""
    ratios: RatiosAs | None = None
    """What ratio cells without a percent sign hold."""
    decimal: DecimalMark | None = None
    """For text such as 1.234, which is a number under either mark."""
    columns: tuple[tuple[str, str], ...] = ()
    """Headings as the file has them, each with one that the reader knows."""
    income: Income | None = None
    """What income within a year covers."""


class HeadingsError(RbbrError):
    """A refusal that the user may overcome by saying what these headings mean."""

    headings: tuple[str, ...] = ()
