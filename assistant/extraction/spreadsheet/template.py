"""An empty table that the reader takes as it is."""

from __future__ import annotations

import csv
import io
from pathlib import Path

import xlsxwriter

from assistant.extraction.spreadsheet.source import say
from rbbr_engine.errors import RbbrError
from rbbr_engine.names import name_of
from rbbr_engine.statement import AMOUNTS, SCORES, Indicator, Item, Ratio
from rbbr_engine.text import Language, Text

_KEYS = ("bank", "period", "scope")
_LAST_ROW = 2**20 - 1


def write_template(path: Path, language: Language = Language.EN) -> None:
    """As .xlsx or .csv, by the name's ending. An existing file is never replaced."""
    writers = {".xlsx": _workbook, ".csv": _delimited}
    if path.suffix.lower() not in writers:
        raise RbbrError(say("template.ending", file=path))
    content = writers[path.suffix.lower()](language)
    try:
        with path.open("xb") as file:
            file.write(content)
    except FileExistsError:
        raise RbbrError(say("template.exists", file=path)) from None
    except OSError as error:
        raise RbbrError(say("template.unwritable", file=path, reason=error.strerror)) from error


def _headings(language: Language) -> list[str]:
    headings = [
        *(say(f"template.{key}") for key in _KEYS),
        *(name_of(ratio) if ratio == Ratio.GCG else say("template.ratio", name=name_of(ratio)) for ratio in Ratio),
        *(say("template.amount", name=name_of(item)) for item in Item),
        *map(_indicator_heading, Indicator),
    ]
    return [text[0].upper() + text[1:] for text in (heading.of(language) for heading in headings)]


def _indicator_heading(name: Indicator) -> Text:
    called = name_of(name)
    return called if name in SCORES else say("template.amount" if name in AMOUNTS else "template.ratio", name=called)


def _delimited(language: Language) -> bytes:
    """With the mark and the separator that Excel expects in each language's locale."""
    text = io.StringIO()
    csv.writer(text, delimiter=";" if language == Language.ID else ",").writerow(_headings(language))
    return text.getvalue().encode("utf-8-sig")


def _workbook(language: Language) -> bytes:
    content = io.BytesIO()
    headings = _headings(language)
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Data")
        sheet.set_column(0, 0, 30)
        # As text, or Excel would turn "Des-18" into 18 December of this year.
        sheet.set_column(1, len(_KEYS) - 1, 14, book.add_format({"num_format": "@"}))
        sheet.set_column(len(_KEYS), len(_KEYS) + len(Ratio) - 1, 10)
        sheet.set_column(len(_KEYS) + len(Ratio), len(headings) - 1, 22, book.add_format({"num_format": "#,##0"}))
        sheet.set_row(0, 48)
        sheet.write_row(0, 0, headings, book.add_format({"bold": True, "text_wrap": True, "bottom": 1}))
        sheet.freeze_panes(1, 2)
        for column, key in enumerate(_KEYS):
            hint = say(f"template.{key}.hint").of(language)
            sheet.data_validation(1, column, _LAST_ROW, column, {"validate": "any", "input_message": hint})
    return content.getvalue()
