"""What Calamine does not tell about an .xlsx file: percent formats, raised marks, empty formulas, sizes."""

from __future__ import annotations

import html
import posixpath
import re
import zipfile
from collections import Counter
from dataclasses import dataclass, field
from functools import cache
from itertools import chain, pairwise
from xml.etree.ElementTree import Element

from assistant.documents.archive import MEGABYTE, parse_xml

BOOK = "xl/workbook.xml"

_BUILT_IN_PERCENT_FORMATS = {"9", "10"}
_LITERALS_IN_A_FORMAT = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_LONG_TEXT_BYTES = 200
# A row or a cell may leave out its address, and then follows the one before.
_ROW_OR_CELL = re.compile(
    rb"""<(?:\w+:)?(?:(?P<is_row>row)|c)(?=[\s/>])
    (?=(?:[^<>]*?\br=["'](?P<letters>[A-Za-z]{0,9})(?P<number>\d{1,12}))?)
    (?=(?:[^<>]*?\bs=["'](?P<style>\d{1,9}))?)
    [^<>]*?(?P<is_empty>/)?>""",
    re.VERBOSE,
)
_SHARED_TEXT = re.compile(rb"<(?:\w+:)?si(?=[\s/>])")
_USE_OF_SHARED_TEXT = re.compile(rb"""\bt=["']s["'][^<>]*>\s*<(?:\w+:)?v>\s*(\d{1,9})""")
_CELL_CONTENT = re.compile(rb".{0,9000}?</(?:\w+:)?c>", re.DOTALL)
_FORMULA, _RESULT = re.compile(rb"<(?:\w+:)?f[\s/>]"), re.compile(rb"<(?:\w+:)?v(?:\s*/>|>([^<]*))")
_GIVES_TEXT = re.compile(rb"""\bt=["']str["']""")
_CALCULATE_ON_LOAD = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_RAISED, _RUN, _TEXT = b'"superscript"', re.compile(rb"<(?:\w+:)?r>"), re.compile(rb"<(?:\w+:)?t(?:\s[^<>]*)?>([^<]*)")


@dataclass
class PackageSurvey:
    cells: int = 0
    """From A1 to the far corner. Calamine fills the memory with the blanks too."""
    text_bytes: int = 0
    """Of long texts, which the file holds once and Calamine copies to each cell that shows them."""
    percentages: dict[int, list[int]] = field(default_factory=dict)
    """Rows by column."""
    unmarked: dict[tuple[int, int], str] = field(default_factory=dict)
    """By row and column, texts without their raised footnote marks."""
    uncalculated: list[tuple[int, int]] = field(default_factory=list)
    """Formulas that were saved with no result, or with the 0 that a program writes in its place."""


class Package:
    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        for member in archive.infolist():
            with archive.open(member) as stream:
                while stream.read(MEGABYTE):  # Proves each member's size and checksum.
                    pass
        targets = {
            link.attrib["Id"]: posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/")
            for link in parse_xml(archive.read("xl/_rels/workbook.xml.rels"), name)
        }
        self._parts = {
            sheet.attrib["name"]: targets.get(link, "")
            for sheet in parse_xml(archive.read(BOOK), name).iterfind("{*}sheets/{*}sheet")
            for key, link in sheet.attrib.items()
            if key.endswith("}id")
        }
        styles = _optional(archive, "xl/styles.xml")
        self._percent_styles = _percent_styles(parse_xml(styles, name)) if styles else set()
        shared = _optional(archive, "xl/sharedStrings.xml")
        self._long_texts = _long_texts(shared)
        texts = enumerate(_SHARED_TEXT.split(shared)[1:]) if _RAISED in shared else ()
        self._unmarked = {at: _unraised(text) for at, text in texts if _RAISED in text}
        self._awaits_calculation = _CALCULATE_ON_LOAD.search(archive.read(BOOK)) is not None

    def survey(self, archive: zipfile.ZipFile, sheet: str) -> PackageSurvey:
        content, found = archive.read(self._parts[sheet]), PackageSurvey()
        height = width = row = column = 0
        looks_inside = bool(self._unmarked) or _RAISED in content or _FORMULA.search(content) is not None
        results: dict[tuple[int, int], bytes] = {}
        for tag in _ROW_OR_CELL.finditer(content):
            is_row, letters, number, style, is_empty = tag.groups()
            row = int(number) if number else row + bool(is_row)
            column = 0 if is_row else _column(letters) if letters else column + 1
            if not is_row and not is_empty:
                height, width = max(height, row), max(width, column)
                if style in self._percent_styles:
                    found.percentages.setdefault(column - 1, []).append(row - 1)
                if looks_inside and (inside := _CELL_CONTENT.match(content, tag.end())):
                    self._note(tag[0] + inside[0], (row - 1, column - 1), found, results)
        # Excel calculates as it saves, so there a 0 is a true result, unless it is the result of everything.
        is_unsure = self._awaits_calculation or (len(results) > 1 and set(results.values()) <= {b"", b"0"})
        found.uncalculated = [at for at, result in results.items() if not result or (is_unsure and result == b"0")]
        found.cells = height * width
        if self._long_texts:
            uses = Counter(int(use[1]) for use in _USE_OF_SHARED_TEXT.finditer(content))
            found.text_bytes = sum(self._long_texts.get(index, 0) * count for index, count in uses.items())
        return found

    def _note(
        self, cell: bytes, at: tuple[int, int], found: PackageSurvey, results: dict[tuple[int, int], bytes]
    ) -> None:
        if _FORMULA.search(cell):
            result = _RESULT.search(cell)
            # A formula may give an empty text on purpose.
            results[at] = (result and result[1]) or (b"text" if result and _GIVES_TEXT.search(cell) else b"")
        elif _RAISED in cell:
            found.unmarked[at] = _unraised(cell)
        elif (use := _USE_OF_SHARED_TEXT.search(cell)) and int(use[1]) in self._unmarked:
            found.unmarked[at] = self._unmarked[int(use[1])]


def _unraised(rich_text: bytes) -> str:
    runs = (run for run in _RUN.split(rich_text) if _RAISED not in run)
    return html.unescape(
        b"".join(text for run in runs for text in _TEXT.findall(run)).decode("utf-8", "replace")
    ).strip()


def _optional(archive: zipfile.ZipFile, member: str) -> bytes:
    return next((archive.read(one) for one in archive.namelist() if one.lower() == member.lower()), b"")


def _long_texts(shared: bytes) -> dict[int, int]:
    """Their sizes, by their numbers."""
    edges = chain((text.start() for text in _SHARED_TEXT.finditer(shared)), [len(shared)])
    return {at: stop - start for at, (start, stop) in enumerate(pairwise(edges)) if stop - start > _LONG_TEXT_BYTES}


def _percent_styles(styles: Element) -> set[bytes]:
    formats = _BUILT_IN_PERCENT_FORMATS | {
        custom.get("numFmtId")
        for custom in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in _LITERALS_IN_A_FORMAT.sub("", custom.get("formatCode", ""))
    }
    used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % index for index, style in used if style.get("numFmtId") in formats}


@cache
def _column(letters: bytes) -> int:
    """1 for A."""
    return sum((letter - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters.upper())))
