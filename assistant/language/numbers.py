"""Numbers as reports print them: 1.234.567 or 1,234,567, (1.251) for a negative, a dash for nil."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

_DASHES = r"\-–—−‐‑"
_NIL = re.compile(rf"(?:Rp\.? ?)?\(?[{_DASHES}]{{1,3}}\)?%?|nihil|nil", re.IGNORECASE)
_WRAPPED = re.compile(
    rf"(?:Rp\.?|IDR)? ?(?P<open>\()? ?(?P<sign>[+{_DASHES}])? ?(?:Rp\.?)? ?(?P<digits>[0-9](?:[0-9., ]{{0,28}}[0-9])?)"
    r"(?:,-)? ?(?P<percent>%)? ?(?(open)\)|(?(sign)|(?P<late_sign>-)?)) ?(?P<late_percent>%)?(?:\*+\)?)?"
)
RANGE = re.compile(r"(?P<lowest>\d{1,2}(?:[.,]\d{1,2})?) ?%? ?(?:[-–]|s[./]d\.?) ?<? ?\d{1,2}(?:[.,]\d{1,2})? ?%")
"""9 - 9,99%"""
_SHAPES = {
    ",": re.compile(r"(?:[1-9]\d{0,2}(?:\.\d{3})+|\d+)(?:,\d+)?"),
    ".": re.compile(r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d+)?"),
}


@dataclass(frozen=True, slots=True)
class Printed:
    """A printed number whose decimal mark may not be settled yet."""

    digits: str
    negative: bool = False
    percent: bool = False

    @property
    def marks(self) -> tuple[str, ...]:
        """The decimal marks under which the digits are well formed. 1.234 is so under both."""
        return tuple(mark for mark, shape in _SHAPES.items() if shape.fullmatch(self.digits))

    @property
    def has_decimals(self) -> bool:
        """Decimals beyond doubt, as in 1,25 or 1.234,567."""
        return len(self.marks) == 1 and self.marks[0] in self.digits

    def as_amount(self, decimal_mark: str | None = None) -> Decimal:
        """A lone separator before three digits groups thousands, unless it is the given decimal mark."""
        marks = self.marks
        if len(marks) == 1:
            return self._value(marks[0])
        return self._value(decimal_mark or ("," if "." in self.digits else "."))

    def as_ratio(self) -> Decimal:
        """A lone separator is the decimal mark, as ratios do not run into thousands."""
        marks = self.marks
        return self._value(marks[0] if len(marks) == 1 else "." if "." in self.digits else ",")

    def _value(self, mark: str) -> Decimal:
        value = Decimal(self.digits.replace("." if mark == "," else ",", "").replace(",", "."))
        return -value if self.negative and value else value


def is_nil(text: str) -> bool:
    return _NIL.fullmatch(text) is not None


@lru_cache(maxsize=4096)
def parse_printed(text: str) -> Printed | None:
    """``None`` unless the whole text is one well-formed number or a dash."""
    if is_nil(text):
        return Printed("0")
    found = _WRAPPED.fullmatch(text)
    if not found:
        return None
    printed = Printed(
        found["digits"].replace(" ", ""),
        negative=bool(found["open"] or found["late_sign"]) or found["sign"] not in (None, "+"),
        percent=bool(found["percent"] or found["late_percent"]),
    )
    # "2023-" is the start of a range.
    return printed if printed.marks and not (found["late_sign"] and printed.digits.isdigit()) else None


def decimal_mark(numbers: Iterable[Printed]) -> str | None:
    """The mark that these amounts use for decimals. ``None`` when none of them shows any."""
    settled = [number for number in numbers if not number.percent and len(number.marks) == 1]
    marks = Counter(number.marks[0] for number in settled)
    if len(marks) != 1 or not any(number.has_decimals for number in settled):
        return None
    return next(iter(marks))


def last_digit(value: Decimal) -> Decimal:
    """What one step in the last printed digit is worth."""
    return Decimal(1).scaleb(int(value.as_tuple().exponent))
