from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbbr_engine import RbbrError, headroom, limits_of, stress, verdict_of, what_if
from rbbr_engine.text import joined
from tests.support.banks import SOUND, rated, statement

BILLION = 10**9
AMOUNTS = {
    "total_assets": 10_000,
    "total_loans": 7_000,
    "non_performing_loans": 210,
    "loan_allowance": 250,
    "third_party_funds": 10_000,
    "profit_before_tax": 200,
    "net_profit": 150,
    "total_equity": 1_200,
    "total_capital": 1_120,
    "risk_weighted_assets": 8_000,
}
BANK = SOUND | {name: value * BILLION for name, value in AMOUNTS.items()} | {"npl": 3, "car": 14, "minimum_car": 10}


def test_bad_loans_flow_through_allowances_and_profit_to_capital_and_the_verdict():
    before = rated(BANK | {"tier1_ratio": 13})
    test = stress(before, bad_loans_rise=200, loss_rate=80, withdrawal=20)
    values = test.after.statement.values | test.after.rating.values
    assert test.loss == 336 * BILLION
    assert [values[name] / BILLION for name in ("loan_allowance", "profit_before_tax", "total_capital")] == [
        586,
        -136,
        784,
    ]
    expected = {"npl": 9, "roa": "-1.36", "car": "9.8", "tier1_ratio": "8.8", "ldr": "87.5", "nim": 4}
    assert {name: values[name] for name in expected} == {name: Decimal(each) for name, each in expected.items()}
    assert (verdict_of(before).rank, test.verdict.rank) == (1, 4)
    assert [each.kind for each in test.verdict.reasons] == ["capital_shortfall", "high_npl", "loss"]
    assert all(
        words in joined(test.assumptions).en for words in ("80% of that is lost", "no tax relief", "20% of deposits")
    )


def test_the_what_if_still_moves_only_npl():
    after = what_if(rated(BANK), {"non_performing_loans": 630 * BILLION})
    assert after.rating.values == rated(BANK).rating.values | {"npl": 9}


def test_a_ratio_that_cannot_be_moved_is_named_and_leaves_the_verdict_incomplete():
    test = stress(rated(BANK | {"total_capital": None, "risk_weighted_assets": None}), bad_loans_rise=10)
    assert test.unmoved == ("car",) and not test.verdict.complete
    assert "Enter total capital" in test.assumptions[-1].en


def test_the_groups_loans_serve_where_the_bank_prints_none():
    group = statement({"total_loans": 7_000 * BILLION, "npl": 3}, scope="consolidated")
    bank = rated({"car": 14, "total_capital": 1_120 * BILLION}, related=[group])
    values = stress(bank, bad_loans_amount=160 * BILLION).after.rating.values
    assert (values["car"], round(values["npl"], 2)) == (13, Decimal("5.29"))


@pytest.mark.parametrize(
    ("figures", "shock", "says"),
    [
        (BANK, {"loss_rate": 101}, "not a loss rate"),
        (BANK, {"bad_loans_rise": -5}, "not a rise"),
        (BANK, {"bad_loans_rise": "many"}, "not a rise"),
        (BANK, {"withdrawal": 100}, "under 100"),
        (BANK, {"bad_loans_rise": 5000}, "only Rp 6.79 trillion of loans are performing"),
        (SOUND, {"bad_loans_rise": 1}, "needs total loans"),
    ],
)
def test_a_stress_that_cannot_be_is_refused(figures, shock, says):
    with pytest.raises(RbbrError, match=says):
        stress(rated(figures), **shock)


def misses(assessment):
    return any(each.outcome == "missed" for each in limits_of(assessment) if each.risk == "capital")


@given(st.integers(20, 100), st.decimals("10.1", 20, places=2), st.none() | st.decimals("6.1", 10, places=2))
def test_the_headroom_is_the_most_that_misses_no_minimum(rate, car, tier1):
    bank = rated(BANK | {"car": car, "tier1_ratio": tier1})
    room = headroom(bank, rate)
    assert not misses(stress(bank, bad_loans_amount=room.bad_loans, loss_rate=rate).after)
    assert misses(stress(bank, bad_loans_amount=room.bad_loans + 10, loss_rate=rate).after)


@given(st.integers(0, 1500), st.integers(0, 1500), st.integers(0, 100), st.integers(0, 99))
def test_a_harder_stress_never_gives_a_better_verdict(first, second, rate, withdrawal):
    bank = rated(BANK)
    mild, hard = (
        stress(bank, bad_loans_rise=each, loss_rate=rate, withdrawal=withdrawal) for each in sorted((first, second))
    )
    assert verdict_of(bank).rank <= mild.verdict.rank <= hard.verdict.rank


def test_headroom_in_words():
    assert "can take Rp 640.00 billion more bad loans" in headroom(rated(BANK)).text.en
    assert "already misses" in headroom(rated(BANK | {"car": 9})).text.en
    assert "even if all" in headroom(rated(BANK), 1).text.en
    assert "up to 14%" in joined(headroom(rated(BANK | {"minimum_car": None})).assumptions).en
    for figures, says in ((SOUND, "nor risk-weighted assets"), ({"npl": 1}, "CAR was not found")):
        with pytest.raises(RbbrError, match=says):
            headroom(rated(figures))


def test_the_rounding_of_a_small_npl_is_not_magnified():
    small = rated(BANK | {"non_performing_loans": Decimal("11.5") * BILLION, "npl": "0.16"})
    assert stress(small, bad_loans_amount=3_500 * BILLION).after.rating.values["npl"] == Decimal("50.16")


def test_a_supposed_loss_is_not_told_as_a_fact():
    reasons = stress(rated(BANK), bad_loans_rise=200).verdict.reasons
    assert any("would make a loss" in each.clause.en for each in reasons)
