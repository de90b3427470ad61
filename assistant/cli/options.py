"""Arguments and options that several commands share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.terminal import Terminal, say
from assistant.examples import SAMPLE_REPORT
from assistant.extraction.reading import ModelUse, Reader, ReadOptions
from assistant.extraction.spreadsheet.options import DecimalMark, Income, RatiosAs
from assistant.language.units import Unit
from assistant.llm import ModelSettings, model_settings
from rbbr_engine import Basis, Language, RbbrError, Scope
from rbbr_engine.averages import Averages

# Whether a file can be read is for the reader to say, so that one bad file does not stop the rest.
FilesArgument = Annotated[
    list[Path] | None,
    typer.Argument(metavar="FILE", readable=False, help="A bank's reports, exchange filings or spreadsheets."),
]
SampleOption = Annotated[bool, typer.Option("--sample", help="Use the fictional annual report that ships with rbbr.")]
SchemeOption = Annotated[
    str, typer.Option("--scheme", metavar="NAME|FILE", help="The bands: a name from `rbbr schemes`, or a YAML file.")
]
BasisOption = Annotated[
    Basis, typer.Option("--basis", help="Rank the ratio that the bank prints, or the one computed from line items.")
]
GcgOption = Annotated[
    str | None,
    typer.Option("--gcg", metavar="SCORE", help="The bank's own governance score for the period rated: 1.7 or 1,7."),
]
PeriodOption = Annotated[
    str | None, typer.Option("--period", metavar="WHEN", help="Rate this period: 2014, 2024-Q2 or 2024-06-30.")
]
ScopeOption = Annotated[
    Scope | None, typer.Option("--scope", help="Only this scope. By default bank-only where given.")
]
IndustryOption = Annotated[
    Path | None,
    typer.Option(
        "--industry",
        metavar="FILE",
        envvar="RBBR_INDUSTRY",
        readable=False,
        help="Your own industry averages, as a table.",
    ),
]
LanguageOption = Annotated[Language, typer.Option("--lang", envvar="RBBR_LANG", help="English or Indonesian.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON for other programs.")]
OutOption = Annotated[
    Path | None,
    typer.Option("--out", metavar="FILE", readable=False, help="Also write a .xlsx, .docx, .csv or .json file."),
]
PasswordOption = Annotated[
    str | None,
    typer.Option("--password", metavar="TEXT", envvar="RBBR_PDF_PASSWORD", help="The password of a locked PDF."),
]
# RBBR_MODEL and RBBR_BASE_URL are read by `model_settings`, which has to know which key was set for which address.
ModelOption = Annotated[
    str | None,
    typer.Option(
        "--model",
        metavar="PROVIDER:NAME",
        help="A language model, to which pages are then sent: openai, anthropic, gemini or ollama. Or set RBBR_MODEL.",
    ),
]
BaseUrlOption = Annotated[
    str | None,
    typer.Option("--base-url", metavar="URL", help="The model's server, if not the provider's. Or set RBBR_BASE_URL."),
]
ReaderOption = Annotated[
    Reader | None,
    typer.Option(
        "--reader", envvar="RBBR_READER", help="Who reads PDF reports. By default both, or layout if there is no model."
    ),
]


def chosen_model(model: str | None, base_url: str | None, language: Language) -> ModelSettings | None:
    """The model that --model and --base-url or the environment name, after saying where pages will be sent."""
    settings = model_settings(model, base_url)
    if settings:
        Terminal(language, stderr=True).unbroken(settings.destination)
    return settings


def with_model(
    options: ReadOptions, model: str | None, base_url: str | None, reader: Reader | None, language: Language
) -> ReadOptions:
    """For a command that uses a model only to read. With ``--reader layout`` none is set up, and nothing is sent."""
    settings = None if reader == Reader.LAYOUT else chosen_model(model, base_url, language)
    return with_reader(options, settings, reader)


def with_reader(options: ReadOptions, settings: ModelSettings | None, reader: Reader | None) -> ReadOptions:
    """For a command that has chosen its model already, as it also chats."""
    if settings is None and reader in (Reader.LLM, Reader.BOTH):
        raise RbbrError(say("reader_needs_model", reader=reader.value))
    return replace(options, model=settings, reader=reader or Reader.BOTH)


def show_model_use(uses: Sequence[ModelUse], language: Language) -> None:
    """On standard error, after a run over many files."""
    if uses:
        from assistant.extraction.model.notices import of_many_files

        for line in of_many_files(uses):
            Terminal(language, stderr=True).unbroken(line)


# The fields of SheetOptions.
BankOption = Annotated[
    str | None,
    typer.Option("--bank", metavar="NAME", help="The bank, for a spreadsheet or a PDF that does not name it."),
]
UnitOption = Annotated[Unit | None, typer.Option("--unit", help="Spreadsheets: the unit of amounts that state none.")]
RatiosOption = Annotated[
    RatiosAs | None, typer.Option("--ratios", help="Spreadsheets: what ratio cells without a % sign hold.")
]
DecimalOption = Annotated[
    DecimalMark | None, typer.Option("--decimal", help="Spreadsheets: the decimal mark, for text such as 1.234.")
]
ColumnOption = Annotated[
    list[str] | None,
    typer.Option(
        "--column", metavar="HEADING=NAME", help="Spreadsheets: what a column holds, such as npl. May be repeated."
    ),
]
IncomeOption = Annotated[
    Income | None, typer.Option("--income", help="Spreadsheets: whether income is the quarter's own or since January.")
]


def explained_columns(given: Sequence[str] | None) -> tuple[tuple[str, str], ...]:
    pairs = tuple(
        (heading.strip(), name.strip()) for heading, _, name in (each.rpartition("=") for each in given or ())
    )
    if not all(all(pair) for pair in pairs):
        raise RbbrError(say("bad_column"))
    return pairs


def own_averages(table: Path | None) -> Averages | None:
    if table is None:
        return None
    from assistant.extraction.industry import read_averages

    return read_averages(table)


def files_or_sample(files: list[Path] | None, sample: bool) -> list[Path]:
    """The files that FILE... or --sample names."""
    if sample == bool(files):
        raise RbbrError(say("files_or_sample"))
    return files or [SAMPLE_REPORT]
