from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbbr_engine import Factor, Language, explain, flags_of, limits_of, scheme_names, to_output, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.analysis.limits import all_rules
from rbbr_engine.analysis.listings import listings_of, unseen_risks
from rbbr_engine.analysis.verdict import ceilings
from rbbr_engine.citations import reference
from rbbr_engine.flags import flags_beside_verdict
from rbbr_engine.text import joined, read_data
from tests.support.banks import SOUND, rated, statement

VERDICTS, LIMITS = (read_data(Path(__file__).with_name(f"{name}.yaml")) for name in ("verdicts", "limits"))
KINDS = ("conventional", "sharia", "bpr", "bprs")
WORSE_UPWARDS = {"npl": (0, 20), "npl_net": (0, 20), "ldr": (50, 130), "gcg": (1, 5), "bopo": (60, 120)}
WORSE_UPWARDS |= {"minimum_car": (8, 14), "net_open_position": (0, 30), "lending_limit_breach": (0, 1)}
WORSE_DOWNWARDS = {"roa": (-2, 3), "roe": (-9, 25), "nim": (0, 11), "car": (4, 16), "tier1_ratio": (3, 9)}
WORSE_DOWNWARDS |= {"cet1_ratio": (3, 9), "net_profit": (-5, 5), "total_equity": (-2, 9)}
VALUES = {name: st.decimals(*ends, places=1) for name, ends in (WORSE_UPWARDS | WORSE_DOWNWARDS).items()}
figures = st.fixed_dictionaries({}, optional=VALUES)
settings = st.tuples(st.sampled_from(KINDS), st.dates(date(2003, 1, 1), date(2027, 1, 1)))


@pytest.mark.parametrize("case", VERDICTS, ids=lambda case: case["name"])
def test_verdict(case):
    assessment = rated(SOUND | case["with"], case.get("kind", "conventional"), case.get("day", "2023-12-31"))
    verdict = to_output([assessment]).assessments[0].verdict
    assert (verdict.rank, [each.kind for each in verdict.reasons]) == (case["rank"], case["reasons"])
    assert verdict.complete == case.get("complete", True)
    assert case.get("says", "") in verdict.text


@pytest.mark.parametrize("case", LIMITS, ids=lambda case: f"{case['limit']}-{case['kind']}")
def test_limit(case):
    for day, expected in case["days"].items():
        found = [
            each.outcome for each in limits_of(rated(case["with"], case["kind"], day)) if each.name == case["limit"]
        ]
        assert found == ([] if expected == "none" else [expected]), day


def test_the_cases_stand_on_both_sides_of_every_first_and_last_day():
    tried = {(case["limit"], case["kind"], day) for case in LIMITS for day in case["days"]}
    for rule in all_rules():
        starts = [rule.first_day] * (rule.first_day != date.min)
        starts += [rule.last_day + timedelta(1)] if rule.last_day != date.max else []
        for kind, start in ((kind, start) for kind in rule.kinds for start in starts):
            assert {(rule.name, kind, start), (rule.name, kind, start - timedelta(1))} <= tried


def test_every_limit_and_ceiling_cites_a_rule_that_is_on_record():
    keys = [*(rule.source for rule in all_rules()), *filter(None, (rule.leans_on for rule in ceilings()))]
    assert [key for key in keys if reference(key).en == key] == []


@given(figures, settings, st.sampled_from(scheme_names()))
def test_a_verdict_is_never_better_than_the_composite_and_all_of_it_can_be_told(values, setting, scheme):
    assessment = rated(values, *setting).under(scheme)
    verdict, composite = verdict_of(assessment), assessment.composite
    assert (verdict.rank or 0) == max([composite.rank if composite else 0, *(each.ceiling for each in verdict.reasons)])
    assert len({each.rule.topic for each in verdict.reasons}) == len(verdict.reasons)
    assert to_output([assessment], Language.ID).assessments[0].verdict.rank == verdict.rank
    assert all(len(line.cells) == len(each.headings) for each in listings_of(assessment) for line in each.lines)


@given(figures, settings, st.sampled_from(scheme_names()), st.sampled_from(sorted(VALUES)), st.data())
def test_a_worse_figure_never_improves_it(values, setting, scheme, name, data):
    better, worse = sorted((data.draw(VALUES[name]), data.draw(VALUES[name])), reverse=name in WORSE_DOWNWARDS)
    before, after = (verdict_of(rated(values | {name: each}, *setting).under(scheme)) for each in (better, worse))
    assert (after.rank or 0) >= (before.rank or 0)


@given(figures, settings)
def test_no_missing_figure_is_a_pass(values, setting):
    assessment = rated(values, *setting)
    for limit in limits_of(assessment):
        assert (limit.outcome == "not_found") == (limit.value is None or limit.required is None)
    verdict = verdict_of(assessment)
    assert verdict.complete == (values.keys() >= {"car", "npl", "roa"})
    said = joined([words.brief(assessment), words.why(assessment), *explain.why_composite(assessment)]).en
    if not verdict.complete and (verdict.rank or 0) < 4:
        assert verdict.named_rank is None and "healthy" not in said and "able to" not in said


def test_a_factor_that_lacks_a_ratio_gets_no_reassuring_word():
    assert "healthy" not in explain.why_factor(rated({"ldr": 70}), Factor.RISK_PROFILE).en
    assert "unhealthy" in explain.why_factor(rated({"ldr": 130}), Factor.RISK_PROFILE).en
    assert "very healthy" in explain.why_factor(rated(SOUND), Factor.RISK_PROFILE).en


def test_one_fault_gives_one_message():
    failing = rated(SOUND | {"npl": 17, "npl_net": 12, "roa": -6, "roe": -40, "bopo": 143, "car": 4}, "bprs")
    assert len(flags_of(failing)) == 9
    assert [flag.kind for flag in flags_beside_verdict(failing)] == ["rural"]
    (thin,) = flags_beside_verdict(rated(SOUND | {"roa": "0.1", "roe": 1, "bopo": 99}))
    assert thin.text.en.startswith("Earnings are weak: BOPO of 99.00% is rank 5, ROA")


def test_the_warning_about_14_percent_is_only_for_a_minimum_that_is_not_known():
    assert [flag.kind for flag in flags_of(rated({"car": "13.56"}))] == ["capital_thin"]
    assert flags_of(rated({"car": "13.56", "minimum_car": 9})) == []


@pytest.mark.parametrize(
    ("day", "says"), [("2024-03-26", "was then a ground"), ("2024-03-27", "has not been one since")]
)
def test_net_npl_is_a_ground_for_supervision_only_while_it_was(day, says):
    (flag,) = flags_of(rated({"npl_net": 6}, day=day))
    assert says in flag.text.en


@pytest.mark.parametrize(
    ("kind", "core", "says"),
    [
        ("conventional", None, "eight"),
        ("sharia", None, "ten"),
        ("bpr", 50 * 10**9, "six risks, or"),
        ("bpr", 10**10, "four of"),
    ],
)
def test_each_kind_of_bank_has_its_own_number_of_risks(kind, core, says):
    assert says in unseen_risks(rated({"tier1_capital": core}, kind)).en


def test_a_figure_of_the_other_scope_counts_and_is_marked():
    group = statement({"net_open_position": 25}, scope="consolidated")
    assessment = rated(SOUND, related=[group])
    assert verdict_of(assessment).rank == 3
    assert "25.00% (consolidated)" in [line.cells[2].en for line in listings_of(assessment)[0].lines]


def test_a_rural_bank_is_also_rated_by_its_own_weights():
    assessment = rated({"npl": 9, "ldr": 80, "gcg": 2, "roa": "1.5", "nim": 7, "bopo": 96, "car": 30}, "bpr")
    rural = assessment.under_rural_scheme.composite
    assert (rural.score, rural.rank) == (Decimal(25 * 3 + 30 * 2 + 15 * 3 + 30 * 1) / 100, 2)
    assert [each.en for each in words.beside(assessment)][1] == "Under the rural banks' scheme: PK-2"
    assert "rural" in to_output([assessment]).assessments[0].other_schemes
    assert "rural" not in to_output([rated(SOUND)]).assessments[0].other_schemes
    assert [flag.kind for flag in flags_of(rated(SOUND).under("rural"))][-1] == "other_type"
