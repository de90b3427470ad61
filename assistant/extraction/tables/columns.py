"""Settles, from the rest of the document, the columns that a table's own heading leaves open."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

from assistant.extraction.tables.headings import grades_of
from assistant.extraction.tables.model import Column, Table
from assistant.language.dates import find_mentions, month_end, without_dates
from assistant.language.grades import Grade, grade_in
from assistant.language.headings import AMOUNT_HEADING, CURRENT_PERIOD, OTHER_HEADING, PREVIOUS_PERIOD, is_plain
from assistant.language.numbers import parse_printed
from assistant.language.scopes import scope_heading
from assistant.language.titles import KINDS
from assistant.language.vocabulary import entry_of
from rbbr_engine.statement import Scope

_DISTINCTIVE_DIGITS = 5
_FEWEST_MATCHES = 2
_LONGEST_DATE = 40
_FEWEST_ROWS_TO_GUESS = 5
_LAST_GRADES = (Grade.SUBSTANDARD, Grade.DOUBTFUL, Grade.LOSS, Grade.TOTAL)
_FIRST_GRADES = {1: (Grade.CURRENT,), 2: (Grade.CURRENT, Grade.SPECIAL_MENTION)}

Meanings = dict[int, Column]


def settle_columns(tables: Sequence[Table]) -> None:
    """``tables`` are in the document's order."""
    heads = [table for table in tables if table.head is None]
    for table in heads:
        if _is_misread(table):
            table.understand({})
    for at, table in enumerate(heads):
        if not table.meanings:
            table.understand(_by_words(table, _dated_before(heads, at)))
    elsewhere = _distinctive_figures(heads)
    for table in heads:
        if not table.meanings:
            table.understand(_by_figures(table, elsewhere))
        if not table.meanings and (guess := _by_order(table, heads)):
            table.understand(guess)
            table.dated_by_guess = True
    for table in tables:
        if table.head and table.meanings != table.head.meanings:
            table.understand(table.head.meanings)
            table.dated_by_guess = table.head.dated_by_guess


def _is_misread(table: Table) -> bool:
    """Character recognition can turn one year into another, so a scan's columns have to fit its title."""
    ends = {column.period_end for column in table.columns}
    if not table.page.recognised or not table.dates or not ends:
        return False
    years = sorted({end.year for end in ends})
    return max(ends) not in table.dates or years != list(range(years[0], years[-1] + 1))


def _dated_before(heads: Sequence[Table], at: int) -> Table | None:
    """The nearest table with dates, on the same page or the one before."""
    near = (other for other in reversed(heads[:at]) if other.page.number >= heads[at].page.number - 1)
    return next((other for other in near if other.meanings), None)


def _figure_columns(table: Table) -> list[int]:
    """Without those of note numbers, or of a few stray digits."""
    filled = Counter(
        at for row in table.rows for at, cell in row.printed.items() if not re.fullmatch(r"[1-9]\d?", cell.text)
    )
    return sorted(at for at, count in filled.items() if 4 * count > max(filled.values()))


def _by_words(table: Table, before: Table | None) -> Meanings:
    """A form may date only its title, and head its columns "Nominal", "previous year", or by grade or scope."""
    texts = dict(enumerate(table.headings))
    is_relative = any(CURRENT_PERIOD.search(text) or PREVIOUS_PERIOD.search(text) for text in table.headings)
    beside = before if before and before.page is table.page else None
    borrowed = before if is_relative else None
    own = table.dates[0] if table.dates else None
    # Under another table on its page, the nearest date is one of that table's columns, and not a title's.
    dated = beside if beside and own in {column.period_end for column in beside.columns} else None if own else borrowed
    current = max(column.period_end for column in dated.columns) if dated else own
    if current is None:
        return {}
    grades = grades_of(texts) or _grades_by_sum(table)
    meanings = {}
    for at, text in texts.items():
        scope = scope_heading(text)
        if OTHER_HEADING.search(text) and len(texts) > 1 and at not in grades:
            continue
        if PREVIOUS_PERIOD.search(text):
            month = next((mention.month for mention in find_mentions(text) if mention.month), current.month)
            meanings[at] = Column(month_end(current.year - 1, month), scope or _only_scope(dated))
        elif len(texts) == 1 or scope or at in grades or CURRENT_PERIOD.search(text):
            meanings[at] = Column(current, scope or (_only_scope(dated) if is_relative else None), grades.get(at))
    return _with_the_other_period(table, _unrepeated(meanings), current) if is_relative else _unrepeated(meanings)


def _only_scope(table: Table | None) -> Scope | None:
    scopes = {column.scope for column in table.columns} if table else set()
    return scopes.pop() if len(scopes) == 1 else None


def _with_the_other_period(table: Table, meanings: Meanings, current: date) -> Meanings:
    """Of two columns, one headed "this period" or "last year" leaves little for the other to be."""
    rest = [at for at in _figure_columns(table) if at not in meanings]
    if len(meanings) != 1 or len(rest) != 1 or OTHER_HEADING.search(text := table.headings[rest[0]]):
        return meanings
    (known,) = meanings.values()
    if "%" in text or (known.period_end == current and not re.search(r"(?i)tahun|year", text)):
        return meanings
    other = month_end(current.year - 1, current.month) if known.period_end == current else current
    return {**meanings, rest[0]: known._replace(period_end=other)}


def _unrepeated(meanings: Mapping[int, Column]) -> Meanings:
    counts = Counter(meanings.values())
    return {at: column for at, column in meanings.items() if counts[column] == 1}


def _grades_by_sum(table: Table) -> dict[int, Grade]:
    """Grades stand in one order. Where a heading or two can be read, a row that adds up to its end tells the rest."""
    for row in table.rows:
        values = [printed.as_amount() for cell in row.printed.values() if (printed := parse_printed(cell.text))]
        first = _FIRST_GRADES.get(len(row.printed) - len(_LAST_GRADES))
        if first and len(values) == len(row.printed) and all(values) and sum(values[:-1], Decimal(0)) == values[-1]:
            grades = dict(zip(sorted(row.printed), (*first, *_LAST_GRADES), strict=True))
            read = {at: grade_in(table.headings[at]) for at in grades}
            agreeing = [at for at in grades if read[at] == grades[at] != Grade.TOTAL]
            return grades if agreeing and all(read[at] in (None, grades[at]) for at in grades) else {}
    return {}


def _distinctive_figures(heads: Sequence[Table]) -> dict[str, set[Column]]:
    found: dict[str, set[Column]] = defaultdict(set)
    for row in (row for table in heads for row in table.rows):
        for column, cell in row.cells.items():
            if not column.grade and len(digits := re.sub(r"\D", "", cell.text).strip("0")) >= _DISTINCTIVE_DIGITS:
                found[digits].add(column)
    return found


def _by_figures(table: Table, elsewhere: Mapping[str, set[Column]]) -> Meanings:
    """A column has the date under which other tables print its figures. Only its date: its scope is weighed later."""
    if not _could_be_periods(table):
        return {}
    meanings = {}
    for at in _figure_columns(table):
        printed = {re.sub(r"\D", "", row.printed[at].text).strip("0") for row in table.rows if at in row.printed}
        found = [{column.period_end for column in elsewhere[digits]} for digits in printed if digits in elsewhere]
        ends = Counter(end for each in found if len(each) == 1 for end in each)
        if len(ends) == 1 and ends.total() >= _FEWEST_MATCHES:
            meanings[at] = Column(next(iter(ends)), scope_heading(table.headings[at]))
    return meanings if _unrepeated(meanings) == meanings and len(meanings) == len(_figure_columns(table)) else {}


def _could_be_periods(table: Table) -> bool:
    """No heading says that its column is something else. A scan's heading may be a date that came out garbled."""
    texts = [table.headings[at] for at in _figure_columns(table)]
    if table.page.recognised:
        return not any(OTHER_HEADING.search(text) or len(text) > _LONGEST_DATE for text in texts)
    rest = (AMOUNT_HEADING.sub("", PREVIOUS_PERIOD.sub("", CURRENT_PERIOD.sub("", text))) for text in texts)
    has_years = any(mention.year for text in texts for mention in find_mentions(text))
    return not has_years and all(is_plain(text) or scope_heading(text) for text in map(without_dates, rest))


def _goes_on_from(before: Table, table: Table) -> bool:
    """The two bear the title of the same statement, on one page and the next."""
    if before.page.number != table.page.number - 1:
        return False
    first, second = (KINDS.search(" ".join(each.titles)) for each in (before, table))
    return bool(first and second and entry_of(first) == entry_of(second))


def _by_order(table: Table, heads: Sequence[Table]) -> Meanings:
    """The columns of the nearest table that has as many, under the same title date, if the report never varies them."""
    places = _figure_columns(table)
    if not table.dates or len(table.rows) < _FEWEST_ROWS_TO_GUESS or not _could_be_periods(table):
        return {}
    alike = [
        other.columns
        for other in sorted(heads, key=lambda other: abs(other.page.number - table.page.number))
        if other.dates[:1] == table.dates[:1] and len(other.meanings) == len(places) and not other.dated_by_guess
        if not any(column.grade or column.percent for column in other.columns)
    ]
    if not alike:
        return {}
    begun = [other.columns for other in heads if other.columns in alike and _goes_on_from(other, table)]
    alike = begun[-1:] or alike
    # An interim report compares its balances with December and its income with last year, so those stay open.
    steady = [column if all(each[nth] == column for each in alike) else None for nth, column in enumerate(alike[0])]
    return {
        place: column
        for place, column in zip(places, steady, strict=True)
        if column and (column.period_end.month == table.dates[0].month) and column.period_end <= table.dates[0]
    }
