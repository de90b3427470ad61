"""rbbr ask: a question about reports, answered with its figures and pages."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from assistant.cli.assess import read_or_exit
from assistant.cli.options import (
    BankOption,
    BaseUrlOption,
    BasisOption,
    ColumnOption,
    DecimalOption,
    GcgOption,
    IncomeOption,
    IndustryOption,
    LanguageOption,
    ModelOption,
    PasswordOption,
    RatiosOption,
    ReaderOption,
    SampleOption,
    SchemeOption,
    UnitOption,
    chosen_model,
    explained_columns,
    files_or_sample,
    own_averages,
    with_reader,
)
from assistant.cli.terminal import Terminal, refusing, say
from assistant.extraction.reading import Reading, ReadOptions
from assistant.extraction.spreadsheet.options import SheetOptions
from rbbr_engine import Basis, Language, RbbrError, assess_all, load_scheme
from rbbr_engine.assessment import with_gcg
from rbbr_engine.corrections import gcg_score
from rbbr_engine.scheme import STANDARD

if TYPE_CHECKING:
    from assistant.chat import Answer

EXAMPLE = 'Example: rbbr ask --sample "kenapa NPL naik?"'

_FROM_INPUT = "-"
_Arguments = Annotated[
    list[str],
    typer.Argument(
        metavar="FILE... QUESTION",
        help="Reports or spreadsheets, then the question in quotes, or - to type one question after another.",
    ),
]


def ask(
    arguments: _Arguments,
    sample: SampleOption = False,
    scheme: SchemeOption = STANDARD,
    basis: BasisOption = Basis.REPORTED,
    gcg: GcgOption = None,
    language: LanguageOption = Language.EN,
    password: PasswordOption = None,
    bank: BankOption = None,
    unit: UnitOption = None,
    ratios: RatiosOption = None,
    decimal: DecimalOption = None,
    columns: ColumnOption = None,
    income: IncomeOption = None,
    model: ModelOption = None,
    base_url: BaseUrlOption = None,
    reader: ReaderOption = None,
    industry: IndustryOption = None,
) -> None:
    """Ask about a bank's rating, in English or Indonesian."""
    # The other commands should not wait for these to load.
    from assistant.chat import Conversation, Material
    from rbbr_engine.panel import build_panel

    *names, question = arguments
    with refusing(language):
        if _lacks_a_question(names, question):
            raise RbbrError(say("ask.no_question"))
        bands, score, settings = load_scheme(scheme), gcg_score(gcg), chosen_model(model, base_url, language)
        options = with_reader(
            ReadOptions(password, SheetOptions(bank, unit, ratios, decimal, explained_columns(columns), income)),
            settings,
            reader,
        )
        averages = own_averages(industry)
        files = files_or_sample([Path(name) for name in names], sample) if names or sample else []
        reading = read_or_exit(files, options, language) if files else Reading()
        statements = reading.statements if score is None else with_gcg(reading.statements, score)
        if len({statement.bank for statement in statements}) > len(files):
            # A table of banks is a study, in which no one bank is in view.
            panel = build_panel(statements, bands, basis)
            material = Material(
                study=panel, pages=reading.pages, tables=reading.tables, printed_ranks=reading.printed_ranks
            )
        else:
            rated = assess_all(statements, bands, basis, industry=averages)
            material = Material(rated, pages=reading.pages, tables=reading.tables, default_scheme=bands)
    for notice in reading.notices:
        Terminal(language, stderr=True).unbroken(notice)
    conversation = Conversation()
    for asked in _typed_lines() if question == _FROM_INPUT else [question]:
        _show(conversation.ask(asked, material, language, settings))


def _lacks_a_question(names: list[str], last: str) -> bool:
    """The last argument is a file, or only the last word of a question that has no quotes."""
    # Path.exists raises on a question that is too long to be a file's name.
    exists = os.path.exists
    return not last.strip() or exists(last) or any(name.isalpha() and not exists(name) for name in names)


def _typed_lines() -> Iterator[str]:
    while True:
        if sys.stdin.isatty():
            typer.echo("> ", nl=False, err=True)
        if not (line := sys.stdin.readline()):
            return
        if line.strip():
            yield line.strip()
            typer.echo()


def _show(answers: Iterable[Answer]) -> None:
    """A terminal shows the answer as it grows. Only the final one stays, or goes into a pipe."""
    from rich.console import Group
    from rich.live import Live

    terminal = Terminal(Language.EN)
    with Live(console=Terminal(Language.EN, stderr=True).console, transient=True, auto_refresh=False) as live:
        for answer in answers:
            live.update(Group(*map(terminal.plain, answer.text.splitlines())), refresh=True)
    aside = Terminal(answer.language, stderr=True)
    if answer.notice:
        aside.unbroken(answer.notice)
    for line in answer.text.splitlines():
        (terminal.line if terminal.console.is_terminal else terminal.unbroken)(line)
    if unsaid := [each.label for each in answer.citations if each.label.rpartition(": ")[2] not in answer.text]:
        terminal.unbroken(say("ask.sources", places="; ".join(unsaid)).of(answer.language))
    if answer.tokens:
        aside.unbroken(say("ask.tokens", tokens=answer.tokens))
