"""rbbr check: how well the reader does on reports whose figures are known."""

from __future__ import annotations

from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.options import (
    BaseUrlOption,
    LanguageOption,
    ModelOption,
    PasswordOption,
    ReaderOption,
    SampleOption,
    show_model_use,
    with_model,
)
from assistant.cli.terminal import UNUSABLE_INPUT, Terminal, refusing, showing_progress
from assistant.examples import SAMPLE_FOLDER
from assistant.extraction.reading import ReadOptions
from rbbr_engine import Language, RbbrError
from rbbr_engine.text import Catalog

EXAMPLE = "Example: rbbr check --sample"

_BELOW_THE_LEVEL = 1
_say = Catalog(Path(__file__).with_name("check.yaml"))


def _percent(typed: str) -> Decimal:
    value = float(str(typed).replace(",", "."))
    if not 0 <= value <= 100:
        raise typer.BadParameter(f"{typed} is not a percentage from 0 to 100")
    return Decimal(f"{value:g}")


def check(
    folder: Annotated[Path | None, typer.Argument(metavar="FOLDER", help="Reports with their answer keys.")] = None,
    min_right: Annotated[
        Decimal, typer.Option(metavar="P", parser=_percent, help="Fail if fewer than P % of the figures are right.")
    ] = Decimal(90),
    max_wrong: Annotated[
        Decimal, typer.Option(metavar="P", parser=_percent, help="Fail if more than P % of the figures are wrong.")
    ] = Decimal("0.5"),
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="List every figure that is not right.")] = False,
    record: Annotated[bool, typer.Option("--record", help="Write a starting key for each report without one.")] = False,
    sample: SampleOption = False,
    language: LanguageOption = Language.EN,
    password: PasswordOption = None,
    model: ModelOption = None,
    base_url: BaseUrlOption = None,
    reader: ReaderOption = None,
) -> None:
    """Score the reader on your own reports and answer keys."""
    terminal = Terminal(language)
    with refusing(language):
        if sample == (folder is not None) or (sample and record):
            raise RbbrError(_say("which_folder"))
        options = with_model(ReadOptions(password=password), model, base_url, reader, language)
        if sample:
            terminal.unbroken(_say("sample", folder=SAMPLE_FOLDER))
        if record:
            _record(folder or SAMPLE_FOLDER, options, terminal)
        else:
            _score(folder or SAMPLE_FOLDER, options, terminal, verbose, min_right, max_wrong)


def _score(
    folder: Path, options: ReadOptions, terminal: Terminal, verbose: bool, min_right: Decimal, max_wrong: Decimal
) -> None:
    # The PDF libraries load slowly, and the other commands do not need them.
    from assistant.scoring.score import score_folder
    from assistant.scoring.verdicts import Verdict

    with showing_progress(terminal.language) as progress:
        score = score_folder(folder, options, progress)
    misses = [finding for finding in score.findings if finding.verdict != Verdict.RIGHT]
    for miss in misses if verbose else ():
        terminal.unbroken(_say("finding", verdict=_say(miss.verdict), file=miss.file, detail=miss.detail))
    rows = ([kind, *(str(score.counts(kind)[verdict]) for verdict in Verdict)] for kind in score.kinds)
    terminal.table(map(_say, ("kind", *Verdict)), rows)
    terminal.line()
    terminal.unbroken(score.summary)
    show_model_use(score.model_uses, terminal.language)
    if misses and not verbose:
        terminal.line(_say("see_more"))
    if shortfalls := score.shortfalls(min_right, max_wrong):
        for shortfall in shortfalls:
            Terminal(terminal.language, stderr=True).unbroken(shortfall)
        raise typer.Exit(_BELOW_THE_LEVEL)


def _record(folder: Path, options: ReadOptions, terminal: Terminal) -> None:
    from assistant.scoring.record import record_folder

    with showing_progress(terminal.language) as progress:
        recording = record_folder(folder, options, progress)
    for failure in recording.failures:
        Terminal(terminal.language, stderr=True).unbroken(failure)
    for name in recording.kept:
        terminal.unbroken(_say("kept", file=name))
    for path in recording.written:
        terminal.unbroken(_say("written", file=path))
    if recording.written:
        terminal.line(_say("review"))
    elif recording.failures:
        raise typer.Exit(UNUSABLE_INPUT)
