"""A cell as a number, before its scale is known."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Context, Decimal
from functools import lru_cache
from typing import NamedTuple

from assistant.documents.sheets import Percent, Value, text_of
from assistant.extraction.spreadsheet.headings import RANKS, WORDS
from assistant.language.numbers import parse_printed
from assistant.language.units import LETTERS, UNIT_WORDS
from assistant.language.vocabulary import plain

_LONGEST = 60
_EXACT = Context(prec=15)
"""The digits of a floating-point number that can be trusted."""
_MOST_DECIMALS_OF_MONEY = 2
_SIMPLE = re.compile(r"-?\d{1,24}(?:\.(?:\d{1,2}|\d{4,24}))?", re.ASCII)
_SCIENTIFIC = re.compile(r"[+-]?\d(?:[.,]\d{1,20})?e[+-]?[012]?\d", re.IGNORECASE | re.ASCII)
_SPACE_THAT_DOES_NOT_GROUP = re.compile(r"[\d.,] (?!\d{3}(?!\d))[\d.,]")
_SUFFIX = re.compile(r"(?<=[\d)]) ?([a-z]+)\.?(\)?)$", re.IGNORECASE)
_RANK = re.compile(r"(?:(?:pk|peringkat|rank) ?)?([1-5])(?: 0+)?(?: (\D+))?")


class Number(NamedTuple):
    value: Decimal
    """With a lone separator read as the decimal mark."""
    percent: bool = False
    mark: str | None = None
    """The decimal mark that the text implies."""
    grouped: Decimal | None = None
    """For text such as 1.234, its value if the separator groups thousands."""
    suffix: str = ""
    """The unit in the cell itself, as in 12,900 B."""


def is_missing(text: str) -> bool:
    """Blank, a dash, "n/a" or one of Excel's errors."""
    return not text[-1:].isdigit() and text != "%" and ((words := plain(text)) in WORDS["missing"] or not words)


# Ratios repeat, and a large table is much smaller when its equal cells share one number.
@lru_cache(maxsize=2**16, typed=True)
def number_of(value: Value) -> Number | None:
    if isinstance(value, float):
        if not math.isfinite(value) or abs(value) >= 1e21:
            return None
        return Number(Decimal(text_of(value).rstrip("%")), isinstance(value, Percent))
    if not isinstance(value, str) or len(value) > _LONGEST:
        return None
    number = Number(Decimal(value), mark="." if "." in value else None) if _SIMPLE.fullmatch(value) else _written(value)
    return number and _without_noise(number)


def _without_noise(number: Number) -> Number:
    """A program writes 0.05 as 0.049999999999999996, which is on the other side of a band's edge."""
    _, digits, exponent = number.value.as_tuple()
    if len(digits) <= _EXACT.prec or int(exponent) >= -_MOST_DECIMALS_OF_MONEY:
        return number
    return number._replace(value=Decimal(f"{_EXACT.normalize(number.value):f}"))


def _written(value: str) -> Number | None:
    # Superscripts are footnote marks, which NFKC would turn into digits.
    letters = (letter for letter in value if unicodedata.category(letter) not in ("Cf", "No"))
    text = " ".join(unicodedata.normalize("NFKC", "".join(letters)).split())
    if (found := _SUFFIX.search(text)) and (suffix := found[1].casefold()) in (*LETTERS, "m", *UNIT_WORDS):
        number = _written(text[: found.start()] + found[2])
        return number._replace(suffix=suffix) if number and not number.percent and not number.suffix else None
    text = re.sub(r"(?<=\d)['’](?=\d{3})", " ", re.sub(r"^([+-]?)(?=[.,]\d)", r"\g<1>0", text))
    text = re.sub(r"^([-(])IDR ?", r"\1", text)
    text = re.sub(r"^(\d+)-$", r"-\1", text.removesuffix(",-"))
    if _SCIENTIFIC.fullmatch(text):
        return Number(Decimal(text.replace(",", ".")))
    printed = None if _SPACE_THAT_DOES_NOT_GROUP.search(text) else parse_printed(text)
    if printed is None:
        return None
    separators = [mark for mark in ".," if mark in printed.digits]
    if len(printed.marks) == 1 or not separators:
        return Number(printed.as_ratio(), printed.percent, printed.marks[0] if separators else None)
    return Number(printed.as_ratio(), printed.percent, separators[0], printed.as_amount())


def marks_of(numbers: Iterable[Number]) -> set[str]:
    """The decimal marks that these numbers prove."""
    return {number.mark for number in numbers if number.mark and number.grouped is None}


@lru_cache(maxsize=256)
def rank_of(value: Value) -> int | None:
    """2, "PK-2", "2 (Sehat)" or "Sehat"."""
    text = text_of(value)
    found = _RANK.fullmatch(plain(text)) if not text.startswith("-") and "%" not in text else None
    return int(found[1]) if found and (not found[2] or found[2] in RANKS) else RANKS.get(plain(text))
