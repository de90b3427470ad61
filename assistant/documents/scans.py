"""Prepares a scanned page for character recognition: straight, dark on white, and without table rules."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

_SHRINK = 8
_INK = 70
_BAND_SHADE, _BAND_GRAIN = 175, 12
_SKEWS = np.arange(-3, 3.01, 0.1)
# As shares of the page's longer side.
_ACROSS_RULE, _DOWN_RULE = 1 / 45, 1 / 55
_BAND_MARGIN, _TEXT_LINE = 1 / 600, 1 / 80
_COLUMN_GAP = 1 / 28
_TABLE_LINES = 4
# As shares of a number's height.
_DASH_LENGTH, _DASH_THICKNESS = 0.22, 0.16

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Scan:
    image: Image.Image
    skew: float
    """Degrees by which it was turned anticlockwise."""

    @property
    def is_blank(self) -> bool:
        return bool((np.asarray(self.image) < 255 - _INK).mean() < 0.001)

    @property
    def looks_tabular(self) -> bool:
        """Several lines have a gap in them far wider than any in running text."""
        ink = np.asarray(self.image) < 255 - _INK
        edges = np.flatnonzero(np.diff(ink.sum(axis=1) > 2, prepend=False, append=False))
        gapped = 0
        for top, bottom in edges.reshape(-1, 2):
            inked = np.flatnonzero(ink[top:bottom].any(axis=0))
            gapped += int(len(inked) > 1 and np.diff(inked).max() > _COLUMN_GAP * max(ink.shape))
        return gapped >= _TABLE_LINES


def clean(page: Image.Image, straighten: bool = True) -> Scan:
    skew = _skew(page) if straighten else 0
    straight = page.rotate(skew, Image.Resampling.BICUBIC, fillcolor=255)
    paper = straight.reduce(_SHRINK).filter(ImageFilter.MaxFilter(5)).resize(page.size, Image.Resampling.NEAREST)
    shade, side = np.asarray(straight, dtype=np.int16), max(page.size)
    contrast = (np.asarray(paper, dtype=np.int16) - shade) * 3 // 2
    bands = _dark_bands(shade, side)
    for row in np.flatnonzero(bands.any(axis=1)):
        inside = shade[row, bands[row]]
        level = np.percentile(inside, 30)
        contrast[row, bands[row]] = (inside - level - _BAND_GRAIN) * 400 / (255 - level + 1)
    ink = contrast > _INK // 2
    rules = _widened(_runs(ink, int(side * _ACROSS_RULE)).T).T | _widened(_runs(ink.T, int(side * _DOWN_RULE)).T)
    rules |= _widened(_widened(bands.T)).T & ~bands
    return Scan(Image.fromarray(np.where(rules, 255, 255 - contrast.clip(0, 255)).astype(np.uint8)), skew)


def starts_with_minus(number: Image.Image) -> bool:
    """Its first mark is a dash at half the height of the rest. Character recognition often overlooks one."""
    ink = np.asarray(number) < 255 - _INK
    rows, columns = np.flatnonzero(ink.any(axis=1)), np.flatnonzero(ink.any(axis=0))
    if not len(rows):
        return False
    height = rows[-1] - rows[0] + 1
    start = ink[rows[0] : rows[-1] + 1, columns[0] : columns[0] + max(2, int(_DASH_LENGTH * height))]
    levels = np.flatnonzero(start.any(axis=1)) / height
    return bool(start.any(axis=0).all() and levels[0] > 0.3 and levels[-1] < 0.7 and np.ptp(levels) < _DASH_THICKNESS)


def _dark_bands(shade: NDArray[np.int16], side: int) -> Mask:
    """Where headings stand in white: solid dark above and below, with no more than a line of text between."""
    solid = _runs(_runs(shade < _BAND_SHADE, int(side * _ACROSS_RULE)).T, int(side * _BAND_MARGIN))
    return ~_runs(~solid, int(side * _TEXT_LINE)).T


def _skew(page: Image.Image) -> float:
    """The angle at which the ink falls most sharply into lines."""
    rows, columns = np.nonzero(np.asarray(page.reduce(3)) < 140)
    if len(rows) < 100:
        return 0
    sheared = (np.rint(rows - columns * np.tan(np.radians(skew))).astype(int) + page.width for skew in _SKEWS)
    return round(float(_SKEWS[np.argmax([np.square(np.bincount(at), dtype=float).sum() for at in sheared])]), 1)


def _runs(ink: Mask, length: int) -> Mask:
    """The ink that lies in unbroken runs along a row, at least this long."""

    def window_sums(mask: Mask, before: int, after: int) -> NDArray[np.int32]:
        sums = np.cumsum(np.pad(mask, ((0, 0), (before + 1, after))), axis=1, dtype=np.int32)
        return sums[:, length:] - sums[:, :-length]

    length = max(2, length)
    return window_sums(window_sums(ink, 0, length - 1) == length, length - 1, 0) > 0


def _widened(mask: Mask) -> Mask:
    return mask | np.roll(mask, 1, axis=1) | np.roll(mask, -1, axis=1)
