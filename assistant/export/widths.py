"""How wide a Word table's columns are, so that no number or word is broken across lines. All in centimetres."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import matplotlib
from PIL import ImageFont

TABLE_POINTS = 9
CELL_MARGIN = 0.13

_SLACK = 0.06
_CENTIMETRES_PER_POINT = 2.54 / 72
_MEASURED_AT = 1000
_LONGEST_WORD = 3.5
"""A longer one, such as a file's name, may be broken."""


class Need(NamedTuple):
    least: float
    """With every line broken that can be."""
    whole: float
    """With no cell's line broken."""


@cache
def _font(bold: bool) -> ImageFont.FreeTypeFont:
    """Where Calibri is not installed DejaVu Sans often stands in, and what fits in it fits in any other."""
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    return ImageFont.truetype(Path(matplotlib.get_data_path()) / "fonts" / "ttf" / name, _MEASURED_AT)


@cache
def _letter(letter: str, bold: bool) -> float:
    return _font(bold).getlength(letter) / _MEASURED_AT * TABLE_POINTS * _CENTIMETRES_PER_POINT


def _width(text: str, bold: bool) -> float:
    return sum(_letter(letter, bold) for letter in text)


def need(heading: str, cells: Iterable[tuple[str, bool]], *, wraps: bool) -> Need:
    """``cells`` are texts, each with whether it is bold. A heading always wraps, after a hyphen too."""
    least = whole = max(_width(word, True) for word in re.split(r" |(?<=-)", heading))
    for text, bold in cells:
        line = _width(text, bold)
        longest = min(_LONGEST_WORD, max(_width(word, bold) for word in text.split(" "))) if wraps else line
        least, whole = max(least, longest), max(whole, line)
    padding = 2 * CELL_MARGIN + _SLACK
    return Need(least + padding, whole + padding)


def fitted(needs: Sequence[Need], room: float) -> list[float]:
    """Widths that add up to ``room``. Short texts get a whole line first, and long ones share what is left."""
    widths = [each.least for each in needs]
    wanting = sorted(range(len(needs)), key=lambda at: needs[at].whole - needs[at].least)
    for served, at in enumerate(wanting):
        share = max(0, room - sum(widths)) / (len(needs) - served)
        widths[at] = min(needs[at].whole, widths[at] + share)
    return [width * room / sum(widths) for width in widths]
