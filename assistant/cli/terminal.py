"""Writing to a terminal: in one language, as plain text, in whatever encoding it has."""

from __future__ import annotations

import json
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

import typer
from pydantic import BaseModel

from assistant.extraction.reading import Progress, Stage, no_progress
from rbbr_engine import Language, RbbrError, Text
from rbbr_engine.text import Catalog

# Rich is imported where it is used, since a run that prints only JSON need not wait for it.
if TYPE_CHECKING:
    import rich.text

UNUSABLE_INPUT = 2
OWN_FAULT = 3
say = Catalog(Path(__file__).parent / "messages.yaml")

# Escape codes and direction overrides in a bank's or a file's name could rewrite what the terminal shows.
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_ASCII_SIGNS = str.maketrans({"≤": "<=", "≥": ">=", "×": "x", "→": "->", "−": "-", "–": "-"})

Cell: TypeAlias = "Text | str | rich.text.Text"


class Terminal:
    def __init__(self, language: Language, *, stderr: bool = False) -> None:
        from rich.console import Console

        self.language = language
        self.console = Console(stderr=stderr, markup=False, highlight=False, emoji=False)

    def plain(self, words: Cell, style: str = "") -> rich.text.Text:
        import rich.text

        if isinstance(words, rich.text.Text):
            return words
        line = _CONTROLS.sub(" ", words.of(self.language) if isinstance(words, Text) else words)
        return rich.text.Text(line.translate(_ASCII_SIGNS) if self.console.options.ascii_only else line, style)

    def line(self, words: Cell = "", style: str = "") -> None:
        self.console.print(self.plain(words, style))

    def unbroken(self, words: Cell) -> None:
        """One line however long, for logs and scripts."""
        self.console.print(self.plain(words), soft_wrap=True)

    def heading(self, words: Cell) -> None:
        self.line()
        self.line(words, "bold")

    def table(self, headings: Iterable[Cell], rows: Iterable[Iterable[Cell]]) -> None:
        from rich import box
        from rich.table import Table

        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
        for heading in headings:
            table.add_column(self.plain(heading), overflow="fold")
        for row in rows:
            table.add_row(*map(self.plain, row))
        self.console.print(table)

    def labelled(self, rows: Iterable[tuple[Cell, Cell]]) -> None:
        """Paragraphs that hang from their labels."""
        from rich.table import Table

        grid = Table.grid(padding=(0, 1))
        grid.add_column(overflow="fold", max_width=self.console.width // 3)
        grid.add_column(overflow="fold")
        for row in rows:
            grid.add_row(*map(self.plain, row))
        self.console.print(grid)

    def section(self, heading: Cell, rows: Iterable[tuple[Cell, Cell]]) -> None:
        """A heading and its paragraphs, or nothing if there are none."""
        if paragraphs := list(rows):
            self.heading(heading)
            self.labelled(paragraphs)


def print_json(model: BaseModel) -> None:
    """In ASCII, which every console and pipe carries unchanged."""
    sys.stdout.write(json.dumps(model.model_dump(mode="json"), indent=2) + "\n")
    sys.stdout.flush()


@contextmanager
def refusing(language: Language) -> Iterator[None]:
    """Turn input that cannot be used into its sentence on standard error, and status 2."""
    try:
        yield
    except RbbrError as error:
        Terminal(language, stderr=True).unbroken(error.text)
        raise typer.Exit(UNUSABLE_INPUT) from None


def last_words(error: Exception) -> int:
    """Tell of an error that no command foresaw, and give the exit status. The language may not be known yet."""
    # Only the error's kind is told, because its text could quote a password or a key.
    of_the_system = isinstance(error, OSError) and error.strerror
    text = say("system_fault", reason=of_the_system) if of_the_system else say("own_fault", fault=type(error).__name__)
    # What is still unwritten would fail again when Python exits, with a message of its own.
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    with suppress(OSError):
        sys.stderr.write(f"{text.en}\n{text.id}\n")
    return UNUSABLE_INPUT if of_the_system else OWN_FAULT


@contextmanager
def showing_progress(language: Language) -> Iterator[Progress]:
    """A line on standard error that shows only on a terminal, and goes when the work is done."""
    if not sys.stderr.isatty():
        yield no_progress
        return
    terminal = Terminal(language, stderr=True)
    with terminal.console.status("", spinner="line") as status:

        def update(stage: Stage, done: int, total: int) -> None:
            name = say(f"stage.{stage}" if f"stage.{stage}" in say else "stage.reading")
            status.update(terminal.plain(f"{name.of(language)} {done}/{total}"))

        yield update
