from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbbr_engine import Method, Rating, Ratio, RbbrError, load_scheme, scheme_names
from rbbr_engine.bands import Placement
from rbbr_engine.citations import citation
from rbbr_engine.scheme import scheme_yaml
from rbbr_engine.text import read_data

EDGES = read_data(Path(__file__).with_name("edges.yaml"))
HAIR = Decimal("1e-9")
schemes = st.sampled_from(scheme_names()).map(load_scheme)
values = st.decimals(-5, 25, places=1) | st.decimals(-200, 200, places=2)


@pytest.mark.parametrize("name", scheme_names())
def test_both_sides_of_every_edge(name):
    scheme = load_scheme(name)
    assert set(scheme.ratios) == set(EDGES[name])
    for ratio, edges in EDGES[name].items():
        worse = HAIR if ratio in ("npl", "ldr", "gcg", "bopo") else -HAIR
        for better_rank, (written, expected) in enumerate(edges.items(), 1):
            edge = Decimal(str(written))
            before, on, after = (scheme.rank(ratio, value) for value in (edge - worse, edge, edge + worse))
            assert (before.rank, after.rank) == (better_rank, better_rank + 1), (ratio, edge)
            assert f"{on.rank}{'!' if on.placement == Placement.HOLE else ''}" == str(expected), (ratio, edge)
            assert before.distance_to_worse.edge == after.distance_to_better.edge == edge
            assert before.distance_to_worse.at_edge == (on.rank == after.rank) != after.distance_to_better.at_edge


@given(schemes, values)
def test_every_value_gets_exactly_one_rank(scheme, value):
    for scale in scheme.ratios.values():
        ranked = scale.rank(value)
        holders = [band.rank for band in scale.bands if band.holds(value)]
        assert holders == ([ranked.rank] if ranked.placement == Placement.INSIDE else [])


@given(schemes, st.fixed_dictionaries(dict.fromkeys(Ratio, values)), st.data())
def test_a_better_ratio_never_gives_a_worse_composite(scheme, ratios, data):
    ratio, gain = data.draw(st.sampled_from(scheme.counted)), abs(data.draw(values))
    better = {**ratios, ratio: ratios[ratio] + (-gain if scheme.ratios[ratio].lower_is_better else gain)}
    without = {other: value for other, value in ratios.items() if other != ratio}
    for method in Method:
        full, provisional = Rating(scheme, ratios).composite_by(method), Rating(scheme, without).composite_by(method)
        assert Rating(scheme, better).composite_by(method).rank <= full.rank
        assert provisional.best <= full.rank <= provisional.worst


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("rank: 1, below: 2}", "rank: 1, to: 2}", "npl: the bands of rank 1 and rank 2 overlap"),
        ("from: 2, below: 5", "from: 5, below: 2", "npl > band 2: no value fits"),
        ("from: 2, below: 5", "from: 2, below: 4,5", "npl > band 2.*decimals with a point"),
        ("      standing: read\n", "", "npl > source > standing: this is required"),
        ("      - {rank: 5, from: 12}\n", "", "five bands"),
        ("  ldr:", "  npl:", "npl is given twice"),
        ("counted: [npl", "counted: [npl_net", "npl_net is counted"),
        ("mean_rank", "!!python/object/apply:os.getcwd []", "not valid YAML"),
    ],
)
def test_a_faulty_scheme_file_is_refused_by_file_and_band(tmp_path, old, new, complaint):
    path = tmp_path / "mine.yaml"
    path.write_text(scheme_yaml("standard").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(RbbrError, match=f"mine.yaml.*{complaint}"):
        load_scheme(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_edited_copy_has_its_own_bands_and_name(tmp_path, encoding):
    path = tmp_path / "standard.yaml"
    path.write_text(scheme_yaml("standard").replace("below: 2}", "below: 1}", 1), encoding=encoding)
    scheme = load_scheme(path)
    assert (scheme.name, scheme.rank(Ratio.NPL, Decimal("1.5")).rank) == ("standard.yaml", 2)


def test_edited_bands_are_not_credited_to_the_study_or_the_regulation(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text(scheme_yaml("standard").replace("below: 2}", "below: 1}", 1), encoding="utf-8")
    mine, standard = load_scheme(path), load_scheme()
    assert citation(mine.ratios[Ratio.NPL].source).en.startswith("These bands were set for this analysis, in mine.yaml")
    assert [ratio for ratio in mine.ratios if mine.ratios[ratio].source != standard.ratios[ratio].source] == ["npl"]


def test_a_users_own_source_is_cited_as_written(tmp_path):
    path = tmp_path / "mine.yaml"
    edited = scheme_yaml("standard").replace("to: 75}", "to: 70}").replace("study: ruliana-2016", "study: Our policy")
    path.write_text(edited, encoding="utf-8")
    assert load_scheme(path).ratios[Ratio.LDR].source.study == "Our policy"
