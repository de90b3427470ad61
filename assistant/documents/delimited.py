"""A CSV file as a grid of cells, whatever its encoding and separator."""

from __future__ import annotations

import codecs
import csv
import io
import re
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from pathlib import Path

from assistant.documents.archive import MEGABYTE, say
from assistant.documents.sheets import MAX_CELLS, Sheet, Value
from rbbr_engine.errors import RbbrError

MAX_CSV_MB = 50

# The comma is last because it also stands inside numbers.
_SEPARATORS = "\t;|,"
_DECLARED_SEPARATOR = re.compile(r'"?sep=([\t;|,])"?[\r\n]', re.IGNORECASE)
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'(.*)""")
_WINDOWS_1252 = "rbbr-windows-1252"
_SAMPLE_LINES = 200
_SAMPLE_BYTES = 2000


def read_delimited(path: Path, name: str) -> Sheet:
    text = text_in(path, name)
    declared = _DECLARED_SEPARATOR.match(text)
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda one: _lines_split(text, one))
    too_many_cells = RbbrError(say("too_many_cells", file=name, sheet="CSV", limit=Decimal(MAX_CELLS)))
    # Counted before parsing too, since one line could hold them all.
    if text.count(separator) + max(text.count("\n"), text.count("\r")) > MAX_CELLS:
        raise too_many_cells
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    rows: list[list[Value]] = []
    width = 1
    try:
        for row in reader:
            rows.append([_unwrapped(cell) for cell in row])
            width = max(width, len(row))
            if len(rows) * width > MAX_CELLS:
                raise too_many_cells
    except csv.Error as error:
        raise RbbrError(say("broken_csv", file=name, line=len(rows) + 1)) from error
    if declared:
        del rows[0]  # Excel does not show this line, so cells are numbered without it.
    fields = [len(cells) for cells in rows]
    for cells in rows:
        cells.extend([""] * (width - len(cells)))
    return Sheet("", rows, fields=fields)


def text_in(path: Path, name: str) -> str:
    if path.stat().st_size > MAX_CSV_MB * MEGABYTE:
        raise RbbrError(say("csv_too_large", file=name, limit=MAX_CSV_MB))
    return _decoded(path.read_bytes(), name).lstrip("\ufeff").rstrip("\x1a")


def _decoded(content: bytes, name: str) -> str:
    encodings = [encoding for marks, encoding in _MARKS if content.startswith(marks)]
    sample = content[:_SAMPLE_BYTES]
    if not encodings and sample.count(0) > len(sample) / 3:
        encodings = ["utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be"]
    try:
        text = content.decode(encodings[0]) if encodings else content.decode("utf-8", errors=_WINDOWS_1252)
    except UnicodeDecodeError as error:
        raise RbbrError(say("damaged", file=name)) from error
    if _CONTROL.search(text):
        raise RbbrError(say("not_text", file=name))
    return text


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """Byte by byte, since a file that two programs wrote to may hold both encodings."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", errors="replace"), error.end


codecs.register_error(_WINDOWS_1252, _as_windows_1252)


def _lines_split(text: str, separator: str) -> int:
    """Lines that the separator splits outside quotation marks. A comma counts for less, as titles have them."""
    lines = islice(io.StringIO(text[: _SAMPLE_BYTES * _SAMPLE_LINES], newline=""), _SAMPLE_LINES)
    count = sum(separator in re.sub(r'"[^"]*"', "", line) for line in lines)
    return count if separator == "," else count * 3 // 2


@lru_cache(maxsize=2**16)
def _unwrapped(cell: str) -> str:
    """Exports write ="2018" or '2018 to stop Excel from converting a cell. Equal cells share one string."""
    cell = cell.strip()
    found = _KEPT_AS_TEXT.fullmatch(cell) if cell[:1] in ("=", "'") else None
    return found[1] or found[2] or "" if found else cell
