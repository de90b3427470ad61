"""The user's figures: a log that only grows, replayed over what was read."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal

from pydantic import TypeAdapter

from assistant.language.banks import bank_key
from assistant.library.database import say
from assistant.library.records import Correction, Entry, Key, Report, key_of, now
from rbbr_engine import Evidence, RbbrError, Statement, Text, explain, set_figures
from rbbr_engine.corrections import vouched_for
from rbbr_engine.names import name_of
from rbbr_engine.statement import Name

_EVIDENCE = TypeAdapter(tuple[Evidence, ...])


def in_force(db: sqlite3.Connection) -> list[Correction]:
    rows = db.execute("SELECT * FROM corrections WHERE id NOT IN (SELECT correction FROM undone) ORDER BY id")
    return [Correction.from_row(row) for row in rows]


def append(db: sqlite3.Connection, entries: Sequence[Entry], reports: Sequence[Report]) -> list[Correction]:
    """A figure that the user has already set just so is not logged twice, so one undo is enough."""
    current, holders, made_at = _latest(db), _holders(reports), now()
    for statement, name, value, evidence, checked in entries:
        key, last = key_of(statement), current.get((key_of(statement), name))
        if last is None or (last.value, last.evidence, last.checked) != (value, evidence, checked):
            place = (statement.bank, statement.bank_type, key[1].isoformat(), statement.months, statement.scope)
            db.execute(
                "INSERT INTO corrections (made_at, report, bank, bank_type, period_end, months, scope, name, value,"
                " evidence, checked) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                (made_at, holders.get(key), *place, name, str(value), _EVIDENCE.dump_json(evidence).decode(), checked),
            )
    current = _latest(db)
    return [current[key_of(each.statement), each.name] for each in entries]


def undo(db: sqlite3.Connection, ids: Iterable[int]) -> None:
    db.executemany(
        "INSERT OR IGNORE INTO undone SELECT id, ? FROM corrections WHERE id = ?", [(now(), each) for each in ids]
    )


def hand_over(db: sqlite3.Connection, leaving: Report, staying: Sequence[Report]) -> None:
    """Corrections outlive a report where another one has the same period. What they quote of it does not."""
    holders = _holders(staying)
    for each in map(Correction.from_row, db.execute("SELECT * FROM corrections").fetchall()):
        if each.report == leaving.id and (heir := holders.get(key_of(each))):
            db.execute("UPDATE corrections SET report = ? WHERE id = ?", (heir, each.id))
        if any(piece.file == leaving.name for piece in each.evidence):
            db.execute("DELETE FROM corrections WHERE id = ? AND checked", (each.id,))
            db.execute("UPDATE corrections SET evidence = '[]' WHERE id = ?", (each.id,))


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
    made: dict[Key, list[Correction]] = {}
    for correction in corrections:
        key = key_of(correction)
        bank, bank_type = banks.setdefault(key[0], (correction.bank, correction.bank_type))
        if key not in by_key:
            by_key[key] = Statement(
                bank=bank, bank_type=bank_type, period_end=key[1], months=correction.months, scope=key[2]
            )
        made.setdefault(key, []).append(correction)
    notices: list[Text] = []
    for key, own in made.items():
        by_key[key] = _corrected(by_key[key], own, notices)
    return list(by_key.values()), notices


def _corrected(statement: Statement, corrections: Sequence[Correction], notices: list[Text]) -> Statement:
    """A checked figure stays the reader's, unless a new reading gives another value than the one that was seen."""
    read, values = statement.values, dict[Name, Decimal]()
    for each in corrections:
        if not each.checked or each.name in values or read.get(each.name) != each.value:
            values[each.name] = each.value
    statement = _with_those_that_fit(statement, values, notices) if values else statement
    for name, last in {each.name: each for each in corrections}.items():
        if (last.evidence or last.checked) and statement.values.get(name) == last.value:
            statement = vouched_for(statement, name, last.evidence, checked=last.checked)
    return statement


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


def _latest(db: sqlite3.Connection) -> dict[tuple[Key, Name], Correction]:
    return {(key_of(each), each.name): each for each in in_force(db)}


def _holders(reports: Sequence[Report]) -> dict[Key, int]:
    """For each period, the first report that has it."""
    return {key_of(period): report.id for report in reversed(reports) for period in report.periods}
