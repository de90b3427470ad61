"""Why something the model said was not used."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from rbbr_engine.names import name_of
from rbbr_engine.statement import Name
from rbbr_engine.text import Catalog, Text

say = Catalog(Path(__file__).with_name("messages.yaml"))


class Reason(StrEnum):
    NOT_ON_PAGE = "not_on_page"
    WRONG_COLUMN = "wrong_column"
    NO_DATE = "no_date"
    NO_SCOPE = "no_scope"
    NO_UNIT = "no_unit"
    LATER = "later"
    UNUSABLE = "unusable"
    TAKEN = "taken"
    CONTRADICTED = "contradicted"


@dataclass(frozen=True)
class Rejection:
    """A document can tell a model what to write, so none of the model's own words is kept."""

    name: Name
    page: int | None
    reason: Reason

    @property
    def text(self) -> Text:
        named = say("figure", name=name_of(self.name), page=self.page) if self.page else name_of(self.name)
        return say("rejection", figure=named, reason=say(f"reason.{self.reason}"))
