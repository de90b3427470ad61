"""A figure, where it was found, and how far it can be trusted."""

from __future__ import annotations

import math
from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum
from numbers import Real
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator
from pydantic.dataclasses import dataclass


class Frozen(BaseModel):
    """An immutable model that refuses fields it does not know."""

    # Building each validator on first use spares a run the models that it never meets.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


def plain_number(value: Any) -> Any:
    """NumPy's numbers by their digits, so that its 1.7 of 32 bits is 1.7 too. Anything else stays as it is."""
    return Decimal(str(value)) if isinstance(value, Real) and type(value).__module__ == "numpy" else value


def is_missing(value: object) -> bool:
    """None, NaN, or pandas' NA."""
    if isinstance(value, Decimal):
        return value.is_nan()
    return (
        value is None
        or type(value).__name__ == "NAType"
        or (isinstance(value, Real) and not isinstance(value, int) and math.isnan(value))
    )


class Status(StrEnum):
    CONFIRMED = "confirmed"
    UNCONFIRMED = "unconfirmed"
    CONFLICT = "conflict"


class Origin(StrEnum):
    """Who supplied a figure."""

    LAYOUT = "layout"
    MODEL = "model"
    FILING = "filing"
    SPREADSHEET = "spreadsheet"
    USER = "user"


# A model takes seven times the memory, and a sector's spreadsheet has a million of these.
@dataclass(frozen=True, slots=True, kw_only=True, config=ConfigDict(extra="forbid"))
class Evidence:
    """One printed number. A sum has one of these for each addend."""

    file: str
    printed: str
    page: int | None = Field(default=None, ge=1)
    box: tuple[float, float, float, float] | None = None
    """Left, top, right and bottom, as fractions of the page as it is displayed."""
    label: str | None = None
    """The row's label, as printed."""
    place: str | None = None
    """Where there are no pages: the sheet and cell, or the XBRL concept."""


def pages_of(evidence: Iterable[Evidence]) -> str:
    """As in "2, 11"; empty where none is on a page."""
    return ", ".join(map(str, sorted({piece.page for piece in evidence if piece.page})))


class CheckName(StrEnum):
    BALANCE_SHEET = "balance_sheet"
    NET_INTEREST = "net_interest"
    PROFIT_AFTER_TAX = "profit_after_tax"
    LOAN_GRADES = "loan_grades"
    NPL = "npl"
    LDR = "ldr"
    CAR = "car"
    RECOMPUTED = "recomputed"
    REPEATED = "repeated"
    SECOND_READER = "second_reader"
    USER = "user"
    # These are recorded only when they fail, and then no other check can confirm the figure.
    INK = "ink"
    DATE = "date"
    SCOPE = "scope"
    SIZE = "size"
    SIGN = "sign"


class Check(Frozen):
    """The outcome of one test of a figure. ``difference`` is in rupiah, or in points for a ratio's check."""

    name: CheckName
    passed: bool
    difference: Decimal | None = None


class SetAside(StrEnum):
    """Why a value is not the one in use."""

    CONFLICT = "conflict"
    """Nothing decides between it and the others."""
    OVERRULED = "overruled"
    """A check or a better source decided against it."""
    RESTATED = "restated"
    """A later report gives another value."""
    CORRECTED = "corrected"
    """The user replaced it."""


class Alternative(Frozen):
    """Another value that was found for the same figure."""

    value: Decimal
    reason: SetAside
    evidence: tuple[Evidence, ...] = ()


class Figure(Frozen):
    """An amount in whole rupiah, a ratio in percent, or a GCG score. A bare number makes a figure typed by the user."""

    value: Decimal | None
    status: Status = Status.UNCONFIRMED
    origin: Origin = Origin.USER
    evidence: tuple[Evidence, ...] = ()
    checks: tuple[Check, ...] = ()
    alternatives: tuple[Alternative, ...] = ()

    @property
    def is_checked_by_user(self) -> bool:
        return any(check.name == CheckName.USER for check in self.checks)

    @model_validator(mode="before")
    @classmethod
    def _from_bare_number(cls, data: Any) -> Any:
        return {"value": plain_number(data)} if isinstance(data, Decimal | Real | str) else data

    @model_validator(mode="after")
    def _is_accounted_for(self) -> Self:
        if (self.value is None) != (self.status == Status.CONFLICT):
            raise ValueError("a figure has no value exactly when it is in conflict")
        if self.value is not None and self.origin != Origin.USER and not self.evidence:
            raise ValueError("a figure that was read from a file needs its evidence")
        # Pydantic's own set of the fields that were given would be a third of a figure's memory.
        object.__setattr__(self, "__pydantic_fields_set__", _FIGURE_FIELDS)
        return self


_FIGURE_FIELDS = set(Figure.model_fields)
