"""The words and cells that a study's tables and sentences share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path

from assistant.study.table import Cell, Column, ColumnKind, Number, Row, StudyTable
from rbbr_engine import Method, Ratio, RbbrError, Text
from rbbr_engine.bands import RANKS, places_to_show
from rbbr_engine.names import listed, name_of, term
from rbbr_engine.panel import Footing, Panel, Period
from rbbr_engine.text import Catalog, joined, number, verbatim

say = Catalog(Path(__file__).parent / "messages.yaml")
word: Callable[[str], Text] = cache(say)
"""A message with nothing to fill in, made once however many rows hold it."""

_HALVES = tuple(rank + Decimal("0.5") for rank in RANKS[:-1])
_MOST_NAMES = 5


def column(key: str, kind: ColumnKind = ColumnKind.TEXT) -> Column:
    return Column(key, word(f"column.{key}"), kind)


def columns(*keys: str, kind: ColumnKind = ColumnKind.TEXT) -> list[Column]:
    return [column(key, kind) for key in keys]


def ranked_columns(key: str, title: Text | None = None, rank_title: str = "column.rank_of") -> list[Column]:
    """A value and its rank."""
    title = title or word(f"column.{key}")
    rank = Column(f"{key}_rank", say(rank_title, name=title), ColumnKind.RANK, attached=True)
    return [Column(key, title, ColumnKind.NUMBER), rank]


def table(key: str, heads: Sequence[Column], source: Callable[[], Iterable[Row]], **values: object) -> StudyTable:
    return StudyTable(key, word(f"{key}.title"), say(f"{key}.note", **values), heads, source)


def count(amount: int) -> Text:
    return number(Decimal(amount))


def counted(amount: int, thing: str) -> Text:
    """1 bank, 32 banks."""
    return say(f"one.{thing}" if amount == 1 else f"many.{thing}", count=count(amount))


def some(names: Sequence[str]) -> Text:
    """The first few, and how many more."""
    more = len(names) - _MOST_NAMES
    if more <= 1:
        return verbatim(", ".join(names))
    return say("and_more", names=", ".join(names[:_MOST_NAMES]), count=count(more))


def bank_among(banks: Sequence[str], name: str) -> str:
    """The one bank that the user means by a name or a part of it, in any case."""
    wanted = name.strip().casefold()
    found = [bank for bank in banks if bank == name] or [bank for bank in banks if bank.casefold() == wanted]
    found = found or [bank for bank in banks if wanted in bank.casefold()]
    if len(found) != 1:
        near = found or get_close_matches(name, banks) or banks
        raise RbbrError(say("error.which_bank" if found else "error.no_bank", name=name, banks=some(near)))
    return found[0]


def remarks(said: Iterable[Text]) -> Text | None:
    parts = list(said)
    return joined(parts, "; ") if parts else None


@lru_cache(maxsize=1024)
def footing_text(footing: Footing) -> Text:
    parts = [word(f"frequency.{footing.frequency}")] if footing.frequency else []
    parts += [term("scope", footing.scope)] if footing.scope else []
    return joined(parts, ", ") if parts else word("pooled")


class Wording:
    """Names, numbers and columns as one panel needs them."""

    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        self._names = {ratio: name_of(ratio, panel.bank_type) for ratio in Ratio}

    def name(self, ratio: Ratio | None) -> Text:
        return self._names[ratio] if ratio else word("column.composite")

    def names(self, ratios: Iterable[Ratio]) -> Text:
        return listed(map(self.name, ratios))

    def span(self, first: Period, last: Period) -> str:
        return "–".join(dict.fromkeys(map(self.panel.label, (first, last))))

    def number(self, ratio: Ratio | None, value: Decimal) -> Number:
        """A ratio's value, or with no ratio the composite's score."""
        if ratio is None:
            return self.score(self.panel.scheme.method, value)
        is_short = value == round(value, 2) if abs(value) < 10**12 else False
        return Number(value, 2 if is_short else self.panel.scheme.places(ratio, value))

    def score(self, method: Method, value: Decimal) -> Number:
        edges = _HALVES if method == Method.MEAN_RANK else tuple(edge.value for edge in self.panel.scheme.points.edges)
        return Number(value, places_to_show(value, edges))

    @property
    def methods(self) -> list[Method]:
        """The scheme's own first."""
        return sorted(Method, key=lambda method: method != self.panel.scheme.method)

    def ratio_columns(self) -> Iterator[Column]:
        for ratio in self.panel.ratios:
            yield from ranked_columns(ratio.value, self.name(ratio))[: 1 + (ratio in self.panel.ranked_ratios)]

    def ratio_cells(self, values: Mapping[Ratio, Decimal], ranks: Mapping[Ratio, int]) -> Iterator[Cell]:
        for ratio in self.panel.ratios:
            yield self.number(ratio, values[ratio]) if ratio in values else None
            if ratio in self.panel.ranked_ratios:
                yield ranks.get(ratio)

    def footing_columns(self) -> list[Column]:
        """One column, if the panel has more than one footing to tell apart."""
        return columns("footing") if self.panel.footings[1:] else []

    def footing_cells(self, footing: Footing) -> list[Cell]:
        return [footing_text(footing)] if self.panel.footings[1:] else []
