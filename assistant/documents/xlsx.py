"""What Calamine does not tell about an .xlsx file: its percent formats, and what a sheet would cost to read."""

from __future__ import annotations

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


@dataclass
class PackageSurvey:
    cells: int = 0
    """From A1 to the far corner. Calamine fills the memory with the blanks too."""
    text_bytes: int = 0
    """Of long texts, which the file holds once and Calamine copies to each cell that shows them."""
    percentages: dict[int, list[int]] = field(default_factory=dict)
    """Rows by column."""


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
        self._long_texts = _long_texts(_optional(archive, "xl/sharedStrings.xml"))

    def survey(self, archive: zipfile.ZipFile, sheet: str) -> PackageSurvey:
        content, found = archive.read(self._parts[sheet]), PackageSurvey()
        height = width = row = column = 0
        for tag in _ROW_OR_CELL.finditer(content):
            is_row, letters, number, style, is_empty = tag.groups()
            row = int(number) if number else row + bool(is_row)
            column = 0 if is_row else _column(letters) if letters else column + 1
            if not is_row and not is_empty:
                height, width = max(height, row), max(width, column)
                if style in self._percent_styles:
                    found.percentages.setdefault(column - 1, []).append(row - 1)
        found.cells = height * width
        if self._long_texts:
            uses = Counter(int(use[1]) for use in _USE_OF_SHARED_TEXT.finditer(content))
            found.text_bytes = sum(self._long_texts.get(index, 0) * count for index, count in uses.items())
        return found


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
