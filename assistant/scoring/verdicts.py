"""What was read from one file, judged against its key."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from itertools import combinations

from assistant.scoring.files import Result
from assistant.scoring.key import ABSENT, SCAN, Identity, Key, KeyEntry, Where, say
from rbbr_engine.figure import Evidence, Figure
from rbbr_engine.statement import Item, Scope, Statement
from rbbr_engine.text import Text, joined, verbatim

_MOST_SUBTRACTED = 3
_WORDS_OF_ANY_NAME = {"pt", "pd", "bank", "bpr", "bprs", "tbk", "persero", "perseroda", "perekonomian", "rakyat"}


class Verdict(StrEnum):
    RIGHT = "right"
    MISSING = "missing"
    WRONG = "wrong"
    UNCITED = "uncited"
    FILE_FAULT = "file_fault"


@dataclass(frozen=True)
class Judgement:
    file: str
    kind: str
    verdict: Verdict
    detail: Text


_Judged = tuple[Verdict, Text]


def judge(key: Key, result: Result) -> list[Judgement]:
    return [Judgement(key.path.name, key.kind, *judged) for judged in _judged(key, result)]


def _judged(key: Key, result: Result) -> Iterator[_Judged]:
    reading = result.reading
    if key.identity is None:
        if reading.statements or result.crashed:
            yield Verdict.FILE_FAULT, joined([say("not_refused"), *reading.failures])
        return
    faults = _misidentified(key.identity, reading.statements) if reading.statements else [joined(reading.failures)]
    yield from ((Verdict.FILE_FAULT, fault) for fault in faults)
    found = {
        Where(statement.period_end, statement.scope, name): (figure.value, figure)
        for statement in reading.statements
        for name, figure in statement.figures.items()
        if figure.value is not None
    }
    for label in key.labels:
        where = verbatim(label.where)
        if label.where not in found:
            if not label.may_be_absent:
                yield Verdict.MISSING, say("not_found", where=where, expected=_expected(label))
            continue
        value, figure = found.pop(label.where)
        if label.value == ABSENT or not label.agrees_with(value):
            yield Verdict.WRONG, say("other_value", where=where, expected=_expected(label), got=value)
        elif not _is_cited(value, figure, key, result.cited_pages):
            yield Verdict.UNCITED, say("false_evidence", where=where)
        else:
            yield Verdict.RIGHT, where
    for place, (value, _) in sorted(found.items()):
        yield from _misplaced(place, value, key.labels)


def _expected(label: KeyEntry) -> Text:
    if label.value == ABSENT:
        return say("absent")
    value = f"{label.value} × {label.unit}" if isinstance(label.item, Item) else label.value
    return say("on_page", value=value, page=label.page) if label.page else verbatim(value)


def _misidentified(expected: Identity, statements: Sequence[Statement]) -> Iterator[Text]:
    of_period = [statement for statement in statements if statement.period_end == expected.period_end]
    if not of_period:
        yield say("no_period", period=expected.period_end)
        return
    got = min(of_period, key=lambda statement: statement.scope != Scope.BANK)
    distinctive = set(re.findall(r"[a-z]+", expected.bank.lower())) - _WORDS_OF_ANY_NAME
    agreements = {
        "bank": all(word in got.bank.lower() for word in distinctive),
        "bank_type": got.bank_type == expected.bank_type,
        "months": expected.months in (0, got.months),
    }
    for column, agrees in agreements.items():
        if not agrees:
            yield say("other_value", where=column, expected=getattr(expected, column), got=getattr(got, column))


def _misplaced(where: Where, value: Decimal, labels: Sequence[KeyEntry]) -> Iterator[_Judged]:
    """An amount that the key does not list is still wrong if it was taken from under another heading."""
    if not isinstance(where.item, Item):
        return
    if all(label.scope != where.scope for label in labels):
        yield Verdict.WRONG, say("no_such_scope", where=str(where), scope=where.scope, got=value)
    elif any(
        label.item == where.item and label.value not in (ABSENT, "0") and label.agrees_with(value) for label in labels
    ):
        yield Verdict.WRONG, say("other_heading", where=str(where), got=value)


def _is_cited(value: Decimal, figure: Figure, key: Key, pages: Mapping[int, str]) -> bool:
    if key.path.suffix.lower() != ".pdf":
        return bool(figure.evidence)
    return _gives(figure.evidence, value) and (
        key.kind == SCAN
        or all(piece.page and digits(piece.printed) in digits(pages.get(piece.page, "")) for piece in figure.evidence)
    )


def digits(text: str) -> str:
    return re.sub(r"\D", "", text)


def _gives(evidence: Sequence[Evidence], value: Decimal) -> bool:
    """Whether the printed numbers add up to the value in some unit, a few of them being deductions."""
    numbers = [int(printed) for piece in evidence if (printed := digits(piece.printed))]
    significant = digits(f"{value:f}").strip("0")
    return bool(evidence) and any(
        str(abs(sum(numbers) - 2 * sum(deducted))).strip("0") == significant
        for count in range(_MOST_SUBTRACTED + 1)
        for deducted in combinations(numbers, count)
    )
