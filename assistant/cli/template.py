"""rbbr template: an empty table to fill in."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.options import LanguageOption
from assistant.cli.terminal import Terminal, refusing
from rbbr_engine import Language

EXAMPLE = "Example: rbbr template banks.csv --lang id"


def template(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A new .xlsx or .csv file.")] = Path(
        "rbbr-template.xlsx"
    ),
    language: LanguageOption = Language.EN,
) -> None:
    """Write an empty spreadsheet for your own ratios or line items."""
    from assistant.extraction.spreadsheet.source import say
    from assistant.extraction.spreadsheet.template import write_template

    with refusing(language):
        write_template(file, language)
    Terminal(language).unbroken(say("template.written", file=file))
