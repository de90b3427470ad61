"""CSV and JSON, for other programs."""

from __future__ import annotations

import codecs
import csv
import json
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import chain
from typing import BinaryIO

from assistant.export.words import Field, looks_like_formula, plain
from assistant.study import Cell, Number, StudyTable
from rbbr_engine import Assessment, Indicator, Item, Language, Text, explain, flags_of, to_output, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.text import joined, rounded

_PLACES = 4


def _write_csv(file: BinaryIO, rows: Iterable[Iterable[Field]], language: Language) -> None:
    """As Excel expects it in each language: Indonesian has decimal commas, and so semicolons between fields."""
    separator, point = (";", ",") if language == Language.ID else (",", ".")

    def written(field: Field) -> str:
        if isinstance(field, Decimal):
            return f"{field:f}".replace(".", point)
        if isinstance(field, Text | str):
            text = plain(field, language)
            return f"'{text}" if looks_like_formula(text) else text
        return "" if field is None else str(field).lower()

    writer = csv.writer(codecs.getwriter("utf-8-sig")(file), delimiter=separator)
    writer.writerows(map(written, row) for row in rows)


def write_ratings_csv(file: BinaryIO, assessments: Sequence[Assessment], language: Language) -> None:
    """One row for each bank, period and scope, under the names of the JSON."""
    _write_csv(file, [[name for name, _ in fields_of(assessments[0])], *map(_values, assessments)], language)


def _values(assessment: Assessment) -> Iterator[Field]:
    return (value for _, value in fields_of(assessment))


def fields_of(assessment: Assessment) -> Iterator[tuple[str, Field]]:
    statement, composite = assessment.statement, assessment.composite
    for name in ("bank", "bank_type", "period_end", "months", "scope"):
        yield name, getattr(statement, name)
    yield "composite", composite.rank if composite else None
    yield "provisional", composite.provisional if composite else None
    for factor, found in assessment.rating.factors.items():
        yield f"{factor}_factor", found.rank
    for ratio, result in assessment.ratios.items():
        value = result.value
        yield ratio, None if value is None else rounded(value, assessment.scheme.places(ratio, value, _PLACES))
        yield f"{ratio}_rank", result.rank
    amounts = statement.values
    yield "unit", "rupiah"
    for item in Item:
        yield item, rounded(amounts[item], 0) if item in amounts else None
    # Words come after the figures. Before them, the spreadsheet reader would take them for the row's label.
    yield from {"scheme": assessment.scheme.name, "basis": assessment.basis}.items()
    yield "headline", explain.headline(assessment)
    for ratio, result in assessment.ratios.items():
        yield f"{ratio}_status", result.status
        said = [explain.provenance(result), *explain.caveats(assessment, ratio)]
        yield f"{ratio}_source", None if result.value is None else joined(said)
    yield "flags", joined(flag.text for flag in flags_of(assessment))
    # Later columns come last, so that a program which counts the earlier ones goes on working.
    verdict = verdict_of(assessment)
    yield from {"verdict": verdict.rank, "verdict_complete": verdict.complete}.items()
    yield "verdict_reasons", words.why(assessment, verdict)
    yield from ((name, amounts.get(name)) for name in Indicator)


def write_table_csv(file: BinaryIO, table: StudyTable, language: Language) -> None:
    def field(cell: Cell) -> Field:
        return rounded(cell.value, max(cell.places, _PLACES)) if isinstance(cell, Number) else cell

    rows = (map(field, row) for row in table.rows())
    _write_csv(file, chain([(column.key for column in table.columns)], rows), language)


def write_ratings_json(
    file: BinaryIO,
    assessments: Sequence[Assessment],
    language: Language,
    notices: Iterable[Text],
    failures: Iterable[Text],
) -> None:
    """The same as `rbbr assess --json` prints."""
    output = to_output(assessments, language, notices, failures).model_dump(mode="json")
    file.write(json.dumps(output, indent=2).encode("ascii") + b"\n")
