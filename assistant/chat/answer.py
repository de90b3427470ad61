"""What the chat gives back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from assistant.chat.tools import Finding
from assistant.chat.words import say, some_of
from rbbr_engine import Evidence, Language, Text, explain
from rbbr_engine.text import sentence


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
    """Lines, of which those in a list start with "- ", and those in a model's own words with "» "."""
    language: Language
    citations: tuple[Citation, ...] = ()
    notice: str | None = None
    """Why the model's answer was not used."""
    tokens: int = 0
    """What the model read and wrote for this answer."""
    choices: tuple[str, ...] = ()
    """Questions to go on with."""

    def __str__(self) -> str:
        return self.text


def answer_from(findings: Sequence[Finding], language: Language) -> Answer:
    """The tools' own answer. A finding that another repeats in full is left out."""
    kept: list[Finding] = []
    for finding in sorted(findings, key=lambda each: -len(each.lines)):
        if not any(set(finding.lines) <= set(other.lines) for other in kept):
            kept.append(finding)
    lines = (
        line.of(language) for finding in findings if any(finding is each for each in kept) for line in finding.lines
    )
    choices = dict.fromkeys(choice.of(language) for finding in findings for choice in finding.choices)
    return Answer("\n".join(lines), language, citations_of(findings, language), choices=tuple(choices))


def citations_of(findings: Sequence[Finding], language: Language) -> tuple[Citation, ...]:
    """One for each page, with everything that is cited on it."""
    pages: dict[tuple[str, int | None], list[tuple[Text, Evidence]]] = {}
    for finding in findings:
        for what, evidence in finding.sources:
            for piece in evidence:
                pages.setdefault((piece.file, piece.page), []).append((what, piece))
    citations = []
    for cited in pages.values():
        names, pieces = dict.fromkeys(what for what, _ in cited), tuple(dict.fromkeys(piece for _, piece in cited))
        label = say("citation", what=sentence(some_of(names)), place=explain.place(pieces))
        citations.append(Citation(label.of(language), pieces))
    return tuple(citations)
