"""From text to tokens: periods, banks, numbers and known phrases, each with what it can mean."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from assistant.chat.banks import Phrase, full_names, qualifiers, short_names, well_known
from assistant.chat.matcher.vocabulary import vocabulary
from assistant.chat.report.terms import lexicon, topics_in
from assistant.language.dates import Mention, find_mentions
from rbbr_engine import Language

NUMBER, PERIOD, BANK, UNKNOWN, STOP = "number", "period", "bank", "unknown", "stop"
FULL_STOP, TOPIC = "full_stop", "topic"

REGULATION = re.compile(r"\b\d+/[a-z0-9./]*[a-z0-9]\b(?<![a-z]/\d)", re.IGNORECASE)
_WORD = re.compile(
    r"(?<![\w%])[-−](?=\d)|\d+(?:[.,]\d+)*|[^\W\d_]+(?:'[a-z]+|(?<=[a-z]{4})2\b)?|[%?&+]|(?<=[a-z]{3})(?<!tbk)[.!](?= )"
)
_BARE_QUARTER = re.compile(
    r"\b(?:q|tw|triwulan|kuartal|quarter|semester) ?(?:[1-4]|i{1,3}|iv)\b|\bh[12]\b"
    r"|\b(?:first|second|third|fourth) quarter\b"
)
_JOINED_YEAR = re.compile(r"(?<=[a-z]{3})-(?=(?:19|20)\d\d\b)")
_LONGEST_PHRASE = 9
# Any leap year serves to ask the period reader about a quarter that is given without one.
_SOME_YEAR = 2000


@dataclass(frozen=True, slots=True)
class Token:
    typed: str
    meanings: frozenset[str]
    language: Language | None = None
    period: Mention | None = None

    def means(self, *meanings: str) -> bool:
        return not self.meanings.isdisjoint(meanings)

    def values(self, kind: str) -> list[str]:
        """What follows ``kind.`` in each meaning that has it: the subjects, units or terms that this can be."""
        return sorted(each.partition(".")[2] for each in self.meanings if each.startswith(f"{kind}."))


class _Word(NamedTuple):
    typed: str
    """Empty for the second part of a word that was split."""
    spelled: str


def tokens_of(text: str, banks: Iterable[str] = (), is_printed: Callable[[str], bool] = lambda _: False) -> list[Token]:
    """A word that ``is_printed`` in the report is not taken for a slip of another."""
    plain = " ".join(unicodedata.normalize("NFKC", text).casefold().replace("’", "'").split())
    plain = REGULATION.sub(lambda found: " pojk " if re.search("[a-z]", found[0]) else found[0], plain)
    plain = _JOINED_YEAR.sub(" ", plain)
    names = _BankNames(banks, is_printed)
    found: list[Token] = []
    position = 0
    for mention in _periods(plain):
        found += _phrases(plain[position : mention.start], names)
        position = mention.stop
        # The year in "Putri (2022)" is no period.
        if not (found and found[-1].values("scheme")):
            found.append(Token(plain[mention.start : mention.stop], frozenset({PERIOD}), period=mention))
    return list(_with_other_banks([*found, *_phrases(plain[position:], names)]))


def language_of(tokens: Sequence[Token]) -> Language | None:
    """Indonesians use English terms freely, so the small words count for more than the subjects."""
    votes = dict.fromkeys(Language, 0)
    for token in tokens:
        if token.language:
            is_term = token.values("subject") or token.values("term") or token.means("rank")
            votes[token.language] += (1 if is_term else 3) + (token.language == Language.ID)
    leaders = [language for language, count in votes.items() if count == max(votes.values())]
    return None if leaders[1:] else leaders[0]


def _periods(text: str) -> list[Mention]:
    found = [mention for mention in find_mentions(text) if _is_period(text, mention)]
    for bare in _BARE_QUARTER.finditer(text):
        is_free = not any(each.start < bare.end() and bare.start() < each.stop for each in found)
        if is_free and (dated := find_mentions(f"{bare[0]} {_SOME_YEAR}")):
            found.append(Mention(bare.start(), bare.end(), None, dated[0].month))
    return sorted(found, key=lambda mention: mention.start)


def _is_period(text: str, mention: Mention) -> bool:
    """Not the amount in "naik 2000 miliar", nor the verb in "may fall"."""
    typed, before, after = (
        text[mention.start : mention.stop],
        text[: mention.start].split(),
        text[mention.stop :].split(),
    )
    if typed.isdigit():
        following = vocabulary().meanings.get((after[0].strip("?.,!"),), frozenset()) if after else frozenset()
        is_amount = any(each.startswith("unit.") and each != "unit.time" for each in following)
        return not is_amount and before[-1:] not in (["rp"], ["rp."])
    return typed != "may" or before[-1:] == ["in"]


class _BankNames:
    def __init__(self, banks: Iterable[str], is_printed: Callable[[str], bool]) -> None:
        self.is_printed = is_printed
        known = vocabulary().meanings
        self.full: set[Phrase] = {form for name in well_known() for form in (name, ("bank", *name))}
        self.short: set[Phrase] = set()
        for bank in banks:
            self.full.update(name for name in full_names(bank) if name not in known)
            # Of "Bank Sehat Sentosa", the word "sehat" must keep its meaning.
            self.short.update(name for name in short_names(bank) if not _is_everyday(name))
        self.words = {word for name in self.full | self.short for word in name}


def _is_everyday(name: Phrase) -> bool:
    return all(word in vocabulary().words or word.isdigit() for word in name)


def _words(text: str, names: _BankNames) -> Iterator[_Word]:
    known = vocabulary()
    for typed in _WORD.findall(text):
        stem = re.sub(r"'s$|nya$", "", typed)
        if stem in names.words and stem not in known.words:
            spelled: Phrase = (stem,)
        elif "'" in typed and typed not in known.spellings:
            spelled = tuple(word for part in typed.split("'") for word in known.spelled(part))
        else:
            spelled = known.spelled(typed)
            if spelled[0] not in known.words and typed not in lexicon().vocabulary:
                spelled = known.root(typed) or (not names.is_printed(typed) and known.corrected(typed)) or spelled
        yield from (_Word("" if place else typed, word) for place, word in enumerate(spelled))


def _phrases(text: str, names: _BankNames) -> Iterator[Token]:
    words, start = list(_words(text, names)), 0
    topics = dict(topics_in([word.typed or word.spelled for word in words]))
    while start < len(words):
        stops = range(min(len(words), start + _LONGEST_PHRASE), start, -1)
        stop, token = next(
            ((stop, token) for stop in stops if (token := _known(words[start:stop], names))),
            (start + 1, _lone(words[start])),
        )
        if topics.get(start, 0) >= stop and not token.means(BANK):
            # "Savings" may be an account to look up or the asker's own, so a topic keeps its other meanings.
            is_as_typed = words[start].typed.removesuffix("s") == words[start].spelled.removesuffix("s")
            same = token.meanings - {UNKNOWN} if topics[start] == stop and is_as_typed else ()
            stop = topics[start]
            token = Token(" ".join(word.typed for word in words[start:stop] if word.typed), frozenset({TOPIC, *same}))
        yield token
        start = stop


def _known(words: Sequence[_Word], names: _BankNames) -> Token | None:
    spelled, typed = tuple(word.spelled for word in words), " ".join(word.typed for word in words if word.typed)
    known = vocabulary()
    if spelled in names.full or spelled in names.short:
        return Token(" ".join(spelled), frozenset({BANK} if spelled in names.full else {BANK, "short"}))
    if spelled in known.meanings:
        return Token(typed, known.meanings[spelled], known.languages.get(spelled))
    return None


def _lone(word: _Word) -> Token:
    if word.spelled in (".", "!"):
        return Token("", frozenset({FULL_STOP, "filler"}))
    marks = {"?": STOP, "-": "negative", "−": "negative"}
    return Token(word.typed, frozenset({NUMBER if word.spelled[0].isdigit() else marks.get(word.spelled, UNKNOWN)}))


def _is_a_verb(word: str) -> bool:
    return (
        word in lexicon().vocabulary
        or re.fullmatch(r"(?:me[mnr]|di|ber|ter)\w{5,}|\w{3,}(?:ed|ing|kan|nya)", word) is not None
    )


def _with_other_banks(tokens: Sequence[Token]) -> Iterator[Token]:
    """A word that is not known belongs to a bank's name after "bank", as a word like "Syariah" does after a name."""
    last: Token | None = None
    for token in tokens:
        opens_name = last and (last.typed == "bank" or last.means("absent"))
        extends_name = (
            last
            and last.means(BANK)
            and (token.typed in qualifiers() or (last.means("short") and token.means("short")))
        )
        if last and (extends_name or (opens_name and token.means(UNKNOWN, "short") and not _is_a_verb(token.typed))):
            last = Token(f"{last.typed} {token.typed}", frozenset({BANK, "absent"}))
            continue
        if last:
            yield last
        last = token
    if last:
        yield last
