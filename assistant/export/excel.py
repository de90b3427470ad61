"""Sheets written from top to bottom, in one look and one language. Text is never taken for a formula."""

from __future__ import annotations

import io
import re
import tempfile
import textwrap
import traceback
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Any, BinaryIO, NamedTuple

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.utility import quote_sheetname

from assistant.documents.exported import MARK
from assistant.export import palette
from assistant.export.words import Field, Words, looks_like_formula, plain, say
from rbbr_engine import Language, RbbrError, Text

MOST_ROWS, MOST_PAGE_BREAKS = 1_048_576, 1023
_MOST_NAME = 31
_TALLEST_ROW = 409
_LINE_HEIGHT = 13.5
_LETTERS_PER_WIDTH = 1.15
_A4 = 9
_PRINTED_POINTS, _POINTS_PER_WIDTH = (770, 500), 5.4
"""Within the margins of a page on its side."""
_UNFIT_IN_NAME = re.compile(r"[\[\]:*?/\\']")


class Style(NamedTuple):
    """The names are XlsxWriter's."""

    num_format: str = "General"
    align: str | None = None
    bold: bool = False
    italic: bool = False
    underline: bool = False
    font_size: int = 10
    font_color: str | None = None
    bg_color: str | None = None
    bottom: int = 1
    text_wrap: bool = True
    quote_prefix: bool = False
    indent: int = 0


BODY = Style(align="left")
STRONG = Style(align="left", bold=True)
CENTRED = Style(align="center")
RANK = Style("0", "center", bold=True)
AMOUNT = Style("#,##0", "right", indent=1)
DAY = Style("yyyy-mm-dd", "left")
PROSE = Style(align="left", bottom=0)
ASIDE = PROSE._replace(italic=True, font_color=palette.MUTED)
_TITLE = PROSE._replace(bold=True, font_size=16, font_color=palette.INK)
_HEADING = PROSE._replace(bold=True, font_size=12, font_color=palette.INK)
HEADER = Style(align="center", bold=True, font_color="#FFFFFF", bg_color=palette.INK)


def decimals(places: int = 2, *, percent: bool = False) -> Style:
    """A ratio stays in percent, as in the reports and the JSON: 1.77 shows as 1.77%."""
    return Style("#,##0" + ("." + "0" * places if places else "") + ('"%"' if percent else ""), "right", indent=1)


def entry(style: Style) -> Style:
    """The look of a cell that the user may change."""
    return style._replace(font_color=palette.ENTRY_INK, bg_color=palette.ENTRY)


@dataclass(frozen=True, slots=True)
class ExcelCell:
    value: Field
    style: Style = BODY
    formula: str | None = None
    """With a formula, ``value`` is its result, for programs that do not calculate."""
    span: int = 1


def _lines(text: str, style: Style, width: float) -> float:
    """About how many lines of body text the wrapped text is high."""
    size = style.font_size / BODY.font_size
    letters = int(width * _LETTERS_PER_WIDTH / size)
    if not letters or not style.text_wrap or len(text) <= letters:
        return size
    return size * len(textwrap.wrap(text, letters))


class Book:
    def __init__(self, workbook: Any, language: Language) -> None:
        self.workbook, self.language = workbook, language
        self.sheets: list[Worksheet] = []
        self._formats: dict[Style, Any] = {}
        self.rank_fills = {rank: workbook.add_format({"bg_color": fill}) for rank, fill in palette.RANK_FILLS.items()}

    def sheet(self, name: Words, widths: Sequence[float]) -> Worksheet:
        self.sheets.append(Worksheet(self, self.workbook.add_worksheet(self._free_name(name)), widths))
        return self.sheets[-1]

    def _free_name(self, name: Words) -> str:
        wanted = " ".join(_UNFIT_IN_NAME.sub(" ", plain(name, self.language)).split())
        taken = {sheet.name.lower() for sheet in self.workbook.worksheets()}
        endings = ("", *(f" {count}" for count in range(2, len(taken) + 2)))
        candidates = (wanted[: _MOST_NAME - len(ending)].rstrip() + ending for ending in endings)
        return next(candidate for candidate in candidates if candidate.lower() not in taken)

    def format(self, style: Style) -> Any:
        if style not in self._formats:
            chosen = {name: value for name, value in style._asdict().items() if value}
            self._formats[style] = self.workbook.add_format({**chosen, "valign": "top", "bottom_color": palette.RULE})
        return self._formats[style]

    def quoted(self, words: Words) -> str:
        """Words as a constant inside a formula."""
        return '"' + plain(words, self.language).replace('"', '""') + '"'


@contextmanager
def new_book(file: BinaryIO, title: Text, language: Language) -> Iterator[Book]:
    """Each row goes to disk when the next begins, so that memory does not grow with the number of rows."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        # If a write to the file failed, the zip would be left open, and print a traceback when it is collected.
        packed = io.BytesIO()
        workbook = xlsxwriter.Workbook(packed, {"constant_memory": True, "tmpdir": scratch})
        workbook.set_properties({"title": plain(title, language)})
        workbook.set_custom_property(MARK, True)
        try:
            book = Book(workbook, language)
            yield book
            for each in book.sheets:
                each.break_pages()
            workbook.close()
        except FileCreateError as error:
            # The scratch files failed. This lets go of the zip while it can still be closed.
            traceback.clear_frames(error.args[0].__traceback__)
            raise error.args[0] from None
        finally:
            for sheet in workbook.worksheets():
                sheet.row_data_fh.close()
    file.write(packed.getbuffer())


class Worksheet:
    def __init__(self, book: Book, worksheet: Any, widths: Sequence[float]) -> None:
        """A column of width 0 is hidden."""
        self.book, self.worksheet, self._widths = book, worksheet, widths
        self._height = 0.0
        self._sections: list[tuple[int, float]] = []
        """The row before each heading, and how far down it ends, in points."""
        self.last_row = 0
        """Counted from 1, as in a formula."""
        for column, width in enumerate(widths):
            worksheet.set_column(column, column, width or None, None, {"hidden": not width})
        worksheet.hide_gridlines(2)
        worksheet.set_paper(_A4)
        worksheet.set_landscape()
        worksheet.fit_to_pages(1, 0)
        worksheet.set_margins(0.5, 0.5, 0.5, 0.7)
        worksheet.set_footer("&L&8&A&R&8&P / &N")

    @property
    def prefix(self) -> str:
        """What a formula on another sheet puts before a cell of this one."""
        return f"{quote_sheetname(self.worksheet.name)}!"

    def add(self, cells: Iterable[ExcelCell | Field]) -> int:
        """Write the next row, and give its number."""
        if self.last_row >= MOST_ROWS:
            raise RbbrError(say("error.too_long", sheet=self.worksheet.name, rows=Decimal(MOST_ROWS)))
        column, lines = 0, 1.0
        for each in cells:
            cell = each if isinstance(each, ExcelCell) else ExcelCell(each)
            lines = max(lines, self._put(column, cell))
            column += cell.span
        # Excel does not fit a row to merged cells, nor LibreOffice to any until they are edited.
        if lines > 1:
            self.worksheet.set_row(self.last_row, min(_TALLEST_ROW, lines * _LINE_HEIGHT + 2))
        self.last_row += 1
        self._height += lines * _LINE_HEIGHT + 2
        return self.last_row

    def _put(self, column: int, cell: ExcelCell) -> float:
        """Gives the lines of body text that the cell is high."""
        row, value, style, lines = self.last_row, cell.value, cell.style, 1.0
        if isinstance(value, Text | str):
            value = plain(value, self.book.language)
            if cell.formula is None and looks_like_formula(value):
                # Otherwise it would turn into a formula as soon as the cell is edited.
                style = style._replace(quote_prefix=True)
            lines = _lines(value, style, sum(self._widths[column : column + cell.span]))
        look = self.book.format(style)
        if cell.span > 1:
            self.worksheet.merge_range(row, column, row, column + cell.span - 1, None, look)
        if cell.formula:
            result = float(value) if isinstance(value, Decimal) else value
            self.worksheet.write_formula(row, column, f"={cell.formula}", look, result)
        elif isinstance(value, str):
            self.worksheet.write_string(row, column, value, look)
        elif isinstance(value, date):
            self.worksheet.write_datetime(row, column, value, look)
        elif value is None:
            self.worksheet.write_blank(row, column, None, look)
        else:
            self.worksheet.write_number(row, column, float(value), look)
        return lines

    def skip(self, rows: int = 1) -> None:
        self.last_row += rows
        self._height += rows * (_LINE_HEIGHT + 2)

    def paragraph(self, words: Words, style: Style = PROSE) -> None:
        self.add([ExcelCell(words, style, span=len(self._widths))])

    def title(self, words: Words, *asides: Words) -> None:
        self.paragraph(words, _TITLE)
        for aside in asides:
            self.paragraph(aside, ASIDE)

    def heading(self, words: Words) -> None:
        self.skip()
        self._sections.append((self.last_row, self._height))
        self.paragraph(words, _HEADING)

    def break_pages(self) -> None:
        """A section that does not fit on what is left of a page starts the next, so no heading stands alone."""
        if self.worksheet.hbreaks or not self._sections:
            return
        across, down = _PRINTED_POINTS[:: -1 if self.worksheet.orientation else 1]
        room, top, breaks = down * max(1, sum(self._widths) * _POINTS_PER_WIDTH / across), 0.0, []
        for (row, start), (_, end) in pairwise([*self._sections, (0, self._height)]):
            if end - top > room and start - top > room / 4:
                breaks.append(row)
                top = start
        self.worksheet.set_h_pagebreaks(breaks[:MOST_PAGE_BREAKS])

    def header(self, names: Iterable[Words | ExcelCell]) -> int:
        return self.add(replace(n, style=HEADER) if isinstance(n, ExcelCell) else ExcelCell(n, HEADER) for n in names)

    def pinned_header(self, names: Iterable[Words | ExcelCell], columns: int = 0) -> int:
        """A header that stays in view, and is printed on every page."""
        row = self.header(names)
        self.worksheet.freeze_panes(row, columns)
        self.worksheet.repeat_rows(row - 1)
        return row

    def colour_ranks(self, cells: str) -> None:
        """By a rule, so that the colour follows the rank when it changes."""
        for rank, fill in self.book.rank_fills.items():
            self.worksheet.conditional_format(cells, {"type": "cell", "criteria": "==", "value": rank, "format": fill})

    def offer(self, cells: str, choices: Iterable[Words]) -> None:
        source = [plain(choice, self.book.language) for choice in choices]
        self.worksheet.data_validation(cells, {"validate": "list", "source": source})

    def link(self, target: Worksheet) -> None:
        """Make the first cell of the last row lead to another sheet, under that sheet's name."""
        look = self.book.format(BODY._replace(font_color=palette.ENTRY_INK, underline=True))
        self.worksheet.write_url(self.last_row - 1, 0, f"internal:{target.prefix}A1", look, target.worksheet.name)
