"""Holds the period, scope and unit that the model gives a column against the words that it cites for them."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from assistant.extraction.model.excerpts import Excerpt, Spot
from assistant.extraction.model.rejections import Reason
from assistant.extraction.model.schema import ColumnAnswer, TableAnswer
from assistant.language.dates import find_mentions, month_end
from assistant.language.headings import PREVIOUS_PERIOD
from assistant.language.scopes import scope_heading
from assistant.language.units import FOREIGN_CURRENCY, NOT_RUPIAH, Unit, multiplier_in
from rbbr_engine.statement import Scope

_YEARS = range(1980, 2100)


class Heading(NamedTuple):
    cell: Spot
    period_end: date
    scope: Scope
    is_scope_stated: bool


def cited(ids: Sequence[str], excerpt: Excerpt) -> list[Spot]:
    return [spot for spot in map(excerpt.spot, ids) if spot]


def words_of(spots: Sequence[Spot]) -> str:
    return " ".join(spot.piece.text for spot in spots)


def multiplier_of(table: TableAnswer, excerpt: Excerpt) -> int | None:
    """Where the cited words are ones that we know, they decide. ``None`` where nothing is cited."""
    words = words_of(cited(table.unit_words, excerpt))
    if (known := multiplier_in(words)) is not None:
        return known
    if FOREIGN_CURRENCY.search(words):
        return NOT_RUPIAH
    return int(10 ** Unit(table.unit).power) if words and table.unit != "none" else None


def heading_of(column: ColumnAnswer, table: TableAnswer, excerpt: Excerpt) -> Heading | Reason:
    cell = excerpt.spot(column.cell)
    if cell is None:
        return Reason.NOT_ON_PAGE
    dating, scoping = cited(column.date_words, excerpt), cited(column.scope_words, excerpt)
    others = cited([each.cell for each in table.columns if each is not column], excerpt)
    if not _is_dated_by(column, dating) or _heads_another(dating, cell, others, column.year):
        return Reason.NO_DATE
    if {scope_heading(spot.piece.text) for spot in scoping} == set(Scope) - {Scope(column.scope)}:
        return Reason.NO_SCOPE
    return Heading(cell, month_end(column.year, column.month), Scope(column.scope), bool(scoping))


def _is_dated_by(column: ColumnAnswer, spots: Sequence[Spot]) -> bool:
    """The year and the month both stand in the words. A bare year ends in December."""
    if column.year not in _YEARS or not 1 <= column.month <= 12:
        return False
    words = words_of(spots)
    # A quarter or a month may stand under its year, or over it.
    readings = (words, words_of(spots[::-1]), *(spot.piece.text for spot in spots))
    mentions = [each for text in readings for each in find_mentions(text)]
    if PREVIOUS_PERIOD.search(words) and any(each.year == column.year + 1 for each in mentions):
        return column.month in {12, *(each.month for each in mentions)}
    whole = {each.end or month_end(each.year, each.month) for each in mentions if each.year and each.month}
    if month_end(column.year, column.month) in whole:
        return True
    has_year = any(each.year == column.year and each.month is None for each in mentions)
    return has_year and column.month in ({each.month for each in mentions if each.month} or {12})


def _heads_another(spots: Sequence[Spot], cell: Spot, others: Sequence[Spot], year: int) -> bool:
    """The only words with that year stand over another column, and this one has another year over it."""

    def years(text: str) -> set[int | None]:
        return {each.year for each in find_mentions(text)} - {None}

    def is_misplaced(spot: Spot) -> bool:
        over = [years(piece.text) for piece in spot.line.pieces if piece.shares_column(cell.piece)]
        is_anothers = any(
            spot.piece.shares_column(other.piece) for other in others if other.line.page is spot.line.page
        )
        is_near = (spot.line.page, spot.line.region) == (cell.line.page, cell.line.region)
        return is_near and is_anothers and any(over) and not any(year in each for each in over)

    giving = [spot for spot in spots if year in years(spot.piece.text)]
    return cell.piece.is_cell and bool(giving) and all(map(is_misplaced, giving))
