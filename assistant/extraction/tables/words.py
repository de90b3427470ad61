"""Recognises scope, unit and loan grade in headings and captions, by the words in words.yaml."""

from __future__ import annotations

import re
from collections.abc import Mapping
from enum import Enum
from pathlib import Path

from rbbr_engine.statement import Scope
from rbbr_engine.text import read_data

_DATA = read_data(Path(__file__).with_name("words.yaml"))


class Grade(Enum):
    CURRENT = "current"
    SPECIAL_MENTION = "special_mention"
    SUBSTANDARD = "substandard"
    DOUBTFUL = "doubtful"
    LOSS = "loss"
    TOTAL = "total"


def any_of(lines: str) -> re.Pattern[str]:
    """Matches any of the patterns, one to a line, as whole words."""
    return re.compile(rf"(?<![a-z])(?:{'|'.join(lines.splitlines())})(?![a-z])", re.IGNORECASE)


def any_named(entries: Mapping[object, str]) -> re.Pattern[str]:
    """As ``any_of``, with ``name_of`` telling which entry matched."""
    return any_of("\n".join(f"(?P<_{name}>{'|'.join(lines.splitlines())})" for name, lines in entries.items()))


def name_of(found: re.Match[str]) -> str:
    return str(found.lastgroup)[1:]


BANK_ONLY = any_of(_DATA["bank_only"])
CONSOLIDATED = any_of(_DATA["consolidated"])
PLAIN_HEADING = any_of(_DATA["plain_heading"])
AMOUNT_HEADING = any_of(_DATA["amount_heading"])
OTHER_HEADING = any_of(_DATA["other_heading"])
PREVIOUS_PERIOD = any_of(_DATA["previous_period"])
CURRENT_PERIOD = any_of(_DATA["current_period"])
ONE_QUARTER = any_of(_DATA["one_quarter"])
LINE_ENDERS = any_of(_DATA["line_enders"])
LINE_STARTERS = any_of(_DATA["line_starters"])
ROW_STARTERS = any_of(_DATA["row_starters"])

_SCOPE_HEADINGS = {
    Scope.BANK: any_of(_DATA["bank_only"] + _DATA["bank_heading"]),
    Scope.CONSOLIDATED: any_of(_DATA["consolidated"] + _DATA["consolidated_heading"]),
}
_GRADES = any_named(_DATA["grades"])
_UNITS = any_named(_DATA["units"])
_WHOLE_RUPIAH = any_of(_DATA["whole_rupiah"])
_RUPIAH = any_of(_DATA["rupiah"])
_FOREIGN = any_of(_DATA["foreign_currency"])
_STATED = any_of(_DATA["caption_openers"])
_PER_SHARE = any_of(_DATA["per_share"])
_AMOUNT_IN_PROSE = re.compile(r"[1-9][\d.,]* ?$")
_GLUED_CURRENCY = re.compile(r"\b(rp|idr)(?=juta|mil|tri|ribu|bn|tn|mn|['’]000)", re.IGNORECASE)

NOT_RUPIAH = 0
"""The unit of a table in another currency."""


def scope_in(text: str) -> Scope | None:
    """The scope that a title or a sentence states. Bank-only wins, as it is the exception a group's report makes."""
    if BANK_ONLY.search(text):
        return Scope.BANK
    return Scope.CONSOLIDATED if CONSOLIDATED.search(text) else None


def scope_heading(text: str) -> Scope | None:
    """The scope, where a column's heading names it and says nothing else."""
    for scope, pattern in _SCOPE_HEADINGS.items():
        if pattern.search(text) and is_plain(re.sub(r"(?i)\b(only|saja)\b", "", pattern.sub("", text))):
            return scope
    return None


def is_plain(text: str) -> bool:
    """Nothing but words such as "audited" and "in millions"."""
    return not re.search(r"[a-z%∆Δ]{2}|[%∆Δ]", PLAIN_HEADING.sub("", text), re.IGNORECASE)


def grade_in(text: str) -> Grade | None:
    """``None`` also where the text names two grades."""
    grades = {name_of(found) for found in _GRADES.finditer(text)}
    if grades == {"substandard", "current"}:
        return Grade.SUBSTANDARD
    return Grade(grades.pop()) if len(grades) == 1 else None


def only_grades(text: str) -> bool:
    return not _GRADES.sub("", text).strip()


def unit_in(text: str) -> int | None:
    """How many rupiah a printed 1 stands for, where the text is a caption such as "(dalam jutaan Rupiah)"."""
    text = _GLUED_CURRENCY.sub(r"\1 ", text)
    for found in _UNITS.finditer(text):
        before, around = text[: found.start()], text[max(0, found.start() - 14) : found.end() + 16]
        if _AMOUNT_IN_PROSE.search(before):
            continue
        if _FOREIGN.search(around):
            return NOT_RUPIAH
        if _RUPIAH.search(around) or before.endswith("("):
            return int(name_of(found))
    # Prose says "in rupiah" of the currency, and a row says it of earnings per share.
    is_caption = len(text.split()) <= 5 or "(" in text or _STATED.match(text)
    return 1 if is_caption and _WHOLE_RUPIAH.search(text) and not _PER_SHARE.search(text) else None
