"""Whether a row can be what the model says it is. The words are in language/figures.yaml."""

from __future__ import annotations

from pathlib import Path

from assistant.extraction.layout.exhibits import is_under_allowance, label_of, term_of
from assistant.extraction.tables.model import Row
from assistant.language.definitions import DEFINITIONS
from assistant.language.figures import is_near_match, read_ratio, terms_of
from assistant.language.labels import Term
from assistant.language.vocabulary import any_of
from rbbr_engine.statement import NAMES, Item, Name, Ratio
from rbbr_engine.text import read_data

_DATA = read_data(Path(__file__).with_name("meaning.yaml"))
# These say nothing by themselves, so the row above them has to.
_UNTELLING = {Term.PART, Term.TOTAL, Term.NET}

GOVERNANCE = {part: any_of(lines) for part, lines in _DATA["governance"].items()}


# The two sides of BOPO are worked out from other rows, and the governance score is asked for by itself.
WANTED = [
    name
    for name, definition in DEFINITIONS.items()
    if (definition.rows or definition.cue) and name not in (Item.OPERATING_INCOME, Item.OPERATING_EXPENSES)
]


def name_called(word: str) -> Name:
    return NAMES[word]


def is_something_else(row: Row, name: Name) -> bool:
    """The layout reader's vocabulary knows this row, and knows that it is no part of the figure."""
    term, ratio = term_of(row), read_ratio(row.label)
    if isinstance(name, Ratio):
        return ratio[0] != name if ratio else term is not None and term not in _UNTELLING
    if term is None:
        return ratio is not None
    is_net_loans = name == Item.TOTAL_LOANS and label_of(row).net
    return term not in terms_of(name) or is_net_loans or (is_under_allowance(row) and name != Item.NPL_ALLOWANCE)


def is_known_as(row: Row, name: Name) -> bool:
    """The vocabulary takes this row for the figure, or for a part of it."""
    if isinstance(name, Ratio):
        return read_ratio(row.label) == (name, True)
    return term_of(row) in terms_of(name) - _UNTELLING


def is_worded_as(row: Row, name: Name) -> bool:
    """The vocabulary does not know this label, but it has the figure's words and none that make it another."""
    return not read_ratio(row.label) and is_near_match(label_of(row), name)
