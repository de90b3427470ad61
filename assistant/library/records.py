"""What the library holds, as its callers see it."""

from __future__ import annotations

import sqlite3
from datetime import UTC, date, datetime
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, Field, Json

from assistant.language.banks import bank_key
from rbbr_engine import BankType, Basis, Evidence, Scope, Statement, Text
from rbbr_engine.statement import Name

Key = tuple[str, date, Scope]


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


@cache
def product_version() -> str:
    from importlib.metadata import version

    return version("rbbr-assistant")


def key_of(of: Statement | Period) -> Key:
    """Worked out anew each time, so that a better way to match bank names also helps what is already stored."""
    return bank_key(of.bank), of.period_end, of.scope


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True)

    @classmethod
    def from_row(cls, row: sqlite3.Row) -> Self:
        return cls.model_validate(dict(row))


class Period(_Record):
    bank: str
    period_end: date
    scope: Scope


class ReportedPeriod(Period):
    stands_in: bool = False
    """The file names no bank, and ``bank`` is the file's own name."""


class Report(_Record):
    id: int
    name: str
    """What evidence calls the file. No two reports in a library share it."""
    sha256: str
    file: str = Field(pattern=r"^[0-9a-f]{64}(\.[a-z0-9]+)?$")
    size: int
    added_at: datetime
    read_at: datetime
    read_by: str
    """The version of the product that made the stored reading."""
    periods: Json[tuple[ReportedPeriod, ...]]

    @property
    def banks(self) -> list[str]:
        return list({bank_key(period.bank): period.bank for period in self.periods}.values())

    @property
    def is_nameless(self) -> bool:
        return any(period.stands_in for period in self.periods)

    @property
    def is_outdated(self) -> bool:
        """Another version read it, and reading it anew may find more."""
        return self.read_by != product_version()


class Correction(Period):
    """One figure that the user set."""

    id: int
    made_at: datetime
    report: int | None
    """A report that has this period, or ``None`` where the period was typed in."""
    bank_type: BankType
    months: int = Field(ge=1, le=12)
    name: Name
    value: Decimal
    evidence: Json[tuple[Evidence, ...]] = ()
    """Where the user took it from, or saw it."""
    checked: bool = False
    """The user changed nothing, and marked the value as seen on its page."""

    def was_taken_with(self, other: Correction) -> bool:
        """The same figure, from the same rows of a page, in the same step."""
        rows = [[(piece.file, piece.page, piece.label) for piece in each.evidence] for each in (self, other)]
        is_one_step = (self.name, self.made_at) == (other.name, other.made_at) and not (self.checked or other.checked)
        return is_one_step and bool(rows[0]) and rows[0] == rows[1]


class Entry(NamedTuple):
    """A figure that the user is about to set."""

    statement: Statement
    name: Name
    value: Decimal
    evidence: tuple[Evidence, ...] = ()
    checked: bool = False


class SavedAssessment(Period):
    """A rating as it stood when it was saved. Later corrections and versions do not change it."""

    id: int
    saved_at: datetime
    saved_by: str
    scheme: str
    basis: Basis
    headline: Json[Text]
    result: Json[dict[str, Any]]
    """The entry that ``rbbr assess --json`` printed for it, in English."""
