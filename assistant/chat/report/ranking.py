"""Ranks a report's passages for a question: by BM25, and by whether a passage has the look of an answer."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

from assistant.chat.report.passages import Habits, Kind, Passage, passages_of
from assistant.chat.report.terms import Keyword, keywords_in, language_of, lexicon, terms_in, words_in
from assistant.extraction.layout.identity import Bank
from assistant.extraction.reading import PageText
from rbbr_engine import Language

WHOLE = 0.62
"""The share of a question's weight that a passage needs to be called an answer."""

_SATURATION, _LENGTH_NORM = 0.6, 0.35
_IN_HEADING, _IN_CONTEXT, _APART = 0.85, 0.55, 0.8
# A word that the report never uses is as often a way of asking as a subject that it lacks.
_UNUSED_WORD = 0.35
_WITHOUT_A_TOPIC = 0.65
_REPORTS_REMEMBERED = 6
_NEAR_WORDS = 7
_BETWEEN_FIGURES = re.compile(r" \(?-?\d[\d.,]*%?\)?(?= |$)")
_NUMBERING = re.compile(r"^\W*(?:\w{1,2}\. )?")
_NUMBER = re.compile(r"(?!(?:19|20)\d\d$)\d[\d.,]*")


class Wanted(StrEnum):
    """What kind of answer a question asks for."""

    NUMBER = "number"
    NAME = "name"
    DATE = "date"
    TEXT = "text"
    ANYTHING = "anything"


class Hit(NamedTuple):
    passage: Passage
    score: float
    coverage: float


@dataclass(frozen=True)
class Query:
    words: str
    wanted: Wanted = Wanted.ANYTHING
    language: Language = Language.EN
    year: int | None = None
    bank: str | None = None

    @cached_property
    def keywords(self) -> list[Keyword]:
        return keywords_in(self.words)

    def could_be_answered_by(self, passage: Passage) -> bool:
        looks = [look for name, look in lexicon().answers.items() if any(name in each.terms for each in self.keywords)]
        return not looks or any(look.search(passage.text) for look in looks)


class Index:
    def __init__(self, pages: Sequence[PageText]) -> None:
        self._pages = {page: frozenset(terms_in(page.text)) for page in pages}
        self._pages_with = Counter(term for terms in self._pages.values() for term in terms)
        self.habits = Habits.of(pages)
        self._parted: dict[PageText, list[tuple[Passage, Counter[str]]]] = {}

    def passages(self, page: PageText) -> list[tuple[Passage, Counter[str]]]:
        """Each with its terms."""
        if page not in self._parted:
            self._parted[page] = [(each, Counter(terms_in(each.text))) for each in passages_of(page, self.habits)]
        return self._parted[page]

    def is_a_name(self, keyword: Keyword) -> bool:
        """The report has it, and never in lower case."""
        is_used = any(self._pages_with[term] for term in keyword.terms)
        return is_used and keyword.typed.isalpha() and keyword.typed not in self.habits.common

    def weights(self, keywords: Sequence[Keyword]) -> list[float]:
        """A rare word weighs more, and a topic more than a word that may only be a way of asking."""
        pages, known = len(self._pages), lexicon()
        weights = []
        for each in keywords:
            holders = max(self._pages_with[term] for term in each.terms)
            rarity = 1 + math.log((pages + 1) / (max(holders, 1) + 0.5)) / 2
            is_topic, is_known = not known.subjects.isdisjoint(each.terms), not known.names.isdisjoint(each.terms)
            weights.append(rarity * (1.6 if is_topic else 1 if is_known else 0.7 if holders else _UNUSED_WORD))
        return weights

    def search(self, query: Query) -> list[Hit]:
        """The best first."""
        weights = self.weights(query.keywords)
        reach = {page: _coverage(query.keywords, weights, terms) for page, terms in self._pages.items()}
        floor = 0.6 * max(reach.values(), default=0)
        hits = [hit for page, share in reach.items() if share > floor for hit in self._hits(page, query, weights)]
        return sorted(hits, key=lambda hit: -hit.score)

    def _hits(self, page: PageText, query: Query, weights: Sequence[float]) -> Iterator[Hit]:
        for passage, counts in self.passages(page):
            spoken = counts.keys() | _terms_of(passage.section) if _is_a_total(passage) else counts.keys()
            own = [_presence(keyword, spoken) for keyword in query.keywords]
            above = _terms_of(passage.section) | _terms_of(passage.heading) | _terms_of(passage.columns)
            shares = [
                max(
                    share,
                    _IN_HEADING * _presence(keyword, above),
                    _IN_CONTEXT * _presence(keyword, _terms_of(passage.context)),
                )
                for keyword, share in zip(query.keywords, own, strict=True)
            ]
            coverage = coverage_of(query.keywords, weights, shares)
            if coverage > _IN_CONTEXT / 3:
                frequency = sum(counts[term] for keyword in query.keywords for term in keyword.terms) / len(weights)
                length = 1 - _LENGTH_NORM + _LENGTH_NORM * len(passage.text.split()) / 50
                density = frequency / (frequency + _SATURATION * length)
                yield Hit(passage, coverage**2 * (1 + density / 2) * _fit(passage, query, self.habits), coverage)


@lru_cache(maxsize=_REPORTS_REMEMBERED)
def index_of(pages: tuple[PageText, ...]) -> Index:
    return Index(pages)


@lru_cache(maxsize=256)
def _terms_of(text: str) -> frozenset[str]:
    return frozenset(terms_in(text))


def _presence(keyword: Keyword, terms: Container[str]) -> float:
    if any(term in terms for term in keyword.terms):
        return 1
    return _APART * (bool(keyword.parts) and all(any(term in terms for term in part) for part in keyword.parts))


def coverage_of(keywords: Sequence[Keyword], weights: Sequence[float], shares: Sequence[float]) -> float:
    """The share of the question that is there. Without one of its topics, it is about something else."""
    lacks_a_topic = any(
        not share and each.terms & lexicon().subjects for each, share in zip(keywords, shares, strict=True)
    )
    return (
        sum(map(math.prod, zip(shares, weights, strict=True)))
        / sum(weights)
        * (_WITHOUT_A_TOPIC if lacks_a_topic else 1)
    )


def _coverage(keywords: Sequence[Keyword], weights: Sequence[float], terms: frozenset[str]) -> float:
    return sum(weight * _presence(keyword, terms) for keyword, weight in zip(keywords, weights, strict=True))


def _is_a_total(passage: Passage) -> bool:
    return passage.kind == Kind.ROW and re.match(r"(?i)(?:total|jumlah|neto|bersih) [\d(]", passage.text) is not None


def _precision(passage: Passage, named: set[str]) -> float:
    """How much of a row's label, or of the heading over a total, is what was asked for."""
    labels = _BETWEEN_FIGURES.split(passage.section if _is_a_total(passage) else passage.text)
    # A label in lower case is the tail of one that wrapped.
    return max(
        (_share_asked(each, named) for label in labels if not (each := _NUMBERING.sub("", label))[:1].islower()),
        default=0,
    )


def _share_asked(label: str, named: set[str]) -> float:
    words = keywords_in(label)
    return sum(not named.isdisjoint(each.terms) for each in words) / len(words) if words else 0


def _fit(passage: Passage, query: Query, habits: Habits) -> float:
    """How far the passage has the look of what is asked for."""
    kind, text = passage.kind, passage.text
    named = {term for each in query.keywords for terms in (each.terms, *each.parts) for term in terms}
    fit = {Kind.PROSE: 1.0, Kind.ROW: 0.6, Kind.PERSON: 0.6, Kind.LIST: 0.6}[kind]
    if query.wanted == Wanted.NAME:
        fit = {
            Kind.PROSE: 0.8,
            Kind.ROW: 0.5,
            Kind.PERSON: 1.5,
            Kind.LIST: 1.5 if _lists_people(text) or _lists_owners(passage) else 0.8,
        }[kind]
        fit *= 1 if habits.names_in(text) or "PT " in text else 0.3
        fit *= 0.5 if named.isdisjoint(terms_in(f"{passage.section} {passage.heading} {text}")) else 1
    elif kind == Kind.ROW and query.wanted != Wanted.TEXT:
        fit = 0.7 + _precision(passage, named) * (1.5 if _is_a_total(passage) else 0.9)
        fit *= 1 if re.search(r"\d[.,]?\d\d", text) else 0.5
        # In the cash flows or a note on something else, the same label is another figure.
        is_elsewhere = passage.section[:1].isdigit() or "cash flow" in _terms_of(passage.section)
        fit *= 0.6 if is_elsewhere and named.isdisjoint(_terms_of(passage.section)) else 1
    elif query.wanted == Wanted.NUMBER:
        counted = re.findall(r"(?<![\w.,(])(?!(?:19|20)\d\d )\d[\d.,]*(?: \([^)]*\))?((?: [^\W\d]+){1,2})", text)
        is_counted = any(not named.isdisjoint(terms_in(words)) for words in counted)
        fit *= 2.2 if is_counted else 1.25 if _has_a_number_near(text, named) else 0.4
    elif query.wanted == Wanted.DATE:
        fit *= 1.3 if re.search(r"\b(?:19|20)\d\d\b", text) else 0.6
    for name, look in lexicon().answers.items():
        fit *= (1.9 if look.search(text) else 0.7) if name in named else 1
    if query.year and (years := set(re.findall(r"\b(?:19|20)\d\d\b", f"{text} {passage.columns}"))):
        fit *= 1.15 if str(query.year) in years else 0.7
    if kind == Kind.PROSE:
        fit *= (1.08 if language_of(text) == query.language else 1) * (1 if text[0].isupper() else 0.85)
        fit *= 0.6 if len(text.split()) < 7 else 1
        fit *= 1 + _share_asked(passage.heading or passage.section, named) / 2
        is_anothers = named.isdisjoint(lexicon().answers.keys() - {"founded", "head office"}) and Bank(
            query.bank
        ).is_not_named_in([text[:60]])
        fit *= 0.5 if is_anothers else 1
        # Of the paragraphs under one heading, those with a figure say the most.
        fit *= 1.15 if re.search(r"Rp ?\d|\d ?%", text) else 1
    return fit


def _lists_owners(passage: Passage) -> bool:
    entries = passage.text.split("; ")
    is_headed = "shareholder" in terms_in(
        f"{passage.section} {passage.heading} {' '.join(entries[:3])} {passage.context}"
    )
    return is_headed and sum(lexicon().answers["shareholder"].search(each) is not None for each in entries) > 1


def _lists_people(text: str) -> bool:
    return len(lexicon().offices.findall(text)) >= text.count(";") + 1


def _has_a_number_near(text: str, terms: set[str]) -> bool:
    words = words_in(
        re.sub(
            r"\b\d{1,2} [A-Z][a-z]+ \d{4}|[A-Z][a-z]+ \d{1,2}, \d{4}|(?:No\.|Catatan|Note|PSAK|[Pp]asal) ?\S+", "", text
        )
    )
    numbers = [at for at, word in enumerate(words) if _NUMBER.fullmatch(word)]
    near = (" ".join(words[max(0, at - 2 * _NEAR_WORDS) : at + _NEAR_WORDS]) for at in numbers)
    return any(not terms.isdisjoint(terms_in(each)) for each in near)
