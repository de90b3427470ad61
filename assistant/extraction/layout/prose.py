"""Running text: its sentences, and the ratios that audited notes state only in a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from assistant.documents.page import Page, Word
from assistant.extraction.layout.identity import Bank
from assistant.extraction.layout.witnesses import Authority, Candidate, Witness, ratio_value
from assistant.extraction.tables.tokens import Phrase
from assistant.language.dates import Mention, find_mentions, month_end
from assistant.language.figures import ratios_named_in
from assistant.language.numbers import parse_printed
from assistant.language.scopes import scope_in, without_scope
from assistant.language.vocabulary import any_of
from rbbr_engine.figure import Evidence, Figure, Origin
from rbbr_engine.statement import Ratio, Scope
from rbbr_engine.text import read_data

WORDS = {name: any_of(lines) for name, lines in read_data(Path(__file__).with_name("prose.yaml")).items()}

_LONGEST_SENTENCE = 150
_PARAGRAPH_GAP = 1.9
_ABBREVIATION = re.compile(r"\(?(?:PT|No|Tbk|Rp|d/h|[A-Z])\.")
_PERCENT = re.compile(r"\d{1,3}[.,]\d{1,2} ?%")
_PERCENTS = re.compile(rf"{_PERCENT.pattern}(?:(?:,|,? dan|,? and) {_PERCENT.pattern})+")
_ONLY = re.compile(r"(?i)\b(?:saja|only)\b")


def sentences(page: Page) -> Iterator[Phrase]:
    """In the order the page was drawn, which keeps each column's paragraphs whole."""
    sentence: list[Word] = []
    for word in page.words:
        last = sentence[-1] if sentence else word
        ended = last.text.endswith(".") and not _ABBREVIATION.fullmatch(last.text) and not word.text[0].islower()
        apart = abs(word.middle - last.middle) > _PARAGRAPH_GAP * word.height
        if sentence and (ended or apart or len(sentence) > _LONGEST_SENTENCE):
            yield Phrase(tuple(sentence))
            sentence = []
        sentence.append(word)
    if sentence:
        yield Phrase(tuple(sentence))


def quoted(page: Page, file: str, word: Word, printed: str, label: str) -> tuple[Evidence, ...]:
    return (Evidence(file=file, printed=printed, page=page.number, box=page.box(word), label=label[-160:].strip()),)


def read_stated_ratios(page: Page, bank: Bank, file: str, is_group: bool) -> Iterator[Witness]:
    """Only sentences that pair a list of dates with a list of percentages, "respectively"."""
    for sentence in sentences(page):
        if WORDS["respectively"].search(sentence.text) and not bank.is_not_named_in([sentence.text]):
            for clause, listed in _clauses(sentence.text):
                found = list(_candidates(page, file, sentence, clause, listed))
                regulatory = not is_group or not {Ratio.NPL, Ratio.NPL_NET}.intersection(clause.ratios)
                yield Witness(page.number, Authority.SENTENCE, clause.scope, regulatory, found)


@dataclass(frozen=True)
class _Clause:
    text: str = ""
    ratios: Sequence[Ratio] = ()
    ends: Sequence[date] = ()
    scope: Scope | None = None


def _clauses(text: str) -> Iterator[tuple[_Clause, re.Match[str]]]:
    """Each list of percentages, and what the words before it say. What they leave unsaid carries over."""
    start, main = 0, _Clause()
    for listed in _PERCENTS.finditer(text):
        lead, start = text[start : listed.start()], listed.end()
        if WORDS["other_ratio"].search(without_scope(lead)):
            return
        ends = period_ends(find_mentions(lead), main.ends) or main.ends
        scope = Scope.BANK if _ONLY.search(lead) else scope_in(lead) or main.scope
        clause = _Clause(lead, _ratios_in(lead, main.ratios), ends, scope)
        yield clause, listed
        if lead.count("(") <= lead.count(")"):
            main = clause


def period_ends(mentions: Sequence[Mention], earlier: Sequence[date]) -> list[date]:
    """In "31 December 2023 and 2022", the second year shares the first one's day."""
    ends: list[date] = []
    for mention in mentions:
        if mention.end:
            ends.append(mention.end)
        elif mention.year and not mention.month and (ends or earlier):
            ends.append(month_end(mention.year, (ends or earlier)[-1].month))
    return list(dict.fromkeys(ends))


def _candidates(page: Page, file: str, sentence: Phrase, clause: _Clause, listed: re.Match[str]) -> Iterator[Candidate]:
    keys = [(ratio, end) for ratio in clause.ratios for end in clause.ends]
    figures = list(_PERCENT.finditer(sentence.text, *listed.span()))
    if len(keys) == len(figures) and 1 in (len(clause.ratios), len(clause.ends)):
        for (ratio, end), printed in zip(keys, figures, strict=True):
            if (value := ratio_value(ratio, parse_printed(printed[0]))) is not None:
                evidence = quoted(page, file, sentence.words_in(*printed.span())[0], printed[0], clause.text)
                yield Candidate(ratio, end, Figure(value=value, origin=Origin.LAYOUT, evidence=evidence))


def _ratios_in(lead: str, earlier: Sequence[Ratio]) -> Sequence[Ratio]:
    """A clause that names no ratio goes on about the one before it, if it adds only a scope, a year, gross or net."""
    named = ratios_named_in(lead)
    marks = {Ratio.NPL: WORDS["gross"].search(lead), Ratio.NPL_NET: WORDS["net"].search(lead)}
    kinds = [ratio for _, ratio in sorted((found.start(), ratio) for ratio, found in marks.items() if found)]
    if named == [Ratio.NPL] or (not named and kinds and marks.keys() & set(earlier)):
        return kinds or named
    if named:
        return named if len(named) == 1 else ()
    return earlier if _ONLY.search(lead) or scope_in(lead) or len(lead.split()) < 7 else ()
