"""The names by which people call a bank: in full, in part, by its initials or by its ticker."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache

from assistant.chat.words import DATA
from rbbr_engine.text import read_data

Phrase = tuple[str, ...]


def phrase(text: str) -> Phrase:
    return tuple(re.findall(r"\d+(?:[.,]\d+)*|[^\W\d_]+|%", text.casefold()))


@cache
def _data() -> dict[str, list[str]]:
    data: dict[str, list[str]] = read_data(DATA / "banks.yaml")
    return data


@cache
def _groups() -> list[list[Phrase]]:
    return [[phrase(name) for name in group.split(",")] for group in _data()["known"]]


def well_known() -> set[Phrase]:
    """Names that mean a bank even when its report is not open."""
    return {name for group in _groups() for name in group}


def qualifiers() -> list[str]:
    """Words that make a bank's name another bank's."""
    return _data()["qualifiers"]


def _core(name: str) -> Phrase:
    return tuple(word for word in phrase(name) if word not in _data()["legal_form"])


def full_names(bank: str) -> Iterator[Phrase]:
    """What can only be this bank, unless it is also an everyday word."""
    core = _core(bank)
    yield from (phrase(bank), core, ("bank", *core))
    for name in (name for group in _groups() if core in group for name in group):
        yield from (name, ("bank", *name))


def short_names(bank: str) -> Iterator[Phrase]:
    """What may be this bank: its initials, and each run of its words that has something of its own."""
    core, common = _core(bank), _data()["common"]
    if core[1:]:
        yield ("b" + "".join(word[0] for word in core),)
    for start in range(len(core)):
        for stop in range(start + 1, len(core) + 1):
            if any(word not in common for word in core[start:stop]):
                yield from (core[start:stop], ("bank", *core[start:stop]))


def banks_called(name: str, banks: Iterable[str]) -> list[str]:
    """The banks that a name can mean. A full name leaves no doubt, even where it is part of another."""
    names, wanted = list(banks), {phrase(name), _core(name)}
    if name in names:
        return [name]
    exact = [bank for bank in names if not wanted.isdisjoint(full_names(bank))]
    if exact or _core(name) in well_known():
        return exact
    return [bank for bank in names if not wanted.isdisjoint(short_names(bank))]
