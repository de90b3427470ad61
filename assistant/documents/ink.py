"""Holds a page's text layer against its picture, and keeps the words that a person would see.

The page is drawn with its text and without. A word shows where the two pictures differ, whatever may have hidden it:
its colour, its mode, a clip, or a shape on top.
"""

from __future__ import annotations

import ctypes
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from itertools import repeat
from statistics import median
from typing import Any

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from assistant.documents.glyphs import TextLayer, read_layer
from assistant.documents.page import Doubt, Lines, Page, Word

Shades = NDArray[np.uint8]

_PIXELS_A_LINE = 13
_MOST_PIXELS = 10_000_000
# In shades of grey, out of 255.
_FAINTEST, _CONTRAST = 24, 60
# All in text heights.
_MISSING_DIGIT = 0.72
_SIGN_REACH = 12
_LEADING, _IN_REACH = 0.2, 0.75
# Text is too small to read below these shares of the page's longer side, and of its usual text.
_TINY_ON_PAGE, _TINY_IN_TEXT = 1 / 500, 0.35
_WATERMARK = 0.25
"""Of the strength of the page's usual text."""
_FEWEST_REPEATS = 4
_MOST_OVERLAPS, _WORDS_AT_ONCE, _SAMPLE = 600, 64, 24

_NUMBER = re.compile(r"[(\-]?\d[\d.,]*%?[)\-]?%?")
_UNSIGNED_FIGURE = re.compile(r"\d+[.,][\d.,]*\d%?|\d{1,3}%?")


def visible_page(page: pypdfium2.PdfPage, text: pypdfium2.PdfTextPage, number: int) -> Page:
    """It leaves the loaded page without its text, so load it again to draw it."""
    layer = read_layer(page, text.raw, number)
    if not layer.page.words:
        return layer.page
    picture = _Picture(page, layer)
    buried, hidden_objects = _buried(picture, layer, text.raw)
    if hidden_objects:
        # PDFium drops a letter that stands on the same letter, so the hidden text has cost the visible text some.
        with _switched_off(hidden_objects), closing(page.get_textpage()) as without:
            layer = read_layer(page, without.raw, number)
    _switch_off_text(ctypes.addressof(page.raw.contents), _COUNT_ON_PAGE, _OBJECT_ON_PAGE)
    of_text = _difference(picture.shown, picture.drawn())
    return _seen(picture, of_text, layer.page, [word for word in layer.page.words if word not in buried])


class _Picture:
    """The page in grey, upright, at a scale that suits its text."""

    def __init__(self, page: pypdfium2.PdfPage, layer: TextLayer) -> None:
        self._page, self._upright = page, layer.page
        self.usual_height = median(word.height for word in layer.page.words)
        largest = math.sqrt(_MOST_PIXELS / max(1, layer.page.width * layer.page.height))
        self.scale = min(_PIXELS_A_LINE / max(self.usual_height, 0.1), largest)
        self.size = math.ceil(layer.page.width * self.scale), math.ceil(layer.page.height * self.scale)
        self.shown = self.drawn()
        sample = layer.page.words[:: max(1, len(layer.page.words) // _SAMPLE)]
        strengths = [found for word in sample if (found := _contrast(self.shown[self.core(word)])) > _FAINTEST]
        self.faint = max(_FAINTEST, _WATERMARK * median(strengths or [0]))
        """Text no stronger than this is a watermark, if it repeats or lies under other text."""

    def core(self, word: Word) -> tuple[slice, slice]:
        """Where its letters are, without the room above and below that the next lines reach into."""
        text, left, top, right, bottom, *_ = word
        margin = _LEADING * (bottom - top) if text[0].isalnum() or text[-1].isalnum() or len(text) > 2 else 0
        return self.area(left, top + margin, right, bottom - margin)

    def drawn(self, area: tuple[slice, slice] | None = None) -> Shades:
        rows, columns = area or (slice(0, self.size[1]), slice(0, self.size[0]))
        shades = np.full((len(range(self.size[1])[rows]), len(range(self.size[0])[columns])), 255, np.uint8)
        if shades.size:
            height, width = shades.shape
            bitmap = pdfium.FPDFBitmap_CreateEx(width, height, pdfium.FPDFBitmap_Gray, shades.ctypes.data, width)
            place = (-columns.start, -rows.start, *self.size, self._upright.turns)
            pdfium.FPDF_RenderPageBitmap(bitmap, self._page.raw, *place, pdfium.FPDF_ANNOT)
            pdfium.FPDFBitmap_Destroy(bitmap)
        return shades

    def area(self, left: float, top: float, right: float, bottom: float) -> tuple[slice, slice]:
        """Its ends may lie past the picture's, which NumPy allows."""
        scale = self.scale
        return (
            slice(int(top * scale + 0.5) if top > 0 else 0, int(bottom * scale + 0.5) if bottom > 0 else 0),
            slice(int(left * scale + 0.5) if left > 0 else 0, int(right * scale + 0.5) if right > 0 else 0),
        )


def _difference(first: Shades, second: Shades) -> Shades:
    difference: Shades = np.maximum(first, second)
    difference -= np.minimum(first, second)
    return difference


def _strength(ink: Shades) -> int:
    return int(ink.max()) if ink.size else 0


def _quick(function: Any, result: Any, *arguments: Any) -> Any:
    """The same call on bare addresses. A page has thousands of objects, and a typed pointer for each is slow."""
    return ctypes.PYFUNCTYPE(result, ctypes.c_void_p, *arguments)(ctypes.cast(function, ctypes.c_void_p).value or 0)


_COUNT_ON_PAGE = _quick(pdfium.FPDFPage_CountObjects, ctypes.c_int)
_OBJECT_ON_PAGE = _quick(pdfium.FPDFPage_GetObject, ctypes.c_void_p, ctypes.c_int)
_COUNT_IN_FORM = _quick(pdfium.FPDFFormObj_CountObjects, ctypes.c_int)
_OBJECT_IN_FORM = _quick(pdfium.FPDFFormObj_GetObject, ctypes.c_void_p, ctypes.c_ulong)
_KIND_OF = _quick(pdfium.FPDFPageObj_GetType, ctypes.c_int)
_SET_ACTIVE = _quick(pdfium.FPDFPageObj_SetIsActive, ctypes.c_int, ctypes.c_int)


def _switch_off_text(holder: int, count: Any, get: Any) -> None:
    objects = list(map(get, repeat(holder), range(count(holder))))
    for each, kind in zip(objects, map(_KIND_OF, objects), strict=True):
        if kind == pdfium.FPDF_PAGEOBJ_TEXT:
            _SET_ACTIVE(each, 0)
        elif kind == pdfium.FPDF_PAGEOBJ_FORM:
            _switch_off_text(each, _COUNT_IN_FORM, _OBJECT_IN_FORM)


@contextmanager
def _switched_off(objects: list[Any]) -> Iterator[None]:
    for each in objects:
        pdfium.FPDFPageObj_SetIsActive(each, False)
    try:
        yield
    finally:
        for each in objects:
            pdfium.FPDFPageObj_SetIsActive(each, True)


def _overlapping(words: Sequence[Word], reach: float) -> Iterator[tuple[Word, Word]]:
    """Pairs of words that stand in one place, with their middles less than ``reach`` text heights apart."""
    ordered = sorted(words, key=lambda word: word.top + word.bottom)
    left, top, right, bottom = np.array([word[1:5] for word in ordered]).reshape(-1, 4).T
    middle, height, width = (top + bottom) / 2, bottom - top, right - left
    for start in range(0, len(ordered), _WORDS_AT_ONCE):
        own = slice(start, start + _WORDS_AT_ONCE), None
        near = slice(start, int(np.searchsorted(middle, (middle[own] + 2 * height[own]).max())))
        shared = np.minimum(right[own], right[near]) - np.maximum(left[own], left[near])
        is_level = np.abs(middle[own] - middle[near]) < reach * (height[own] + height[near]) / 2
        pairs = np.nonzero(is_level & (shared > 0.3 * np.minimum(width[own], width[near])))
        yield from ((ordered[start + a], ordered[start + b]) for a, b in zip(*pairs, strict=True) if a < b)


def _buried(picture: _Picture, layer: TextLayer, text: Any) -> tuple[set[Word], list[Any]]:
    """Where words share a place, the ink there may be the other's. So each is taken away in turn, to see if it shows.

    Gives those that do not, and the text objects that hold nothing else.
    """
    suspects = list(dict.fromkeys(word for pair in _overlapping(layer.page.words, _IN_REACH) for word in pair))
    suspects.sort(key=lambda word: not _NUMBER.fullmatch(word.text))
    buried: set[Word] = set()
    objects: dict[int, Any] = {}
    for word in suspects[:_MOST_OVERLAPS]:
        own = _objects_of(text, layer.spans[word])
        area = picture.core(word)
        with _switched_off(list(own.values())):
            without = picture.drawn(area)
        if _strength(_difference(picture.shown[area], without)) <= picture.faint:
            buried.add(word)
            objects |= own
    if objects:
        for word in set(layer.page.words) - buried:
            for address in _objects_of(text, layer.spans[word]):
                objects.pop(address, None)
    return buried, list(objects.values())


def _objects_of(text: Any, span: range) -> dict[int, Any]:
    found = (pdfium.FPDFText_GetTextObject(text, at) for at in span)
    return {ctypes.addressof(each.contents): each for each in found if each}


def _seen(picture: _Picture, of_text: Shades, page: Page, words: list[Word]) -> Page:
    side = max(page.width, page.height)
    tiny = max(side * _TINY_ON_PAGE / 2, min(side * _TINY_ON_PAGE, _TINY_IN_TEXT * picture.usual_height))
    areas = {word: picture.core(word) for word in words if word.height >= tiny}
    areas = {word: areas[word] for word in _without_watermarks(of_text, picture.faint, areas)}
    ink = of_text > _FAINTEST
    inked = {word for word, area in areas.items() if _shows(word, ink[area])}
    underlaid = {word for word, area in areas.items() if word not in inked and _has_writing(picture.shown[area])}
    is_scan = len(underlaid) > len(inked)
    if is_scan:
        underlaid = {word for word, area in areas.items() if word not in inked and _has_contrast(picture.shown[area])}
    overprinted = {
        word
        for pair in _overlapping([word for word in inked if len(word.text) > 2 and _NUMBER.fullmatch(word.text)], 0.5)
        for word in pair
        if pair[0].text not in pair[1].text and pair[1].text not in pair[0].text
    }
    kept = [word for word in areas if word in inked or word in underlaid]
    lines = Lines(kept)

    def judged(word: Word) -> Word:
        if word in underlaid:
            return word._replace(doubt=Doubt.UNDERLAY)
        if not _NUMBER.fullmatch(word.text):
            return word
        if word in overprinted or _lacks_a_digit(ink[areas[word]], word.height * picture.scale):
            return word._replace(doubt=Doubt.OBSCURED)
        is_marked = _UNSIGNED_FIGURE.fullmatch(word.text) and _has_unwritten_sign(picture, word, lines)
        return word._replace(doubt=Doubt.SIGN) if is_marked else word

    return replace(page, words=tuple(map(judged, kept)), recognised=is_scan)


def _without_watermarks(of_text: Shades, faint: float, areas: dict[Word, tuple[slice, slice]]) -> Iterator[Word]:
    """Faint alone is not enough, since white on yellow is faint in grey."""
    alike: dict[tuple[str, int], list[Word]] = defaultdict(list)
    for word in (word for word in areas if len(word.text) > 3):
        alike[word.text, round(10 * word.height)].append(word)
    marks: set[Word] = set()
    for words in (words for words in alike.values() if len(words) >= _FEWEST_REPEATS):
        strengths = (_strength(of_text[areas[word]]) for word in words)
        if 2 * sum(_FAINTEST < strength <= faint for strength in strengths) >= len(words):
            marks.update(words)
    return (word for word in areas if word not in marks)


def _shows(word: Word, ink: NDArray[np.bool_]) -> bool:
    """White digits that cross a rule take a bite out of it, and still cannot be read."""
    if word.text[-1].isalpha() or not any(map(str.isdigit, word.text)):
        return bool(np.count_nonzero(ink))
    return bool(np.count_nonzero(ink.any(axis=1)) > 0.4 * len(ink))


def _contrast(shades: Shades) -> int:
    return int(shades.max()) - int(shades.min()) if shades.size else 0


def _has_contrast(shades: Shades) -> bool:
    return _contrast(shades) > _CONTRAST


def _has_writing(shades: Shades) -> bool:
    """Contrast along much of its height and much of its width, which a table's rules do not give."""
    return shades.size > 0 and all((np.ptp(shades, axis=axis) > _CONTRAST).mean() > 0.4 for axis in (0, 1))


def _lacks_a_digit(ink: NDArray[np.bool_], height: float) -> bool:
    columns = ink.any(axis=0).tobytes()
    at_an_end = b"\0" * round(0.7 * _MISSING_DIGIT * height)
    return (
        b"\0" * round(_MISSING_DIGIT * height) in columns
        or columns.startswith(at_an_end)
        or columns.endswith(at_an_end)
    )


def _has_unwritten_sign(picture: _Picture, word: Word, lines: Lines) -> bool:
    """A short stroke at half height beside a number, or a bowed one on each side, that no word accounts for."""
    size, margin = word.height, 0.04 * word.height
    level = lines.level_with(word, 0.8)
    start = max([word.left - _SIGN_REACH * size, *(other.right + margin for other in level if other.left < word.left)])
    stop = min([word.right + 1.5 * size, *(other.left - margin for other in level if other.left > word.left)])
    before = _marks(picture, word, start, word.left - margin)
    if "-" in before[-1:] and before.count("-") == 1:
        return True
    after = _marks(picture, word, word.right + margin, stop)
    return (after[:1] == "-" and "-" not in before) or (before[-1:] == after[:1] == "(")


def _marks(picture: _Picture, word: Word, left: float, right: float) -> str:
    """What is drawn beside a word, from left to right: ``-`` for a dash, ``(`` for a bracket, else ``?``."""
    size = word.height * picture.scale
    shades = picture.shown[picture.area(left, word.top, right, word.bottom)]
    # Rules run along the top and the bottom of a line, so only what crosses its middle counts.
    band = shades[len(shades) // 4 : len(shades) * 3 // 4 + 1]
    if band.shape[1] < size / 4 or not _has_contrast(band):
        return ""
    ink = np.abs(band.astype(np.int16) - int(np.median(band[0]))) > _CONTRAST
    found = ""
    for run in re.finditer(b"\1+", ink.any(axis=0).tobytes()):
        rows, width = ink[:, run.start() : run.end()].max(axis=1), (run.end() - run.start()) / size
        if not rows[0] and not rows[-1] and rows.sum() <= 0.25 * size and 0.2 < width < 1.2:
            found += "-" if run.start() > 0 else "?"
        else:
            stroke = shades[:, max(0, run.start() - 2) : run.end() + 2]
            found += "(" if rows.all() and width < 0.4 and _is_bowed(stroke) else "?"
    return found


def _is_bowed(stroke: Shades) -> bool:
    """Both its ends lie to one side of its middle, where a cell's border is straight."""
    top, middle, bottom = (int(stroke[len(stroke) * sixths // 6].argmin()) for sixths in (1, 3, 5))
    return (top - middle) * (bottom - middle) > 0
