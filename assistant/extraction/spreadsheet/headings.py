"""What a heading, a row's label or a title says."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from assistant.documents.sheets import Value, text_of
from assistant.extraction.spreadsheet.dates import CellPeriod, period_of
from assistant.language.dates import find_mentions
from assistant.language.figures import COLUMNS, SYNONYMS, Named, figure_named, read_ratio
from assistant.language.scopes import DISTINCT, SCOPE_WORDS
from assistant.language.units import UNIT_WORDS, Unit, spelt_out, unit_named
from assistant.language.vocabulary import plain
from rbbr_engine.statement import AMOUNTS, BankType, Indicator, Item, Name, Ratio, Scope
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


_AMOUNT_OF: dict[Name, Name] = {Ratio.NPL: Item.NON_PERFORMING_LOANS, Indicator.TIER1_RATIO: Indicator.TIER1_CAPITAL}


@dataclass(frozen=True, slots=True)
class SheetHeading:
    text: str = ""
    role: Role | None = None
    measure: Named | None = None
    period: CellPeriod | None = None
    bank: str | None = None
    scope: Scope | None = None
    unit: Unit | None = None
    percent: bool = False
    rank: bool = False
    summary: bool = False
    unknown: bool = False


def _meanings(section: str, kind: Callable[[Any], _Meaning]) -> dict[str, _Meaning]:
    return {plain(name): kind(key) for key, names in _VOCABULARY[section].items() for name in (str(key), *names)}


WORDS: Mapping[str, frozenset[str]] = {kind: frozenset(words) for kind, words in _VOCABULARY["words"].items()}
BANK_TYPES, RANKS, _ROLES = _meanings("bank_types", BankType), _meanings("ranks", int), _meanings("roles", Role)
HALF = "/"
"""In the name of a part, it stands before which half of that part this is: 0 or 1."""
_HALVES = {ending: str(at) for at, endings in enumerate(_VOCABULARY["halves"]) for ending in endings}
_NOT_A_NAME = WORDS["filler"] | WORDS["rank"] | UNIT_WORDS.keys()
_VARIABLE = re.compile(r"[xyz]\d?")
_NUMBERING = re.compile(r"^\s*\d{1,2}[.)]\s*(?=[^\W\d])")
# M is a million in English and a billion in Indonesian, so it states no unit.
_RUPIAH_M = re.compile(r"\b(?:rp|idr)\.? ?m\b", re.IGNORECASE)
_SUMMARY = re.compile(rf"\b(?:nilai )?(?:{'|'.join(WORDS['summary'])})\b|^(?:{'|'.join(WORDS['summary_alone'])})$")
_SCOPE = re.compile(rf"\b(?:{'|'.join(words for each in DISTINCT.values() for words in each)})\b")
_BANK_IN_TITLE = re.compile(r"\b(?:PT\.? +(?:\w+ +){0,3}?)?(?:Bank|BPRS?|BPD)\b[^\d:;|–]*", re.IGNORECASE)
_BANK_LIKE = re.compile(r"(?i:\b(?:\w*bank|bprs?|bpd|tbk)\b)|^[A-Z]{3,5}$")


def _spelt_out(text: str) -> str:
    """With its unit as a word, and full-width brackets as plain ones."""
    return spelt_out(_RUPIAH_M.sub("", unicodedata.normalize("NFKC", text)))


def most_exact(*units: Unit | None) -> Unit | None:
    """The first that is stated. A bare "Rp" names only the currency where another heading gives a scale."""
    stated = [unit for unit in units if unit]
    return next((unit for unit in stated if unit != Unit.RUPIAH), Unit.RUPIAH if stated else None)


def has_word(text: str, kind: str) -> bool:
    return not WORDS[kind].isdisjoint(plain(text).split())


def unit_in(text: str) -> Unit | None:
    return unit_named(_spelt_out(text))


def is_bank_like(text: str) -> bool:
    return _BANK_LIKE.search(text) is not None and not is_generic(text)


@lru_cache(maxsize=4096)
def is_summary(text: str) -> bool:
    """Quick for the many texts that are not."""
    return _SUMMARY.match(plain(text)) is not None and heading_of(text).summary


def is_generic(text: str) -> bool:
    return all(word.rstrip("0123456789") in WORDS["generic"] or word.isdigit() for word in plain(text).split())


@lru_cache(maxsize=4096, typed=True)
def heading_of(value: Value) -> SheetHeading:
    text = " ".join(text_of(value).split())[:_LONGEST_HEADING]
    words = plain(text)
    if words in _ROLES:
        return SheetHeading(text, role=_ROLES[words])
    if period := period_of(value, WORDS["around_a_period"]):
        return SheetHeading(text, period=period)
    rest, period = _without_period(_spelt_out(_NUMBERING.sub("", text).replace("_", " ")))
    scope = _SCOPE.search(plain(rest))
    segments = [plain(_SCOPE.sub("", plain(segment))) for segment in re.split(r"[()\[\]/]| [-–] ", rest)]
    left = _name(" ".join(segments))
    found = SheetHeading(
        text,
        measure=_measure(segments) or _half(plain(" ".join(segments))),
        period=period,
        scope=SCOPE_WORDS[scope[0]] if scope else None,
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
        return SheetHeading(text, summary=True)
    if left and left not in WORDS["qualifier"]:
        return SheetHeading(text, unknown=words not in WORDS["other"])
    return found


def combined(headings: list[SheetHeading]) -> SheetHeading:
    """Headings that stand above one another. The lowest wins, and one that is not known hides those above it."""
    whole = SheetHeading()
    for heading in headings:
        if heading.text and heading.text != whole.text:
            whole = _below(whole, heading)
    return whole


def title_of(text: str) -> SheetHeading:
    """What a title or a sheet's name says about the tables under it."""
    own = heading_of(text)
    if own.measure or own.period:
        return own
    label, colon, rest = text.partition(":")
    if colon and heading_of(label).role in (Role.BANK, Role.CODE):
        return SheetHeading(text, bank=rest.strip(" :") or None)
    words = plain(text[:_LONGEST_HEADING])
    if words.partition(" ")[0] in ("sumber", "source", "catatan", "note", "notes"):
        return SheetHeading(text, unit=unit_in(text))
    scopes = {SCOPE_WORDS[word] for word in _SCOPE.findall(words)}
    mentions = find_mentions(text[:_LONGEST_HEADING])
    return SheetHeading(
        text,
        measure=_measure_in(words),
        period=heading_of(text[mentions[0].start : mentions[0].stop]).period if len(mentions) == 1 else None,
        bank=_bank_in(text[:_LONGEST_HEADING]),
        scope=scopes.pop() if len(scopes) == 1 else None,
        unit=unit_in(text),
        percent="%" in text,
        rank=has_word(words, "rank"),
    )


def _below(upper: SheetHeading, lower: SheetHeading) -> SheetHeading:
    measure = lower.measure or upper.measure
    if upper.measure and plain(lower.text) in WORDS["qualifier"]:
        measure = heading_of(f"{upper.text} {lower.text}").measure
    is_remark = lower.unknown or plain(lower.text) in WORDS["other"]
    keeps_role = upper.role and not (lower.measure or lower.period or lower.bank or lower.rank or is_remark)
    whole = SheetHeading(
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


def _joined(upper: CellPeriod | None, lower: CellPeriod | None) -> CellPeriod | None:
    return (upper.with_(lower) or lower) if upper and lower else upper or lower


def _in_rupiah(heading: SheetHeading) -> SheetHeading:
    """With a unit, NPL and Tier 1 are amounts. No other ratio has one."""
    if heading.measure is None or heading.measure.name in AMOUNTS:
        return heading
    if heading.measure.name in _AMOUNT_OF:
        return replace(heading, measure=Named(_AMOUNT_OF[heading.measure.name]))
    return SheetHeading(heading.text, unknown=True)


def _without_period(text: str) -> tuple[str, CellPeriod | None]:
    mentions = [mention for mention in find_mentions(text) if mention.year]
    if len(mentions) != 1:
        return text, None
    start, stop = mentions[0].start, mentions[0].stop
    return text[:start] + text[stop:], period_of(text[start:stop], frozenset())


def _name(words: str) -> str:
    return " ".join(word for word in words.split() if word not in _NOT_A_NAME and not _VARIABLE.fullmatch(word))


def _named(words: str) -> Named | None:
    """A heading that says "ratio" names no amount, and one that says "total" no ratio."""
    short = _name(words)
    whole = _known(re.sub(r"^(total|jumlah) ", "", short))
    found = _known(words) or _known(short) or (whole if whole and whole.name in AMOUNTS else None)
    if found and found.name in AMOUNTS and not {"rasio", "ratio"}.isdisjoint(words.split()):
        ratio = read_ratio(short)
        return Named(ratio[0]) if ratio else None
    # A report's ratio may be labelled with its bank or as an average, and in a spreadsheet those are other things.
    labelled = None if found or re.search(r"\d", short) else figure_named(short)
    return found or (labelled if labelled and not isinstance(labelled.name, Ratio) else None)


def _known(words: str) -> Named | None:
    return COLUMNS.get(words) or SYNONYMS.get(words)


def _measure(segments: list[str]) -> Named | None:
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


def _half(words: str) -> Named | None:
    """Loans to related parties, as a part of total loans."""
    for ending, half in _HALVES.items():
        whole = _named(words.removesuffix(ending).strip()) if words.endswith(f" {ending}") else None
        if whole and whole.name in AMOUNTS:
            return half_of(whole, half)
    return None


def half_of(whole: Named, half: str) -> Named:
    return whole._replace(part=f"{whole.part or ''}{HALF}{half}")


def _measure_in(words: str) -> Named | None:
    """The one ratio that a title names. A line item's name is too common a word to go by."""
    if _SUMMARY.search(words):
        return None
    found = set()
    for name in sorted(SYNONYMS, key=len, reverse=True):
        if isinstance(SYNONYMS[name].name, Ratio) and f" {name} " in f" {words} ":
            found.add(SYNONYMS[name])
            words = f" {words} ".replace(f" {name} ", " ")
    if Named(Ratio.NPL) in found and not WORDS["qualifier"].isdisjoint(set(words.split()) - {"gross", "bruto"}):
        return None
    return min(found, key=lambda one: one.sharia) if len({measure.name for measure in found}) == 1 else None


def _bank_in(title: str) -> str | None:
    found = _BANK_IN_TITLE.search(title)
    words: list[str] = []
    for word in found[0].split() if found else ():
        if plain(word) in WORDS["after_a_name"] or plain(word) in UNIT_WORDS or word == "-" or heading_of(word).measure:
            break
        words.append(word)
    name = " ".join(words).strip(" ,(")
    return None if is_generic(name) else name
