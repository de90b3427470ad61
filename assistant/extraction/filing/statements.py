"""From a filing's entries to a statement for each date."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import partial

from assistant.extraction.filing import profile
from assistant.extraction.filing.quality import loan_book
from assistant.extraction.filing.ratios import stated_ratios
from assistant.extraction.filing.template import FiledAmount, Filing, Unusable, concepts, labels_of, say, total
from assistant.extraction.reading import Reading
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Alternative, Evidence, Figure, Origin, SetAside, Status
from rbbr_engine.statement import Indicator, Item, Name, Statement, impossibilities
from rbbr_engine.text import Text

_INTEREST_INCOME = ("interest_income", "mudharib_income")
_BALANCES = {
    Item.TOTAL_ASSETS: "assets",
    Item.TOTAL_LIABILITIES: "liabilities",
    Item.SYIRKAH_FUNDS: "syirkah_funds",
    Item.TOTAL_EQUITY: "equity",
    Item.THIRD_PARTY_FUNDS: "deposits",
    Item.PLACEMENTS: "placements",
    Item.SECURITIES: "securities",
    Item.REVERSE_REPOS: "reverse_repos",
}
_PROFITS = {Item.PROFIT_BEFORE_TAX: "profit_before_tax", Item.NET_PROFIT: "net_profit"}
_NIL_IS_A_BLANK = {Item.TOTAL_LIABILITIES, Item.TOTAL_EQUITY, Item.THIRD_PARTY_FUNDS, Item.TOTAL_LOANS, *_PROFITS}
_LOW_COST, _OF_ANY_KIND = re.compile("CurrentAccount|DemandDeposit|Saving"), "ShariaDeposits"
_ROUNDING_STEPS = 10
_WORTH_A_NOTICE = Decimal("0.01")


def read_statements(filing: Filing) -> Reading:
    profile.require_a_bank_in_rupiah(filing)
    notices: list[Text] = []
    power, precision = profile.unit(filing, notices)
    bank_type, scope = profile.bank_type(filing), profile.scope(filing)
    balance_dates = {entry.end for entry in filing.of("assets") if entry.value and entry.end}
    income_dates = {
        entry.end for entry in filing.of(*_INTEREST_INCOME, *_PROFITS.values()) if entry.value and entry.end
    }
    columns = [
        _Column(filing, end, power, Decimal(_ROUNDING_STEPS).scaleb(precision - power), notices)
        for end in sorted(balance_dates | income_dates, reverse=True)
    ]
    for column in columns:
        if column.end in balance_dates:
            column.read_balances()
        if column.end in income_dates:
            column.read_income(months=columns[0].end.month)
        column.drop_the_impossible()
    ratios = stated_ratios(filing, bank_type, {column.end: column.values for column in columns}, notices)
    statements = tuple(
        Statement(
            bank=filing.stated("name"), bank_type=bank_type, period_end=column.end, months=column.end.month, scope=scope
        ).with_figures(column.figures | ratios.get(column.end, {}))
        for column in columns
        if column.figures
    )
    if not statements:
        raise RbbrError(say("no_statements", file=filing.file))
    return Reading(statements=statements, notices=tuple(dict.fromkeys(notices)))


class _Column:
    """The figures of one date. Amounts stay in the filing's unit until they become figures."""

    def __init__(self, filing: Filing, end: date, power: int, rounding: Decimal, notices: list[Text]) -> None:
        self.end = end
        self.figures: dict[Name, Figure] = {}
        self._filing, self._power, self._rounding, self._notices = filing, power, rounding, notices
        self._addends = partial(filing.addends, end)

    @property
    def values(self) -> dict[Name, Decimal]:
        return {name: figure.value for name, figure in self.figures.items() if figure.value is not None}

    def read_balances(self) -> None:
        for item, group in _BALANCES.items():
            self._attempt(partial(self._read_sum, item, group))
        self._attempt(self._read_loans)
        # An indicator that cannot be added up is simply not found.
        with suppress(Unusable):
            self._read_low_cost()

    def read_income(self, months: int) -> None:
        """The comparative income covers the same months as the current one, whatever date the bank gave it."""
        starts = {entry.start for entry in self._filing.of(*_PROFITS.values()) if entry.end == self.end}
        new_year = date(self.end.year, 1, 1)
        if self.end.month != months or any(start and abs((start - new_year).days) > 1 for start in starts):
            self._notice("not_year_to_date")
            return
        for item, group in _PROFITS.items():
            self._attempt(partial(self._read_sum, item, group))
        self._attempt(self._read_interest)
        self._attempt(self._read_operations)

    def drop_the_impossible(self) -> None:
        while found := next(impossibilities(self.values), None):
            self._notice("impossible", label=self.figures.pop(found.name).evidence[0].label)

    def _attempt(self, read: Callable[[], None]) -> None:
        try:
            read()
        except Unusable as error:
            self._notice("unusable_row", label=labels_of(error.concept)[0])

    def _read_sum(self, item: Item, group: str) -> None:
        self._put(item, self._addends(group))

    def _read_loans(self) -> None:
        book = loan_book(self._filing, self.end, self._rounding)
        loans = total(book.loans)
        self._put(Item.TOTAL_LOANS, book.loans)
        with suppress(Unusable):
            self._read_allowance(book.loans)
        if total(book.uncounted) > loans * _WORTH_A_NOTICE:
            labels = dict.fromkeys(labels_of(addend.entry.concept)[0] for addend in book.uncounted if addend.value)
            self._notice("uncounted", amount=self._rupiah(book.uncounted), labels="; ".join(labels))
        if len(book.gradings) > 1:
            rivals = (grading.non_performing for grading in book.gradings)
            self.figures[Item.NON_PERFORMING_LOANS] = Figure(
                value=None,
                status=Status.CONFLICT,
                origin=Origin.FILING,
                alternatives=tuple(
                    Alternative(value=self._rupiah(rival), reason=SetAside.CONFLICT, evidence=_evidence(rival))
                    for rival in rivals
                ),
            )
        elif book.gradings:
            (grading,) = book.gradings
            self._put(Item.NON_PERFORMING_LOANS, grading.non_performing)
            self._put(Item.NPL_ALLOWANCE, _magnitudes(grading.allowances))
            self._put(Indicator.SPECIAL_MENTION_LOANS, grading.special_mention)
            if abs(total(grading.loans) - loans) > self._rounding:
                self._notice("graded_in_part", graded=self._rupiah(grading.loans), loans=self._rupiah(book.loans))
        elif book.is_graded:
            self._notice("grades_do_not_tie")

    def _read_allowance(self, loans: Sequence[FiledAmount]) -> None:
        """Not where other receivables are among the loans, since their allowance may cover more than those."""
        held = _magnitudes(self._addends("loan_allowances", "financing_allowances"))
        if total(held) and all(loan.entry.concept in concepts("loans", "financing") for loan in loans):
            self._put(Indicator.LOAN_ALLOWANCE, held)

    def _read_low_cost(self) -> None:
        deposits = [each for each in self._addends("deposits") if each.value]
        if not any(each.entry.concept == _OF_ANY_KIND for each in deposits):
            self._put(Indicator.LOW_COST_DEPOSITS, [each for each in deposits if _LOW_COST.search(each.entry.concept)])

    def _read_interest(self) -> None:
        income, expense = self._interest()
        self._put(Item.INTEREST_INCOME, income)
        self._put(Item.INTEREST_EXPENSE, expense)
        if total(income) and expense:
            self._put(Item.NET_INTEREST_INCOME, [*income, *_negated(expense)])

    def _interest(self) -> tuple[list[FiledAmount], list[FiledAmount]]:
        """Interest expense is stored positive and the depositors' share negative. Both are costs."""
        return self._addends(*_INTEREST_INCOME), _magnitudes(self._addends("interest_expense"))

    def _read_operations(self) -> None:
        """A row counts as income or as expense by its effect on profit, and only if all rows give that profit."""
        income, expense = self._interest()
        rows = [*income, *_negated(expense), *self._addends("gains"), *_negated(self._addends("charges"))]
        profit = self._addends("operating_profit")
        if profit and abs(total(rows) - total(profit)) <= self._rounding:
            self._put(Item.OPERATING_INCOME, [row for row in rows if row.value > 0])
            self._put(Item.OPERATING_EXPENSES, _negated(row for row in rows if row.value < 0))
        else:
            self._notice("operations_do_not_tie")

    def _put(self, item: Item | Indicator, addends: Sequence[FiledAmount]) -> None:
        if addends and (total(addends) or item not in _NIL_IS_A_BLANK):
            self.figures[item] = Figure(value=self._rupiah(addends), origin=Origin.FILING, evidence=_evidence(addends))

    def _rupiah(self, addends: Iterable[FiledAmount]) -> Decimal:
        return Decimal(round(total(addends).scaleb(self._power)))

    def _notice(self, key: str, **values: object) -> None:
        self._notices.append(say(key, file=self._filing.file, date=self.end, **values))


def _evidence(addends: Sequence[FiledAmount]) -> tuple[Evidence, ...]:
    return tuple(addend.entry.evidence for addend in [addend for addend in addends if addend.value] or addends[:1])


def _negated(addends: Iterable[FiledAmount]) -> list[FiledAmount]:
    return [replace(addend, value=-addend.value) for addend in addends]


def _magnitudes(addends: Iterable[FiledAmount]) -> list[FiledAmount]:
    return [replace(addend, value=abs(addend.value)) for addend in addends]
