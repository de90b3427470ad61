"""Puts a page's tables together, and carries a heading over to the figures that run on without one."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from assistant.documents.page import Page, Word
from assistant.extraction.tables.blocks import Block, Strip
from assistant.extraction.tables.captions import Headroom
from assistant.extraction.tables.columns import settle_columns
from assistant.extraction.tables.footnotes import apply_footnotes, read_footnotes
from assistant.extraction.tables.headings import Heading, read_heading, undated_heading
from assistant.extraction.tables.model import Column, Row, Table
from assistant.extraction.tables.page_layout import Layout, layout_of
from assistant.extraction.tables.rows import NOTE_REFERENCE, build_rows, label_words, nest
from assistant.extraction.tables.tokens import Phrase, Tokens
from assistant.language.headings import is_plain
from assistant.language.scopes import scope_heading

# All in text heights.
_HEADING_OVERHANG = 7.0
_RUN_ON_GAP = 12.0
_ALIGNED = 1.6

_ROWS_OF_A_TABLE = 5

# In page heights.
_FOOT_OF_PAGE = 0.8

_FOOTNOTE = re.compile(r"[*(]|\d\)|(?i:catatan|keterangan|notes?|sumber|source)\b")


@dataclass(eq=False)
class _Placed:
    block: Block
    places: dict[Strip, int]
    """Each column's place in the table that has the heading."""
    table: Table
    left: float


class PageTables(NamedTuple):
    """A page's tables as far as the page alone tells, so that pages can be worked on side by side."""

    page: Page
    """With only those of its words that are in doubt."""
    placed: list[_Placed]
    layout: Layout | None
    """Kept where the first figures have no heading, and may run on from the page before."""


def page_tables(page: Page) -> PageTables:
    layout = layout_of(page)
    placed = _placed_on(layout, None)
    headed = {found.block for found in placed if found.table.meanings}
    may_run_on = any(block not in headed and not _above(block, layout.blocks) for block in layout.blocks)
    doubtful = replace(page, words=tuple(word for word in page.words if word.doubt))
    return PageTables(doubtful, placed, layout if may_run_on else None)


def find_tables(pages: Iterable[PageTables]) -> list[Table]:
    """The tables of a document's pages, in reading order: down each column of a page, and from left to right."""
    tables: list[Table] = []
    last: _Placed | None = None
    for page, placed, layout in pages:
        before = last if last and last.table.page.number == page.number - 1 else None
        found = _placed_on(layout, before) if layout and before else placed
        whole = [each for each in found if each.table.meanings or len(each.block.lines) >= _ROWS_OF_A_TABLE]
        last = whole[-1] if whole else None
        tables += (each.table for each in found)
    settle_columns(tables)
    apply_footnotes(tables)
    return tables


def _placed_on(layout: Layout, before: _Placed | None) -> list[_Placed]:
    # Rows keep their page for as long as the report is read, and need none of its other words.
    sight = layout._replace(page=replace(layout.page, words=()))
    placed: list[_Placed] = []
    for block in _left_before_right(sight):
        if found := _place(sight, block, placed, before):
            found.table.footnotes = read_footnotes(layout.page, found.table, block, found.left, layout.blocks)
            placed.append(found)
    return _in_reading_order(placed)


def _above(block: Block, blocks: Sequence[Block]) -> Block | None:
    over = (other for other in blocks if other.bottom <= block.top + block.size / 2 and _share_width(other, block))
    return max(over, key=lambda other: other.bottom, default=None)


def _left_before_right(sight: Layout) -> list[Block]:
    """From the top down, but a block that may run on from the foot of the column to its left waits for that."""
    waiting: list[Block] = []
    for block in sight.blocks:
        above, wall = _above(block, sight.blocks), _wall(block, sight)
        if above in waiting or (wall and not above and not _over_the_figures(sight.tokens, block, 0, wall)):
            waiting.append(block)
    return [block for block in sight.blocks if block not in waiting] + waiting


def _foot_of_left_column(sight: Layout, wall: float, placed: list[_Placed]) -> _Placed | None:
    column = [block for block in sight.blocks if abs(block.right - wall) < _HEADING_OVERHANG * block.size]
    foot = max(column, key=lambda block: block.bottom)
    reaches_down = foot.bottom > _FOOT_OF_PAGE * sight.page.height
    return next((found for found in placed if found.block is foot and reaches_down), None)


def _place(sight: Layout, block: Block, placed: list[_Placed], before: _Placed | None) -> _Placed | None:
    page, tokens, blocks = sight.page, sight.tokens, sight.blocks
    above = _above(block, blocks)
    ceiling = above.bottom if above else 0
    wall = _wall(block, sight)
    phrases = _over_the_figures(tokens, block, ceiling, wall)
    stub = _labels(tokens, block, wall, block.top - block.size)
    left = min((word.left for word in stub), default=block.left)

    lefts = {found.block: found.left for found in placed}
    others = [(lefts.get(other, other.left), other.top, other.right, other.bottom) for other in blocks]
    room = Headroom(page, tokens, others, (left, block.right), block.size)

    if above:
        earlier = next((found for found in placed if found.block is above), None)
    else:
        earlier = _foot_of_left_column(sight, wall, placed) if wall else before
    near = not above or block.top - ceiling < _RUN_ON_GAP * block.size
    is_unheaded = earlier and near and (not phrases or (not above and _only_repeat_scopes(phrases, earlier)))
    if earlier and is_unheaded and (places := _aligned(block, earlier, shifted=not above)):
        head = earlier.table.head or earlier.table
        top = max([ceiling, *(phrase.box.bottom for phrase in phrases)])
        table = replace(head, page=page, rows=_rows(sight, block, places, head.meanings, wall, top), head=head)
        table.understand(head.meanings)
        return _Placed(block, places, table, left)

    heading = read_heading(block, phrases, room.dates(block.top))
    if not (heading and heading.columns):
        below = [phrase for phrase in phrases if not heading or phrase.box.top > heading.top + block.size]
        heading = undated_heading(block, below) if below or not heading else heading
    places = {strip: at for at, strip in enumerate(block.columns)}
    meanings = {places[strip]: column for strip, column in heading.columns.items()}
    rows = _rows(sight, block, places, meanings, wall, max(ceiling, min(heading.bottom, block.top) - block.size / 4))
    if not any(row.label and row.printed for row in rows):
        return None
    caption = room.caption(heading.bottom)
    dates = tuple(dict.fromkeys(each.end for each in room.dates(heading.title_ends) if each.end))
    if not meanings and (year := room.lone_year(block.top)):
        dates = _in_year(dates, year)
    table = Table(
        page,
        [heading.texts[strip] for strip in block.columns],
        rows,
        titles=tuple(title for title in caption.titles if not _heads_other_column(title, heading)),
        intro=caption.intro,
        # A heading that is repeated at the top of a page is no running head.
        page_head=caption.page_head if tokens.phrases_between(0, heading.top) else "",
        unit=caption.unit,
        dates=dates,
        marks=caption.marks,
        column_marks={places[strip]: mark for strip, mark in heading.marks.items()},
    )
    table.understand(meanings)
    return _Placed(block, places, table, left)


def _in_year(dates: tuple[date, ...], year: int) -> tuple[date, ...]:
    """In an interim report, last year may be its end or the same day, unless the report names only one."""
    if dates and all((each.month, each.day) == (12, 31) for each in dates):
        return (date(year, 12, 31),)
    named = tuple(each for each in dates if each.year == year)
    return named if len(named) == 1 else ()


def _heads_other_column(title: str, heading: Heading) -> bool:
    """ "Industry" or "Target" over one column says nothing of those beside it."""
    others = (text for strip, text in heading.texts.items() if strip not in heading.columns)
    return bool(heading.columns) and any(title in text for text in others)


def _only_repeat_scopes(phrases: Sequence[Phrase], earlier: _Placed) -> bool:
    scopes = {column.scope for column in earlier.table.columns}
    named = {scope_heading(phrase.text) for phrase in phrases}
    return None not in named and named == scopes


def _share_width(first: Block, second: Block) -> bool:
    return min(first.right, second.right) > max(first.left, second.left)


def _wall(block: Block, sight: Layout) -> float:
    """The right edge of whatever figures stand to the left, past which this block's labels cannot lie."""
    beside = (
        other.right
        for other in sight.blocks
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
    # A date that is centred in a wide cell can stand well to the left of short figures.
    first, *others = block.columns
    first_cell = max(wall, min(block.left, 2 * first.right - others[0].right)) if others else block.left
    found: list[Phrase] = []
    for phrase in reversed(tokens.phrases_between(ceiling, block.top)):
        box = phrase.box
        dates_from = first_cell if len(phrase.words) <= 4 else block.left
        starts_here = box.left > left or (box.centre > dates_from and bool(phrase.mentions))
        if starts_here and box.centre < right and not _is_part_of_a_label(phrase, block, tokens):
            found.append(phrase)
        elif box.left < block.left < box.right and len(phrase.words) > 7 and any(p.mentions for p in found):
            break
    return found[::-1]


def _is_part_of_a_label(phrase: Phrase, block: Block, tokens: Tokens) -> bool:
    """A note reference on the way into the first row, or the last word of a justified line."""
    box = phrase.box
    if box.right > block.left or phrase.mentions:
        return NOTE_REFERENCE.fullmatch(box.text) is not None and not phrase.mentions
    gaps = (box.left - other.box.right for other in tokens.phrases_beside(box))
    return NOTE_REFERENCE.fullmatch(box.text) is not None or any(0 < gap < 3 * block.size for gap in gaps)


def _aligned(block: Block, earlier: _Placed, shifted: bool) -> dict[Strip, int]:
    """The places of the earlier columns, if this block lines up under them. A facing page may shift them all alike."""
    theirs, meanings = list(earlier.places), earlier.table.meanings
    whole = earlier.block.columns
    shift = block.right - earlier.block.right if shifted and len(block.columns) == len(whole) else 0
    first = min((strip.left for strip in theirs if earlier.places[strip] in meanings), default=theirs[0].left)
    places = {}
    for strip in block.columns:
        match = min(whole, key=lambda column: abs(column.right + shift - strip.right))
        off = min(abs(match.right + shift - strip.right), abs(match.centre + shift - strip.centre))
        if off < _ALIGNED * block.size:
            if match in earlier.places:
                places[strip] = earlier.places[match]
        elif strip.right - shift > first:
            return {}
    is_one_to_one = len(set(places.values())) == len(places)
    return places if is_one_to_one and (not meanings or meanings.keys() & places.values()) else {}


def _labels(tokens: Tokens, block: Block, wall: float, top: float, first: float | None = None) -> list[Word]:
    near = tokens.phrases_between(top, block.bottom + 1.3 * block.size)
    near = [phrase for phrase in near if phrase.box.middle < block.bottom or not phrase.mentions]
    edge = block.left if first is None else first
    middles = [line[0].middle for line in block.lines]
    on_left = [phrase for phrase in near if wall - block.size < phrase.box.left < edge - block.size]
    # On the right-hand page of a spread, the only labels are the translations after the figures.
    on_right = [phrase for phrase in near if block.right < phrase.box.left < block.right + 25 * block.size]
    return label_words(on_left, middles, block.size) or [word for phrase in on_right for word in phrase.words]


def _rows(
    sight: Layout, block: Block, places: dict[Strip, int], meanings: Mapping[int, Column], wall: float, top: float
) -> list[Row]:
    """A line makes a row if it has a cell in a column that counts. A column of note numbers does not."""
    counted = [strip for strip, at in places.items() if at in meanings]
    counted = counted or [strip for strip in places if not _holds_note_numbers(strip)] or list(places)
    place_of = {id(cell): at for strip, at in places.items() for cell in strip.cells}
    wanted = {places[strip] for strip in counted}
    figures = [{place_of[id(cell)]: cell for cell in line if id(cell) in place_of} for line in block.lines]
    labels = _labels(sight.tokens, block, wall, top, min(strip.left for strip in counted))
    labels += _heading_left_behind(sight, block, labels)
    rows = build_rows(sight.page, labels, [cells for cells in figures if cells.keys() & wanted], block)
    return _until_another_date(rows, {column.period_end.year for column in meanings.values()})


def _holds_note_numbers(strip: Strip) -> bool:
    return all(NOTE_REFERENCE.fullmatch(cell.text) and cell.text != "0" for cell in strip.cells) and not any(
        re.search(r"\d{3}|\d[.,]\d\d$", cell.text) for cell in strip.cells
    )


def _heading_left_behind(sight: Layout, block: Block, labels: list[Word]) -> list[Word]:
    """A row that heads others may be the last on its page. Footnotes start with a mark, and run under the figures."""
    if not labels or block.bottom < _FOOT_OF_PAGE * sight.page.height:
        return []
    left, last = min(word.left for word in labels) - block.size, max(word.middle for word in labels)
    found: list[Word] = []
    for phrase in sight.tokens.phrases_between(last + block.size / 2, last + _HEADING_OVERHANG * block.size):
        box = phrase.box
        if box.right < left or block.right < box.left:
            continue
        is_other = box.right > block.left or phrase.mentions or _FOOTNOTE.match(box.text) or scope_heading(box.text)
        if is_other or box.middle - last > 2.2 * block.size:
            break
        found += phrase.words
        last = box.middle
    return found


def _until_another_date(rows: list[Row], years: set[int]) -> list[Row]:
    """A date in place of a label starts a part of the table that its heading does not speak for.

    Before the first figure, the table's latest year is only the head of the page that it runs on to.
    """
    start = 0
    for at, row in enumerate(rows):
        phrase = Phrase(row.words) if 0 < len(row.words) < 7 and not row.printed and years else None
        named = {mention.year for mention in phrase.mentions if mention.year} if phrase else set()
        if phrase and named - (years if len(years) == 1 else set()):
            rest = phrase.text[: phrase.mentions[0].start] + phrase.text[phrase.mentions[-1].stop :]
            if is_plain(rest) and not phrase.text[0].islower():
                if max(years) not in named or any(each.printed for each in rows[:at]):
                    return rows[start:at]
                start = at + 1
    if start:
        nest(rows[start:])
    return rows[start:]


def _in_reading_order(placed: list[_Placed]) -> list[_Placed]:
    stacks: list[list[_Placed]] = []
    for found in placed:
        stack = next((s for s in stacks if found.left < s[-1].block.right and s[-1].left < found.block.right), None)
        if stack is None:
            stacks.append([found])
        else:
            stack.append(found)
    return [found for stack in sorted(stacks, key=lambda stack: stack[0].left) for found in stack]
