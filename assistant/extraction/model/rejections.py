"""Why something the model said was not used."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from assistant.extraction.layout.exhibits import Exhibit
from assistant.language.numbers import parse_printed
from rbbr_engine.figure import Check
from rbbr_engine.names import name_of, term
from rbbr_engine.statement import Name
from rbbr_engine.text import Catalog, Text

say = Catalog(Path(__file__).with_name("messages.yaml"))


class Reason(StrEnum):
    NOT_ON_PAGE = "not_on_page"
    WRONG_TABLE = "wrong_table"
    WRONG_ROW = "wrong_row"
    WRONG_COLUMN = "wrong_column"
    SOMETHING_ELSE = "something_else"
    UNUSABLE = "unusable"
    CONTRADICTED = "contradicted"
    UNPROVED = "unproved"
    FAILS_CHECK = "fails_check"
    HIDDEN = "hidden"
    NOT_THE_SCORE = "not_the_score"


@dataclass(frozen=True)
class Rejection:
    name: Name
    page: int
    printed: str
    reason: Reason
    check: Check | None = None
    exhibit: Exhibit | None = None
    """The table in which it was found, if it was."""

    @property
    def text(self) -> Text:
        # A document can tell a model what to write, so nothing of the model's but a number is ever shown.
        shown = self.printed if parse_printed(self.printed) else "?"
        reason = say(f"reason.{self.reason}", check=term("check", self.check.name) if self.check else "")
        return say("rejection", name=name_of(self.name), printed=shown, page=self.page, reason=reason)
