"""Turns a question and a report into the same terms, whatever their language and their word endings."""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

import snowballstemmer

from assistant.chat.banks import Phrase, phrase
from assistant.chat.words import DATA
from assistant.language.definitions import DEFINITIONS
from rbbr_engine import Language
from rbbr_engine.text import read_data

_LONGEST_ENTRY = 5
_SHORTEST_STEM = 4
_STEMMERS = [snowballstemmer.stemmer(name) for name in ("english", "indonesian")]
# A stemmer keeps the word that it is working on.
_STEMMING = threading.Lock()


class Keyword(NamedTuple):
    typed: str
    terms: frozenset[str]
    """Any one of them stands for it."""
    parts: tuple[frozenset[str], ...] = ()
    """The terms of each of its words, which may also stand apart."""


class Topic(NamedTuple):
    """A subject of reports that the rating does not cover, at ``words[start:stop]``."""

    start: int
    stop: int


@dataclass(frozen=True)
class Lexicon:
    entries: dict[Phrase, str]
    """Each known wording, with the first of its line, which names them all."""
    openers: frozenset[str]
    names: frozenset[str]
    vocabulary: frozenset[str]
    topics: frozenset[str]
    subjects: frozenset[str]
    """The topics and the figures."""
    askers: frozenset[str]
    small: dict[Language, frozenset[str]]
    unsaid: frozenset[str]
    answers: dict[str, re.Pattern[str]]
    offices: re.Pattern[str]


@cache
def lexicon() -> Lexicon:
    data: dict[str, Any] = read_data(DATA / "search.yaml")
    entries = {phrase(words): str(name) for name, each in DEFINITIONS.items() for words in each.synonyms}
    for line in (*data["words"], *data["topics"]):
        wordings = line.split(", ")
        entries |= dict.fromkeys(map(phrase, wordings), wordings[0])
    small = {language: frozenset(data[language].split()) for language in Language}
    return Lexicon(
        entries,
        frozenset(entry[0] for entry in entries if entry[1:]),
        frozenset(entries.values()),
        frozenset(word for entry in entries for word in entry).union(data["asking"].split(), *small.values()),
        frozenset(line.split(", ")[0] for line in data["topics"]),
        frozenset((*(line.split(", ")[0] for line in data["topics"]), *map(str, DEFINITIONS))),
        frozenset(data["askers"]),
        small,
        frozenset(data["asking"].split()).union(*small.values()),
        {name: re.compile(pattern, re.DOTALL) for name, pattern in data["answers"].items()},
        re.compile(rf"\b(?:{data['offices']})\b", re.IGNORECASE),
    )


def _bare(word: str) -> str:
    return word[:-3] if word.endswith("nya") and len(word) > 5 and (word,) not in lexicon().entries else word


@lru_cache(maxsize=65536)
def _terms_of_word(word: str) -> frozenset[str]:
    """A known word is not stemmed, since "pembiayaan" (financing) would become "biaya" (cost)."""
    if entry := lexicon().entries.get((word,)):
        return frozenset({entry})
    if word[0].isdigit():
        return frozenset({word})
    with _STEMMING:
        stems = [stemmer.stemWord(word) for stemmer in _STEMMERS]
    return frozenset({word, *(stem for stem in stems if len(stem) >= _SHORTEST_STEM)})


def _entries_at(words: Sequence[str], start: int) -> Iterator[tuple[int, str]]:
    """Where each known wording that begins there ends, the longest first."""
    known = lexicon()
    longest = _LONGEST_ENTRY if words[start] in known.openers else 1
    for stop in range(min(len(words), start + longest), start, -1):
        if entry := known.entries.get(tuple(words[start:stop])):
            yield stop, entry


def words_in(text: str) -> list[str]:
    return [_bare(word) for word in phrase(text)]


def terms_in(text: str) -> list[str]:
    """Of a report's text: every word, and every known wording of several."""
    words, known = words_in(text), lexicon()
    found = [term for word in words if word not in known.unsaid for term in _terms_of_word(word)]
    reached = 0
    for at in (at for at, word in enumerate(words) if word in known.openers):
        stop, entry = next(_entries_at(words, at), (0, ""))
        # A meeting of shareholders is no shareholder.
        found += [entry] * (stop > max(at + 1, reached))
        reached = max(reached, stop)
    return found


def keywords_in(text: str) -> list[Keyword]:
    """Of a question or a label: each known wording once, and the other words that have a matter of their own."""
    words, found, at = words_in(text), {}, 0
    while at < len(words):
        stop, entry = next(_entries_at(words, at), (at + 1, None))
        telling = [word for word in words[at:stop] if word not in lexicon().unsaid and (word[1:] or word.isdigit())]
        if stop > at + 1 and entry:
            parts = tuple(map(_terms_of_word, telling)) if telling[1:] else ()
            found[frozenset({entry})] = Keyword(" ".join(words[at:stop]), frozenset({entry}), parts)
        elif telling:
            found.setdefault(_terms_of_word(words[at]), Keyword(words[at], _terms_of_word(words[at])))
        at = stop
    return list(found.values())


def topics_in(words: Sequence[str]) -> Iterator[Topic]:
    words, at = [_bare(word) for word in words], 0
    while at < len(words):
        stop, entry = next(_entries_at(words, at), (at + 1, None))
        if entry in lexicon().topics:
            yield Topic(at, stop)
        at = stop


def language_of(text: str) -> Language | None:
    words = phrase(text)
    counts = {language: sum(word in small for word in words) for language, small in lexicon().small.items()}
    return max(counts, key=counts.__getitem__) if len(set(counts.values())) > 1 else None
