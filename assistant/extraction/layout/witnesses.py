"""Turns an exhibit's sums into figures with their evidence, grouped by what the report says of their scope."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from enum import IntEnum

from assistant.extraction.doubts import doubted
from assistant.extraction.layout.balance import read_balance
from assistant.extraction.layout.capital import read_capital
from assistant.extraction.layout.companions import companions_of, graded_companions
from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind
from assistant.extraction.layout.grades import Cells, has_lost_a_cell, read_allowance, read_grades
from assistant.extraction.layout.income import read_income
from assistant.extraction.layout.near_matches import read_near_matches
from assistant.extraction.layout.printed_ratios import read_ratios
from assistant.extraction.layout.profits import read_profits, tax_check
from assistant.extraction.layout.sums import Sign, Sum, read_plain_rows
from assistant.extraction.tables.model import Column, Row
from assistant.language.definitions import DEFINITIONS
from assistant.language.figures import RATIO_HEADING
from assistant.language.numbers import Printed
from assistant.language.titles import NOTES
from rbbr_engine.figure import CheckName, Evidence, Figure, Origin
from rbbr_engine.formula import FORMULAS
from rbbr_engine.statement import FLOWS, Indicator, Item, Name, Ratio, Scope

OVER_TIME = FLOWS | {ratio for ratio, formula in FORMULAS.items() if FLOWS.intersection(formula.numerator)}
REGULATORY = (Item.TOTAL_CAPITAL, Item.RISK_WEIGHTED_ASSETS, Ratio.CAR)
_STATEMENT_ROWS = 6
_LEFT_AFTER_TAX = (0.4, 1.25)
_LABEL_LETTERS = 200
_GOOD_PART = Decimal("0.1")


class Authority(IntEnum):
    """How far a kind of witness is trusted against another."""

    SENTENCE = 0
    NOTE = 2
    SUMMARY = 4
    STATEMENT = 6


@dataclass
class Candidate:
    name: Name
    period_end: date
    figure: Figure
    second_best: bool = False
    graded_loans: Figure | None = None
    """For non-performing loans, the total of all grades beside them."""
    proved: bool = False
    """Its label is only a near match, and the arithmetic has shown it to be the figure."""
    companions: dict[Indicator, Figure] = field(default_factory=dict)
    """The amounts beside it, which stand or fall with it."""

    @property
    def value(self) -> Decimal:
        return self.figure.value or Decimal(0)

    @property
    def graded(self) -> Decimal:
        return (self.graded_loans and self.graded_loans.value) or Decimal(0)

    def scaled(self, factor: Decimal) -> Candidate:
        figure = self.figure.model_copy(update={"value": Decimal(round(self.value * factor)), "checks": ()})
        graded = self.graded_loans and self.graded_loans.model_copy(update={"value": self.graded * factor})
        beside = {
            name: each.model_copy(update={"value": Decimal(round((each.value or 0) * factor))})
            for name, each in self.companions.items()
        }
        return replace(self, figure=figure, graded_loans=graded, companions=beside)


@dataclass(eq=False)
class Witness:
    """Figures that stand together and share a scope, so that they are trusted or doubted together."""

    page: int
    authority: Authority
    scope: Scope | None
    """As stated. ``None`` where the report does not say."""
    regulatory: bool
    """Reported to the supervisor, and so for the bank alone unless the report says otherwise."""
    candidates: list[Candidate] = field(default_factory=list)
    exhibit: Exhibit | None = None
    near_matches: list[Candidate] = field(default_factory=list)
    """Rows that may be a figure, and count only if the arithmetic proves it."""


def witnesses_of(exhibit: Exhibit, file: str) -> list[Witness]:
    sums = [
        *read_balance(exhibit),
        *read_income(exhibit),
        *read_profits(exhibit),
        *read_capital(exhibit),
        *read_ratios(exhibit),
        *read_allowance(exhibit),
        *read_plain_rows(exhibit),
    ]
    has_amounts = any(isinstance(found.name, Item) and found.name not in REGULATORY for found in sums)
    witnesses: dict[tuple[Scope | None, bool], Witness] = {}

    def witness_for(name: Name, row: Row, column: Column) -> Witness:
        regulatory = is_regulatory(exhibit, row, name, has_amounts)
        key = exhibit.stated_scope(row, column, regulatory), regulatory
        if key not in witnesses:
            witnesses[key] = Witness(exhibit.first.page.number, authority_of(exhibit), *key, exhibit=exhibit)
        return witnesses[key]

    for found in (*sums, *read_near_matches(exhibit, sums)):
        beside = {each.name: dict(figures_of(exhibit, each, file)) for each in companions_of(exhibit, found)}
        for column, figure in figures_of(exhibit, found, file):
            if exhibit.first.dated_by_guess and not found.near and column.period_end != exhibit.first.dates[0]:
                figure = doubted(figure, CheckName.DATE)
            if not (column.lone_span and found.name in OVER_TIME):
                witness = witness_for(found.name, found.addends[0].row, column)
                candidate = Candidate(found.name, column.period_end, figure, found.second_best)
                candidate.companions = {
                    Indicator(name): each[column] for name, each in beside.items() if column in each
                }
                (witness.near_matches if found.near else witness.candidates).append(candidate)
    for graded in read_grades(exhibit):
        if (bad := amount_of(exhibit, graded.bad, file)) and not has_lost_a_cell(exhibit, graded):
            row, column = graded.bad[0]
            whole = amount_of(exhibit, graded.whole, file)
            candidate = Candidate(Item.NON_PERFORMING_LOANS, column.period_end, bad, graded_loans=whole)
            amounts = ((name, amount_of(exhibit, cells, file)) for name, cells in graded_companions(exhibit, graded))
            candidate.companions = {name: amount for name, amount in amounts if amount}
            witness_for(candidate.name, row, column).candidates.append(candidate)
    return list(witnesses.values())


def authority_of(exhibit: Exhibit) -> Authority:
    if exhibit.kind == ExhibitKind.OTHER:
        return Authority.NOTE
    short = sum(bool(row.cells) for row in exhibit.rows) < _STATEMENT_ROWS
    return Authority.SUMMARY if short or exhibit.kind == ExhibitKind.HIGHLIGHTS else Authority.STATEMENT


def is_regulatory(exhibit: Exhibit, row: Row, name: Name, has_amounts: bool) -> bool:
    if (
        name in REGULATORY
        or exhibit.kind == ExhibitKind.ASSET_QUALITY
        or sum(each.numbered for each in exhibit.rows) > 10
    ):
        return True
    listed = exhibit.kind in (ExhibitKind.HIGHLIGHTS, ExhibitKind.RATIOS) or RATIO_HEADING.search(exhibit.section(row))
    if name in (Ratio.NPL, Ratio.NPL_NET) and not listed and NOTES.search(exhibit.first.page_head):
        # A note on loans works it out from that note's loans, which are the group's.
        return not exhibit.is_about_loans and not has_amounts and bool(exhibit.first.intro)
    return isinstance(name, Ratio) and bool(listed or not has_amounts)


def figures_of(exhibit: Exhibit, found: Sum, file: str) -> Iterator[tuple[Column, Figure]]:
    rows = [addend.row for addend in found.addends]
    for column in found.columns or exhibit.columns:
        if isinstance(found.name, Ratio):
            figure = _ratio(exhibit, found.name, rows[0], column, file)
        else:
            figure = amount_of(
                exhibit, [(row, column) for row in rows], file, [addend.sign for addend in found.addends]
            )
        if figure and (figure.value or isinstance(found.name, Ratio)):
            checks = tax_check(exhibit, found.between, column) if found.between else ()
            is_tied = any(check.passed for check in checks)
            if not is_tied and found.name == Item.NET_PROFIT and _is_far_from_profit_before_tax(exhibit, found, column):
                continue
            yield column, figure.model_copy(update={"checks": checks}) if checks else figure


def ratio_value(ratio: Ratio, printed: Printed | None) -> Decimal | None:
    """``None`` for a value that the ratio cannot have. Forms print a zero where they have none."""
    lowest, highest = DEFINITIONS[ratio].range
    value = printed.as_ratio() if printed else None
    if value is None or not lowest <= value <= highest:
        return None
    return value if value or ratio in (Ratio.NPL, Ratio.NPL_NET, Ratio.ROA) else None


def _ratio(exhibit: Exhibit, ratio: Ratio, row: Row, column: Column, file: str) -> Figure | None:
    printed = exhibit.printed(row, column)
    value = ratio_value(ratio, printed)
    if printed is None or value is None:
        return None
    if row.page.recognised and not printed.has_decimals:
        return None
    return Figure(value=value, origin=Origin.LAYOUT, evidence=(evidence_of(row, column, file),))


def amount_of(exhibit: Exhibit, cells: Cells, file: str, signs: Sequence[Sign] = ()) -> Figure | None:
    total, filled, nil = Decimal(0), list[Evidence](), list[Evidence]()
    for (row, column), sign in zip(cells, signs or [Sign.AS_PRINTED] * len(cells), strict=True):
        value, unit = exhibit.amount(row, column), exhibit.unit(row)
        if value is None or unit is None:
            return None
        total += sign.apply(value) * unit
        if column in row.cells:
            (filled if value else nil).append(evidence_of(row, column, file))
    if _lacks_an_addend(exhibit, cells):
        return None
    evidence = tuple(filled or nil[:1])
    return Figure(value=Decimal(round(total)), origin=Origin.LAYOUT, evidence=evidence) if evidence else None


def _lacks_an_addend(exhibit: Exhibit, cells: Cells) -> bool:
    """A row that is a good part of the sum in another column is blank here. That is as likely a cell that was lost."""
    for blank in (row for row, column in cells if column not in row.cells and not column.grade):
        for other in blank.cells:
            sizes = [abs(exhibit.amount(row, other) or Decimal(0)) for row, _ in cells]
            if abs(exhibit.amount(blank, other) or Decimal(0)) > _GOOD_PART * sum(sizes):
                return True
    return False


def evidence_of(row: Row, column: Column, file: str) -> Evidence:
    cell = row.cells[column]
    # "Rupiah" or "Third parties" alone would not tell the reader what was added up.
    label = " / ".join(each.label for each in (*reversed([*row.ancestors][:2]), row) if each is row or not each.cells)
    return Evidence(
        file=file,
        printed=cell.text,
        page=row.page.number,
        box=row.page.box(cell),
        label=label[-_LABEL_LETTERS:] or None,
    )


def _is_far_from_profit_before_tax(exhibit: Exhibit, found: Sum, column: Column) -> bool:
    """Other rows stand between the two, and no tax would explain their difference."""
    if found.between is None or len(found.between) < 3:
        return False
    before, after = (exhibit.amount(row, column) for row in (found.between[0], found.between[-1]))
    return bool(before and after and not _LEFT_AFTER_TAX[0] < abs(after / before) < _LEFT_AFTER_TAX[1])
