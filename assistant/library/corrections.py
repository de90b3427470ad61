"""The user's figures: a log that only grows, replayed over what was read."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal

from assistant.language.banks import bank_key
from assistant.library.database import say
from assistant.library.records import Correction, Key, Report, key_of, now
from rbbr_engine import RbbrError, Statement, Text, explain, set_figures
from rbbr_engine.names import name_of
from rbbr_engine.statement import Name


def in_force(db: sqlite3.Connection) -> list[Correction]:
    rows = db.execute("SELECT * FROM corrections WHERE id NOT IN (SELECT correction FROM undone) ORDER BY id")
    return [Correction.from_row(row) for row in rows]


def append(
    db: sqlite3.Connection, statement: Statement, values: Mapping[Name, Decimal], reports: Iterable[Report]
) -> list[Correction]:
    """A figure that the user has already set to this value is not logged twice, so one undo is enough."""
    place = (statement.bank, statement.bank_type, statement.period_end.isoformat(), statement.months, statement.scope)
    report = _holder(key_of(statement), reports)
    current = _latest(db, statement)
    changes = {name: value for name, value in values.items() if name not in current or current[name].value != value}
    db.executemany(
        "INSERT INTO corrections (made_at, report, bank, bank_type, period_end, months, scope, name, value)"
        " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        [(now(), report, *place, name, str(value)) for name, value in changes.items()],
    )
    return [correction for name, correction in _latest(db, statement).items() if name in values]


def undo(db: sqlite3.Connection, ids: Iterable[int]) -> None:
    db.executemany(
        "INSERT OR IGNORE INTO undone SELECT id, ? FROM corrections WHERE id = ?", [(now(), each) for each in ids]
    )


def hand_over(db: sqlite3.Connection, leaving: Report, staying: Sequence[Report]) -> None:
    """Corrections outlive a report where another one has the same period."""
    for row in db.execute("SELECT * FROM corrections WHERE report = ?", (leaving.id,)).fetchall():
        if heir := _holder(key_of(Correction.from_row(row)), staying):
            db.execute("UPDATE corrections SET report = ? WHERE id = ?", (heir, row["id"]))


def follow_new_name(db: sqlite3.Connection, before: Report, after: Report) -> None:
    """A new reading may name a report's one bank quite differently, and its corrections must go with it."""
    if len(before.banks) != 1 or len(after.banks) != 1 or bank_key(before.banks[0]) == bank_key(after.banks[0]):
        return
    db.execute("UPDATE corrections SET bank = ? WHERE report = ?", (after.banks[0], after.id))


def concerning(corrections: Iterable[Correction], reports: Sequence[Report], typed: Iterable[str]) -> list[Correction]:
    """Those of these reports' periods, and the periods typed in for their banks or for the banks in ``typed``."""
    ids = {report.id for report in reports}
    keys = {key_of(period) for report in reports for period in report.periods}
    banks = {key[0] for key in keys} | set(map(bank_key, typed))
    return [
        each
        for each in corrections
        if key_of(each) in keys or each.report in ids or (each.report is None and bank_key(each.bank) in banks)
    ]


def applied(statements: Iterable[Statement], corrections: Iterable[Correction]) -> tuple[list[Statement], list[Text]]:
    """The statements with the latest correction of each figure, and a notice for each that no longer fits.

    Corrections for a period that is not among the statements make a statement of their own.
    """
    by_key = {key_of(statement): statement for statement in statements}
    banks = {key[0]: (statement.bank, statement.bank_type) for key, statement in by_key.items()}
    values: dict[Key, dict[Name, Decimal]] = {}
    for correction in corrections:
        key = key_of(correction)
        bank, bank_type = banks.setdefault(key[0], (correction.bank, correction.bank_type))
        if key not in by_key:
            by_key[key] = Statement(
                bank=bank, bank_type=bank_type, period_end=key[1], months=correction.months, scope=key[2]
            )
        values.setdefault(key, {})[correction.name] = correction.value
    notices: list[Text] = []
    for key, figures in values.items():
        by_key[key] = _with_those_that_fit(by_key[key], figures, notices)
    return list(by_key.values()), notices


def _with_those_that_fit(statement: Statement, values: Mapping[Name, Decimal], notices: list[Text]) -> Statement:
    """After an undo or a new reading, a correction can contradict another figure. It then waits, and says so."""
    try:
        return set_figures(statement, values)
    except RbbrError:
        pass
    for name, value in values.items():
        try:
            statement = set_figures(statement, {name: value})
        except RbbrError as error:
            figure = name_of(name, statement.wording)
            notices.append(say("does_not_fit", title=explain.title(statement), name=figure, reason=error.text))
    return statement


def _latest(db: sqlite3.Connection, statement: Statement) -> dict[Name, Correction]:
    return {each.name: each for each in in_force(db) if key_of(each) == key_of(statement)}


def _holder(key: Key, reports: Iterable[Report]) -> int | None:
    return next((report.id for report in reports if key in map(key_of, report.periods)), None)
