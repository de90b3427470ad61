"""A cell as a period: 2018, 2018-Q3, TW III 2018, Des-18, a date, or a part of one."""

from __future__ import annotations

import re
from datetime import date, timedelta
from typing import NamedTuple

from assistant.documents.sheets import Value, text_of
from assistant.language.dates import find_mentions, month_end

ROMAN_QUARTERS = ("i", "ii", "iii", "iv")

_LONGEST = 60
_DAYS_BEFORE_MONTH_END = 3
"""A period may be dated on its last working day."""
_EXCEL_EPOCH = date(1899, 12, 30)
_SERIALS = range(29_000, 73_000)
_YEAR = r"(?P<year>(?:19[89]|20\d)\d)"
_TIME = re.compile(r"[ t]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[+-]\d\d:?\d\d)?$")
_IN_DIGITS = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        rf"{_YEAR}(?:[.,]0+)?",
        rf"{_YEAR}[-/. ](?P<month>\d\d?)[-/. ](?P<day>\d\d?)",
        rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)?",
        # Only a month's first or last days date a period, and no two of those can be mistaken for each other.
        rf"(?P<day>\d\d?)[-/. ](?P<month>\d\d?)[-/. ](?:{_YEAR}|(?P<short>\d\d))",
        rf"(?P<month>\d\d?)[-/. ](?P<day>\d\d?)[-/. ](?:{_YEAR}|(?P<short>\d\d))",
        rf"{_YEAR}[-/ m](?P<month>\d\d)",
        rf"(?P<month>\d\d)[-/]{_YEAR}",
    )
]


class CellPeriod(NamedTuple):
    """A year without a month ends in December, once no other cell has added a month."""

    year: int | None
    month: int | None
    from_first_day: bool = False
    """Excel stores "Des-18" as 1 December, but 1 January may also stand for a year or a quarter."""
    from_number: bool = False
    """2018-03 is March, but some number their quarters so."""

    def with_(self, other: CellPeriod) -> CellPeriod | None:
        """Both together. ``None`` if they disagree."""
        if any(mine and theirs and mine != theirs for mine, theirs in zip(self[:2], other[:2], strict=True)):
            return None
        surest = min((self, other), key=lambda one: (not one.month, one.from_first_day or one.from_number))
        return surest._replace(year=self.year or other.year)


def period_of(value: Value, filler: frozenset[str]) -> CellPeriod | None:
    if isinstance(value, date):
        return _dated(value.year, value.month, value.day) if value.year >= 1980 else None
    words = re.sub(r"[_*()]", " ", _TIME.sub("", text_of(value)[:_LONGEST].casefold())).split()
    text = " ".join(word for word in words if word not in filler)
    for pattern in _IN_DIGITS:
        if found := pattern.fullmatch(text):
            parts = {name: int(digits) for name, digits in found.groupdict().items() if digits}
            if period := _dated(parts.get("year") or _year(parts["short"]), parts.get("month"), parts.get("day")):
                return period._replace(from_number="month" in parts and "day" not in parts)
    return _in_words(text) if any(map(str.isalpha, text)) else None


def date_of_serial(value: Value) -> date | None:
    """A period's date that lost its format, and shows as Excel's count of days."""
    text = text_of(value)
    if len(text) == len("43465") and text.isdecimal() and int(text) in _SERIALS:
        found = _EXCEL_EPOCH + timedelta(int(text))
        return found if period_of(found, frozenset()) else None
    return None


def _year(short: int) -> int:
    return short + (2000 if short < 80 else 1900)


def _dated(year: int | None, month: int | None, day: int | None) -> CellPeriod | None:
    if month is None or (day is None and 1 <= month <= 12):
        return CellPeriod(year, month)
    if day is None or not 1 <= month <= 12:
        return None
    last = month_end(year or 2000, month).day
    return CellPeriod(year, month, day == 1) if day == 1 or last - _DAYS_BEFORE_MONTH_END <= day <= last else None


def _in_words(text: str) -> CellPeriod | None:
    if year_first := re.fullmatch(rf"{_YEAR}[-/ .]*([a-z].*)", text):
        text = f"{year_first[2]} {year_first['year']}"
    for probe, has_year in ((text, True), (f"{text} 2000", False)):
        for mention in find_mentions(probe):
            if mention.stop - mention.start == len(probe):
                if mention.day is None and re.search(r"[a-z]\W*3[01]$", probe):
                    return None  # "Dec-31" is a day far sooner than a year.
                return _dated(mention.year if has_year else None, mention.month, mention.day)
    return None
