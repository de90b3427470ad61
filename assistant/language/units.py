"""Units of amounts: "(dalam jutaan Rupiah)", "Rp'000", "IDR bn"."""

from __future__ import annotations

import re
from enum import StrEnum
from functools import lru_cache

from assistant.language.vocabulary import Synonyms, any_of, as_lines, load, plain, synonyms


class Unit(StrEnum):
    RUPIAH = "rupiah"
    THOUSAND = "thousand"
    MILLION = "million"
    BILLION = "billion"
    TRILLION = "trillion"

    @property
    def power(self) -> int:
        return 3 * list(Unit).index(self)


_DATA = load("units")

SYNONYMS: dict[Unit, Synonyms] = {Unit(name): synonyms(lists) for name, lists in _DATA["units"].items()}
LETTERS = {letter: Unit(name) for letter, name in _DATA["letters"].items()}
CURRENCY: list[str] = _DATA["rupiah"]
UNIT_WORDS = {
    **dict.fromkeys((*CURRENCY, *_DATA["whole"]), Unit.RUPIAH),
    **{word + ending: unit for unit, words in SYNONYMS.items() for word in words for ending in ("", "s", "an")},
    "000": Unit.THOUSAND,
}
FOREIGN_CURRENCY = any_of(_DATA["foreign_currency"])
NOT_RUPIAH = 0
"""The multiplier of a table in another currency."""

_SCALE = any_of(
    as_lines(word for word, unit in UNIT_WORDS.items() if unit != Unit.RUPIAH and word.isalpha())
    + r"(?:['’]|(?<=rp )|(?<=rp\. )|(?<=idr )|(?<=\())000(?:[.,'’]000)*(?![.,'’]?\d)"
)
_INTRODUCED = any_of(as_lines((*CURRENCY, "dalam", "dlm", "in")))
_IN_RUPIAH = any_of(_DATA["in_rupiah"])
_STATED = any_of(_DATA["caption_openers"])
_PER_SHARE = any_of(_DATA["per_share"])
_AMOUNT_IN_PROSE = re.compile(r"[1-9][\d.,]* ?$")
_GLUED = re.compile(rf"\b(rp|idr)(?={'|'.join(word for word in UNIT_WORDS if word not in CURRENCY)}|['’]000)", re.I)
_LETTER = re.compile(rf"\b(rp|idr)\.? ?([{''.join(LETTERS)}])\b", re.IGNORECASE)


def spelt_out(text: str) -> str:
    """ "Rp T" as "Rp trillion", and "Rpjuta" or "Rp000" as two words."""
    return _LETTER.sub(lambda found: f"{found[1]} {LETTERS[found[2].lower()]}", _GLUED.sub(r"\1 ", text))


def unit_named(text: str) -> Unit | None:
    """For a heading or a field, where any word for a unit states it. ``None`` where it names two."""
    words = plain(spelt_out(text)).split()
    found = {UNIT_WORDS[word] for word in words if word in UNIT_WORDS}
    if words.count("000") > 1:
        return list(Unit)[min(words.count("000"), len(Unit) - 1)]
    scales = found - {Unit.RUPIAH} or found
    return scales.pop() if len(scales) == 1 else None


@lru_cache(maxsize=4096)
def multiplier_in(text: str) -> int | None:
    """How many rupiah a printed 1 stands for, where a line of a report is a caption and not a sentence."""
    text = spelt_out(text)
    for found in _SCALE.finditer(text):
        before, around = text[: found.start()], text[max(0, found.start() - 14) : found.end() + 16]
        if _AMOUNT_IN_PROSE.search(before):
            continue
        if FOREIGN_CURRENCY.search(around):
            return NOT_RUPIAH
        if (_INTRODUCED.search(around) or before.rstrip().endswith("(")) and (unit := unit_named(found[0])):
            return int(10**unit.power)
    # Prose says "in rupiah" of the currency, and a row says it of earnings per share.
    is_caption = len(text.split()) <= 5 or "(" in text or _STATED.match(text)
    return 1 if is_caption and _IN_RUPIAH.search(text) and not _PER_SHARE.search(text) else None
