"""Puts a page's tables together, and carries a heading over to the figures that run on without one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from assistant.documents.page import Page, Word
from assistant.extraction.numbers import is_nil
from assistant.extraction.tables import words
from assistant.extraction.tables.blocks import Block, Strip, find_blocks
from assistant.extraction.tables.captions import Caption, read_caption
from assistant.extraction.tables.headings import Heading, read_heading, read_undated_heading
from assistant.extraction.tables.model import Column, Row, Table
from assistant.extraction.tables.rows import NOTE_REFERENCE, KnownLabel, build_rows, label_words
from assistant.extraction.tables.tokens import Phrase, Tokens, tokenise

# All in text heights.
_HEADING_OVERHANG = 7.0
_RUN_ON_GAP = 12.0
_ALIGNED = 1.6


@dataclass(eq=False)
class _Placed:
    block: Block
    columns: dict[Strip, Column]
    table: Table
    left: float


@dataclass(frozen=True)
class _Sight:
    """All that has been seen of one page."""

    page: Page
    tokens: Tokens
    blocks: list[Block]
    is_known: KnownLabel


class TableFinder:
    """Give it a document's pages in order. ``is_known`` tells a whole label, which helps where labels may wrap."""

    def __init__(self, is_known: KnownLabel = lambda label: False) -> None:
        self._is_known = is_known
        self._last: _Placed | None = None

    def tables(self, page: Page) -> list[Table]:
        """In reading order: down each column of the page, and the columns from left to right."""
        blocks, tokens = find_blocks(tokenise(page))
        blocks = [block for block in blocks if not _is_stray(block, tokens)]
        before = self._last if self._last and self._last.table.page.number == page.number - 1 else None
        placed: list[_Placed] = []
        for block in blocks:
            found = _place(_Sight(page, tokens, blocks, self._is_known), block, placed, before)
            if found:
                placed.append(found)
        placed = _in_reading_order(placed)
        self._last = placed[-1] if placed else None
        return [found.table for found in placed]


def _is_stray(block: Block, tokens: Tokens) -> bool:
    """A page number, a note reference, or a number in a loosely set sentence."""
    if len(block.columns) > 1:
        return False
    cells = block.columns[0].cells
    if not any(re.search(r"\d{3}|\d[.,]\d|%", cell.text) or is_nil(cell.text) for cell in cells):
        return True
    beside = [phrase.box for phrase in tokens.phrases_beside(cells[0])]
    return len(cells) == 1 and (
        not beside or any(abs(box.right - cells[0].left) < 2 * block.size and box.text[-1].islower() for box in beside)
    )


def _place(sight: _Sight, block: Block, placed: list[_Placed], before: _Placed | None) -> _Placed | None:
    page, tokens, blocks = sight.page, sight.tokens, sight.blocks
    above = max(
        (other for other in blocks if other.bottom <= block.top + block.size / 2 and _share_width(other, block)),
        key=lambda other: other.bottom,
        default=None,
    )
    ceiling = above.bottom if above else 0
    wall = _wall(block, blocks)
    phrases = _over_the_figures(tokens, block, ceiling, wall)
    stub = _labels(tokens, block, wall, block.top - block.size)
    left = min((word.left for word in stub), default=block.left)

    def caption_above(bottom: float) -> Caption:
        lefts = {found.block: found.left for found in placed}
        others = [(lefts.get(other, other.left), other.top, other.right, other.bottom) for other in blocks]
        return read_caption(page, tokens, others, (left, block.right), bottom, block.size)

    earlier = next((found for found in placed if found.block is above), None) if above else before
    if earlier and not phrases and (not above or block.top - ceiling < _RUN_ON_GAP * block.size):
        columns = _aligned(block, earlier, shifted=not above)
        if columns:
            table = earlier.table
            rows = _rows(sight, block, columns, wall, ceiling)
            table = Table(page, table.columns, rows, table.titles, table.intro, table.page_head, table.unit, True)
            return _Placed(block, columns, table, left)

    caption = caption_above(block.top)
    heading: Heading | None = read_heading(block, phrases, caption.dates)
    if not (heading and heading.columns) and caption.report_date:
        below = [phrase for phrase in phrases if not heading or phrase.box.top > heading.top + block.size]
        heading = read_undated_heading(block, _nearest_lines(below, block), caption.report_date)
    if not heading or not heading.columns:
        return None
    rows = _rows(sight, block, heading.columns, wall, max(ceiling, heading.bottom - block.size / 4))
    caption = caption_above(heading.bottom)
    columns_read = list(heading.columns.values())
    table = Table(page, columns_read, rows, caption.titles, caption.intro, caption.page_head, caption.unit)
    return _Placed(block, heading.columns, table, left)


def _share_width(first: Block, second: Block) -> bool:
    return min(first.right, second.right) > max(first.left, second.left)


def _wall(block: Block, blocks: Sequence[Block]) -> float:
    """The right edge of whatever figures stand to the left, past which this block's labels cannot lie."""
    beside = (
        other.right
        for other in blocks
        if other.right < block.left - 5 * block.size
        and other.top < block.bottom
        and block.top < other.bottom
        and (len(other.columns) > 1 or len(other.lines) > 5)
    )
    return max(beside, default=0)


def _over_the_figures(tokens: Tokens, block: Block, ceiling: float, wall: float) -> list[Phrase]:
    """The phrases that stand over the block's columns, up to the first line of running text."""
    left = max(wall, block.left - _HEADING_OVERHANG * block.size)
    right = block.right + 2 * block.size
    found: list[Phrase] = []
    for phrase in reversed(tokens.phrases_between(ceiling, block.top)):
        box = phrase.box
        starts_here = box.left > left or (box.centre > block.left and bool(phrase.mentions))
        if starts_here and box.centre < right and not _is_part_of_a_label(phrase, block, tokens):
            found.append(phrase)
        elif box.left < block.left < box.right and len(phrase.words) > 7 and any(p.mentions for p in found):
            break
    return found[::-1]


def _is_part_of_a_label(phrase: Phrase, block: Block, tokens: Tokens) -> bool:
    """A note reference on the way into the first row, or the last word of a justified line."""
    box = phrase.box
    if box.right > block.left or phrase.mentions:
        return False
    gaps = (box.left - other.box.right for other in tokens.phrases_beside(box))
    return NOTE_REFERENCE.fullmatch(box.text) is not None or any(0 < gap < 3 * block.size for gap in gaps)


def _nearest_lines(phrases: Sequence[Phrase], block: Block) -> list[Phrase]:
    return [phrase for phrase in phrases if phrases[-1].box.middle - phrase.box.middle < 2.8 * block.size]


def _aligned(block: Block, earlier: _Placed, shifted: bool) -> dict[Strip, Column]:
    """The earlier columns, if this block lines up under them. A facing page may shift them all alike."""
    theirs = earlier.block.columns
    shift = block.right - earlier.block.right if shifted and len(block.columns) == len(theirs) else 0
    columns = {}
    for strip in block.columns:
        match = min(theirs, key=lambda column: abs(column.right + shift - strip.right))
        off = min(abs(match.right + shift - strip.right), abs(match.centre + shift - strip.centre))
        if off < _ALIGNED * block.size:
            if match in earlier.columns:
                columns[strip] = earlier.columns[match]
        elif strip.right - shift > min(column.left for column in earlier.columns):
            return {}
    return columns if len(set(columns.values())) == len(columns) else {}


def _labels(tokens: Tokens, block: Block, wall: float, top: float, first: float | None = None) -> list[Word]:
    near = tokens.phrases_between(top, block.bottom + 1.3 * block.size)
    near = [phrase for phrase in near if phrase.box.middle < block.bottom or not phrase.mentions]
    edge = block.left if first is None else first
    middles = [line[0].middle for line in block.lines]
    on_left = [phrase for phrase in near if wall - block.size < phrase.box.left < edge - block.size]
    # On the right-hand page of a spread, the only labels are the translations after the figures.
    on_right = [phrase for phrase in near if block.right < phrase.box.left < block.right + 25 * block.size]
    return label_words(on_left, middles, block.size) or [word for phrase in on_right for word in phrase.words]


def _rows(sight: _Sight, block: Block, columns: dict[Strip, Column], wall: float, top: float) -> list[Row]:
    column_of = {id(cell): column for strip, column in columns.items() for cell in strip.cells}
    figures = [{column_of[id(cell)]: cell for cell in line if id(cell) in column_of} for line in block.lines]
    labels = _labels(sight.tokens, block, wall, top, min(strip.left for strip in columns))
    rows = build_rows(sight.page, labels, [cells for cells in figures if cells], block, sight.is_known)
    return list(_until_another_date(rows, {column.period_end.year for column in columns.values()}))


def _until_another_date(rows: list[Row], years: set[int]) -> Iterator[Row]:
    """A date in place of a label starts a part of the table that its heading does not speak for."""
    for row in rows:
        phrase = Phrase(row.words) if 0 < len(row.words) < 7 and not row.cells else None
        if phrase and any(mention.year and {mention.year} != years for mention in phrase.mentions):
            rest = phrase.text[: phrase.mentions[0].start] + phrase.text[phrase.mentions[-1].stop :]
            if words.is_plain(rest) and not phrase.text[0].islower():
                return
        yield row


def _in_reading_order(placed: list[_Placed]) -> list[_Placed]:
    stacks: list[list[_Placed]] = []
    for found in placed:
        stack = next((s for s in stacks if found.left < s[-1].block.right and s[-1].left < found.block.right), None)
        if stack is None:
            stacks.append([found])
        else:
            stack.append(found)
    return [found for stack in sorted(stacks, key=lambda stack: stack[0].left) for found in stack]
