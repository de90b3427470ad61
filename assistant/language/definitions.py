"""What figures.yaml says of each figure."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cached_property

from assistant.language.vocabulary import Synonyms, any_of, load, synonyms
from rbbr_engine.statement import NAMES, Name

DATA = load("figures")


@dataclass(frozen=True)
class Definition:
    """The fields are explained at the top of figures.yaml."""

    names: dict[str, str]
    sharia_names: dict[str, str] = field(default_factory=dict)
    means: str = ""
    may_be_nil: bool = False
    rows: str = ""
    parts: str = ""
    columns: dict[str, list[str]] = field(default_factory=dict)
    stands_in: str = ""
    pattern: str = ""
    words: str = ""
    labelled: str = ""
    not_with: str = ""
    second_best: str = ""
    cue: str = ""
    never: str = ""
    range: tuple[int, int] = (0, 0)
    share_of_assets: tuple[float, float] = (0, 1.3)

    @cached_property
    def synonyms(self) -> Synonyms:
        return synonyms(self.names) | synonyms(self.sharia_names)

    @cached_property
    def cues(self) -> tuple[re.Pattern[str], ...]:
        return tuple(map(any_of, self.cue.splitlines()))

    @cached_property
    def vetoes(self) -> re.Pattern[str]:
        return any_of(DATA["never"] + self.never)


DEFINITIONS: dict[Name, Definition] = {NAMES[name]: Definition(**entry) for name, entry in DATA["figures"].items()}
