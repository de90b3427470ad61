"""Descriptive statistics, tests of difference, the banks that enter, and charts."""

from decimal import Decimal

import pytest

from assistant.examples import SAMPLE_BANK
from assistant.library import Library
from assistant.study import Selection, contrasted, discussion, run_study, study_of
from rbbr_engine import Language, Ratio, RbbrError, Statement
from rbbr_engine.panel.differences import Declined, Procedure, compare_pairs, compare_samples, describe
from tests.support.panels import row, sound


def decimals(*values):
    return [Decimal(str(each)) for each in values]


def table(study, key):
    return study.table(key).display(Language.EN).rows


def test_a_sample_is_described_with_n_minus_one():
    found = describe(decimals(2, 4, 4, 4, 5, 5, 7, 9))
    assert (found.count, found.lowest, found.highest, found.mean, found.median) == (8, 2, 9, 5, Decimal("4.5"))
    assert float(found.deviation) == pytest.approx((32 / 7) ** 0.5)
    assert describe(decimals(3)).deviation is None


# Each statistic and p is worked out from its formula or by counting, without SciPy.
@pytest.mark.parametrize(
    ("samples", "procedure", "statistic", "p"),
    [
        ([(1, 2, 3, 4, 5), (3, 4, 5, 6, 7)], Procedure.WELCH, -2, 0.0805),
        ([(1, 1.1, 1.2, 50), (60, 61, 62, 63)], Procedure.MANN_WHITNEY, 0, 2 / 70),
        ([(1, 1.1, 1.2, 50), (60, 61, 62, 63), (70, 71, 72, 73)], Procedure.KRUSKAL_WALLIS, 128 / 13, 0.00728),
        ([(1, 2, 3, 4), (1, 2, 3, 4), (1, 2, 3, 4)], Procedure.ANOVA, 0, 1),
    ],
)
def test_means_are_compared_where_the_samples_may_be_normal_and_ranks_otherwise(samples, procedure, statistic, p):
    found = compare_samples([decimals(*each) for each in samples])
    assert (found.procedure, found.statistic) == (procedure, pytest.approx(statistic))
    assert found.p == pytest.approx(p, abs=1e-4)


def test_pairs_are_tested_on_their_changes():
    found = compare_pairs(decimals(*[0] * 6), decimals(1, 1.1, 1.2, 1.3, 1.4, 90))
    assert (found.procedure, found.p) == (Procedure.WILCOXON, pytest.approx(2 / 64))


def test_too_few_values_and_equal_values_are_declined():
    assert compare_samples([decimals(1, 2, 3), decimals(4, 5, 6, 7)]) == Declined.TOO_FEW
    assert compare_samples([decimals(2, 2, 2, 2)] * 2) == Declined.NO_VARIATION
    assert compare_pairs(decimals(*range(5)), decimals(*range(1, 6))) == Declined.TOO_FEW


EIGHT = [
    row(f"Bank {at}", year, npl=at + (year - 2018) * (1 + at % 3) / 4)
    for at in range(1, 9)
    for year in (2018, 2019, 2020)
]


def test_groups_and_spans_count_banks_where_there_are_enough_and_say_n():
    study = contrasted(study_of(EIGHT), {"Small": ["Bank 1", "bank 2", "3", "4"]}, 2020)
    banks, groups, spans = table(study, "tests")
    assert (banks[2], banks[-1]) == ("8 banks × 3 periods", "not tested: too few values")
    assert (groups[2], groups[-1]) == ("Small: 4; other banks: 4 (banks' means)", "significant")
    assert spans[2:4] == ["before 2020: 8; from 2020: 8 (banks' means)", "paired t"]


@pytest.mark.parametrize(
    ("groups", "split", "told"),
    [({"A": ["1"], "B": ["1"]}, None, "two groups"), ({"A": ["9"]}, None, "9"), ({}, 2018, "from 2018 to 2020")],
)
def test_a_contrast_that_cannot_be_made_is_refused(groups, split, told):
    with pytest.raises(RbbrError, match=told):
        contrasted(study_of(EIGHT), groups, split)


def test_the_sample_enters_a_librarys_study_only_when_it_is_named():
    library = Library()
    for bank in (SAMPLE_BANK, "Bank Nyata"):
        library.correct(Statement(bank=bank, period_end="2024-12-31"), {"npl": 2})
    unasked = run_study(library=library)
    assert unasked.panel.banks == ("Bank Nyata",) and "sample bank was left out" in str(unasked.notices)
    assert len(run_study(library=library, selection=Selection(banks=("fiktif", "nyata"))).panel.banks) == 2


def test_a_chart_has_one_line_for_each_bank_and_time_to_scale():
    mixed = [sound("A", 2015), sound("A", 2019, "consolidated"), sound("A", "2020-Q2"), sound("B", 2019)]
    chart = next(each for each in study_of(mixed).charts() if each.key == "npl")
    assert [str(line.name) for line in chart.series] == ["A", "B"]
    assert {chart.periods[at]: at for at in chart.filled} == {"2015": 0, "2019": 8, "2020-Q2": 9}


FIVE = [
    row(
        f"Bank {at}",
        year,
        npl=2 * at + (year >= 2020) * (0.6 + at / 10),
        roa=-1 if (at, year) == (1, 2019) else 2,
        car=20,
    )
    for at in range(1, 6)
    for year in (2018, 2019, 2020, 2021)
]


def test_a_change_that_five_banks_share_is_not_lost_in_their_differences():
    study = contrasted(study_of(FIVE), {}, 2020)
    spans = next(each for each in table(study, "tests") if each[:2] == ["spans", "NPL"])
    assert (spans[3], spans[-1]) == ("paired t", "significant")
    assert "6.00% before 2020 and 6.90% from 2020" in str(study.differences(["npl"])[-1])
    assert "between the two spans in NPL" in str(list(discussion.conclusion(study))[-1])


def test_the_panel_carries_the_groups_and_the_spans():
    panel = table(contrasted(study_of(FIVE), {"State": ["1", "2"]}, 2020), "panel")
    assert (panel[0][-3:], panel[-1][-3:]) == (["1", "State", "0"], ["2", "other banks", "1"])


def test_the_chapter_tells_what_happened_between_the_first_and_the_last_year():
    returns = {2018: 2, 2019: -1, 2020: 2}
    study = study_of([row("Bank 1", year, npl=1, ldr=70, nim=5, car=20, roa=roa) for year, roa in returns.items()])
    assert "lowest in 2019" in str(next(discussion.ratio_paragraphs(study, Ratio.ROA)))
    assert "Bank 1 in 2019: PK-3" in str(list(discussion.composite_paragraphs(study))[-1])
