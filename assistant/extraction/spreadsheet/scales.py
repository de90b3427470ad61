"""Settles what a table's numbers mean: the decimal mark, and percent, fractions or ranks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from statistics import median_high
from typing import NamedTuple

from assistant.documents.sheets import Sheet, text_of
from assistant.extraction.spreadsheet.cells import Series, SheetCell
from assistant.extraction.spreadsheet.headings import SheetHeading
from assistant.extraction.spreadsheet.options import DecimalMark, RatiosAs
from assistant.extraction.spreadsheet.source import SheetFile
from assistant.extraction.spreadsheet.values import Number, is_missing, marks_of, number_of, rank_of
from assistant.language.figures import Named
from assistant.language.units import LETTERS, UNIT_WORDS, Unit
from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import AMOUNTS, SCORES, Indicator, Name, Ratio


class _Size(NamedTuple):
    largest_fraction: Decimal
    typical_fraction: Decimal = Decimal(0)
    """A median under this is no percentage. NPL and returns can be as small as they like."""
    smallest_percent: Decimal = Decimal(0)


_SIZES: dict[Name, _Size] = {
    Ratio.NPL: _Size(Decimal(1)),
    Ratio.NPL_NET: _Size(Decimal(1)),
    Ratio.ROA: _Size(Decimal("0.45")),
    Ratio.ROE: _Size(Decimal(2)),
    Ratio.NIM: _Size(Decimal("0.6"), Decimal("0.2"), Decimal("0.1")),
    Ratio.CAR: _Size(Decimal(6), Decimal(1), Decimal(1)),
    Ratio.LDR: _Size(Decimal(8), Decimal(5), Decimal(3)),
    Ratio.BOPO: _Size(Decimal(8), Decimal(5), Decimal(3)),
}
# An indicator's size does not show its scale, so it follows the ratios beside it.
_PERCENT_INDICATORS = frozenset(Indicator) - AMOUNTS - SCORES
_NEVER_UNDER_ONE = {Indicator.MINIMUM_CAR, Indicator.COST_TO_INCOME}
_NEVER_UNDER_TEN = {Indicator.LCR, Indicator.NSFR}
_NEVER_SMALL = {Ratio.LDR, Ratio.BOPO}
_RANKS = {Decimal(rank) for rank in range(1, 6)}
_WHOLE_NUMBERS_THAT_ARE_NO_CHANCE = 6
_SUSPICIOUSLY_SMALL = Decimal("0.1")
_SUSPICIOUSLY_LARGE = 1000
_LONG_RUN = 20
"""In so many cells, one that is out of scale is a slip and says nothing of the others."""
_MARKS = {DecimalMark.POINT: ".", DecimalMark.COMMA: ","}


@dataclass(eq=False)
class Run:
    """The cells of a table that hold one ratio or line item."""

    heading: SheetHeading
    measure: Named
    cells: list[SheetCell]
    numbers: list[Number]
    is_ranks: bool = False

    def bare(self) -> Iterator[tuple[SheetCell, Decimal]]:
        """The sizes of the numbers whose scale is open."""
        pairs = zip(self.cells, self.numbers, strict=True)
        return ((cell, abs(number.value)) for cell, number in pairs if number.value and not number.percent)


def read_numbers(source: SheetFile, sheet: Sheet, series: Series, titled_as_ranks: bool) -> list[Run]:
    """Ratios come back in percent, and amounts in the table's unit."""
    runs = [run for heading, cells in series.items() if (run := _run(source, sheet, heading, cells))]
    values = [run for run in runs if not run.is_ranks]
    _settle_marks(source, sheet, values)
    _apply_suffixes(source, sheet, values)
    ratios = [run for run in values if run.measure.name in _SIZES]
    if _are_ranks(source, sheet, ratios, titled_as_ranks):
        for run in values:
            run.is_ranks = isinstance(run.measure.name, Ratio)
            for cell, number in zip(run.cells, run.numbers, strict=True):
                if run.is_ranks and (number.percent or number.value not in _RANKS):
                    raise _error(source, "bad_rank", sheet, cell)
        return runs
    _settle_changes_of_scale(source, sheet, ratios)
    fractions = _fractions(source, sheet, [run for run in ratios if any(run.bare())])
    for run in (*fractions, *_indicators_in_fractions(source, sheet, values, bool(fractions))):
        run.numbers = [one if one.percent else Number(one.value.scaleb(2) + 0, True) for one in run.numbers]
    _note_the_unlikely(source, sheet, ratios)
    return runs


def _indicators_in_fractions(source: SheetFile, sheet: Sheet, runs: list[Run], beside_fractions: bool) -> list[Run]:
    bare = [run for run in runs if run.measure.name in _PERCENT_INDICATORS and any(run.bare())]
    is_told = beside_fractions or source.options.ratios == RatiosAs.FRACTIONS
    for run in () if source.options.ratios else bare:
        cell, largest = max(run.bare(), key=lambda pair: pair[1])
        least = 10 if run.measure.name in _NEVER_UNDER_TEN else 1 if run.measure.name in _NEVER_UNDER_ONE else 0
        if largest > (least or 1) if is_told else largest < least:
            raise _error(source, "fraction_or_percent", sheet, cell)
    return bare if is_told else []


def _error(source: SheetFile, key: str, sheet: Sheet, cell: SheetCell) -> RbbrError:
    return source.error(key, sheet, cell.row, cell.column)


def _run(source: SheetFile, sheet: Sheet, heading: SheetHeading, cells: list[SheetCell]) -> Run | None:
    if heading.measure is None or (heading.rank and heading.measure.name not in (*Ratio, *SCORES)):
        source.pass_over(heading.text)
        return None
    if isinstance(heading.measure.name, Indicator):
        source.has_indicators = True
        if not source.takes_indicators:
            return None
    run = Run(heading, heading.measure, [], [], heading.rank and isinstance(heading.measure.name, Ratio))
    for cell in cells:
        value = sheet.rows[cell.row][cell.column]
        if isinstance(value, str) and is_missing(value):
            if not run.measure.part or any(map(str.isalpha, value)):
                continue
            value = "0"  # Among the addends of a total, a dash is nil.
        number = None if run.is_ranks else number_of(value)
        if number is None and (run.is_ranks or run.measure.name in SCORES) and (rank := rank_of(value)):
            number = Number(Decimal(rank))
        if number is None and run.is_ranks:
            source.notice("not_ranks", sheet, cell.row, cell.column)
            return None
        name = run.measure.name
        if number is None or (number.percent and name in AMOUNTS | SCORES) or (number.suffix and name not in AMOUNTS):
            source.lose(*cell.whose[:3], name, _error(source, "bad_number", sheet, cell))
            continue
        run.cells.append(cell)
        run.numbers.append(number)
    return run if run.cells else None


def _settle_marks(source: SheetFile, sheet: Sheet, runs: list[Run]) -> None:
    """Reports mix conventions, so amounts go by other amounts before they go by ratios."""
    amounts, ratios = ([run for run in runs if (run.measure.name in AMOUNTS) == kind] for kind in (True, False))
    of_amounts, of_ratios = (marks_of(one for run in kind for one in run.numbers) for kind in (amounts, ratios))
    chosen = _MARKS[source.options.decimal] if source.options.decimal else None
    # B for a billion is English, and so is the decimal point.
    if not of_amounts and any(one.suffix == "b" for run in amounts for one in run.numbers):
        of_amounts = {"."}
    for run in runs:
        is_amount = run.measure.name in AMOUNTS
        for at, (cell, number) in enumerate(zip(run.cells, run.numbers, strict=True)):
            if number.grouped is not None:
                mark = chosen or _mark(number, is_amount, of_amounts, of_ratios)
                if mark is None:
                    raise _error(source, "two_readings", sheet, cell)
                run.numbers[at] = (
                    number if mark == number.mark else Number(number.grouped, number.percent, suffix=number.suffix)
                )
            elif is_amount and of_amounts and not chosen and _was_converted(sheet, cell):
                raise _error(source, "converted", sheet, cell)


def _apply_suffixes(source: SheetFile, sheet: Sheet, runs: list[Run]) -> None:
    """A run in which cells state their own unit comes back in rupiah. M is a million only beside English letters."""
    suffixes, given = {one.suffix for run in runs for one in run.numbers}, source.options.unit
    m = Unit.MILLION if suffixes & {"b", "k", "bn"} else given if given in (Unit.MILLION, Unit.BILLION) else None
    for run in (each for each in runs if any(one.suffix for one in each.numbers)):
        units = {**UNIT_WORDS, **LETTERS, "m": m, "": run.heading.unit or given}
        for at, (cell, number) in enumerate(zip(run.cells, run.numbers, strict=True)):
            if (unit := units[number.suffix] if number.value else Unit.RUPIAH) is None:
                raise _error(source, "million_or_billion" if number.suffix else "some_units", sheet, cell)
            run.numbers[at] = Number(number.value.scaleb(unit.power))
        run.heading = replace(run.heading, unit=Unit.RUPIAH)


def _settle_changes_of_scale(source: SheetFile, sheet: Sheet, runs: list[Run]) -> None:
    """A table that was put together from several sources may have fractions in some periods and percent in others."""
    if source.options.ratios not in (None, RatiosAs.MIXED):
        return
    shrunken = {run: _shrunken(run) for run in runs}
    cells = [cell for found in shrunken.values() for cell in found]
    if source.options.ratios is None:
        if cells[1:] or any(found and run.measure.name in _NEVER_SMALL for run, found in shrunken.items()):
            raise _error(source, "two_scales", sheet, cells[0])
        if cells:
            source.notice("small_percent", sheet, cells[0].row, cells[0].column)
    for run, found in shrunken.items() if source.options.ratios else ():
        for at, (cell, number) in enumerate(zip(run.cells, run.numbers, strict=True)):
            if cell in found:
                run.numbers[at] = Number(number.value.scaleb(2) + 0, True)
        if found:
            source.notice("rescaled", sheet, found[0].row, found[0].column, count=len(found))


def _shrunken(run: Run) -> list[SheetCell]:
    """The cells of the periods whose values are about a hundredth of the other periods'."""
    by_period: dict[date, dict[SheetCell, Decimal]] = {}
    for cell, value in run.bare():
        by_period.setdefault(cell.whose.end, {})[cell] = value
    middles, most = (
        {end: median_high(own.values()) for end, own in by_period.items()},
        _SIZES[run.measure.name].largest_fraction,
    )
    large = [each for each in middles.values() if each > most]
    usual = median_high(large) if large else 0
    small = (
        own
        for end, own in by_period.items()
        if max(own.values()) <= most and usual / 5 <= 100 * middles[end] <= usual * 4
    )
    return [cell for own in small for cell in own]


def _mark(number: Number, is_amount: bool, of_amounts: set[str], of_ratios: set[str]) -> str | None:
    if not is_amount:
        return number.mark if of_ratios <= {number.mark} or number.mark in of_ratios else None
    proven = of_amounts or (of_ratios if number.mark not in of_ratios else set())
    return next(iter(proven)) if len(proven) == 1 else None


def _was_converted(sheet: Sheet, cell: SheetCell) -> bool:
    """Pasted into Excel under another locale, 1.234.567 stays text while 234.567 turns into a fraction."""
    value = sheet.rows[cell.row][cell.column]
    return isinstance(value, float) and 0 < len(text_of(value).partition(".")[2]) <= 3 and abs(value) < 1000


def _are_ranks(source: SheetFile, sheet: Sheet, runs: list[Run], titled_as_ranks: bool) -> bool:
    if source.options.ratios:
        return source.options.ratios == RatiosAs.RANKS
    like_ranks = [run for run in runs if all(not one.percent and one.value in _RANKS for one in run.numbers)]
    cannot_be_values = [run for run in like_ranks if run.measure.name in (*_NEVER_SMALL, Ratio.CAR)]
    is_shown = titled_as_ranks or (cannot_be_values and sum(len(run.cells) for run in runs) > 1)
    if runs and len(like_ranks) == len(runs) and is_shown:
        return True
    for run in like_ranks:
        if len(run.cells) >= _WHOLE_NUMBERS_THAT_ARE_NO_CHANCE or (run in cannot_be_values and len(run.cells) > 1):
            raise _error(source, "ranks_or_values", sheet, run.cells[0])
    return False


def _fractions(source: SheetFile, sheet: Sheet, runs: list[Run]) -> list[Run]:
    """A ratio whose size does not show its scale follows the others, if they agree."""
    if source.options.ratios:
        return runs if source.options.ratios == RatiosAs.FRACTIONS else []
    verdicts = [_verdict(run) for run in runs]
    shown = {verdict for verdict in verdicts if verdict}
    surely_fractions = any(
        own == RatiosAs.FRACTIONS and run.measure.name in _NEVER_SMALL for run, own in zip(runs, verdicts, strict=True)
    )
    fractions = []
    for run, own in zip(runs, verdicts, strict=True):
        first = next(run.bare())[0]
        verdict = own or _followed(run, shown)
        # A failing bank's CAR or NIM is as small as a fraction, so against any sign of percent it proves nothing.
        is_disputed = len(shown) > 1 or (run.heading.percent and not surely_fractions)
        if verdict is None or (own == RatiosAs.FRACTIONS and is_disputed and run.measure.name not in _NEVER_SMALL):
            raise _error(source, "fraction_or_percent", sheet, first)
        size = _SIZES[run.measure.name]
        for cell, value in run.bare():
            if value > size.largest_fraction if verdict == RatiosAs.FRACTIONS else value < size.smallest_percent:
                if len(run.cells) < _LONG_RUN:
                    raise _error(source, "fraction_or_percent", sheet, cell)
                source.lose(*cell.whose[:3], run.measure.name, _error(source, "out_of_scale", sheet, cell))
        if verdict == RatiosAs.FRACTIONS:
            fractions.append(run)
        elif all(value < _SUSPICIOUSLY_SMALL for _, value in run.bare()):
            source.notice("small_percent", sheet, first.row, first.column)
    _refuse_stray_fractions(source, sheet, [run for run in runs if run not in fractions])
    return fractions


def _refuse_stray_fractions(source: SheetFile, sheet: Sheet, in_percent: list[Run]) -> None:
    """Among percentages that stop at two decimals, 0.029 may come from a table of fractions. One alone may be true."""
    strays = []
    for run in in_percent:
        for cell, value in run.bare():
            if value != round(value, 2):
                if value >= _SIZES[run.measure.name].largest_fraction / 3:
                    return
                if value < _SUSPICIOUSLY_SMALL:
                    strays.append(cell)
    if len(strays) > 1:
        raise _error(source, "fraction_or_percent", sheet, strays[0])
    if strays:
        source.notice("small_percent", sheet, strays[0].row, strays[0].column)


def _note_the_unlikely(source: SheetFile, sheet: Sheet, runs: list[Run]) -> None:
    """An export or an uncalculated formula leaves 0 for a gap, and a percent format makes 6,580% of 65.8."""
    for run in runs:
        if _SIZES[run.measure.name].smallest_percent:
            for cell, number in zip(run.cells, run.numbers, strict=True):
                if not number.value:
                    source.notice("zero", sheet, cell.row, cell.column)
                elif number.value > _SUSPICIOUSLY_LARGE:
                    source.notice("large_percent", sheet, cell.row, cell.column)


def _followed(run: Run, shown: set[RatiosAs]) -> RatiosAs | None:
    """Beside an LDR of 0.85, an NPL of 0.02 is a fraction, but one of 0.8 is more likely 0.8% than 80%."""
    if shown == {RatiosAs.FRACTIONS}:
        is_small = median_high(value for _, value in run.bare()) <= _SIZES[run.measure.name].largest_fraction / 3
        return RatiosAs.FRACTIONS if is_small else None
    return RatiosAs.PERCENT if shown == {RatiosAs.PERCENT} or (not shown and run.heading.percent) else None


def _verdict(run: Run) -> RatiosAs | None:
    size, middle = _SIZES[run.measure.name], median_high(value for _, value in run.bare())
    if middle > size.largest_fraction:
        return RatiosAs.PERCENT
    return RatiosAs.FRACTIONS if middle < size.typical_fraction else None
