"""Whether a row can be what the model says it is. The words are in meaning.yaml."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from assistant.extraction.layout.labels import Term, read_ratio
from assistant.extraction.layout.sheets import is_under_allowance, label_of, term_of
from assistant.extraction.tables.model import Row
from assistant.extraction.tables.words import any_of
from rbbr_engine.statement import Item, Name, Ratio
from rbbr_engine.text import read_data

_DATA = read_data(Path(__file__).with_name("meaning.yaml"))
_NAMES: dict[str, Name] = {name.value: name for name in (*Item, *Ratio)}
# These say nothing by themselves, so the row above them has to.
_UNTELLING = {Term.PART, Term.TOTAL, Term.NET}

GOVERNANCE = {part: any_of(lines) for part, lines in _DATA["governance"].items()}


@dataclass(frozen=True)
class _Meaning:
    known: frozenset[Term]
    cues: tuple[re.Pattern[str], ...]
    never: re.Pattern[str]


WANTED: dict[Name, _Meaning] = {
    _NAMES[name]: _Meaning(
        frozenset(Term[term.upper()] for term in entry.get("known", "").split()),
        tuple(any_of(line) for line in entry.get("cue", "").splitlines()),
        any_of(_DATA["never"] + entry.get("never", "")),
    )
    for name, entry in _DATA["figures"].items()
}


def name_called(word: str) -> Name:
    return _NAMES[word]


def is_something_else(row: Row, name: Name) -> bool:
    """The layout reader's vocabulary knows this row, and knows that it is no part of the figure."""
    term, ratio = term_of(row), read_ratio(row.label)
    if isinstance(name, Ratio):
        return ratio[0] != name if ratio else term is not None and term not in _UNTELLING
    if term is None:
        return ratio is not None
    is_net_loans = name == Item.TOTAL_LOANS and label_of(row).net
    return term not in WANTED[name].known or is_net_loans or (is_under_allowance(row) and name != Item.NPL_ALLOWANCE)


def is_known_as(row: Row, name: Name) -> bool:
    """The vocabulary takes this row for the figure, or for a part of it."""
    if isinstance(name, Ratio):
        return read_ratio(row.label) == (name, True)
    return term_of(row) in WANTED[name].known - _UNTELLING


def is_worded_as(row: Row, name: Name) -> bool:
    """The vocabulary does not know this label, but it has the figure's words and none that make it another."""
    meaning, label = WANTED[name], label_of(row)
    if label.term or read_ratio(row.label) or not meaning.cues or (name == Item.TOTAL_LOANS and label.net):
        return False
    return all(cue.search(label.text) for cue in meaning.cues) and not meaning.never.search(label.text)
