"""Joins the tables that make one statement, and tells what kind it is and whose figures it holds."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from enum import Enum
from functools import cached_property, lru_cache
from pathlib import Path

from assistant.documents.page import Word
from assistant.extraction.layout.identity import Bank
from assistant.extraction.tables.model import Column, Row, Table
from assistant.extraction.tables.rows import nest
from assistant.language.labels import Label, Term, read_label
from assistant.language.numbers import Printed, decimal_mark, parse_printed
from assistant.language.scopes import BANK_ONLY, CONSOLIDATED, scope_heading, scope_in, without_scope
from assistant.language.units import multiplier_in
from assistant.language.vocabulary import any_named, any_of, entry_of
from rbbr_engine.statement import Scope
from rbbr_engine.text import read_data

_TITLES = read_data(Path(__file__).with_name("titles.yaml"))
_KINDS = any_named(_TITLES["kinds"])
_OTHER_FIGURES = any_of(_TITLES["other_figures"])
_OTHER_ENTITY = any_of(_TITLES["other_entity"])
_RUNNING_HEAD = any_of(_TITLES["running_head"])
_NOTES = any_of(_TITLES["notes"])
_ONE_CONTRACT = any_of(_TITLES["one_contract"])
_OF_LOANS = any_of(_TITLES["of_loans"])

_GROUP_TAIL = re.compile(r"SUBSIDIAR(?:Y|IES)|^(?:ENTITAS ANAK|ANAK PERUSAHAAN)(?:NYA)?$")

_BILLION = 10**9


class ExhibitKind(Enum):
    BALANCE_SHEET = "balance_sheet"
    INCOME_STATEMENT = "income_statement"
    CAPITAL = "capital"
    ASSET_QUALITY = "asset_quality"
    RATIOS = "ratios"
    HIGHLIGHTS = "highlights"
    OTHER = "other"


def label_of(row: Row) -> Label:
    return read_label(row.label, row.page.recognised)


def term_of(row: Row) -> Term | None:
    return label_of(row).term


class Exhibit:
    """One table, or several that continue each other."""

    def __init__(self, table: Table, fallback_unit: int | None) -> None:
        self.first = table
        self.columns = table.columns
        self.rows: list[Row] = []
        self.last_page = table.page.number
        self.last_unit = fallback_unit
        self._units: dict[Row, int | None] = {}
        self._marks: dict[Row, str | None] = {}
        self._sections: dict[Row, str] = {}
        self.add(table)

    def add(self, table: Table) -> None:
        self.last_page = table.page.number
        unit = self.last_unit = self.last_unit if table.unit is None else table.unit
        cells = (parse_printed(cell.text) for row in table.rows if term_of(row) for cell in row.cells.values())
        mark = decimal_mark(printed for printed in cells if printed)
        section = ""
        for row in table.rows:
            own = multiplier_in(row.label) if len(row.words) < 16 else None
            if not row.cells and (row.parent is None or own is not None) and _opens_section(row):
                section, unit = row.label, self.last_unit if own is None else own
            self._units[row] = unit if own is None else own
            # 1.234 can only have decimals where the unit is too large for whole numbers to do.
            self._marks[row] = mark if (self._units[row] or 0) >= _BILLION else None
            self._sections[row] = section
        self.rows += table.rows
        if table is not self.first:
            nest(self.rows)

    @cached_property
    def titled_kind(self) -> ExhibitKind | None:
        return _titled_kind(self.first)

    @property
    def kind(self) -> ExhibitKind:
        terms = {term_of(row) for row in self.rows if row.cells}
        if any(column.grade for column in self.columns) and _is_form_of_grades(self.rows):
            return ExhibitKind.ASSET_QUALITY
        if Term.CASH in terms and terms & {Term.LOANS, Term.CONTRACT, Term.TOTAL_ASSETS} and not terms & _PROFITS:
            return ExhibitKind.BALANCE_SHEET
        if {Term.TOTAL_LIABILITIES, Term.BANK_DEPOSITS} <= terms and not terms & _PROFITS:
            return ExhibitKind.BALANCE_SHEET
        if terms & _PROFITS and terms & {Term.TOTAL_ASSETS, Term.ASSETS}:
            return ExhibitKind.HIGHLIGHTS
        if Term.RISK_WEIGHTED_ASSETS in terms and not terms & {Term.TOTAL_ASSETS, Term.LOANS}:
            return ExhibitKind.CAPITAL
        return self.titled_kind or ExhibitKind.OTHER

    @property
    def is_about_loans(self) -> bool:
        return _OF_LOANS.search(" ".join((*self.first.titles, self.first.intro))) is not None

    @property
    def is_about_one_contract(self) -> bool:
        return self.kind == ExhibitKind.OTHER and any(_ONE_CONTRACT.match(title) for title in self.first.titles)

    def section(self, row: Row) -> str:
        """The heading within the table under which the row stands."""
        return self._sections[row]

    def unit(self, row: Row) -> int | None:
        return self._units[row] or None

    def printed(self, row: Row, column: Column) -> Printed | None:
        cell = row.cells.get(column)
        return parse_printed(cell.text) if cell else None

    def amount(self, row: Row, column: Column) -> Decimal | None:
        """As printed, in the row's unit. A blank is nil, and ``None`` is a cell that is no amount."""
        if column not in row.cells:
            return Decimal(0)
        return _amount(row.cells[column].text, self._marks[row])

    def quote(self, row: Row, cells: dict[Column, Word]) -> Row:
        """A row made of the amounts that another row's label quotes."""
        trimmed = {column: replace(word, text=word.text.strip(",;:().")) for column, word in cells.items()}
        quoted = Row(row.label, row.page, trimmed)
        self._units[quoted], self._marks[quoted] = self._units[row], self._marks[row]
        return quoted

    def find(self, *terms: Term) -> list[Row]:
        """The rows with figures that bear one of these labels, leaving out those listed under an allowance."""
        return [row for row in self.rows if row.cells and term_of(row) in terms and not is_under_allowance(row)]

    def stated_scope(self, row: Row, column: Column, regulatory: bool) -> Scope | None:
        """What the report says of a figure's scope. A ``regulatory`` figure does not take it from a running head."""
        table = self.first
        titles = [title for title in table.titles if not (regulatory and _RUNNING_HEAD.search(title))]
        near = [row.label, *(above.label for above in row.ancestors), self.section(row)]
        for text in near:
            if scope := scope_heading(text) or scope_in(text):
                return column.scope or scope
        for text in (table.intro, *titles):
            if scope := scope_in(text):
                return column.scope or scope
        scope = scope_in(table.page_head)
        return column.scope or (scope if scope == Scope.BANK or not regulatory else None)


_PROFITS = {Term.PROFIT_BEFORE_TAX, Term.NET_INTEREST_INCOME}


@lru_cache(maxsize=4096)
def _amount(text: str, mark: str | None) -> Decimal | None:
    printed = parse_printed(text)
    return printed.as_amount(mark) if printed and not printed.percent else None


def _is_form_of_grades(rows: list[Row]) -> bool:
    """The regulator's form grades every kind of asset, where a note grades one."""
    terms = {term_of(row) for row in rows}
    return Term.PLACEMENTS_WITH_BANKS in terms or any("terkait" in row.label.lower() for row in rows[:1])


def is_under_allowance(row: Row) -> bool:
    return any(term_of(above) == Term.ALLOWANCE for above in row.ancestors)


def join_tables(tables: Iterable[Table], bank: Bank) -> Iterator[Exhibit]:
    """The bank's own statements and summaries. Tables of anything else are left out."""
    exhibit: Exhibit | None = None
    own = foreign = False
    for table in tables:
        if exhibit and _continues(exhibit, table):
            exhibit.add(table)
            continue
        if exhibit and own:
            yield exhibit
        # An untitled table has the unit and the owner of the one before it.
        untitled = _titled_kind(table) is None
        reach = 1 if untitled and (not table.page_head or any(column.grade for column in table.columns)) else 0
        follows = exhibit is not None and table.page.number - exhibit.last_page <= reach
        foreign = _is_someone_elses(table, bank) or (follows and untitled and foreign)
        own = not foreign and not _is_of_other_figures(table)
        exhibit = Exhibit(table, exhibit.last_unit if exhibit and follows else None)
    if exhibit and own:
        yield exhibit


def _opens_section(row: Row) -> bool:
    return row.label[:1].isupper() and not row.numbered and term_of(row) in (None, Term.CAPITAL)


def _titled_kind(table: Table) -> ExhibitKind | None:
    for text in (*table.titles, " ".join(reversed(table.titles)), table.intro):
        if found := _KINDS.search(text):
            return ExhibitKind(entry_of(found))
    return None


def _is_of_other_figures(table: Table) -> bool:
    """By the nearest title that says what it is."""
    for text in (*table.titles, table.intro):
        if _OTHER_FIGURES.search(re.sub(r"\([^()]*\)", "", text)) and not _KINDS.match(text):
            return True
        if _KINDS.search(text):
            break
    return False


def _is_someone_elses(table: Table, bank: Bank) -> bool:
    around = " ".join((*table.titles, table.page_head))
    # "And its subsidiaries" in a group's running head may wrap anywhere.
    of_a_group = _RUNNING_HEAD.search(around) and CONSOLIDATED.search(around)
    # The bank's own section may begin further down a page that opened with the industry's.
    says_own = BANK_ONLY.search(" ".join((*table.titles, table.intro)))
    for text in (*table.titles, table.intro, "" if says_own else table.page_head):
        rest = without_scope(text)
        if _OTHER_ENTITY.search(_GROUP_TAIL.sub(" ", rest) if of_a_group and text.isupper() else rest):
            return True
    return bank.is_not_named_in((*table.titles, table.intro))


def _continues(exhibit: Exhibit, table: Table) -> bool:
    if table.page.number - exhibit.last_page not in (0, 1):
        return False
    if table.runs_on:
        return True
    if {(c.period_end, c.grade) for c in table.columns} != {(c.period_end, c.grade) for c in exhibit.columns}:
        return False
    if table.columns != exhibit.columns or exhibit.find(Term.TOTAL_LIABILITIES_AND_EQUITY):
        return False
    kind, titled = exhibit.kind, _titled_kind(table)
    if titled == ExhibitKind.ASSET_QUALITY and any(column.grade for column in table.columns):
        return True
    if kind not in (
        ExhibitKind.BALANCE_SHEET,
        ExhibitKind.INCOME_STATEMENT,
        ExhibitKind.ASSET_QUALITY,
    ) or titled not in (None, kind):
        return False
    if titled is None and (table.intro or any(_OTHER_FIGURES.search(title) for title in table.titles)):
        return False
    if _NOTES.search(table.page_head) and not _NOTES.search(exhibit.first.page_head):
        return False
    scopes = [scope_in(" ".join(each.titles)) for each in (exhibit.first, table)]
    repeated = {term_of(row) for row in table.rows} & {term_of(row) for row in exhibit.find(*_ONCE)}
    return scopes[1] in (None, scopes[0]) and not repeated


_ONCE = (Term.CASH, Term.TOTAL_ASSETS, Term.PROFIT_BEFORE_TAX)
