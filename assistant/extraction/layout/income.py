"""Reads interest and operating income and expenses, from the statement itself or from a summary of it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, label_of, term_of
from assistant.extraction.layout.sums import Addend, Sign, Sum, gross_amount, sum_of, ties, total
from assistant.extraction.tables.model import Row
from assistant.language.labels import Term, read_label
from rbbr_engine.statement import Item

_NET_OF_EXPENSES = re.compile(r"(?i)beban|expense")


def lists_income(exhibit: Exhibit) -> bool:
    """Equity and capital list the year's profit too, but only the owners' share of it."""
    of_balances = exhibit.kind in (ExhibitKind.BALANCE_SHEET, ExhibitKind.CAPITAL)
    return not of_balances or bool(exhibit.find(Term.NET_INTEREST_INCOME))


def read_income(exhibit: Exhibit) -> Iterator[Sum]:
    if lists_income(exhibit):
        yield from _interest(exhibit)


def _amount(exhibit: Exhibit, term: Term) -> list[Addend]:
    """The printed total of a group, or else its first row with whatever stands under that."""
    totals = [row for row in exhibit.find(term) if label_of(row).is_total]
    if totals:
        return [Addend(totals[-1])]
    first = next((at for at, row in enumerate(exhibit.rows) if term_of(row) == term), None)
    return _under_its_heading(exhibit, term) if first is None else gross_amount(exhibit, exhibit.rows, first)


def _under_its_heading(exhibit: Exhibit, term: Term) -> list[Addend]:
    """A row of one word, such as "Interest", takes the rest of its name from the heading just above it."""
    for heading, row in pairwise(exhibit.rows):
        kind = label_of(heading).text.partition(" ")[0]
        if row.cells and not heading.cells and not term_of(row) and read_label(f"{kind} {row.label}").term == term:
            return [Addend(row)]
    return []


def _net_of(exhibit: Exhibit, income: list[Addend], expense: list[Addend]) -> list[Row]:
    """The row after the expenses, whatever it is called, if it is what they leave of the income."""
    following = [row for row in exhibit.rows[exhibit.rows.index(expense[-1].row) + 1 :] if row.cells][:2]
    parts = [*income, *_with(expense, Sign.MINUS)]
    return [
        row for row in following if term_of(row) in (None, Term.NET, Term.TOTAL) and ties(exhibit, parts, Addend(row))
    ][:1]


def _with(addends: list[Addend], sign: Sign) -> list[Addend]:
    other = Sign.MINUS if sign == Sign.PLUS else Sign.PLUS
    return [Addend(addend.row, other if addend.sign == Sign.MINUS else sign) for addend in addends]


def _interest(exhibit: Exhibit) -> Iterator[Sum]:
    income, expense = _with(_amount(exhibit, Term.INTEREST_INCOME), Sign.PLUS), _amount(exhibit, Term.INTEREST_EXPENSE)
    is_statement = exhibit.kind == ExhibitKind.INCOME_STATEMENT
    printed = exhibit.find(Term.NET_INTEREST_INCOME) or (
        _net_of(exhibit, income, expense) if income and expense else []
    )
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
