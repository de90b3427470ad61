"""What the chat gives back."""

from __future__ import annotations

from dataclasses import dataclass

from rbbr_engine import Evidence, Language


@dataclass(frozen=True, slots=True)
class Citation:
    """One place that an answer rests on."""

    label: str
    """What stands there and where, in the answer's language: "NPL: report.pdf p. 2"."""
    evidence: tuple[Evidence, ...]
    """All of one file and page. A quoted passage has no box, and a spreadsheet's cell has no page."""


@dataclass(frozen=True, slots=True)
class Answer:
    """An answer as far as it has come. Every string is plain text, which a page must escape."""

    text: str
    """Lines, of which those in a list start with "- "."""
    language: Language
    citations: tuple[Citation, ...] = ()
    notice: str | None = None
    """Why the model's answer was not used."""
    tokens: int = 0
    """What the model read and wrote for this answer."""
