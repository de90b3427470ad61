"""Finds the tables on a sheet: their titles, their header rows and their body."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from assistant.documents.sheets import Sheet, Value, text_of
from assistant.extraction.spreadsheet.dates import ROMAN_QUARTERS, date_of_serial
from assistant.extraction.spreadsheet.headings import WORDS, Role, SheetHeading, heading_of, is_bank_like
from assistant.extraction.spreadsheet.values import number_of
from assistant.language.vocabulary import plain
from rbbr_engine.statement import AMOUNTS

_NUMERIC = re.compile(r"(?:Rp\.?|IDR)?[\s(+\-−–]*[\d.,][\d.,\s]*(?:[eE][+-]?\d+)?[\s%)*]*")
_YEAR = re.compile(r"(?:19[89]|20\d)\d(?:[.,]0)?\**|\(?(?:Rp\.? ?)?000\)?")
_SETTINGS = {Role.BANK, Role.CODE, Role.PERIOD, Role.SCOPE, Role.UNIT}
_DASHES = "-–—− "
_MOST_HEADER_ROWS = 5


@dataclass
class SheetTable:
    sheet: Sheet
    titles: list[int]
    header: list[int]
    body: list[int] = field(default_factory=list)
    subtitles: set[int] = field(default_factory=set)
    """Rows of the body that hold one text and nothing else."""

    @cached_property
    def roles(self) -> dict[int, Role]:
        """By column. Ask only once the header is complete."""
        return _roles(self)


def find_tables(sheet: Sheet) -> list[SheetTable]:
    _unmerge(sheet)
    tables: list[SheetTable] = []
    titles: list[int] = []
    for at, row in enumerate(sheet.rows):
        table = tables[-1] if tables else None
        if table is None:
            _restore_dates(row)
        _name_quarters(row, table)
        filled = [(column, value) for column, value in enumerate(row) if value != ""]
        if all(isinstance(value, str) and not value.strip(_DASHES) for _, value in filled) or _is_numbering(filled):
            continue
        if any(_is_figure(value) for _, value in reversed(filled)):
            if table:
                table.body.append(at)
            elif titles and _is_setting(sheet.rows[titles[-1]]) and heading_of(filled[0][1]).measure:
                tables.append(SheetTable(sheet, titles, [titles[-1]], [at]))  # A list of names and values.
            else:
                continue
            titles = []
        elif table and _continues_header(table, filled, row):
            table.header.append(at)
        elif _starts_header(table, filled, row):
            if table:
                del table.body[len(table.body) - len(titles) :]
            tables.append(SheetTable(sheet, titles, [at]))
            titles = []
        else:
            is_title = table is None or len({value for _, value in filled}) == 1 or _is_setting(row)
            titles = [*titles[-_MOST_HEADER_ROWS * 2 :], at] if is_title else []
            if table:
                table.body.append(at)
                table.subtitles.update(titles[-1:])
    return tables


def title_text(row: list[Value]) -> str:
    """A label and its value in two cells read as "Bank: Contoh"."""
    return (": " if _is_setting(row) else " | ").join(text_of(value).rstrip(": ") for value in _distinct(row))


def _distinct(row: list[Value]) -> list[Value]:
    return [value for value in dict.fromkeys(row) if value not in ("", ":")]


def _unmerge(sheet: Sheet) -> None:
    for (top, left), (bottom, right) in sheet.merged:
        for row in sheet.rows[top : bottom + 1]:
            row[left : right + 1] = sheet.rows[top][left : left + 1] * len(row[left : right + 1])


def _restore_dates(row: list[Value]) -> None:
    """In a header whose dates lost their format."""
    dates = {at: date_of_serial(value) for at, value in enumerate(row) if _is_figure(value)}
    if all(dates.values()) and any(heading_of(value).role for value in row):
        row[:] = [dates.get(at) or value for at, value in enumerate(row)]


def _name_quarters(row: list[Value], table: SheetTable | None) -> None:
    """I, II, III and IV side by side head quarters. So do 1 to 4, right under a header and with no label."""
    numerals: tuple[str, ...] = ROMAN_QUARTERS
    if "IV" not in row and "iv" not in row:
        if table is None or table.body:
            return
        first = [value != "" for value in table.sheet.rows[table.header[0]]].index(True)
        if row[first] not in ("", table.sheet.rows[table.header[0]][first]):
            return
        numerals = ("1", "2", "3", "4")
    texts = tuple(text_of(value).casefold() for value in row)
    if "5" not in texts and any(texts[at : at + len(numerals)] == numerals for at in range(len(texts))):
        row[:] = [f"TW {text}" if text in numerals else value for text, value in zip(texts, row, strict=True)]


def _is_figure(value: Value) -> bool:
    if not isinstance(value, str | float):
        return False
    text = text_of(value)
    if _NUMERIC.fullmatch(text[:80]):
        return not _YEAR.fullmatch(text) and not (len(text) > len("2018.1") and heading_of(value).period)
    if (number := number_of(value)) and number.suffix:
        return not heading_of(value).period and number.value != 0
    # Other signs, such as # and +/-, head columns.
    is_gap = text != "" and (not text.strip(_DASHES) or plain(text) in WORDS["missing"])
    return is_gap and not heading_of(text).role


def _is_numbering(filled: list[tuple[int, Value]]) -> bool:
    """The row of (1), (2), (3) under a header."""
    return len(filled) > 3 and all(text_of(value).strip("()") == str(at) for at, (_, value) in enumerate(filled, 1))


def _is_setting(row: list[Value]) -> bool:
    cells = _distinct(row)
    if len(cells) != 2:
        return False
    label, value = map(heading_of, cells)
    is_a_heading = value.role or value.measure or (value.period and label.role != Role.PERIOD)
    return label.role in _SETTINGS and not is_a_heading


def _roles(table: SheetTable) -> dict[int, Role]:
    cells = (cell for at in table.header for cell in enumerate(table.sheet.rows[at]))
    return {column: role for column, value in cells if (role := heading_of(value).role)}


def _is_known(heading: SheetHeading) -> bool:
    says = heading.role or heading.measure or heading.period or heading.rank or heading.unit
    return bool(says) or is_bank_like(heading.text)


def _continues_header(table: SheetTable, filled: list[tuple[int, Value]], row: list[Value]) -> bool:
    if table.body or len(table.header) >= _MOST_HEADER_ROWS:
        return False
    above = table.sheet.rows[table.header[-1]]
    for column, role in _roles(table).items():
        # A role such as "Tahun" may also span the columns of years.
        spans = column > 0 and _is_known(heading_of(row[column])) and (row[0] == "" or heading_of(row[0]).role)
        if row[column] not in ("", above[column]) and not heading_of(row[column]).role and not spans:
            return role == Role.VALUE
    return len(_distinct(row)) > 1 or filled[0][0] > min(at for at, value in enumerate(above) if value != "")


def _starts_header(table: SheetTable | None, filled: list[tuple[int, Value]], row: list[Value]) -> bool:
    if _is_setting(row):
        return False
    if table is None:
        headings = [heading_of(value) for value in _distinct(row)]
        if len(headings) == 1:
            return filled[0][0] > 0 and bool(headings[0].measure or headings[0].period or headings[0].rank)
        return sum(map(_is_known, headings)) > 1 or any(heading.role for heading in headings)
    if len(filled) == 1:
        column, value = filled[0]
        return bool(heading_of(value).period and heading_of(table.sheet.rows[table.header[-1]][column]).period)
    # Here a row of the body may look like a header: its figures may be blank, words, or amounts such as 2019.
    own = {heading_of(value) for column, value in filled if table.roles.get(column) != Role.SCOPE}
    if len(own) > 1 and any(heading.role not in (None, Role.VALUE) for heading in own):
        return True
    free = {heading_of(value) for column, value in filled if table.roles.get(column) in (None, Role.MEASURE)}
    measures = {heading.measure for heading in free if heading.measure}
    is_amounts = any(measure.name in AMOUNTS for measure in measures)
    return len(measures) > 1 or (sum(1 for heading in free if heading.period) > 1 and not is_amounts)


def stray_heading(table: SheetTable) -> int | None:
    """A CSV file's empty or unknown heading, where the header is longer than every row."""
    fields, (at, *more) = table.sheet.fields, table.header
    if fields and not more and table.body:
        header = table.sheet.rows[at]
        longest = max(fields[row] for row in table.body)
        if any(header[longest:]):
            return next((column for column in range(longest) if not _is_known(heading_of(header[column]))), None)
    return None


def misaligned_rows(table: SheetTable) -> Iterator[tuple[int, bool]]:
    """The rows of a CSV file that have another number of cells than the rest, and whether they have too many."""
    fields = table.sheet.fields
    if fields:
        width = max(fields[at] for at in table.header)
        rows = [at for at in table.body if at not in table.subtitles]
        trailing = min((fields[at] for at in rows), default=0) > width
        for at in rows:
            if fields[at] != width and not (trailing and not any(table.sheet.rows[at][width:])):
                yield at, fields[at] > width
