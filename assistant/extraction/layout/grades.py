"""Reads non-performing loans from loans by grade, whether the grades head rows or columns."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from assistant.extraction.layout.labels import LENDING, SUBSETS, Term
from assistant.extraction.layout.printed_ratios import prints_ratio
from assistant.extraction.layout.sheets import Kind, Sheet, label_of, term_of
from assistant.extraction.layout.sums import Sign, Sum, gross_amount, members, sum_of
from assistant.extraction.tables import words
from assistant.extraction.tables.model import Column, Row
from assistant.extraction.tables.words import Grade
from rbbr_engine.statement import Item

_BAD = (Grade.SUBSTANDARD, Grade.DOUBTFUL, Grade.LOSS)
_GOOD = (Grade.CURRENT, Grade.SPECIAL_MENTION)

Cells = list[tuple[Row, Column]]


@dataclass(frozen=True)
class Graded:
    """One reading of one period's loans. Only a tie to total loans tells whether it is the right one."""

    bad: Cells
    whole: Cells
    """All grades together. Empty where the table shows only the bad ones."""


def read_grades(sheet: Sheet) -> Iterator[Graded]:
    if any(column.grade for column in sheet.columns):
        for rows in _loan_rows(sheet):
            yield from graded_across(sheet, rows)
        return
    named = [row for row in sheet.find(Term.NON_PERFORMING) if not prints_ratio(sheet, row)]
    graded = [(row, _grade(row)) for row in sheet.rows if row.cells]
    bad = [row for row, grade in graded if grade in _BAD]
    good = [row for row, grade in graded if grade in _GOOD]
    for column in sheet.columns:
        if named or ((sheet.is_about_loans or good) and {grade for _, grade in graded} >= set(_BAD)):
            counted = named[:1] or bad
            yield Graded([(row, column) for row in counted], [(row, column) for row in good and good + counted])


def read_allowance(sheet: Sheet) -> list[Sum]:
    """The allowance on bad loans, where it is printed beside their amount."""
    beside = any(not prints_ratio(sheet, row) for row in sheet.find(Term.NON_PERFORMING))
    rows = [row for row in sheet.find(Term.NPL_ALLOWANCE) if beside and not prints_ratio(sheet, row)]
    return sum_of(Item.NPL_ALLOWANCE, rows[:1], Sign.PLUS)


def _grade(row: Row) -> Grade | None:
    text = label_of(row).text
    return words.grade_in(text) if words.only_grades(text) and len(text) > 2 else None


def graded_across(sheet: Sheet, rows: list[Row]) -> Iterator[Graded]:
    for period, scope in dict.fromkeys((column.period_end, column.scope) for column in sheet.columns):
        columns = [column for column in sheet.columns if (column.period_end, column.scope) == (period, scope)]
        whole = [column for column in columns if column.grade == Grade.TOTAL] or columns
        if rows and {column.grade for column in columns} >= set(_BAD):
            yield Graded(
                [(row, column) for row in rows for column in columns if column.grade in _BAD],
                [(row, column) for row in rows for column in whole],
            )


def _loan_rows(sheet: Sheet) -> Iterator[list[Row]]:
    """Restructured and property loans usually repeat the rows above them, but some reports add them on."""
    rows = sheet.rows
    if sheet.kind != Kind.ASSET_QUALITY:
        ends = [at for at, row in enumerate(rows) if term_of(row) == Term.ALLOWANCE] or [len(rows)]
        yield [row for row in rows[: ends[-1]] if row.cells and (not row.label or label_of(row).is_total)][-1:]
    plain: list[Row] = []
    subsets: list[Row] = []
    taken: set[Row] = set()
    for at, row in enumerate(rows):
        lends = LENDING.match(label_of(row).text) or term_of(row) == Term.CONTRACT
        if row in taken or not lends or SUBSETS.search(row.label):
            continue
        taken.update(members(rows, at))
        for addend in gross_amount(sheet, rows, at):
            repeated = any(SUBSETS.search(each.label) for each in (addend.row, *addend.row.ancestors))
            (subsets if repeated else plain).append(addend.row)
    yield plain
    if subsets:
        yield plain + subsets
