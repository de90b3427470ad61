"""Gathers the figures of a file's tables into one statement for each bank, period and scope."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal

from assistant.documents.sheets import Sheet, text_of
from assistant.extraction.filing.profile import MOST_ASSETS
from assistant.extraction.reading import PrintedRank
from assistant.extraction.spreadsheet.cells import SheetCell, Whose
from assistant.extraction.spreadsheet.scales import Run
from assistant.extraction.spreadsheet.source import SheetFile, quoted, say
from assistant.language.banks import bank_key, type_by_name
from assistant.language.definitions import DEFINITIONS
from assistant.language.units import Unit
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Evidence, Figure, Origin
from rbbr_engine.statement import (
    AMOUNTS,
    FLOWS,
    BankType,
    Indicator,
    Item,
    Name,
    Ratio,
    Scope,
    Statement,
    impossibilities,
)

_PARTS = {Item(name): each.columns for name, each in DEFINITIONS.items() if each.columns}
_EXPENSES = {Item.INTEREST_EXPENSE, Item.OPERATING_EXPENSES, Item.NPL_ALLOWANCE, Indicator.LOAN_ALLOWANCE}
_NEVER_PAST_100 = {Ratio.ROA, Ratio.NIM}
_LARGEST_RATIO = 100_000
_LEAST_IN_MILLIONS = 10_000
_LEAST_IN_RUPIAH = 10**9
_SIZE_OF_A_BANK = {Item.TOTAL_ASSETS, Item.TOTAL_LOANS, Item.THIRD_PARTY_FUNDS}


@dataclass(slots=True)
class _Entry:
    whose: Whose
    figures: dict[Name | tuple[Name, str], Figure] = field(default_factory=dict)
    """An addend is under its item and its own name."""
    sharia: bool = False


class SheetPanel:
    def __init__(self, source: SheetFile, runs: list[tuple[Sheet, Run]]) -> None:
        """Empties ``runs`` as it goes, to keep a large file's memory down."""
        self.ranks: list[PrintedRank] = []
        self._source = source
        self._entries: dict[tuple[str, date, Scope], _Entry] = {}
        self._spellings: dict[str, str] = {}
        self._unstated_unit = self._unit_where_unstated(runs)
        runs.reverse()
        while runs:
            self._add(*runs.pop())
        self.ranks = [rank for rank in self.ranks if not self._take_as_score(rank)]

    def statements(self) -> Iterator[Statement]:
        """In the order of the banks' first rows, and then by date."""
        order = {name: place for place, name in enumerate(self._spellings.values())}
        for key in sorted(self._entries, key=lambda key: (order[key[0]], key[1:])):
            entry = self._entries.pop(key)
            figures = _totalled(entry.figures)
            values = {name: figure.value for name, figure in figures.items() if figure.value is not None}
            for found in impossibilities(values):
                raise self._error("impossible", figures[found.name].evidence[0])
            bank_type = type_by_name(key[0]) or (BankType.SHARIA if entry.sharia else BankType.CONVENTIONAL)
            if figures:
                yield Statement(
                    bank=key[0],
                    bank_type=entry.whose.bank_type or bank_type,
                    period_end=key[1],
                    months=key[1].month,
                    scope=key[2],
                    line_items={name: figure for name, figure in figures.items() if isinstance(name, Item)},
                    printed_ratios={name: figure for name, figure in figures.items() if isinstance(name, Ratio)},
                    indicators={name: figure for name, figure in figures.items() if isinstance(name, Indicator)},
                )

    def _unit_where_unstated(self, runs: list[tuple[Sheet, Run]]) -> Unit:
        """No rank depends on a unit that all amounts share, so that one may be assumed, with a notice."""
        amounts = [(sheet, run) for sheet, run in runs if run.measure.name in AMOUNTS]
        if _are_too_small_for_rupiah([run for _, run in amounts]):
            for _, run in amounts:
                run.heading = replace(run.heading, unit=None)
        unstated = [(sheet, run) for sheet, run in amounts if run.heading.unit is None]
        if self._source.options.unit or not unstated:
            return self._source.options.unit or Unit.RUPIAH
        sheet, run = unstated[0]
        if len(unstated) < len(amounts):
            raise self._source.error("some_units", sheet, *run.cells[0][:2])
        largest = max(abs(number.value) for _, run in amounts for number in run.numbers)
        fits_millions = largest.scaleb(Unit.MILLION.power) <= MOST_ASSETS
        unit = Unit.BILLION if largest < _LEAST_IN_MILLIONS else Unit.MILLION if fits_millions else Unit.RUPIAH
        self._source.notice("unit_assumed", sheet, *run.cells[0][:2], unit=say(unit))
        return unit

    def _add(self, sheet: Sheet, run: Run) -> None:
        name, part, sharia = run.measure
        for cell, number in zip(run.cells, run.numbers, strict=True):
            whose = cell.whose
            bank = self._spellings.setdefault(bank_key(whose.bank), whose.bank)
            evidence = Evidence(
                file=self._source.file,
                printed=text_of(sheet.rows[cell.row][cell.column]),
                label=run.heading.text,
                place=sheet.place(cell.row, cell.column),
            )
            if run.is_ranks:
                self.ranks.append(PrintedRank(bank, whose.end, whose.scope, Ratio(name), int(number.value), evidence))
                continue
            if (entry := self._entries.get((bank, whose.end, whose.scope))) is None:
                entry = self._entries[bank, whose.end, whose.scope] = _Entry(whose)
            entry.sharia |= sharia
            value = self._value(run, number.value, evidence)
            figure = Figure(value=value, origin=Origin.SPREADSHEET, evidence=(evidence,))
            earlier = entry.figures.setdefault((name, part) if part else name, figure)
            if earlier.value != value:
                other = earlier.evidence[0]
                raise self._error("repeated", evidence, other=other.place, other_text=quoted(other.printed))
        if interim := next((cell for cell in run.cells if name in FLOWS and _is_later_interim(cell)), None):
            self._source.notice("year_to_date", sheet, interim.row, interim.column)

    def _take_as_score(self, rank: PrintedRank) -> bool:
        """Many banks publish only their governance rank, which is then the figure itself."""
        entry = self._entries.get((rank.bank, rank.period_end, rank.scope))
        if rank.ratio != Ratio.GCG or entry is None or Ratio.GCG in entry.figures:
            return False
        entry.figures[Ratio.GCG] = Figure(
            value=Decimal(rank.rank), origin=Origin.SPREADSHEET, evidence=(rank.evidence,)
        )
        return True

    def _value(self, run: Run, value: Decimal, evidence: Evidence) -> Decimal:
        name = run.measure.name
        if name not in AMOUNTS:
            if abs(value) > (100 if name in _NEVER_PAST_100 else _LARGEST_RATIO):
                raise self._error("impossible", evidence)
            return value
        value = value.scaleb((run.heading.unit or self._unstated_unit).power)
        if abs(value) > MOST_ASSETS:
            raise self._error("too_large", evidence)
        return Decimal(round(abs(value) if name in _EXPENSES else value))

    def _error(self, key: str, evidence: Evidence, **values: object) -> RbbrError:
        about = {"cell": evidence.place, "text": quoted(evidence.printed), "heading": quoted(evidence.label or "")}
        return RbbrError(say(key, file=evidence.file, **about, **values))


def _are_too_small_for_rupiah(amounts: list[Run]) -> bool:
    """Headed "Rp", but with less in assets, loans and deposits than any bank has."""
    return (
        all(run.heading.unit in (None, Unit.RUPIAH) for run in amounts)
        and any(run.measure.name in _SIZE_OF_A_BANK for run in amounts)
        and all(abs(number.value) < _LEAST_IN_RUPIAH for run in amounts for number in run.numbers)
    )


def _is_later_interim(cell: SheetCell) -> bool:
    return 3 < cell.whose.end.month < 12


def _totalled(found: dict[Name | tuple[Name, str], Figure]) -> dict[Name, Figure]:
    figures = {name: figure for name, figure in found.items() if not isinstance(name, tuple)}
    for item in _PARTS if len(figures) < len(found) else ():
        addends = [found[item, part] for part in _PARTS[item] if (item, part) in found]
        if item not in figures and addends and (item == Item.TOTAL_LOANS or len(addends) == len(_PARTS[item])):
            figures[item] = Figure(
                value=sum((addend.value or 0 for addend in addends), Decimal(0)),
                origin=Origin.SPREADSHEET,
                evidence=tuple(addend.evidence[0] for addend in addends),
            )
    return figures
