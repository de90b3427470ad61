"""Tells what a row's label names, by the terms in labels.yaml."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA, Indel

from assistant.language.definitions import DATA, DEFINITIONS
from assistant.language.scopes import without_scope
from assistant.language.vocabulary import any_named, any_of, entry_of, load

_LABELS = load("labels")
LONGEST_LABEL = 400


class Term(Enum):
    ALLOWANCE = auto()
    ASSETS = auto()
    BANK_DEPOSITS = auto()
    CAPITAL = auto()
    CASH = auto()
    CONTRACT = auto()
    CONTRACT_GROUP = auto()
    CURRENT_ACCOUNTS_WITH_BANKS = auto()
    DEPOSIT_GROUP = auto()
    DEPOSIT_KIND = auto()
    DEPOSITS = auto()
    EARNING_ASSETS = auto()
    EQUITY = auto()
    GOVERNMENT_BONDS = auto()
    INTEREST_EXPENSE = auto()
    INTEREST_INCOME = auto()
    INVESTMENT_SECURITIES = auto()
    LIABILITIES = auto()
    LOANS = auto()
    MINORITY = auto()
    NET = auto()
    NET_INTEREST_INCOME = auto()
    NET_PROFIT = auto()
    NON_BANK = auto()
    NON_PERFORMING = auto()
    NPL_ALLOWANCE = auto()
    OPERATING_EXPENSES = auto()
    OPERATING_INCOME = auto()
    OPERATING_PROFIT = auto()
    OTHER_OPERATING_INCOME = auto()
    OWNERS_EQUITY = auto()
    OWNERS_PROFIT = auto()
    PART = auto()
    PLACEMENTS_WITH_BANKS = auto()
    PLACEMENTS_WITH_BOTH = auto()
    PLACEMENTS_WITH_CENTRAL_BANK = auto()
    PROFIT_BEFORE_TAX = auto()
    PROFIT_BEFORE_ZAKAT = auto()
    PROFIT_FOR_THE_YEAR = auto()
    REVERSE_REPOS = auto()
    RISK_WEIGHTED_ASSETS = auto()
    RWA_PART = auto()
    SECURITIES = auto()
    SECURITIES_SOLD_UNDER_REPO = auto()
    SHARIA_FINANCING = auto()
    SYIRKAH_FUNDS = auto()
    TAX = auto()
    TIER_CAPITAL = auto()
    TO_BANKS = auto()
    TOTAL = auto()
    TOTAL_ASSETS = auto()
    TOTAL_CAPITAL = auto()
    TOTAL_EQUITY = auto()
    TOTAL_LIABILITIES = auto()
    TOTAL_LIABILITIES_AND_EQUITY = auto()
    UNAMORTISED = auto()
    UNEARNED_MARGIN = auto()


def _expanded(lines: str) -> str:
    return re.sub(r"<(\w+)>", lambda found: f"(?:{_LABELS['parts'][found[1]]})", lines)


_SPELLINGS = {other: word for word, others in _LABELS["spellings"].items() for other in others.split()}
_TERMS = any_named({name: _expanded(lines) for name, lines in _LABELS["terms"].items()})
_RISKS = any_named(_LABELS["risks"])
_AFTER_ALLOWANCE = any_of(_LABELS["after_allowance"])
_TELLING = any_of(_LABELS["telling_brackets"])
_BRACKETS = re.compile(r"\([^()]*\)|\[[^][]*\]")
_FOOTNOTE_OR_NOTE = re.compile(
    r"(?<![\w(])(?<!tier )\d{1,2}[a-z]{0,2}(?:, ?\d{1,2}[a-z]{0,2})*(?:\)|,?$)|(?<=[a-z]{3})\d\)?$"
)
KNOWN_WORDS = sorted({*re.findall(r"[a-z]{4,}", _TERMS.pattern), *_SPELLINGS})

_VOCABULARY = frozenset(
    re.findall(
        r"[a-z]{2,}",
        " ".join((_TERMS.pattern, *_SPELLINGS, DATA["ratio_words"], *(each.words for each in DEFINITIONS.values()))),
    )
)
_LONGEST_WORD, _SHORTEST_WITH_A_SLIP, _ALIKE = max(map(len, _VOCABULARY)), 6, 0.8

_ENGLISH = frozenset(_LABELS["english"].split())
_INDONESIAN = frozenset(KNOWN_WORDS) - _ENGLISH

A_PROFIT, NO_PROFIT, A_TAX = (any_of(_LABELS[name]) for name in ("a_profit", "no_profit", "a_tax"))
A_DEPOSIT = any_of(_LABELS["a_deposit"])
LOW_COST, TIME_DEPOSIT, TIER_1 = (any_of(_LABELS[name]) for name in ("low_cost", "time_deposit", "tier_1"))
OF_ALL_ASSETS, A_BUFFER = any_of(_LABELS["of_all_assets"]), any_of(_LABELS["a_buffer"])
LENDING = any_of(_LABELS["lending"])
SUBSETS = any_of(_LABELS["subsets"])
SHARIA_WORDING = any_of(_LABELS["sharia_wording"])


@dataclass(frozen=True)
class Label:
    text: str
    """In the spelling of labels.yaml."""
    term: Term | None
    net: bool
    """The amount is shown after an allowance."""

    @property
    def is_total(self) -> bool:
        return self.text.startswith("total")


@lru_cache(maxsize=8192)
def respelt(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text[:LONGEST_LABEL]).lower().replace("&", " dan ")
    plain = _FOOTNOTE_OR_NOTE.sub(" ", without_scope(plain).strip())
    return " ".join(_SPELLINGS.get(word, word) for word in re.findall(r"[a-z]+|\d+", re.sub(r"['’]", "", plain)))


@lru_cache(maxsize=8192)
def read_label(printed: str, recognised: bool = False) -> Label:
    """``recognised`` labels come from a scan, and may have a letter wrong."""
    after = _AFTER_ALLOWANCE.search(printed, 3)
    text = printed[: after.start()] if after else printed
    text = respelt(_BRACKETS.sub(lambda found: found[0] if _TELLING.search(found[0]) else " ", text))
    term = _term(text)
    if term is None and (mended := mended_words(text, recognised)) != text and (term := _term(mended)):
        text = mended
    indonesian, slash, english = printed.rpartition(" / ")
    if term is None and slash and _is_mostly_english(respelt(english).split()):
        return read_label(indonesian, recognised)
    if term is None and printed.count("/") == 1:
        # "Simpanan nasabah/Dana pihak ketiga" says one thing twice.
        first, second = (read_label(name, recognised) for name in printed.split("/"))
        term = first.term if first.term == second.term else None
    return Label(text, term, net=after is not None or "net" in text.split())


def _term(text: str) -> Term | None:
    if text in _synonyms():
        return _synonyms()[text]
    found = _TERMS.fullmatch(text) or _before_translation(text.split())
    return Term[entry_of(found).upper()] if found else None


@cache
def _synonyms() -> dict[str, Term]:
    """Those that no pattern takes for a row of its own kind."""
    with_rows = (definition for definition in DEFINITIONS.values() if definition.rows)
    terms = {respelt(words): Term[each.rows.split()[0].upper()] for each in with_rows for words in each.synonyms}
    return {words: term for words, term in terms.items() if not _TERMS.fullmatch(words)}


def _before_translation(parts: list[str]) -> re.Match[str] | None:
    """An Indonesian label may have its translation after it in the same cell."""
    english_from = next((at for at in range(len(parts), 0, -1) if parts[at - 1] not in _ENGLISH), 0)
    for cut in range(len(parts) - 1, max(0, english_from - 1), -1):
        head = _TERMS.fullmatch(" ".join(parts[:cut]))
        if not head:
            continue
        tail = _TERMS.fullmatch(" ".join(parts[cut:]))
        if (english_from and parts[cut] != "dan") or (tail and tail.lastgroup == head.lastgroup):
            return head
    return None


def _is_mostly_english(parts: list[str]) -> bool:
    return not _ENGLISH.isdisjoint(parts) and _INDONESIAN.isdisjoint(parts)


def is_english(parts: list[str]) -> bool:
    return bool(parts) and _ENGLISH.issuperset(parts)


def nearest(word: str, known: Sequence[str]) -> str:
    """The known word that a scan or a typist made this one of, or else the word itself."""
    if len(word) <= 3 or word in known:
        return word
    close = process.extractOne(word, known, scorer=Indel.normalized_similarity, score_cutoff=_ALIKE)
    if not close or abs(len(close[0]) - len(word)) > 1:
        return word
    # "Coverage" is no misspelt "average".
    return close[0] if close[0][0] == word[0] or close[0][1:] == word[1:] else word


def mended_words(text: str, recognised: bool = False) -> str:
    """A respelt label with its spaces put right, or its slips: any in a scan, and one in a long word otherwise."""
    parts = text.split()
    if _VOCABULARY.issuperset(parts):
        return text
    if spaced := _spaced("".join(parts)):
        return respelt(" ".join(spaced))
    return respelt(" ".join(nearest(word, KNOWN_WORDS) if recognised else _without_slip(word) for word in parts))


@lru_cache(maxsize=8192)
def _without_slip(word: str) -> str:
    if len(word) < _SHORTEST_WITH_A_SLIP or word in _VOCABULARY:
        return word
    close = process.extractOne(word, KNOWN_WORDS, scorer=OSA.distance, score_cutoff=1)
    return close[0] if close and close[0][0] == word[0] else word


@lru_cache(maxsize=4096)
def _spaced(letters: str) -> tuple[str, ...]:
    """The letters as known words, the longest first. Empty where they are not all such."""
    for stop in range(min(len(letters), _LONGEST_WORD), 1, -1):
        if letters[:stop] in _VOCABULARY and (stop == len(letters) or _spaced(letters[stop:])):
            return (letters[:stop], *_spaced(letters[stop:]))
    return ()


def risks_in(text: str) -> frozenset[str]:
    return frozenset(entry_of(found) for found in _RISKS.finditer(text))
