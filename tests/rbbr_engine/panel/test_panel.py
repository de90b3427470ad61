from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbbr_engine import Figure, RbbrError, assess_all
from rbbr_engine.figure import Check
from rbbr_engine.panel import Period, Selection, bank_averages, build_panel, period_averages, sector_averages
from tests.support.panels import from_report, row, sound


def histories(panel):
    return {
        (each.bank, each.footing.frequency): [one.period.label() for one in each.observations]
        for each in panel.histories
    }


def npl(averages):
    return [average.rating.values["npl"] for average in averages]


@pytest.mark.parametrize(
    ("period", "label"),
    [((2018, 12, 12), "2018"), ((2018, 9, 9), "2018-Q3"), ((2018, 8, 8), "2018-08"), ((2018, 3, 12), "2018-03 (12m)")],
)
def test_period_labels(period, label):
    assert Period(*period).label() == label


def test_years_and_quarters_are_averaged_apart():
    rows = [
        sound("A", 2018, npl=1),
        sound("A", 2019, npl=3),
        sound("A", "2020-Q1", npl=8),
        sound("A", "2020-Q2", npl=10),
    ]
    panel = build_panel(rows)
    assert histories(panel) == {("A", "annual"): ["2018", "2019"], ("A", "quarterly"): ["2020-Q1", "2020-Q2"]}
    assert npl(bank_averages(panel)) == npl(sector_averages(panel)) == [2, 9]
    assert npl(sector_averages(build_panel(rows, selection=Selection(pooled=True)))) == [Decimal("5.5")]
    assert npl(sector_averages(build_panel(rows, selection=Selection(year_ends=True)))) == [2]


def test_a_year_end_within_a_run_of_quarters_is_its_fourth_quarter():
    panel = build_panel(sound("A", period) for period in (2018, "2019-Q1", "2019-Q2", "2019-Q3", 2019))
    assert panel.frequencies == ("quarterly",)
    assert [panel.label(period) for period in panel.by_period][::4] == ["2018-Q4", "2019-Q4"]


def test_a_quarterly_bank_lends_only_its_year_ends_to_an_annual_sector():
    panel = build_panel([sound("A", 2019, npl=1), sound("B", "2019-Q3", npl=9), sound("B", 2019, npl=3)])
    assert npl(sector_averages(panel)) == [2, 6]


def test_bank_only_figures_are_preferred_and_never_counted_twice():
    panel = build_panel([sound("A", 2020, "consolidated", npl=9), sound("A", 2020, npl=1)])
    assert [each.values["npl"] for each in panel.observations] == [1]
    assert [(each.statement.scope, each.reason) for each in panel.left_out] == [("consolidated", "other_scope")]


def test_scopes_are_averaged_apart_unless_pooled():
    rows = [sound("A", 2020, npl=1), sound("B", 2020, "consolidated", npl=3), sound("B", 2021, npl=7)]
    panel = build_panel(rows)
    assert npl(period_averages(panel)) == [1, 3, 7]
    assert npl(bank_averages(panel)) == [1, 7, 3]
    assert npl(sector_averages(panel)) == [4, 3]
    assert npl(period_averages(build_panel(rows, selection=Selection(pooled=True)))) == [2, 7]


def test_a_borrowed_ratio_is_marked_and_a_chosen_scope_borrows_only_gcg():
    rows = [sound("A", 2020, car=None, gcg=None), sound("A", 2020, "consolidated")]
    panel = build_panel(rows)
    assert panel.observations[0].borrowed == ("car",)
    assert sector_averages(panel)[0].borrowed == 1
    (strict,) = build_panel(rows, selection=Selection(scope="bank")).observations
    assert (strict.grades.missing, strict.borrowed) == (("car",), ())


def test_a_scope_with_no_ratio_of_its_own_gives_way():
    panel = build_panel([row("A", 2020, total_assets=5), sound("A", 2020, "consolidated")])
    assert [each.scope for each in panel.observations] == ["consolidated"]


def test_a_reports_thin_comparative_column_is_left_out_but_supplies_opening_balances():
    amounts = {"total_assets": 100, "total_loans": 60, "third_party_funds": 80}
    december = row("A", 2019, **{name: from_report(value) for name, value in amounts.items()})
    panel = build_panel([december, sound("A", "2020-Q2", roa=None, total_assets=300, profit_before_tax=1)])
    assert [each.reason for each in panel.left_out] == ["fragment"]
    assert [each.values["roa"] for each in panel.observations] == [1]


def test_sparse_rows_count_if_they_were_typed_or_are_all_there_is():
    assert not build_panel([row("A", 2019, npl=4), sound("A", 2020), row("B", 2020, npl=from_report(3))]).left_out


def test_a_year_outside_the_span_still_supplies_opening_balances():
    rows = [sound("A", 2019, total_assets=100), sound("A", 2020, roa=None, total_assets=300, profit_before_tax=2)]
    panel = build_panel([*rows, sound("A", 2021)], selection=Selection(first_year=2020, last_year=2020))
    assert [each.values["roa"] for each in panel.observations] == [1]


def test_a_statement_given_twice_is_refused():
    with pytest.raises(RbbrError, match="A is given twice for 2020"):
        build_panel([sound("A", 2020), sound("A", 2020, npl=9)])


def test_a_missing_ratio_is_not_averaged_as_zero():
    (average,) = sector_averages(
        build_panel([sound("A", 2020, npl=6), sound("B", 2020, npl=None), row("C", 2020, car=20)])
    )
    assert (average.rating.values["npl"], average.counts["npl"], average.count) == (6, 1, 3)
    mean = average.mean_scores["mean_rank"]
    assert (mean.count, mean.provisional) == (2, 1)


def test_a_mean_of_thirds_that_falls_on_an_edge_stays_on_it():
    # Points of 83.33, 83.33, 83.33, 90: their mean is 85, which is PK-2 and not a hole.
    rows = [sound(bank, 2020, npl=13, gcg=2) for bank in "ABC"] + [sound("D", 2020, npl=9)]
    mean = sector_averages(build_panel(rows))[0].mean_scores["points"]
    assert (mean.score, mean.rank) == (85, 2)


def test_failed_checks_and_conflicts_put_a_ratio_in_doubt():
    failed = from_report(80, checks=(Check(name="ldr", passed=False),))
    panel = build_panel([sound("A", 2020, ldr=failed, car=Figure(value=None, status="conflict")), sound("B", 2020)])
    assert [each.doubtful for each in panel.observations] == [("ldr", "car"), ()]


_PERIODS = st.sampled_from([2018, 2019, 2020, "2019-Q1", "2019-Q3", "2020-Q2"])
_KEYS = st.tuples(st.sampled_from("ABC"), _PERIODS, st.sampled_from(["bank", "consolidated"]))


@given(st.dictionaries(_KEYS, st.integers(0, 15), min_size=1))
def test_any_panel_keeps_every_period_once_and_rates_it_as_assess_does(npls):
    rows = [sound(*key, npl=value) for key, value in npls.items()]
    panel = build_panel(rows)
    assert len(panel.observations) == len({key[:2] for key in npls})
    assert {id(each) for history in panel.histories for each in history.observations} == set(
        map(id, panel.observations)
    )
    for history in panel.histories:
        assert {each.scope for each in history.observations} == {history.footing.scope}
        if history.footing.frequency == "annual":
            assert all(each.period.is_full_year for each in history.observations)
    alone = {id(each.statement): each for each in assess_all(rows)}
    for each in panel.observations:
        assert each.composite == alone[id(each.assessment.statement)].composite
    assert sector_averages(build_panel(reversed(rows))) == sector_averages(panel)
