"""Reads the profit before tax and after it. The tax between them names the two rows where their labels do not."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import groupby, product

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, label_of, term_of
from assistant.extraction.layout.income import lists_income
from assistant.extraction.layout.sums import Addend, Sign, Sum, is_nil
from assistant.extraction.tables.model import Column, Row
from assistant.language.labels import A_PROFIT, A_TAX, NO_PROFIT, Term
from assistant.language.numbers import last_digit
from rbbr_engine.figure import Check, CheckName
from rbbr_engine.statement import Item

_LOSS = ("rugi", "loss", "net loss")
_MOST_TAX_ROWS = 6
_BEFORE = (Term.PROFIT_BEFORE_TAX, Term.PROFIT_BEFORE_ZAKAT, Term.PROFIT_FOR_THE_YEAR)
_AFTER = (Term.NET_PROFIT, Term.PROFIT_FOR_THE_YEAR)

_Pair = tuple[Row | None, Row | None]


def read_profits(exhibit: Exhibit) -> Iterator[Sum]:
    if not lists_income(exhibit):
        return
    before_tax, after_tax = _profits(exhibit)
    between = _between(exhibit, before_tax, after_tax)
    if before_tax:
        yield Sum(Item.PROFIT_BEFORE_TAX, (_signed(exhibit, before_tax),), between=between)
    if after_tax:
        addends = (_signed(exhibit, after_tax), *_minority_added_back(exhibit, before_tax, after_tax))
        yield Sum(Item.NET_PROFIT, addends, between=between)
    elif owners := exhibit.find(Term.OWNERS_PROFIT):
        yield Sum(Item.NET_PROFIT, (_signed(exhibit, owners[0]),), second_best=True)


def tax_check(exhibit: Exhibit, between: Sequence[Row], column: Column) -> tuple[Check, ...]:
    """Whether the rows between the two profits account for their difference, whichever signs they are printed with.

    A summary may leave rows out, so only a statement can fail.
    """
    values = [exhibit.amount(row, column) for row in between]
    if None in values or not 2 < len(values) <= _MOST_TAX_ROWS + 2 or not values[0] or not values[-1]:
        return ()
    before, *taxes, after = (value or Decimal(0) for value in values)
    if _signed(exhibit, between[0]).sign == Sign.MINUS:
        before = -before
    if _signed(exhibit, between[-1]).sign == Sign.MINUS:
        after = -after
    sums = (sum(map(Decimal.__mul__, taxes, signs)) for signs in product(map(Decimal, (-1, 0, 1)), repeat=len(taxes)))
    off = min((before - after - tax for tax in sums), key=abs)
    passed = abs(off) <= last_digit(before) * len(taxes)
    if not passed and not (exhibit.kind == ExhibitKind.INCOME_STATEMENT and any(map(_is_tax, between))):
        return ()
    return (Check(name=CheckName.PROFIT_AFTER_TAX, passed=passed, difference=off * (exhibit.unit(between[0]) or 1)),)


def _between(exhibit: Exhibit, before: Row | None, after: Row | None) -> tuple[Row, ...] | None:
    rows = exhibit.rows[exhibit.rows.index(before) : exhibit.rows.index(after) + 1] if before and after else []
    return tuple(row for row in rows if row.cells) or None


def _ties(exhibit: Exhibit, before: Row | None, after: Row | None) -> list[bool]:
    between = _between(exhibit, before, after) or ()
    return [check.passed for column in exhibit.columns for check in tax_check(exhibit, between, column)]


def _profits(exhibit: Exhibit) -> _Pair:
    """By their labels, unless one is not found or the two do not tie, and another pair does."""
    before, after = _by_label(exhibit)
    if any(_ties(exhibit, before, after)):
        return before, after
    for pair in _around_tax(exhibit):
        is_anchored = pair[0] is before or pair[1] is after or (not before and not after)
        if is_anchored and (ties := _ties(exhibit, *pair)) and all(ties):
            return pair
    return before, after


def _is_profit(row: Row, terms: Sequence[Term]) -> bool:
    label = label_of(row)
    return label.term in terms or bool(
        not label.term and A_PROFIT.match(label.text) and not NO_PROFIT.search(label.text)
    )


def _is_tax(row: Row) -> bool:
    if term_of(row) in (*_BEFORE, *_AFTER) or (A_PROFIT.match(label_of(row).text) and term_of(row) != Term.TAX):
        return False
    return any(A_TAX.search(label_of(each).text) for each in (row, *row.ancestors))


def _around_tax(exhibit: Exhibit) -> Iterator[tuple[Row, Row]]:
    """The rows just before and after each run of tax rows, where both are worded as profits."""
    rows = [row for row in exhibit.rows if row.cells]
    is_statement = exhibit.kind in (ExhibitKind.INCOME_STATEMENT, ExhibitKind.HIGHLIGHTS)
    runs = [list(run) for _, run in groupby(rows, lambda row: _is_profit(row, (*_BEFORE, *_AFTER)))]
    for first, taxes, last in zip(runs, runs[1:], runs[2:], strict=False):
        before, after = first[-1], last[0]
        is_named = is_statement or term_of(before) or term_of(after)
        if is_named and any(map(_is_tax, taxes)) and _is_profit(before, _BEFORE) and _is_profit(after, _AFTER):
            yield before, after


def _by_label(exhibit: Exhibit) -> _Pair:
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
