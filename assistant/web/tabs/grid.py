"""One figure for many banks and periods at once, typed or pasted from a spreadsheet."""

from __future__ import annotations

import csv
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal

from assistant.language.banks import bank_key
from assistant.language.dates import find_mentions, month_end
from assistant.language.numbers import is_nil
from assistant.language.units import Unit
from assistant.library.records import Entry
from assistant.web.actions import action
from assistant.web.typed import UNITS, typed_value
from assistant.web.words import say
from assistant.web.workspace import Grid, Tab, Toast, Workspace, handle_of
from rbbr_engine import Ratio, RbbrError, Scope, Statement, explain, set_figures
from rbbr_engine.names import listed
from rbbr_engine.statement import AMOUNTS, NAMES, Name
from rbbr_engine.text import joined, number, verbatim

MOST_BANKS, MOST_PERIODS = 200, 24
_MOST_NAMED = 5

Cells = dict[str, dict[date, Statement]]


def view(ws: Workspace) -> dict[str, object]:
    cells = _cells(ws)
    return {
        "cells": cells,
        "days": _days(cells),
        "is_cut": len({each.bank for each in ws.reading.statements}) > MOST_BANKS or len(_days(cells)) == MOST_PERIODS,
        "figures": sorted(NAMES.values(), key=lambda name: not isinstance(name, Ratio)),
        "is_amount": ws.grid.name in AMOUNTS,
        "units": UNITS,
        "scopes": Scope,
        "written": lambda statement: _written(ws, statement),
    }


def _cells(ws: Workspace) -> Cells:
    """For each bank and date one statement: that of the chosen scope, or else the bank's own where there is one."""
    found: Cells = {}
    for each in sorted(ws.reading.statements, key=lambda each: (each.bank.casefold(), each.scope != Scope.BANK)):
        if ws.grid.scope in (None, each.scope):
            found.setdefault(each.bank, {}).setdefault(each.period_end, each)
    return dict(list(found.items())[:MOST_BANKS])


def _days(cells: Cells) -> list[date]:
    return sorted({end for own in cells.values() for end in own})[-MOST_PERIODS:]


def _written(ws: Workspace, statement: Statement) -> str:
    """With no thousands separator and never three decimals, so that it reads back as the same number."""
    value, name = statement.values.get(ws.grid.name), ws.grid.name
    if value is None:
        return ""
    value = (value.scaleb(-ws.grid.unit.power) if name in AMOUNTS else value).normalize() + Decimal(0)
    digits = f"{value:f}" + "0" * (value.as_tuple().exponent == -3 and name in AMOUNTS)
    return digits.replace(".", number(Decimal("0.5")).of(ws.language)[1])


@action
def open_grid(ws: Workspace, name: Name = Ratio.GCG, scope: Scope | None = None, unit: Unit = Unit.MILLION) -> None:
    ws.in_view()
    ws.tab, ws.grid = Tab.GRID, Grid(name, scope, unit)


@action
def paste_grid(ws: Workspace, at: str, pasted: str, **typed: str) -> None:
    """A block of values fills the cells from ``at``. One that names its banks and periods finds its own."""
    cells = _cells(ws)
    _keep(ws, cells, typed)
    rows = [[cell.strip() for cell in row] for row in csv.reader(pasted.splitlines(), delimiter="\t")]
    is_named = any(letter.isalpha() for row in rows for cell in row[:1] for letter in cell.removeprefix("Rp"))
    lost: dict[str, None] = {}
    for bank, end, text in _by_name(rows, cells, at) if is_named else _by_place(rows, cells, at):
        if text and not is_nil(text):
            if end in cells.get(bank, {}) and end in _days(cells):
                ws.grid.draft[handle_of(cells[bank][end])] = text[:40]
            else:
                lost[" ".join(map(str, filter(None, (bank, bank in cells and end)))) or text] = None
    if lost:
        names = listed(verbatim(each[:60]) for each in list(lost)[:_MOST_NAMED])
        ws.toast = Toast(say("grid.lost", count=len(lost), names=names), is_error=True)


def _start(cells: Cells, at: str) -> tuple[int, int]:
    for row, own in enumerate(cells.values()):
        for column, end in enumerate(_days(cells)):
            if end in own and handle_of(own[end]) == at:
                return row, column
    raise RbbrError(say("stale"))


def _by_place(rows: Sequence[Sequence[str]], cells: Cells, at: str) -> Iterator[tuple[str, date | None, str]]:
    top, left = _start(cells, at)
    banks, days = dict(enumerate(cells)), dict(enumerate(_days(cells)))
    for down, row in enumerate(rows, top):
        yield from ((banks.get(down, ""), days.get(across), text) for across, text in enumerate(row, left))


def _by_name(rows: Sequence[Sequence[str]], cells: Cells, at: str) -> Iterator[tuple[str, date | None, str]]:
    """Periods may head the columns, stand in the second column, or be left to follow the grid's."""
    banks = {bank_key(bank): bank for bank in cells}
    has_header = bank_key(next(iter(rows[0]), "")) not in banks and any(
        _period(cell) or any(map(str.isalpha, cell)) for cell in rows[0][1:]
    )
    header, body = (rows[0][1:], rows[1:]) if has_header else ([], rows)
    days: Sequence[date | None] = list(map(_period, header))
    is_long = not any(days) and all(len(row) == 3 and _period(row[1]) for row in body if any(row))
    days = days if any(days) else _days(cells)[_start(cells, at)[1] :]
    for name, *values in filter(None, body):
        bank = banks.get(bank_key(name), name)
        if is_long and values:
            yield bank, _period(values[0]), values[1]
        else:
            yield from ((bank, dict(enumerate(days)).get(across), text) for across, text in enumerate(values))


def _period(text: str) -> date | None:
    found = next(iter(find_mentions(text)), None)
    return month_end(found.year, found.month or 12) if found and found.year else None


def _keep(ws: Workspace, cells: Cells, typed: Mapping[str, str]) -> None:
    statements = {handle_of(each): each for own in cells.values() for each in own.values()}
    ws.grid.draft = {
        handle: text.strip()
        for handle, text in typed.items()
        if handle in statements and text.strip() not in ("", _written(ws, statements[handle]))
    }


@action
def save_grid(ws: Workspace, **typed: str) -> None:
    cells, name, entries = _cells(ws), ws.grid.name, []
    _keep(ws, cells, typed)
    for statement in (each for own in cells.values() for each in own.values()):
        if text := ws.grid.draft.get(handle_of(statement)):
            try:
                value = typed_value(name, text, ws.grid.unit)
                set_figures(statement, {name: value})
            except RbbrError as error:
                raise RbbrError(joined([explain.title(statement), error.text], ". ")) from None
            entries.append(Entry(statement, name, value))
    if entries:
        ws.library.enter(entries)
    ws.grid.draft = {}
    ws.reload()
    ws.toast = Toast(say("grid.saved", count=len(entries)))
