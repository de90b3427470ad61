"""The rows of saved assessments."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator

from assistant.library.records import SavedAssessment, now, product_version
from rbbr_engine import Assessment, Evidence, to_output
from rbbr_engine.analysis import words


def listed(db: sqlite3.Connection) -> list[SavedAssessment]:
    return [SavedAssessment.from_row(row) for row in db.execute("SELECT * FROM assessments ORDER BY id")]


def save(db: sqlite3.Connection, assessment: Assessment) -> SavedAssessment:
    statement = assessment.statement
    columns = {
        "bank": statement.bank,
        "period_end": statement.period_end.isoformat(),
        "scope": statement.scope,
        "scheme": assessment.scheme.name,
        "basis": assessment.basis,
        "headline": words.brief(assessment).model_dump_json(),
        "bands": assessment.scheme.model_dump_json(by_alias=True, exclude_none=True),
        "result": to_output([assessment]).assessments[0].model_dump_json(),
    }
    same = "SELECT * FROM assessments WHERE bank = :bank AND bands = :bands AND result = :result"
    if not db.execute(same, columns).fetchone():
        added = db.execute(
            "INSERT INTO assessments VALUES"
            " (NULL, :at, :by, :bank, :period_end, :scope, :scheme, :basis, :headline, :bands, :result)",
            {**columns, "at": now(), "by": product_version()},
        )
        db.executemany(
            "INSERT INTO sources SELECT ?, id FROM reports WHERE name = ?",
            [(added.lastrowid, file) for file in {piece.file for piece in _evidence(assessment)}],
        )
    return SavedAssessment.from_row(db.execute(same, columns).fetchone())


def _evidence(assessment: Assessment) -> Iterator[Evidence]:
    """Everything that the rating could quote, opening balances, the other scope and values set aside included."""
    for books in filter(None, (assessment.books, assessment.other_books)):
        for statement in filter(None, (books.statement, books.opening, books.year_before)):
            for figure in statement.figures.values():
                yield from figure.evidence
                for alternative in figure.alternatives:
                    yield from alternative.evidence
