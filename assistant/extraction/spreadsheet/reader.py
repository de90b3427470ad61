"""From a CSV file or a workbook to statements."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from assistant.documents.sheets import Sheet, Workbook
from assistant.extraction.reading import Reading
from assistant.extraction.spreadsheet.cells import TableReader, under
from assistant.extraction.spreadsheet.columns import read_columns
from assistant.extraction.spreadsheet.companies import unlike_banks
from assistant.extraction.spreadsheet.headings import (
    Role,
    SheetHeading,
    has_word,
    heading_of,
    is_bank_like,
    is_generic,
    title_of,
)
from assistant.extraction.spreadsheet.options import HeadingsError, SheetOptions
from assistant.extraction.spreadsheet.panel import SheetPanel
from assistant.extraction.spreadsheet.preparing import prepared
from assistant.extraction.spreadsheet.scales import Run, read_numbers
from assistant.extraction.spreadsheet.source import SheetFile, quoted, say
from assistant.extraction.spreadsheet.tables import SheetTable, find_tables, misaligned_rows, stray_heading, title_text
from assistant.language.units import FOREIGN_CURRENCY
from assistant.language.vocabulary import plain
from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import AMOUNTS
from rbbr_engine.text import Text, joined

_QUARTER_STARTS = {1, 4, 7, 10}
_QUARTER_NUMBERS = {1, 2, 3, 4}
_FIRST_TWO_QUARTERS = {3, 6}
_MOST_LISTED, _MOST_HEADINGS = 20, 100
_ROWS_TO_A_SLIP = 10


def read_workbook(book: Workbook, options: SheetOptions) -> Reading:
    hidden = [say("hidden_sheets", file=book.name, names=_listed(book.hidden_names))] if book.hidden_names else []
    return read_sheets(map(book.sheet, book.sheet_names), book.name, options, hidden)


def read_sheets(sheets: Iterable[Sheet], name: str, options: SheetOptions, notices: Iterable[Text] = ()) -> Reading:
    """A faulty row costs that row. A doubt that touches the whole table is raised, so nothing is silently changed."""
    loaded, source = list(sheets), SheetFile(name, options)
    try:
        return _read(loaded, source, list(notices))
    except RbbrError as error:
        if not source.has_indicators:
            raise
        # No rank rests on an indicator, so a fault among those must not cost the ratios.
        left_out = say("indicators_left_out", file=name, reason=error.text)
        return _read(loaded, SheetFile(name, options, takes_indicators=False), [*notices, left_out])


def _read(sheets: list[Sheet], source: SheetFile, notices: list[Text]) -> Reading:
    name, sheets = source.file, [prepared(source, sheet) for sheet in sheets]
    notices = [*notices, *_uncalculated(name, sheets)]
    try:
        runs = _runs(source, sheets)
    except HeadingsError as error:
        raise _with_headings(error.text, source, sheets) from None
    panel = SheetPanel(source, runs)
    _refuse_doubtful_periods(source)
    statements = tuple(panel.statements())
    lost = list(source.lost.values())
    # So many faults are no slips, and the rows that look right may be wrong in the same way.
    if lost and (not statements or len(lost) > max(1, len(statements) // _ROWS_TO_A_SLIP)):
        raise lost[0]
    notices += [say("no_banks", file=name, names=_listed(list(source.no_banks)))] if source.no_banks else []
    if not statements and not panel.ranks:
        raise _with_headings(joined([say("no_table", file=name), *notices]), source, sheets)
    notices += (say("row_lost", fault=each.text) for each in lost[:_MOST_LISTED])
    notices += [say("rows_lost", file=name, count=len(lost))] if lost[_MOST_LISTED:] else []
    notices += (notice for kind in source.notices.values() for notice in kind)
    if odd := unlike_banks(
        list(dict.fromkeys(each.bank for each in statements if each.bank not in source.known_banks))
    ):
        notices.append(say("unlike_banks", file=name, names=_listed(odd)))
    if source.unread:
        how = [say("explain")] if source.unknown else []
        notices.append(joined([say("unread", file=name, names=_listed(list(source.unread), _MOST_HEADINGS)), *how]))
    if absent := [heading for heading, _ in source.options.columns if plain(heading) not in source.explained]:
        notices.append(say("no_such_heading", file=name, names=_listed(absent)))
    if not statements:
        notices.append(say("only_ranks", file=name))
    unknown = tuple(source.unknown)[:_MOST_HEADINGS]
    return Reading(
        statements=statements, printed_ranks=tuple(panel.ranks), notices=tuple(notices), unknown_headings=unknown
    )


def _uncalculated(name: str, sheets: Iterable[Sheet]) -> Iterator[Text]:
    for sheet in sheets:
        if cells := sheet.uncalculated:
            yield say("uncalculated", file=name, count=len(cells), cell=sheet.place(*cells[0]))


def _with_headings(refusal: Text, source: SheetFile, sheets: Iterable[Sheet]) -> HeadingsError:
    """Those of the tables that were found; or else of each sheet's first row that could be a header."""
    unknown = list(source.unknown)
    for sheet in sheets:
        rows = (
            [value for value in row if isinstance(value, str) and any(map(str.isalpha, value))] for row in sheet.rows
        )
        header = next((texts for texts in islice(rows, _MOST_HEADINGS) if len(set(texts)) > 1), [])
        unknown += (text for text in header if heading_of(text).unknown or heading_of(text).summary)
    unknown = list(dict.fromkeys(unknown))[:_MOST_HEADINGS]
    told = [say("not_understood", names=_listed(unknown, _MOST_HEADINGS)), say("explain")] if unknown else []
    error = HeadingsError(joined([refusal, *told]))
    error.headings = tuple(unknown)
    return error


def _refuse_doubtful_periods(source: SheetFile) -> None:
    """Only all of a file's dates together show what they mean."""
    if source.first_days and source.first_days.keys() <= _QUARTER_STARTS:
        raise RbbrError(say("first_day", file=source.file, cell=next(iter(source.first_days.values()))))
    if source.numbered_months.keys() == _QUARTER_NUMBERS:
        raise RbbrError(say("month_or_quarter", file=source.file, cell=source.numbered_months[1]))
    if source.numerals and source.numerals.keys() <= _FIRST_TWO_QUARTERS:
        raise RbbrError(say("half_or_quarter", file=source.file, cell=next(iter(source.numerals.values()))))


def _runs(source: SheetFile, sheets: Iterable[Sheet]) -> list[tuple[Sheet, Run]]:
    found = [(sheet, find_tables(sheet)) for sheet in sheets]
    is_alone = sum(1 for _, tables in found if tables) == 1
    runs: list[tuple[Sheet, Run]] = []
    for sheet, tables in found:
        before = len(runs)
        titles = _sheet_title(sheet, tables)
        for table in () if not is_alone and _is_summary(sheet, tables) else tables:
            titles = _table_title(table, titles, source.options, is_alone)
            runs.extend((sheet, run) for run in _table_runs(source, table, titles))
        if len(runs) == before and sheet.name and sheet.rows:
            source.unread[sheet.name] = None
    return runs


def _table_runs(source: SheetFile, table: SheetTable, titles: SheetHeading) -> Iterator[Run]:
    sheet = table.sheet
    if (stray := stray_heading(table)) is not None:
        raise source.error("long_header", sheet, table.header[0], stray)
    for row, has_too_many in misaligned_rows(table):
        if has_too_many:
            raise source.error("long_row", sheet, row, 0)
        source.notice("short_row", sheet, row, 0)
    texts = {row: title_text(sheet.rows[row]) for row in table.titles}
    foreign = any(FOREIGN_CURRENCY.search(text) for text in texts.values())
    derived = next((row for row, text in texts.items() if has_word(text, "derived")), None)
    for columns in read_columns(table):
        for run in read_numbers(source, sheet, TableReader(source, table, columns, titles).read(), titles.rank):
            if foreign and run.measure.name in AMOUNTS:
                raise source.error("not_rupiah", sheet, *run.cells[0][:2])
            if derived is not None:
                source.notice("derived", sheet, derived, [value != "" for value in sheet.rows[derived]].index(True))
                derived = None
            yield run


def _is_summary(sheet: Sheet, tables: list[SheetTable]) -> bool:
    """A sheet of averages or plans. One named "All" or "Industry" that lists banks is neither."""
    lists_banks = any(role in (Role.BANK, Role.CODE) for table in tables for role in table.roles.values())
    return heading_of(sheet.name).summary and (has_word(sheet.name, "derived") or not lists_banks)


def _sheet_title(sheet: Sheet, tables: list[SheetTable]) -> SheetHeading:
    """A sheet's name may be a bank, a ratio or a period. A note under its only table may give the unit."""
    title = replace(title_of(sheet.name), text="")
    if heading_of(sheet.name).unknown and not title.bank:
        said = map(heading_of, sheet.name.split())
        says_more = title.measure or title.period
        rest = " ".join(one.text for one in said if not (one.scope or (says_more and (one.measure or one.period))))
        if is_bank_like(rest) if says_more else not is_generic(rest):
            title = replace(title, bank=rest)
    if len(tables) == 1 and tables[0].body[-1:] and tables[0].body[-1] in tables[0].subtitles:
        title = replace(title, unit=title_of(title_text(sheet.rows[tables[0].body[-1]])).unit or title.unit)
    return title


def _table_title(table: SheetTable, above: SheetHeading, options: SheetOptions, is_alone: bool) -> SheetHeading:
    """The bank and the unit hold for the rest of the sheet. A ratio or a period holds for its own table."""
    named = title_of(table.sheet.name)
    titles = replace(above, measure=named.measure, period=named.period, rank=named.rank, percent=False)
    for row in table.titles:
        title = title_of(title_text(table.sheet.rows[row]))
        titles = under(titles, replace(title, bank=title.bank or _bare_bank(title)))
    return replace(titles, bank=(options.bank or titles.bank) if is_alone else (titles.bank or options.bank))


def _bare_bank(title: SheetHeading) -> str | None:
    """A title that is nothing but a ticker."""
    is_ticker = title.text.isupper() and title.text.isalpha() and 3 <= len(title.text) <= 5
    return title.text if is_ticker and heading_of(title.text).unknown and not is_generic(title.text) else None


def _listed(names: list[str], most: int = _MOST_LISTED) -> str:
    return ", ".join(map(quoted, names[:most])) + (f" (+{len(names) - most})" if names[most:] else "")
