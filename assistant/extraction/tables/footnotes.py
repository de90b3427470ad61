"""Reads the notes under a table, which may be all that gives its scope or a row's unit."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from assistant.documents.page import Page
from assistant.extraction.tables.blocks import Block
from assistant.extraction.tables.model import Footnote, Table
from assistant.extraction.tables.tokens import lines_of
from assistant.language.dates import find_mentions
from assistant.language.headings import RESTATED
from assistant.language.scopes import scope_heading, scope_in
from rbbr_engine.statement import Scope

# All in text heights.
_FIRST_GAP, _NEXT_GAP = 4.5, 3.0

_MOST_LINES = 24
_PAGES_ON = 2
_OPENING_WORDS = 6

_MARKED = re.compile(r"\(?(?P<mark>[*†‡]+|\d{1,2}(?=[.)]? ?[A-Z(])|[a-z](?=[.)]))[.)]? ?(?P<text>\D.*)")
_INTRODUCTION = re.compile(r"(?i)(?:catatan|keterangan|notes?) ?: ?")


def read_footnotes(
    page: Page, table: Table, block: Block, left: float, blocks: Sequence[Block]
) -> tuple[Footnote, ...]:
    """Marked lines anywhere between the table and the next one under it, and unmarked ones that follow it at once."""
    size = block.size
    under = (
        other.top for other in blocks if other.top > block.bottom and other.left < block.right and left < other.right
    )
    next_table = min(under, default=page.height)
    # The page's words, since a mark that stands alone is neither a cell nor a phrase.
    bottom = max([block.bottom, *(word.bottom for row in table.rows if row.printed for word in row.words)])
    words = [word for word in page.words if bottom < word.middle < next_table]
    notes: list[Footnote] = []
    last, follows = bottom, True
    for line in lines_of(word for word in words if left - 3 * size < word.left < block.right)[:_MOST_LINES]:
        text = _INTRODUCTION.sub("", " ".join(word.text for word in line))
        follows = follows and line[0].top - last < (_NEXT_GAP if notes else _FIRST_GAP) * size
        last = line[0].bottom
        if (found := _MARKED.fullmatch(text)) and not any(each.start == 0 for each in find_mentions(text[:20])):
            notes.append(Footnote(found["mark"], found["text"]))
        elif follows and text and (next_table == page.height or line[0].height < 0.9 * size):
            # In the table's own type and with another table to come, it is more likely that one's title.
            notes.append(Footnote("", text))
    return tuple(notes)


def apply_footnotes(tables: Sequence[Table]) -> None:
    """A table of several pages has its notes at the end. One on a column's heading may give that column's scope."""
    for at, table in enumerate(tables):
        wanted = table.used_marks - {note.mark for note in table.footnotes}
        for later in tables[at + 1 :] if wanted else ():
            if later.page.number > table.page.number + _PAGES_ON:
                break
            if later.columns == table.columns and later.page is not table.page:
                table.footnotes += tuple(note for note in later.footnotes if note.mark in wanted)
                wanted -= {note.mark for note in later.footnotes}
    for table in tables:
        scopes = {at: scope_noted(table.notes_on([mark])) for at, mark in table.column_marks.items()}
        if any(scopes.values()):
            table.understand(
                {at: each._replace(scope=each.scope or scopes.get(at)) for at, each in table.meanings.items()}
            )


def scope_noted(notes: Iterable[str]) -> Scope | None:
    """A note gives a scope if it opens with one. Further on, it more likely refers to the group's statements."""
    openings = (" ".join(note.split()[:_OPENING_WORDS]) for note in notes if not RESTATED.match(note))
    return next(filter(None, (scope_heading(text) or scope_in(text) for text in openings)), None)
