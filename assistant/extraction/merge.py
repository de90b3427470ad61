"""Brings several files' statements together: one for each bank, period and scope."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date

from assistant.extraction.checks import verified
from assistant.extraction.choice import Option, choose
from assistant.language.banks import bank_key
from assistant.language.dates import month_end
from rbbr_engine.figure import SetAside
from rbbr_engine.statement import FLOWS, BankType, Name, Scope, Statement

_Key = tuple[str, date, Scope]
_Dated = tuple[Statement, date]
"""A statement, and the latest period of the report that it stands in."""


def merge(files: Iterable[Sequence[Statement]]) -> list[Statement]:
    """Each item of ``files`` is one file's statements. Where reports differ, the later one has restated the earlier."""
    groups: dict[_Key, list[_Dated]] = defaultdict(list)
    names: dict[str, str] = {}
    types: dict[str, BankType] = {}
    for statements in files:
        latest: dict[str, date] = {}
        for statement in statements:
            latest[statement.bank] = max(statement.period_end, latest.get(statement.bank, date.min))
        for statement in statements:
            bank = bank_key(statement.bank)
            groups[bank, statement.period_end, statement.scope].append((statement, latest[statement.bank]))
            names[bank] = max(names.get(bank, statement.bank), statement.bank, key=_fullness)
            # A file that does not tell a bank's type calls it conventional.
            if types.get(bank, BankType.CONVENTIONAL) == BankType.CONVENTIONAL:
                types[bank] = statement.bank_type
    merged = {key: _named(_merged(group), names[key[0]], types[key[0]]) for key, group in groups.items()}
    return [verified(statement, merged.get(_opening(key, statement))) for key, statement in merged.items()]


def _fullness(name: str) -> tuple[bool, int]:
    return not name.removesuffix(".").removesuffix("Tbk").isupper(), len(name)


def _named(statement: Statement, bank: str, bank_type: BankType) -> Statement:
    if (statement.bank, statement.bank_type) == (bank, bank_type):
        return statement
    return statement.model_copy(update={"bank": bank, "bank_type": bank_type})


def _opening(key: _Key, statement: Statement) -> _Key:
    year, month = divmod(statement.period_end.year * 12 + statement.period_end.month - 1 - statement.months, 12)
    return key[0], month_end(max(1, year), month + 1), key[2]


def _merged(group: list[_Dated]) -> Statement:
    if len(group) == 1:
        return group[0][0]
    leader = max(group, key=lambda dated: (not FLOWS.isdisjoint(dated[0].line_items), dated[1]))[0]
    options: dict[Name, list[Option]] = defaultdict(list)
    for statement, reported in group:
        for name, figure in statement.figures.items():
            if name not in FLOWS or statement.months == leader.months:
                options[name].append(Option(figure, reported.toordinal()))
    return leader.with_figures(choose(options, SetAside.RESTATED))
