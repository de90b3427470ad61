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
from assistant.extraction.spreadsheet.headings import HALF
from assistant.extraction.spreadsheet.options import Income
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

_Key = Name | tuple[Name, str]


@dataclass(slots=True)
class _Entry:
    whose: Whose
    figures: dict[_Key, Figure] = field(default_factory=dict)
    """An addend is under its item and its own name."""
    sharia: bool = False


class SheetPanel:
    def __init__(self, source: SheetFile, runs: list[tuple[Sheet, Run]]) -> None:
        """Empties ``runs`` as it goes, to keep a large file's memory down."""
        self.ranks: list[PrintedRank] = []
        self._source = source
        self._entries: dict[tuple[str, date, Scope], _Entry] = {}
        self._running: dict[tuple[str, int, int, Scope, Name], Figure] = {}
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
            figures = self._from_january(key, self._totalled(entry.figures))
            values = {name: figure.value for name, figure in figures.items() if figure.value is not None}
            for found in impossibilities(values):
                self._source.lose(*key, found.name, self._error("impossible", figures[found.name].evidence[0]))
            if self._source.lost and (bank_key(key[0]), *key[1:]) in self._source.lost:
                continue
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
            try:
                value = self._value(run, number.value, evidence)
            except RbbrError as error:
                self._source.lose(*whose[:3], name, error)
                continue
            figure = Figure(value=value, origin=Origin.SPREADSHEET, evidence=(evidence,))
            earlier = entry.figures.setdefault((name, part) if part else name, figure)
            if earlier.value != value:
                other = earlier.evidence[0]
                twice = self._error("repeated", evidence, other=other.place, other_text=quoted(other.printed))
                self._source.lose(*whose[:3], name, twice)
        is_open = name in FLOWS and not self._source.options.income
        if interim := next((cell for cell in run.cells if is_open and _is_later_interim(cell)), None):
            self._source.notice("year_to_date", sheet, interim.row, interim.column)

    def _totalled(self, found: dict[_Key, Figure]) -> dict[Name, Figure]:
        """A stated total wins over its parts. Parts that make no whole are named as unused."""
        figures = {name: figure for name, figure in found.items() if not isinstance(name, tuple)}
        if len(figures) == len(found):
            return figures
        parts = {key: figure for key, figure in found.items() if isinstance(key, tuple)}
        for name, whole in {(name, part.partition(HALF)[0]) for name, part in parts if HALF in part}:
            halves = [(name, f"{whole}{HALF}{half}") for half in "01"]
            if all(half in parts for half in halves):
                total = _sum([parts.pop(half) for half in halves])
                parts.setdefault((name, whole), total) if whole else figures.setdefault(name, total)
        for item, names in _PARTS.items():
            addends = [parts[item, part] for part in names if (item, part) in parts]
            is_whole = len(addends) == len(names) or (
                item == Item.TOTAL_LOANS and len(addends) == sum(key[0] == item for key in parts)
            )
            if item not in figures and addends and is_whole:
                figures[item] = _sum(addends)
        for (name, _), figure in parts.items():
            if name not in figures:
                self._source.pass_over(figure.evidence[0].label or name)
        return figures

    def _from_january(self, key: tuple[str, date, Scope], figures: dict[Name, Figure]) -> dict[Name, Figure]:
        """Where the table gives each quarter's own income. The periods come in time order."""
        bank, end, scope = key
        for name in FLOWS & figures.keys() if self._source.options.income == Income.QUARTER else ():
            before = self._running.get((bank, end.year, end.month - 3, scope, name))
            if end.month == 3 or before:
                total = _sum([*filter(None, [before]), figures[name]])
                figures[name] = self._running[bank, end.year, end.month, scope, name] = total
            else:
                gap = self._error("quarter_missing", figures.pop(name).evidence[0]).text
                self._source.notices.setdefault("quarter_missing", [gap])
        return figures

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


def _sum(addends: list[Figure]) -> Figure:
    return Figure(
        value=sum((addend.value or 0 for addend in addends), Decimal(0)),
        origin=Origin.SPREADSHEET,
        evidence=tuple(piece for addend in addends for piece in addend.evidence),
    )
