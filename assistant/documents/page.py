"""A page as words with boxes, whether it came from a text layer or from character recognition."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

Box = tuple[float, float, float, float]


SAME_LINE = 0.45
"""How far apart, in text heights, the middles of two words on one line may be."""


class Doubt(StrEnum):
    """Why a number in the text layer may not be the one that a person reads there."""

    SIGN = "sign"
    """A mark that has no character stands where a minus or a bracket would."""
    OBSCURED = "obscured"
    """A part of it does not show, or another number is printed over it."""
    UNDERLAY = "underlay"
    """It is invisible, and lies on a picture that may say something else."""


class Word(NamedTuple):
    """Coordinates run from the top left corner, with the page turned so that its text is upright."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    mark: str = ""
    """The footnote mark after it, which is no part of its text."""
    doubt: Doubt | None = None

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    def joined(self, other: Word, glue: str = " ") -> Word:
        return Word(
            self.text + glue + other.text,
            min(self.left, other.left),
            min(self.top, other.top),
            max(self.right, other.right),
            max(self.bottom, other.bottom),
            other.mark or self.mark,
            self.doubt or other.doubt,
        )


class Lines:
    """Finds the words that stand level with one."""

    def __init__(self, words: Iterable[Word]) -> None:
        self._words = sorted(words, key=lambda word: word.top + word.bottom)
        self._middles = [word.middle for word in self._words]

    def between(self, top: float, bottom: float) -> list[Word]:
        return self._words[bisect_left(self._middles, top) : bisect_right(self._middles, bottom)]

    def level_with(self, word: Word, reach: float = SAME_LINE) -> list[Word]:
        middle, span = word.middle, reach * word.height
        return [other for other in self.between(middle - span, middle + span) if other is not word]

    def before(self, word: Word, reach: float = SAME_LINE) -> Word | None:
        earlier = [other for other in self.level_with(word, reach) if other.left < word.left]
        return max(earlier, key=lambda other: other.right, default=None)

    def after(self, word: Word, reach: float = SAME_LINE) -> Word | None:
        later = [other for other in self.level_with(word, reach) if other.left > word.left]
        return min(later, key=lambda other: other.left, default=None)


@dataclass(frozen=True, slots=True)
class Page:
    number: int
    """From 1."""
    width: float
    height: float
    words: tuple[Word, ...]
    turns: int = 0
    """Clockwise quarter turns from the page as displayed to the page with its text upright."""
    recognised: bool = False
    """The words come from character recognition, so a digit may be misread."""
    skew: float = 0
    """Degrees by which a scan was turned anticlockwise to straighten it."""

    def box(self, word: Word) -> Box:
        """Where a word stands on the page as displayed, in fractions of its width and height."""
        slope = math.tan(math.radians(self.skew))
        across, down = (self.height / 2 - word.middle) * slope, (word.centre - self.width / 2) * slope
        left, right = (word.left + across) / self.width, (word.right + across) / self.width
        top, bottom = (word.top + down) / self.height, (word.bottom + down) / self.height
        for _ in range(self.turns):
            left, top, right, bottom = top, 1 - right, bottom, 1 - left
        return round(left, 4), round(top, 4), round(right, 4), round(bottom, 4)
