import doctest
from decimal import Decimal
from pathlib import Path

import pytest

import rbbr_engine
from rbbr_engine import Factor, Item, Language, Ratio, Statement, assess, explain, flags_of, to_output
from rbbr_engine.formula import ratio_from
from rbbr_engine.names import name_of
from rbbr_engine.text import joined, read_data

CASES = read_data(Path(__file__).with_name("cases.yaml"))


def story(assessment):
    said = [explain.headline(assessment), *explain.why_composite(assessment)]
    said += [explain.why_factor(assessment, factor) for factor in Factor]
    said += [sentence for ratio in Ratio for sentence in explain.why_ratio(assessment, ratio)]
    said += [text for flag in flags_of(assessment) for text in (flag.text, flag.action, flag.citation) if text]
    return joined(said)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_case(case):
    first, *related = (Statement(**{"bank": "B", "period_end": "2023-12-31", **each}) for each in case["statements"])
    assessment = assess(first, case.get("scheme", "standard"), case.get("basis", "reported"), related=related)
    found = {
        "ranks": assessment.rating.ranks,
        "values": {ratio: float(value) for ratio, value in assessment.rating.values.items()},
        "headline": explain.headline(assessment).en,
        "flags": [flag.kind for flag in flags_of(assessment)],
    }
    for key in case.keys() - {"name", "statements", "scheme", "basis", "says"}:
        assert found[key] == case[key]
    for words in case.get("says", ()):
        assert words in story(assessment).en
    assert to_output([assessment], Language.ID).assessments[0].headline == explain.headline(assessment).id


def test_the_three_line_example_runs():
    assert doctest.testmod(rbbr_engine) == (0, 3)


def test_every_figure_has_its_own_name():
    assert len({name_of(name).id for name in (*Item, *Ratio)}) == len(Item) + len(Ratio)


def test_a_ratio_comes_straight_from_amounts():
    amounts = {Item.TOTAL_LOANS: Decimal(80), Item.THIRD_PARTY_FUNDS: Decimal(100)}
    assert ratio_from(Ratio.LDR, amounts) == 80
    assert ratio_from(Ratio.NPL, amounts) is None


@pytest.mark.parametrize(("bank", "name"), [("PT BPRS Contoh", "NPF"), ("PT BPR Contoh", "NPL")])
def test_a_sharia_rural_bank_sees_its_own_names(bank, name):
    ratios = {"npl": 13, "roa": 2, "car": 20}
    statement = Statement(bank=bank, bank_type="rural", period_end="2023-12-31", printed_ratios=ratios)
    assert f"but {name} is rank 5" in explain.headline(assess(statement)).en
