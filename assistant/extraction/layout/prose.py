"""Running text: its sentences, and the ratios that audited notes state only in a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path

from assistant.documents.page import Page, Word
from assistant.extraction.layout.identity import Bank
from assistant.extraction.layout.labels import ratios_named_in
from assistant.extraction.layout.sources import Candidate, Source, Standing, ratio_value
from assistant.extraction.numbers import parse_printed
from assistant.extraction.periods import Mention, find_mentions, month_end
from assistant.extraction.tables import words
from assistant.extraction.tables.tokens import Phrase
from rbbr_engine.figure import Evidence, Figure, Origin
from rbbr_engine.statement import Ratio, Scope
from rbbr_engine.text import read_data

WORDS = {name: words.any_of(lines) for name, lines in read_data(Path(__file__).with_name("prose.yaml")).items()}

_LONGEST_SENTENCE = 150
_PARAGRAPH_GAP = 1.9
_ABBREVIATION = re.compile(r"\(?(?:PT|No|Tbk|Rp|d/h|[A-Z])\.")
_PERCENT = r"\d{1,3}[.,]\d{1,2} ?%"
_PERCENTS = re.compile(rf"{_PERCENT}(?:(?:,|,? dan|,? and) {_PERCENT})+")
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


def period_ends(mentions: Sequence[Mention]) -> list[date]:
    """In "31 December 2023 and 2022", the second year shares the first one's day."""
    ends: list[date] = []
    for mention in mentions:
        if end := mention.end or (
            mention.year and not mention.month and ends and month_end(mention.year, ends[-1].month)
        ):
            ends.append(end)
    return list(dict.fromkeys(ends))


def read_stated_ratios(page: Page, bank: Bank, file: str, is_group: bool) -> Iterator[Source]:
    """Only sentences that pair a list of dates with a list of percentages, "respectively"."""
    for sentence in sentences(page):
        text = sentence.text
        if "%" not in text or not WORDS["respectively"].search(text) or bank.is_not_named_in([text]):
            continue
        start, ratios, ends, scope = 0, list[Ratio](), list[date](), None
        for listed in _PERCENTS.finditer(text):
            clause = text[start : listed.start()]
            start = listed.end()
            if WORDS["other_ratio"].search(words.CONSOLIDATED.sub("", words.BANK_ONLY.sub("", clause))):
                break
            ratios = _ratios_in(clause, ratios)
            ends = (
                period_ends(find_mentions(clause))
                or [
                    end.replace(year=m.year)
                    for end in ends[:1]
                    for m in find_mentions(clause)
                    if m.year and end.day != 29
                ]
                or ends
            )
            scope = (
                Scope.BANK
                if _ONLY.search(clause)
                else words.scope_in(clause) or (None if ratios_named_in(clause) else scope)
            )
            figures = [
                (each[0], sentence.words_in(listed.start() + each.start(), listed.start() + each.end())[0])
                for each in re.finditer(_PERCENT, listed[0])
            ]
            keys = [(ratio, end) for ratio in ratios for end in ends]
            if len(keys) == len(figures) and 1 in (len(ratios), len(ends)):
                found = [
                    Candidate(
                        ratio,
                        end,
                        Figure(value=value, origin=Origin.LAYOUT, evidence=quoted(page, file, word, printed, clause)),
                    )
                    for (ratio, end), (printed, word) in zip(keys, figures, strict=True)
                    if (value := ratio_value(ratio, parse_printed(printed))) is not None
                ]
                regulatory = not is_group or ratios[0] not in (Ratio.NPL, Ratio.NPL_NET)
                yield Source(page.number, Standing.SENTENCE, scope, regulatory, found)


def _ratios_in(clause: str, earlier: list[Ratio]) -> list[Ratio]:
    """A clause that names no ratio goes on about the one before it, if it adds only a scope, a year, "gross" or "net"."""
    named = ratios_named_in(clause)
    places = {Ratio.NPL: WORDS["gross"].search(clause), Ratio.NPL_NET: WORDS["net"].search(clause)}
    kinds = sorted((ratio for ratio, found in places.items() if found), key=lambda ratio: places[ratio].start())
    if named == [Ratio.NPL] or (not named and kinds and set(earlier) & places.keys()):
        return kinds or named
    carries_on = _ONLY.search(clause) or words.scope_in(clause) or len(clause.split()) < 7
    return named if len(named) == 1 else earlier if not named and carries_on else []
