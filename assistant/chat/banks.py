"""The names by which people call a bank: in full, in part, by its initials or by its ticker."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise

from assistant.chat.words import DATA
from assistant.language.banks import bank_key, type_by_name
from rbbr_engine import BankType, Statement
from rbbr_engine.text import read_data

Phrase = tuple[str, ...]
_SYLLABLES = ((2, 3), (3, 2), (3, 3))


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
    """What may be this bank: its initials, each run of its words that has something of its own, or a blend of two."""
    core, common = _core(bank), _data()["common"]
    if core[1:]:
        yield ("b" + "".join(word[0] for word in core),)
    for start in range(len(core)):
        for stop in range(start + 1, len(core) + 1):
            if any(word not in common for word in core[start:stop]):
                yield from (core[start:stop], ("bank", *core[start:stop]))
    for place, (first, second) in enumerate(pairwise(core)):
        if first not in common and second not in common and (first + second).isalpha():
            # Indonesian shortens a place by its first syllables: Jatim, Sumut, Kalbar.
            for blend in (first[:head] + second[:tail] for head, tail in _SYLLABLES):
                yield from ((blend,), ("bank", blend), (*core[:place], blend))


def type_called(name: str) -> str | None:
    """The type of bank that these words mean: bprs, bpr, bpd or syariah."""
    types = ([phrase(word) for word in line.split(",")] for line in _data()["types"])
    return next((words[0][0] for words in types if _core(name) in words), None)


def is_of_type(statement: Statement, called: str) -> bool:
    """A BPRS is both rural and sharia, and only its name tells a regional bank."""
    key, types = bank_key(statement.bank), (statement.bank_type, type_by_name(statement.bank))
    is_rural = BankType.RURAL in types
    is_sharia = BankType.SHARIA in (*types, statement.wording) or "bprs" in key
    return {"bprs": is_rural and is_sharia, "bpr": is_rural, "bpd": "bpd" in key, "syariah": is_sharia}[called]


def banks_called(name: str, banks: Iterable[str]) -> list[str]:
    """The banks that a name can mean. A full name leaves no doubt, even where it is part of another."""
    names, wanted = list(banks), {phrase(name), _core(name)}
    if name in names:
        return [name]
    exact = [bank for bank in names if not wanted.isdisjoint(full_names(bank))]
    if exact or _core(name) in well_known():
        return exact
    return [bank for bank in names if not wanted.isdisjoint(short_names(bank))]
