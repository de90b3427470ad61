"""A file that names no bank joins the one whose figures it matches. Otherwise the user is asked."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date

from assistant.extraction.checks import same_value
from assistant.extraction.reading import Reading, say
from assistant.language.banks import bank_key, type_by_name
from rbbr_engine.figure import Figure
from rbbr_engine.statement import SCORES, Indicator, Name, Statement

# Three ratios, or an amount of six digits and a ratio, do not agree by chance.
_DIGITS_TO_JOIN = 9
_COMMON = {*SCORES, Indicator.MINIMUM_CAR, Indicator.REQUIRED_BUFFER}


def with_banks_named(readings: Sequence[Reading]) -> list[Reading]:
    """Each reading is one file's. A file that has joined a bank may be what another one matches."""
    named = list(readings)
    waiting = [at for at, reading in enumerate(named) if reading.nameless]
    while waiting:
        known = [each for at, reading in enumerate(named) if at not in waiting for each in reading.statements]
        matches = ((at, _bank_of(named[at], known)) for at in waiting)
        at, bank = next(((at, bank) for at, bank in matches if bank), (waiting[0], None))
        named[at] = _joined(named[at], bank) if bank else _asking(named[at])
        waiting.remove(at)
    return named


def named_by_user(reading: Reading, bank: str) -> Reading:
    statements = tuple(
        each.model_copy(update={"bank": bank, "bank_type": type_by_name(bank) or each.bank_type})
        for each in reading.statements
    )
    return reading.model_copy(update={"statements": statements, "nameless": None})


def _bank_of(reading: Reading, known: Sequence[Statement]) -> Statement | None:
    """A statement of the one bank that has most of the file's figures for the same dates, in either scope."""
    theirs: dict[tuple[date, Name], dict[str, list[Figure]]] = defaultdict(lambda: defaultdict(list))
    ends = {statement.period_end for statement in reading.statements}
    for statement in (statement for statement in known if statement.period_end in ends):
        for name, figure in statement.figures.items():
            theirs[statement.period_end, name][bank_key(statement.bank)].append(figure)
    digits: Counter[str] = Counter()
    balance: Counter[str] = Counter()
    own = {
        (each.period_end, name, figure.value): figure
        for each in reading.statements
        for name, figure in each.figures.items()
    }
    for (period_end, name, value), figure in own.items():
        for bank, figures in theirs[period_end, name].items() if value and name not in _COMMON else ():
            agreeing = [other.value for other in figures if other.value and same_value(name, figure, other)]
            balance[bank] += 1 if agreeing else -1
            if value and agreeing:
                digits[bank] += min(len(each.normalize().as_tuple().digits) for each in (value, agreeing[0]))
    banks = [bank for bank in digits if digits[bank] >= _DIGITS_TO_JOIN and balance[bank] >= 0]
    return next(each for each in known if bank_key(each.bank) == banks[0]) if len(banks) == 1 else None


def _joined(reading: Reading, bank: Statement) -> Reading:
    update = {"bank": bank.bank, "bank_type": bank.bank_type}
    return reading.model_copy(
        update={
            "statements": tuple(statement.model_copy(update=update) for statement in reading.statements),
            "notices": (*reading.notices, say("joined", file=reading.nameless, bank=bank.bank)),
            "joined": {statement.bank: bank.bank for statement in reading.statements},
        }
    )


def _asking(reading: Reading) -> Reading:
    return reading.model_copy(update={"notices": (*reading.notices, say("no_name", file=reading.nameless))})
