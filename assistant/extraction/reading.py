"""What reading files gives back, and how it reports progress."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from pathlib import Path

from pydantic import Field

from assistant.extraction.printed_tables import PrintedTable
from assistant.extraction.spreadsheet.options import SheetOptions
from assistant.llm import ModelSettings
from rbbr_engine.figure import Evidence, Frozen
from rbbr_engine.statement import Ratio, Scope, Statement
from rbbr_engine.text import Catalog, Text

say = Catalog(Path(__file__).with_name("messages.yaml"))


class Stage(StrEnum):
    LOCATING = "locating"
    RECOGNISING = "recognising"
    READING = "reading"
    ASKING = "asking"
    CHECKING = "checking"


Progress = Callable[[Stage, int, int], None]
"""Called with the stage, the steps done in it and the steps it has."""


def no_progress(stage: Stage, done: int, total: int) -> None:
    """For callers that show none."""


class Reader(StrEnum):
    LAYOUT = "layout"
    LLM = "llm"
    BOTH = "both"


@dataclass(frozen=True)
class ReadOptions:
    password: str | None = field(default=None, repr=False)
    sheets: SheetOptions = field(default_factory=SheetOptions)
    model: ModelSettings | None = None
    reader: Reader = Reader.BOTH
    """Who reads a PDF report when there is a model. With none, the layout reader works alone."""


@dataclass(frozen=True, slots=True)
class PrintedRank:
    """A rank that a table states. No rating uses it: it is there to be audited."""

    bank: str
    period_end: date
    scope: Scope
    ratio: Ratio
    rank: int
    evidence: Evidence


class PageText(Frozen):
    file: str
    page: int
    text: str


class ModelUse(Frozen):
    """What reading one file asked of a language model."""

    file: str
    requests: int
    input_tokens: int
    output_tokens: int
    fault: Text | None = None
    """Why the model's reading was given up, and the layout reader's used."""


class Quality(StrEnum):
    """How far a file's figures count against another file's."""

    SUMMARY = "summary"
    """Slides and the like, with rounded amounts and no statement."""
    STATEMENTS = "statements"
    AUDITED = "audited"


class Reading(Frozen):
    statements: tuple[Statement, ...] = ()
    notices: tuple[Text, ...] = ()
    """What the user should know about files that were read: a page skipped, a unit corrected."""
    failures: tuple[Text, ...] = ()
    """For each file that could not be used, one sentence that names it."""
    pages: tuple[PageText, ...] = ()
    """The text of each PDF page, for searching."""
    printed_ranks: tuple[PrintedRank, ...] = ()
    model_uses: tuple[ModelUse, ...] = ()
    tables: tuple[PrintedTable, ...] = ()
    """Every table on the PDF pages that were read closely. ``read_tables`` builds those of other pages."""
    quality: Quality = Quality.STATEMENTS
    """Of one file's reading."""
    nameless: str | None = None
    """For one file's reading: the file, if it names no bank and its own name stands in."""
    unknown_headings: tuple[str, ...] = ()
    """For one spreadsheet's reading: those that the user could explain."""
    joined: dict[str, str] = Field(default_factory=dict)
    """For each name that stood in for a bank's, the bank whose figures that file matches."""
