"""From the ids that the model names to figures. Code takes the digits, and does the signs, the scale and the sums."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from itertools import takewhile

from assistant.extraction.model.excerpts import Excerpt, Spot
from assistant.extraction.model.headings import Heading, heading_of, multiplier_of
from assistant.extraction.model.rejections import Reason, Rejection
from assistant.extraction.model.schema import FigureAnswer, TableAnswer
from assistant.language.definitions import DEFINITIONS
from assistant.language.numbers import RANGE, Printed, decimal_mark, parse_printed
from assistant.language.units import NOT_RUPIAH
from rbbr_engine.figure import Evidence, Figure, Origin
from rbbr_engine.statement import AMOUNTS, MAY_BE_NEGATIVE, NAMES, SCORES, Indicator, Item, Name, Ratio, Scope

_AUTHORITY = {"sentence": 0, "note": 2, "summary": 4, "statement": 6}
_RATIOS_WITH_PARTS = (Indicator.LENDING_LIMIT_BREACH, Indicator.LENDING_LIMIT_EXCESS, Indicator.REQUIRED_BUFFER)
_LONGEST_LABEL = 120

_Addend = tuple[Spot, bool]
"""A cell, and whether it is subtracted."""


@dataclass(frozen=True, eq=False)
class ModelTable:
    """What the figures of one table share."""

    authority: int
    multiplier: int | None
    """``None`` until a unit is settled for a table that states none."""


@dataclass(frozen=True, eq=False)
class ModelFigure:
    name: Name
    period_end: date
    scope: Scope
    figure: Figure
    table: ModelTable
    rows: frozenset[object]
    """The lines that it is made of. They are the same in each column."""
    is_scope_stated: bool

    @property
    def key(self) -> tuple[date, Scope]:
        return self.period_end, self.scope

    @property
    def page(self) -> int:
        return self.figure.evidence[0].page or 0

    def scaled(self, factor: Decimal) -> ModelFigure:
        if self.name not in AMOUNTS or self.figure.value is None:
            return self
        return replace(self, figure=self.figure.model_copy(update={"value": _whole(self.figure.value * factor)}))

    def rejected(self, reason: Reason) -> Rejection:
        return Rejection(self.name, self.page, reason)


def ground(answer: TableAnswer, excerpt: Excerpt, file: str) -> Iterator[ModelFigure | Rejection]:
    # The balance sheet comes before a form that repeats its rows by another definition.
    has_assets = any(each.name == Item.TOTAL_ASSETS.value for each in answer.figures)
    table = ModelTable(_AUTHORITY[answer.kind] + has_assets, multiplier_of(answer, excerpt))
    headings = [heading_of(column, answer, excerpt) for column in answer.columns]
    given = {(each.name, each.column - 1) for each in answer.figures}
    for said in answer.figures:
        name, addends, place = NAMES[said.name], _addends(said, excerpt), said.column - 1
        if not addends or not 0 <= place < len(headings):
            yield Rejection(name, None, Reason.NOT_ON_PAGE)
            continue
        anchors = [excerpt.spot(column.cell) for column in answer.columns]
        columns = {place: addends}
        if _stand_under(addends, anchors[place]):
            rest = ((at, each) for at, each in enumerate(anchors) if each and (said.name, at) not in given)
            columns |= {at: carried for at, each in rest if (carried := _carried(addends, each))}
        elif len(addends) == 1 and any(_stand_under(addends, each) for each in anchors):
            yield Rejection(name, addends[0][0].line.page.number, Reason.WRONG_COLUMN)
            continue
        yield from (_figure(name, cells, headings[at], table, file) for at, cells in columns.items())


def _addends(said: FigureAnswer, excerpt: Excerpt) -> list[_Addend]:
    """Nothing unless every id is a number's. One that is named twice counts once."""
    named = {excerpt.spot(each): minus for minus, ids in ((False, said.add), (True, said.subtract)) for each in ids}
    found = [(spot, minus) for spot, minus in named.items() if spot and spot.piece.is_number]
    return found if len(found) == len(named) else []


def _is_beside(spot: Spot, other: Spot) -> bool:
    return (spot.line.page.number, spot.line.region) == (other.line.page.number, other.line.region)


def _stand_under(addends: Sequence[_Addend], anchor: Spot | None) -> bool:
    return anchor is not None and all(
        spot.piece.is_cell and _is_beside(spot, anchor) and spot.piece.shares_column(anchor.piece)
        for spot, _ in addends
    )


def _carried(addends: Sequence[_Addend], anchor: Spot) -> list[_Addend]:
    """The same rows in another column. A blank is nil, but words in a number's place leave the sum unknown."""
    carried = []
    for spot, minus in addends:
        under = [piece for piece in spot.line.pieces if piece.shares_column(anchor.piece)]
        if not _is_beside(spot, anchor) or under[1:] or spot.piece in under or not all(each.is_cell for each in under):
            return []
        carried += [(Spot(spot.line, piece), minus) for piece in under]
    return carried


def _figure(
    name: Name, addends: Sequence[_Addend], heading: Heading | Reason, table: ModelTable, file: str
) -> ModelFigure | Rejection:
    page = addends[0][0].line.page.number
    if isinstance(heading, Reason):
        return Rejection(name, page, heading)
    numbers = [_printed(name, spot.piece.text) for spot, _ in addends]
    parsed = [(number, minus) for number, (_, minus) in zip(numbers, addends, strict=True) if number]
    value = None
    if len(parsed) == len(addends):
        value = _amount(name, parsed, table) if name in AMOUNTS else _ratio(name, parsed)
    if value is None:
        return Rejection(name, page, Reason.UNUSABLE)
    filled = [spot for (spot, _), (number, _) in zip(addends, parsed, strict=True) if number.as_amount()]
    evidence = tuple(_evidence(spot, file) for spot in filled or [addends[0][0]])
    figure, rows = Figure(value=value, origin=Origin.MODEL, evidence=evidence), frozenset(s.line for s, _ in addends)
    return ModelFigure(name, heading.period_end, heading.scope, figure, table, rows, heading.is_scope_stated)


def _printed(name: Name, text: str) -> Printed | None:
    """A minimum CAR may be printed as a range, and is then its lower end."""
    span = RANGE.fullmatch(text) if name == Indicator.MINIMUM_CAR else None
    return parse_printed(span["lowest"] if span else text)


def _amount(name: Name, parsed: Sequence[tuple[Printed, bool]], table: ModelTable) -> Decimal | None:
    if table.multiplier == NOT_RUPIAH or any(number.percent for number, _ in parsed):
        return None
    mark = decimal_mark(number for number, _ in parsed)
    values = [-abs(each.as_amount(mark)) if minus else each.as_amount(mark) for each, minus in parsed]
    total = sum(values, Decimal(0))
    # Expenses and allowances are often printed in brackets.
    if name not in MAY_BE_NEGATIVE and total < 0:
        total = -total
    return _whole(total * table.multiplier) if table.multiplier else total


def _whole(value: Decimal) -> Decimal:
    return Decimal(int(value))


def _ratio(name: Name, parsed: Sequence[tuple[Printed, bool]]) -> Decimal | None:
    """A ratio is taken as it is printed. A dash or a zero stands where a form has no figure, but for a few."""
    if any(minus for _, minus in parsed) or (parsed[1:] and name not in _RATIOS_WITH_PARTS):
        return None
    value = sum((number.as_ratio() for number, _ in parsed), Decimal(0))
    lowest, highest = (1, 5) if name in SCORES else DEFINITIONS[name].range
    is_dash = isinstance(name, Ratio) and parsed[0][0].digits == "0"
    is_empty = is_dash or not (value or DEFINITIONS[name].may_be_nil)
    return value if lowest <= value <= highest and not is_empty else None


def _evidence(spot: Spot, file: str) -> Evidence:
    before = takewhile(lambda piece: piece is not spot.piece, spot.line.pieces)
    label = " ".join(piece.text for piece in before if not piece.is_cell)[-_LONGEST_LABEL:]
    page = spot.line.page
    return Evidence(
        file=file, page=page.number, printed=spot.piece.text, box=page.box(spot.piece.word), label=label or None
    )
