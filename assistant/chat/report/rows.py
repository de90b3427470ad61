"""Looks a figure up in a report's tables, by the row's label and the column's period and scope."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from assistant.chat.report.ranking import coverage_of
from assistant.chat.report.terms import Keyword, keywords_in, lexicon, terms_in
from assistant.extraction.printed_tables import PrintedCell, PrintedColumn, PrintedRow, PrintedTable
from rbbr_engine import Evidence, Scope

_COVERED, _PRECISE = 0.6, 0.5
_MAIN = 0.6
_ABOVE, _IN_TITLE = 0.9, 0.87
_ASIDE = re.compile(r"\([^)]*\)|-/-")
_KINDS_OF_ROW = frozenset(
    {"expense", "income", "placement", "loan", "deposit", "liability", "asset", "ratio", "collateral"}
)
_OF_ANOTHER = "sharia unit"
_MAIN_KINDS = ("balance_sheet", "income_statement", "ratios", "capital")


class Cell(NamedTuple):
    table: PrintedTable
    row: PrintedRow
    column: PrintedColumn
    cell: PrintedCell

    @property
    def evidence(self) -> Evidence:
        where = {"file": self.table.file, "page": self.table.page, "box": self.cell.box}
        return Evidence(printed=self.cell.printed, label=self.row.label, **where)  # type: ignore[arg-type]


class Match(NamedTuple):
    table: PrintedTable
    place: int
    above: tuple[str, ...]
    """The labels of the rows that it stands under, the nearest first."""
    merit: tuple[float, ...]

    @property
    def row(self) -> PrintedRow:
        return self.table.rows[self.place]

    @property
    def parts(self) -> list[PrintedRow]:
        """Itself; or of a row that only heads others, those."""
        if self.row.cells:
            return [self.row]
        later = self.table.rows[self.place + 1 :]
        end = next((at for at, row in enumerate(later) if row.depth <= self.row.depth), len(later))
        filled = [row for row in later[:end] if any(cell.number for cell in row.cells)]
        return [row for row in filled if row.depth == min(each.depth for each in filled)]

    def cells(self, row: PrintedRow, period_end: date | None = None) -> list[Cell]:
        found = (Cell(self.table, row, self.table.columns[cell.column], cell) for cell in row.cells)
        dated = (each for each in found if each.column.period_end and each.cell.number is not None)
        return [each for each in dated if period_end in (None, each.column.period_end)]

    @property
    def periods(self) -> set[date]:
        cells = (cell for row in self.parts for cell in self.cells(row))
        return {each.column.period_end for each in cells if each.column.period_end}


def matching_rows(
    tables: Sequence[PrintedTable], keywords: Sequence[Keyword], weights: Sequence[float], scope: Scope | None
) -> list[Match]:
    """Those that have the question's words, and few others. The best first."""
    found = (match for table in tables for match in _matches(table, keywords, weights, scope) if match.periods)
    return sorted(found, key=lambda match: match.merit, reverse=True)


def _has(keyword: Keyword, terms: set[str]) -> bool:
    return not terms.isdisjoint(keyword.terms) or (bool(keyword.parts) and all(terms & part for part in keyword.parts))


def _matches(
    table: PrintedTable, keywords: Sequence[Keyword], weights: Sequence[float], scope: Scope | None
) -> Iterator[Match]:
    titled = set(terms_in(" ".join((table.title, *(column.heading for column in table.columns)))))
    asked = {term for each in keywords for terms in (each.terms, *each.parts) for term in terms}
    dated = [column for column in table.columns if column.period_end]
    # One dated column among others is a table of parts, whose date happens to stand over one of them.
    if _OF_ANOTHER in titled - asked or (len(dated) == 1 < len(table.columns) and table.kind not in _MAIN_KINDS):
        return
    above: list[PrintedRow] = []
    for place, row in enumerate(table.rows):
        above = [each for each in above if each.depth < row.depth]
        own, labels = set(terms_in(row.label)), tuple(each.label for each in reversed(above))
        above.append(row)
        is_total = not keywords_in(row.label) and bool(re.match(r"(?i)total|jumlah", row.label))
        if not is_total and not any(_has(each, own) for each in keywords):
            continue
        over = set(terms_in(" ".join(labels)))
        shares = [
            1 if _has(each, own) else _ABOVE if _has(each, over) else _IN_TITLE * _has(each, titled)
            for each in keywords
        ]
        coverage = coverage_of(keywords, weights, shares)
        label = keywords_in(_ASIDE.sub(" ", row.label)) or keywords_in(row.label)
        extra = [each for each in label if not _has(each, asked)]
        precision = 1 - len(extra) / len(label) if label else _PRECISE
        # "Depreciation of fixed assets" is not fixed assets.
        heads_it = bool(label) and label[0] in extra and label[0].terms.isdisjoint(_KINDS_OF_ROW)
        is_another = heads_it or any(lexicon().topics & each.terms for each in extra)
        is_its_head = (
            table.kind in _MAIN_KINDS and bool(label) and (label[0] not in extra or precision > _PRECISE * 0.6)
        )
        # Under another row with figures, it is only a part of that one.
        is_part = any(
            each.cells and not any(_has(word, set(terms_in(each.label))) for word in keywords) for each in above[:-1]
        )
        if coverage >= _COVERED and not is_another and (precision >= _PRECISE or is_its_head):
            scopes = {column.scope for column in table.columns}
            standing = precision + _MAIN * (table.kind in _MAIN_KINDS) - is_part / 4 - (not row.cells) / 5
            yield Match(table, place, labels, (round(coverage, 1), round(standing, 2), scope in scopes))
