"""Descriptive statistics, and tests of whether banks, groups or spans differ. SciPy loads with the first test."""

from __future__ import annotations

import math
import statistics
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum, auto
from typing import Any

LEVEL = 0.05
# With fewer, no result of the rank tests could reach the level.
FEWEST_IN_A_SAMPLE, FEWEST_RANKED_PAIRS = 4, 6
FEWEST_PAIRS = 4

Sample = Sequence[Decimal]


@dataclass(frozen=True, slots=True)
class Description:
    count: int
    lowest: Decimal
    highest: Decimal
    mean: Decimal
    median: Decimal
    deviation: Decimal | None
    """The sample standard deviation, with n - 1. One value has none."""


def describe(values: Sample) -> Description:
    deviation = statistics.stdev(values) if values[1:] else None
    return Description(
        len(values), min(values), max(values), statistics.mean(values), statistics.median(values), deviation
    )


class Procedure(StrEnum):
    WELCH = auto()
    MANN_WHITNEY = auto()
    ANOVA = auto()
    KRUSKAL_WALLIS = auto()
    PAIRED_T = auto()
    WILCOXON = auto()


class Declined(StrEnum):
    TOO_FEW = auto()
    NO_VARIATION = auto()


@dataclass(frozen=True, slots=True)
class Tested:
    procedure: Procedure
    statistic: float
    p: float
    """Two-sided."""

    @property
    def is_significant(self) -> bool:
        return self.p < LEVEL


def compare_samples(samples: Sequence[Sample]) -> Tested | Declined:
    """Independent samples: by their means where each may be normal, and by ranks otherwise."""
    if not samples[1:] or min(map(len, samples)) < FEWEST_IN_A_SAMPLE:
        return Declined.TOO_FEW
    if len({value for sample in samples for value in sample}) == 1:
        return Declined.NO_VARIATION
    groups = [list(map(float, sample)) for sample in samples]
    is_normal = all(map(_may_be_normal, groups))
    if groups[2:]:
        if is_normal:
            return _tested(Procedure.ANOVA, "f_oneway", *groups, equal_var=False)
        return _tested(Procedure.KRUSKAL_WALLIS, "kruskal", *groups)
    if is_normal:
        return _tested(Procedure.WELCH, "ttest_ind", *groups, equal_var=False)
    return _tested(Procedure.MANN_WHITNEY, "mannwhitneyu", *groups)


def compare_pairs(before: Sample, after: Sample) -> Tested | Declined:
    """The same banks at two times."""
    changes = [float(new - old) for old, new in zip(before, after, strict=True)]
    if len(changes) < FEWEST_PAIRS:
        return Declined.TOO_FEW
    if not any(changes):
        return Declined.NO_VARIATION
    if _may_be_normal(changes):
        return _tested(Procedure.PAIRED_T, "ttest_1samp", changes, 0)
    return _tested(Procedure.WILCOXON, "wilcoxon", changes) if len(changes) >= FEWEST_RANKED_PAIRS else Declined.TOO_FEW


def _may_be_normal(values: Sequence[float]) -> bool:
    return len(set(values)) > 1 and bool(_run("shapiro", values).pvalue >= LEVEL)


def _tested(procedure: Procedure, function: str, *arguments: object, **options: object) -> Tested | Declined:
    result = _run(function, *arguments, **options)
    statistic, p = float(result.statistic), float(result.pvalue)
    return Tested(procedure, statistic, p) if math.isfinite(statistic + p) else Declined.NO_VARIATION


def _run(function: str, *arguments: object, **options: object) -> Any:
    from scipy import stats

    with warnings.catch_warnings():
        # It warns of ties and of very large samples, and then uses its approximation.
        warnings.simplefilter("ignore")
        return getattr(stats, function)(*arguments, **options)
