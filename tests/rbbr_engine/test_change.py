from decimal import Decimal

import pytest

from rbbr_engine import Item, Ratio, Statement, assess, assess_all, what_if
from rbbr_engine.change import Difference, Shift, route_to, shifted, split_change
from rbbr_engine.whatif import move_to


def year(number, **items):
    return Statement(bank="Bank Uji", period_end=f"{number}-12-31", line_items=items)


def rated(**ratios):
    return assess(Statement(bank="Bank Uji", period_end="2024-12-31", printed_ratios=ratios))


def test_a_change_is_shared_between_numerator_and_denominator():
    after, before = assess_all(
        [year(2024, non_performing_loans=60, total_loans=2000), year(2023, non_performing_loans=20, total_loans=1000)]
    )
    split = split_change(before, after, Ratio.NPL)
    # Bad loans first: 2% to 6%. Bad loans last: 1% to 3%. The mean of +4 and +2 is +3.
    assert (split.from_numerator, split.from_denominator, split.ratio.change) == (3, -2, 1)


def test_an_average_is_not_set_against_a_closing_balance():
    after, before = assess_all(
        [year(2024, profit_before_tax=20, total_assets=2000), year(2023, profit_before_tax=10, total_assets=1000)]
    )
    split = split_change(before, after, Ratio.ROA)
    assert (split.denominator, split.ratio.change) == (Difference(Decimal(1000), Decimal(2000)), 0)


def test_there_is_no_split_without_both_periods_items():
    after, before = assess_all([year(2024, non_performing_loans=60, total_loans=2000), year(2023, total_loans=1000)])
    assert split_change(before, after, Ratio.NPL) is None


@pytest.mark.parametrize(("before", "after", "growth"), [(200, 150, -25), (-10, 5, None), (10, -5, None), (0, 5, None)])
def test_growth_needs_a_positive_start_and_no_change_of_sign(before, after, growth):
    assert Difference(Decimal(before), Decimal(after)).growth == growth


def test_a_fall_in_percent_deepens_a_loss():
    assert shifted(Decimal(-200), Shift.BY_PERCENT, Decimal(-10)) == -220


def test_a_move_can_cross_several_ranks():
    assessment = assess(year(2024, non_performing_loans=90, total_loans=1000))
    move = move_to(assessment, Ratio.NPL, 1)
    assert (move.distance.edge, move.levers[0].item, move.levers[0].change) == (2, Item.NON_PERFORMING_LOANS, -71)


@pytest.mark.parametrize("target", [1, 3, 4, 5])
def test_a_route_reaches_the_composite(target):
    assessment = rated(npl="2.3", ldr=84, gcg=2, roa="1.4", nim="4.5", car=20)
    past = {True: Decimal("0.001"), False: Decimal("-0.001")}
    values = {move.ratio: move.distance.edge + past[move.distance.rising] for move in route_to(assessment, target)}
    assert what_if(assessment, values).composite.rank == target


def test_a_route_takes_the_nearest_edge():
    route = route_to(rated(npl=4, ldr=84, gcg=2, roa="1.49", nim="4.5", car=20), 1)
    assert [move.ratio for move in route] == [Ratio.ROA, Ratio.LDR]
