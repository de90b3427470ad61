"""The exports' own messages, and text made fit for any file."""

from __future__ import annotations

import re
from datetime import date
from decimal import Decimal
from pathlib import Path

from assistant.language.hints import without_hints
from rbbr_engine import Language, Text
from rbbr_engine.text import Catalog

say = Catalog(Path(__file__).parent / "messages.yaml")

Words = Text | str
Field = Words | Decimal | int | date | None
NONE = "–"
"""Stands where there is no value."""

_FORMULA_STARTS = ("=", "+", "-", "@")
# XML cannot hold controls, lone surrogates or non-characters, and direction overrides reorder the figures beside them.
_UNFIT = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def plain(words: Words, language: Language) -> str:
    """One line of text that every format can hold."""
    return _UNFIT.sub(" ", without_hints(words.of(language)) if isinstance(words, Text) else words)


def looks_like_formula(text: str) -> bool:
    return text.lstrip().startswith(_FORMULA_STARTS)
