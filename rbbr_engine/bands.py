"""Five bands that turn a value into a rank, and where they were printed."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any, NamedTuple, Self

from pydantic import BeforeValidator, Field, model_validator

from rbbr_engine.figure import Frozen
from rbbr_engine.names import say
from rbbr_engine.text import Text, rounded

RANKS = (1, 2, 3, 4, 5)
BEST, WORST = RANKS[0], RANKS[-1]
EDGE_DIGITS = 15


def _in_both_languages(words: Any) -> Any:
    return {"en": words, "id": words} if isinstance(words, str) else words


Words = Annotated[Text, BeforeValidator(_in_both_languages, json_schema_input_type=Text | str)]
Edge = Annotated[Decimal, Field(max_digits=EDGE_DIGITS)]


class Standing(StrEnum):
    READ = "read"
    """Seen in a regulation's own text."""
    SECONDARY = "secondary"
    """In someone else's account of a regulation whose text was not found."""
    CONVENTION = "convention"
    """Printed by a study, and not found in a regulation."""
    INFERRED = "inferred"
    """Printed by none of the studies, but it reproduces their results."""


class Source(Frozen):
    """Where bands were printed. ``study`` and ``found_in`` are free text, or the key of a built-in reference."""

    study: str = Field(min_length=1)
    standing: Standing
    where: Words | None = None
    attributed_to: str | None = None
    """The regulation that the study names."""
    found_in: str | None = None
    """The regulation in whose text the same figures were seen."""
    note: Words | None = None

    @model_validator(mode="after")
    def _names_what_was_read(self) -> Self:
        if self.standing == Standing.READ and not self.found_in:
            raise ValueError(say("scheme.read_where"))
        return self


class Limit(NamedTuple):
    value: Decimal
    included: bool


class Interval(Frozen):
    """``from`` and ``to`` include their value; ``above`` and ``below`` do not."""

    from_: Edge | None = Field(default=None, alias="from")
    above: Edge | None = None
    to: Edge | None = None
    below: Edge | None = None

    @model_validator(mode="after")
    def _holds_something(self) -> Self:
        if None not in (self.from_, self.above) or None not in (self.to, self.below):
            raise ValueError(say("scheme.two_limits"))
        if not self.lower and not self.upper:
            raise ValueError(say("scheme.no_limit"))
        if _apart(self.upper, self.lower):
            raise ValueError(say("scheme.empty_band"))
        return self

    @cached_property
    def lower(self) -> Limit | None:
        return _limit(self.from_, self.above)

    @cached_property
    def upper(self) -> Limit | None:
        return _limit(self.to, self.below)

    def is_under(self, value: Decimal) -> bool:
        """The whole interval lies under the value."""
        upper = self.upper
        return upper is not None and (value > upper.value if upper.included else value >= upper.value)

    def is_over(self, value: Decimal) -> bool:
        lower = self.lower
        return lower is not None and (value < lower.value if lower.included else value <= lower.value)

    def holds(self, value: Decimal) -> bool:
        return not self.is_under(value) and not self.is_over(value)


def _limit(included: Decimal | None, excluded: Decimal | None) -> Limit | None:
    if included is not None:
        return Limit(included, included=True)
    return None if excluded is None else Limit(excluded, included=False)


def _apart(upper: Limit | None, lower: Limit | None) -> bool:
    """No value is both within the upper limit and within the lower one."""
    if upper is None or lower is None:
        return False
    return upper.value < lower.value or (upper.value == lower.value and not (upper.included and lower.included))


class Band(Interval):
    rank: int = Field(ge=BEST, le=WORST)


class Placement(StrEnum):
    INSIDE = "inside"
    HOLE = "hole"
    """Between two printed bands: it takes the worse."""
    BEYOND = "beyond"
    """Past the first or last printed band: it takes that band."""


@dataclass(frozen=True, slots=True)
class Distance:
    """How far a value is from another rank."""

    rank: int
    edge: Decimal
    change: Decimal
    """Edge minus value, in percentage points."""
    rising: bool
    at_edge: bool
    """Reaching the edge is enough. Otherwise it has to be passed."""


class Scale(Frozen):
    """One ratio's bands, from rank 1 to rank 5. They may leave holes, but may not overlap."""

    source: Source
    bands: tuple[Band, ...]

    @model_validator(mode="after")
    def _runs_one_way(self) -> Self:
        if tuple(band.rank for band in self.bands) != RANKS:
            raise ValueError(say("scheme.five_bands"))
        for better, worse in pairwise(self.bands):
            rises, falls = _apart(better.upper, worse.lower), _apart(worse.upper, better.lower)
            if not (rises if self.lower_is_better else falls):
                fault = "scheme.out_of_order" if rises or falls else "scheme.overlap"
                raise ValueError(say(fault, better=better.rank, worse=worse.rank))
        return self

    @cached_property
    def lower_is_better(self) -> bool:
        return _apart(self.bands[0].upper, self.bands[1].lower)

    @cached_property
    def edges(self) -> tuple[Limit, ...]:
        """Where ranks 1 to 4 end. Holes go to the worse band, so these four decide every rank."""
        limits = (band.upper if self.lower_is_better else band.lower for band in self.bands[:-1])
        return tuple(limit for limit in limits if limit)

    def rank_of(self, value: Decimal) -> int:
        for band in self.bands:
            if not (band.is_under(value) if self.lower_is_better else band.is_over(value)):
                return band.rank
        return WORST

    def rank(self, value: Decimal) -> Ranked:
        return Ranked(value, self.rank_of(value), self)


def places_to_show(value: Decimal, edges: tuple[Decimal, ...], at_least: int = 2) -> int:
    """Enough decimals that the rounded value stands on the same side of every edge as the exact one."""
    places = at_least
    while any(rounded(value, places).compare(edge) != value.compare(edge) for edge in edges):
        places += 1
    return places


@dataclass(frozen=True, slots=True)
class Ranked:
    """A value on its scale."""

    value: Decimal
    rank: int
    scale: Scale

    @property
    def band(self) -> Band:
        return self.scale.bands[self.rank - 1]

    @property
    def source(self) -> Source:
        return self.scale.source

    @property
    def placement(self) -> Placement:
        if self.band.holds(self.value):
            return Placement.INSIDE
        bands = self.scale.bands
        between = any(band.is_under(self.value) for band in bands) and any(band.is_over(self.value) for band in bands)
        return Placement.HOLE if between else Placement.BEYOND

    def distance_to(self, rank: int) -> Distance | None:
        """To the near edge of another rank. None for its own rank, and for one that does not exist."""
        if rank == self.rank or rank not in RANKS:
            return None
        better = rank < self.rank
        edge, included = self.scale.edges[rank - 1 if better else rank - 2]
        return Distance(rank, edge, edge - self.value, better != self.scale.lower_is_better, better == included)

    @property
    def distance_to_better(self) -> Distance | None:
        return self.distance_to(self.rank - 1)

    @property
    def distance_to_worse(self) -> Distance | None:
        return self.distance_to(self.rank + 1)

    @property
    def distances(self) -> tuple[Distance, ...]:
        """To the better rank and to the worse, where there is one."""
        return tuple(distance for distance in (self.distance_to_better, self.distance_to_worse) if distance)
