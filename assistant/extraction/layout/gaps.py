"""Names each statement that the report seems to have and that gave no figures, with its page and the cause."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from assistant.extraction.layout.accepted import Obstacle, Trusted
from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, term_of
from assistant.extraction.layout.survey import Survey
from assistant.extraction.reading import say
from assistant.extraction.tables.model import Row, Table
from assistant.language.dates import find_mentions
from assistant.language.figures import read_ratio
from assistant.language.labels import Term
from assistant.language.titles import KINDS
from assistant.language.vocabulary import entry_of
from rbbr_engine.statement import Item, Name, Ratio
from rbbr_engine.text import Text

_MOST_NOTICES = 5
_ROWS_OF_A_STATEMENT, _FIGURES_OF_A_STATEMENT = 8, 16
_FIGURE = re.compile(r"\d[.,]\d{2,3}(?![.,]?\d)")
# What each kind of table is read for: the rows that show it, and the figures that it should give.
_PURPOSES: dict[ExhibitKind, tuple[set[Term], set[Name]]] = {
    ExhibitKind.BALANCE_SHEET: ({Term.TOTAL_ASSETS, Term.TOTAL_LIABILITIES}, {Item.TOTAL_ASSETS}),
    ExhibitKind.INCOME_STATEMENT: (
        {Term.PROFIT_BEFORE_TAX, Term.NET_INTEREST_INCOME},
        {Item.NET_PROFIT, Item.PROFIT_BEFORE_TAX},
    ),
    ExhibitKind.CAPITAL: ({Term.RISK_WEIGHTED_ASSETS}, {Item.TOTAL_CAPITAL, Item.RISK_WEIGHTED_ASSETS, Ratio.CAR}),
    ExhibitKind.ASSET_QUALITY: (set(), {Item.NON_PERFORMING_LOANS}),
    ExhibitKind.RATIOS: (set(), {Ratio.ROA, Ratio.LDR, Ratio.NIM, Ratio.BOPO}),
    ExhibitKind.HIGHLIGHTS: ({Term.TOTAL_ASSETS}, {Item.TOTAL_ASSETS, Item.NET_PROFIT, Ratio.ROA}),
}


def gaps(survey: Survey, tables: Sequence[Table], exhibits: Sequence[Exhibit], trusted: Trusted) -> list[Text]:
    """A long report repeats its statements in part many times, so only a table that would add something is named."""
    accepted = [each for found in trusted.by_scope.values() for rivals in found.values() for each in rivals]
    names = {candidate.name for _, candidate in accepted}
    numbers = {_digits(piece.printed) for _, candidate in accepted for piece in candidate.figure.evidence}
    used = {witness.exhibit for witness, _ in accepted}
    found: dict[tuple[int, ExhibitKind], Obstacle] = {}
    for exhibit in exhibits:
        obstacle = trusted.set_aside.get(exhibit)
        if exhibit.kind in _PURPOSES and (exhibit not in used or obstacle) and _is_missed(exhibit, names, numbers):
            found.setdefault((exhibit.first.page.number, exhibit.kind), obstacle or _obstacle(exhibit))
    own = {table for exhibit in exhibits for table in exhibit.tables}
    for other in (Exhibit(table, None) for table in tables if table not in own and table.meanings and not names):
        if other.kind in _PURPOSES and _is_missed(other, names, numbers):
            found.setdefault((other.first.page.number, other.kind), Obstacle.OWNER)
    for page, kind in _titles_without_tables(survey, {table.page.number for table in tables}):
        if names.isdisjoint(_PURPOSES[kind][1]):
            found.setdefault((page, kind), Obstacle.LAYOUT)
    return [
        say("gap", file=survey.pdf.name, page=page, kind=say(f"kind.{kind.value}"), cause=say(f"gap.{obstacle}"))
        for (page, kind), obstacle in sorted(found.items(), key=lambda entry: entry[0][0])[:_MOST_NOTICES]
    ]


def _is_missed(exhibit: Exhibit, names: set[Name], numbers: set[str]) -> bool:
    """No table gave the figures that it is for, or its own key rows hold numbers that none gave."""
    terms, figures = _PURPOSES[exhibit.kind]
    rows = [row for row in exhibit.rows if row.printed]
    key_rows = [
        row for row in rows if term_of(row) in terms or (exhibit.kind == ExhibitKind.RATIOS and read_ratio(row.label))
    ]
    if names.isdisjoint(figures):
        return len(rows) >= _ROWS_OF_A_STATEMENT or len(key_rows) > 1 or any(each.grade for each in exhibit.columns)
    # A note may list the balance sheet's rows by maturity or by currency.
    is_statement = bool(exhibit.columns) or exhibit.titled_kind == exhibit.kind or _has_years(exhibit.first)
    return (
        is_statement
        and len(rows) >= _ROWS_OF_A_STATEMENT
        and bool(key_rows)
        and numbers.isdisjoint(_numbers_of(key_rows))
    )


def _has_years(table: Table) -> bool:
    return sum(any(mention.year for mention in find_mentions(heading)) for heading in table.headings) > 1


def _numbers_of(rows: Sequence[Row]) -> set[str]:
    return {_digits(cell.text) for row in rows for cell in row.printed.values()} - {"", "0"}


def _digits(text: str) -> str:
    return re.sub(r"\D", "", text)


def _obstacle(exhibit: Exhibit) -> Obstacle:
    if not exhibit.columns:
        return Obstacle.DATE
    has_no_unit = exhibit.kind != ExhibitKind.RATIOS and not any(map(exhibit.unit, exhibit.rows))
    return Obstacle.UNIT if has_no_unit else Obstacle.LABELS


def _titles_without_tables(survey: Survey, with_tables: set[int]) -> Iterator[tuple[int, ExhibitKind]]:
    for number in survey.table_pages():
        text = survey.texts[number - 1]
        if number not in with_tables and len(_FIGURE.findall(text)) >= _FIGURES_OF_A_STATEMENT:
            titles = (line for line in text.splitlines() if len(line) < 80 and (line.isupper() or line.istitle()))
            if found := next(filter(None, map(KINDS.search, titles)), None):
                yield number, ExhibitKind(entry_of(found))
