"""What a user can say about a table that does not say it itself."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from assistant.language.units import Unit


class RatiosAs(StrEnum):
    PERCENT = "percent"
    FRACTIONS = "fractions"
    RANKS = "ranks"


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
