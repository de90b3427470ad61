"""Joins the tables that make one statement, and leaves out those that are not the bank's own totals."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, term_of, titled_kind
from assistant.extraction.layout.identity import Bank
from assistant.extraction.tables.model import Table
from assistant.language.labels import Term
from assistant.language.scopes import BANK_ONLY, CONSOLIDATED, scope_in, without_scope
from assistant.language.titles import KINDS, NOTES, OTHER_ENTITY, OTHER_FIGURES, RUNNING_HEAD

_GROUP_TAIL = re.compile(r"SUBSIDIAR(?:Y|IES)|^(?:ENTITAS ANAK|ANAK PERUSAHAAN)(?:NYA)?$")
_ASIDE = re.compile(r"\([^()]*\)")
_NOTE_HEADING = re.compile(r"\d{1,2}\. [A-Z]{4}[^a-z]*$")
_ONCE = (Term.CASH, Term.TOTAL_ASSETS, Term.PROFIT_BEFORE_TAX)


def join_tables(tables: Iterable[Table], bank: Bank) -> list[Exhibit]:
    """The bank's own statements and summaries, those whose columns are not understood among them."""
    kept: list[Exhibit] = []
    exhibit: Exhibit | None = None
    foreign = False
    for table in tables:
        if not table.meanings:
            if not table.head and not is_someone_elses(table, bank) and not _is_of_other_figures(table):
                kept.append(Exhibit(table, None))
            continue
        if exhibit and _continues(exhibit, table):
            exhibit.add(table)
            continue
        # An untitled table has the unit and the owner of the one before it.
        untitled = titled_kind(table) is None
        reach = 1 if untitled and (not table.page_head or any(column.grade for column in table.columns)) else 0
        follows = exhibit is not None and table.page.number - exhibit.last_page <= reach
        is_new_note = any(map(_NOTE_HEADING.match, table.titles))
        foreign = is_someone_elses(table, bank) or (follows and untitled and foreign and not is_new_note)
        exhibit = Exhibit(table, exhibit.last_unit if exhibit and follows else None)
        if not foreign and not _is_of_other_figures(table):
            kept.append(exhibit)
    _assume_units(kept)
    return kept


def _assume_units(exhibits: Sequence[Exhibit]) -> None:
    """A statement that states no unit is tried with that of the nearest one that does."""
    stated = [each for each in exhibits if each.last_unit]
    for exhibit in exhibits:
        if stated and exhibit.starts_without_unit and exhibit.kind != ExhibitKind.OTHER:
            distances = [abs(each.last_page + 0.5 - exhibit.first.page.number) for each in stated]
            exhibit.assume(stated[distances.index(min(distances))].last_unit)


def _is_of_other_figures(table: Table) -> bool:
    """By the nearest title that says what it is."""
    for text in (*table.titles, table.intro):
        if OTHER_FIGURES.search(_ASIDE.sub("", text)) and not KINDS.match(text):
            return True
        if KINDS.search(text):
            break
    return False


def is_someone_elses(table: Table, bank: Bank) -> bool:
    around = " ".join((*table.titles, table.page_head))
    # "And its subsidiaries" in a group's running head may wrap anywhere.
    of_a_group = RUNNING_HEAD.search(around) and CONSOLIDATED.search(around)
    # The bank's own section may begin further down a page that opened with the industry's.
    says_own = BANK_ONLY.search(" ".join((*table.titles, table.intro)))
    for text in (*table.titles, _ASIDE.sub("", table.intro), "" if says_own else table.page_head):
        rest = without_scope(text)
        if OTHER_ENTITY.search(_GROUP_TAIL.sub(" ", rest) if of_a_group and text.isupper() else rest):
            return True
    return bank.is_not_named_in((*table.titles, table.intro))


def _continues(exhibit: Exhibit, table: Table) -> bool:
    if table.page.number - exhibit.last_page not in (0, 1):
        return False
    if table.head:
        return True
    if {(c.period_end, c.grade) for c in table.columns} != {(c.period_end, c.grade) for c in exhibit.columns}:
        return False
    if table.columns != exhibit.columns or exhibit.find(Term.TOTAL_LIABILITIES_AND_EQUITY):
        return False
    kind, titled = exhibit.kind, titled_kind(table)
    if titled == ExhibitKind.ASSET_QUALITY and any(column.grade for column in table.columns):
        return True
    if kind == ExhibitKind.CAPITAL and titled in (None, kind) and table.page.number > exhibit.last_page:
        return not exhibit.find(Term.TOTAL_CAPITAL, Term.RISK_WEIGHTED_ASSETS)
    if kind not in (
        ExhibitKind.BALANCE_SHEET,
        ExhibitKind.INCOME_STATEMENT,
        ExhibitKind.ASSET_QUALITY,
    ) or titled not in (None, kind):
        return False
    if titled is None and (table.intro or any(OTHER_FIGURES.search(title) for title in table.titles)):
        return False
    if NOTES.search(table.page_head) and not NOTES.search(exhibit.first.page_head):
        return False
    scopes = [scope_in(" ".join(each.titles)) for each in (exhibit.first, table)]
    repeated = {term_of(row) for row in table.rows} & {term_of(row) for row in exhibit.find(*_ONCE)}
    return scopes[1] in (None, scopes[0]) and not repeated
