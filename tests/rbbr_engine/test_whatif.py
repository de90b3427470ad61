from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbbr_engine import Item, Ratio, RbbrError, Statement, assess, explain, set_figures, what_if, what_it_takes
from rbbr_engine.whatif import amount_of, composite_steps


def bank(printed=(), scope="bank", period_end="2023-12-31", **items):
    return Statement(bank="B", period_end=period_end, scope=scope, printed_ratios=dict(printed), line_items=items)


def test_a_line_item_moves_the_printed_ratio_in_proportion():
    before = assess(bank({"npl": 2.2}, non_performing_loans=20, total_loans=1000))
    after = what_if(before, {Item.NON_PERFORMING_LOANS: 60})
    assert explain.changes(before, after)[0].en == "NPL: 2.20% (rank 2) → 6.60% (rank 3)"
    assert what_if(after, {Item.NON_PERFORMING_LOANS: 20}).rating.values == before.rating.values


def test_a_printed_ratio_moves_with_only_one_side_known():
    assert what_if(assess(bank({"ldr": 80}, total_loans=1000)), {Item.TOTAL_LOANS: 1100}).rating.values == {"ldr": 88}


def test_a_borrowed_ratio_moves_in_its_own_scope():
    group = bank({"npl": 3}, "consolidated", non_performing_loans=30, total_loans=1000)
    after = what_if(assess(bank(total_loans=900), related=[group]), {Item.NON_PERFORMING_LOANS: 60})
    assert (after.ratios[Ratio.NPL].value, after.ratios[Ratio.NPL].borrowed) == (6, True)


@pytest.mark.parametrize(
    "change", [{Ratio.GCG: 7}, {Item.NON_PERFORMING_LOANS: 2000}, {Item.THIRD_PARTY_FUNDS: 0}, {Ratio.CAR: "nan"}]
)
def test_an_impossible_change_is_refused(change):
    with pytest.raises(RbbrError):
        what_if(assess(bank(non_performing_loans=20, total_loans=1000, third_party_funds=900)), change)


@given(st.integers(-(10**6), 3 * 10**6), st.none() | st.decimals(-1, 3, places=2))
def test_a_lever_is_the_first_rupiah_in_the_new_rank(thousands, printed):
    ratio, profit = Ratio.ROA, thousands * 1000
    statement = bank({} if printed is None else {ratio: printed}, profit_before_tax=profit, total_assets=10**11)
    assessment = assess(statement, related=[bank(period_end="2022-12-31", total_assets=9 * 10**10)])
    for move in what_it_takes(assessment, ratio):
        assert move.levers
        for lever in move.levers:
            enough = amount_of(assessment, lever.item) + lever.change
            assert what_if(assessment, {lever.item: enough}).ratios[ratio].rank == move.distance.rank
            short = enough - Decimal(1).copy_sign(lever.change)
            assert what_if(assessment, {lever.item: short}).ratios[ratio].rank != move.distance.rank


def test_a_move_is_told_in_points_and_rupiah():
    ratios = {"ldr": 80, "gcg": 2, "roa": 2, "nim": 4, "car": 20}
    assessment = assess(bank(ratios, non_performing_loans=25 * 10**9, total_loans=10**12))
    assert explain.move_text(assessment, what_it_takes(assessment, Ratio.NPL)[0]).en == (
        "Rank 1 begins below 2%, 0.50 points away. With all else the same, that is non-performing loans lower by "
        "Rp 5.00 billion, or total loans higher by Rp 250.00 billion. The composite would be PK-1."
    )
    assert composite_steps(assessment.rating) == (1, 6)


def test_a_correction_keeps_the_original_once():
    read = {"value": 2, "origin": "layout", "evidence": [{"file": "a.pdf", "printed": "2"}]}
    figure = set_figures(set_figures(bank({"gcg": read}), {Ratio.GCG: 3}), {Ratio.GCG: 1.7}).printed_ratios[Ratio.GCG]
    assert (figure.value, figure.origin) == (Decimal("1.7"), "user")
    assert [(other.value, other.reason, other.evidence[0].file) for other in figure.alternatives] == [
        (2, "corrected", "a.pdf")
    ]
