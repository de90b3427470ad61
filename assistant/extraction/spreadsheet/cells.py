"""Gives each figure of a table its bank, period and name, from its row, its column, the titles and the sheet."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from assistant.documents.sheets import Value, text_of
from assistant.extraction.spreadsheet.columns import PERIOD_ROLES, Columns
from assistant.extraction.spreadsheet.companies import heads_sectors, is_banking, is_shown_to_be_no_bank
from assistant.extraction.spreadsheet.dates import ROMAN_QUARTERS, CellPeriod, date_of_serial, period_of
from assistant.extraction.spreadsheet.headings import (
    BANK_TYPES,
    HALF,
    WORDS,
    Role,
    SheetHeading,
    combined,
    half_of,
    heading_of,
    is_bank_like,
    is_summary,
    most_exact,
    title_of,
    unit_in,
)
from assistant.extraction.spreadsheet.options import HeadingsError
from assistant.extraction.spreadsheet.source import SheetFile
from assistant.extraction.spreadsheet.tables import SheetTable, title_text
from assistant.extraction.spreadsheet.values import number_of
from assistant.language.dates import month_end
from assistant.language.scopes import SCOPE_WORDS
from assistant.language.units import FOREIGN_CURRENCY
from assistant.language.vocabulary import plain
from rbbr_engine.statement import FLOWS, BankType, Indicator, Item, Scope

_FOOTNOTE_MARKS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ "
_IDENTIFYING = (Role.BANK, Role.CODE, Role.MEASURE, Role.SCOPE, *PERIOD_ROLES)
_BEFORE_A_BARE_NUMBER = {Role.QUARTER: "q", Role.HALF: "h", Role.MONTH: "2000-", Role.PERIOD: "q"}
_NUMERALS = {*ROMAN_QUARTERS, *map(str.upper, ROMAN_QUARTERS)}
_MONTHS_IN = {Role.QUARTER: 3, Role.HALF: 6}
_OF_A_GRADE = (Item.NON_PERFORMING_LOANS, Indicator.SPECIAL_MENTION_LOANS)
_CODE_BEFORE_A_NAME = re.compile(r"^\d{3,6} ?- ?(?=PT\b|PD\b|BANK\b|BP[RD])", re.IGNORECASE)
_GROUPED_YEAR = re.compile(r"[12][.,\s]\d{3}")
"""A year that was formatted with the amounts beside it: 2.018."""


class Whose(NamedTuple):
    bank: str
    end: date
    scope: Scope
    bank_type: BankType | None


class SheetCell(NamedTuple):
    row: int
    column: int
    whose: Whose


Series = dict[SheetHeading, list[SheetCell]]
"""A table's cells, by what they hold."""


@dataclass
class _Row:
    label: SheetHeading = field(default_factory=SheetHeading)
    period: CellPeriod | None = None
    period_column: int = 0
    blank_column: int | None = None
    """Of a quarter or month that was left out."""
    bank: str | None = None
    scope: Scope | None = None
    bank_type: BankType | None = None


def under(titles: SheetHeading, title: SheetHeading) -> SheetHeading:
    """What holds after one more title."""
    facets = ("measure", "period", "bank", "scope", "unit", "percent", "rank")
    return replace(titles, **{facet: value for facet in facets if (value := getattr(title, facet))})


class TableReader:
    def __init__(self, source: SheetFile, table: SheetTable, columns: Columns, titles: SheetHeading) -> None:
        self._source, self._table, self._columns, self._titles = source, table, columns, titles
        self._rows = table.sheet.rows
        self._identifying = [at for at, role in columns.keys.items() if role in _IDENTIFYING]
        self._has_bank_column = not {Role.BANK, Role.CODE}.isdisjoint(columns.keys.values())
        self._has_labels = Role.MEASURE in columns.keys.values()
        first = min(columns.figures, default=0)
        self._remarks = [at for at in (*columns.others, *columns.keys) if at < first and at not in self._identifying]
        self._grouped = {at for at in self._identifying if self._is_grouped(at)}
        self._dated = [at for at, heading in columns.figures.items() if heading.period]
        self._sectors = [
            at
            for at, heading in columns.others.items()
            if heads_sectors(heading.text, (self._rows[row][at] for row in table.body))
        ]
        self._remarks = [at for at in self._remarks if at not in self._sectors]
        self._above: dict[int, Value] = {}
        self._section = SheetHeading()
        """The subtitle that the row stands under."""

    def read(self) -> Series:
        series: Series = defaultdict(list)
        meanings: dict[tuple[SheetHeading, SheetHeading], dict[int, list[SheetCell]]] = {}
        for at in self._table.body:
            if (row := self._row(at)) is None or self._is_no_bank(at, row):
                continue
            if (lists := meanings.get((row.label, self._titles))) is None:
                found = {column: self._meaning(heading, row.label) for column, heading in self._columns.figures.items()}
                lists = {column: series[meaning] for column, meaning in found.items() if meaning}
                meanings[row.label, self._titles] = lists
            whose: dict[tuple[CellPeriod | None, str | None, Scope | None], Whose] = {}
            for column, cells in lists.items():
                if self._rows[at][column] != "":
                    heading = self._columns.figures[column]
                    own = (heading.period, heading.bank, heading.scope)
                    if own not in whose:
                        whose[own] = self._whose(at, column, heading, row)
                    cells.append(SheetCell(at, column, whose[own]))
        self._account_for_other_columns()
        return series

    def _is_no_bank(self, at: int, row: _Row) -> bool:
        if not (self._sectors and row.bank):
            return False
        sectors = tuple(text_of(self._rows[at][column]) for column in self._sectors)
        if is_shown_to_be_no_bank(row.bank, sectors):
            self._source.no_banks[row.bank] = None
        elif any(map(is_banking, sectors)):
            self._source.known_banks.add(row.bank)
        # The sector may stand only in a company's first row.
        return row.bank in self._source.no_banks

    def _account_for_other_columns(self) -> None:
        """Each is listed as unread, one without a heading by the cell where that would stand."""
        sheet, header, first = self._table.sheet, self._table.header[-1], min(self._columns.figures, default=0)
        unheaded = set()
        for column, heading in self._columns.others.items():
            is_unheaded = column > first and not heading.text and not heading.role
            cells = (self._rows[at][column] for at in self._table.body)
            named = heading.text or (text_of(sheet.rows[header][column]) if heading.role else "")
            is_used = column in self._sectors or (column in self._remarks and self._has_labels and not heading.unknown)
            if (named or is_unheaded) and not is_used and any(value != "" for value in cells):
                self._source.pass_over(named or sheet.place(header, column), is_unknown=_may_be_explained(heading))
            if is_unheaded and any(number_of(self._rows[at][column]) for at in self._table.body):
                unheaded.add(column)
        # Each year then spans its months or quarters, and the first of them would pass for the whole.
        if self._dated and all(column + 1 in unheaded for column in self._dated):
            raise self._source.error("unheaded", sheet, header, self._dated[0] + 1)

    def _is_grouped(self, column: int) -> bool:
        """A blank is a ditto only in a column that names each group once, as merged cells leave it in a CSV file."""
        values = (self._rows[at][column] for at in self._table.body)
        return not any(one == other != "" for one, other in pairwise(values))

    def _row(self, at: int) -> _Row | None:
        """``None`` for a row without figures of its own."""
        values = self._rows[at]
        if at in self._table.subtitles:
            self._read_subtitle(at)
            return None
        if summary := self._summary_label(values):
            self._source.pass_over(summary, is_unknown=self._has_labels and _may_be_explained(heading_of(summary)))
            return None
        keys = self._keys(values)
        if all(values[column] == "" for column in self._columns.figures):
            return None
        self._refuse_a_broken_header(at)
        if self._identifying and all(values[column] == "" for column in self._identifying):
            self._source.notice("row_without_keys", self._table.sheet, at, self._identifying[0])
            return None
        row = _Row()
        if self._has_labels and not self._read_label(values, keys, row):
            return None
        for column, role in self._columns.keys.items():
            self._read_key(at, column, role, keys.get(column, values[column]), row)
        return row

    def _refuse_a_broken_header(self, at: int) -> None:
        """Read as figures, it would leave the next table under this one's periods."""
        values = self._rows[at]
        periods = [column for column in self._dated if period_of(values[column], frozenset())]
        if periods:
            labels = [heading_of(values[key]) for key in self._identifying if self._columns.keys[key] != Role.SCOPE]
            is_unlabelled = all(label.role or not label.text for label in labels)
            if is_unlabelled or (len(periods) == len(self._dated) > 1 and not any(one.measure for one in labels)):
                raise self._source.error("broken_header", self._table.sheet, at, periods[0])

    def _read_subtitle(self, at: int) -> None:
        values = self._rows[at]
        title, self._section = title_of(title_text(values)), heading_of(title_text(values))
        for column in self._identifying:
            role = self._columns.keys[column]
            if values[column] != "" and role in (Role.BANK, Role.CODE, Role.MEASURE) and not title.period:
                self._above[column] = values[column]
        if title.bank is None and heading_of(title.text).unknown and is_bank_like(title.text):
            title = replace(title, bank=title.text)
        if under(SheetHeading(), title) == SheetHeading() and not self._has_bank_column and at != self._table.body[-1]:
            self._source.unread[title.text] = None  # It may be a bank's name, without a word that shows it.
        self._titles = under(self._titles, title)

    def _summary_label(self, values: list[Value]) -> str | None:
        if self._section.summary and not self._has_bank_column:  # The rows under "Growth" or "Industry".
            return f"{self._section.text}: {next(text_of(value) for value in values if value != '')}"
        labels = (values[column] for column in (*self._identifying, *self._remarks))
        return next((value for value in labels if isinstance(value, str) and is_summary(value)), None)

    def _keys(self, values: list[Value]) -> dict[int, Value]:
        keys: dict[int, Value] = {}
        unchanged = True
        for place, column in enumerate(self._identifying):
            value, above = values[column], self._above.get(column, "")
            if _is_ditto(value):
                value = above
            elif value == "" and unchanged and column in self._grouped:
                value = above if any(values[inner] != "" for inner in self._identifying[place + 1 :]) else ""
            unchanged = unchanged and value == above
            keys[column] = value
        self._above = keys
        return keys

    def _read_label(self, values: list[Value], keys: dict[int, Value], row: _Row) -> bool:
        (label,) = (heading_of(keys[at]) for at, role in self._columns.keys.items() if role == Role.MEASURE)
        beside = (heading_of(values[at]) for at in self._remarks if isinstance(values[at], str))
        qualifiers = [
            one for one in beside if one.rank or one.unit or one.scope or plain(one.text) in WORDS["qualifier"]
        ]
        section = [self._section] if plain(label.text) in WORDS["qualifier"] else []
        row.label = combined([*section, label, *(one for one in qualifiers if not one.measure)])
        above = self._section.measure
        if row.label.measure and row.label.measure.part and above and above.name in FLOWS:
            # Under "Interest expense", "Savings" is a cost and no balance.
            row.label = SheetHeading(f"{self._section.text}: {row.label.text}")
        if row.label.measure is None and row.label.text:
            self._source.pass_over(row.label.text, is_unknown=True)
        return row.label.measure is not None

    def _read_key(self, at: int, column: int, role: Role, value: Value, row: _Row) -> None:
        if value == "":
            if role in PERIOD_ROLES and role != Role.PERIOD:
                row.blank_column = column
        elif role in PERIOD_ROLES:
            period = _period(value, role)
            if period is None or (period.month or 12) % _MONTHS_IN.get(role, 1):
                raise self._source.error("bad_period", self._table.sheet, at, column)
            if role == Role.PERIOD and value in _NUMERALS:
                self._source.numerals.setdefault(period.month or 12, self._table.sheet.place(at, column))
            row.period, row.period_column = self._joined(row.period, period, at, column), column
        elif role == Role.BANK or (role == Role.CODE and Role.BANK not in self._columns.keys.values()):
            row.bank = row.bank or _name(value)
        elif role in (Role.UNIT, Role.CURRENCY):
            self._read_unit(at, column, role, row)
        elif role in (Role.SCOPE, Role.BANK_TYPE):
            word = plain(text_of(value))
            if role == Role.SCOPE and word not in SCOPE_WORDS:
                raise self._source.error("bad_scope", self._table.sheet, at, column)
            row.scope = SCOPE_WORDS[word] if role == Role.SCOPE else row.scope
            row.bank_type = BANK_TYPES.get(word) if role == Role.BANK_TYPE else row.bank_type

    def _read_unit(self, at: int, column: int, role: Role, row: _Row) -> None:
        text = text_of(self._rows[at][column])
        if FOREIGN_CURRENCY.search(text):
            raise self._source.error("not_rupiah", self._table.sheet, at, column)
        if role == Role.UNIT:
            row.label = replace(row.label, unit=most_exact(unit_in(text), row.label.unit), percent="%" in text)

    def _joined(self, one: CellPeriod | None, other: CellPeriod | None, at: int, column: int) -> CellPeriod | None:
        if one is None or other is None:
            return one or other
        if (both := one.with_(other)) is None:
            raise self._source.error("two_periods", self._table.sheet, at, column)
        return both

    def _meaning(self, column: SheetHeading, label: SheetHeading) -> SheetHeading | None:
        """Periods and banks are left out, so that all cells of one ratio are judged together."""
        named = column if column.measure else label if label.measure else self._titles
        if named.measure is None or (
            named is self._titles and any(one.measure for one in self._columns.figures.values())
        ):
            self._source.unread[column.text] = None
            return None
        if column.measure and label.measure:
            # A column of one grade means something only in a row of loans.
            is_graded = label.measure.name == Item.TOTAL_LOANS and column.measure.name in _OF_A_GRADE
            if not is_graded and column.measure[:2] != label.measure[:2]:
                self._source.pass_over(f"{label.text}: {column.text}")
                return None
            _, is_half, half = (label.measure.part or "").partition(HALF)
            named = replace(
                column,
                text=f"{label.text}: {column.text}",
                measure=half_of(column.measure, half) if is_half else column.measure,
            )
        assert named.measure
        return SheetHeading(
            (named.text or named.measure.name) if not named.period else named.measure.name,
            measure=named.measure,
            unit=most_exact(column.unit, label.unit, self._titles.unit),
            percent=column.percent or label.percent or self._titles.percent,
            rank=column.rank or label.rank,
        )

    def _repeats_periods(self) -> bool:
        """Then its rows are several banks', and one name for all of them would not do."""
        rows = (self._rows[at] for at in self._table.body if at not in self._table.subtitles)
        keys = [tuple(row[column] for column in self._identifying) for row in rows]
        return len(set(keys)) < len(keys)

    def _whose(self, at: int, column: int, heading: SheetHeading, row: _Row) -> Whose:
        sheet, source = self._table.sheet, self._source
        bank = row.bank or heading.bank or (None if self._has_bank_column else self._titles.bank)
        if not bank:
            if self._has_bank_column:
                raise source.error("blank_bank", sheet, at, column)
            raise HeadingsError(
                source.error("no_bank_column" if self._repeats_periods() else "no_bank", sheet, at, column).text
            )
        period = self._joined(row.period, heading.period, at, column)
        titled = self._titles.period
        if titled and period is None and Role.PERIOD not in self._columns.keys.values():
            period = titled
        elif titled and period and not period.year:
            period = period._replace(year=titled.year)
        if period is None or period.year is None or (period.month is None and row.blank_column is not None):
            error = source.error("no_period", sheet, at, column)
            raise error if Role.PERIOD in self._columns.keys.values() else HeadingsError(error.text)
        if period.from_first_day or period.from_number:
            place = (at, row.period_column) if row.period else (self._table.header[-1], column)
            doubts = source.first_days if period.from_first_day else source.numbered_months
            doubts.setdefault(period.month or 12, sheet.place(*place))
        scope = row.scope or heading.scope or row.label.scope or self._titles.scope or Scope.BANK
        return Whose(bank, _end(period.year, period.month or 12), scope, row.bank_type)


def _may_be_explained(heading: SheetHeading) -> bool:
    """ "Total simpanan" looks like a row of sums, and "Rata-rata" is one."""
    first, _, rest = plain(heading.text).partition(" ")
    return heading.unknown or (heading.summary and first in ("total", "jumlah") and bool(rest))


_end = cache(month_end)


@lru_cache(maxsize=4096)
def _is_ditto(value: Value) -> bool:
    return isinstance(value, str) and (value in ('"', "”", "〃") or plain(value) in WORDS["ditto"])


@lru_cache(maxsize=4096)
def _name(value: Value) -> str:
    printable = "".join(letter for letter in " ".join(text_of(value).split()) if letter.isprintable())
    printable = printable.rstrip(_FOOTNOTE_MARKS) or printable
    return _CODE_BEFORE_A_NAME.sub("", unicodedata.normalize("NFKC", printable))


@lru_cache(maxsize=4096)
def _period(value: Value, role: Role) -> CellPeriod | None:
    """A bare 3 or III is a quarter, half or month only under such a heading."""
    text = text_of(value).casefold()
    if _GROUPED_YEAR.fullmatch(text):
        value = text[0] + text[2:]
    if text in ROMAN_QUARTERS or (role != Role.PERIOD and re.fullmatch(r"\d\d?", text)):
        found = heading_of(_BEFORE_A_BARE_NUMBER[role] + (text.zfill(2) if role == Role.MONTH else text)).period
        return found and CellPeriod(None, found.month)
    own = heading_of(date_of_serial(value) or value)
    return None if own.measure else own.period
