"""One page as someone who points at it needs it: its words, and every number with its row and column."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from assistant.documents.page import Box, Lines, Page, Word
from assistant.documents.pdf import PdfFile, say
from assistant.extraction.layout.keeping import surveyed_tables
from assistant.extraction.page_contents import PageContents, PageNumber
from assistant.extraction.printed_tables import PrintedColumn, PrintedTable
from assistant.language.numbers import parse_printed
from rbbr_engine import RbbrError

_WORDS_OF_A_LABEL = 8
_UNKNOWN_COLUMN = PrintedColumn("", None, None)


def contents_of(pdf: PdfFile, number: int) -> PageContents:
    if not 1 <= number <= pdf.page_count:
        raise RbbrError(say("no_such_page", file=pdf.name, page=number, pages=pdf.page_count))
    survey, tables = surveyed_tables(pdf, [number])
    page = survey.recognised.get(number) or pdf.page(number)
    numbers = list(_in_tables(tables))
    numbers += _loose(
        page, [each.box for each in numbers], first_row=1 + max((each.row for each in numbers), default=0)
    )
    words = tuple((word.text, page.box(word)) for word in page.words)
    return PageContents(pdf.page_count, tuple(numbers), words)


def _in_tables(tables: Sequence[PrintedTable]) -> Iterator[PageNumber]:
    rows = ((table, row) for table in tables for row in table.rows)
    for at, (table, row) in enumerate(rows):
        for cell in row.cells:
            if parse_printed(cell.printed):
                amount, column = None if cell.percent else cell.number, table.columns[cell.column]
                yield PageNumber(cell.printed, cell.box, row.label, at, cell.column, column, row.unit, amount)


def _loose(page: Page, taken: Sequence[Box], first_row: int) -> Iterator[PageNumber]:
    """Those in sentences, in charts and in what was not seen as a table. The words before one are its label."""
    lines, rows = Lines(page.words), dict[Word, int]()
    for word in page.words:
        text, box = word.text.rstrip(".,;:"), page.box(word)
        if not any(map(str.isdigit, text)) or not parse_printed(text) or any(_holds(each, box) for each in taken):
            continue
        before = sorted((each for each in lines.level_with(word) if each.left < word.left), key=lambda each: each.left)
        place = 0
        while before and parse_printed(before[-1].text):
            before.pop()
            place += 1
        row = rows.setdefault(before[-1] if before else word, first_row + len(rows))
        label = " ".join(each.text for each in before[-_WORDS_OF_A_LABEL:])
        yield PageNumber(text, box, label, row, place, _UNKNOWN_COLUMN, None, None)


def _holds(outer: Box, inner: Box) -> bool:
    return outer[0] <= (inner[0] + inner[2]) / 2 <= outer[2] and outer[1] <= (inner[1] + inner[3]) / 2 <= outer[3]
