"""rbbr assess: from reports to a rating."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import typer

from assistant.cli.library import SaveOption, keep_rating, read_and_keep
from assistant.cli.options import (
    BankOption,
    BaseUrlOption,
    BasisOption,
    ColumnOption,
    DecimalOption,
    FilesArgument,
    GcgOption,
    IncomeOption,
    IndustryOption,
    JsonOption,
    LanguageOption,
    ModelOption,
    OutOption,
    PasswordOption,
    PeriodOption,
    RatiosOption,
    ReaderOption,
    SampleOption,
    SchemeOption,
    ScopeOption,
    UnitOption,
    explained_columns,
    files_or_sample,
    own_averages,
    with_model,
)
from assistant.cli.rating_view import show_ratings
from assistant.cli.terminal import UNUSABLE_INPUT, Terminal, print_json, refusing, say, showing_progress
from assistant.export import Choice, check_destination, export_assessments
from assistant.extraction.reading import Reading, ReadOptions
from assistant.extraction.spreadsheet.options import SheetOptions
from assistant.workers import read_safely
from rbbr_engine import Basis, Language, RbbrError, assess_all, load_scheme, names, to_output
from rbbr_engine.assessment import with_gcg
from rbbr_engine.corrections import gcg_score
from rbbr_engine.scheme import STANDARD

EXAMPLE = "Example: rbbr assess --sample --gcg 1,7 --lang id"


def assess(
    files: FilesArgument = None,
    sample: SampleOption = False,
    scheme: SchemeOption = STANDARD,
    basis: BasisOption = Basis.REPORTED,
    gcg: GcgOption = None,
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
    save: SaveOption = False,
    model: ModelOption = None,
    base_url: BaseUrlOption = None,
    reader: ReaderOption = None,
    industry: IndustryOption = None,
    period: PeriodOption = None,
    scope: ScopeOption = None,
) -> None:
    """Rate a bank from its reports, with pages and sources."""
    with refusing(language):
        files = files_or_sample(files, sample)
        bands, score, averages = load_scheme(scheme), gcg_score(gcg), own_averages(industry)
        options = ReadOptions(password, SheetOptions(bank, unit, ratios, decimal, explained_columns(columns), income))
        options = with_model(options, model, base_url, reader, language)
        inputs = [*files, Path(scheme), *filter(None, [industry])]
        if out:
            check_destination(out, inputs)
        reading = read_or_exit(files, options, language, save)
        choice, rated = Choice(period, scope), assess_all(reading.statements, bands, basis, industry=averages)
        if score is not None:
            rated = assess_all(with_gcg(reading.statements, score, choice.end(rated)), bands, basis, industry=averages)
        assessments = choice.matching(rated)
        if save:
            keep_rating(assessments, reading.statements, language)
        if out:
            notices, failures = reading.notices, reading.failures
            export_assessments(
                rated,
                out,
                language,
                notices=notices,
                failures=failures,
                inputs=inputs,
                choice=choice,
                tables=reading.tables,
            )
    if as_json:
        print_json(to_output(assessments, language, reading.notices, reading.failures))
    else:
        show_ratings(Terminal(language), assessments, reading.notices)
    if out:
        Terminal(language, stderr=True).unbroken(say("written", file=out))


def read_or_exit(files: Sequence[Path], options: ReadOptions, language: Language, save: bool = False) -> Reading:
    """Read the files, naming on standard error each that fails. With nothing read, the status is 2."""
    reading = _read(files, options, language, save)
    for failure in reading.failures:
        Terminal(language, stderr=True).unbroken(failure)
    if not reading.statements:
        for notice in reading.notices:
            Terminal(language, stderr=True).unbroken(notice)
        if reading.failures or reading.printed_ranks:
            raise typer.Exit(UNUSABLE_INPUT)
        raise RbbrError(names.say("nothing_to_rate"))
    return reading


def _read(files: Sequence[Path], options: ReadOptions, language: Language, save: bool) -> Reading:
    with showing_progress(language) as progress:
        return (read_and_keep if save else read_safely)(files, options, progress)
