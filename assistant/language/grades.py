"""The five grades of a loan's quality."""

from __future__ import annotations

from enum import StrEnum

from assistant.language.vocabulary import any_named, entry_of, load

_GRADES = any_named(load("headings")["grades"])


class Grade(StrEnum):
    CURRENT = "current"
    SPECIAL_MENTION = "special_mention"
    SUBSTANDARD = "substandard"
    DOUBTFUL = "doubtful"
    LOSS = "loss"
    TOTAL = "total"


def grade_in(text: str) -> Grade | None:
    """``None`` also where the text names two grades."""
    grades = {entry_of(found) for found in _GRADES.finditer(text)}
    if grades == {"substandard", "current"}:
        return Grade.SUBSTANDARD
    return Grade(grades.pop()) if len(grades) == 1 else None


def only_grades(text: str) -> bool:
    return not _GRADES.sub("", text).strip()
