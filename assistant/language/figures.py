"""Which figure a heading, a row's label or a phrase names."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from assistant.language.definitions import DATA, DEFINITIONS
from assistant.language.labels import LONGEST_LABEL, Label, Term, is_english, mended_words, nearest, read_label, respelt
from assistant.language.vocabulary import any_of, plain, synonyms
from rbbr_engine.statement import Indicator, Item, Name, Ratio

RATIO_HEADING = any_of(DATA["ratio_heading"])
CAR_AMONG_CAPITAL = re.compile(DATA["car_among_capital"])

_LONGEST_TRANSLATION = 9
_CAR_FLOOR = re.compile(DATA["car_floor"])
_PATTERNS = {
    name: any_of(each.pattern) for name, each in DEFINITIONS.items() if isinstance(name, Ratio) and each.pattern
}
_LABELLED = {
    name: any_of(re.sub(r"<(\w+)>", lambda part: DATA["label_parts"][part[1]], each.labelled))
    for name, each in DEFINITIONS.items()
    if isinstance(name, Indicator) and each.labelled
}
_WORDS = {name: sorted(f"{DEFINITIONS[name].words} {DATA['ratio_words']}".split()) for name in _PATTERNS}
_BY_TERM = {Term[term.upper()]: name for name, each in DEFINITIONS.items() for term in each.rows.split()}


class Named(NamedTuple):
    name: Name
    part: str | None = None
    """Which addend of the line item it is."""
    sharia: bool = False
    """Only a sharia bank calls it so."""


SYNONYMS = {
    **{plain(name): Named(name) for name in DEFINITIONS},
    **{words: Named(name) for name, each in DEFINITIONS.items() for words in synonyms(each.names)},
    **{words: Named(name, sharia=True) for name, each in DEFINITIONS.items() for words in synonyms(each.sharia_names)},
}
COLUMNS = {
    words: Named(name, part)
    for name, each in DEFINITIONS.items()
    for part, others in each.columns.items()
    for words in (part, *others)
}
_RESPELT_RATIOS = {respelt(words): named.name for words, named in SYNONYMS.items() if isinstance(named.name, Ratio)}


@lru_cache(maxsize=8192)
def figure_named(text: str) -> Named | None:
    """By a synonym, or else as a report would label its row. Loans after their allowance are not total loans."""
    if found := SYNONYMS.get(plain(text)):
        return found
    label, ratio = read_label(text), read_ratio(text)
    if ratio and not label.term:
        return Named(ratio[0], sharia=not {"npf", "fdr", "ni"}.isdisjoint(label.text.split()))
    if not label.term and (indicator := read_indicator(text)):
        return Named(indicator)
    name = _BY_TERM.get(label.term) if label.term else None
    return Named(name) if name and not (name == Item.TOTAL_LOANS and label.net) else None


@lru_cache(maxsize=8192)
def read_ratio(printed: str) -> tuple[Ratio, bool] | None:
    """The ratio that a label names, and whether it is in the regulator's definition as far as the label tells."""
    text = respelt(printed)
    return _ratio(text) or (_ratio(mended) if (mended := mended_words(text)) != text else None)


def _ratio(text: str) -> tuple[Ratio, bool] | None:
    for ratio, pattern in _PATTERNS.items():
        if not pattern.search(text) or _CAR_FLOOR.search(text):
            continue
        if all(len(word) == 1 or nearest(word, _WORDS[ratio]) in _WORDS[ratio] for word in text.split()):
            if ratio == Ratio.NPL and "net" in text.split():
                return None if "gross" in text.split() else (Ratio.NPL_NET, True)
            second_best = DEFINITIONS[ratio].second_best
            return ratio, not (second_best and any_of(second_best).search(text))
    named = _RESPELT_RATIOS.get(text)
    # A row called "Governance" may hold anything, so the score has a reader of its own.
    return (named, True) if isinstance(named, Ratio) and named != Ratio.GCG else None


def ratios_named_in(text: str) -> list[Ratio]:
    words = respelt(text[-LONGEST_LABEL:])
    return [ratio for ratio, pattern in _PATTERNS.items() if pattern.search(words)]


@lru_cache(maxsize=8192)
def read_indicator(printed: str) -> Indicator | None:
    """The indicator that a label names, which may have its translation after it. It may still be an amount's row."""
    words = read_label(printed).text.split()
    for cut in range(len(words), max(0, len(words) - _LONGEST_TRANSLATION), -1):
        head, tail = " ".join(words[:cut]), " ".join(words[cut:])
        for name, pattern in _LABELLED.items():
            if pattern.fullmatch(head) and (not tail or pattern.fullmatch(tail)):
                other = DEFINITIONS[name].not_with
                return None if other and re.search(other, printed, re.IGNORECASE) else name
    return None


def indicators_named_in(text: str) -> list[Indicator]:
    words = respelt(text[-LONGEST_LABEL:])
    return [name for name, pattern in _LABELLED.items() if pattern.search(words)]


def terms_of(name: Name) -> frozenset[Term]:
    """The terms of the rows that are the figure, or may be a part of it."""
    definition = DEFINITIONS[name]
    return frozenset(Term[term.upper()] for term in f"{definition.rows} {definition.parts}".split())


def has_cues(label: Label, name: Name) -> bool:
    cues = DEFINITIONS[name].cues
    return bool(cues) and all(cue.search(label.text) for cue in cues)


def is_near_match(label: Label, name: Name) -> bool:
    """The label is not known, but has the figure's words and none that make it another."""
    if label.term or (name == Item.TOTAL_LOANS and label.net):
        return False
    return has_cues(label, name) and not DEFINITIONS[name].vetoes.search(label.text)


def is_known(printed: str) -> bool:
    return read_label(printed).term is not None or read_ratio(printed) is not None


def translates(printed: str, english: str) -> bool:
    """The second line says in English what the first says in Indonesian."""
    if not is_english(respelt(english).split()) or is_english(respelt(printed).split()):
        return False
    meanings = {read_label(text).term or read_ratio(text) for text in (printed, english)}
    return len(meanings) == 1 and None not in meanings
