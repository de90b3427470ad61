"""Results as pandas tables, and a panel in Stata's format."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any, BinaryIO

import pandas

from assistant.export.flat import fields_of
from assistant.export.words import Field
from assistant.study import ColumnKind, Number, StudyTable
from rbbr_engine import Assessment, Language, Text
from rbbr_engine.statement import NAMES

# That of Stata 10, which EViews and SPSS have read for longest. Its text is Latin-1, and at most this long.
_STATA_FORMAT, _LONGEST_TEXT = 114, 244
_WHOLE = (ColumnKind.RANK, ColumnKind.COUNT, ColumnKind.CODE)


def ratings_frame(assessments: Sequence[Assessment], language: Language) -> Any:
    """The columns of the CSV export."""
    rows = [dict(fields_of(each)) for each in assessments]
    frame = _frame(list(rows[0]), (row.values() for row in rows), language)
    ranks = [key for key in frame if key.endswith(("_rank", "_factor")) or key in ("composite", "verdict")]
    kinds = {**dict.fromkeys(NAMES.keys() & set(frame), "float64"), **dict.fromkeys(ranks, "Int64")}
    return frame.astype({**kinds, "period_end": "datetime64[ns]"})


def table_frame(table: StudyTable, language: Language) -> Any:
    rows = ((cell.value if isinstance(cell, Number) else cell for cell in row) for row in table.rows())
    kinds = {
        each.key: "Int64" if each.kind in _WHOLE else "float64"
        for each in table.columns
        if each.kind != ColumnKind.TEXT
    }
    return _frame([each.key for each in table.columns], rows, language).astype(kinds)


def _frame(keys: Sequence[str], rows: Iterable[Iterable[Field]], language: Language) -> Any:
    def value(field: Field) -> object:
        if isinstance(field, Text):
            return field.of(language)
        return float(field) if isinstance(field, Decimal) else str(field) if isinstance(field, str) else field

    return pandas.DataFrame([list(map(value, row)) for row in rows], columns=list(map(str, keys)))


def write_stata(file: BinaryIO, panel: StudyTable) -> None:
    frame = table_frame(panel, Language.EN)
    for key in (each.key for each in panel.columns if each.kind == ColumnKind.TEXT):
        frame[key] = [
            text.encode("latin-1", "replace").decode("latin-1")[:_LONGEST_TEXT] for text in frame[key].fillna("")
        ]
    frame.to_stata(file, write_index=False, version=_STATA_FORMAT)
