"""From ratio values to ranks, the four factors and the composite."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from rbbr_engine.bands import BEST, WORST, Ranked
from rbbr_engine.corrections import as_figures, refuse_impossible
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import is_missing
from rbbr_engine.names import say
from rbbr_engine.scheme import FACTORS, STANDARD, Factor, Method, Scheme, load_scheme
from rbbr_engine.statement import Ratio
from rbbr_engine.text import rounded

WEAK = 4
"""From this rank on, a ratio stands in the headline."""


@dataclass(frozen=True, slots=True)
class FactorRank:
    factor: Factor
    ranks: Mapping[Ratio, int]
    """Of its counted ratios that have a value."""
    missing: tuple[Ratio, ...]

    @property
    def mean(self) -> Decimal | None:
        return _mean(self.ranks.values()) if self.ranks else None

    @property
    def rank(self) -> int | None:
        return None if self.mean is None else _nearest_rank(self.mean)

    @property
    def named_rank(self) -> int | None:
        """The rank whose word and colour may be shown. A factor that lacks a ratio is never given a reassuring one."""
        return self.rank if not self.missing or (self.rank or 0) >= WEAK else None


@dataclass(frozen=True, slots=True)
class Composite:
    method: Method
    rank: int
    score: Decimal
    """The mean rank, or the points as a percentage of the most possible."""
    provisional: bool
    best: int
    """The composite if every missing ratio had rank 1."""
    worst: int


@dataclass(frozen=True, slots=True)
class Rating:
    """Ratio values under one scheme. It knows nothing of where they came from."""

    scheme: Scheme
    values: Mapping[Ratio, Decimal]

    @property
    def ranks(self) -> dict[Ratio, int]:
        """Of every ratio that has both a value and bands, counted or not."""
        scales = self.scheme.ratios
        return {ratio: scales[ratio].rank_of(value) for ratio, value in self.values.items() if ratio in scales}

    @property
    def counted_ranks(self) -> dict[Ratio, int]:
        return {ratio: rank for ratio, rank in self.ranks.items() if ratio in self.scheme.counted}

    @property
    def weak(self) -> dict[Ratio, int]:
        """The ratios at rank 4 or 5, the worst first."""
        return {ratio: rank for ratio, rank in sorted(self.ranks.items(), key=lambda pair: -pair[1]) if rank >= WEAK}

    @property
    def missing(self) -> tuple[Ratio, ...]:
        """The counted ratios that have no value."""
        return tuple(ratio for ratio in self.scheme.counted if ratio not in self.values)

    @property
    def factors(self) -> dict[Factor, FactorRank]:
        ranks, missing = self.counted_ranks, self.missing
        return {
            factor: FactorRank(
                factor,
                {ratio: ranks[ratio] for ratio in ratios if ratio in ranks},
                tuple(ratio for ratio in ratios if ratio in missing),
            )
            for factor, ratios in FACTORS.items()
        }

    @property
    def composite(self) -> Composite | None:
        """By the scheme's own method. None with fewer than half of the counted ratios."""
        return self.composite_by(self.scheme.method)

    @property
    def composites(self) -> tuple[Composite, ...]:
        """By both methods, the scheme's own first."""
        methods = sorted(Method, key=lambda method: method != self.scheme.method)
        return tuple(composite for method in methods if (composite := self.composite_by(method)))

    def composite_by(self, method: Method) -> Composite | None:
        return combine(self.counted_ranks, self.scheme, method)

    def ranked(self, ratio: Ratio) -> Ranked | None:
        """The ratio's rank with its band, source and distances."""
        has_rank = ratio in self.values and ratio in self.scheme.ratios
        return self.scheme.rank(ratio, self.values[ratio]) if has_rank else None


def rate(values: Mapping[Ratio, Decimal | float | str], scheme: Scheme | str | Path = STANDARD) -> Rating:
    """Rate ratio values directly, such as the averages over a span of years."""
    for name in values:
        if name not in tuple(Ratio):
            raise RbbrError(say("not_a_figure", name=name, names=", ".join(Ratio)))
    exact = as_figures({name: value for name, value in values.items() if not is_missing(value)})
    refuse_impossible(exact.items())
    return Rating(load_scheme(scheme), {ratio: exact[ratio] for ratio in Ratio if ratio in exact})


def combine(ranks: Mapping[Ratio, int], scheme: Scheme, method: Method) -> Composite | None:
    """The composite of the counted ratios' ranks, as far as they are known."""
    missing = [ratio for ratio in scheme.counted if ratio not in ranks]
    if len(missing) > len(ranks):
        return None

    def scored(filled: Mapping[Ratio, int]) -> tuple[int, Decimal]:
        if method == Method.POINTS:
            score = Decimal(100 * points_of(filled.values())) / (WORST * len(filled))
        else:
            score = _weighted_mean(filled, scheme.weights) if scheme.weights else _mean(filled.values())
        return rank_of_score(score, scheme, method), score

    rank, score = scored(ranks)
    best, worst = (scored({**ranks, **dict.fromkeys(missing, end)})[0] if missing else rank for end in (BEST, WORST))
    return Composite(method, rank, score, provisional=bool(missing), best=best, worst=worst)


def _weighted_mean(ranks: Mapping[Ratio, int], weights: Mapping[Factor, int]) -> Decimal:
    """Of the factors that have a rank. In fractions, so that a mean of exactly .5 stays so."""
    groups = {factor: [ranks[ratio] for ratio in ratios if ratio in ranks] for factor, ratios in FACTORS.items()}
    means = {factor: Fraction(sum(group), len(group)) for factor, group in groups.items() if group}
    mean = sum((weights[factor] * each for factor, each in means.items()), Fraction()) / sum(
        map(weights.__getitem__, means)
    )
    return Decimal(mean.numerator) / mean.denominator


def rank_of_score(score: Decimal, scheme: Scheme, method: Method) -> int:
    """The composite rank that a mean rank, or a percentage of points, earns."""
    return _nearest_rank(score) if method == Method.MEAN_RANK else scheme.points.rank_of(score)


def points_of(ranks: Collection[int]) -> int:
    """Rank 1 earns five points, and rank 5 one."""
    return sum(WORST + 1 - rank for rank in ranks)


def _mean(ranks: Collection[int]) -> Decimal:
    return Decimal(sum(ranks)) / len(ranks)


def _nearest_rank(mean: Decimal) -> int:
    """A mean that ends in .5 takes the worse rank."""
    return int(rounded(mean, 0))
