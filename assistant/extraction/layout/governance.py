"""Reads the bank's self-assessed governance score, from a sentence or from a small table.

A governance chapter is full of other ranks from 1 to 5: the legend of the scale, each factor's, each subsidiary's.
So a number counts only where all the words around it are understood.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from assistant.documents.page import Page, Word
from assistant.extraction.layout.identity import Bank
from assistant.extraction.layout.prose import WORDS, quoted, sentences
from assistant.extraction.layout.witnesses import Authority, Candidate, Witness
from assistant.extraction.tables.tokens import Phrase, tokenise
from assistant.language.banks import bank_key
from assistant.language.dates import Mention, find_mentions, month_end, without_dates
from assistant.language.headings import is_plain
from assistant.language.scopes import scope_heading, scope_in, without_scope
from rbbr_engine.figure import Figure, Origin
from rbbr_engine.statement import Ratio, Scope

_SCORE = r"[1-4][.,]\d{1,3}|[1-5](?:[.,]0+)?"
_IN_A_SENTENCE = re.compile(
    rf"{WORDS['score'].pattern}(?:[ :=-]+{WORDS['before_score'].pattern}){{0,5}}[ :=\-“\"(]+"
    rf"(?P<score>{_SCORE})(?![\d%]|[.,]\d| ?[-–/<] ?\d)",
    re.IGNORECASE,
)
_IN_A_CELL = re.compile(rf"(?P<before>[^\d<>≤≥]*?)(?P<score>{_SCORE})(?P<after>(?:[ )”\"][^\d<>≤≥%]*)?)")
_PREDICATE = re.compile(r"(?i)\b(satu|dua|tiga|empat|lima|one|two|three|four|five|atau|or)\b")

# All in text heights.
_ROW_REACH = 1.1
_CELL_HEIGHT = 7.0
_TABLE_HEIGHT = 40.0


@dataclass(frozen=True)
class _Score:
    word: Word
    printed: str
    label: str
    scope: Scope | None
    mentions: Sequence[Mention]
    """What dates it, the most telling first."""
    authority: Authority


def read_governance(page: Page, bank: Bank, file: str, report_date: date | None) -> Iterator[Witness]:
    """``report_date`` dates a score that its page does not."""
    whole = " ".join(word.text for word in page.words)
    if not WORDS["governance"].search(whole):
        return
    tokens = tokenise(page)
    phrases = sorted([*tokens.phrases, *(Phrase((cell,)) for cell in tokens.cells)], key=lambda each: each.box.middle)
    for score in (*_in_tables(phrases, bank), *_in_sentences(page, phrases, bank)):
        if end := _period_end(score.mentions, report_date):
            evidence = quoted(page, file, score.word, score.printed, score.label)
            figure = Figure(value=Decimal(score.printed.replace(",", ".")), origin=Origin.LAYOUT, evidence=evidence)
            yield Witness(
                page.number, score.authority, score.scope or Scope.BANK, True, [Candidate(Ratio.GCG, end, figure)]
            )


def _period_end(mentions: Sequence[Mention], report_date: date | None) -> date | None:
    """ "Semester I" may have its year elsewhere, and a year alone means its end."""
    year = next((mention.year for mention in mentions if mention.year), report_date and report_date.year)
    month = next((mention.month for mention in mentions if mention.month), 12)
    return month_end(year, month) if year else None


def _periods(text: str) -> list[Mention]:
    """Assessments are as of June and December. Other dates are those of letters and regulations."""
    return [
        mention
        for mention in find_mentions(text)
        if mention.month in (None, 6, 12)
        and mention.day in (None, 30, 31)
        and not re.search(r"(?i)(/|(nomor|no\.) \S+ tahun )$", text[: mention.start])
    ]


def _headings_above(phrases: Sequence[Phrase], word: Word) -> list[Phrase]:
    """The short lines above a word, the nearest first."""
    return [each for each in reversed(phrases) if each.box.bottom < word.middle and len(each.words) <= 14]


def _dated_by_headings(phrases: Sequence[Phrase], word: Word) -> list[Mention]:
    for heading in _headings_above(phrases, word):
        found = _periods(heading.text)
        if found and not heading.text[0].islower() and not heading.text.endswith("."):
            yearless = not any(mention.year for mention in found)
            return found[-1:] + (_dated_by_headings(phrases, heading.box) if yearless else [])
    return []


def _is_other_rank(text: str, bank: Bank) -> bool:
    plain = without_scope(text)
    return bool(WORDS["other_rank"].search(plain)) or bank.is_not_named_in([text])


def _is_under_other_title(phrases: Sequence[Phrase], word: Word, bank: Bank) -> bool:
    """The nearest title that says what is being ranked says it is something else."""
    for heading in _headings_above(phrases, word):
        if heading.text[0].isupper() and not heading.text.endswith((".", ",")) and heading.box.left < word.right:
            if _is_other_rank(heading.text, bank):
                return True
            if WORDS["governance"].search(heading.text) and len(heading.words) > 2:
                return False
    return False


def _in_sentences(page: Page, phrases: Sequence[Phrase], bank: Bank) -> Iterator[_Score]:
    for sentence in sentences(page):
        text = sentence.text
        found = list(_IN_A_SENTENCE.finditer(text))
        if (
            not found
            or len({each["score"] for each in found}) > 2
            or WORDS["explanation"].search(text[: found[-1].end()])
        ):
            continue
        start, dated = 0, list[Mention]()
        for at, each in enumerate(found):
            lead, clause = text[: each.end()], text[start : each.end()]
            after = text[each.end() : found[at + 1].start() if at + 1 < len(found) else None]
            start = each.end()
            word = sentence.words_in(*each.span("score"))[0]
            about = WORDS["governance"].search(lead) or WORDS["self_assessment"].search(lead)
            if not about or WORDS["instruction"].search(lead) or _is_other_rank(lead, bank):
                break
            if _is_under_other_title(phrases, word, bank) or _is_in_legend(page, word):
                break
            own = _periods(clause)[::-1]
            if not own and not dated:
                own = _periods(after)[:1] if len(found) == 1 else []
                if len(found) > 1 and _periods(after):
                    break
            dated = [*own, *dated]
            mentions = dated if any(m.year for m in dated) else [*dated, *_dated_by_headings(phrases, word)]
            scope = scope_in(clause) or (scope_in(after[:40]) if len(found) == 1 else None)
            line = [other.text for other in sentence.words if abs(other.middle - word.middle) < word.height / 2]
            yield _Score(word, each["score"], " ".join(line), scope, mentions, Authority.NOTE)


def _is_in_legend(page: Page, word: Word) -> bool:
    """The other ranks of the scale stand straight above or below it."""
    aligned = {other.text.strip(".:") for other in page.words if abs(other.left - word.left) < word.height / 4}
    return len(aligned & set("12345")) > 3


def _in_tables(phrases: Sequence[Phrase], bank: Bank) -> Iterator[_Score]:
    cells = {
        id(each): found
        for each in phrases
        if (found := _IN_A_CELL.fullmatch(each.text)) and _is_score_cell(found, bank)
    }
    others = [each for each in phrases if id(each) not in cells]
    for phrase in (each for each in phrases if id(each) in cells):
        found, box = cells[id(phrase)], phrase.box
        on_left = [each for each in others if each.box.right < box.left and each.text[:1].isalnum()]
        row = [each for each in on_left if abs(each.box.middle - box.middle) < _ROW_REACH * box.height]
        row = [each for each in row if not re.fullmatch(r"[\d.,% ]+", each.text) or each.mentions]
        column = [*_heading_by_order(phrases, others, phrase, bank), *_column_heading(others, box, bank)]
        label = " ".join(each.text for each in (*row, *column))
        says_score = WORDS["score"].search(f"{label} {found['before']}") or WORDS["predicate"].search(found["after"])
        if not row or not _is_understood(row[-1].text, bank) or not says_score:
            continue
        if _is_other_rank(label, bank) or _is_under_other_title(phrases, box, bank):
            continue
        if _is_legend(row, label) or (
            not column and not WORDS["composite"].search(label) and not WORDS["governance"].search(label)
        ):
            continue
        merged = [
            each
            for each in on_left
            if -_CELL_HEIGHT < (each.box.middle - box.middle) / box.height < 2 and _is_understood(each.text, bank)
        ]
        dating = [*row[::-1], *column, *sorted(merged, key=lambda each: abs(each.box.middle - box.middle))]
        mentions = [mention for each in dating for mention in _periods(each.text)[-1:]]
        if not any(mention.year for mention in mentions):
            mentions += _dated_by_headings(phrases, box)
        scopes = (scope_heading(each.text) or scope_in(each.text) for each in (*row[::-1], *column))
        word = phrase.words_in(*found.span("score"))[0]
        label = " / ".join(each.text for each in (row[-1], *column[:1]))
        yield _Score(word, found["score"], label, next(filter(None, scopes), None), mentions, Authority.SUMMARY)


def _is_legend(row: Sequence[Phrase], label: str) -> bool:
    """A row that is labelled by nothing but a predicate, such as "Baik"."""
    text = " ".join(each.text for each in row)
    telling = (WORDS[name].search(text) for name in ("score", "governance", "self_assessment"))
    return not (
        any(telling)
        or find_mentions(text)
        or any(scope_heading(each.text) for each in row)
        or "bank" in text.lower()
        or scope_in(text)
    )


def _is_score_cell(found: re.Match[str], bank: Bank) -> bool:
    """ "2", "Peringkat 2" or "2 (Baik)". A definition may follow in the same cell."""
    before, after = found["before"], _PREDICATE.sub("", found["after"])
    return not find_mentions(found[0]) and _is_understood(before, bank) and _is_understood(after, bank)


def _column_heading(others: Sequence[Phrase], box: Word, bank: Bank) -> list[Phrase]:
    """The understood lines that stack up above a cell, the nearest first."""
    heading: list[Phrase] = []
    for each in reversed(others):
        reach = 2 * box.height if not heading else 6 * box.height
        distance = ((heading[-1].box if heading else box).middle - each.box.middle) / box.height
        if each.box.bottom > box.top or each.box.left > box.right + reach or each.box.right < box.left - reach:
            continue
        if distance > (3 if heading else _TABLE_HEIGHT):
            break
        overlaps = each.box.left < box.right + box.height and box.left - box.height < each.box.right
        level = any(abs(other.box.middle - each.box.middle) < box.height / 2 for other in heading)
        if (
            _is_understood(each.text, bank)
            and re.search(r"\w", each.text)
            and not level
            and (overlaps or heading or WORDS["score"].search(each.text))
        ):
            heading.append(each)
        elif overlaps and not level and len(each.text) > 3:
            break
    return heading


def _heading_by_order(phrases: Sequence[Phrase], others: Sequence[Phrase], cell: Phrase, bank: Bank) -> list[Phrase]:
    """Headings may be centred over cells that are not. Then the last heading is the last cell's, and so on."""

    def line_at(middle: float) -> list[Phrase]:
        level = (each for each in phrases if abs(each.box.middle - middle) < cell.box.height / 2)
        return sorted(level, key=lambda each: each.box.left)

    row = line_at(cell.box.middle)
    at = row.index(cell)
    left = row[at - 1].box.right if at else 0
    right = row[at + 1].box.left if at + 1 < len(row) else float("inf")
    for each in reversed(others):
        if 1 < (cell.box.middle - each.box.middle) / cell.box.height < _TABLE_HEIGHT and left < each.box.centre < right:
            line = line_at(each.box.middle)
            in_place = len(line) > 1 and len(line) - line.index(each) == len(row) - at
            if in_place and all(other in others for other in line[1:]) and _is_understood(each.text, bank):
                return [each]
    return []


def _is_understood(text: str, bank: Bank) -> bool:
    text = without_dates(text)
    if bank.name and bank_key(text) == bank_key(bank.name):
        return True
    for name in ("governance", "self_assessment", "score", "score_heading"):
        text = WORDS[name].sub(" ", text)
    return is_plain(text) or all(scope_heading(part) or is_plain(part) for part in re.split(r"[/ ]{2,}|/", text))
