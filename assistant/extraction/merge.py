"""Brings several files' statements together: one for each bank, period and scope."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

from assistant.extraction.checks import is_rounded, verified
from assistant.extraction.choice import Option, choose
from assistant.extraction.doubts import doubts_of
from assistant.extraction.reading import Quality, Reading
from assistant.language.banks import bank_key
from assistant.language.dates import month_end
from rbbr_engine.figure import SetAside
from rbbr_engine.statement import FLOWS, BankType, Name, Scope, Statement

_Key = tuple[str, date, Scope]
_MONTHS_TO_COMPARE = 15


class _Filed(NamedTuple):
    statement: Statement
    reported: date
    """The latest period of the file that it stands in."""
    quality: Quality


def merge(readings: Iterable[Reading]) -> list[Statement]:
    """Each reading is one file's."""
    groups: dict[_Key, list[_Filed]] = defaultdict(list)
    names: dict[str, str] = {}
    types: dict[str, BankType] = {}
    for reading in readings:
        latest: dict[str, date] = {}
        for statement in reading.statements:
            latest[statement.bank] = max(statement.period_end, latest.get(statement.bank, date.min))
        for statement in reading.statements:
            bank = bank_key(statement.bank)
            filed = _Filed(statement, latest[statement.bank], reading.quality)
            groups[bank, statement.period_end, statement.scope].append(filed)
            names[bank] = max(names.get(bank, statement.bank), statement.bank, key=_fullness)
            # A file that does not tell a bank's type calls it conventional.
            if types.get(bank, BankType.CONVENTIONAL) == BankType.CONVENTIONAL:
                types[bank] = statement.bank_type
    merged = {key: _named(_merged(group), names[key[0]], types[key[0]]) for key, group in groups.items()}
    return [_verified(key, merged) for key in merged]


def _verified(key: _Key, merged: dict[_Key, Statement]) -> Statement:
    statement, (bank, period_end, scope) = merged[key], key
    if not statement.line_items:
        return verified(statement, doubts=doubts_of(statement, None, None))
    before = (merged.get(_earlier(key, months)) for months in range(1, _MONTHS_TO_COMPARE + 1))
    other = merged.get((bank, period_end, Scope.BANK if scope == Scope.CONSOLIDATED else Scope.CONSOLIDATED))
    doubts = doubts_of(statement, next(filter(None, before), None), other)
    return verified(statement, merged.get(_earlier(key, statement.months)), doubts)


def _fullness(name: str) -> tuple[bool, int]:
    return not name.removesuffix(".").removesuffix("Tbk").isupper(), len(name)


def _named(statement: Statement, bank: str, bank_type: BankType) -> Statement:
    if (statement.bank, statement.bank_type) == (bank, bank_type):
        return statement
    return statement.model_copy(update={"bank": bank, "bank_type": bank_type})


def _earlier(key: _Key, months: int) -> _Key:
    year, month = divmod(key[1].year * 12 + key[1].month - 1 - months, 12)
    return key[0], month_end(max(1, year), month + 1), key[2]


def _merged(group: Sequence[_Filed]) -> Statement:
    """Statements come before a summary, however late that is. Among them the later restates the earlier."""
    if len(group) == 1:
        return group[0].statement
    leader = max(group, key=lambda filed: (not FLOWS.isdisjoint(filed.statement.line_items), filed.reported)).statement
    options: dict[Name, list[Option]] = defaultdict(list)
    for statement, reported, quality in group:
        for name, figure in statement.figures.items():
            if name not in FLOWS or statement.months == leader.months:
                is_exact = quality != Quality.SUMMARY and not is_rounded(name, figure)
                options[name].append(Option(figure, (is_exact, reported.toordinal(), quality == Quality.AUDITED)))
    return leader.with_figures(choose(options, _why_set_aside))


def _why_set_aside(loser: tuple[int, ...], winner: tuple[int, ...]) -> SetAside:
    return SetAside.RESTATED if loser[1] < winner[1] else SetAside.OVERRULED
