"""rbbr tables: a report's tables as rows."""

from __future__ import annotations

import json
from decimal import Decimal
from typing import Annotated, Any

import typer

from assistant.cli.options import (
    FilesArgument,
    JsonOption,
    LanguageOption,
    PasswordOption,
    SampleOption,
    files_or_sample,
)
from assistant.cli.terminal import Terminal, refusing, say
from assistant.extraction.printed_tables import PrintedColumn, PrintedRow, PrintedTable
from assistant.language.units import Unit
from rbbr_engine import Language, RbbrError, Text
from rbbr_engine.names import term
from rbbr_engine.text import joined, verbatim

EXAMPLE = "Example: rbbr tables --sample --page 2"

_UNITS = {10**unit.power: say(f"tables.{unit}") for unit in Unit}


def tables(
    files: FilesArgument = None,
    sample: SampleOption = False,
    pages: Annotated[
        list[int] | None, typer.Option("--page", min=1, metavar="N", help="Only this page. May be repeated.")
    ] = None,
    language: LanguageOption = Language.EN,
    as_json: JsonOption = False,
    password: PasswordOption = None,
) -> None:
    """Print a report's tables, with their periods and units."""
    from assistant.workers import tables_safely

    with refusing(language):
        paths = files_or_sample(files, sample)
        found = [table for path in paths for table in tables_safely(path, pages or None, password)]
        if not found:
            raise RbbrError(say("tables.none", file=", ".join(path.name for path in paths)))
    if as_json:
        typer.echo(json.dumps({"schema": 1, "tables": list(map(_as_json, found))}, indent=2, default=str))
        return
    terminal = Terminal(language)
    for table in found:
        terminal.heading(say("tables.title", file=table.file, page=table.page, title=table.title))
        headings = [verbatim(""), *map(_heading, table.columns), say("tables.unit")]
        terminal.table(headings, (_cells(row, len(table.columns)) for row in table.rows))
        for note in table.footnotes:
            terminal.line(note, "dim")


def _heading(column: PrintedColumn) -> Text:
    known = [verbatim(column.period_end)] if column.period_end else []
    known += [term("scope", column.scope)] if column.scope else []
    return joined([verbatim(column.heading), *([verbatim("·"), joined(known, ", ")] if known else [])])


def _cells(row: PrintedRow, width: int) -> list[Text | str]:
    printed = {cell.column: cell.printed for cell in row.cells}
    unit = _UNITS.get(row.unit or 0, "")
    return ["  " * row.depth + row.label, *(printed.get(at, "") for at in range(width)), unit]


def _as_json(table: PrintedTable) -> dict[str, Any]:
    def row_of(row: PrintedRow) -> dict[str, Any]:
        cells = [cell._asdict() | {"number": _number(cell.number)} for cell in row.cells]
        return row._asdict() | {"cells": cells}

    return dict(table) | {"columns": [each._asdict() for each in table.columns], "rows": list(map(row_of, table.rows))}


def _number(value: Decimal | None) -> int | float | None:
    return None if value is None else int(value) if value == int(value) else float(value)
