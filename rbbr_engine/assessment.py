"""From statements to assessments: which value each ratio takes, and from where."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from pathlib import Path

from rbbr_engine.averages import Averages
from rbbr_engine.bands import Ranked
from rbbr_engine.corrections import set_figures
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Evidence, Figure, Status
from rbbr_engine.formula import Computation, compute
from rbbr_engine.names import say
from rbbr_engine.rating import Composite, Rating
from rbbr_engine.scheme import RURAL, STANDARD, Scheme, load_scheme, schemes_for
from rbbr_engine.statement import BankType, Item, Name, Ratio, Scope, Statement


class Basis(StrEnum):
    """Which value is ranked when a ratio is both printed and recomputed."""

    REPORTED = "reported"
    COMPUTED = "computed"


@dataclass(frozen=True, slots=True)
class Books:
    """One scope's statement with its opening balances. A ratio is always drawn from one of these alone."""

    statement: Statement
    opening: Statement | None = None
    year_before: Statement | None = None

    def measure(self, ratio: Ratio, scheme: Scheme) -> Measure:
        formula = scheme.formula(ratio)
        computation = compute(formula, self.statement, self.opening) if formula else None
        return Measure(ratio, self, self.statement.printed_ratios.get(ratio), computation)


@dataclass(frozen=True, slots=True)
class Measure:
    """What one scope says about one ratio."""

    ratio: Ratio
    books: Books
    printed: Figure | None
    computation: Computation | None

    @property
    def scope(self) -> Scope:
        return self.books.statement.scope

    @property
    def reported(self) -> Decimal | None:
        return self.printed.value if self.printed else None

    @property
    def computed(self) -> Decimal | None:
        return self.computation.value if self.computation else None

    @property
    def inputs(self) -> dict[Item, Figure]:
        """This period's line items in the formula, as far as they were found."""
        figures = self.books.statement.line_items
        items = self.computation.formula.items if self.computation else ()
        return {item: figures[item] for item in items if item in figures}

    @property
    def figures(self) -> dict[Name, Figure]:
        """The printed ratio and the line items, as far as they were found."""
        figures: dict[Name, Figure] = {self.ratio: self.printed} if self.printed else {}
        figures.update(self.inputs.items())
        return figures

    @property
    def opening_inputs(self) -> dict[Item, Figure]:
        """The opening balances that went into the average."""
        if not self.books.opening or not self.computation or self.computation.opening is None:
            return {}
        return {item: self.books.opening.line_items[item] for item in self.computation.formula.denominator}


@dataclass(frozen=True, slots=True)
class RatioResult:
    ratio: Ratio
    value: Decimal | None
    """The value that is rated."""
    basis: Basis | None
    """Which kind of value that is. None if there is none, or it is supposed in a what-if."""
    ranked: Ranked | None
    own: Measure
    """This period and scope."""
    used: Measure
    """The scope that supplies the value: ``own``, unless it is borrowed."""
    other: Measure | None = None
    """The other scope, where this one has no value and it was consulted."""

    @property
    def rank(self) -> int | None:
        return self.ranked.rank if self.ranked else None

    @property
    def borrowed(self) -> bool:
        return self.used is not self.own

    @property
    def supposed(self) -> bool:
        return self.value is not None and self.basis is None

    @property
    def figures(self) -> tuple[Figure, ...]:
        """What the value rests on: the printed ratio, or the line items it was computed from."""
        if self.basis == Basis.COMPUTED:
            return (*self.used.inputs.values(), *self.used.opening_inputs.values())
        return (self.used.printed,) if self.basis and self.used.printed else ()

    @property
    def evidence(self) -> tuple[Evidence, ...]:
        return tuple(piece for figure in self.figures for piece in figure.evidence)

    @property
    def status(self) -> Status | None:
        """A computed value is confirmed when everything in it is. None for a ratio that is simply missing."""
        if self.value is None:
            figures = (figure for measure in (self.own, self.other) if measure for figure in measure.figures.values())
            return Status.CONFLICT if any(figure.value is None for figure in figures) else None
        confirmed = self.figures and all(figure.status == Status.CONFIRMED for figure in self.figures)
        return Status.CONFIRMED if confirmed else Status.UNCONFIRMED


@dataclass(frozen=True)
class Assessment:
    """One bank, period and scope under one scheme. Everything is worked out when first asked for.

    Over many assessments use ``rating``, which keeps only the values; ``ratios`` keeps the whole trace.
    """

    books: Books
    scheme: Scheme
    basis: Basis = Basis.REPORTED
    other_books: Books | None = None
    """The same period in the other scope, for ratios that this one cannot supply."""
    supposed: Mapping[Ratio, Decimal] | None = None
    """Values that a what-if puts in place of the real ones."""
    industry: Averages | None = None
    """The user's own industry averages, which come before those that ship."""

    @property
    def statement(self) -> Statement:
        return self.books.statement

    @cached_property
    def ratios(self) -> dict[Ratio, RatioResult]:
        """All nine, with or without a value."""
        return {ratio: self._result(ratio) for ratio in Ratio}

    @cached_property
    def rating(self) -> Rating:
        values = ((ratio, self._value(ratio)) for ratio in Ratio)
        return Rating(self.scheme, {ratio: value for ratio, value in values if value is not None})

    @property
    def borrowed(self) -> tuple[Ratio, ...]:
        """The ratios taken from the other scope. GCG describes the bank in either, so it is never among them."""
        taken = self.rating.values if self.other_books else ()
        return tuple(ratio for ratio in taken if ratio != Ratio.GCG and self._result(ratio).borrowed)

    @property
    def composite(self) -> Composite | None:
        return self.rating.composite

    @property
    def made_a_loss(self) -> bool:
        profits = (self.statement.line_items.get(item) for item in (Item.PROFIT_BEFORE_TAX, Item.NET_PROFIT))
        returns = (self.rating.values.get(ratio) for ratio in (Ratio.ROA, Ratio.ROE))
        values = (*(figure.value for figure in profits if figure), *returns)
        return any(value is not None and value < 0 for value in values)

    def under(self, scheme: Scheme | str | Path | None = None, basis: Basis | str | None = None) -> Assessment:
        """The same figures under another scheme or basis."""
        return replace(self, scheme=load_scheme(scheme or self.scheme), basis=Basis(basis or self.basis))

    def other_schemes(self) -> list[Assessment]:
        meant = schemes_for(self.statement.bank_type)
        return [self.under(scheme) for scheme in meant if scheme.name != self.scheme.name]

    @property
    def under_rural_scheme(self) -> Assessment | None:
        """For a rural bank that is rated under another."""
        is_beside = self.statement.bank_type == BankType.RURAL and self.scheme.name != RURAL
        return self.under(RURAL) if is_beside else None

    def _value(self, ratio: Ratio) -> Decimal | None:
        """A table of ratios has nothing to choose between, and a large one should not pay for the choosing."""
        if self.statement.line_items or self.other_books or self.supposed:
            return self._result(ratio).value
        printed = self.statement.printed_ratios.get(ratio)
        return printed.value if printed else None

    def _result(self, ratio: Ratio) -> RatioResult:
        own, other = self.books.measure(ratio, self.scheme), None
        found = next(self._values_in(own), None)
        # Scope comes before basis: a value computed in this scope beats one printed for the other.
        if found is None and self.other_books:
            other = self.other_books.measure(ratio, self.scheme)
            found = next(self._values_in(other), None)
        used, basis, value = found or (own, None, None)
        if self.supposed and ratio in self.supposed:
            basis, value = None, self.supposed[ratio]
        scale = self.scheme.ratios.get(ratio)
        ranked = scale.rank(value) if scale and value is not None else None
        return RatioResult(ratio, value, basis, ranked, own, used, other)

    def _values_in(self, measure: Measure) -> Iterator[tuple[Measure, Basis, Decimal]]:
        for basis in Basis if self.basis == Basis.REPORTED else reversed(Basis):
            value = measure.reported if basis == Basis.REPORTED else measure.computed
            if value is not None:
                yield measure, basis, value


def assess(
    statement: Statement,
    scheme: Scheme | str | Path = STANDARD,
    basis: Basis | str = Basis.REPORTED,
    *,
    related: Iterable[Statement] = (),
    industry: Averages | None = None,
) -> Assessment:
    """Rate one statement. Its opening balances and its other scope are looked for among ``related``."""
    index = {_key(other): other for other in related}
    return _assessment(statement, index, load_scheme(scheme), Basis(basis), industry)


def assess_all(
    statements: Iterable[Statement],
    scheme: Scheme | str | Path = STANDARD,
    basis: Basis | str = Basis.REPORTED,
    *,
    industry: Averages | None = None,
) -> list[Assessment]:
    """Rate every statement with the help of the others: the latest period first, and bank-only before consolidated."""
    ordered = sorted(statements, key=_order)
    index = {_key(statement): statement for statement in ordered}
    loaded = load_scheme(scheme)
    return [_assessment(statement, index, loaded, Basis(basis), industry) for statement in ordered]


def headline_assessments(assessments: Iterable[Assessment]) -> list[Assessment]:
    """For each bank, the one to show first: the latest that has a ratio of its own to rank, bank-only if it can be."""
    by_bank: dict[str, list[Assessment]] = {}
    for assessment in sorted(assessments, key=lambda each: _order(each.statement)):
        by_bank.setdefault(assessment.statement.bank, []).append(assessment)
    return [next(filter(_has_own_rank, ordered), ordered[0]) for ordered in by_bank.values()]


def with_gcg(statements: Sequence[Statement], score: Decimal | float | str, end: date | None = None) -> list[Statement]:
    """Give one period of a single bank the user's GCG score, by default the latest. Both scopes get it."""
    banks = sorted({statement.bank for statement in statements})
    if len(banks) > 1:
        raise RbbrError(say("gcg_for_one_bank", banks=", ".join(banks)))
    latest = {end} if end else {each.statement.period_end for each in headline_assessments(assess_all(statements))}
    return [set_figures(each, {Ratio.GCG: score}) if each.period_end in latest else each for each in statements]


def _has_own_rank(assessment: Assessment) -> bool:
    return bool(replace(assessment, other_books=None).rating.ranks)


def _order(statement: Statement) -> tuple[int, str, bool]:
    return -statement.period_end.toordinal(), statement.bank, statement.scope != Scope.BANK


_Key = tuple[str, int, Scope]
"""Bank, months since year 0, and scope."""


def _key(statement: Statement) -> _Key:
    return statement.bank, statement.period_end.year * 12 + statement.period_end.month, statement.scope


def _earlier_key(statement: Statement, months: int) -> _Key:
    bank, month, scope = _key(statement)
    return bank, month - months, scope


def _other_key(statement: Statement) -> _Key:
    bank, month, scope = _key(statement)
    return bank, month, Scope.CONSOLIDATED if scope == Scope.BANK else Scope.BANK


def _assessment(
    statement: Statement, index: Mapping[_Key, Statement], scheme: Scheme, basis: Basis, industry: Averages | None
) -> Assessment:
    def books(of: Statement) -> Books:
        return Books(of, index.get(_earlier_key(of, of.months)), index.get(_earlier_key(of, 12)))

    other = index.get(_other_key(statement))
    return Assessment(books(statement), scheme, basis, books(other) if other else None, industry=industry)
