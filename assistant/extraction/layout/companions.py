"""The amounts that stand beside a line item: the allowance beside loans, or the core capital above total capital.

They take their scope, unit and trust from that item, so a table that is set aside takes them with it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from assistant.extraction.layout.balance import customers_rows
from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, label_of, term_of
from assistant.extraction.layout.grades import Cells, Graded, grade_of
from assistant.extraction.layout.printed_ratios import prints_ratio
from assistant.extraction.layout.sums import (
    Addend,
    Sign,
    Sum,
    gross_amount,
    is_nil,
    members,
    ties,
    total,
    without_subtotals,
)
from assistant.extraction.tables.model import Row
from assistant.language.figures import read_indicator
from assistant.language.grades import Grade
from assistant.language.labels import LENDING, LOW_COST, OF_ALL_ASSETS, TIER_1, TIME_DEPOSIT, Term
from rbbr_engine.statement import Indicator, Item

_LOANS = (Term.LOANS, Term.SHARIA_FINANCING, Term.CONTRACT_GROUP, Term.CONTRACT)
_BEFORE_THE_ALLOWANCE = (Term.PART, Term.TOTAL, Term.TO_BANKS, Term.UNAMORTISED, Term.UNEARNED_MARGIN, *_LOANS)
# A group's statement may show a subsidiary's investment funds in one row, whatever their kinds.
_LEAST_BY_KIND, _MOST_BY_KIND = Decimal("0.9"), Decimal("1.005")


def companions_of(exhibit: Exhibit, found: Sum) -> Iterator[Sum]:
    if found.name == Item.TOTAL_LOANS:
        name, addends = Indicator.LOAN_ALLOWANCE, _allowance(exhibit, found.addends)
    elif found.name == Item.THIRD_PARTY_FUNDS:
        name, addends = Indicator.LOW_COST_DEPOSITS, _low_cost(exhibit, found.addends)
    elif found.name in (Item.TOTAL_CAPITAL, Item.RISK_WEIGHTED_ASSETS):
        name, addends = Indicator.TIER1_CAPITAL, _core_capital(exhibit)
    else:
        return
    if addends:
        yield Sum(name, tuple(addends))


def _core_capital(exhibit: Exhibit) -> list[Addend]:
    rows = [row for row in exhibit.find(Term.TIER_CAPITAL) if TIER_1.search(label_of(row).text)]
    rows = [row for row in rows if not any(cell.text.endswith("%") for cell in row.cells.values())]
    totals = [row for row in rows if label_of(row).is_total]
    return [Addend(row) for row in totals[-1:] or rows[:1]]


def _allowance(exhibit: Exhibit, loans: Sequence[Addend]) -> list[Addend]:
    if quoted := [addend for addend in loans if addend.row not in exhibit.rows]:
        return quoted if len(loans) == 2 * len(quoted) else []
    rows = _by_kind_of_asset(exhibit) or _after_each(exhibit, loans) or _named_for_loans(exhibit)
    return [Addend(row, Sign.PLUS) for row in rows]


def _by_kind_of_asset(exhibit: Exhibit) -> list[Row]:
    """The regulator's form has one allowance, and lists the assets under it."""
    listed = [row for row in exhibit.rows if row.parent and term_of(row.parent) == Term.ALLOWANCE and row.cells]
    by_kind = [row for row in listed if term_of(row) in _LOANS]
    return by_kind if exhibit.kind == ExhibitKind.BALANCE_SHEET and len(by_kind) < len(listed) else []


def _named_for_loans(exhibit: Exhibit) -> list[Row]:
    named = [row for row in exhibit.find(Term.ALLOWANCE) if _names_loans(row) and not prints_ratio(exhibit, row)]
    return named if len(named) == 1 and exhibit.kind != ExhibitKind.OTHER else []


def _after_each(exhibit: Exhibit, loans: Sequence[Addend]) -> list[Row]:
    """Nothing unless every part of the loans has an allowance after it."""
    found: dict[Row, list[Addend]] = {}
    for addend in (addend for addend in loans if not is_nil(exhibit, addend.row)):
        later = exhibit.rows[exhibit.rows.index(addend.row) + 1 :]
        end = next((row for row in later if not _is_of_the_loans(row, addend.row)), None)
        if end is None or term_of(end) != Term.ALLOWANCE:
            return []
        found.setdefault(end, []).append(addend)
    if not all(_is_only_on(exhibit, allowance, parts) for allowance, parts in found.items()):
        return []
    each = (_amount_rows(exhibit, exhibit.rows.index(allowance)) for allowance in found)
    return [row for rows in each for row in rows]


def _is_of_the_loans(row: Row, loans: Row) -> bool:
    term = term_of(row)
    if term == Term.ALLOWANCE:
        # A bare "Less:" heads the rows that are deducted.
        return not row.cells and len(label_of(row).text.split()) == 1
    return not row.label or (term in _BEFORE_THE_ALLOWANCE and not label_of(row).net) or loans in row.ancestors


def _amount_rows(exhibit: Exhibit, at: int) -> list[Row]:
    return [addend.row for addend in gross_amount(exhibit, exhibit.rows, at)]


def _is_only_on(exhibit: Exhibit, allowance: Row, loans: Sequence[Addend]) -> bool:
    """A lone allowance after the loans may be that on all assets, unless the net loans follow it."""
    at = exhibit.rows.index(allowance)
    deducted = [Addend(row, Sign.MINUS) for row in _amount_rows(exhibit, at)]
    following = exhibit.rows[at + 1 + len(allowance.children) :][:1]
    if following and following[0].cells and ties(exhibit, [*loans, *deducted], Addend(following[0])):
        return True
    text = label_of(allowance).text
    is_under_loans = allowance.parent is not None and term_of(allowance.parent) in _LOANS
    is_repeated = sum(label_of(row).text == text for row in exhibit.find(Term.ALLOWANCE)) > 1
    return is_repeated or _names_loans(allowance) or (is_under_loans and not OF_ALL_ASSETS.search(text))


def _names_loans(allowance: Row) -> bool:
    """ "Expected credit loss" names none."""
    text = label_of(allowance).text.replace("kredit ekspektasian", "").replace("credit loss", "")
    return bool(LENDING.search(text) or "pinjaman" in text) and not OF_ALL_ASSETS.search(text)


def _low_cost(exhibit: Exhibit, deposits: Sequence[Addend]) -> list[Addend]:
    """Only where the kinds of deposit together come to all deposits."""
    rows, taken = customers_rows(exhibit), set[Row]()
    kinds: dict[bool, list[Addend]] = {True: [], False: []}
    for at, row in enumerate(rows):
        if term_of(row) == Term.DEPOSIT_KIND and row not in taken:
            taken.update(members(rows, at))
            is_low, is_time = (bool(words.search(label_of(row).text)) for words in (LOW_COST, TIME_DEPOSIT))
            if is_low == is_time:
                return []
            kinds[is_low] += gross_amount(exhibit, rows, at)
    low, time = (without_subtotals(exhibit, kinds[is_low]) for is_low in (True, False))
    sums = ((total(exhibit, [*low, *time], each), total(exhibit, deposits, each)) for each in exhibit.columns)
    shares = [part / whole for part, whole in sums if part and whole]
    return low if shares and all(_LEAST_BY_KIND < share < _MOST_BY_KIND for share in shares) else []


def graded_companions(exhibit: Exhibit, graded: Graded) -> Iterator[tuple[Indicator, Cells]]:
    """Special-mention loans, and in the regulator's form the restructured ones, which it lists again by grade."""
    first = graded.bad[0][1]
    if not first.grade:
        yield (
            Indicator.SPECIAL_MENTION_LOANS,
            [cell for cell in graded.whole if grade_of(cell[0]) == Grade.SPECIAL_MENTION],
        )
        return
    columns = {each.grade: each for each in exhibit.columns if each[:2] == first[:2]}
    loans = list(dict.fromkeys(row for row, _ in graded.bad))
    restructured = _restructured(exhibit) if exhibit.kind == ExhibitKind.ASSET_QUALITY else []
    for name, rows, grade in (
        (Indicator.SPECIAL_MENTION_LOANS, loans, Grade.SPECIAL_MENTION),
        (Indicator.RESTRUCTURED_LOANS, restructured, Grade.TOTAL),
        (Indicator.RESTRUCTURED_CURRENT_LOANS, restructured, Grade.CURRENT),
    ):
        if grade in columns:
            yield name, [(row, columns[grade]) for row in rows]


def _restructured(exhibit: Exhibit) -> list[Row]:
    named = [row for row in exhibit.rows if read_indicator(row.label) == Indicator.RESTRUCTURED_LOANS]
    outermost = (row for row in named if not any(above in named for above in row.ancestors))
    return [each for row in outermost for each in _amount_rows(exhibit, exhibit.rows.index(row))]
