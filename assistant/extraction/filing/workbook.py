"""A filing as the exchange's workbook: a sheet for each form, named by its code."""

from __future__ import annotations

from collections.abc import Iterator

from assistant.documents.sheets import Percent, Sheet, Workbook, text_of
from assistant.extraction.filing.forms import FormCell, FormRow, fill
from assistant.extraction.filing.statements import read_statements
from assistant.extraction.filing.template import PROFILE_FORM, WANTED_FORM, Filing, stored_number
from assistant.extraction.reading import Reading


def is_workbook_filing(book: Workbook) -> bool:
    return PROFILE_FORM in book.sheet_names


def read_workbook_filing(book: Workbook) -> Reading:
    """Hidden sheets are forms that the bank did not file."""
    filing = Filing(book.name)
    wanted = [(code[0], name) for name in sorted(book.sheet_names) if (code := WANTED_FORM.match(name))]
    fill(filing, ((code, _rows(book.sheet(name))) for code, name in wanted), lambda _, text: stored_number(text))
    return read_statements(filing)


def _rows(sheet: Sheet) -> Iterator[FormRow]:
    for row, values in enumerate(sheet.rows):
        cells = [
            FormCell(text_of(float(value) if isinstance(value, Percent) else value), at, at, sheet.place(row, at))
            for at, value in enumerate(values)
            if value != ""
        ]
        if cells:
            yield cells
