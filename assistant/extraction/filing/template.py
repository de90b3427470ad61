"""The exchange's template, and a filing's entries in it whichever form the filing came in."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path

from rbbr_engine.figure import Evidence
from rbbr_engine.text import Catalog, read_data

PROFILE_FORM = "1000000"
SHARIA_RATIOS_FORM = "4614200"
WANTED_FORM = re.compile(r"1000000|4[23]\d{5}|461[23][12]00a|4614[12]00")
"""General information, financial position, profit or loss, loans by grade, and the loan ratios."""

say = Catalog(Path(__file__).with_name("messages.yaml"))

_NUMBER = re.compile(r"[+-]?(\d{1,30}(\.\d{0,60})?|\.\d{1,60})([eE][+-]?\d{1,2})?", re.ASCII)


@cache
def _groups() -> dict[str, dict[str, list[str]]]:
    groups: dict[str, dict[str, list[str]]] = read_data(Path(__file__).with_name("template.yaml"))
    return groups


@cache
def concepts(*groups: str) -> tuple[str, ...]:
    """The concepts of these groups, or of all."""
    return tuple(concept for group in groups or _groups() for concept in _groups()[group])


def grades() -> tuple[str, ...]:
    return concepts("performing", "non_performing")


def profile_concepts() -> tuple[str, ...]:
    dates = ("current_start", "current_end", "prior_year_end", "prior_start", "prior_end")
    return concepts("name", "subsector", "scope", "currency", "rounding", *dates)


@cache
def labels_of(concept: str) -> list[str]:
    return next(group[concept] for group in _groups().values() if concept in group)


def concept_of(label: str) -> str | None:
    """Spaces do not count, since a print breaks lines inside words."""
    return _by_label().get(_letters(label))


@cache
def _by_label() -> dict[str, str]:
    return {
        _letters(label): concept
        for group in _groups().values()
        for concept, (indonesian, english, *older) in group.items()
        for label in (indonesian, english, english + indonesian, *older)
    }


def _letters(label: str) -> str:
    return re.sub(r"[\W_]+", "", label).casefold()


def stored_number(text: str) -> Decimal | None:
    return Decimal(text) if _NUMBER.fullmatch(text) else None


@dataclass(frozen=True, slots=True)
class Entry:
    concept: str
    value: Decimal | None
    """With the sign that XBRL stores. ``None`` where the cell holds something other than a number."""
    evidence: Evidence
    end: date | None
    """``None`` in a table that carries no date, or one that cannot be relied on."""
    start: date | None = None
    grade: str | None = None
    form: str = ""
    block: int = 0
    """Tells apart the undated tables of one form."""


class Unusable(Exception):
    """A row that a sum needs is not a number, is given twice with different values, or is on no page that was read."""

    def __init__(self, concept: str) -> None:
        self.concept = concept


@dataclass
class Filing:
    file: str
    in_whole_rupiah: bool = False
    """XBRL is, whatever rounding the filing states."""
    profile: dict[str, str] = field(default_factory=dict)
    entries: dict[str, list[Entry]] = field(default_factory=lambda: defaultdict(list))
    lost: frozenset[str] = frozenset()
    """Concepts whose rows should be there and are not."""

    def stated(self, group: str) -> str:
        """A field of the general information, or the empty string."""
        return " ".join(self.profile.get(concepts(group)[0], "").split())

    def add(self, entry: Entry) -> None:
        self.entries[entry.concept].append(entry)

    def of(self, *groups: str) -> list[Entry]:
        return [entry for concept in concepts(*groups) for entry in self.entries.get(concept, ())]

    def addends(self, end: date, *groups: str) -> list[FiledAmount]:
        """The filled rows of the main statements for a date. A sum that may lack a row is ``Unusable``."""
        for concept in concepts(*groups):
            if concept in self.lost:
                raise Unusable(concept)
        return once_each(entry for entry in self.of(*groups) if entry.end == end and entry.grade is None)


@dataclass(frozen=True, slots=True)
class FiledAmount:
    value: Decimal
    entry: Entry


def once_each(entries: Iterable[Entry]) -> list[FiledAmount]:
    found: dict[tuple[str, str | None], FiledAmount] = {}
    for entry in entries:
        if entry.value is None:
            raise Unusable(entry.concept)
        if found.setdefault((entry.concept, entry.grade), FiledAmount(entry.value, entry)).value != entry.value:
            raise Unusable(entry.concept)
    return list(found.values())


def total(addends: Iterable[FiledAmount]) -> Decimal:
    return sum((addend.value for addend in addends), Decimal(0))
