"""Reads an income statement's items, from the statement itself or from a summary of it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, label_of, term_of
from assistant.extraction.layout.sums import Addend, Sign, Sum, gross_amount, is_nil, sum_of, ties, total
from assistant.extraction.tables.model import Row
from assistant.language.labels import Term
from rbbr_engine.statement import Item

_NET_OF_EXPENSES = re.compile(r"(?i)beban|expense")
_LOSS = ("rugi", "loss", "net loss")


def read_income(exhibit: Exhibit) -> Iterator[Sum]:
    # Equity and capital list the year's profit too, but only the owners' share of it.
    if exhibit.kind in (ExhibitKind.BALANCE_SHEET, ExhibitKind.CAPITAL) and not exhibit.find(Term.NET_INTEREST_INCOME):
        return
    yield from _interest(exhibit)
    before_tax, after_tax = _profits(exhibit)
    between = None
    if before_tax and after_tax:
        rows = exhibit.rows[exhibit.rows.index(before_tax) : exhibit.rows.index(after_tax) + 1]
        between = tuple(row for row in rows if row.cells) or None
    if before_tax:
        yield Sum(Item.PROFIT_BEFORE_TAX, (_signed(exhibit, before_tax),), between=between)
    if after_tax:
        addends = (_signed(exhibit, after_tax), *_minority_added_back(exhibit, before_tax, after_tax))
        yield Sum(Item.NET_PROFIT, addends, between=between)
    elif owners := exhibit.find(Term.OWNERS_PROFIT):
        yield Sum(Item.NET_PROFIT, (_signed(exhibit, owners[0]),), second_best=True)


def _amount(exhibit: Exhibit, term: Term) -> list[Addend]:
    """The printed total of a group, or else its first row with whatever stands under that."""
    totals = [row for row in exhibit.find(term) if label_of(row).is_total]
    if totals:
        return [Addend(totals[-1])]
    first = next((at for at, row in enumerate(exhibit.rows) if term_of(row) == term), None)
    return [] if first is None else gross_amount(exhibit, exhibit.rows, first)


def _with(addends: list[Addend], sign: Sign) -> list[Addend]:
    other = Sign.MINUS if sign == Sign.PLUS else Sign.PLUS
    return [Addend(addend.row, other if addend.sign == Sign.MINUS else sign) for addend in addends]


def _interest(exhibit: Exhibit) -> Iterator[Sum]:
    income, expense = _with(_amount(exhibit, Term.INTEREST_INCOME), Sign.PLUS), _amount(exhibit, Term.INTEREST_EXPENSE)
    is_statement = exhibit.kind == ExhibitKind.INCOME_STATEMENT
    printed = exhibit.find(Term.NET_INTEREST_INCOME)
    if printed:
        # Conventional and sharia income may each have a net line before the one for both.
        yield from sum_of(Item.NET_INTEREST_INCOME, [next((r for r in printed if _is_whole(r)), printed[0])])
    elif income and expense and is_statement:
        yield Sum(Item.NET_INTEREST_INCOME, (*income, *_with(expense, Sign.MINUS)))
    nets_out = printed and ties(exhibit, [*income, *_with(expense, Sign.MINUS)], Addend(printed[0]))
    if income and expense and (is_statement or nets_out):
        yield Sum(Item.INTEREST_INCOME, tuple(income))
        yield Sum(Item.INTEREST_EXPENSE, tuple(_with(expense, Sign.PLUS)))
        yield from _operating(exhibit, income)


def _is_whole(row: Row) -> bool:
    return "syariah" in label_of(row).text


def _operating(exhibit: Exhibit, interest_income: list[Addend]) -> Iterator[Sum]:
    """Both sides with interest included, as BOPO has them. Expenses are what operating profit leaves of income."""
    profit = exhibit.find(Term.OPERATING_PROFIT)[:1]
    income, expenses = exhibit.find(Term.OPERATING_INCOME)[:1], exhibit.find(Term.OPERATING_EXPENSES)[:1]
    if profit and income and expenses and not exhibit.find(Term.NET_INTEREST_INCOME):
        if ties(exhibit, [Addend(income[0]), Addend(expenses[0], Sign.MINUS)], Addend(profit[0])):
            yield from sum_of(Item.OPERATING_INCOME, income)
            yield from sum_of(Item.OPERATING_EXPENSES, expenses, Sign.PLUS)
    elif profit and (other := _other_income(exhibit)):
        yield Sum(Item.OPERATING_INCOME, (*interest_income, *other))
        yield Sum(Item.OPERATING_EXPENSES, (*interest_income, *other, Addend(profit[0], Sign.REVERSED)))


def _other_income(exhibit: Exhibit) -> list[Addend]:
    """The regulator's form gives it only net of the other expenses, as "income (expense)"."""
    addends = _amount(exhibit, Term.OTHER_OPERATING_INCOME)
    named = [row for row in exhibit.rows if term_of(row) == Term.OTHER_OPERATING_INCOME]
    is_net = any(_NET_OF_EXPENSES.search(row.label) for row in named)
    return [] if is_net or any((total(exhibit, addends, column) or 0) < 0 for column in exhibit.columns) else addends


def _profits(exhibit: Exhibit) -> tuple[Row | None, Row | None]:
    before = exhibit.find(Term.PROFIT_BEFORE_TAX) or exhibit.find(Term.PROFIT_BEFORE_ZAKAT)
    after = exhibit.find(Term.NET_PROFIT, Term.PROFIT_FOR_THE_YEAR)
    if before:
        later = [row for row in after if exhibit.rows.index(row) > exhibit.rows.index(before[0])]
        return before[0], next(iter(later or after), None)
    # Older forms call the profit before tax "profit for the year", and only the tax lines after it tell.
    if len(after) > 1 and term_of(after[0]) == Term.PROFIT_FOR_THE_YEAR:
        between = exhibit.rows[exhibit.rows.index(after[0]) : exhibit.rows.index(after[1])]
        if any(term_of(row) == Term.TAX for row in between):
            return after[0], after[1]
    taxed_later = after and any(term_of(row) == Term.TAX for row in exhibit.rows[exhibit.rows.index(after[0]) :][:2])
    return None, after[0] if after and not taxed_later else None


def _signed(exhibit: Exhibit, row: Row) -> Addend:
    """A row called only a loss may print it without a sign."""
    text = label_of(row).text
    unsigned = not any((exhibit.amount(row, column) or 0) < 0 for column in row.cells)
    only_loss = text.startswith(_LOSS) and not any(word in row.label.lower() for word in ("laba", "profit", "income"))
    return Addend(row, Sign.MINUS if only_loss and unsigned else Sign.AS_PRINTED)


def _minority_added_back(exhibit: Exhibit, before_tax: Row | None, after_tax: Row) -> list[Addend]:
    """Older statements deduct the minorities' share on the line above net profit."""
    above = exhibit.rows[exhibit.rows.index(after_tax) - 1]
    if before_tax and above.cells and term_of(above) == Term.MINORITY and not is_nil(exhibit, above):
        return [Addend(above, Sign.REVERSED)]
    return []
