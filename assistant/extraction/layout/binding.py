"""Tells the pages of other companies' reports from the bank's own, where several are bound into one file.

Three things give another report away: a company's name over a title, paper of another size, and another currency.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from assistant.extraction.layout.identity import Bank, brands_in, companies_in, find_issuer, is_same_name
from assistant.extraction.layout.survey import Survey
from assistant.language.banks import bank_key
from assistant.language.titles import REPORT_TITLE

_HEAD_LETTERS = 120
_LINES_TO_A_TITLE = 3
_FEWEST_PAGES_ABROAD = 3
_POINTS_OF_A_SIZE = 12
_LISTED_COMPANY = re.compile(r"\bT[bB][kK]\b")


def settle_issuer(survey: Survey) -> Bank:
    """The company that most of the file is about. The survey passes over the others' pages from then on."""
    survey.others_pages = frozenset()
    abroad = set(_in_another_currency(survey))
    texts = ["" if number in abroad else text for number, text in enumerate(survey.texts, 1)]
    bank = find_issuer(texts)
    own = bank.name and bank_key(bank.name)
    others = (*_under_another_name(texts, own), *_on_other_paper(survey, texts, own)) if own else ()
    survey.others_pages = frozenset((*abroad, *others))
    return bank


def _in_another_currency(survey: Survey) -> Iterator[int]:
    """Stretches with nothing Indonesian about them, and several pages of foreign money."""
    at_home, foreign = set(survey.pages_with("indonesian")), set(survey.pages_with("foreign_money"))
    for is_at_home, run in groupby(range(1, len(survey.texts) + 1), at_home.__contains__) if at_home else ():
        numbers = list(run)
        if not is_at_home and len(foreign.intersection(numbers)) >= _FEWEST_PAGES_ABROAD:
            yield from numbers


def _headed_by(text: str) -> set[str]:
    return {bank_key(name) for name, alone in companies_in(text) if alone}


def _under_another_name(texts: Sequence[str], own: str) -> Iterator[int]:
    """From a page that opens another company's report or statement, up to the next that is the bank's own."""
    is_others = False
    for number, text in enumerate(texts, 1):
        keys = _headed_by(text)
        if any(is_same_name(key, own) for key in keys):
            is_others = False
        elif len(keys) == 1 and _opens_a_report(text):
            is_others = True
        elif is_others and not keys:
            is_others = own not in map(bank_key, brands_in(f"{text[:_HEAD_LETTERS]}\n{text[-_HEAD_LETTERS:]}"))
        if is_others:
            yield number


def _opens_a_report(text: str) -> bool:
    lines = [line for line in text.splitlines() if line.strip()]
    named = (at for at, line in enumerate(lines) if _headed_by(line))
    near = (line for at in named for line in lines[max(0, at - _LINES_TO_A_TITLE) : at + _LINES_TO_A_TITLE + 1])
    return any(REPORT_TITLE.match(line.strip()) for line in near)


def _on_other_paper(survey: Survey, texts: Sequence[str], own: str) -> Iterator[int]:
    """Runs of pages of one size that are about another company, or name one and never the bank."""

    def size(number: int) -> list[int]:
        return sorted(round(side / _POINTS_OF_A_SIZE) for side in survey.pdf.size(number))

    runs = [list(run) for _, run in groupby(range(1, len(texts) + 1), size)]
    for run in runs if len(runs) > 1 else ():
        pages = [texts[number - 1] for number in run]
        headed = {key for text in pages for key in _headed_by(text)}
        if any(is_same_name(key, own) for key in headed):
            continue
        issuer = bank_key(find_issuer(pages).name or "")
        names = (name for text in pages for name in (*brands_in(text), *(name for name, _ in companies_in(text))))
        is_long = len(run) >= _FEWEST_PAGES_ABROAD and any(map(_LISTED_COMPANY.search, pages))
        if issuer in headed or (is_long and own not in map(bank_key, names)):
            yield from run
