"""rbbr library: what was saved, and the saving that rbbr assess --save does."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from assistant.cli.options import BasisOption, IndustryOption, JsonOption, LanguageOption, SchemeOption, own_averages
from assistant.cli.rating_view import show_ratings
from assistant.cli.terminal import Cell, Terminal, print_json, refusing
from assistant.extraction.reading import Progress, Reading, ReadOptions
from assistant.language.banks import bank_key
from assistant.workers import safe_reader
from rbbr_engine import (
    Assessment,
    Basis,
    Language,
    Ratio,
    RbbrError,
    Statement,
    Text,
    assess_all,
    headline_assessments,
    load_scheme,
    to_output,
)
from rbbr_engine.names import listed, name_of, term, value_of
from rbbr_engine.scheme import STANDARD
from rbbr_engine.text import Catalog, joined, verbatim

if TYPE_CHECKING:
    from assistant.library import Correction, Library, Period, Report, SavedAssessment

_MOST_BANKS_LISTED = 3
_say = Catalog(Path(__file__).with_name("library.yaml"))

app = typer.Typer(
    help="List, show and delete saved reports and ratings.",
    epilog="Example: rbbr library list",
    no_args_is_help=True,
    rich_markup_mode=None,
)
SaveOption = Annotated[bool, typer.Option("--save", help="Keep the files and the rating in the library.")]
WhichArgument = Annotated[
    str, typer.Argument(metavar="REPORT|BANK", help="A report's number or name, or a bank's name, as listed.")
]


@app.command("list", epilog="Example: rbbr library list --lang id")
def list_all(language: LanguageOption = Language.EN) -> None:
    """List the reports, typed-in banks and saved ratings."""
    terminal = Terminal(language)
    with refusing(language):
        library = _library()
        reports, typed, saved = library.reports(), library.typed_banks(), library.assessments()
    terminal.unbroken(_say("where" if reports or typed or saved else "empty", folder=library.folder))
    if reports:
        terminal.heading(_say("reports"))
        columns = ("number", "file", "bank", "latest", "added")
        terminal.table((_say(f"column.{name}") for name in columns), map(_report_row, reports))
    terminal.section(_say("typed"), (("-", bank) for bank in typed))
    _show_saved(terminal, saved)


@app.command(epilog="Example: rbbr library show 1 --scheme putri-2022")
def show(
    which: WhichArgument,
    scheme: SchemeOption = STANDARD,
    basis: BasisOption = Basis.REPORTED,
    language: LanguageOption = Language.EN,
    as_json: JsonOption = False,
    industry: IndustryOption = None,
) -> None:
    """Rate a saved report or bank, with your corrections.

    A part of a bank's name will do, if it fits only one.
    """
    with refusing(language):
        library = _library()
        report = _report(library, which)
        reading = library.reading([report.id]) if report else library.reading_of_bank(_bank(library, which))
        if not report and not reading.statements:
            raise RbbrError(_say("unknown", which=which))
        assessments = assess_all(reading.statements, load_scheme(scheme), basis, industry=own_averages(industry))
        if as_json:
            print_json(to_output(assessments, language, reading.notices))
            return
        terminal = Terminal(language)
        show_ratings(terminal, assessments, reading.notices)
        _show_records(terminal, library, reading.statements)
        if report:
            terminal.line()
            terminal.line(_say("read", file=report.name, day=_day(report.read_at), version=report.read_by))
            terminal.unbroken(_say("read_anew", path=library.path(report)))


@app.command(epilog="Example: rbbr library delete 1")
def delete(
    which: WhichArgument,
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask first. A script is never asked.")] = False,
    language: LanguageOption = Language.EN,
) -> None:
    """Delete a report, or a bank that was typed in.

    A report's stored file, text and figures go, with the corrections and ratings that rest on it.
    """
    terminal = Terminal(language)
    with refusing(language):
        library = _library()
        report = _report(library, which)
        if not report and which not in library.typed_banks():
            raise RbbrError(_say("nothing_to_delete", which=which))
        what = _say("a_report", file=report.name) if report else _say("a_typed_bank", bank=which)
        if not yes and sys.stdin.isatty():
            answer = typer.prompt(terminal.plain(_say("sure", what=what)).plain, default="", show_default=False)
            if not answer.lower().startswith("y"):
                raise typer.Exit(1)
        if report:
            library.delete(report.id)
        else:
            library.delete_typed(which)
    terminal.unbroken(_say("deleted", what=what))


@app.command("clear-batch", epilog="Example: rbbr library clear-batch")
def clear_batch(language: LanguageOption = Language.EN) -> None:
    """Delete the results that rbbr study keeps in order to resume. Reports and corrections stay."""
    from assistant.batch.checkpoint import clear_results

    with refusing(language):
        Terminal(language).unbroken(_say("batch_cleared", count=clear_results()))


def read_and_keep(files: Sequence[Path], options: ReadOptions, progress: Progress) -> Reading:
    """As ``read_files``, keeping each file in the library. Corrections made earlier apply."""
    with safe_reader() as read:
        return _library().add_all(files, lambda path, /, *, name: read(path, options, progress, name))


def keep_rating(assessments: Sequence[Assessment], read: Sequence[Statement], language: Language) -> None:
    """Save each bank's headline rating, and as a correction any GCG score that it has and ``read`` had not."""
    library, unchanged = _library(), set(map(id, read))
    for statement in (each.statement for each in assessments if id(each.statement) not in unchanged):
        library.correct(statement, {Ratio.GCG: statement.values[Ratio.GCG]})
    library.save(headline_assessments(assessments))
    Terminal(language, stderr=True).unbroken(_say("saved", folder=library.folder))


def _library() -> Library:
    # Loaded late, so that a command that saves nothing does not wait for it.
    from assistant.library import Library

    return Library()


def _report(library: Library, which: str) -> Report | None:
    reports = library.reports()
    found = [each for each in reports if str(each.id) == which] or [each for each in reports if each.name == which]
    return found[0] if found else None


def _bank(library: Library, which: str) -> str:
    """The one bank that has these words in its name. A full name, a number or words that fit none stay as given."""
    names = [*library.typed_banks(), *(bank for report in library.reports() for bank in report.banks)]
    banks, wanted = {bank_key(name): name for name in names}, bank_key(which)
    if wanted in banks or not any(map(str.isalpha, which)):
        return which
    found = sorted(name for key, name in banks.items() if wanted in key or which.casefold() in name.casefold())
    if found[1:]:
        some = ", ".join(found[:_MOST_BANKS_LISTED]) + (", ..." if found[_MOST_BANKS_LISTED:] else "")
        raise RbbrError(_say("several", which=which, count=len(found), banks=some))
    return found[0] if found else which


def _report_row(report: Report) -> list[Cell]:
    banks = report.banks
    latest = max((period.period_end for period in report.periods), default="-")
    return [
        str(report.id),
        report.name,
        _say("banks", count=len(banks)) if len(banks) > _MOST_BANKS_LISTED else listed(map(verbatim, banks)),
        str(latest),
        _day(report.added_at),
    ]


def _show_records(terminal: Terminal, library: Library, statements: Sequence[Statement]) -> None:
    from assistant.library import key_of

    shown = set(map(key_of, statements))
    corrections = (each for each in library.corrections() if key_of(each) in shown)
    terminal.section(_say("corrections"), map(_correction_row, corrections))
    _show_saved(terminal, [each for each in library.assessments() if key_of(each) in shown])


def _correction_row(correction: Correction) -> tuple[Cell, Cell]:
    name, value = name_of(correction.name, correction.bank_type), value_of(correction.name, correction.value, None)
    return _day(correction.made_at), _say("set", period=_period(correction), name=name, value=value)


def _show_saved(terminal: Terminal, saved: Sequence[SavedAssessment]) -> None:
    def summary(each: SavedAssessment) -> Text:
        basis = term("basis", each.basis)
        return _say("rating", period=_period(each), headline=each.headline, scheme=each.scheme, basis=basis)

    terminal.section(_say("ratings"), ((_day(each.saved_at), summary(each)) for each in saved))


def _period(period: Period) -> Text:
    return joined([verbatim(period.bank), verbatim(period.period_end), term("scope", period.scope)], ", ")


def _day(moment: datetime) -> str:
    return str(moment.astimezone().date())
