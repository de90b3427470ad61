"""What the tools found, line by line under ids. A model points at a fact, and code writes it out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from assistant.chat.tools import Finding
from rbbr_engine import Language


@dataclass(frozen=True, eq=False)
class Fact:
    text: str
    finding: Finding
    title: str = ""
    """The bank, period and scope."""
    needs: tuple[Fact, ...] = ()
    """Those without which it could be misread: the line that it is listed under, or what it was calculated from."""


@dataclass
class Facts:
    language: Language
    by_id: dict[str, Fact] = field(default_factory=dict)

    def add(self, fact: Fact) -> str:
        """As the model is shown it."""
        name = f"F{len(self.by_id) + 1}"
        self.by_id[name] = fact
        return f"[{name}] {fact.text}"

    def of(self, finding: Finding) -> Iterator[Fact]:
        title = finding.title.of(self.language).strip("():") if finding.title else ""
        head: Fact | None = None
        for text in (line.of(self.language) for line in finding.lines if line != finding.title):
            is_listed = text.startswith("- ")
            fact = Fact(text, finding, title, (head,) if head and is_listed else ())
            head = head if is_listed else fact
            yield fact
