"""What a heading, a row's label or a title says."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from assistant.documents.sheets import Value, text_of
from assistant.extraction.periods import find_mentions
from assistant.extraction.spreadsheet.dates import Period, period_of
from assistant.extraction.spreadsheet.options import Unit
from rbbr_engine.statement import BankType, Item, Name, Ratio, Scope
from rbbr_engine.text import read_data

_VOCABULARY = read_data(Path(__file__).with_name("vocabulary.yaml"))
_LONGEST_HEADING = 200
_Meaning = TypeVar("_Meaning")


class Role(StrEnum):
    """What a column holds, if not one ratio or line item."""

    BANK = "bank"
    CODE = "code"
    PERIOD = "period"
    QUARTER = "quarter"
    HALF = "half"
    MONTH = "month"
    SCOPE = "scope"
    BANK_TYPE = "bank_type"
    UNIT = "unit"
    CURRENCY = "currency"
    MEASURE = "measure"
    VALUE = "value"
    INDEX = "index"


class Measure(NamedTuple):
    name: Name
    part: str | None = None
    """Which addend of the line item it is."""
    sharia: bool = False


@dataclass(frozen=True, slots=True)
class Heading:
    text: str = ""
    role: Role | None = None
    measure: Measure | None = None
    period: Period | None = None
    bank: str | None = None
    scope: Scope | None = None
    unit: Unit | None = None
    percent: bool = False
    rank: bool = False
    summary: bool = False
    unknown: bool = False


def plain(text: str) -> str:
    """Small letters and digits, in words."""
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold()))


def _meanings(section: str, kind: Callable[[Any], _Meaning]) -> dict[str, _Meaning]:
    return {plain(name): kind(key) for key, names in _VOCABULARY[section].items() for name in (str(key), *names)}


WORDS: Mapping[str, frozenset[str]] = {kind: frozenset(words) for kind, words in _VOCABULARY["words"].items()}
SCOPES, BANK_TYPES, RANKS = _meanings("scopes", Scope), _meanings("bank_types", BankType), _meanings("ranks", int)
PARTS: Mapping[str, Mapping[str, list[str]]] = _VOCABULARY["parts"]
_ROLES, _UNITS = _meanings("roles", Role), _meanings("units", Unit)
_NAMES: dict[str, Name] = {name.value: name for name in (*Item, *Ratio)}
_MEASURES = {
    **{plain(own): Measure(name) for own, name in _NAMES.items()},
    **_meanings("sharia_measures", lambda key: Measure(_NAMES[key], sharia=True)),
    **_meanings("measures", lambda key: Measure(_NAMES[key])),
    **{
        name: Measure(Item(item), part)
        for item, parts in PARTS.items()
        for part, names in parts.items()
        for name in (part, *names)
    },
}
_NOT_A_NAME = WORDS["filler"] | WORDS["rank"] | _UNITS.keys()
_VARIABLE = re.compile(r"[xyz]\d?")
_NUMBERING = re.compile(r"^\s*\d{1,2}[.)]\s*(?=[^\W\d])")
_UNIT_LETTER = re.compile(rf"\b(?:rp|idr)\.? ?([{''.join(_VOCABULARY['unit_letters'])}])\b", re.IGNORECASE)
_CURRENCY_BEFORE_ZEROS = re.compile(r"\b(rp|idr)(?=000)", re.IGNORECASE)
_SUMMARY = re.compile(rf"\b(?:nilai )?(?:{'|'.join(WORDS['summary'])})\b|^(?:{'|'.join(WORDS['summary_alone'])})$")
_SCOPE = re.compile(rf"\b(?:{'|'.join(word for word in SCOPES if word not in ('bank', 'group', 'grup', 'solo'))})\b")
_BANK_IN_TITLE = re.compile(r"\b(?:PT\.? +(?:\w+ +){0,3}?)?(?:Bank|BPRS?|BPD)\b[^\d:;|–]*", re.IGNORECASE)
_BANK_LIKE = re.compile(r"(?i:\b(?:\w*bank|bprs?|bpd|tbk)\b)|^[A-Z]{3,5}$")


def _spelt_out(text: str) -> str:
    """Rp T as "trillion", Rp000 as two words, and full-width brackets as plain ones."""
    text = _CURRENCY_BEFORE_ZEROS.sub(r"\1 ", unicodedata.normalize("NFKC", text))
    return _UNIT_LETTER.sub(lambda found: _VOCABULARY["unit_letters"][found[1].lower()], text)


def most_exact(*units: Unit | None) -> Unit | None:
    """The first that is stated. A bare "Rp" names only the currency where another heading gives a scale."""
    stated = [unit for unit in units if unit]
    return next((unit for unit in stated if unit != Unit.RUPIAH), Unit.RUPIAH if stated else None)


def has_word(text: str, kind: str) -> bool:
    return not WORDS[kind].isdisjoint(plain(text).split())


def unit_in(text: str) -> Unit | None:
    words = plain(_spelt_out(text)).split()
    found = {_UNITS[word] for word in words if word in _UNITS} - {Unit.RUPIAH}
    if words.count("000") > 1:
        return list(Unit)[min(words.count("000"), len(Unit) - 1)]
    if found:
        return found.pop() if len(found) == 1 else None
    return Unit.RUPIAH if any(word in _UNITS for word in words) else None


def is_bank_like(text: str) -> bool:
    return _BANK_LIKE.search(text) is not None and not is_generic(text)


@lru_cache(maxsize=4096)
def is_summary(text: str) -> bool:
    """Quick for the many texts that are not."""
    return _SUMMARY.match(plain(text)) is not None and heading_of(text).summary


def is_generic(text: str) -> bool:
    return all(word.rstrip("0123456789") in WORDS["generic"] or word.isdigit() for word in plain(text).split())


@lru_cache(maxsize=4096, typed=True)
def heading_of(value: Value) -> Heading:
    text = " ".join(text_of(value).split())[:_LONGEST_HEADING]
    words = plain(text)
    if words in _ROLES:
        return Heading(text, role=_ROLES[words])
    if period := period_of(value, WORDS["around_a_period"]):
        return Heading(text, period=period)
    rest, period = _without_period(_spelt_out(_NUMBERING.sub("", text).replace("_", " ")))
    scope = _SCOPE.search(plain(rest))
    segments = [plain(_SCOPE.sub("", plain(segment))) for segment in re.split(r"[()\[\]/]| [-–] ", rest)]
    left = _name(" ".join(segments))
    found = Heading(
        text,
        measure=_measure(segments),
        period=period,
        scope=SCOPES[scope[0]] if scope else None,
        unit=unit_in(rest),
        percent="%" in text,
        rank=has_word(text, "rank") and words not in WORDS["other"],
    )
    if found.measure:
        return _in_rupiah(found) if found.unit else found
    roles = {_ROLES.get(words) for words in segments if words in _ROLES or _name(words)}
    if len(roles) == 1 and None not in roles and not found.rank:
        return replace(found, role=roles.pop())
    if _SUMMARY.match(words):
        return Heading(text, summary=True)
    if left and left not in WORDS["qualifier"]:
        return Heading(text, unknown=words not in WORDS["other"])
    return found


def combined(headings: list[Heading]) -> Heading:
    """Headings that stand above one another. The lowest wins, and one that is not known hides those above it."""
    whole = Heading()
    for heading in headings:
        if heading.text and heading.text != whole.text:
            whole = _below(whole, heading)
    return whole


def title_of(text: str) -> Heading:
    """What a title or a sheet's name says about the tables under it."""
    own = heading_of(text)
    if own.measure or own.period:
        return own
    label, colon, rest = text.partition(":")
    if colon and heading_of(label).role in (Role.BANK, Role.CODE):
        return Heading(text, bank=rest.strip(" :") or None)
    words = plain(text[:_LONGEST_HEADING])
    if words.partition(" ")[0] in ("sumber", "source", "catatan", "note", "notes"):
        return Heading(text, unit=unit_in(text))
    scopes = {SCOPES[word] for word in _SCOPE.findall(words)}
    mentions = find_mentions(text[:_LONGEST_HEADING])
    return Heading(
        text,
        measure=_measure_in(words),
        period=heading_of(text[mentions[0].start : mentions[0].stop]).period if len(mentions) == 1 else None,
        bank=_bank_in(text[:_LONGEST_HEADING]),
        scope=scopes.pop() if len(scopes) == 1 else None,
        unit=unit_in(text),
        percent="%" in text,
        rank=has_word(words, "rank"),
    )


def _below(upper: Heading, lower: Heading) -> Heading:
    measure = lower.measure or upper.measure
    if upper.measure and plain(lower.text) in WORDS["qualifier"]:
        measure = heading_of(f"{upper.text} {lower.text}").measure
    is_remark = lower.unknown or plain(lower.text) in WORDS["other"]
    keeps_role = upper.role and not (lower.measure or lower.period or lower.bank or lower.rank or is_remark)
    whole = Heading(
        lower.text if lower.measure or lower.role or not upper.measure else f"{upper.text} {lower.text}",
        role=lower.role or (upper.role if keeps_role else None),
        measure=None if is_remark else measure,
        period=None if is_remark else _joined(upper.period, lower.period),
        bank=lower.bank or upper.bank,
        scope=lower.scope or upper.scope,
        unit=most_exact(lower.unit, upper.unit),
        percent=lower.percent or upper.percent,
        rank=lower.rank or (upper.rank and not is_remark),
        summary=lower.summary or upper.summary,
        unknown=lower.unknown,
    )
    return _in_rupiah(whole) if lower.unit and whole.measure else whole


def _joined(upper: Period | None, lower: Period | None) -> Period | None:
    return (upper.with_(lower) or lower) if upper and lower else upper or lower


def _in_rupiah(heading: Heading) -> Heading:
    """With a unit, NPL is the amount. No other ratio has one."""
    if heading.measure is None or isinstance(heading.measure.name, Item):
        return heading
    if heading.measure.name == Ratio.NPL:
        return replace(heading, measure=Measure(Item.NON_PERFORMING_LOANS))
    return Heading(heading.text, unknown=True)


def _without_period(text: str) -> tuple[str, Period | None]:
    mentions = [mention for mention in find_mentions(text) if mention.year]
    if len(mentions) != 1:
        return text, None
    start, stop = mentions[0].start, mentions[0].stop
    return text[:start] + text[stop:], period_of(text[start:stop], frozenset())


def _name(words: str) -> str:
    return " ".join(word for word in words.split() if word not in _NOT_A_NAME and not _VARIABLE.fullmatch(word))


def _named(words: str) -> Measure | None:
    short = _name(words)
    whole = _MEASURES.get(re.sub(r"^(total|jumlah) ", "", short))
    return _MEASURES.get(words) or _MEASURES.get(short) or (whole if whole and isinstance(whole.name, Item) else None)


def _measure(segments: list[str]) -> Measure | None:
    """The parts of "NPL (net)" make one name. "Return on Assets (ROA)" and "NPL/NPF" are two names that must agree."""
    if whole := _named(" ".join(filter(None, segments))):
        return whole
    names = [words for words in segments if _name(words) and words not in WORDS["other"]]
    if names and (last := _name(names[-1]).split()[-1]) in WORDS["qualifier"]:
        names = [words if last in words.split() else f"{words} {last}" for words in names if _name(words) != last]
    found = list(map(_named, names))
    known = [measure for measure in found if measure]
    if not known or len(known) < len(found) or len({measure[:2] for measure in known}) > 1:
        return None
    return min(known, key=lambda measure: measure.sharia)


def _measure_in(words: str) -> Measure | None:
    """The one ratio that a title names. A line item's name is too common a word to go by."""
    if _SUMMARY.search(words):
        return None
    found = set()
    for name in sorted(_MEASURES, key=len, reverse=True):
        if isinstance(_MEASURES[name].name, Ratio) and f" {name} " in f" {words} ":
            found.add(_MEASURES[name])
            words = f" {words} ".replace(f" {name} ", " ")
    if Measure(Ratio.NPL) in found and not WORDS["qualifier"].isdisjoint(set(words.split()) - {"gross", "bruto"}):
        return None
    return min(found, key=lambda one: one.sharia) if len({measure.name for measure in found}) == 1 else None


def _bank_in(title: str) -> str | None:
    found = _BANK_IN_TITLE.search(title)
    words: list[str] = []
    for word in found[0].split() if found else ():
        if plain(word) in WORDS["after_a_name"] or plain(word) in _UNITS or word == "-" or heading_of(word).measure:
            break
        words.append(word)
    name = " ".join(words).strip(" ,(")
    return None if is_generic(name) else name
