"""From a PDF page's glyphs to upright words.

PDFium supplies the glyphs and pdfplumber groups them into words. pdfplumber's own parser would take some ten times as
long per page, and its geometry differs from that of the rendered page wherever there is a CropBox or a rotation.
"""

from __future__ import annotations

import ctypes
import math
import re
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
_ADVANCES = (0.25, 0.75)

_DIRECTION_SAMPLES = 60
_LINE_END_HYPHENS = (0x02, 0xFFFE)
# A word that starts with one letter twice may be fake bold, and is taken letter by letter.
_PIECE = re.compile(r"(?<![A-Za-z])([A-Za-z])(?!\1)(?:[a-z]{2,}|[A-Z]{2,}(?![a-z]))|.", re.DOTALL)

_Upright = Callable[[float, float], tuple[float, float]]


def read_words(page: pypdfium2.PdfPage, number: int) -> Page:
    """The words that run in the page's main direction. Side tabs and slanted watermarks are left out."""
    text = page.get_textpage()
    try:
        count = text.count_chars()
        direction = _main_direction(text.raw, count, page.get_bbox())
        width, height, upright = _turned(page.get_bbox(), direction)
        extractor = WordExtractor(x_tolerance_ratio=_WORD_GAP, y_tolerance_ratio=_SAME_LINE, expand_ligatures=True)
        runs = extractor.iter_chars_to_words(_glyphs(text.raw, count, upright), "ltr")
        words = [word for run in runs if (word := _word(text.raw, run, direction, upright, extractor))]
    finally:
        text.close()
    visible = (word for word in words if 0 <= word.centre <= width and 0 <= word.middle <= height)
    return Page(number, width, height, tuple(_printed_once(visible)), (direction - page.get_rotation() // 90) % 4)


def _main_direction(text: Any, count: int, bounds: tuple[float, float, float, float]) -> int:
    """By a sample of the glyphs, leaving out a printer's marks beyond the page's edge."""
    left, bottom, right, top = bounds
    directions: Counter[int | None] = Counter()
    for at in range(0, count, max(1, count // _DIRECTION_SAMPLES)):
        x, y = _origin(text, at)
        if left <= x <= right and bottom <= y <= top and not pdfium.FPDFText_IsGenerated(text, at):
            directions[_placement(text, at)[0]] += 1
    return next((found for found, _ in directions.most_common() if found is not None), 0)


def _origin(text: Any, at: int) -> tuple[float, float]:
    x, y = ctypes.c_double(), ctypes.c_double()
    pdfium.FPDFText_GetCharOrigin(text, at, x, y)
    return x.value, y.value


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
    last: dict[str, Any] = {"text": " "}
    for start, piece in _pieces(text, count):
        if piece <= " ":
            if not pdfium.FPDFText_IsGenerated(text, start):
                yield {"text": " "}
            continue
        first = _glyph(text, start, piece[0], upright)
        if len(piece) > 1 and (whole := _as_one_glyph(first, _glyph(text, start + len(piece) - 1, piece, upright))):
            last = whole
            yield whole
            continue
        for at, character in enumerate(piece):
            glyph = _glyph(text, start + at, character, upright) if at else first
            if not _overprints(last, glyph):
                last = glyph
                yield glyph


def _pieces(text: Any, count: int) -> Iterator[tuple[int, str]]:
    """Runs of plain letters, and every other character by itself, each with its index."""
    buffer = (ctypes.c_ushort * (2 * count + 2))()
    # PDFium leaves some characters out of a page's text, and the indices then no longer agree.
    agrees = pdfium.FPDFText_GetText(text, 0, count, buffer) == count + 1 and count > 0
    agrees = agrees and pdfium.FPDFText_GetTextIndexFromCharIndex(text, count - 1) == count - 1
    codes = buffer[:count] if agrees else [pdfium.FPDFText_GetUnicode(text, at) for at in range(count)]
    characters = "".join([chr(code) if 2 < code < 0xD800 else _odd_character(code) for code in codes])
    return ((found.start(), found[0]) for found in _PIECE.finditer(characters))


def _odd_character(code: int) -> str:
    if code in _LINE_END_HYPHENS:
        return "-"
    return chr(code) if code < 0xD800 or 0xE000 <= code <= 0x10FFFF else "\ufffd"


def _glyph(text: Any, at: int, characters: str, upright: _Upright) -> dict[str, Any]:
    box = pdfium.FS_RECTF()
    pdfium.FPDFText_GetLooseCharBox(text, at, box)
    left, top = upright(box.left, box.top)
    right, bottom = upright(box.right, box.bottom)
    if left > right:
        left, right = right, left
    if top > bottom:
        top, bottom = bottom, top
    return {"text": characters, "x0": left, "x1": right, "top": top, "size": bottom - top, "at": at}


def _as_one_glyph(first: dict[str, Any], last: dict[str, Any]) -> dict[str, Any] | None:
    """Most of a page is ordinary words, and asking PDFium only for their two ends saves most of the time."""
    size, advance = first["size"], (last["x1"] - first["x0"]) / len(last["text"])
    if abs(last["top"] - first["top"]) > _SAME_LINE * size or not _ADVANCES[0] * size < advance < _ADVANCES[1] * size:
        return None
    return {**first, "text": last["text"], "x1": last["x1"]}


def _overprints(last: dict[str, Any], glyph: dict[str, Any]) -> bool:
    if last["text"] != glyph["text"]:
        return False
    near = (glyph["x1"] - glyph["x0"]) * _OVERPRINT
    return bool(abs(glyph["x0"] - last["x0"]) < near and abs(glyph["top"] - last["top"]) < near)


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
    _, baseline = upright(*_origin(text, first["at"]))
    printed = "".join(extractor.expansions.get(glyph["text"], glyph["text"]) for glyph in run)
    return Word(printed, first["x0"], baseline - _ASCENT * size, run[-1]["x1"], baseline + _DESCENT * size)


def _printed_once(words: Iterable[Word]) -> Iterator[Word]:
    seen: dict[str, list[Word]] = defaultdict(list)
    for word in words:
        near = word.height * _OVERPRINT
        if not any(abs(word.top - twin.top) < near and abs(word.left - twin.left) < near for twin in seen[word.text]):
            seen[word.text].append(word)
            yield word
