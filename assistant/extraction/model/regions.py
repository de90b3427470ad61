"""Cuts a page on which tables stand side by side, such as a poster, into regions that can be read line by line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from assistant.documents.page import Lines, Word
from assistant.extraction.tables.tokens import Phrase
from assistant.language.numbers import is_nil

_FIGURE = re.compile(r"\d[.,]\d|%")
_NUMBERING = re.compile(r"\d(?:\.\d|(?:\.\d{1,2}){2,})\.?")
_FEWEST_ROWS = 4
# In text heights.
_OVERHANG, _NEARLY_LEVEL = 1.5, 1.0


class Region(NamedTuple):
    cells: Sequence[Word]
    phrases: Sequence[Phrase]

    @property
    def boxes(self) -> list[Word]:
        return [*self.cells, *(phrase.box for phrase in self.phrases)]


class _Cut(NamedTuple):
    rows: int
    """How many labels to its right have another table's figures to their left."""
    x: float
    top: float
    bottom: float

    def part_of(self, box: Word) -> int:
        """Above, left, right or below."""
        return 0 if box.middle < self.top else 3 if box.middle > self.bottom else 1 if box.centre < self.x else 2


def is_figure(cell: Word) -> bool:
    """Not the number of a row, a note or a page."""
    return _FIGURE.search(cell.text) is not None or is_nil(cell.text)


def regions_of(whole: Region) -> Iterator[Region]:
    """In reading order. What spans two tables, such as their title, comes before both."""
    cut = max(_cuts(whole), key=lambda each: (each.rows, -each.x), default=None)
    if cut is None or cut.rows < _FEWEST_ROWS:
        yield whole
        return
    for part in range(4):
        cells = [cell for cell in whole.cells if cut.part_of(cell) == part]
        phrases = [phrase for phrase in whole.phrases if cut.part_of(phrase.box) == part]
        if cells or phrases:
            yield from regions_of(Region(cells, phrases))


def _cuts(region: Region) -> Iterator[_Cut]:
    """Each stretch of a gutter that nothing crosses. It runs down the last figures of the table on the left."""
    figures = [cell for cell in region.cells if is_figure(cell) and not _NUMBERING.fullmatch(cell.text)]
    worded = [phrase.box for phrase in region.phrases if re.search(r"[A-Za-z]{3}", phrase.text)]
    level, cells, figured = Lines([*figures, *worded]), Lines(figures), set(figures)
    labelled = {label: first for label in worded if (first := level.after(label)) and first in figured}
    gaps = [(figure, label) for label in labelled if (figure := cells.before(label, _NEARLY_LEVEL))]
    boxes, rows_of_tables = region.boxes, [label.joined(first) for label, first in labelled.items()]
    for x, size in {round(figure.right + figure.height / 2): figure.height for figure, _ in gaps}.items():
        slack = _OVERHANG * size
        # Labels are not parted from their figures, though a single label may have met another table's by chance.
        parted = pairwise(_across(rows_of_tables, x, slack))
        across = sorted(
            {*_across(boxes, x, slack), *(at for pair in parted if pair[1] - pair[0] < 2 * size for at in pair)}
        )
        rows = [label.middle for figure, label in gaps if figure.right < x < label.left + slack]
        for top, bottom in pairwise([-size, *across, max(box.bottom for box in boxes) + size]):
            top, bottom = top + size / 2, bottom - size / 2
            if count := sum(top < row < bottom for row in rows):
                yield _Cut(count, x, top, bottom)


def _across(boxes: Sequence[Word], x: float, slack: float) -> list[float]:
    return sorted(box.middle for box in boxes if box.left < x - slack and box.right > x + slack)
