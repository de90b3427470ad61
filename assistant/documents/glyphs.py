"""A PDF page's text layer as upright words, whether or not they show.

PDFium supplies the glyphs and pdfplumber groups them into words. pdfplumber's own parser would take some ten times as
long per page, and its geometry differs from that of the rendered page wherever there is a CropBox or a rotation.
"""

from __future__ import annotations

import ctypes
import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium
from pdfplumber.utils.text import WordExtractor

from assistant.documents.page import Page, Word
from assistant.language.characters import UNKNOWN, as_seen, with_ligatures

# All in font sizes.
_WORD_GAP = 0.13
_SAME_LINE = 0.4
_OVERPRINT = 0.25
_ASCENT, _DESCENT = 0.8, 0.2
_ADVANCES = (0.25, 0.75)
_RAISED, _SMALLER = 0.15, 0.88
_THIN = 0.05

_DIRECTION_SAMPLES = 60
_SOFT_HYPHEN, _BEYOND_LATIN = "\xad", "\u0180"
# A word that starts with one letter twice may be fake bold, and is taken letter by letter.
_PIECE = re.compile(r"(?<![A-Za-z])([A-Za-z])(?!\1)(?:[a-z]{2,}|[A-Z]{2,}(?![a-z]))|.", re.DOTALL)

_Upright = Callable[[float, float], tuple[float, float]]


@dataclass(frozen=True)
class TextLayer:
    page: Page
    direction: int
    """Clockwise quarter turns from PDF space to the upright page."""
    spans: dict[Word, range]
    """Each word's glyphs, by their places in PDFium's text."""


def read_layer(page: pypdfium2.PdfPage, text: Any, number: int) -> TextLayer:
    """The words that run in the page's main direction. Side tabs and slanted watermarks are left out."""
    count = pdfium.FPDFText_CountChars(text)
    direction = _main_direction(text, count, page.get_bbox())
    width, height, upright = _turned(page.get_bbox(), direction)
    extractor = WordExtractor(x_tolerance_ratio=_WORD_GAP, y_tolerance_ratio=_SAME_LINE)
    spans = {}
    for run in extractor.iter_chars_to_words(_glyphs(text, count, upright), "ltr"):
        for part in _cut_at_raised(text, run, upright):
            word = _word(text, part, direction, upright)
            if word and 0 <= word.centre <= width and 0 <= word.middle <= height:
                spans[word] = range(part[0]["at"], part[-1]["at"] + 1)
    turns = (direction - page.get_rotation() // 90) % 4
    return TextLayer(Page(number, width, height, tuple(_printed_once(spans)), turns), direction, spans)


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
        if piece in " \r\n":
            if not pdfium.FPDFText_IsGenerated(text, start):
                yield {"text": " "}
            continue
        if not " " < piece < "\x7f":
            glyph = _glyph(text, start, piece, upright)
            glyph["text"] = _unusual(text, glyph, upright)
            # One hyphen may stand for several characters, each with a share of its box.
            repeats = glyph["text"] == last["text"] == "-" and _origin(text, start) == _origin(text, last["at"])
            if glyph["text"] and not repeats and not _overprints(last, glyph):
                last = glyph
                yield glyph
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
    characters = "".join([chr(code) if code < 0xD800 else _odd_character(code) for code in codes])
    return ((found.start(), found[0]) for found in _PIECE.finditer(characters))


def _unusual(text: Any, glyph: dict[str, Any], upright: _Upright) -> str:
    """What a person takes a character for. One that says nothing of its shape is told by its outline."""
    seen = as_seen(glyph["text"])
    # A broken character map gives letters of other scripts for blanks and hyphens.
    if seen != UNKNOWN and glyph["text"] != _SOFT_HYPHEN and not (seen.isalpha() and seen >= _BEYOND_LATIN):
        return seen
    left, right, bottom, top = (ctypes.c_double() for _ in range(4))
    pdfium.FPDFText_GetCharBox(text, glyph["at"], left, right, bottom, top)
    corners = upright(left.value, top.value), upright(right.value, bottom.value)
    (x0, x1), (y0, y1) = (sorted(axis) for axis in zip(*corners, strict=True))
    size = _placement(text, glyph["at"])[1]
    if glyph["x1"] - glyph["x0"] < _THIN * size:
        return ""
    if min(x1 - x0, y1 - y0) < size / 50:
        return "" if glyph["text"] == _SOFT_HYPHEN else " "
    above_baseline = upright(*_origin(text, glyph["at"]))[1] - y1
    is_dash = x1 - x0 > 2 * (y1 - y0) and 0.1 < above_baseline / size < 0.5
    return "-" if is_dash else seen


def _odd_character(code: int) -> str:
    return chr(code) if code < 0xD800 or 0xE000 <= code <= 0x10FFFF else UNKNOWN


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


def _cut_at_raised(text: Any, run: list[dict[str, Any]], upright: _Upright) -> list[list[dict[str, Any]]]:
    """A footnote's mark is set against its word, smaller or higher, and must not become one more digit."""
    first = run[0]
    if len(run) == 1 or all(glyph["top"] == first["top"] and glyph["size"] == first["size"] for glyph in run):
        return [run]
    placed = [(upright(*_origin(text, glyph["at"]))[1], _placement(text, glyph["at"])[1]) for glyph in run]
    baseline, size = max(placed)[0], max(own for _, own in placed)
    raised = [baseline - level > (_RAISED if own < _SMALLER * size else 2 * _RAISED) * size for level, own in placed]
    return [[glyph for glyph, _ in part] for _, part in groupby(zip(run, raised, strict=True), lambda pair: pair[1])]


def _word(text: Any, run: list[dict[str, Any]], direction: int, upright: _Upright) -> Word | None:
    """The height comes from the baseline and the font size, since fonts state their own ascent unreliably."""
    first = run[0]
    own_direction, size = _placement(text, first["at"])
    if own_direction != direction:
        return None
    if not first["size"] / 4 < size < first["size"] * 4:
        size = first["size"] or size or 1
    _, baseline = upright(*_origin(text, first["at"]))
    printed = with_ligatures("".join([glyph["text"] for glyph in run]))
    return Word(printed, first["x0"], baseline - _ASCENT * size, run[-1]["x1"], baseline + _DESCENT * size)


def _printed_once(words: Iterable[Word]) -> Iterator[Word]:
    seen: dict[str, list[Word]] = defaultdict(list)
    for word in words:
        near = word.height * _OVERPRINT
        if not any(abs(word.top - twin.top) < near and abs(word.left - twin.left) < near for twin in seen[word.text]):
            seen[word.text].append(word)
            yield word
