"""Turns the tables that were rebuilt into ones to keep, whether or not the rating drew on them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from assistant.documents import ocr
from assistant.documents.page import Doubt, Word
from assistant.documents.pdf import PdfFile
from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind
from assistant.extraction.layout.identity import find_issuer
from assistant.extraction.layout.joining import join_tables
from assistant.extraction.layout.printed_ratios import prints_ratio
from assistant.extraction.layout.recognition import recognise_pages, require_tesseract
from assistant.extraction.layout.survey import Survey
from assistant.extraction.printed_tables import PrintedCell, PrintedColumn, PrintedRow, PrintedTable
from assistant.extraction.reading import no_progress
from assistant.extraction.tables.find import find_tables
from assistant.extraction.tables.model import Row, Table
from assistant.language.figures import RATIO_HEADING, read_ratio
from assistant.language.numbers import parse_printed
from assistant.language.scopes import scope_heading
from assistant.language.titles import KINDS, RUNNING_HEAD

_PAGES_BACK = 2


def tables_on(pdf: PdfFile, pages: Sequence[int]) -> list[PrintedTable]:
    return surveyed_tables(pdf, pages)[1]


def surveyed_tables(pdf: PdfFile, pages: Sequence[int]) -> tuple[Survey, list[PrintedTable]]:
    """The pages just before each are read too, since a table may have its heading there."""
    wanted = set(pages)
    numbers = sorted({number - back for number in wanted for back in range(_PAGES_BACK + 1) if number > back})
    survey = Survey(pdf, [pdf.text(number) if number in numbers else "" for number in range(1, pdf.page_count + 1)])
    if textless := [number for number in survey.textless_pages() if number in numbers]:
        if ocr.installed_languages():
            recognise_pages(survey, textless, no_progress, prose_too=True)
        elif wanted <= set(textless):
            require_tesseract(survey, sorted(wanted))
    tables = find_tables(survey.tables_by_page(numbers))
    exhibits = join_tables(tables, find_issuer(survey.texts))
    return survey, [table for table in kept_tables(tables, exhibits, pdf.name) if table.page in wanted]


def kept_tables(tables: Sequence[Table], exhibits: Sequence[Exhibit], file: str) -> Iterator[PrintedTable]:
    own = {table: exhibit for exhibit in exhibits for table in exhibit.tables}
    on_page: dict[int, list[Table]] = defaultdict(list)
    for table in tables:
        on_page[table.page.number].append(table)
    for table in tables:
        exhibit = own.get(table) or Exhibit(table, None)
        first = next((row for row in table.rows if row.printed), None)
        if first is None or any(_is_of_the_labels(table, other) for other in on_page[table.page.number]):
            continue
        columns = (
            PrintedColumn(heading, column.period_end, exhibit.stated_scope(first, column, regulatory=False))
            if (column := table.meanings.get(at))
            else PrintedColumn(heading, None, None)
            for at, heading in enumerate(table.headings)
        )
        yield PrintedTable.model_construct(
            file=file,
            page=table.page.number,
            title=_title(exhibit.first),
            kind=(exhibit.kind if table in own else ExhibitKind.OTHER).value,
            columns=tuple(columns),
            rows=tuple(_row(exhibit, table, row) for row in table.rows),
            footnotes=tuple(" ".join(note).strip() for note in table.footnotes),
        )


def _is_of_the_labels(table: Table, other: Table) -> bool:
    """A number in a label or its translation, such as a count of shares, can pass for a column of its own."""
    if len(table.headings) > 1 or len(other.headings) < 2:
        return False
    labels = {word for row in other.rows for word in row.words}
    return all(not labels.isdisjoint(row.words) for row in table.rows if row.printed)


def _title(table: Table) -> str:
    """The nearest that names a kind of statement, or else the sentence that introduces it, or else the nearest."""
    titles = [title for title in table.titles if len(title) > 8 and not any(title in each for each in table.headings)]
    named = (title for title in titles if KINDS.search(title))
    other = (
        title for title in titles if title[0] != "(" and not scope_heading(title) and not RUNNING_HEAD.search(title)
    )
    return next(named, table.intro or next(other, ""))


def _row(exhibit: Exhibit, table: Table, row: Row) -> PrintedRow:
    is_ratio = exhibit.kind == ExhibitKind.RATIOS or (
        bool(read_ratio(row.label) or RATIO_HEADING.search(f"{row.label} {exhibit.section(row)}"))
        and prints_ratio(exhibit, row)
    )
    cells = tuple(_cell(exhibit, table, row, at, word, is_ratio) for at, word in sorted(row.printed.items()))
    unit = exhibit.unit(row) if not all(cell.percent for cell in cells) else None
    return PrintedRow(row.label, len(list(row.ancestors)), unit, cells)


def _cell(exhibit: Exhibit, table: Table, row: Row, at: int, word: Word, is_ratio: bool) -> PrintedCell:
    printed = None if word.doubt in (Doubt.SIGN, Doubt.OBSCURED) else parse_printed(word.text)
    percent = is_ratio or "%" in word.text or "%" in table.headings[at]
    number = (
        None if printed is None else printed.as_ratio() if percent else printed.as_amount(exhibit.decimal_mark(row))
    )
    return PrintedCell(at, word.text, number, percent, row.page.box(word))
