"""Reads a balance sheet's items, from the statement itself or from a summary of it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, is_under_allowance, label_of, term_of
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
from assistant.language.labels import A_DEPOSIT, Term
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


def read_balance(exhibit: Exhibit) -> Iterator[Sum]:
    kind = exhibit.kind
    if kind in (ExhibitKind.INCOME_STATEMENT, ExhibitKind.CAPITAL) or any(column.grade for column in exhibit.columns):
        return
    # A note on interest lists it by the loans and deposits that it comes from.
    if (
        kind == ExhibitKind.OTHER
        and any(term_of(row) in _INTEREST for row in exhibit.rows)
        and not exhibit.find(*_TOTALS)
    ):
        return
    is_statement = kind == ExhibitKind.BALANCE_SHEET
    summary = is_statement or kind == ExhibitKind.HIGHLIGHTS
    assets = exhibit.find(Term.TOTAL_ASSETS) or (exhibit.find(Term.ASSETS) if summary else [])
    liabilities = exhibit.find(Term.TOTAL_LIABILITIES) or (exhibit.find(Term.LIABILITIES) if assets else [])
    yield from sum_of(Item.TOTAL_ASSETS, assets[:1])
    yield from sum_of(Item.TOTAL_LIABILITIES, liabilities[:1])
    yield from sum_of(Item.SYIRKAH_FUNDS, exhibit.find(Term.SYIRKAH_FUNDS)[-1:] if liabilities else [])
    yield from _equity(exhibit, bool(assets or liabilities))

    # Mudharabah and repos stand on both sides, so each is read on its own side of total assets.
    cut = exhibit.rows.index(assets[0]) if assets and is_statement else 0
    sided = any(term_of(row) in (Term.CASH, *_FINANCING) for row in exhibit.rows[:cut])
    asset_side, funding_side = (exhibit.rows[:cut], exhibit.rows[cut:]) if sided else (exhibit.rows, exhibit.rows)
    loans = _loans(exhibit, asset_side, is_statement) or _total_before_allowance(exhibit)
    if loans and not exhibit.is_about_one_contract:
        yield Sum(Item.TOTAL_LOANS, tuple(loans))
    if deposits := _deposits(exhibit, funding_side, is_statement):
        yield Sum(Item.THIRD_PARTY_FUNDS, tuple(deposits))
    for item, terms in _EARNING.items() if sided else ():
        if addends := _first_of_each(exhibit, asset_side, terms):
            yield Sum(item, tuple(addends))


def _equity(exhibit: Exhibit, among_totals: bool) -> list[Sum]:
    totals = exhibit.find(Term.TOTAL_EQUITY) or (exhibit.find(Term.EQUITY) if among_totals else [])
    owners = [row for row in exhibit.find(Term.OWNERS_EQUITY) if not is_nil(exhibit, row)][-1:]
    if totals or not owners:
        return sum_of(Item.TOTAL_EQUITY, totals[-1:])
    minority = exhibit.find(Term.MINORITY)[-1:]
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


def _has_stray(exhibit: Exhibit, rows: Sequence[Row], term: Term, terms: Sequence[Term]) -> bool:
    """A part of the sum seems to stand under something else, so the rows were misread and the sum would fall short."""
    parts = (row for row in rows if term_of(row) == term and not is_nil(exhibit, row) and not is_under_allowance(row))
    return any(_is_inside_another(row, terms) for row in parts)


def _first_of_each(exhibit: Exhibit, rows: Sequence[Row], terms: Sequence[Term]) -> list[Addend]:
    found: dict[Term | None, list[Addend]] = {}
    for at in _topmost(rows, terms):
        if not found.get(term_of(rows[at])):
            found[term_of(rows[at])] = gross_amount(exhibit, rows, at)
    return [addend for addends in found.values() for addend in addends]


def _loans(exhibit: Exhibit, rows: Sequence[Row], is_statement: bool) -> list[Addend]:
    """Gross loans and sharia financing. None at all where a part of them is shown only after its allowance."""
    parts: list[tuple[Row, list[Addend]]] = []
    for at in _topmost(rows, _FINANCING):
        row, addends = rows[at], gross_amount(exhibit, rows, at)
        if label_of(row).net and not all(is_nil(exhibit, addend.row) for addend in addends):
            if allowance := _allowance_in_label(exhibit, row):
                addends.append(allowance)
            elif not is_statement or _has_gross_row(rows, at):
                continue
            else:
                return []
        if addends:
            parts.append((row, addends))
    loans = [part for part in parts if term_of(part[0]) == Term.LOANS]
    if loans:
        chosen = max(loans, key=lambda part: total(exhibit, part[1], exhibit.columns[0]) or 0)
        sharia = [part for part in parts if term_of(part[0]) == Term.SHARIA_FINANCING]
        has_sharia = re.search("syariah|pembiayaan|financing", label_of(chosen[0]).text)
        parts = [chosen, *(sharia[:1] if is_statement and not has_sharia else [])]
    elif exhibit.kind not in (ExhibitKind.BALANCE_SHEET, ExhibitKind.HIGHLIGHTS) or _lacks_a_contract(exhibit, rows):
        return []
    addends = [addend for _, found in parts for addend in found]
    # One contract is never the total of others, whatever they happen to add up to.
    return addends if all(term_of(row) == Term.CONTRACT for row, _ in parts) else without_subtotals(exhibit, addends)


def _lacks_a_contract(exhibit: Exhibit, rows: Sequence[Row]) -> bool:
    """A sharia bank prints no total, so one row of financing that is not understood would make the sum fall short."""
    unknown = (row for row in rows if term_of(row) is None and not is_nil(exhibit, row))
    outermost = (row for row in unknown if all(term_of(above) in _SECTIONS for above in row.ancestors))
    return any(_NAMES_FINANCING.search(label_of(row).text) for row in outermost) or _has_stray(
        exhibit, rows, Term.CONTRACT, _FINANCING
    )


def _has_gross_row(rows: Sequence[Row], at: int) -> bool:
    same = (row for row in rows if term_of(row) == term_of(rows[at]) and not label_of(row).net)
    return (at > 0 and term_of(rows[at - 1]) == Term.ALLOWANCE) or any(same)


def _allowance_in_label(exhibit: Exhibit, row: Row) -> Addend | None:
    """ "Net of an allowance of Rp1 in 2023 and Rp2 in 2022" gives one amount for each column, in their order."""
    quoted = [word for word in row.words if _QUOTED_AMOUNT.fullmatch(word.text.strip(",;:()").rstrip("."))]
    years = [int(year) for year in dict.fromkeys(re.findall(r"(?<![\d.,])(?:19|20)\d\d(?![.,]?\d)", row.label))]
    in_order = [column.period_end.year for column in exhibit.columns]
    if len(quoted) != len(exhibit.columns) or years != in_order[len(in_order) - len(years) :] or not years:
        return None
    return Addend(exhibit.quote(row, dict(zip(exhibit.columns, quoted, strict=True))), Sign.PLUS)


def _total_before_allowance(exhibit: Exhibit) -> list[Addend]:
    """A breakdown of loans by sector or currency ends in their total, its allowance and the net amount."""
    rows = [row for row in exhibit.rows if row.cells]
    if exhibit.kind != ExhibitKind.OTHER or not exhibit.is_about_loans or len(rows) < 4:
        return []
    ends = [at for at, row in enumerate(rows) if term_of(row) == Term.ALLOWANCE and at > 1]
    last = rows[ends[-1] - 1] if ends else None
    return [Addend(last)] if last and (not last.label or term_of(last) == Term.TOTAL) else []


def _deposits(exhibit: Exhibit, rows: Sequence[Row], is_statement: bool) -> list[Addend]:
    """Customers' deposits, with their part of the syirkah funds. None at all where that part is not shown."""
    rows = list(_not_from_banks(rows))
    parts = [(rows[at], _deposit(exhibit, rows, at)) for at in _topmost(rows, _DEPOSITS)]
    parts = [(row, addends) for row, addends in parts if addends]
    whole = [part for part in parts if term_of(part[0]) == Term.DEPOSITS]
    syirkah = [at for at, row in enumerate(rows) if term_of(row) == Term.SYIRKAH_FUNDS]
    named_whole = [part for part in whole if re.search("ketiga|dpk|third|syirkah", label_of(part[0]).text)]
    if named_whole:
        return named_whole[0][1]
    if not is_statement:
        return whole[0][1] if whole and not syirkah else []
    if _lacks_a_deposit(exhibit, rows):
        return []
    has_syirkah = any(rows[at].cells and not is_nil(exhibit, rows[at]) for at in syirkah)
    if has_syirkah and not any(rows.index(row) > syirkah[0] for row, _ in parts):
        return []
    addends = without_subtotals(exhibit, [addend for _, found in parts for addend in found])
    kinds = [addend for addend in addends if _is_listed(addend.row)]
    untied = [addend for addend in addends if term_of(addend.row) == Term.DEPOSITS]
    if untied and kinds and not syirkah:
        # After "Current accounts" and "Savings", a bare "Deposits" is a translation of time deposits.
        is_last_kind = untied[-1] is addends[-1] and label_of(untied[-1].row).text == "deposit"
        return addends if is_last_kind and len(kinds) == 2 else [] if is_last_kind else untied[-1:]
    # The table has to go on after them, or more kinds may stand on a page that was lost.
    goes_on = any(row.cells and term_of(row) not in (*_DEPOSITS, Term.PART) for row in _after(exhibit, addends))
    is_complete = len(addends) > 1 and goes_on and not _has_stray(exhibit, rows, Term.DEPOSIT_KIND, _DEPOSITS)
    return addends if whole or is_complete else []


def _lacks_a_deposit(exhibit: Exhibit, rows: Sequence[Row]) -> bool:
    """A row that is worded like a kind of deposit was not understood, so a sum of the others would fall short."""
    return any(
        not term_of(row)
        and A_DEPOSIT.match(label_of(row).text)
        and not any(term_of(above) in _DEPOSITS for above in row.ancestors)
        and not all(is_nil(exhibit, each) for each in (row, *members(rows, at)))
        for at, row in enumerate(rows)
    )


def _after(exhibit: Exhibit, addends: Sequence[Addend]) -> Sequence[Row]:
    return exhibit.rows[exhibit.rows.index(addends[-1].row) + 1 :] if addends else ()


def _deposit(exhibit: Exhibit, rows: Sequence[Row], at: int) -> list[Addend]:
    """Investment funds also list securities and borrowings, so of such a group only the deposits count."""
    inside = members(rows, at)
    if term_of(rows[at]) == Term.DEPOSIT_GROUP and any(term_of(row) == Term.DEPOSIT_KIND for row in inside):
        return [addend for each in _topmost(inside, _DEPOSITS) for addend in gross_amount(exhibit, inside, each)]
    return gross_amount(exhibit, rows, at)


def customers_rows(exhibit: Exhibit) -> list[Row]:
    """Without banks' deposits, and without the bank's own among a balance sheet's assets."""
    assets = exhibit.find(Term.TOTAL_ASSETS) if exhibit.kind == ExhibitKind.BALANCE_SHEET else []
    cut = exhibit.rows.index(assets[0]) if assets else 0
    sided = any(term_of(row) in (Term.CASH, *_FINANCING) for row in exhibit.rows[:cut])
    return list(_not_from_banks(exhibit.rows[cut:] if sided else exhibit.rows))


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
