"""Finds the blocks of figures on a page from the way they line up, before anything is known of their meaning."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property, reduce
from itertools import pairwise
from statistics import median

from assistant.documents.page import SAME_LINE, Lines, Word
from assistant.extraction.tables.tokens import Phrase, Tokens, lines_of
from assistant.language.grades import only_grades
from assistant.language.numbers import is_nil, parse_printed

# All in text heights.
_LIST_NUMBER_GAP = 3.0
_DATE_REACH = 2.5
_STAGGER = 3.0
_ODD_CELL_REACH = 4.0

_LEAST_FILLED = 6
_LIST_NUMBER = re.compile(r"\d{1,2}(?:\.\d{1,2})?|[-–]")


@dataclass(eq=False)
class Strip:
    """Cells that stand one below the other."""

    left: float
    right: float
    cells: list[Word] = field(default_factory=list)

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    def overlap(self, left: float, right: float) -> float:
        """Negative where there is a gap."""
        return min(self.right, right) - max(self.left, left)

    def shares_a_line(self, other: Strip) -> bool:
        return any(len(line) > 1 for line in lines_of(self.cells + other.cells))


@dataclass(eq=False)
class Block:
    """Columns of figures, from left to right, with no text between them."""

    columns: list[Strip]

    @cached_property
    def lines(self) -> list[list[Word]]:
        return lines_of(cell for column in self.columns for cell in column.cells)

    @cached_property
    def size(self) -> float:
        return median(cell.height for column in self.columns for cell in column.cells)

    @property
    def left(self) -> float:
        return self.columns[0].left

    @property
    def right(self) -> float:
        return self.columns[-1].right

    @property
    def top(self) -> float:
        return self.lines[0][0].top

    @property
    def bottom(self) -> float:
        return self.lines[-1][0].bottom


def find_blocks(tokens: Tokens) -> tuple[list[Block], Tokens]:
    """The blocks from top to bottom, and the tokens with row numbers and bullets now counted as text."""
    tokens = _with_odd_cells(tokens)
    strips = _strips(tokens)
    if mended := _with_strays_rejoined(strips, tokens):
        strips = _strips(mended)
    numbering = [strip for strip in strips if _numbers_rows(strip, tokens)]
    strips = [strip for strip in strips if strip not in numbering]
    markers = [Phrase((cell,)) for strip in numbering for cell in strip.cells]
    tokens = Tokens((cell for strip in strips for cell in strip.cells), tokens.phrases + markers)
    blocks = [part for group in _neighbours(strips, tokens) for part in _cut_at_dates(Block(_columns(group)), tokens)]
    return sorted(blocks, key=lambda block: block.top), tokens


def _with_odd_cells(tokens: Tokens) -> Tokens:
    """A word in a figure's place, with figures above, below and beside it, is a cell that cannot be read.

    As text it would end its column, and cost the rest of the table.
    """
    cells = Lines(tokens.cells)

    def is_odd_cell(word: Word) -> bool:
        if not cells.level_with(word):
            return False
        reach, size = _ODD_CELL_REACH * word.height, word.height
        sides = (cells.between(word.top - reach, word.top), cells.between(word.bottom, word.bottom + reach))
        aligned = [
            [cell for cell in side if abs(cell.right - word.right) < size and not _LIST_NUMBER.fullmatch(cell.text)]
            for side in sides
        ]
        return all(aligned) and word.left > min(cell.left for side in aligned for cell in side) - 2 * size

    odd = [
        phrase
        for phrase in tokens.phrases
        if len(phrase.words) == 1
        and is_odd_cell(phrase.words[0])
        and not (phrase.mentions and phrase.text[0].isalpha())
    ]
    taken = set(map(id, odd))
    rest = (phrase for phrase in tokens.phrases if id(phrase) not in taken)
    return Tokens([*tokens.cells, *(phrase.words[0] for phrase in odd)], rest) if odd else tokens


def _cut_at_dates(block: Block, tokens: Tokens) -> list[Block]:
    """A date among the figures heads another table, even where a narrow column slips past it."""
    dates = (
        phrase.box.middle
        for phrase in tokens.phrases_between(block.lines[0][0].bottom, block.lines[-1][0].top)
        if block.left < phrase.box.left < block.right and len(phrase.words) <= 4
        if any(mention.year and (mention.month or phrase.text.isdigit()) for mention in phrase.mentions)
    )
    cut = next(dates, None)
    if cut is None:
        return [block]

    def part(upper: bool) -> Block:
        kept = ([cell for cell in column.cells if (cell.middle < cut) == upper] for column in block.columns)
        return Block([Strip(min(c.left for c in cells), max(c.right for c in cells), cells) for cells in kept if cells])

    return [part(True), *_cut_at_dates(part(False), tokens)]


def _strips(tokens: Tokens) -> list[Strip]:
    """Sweep down the page. A cell joins the strip above it, and text across a strip ends it."""
    strips: list[Strip] = []
    running: list[Strip] = []
    last = float("-inf")
    for line in lines_of(tokens.cells):
        for phrase in tokens.phrases_between(last, line[0].top) if running else ():
            reach = _heading_reach(phrase) * phrase.box.height
            running = [
                strip
                for strip in running
                if strip.overlap(phrase.box.left, phrase.box.right + reach) <= 0
                or phrase.box.middle < strip.cells[-1].bottom
            ]
        last = line[0].top
        for cell in line:
            # A dash often stands a little past the digits above it.
            left = cell.left - cell.height if is_nil(cell.text) else cell.left
            below = [strip for strip in running if strip.overlap(left, cell.right) > 0]
            free = [strip for strip in below if strip.cells[-1].middle < cell.top]
            if free:
                strip = max(free, key=lambda strip: strip.overlap(left, cell.right))
            else:
                strip = Strip(left, cell.right)
                strips.append(strip)
                running.append(strip)
            strip.cells.append(cell)
            if len(below) == 1:
                strip.left, strip.right = min(strip.left, left), max(strip.right, cell.right)
    return strips


def _heading_reach(phrase: Phrase) -> float:
    """A date or a grade is centred in its cell, and may stop short of the figures that it heads."""
    if len(phrase.words) > 4:
        return 0
    if only_grades(phrase.text):
        return 2 * _DATE_REACH if len(phrase.text) <= 3 else _DATE_REACH
    return _DATE_REACH if phrase.mentions else 0


def _with_strays_rejoined(strips: list[Strip], tokens: Tokens) -> Tokens | None:
    """A digit or two in no column, just before a number, is the start of that number: 4 3.468.860."""
    strays = {id(strip.cells[0]) for strip in strips if len(strip.cells) == 1 and strip.cells[0].text.isdigit()}
    cells = {id(cell): cell for cell in tokens.cells}
    for left, right in (pair for line in lines_of(tokens.cells) for pair in pairwise(line)):
        if id(left) in strays and right.left - left.right < left.height and not right.text.isdigit():
            whole = left.joined(right)
            if parse_printed(whole.text) and cells.pop(id(left), None):
                cells[id(right)] = whole
    return Tokens(cells.values(), tokens.phrases) if len(cells) < len(tokens.cells) else None


def _numbers_rows(strip: Strip, tokens: Tokens) -> bool:
    """Small numbers or dashes that text follows at once."""
    if not all(_LIST_NUMBER.fullmatch(cell.text) or len(cell.text) < 4 for cell in strip.cells):
        return False
    followed = sum(
        _LIST_NUMBER.fullmatch(cell.text) is not None
        and any(0 < phrase.box.left - cell.right < _LIST_NUMBER_GAP * cell.height for phrase in beside)
        for cell in strip.cells
        for beside in [tokens.phrases_beside(cell, reach=1)]
    )
    return followed > 0.6 * len(strip.cells)


def _neighbours(strips: list[Strip], tokens: Tokens) -> list[list[Strip]]:
    strip_of = {id(cell): strip for strip in strips for cell in strip.cells}
    links = Counter(
        (strip_of[id(left)], strip_of[id(right)]) for line in lines_of(tokens.cells) for left, right in pairwise(line)
    )
    group_of = {strip: [strip] for strip in strips}
    for (left, right), count in links.items():
        if group_of[left] is not group_of[right] and _text_between(left, right, tokens) <= count // 4:
            merged = group_of[left] + group_of[right]
            group_of.update(dict.fromkeys(merged, merged))
    return list({id(group): group for group in group_of.values()}.values())


def _text_between(left: Strip, right: Strip, tokens: Tokens) -> int:
    reach = SAME_LINE * left.cells[0].height
    top = max(left.cells[0].top, right.cells[0].top) - reach
    bottom = min(left.cells[-1].bottom, right.cells[-1].bottom) + reach
    return sum(
        left.right < phrase.box.centre < right.left and len(phrase.text) > 2
        for phrase in tokens.phrases_between(top, bottom)
    )


def _in_one_piece(pieces: list[Word]) -> Word:
    """Two numbers in one cell are one that fell apart, and neither piece is its value."""
    whole = reduce(Word.joined, pieces)
    is_whole = len(pieces) == 1 or (parse_printed(whole.text) and re.search(r"[.,]", whole.text))
    return whole if is_whole else whole._replace(text="n/a")


def _slack(column: Strip) -> float:
    """Dashes alone do not show how far right their column's digits end."""
    return _STAGGER / 2 * column.cells[0].height if all(is_nil(cell.text) for cell in column.cells) else 0


def _columns(strips: list[Strip]) -> list[Strip]:
    """Join the pieces of a column that a long label has cut, or whose dashes stand apart from its digits."""
    columns: list[Strip] = []
    for strip in sorted(strips, key=lambda strip: -len(strip.cells)):
        reach = _STAGGER * strip.cells[0].height if all(is_nil(cell.text) for cell in strip.cells) else 0
        near = [column for column in columns if column.overlap(strip.left, strip.right) > -max(reach, _slack(column))]
        free = [column for column in near if not column.shares_a_line(strip)]
        within = [column for column in near if column.left <= strip.left and strip.right <= column.right]
        if free:
            max(free, key=lambda column: column.overlap(strip.left, strip.right)).cells += strip.cells
        elif within and len(strip.cells) * _LEAST_FILLED <= len(within[0].cells):
            within[0].cells = [_in_one_piece(line) for line in lines_of(within[0].cells + strip.cells)]
        else:
            columns.append(Strip(strip.left, strip.right, list(strip.cells)))
    columns.sort(key=lambda column: column.right)
    # A figure at the start of a label in the next table would widen this one.
    while len(columns) > 1 and len(columns[-1].cells) <= min(3, len(columns[-2].cells) / _LEAST_FILLED):
        columns.pop()
    return columns
