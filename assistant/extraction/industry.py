"""Reads the user's own industry averages from a table."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date
from pathlib import Path

from assistant.documents.delimited import read_delimited
from assistant.documents.sheets import Sheet, Value, Workbook, text_of
from assistant.extraction.files import first_bytes
from assistant.extraction.reading import say
from assistant.extraction.spreadsheet.dates import period_of
from assistant.extraction.spreadsheet.values import is_missing, number_of
from assistant.language.dates import month_end
from assistant.language.figures import figure_named
from assistant.language.vocabulary import plain
from rbbr_engine.analysis.industry import COMPARED
from rbbr_engine.averages import OJK_NAMES, Average, AverageKey, Averages, Group
from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import Name, Ratio

_HEADINGS = {
    **dict.fromkeys(("period", "periode", "date", "tanggal", "year", "tahun"), "period"),
    **dict.fromkeys(("group", "kelompok"), "group"),
    **dict.fromkeys(("ratio", "rasio"), "ratio"),
    **dict.fromkeys(("percent", "persen", "value", "nilai"), "percent"),
}
_GROUPS = {
    **{group.replace("_", ""): group for group in Group},
    **dict.fromkeys(("all", "allcommercialbanks", "bankumum", "seluruhbankumum"), Group.ALL_COMMERCIAL),
    **dict.fromkeys(("rural", "ruralbanks"), Group.RURAL),
}
# OJK's table has these too, and a newer copy of it should be taken as it is.
_NOT_USED = ("conventional", "state", "regional", "private", "foreignbranch", "liquidassets")
_NEVER_UNDER_FIVE = (Ratio.CAR, Ratio.LDR, Ratio.BOPO)


def read_averages(path: Path, name: str | None = None) -> Averages:
    """With the columns period and group, and then either ratio and percent, or one column for each ratio."""
    name = name or path.name
    if first_bytes(path, name).startswith((b"PK", b"\xd0\xcf")):
        book = Workbook(path, name)
        sheets = [book.sheet(each) for each in book.sheet_names[:1]]
    else:
        sheets = [read_delimited(path, name)]
    found: dict[AverageKey, Average] = {}
    for key, average in (each for sheet in sheets for each in _Table(sheet, name).averages()):
        if found.setdefault(key, average).percent != average.percent:
            raise RbbrError(say("industry.twice", place=average.place, other=found[key].place))
    if not found:
        raise RbbrError(say("industry.columns", file=name))
    return found


def _squeezed(value: Value) -> str:
    return plain(text_of(value)).replace(" ", "")


class _Table:
    def __init__(self, sheet: Sheet, file: str) -> None:
        self._sheet, self._file = sheet, file
        headings = sheet.rows[0] if sheet.rows else []
        self._at = {_HEADINGS[word]: at for at, word in enumerate(map(_squeezed, headings)) if word in _HEADINGS}

    def averages(self) -> Iterator[tuple[AverageKey, Average]]:
        if not self._at.keys() >= {"period", "group"}:
            return
        for row, values in enumerate(self._sheet.rows[1:], 1):
            if any(map(text_of, values)) and _squeezed(values[self._at["group"]]) not in _NOT_USED:
                end, group = self._period_end(row), self._group(row)
                for name, column in self._figures(row):
                    if not is_missing(text_of(values[column])):
                        yield AverageKey(end, group, name), self._average(name, row, column)

    def _figures(self, row: int) -> Iterator[tuple[Name, int]]:
        if self._at.keys() >= {"ratio", "percent"}:
            cells = [(row, self._at["ratio"], self._at["percent"])]
        else:
            cells = [(0, at, at) for at, text in enumerate(self._sheet.rows[0]) if text and at not in self._at.values()]
        for label_row, label_column, column in cells:
            text = text_of(self._sheet.rows[label_row][label_column])
            named = figure_named(text)
            name = OJK_NAMES.get(text) or (named.name if named else None)
            if name is not None and name in COMPARED:
                yield name, column
            elif _squeezed(text) not in _NOT_USED:
                raise self._error("ratio", label_row, label_column)

    def _period_end(self, row: int) -> date:
        period = period_of(self._sheet.rows[row][self._at["period"]], frozenset())
        if period is None or period.year is None:
            raise self._error("period", row, self._at["period"])
        return month_end(period.year, period.month or 12)

    def _group(self, row: int) -> Group:
        if group := _GROUPS.get(_squeezed(self._sheet.rows[row][self._at["group"]])):
            return group
        raise self._error("group", row, self._at["group"])

    def _average(self, name: Name, row: int, column: int) -> Average:
        number = number_of(self._sheet.rows[row][column])
        if number is None or not (5 if name in _NEVER_UNDER_FIVE else -100) <= number.value <= 1000:
            raise self._error("percent", row, column)
        return Average(number.value, self._place(row, column))

    def _place(self, row: int, column: int) -> str:
        return f"{self._file} {self._sheet.place(row, column)}"

    def _error(self, what: str, row: int, column: int) -> RbbrError:
        text = text_of(self._sheet.rows[row][column])[:40]
        return RbbrError(say(f"industry.bad_{what}", place=self._place(row, column), text=text))
