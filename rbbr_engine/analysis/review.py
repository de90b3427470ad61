"""What a reviewer picks out of a rating: its weakest ratios, and what moved the most since the period before."""

from __future__ import annotations

from decimal import Decimal

from rbbr_engine.assessment import Assessment
from rbbr_engine.change import nearness
from rbbr_engine.statement import Ratio


def weakest_first(assessment: Assessment) -> list[Ratio]:
    """By rank; within a rank those that the composite counts, and of those the nearest to a worse rank."""
    counted = assessment.scheme.counted
    placed = {ratio: result.ranked for ratio, result in assessment.ratios.items() if result.ranked}
    return sorted(
        placed,
        key=lambda ratio: (-placed[ratio].rank, ratio not in counted, nearness(placed[ratio], placed[ratio].rank + 1)),
    )


def most_moved(before: Assessment, after: Assessment) -> list[Ratio]:
    """Those that changed a rank first, then those that moved the most for their size."""
    old, new = before.rating.values, after.rating.values

    def size(ratio: Ratio) -> tuple[int, Decimal]:
        steps = abs((after.ratios[ratio].rank or 0) - (before.ratios[ratio].rank or 0))
        return steps, abs(new[ratio] - old[ratio]) / (abs(old[ratio]) or 1)

    return sorted((ratio for ratio in after.rating.ranks if ratio in old), key=size, reverse=True)
