"""Reads non-performing loans from loans by grade, whether the grades head rows or columns."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, label_of, term_of
from assistant.extraction.layout.printed_ratios import prints_ratio
from assistant.extraction.layout.sums import Sign, Sum, gross_amount, members, sum_of
from assistant.extraction.tables.model import Column, Row
from assistant.language.figures import read_ratio
from assistant.language.grades import Grade, grade_in, only_grades
from assistant.language.labels import LENDING, SUBSETS, Term
from assistant.language.numbers import last_digit
from rbbr_engine.statement import Item

_BAD = (Grade.SUBSTANDARD, Grade.DOUBTFUL, Grade.LOSS)
_GOOD = (Grade.CURRENT, Grade.SPECIAL_MENTION)

_GRADE_NUMBER = re.compile(r"^(?:kol|kolektibilitas|golongan|gol|collectibility) [1-5] ")

Cells = list[tuple[Row, Column]]


@dataclass(frozen=True)
class Graded:
    """One reading of one period's loans. Only a tie to total loans tells whether it is the right one."""

    bad: Cells
    whole: Cells
    """All grades together. Empty where the table shows only the bad ones."""


def read_grades(exhibit: Exhibit) -> Iterator[Graded]:
    if any(column.grade for column in exhibit.columns):
        for rows in _loan_rows(exhibit):
            yield from graded_across(exhibit, rows)
        return
    named = [row for row in exhibit.find(Term.NON_PERFORMING) if not prints_ratio(exhibit, row)]
    graded = [(row, grade_of(row)) for row in exhibit.rows if row.cells]
    bad = [row for row, grade in graded if grade in _BAD]
    good = [row for row, grade in graded if grade in _GOOD]
    for column in exhibit.columns:
        if named or ((exhibit.is_about_loans or good) and {grade for _, grade in graded} >= set(_BAD)):
            counted = named[:1] or bad
            yield Graded([(row, column) for row in counted], [(row, column) for row in good and good + counted])


def has_lost_a_cell(exhibit: Exhibit, graded: Graded) -> bool:
    """A bad grade is blank in a row whose grades fall short of its total, so the blank is no nil."""
    for row, blank in ((row, column) for row, column in graded.bad if column.grade and column not in row.cells):
        same = [each for each in exhibit.columns if (each.period_end, each.scope) == (blank.period_end, blank.scope)]
        amounts = {column.grade: exhibit.amount(row, column) or Decimal(0) for column in same}
        whole = amounts.pop(Grade.TOTAL, None)
        if whole and abs(whole - sum(amounts.values())) > 2 * last_digit(whole):
            return True
    return False


def read_allowance(exhibit: Exhibit) -> list[Sum]:
    """The allowance on bad loans, where it is printed beside their amount."""
    beside = any(not prints_ratio(exhibit, row) for row in exhibit.find(Term.NON_PERFORMING))
    rows = [row for row in exhibit.find(Term.NPL_ALLOWANCE) if beside and not prints_ratio(exhibit, row)]
    return sum_of(Item.NPL_ALLOWANCE, rows[:1], Sign.PLUS)


def grade_of(row: Row) -> Grade | None:
    text = _GRADE_NUMBER.sub("", label_of(row).text)
    return grade_in(text) if only_grades(text) and len(text) > 2 else None


def graded_across(exhibit: Exhibit, rows: list[Row]) -> Iterator[Graded]:
    for period, scope in dict.fromkeys((column.period_end, column.scope) for column in exhibit.columns):
        columns = [column for column in exhibit.columns if (column.period_end, column.scope) == (period, scope)]
        whole = [column for column in columns if column.grade == Grade.TOTAL] or columns
        if rows and {column.grade for column in columns} >= set(_BAD):
            yield Graded(
                [(row, column) for row in rows for column in columns if column.grade in _BAD],
                [(row, column) for row in rows for column in whole],
            )


def _loan_rows(exhibit: Exhibit) -> Iterator[list[Row]]:
    """Restructured and property loans usually repeat the rows above them, but some reports add them on."""
    rows = exhibit.rows
    if exhibit.kind != ExhibitKind.ASSET_QUALITY:
        ends = [at for at, row in enumerate(rows) if term_of(row) == Term.ALLOWANCE] or [len(rows)]
        yield [row for row in rows[: ends[-1]] if row.cells and (not row.label or label_of(row).is_total)][-1:]
        if len(ends) > 1:
            # Each currency has a total and an allowance of its own, and the last total is net.
            yield [rows[at - 1] for at in ends if at and rows[at - 1].cells]
    plain: list[Row] = []
    subsets: list[Row] = []
    taken: set[Row] = set()
    for at, row in enumerate(rows):
        lends = LENDING.match(label_of(row).text) or term_of(row) == Term.CONTRACT
        if row in taken or not lends or SUBSETS.search(row.label) or read_ratio(row.label):
            continue
        taken.update(members(rows, at))
        for addend in gross_amount(exhibit, rows, at):
            repeated = any(SUBSETS.search(each.label) for each in (addend.row, *addend.row.ancestors))
            (subsets if repeated else plain).append(addend.row)
    yield plain
    if subsets:
        yield plain + subsets
