from datetime import date
from decimal import Decimal
from types import SimpleNamespace

from rbbr_engine import panel as statistics
from rbbr_engine.panel import build_panel
from tests.support.panels import row, sound


def about(ratio, found):
    return [each for each in found if each.ratio == ratio]


def test_counts_show_the_banks_without_a_figure():
    panel = build_panel([sound("A", 2020), sound("B", 2020, npl=12), row("C", 2020, car=20)])
    for ratio, banks in (("npl", [1, 0, 0, 0, 1]), (None, [1, 1, 0, 0, 0])):
        (count,) = about(ratio, statistics.rank_counts(panel))
        assert (list(count.banks.values()), count.missing) == (banks, 1)


def test_best_follows_the_bands_and_names_every_bank_that_ties():
    panel = build_panel([sound("A", 2020, ldr=40, roa=-1), sound("B", 2020, ldr=40), sound("C", 2020, ldr=90, roa=4)])
    ends = {each.ratio: (each.best.banks, each.worst.banks) for each in statistics.extremes(panel)}
    assert ends["ldr"] == (("A", "B"), ("C",))
    assert ends["roa"] == (("C",), ("A",))


def test_more_points_and_a_lower_mean_rank_are_both_better():
    for scheme in ("standard", "putri-2022"):
        panel = build_panel([sound("A", 2020, npl=13), sound("B", 2020)], scheme)
        assert about(None, statistics.extremes(panel))[0].best.banks == ("B",)


def test_tied_banks_share_a_place_and_a_bank_without_the_figure_has_none():
    cars = {"A": 15, "B": 30, "C": 20, "D": 20, "E": None}
    panel = build_panel([*(sound(bank, 2020, car=car) for bank, car in cars.items()), sound("F", 2021, car=99)])
    found = about("car", statistics.places(panel))
    assert [(each.place, each.tied_with, each.of) for each in found] == [
        (4, 0, 4),
        (1, 0, 4),
        (2, 1, 4),
        (2, 1, 4),
        (1, 0, 1),
    ]
    assert found[0].median == 20


def test_banks_are_placed_by_their_averages():
    panel = build_panel([sound("A", 2020, npl=9), sound("B", 2020), sound("C", 2020), row("D", 2020, npl=1)])
    placed = statistics.average_places(statistics.bank_averages(panel))
    assert [(place, each.bank) for place, each in placed] == [(1, "B"), (1, "C"), (3, "A"), (None, "D")]


def test_a_slope_is_per_year_whatever_the_gaps():
    years = [sound("A", year, npl=npl, roa=npl) for year, npl in ((2015, 1), (2016, 2), (2020, 6))]
    quarters = [sound("B", "2020-Q1", npl=3), sound("B", "2020-Q2", npl=2)]
    found = {
        (each.bank, each.ratio): (each.slope, each.direction)
        for each in statistics.trends(build_panel(years + quarters))
    }
    assert found["A", "npl"] == (1, "worse")
    assert found["A", "roa"] == (1, "better")
    assert found["A", "car"] == (0, "level")
    assert found["B", "npl"] == (-4, "better")


def test_a_rank_change_reaches_across_a_gap():
    panel = build_panel([sound("A", 2018), sound("A", 2019, npl=None), sound("A", 2020, npl=3)])
    (step,) = statistics.rank_changes(panel)
    assert (step.ratio, step.before.period.year, step.after.period.year, step.change) == ("npl", 2018, 2020, 2)


def test_a_change_is_split_between_numerator_and_denominator():
    years = [row("A", year, total_loans=loans, third_party_funds=100) for year, loans in ((2019, 80), (2020, 100))]
    (step,) = statistics.steps(build_panel(years))
    assert (step.split.numerator.growth, step.split.from_numerator, step.split.from_denominator) == (25, 20, 0)


def test_only_the_latest_period_slips_and_a_fallen_composite_comes_first():
    rows = [sound(bank, 2019) for bank in "ABC"] + [sound("A", 2020, npl=3), sound("B", 2020, npl=13)]
    rows += [sound("C", 2020, npl=13), sound("C", 2021, npl=13)]
    found = statistics.slips(build_panel(rows))
    assert [(each.bank, bool(each.composite), len(each.ratios)) for each in found] == [("B", True, 1), ("A", False, 1)]


def test_a_composite_that_moves_because_a_ratio_arrives_has_not_slipped():
    panel = build_panel([sound("A", 2019, npl=None), sound("A", 2020, npl=13)])
    assert [(step.ratio, step.like_for_like) for step in statistics.rank_changes(panel)] == [(None, False)]
    assert statistics.slips(panel) == []


def test_a_ratio_that_changes_scope_is_not_like_for_like():
    rows = [sound("A", 2019), sound("A", 2020, car=None), sound("A", 2020, "consolidated", car=10)]
    assert [step.like_for_like for step in about("car", statistics.rank_changes(build_panel(rows)))] == [False]


def test_close_to_an_edge_means_a_tenth_of_the_band_on_its_worse_side():
    npls = {"A": "4.7", "B": "4.69", "C": "2.01", "D": "1.7", "E": "12"}
    rows = [
        sound("Old", 2019, npl="4.99"),
        sound("Old", 2020),
        *(sound(bank, 2020, npl=npl) for bank, npl in npls.items()),
    ]
    found = statistics.near_edges(build_panel([*rows, sound("F", 2020, npl=6, car="12.1")]))
    assert [(each.observation.bank, each.distance.edge, each.composite_after) for each in found] == [
        ("F", 12, 2),
        ("A", 5, None),
        ("D", 2, None),
    ]


def test_schemes_differ_by_their_bands_and_by_their_formulas():
    amounts = {"net_interest_income": 25, "earning_assets": 1000, "total_loans": 500}
    panel = build_panel([sound("A", 2020), sound("B", 2020, roa="1.8", nim=None, **amounts)])
    found = {(each.observation.bank, each.ratio): each.ranks for each in statistics.scheme_differences(panel)}
    assert list(found) == [("B", "roa"), ("B", "nim")]
    assert (found["B", "roa"]["standard"], found["B", "roa"]["wirayogi-2023"]) == (1, 2)
    assert (found["B", "nim"]["standard"], found["B", "nim"]["khadijah-afifah"]) == (2, 1)


def test_the_audit_names_the_schemes_that_would_give_a_stated_rank_and_counts_what_it_cannot_check():
    def stated(bank, ratio, rank):
        return SimpleNamespace(bank=bank, period_end=date(2020, 12, 31), scope="bank", ratio=ratio, rank=rank)

    ranks = [stated("A", "roa", 2), stated("A", "npl", 1), stated("A", "roe", 1), stated("Z", "npl", 1)]
    audit = statistics.audit(build_panel([sound("A", 2020, roa="1.8")]), ranks)
    (found,) = audit.discrepancies
    assert (audit.checked, audit.unchecked) == (2, 2)
    assert (found.earned.value, found.earned.rank, found.right_under) == (Decimal("1.8"), 1, ("wirayogi-2023",))
