"""A page as words with boxes, whether it came from a text layer or from character recognition."""

from __future__ import annotations

import math
from dataclasses import dataclass

Box = tuple[float, float, float, float]


@dataclass(frozen=True, slots=True)
class Word:
    """Coordinates run from the top left corner, with the page turned so that its text is upright."""

    text: str
    left: float
    top: float
    right: float
    bottom: float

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
        )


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
