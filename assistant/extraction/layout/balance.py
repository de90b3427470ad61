"""Reads a balance sheet's items, from the statement itself or from a summary of it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from assistant.extraction.layout.labels import Term
from assistant.extraction.layout.sheets import Kind, Sheet, is_under_allowance, label_of, term_of
from assistant.extraction.layout.sums import (
    Addend,
    Sign,
    Sum,
    gross_amount,
    is_nil,
    members,
    sum_of,
    total,
    without_subtotals,
)
from assistant.extraction.tables.model import Row
from rbbr_engine.statement import Item

_EARNING = {
    Item.PLACEMENTS: (Term.PLACEMENTS_WITH_BOTH, Term.PLACEMENTS_WITH_CENTRAL_BANK, Term.PLACEMENTS_WITH_BANKS),
    Item.SECURITIES: (
        Term.SECURITIES,
        Term.INVESTMENT_SECURITIES,
        Term.GOVERNMENT_BONDS,
        Term.SECURITIES_SOLD_UNDER_REPO,
    ),
    Item.REVERSE_REPOS: (Term.REVERSE_REPOS,),
}
_FINANCING = (Term.LOANS, Term.SHARIA_FINANCING, Term.CONTRACT_GROUP, Term.CONTRACT)
_SECTIONS = (
    None,
    Term.ASSETS,
    Term.TOTAL_ASSETS,
    Term.EARNING_ASSETS,
    Term.LIABILITIES,
    Term.TOTAL_LIABILITIES,
    Term.TOTAL_LIABILITIES_AND_EQUITY,
    Term.SYIRKAH_FUNDS,
    Term.NON_BANK,
    Term.PART,
)
_DEPOSITS = (Term.DEPOSITS, Term.DEPOSIT_GROUP, Term.DEPOSIT_KIND)
_INTEREST = (Term.INTEREST_INCOME, Term.INTEREST_EXPENSE)
_TOTALS = (Term.TOTAL_ASSETS, Term.DEPOSITS)
_NAMES_FINANCING = re.compile(r"^pembiayaan(?!.*diterima)|financing$")
_QUOTED_AMOUNT = re.compile(r"(?:Rp\.? ?|IDR ?)\d[\d.,]*\d|\d{1,3}(?:[.,]\d{3})+|(?:Rp)?nihil", re.IGNORECASE)


def read_balance(sheet: Sheet) -> Iterator[Sum]:
    kind = sheet.kind
    if kind in (Kind.INCOME_STATEMENT, Kind.CAPITAL) or any(column.grade for column in sheet.columns):
        return
    # A note on interest lists it by the loans and deposits that it comes from.
    if kind == Kind.OTHER and any(term_of(row) in _INTEREST for row in sheet.rows) and not sheet.find(*_TOTALS):
        return
    is_statement = kind == Kind.BALANCE_SHEET
    summary = is_statement or kind == Kind.HIGHLIGHTS
    assets = sheet.find(Term.TOTAL_ASSETS) or (sheet.find(Term.ASSETS) if summary else [])
    liabilities = sheet.find(Term.TOTAL_LIABILITIES) or (sheet.find(Term.LIABILITIES) if assets else [])
    yield from sum_of(Item.TOTAL_ASSETS, assets[:1])
    yield from sum_of(Item.TOTAL_LIABILITIES, liabilities[:1])
    yield from sum_of(Item.SYIRKAH_FUNDS, sheet.find(Term.SYIRKAH_FUNDS)[-1:] if liabilities else [])
    yield from sum_of(Item.EARNING_ASSETS, sheet.find(Term.EARNING_ASSETS)[:1] if summary else [])
    yield from _equity(sheet, bool(assets or liabilities))

    # Mudharabah and repos stand on both sides, so each is read on its own side of total assets.
    cut = sheet.rows.index(assets[0]) if assets and is_statement else 0
    sided = any(term_of(row) in (Term.CASH, *_FINANCING) for row in sheet.rows[:cut])
    asset_side, funding_side = (sheet.rows[:cut], sheet.rows[cut:]) if sided else (sheet.rows, sheet.rows)
    loans = _loans(sheet, asset_side, is_statement) or _total_before_allowance(sheet)
    if loans and not sheet.is_about_one_contract:
        yield Sum(Item.TOTAL_LOANS, tuple(loans))
    if deposits := _deposits(sheet, funding_side, is_statement):
        yield Sum(Item.THIRD_PARTY_FUNDS, tuple(deposits))
    for item, terms in _EARNING.items() if sided else ():
        if addends := _first_of_each(sheet, asset_side, terms):
            yield Sum(item, tuple(addends))


def _equity(sheet: Sheet, among_totals: bool) -> list[Sum]:
    totals = sheet.find(Term.TOTAL_EQUITY) or (sheet.find(Term.EQUITY) if among_totals else [])
    owners = [row for row in sheet.find(Term.OWNERS_EQUITY) if not is_nil(sheet, row)][-1:]
    if totals or not owners:
        return sum_of(Item.TOTAL_EQUITY, totals[-1:])
    minority = sheet.find(Term.MINORITY)[-1:]
    return sum_of(Item.TOTAL_EQUITY, owners + minority, second_best=not minority)


def _topmost(rows: Sequence[Row], terms: Sequence[Term]) -> Iterator[int]:
    """The places of the rows that bear these labels and are not a member of another that does."""
    taken: set[Row] = set()
    for at, row in enumerate(rows):
        if row not in taken and term_of(row) in terms and not _is_inside_another(row, terms):
            taken.update(members(rows, at))
            yield at


def _is_inside_another(row: Row, terms: Sequence[Term]) -> bool:
    """Securities have a class called "loans and receivables", and income and allowances list what they come from."""
    return any(term_of(above) not in (*_SECTIONS, *terms) for above in row.ancestors)


def _has_stray(sheet: Sheet, rows: Sequence[Row], term: Term, terms: Sequence[Term]) -> bool:
    """A part of the sum seems to stand under something else, so the rows were misread and the sum would fall short."""
    parts = (row for row in rows if term_of(row) == term and not is_nil(sheet, row) and not is_under_allowance(row))
    return any(_is_inside_another(row, terms) for row in parts)


def _first_of_each(sheet: Sheet, rows: Sequence[Row], terms: Sequence[Term]) -> list[Addend]:
    found: dict[Term | None, list[Addend]] = {}
    for at in _topmost(rows, terms):
        if not found.get(term_of(rows[at])):
            found[term_of(rows[at])] = gross_amount(sheet, rows, at)
    return [addend for addends in found.values() for addend in addends]


def _loans(sheet: Sheet, rows: Sequence[Row], is_statement: bool) -> list[Addend]:
    """Gross loans and sharia financing. None at all where a part of them is shown only after its allowance."""
    parts: list[tuple[Row, list[Addend]]] = []
    for at in _topmost(rows, _FINANCING):
        row, addends = rows[at], gross_amount(sheet, rows, at)
        if label_of(row).net and not all(is_nil(sheet, addend.row) for addend in addends):
            if allowance := _allowance_in_label(sheet, row):
                addends.append(allowance)
            elif not is_statement or _has_gross_row(rows, at):
                continue
            else:
                return []
        if addends:
            parts.append((row, addends))
    loans = [part for part in parts if term_of(part[0]) == Term.LOANS]
    if loans:
        chosen = max(loans, key=lambda part: total(sheet, part[1], sheet.columns[0]) or 0)
        sharia = [part for part in parts if term_of(part[0]) == Term.SHARIA_FINANCING]
        has_sharia = re.search("syariah|pembiayaan|financing", label_of(chosen[0]).text)
        parts = [chosen, *(sharia[:1] if is_statement and not has_sharia else [])]
    elif sheet.kind not in (Kind.BALANCE_SHEET, Kind.HIGHLIGHTS) or _lacks_a_contract(sheet, rows):
        return []
    addends = [addend for _, found in parts for addend in found]
    # One contract is never the total of others, whatever they happen to add up to.
    return addends if all(term_of(row) == Term.CONTRACT for row, _ in parts) else without_subtotals(sheet, addends)


def _lacks_a_contract(sheet: Sheet, rows: Sequence[Row]) -> bool:
    """A sharia bank prints no total, so one row of financing that is not understood would make the sum fall short."""
    unknown = (row for row in rows if term_of(row) is None and not is_nil(sheet, row))
    outermost = (row for row in unknown if all(term_of(above) in _SECTIONS for above in row.ancestors))
    return any(_NAMES_FINANCING.search(label_of(row).text) for row in outermost) or _has_stray(
        sheet, rows, Term.CONTRACT, _FINANCING
    )


def _has_gross_row(rows: Sequence[Row], at: int) -> bool:
    same = (row for row in rows if term_of(row) == term_of(rows[at]) and not label_of(row).net)
    return (at > 0 and term_of(rows[at - 1]) == Term.ALLOWANCE) or any(same)


def _allowance_in_label(sheet: Sheet, row: Row) -> Addend | None:
    """ "Net of an allowance of Rp1 in 2023 and Rp2 in 2022" gives one amount for each column, in their order."""
    quoted = [word for word in row.words if _QUOTED_AMOUNT.fullmatch(word.text.strip(",;:()").rstrip("."))]
    years = [int(year) for year in dict.fromkeys(re.findall(r"(?<![\d.,])(?:19|20)\d\d(?![.,]?\d)", row.label))]
    in_order = [column.period_end.year for column in sheet.columns]
    if len(quoted) != len(sheet.columns) or years != in_order[len(in_order) - len(years) :] or not years:
        return None
    return Addend(sheet.quote(row, dict(zip(sheet.columns, quoted, strict=True))), Sign.PLUS)


def _total_before_allowance(sheet: Sheet) -> list[Addend]:
    """A breakdown of loans by sector or currency ends in their total, its allowance and the net amount."""
    rows = [row for row in sheet.rows if row.cells]
    if sheet.kind != Kind.OTHER or not sheet.is_about_loans or len(rows) < 4:
        return []
    ends = [at for at, row in enumerate(rows) if term_of(row) == Term.ALLOWANCE and at > 1]
    last = rows[ends[-1] - 1] if ends else None
    return [Addend(last)] if last and (not last.label or term_of(last) == Term.TOTAL) else []


def _deposits(sheet: Sheet, rows: Sequence[Row], is_statement: bool) -> list[Addend]:
    """Customers' deposits, with their part of the syirkah funds. None at all where that part is not shown."""
    rows = list(_not_from_banks(rows))
    parts = [(rows[at], _deposit(sheet, rows, at)) for at in _topmost(rows, _DEPOSITS)]
    parts = [(row, addends) for row, addends in parts if addends]
    whole = [part for part in parts if term_of(part[0]) == Term.DEPOSITS]
    syirkah = [at for at, row in enumerate(rows) if term_of(row) == Term.SYIRKAH_FUNDS]
    named_whole = [part for part in whole if re.search("ketiga|dpk|third|syirkah", label_of(part[0]).text)]
    if named_whole:
        return named_whole[0][1]
    if not is_statement:
        return whole[0][1] if whole and not syirkah else []
    has_syirkah = any(rows[at].cells and not is_nil(sheet, rows[at]) for at in syirkah)
    if has_syirkah and not any(rows.index(row) > syirkah[0] for row, _ in parts):
        return []
    addends = without_subtotals(sheet, [addend for _, found in parts for addend in found])
    kinds = [addend for addend in addends if _is_listed(addend.row)]
    untied = [addend for addend in addends if term_of(addend.row) == Term.DEPOSITS]
    if untied and kinds and not syirkah:
        # After "Current accounts" and "Savings", a bare "Deposits" is a translation of time deposits.
        is_last_kind = untied[-1] is addends[-1] and label_of(untied[-1].row).text == "deposit"
        return addends if is_last_kind and len(kinds) == 2 else [] if is_last_kind else untied[-1:]
    # The table has to go on after them, or more kinds may stand on a page that was lost.
    goes_on = any(row.cells and term_of(row) not in (*_DEPOSITS, Term.PART) for row in _after(sheet, addends))
    is_complete = len(addends) > 1 and goes_on and not _has_stray(sheet, rows, Term.DEPOSIT_KIND, _DEPOSITS)
    return addends if whole or is_complete else []


def _after(sheet: Sheet, addends: Sequence[Addend]) -> Sequence[Row]:
    return sheet.rows[sheet.rows.index(addends[-1].row) + 1 :] if addends else ()


def _deposit(sheet: Sheet, rows: Sequence[Row], at: int) -> list[Addend]:
    """Investment funds also list securities and borrowings, so of such a group only the deposits count."""
    inside = members(rows, at)
    if term_of(rows[at]) == Term.DEPOSIT_GROUP and any(term_of(row) == Term.DEPOSIT_KIND for row in inside):
        return [addend for each in _topmost(inside, _DEPOSITS) for addend in gross_amount(sheet, inside, each)]
    return gross_amount(sheet, rows, at)


def _not_from_banks(rows: Sequence[Row]) -> Iterator[Row]:
    head: Row | None = None
    for row in rows:
        term = term_of(row)
        if term in (Term.BANK_DEPOSITS, Term.TO_BANKS):
            head = row
        elif head and (head in row.ancestors or (not head.cells and not head.children and _is_listed(row))):
            continue
        else:
            head = None
            yield row


def _is_listed(row: Row) -> bool:
    return not row.label or term_of(row) in (Term.DEPOSIT_KIND, Term.PART, Term.TOTAL)
