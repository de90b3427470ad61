"""The template's forms as rows of cells, which is what the workbook and its print have in common."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import TypeVar

from assistant.documents.page import Box
from assistant.extraction.filing.template import (
    PROFILE_FORM,
    Entry,
    Filing,
    concept_of,
    concepts,
    grades,
    profile_concepts,
)
from assistant.language.dates import find_mentions, month_end
from rbbr_engine.figure import Evidence

_LONGEST_DATE = 20
_CONTEXT_ENDS = {
    "CurrentYearInstant": "current_end",
    "CurrentYearDuration": "current_end",
    "PriorEndYearInstant": "prior_year_end",
    "PriorEndYearDuration": "prior_year_end",
    "PriorYearInstant": "prior_end",
    "PriorYearDuration": "prior_end",
}
_PERIODS = (("current_start", "current_end"), ("prior_start", "prior_end"))
_NIL = {"-", "–"}

_Meaning = TypeVar("_Meaning")
Number = Callable[[str, str], Decimal | None]
"""From a concept and a cell's text to the value as XBRL stores it."""


@dataclass(frozen=True, slots=True)
class FormCell:
    text: str
    anchor: float
    """A heading's column starts at or before its anchor."""
    right: float
    place: str | None = None
    page: int | None = None
    box: Box | None = None


FormRow = Sequence[FormCell]
"""The filled cells, from left to right."""


def fill(filing: Filing, forms: Iterable[tuple[str, Iterable[FormRow]]], number: Number) -> None:
    """Add the entries of each form, given with its code. The general information must come first."""
    seen: dict[str, bool] = {}
    for code, rows in forms:
        if code == PROFILE_FORM:
            _fill_profile(filing, rows)
        else:
            form = _Form(filing, code, number, seen)
            for row in rows:
                form.read(row)
    # The exchange keeps empty rows. Where they are here, a row that is absent was lost and may have held a figure.
    if not all(seen.values()):
        filing.lost = frozenset(concepts()) - seen.keys()


def _fill_profile(filing: Filing, rows: Iterable[FormRow]) -> None:
    for row in rows:
        if len(row) == 3 and (concept := concept_of(row[0].text) or concept_of(row[2].text)) in profile_concepts():
            filing.profile.setdefault(concept, row[1].text)


def _date(text: str) -> date | None:
    for found in find_mentions(text) if len(text) <= _LONGEST_DATE else ():
        if found.year and found.month and found.day and found.stop - found.start == len(text):
            return date(found.year, found.month, min(found.day, month_end(found.year, found.month).day))
    return None


class _Form:
    """Reads rows in order, since headings hold until the next ones."""

    def __init__(self, filing: Filing, code: str, number: Number, seen: dict[str, bool]) -> None:
        self._filing, self._code, self._number, self._seen = filing, code, number, seen
        self._dates: list[tuple[FormCell, date | None]] = []
        self._grades: list[tuple[FormCell, str | None]] = []
        self._is_graded = code.endswith("a")
        self._blocks: Counter[str] = Counter()
        self._stated = {group: _date(filing.stated(group)) for group in (*_CONTEXT_ENDS.values(), *dict(_PERIODS))}
        self._starts = {self._stated[end]: self._stated[start] for start, end in reversed(_PERIODS)}

    def read(self, row: FormRow) -> None:
        found = [concept_of(cell.text) for cell in row]
        if all(cell.text in _CONTEXT_ENDS or _date(cell.text) for cell in row):
            self._dates = [(cell, _date(cell.text) or self._stated[_CONTEXT_ENDS[cell.text]]) for cell in row]
        elif set(grades()).issubset(found):
            self._grades = [(cell, one if one in grades() else None) for cell, one in zip(row, found, strict=True)]
        elif self._is_graded:
            self._read_graded(row, found)
        elif self._dates and (concept := found[0] or found[-1]):
            cells = [cell for cell in row[1:] if cell is not row[-1] or not _is_words(cell.text)]
            self._seen[concept] = self._seen.get(concept, False) or bool(cells)
            for cell in cells:
                self._add(concept, row[0], cell, _heading(self._dates, cell))

    def _read_graded(self, row: FormRow, found: list[str | None]) -> None:
        """Years stand side by side or one above the other, and then they may carry no date."""
        label, concept = row[0], None
        if found[0] and self._grades and row[0].right < self._grades[0][0].anchor:
            self._blocks[found[0]] += 1
        for cell, own in zip(row, found, strict=True):
            if _is_words(cell.text):
                label, concept = cell, own
            elif concept and (grade := _heading(self._grades, cell)):
                end = _heading(self._dates, cell) if self._dates else self._undated(self._blocks[concept])
                self._add(concept, label, cell, end, grade, 0 if self._dates else self._blocks[concept])

    def _undated(self, block: int) -> date | None:
        """The second table of an interim filing may be last December's or last year's."""
        if block == 1:
            return self._stated["current_end"]
        is_annual = self._stated["prior_end"] == self._stated["prior_year_end"]
        return self._stated["prior_end"] if block == 2 and is_annual else None

    def _add(
        self, concept: str, label: FormCell, cell: FormCell, end: date | None, grade: str | None = None, block: int = 0
    ) -> None:
        evidence = Evidence(
            file=self._filing.file, printed=cell.text, label=label.text, place=cell.place, page=cell.page, box=cell.box
        )
        value = Decimal(0) if cell.text in _NIL else self._number(concept, cell.text)
        self._filing.add(Entry(concept, value, evidence, end, self._starts.get(end), grade, self._code, block))


def _is_words(text: str) -> bool:
    return sum(map(str.isalpha, text)) > 3


def _heading(headings: Sequence[tuple[FormCell, _Meaning]], cell: FormCell) -> _Meaning | None:
    """Headings are centred and numbers are centred or flush right, so the nearest heading may be the next column's."""
    return next((meaning for heading, meaning in reversed(headings) if heading.anchor <= cell.right), None)
