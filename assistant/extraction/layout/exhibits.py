"""A statement or a summary, however many tables it is printed as: its kind, and each row's unit and scope."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from enum import Enum
from functools import cached_property, lru_cache
from typing import NamedTuple

from assistant.documents.page import Word
from assistant.extraction.tables.footnotes import scope_noted
from assistant.extraction.tables.model import Column, Row, Table
from assistant.extraction.tables.rows import nest
from assistant.language.labels import Label, Term, read_label
from assistant.language.numbers import Printed, decimal_mark, parse_printed
from assistant.language.scopes import scope_heading, scope_in
from assistant.language.titles import CASH_FLOWS, KINDS, OF_LOANS, ONE_CONTRACT, RUNNING_HEAD
from assistant.language.units import multiplier_in
from assistant.language.vocabulary import entry_of
from rbbr_engine.statement import Scope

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


class _Setting(NamedTuple):
    """What surrounds a row."""

    table: Table
    unit: int | None
    decimal_mark: str | None
    section: Row | None
    """The last heading before it."""
    part: Row | None
    """The last heading that names a statement, in a summary of several."""


class Exhibit:
    """One table, or several that continue each other."""

    def __init__(self, table: Table, fallback_unit: int | None) -> None:
        self.first = table
        self.columns = table.columns
        self.rows: list[Row] = []
        self.last_page = table.page.number
        self.last_unit = fallback_unit
        self.tables: list[Table] = []
        self.unit_is_assumed = False
        self._settings: dict[Row, _Setting] = {}
        self._part: Row | None = None
        self.add(table)
        self.starts_without_unit = self.last_unit is None

    def add(self, table: Table) -> None:
        self.tables.append(table)
        self.last_page = table.page.number
        stated = table.unit if table.unit is not None else _unit_in((*table.notes_on(table.marks), *table.remarks))
        unit = self.last_unit = self.last_unit if stated is None else stated
        if unit is None and _is_written_in_rupiah(table):
            unit = self.last_unit = 1
        cells = (parse_printed(cell.text) for row in table.rows if term_of(row) for cell in row.cells.values())
        mark = decimal_mark(printed for printed in cells if printed)
        section, kept = None, []
        for row in table.rows:
            own = _unit_in((row.label if len(row.words) < 16 else "", *table.notes_on(row.marks)))
            if not row.printed and (row.parent is None or own is not None) and _opens_section(row):
                section, unit = row, self.last_unit if own is None else own
            if not row.printed and (KINDS.search(row.label) or CASH_FLOWS.search(row.label)):
                self._part = self._part if _is_within_ratios(row, self._part) else row
            self._settings[row] = _Setting(table, unit if own is None else own, mark, section, self._part)
            if not (self._part and CASH_FLOWS.search(self._part.label)) or not term_of(row):
                kept.append(row)
        self.rows += kept
        self.__dict__.pop("kind", None)
        if table is not self.first:
            nest(self.rows)

    def assume(self, unit: int | None) -> None:
        self.unit_is_assumed = True
        self._settings = {
            row: each._replace(unit=unit) if each.unit is None else each for row, each in self._settings.items()
        }

    @cached_property
    def titled_kind(self) -> ExhibitKind | None:
        return titled_kind(self.first)

    @cached_property
    def kind(self) -> ExhibitKind:
        terms = {term_of(row) for row in self.rows if row.printed}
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
        return OF_LOANS.search(" ".join((*self.first.titles, self.first.intro))) is not None

    @property
    def is_about_one_contract(self) -> bool:
        return self.kind == ExhibitKind.OTHER and any(ONE_CONTRACT.match(title) for title in self.first.titles)

    def section(self, row: Row) -> str:
        """The heading within the table under which the row stands."""
        section = self._settings[row].section
        return section.label if section else ""

    def unit(self, row: Row) -> int | None:
        return self._settings[row].unit or None

    def printed(self, row: Row, column: Column) -> Printed | None:
        cell = row.cells.get(column)
        return parse_printed(cell.text) if cell else None

    def amount(self, row: Row, column: Column) -> Decimal | None:
        """As printed, in the row's unit. A blank is nil, and ``None`` is a cell that is no amount."""
        cell = row.cells.get(column)
        if cell is None:
            return Decimal(0)
        return None if column.percent else _amount(cell.text, self.decimal_mark(row))

    def decimal_mark(self, row: Row) -> str | None:
        """1.234 can only have decimals where the unit is too large for whole numbers to do."""
        setting = self._settings[row]
        return setting.decimal_mark if (setting.unit or 0) >= _BILLION else None

    def quote(self, row: Row, cells: dict[Column, Word]) -> Row:
        """A row made of the amounts that another row's label quotes."""
        trimmed = {column: word._replace(text=word.text.strip(",;:().")) for column, word in cells.items()}
        quoted = Row(row.label, row.page, trimmed)
        self._settings[quoted] = self._settings[row]
        return quoted

    def find(self, *terms: Term) -> list[Row]:
        """The rows with figures that bear one of these labels, leaving out those listed under an allowance."""
        return [row for row in self.rows if row.cells and term_of(row) in terms and not is_under_allowance(row)]

    def stated_scope(self, row: Row, column: Column, regulatory: bool) -> Scope | None:
        """What the report says of a figure's scope. A ``regulatory`` figure does not take it from a running head."""
        table, setting = self.first, self._settings[row]
        for each in (row, *row.ancestors, setting.section, setting.part):
            notes = self._settings[each].table.notes_on(each.marks) if each in self._settings else []
            if each and (scope := scope_heading(each.label) or scope_in(each.label) or scope_noted(notes)):
                return column.scope or scope
        if scope := column.scope or self._noted_scope:
            return scope
        titles = [title for title in table.titles if not (regulatory and RUNNING_HEAD.search(title))]
        for text in (table.intro, *titles):
            if scope := scope_in(text):
                return scope
        scope = scope_in(table.page_head)
        return scope if scope == Scope.BANK or not regulatory else None

    @cached_property
    def _noted_scope(self) -> Scope | None:
        """A note on the title, or a remark under the table that is a scope and nothing else."""
        remarks = (scope_heading(remark) for table in self.tables for remark in table.remarks)
        return scope_noted(self.first.notes_on(self.first.marks)) or next(filter(None, remarks), None)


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


def _unit_in(texts: Iterable[str]) -> int | None:
    return next((unit for text in texts if (unit := multiplier_in(text)) is not None), None)


def _is_written_in_rupiah(table: Table) -> bool:
    """With no caption, and Rp before most of its amounts."""
    cells = [cell.text for row in table.rows for cell in row.printed.values()]
    return 2 * sum(text.lstrip("(-").startswith("Rp") for text in cells) > len(cells)


def _is_within_ratios(heading: Row, part: Row | None) -> bool:
    """A list of ratios has its own headings for capital and asset quality."""
    outer, inner = (KINDS.search(row.label) if row else None for row in (part, heading))
    if not outer or not inner:
        return False
    return entry_of(outer) == ExhibitKind.RATIOS.value and entry_of(inner) in ("capital", "asset_quality")


def _opens_section(row: Row) -> bool:
    return row.label[:1].isupper() and not row.numbered and term_of(row) in (None, Term.CAPITAL)


def titled_kind(table: Table) -> ExhibitKind | None:
    for text in (*table.titles, " ".join(reversed(table.titles)), table.intro):
        if found := KINDS.search(text):
            return ExhibitKind(entry_of(found))
    return None
