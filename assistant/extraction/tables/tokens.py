"""Sorts a page's words into cells, which stand alone as figures, and phrases of text."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from itertools import takewhile
from operator import attrgetter

from assistant.documents.page import SAME_LINE, Lines, Page, Word
from assistant.language.dates import Mention, find_mentions
from assistant.language.grades import only_grades
from assistant.language.numbers import RANGE, is_nil, parse_printed

# All in text heights.
_PHRASE_GAP = 0.8
_SPACE = 0.45
_COLUMN_GAP = 6.0
_COLUMN_REACH, _FLUSH = 14.0, 0.2

_CELLS_OF_A_COLUMN = 3
_FAR = 6

_NUMERIC = re.compile(r"(?:Rp\.?)?[(+\-–−]{0,2}\d[\d.,]*(?:,-)?%?\)?%?|\d+[.,][\d.,]*\d%?-")
_NO_FIGURE = re.compile(r"n[./]?[am]\.?|t\.?a\.?d?|tt|\*+|#[A-Z/0!?]+", re.IGNORECASE)
_LIST_NUMBER = re.compile(r"(?:\d{1,2}\.)+|\d{1,2}\)|\d{1,2}(?:\.\d{1,2}){2,}")
_FIGURE = re.compile(r"\d[.,]\d{2}|%")
_AMOUNT = re.compile(r"[(\-]?\d+[.,]\d[\d.,]*%?\)?")
_FUSED = re.compile(r"(\(?\d{1,3}(?:[.,]\d{3})+\)?)(\(?[1-9]\d{0,2}(?:[.,]\d{3})+\)?)")
_CUT_SHORT = re.compile(r"\(?\d{1,3}([.,])(?:\d{3}\1)+\d{0,2}")
_LEADER = re.compile(r"[._…=|]{3,}|\|")
_FOOTNOTE = re.compile(r"\(?\*+\)?")
_CURRENCIES = ("Rp", "Rp.", "IDR")

_Parts = tuple[list[Word], list[Word], list[Word]]


@dataclass(frozen=True)
class Phrase:
    """Words that follow each other on a line."""

    words: tuple[Word, ...]
    order: int = 0
    """Its place in the order the page was drawn, which keeps a paragraph together where two columns interleave."""

    @cached_property
    def box(self) -> Word:
        if len(self.words) == 1:
            return self.words[0]
        texts, lefts, tops, rights, bottoms, marks, doubts = zip(*self.words, strict=True)
        box = min(lefts), min(tops), max(rights), max(bottoms)
        return Word(" ".join(texts), *box, next(filter(None, marks[::-1]), ""), next(filter(None, doubts), None))

    @property
    def text(self) -> str:
        return self.box.text

    @cached_property
    def mentions(self) -> list[Mention]:
        return find_mentions(self.text)

    def words_in(self, start: int, stop: int) -> list[Word]:
        """The words that ``text[start:stop]`` touches."""
        found, at = [], 0
        for word in self.words:
            if at < stop and start < at + len(word.text):
                found.append(word)
            at += len(word.text) + 1
        return found


class Tokens:
    """A page's cells and phrases, each from top to bottom."""

    def __init__(self, cells: Iterable[Word], phrases: Iterable[Phrase]) -> None:
        self.cells = sorted(cells, key=lambda cell: cell.middle)
        self.phrases = sorted(phrases, key=lambda phrase: phrase.box.middle)
        self._middles = [phrase.box.middle for phrase in self.phrases]

    def phrases_between(self, top: float, bottom: float) -> list[Phrase]:
        return self.phrases[bisect_left(self._middles, top) : bisect_right(self._middles, bottom)]

    def has_cell_after(self, word: Word) -> bool:
        reach = SAME_LINE * word.height
        level = self.cells[bisect_left(self.cells, word.middle - reach, key=lambda cell: cell.middle) :]
        beside = takewhile(lambda cell: cell.middle < word.middle + reach, level)
        return any(0 < cell.left - word.right < _COLUMN_GAP * word.height for cell in beside)

    def phrases_beside(self, word: Word, reach: float = SAME_LINE) -> list[Phrase]:
        return self.phrases_between(word.middle - reach * word.height, word.middle + reach * word.height)


def tokenise(page: Page) -> Tokens:
    order = {(word.left, word.top): at for at, word in enumerate(page.words)}
    cells: list[Word] = []
    phrases: list[Phrase] = []
    chains = [_unspaced(_mended(chain)) for chain in _chains(_without_leaders(page.words))]
    parts = [_split(chain) for chain in chains]
    in_columns = Lines(
        word
        for before, text, after in parts
        for word in (*before, *text[:1], *after)
        if _FIGURE.search(word.text) and _NUMERIC.fullmatch(word.text)
    )
    parts = [piece for part in parts for piece in _parted_at_columns(part, in_columns)]
    alone = Tokens((before[0] for before, text, _ in parts if before and not text), ())
    for before, text, after in parts:
        if (
            1 < len(text) < 9
            and _is_cell(text[-1])
            and _FIGURE.search(text[-1].text)
            and alone.has_cell_after(text[-1])
        ):
            after.insert(0, text.pop())
        cells += (part for cell in before + after for part in _unfused(cell))
        if text:
            phrases.append(Phrase(tuple(text), order.get((text[0].left, text[0].top), 0)))
    return Tokens(_unwrapped(cells), phrases)


def _parted_at_columns(part: _Parts, figures: Lines) -> Iterator[_Parts]:
    """A figure that ends where those above and below it do is a cell, however close the next table's label stands."""
    before, text, after = part
    for at, word in enumerate(text):
        is_figure = word.text == "-" or (word.text[-1] in "0123456789%)" and _AMOUNT.fullmatch(word.text))
        if is_figure and len(text) > 1 and (not at or word.left - text[at - 1].right > _SPACE * word.height):
            reach = _COLUMN_REACH * word.height
            near = figures.between(word.top - reach, word.bottom + reach)
            flush = (abs(other.right - word.right) < _FLUSH * word.height for other in near if other is not word)
            if sum(flush) >= _CELLS_OF_A_COLUMN:
                yield before, text[:at], [word]
                if rest := text[at + 1 :]:
                    yield from _parted_at_columns(([], rest, after), figures)
                else:
                    yield after, [], []
                return
    yield part


def _unspaced(chain: list[Word]) -> list[Word]:
    """N E R A C A"""
    is_spaced = len(chain) > 3 and all(len(word.text) == 1 and word.text.isalpha() for word in chain)
    if is_spaced and not only_grades(" ".join(word.text for word in chain)):
        return [reduce(lambda first, second: first.joined(second, ""), chain)]
    return chain


def lines_of(words: Iterable[Word]) -> list[list[Word]]:
    """Words grouped by baseline, from top to bottom and left to right."""
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.middle):
        if lines and word.middle - lines[-1][0].middle <= SAME_LINE * max(word.height, lines[-1][0].height):
            lines[-1].append(word)
        else:
            lines.append([word])
    return [sorted(line, key=lambda word: word.left) for line in lines]


def _without_leaders(words: Iterable[Word]) -> Iterator[Word]:
    for word in words:
        text = _LEADER.sub("", word.text)
        if text and not _FOOTNOTE.fullmatch(text):
            yield word if text == word.text else word._replace(text=text)


def _chains(words: Iterable[Word]) -> list[list[Word]]:
    """Runs of words with no more than a wide space between them."""
    by_height: dict[int, list[list[Word]]] = defaultdict(list)
    chains: list[list[Word]] = []
    for word in sorted(words, key=attrgetter("left")):
        middle, reach = word.middle, SAME_LINE * word.height
        bands = range(int(middle - reach) // 4, int(middle + reach) // 4 + 1)
        # Most chains ended far to the left, which is quick to see.
        within = word.left - _FAR * reach
        near = [
            chain
            for band in bands
            for chain in by_height[band][-4:]
            if chain[-1].right > within and _follows(chain[-1], word)
        ]
        if near:
            min(near, key=lambda chain: abs(chain[-1].bottom - word.bottom)).append(word)
        else:
            chains.append([word])
            by_height[int(middle) // 4].append(chains[-1])
    return chains


def _follows(last: Word, word: Word) -> bool:
    size = max(last.height, word.height)
    return -0.5 * size < word.left - last.right < _PHRASE_GAP * size and abs(last.middle - word.middle) < 0.36 * size


def _mended(chain: Sequence[Word]) -> list[Word]:
    """Rejoin numbers that a stray space has split: 4 3.468.860, Rp 1.251, 2,5 %."""
    if len(chain) > 1 and RANGE.fullmatch(" ".join(word.text for word in chain)):
        return [reduce(Word.joined, chain)]
    mended = [chain[0]]
    for word in chain[1:]:
        last = mended[-1]
        if _are_one_number(last, word) and not (is_nil(last.text) and len(chain) > 2):
            mended[-1] = last.joined(word)
        else:
            mended.append(word)
    return mended


def _are_one_number(first: Word, second: Word) -> bool:
    left, right = first.text.replace(" ", ""), second.text.replace(" ", "")
    if left in _CURRENCIES or right == "%":
        return _NUMERIC.fullmatch(left + right) is not None or is_nil(left + right)
    if second.left - first.right > _SPACE * first.height or not _NUMERIC.fullmatch(left + right):
        return False
    if not _FIGURE.search(left + right) or parse_printed(left + right) is None:
        return False
    return not (_FIGURE.search(left) and parse_printed(left) and parse_printed(right))


def _is_cell(word: Word) -> bool:
    return _reads_as_cell(word.text)


@lru_cache(maxsize=8192)
def _reads_as_cell(printed: str) -> bool:
    text = printed.replace(" ", "")
    if _LIST_NUMBER.fullmatch(text):
        return False
    return bool(_NUMERIC.fullmatch(text) or is_nil(text) or _NO_FIGURE.fullmatch(text) or RANGE.fullmatch(text))


def _split(chain: list[Word]) -> _Parts:
    """The cells before a chain's text, the text, and the cells after it. Tight tables leave little room between."""
    if len(chain) > 1 and chain[0].text == ":" and _FIGURE.search(chain[1].text):
        chain = chain[1:]
    is_cell = [_is_cell(word) for word in chain]
    if not any(is_cell):
        return [], chain, []
    whole = Phrase(tuple(chain))
    dated = {id(word) for mention in whole.mentions for word in whole.words_in(mention.start, mention.stop)}
    is_cell = [cell and id(word) not in dated for cell, word in zip(is_cell, chain, strict=True)]
    if all(is_cell):
        return chain, [], []
    start, stop = is_cell.index(False), len(chain) - is_cell[::-1].index(False)
    if not (start and _FIGURE.search(chain[start - 1].text) and not chain[start].text[0].islower()):
        start = 0
    while stop < len(chain) and not _stands_off(chain[stop - 1], chain[stop]):
        stop += 1
    return chain[:start], chain[start:stop], chain[stop:]


def _stands_off(text: Word, cell: Word) -> bool:
    return _FIGURE.search(cell.text) is not None and not 0.1 < (cell.left - text.right) / cell.height < _SPACE


def _unwrapped(cells: list[Word]) -> list[Word]:
    """A narrow column breaks a long number anywhere, and sets its last digits on the next line."""
    for at, cell in enumerate(cells):
        if _CUT_SHORT.fullmatch(cell.text):
            for tail in cells:
                below = 0 < tail.middle - cell.middle < 1.7 * cell.height and cell.left - 1 < tail.centre < cell.right
                if below and parse_printed(cell.text + tail.text):
                    cells[at] = cell._replace(text=cell.text + tail.text)
                    cells[cells.index(tail)] = tail._replace(text="")
                    break
    return [cell for cell in cells if cell.text]


def _unfused(cell: Word) -> Iterator[Word]:
    """Part two amounts that touch. Groups of three digits leave only one place to cut."""
    found = _FUSED.fullmatch(cell.text)
    if not found or parse_printed(cell.text):
        yield cell
        return
    cut = cell.left + (cell.right - cell.left) * len(found[1]) / len(cell.text)
    yield cell._replace(text=found[1], right=cut - 0.1)
    yield cell._replace(text=found[2], left=cut + 0.1)
