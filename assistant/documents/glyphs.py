"""From a PDF page's glyphs to upright words.

PDFium supplies the glyphs and pdfplumber groups them into words. pdfplumber's own parser would take some ten times as
long per page, and its geometry differs from that of the rendered page wherever there is a CropBox or a rotation.
"""

from __future__ import annotations

import ctypes
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium
from pdfplumber.utils.text import WordExtractor

from assistant.documents.page import Page, Word

# All in font sizes.
_WORD_GAP = 0.13
_SAME_LINE = 0.4
_OVERPRINT = 0.25
_ASCENT, _DESCENT = 0.8, 0.2

_DIRECTION_SAMPLES = 60
_LINE_END_HYPHENS = (0x02, 0xFFFE)

_Upright = Callable[[float, float], tuple[float, float]]


def read_words(page: pypdfium2.PdfPage, number: int) -> Page:
    """The words that run in the page's main direction. Side tabs and slanted watermarks are left out."""
    text = page.get_textpage()
    try:
        count = text.count_chars()
        sample = range(0, count, max(1, count // _DIRECTION_SAMPLES))
        directions = Counter(_placement(text.raw, at)[0] for at in sample if not pdfium.FPDFText_IsGenerated(text, at))
        direction = next((found for found, _ in directions.most_common() if found is not None), 0)
        width, height, upright = _turned(page.get_bbox(), direction)
        extractor = WordExtractor(x_tolerance_ratio=_WORD_GAP, y_tolerance_ratio=_SAME_LINE, expand_ligatures=True)
        runs = extractor.iter_chars_to_words(_glyphs(text.raw, count, upright), "ltr")
        words = [word for run in runs if (word := _word(text.raw, run, direction, upright, extractor))]
    finally:
        text.close()
    visible = (word for word in words if 0 <= word.centre <= width and 0 <= word.middle <= height)
    return Page(number, width, height, tuple(_printed_once(visible)), (direction - page.get_rotation() // 90) % 4)


def _turned(bounds: tuple[float, float, float, float], turns: int) -> tuple[float, float, _Upright]:
    """The page's size, and a map from PDF space to top-left coordinates, after clockwise quarter turns."""
    left, bottom, right, top = bounds
    maps: tuple[_Upright, ...] = (
        lambda x, y: (x - left, top - y),
        lambda x, y: (y - bottom, x - left),
        lambda x, y: (right - x, y - bottom),
        lambda x, y: (top - y, right - x),
    )
    width, height = right - left, top - bottom
    return (height, width, maps[turns]) if turns % 2 else (width, height, maps[turns])


def _placement(text: Any, at: int) -> tuple[int | None, float]:
    """The quarter turns that set a glyph upright (``None`` for a slanted one), and its size on the page."""
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text, at, matrix)
    size = pdfium.FPDFText_GetFontSize(text, at)
    quarters = math.atan2(matrix.b * size, matrix.a * size) / (math.pi / 2)
    direction = round(quarters) % 4 if abs(quarters - round(quarters)) < 0.1 else None
    return direction, abs(size) * math.hypot(matrix.c, matrix.d)


def _glyphs(text: Any, count: int, upright: _Upright) -> Iterator[dict[str, Any]]:
    """Glyphs in the form that pdfplumber takes, without the second copy of any that fake bold prints twice."""
    box = pdfium.FS_RECTF()
    last_code, last_left, last_top = 0, 0.0, 0.0
    for at in range(count):
        code = pdfium.FPDFText_GetUnicode(text, at)
        if code <= 0x20 and code not in _LINE_END_HYPHENS:
            if not pdfium.FPDFText_IsGenerated(text, at):
                yield {"text": " "}
            continue
        pdfium.FPDFText_GetLooseCharBox(text, at, box)
        left, top = upright(box.left, box.top)
        right, bottom = upright(box.right, box.bottom)
        if left > right:
            left, right = right, left
        if top > bottom:
            top, bottom = bottom, top
        near = (right - left) * _OVERPRINT
        if code == last_code and abs(left - last_left) < near and abs(top - last_top) < near:
            continue
        last_code, last_left, last_top = code, left, top
        is_character = code < 0xD800 or 0xE000 <= code <= 0x10FFFF
        character = "-" if code in _LINE_END_HYPHENS else chr(code) if is_character else "\ufffd"
        yield {"text": character, "x0": left, "x1": right, "top": top, "size": bottom - top, "at": at}


def _word(
    text: Any, run: list[dict[str, Any]], direction: int, upright: _Upright, extractor: WordExtractor
) -> Word | None:
    """The height comes from the baseline and the font size, since fonts state their own ascent unreliably."""
    first = run[0]
    own_direction, size = _placement(text, first["at"])
    if own_direction != direction:
        return None
    if not first["size"] / 4 < size < first["size"] * 4:
        size = first["size"] or size or 1
    x, y = ctypes.c_double(), ctypes.c_double()
    pdfium.FPDFText_GetCharOrigin(text, first["at"], x, y)
    _, baseline = upright(x.value, y.value)
    printed = "".join(extractor.expansions.get(glyph["text"], glyph["text"]) for glyph in run)
    return Word(printed, first["x0"], baseline - _ASCENT * size, run[-1]["x1"], baseline + _DESCENT * size)


def _printed_once(words: Iterable[Word]) -> Iterator[Word]:
    seen: dict[str, list[Word]] = defaultdict(list)
    for word in words:
        near = word.height * _OVERPRINT
        if not any(abs(word.top - twin.top) < near and abs(word.left - twin.left) < near for twin in seen[word.text]):
            seen[word.text].append(word)
            yield word
