"""Dates and periods as reports write them: 31-Des-23, December 31, 2023, FY24, 9M24, Triwulan III 2018."""

from __future__ import annotations

import calendar
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

from assistant.language.vocabulary import load

_WORDS = load("dates")
MONTHS: dict[str, int] = {name: month for month, names in _WORDS["months"].items() for name in names}
_ORDINALS: dict[str, int] = {name: place for place, names in _WORDS["ordinals"].items() for name in names}


def _any_of(words: Iterable[str]) -> str:
    return "(?:" + "|".join(sorted(words, key=len, reverse=True)) + ")"


_MONTH = _any_of(MONTHS)
_PARTS = {
    "day": r"(?P<day>[0-3]?\d)",
    # The second name is the translation in "31 Desember/December 2015".
    "month": rf"(?P<month>{_MONTH})(?![a-z])\.?(?: ?/ ?{_MONTH}(?![a-z])(?: 3[01],)?)?",
    "year": r"(?P<year>(?:19[89]|20\d)\d)",
    "any_year": r"(?P<year>(?:19[89]|20\d)\d|\d\d)",
    "nth": rf"(?P<nth>{_any_of(_ORDINALS)})",
    "quarter": rf"(?P<quarter>{_any_of(_WORDS['quarter'])})",
    "half": rf"(?P<half>{_any_of(_WORDS['half'])})",
    "to": r"[ \-–/.,'’]{0,3}",
    "of": r"(?:tahun |of |year )?",
}
_FORMS = [
    re.compile(
        r"(?<![a-z\d])(?<!\d[.,])(?<![a-z][-'’])" + form.format_map(_PARTS) + r"(?![a-z\d%]|[.,]\d)",
        re.IGNORECASE | re.ASCII,
    )
    for form in (
        r"{year}-(?P<month>[01]\d)-{day}",
        r"{day}[-/.](?P<month>[01]?\d)[-/.]{year}",
        r"{day}[-/](?P<month>[01]\d)[-/]{any_year}",
        r"{day}{to}{month}{to}{year}",
        r"{month} ?{day}(?:st|th)?(?:, ?| ){year}",
        r"(?=0?1\D|2[89]|3){day}{to}{month}(?! 3[01]){to}{any_year}",
        r"{month}{to}{of}{year}",
        r"{month} (?P<day>3[01])",
        r"{day} ?{month}",
        r"{month}{to}{any_year}",
        r"(?:{quarter}|{half}){to}{nth}(?![a-z]){to}{of}{any_year}",
        r"{nth} ?(?:{quarter}|{half})(?!,\d){to}{of}{any_year}",
        r"{year}{to}(?:{quarter}|{half}) ?{nth}",
        r"(?P<month>3|6|9|12)m{to}{any_year}",
        r"(?P<full>fy){to}{any_year}",
        r"(?P<half>semester) [i1] (?:dan|and|&) (?:semester )?(?P<nth>ii|2)(?![a-z])(?:{to}{of}{year})?",
        r"(?P<half>semester){to}{nth}",
        r"{nth} (?P<half>semester|half)",
        r"{year}",
        r"{month}",
    )
]
_SPAN_WORD = _any_of((*_WORDS["quarter"], *_WORDS["half"]))
_WORDED = re.compile(rf"(?<![a-z])(?:{_MONTH}|{_SPAN_WORD}|m|fy)(?![a-z])|{_SPAN_WORD}(?:i+|iv)\b", re.IGNORECASE)
_NUMERIC_FORMS = [form for form in _FORMS if not re.search(r"jan|semester|fy|\)m", form.pattern)]


@dataclass(frozen=True, slots=True)
class Mention:
    """A date or a part of one, at ``text[start:stop]``."""

    start: int
    stop: int
    year: int | None
    month: int | None
    day: int | None = None
    lone_span: bool = False
    """A later quarter or half by name, whose income may be that span's alone and not the year's to date."""

    @property
    def end(self) -> date | None:
        """The period's last day. ``None`` for a part of a date, or for a day on which no period ends."""
        if self.year is None or self.month is None:
            return None
        if (self.day, self.month) == (1, 1):
            return date(self.year - 1, 12, 31)
        last = month_end(self.year, self.month)
        return last if self.day is None or self.day >= last.day - 1 else None


def month_end(year: int, month: int) -> date:
    return date(year, month, calendar.monthrange(year, month)[1])


@lru_cache(maxsize=4096)
def find_mentions(text: str) -> list[Mention]:
    """Every date in the text, from left to right. Where two forms overlap, the fuller one wins."""
    taken: list[Mention] = []
    for found in _matches(text):
        if found and not any(found.start < other.stop and other.start < found.stop for other in taken):
            taken.append(found)
    return sorted(taken, key=lambda mention: mention.start)


def without_dates(text: str) -> str:
    for mention in reversed(find_mentions(text)):
        text = f"{text[: mention.start]} {text[mention.stop :]}"
    return text


def _matches(text: str) -> Iterator[Mention | None]:
    forms = _FORMS if _WORDED.search(text) else _NUMERIC_FORMS if re.search(r"\d\d", text) else ()
    return (_mention(found) for form in forms for found in form.finditer(text))


def _mention(found: re.Match[str]) -> Mention | None:
    parts = {name: value.lower() for name, value in found.groupdict().items() if value}
    year = int(parts["year"]) if "year" in parts else None
    if year is not None and year < 100:
        year += 2000 if year < 80 else 1900
    month, lone_span = None, False
    if "month" in parts:
        month = MONTHS.get(parts["month"]) or int(parts["month"])
    elif "nth" in parts:
        nth = _ORDINALS[parts["nth"]]
        month, lone_span = nth * (3 if "quarter" in parts else 6), nth > 1
    elif "full" in parts:
        month = 12
    day = int(parts["day"]) if "day" in parts else None
    if (month is not None and not 1 <= month <= 12) or (day is not None and not 1 <= day <= 31):
        return None
    return Mention(found.start(), found.end(), year, month, day, lone_span)
