"""Reads the supervisory indicators, once a report's own tables have been told from the others."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import takewhile

from assistant.extraction.layout.accepted import Trusted
from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, label_of, term_of
from assistant.extraction.layout.identity import companies_in
from assistant.extraction.layout.printed_ratios import ratio_columns
from assistant.extraction.layout.prose import quoted
from assistant.extraction.layout.witnesses import Authority, Candidate, Witness, authority_of, evidence_of
from assistant.extraction.tables.model import Column, Row, Table
from assistant.language.definitions import DEFINITIONS
from assistant.language.figures import read_indicator
from assistant.language.labels import A_BUFFER, Term
from assistant.language.numbers import RANGE, is_nil, parse_printed
from assistant.language.scopes import scope_heading, scope_in
from assistant.language.titles import RUNNING_HEAD
from rbbr_engine.figure import Figure, Origin
from rbbr_engine.statement import AMOUNTS, Indicator, Item, Name, Ratio, Scope

LENDING_LIMITS = (Indicator.LENDING_LIMIT_BREACH, Indicator.LENDING_LIMIT_EXCESS)
_WORKED_OUT = (Indicator.NET_OPEN_POSITION, Indicator.LCR, Indicator.NSFR, Indicator.LEVERAGE_RATIO)
_OF_CAPITAL = (Indicator.TIER1_RATIO, Indicator.CET1_RATIO, Indicator.CET1_FOR_BUFFER)
# Each is at most its whole, but for the deductions that older rules made from capital after adding its tiers.
_PART_OF: dict[Name, tuple[Name, Decimal]] = {
    Indicator.TIER1_CAPITAL: (Item.TOTAL_CAPITAL, Decimal("1.25")),
    **dict.fromkeys(_OF_CAPITAL, (Ratio.CAR, Decimal("1.05"))),
    Indicator.LOAN_ALLOWANCE: (Item.TOTAL_LOANS, Decimal(1)),
    Indicator.SPECIAL_MENTION_LOANS: (Item.TOTAL_LOANS, Decimal(1)),
    Indicator.RESTRUCTURED_LOANS: (Item.TOTAL_LOANS, Decimal(1)),
    Indicator.LOW_COST_DEPOSITS: (Item.THIRD_PARTY_FUNDS, Decimal(1)),
}
# Tier 2 capital may be no more than Tier 1, so a smaller row is a part of it, or a minimum.
_LEAST_OF_CAPITAL = Decimal("0.45")


def add_indicators(trusted: Trusted, exhibits: Sequence[Exhibit], elsewhere: Iterable[Witness], file: str) -> None:
    accepted = [
        (scope, *each) for scope, found in trusted.by_scope.items() for rivals in found.values() for each in rivals
    ]
    for scope, witness, candidate in accepted:
        leader = trusted.rivals(scope, candidate.name, candidate.period_end)[0][1]
        if candidate.value == leader.value:
            beside = (Candidate(name, candidate.period_end, figure) for name, figure in candidate.companions.items())
            _add(trusted, scope, witness, beside)
    scopes = {
        witness.exhibit: scope for scope, witness, each in accepted if each.name == Ratio.CAR and not witness.scope
    }
    for exhibit in exhibits:
        if exhibit not in trusted.set_aside:
            for witness in _in_table(exhibit, file):
                _add(trusted, witness.scope or scopes.get(exhibit, Scope.BANK), witness, witness.candidates)
    for witness in elsewhere:
        _add(trusted, witness.scope or Scope.BANK, witness, witness.candidates)


def _add(trusted: Trusted, scope: Scope, witness: Witness, candidates: Iterable[Candidate]) -> None:
    """An indicator alone makes no period, since it is as likely a plan's or a rule's date."""
    periods = {period_end for found in trusted.by_scope.values() for (_, period_end), rivals in found.items() if rivals}
    for candidate in candidates:
        rivals = trusted.rivals(scope, candidate.name, candidate.period_end)
        is_new = all(other.figure.evidence != candidate.figure.evidence for _, other in rivals)
        if is_new and candidate.period_end in periods and _fits(trusted, scope, candidate):
            trusted.add(scope, witness, [candidate])


def _fits(trusted: Trusted, scope: Scope, candidate: Candidate) -> bool:
    whole, most = _PART_OF.get(candidate.name, (candidate.name, None))
    known = [rival.value for _, rival in trusted.rivals(scope, whole, candidate.period_end)[:1] if rival.value > 0]
    if most is None or not known:
        return True
    is_tier = candidate.name in (Indicator.TIER1_CAPITAL, Indicator.TIER1_RATIO, Indicator.CET1_RATIO)
    return (
        (_LEAST_OF_CAPITAL * known[0] if is_tier else min(Decimal(0), candidate.value))
        <= candidate.value
        <= most * known[0]
    )


def _in_table(exhibit: Exhibit, file: str) -> Iterator[Witness]:
    authority = Authority.STATEMENT if exhibit.kind == ExhibitKind.RATIOS else authority_of(exhibit)
    for at, row in enumerate(exhibit.rows if exhibit.columns else ()):
        name = read_indicator(row.label) if row.label else None
        if name is None or name in AMOUNTS or (name in _OF_CAPITAL and _is_under_a_requirement(row)):
            continue
        for rows in _groups(exhibit.rows, at, name):
            for column in dict.fromkeys(column for each in rows for column in _columns(exhibit, each, name)):
                if figure := _figure(exhibit, name, rows, column, file):
                    scope, candidate = (
                        exhibit.stated_scope(rows[0], column, True),
                        Candidate(name, column.period_end, figure),
                    )
                    yield Witness(row.page.number, authority, scope, True, [candidate], exhibit)


def in_undated_columns(table: Table, file: str) -> Iterator[Witness]:
    """A note works a ratio out for one date, under columns that are no periods, and ends in it."""
    for row in table.rows if table.dates and not table.meanings else ():
        name, cells = read_indicator(row.label), list(row.printed.values())
        printed = parse_printed(cells[0].text) if name in _WORKED_OUT and len(cells) == 1 else None
        if name and printed and printed.percent and is_in_range(name, printed.as_ratio()):
            figure = Figure(
                value=printed.as_ratio(),
                origin=Origin.LAYOUT,
                evidence=quoted(row.page, file, cells[0], cells[0].text, row.label),
            )
            own = (title for title in table.titles if not RUNNING_HEAD.search(title) and not companies_in(title))
            scope = scope_in(" ".join(own))
            yield Witness(row.page.number, Authority.NOTE, scope, True, [Candidate(name, table.dates[0], figure)])


def is_in_range(name: Indicator, value: Decimal) -> bool:
    """Forms print a zero where they have no figure, and only some figures can truly be nil."""
    lowest, highest = DEFINITIONS[name].range
    return lowest <= value <= highest and (bool(value) or DEFINITIONS[name].may_be_nil)


def _is_under_a_requirement(row: Row) -> bool:
    """The tiers are listed again as the shares in which the minimum is met."""
    return any(
        word in above.label.lower()
        for above in row.ancestors
        for word in ("alokasi", "allocation", "diwajibkan", "required")
    )


def _groups(rows: Sequence[Row], at: int, name: Indicator) -> list[list[Row]]:
    """The rows that make up each reading: the row itself, its parts together, or one row for each scope under it."""
    own, later = [rows[at]] * bool(rows[at].cells), rows[at + 1 :]
    if name in LENDING_LIMITS:
        return [own + list(takewhile(lambda row: term_of(row) == Term.PART, later))]
    if name == Indicator.REQUIRED_BUFFER:
        parts = takewhile(lambda row: A_BUFFER.search(label_of(row).text) and not read_indicator(row.label), later)
        return [list(parts) or own]
    return [own] if own else [[row] for row in takewhile(lambda row: scope_heading(row.label), later)]


def _columns(exhibit: Exhibit, row: Row, name: Indicator) -> list[Column]:
    """A dash says that no limit was passed. Elsewhere it says only that there is no figure."""
    may_be_nil = name in (*LENDING_LIMITS, Indicator.REQUIRED_BUFFER)
    return [column for column in row.cells if not column.grade] if may_be_nil else ratio_columns(exhibit, row)


def _figure(exhibit: Exhibit, name: Indicator, rows: Sequence[Row], column: Column, file: str) -> Figure | None:
    filled = [row for row in rows if column in row.cells]
    values = {row: value for row in filled if (value := _percent(exhibit, name, row, column)) is not None}
    if not values or len(values) < len(filled):
        return None
    counted = [row for row in filled if values[row]] or filled[:1]
    if name in LENDING_LIMITS:
        counted = [max(counted, key=values.__getitem__)]
    value = sum((values[row] for row in counted), Decimal(0))
    if not is_in_range(name, value) or (column.lone_span and name == Indicator.COST_TO_INCOME):
        return None
    return Figure(value=value, origin=Origin.LAYOUT, evidence=tuple(evidence_of(row, column, file) for row in counted))


def _percent(exhibit: Exhibit, name: Indicator, row: Row, column: Column) -> Decimal | None:
    """ "Tier 1" can head a percentage or an amount, and only the way it is printed tells which."""
    text = row.cells[column].text
    if name == Indicator.MINIMUM_CAR and (span := RANGE.fullmatch(text)):
        text = f"{span['lowest']}%"
    printed = parse_printed(text)
    if printed is None or (row.page.recognised and not printed.has_decimals):
        return None
    is_said = printed.percent or column.percent or "%" in row.label or is_nil(text) or printed.digits == "0"
    is_plain = printed.has_decimals and (
        exhibit.kind == ExhibitKind.RATIOS or "ratio" in label_of(row).text or not exhibit.unit(row)
    )
    return printed.as_ratio() if is_said or is_plain else None
