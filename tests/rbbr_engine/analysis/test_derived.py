from datetime import date
from decimal import Decimal

import pytest

from rbbr_engine import Ratio, assess, derived_of, industry_of
from rbbr_engine.analysis.derived import claims_of, suggested_risk_profile
from rbbr_engine.analysis.industry import group_of, industry_notes
from rbbr_engine.averages import Average, AverageKey, Group
from rbbr_engine.names import DATA
from rbbr_engine.text import joined
from tests.support.banks import SOUND, rated, statement

LOANS = {"total_loans": 1000, "non_performing_loans": 20, "special_mention_loans": 50}
TRILLION = 10**12


@pytest.mark.parametrize(
    ("more", "value", "least", "most"),
    [
        ({"restructured_loans": 90, "restructured_current_loans": 40}, 11, None, None),
        ({"restructured_loans": 0}, 7, None, None),
        ({"restructured_loans": 30}, None, 7, 10),
        ({"restructured_loans": 90}, None, 9, 16),
        ({}, None, 7, None),
    ],
)
def test_loans_at_risk_count_no_restructured_loan_twice(more, value, least, most):
    found = derived_of(rated(LOANS | more))["loans_at_risk"]
    assert (found.value, found.at_least, found.at_most) == (value, least, most)
    assert ("could count a loan twice" in found.text.en) == (most is not None)


def test_cover_casa_and_growth():
    earlier = statement({"total_loans": 800, "third_party_funds": 2500}, day="2022-12-31")
    now = LOANS | {"loan_allowance": 30, "low_cost_deposits": 500, "third_party_funds": 2000}
    found = {name: each.value for name, each in derived_of(rated(now, related=[earlier])).items()}
    assert found.items() >= {"allowance_cover": 150, "casa": 25, "loan_growth": 25, "deposit_growth": -20}.items()


def test_an_interim_period_grows_over_a_year_where_it_can_and_says_so_where_not():
    december, june = (
        statement({"total_loans": loans}, day=day) for loans, day in ((800, "2022-12-31"), (500, "2022-06-30"))
    )
    for related, value, says in (([december, june], 100, "Over a year"), ([december], 25, "Year to date")):
        found = derived_of(rated(LOANS, day="2023-06-30", months=6, related=related))["loan_growth"]
        assert found.value == value and says in found.text.en


def test_nothing_derived_mixes_scopes():
    group = statement({"non_performing_loans": 40}, scope="consolidated")
    assert derived_of(rated({"loan_allowance": 30}, related=[group]))["allowance_cover"].value is None
    group = statement({"non_performing_loans": 40, "loan_allowance": 20}, scope="consolidated")
    found = derived_of(rated({"loan_allowance": 30}, related=[group]))["allowance_cover"]
    assert (found.value, found.scope) == (50, "consolidated")


@pytest.mark.parametrize(
    ("figures", "kind", "points", "amount", "says"),
    [
        ({"car": 15, "minimum_car": 9, "risk_weighted_assets": 2000}, "conventional", 6, 120, "own minimum of 9%"),
        ({"car": 15, "total_capital": 300}, "conventional", 7, 140, "may be up to 14%"),
        ({"car": 10}, "bpr", -2, None, "the minimum of 12%"),
        ({"minimum_car": 9}, "conventional", None, None, "CAR"),
    ],
)
def test_the_cushion_is_over_the_banks_own_minimum(figures, kind, points, amount, says):
    found = derived_of(rated(figures, kind))["capital_cushion"]
    assert (found.value, found.amount) == (points, amount) and says in found.text.en


@pytest.mark.parametrize(
    ("minimum", "rank"), [(8, 1), ("8.99", 1), (9, 2), ("9.99", 2), (10, 3), (11, 4), (None, None)]
)
def test_the_minimum_suggests_a_risk_profile(minimum, rank):
    assert suggested_risk_profile(rated({"minimum_car": minimum})) == rank
    assert suggested_risk_profile(rated({"minimum_car": minimum}, day="2011-12-31")) is None


def test_the_banks_own_ranks_are_its_claim():
    said = joined(claims_of(rated({"own_soundness": 2, "own_risk_profile": 3, "minimum_car": 12}))).en
    assert "own claim: soundness PK-2" in said and "own claim: risk profile 3" in said and "rank 4 or 5" in said


@pytest.mark.parametrize(
    ("core", "group"),
    [(None, "all_commercial"), (6 * TRILLION, "kbmi1"), (6 * TRILLION + 1, "kbmi2"), (14 * TRILLION, "kbmi2"),
     (14 * TRILLION + 1, "kbmi3"), (70 * TRILLION, "kbmi3"), (70 * TRILLION + 1, "kbmi4")],
)  # fmt: skip
def test_the_group_goes_by_core_capital(core, group):
    assert group_of(rated({"tier1_capital": core})) == group
    assert group_of(rated({"tier1_capital": core}, "bpr")) == "bpr"


def test_a_ratio_stands_beside_its_groups_for_the_same_date_or_beside_none():
    assessment = rated({"bopo": 80, "roe": 9})
    found = {each.name: each.difference for each in industry_of(assessment)}
    assert found == {Ratio.BOPO: Decimal("1.08"), Ratio.ROE: None}
    assert "Statistik Perbankan Indonesia" in joined(industry_notes(assessment)).en
    interim = rated(SOUND, day="2023-09-30")
    assert not any(each.average for each in industry_of(interim))
    assert "no industry average for this bank's ratios on 30 September 2023" in joined(industry_notes(interim)).en


def test_the_users_averages_come_first_and_stand_in_for_a_missing_group():
    own = {AverageKey(date(2025, 12, 31), Group.ALL_COMMERCIAL, Ratio.CAR): Average(Decimal(26), "mine.csv C2")}
    assessment = assess(statement({"car": 20, "tier1_capital": TRILLION}, day="2025-12-31"), industry=own)
    ((car,), notes) = industry_of(assessment.under("putri-2022")), joined(industry_notes(assessment)).en
    assert (car.group, car.difference) == ("all_commercial", -6) and "OJK" not in notes


def test_the_shipped_averages_are_ojks(shared):
    assert (DATA / "industry_averages.csv").read_text().split() == (
        shared / "regulation/industry_averages.csv"
    ).read_text().split()
