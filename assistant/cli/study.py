"""rbbr study: many banks over many periods."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from assistant.cli.options import (
    BankOption,
    BaseUrlOption,
    BasisOption,
    ColumnOption,
    DecimalOption,
    IncomeOption,
    JsonOption,
    LanguageOption,
    ModelOption,
    OutOption,
    PasswordOption,
    RatiosOption,
    ReaderOption,
    ScopeOption,
    UnitOption,
    explained_columns,
    show_model_use,
    with_model,
)
from assistant.cli.terminal import Terminal, refusing, say
from assistant.export import STUDY_SUFFIXES, check_destination, export_study
from assistant.extraction.reading import Progress, ReadOptions, Stage
from assistant.extraction.spreadsheet.options import SheetOptions
from rbbr_engine import Basis, Language, RbbrError
from rbbr_engine.scheme import STANDARD, scheme_names

if TYPE_CHECKING:
    from assistant.study import Study

EXAMPLE = "Example: rbbr study --example putri-2022"

_ALL = "all"
_Inputs = Annotated[
    list[Path] | None,
    typer.Argument(metavar="INPUT", readable=False, help="Spreadsheets, reports, or folders of them."),
]
_Example = Annotated[
    str | None,
    typer.Option("--example", metavar="NAME", help=f"Redo a published study: {', '.join(scheme_names()[1:-1])}."),
]
_Library = Annotated[bool, typer.Option("--library", help="Take in every report saved in your library.")]
_Scheme = Annotated[
    str | None,
    typer.Option("--scheme", metavar="NAME|FILE", help="The bands. By default standard, or the example's own."),
]
_From = Annotated[int | None, typer.Option("--from", metavar="YEAR", help="The first year.")]
_To = Annotated[int | None, typer.Option("--to", metavar="YEAR", help="The last year.")]
_Only = Annotated[
    list[str] | None, typer.Option("--only", metavar="BANK", help="Study only this bank. May be repeated.")
]
_Groups = Annotated[
    list[str] | None,
    typer.Option("--group", metavar="NAME=BANK,BANK", help="A group to test against the others. May be repeated."),
]
_Split = Annotated[
    int | None, typer.Option("--split", metavar="YEAR", help="Test the years before this against the rest.")
]
_YearEnds = Annotated[bool, typer.Option("--year-ends", help="Only full years.")]
_Pool = Annotated[bool, typer.Option("--pool", help="Average years with quarters, and the two scopes, together.")]
_Tables = Annotated[
    list[str] | None, typer.Option("--table", metavar="NAME", help="Show this table, or `all`. May be repeated.")
]
_Focus = Annotated[
    list[str] | None,
    typer.Option("--focus", metavar="BANK", help="Show only this bank's rows; its peers still count. May be repeated."),
]
_Rows = Annotated[int | None, typer.Option("--rows", min=0, metavar="N", help="Rows to show of a table; 0 for all.")]
_Workers = Annotated[
    int | None, typer.Option("--workers", min=1, metavar="N", help="Files to read at once. By default one a core.")
]
_Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Read the files on this Dask cluster.")
]


def study(
    inputs: _Inputs = None,
    example: _Example = None,
    from_library: _Library = False,
    scheme: _Scheme = None,
    basis: BasisOption = Basis.REPORTED,
    first_year: _From = None,
    last_year: _To = None,
    scope: ScopeOption = None,
    year_ends: _YearEnds = False,
    pooled: _Pool = False,
    tables: _Tables = None,
    focus: _Focus = None,
    rows: _Rows = None,
    language: LanguageOption = Language.EN,
    as_json: JsonOption = False,
    out: OutOption = None,
    password: PasswordOption = None,
    bank: BankOption = None,
    unit: UnitOption = None,
    ratios: RatiosOption = None,
    decimal: DecimalOption = None,
    columns: ColumnOption = None,
    income: IncomeOption = None,
    workers: _Workers = None,
    scheduler: _Scheduler = None,
    model: ModelOption = None,
    base_url: BaseUrlOption = None,
    reader: ReaderOption = None,
    only: _Only = None,
    groups: _Groups = None,
    split_year: _Split = None,
) -> None:
    """Rate many banks over many periods: averages, peers, trends and an audit."""
    # The other commands should not wait for these to load.
    from assistant.library import Library
    from assistant.study import Selection, contrasted, example_study, examples, json_chunks, run_study

    with refusing(language):
        if bool(example) == bool(inputs or from_library):
            raise RbbrError(say("study.one_source" if example else "study.no_source", names=", ".join(examples())))
        if as_json and (tables or focus or rows is not None):
            raise RbbrError(say("study.json_is_whole"))
        selection = Selection(first_year, last_year, scope, year_ends, pooled, tuple(only or ()))
        members = _members(groups or ())
        sources = [*(inputs or ()), Path(scheme or STANDARD)]
        if out:
            check_destination(out, sources, STUDY_SUFFIXES)
        options = ReadOptions(password, SheetOptions(bank, unit, ratios, decimal, explained_columns(columns), income))
        if inputs:
            options = with_model(options, model, base_url, reader, language)
        if options.model and scheduler:
            raise RbbrError(say("model_on_cluster"))
        with _progress_bar(language) as progress:
            if example:
                result = example_study(example, scheme, basis, selection)
            else:
                result = run_study(
                    inputs or (),
                    scheme or STANDARD,
                    basis,
                    selection,
                    options=options,
                    progress=progress,
                    library=Library() if from_library else None,
                    workers=workers,
                    scheduler=scheduler,
                )
        result = contrasted(result, members, split_year)
        show_model_use(result.model_uses if options.model else (), language)
        for failure in result.failures:
            Terminal(language, stderr=True).unbroken(failure)
        if out:
            keys = list(result.tables) if _ALL in (tables or ()) else tables
            export_study(result, out, language, tables=keys or (), banks=focus or (), inputs=sources)
        if as_json:
            sys.stdout.writelines(json_chunks(result, language))
            sys.stdout.flush()
        else:
            _show(Terminal(language), result, tables or (), focus or (), rows)
    if out:
        Terminal(language, stderr=True).unbroken(say("written", file=out))


def _members(groups: Sequence[str]) -> dict[str, list[str]]:
    members: dict[str, list[str]] = {}
    for group in groups:
        name, _, banks = group.partition("=")
        if not (name.strip() and banks.strip(", ")):
            raise RbbrError(say("study.bad_group", group=group))
        members.setdefault(name.strip(), []).extend(filter(str.strip, banks.split(",")))
    return members


def _show(terminal: Terminal, result: Study, keys: Sequence[str], focus: Sequence[str], rows: int | None) -> None:
    from assistant.cli.study_view import show_overview, show_tables

    banks = [result.bank(name) for name in focus]
    if keys:
        tables = [result.table(key) for key in (result.tables if _ALL in keys else keys)]
        show_tables(terminal, result, tables, banks, rows)
    else:
        show_overview(terminal, result, banks, rows)


@contextmanager
def _progress_bar(language: Language) -> Iterator[Progress]:
    """On standard error, if that is a terminal. It goes when the work is done."""
    from rich import progress

    console = Terminal(language, stderr=True).console
    parts = ("{task.description}", progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
    with progress.Progress(*parts, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(say("stage.reading").of(language), total=None)

        def update(stage: Stage, done: int, total: int) -> None:
            bar.update(task, description=say(f"stage.{stage}").of(language), completed=done, total=total)

        yield update
