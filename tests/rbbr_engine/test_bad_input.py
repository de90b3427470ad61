"""Impossible figures and damaged scheme files are refused by name, and whatever is accepted can be told in full."""

import json
import random
import re
from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from rbbr_engine import (
    BankType,
    Basis,
    Factor,
    Item,
    Ratio,
    RbbrError,
    Statement,
    assess,
    explain,
    load_scheme,
    rate,
    scheme_names,
    set_figures,
    to_output,
    what_if,
    what_it_takes,
)
from rbbr_engine.scheme import scheme_yaml
from rbbr_engine.statement import impossibilities

WHOSE = {"bank": "B", "period_end": "2023-12-31"}
SOUND = Statement(
    **WHOSE,
    line_items={"total_loans": 1000, "non_performing_loans": 30},
    printed_ratios={"ldr": 80, "gcg": 2, "roa": 1, "nim": 4, "car": 20},
)


@pytest.mark.parametrize(
    ("fields", "complaint"),
    [
        ({"line_items": {"total_loans": 10, "non_performing_loans": 11}}, r"non_performing_loans \(11\) cannot exceed"),
        ({"line_items": {"non_performing_loans": 1, "npl_allowance": 2}}, r"npl_allowance \(2\) cannot exceed"),
        ({"line_items": {"total_assets": -1}}, "total_assets is -1, and cannot be negative"),
        ({"line_items": {"total_assets": "1e999999"}}, "total_assets .* too large"),
        ({"line_items": {"loans": 1}}, "line_items.loans"),
        ({"line_items": {"total_assets": {"value": 1, "origin": "layout"}}}, "needs its evidence"),
        ({"line_items": {"total_assets": {"value": None}}}, "in conflict"),
        ({"printed_ratios": {"gcg": 7}}, "gcg is 7, and must be from 1 to 5"),
        ({"printed_ratios": {"npl": 101}}, "npl is 101"),
        ({"printed_ratios": {"roa": "1e-999999"}}, "roa .* too small"),
        ({"printed_ratios": {"roa": float("inf")}}, "(?s)printed_ratios.roa.*finite"),
        ({"printed_ratios": {"roa": "1,5"}}, "printed_ratios.roa"),
        ({"months": 0}, "months"),
        ({"months": 13}, "months"),
        ({"bank": ""}, "bank"),
    ],
)
def test_an_impossible_statement_is_refused_by_name(fields, complaint):
    with pytest.raises(ValidationError, match=complaint):
        Statement(**{**WHOSE, **fields})


@pytest.mark.parametrize("change", [rate, lambda new: set_figures(SOUND, new), lambda new: what_if(assess(SOUND), new)])
@pytest.mark.parametrize(
    ("values", "complaint"),
    [
        ({"gcg": 7}, "GCG cannot be 7"),
        ({"roa": "inf"}, "not a usable number for ROA"),
        ({"roa": [1]}, "not a usable number for ROA"),
        ({"rao": 1}, '"rao" is not a known figure'),
    ],
)
def test_an_impossible_value_is_refused_by_name(change, values, complaint):
    with pytest.raises(RbbrError, match=complaint):
        change(values)


def test_a_figure_may_be_named_by_a_plain_string():
    assert what_if(assess(SOUND), {"non_performing_loans": 60}).rating.values[Ratio.NPL] == 6
    assert set_figures(SOUND, {"gcg": 3}).values[Ratio.GCG] == 3


def tell_in_full(assessment):
    """Everything that a front end may ask for, and the JSON."""
    for ratio in Ratio:
        assert explain.why_ratio(assessment, ratio)
        assert all(explain.move_text(assessment, move).id for move in what_it_takes(assessment, ratio))
    assert all(explain.why_factor(assessment, factor).id for factor in Factor)
    assert explain.why_composite(assessment)
    return json.loads(json.dumps(to_output([assessment]).model_dump(mode="json"), allow_nan=False))["assessments"][0]


numbers = st.sampled_from(["0", "1", "-1", "1e-42", "1e20", "-1e20", "1.99999999", "2.00000001"]).map(Decimal)
numbers |= st.decimals(-10, 130, places=2) | st.integers(-(10**12), 10**15).map(Decimal)
figures = st.dictionaries(st.sampled_from([*Item, *Ratio]), numbers, min_size=12)


def possible(values, **whose):
    refused = {found.name for found in impossibilities(values)}
    kept = {name: value for name, value in values.items() if name not in refused}
    return set_figures(Statement(**{**WHOSE, **whose}), kept)


@settings(max_examples=60)
@given(figures, figures, figures, st.sampled_from(scheme_names()), st.sampled_from(Basis), st.sampled_from(BankType))
def test_any_possible_figures_are_rated_and_none_is_changed(own, other, opening, scheme, basis, bank_type):
    statement = possible(own, bank_type=bank_type, period_end="2023-09-30", months=9)
    related = [
        possible(other, period_end="2023-09-30", months=9, scope="consolidated"),
        possible(opening, period_end="2022-12-31"),
    ]
    assessment = assess(statement, scheme, basis, related=related)
    told = tell_in_full(assessment)
    for item, figure in statement.line_items.items():
        assert abs(told["line_items"][item]["value"] - figure.value) <= Decimal("0.5")
    for ratio, figure in statement.printed_ratios.items():
        assert basis == Basis.COMPUTED or assessment.ratios[ratio].value == figure.value
    for ratio, rank in assessment.rating.ranks.items():
        assert assessment.scheme.rank(ratio, Decimal(str(told["ratios"][ratio]["value"]))).rank == rank
    for name in list(other)[:3]:
        with suppress(RbbrError):
            assert explain.changes(assessment, what_if(assessment, {name: other[name]}))


STRANGE = [
    *["", "~", "[]", "{}", "[[1]]", "{[1]: 2}", "-1", "1e999", ".inf", ".nan", "1,5", "true", "2023-13-45", "9" * 5000],
    *[
        "*none",
        "&a [*a]",
        "!!bool 2",
        "!!int ''",
        "!!timestamp x",
        "!!binary AA==",
        "!!set {1}",
        "{<<: 1}",
        "\x00",
        "\t",
    ],
    *["'{0}'", '"\\ud800"', "0.000000000000001", "npl", "gcg", "points", "read", "5", "source", "bands"],
]


def test_a_damaged_scheme_file_is_refused_in_a_sentence_or_works(tmp_path):
    chance, path, accepted = random.Random(7), tmp_path / "mine.yaml", 0
    for _ in range(150):
        pieces = re.split(r"([\w.-]+)", scheme_yaml(chance.choice(scheme_names())).split("\n", 1)[1])
        for _ in range(chance.randint(1, 2)):
            pieces[chance.randrange(1, len(pieces), 2)] = chance.choice(STRANGE)
        path.write_text("".join(pieces), encoding="utf-8")
        try:
            scheme = load_scheme(path)
        except RbbrError as error:
            assert "mine.yaml" in error.text.en and "mine.yaml" in error.text.id
        else:
            accepted += bool(tell_in_full(assess(SOUND, scheme)))
    assert 10 < accepted < 140


@pytest.mark.parametrize(
    "content",
    [
        *(f"{key}: {value}".encode() for key in ("name", "counted") for value in STRANGE[:24]),
        b"",
        b"%PDF-1.7\n\xff\xfe\x00",
        b"[" * 5000,
        b"#" * 2_000_000,
        b"a0: &a0 {x: 1}\n" + b"".join(b"a%d: &a%d {<<: [*a%d, *a%d]}\n" % (n + 1, n + 1, n, n) for n in range(60)),
    ],
    ids=lambda content: repr(content[:24]),
)
def test_what_is_no_scheme_at_all_is_refused(tmp_path, content):
    (tmp_path / "mine.yaml").write_bytes(content)
    with pytest.raises(RbbrError, match=r"mine\.yaml"):
        load_scheme(tmp_path / "mine.yaml")
