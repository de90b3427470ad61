"""Every result that docs/reproduced.md reports. The expected figures are the papers', or follow from their tables."""

import csv
from decimal import Decimal
from functools import cache
from statistics import mean

import pytest

from assistant.study import example_study, examples, run_study, study_of
from rbbr_engine import Ratio
from rbbr_engine import panel as statistics
from rbbr_engine.rating import points_of
from rbbr_engine.text import rounded
from tests.support.panels import row

example = cache(example_study)

WIRAYOGI_RATIOS = ("npl", "ldr", "gcg", "roa", "nim", "bopo", "car")
WIRAYOGI_PRINTED = {
    "BRIS": ("4.79 83.40 1.61 0.61 5.62 93.43 25.05", "2223111"),
    "BTPS": ("1.53 96.07 2.00 11.03 29.15 64.09 42.23", "1321111"),
    "PNBS": ("4.21 97.87 2.00 0.17 1.63 98.70 19.34", "2324351"),
    None: ("3.51 92.44 1.87 3.94 12.13 85.41 28.87", "2321111"),
}


def shown(values):
    return " ".join(str(rounded(value, 2)) for value in values)


def test_putri_audit_finds_three_misprints_among_576():
    audit = example("putri-2022").audit
    assert (audit.checked, audit.unchecked) == (576, 0)
    assert [
        (stated.bank, stated.period_end.year, stated.ratio, str(earned.value), stated.rank, earned.rank)
        for stated, earned in ((each.stated, each.earned) for each in audit.discrepancies)
    ] == [("BABP", 2017, "nim", "3.04", 2, 1), ("BEKS", 2017, "nim", "3.07", 2, 1), ("BVIC", 2016, "nim", "1.53", 4, 3)]


def test_putri_mean_points():
    scores = [average.mean_scores["points"] for average in example("putri-2022").period_averages]
    assert shown(each.score for each in scores) == "83.02 83.75 82.92"
    assert [(each.rank, each.count) for each in scores] == [(2, 32)] * 3


def test_putri_printed_ranks_do_not_give_the_printed_means_either():
    printed = example("putri-2022").printed_ranks
    years = ([each.rank for each in printed if each.period_end.year == year] for year in (2016, 2017, 2018))
    assert shown(Decimal(100 * points_of(ranks)) / (5 * len(ranks)) for ranks in years) == "82.92 83.54 82.92"


def test_wirayogi_28_averages_and_ranks():
    study = example("wirayogi-2023")
    averages = {each.bank: each for each in (*study.bank_averages, *study.sector)}
    assert averages.keys() == WIRAYOGI_PRINTED.keys()
    for bank, (values, ranks) in WIRAYOGI_PRINTED.items():
        rating = averages[bank].rating
        for ratio, value, rank in zip(WIRAYOGI_RATIOS, values.split(), ranks, strict=True):
            assert abs(rating.values[ratio] - Decimal(value)) <= Decimal("0.02"), (bank, ratio)
            assert rating.ranks[ratio] == int(rank), (bank, ratio)


def test_wirayogi_composite():
    (sector,) = example("wirayogi-2023").sector
    composite = sector.rating.composite
    assert (sector.count, composite.method, shown([composite.score]), composite.rank) == (30, "mean_rank", "1.57", 2)


def test_khadijah_ratios_from_line_items():
    panel = example("khadijah-afifah").panel
    years = panel.observations
    assert {
        ratio: (shown(year.values[ratio] for year in years), [year.ranks[ratio] for year in years])
        for ratio in panel.ratios
    } == {
        "npl": ("1.96 2.33 4.20", [1, 2, 2]),
        "ldr": ("92.87 95.58 90.52", [3, 3, 3]),
        "gcg": ("2.00 2.00 2.00", [2, 2, 2]),
        "roa": ("2.61 2.34 0.59", [1, 1, 3]),
        "nim": ("6.91 6.57 6.34", [1, 1, 1]),
        "car": ("18.50 19.73 16.78", [1, 1, 1]),
    }


def test_khadijah_one_rating_for_three_years():
    (span,) = example("khadijah-afifah").sector
    composite = span.rating.composite
    assert list(span.rating.ranks.values()) == [2, 3, 2, 1, 1, 1]
    assert (composite.method, shown([composite.score]), composite.rank) == ("points", "86.67", 1)


def test_fakhruddin_ranks_in_every_year_that_has_a_value():
    expected = {"npl": 2, "ldr": 1, "gcg": 3, "roa": 1, "roe": 2, "nim": 1, "bopo": 1, "car": 1}
    years = example("fakhruddin-aji").panel.observations
    assert [len(year.ranks) for year in years] == [5, 7, 7, 8, 8]
    assert all(year.ranks.items() <= expected.items() for year in years)


def test_fakhruddin_yearly_changes_in_roa():
    steps = statistics.steps(example("fakhruddin-aji").panel)
    assert shown(step.change for step in steps if step.ratio == "roa") == "-0.23 -0.78 0.10 -0.10"


@pytest.mark.parametrize(
    ("ratio", "value", "rank"),
    [
        *(("npl", "12.28", 5), ("npl", "12.24", 5)),
        *(("ldr", "43.46", 1), ("ldr", "103.65", 4), ("ldr", "140.72", 5)),
        *(("roa", "-0.74", 5), ("nim", "2.11", 2), ("nim", "0.61", 5), ("car", "10.09", 2)),
    ],
)
def test_ruliana_extreme_values(ratio, value, rank):
    (observation,) = study_of([row("A", 2013, **{ratio: value})], "ruliana-2016").panel.observations
    assert observation.ranks == {ratio: rank}


def test_ruliana_counts_from_putris_panel_are_putris_printed_ranks_but_for_the_misprints():
    study = example("ruliana-2016")
    differing = {}
    for count in statistics.rank_counts(study.panel):
        assert sum(count.banks.values()) == 32
        key = count.ratio, count.period.year
        printed = [each.rank for each in study.printed_ranks if (each.ratio, each.period_end.year) == key]
        if count.ratio and count.banks != {rank: printed.count(rank) for rank in count.banks}:
            differing[key] = list(count.banks.values())
    assert differing == {("nim", 2016): [28, 2, 2, 0, 0], ("nim", 2017): [28, 3, 0, 1, 0]}


def test_ruliana_extremes_from_putris_panel_are_those_that_putri_names():
    found = {(each.ratio, each.period.year): each for each in statistics.extremes(example("ruliana-2016").panel)}
    named = [
        *(found["npl", 2016].best, found["npl", 2016].worst, found["ldr", 2018].worst),
        *(found["roa", 2016].worst, found["nim", 2016].best, found["car", 2017].best),
    ]
    assert [f"{each.banks[0]} {each.value}" for each in named] == [
        *("NOBU 0.03", "BSWD 15.82", "SDRA 145.26"),
        *("BSWD -11.15", "BTPN 11.98", "BSWD 42.64"),
    ]


@pytest.mark.parametrize("name", list(examples()))
def test_each_example_cites_its_paper_first_and_has_the_tables_that_it_names(name):
    study = example(name)
    assert study.references[0].en.casefold().startswith(name.split("-")[0])
    assert study.panel.scheme.name == name
    assert all(next(study.tables[key].rows()) for key in study.example.tables)
    assert not study.reading_notices


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("putri-2022", "putri_2022_ratios.csv"),
        ("wirayogi-2023", "wirayogi_2023_ratios.csv"),
        ("khadijah-afifah", "khadijah_bni_line_items.csv"),
        ("fakhruddin-aji", "fakhruddin_bank_jatim_ratios.csv"),
    ],
)
def test_the_papers_tables_as_a_users_file_give_the_example(shared, name, file):
    def figures(study):
        return [(each.bank, each.period, each.values, each.composite) for each in study.panel.observations]

    assert figures(run_study(shared / "studies" / file, name)) == figures(example(name))


def test_ranks_in_a_file_of_their_own_are_audited(shared):
    files = [shared / "studies" / f"putri_2022_{kind}.csv" for kind in ("ratios", "printed_ranks")]
    audit = run_study(files, "putri-2022").audit
    assert (audit.checked, [each.stated.bank for each in audit.discrepancies]) == (576, ["BABP", "BEKS", "BVIC"])


def test_period_averages_are_the_plain_means_of_the_file():
    study = example("wirayogi-2023")
    with study.example.file.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    for average in study.period_averages:
        cells = [Decimal(each["NPL (%)"]) for each in rows if each["Period"] == study.panel.label(average.first)]
        assert rounded(average.rating.values[Ratio.NPL], 10) == rounded(mean(cells), 10)
