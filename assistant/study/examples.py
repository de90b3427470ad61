"""The published studies that ship as examples."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from assistant.examples import STUDIES_FOLDER
from assistant.study.wording import say
from rbbr_engine import RbbrError, Text
from rbbr_engine.citations import reference
from rbbr_engine.figure import Frozen
from rbbr_engine.text import read_data


class Example(Frozen):
    name: str
    """Also the name of its scheme."""
    about: Text
    data_from: str
    """The study whose figures it rates."""
    tables: tuple[str, ...]
    """The tables that answer to the paper's own."""

    @property
    def file(self) -> Path:
        return STUDIES_FOLDER / f"{self.data_from}.csv"

    @property
    def citations(self) -> list[Text]:
        return [reference(f"{study}.full") for study in dict.fromkeys((self.name, self.data_from))]


@cache
def examples() -> Mapping[str, Example]:
    entries = read_data(STUDIES_FOLDER / "studies.yaml").items()
    return {name: Example.model_validate({"name": name, "data_from": name, **entry}) for name, entry in entries}


def example_named(name: str) -> Example:
    if name not in examples():
        raise RbbrError(say("error.no_example", name=name, names=", ".join(examples())))
    return examples()[name]
