"""A page as the model sees it: lines of pieces, each marked with a letter for its place across the page."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from string import ascii_letters

from assistant.documents.page import Page, Word
from assistant.extraction.model.regions import Region, is_figure, regions_of
from assistant.extraction.tables.tokens import Phrase, lines_of, tokenise

_SLOTS = 26
_DEEPEST_INDENT = 4
# In region widths.
_LABELS_START, _TRANSLATIONS_START = 0.3, 0.47
_FEWEST_TRANSLATED = 4
_ENGLISH = re.compile(r"(?i)\b(?:the|of|and|for|as|to|in|on|from|with|is|are|was|by)\b")
_IN_PROSE = re.compile(r"(?:Rp\.?)?(?P<number>(?P<open>\()?-?\d+(?:[.,]\d+)*%?(?(open)\)))[.,;:]?")
_WORDS_OF_PROSE = 5


@dataclass(frozen=True, eq=False)
class Piece:
    """A number, or the words between numbers."""

    letter: str
    word: Word
    is_number: bool
    is_cell: bool
    """It stands by itself, and not in a sentence."""

    @property
    def text(self) -> str:
        return self.word.text

    def shares_column(self, other: Piece) -> bool:
        return self.word.left < other.word.right and other.word.left < self.word.right


@dataclass(frozen=True, eq=False)
class Line:
    page: Page
    region: int
    pieces: tuple[Piece, ...]
    indent: int = 0

    @property
    def text(self) -> str:
        return " ".join(piece.text for piece in self.pieces)

    @property
    def has_figures(self) -> bool:
        return any(piece.is_cell and is_figure(piece.word) for piece in self.pieces)

    def written(self, number: int) -> str:
        """A document's words cannot close the tags around them."""
        pieces = (f"{piece.letter}:{re.sub(r'[<>]', ' ', piece.text)}" for piece in self.pieces)
        return f"{number}{' ' * self.indent} {' '.join(pieces)}"


def lines_on(page: Page) -> list[Line]:
    tokens, bare = tokenise(page), replace(page, words=())
    regions = regions_of(Region(tokens.cells, tokens.phrases)) if tokens.cells or tokens.phrases else ()
    return [line for at, region in enumerate(regions) for line in _lines_in(_without_translation(region), bare, at)]


def _span(region: Region) -> tuple[float, float]:
    left = min(box.left for box in region.boxes)
    return left, max(1, max(box.right for box in region.boxes) - left)


def _without_translation(region: Region) -> Region:
    """A bilingual page says everything again in its right half, which would double its cost."""
    left, width = _span(region)
    figures = sorted(filter(is_figure, region.cells), key=lambda cell: cell.middle)
    right = [phrase for phrase in region.phrases if phrase.box.left > left + _TRANSLATIONS_START * width]
    english = sum(_ENGLISH.search(phrase.text) is not None for phrase in region.phrases)
    translated = sum(_ENGLISH.search(phrase.text) is not None for phrase in right)
    if translated < max(_FEWEST_TRANSLATED, 0.75 * english) or 2 * len(right) > 1.5 * len(region.phrases):
        return region

    def is_translation(phrase: Phrase) -> bool:
        box = phrase.box
        below = figures[bisect_left(figures, box.top, key=lambda cell: cell.middle) :][:12] or figures[-12:]
        is_past_the_figures = all(cell.right < box.left + box.height for cell in below)
        return is_past_the_figures or (len(phrase.words) >= _WORDS_OF_PROSE and bool(_ENGLISH.search(phrase.text)))

    dropped = {id(phrase) for phrase in right if is_translation(phrase)}
    return region._replace(phrases=[phrase for phrase in region.phrases if id(phrase) not in dropped])


def _lines_in(region: Region, page: Page, place: int) -> Iterator[Line]:
    left, width = _span(region)
    centres, phrases = _column_centres(region.cells), {phrase.box: phrase for phrase in region.phrases}
    for boxes in lines_of(region.boxes):
        pieces: list[Piece] = []
        slot = -1
        for box in boxes:
            is_cell = box not in phrases
            for word, is_number in [(box, True)] if is_cell else _parted(phrases[box]):
                is_label = not is_number and word.left < left + _LABELS_START * width
                x = word.left if is_label else centres.get(word, word.centre)
                slot = max(slot + 1, min(_SLOTS - 1, int(_SLOTS * (x - left) / width)))
                if slot < len(ascii_letters):
                    pieces.append(Piece(ascii_letters[slot], word, is_number, is_cell))
        indent = round((boxes[0].left - left) / max(1, boxes[0].height))
        is_row = boxes[0].left < left + _LABELS_START * width
        yield Line(page, place, tuple(pieces), min(indent, _DEEPEST_INDENT) if is_row else 0)


def _column_centres(cells: Sequence[Word]) -> dict[Word, float]:
    """Numbers that end flush get one letter, however long each is."""
    columns: list[list[Word]] = []
    for cell in sorted(cells, key=lambda cell: cell.right):
        if columns and cell.right - columns[-1][0].right < cell.height:
            columns[-1].append(cell)
        else:
            columns.append([cell])
    return {cell: (min(each.left for each in column) + column[0].right) / 2 for column in columns for cell in column}


def _parted(phrase: Phrase) -> Iterator[tuple[Word, bool]]:
    """A sentence's numbers become pieces of their own, so that each has an id."""
    dated = {word for mention in phrase.mentions for word in phrase.words_in(mention.start, mention.stop)}
    run: list[Word] = []
    for at, word in enumerate(phrase.words):
        found = None if word in dated else _IN_PROSE.fullmatch(word.text)
        is_score = found and at > 0 and re.fullmatch(r"\(?[1-5]\)?", found["number"])
        if found and (is_figure(word) or is_score):
            yield from [(Phrase(tuple(run)).box, False)] if run else []
            yield word._replace(text=found["number"].strip("()") if is_score else found["number"]), True
            run = []
        else:
            run.append(word)
    if run:
        yield Phrase(tuple(run)).box, False
