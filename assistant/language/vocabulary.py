"""Turns this package's YAML files into things to match text with."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from rbbr_engine.text import read_data

Synonyms = dict[str, str]
"""Each phrase, and its language: ``en``, ``id``, or ``any`` where it tells none."""


@cache
def load(name: str) -> Any:
    return read_data(Path(__file__).with_name(f"{name}.yaml"))


def plain(text: str) -> str:
    """Small letters and digits, in words."""
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold()))


def synonyms(lists: Mapping[str, str]) -> Synonyms:
    """From ``{en: "one, two", id: "satu"}``."""
    return {plain(phrase): language for language, phrases in lists.items() for phrase in phrases.split(",")}


def as_lines(phrases: Iterable[str]) -> str:
    """Plain phrases as patterns for ``any_of``, the longest first. A hyphen does as well as a space."""
    return "".join(f"{phrase.replace(' ', '[ -]?')}\n" for phrase in sorted(phrases, key=len, reverse=True))


def any_of(lines: str) -> re.Pattern[str]:
    """Matches any of the patterns, one to a line, as whole words."""
    return re.compile(rf"(?<![a-z])(?:{'|'.join(lines.splitlines())})(?![a-z])", re.IGNORECASE)


def any_named(entries: Mapping[Any, str]) -> re.Pattern[str]:
    """As ``any_of``, with ``entry_of`` telling which entry matched."""
    return any_of("\n".join(f"(?P<_{name}>{'|'.join(lines.splitlines())})" for name, lines in entries.items()))


def entry_of(found: re.Match[str]) -> str:
    return str(found.lastgroup)[1:]
