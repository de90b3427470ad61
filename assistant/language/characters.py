"""Characters as a person reads them: one hyphen for every dash, one space for every blank, ligatures as letters."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache

from assistant.language.vocabulary import load

UNKNOWN = "\ufffd"
"""A glyph whose font does not say what it draws."""

_DASHES = "\xad\u02d7\u2043\u2212\u23af\u2500\u2501\u2796"
# Ligatures, full-width forms and small forms.
_VARIANTS = re.compile("[\ufb00-\ufb06\ufe50-\ufe6b\uff01-\uff5e]")
_LIGATURES = ("fi", "ti", "fl", "ff", "tt", "ft", "ffi", "ffl", "st", "Th")
# Office writes the ligatures of its own fonts as these rare letters.
_MISNAMED = {"\u019f": "ti", "\u01a9": "tt", "\u019e": "tf", "\u014c": "ft"}
_UNUSUAL = re.compile(r"[^ -~\r\n]")
_UNKNOWN_IN_A_WORD = re.compile(rf"(?<=[A-Za-z]){UNKNOWN}")
_WITH_UNKNOWN = re.compile(rf"[A-Za-z]*{UNKNOWN}[A-Za-z{UNKNOWN}]*")


@lru_cache(maxsize=4096)
def as_seen(character: str) -> str:
    """Nothing for one that takes no room, and ``UNKNOWN`` for a control or a private character."""
    category = unicodedata.category(character)
    if category == "Pd" or character in _DASHES:
        return "-"
    if category[0] == "Z" or character == "\t":
        return " "
    if category == "Cf":
        return ""
    if category[0] == "C":
        return UNKNOWN
    return (
        unicodedata.normalize("NFKC", character) if _VARIANTS.match(character) else _MISNAMED.get(character, character)
    )


def readable(text: str) -> str:
    """A page's plain text, to search."""
    text = with_ligatures(_UNUSUAL.sub(lambda found: as_seen(found[0]), text.replace("-\xad\u2010", "-")))
    # PDFium marks a hyphen that ends a line with a control character.
    return _UNKNOWN_IN_A_WORD.sub("-", text) if UNKNOWN in text else text


def with_ligatures(text: str) -> str:
    """An unknown glyph in a word is the ligature that makes it a word of a bank's report."""
    return _WITH_UNKNOWN.sub(lambda found: _mended(found[0]), text) if UNKNOWN in text else text


@lru_cache(maxsize=1024)
def _mended(word: str) -> str:
    guesses = (word.replace(UNKNOWN, letters) for letters in _LIGATURES if word.strip(UNKNOWN))
    return next((guess for guess in guesses if guess.lower().removesuffix("s") in _known_words()), word)


@cache
def _known_words() -> frozenset[str]:
    written = " ".join(str(load(name)) for name in ("labels", "figures", "headings", "scopes", "titles"))
    return frozenset(word.removesuffix("s") for word in re.findall(r"[a-z]{3,}", written.replace("\\n", " ")))
