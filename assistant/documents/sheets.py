"""An Excel workbook as grids of cells."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import ParseError

from defusedxml import DefusedXmlException
from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from assistant.documents.archive import MAX_UNPACKED_MB, MEGABYTE, open_archive, say
from assistant.documents.xlsx import BOOK, Package, PackageSurvey
from rbbr_engine.errors import RbbrError

MAX_CELLS = 5_000_000
"""In all of a file's sheets, each counted from A1 to its far corner."""

_OTHER_BOOKS = {"xl/workbook.bin", "content.xml"}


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
    uncalculated: Sequence[tuple[int, int]] = ()
    """The formulas that have no result. They read as empty."""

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
    return not {BOOK, *_OTHER_BOOKS}.isdisjoint(archive.namelist())


class Workbook:
    """The visible worksheets of an .xlsx or .xls file."""

    def __init__(self, path: Path, name: str) -> None:
        self.name = name
        self._path = path
        self._cells = self._text_bytes = 0
        with path.open("rb") as file:
            self._package = self._open_package() if file.read(2) == b"PK" else None
            file.seek(0)
            with self._reporting_damage():
                self._book = CalamineWorkbook.from_filelike(file)
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.sheet_names = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
        self.hidden_names = [sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible]

    def sheet(self, name: str) -> Sheet:
        """Each call counts towards the limits."""
        with self._reporting_damage():
            survey = self._survey(name)
            self._count(name, survey.cells, survey.text_bytes)
            found = self._book.get_sheet_by_name(name)
            last_row, last_column = found.end or (-1, -1)
            merged = tuple(
                ((top, left), (min(bottom, last_row), min(right, last_column)))
                for (top, left), (bottom, right) in found.merged_cell_ranges or ()
                if top <= last_row and left <= last_column
            )
            # Merged ranges that overlap could cover the sheet many times over.
            covered = sum((bottom - top + 1) * (right - left + 1) for (top, left), (bottom, right) in merged)
            self._count(name, max(0, max(covered, (last_row + 1) * (last_column + 1)) - survey.cells))
            rows = [list(map(_value, row)) for row in found.to_python(skip_empty_area=False)]
            for column, numbers in survey.percentages.items():
                for row in numbers:
                    if row < len(rows) and column < len(rows[row]) and isinstance(value := rows[row][column], float):
                        rows[row][column] = Percent(value)
            for (row, column), text in (survey.unmarked | dict.fromkeys(survey.uncalculated, "")).items():
                if row < len(rows) and column < len(rows[row]):
                    rows[row][column] = text
            return Sheet(name, rows, merged, uncalculated=survey.uncalculated)

    def _open_package(self) -> Package:
        with open_archive(self._path, self.name) as archive, self._reporting_damage():
            if not _OTHER_BOOKS.isdisjoint(archive.namelist()):
                raise RbbrError(say("other_workbook", file=self.name))
            return Package(archive, self.name)

    def _survey(self, name: str) -> PackageSurvey:
        if self._package is None:
            return PackageSurvey()
        with open_archive(self._path, self.name) as archive:
            return self._package.survey(archive, name)

    def _count(self, sheet: str, cells: int, text_bytes: int = 0) -> None:
        self._cells += cells
        self._text_bytes += text_bytes
        if self._cells > MAX_CELLS:
            raise RbbrError(say("too_many_cells", file=self.name, sheet=sheet, limit=Decimal(MAX_CELLS)))
        if self._text_bytes > MAX_UNPACKED_MB * MEGABYTE:
            raise RbbrError(say("expands_too_far", file=self.name, limit=MAX_UNPACKED_MB))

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


def _value(cell: object) -> Value:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, float | date):
        return cell
    if isinstance(cell, int) and not isinstance(cell, bool):
        return float(cell)
    return str(cell)


@cache
def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
