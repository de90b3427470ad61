"""What stands where in a sentence: its figures, its citations, and the names and dates that they may belong to."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum, auto
from functools import cache
from typing import Any

from assistant.chat.banks import Phrase, full_names, short_names, well_known
from assistant.chat.matcher.vocabulary import vocabulary
from assistant.chat.tools.supposing import SCALES
from assistant.chat.words import DATA
from assistant.language import scopes, units
from assistant.language.dates import find_mentions
from assistant.language.numbers import last_digit, parse_printed
from assistant.language.vocabulary import as_lines
from rbbr_engine import Language, scheme_names
from rbbr_engine.scheme import RURAL, STANDARD
from rbbr_engine.text import read_data


class Kind(StrEnum):
    PERCENT = auto()
    POINTS = auto()
    RUPIAH = auto()
    RANK = auto()
    PAGE = auto()
    ARTICLE = auto()
    NUMBER = auto()
    """With no unit: a GCG score, a mean rank, a count."""
    UNREADABLE = auto()
    SUBJECT = auto()
    OTHER_MEASURE = auto()
    """One that the engine does not have, such as CASA, or a part of one that it has."""
    BANK = auto()
    PERIOD = auto()
    SCOPE = auto()
    SCHEME = auto()
    REFERENCE = auto()
    """A file, a rule, a study or an address."""
    QUOTATION = auto()


@dataclass(frozen=True, slots=True)
class Mark:
    kind: Kind
    start: int
    stop: int
    names: tuple[str, ...] = ()
    """What a label can mean, or the words of a reference or quotation."""
    values: tuple[Decimal, ...] = ()
    """What a figure can mean."""
    slack: Decimal = Decimal(0)
    """How far a rounded sum of money may lie from the exact one."""


@cache
def _lexicon() -> Any:
    lexicon = read_data(DATA / "claims.yaml")
    lexicon["units"] |= {unit: ", ".join(words) for unit, words in units.SYNONYMS.items()}
    lexicon["units"][units.Unit.TRILLION] += ", t"
    lexicon["scopes"] = {scope: ", ".join(as_lines(words).splitlines()) for scope, words in scopes.DISTINCT.items()}
    return lexicon


@cache
def _listed(*path: str) -> str:
    entry = _lexicon()
    for key in path:
        entry = entry[key]
    listed = ", ".join(entry.values()) if isinstance(entry, dict) else entry
    return f"(?:{listed.replace(', ', '|')})"


@cache
def words(*path: str) -> re.Pattern[str]:
    """An entry of claims.yaml, as whole words."""
    return re.compile(rf"(?<!\w){_listed(*path)}(?!\w)", re.IGNORECASE)


def entries(group: str) -> Iterator[tuple[str, re.Pattern[str]]]:
    return ((name, words(group, name)) for name in _lexicon()[group])


def _any_phrase(phrases: Iterable[Phrase]) -> re.Pattern[str]:
    longest_first = sorted(filter(None, set(phrases)), key=lambda each: (-len(each), each))
    spelled = (r"[\W_]{0,3}".join(map(re.escape, each)) for each in longest_first)
    return re.compile(rf"(?<!\w)(?P<name>{'|'.join(spelled)})(?:nya|s)?(?!\w)", re.IGNORECASE)


@cache
def _subjects() -> tuple[re.Pattern[str], dict[str, tuple[str, ...]]]:
    named = {
        known: tuple(sorted(each.removeprefix("subject.") for each in meanings if each.startswith("subject.")))
        for known, meanings in vocabulary().meanings.items()
    }
    named = {known: subjects for known, subjects in named.items() if subjects}
    return _any_phrase(named), {"".join(known): subjects for known, subjects in named.items()}


@cache
def _other_measures() -> re.Pattern[str]:
    return _any_phrase(known for known, meanings in vocabulary().meanings.items() if meanings & {"narrower", "unread"})


_DIGITS = r"\d+(?:[.,]\d+)*"
_QUOTATION = re.compile(r'“([^”]*)”?|"([^"]*)"')
_SHORTEST_QUOTATION = 4
_ADDRESS_OR_FILE = re.compile(
    r"\b(?:https?://|www\.)\S*\w|\b\w[\w.-]*\.(?:pdf|xlsx?|csv|xbrl|zip|com|org|id)\b", re.IGNORECASE
)
_RULE = re.compile(r"\b\d+/(?:\d+/)?[A-Za-z][\w./]*\w(?: \(\d{4}\))?|(?<=[A-Z] )\d+/\d{4}\b|\bBasel \w+")
_STUDY = re.compile(r"\b[A-Z][a-z]+(?: et al\.)? \(\d{4}\)")
_UNKNOWN_BANK = re.compile(r"\b(?:Bank|BPRS?) (?!Indonesia\b)[A-Z]\w+")
_PLACES = {
    Kind.PAGE: re.compile(
        r"\b(?:pp?\.|pages?|hlm\.?|hal\.|halaman) ?(\d+(?:(?:, | and | dan |[-–])\d+(?![.,]?\d| ?%))*)", re.IGNORECASE
    ),
    Kind.ARTICLE: re.compile(
        r"\b(?:arts?\.|articles?|pasal) ?(\d+(?:(?:, | and | dan | to | sampai )\d+)*)", re.IGNORECASE
    ),
}


class Marker:
    """Finds the marks in sentences about these banks, whose numbers are written in this language's way."""

    def __init__(self, banks: Iterable[str], language: Language) -> None:
        self._decimal_mark = "," if language == Language.ID else "."
        known, names = vocabulary(), well_known()
        for bank in banks:
            names.update(name for name in full_names(bank) if name not in known.meanings)
            names.update(name for name in short_names(bank) if not known.words.issuperset(name))
        self._banks = _any_phrase(names | {("bank", *name) for name in names})

    def marks(self, sentence: str) -> list[Mark]:
        """In order. Each finder sees the sentence without what the ones before it took: a file's year is no period."""
        found: list[Mark] = []
        for finder in (
            _quotations,
            _references,
            self._names,
            _places,
            _ranks,
            self._amounts,
            _labels,
            _subjects_in,
            _leftovers,
            self._numbers,
        ):
            for mark in list(finder(sentence)):
                if "\0" not in sentence[mark.start : mark.stop]:
                    found.append(mark)
                    sentence = sentence[: mark.start] + "\0" * (mark.stop - mark.start) + sentence[mark.stop :]
        return sorted(found, key=lambda mark: mark.start)

    def _names(self, text: str) -> Iterator[Mark]:
        for name in scheme_names():
            spelled = rf"(?:scheme|skema) {name}?|{name} scheme" if name in (STANDARD, RURAL) else re.escape(name)
            yield from (Mark(Kind.SCHEME, *each.span(), (name,)) for each in re.finditer(spelled, text, re.IGNORECASE))
        yield from (Mark(Kind.BANK, *each.span(), (each["name"],)) for each in self._banks.finditer(text))

    def _amounts(self, text: str) -> Iterator[Mark]:
        pattern = (
            rf"(?P<minus>(?<![\w%\0])[-−–])?(?P<money>\b(?:Rp\.?|IDR) ?(?P<inner>[-−])?)?(?P<digits>{_DIGITS})"
            rf"(?: ?(?P<unit>%|{_listed('units')}(?!\w)))?(?P<named> rupiah)?"
        )
        for each in re.finditer(pattern, text, re.IGNORECASE):
            typed = each["unit"] or ""
            unit = (
                "percent"
                if typed == "%"
                else next((name for name, known in entries("units") if known.fullmatch(typed)), None)
            )
            if unit := unit or ("rupiah" if each["money"] or each["named"] else None):
                yield self._figure(each, unit, -1 if each["minus"] or each["inner"] else 1)

    def _numbers(self, text: str) -> Iterator[Mark]:
        return (self._figure(each, None, 1) for each in re.finditer(rf"(?P<digits>{_DIGITS})", text))

    def _figure(self, found: re.Match[str], unit: str | None, sign: int) -> Mark:
        printed = parse_printed(found["digits"])
        if printed is None:
            return Mark(Kind.UNREADABLE, *found.span())
        value = printed.as_amount(self._decimal_mark)
        if unit in SCALES:
            slack = last_digit(value) * SCALES[unit] / 2 if value.as_tuple().digits[1:] else Decimal(0)
            return Mark(Kind.RUPIAH, *found.span(), values=(sign * value * SCALES[unit],), slack=slack)
        if unit in ("points", "basis_points"):
            return Mark(Kind.POINTS, *found.span(), values=(value / 100 if unit == "basis_points" else value,))
        return Mark(Kind.PERCENT if unit else Kind.NUMBER, *found.span(), values=(sign * value,))


def _quotations(text: str) -> Iterator[Mark]:
    """A word or two in quotes is only a term."""
    for each in _QUOTATION.finditer(text):
        if len((quoted := each[1] or each[2] or "").split()) >= _SHORTEST_QUOTATION:
            yield Mark(Kind.QUOTATION, *each.span(), (quoted,))


def _references(text: str) -> Iterator[Mark]:
    for pattern in (_ADDRESS_OR_FILE, _RULE):
        yield from (Mark(Kind.REFERENCE, *each.span(), (each[0],)) for each in pattern.finditer(text))


def _places(text: str) -> Iterator[Mark]:
    for kind, pattern in _PLACES.items():
        for each in pattern.finditer(text):
            for number in re.compile(r"\d+").finditer(text, *each.span(1)):
                yield Mark(kind, *number.span(), values=(Decimal(number[0]),))


def _ranks(text: str) -> Iterator[Mark]:
    for ranks, pattern in entries("grades"):
        # "PK-3 means fairly healthy" says nothing of the bank.
        if defining := re.match(rf"(?:- )?PK-{ranks[0]} {_listed('means')} {pattern.pattern}", text, re.IGNORECASE):
            yield Mark(Kind.SUBJECT, *defining.span(), ("composite",))
    composite = "(?P<pk>PK|peringkat komposit(?:nya)?)[-‑– ]?"
    numbered = rf"\b(?:{composite}|{_listed('rank')}(?: (?:of|is|was|at|adalah|ke))?[-: ]+)(?P<rank>\d)(?![.,]?\d| ?%)"
    for each in re.finditer(numbered, text, re.IGNORECASE):
        yield Mark(Kind.RANK, *each.span(), ("composite",) if each["pk"] else (), (Decimal(each["rank"]),))
    for ranks, pattern in entries("grades"):
        yield from (
            Mark(Kind.RANK, *each.span(), values=tuple(map(Decimal, ranks.split()))) for each in pattern.finditer(text)
        )
    spelled, unit, rank = _listed("spelled"), _listed("units"), f"(?:PK|{_listed('rank')})"
    for each in re.finditer(
        rf"\b(?:{spelled} {unit}|{rank}[- ](?:of |is )?{spelled}|{spelled} rank)\b", text, re.IGNORECASE
    ):
        yield Mark(Kind.UNREADABLE, *each.span())


def _labels(text: str) -> Iterator[Mark]:
    for kind, group in ((Kind.SCOPE, "scopes"), (Kind.PERIOD, "periods")):
        for name, pattern in entries(group):
            yield from (Mark(kind, *each.span(), (name,)) for each in pattern.finditer(text))


def _subjects_in(text: str) -> Iterator[Mark]:
    pattern, meanings = _subjects()
    for each in pattern.finditer(text):
        yield Mark(Kind.SUBJECT, *each.span(), meanings.get(re.sub(r"[\W_]", "", each["name"].casefold()), ()))
    yield from (Mark(Kind.SUBJECT, *each.span(), ("composite",)) for each in words("the_bank").finditer(text))


def _leftovers(text: str) -> Iterator[Mark]:
    """What can be told only once the known names are gone: "tax" is no measure of its own in "profit before tax"."""
    yield from (Mark(Kind.OTHER_MEASURE, *each.span()) for each in _other_measures().finditer(text))
    yield from (Mark(Kind.BANK, *each.span(), (each[0],)) for each in _UNKNOWN_BANK.finditer(text))
    yield from (Mark(Kind.REFERENCE, *each.span(), (each[0],)) for each in _STUDY.finditer(text))
    for each in find_mentions(text):
        typed = text[each.start : each.stop]
        if each.year or not typed.islower():
            yield Mark(Kind.PERIOD, each.start, each.stop, (f"{each.year or ''}-{each.month or ''}",))
