"""rbbr stress: more bad loans and a withdrawal of deposits, followed through to capital and the verdict."""

from __future__ import annotations

from typing import Annotated

import typer

from assistant.cli.assess import read_or_exit
from assistant.cli.options import (
    BankOption,
    BaseUrlOption,
    BasisOption,
    ColumnOption,
    DecimalOption,
    FilesArgument,
    GcgOption,
    IncomeOption,
    JsonOption,
    LanguageOption,
    ModelOption,
    PasswordOption,
    RatiosOption,
    ReaderOption,
    SampleOption,
    SchemeOption,
    UnitOption,
    explained_columns,
    files_or_sample,
    with_model,
)
from assistant.cli.rating_view import NONE, RANK_STYLES, show_listing
from assistant.cli.terminal import Terminal, print_json, refusing, say
from assistant.extraction.reading import ReadOptions
from assistant.extraction.spreadsheet.options import SheetOptions
from assistant.language.shocks import typed_percent, typed_rise
from rbbr_engine import (
    Basis,
    Headroom,
    Language,
    RbbrError,
    Stress,
    Text,
    assess_all,
    explain,
    headline_assessments,
    load_scheme,
)
from rbbr_engine import stress as run_stress
from rbbr_engine.analysis import words
from rbbr_engine.analysis.listings import stress_listing
from rbbr_engine.analysis.output import StressOutput, stress_out
from rbbr_engine.analysis.stress import USUAL_LOSS_RATE
from rbbr_engine.assessment import with_gcg
from rbbr_engine.corrections import gcg_score
from rbbr_engine.scheme import STANDARD
from rbbr_engine.text import joined

EXAMPLE = "Example: rbbr stress --sample --bad-loans 3x --loss-rate 60 --withdrawal 10"


def stress(
    files: FilesArgument = None,
    sample: SampleOption = False,
    bad_loans: Annotated[
        str, typer.Option("--bad-loans", metavar="RISE", help='How many more: 200%, 3x, or "Rp 500 billion".')
    ] = "0",
    loss_rate: Annotated[
        str, typer.Option("--loss-rate", metavar="PERCENT", help="The share of the new bad loans that is lost.")
    ] = str(USUAL_LOSS_RATE),
    withdrawal: Annotated[
        str, typer.Option("--withdrawal", metavar="PERCENT", help="The share of deposits that leaves.")
    ] = "0",
    scheme: SchemeOption = STANDARD,
    basis: BasisOption = Basis.REPORTED,
    gcg: GcgOption = None,
    language: LanguageOption = Language.EN,
    as_json: JsonOption = False,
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
) -> None:
    """Stress a bank's loans and deposits, and find how many more bad loans it can take."""
    with refusing(language):
        rise, rate, leaving = (
            typed_rise(bad_loans),
            typed_percent(loss_rate, "rate"),
            typed_percent(withdrawal, "withdrawal"),
        )
        files, bands, score = files_or_sample(files, sample), load_scheme(scheme), gcg_score(gcg)
        options = ReadOptions(password, SheetOptions(bank, unit, ratios, decimal, explained_columns(columns), income))
        reading = read_or_exit(files, with_model(options, model, base_url, reader, language), language)
        statements = reading.statements if score is None else with_gcg(reading.statements, score)
        results, refusals = list[tuple[Stress, Headroom | Text]](), list[Text]()
        for each in headline_assessments(assess_all(statements, bands, basis)):
            try:
                test = run_stress(
                    each, bad_loans_rise=rise.percent, bad_loans_amount=rise.amount, loss_rate=rate, withdrawal=leaving
                )
                results.append((test, words.headroom_or_why_not(each, rate)))
            except RbbrError as error:
                refusals.append(joined([explain.title(each.statement), error.text], ": "))
        if not results:
            raise RbbrError(refusals[0])
    for refusal in refusals:
        Terminal(language, stderr=True).unbroken(refusal)
    if as_json:
        notices, failures = (
            [text.of(language) for text in each] for each in (reading.notices, (*reading.failures, *refusals))
        )
        print_json(
            StressOutput(stresses=[stress_out(*each, language) for each in results], notices=notices, failures=failures)
        )
        return
    terminal = Terminal(language)
    for result in results:
        _show(terminal, *result)
    terminal.labelled((NONE, notice) for notice in reading.notices)


def _show(terminal: Terminal, test: Stress, room: Headroom | Text) -> None:
    terminal.line(explain.title(test.before.statement), "bold")
    if test.bad_loans or test.withdrawal:
        rank = test.verdict.named_rank
        terminal.line(words.stress_outcome(test), f"bold {RANK_STYLES[rank]}" if rank else "bold")
        show_listing(terminal, stress_listing(test))
    else:
        terminal.line(say("stress.hint"), "dim")
    terminal.section(say("stress.headroom"), ((NONE, each) for each in words.headroom_sentences(room, test)))
    terminal.line()
