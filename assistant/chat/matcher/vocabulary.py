"""The words that the chat knows, and how a word as typed becomes one of them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import chain

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.chat.banks import Phrase, phrase
from assistant.chat.words import DATA
from assistant.language import scopes, units
from assistant.language.definitions import DEFINITIONS
from rbbr_engine import BankType, Factor, Item, Language, Ratio, scheme_names
from rbbr_engine.names import full_name_of, name_of, term
from rbbr_engine.scheme import RURAL, STANDARD
from rbbr_engine.text import Text, read_data

_ENDINGS = {"nya": ("nya",), "ny": ("nya",), "kah": (), "lah": (), "s": ()}
_PREFIXES = ("", "di", "ter", "ber", "me", "mem", "men", "meng", "ke", "nge")
_SUFFIXES = ("", "kan", "in", "an", "i", "ed", "d", "ing", "ly", "es", "er")
_SWALLOWED = {"ny": "s", "ng": "k", "n": "t", "m": "p"}
_SHORTEST_ROOT = 4
_SHORTEST_TYPO = 5
_SHORTEST_DOUBLE_TYPO = 9


@dataclass(frozen=True)
class Vocabulary:
    meanings: Mapping[Phrase, frozenset[str]]
    languages: Mapping[Phrase, Language]
    """Of the phrases that belong to one language only."""
    spellings: Mapping[str, str]

    @cached_property
    def words(self) -> frozenset[str]:
        return frozenset(word for known in self.meanings for word in known)

    @cached_property
    def _by_initial(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for word in sorted(self.words):
            found.setdefault(word[0], []).append(word)
        return found

    def spelled(self, typed: str) -> Phrase:
        """The word in its usual spelling, with "-nya" as a word of its own. One that is not known stays as it is."""
        if typed in self.spellings:
            return phrase(self.spellings[typed])
        if typed in self.words:
            return (typed,)
        for ending, rest in _ENDINGS.items():
            stem = typed.removesuffix(ending)
            if len(stem) > 2 and (stem in self.words or (stem in self.spellings and rest)):
                return (*self.spelled(stem), *rest)
        return (typed,)

    def root(self, typed: str) -> Phrase | None:
        """The known word that this is a form of: "dinaikin" of "naik", "worsens" of "worsen"."""
        word = typed.removesuffix("nya")
        stems: Iterable[str] = (word.removeprefix(start).removesuffix(end) for start in _PREFIXES for end in _SUFFIXES)
        # A nasal swallows the first letter of some roots: "narik" is "tarik", and "motong" is "potong".
        nasal = re.fullmatch(r"(?:me)?(ny|ng|n|m)([aeiou]\w+)", word)
        unswallowed = (_SWALLOWED[nasal[1]] + nasal[2].removesuffix(end) for end in _SUFFIXES) if nasal else ()
        stems = chain(stems, unswallowed)
        stem = next((each for each in stems if len(each) >= _SHORTEST_ROOT and (each,) in self.meanings), None)
        return None if stem is None else (stem, "nya")[: 1 + (word != typed)]

    def corrected(self, typed: str) -> Phrase | None:
        """The known word that this is a slip for. Short words are left alone, since most of their slips are words."""
        stem = typed.removesuffix("nya")
        if len(stem) < _SHORTEST_TYPO - 1 or not stem.isalpha():
            return None
        slips = 1 if len(stem) < _SHORTEST_DOUBLE_TYPO else 2
        near = process.extract(stem, self._by_initial.get(stem[0], []), scorer=OSA.distance, score_cutoff=slips)
        # In a short word, another letter in the same place more often makes another word: "denda", "lower", "tower".
        likely = (word for word, _, _ in near if len(stem) > _SHORTEST_TYPO or _is_slip_of_the_hand(stem, word))
        word = next(likely, None)
        return None if word is None else (word, "nya")[: 1 + (stem != typed)]


def _is_slip_of_the_hand(typed: str, word: str) -> bool:
    """Two letters swapped, one dropped, or one struck twice."""
    return sorted(typed) == sorted(word) or len(word) > len(typed) or set(typed) == set(word)


@cache
def vocabulary() -> Vocabulary:
    data = read_data(DATA / "vocabulary.yaml")
    meanings: dict[Phrase, frozenset[str]] = {}
    tongues: dict[Phrase, set[str]] = {}
    listed = (
        (meaning, tongue, words)
        for meaning, lists in data["meanings"].items()
        for tongue, joined in lists.items()
        for words in joined.split(",")
    )
    for meaning, tongue, words in (*listed, *_shared_names(), *_engine_names()):
        known = phrase(words)
        meanings[known] = meanings.get(known, frozenset()) | {meaning}
        tongues.setdefault(known, set()).add(tongue)
    languages = {known: Language(*found) for known, found in tongues.items() if len(found) == 1 and "any" not in found}
    return Vocabulary(meanings, languages, data["spellings"])


def _shared_names() -> Iterator[tuple[str, str, str]]:
    """The figures, units and scopes, as every reader knows them."""
    lists = {
        **{f"subject.{name}": definition.synonyms for name, definition in DEFINITIONS.items()},
        **{f"unit.{unit}": words for unit, words in units.SYNONYMS.items()},
        **{f"scope.{scope}": words for scope, words in scopes.SYNONYMS.items()},
    }
    for meaning, synonyms in lists.items():
        # In a question, "bank" alone is just the bank.
        yield from ((meaning, tongue, words) for words, tongue in synonyms.items() if words != "bank")
    yield from ((f"unit.{unit}", "any", letter) for letter, unit in units.LETTERS.items())
    yield from (("unit.rupiah", "any", word) for word in units.CURRENCY)


def _engine_names() -> Iterator[tuple[str, str, str]]:
    named: list[tuple[str, Text]] = [(each, term("factor", each)) for each in Factor if each != Factor.GOVERNANCE]
    for kind in BankType:
        named += [(each, name_of(each, kind)) for each in (*Ratio, *Item)]
        named += [(each, full_name_of(each, kind)) for each in Ratio]
    for subject, name in named:
        yield from ((f"subject.{subject}", language, name.of(language)) for language in Language)
    for scheme in scheme_names():
        authors = [word for word in phrase(scheme) if word.isalpha() and scheme not in (STANDARD, RURAL)]
        yield from ((f"scheme.{scheme}", "any", author) for author in authors)
