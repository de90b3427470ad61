"""Reads the indicators that audited notes and annual reports state only in a sentence.

A sentence counts only where it names one indicator, and has as many values as dates.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from assistant.documents.page import Page
from assistant.extraction.layout.identity import Bank
from assistant.extraction.layout.indicators import LENDING_LIMITS, is_in_range
from assistant.extraction.layout.prose import WORDS, period_ends, quoted, sentences
from assistant.extraction.layout.witnesses import Authority, Candidate, Witness
from assistant.extraction.tables.tokens import Phrase, tokenise
from assistant.language.dates import find_mentions, without_dates
from assistant.language.figures import indicators_named_in, ratios_named_in
from assistant.language.numbers import parse_printed
from assistant.language.scopes import scope_in, without_scope
from assistant.language.units import multiplier_in, unit_named
from assistant.language.vocabulary import any_named, entry_of
from rbbr_engine.figure import Figure, Origin
from rbbr_engine.statement import Indicator, Scope

_STATED = (Indicator.NET_OPEN_POSITION, Indicator.LCR, Indicator.NSFR, *LENDING_LIMITS)
_PERCENT = re.compile(r"(?<![\d.,])\d{1,4}(?:[.,]\d{1,2})? ?%")
_AMOUNT = re.compile(r"Rp\.? ?(?P<digits>\d[\d.,]*\d)(?: (?P<unit>[a-z]+))?")
_RANK_WORDS = any_named({f"rank_{rank}": WORDS[f"rank_{rank}"].pattern for rank in (2, 4, 1, 3, 5)})
_RANK = re.compile(
    rf"{WORDS['before_rank'].pattern}[ :\-“\"(]+(?:(?P<rank>[1-5])(?![\d%]|[.,]\d)|(?P<words>{_RANK_WORDS.pattern}))",
    re.IGNORECASE,
)
# Until the rating of this date, risk was ranked on another scale.
_FIVE_RANKS_FROM = date(2011, 12, 31)
_RANKED = {Indicator.OWN_RISK_PROFILE: WORDS["risk_profile"], Indicator.OWN_SOUNDNESS: WORDS["soundness"]}

_Stated = tuple[Indicator, Decimal, re.Match[str]]


def read_stated_indicators(page: Page, bank: Bank, file: str, is_group: bool) -> Iterator[Witness]:
    for sentence in sentences(page):
        text = sentence.text
        is_other = WORDS["not_the_banks"].search(without_scope(text)) or WORDS["instruction"].search(text)
        if is_other or not WORDS["indicator"].search(text) or bank.is_not_named_in([text]):
            continue
        if ends := period_ends(find_mentions(text), ()):
            found = [*_percentages(text, ends), *_denials(text, ends), *_ranks(text, ends)]
            candidates = [_candidate(page, file, sentence, end, stated) for end, stated in found]
            yield Witness(page.number, Authority.SENTENCE, scope_in(text), True, candidates)
            amounts = [_candidate(page, file, sentence, end, stated) for end, stated in _restructured(text, page)]
            scope = scope_in(text) or (Scope.CONSOLIDATED if is_group else Scope.BANK)
            yield Witness(page.number, Authority.SENTENCE, scope, False, amounts)


def _candidate(page: Page, file: str, sentence: Phrase, end: date, stated: _Stated) -> Candidate:
    name, value, found = stated
    evidence = quoted(page, file, sentence.words_in(*found.span())[0], found[0], sentence.text[: found.end()])
    return Candidate(name, end, Figure(value=value, origin=Origin.LAYOUT, evidence=evidence))


def _percentages(text: str, ends: Sequence[date]) -> Iterator[tuple[date, _Stated]]:
    figures = list(_PERCENT.finditer(text))
    lead = text[: figures[0].start()] if figures else ""
    named = indicators_named_in(lead)
    if len(named) != 1 or named[0] not in _STATED or len(figures) != len(ends) or ratios_named_in(lead):
        return
    if WORDS["a_bound"].search(WORDS["limit_itself"].sub("", lead)) or (
        ends[1:] and not WORDS["respectively"].search(text)
    ):
        return
    for end, figure in zip(ends, figures, strict=True):
        if (printed := parse_printed(figure[0])) and is_in_range(named[0], printed.as_ratio()):
            yield end, (named[0], printed.as_ratio(), figure)


def _restructured(text: str, page: Page) -> Iterator[tuple[date, _Stated]]:
    """The balance on one date, where the sentence speaks of all restructured loans and of nothing else before it."""
    amount = _AMOUNT.search(text)
    lead = text[: amount.start()] if amount else ""
    ends, printed = period_ends(find_mentions(lead), ()), amount and parse_printed(amount["digits"])
    rest = WORDS["restructured_balance"].sub(" ", without_dates(without_scope(lead)))
    if not amount or not printed or len(ends) != 1 or not WORDS["restructured"].search(lead) or re.search(r"\w", rest):
        return
    named = unit_named(amount["unit"] or "")
    captions = (multiplier_in(phrase.text) for phrase in tokenise(page).phrases if phrase.text.startswith("("))
    if unit := 10**named.power if named and named.power else next(filter(None, captions), None):
        yield ends[0], (Indicator.RESTRUCTURED_LOANS, Decimal(round(printed.as_amount() * unit)), amount)


def _denials(text: str, ends: Sequence[date]) -> Iterator[tuple[date, _Stated]]:
    """ "There was no breach or excess of the lending limit", said of all borrowers."""
    denial = WORDS["there_is_no"].search(text)
    if (
        not denial
        or not WORDS["lending_limit"].search(text)
        or WORDS["exception"].search(text)
        or _PERCENT.search(text)
    ):
        return
    if bool(WORDS["related"].search(text)) == bool(WORDS["unrelated"].search(text)):
        denied = " ".join(text[denial.end() :].split()[:4])
        for name in LENDING_LIMITS:
            if WORDS[name.value].search(denied):
                yield from ((end, (name, Decimal(0), denial)) for end in ends)


def _ranks(text: str, ends: Sequence[date]) -> Iterator[tuple[date, _Stated]]:
    """Each rank is of what was last named before it."""
    if len(ends) > 1 or WORDS["explanation"].search(text) or ends[0].month % 3 or ends[0] < _FIVE_RANKS_FROM:
        return
    start = 0
    for found in _RANK.finditer(text):
        lead, start = text[start : found.start()], found.end()
        words = _RANK_WORDS.fullmatch(found["words"] or "")
        named = [name for name, words in _RANKED.items() if words.search(lead)]
        if len(named) == 1 and not WORDS["other_factor"].search(lead):
            yield ends[0], (named[0], Decimal(entry_of(words)[-1] if words else found["rank"]), found)
