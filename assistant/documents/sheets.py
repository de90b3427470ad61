"""An Excel workbook as grids of cells."""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring
from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from assistant.documents.archive import MEGABYTE, open_archive, say
from rbbr_engine.errors import RbbrError

MAX_CELLS = 10_000_000

_BOOK = "xl/workbook.xml"
_OTHER_BOOKS = {"xl/workbook.bin", "content.xml"}
_BUILT_IN_PERCENT_FORMATS = {"9", "10"}
_LITERALS_IN_A_FORMAT = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_CELL = re.compile(
    rb"""<(?:\w+:)?c\s(?=[^<>]*?\br=["']([A-Za-z]{1,9})(\d{1,12}))(?=(?:[^<>]*?\bs=["'](\d{1,9}))?)[^<>]*(?<!/)>"""
)


class Percent(float):
    """A number that its cell shows as a percentage: 0.025 for 2.5%."""

    __slots__ = ()


Value = str | float | date
"""An empty cell is the empty string."""


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    """Empty for a CSV file."""
    rows: list[list[Value]]
    """From cell A1, all of one length."""
    merged: tuple[tuple[tuple[int, int], tuple[int, int]], ...] = ()
    """The row and column of each merged range's first and last cell."""
    fields: Sequence[int] = ()
    """In a CSV file, how many cells each row had before it was padded."""

    def place(self, row: int, column: int) -> str:
        """``Sheet1!B2`` for row 1, column 1."""
        return f"{self.name}{'!' if self.name else ''}{_letters(column)}{row + 1}"


def text_of(value: Value) -> str:
    """A cell in writing. A number has the 15 digits that Excel keeps, without binary noise."""
    if isinstance(value, str):
        return value
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, Percent):
        return f"{Decimal(f'{value:.15g}').scaleb(2):f}%"
    return f"{value:.0f}" if 1e15 <= abs(value) < 1e21 else f"{value:.15g}"


def is_workbook(archive: zipfile.ZipFile) -> bool:
    return not {_BOOK, *_OTHER_BOOKS}.isdisjoint(archive.namelist())


class Workbook:
    """The visible worksheets of an .xlsx or .xls file."""

    def __init__(self, path: Path, name: str) -> None:
        self.name = name
        self._path = path
        with path.open("rb") as file:
            self._parts: dict[str, str] | None = None
            if file.read(2) == b"PK":
                self._survey()
            file.seek(0)
            with self._reporting_damage():
                self._book = CalamineWorkbook.from_filelike(file)
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.sheet_names = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
        self.hidden_names = [sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible]

    def sheet(self, name: str) -> Sheet:
        with self._reporting_damage():
            percentages = self._percent_cells(name)
            found = self._book.get_sheet_by_name(name)
            rows = [[_value(cell) for cell in row] for row in found.to_python(skip_empty_area=False)]
            for column, numbers in percentages.items():
                for row in numbers:
                    if row < len(rows) and column < len(rows[row]) and isinstance(value := rows[row][column], float):
                        rows[row][column] = Percent(value)
            return Sheet(name, rows, tuple(found.merged_cell_ranges or ()))

    def _survey(self) -> None:
        """Find each sheet's part and the percent styles. Calamine gives no formats and sets no limits of its own."""
        with open_archive(self._path, self.name) as archive, self._reporting_damage():
            if not _OTHER_BOOKS.isdisjoint(archive.namelist()):
                raise RbbrError(say("other_workbook", file=self.name))
            for member in archive.infolist():
                with archive.open(member) as stream:
                    while stream.read(MEGABYTE):  # Proves each member's size and checksum.
                        pass
            targets = {
                link.attrib["Id"]: posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/")
                for link in _xml(archive, "xl/_rels/workbook.xml.rels")
            }
            self._parts = {
                sheet.attrib["name"]: targets.get(link, "")
                for sheet in _xml(archive, _BOOK).iterfind("{*}sheets/{*}sheet")
                for key, link in sheet.attrib.items()
                if key.endswith("}id")
            }
            has_styles = "xl/styles.xml" in archive.namelist()
            self._percent_styles = _percent_styles(_xml(archive, "xl/styles.xml")) if has_styles else set()

    def _percent_cells(self, name: str) -> dict[int, list[int]]:
        """Rows by column. Also refuses a sheet whose far corner would make Calamine fill the memory with blanks."""
        found: dict[int, list[int]] = {}
        if self._parts is None:
            return found
        with open_archive(self._path, self.name) as archive:
            content = archive.read(self._parts[name])
        height = width = 0
        for cell in _CELL.finditer(content):
            row, column = int(cell[2]) - 1, _column(cell[1])
            height, width = max(height, row + 1), max(width, column + 1)
            if cell[3] in self._percent_styles:
                found.setdefault(column, []).append(row)
        if height * width > MAX_CELLS:
            raise RbbrError(say("too_many_cells", file=self.name, sheet=name, limit=Decimal(MAX_CELLS)))
        return found

    @contextmanager
    def _reporting_damage(self) -> Iterator[None]:
        try:
            yield
        except PasswordError as error:
            raise RbbrError(say("encrypted", file=self.name)) from error
        except (CalamineError, ParseError, DefusedXmlException, LookupError, ValueError, OverflowError) as error:
            raise RbbrError(say("damaged", file=self.name)) from error
        except BaseException as error:
            # A panic in Calamine's Rust code arrives as a class that cannot be imported.
            if type(error).__name__ != "PanicException":
                raise
            raise RbbrError(say("damaged", file=self.name)) from error


def _xml(archive: zipfile.ZipFile, member: str) -> Element:
    root: Element = fromstring(archive.read(member), forbid_dtd=True)
    return root


def _percent_styles(styles: Element) -> set[bytes]:
    formats = _BUILT_IN_PERCENT_FORMATS | {
        custom.get("numFmtId")
        for custom in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in _LITERALS_IN_A_FORMAT.sub("", custom.get("formatCode", ""))
    }
    used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % index for index, style in used if style.get("numFmtId") in formats}


def _value(cell: object) -> Value:
    if isinstance(cell, float | date):
        return cell
    if isinstance(cell, int) and not isinstance(cell, bool):
        return float(cell)
    return str(cell).strip()


@cache
def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@cache
def _column(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters.upper()))) - 1
