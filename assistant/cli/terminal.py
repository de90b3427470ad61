"""Writing to a terminal: in one language, as plain text, in whatever encoding it has."""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import rich.text
import typer
from pydantic import BaseModel
from rich import box
from rich.console import Console
from rich.table import Table

from assistant.extraction.reading import Progress, Stage
from rbbr_engine import Language, RbbrError, Text
from rbbr_engine.text import Catalog

UNUSABLE_INPUT = 2
say = Catalog(Path(__file__).parent / "messages.yaml")

# Escape codes and direction overrides in a bank's or a file's name could rewrite what the terminal shows.
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_ASCII_SIGNS = str.maketrans({"≤": "<=", "≥": ">=", "×": "x", "→": "->", "−": "-", "–": "-"})

Cell = Text | str | rich.text.Text


class Terminal:
    def __init__(self, language: Language, *, stderr: bool = False) -> None:
        self.language = language
        self.console = Console(stderr=stderr, markup=False, highlight=False, emoji=False)

    def plain(self, words: Cell, style: str = "") -> rich.text.Text:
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
        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
        for heading in headings:
            table.add_column(self.plain(heading), overflow="fold")
        for row in rows:
            table.add_row(*map(self.plain, row))
        self.console.print(table)

    def labelled(self, rows: Iterable[tuple[Cell, Cell]]) -> None:
        """Paragraphs that hang from their labels."""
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


@contextmanager
def showing_progress(language: Language) -> Iterator[Progress]:
    """A line on standard error that shows only on a terminal, and goes when the work is done."""
    terminal = Terminal(language, stderr=True)
    with terminal.console.status("", spinner="line") as status:

        def update(stage: Stage, done: int, total: int) -> None:
            name = say(f"stage.{stage}" if f"stage.{stage}" in say else "stage.reading")
            status.update(terminal.plain(f"{name.of(language)} {done}/{total}"))

        yield update
