"""Words from a page's picture, by Tesseract."""

from __future__ import annotations

import csv
import io
import math
import os
import re
import shutil
import subprocess
from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from statistics import median
from typing import TYPE_CHECKING

from assistant.documents.numerals import settled
from assistant.documents.page import Box, Page, Word
from assistant.documents.pdf import PageError, PdfFile, say
from assistant.language.characters import readable

if TYPE_CHECKING:
    from PIL.Image import Image

LANGUAGES = ("ind", "eng")
UNREADABLE = "n/a"

_GLANCE_SIDE, _LONG_SIDE, _LONGEST_SIDE = 900, 2800, 6000
_CLOSE_LOOKS = (48, 68)
_NUMBERS_A_SHEET = 150
_SECONDS_A_PAGE = 180
_CAPITAL_HEIGHT = 0.74
_SIGN_ROOM = 0.7
_LEGIBLE = 55
_WINDOWS_INSTALL = Path(os.environ.get("PROGRAMFILES", "")) / "Tesseract-OCR"

_AMOUNT = re.compile(r"\d[.,]\d")
_GROUPED, _FEWEST_GROUPED = re.compile(r"\d[.,]\d{3}"), 5
_NUMBER = re.compile(r"[(\-]?\d[\d.,]{2,}%?\)?")
_MISREAD_ZERO = re.compile(r"Oo|[(\[|fl]?[oO][)\]|j]?|[fl]e\)?|[0oO][)\]|]")
_MISREAD_MARKER = re.compile(r"(?:(?P<letter>[a-h])|C(?P<twice>c)|@|da)[.,]")
# No rupiah amount has three decimals after a million, so every mark in it groups thousands.
_MIXED_GROUPS = re.compile(r"\(?\d{1,3}(?:[.,]{1,2}\d{3}){3,}\)?")
_DEBRIS = "|_—«»“”‘’'\"!:;[]{}"


def tesseract_path() -> str | None:
    return shutil.which("tesseract") or shutil.which("tesseract", path=_WINDOWS_INSTALL)


@cache
def installed_languages() -> tuple[str, ...]:
    """Those of Indonesian and English that Tesseract has. Empty where it is not installed or does not run."""
    try:
        listed = _tesseract("--list-langs").split()
    except (OSError, subprocess.SubprocessError):
        return ()
    return tuple(language for language in LANGUAGES if language in listed)


def recognise(pdf: PdfFile, number: int, only_tables: bool = False) -> Page | None:
    """``None`` for a blank page, or with ``only_tables`` for one that looks like prose, which is cheap to tell."""
    from assistant.documents.scans import clean

    glance = clean(pdf.image(number, _GLANCE_SIDE, grey=True))
    if glance.is_blank or (only_tables and not glance.looks_tabular):
        return None
    picture = pdf.image(number, min(_LONGEST_SIDE, max(_LONG_SIDE, pdf.picture_side(number))), grey=True)
    try:
        for turns in (0, 1, 3, 2):
            scan = clean(picture.rotate(-90 * turns, expand=True))
            words, confidence = _words(scan.image, installed_languages()[0])
            if confidence >= _LEGIBLE:
                words = _seen_twice(words, scan.image)
                return settled(Page(number, *scan.image.size, tuple(words), turns, recognised=True, skew=scan.skew))
    except (OSError, subprocess.SubprocessError) as error:
        raise PageError(say("broken_page", file=pdf.name, page=number)) from error
    return None


def read_again(pdf: PdfFile, number: int, boxes: Sequence[Box]) -> list[list[str]]:
    """What the page's picture says in each box, and just beside it where a sign would be, at two sizes."""
    from assistant.documents.scans import clean, starts_with_minus

    picture = pdf.image(number, min(_LONGEST_SIDE, max(_LONG_SIDE, pdf.picture_side(number))), grey=True)
    image, words = clean(picture, straighten=False).image, []
    for left, top, right, bottom in boxes:
        margin = _SIGN_ROOM * (bottom - top) * image.height
        words.append(
            Word(
                "",
                left * image.width - margin,
                top * image.height,
                right * image.width + margin / 2,
                bottom * image.height,
            )
        )
    try:
        looks = [_close_look(words, image, height) for height in _CLOSE_LOOKS]
    except (OSError, subprocess.SubprocessError) as error:
        raise PageError(say("broken_page", file=pdf.name, page=number)) from error
    dashed = (starts_with_minus(image.crop((word.left, word.top, word.right, word.bottom))) for word in words)
    return [
        [f"-{look.lstrip('-')}" if has_dash else look for look in map(readable, each)]
        for has_dash, *each in zip(dashed, *looks, strict=True)
    ]


def _tesseract(*arguments: str, picture: bytes = b"") -> str:
    # Its own threads only slow it down when pages are read side by side.
    run = subprocess.run(
        [tesseract_path() or "tesseract", *arguments],
        input=picture,
        capture_output=True,
        check=True,
        timeout=_SECONDS_A_PAGE,
        env={**os.environ, "OMP_THREAD_LIMIT": "1"},
    )
    return run.stdout.decode("utf-8", "replace")


def _words(image: Image, language: str) -> tuple[list[Word], float]:
    """The words, and Tesseract's confidence in them out of 100."""
    picture = io.BytesIO()
    image.save(picture, "PPM")
    # The short name "tsv" is a file beside the languages, which a folder of the user's own may lack.
    options = ("-l", language, "--psm", "6", "--dpi", "300", "-c", "tessedit_create_tsv=1")
    table = _tesseract("stdin", "stdout", *options, picture=picture.getvalue())
    lines: dict[tuple[str, str], list[Word]] = defaultdict(list)
    confidences = []
    for row in csv.DictReader(table.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE):
        if text := _tidied(row["text"] or ""):
            left, top, width, height = (int(row[name]) for name in ("left", "top", "width", "height"))
            lines[row["par_num"], row["line_num"]].append(Word(text, left, top, left + width, top + height))
            confidences += [float(row["conf"])] * len(text)
    words = [word for line in lines.values() for word in _on_one_baseline(line)]
    return words, math.fsum(confidences) / max(1, len(confidences))


def _tidied(text: str) -> str:
    text = text.strip()
    if _MISREAD_ZERO.fullmatch(text):
        return "0"
    if marker := _MISREAD_MARKER.fullmatch(text):
        return f"{marker['letter'] or marker['twice'] or 'a'}."
    if _MIXED_GROUPS.fullmatch(text):
        return re.sub("[.,]+", max(".,", key=text.count), text)
    if _AMOUNT.search(text):
        return re.sub(r"(?<=\d[.,]\d\d)(?:Yo|Y6|Y0)$", "%", text.strip(_DEBRIS))
    return text if text in (":", "—") else text.strip(_DEBRIS.replace(":", ""))


def _on_one_baseline(line: list[Word]) -> list[Word]:
    """Tesseract's boxes hug the ink, so that "a" and "Ag" would seem to be of different sizes."""
    size = median(word.height for word in line) / _CAPITAL_HEIGHT
    size = max(size, 0.8 * max(word.height for word in line))
    middle = median(word.middle for word in line)
    return [word._replace(top=middle - size / 2, bottom=middle + size / 2) for word in line]


def _seen_twice(words: list[Word], image: Image) -> list[Word]:
    """Read each number again by itself, and keep it only if two readings have the same digits."""
    readings = {word: [word.text] for word in words if _NUMBER.fullmatch(word.text) and _AMOUNT.search(word.text)}
    settled: dict[Word, str] = {}
    for height in _CLOSE_LOOKS:
        doubtful = [word for word in readings if word not in settled]
        for word, again in zip(doubtful, _close_look(doubtful, image, height), strict=True):
            same = [text for text in readings[word] if re.sub(r"\D", "", text) == re.sub(r"\D", "", again)]
            if same:
                settled[word] = max((*same, again.strip(".,")), key=_separators)
            readings[word].append(again)
    # Where amounts are grouped, a long run of bare digits has a separator that was read as one.
    if sum(bool(_GROUPED.search(word.text)) for word in words) >= _FEWEST_GROUPED:
        readings |= {
            word: [] for word in words if re.fullmatch(r"\(?\d{5,}\)?", word.text) and _ends_a_column(word, words)
        }
    return [word._replace(text=settled.get(word, UNREADABLE)) if word in readings else word for word in words]


def _ends_a_column(word: Word, words: list[Word]) -> bool:
    return any(_GROUPED.search(other.text) and abs(other.right - word.right) < word.height for other in words)


def _close_look(numbers: list[Word], image: Image, height: int) -> list[str]:
    """The numbers cut out, scaled to this height and set one below the other, so that one run reads them all."""
    from PIL.Image import new

    texts = [""] * len(numbers)
    for first in range(0, len(numbers), _NUMBERS_A_SHEET):
        cuts = [
            image.crop((word.left - 6, word.top - 3, word.right + 6, word.bottom + 3))
            for word in numbers[first : first + _NUMBERS_A_SHEET]
        ]
        cuts = [cut.resize((max(1, cut.width * height // cut.height), height)) for cut in cuts]
        sheet = new("L", (max(cut.width for cut in cuts) + 2 * height, 2 * height * len(cuts)), 255)
        for at, cut in enumerate(cuts):
            sheet.paste(cut, (height, 2 * height * at + height // 2))
        for word in _words(sheet, installed_languages()[-1])[0]:
            texts[first + min(len(cuts) - 1, int(word.middle // (2 * height)))] += word.text
    return list(map(_tidied, texts))


def _separators(text: str) -> tuple[bool, int, int]:
    """A separator is lost far more often than it is imagined, and a stray comma among dots is a misreading."""
    marks = re.findall(r"[.,]", text)
    return _NUMBER.fullmatch(text) is not None, len(marks), -len(set(marks))
