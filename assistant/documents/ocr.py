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
from dataclasses import replace
from functools import cache
from pathlib import Path
from statistics import median
from typing import TYPE_CHECKING

from assistant.documents.page import Page, Word
from assistant.documents.pdf import PageError, PdfFile, say

if TYPE_CHECKING:
    from PIL.Image import Image

LANGUAGES = ("ind", "eng")
UNREADABLE = "n/a"

_LONG_SIDE, _LONGEST_SIDE = 2800, 6000
_SECOND_LOOK = 0.72
_SECONDS_A_PAGE = 180
_CAPITAL_HEIGHT = 0.74
_LEGIBLE = 55
_WINDOWS_INSTALL = Path(os.environ.get("PROGRAMFILES", "")) / "Tesseract-OCR"

_AMOUNT = re.compile(r"\d[.,]\d")
_MISREAD_ZERO = re.compile(r"[(\[|fl]?[oO][)\]|j]?|[0oO][)\]|]")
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
    """``None`` for a blank page, or with ``only_tables`` for one that looks like prose, which is far cheaper to tell."""
    from assistant.documents.scans import clean

    picture = pdf.image(number, min(_LONGEST_SIDE, max(_LONG_SIDE, pdf.picture_side(number))), grey=True)
    try:
        for turns in (0, 1, 3, 2):
            scan = clean(picture.rotate(-90 * turns, expand=True))
            if scan.is_blank or (only_tables and not turns and not scan.looks_tabular):
                return None
            words, confidence = _words(scan.image, installed_languages()[0])
            if confidence >= _LEGIBLE:
                words = _seen_twice(words, scan.image)
                return Page(number, *scan.image.size, tuple(words), turns, recognised=True, skew=scan.skew)
    except (OSError, subprocess.SubprocessError) as error:
        raise PageError(say("broken_page", file=pdf.name, page=number)) from error
    return None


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
    table = _tesseract(
        "stdin", "stdout", "-l", language, "--psm", "6", "--dpi", "300", "tsv", picture=picture.getvalue()
    )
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
    if _AMOUNT.search(text):
        return re.sub(r"(?<=\d[.,]\d\d)(?:Yo|Y6|Y0)$", "%", text.strip(_DEBRIS))
    return text if text in (":", "—") else text.strip(_DEBRIS.replace(":", ""))


def _on_one_baseline(line: list[Word]) -> list[Word]:
    """Tesseract's boxes hug the ink, so that "a" and "Ag" would seem to be of different sizes."""
    size = median(word.height for word in line) / _CAPITAL_HEIGHT
    size = max(size, 0.8 * max(word.height for word in line))
    middle = median(word.middle for word in line)
    return [replace(word, top=middle - size / 2, bottom=middle + size / 2) for word in line]


def _seen_twice(words: list[Word], image: Image) -> list[Word]:
    """Read the page again at another size, and keep only the numbers whose digits come out the same."""
    if not any(_AMOUNT.search(word.text) for word in words):
        return words
    smaller = image.resize((round(image.width * _SECOND_LOOK), round(image.height * _SECOND_LOOK)))
    again, _ = _words(smaller, installed_languages()[-1])
    checked = []
    for word in words:
        if re.fullmatch(r"[(\-]?\d[\d.,]{2,}%?\)?", word.text):
            there = "".join(
                other.text
                for other in again
                if word.top < other.middle / _SECOND_LOOK < word.bottom
                and word.left < other.centre / _SECOND_LOOK < word.right
            )
            same = re.sub(r"\D", "", there) == re.sub(r"\D", "", word.text)
            text = max(word.text, there.strip(".,"), key=_separators) if same else UNREADABLE
            checked.append(replace(word, text=text))
        else:
            checked.append(word)
    return checked


def _separators(text: str) -> tuple[bool, int, int]:
    """A separator is lost far more often than it is imagined, and a stray comma among dots is a misreading."""
    marks = re.findall(r"[.,]", text)
    return re.fullmatch(r"[(\-]?[\d.,]+%?\)?", text) is not None, len(marks), -len(set(marks))
