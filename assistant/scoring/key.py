"""A folder of reports with answer keys: ``documents.csv``, ``files/`` and ``labels/``."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated, NamedTuple, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import BankType, Item, Name, Ratio, Scope
from rbbr_engine.text import Catalog

say = Catalog(Path(__file__).with_name("messages.yaml"))

ABSENT = "absent"
DOCUMENT_COLUMNS = ("file", "kind", "bank", "bank_type", "period_end", "months")
LABEL_COLUMNS = ("period_end", "scope", "item", "value", "unit", "also", "page", "printed", "note")
REFUSE, SCAN = "refuse", "scan"
"""The kinds of document that are judged differently. Any other kind is only a heading in the score."""

_NOT_SCORED = "spreadsheet"
_NUMBER = r"-?[0-9]{1,24}(\.[0-9]{1,12})?"
_VALUE = f"({_NUMBER}|{ABSENT})"
_UNIT = re.compile("[1-9][0-9]{0,15}")
_LOOKS_LIKE_A_FORMULA = re.compile(rf"(?!{_NUMBER}$)'*[-=+@\t\r]")
_CHOICES = {"scope": [*Scope], "bank_type": [*BankType], "item": [*Item, *Ratio]}

_Day = Annotated[date, BeforeValidator(date.fromisoformat)]


class Where(NamedTuple):
    period_end: date
    scope: Scope
    item: Name

    def __str__(self) -> str:
        return f"{self.period_end} {self.scope} {self.item}"


class _Row(BaseModel):
    model_config = ConfigDict(frozen=True)


class _Listing(_Row):
    file: str = Field(pattern=r"^[^/\\\x00]+$")
    kind: str = Field(min_length=1)


class Identity(_Row):
    bank: str = Field(min_length=1)
    bank_type: BankType
    period_end: _Day
    months: int = Field(ge=0, le=12)
    """0 where the document covers no period of income."""


class KeyEntry(_Row):
    period_end: _Day
    scope: Scope
    item: Name
    value: str = Field(pattern=f"^{_VALUE}$")
    unit: str = ""
    """The rupiah in one unit of an amount. A ratio's is not used."""
    also: str = Field(default="", pattern=rf"^({_VALUE}(\|{_VALUE})*)?$")
    page: str = ""
    printed: str = ""

    @property
    def where(self) -> Where:
        return Where(self.period_end, self.scope, self.item)

    @property
    def may_be_absent(self) -> bool:
        return ABSENT in (self.value, *self.also.split("|"))

    @property
    def accepted(self) -> list[Decimal]:
        return [Decimal(text) for text in (self.value, *self.also.split("|")) if text not in ("", ABSENT)]

    def agrees_with(self, value: Decimal) -> bool:
        """Within the last digit that the key gives. A ratio is always held to a tenth of a point."""
        is_ratio = isinstance(self.item, Ratio)
        for expected in self.accepted:
            places = max(len(str(expected).partition(".")[2]), is_ratio)
            if abs(value / (1 if is_ratio else int(self.unit)) - expected) < Decimal(10) ** -places:
                return True
        return False


@dataclass(frozen=True)
class Key:
    """What one file should give. A file that should be refused has no identity."""

    path: Path
    kind: str
    identity: Identity | None = None
    labels: tuple[KeyEntry, ...] = ()


@dataclass(frozen=True)
class KeyFolder:
    root: Path

    def __post_init__(self) -> None:
        if not self.root.is_dir():
            raise RbbrError(say("no_folder", folder=self.root))

    @property
    def index(self) -> Path:
        return self.root / "documents.csv"

    @property
    def files(self) -> Path:
        """A plain folder of reports can be used as it is."""
        return self.root / "files" if (self.root / "files").is_dir() else self.root

    def labels_of(self, file: str) -> Path:
        return self.root / "labels" / f"{file}.csv"

    def kinds(self) -> dict[str, str]:
        """The kind of each file that the index lists."""
        rows = _rows(self.index, DOCUMENT_COLUMNS) if self.index.exists() else ()
        return {cells["file"]: cells["kind"] for _, cells in rows}

    def load(self) -> list[Key]:
        """Every key, validated, so that a slip in the last one is found before any report is read."""
        if not self.index.exists():
            raise RbbrError(say("no_index", folder=self.root))
        keys: dict[str, Key] = {}
        for line, cells in _rows(self.index, DOCUMENT_COLUMNS):
            listing = _parsed(_Listing, cells, self.index, line)
            if listing.kind == _NOT_SCORED:
                continue
            path = self.files / listing.file
            if listing.file in keys:
                raise RbbrError(say("repeated", file=self.index, line=line, what=listing.file))
            if not path.is_file():
                raise RbbrError(say("no_report", file=self.index, line=line, report=path))
            if listing.kind == REFUSE:
                keys[listing.file] = Key(path, listing.kind)
            else:
                identity = _parsed(Identity, cells, self.index, line)
                keys[listing.file] = Key(path, listing.kind, identity, _labels(self.labels_of(listing.file)))
        if not keys:
            raise RbbrError(say("no_rows", file=self.index))
        return list(keys.values())


def _labels(path: Path) -> tuple[KeyEntry, ...]:
    if not path.exists():
        raise RbbrError(say("no_labels", file=path))
    labels: dict[Where, KeyEntry] = {}
    for line, cells in _rows(path, LABEL_COLUMNS[:5]):
        label = _parsed(KeyEntry, cells, path, line)
        if label.where in labels:
            raise RbbrError(say("repeated", file=path, line=line, what=str(label.where)))
        if isinstance(label.item, Item) and label.accepted and not _UNIT.fullmatch(label.unit):
            raise _bad_cell(path, line, "unit", label.unit)
        labels[label.where] = label
    if not labels:
        raise RbbrError(say("no_rows", file=path))
    return tuple(labels.values())


_Model = TypeVar("_Model", bound=_Row)


def _parsed(model: type[_Model], cells: Mapping[str, str], path: Path, line: int) -> _Model:
    try:
        return model.model_validate(cells)
    except ValidationError as error:
        column = str(error.errors()[0]["loc"][0])
        raise _bad_cell(path, line, column, cells[column]) from error


def _bad_cell(path: Path, line: int, column: str, cell: str) -> RbbrError:
    wanted = say("one_of", choices=", ".join(_CHOICES[column])) if column in _CHOICES else say(f"wanted_{column}")
    return RbbrError(say("bad_cell", file=path, line=line, column=column, cell=repr(cell[:60]), wanted=wanted))


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError as error:
        raise RbbrError(say("not_utf8", file=path)) from error
    except OSError as error:
        raise RbbrError(say("cannot_read", file=path, reason=error.strerror)) from error


def _header(text: str) -> tuple[list[str], str]:
    """The column names and the delimiter: Excel with Indonesian settings saves semicolons."""
    first = text.partition("\n")[0]
    delimiter = max(",;", key=first.count)
    return [name.strip(' "') for name in first.split(delimiter)], delimiter


def _rows(path: Path, required: Iterable[str]) -> Iterator[tuple[int, dict[str, str]]]:
    text = _text(path)
    columns, delimiter = _header(text)
    if lacking := [name for name in required if name not in columns]:
        raise RbbrError(say("no_columns", file=path, columns=", ".join(lacking)))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True)
    try:
        next(reader)
        for row in reader:
            cells = [_unguarded(cell.strip()) for cell in row]
            if any(cells[len(columns) :]):
                raise RbbrError(say("too_many_cells", file=path, line=reader.line_num, delimiter=delimiter))
            if any(cells):
                yield reader.line_num, dict.fromkeys(columns, "") | dict(zip(columns, cells, strict=False))
    except csv.Error as error:
        raise RbbrError(say("not_csv", file=path, line=reader.line_num)) from error


def add_rows(path: Path, columns: Iterable[str], rows: Iterable[Mapping[str, object]]) -> None:
    """Append to a key file in its own column order, or start one with these columns."""
    text = _text(path) if path.exists() else ""
    names, delimiter = _header(text) if text else (list(columns), ",")
    added = io.StringIO()
    writer = csv.writer(added, delimiter=delimiter, lineterminator="\n")
    if not text:
        writer.writerow(names)
    elif not text.endswith("\n"):
        added.write("\n")
    writer.writerows([_guarded(str(row.get(name, ""))) for name in names] for row in rows)
    try:
        path.parent.mkdir(exist_ok=True)
        with path.open("a", encoding="utf-8", newline="") as file:
            file.write(added.getvalue())
    except OSError as error:
        raise RbbrError(say("cannot_write", file=path, reason=error.strerror)) from error


def _guarded(cell: str) -> str:
    """Keys are edited in spreadsheets, which would run a document's text as a formula."""
    return f"'{cell}" if _LOOKS_LIKE_A_FORMULA.match(cell) else cell


def _unguarded(cell: str) -> str:
    return cell.removeprefix("'") if _LOOKS_LIKE_A_FORMULA.match(cell) else cell
