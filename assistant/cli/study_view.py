"""A study laid out for a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rich import box
from rich.cells import cell_len
from rich.table import Table as Grid

from assistant.cli.rating_view import NONE, RANK_STYLES
from assistant.cli.terminal import Terminal, say
from assistant.study import ColumnKind, Display, Study, StudyTable
from assistant.study.table import NAMING
from rbbr_engine import Method, explain
from rbbr_engine.text import joined

_ROWS_UNASKED = 35
_ROWS_OF_A_CHOSEN_TABLE = 200
_NOTICES_UNASKED = 10
_WIDEST_NAME = 24
"""Longer text is wrapped, if that saves splitting the table."""


def show_overview(terminal: Terminal, study: Study, banks: Sequence[str], rows: int | None) -> None:
    """The findings, the few tables that matter most for this study, and the names of the others."""
    terminal.line(study.title, "bold")
    terminal.labelled((NONE, sentence) for sentence in study.summary)
    # The scheme's own method is enough here. With the other too, few terminals hold a row on one line.
    other = [f"{kind}{method}" for method in Method if method != study.panel.scheme.method for kind in ("", "average_")]
    for key in study.leading_tables(of_banks=bool(banks)):
        _show_table(terminal, study.tables[key].without(other), banks, _ROWS_UNASKED if rows is None else rows)
    _show_notices(terminal, study, rows)
    terminal.section(say("references"), ((NONE, each) for each in study.example.citations) if study.example else ())
    terminal.line()
    terminal.line(say("study.tables", keys=", ".join(study.tables)))
    terminal.line(joined(explain.disclaimers()), "italic")


def show_tables(
    terminal: Terminal, study: Study, tables: Sequence[StudyTable], banks: Sequence[str], rows: int | None
) -> None:
    terminal.line(say("study.under", title=study.title, scheme=study.panel.scheme.name), "bold")
    for table in tables:
        _show_table(terminal, table, banks, _ROWS_OF_A_CHOSEN_TABLE if rows is None else rows)
    _show_notices(terminal, study, rows)


def _show_notices(terminal: Terminal, study: Study, rows: int | None) -> None:
    shown = study.notices[: None if rows == 0 else max(rows or 0, _NOTICES_UNASKED)]
    more = [say("study.more_notices", count=left)] if (left := len(study.notices) - len(shown)) else []
    failed = [say("study.failed", count=len(study.failures))] if study.failures else []
    terminal.section(say("notices"), ((NONE, notice) for notice in (*failed, *shown, *more)))


def _show_table(terminal: Terminal, table: StudyTable, banks: Sequence[str], rows: int) -> None:
    display = (table.for_bank(*banks) if banks else table).display(terminal.language, rows or None)
    terminal.heading(table.title)
    if not display.rows:
        terminal.line(say("study.no_rows"))
        return
    for position, part in enumerate(_parts(display, terminal.console.width)):
        if position:
            terminal.line()
        terminal.console.print(_grid(terminal, display, part))
    if display.cut:
        terminal.line(say("study.cut", count=rows, key=table.key), "bold")
    terminal.line(table.note, "dim")


def _parts(display: Display, width: int) -> Iterator[list[int]]:
    """Columns in groups that fit the width. Each group starts with the columns that name the row."""
    widths = [_least_width(display, at) + 1 for at in range(len(display.keys))]
    naming = next((at for at, key in enumerate(display.keys) if key not in NAMING), len(widths))
    part = list(range(naming))
    for at in range(naming, len(widths)):
        if part[naming:] and sum(widths[each] for each in (*part, at)) > width + 1:
            yield part
            part = list(range(naming))
        part.append(at)
    yield part


def _least_width(display: Display, at: int) -> int:
    cells = max(cell_len(row[at]) for row in display.rows)
    longest_word = max(map(cell_len, display.headings[at].split()), default=0)
    return max(min(cells, _WIDEST_NAME), longest_word)


def _grid(terminal: Terminal, display: Display, part: Sequence[int]) -> Grid:
    grid = Grid(box=box.SIMPLE_HEAD, show_edge=False, padding=0)
    for at in part:
        is_text, least = display.kinds[at] == ColumnKind.TEXT, _least_width(display, at)
        width = None if least >= _WIDEST_NAME else least
        heading = terminal.plain(display.headings[at])
        grid.add_column(heading, justify="left" if is_text else "right", width=width, overflow="fold")
    for row, ranks in zip(display.rows, display.ranks, strict=True):
        grid.add_row(*(terminal.plain(row[at], RANK_STYLES.get(ranks[at] or 0, "")) for at in part))
    return grid
