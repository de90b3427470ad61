import json
import shutil
from dataclasses import replace
from decimal import Decimal

import pytest

from assistant.examples import SAMPLE_REPORT
from assistant.extraction.files import read_file
from assistant.library import Library
from assistant.study import ColumnKind, Number, Selection, StudyOutput, example_study, json_chunks, run_study, study_of
from rbbr_engine import Language, RbbrError, Text
from rbbr_engine.figure import Check
from tests.support.panels import from_report, row, sound

HEADER = "Bank,Period,NPL (%),ROA (%),CAR (%)\n"
TYPES = {
    ColumnKind.TEXT: (Text, str),
    ColumnKind.NUMBER: Number,
    ColumnKind.RANK: int,
    ColumnKind.COUNT: int,
    ColumnKind.CODE: int,
}
AMOUNTS = {"total_loans": 80, "third_party_funds": 100, "ldr": None}
UNTIDY = [
    sound("A", 2018, npl="1.996", **AMOUNTS),
    sound("A", 2019, roa=-1, npl_net=1, **{**AMOUNTS, "total_loans": 110}),
    sound("A", "2020-Q2", car=None),
    sound("A", "2020-Q2", "consolidated"),
    sound("B", 2019, "consolidated", gcg=None, ldr=from_report(80, checks=(Check(name="ldr", passed=False),))),
    row("C", 2019, npl=4),
    row("D", 2019, total_assets=1),
]
STUDIES = {
    "untidy": lambda: study_of(UNTIDY),
    "pooled": lambda: study_of(UNTIDY, "putri-2022", selection=Selection(pooled=True)),
    "one value": lambda: study_of([row("A", 2020, npl=1)]),
    "nothing ranked": lambda: study_of([row("A", 2020, npl_net=1), row("B", 2021, npl_net=2)]),
    "audited": lambda: example_study("putri-2022", "wirayogi-2023"),
}


def said(texts):
    return " ".join(text.en for text in texts)


def table_file(folder, name, rows):
    folder.mkdir(exist_ok=True)
    (folder / name).write_text(HEADER + rows, encoding="utf-8")
    return folder / name


@pytest.mark.parametrize("make", STUDIES.values(), ids=STUDIES)
def test_every_table_chart_and_sentence_of_any_panel_is_well_formed(make):
    study = make()
    for table in study.tables.values():
        assert len({column.key for column in table.columns}) == len(table.columns)
        for cells in table.rows():
            for column, cell in zip(table.columns, cells, strict=True):
                assert cell is None or isinstance(cell, TYPES[column.kind]), (table.key, column.key)
        display = table.display(Language.ID)
        assert all(len(cells) == len(display.headings) for cells in display.rows)
    for chart in study.charts():
        assert chart.series
        assert all(len(series.values) == len(chart.periods) for series in chart.series)
    assert all(text.en != text.id for text in (study.title, *study.summary, *study.notices, *study.method))
    printed = "".join(json_chunks(study))
    assert len(StudyOutput.model_validate_json(printed).ratings) == len(study.panel.observations)
    assert printed.isascii()


def test_whatever_is_kept_apart_mixed_or_left_out_is_said():
    notices = said(study_of(UNTIDY).notices)
    for words in ("annual and quarterly", "some consolidated", "other scope", "Not every bank", "failed a check"):
        assert words in notices
    assert "No composite for 1 rating" in notices
    assert "no ratio of its own (1)" in notices
    assert said(STUDIES["pooled"]().notices).count("averaged together, as you asked") == 2
    assert study_of([sound("A", 2020), sound("B", 2020)]).notices == []


def test_each_footing_has_its_own_composite_and_is_named():
    study = study_of(UNTIDY)
    assert [cells[1] for cells in study.tables["sector"].display(Language.EN).rows] == [
        "annual, bank only",
        "quarterly, bank only",
        "annual, consolidated",
    ]
    assert "2020-Q2 (quarterly, bank only), on the averaged ratios" in said(study.summary)


def test_values_show_enough_digits_and_say_what_a_composite_would_hide():
    rows = study_of(UNTIDY).tables["values"].display(Language.EN).rows
    assert rows[0][3] == "1.996 (1)"
    assert [cells[-1] for cells in rows] == [
        "",
        "loss",
        "CAR from the other scope",
        "provisional without GCG: PK-1 to PK-2; LDR in doubt",
        "too few ratios for a composite",
    ]
    hole = study_of([sound("A", 2020, npl=11)], "wirayogi-2023").tables["values"].display(Language.EN)
    assert "NPL in no printed band" in hole.rows[0][-1]


def test_a_weak_average_stands_beside_the_composite():
    assert "But NPL is rank 5." in said(study_of([sound("A", 2020, npl=13)]).summary)


def test_a_ratios_table_is_laid_out_as_the_papers_print_it():
    display = example_study("putri-2022").tables["npl"].for_bank("BABP").display(Language.ID)
    assert display.headings == ["Bank", "2016", "2017", "2018", "Rata-rata"]
    assert display.rows == [
        ["BABP", "2,77 (2)", "7,23 (3)", "5,72 (3)", "5,24 (3)"],
        ["Rata-rata", "3,50 (2)", "3,04 (2)", "3,10 (2)", "3,21 (2)"],
    ]


def test_a_table_makes_no_more_rows_than_are_shown():
    table = study_of([sound("A", 2020)]).tables["values"]
    endless = replace(table, source=lambda: iter(lambda: next(table.rows()), None))
    display = endless.display(Language.EN, 3)
    assert (len(display.rows), display.cut, table.display(Language.EN, 1).cut) == (3, True, False)


def test_charts_leave_gaps_and_draw_only_the_average_of_many_banks():
    few = {chart.key: chart for chart in study_of([sound("A", 2019), sound("B", 2020, npl=3)]).charts()}
    assert [(each.name.en, each.values) for each in few["npl"].series] == [
        ("A", [1, None]),
        ("B", [None, 3]),
    ]
    apart = study_of([sound("A", 2020), sound("B", 2020, "consolidated")]).charts()[1]
    assert [each.is_average for each in apart.series] == [False, False]
    many = example_study("putri-2022")
    assert [each.name.en for each in many.charts()[1].series] == ["Average"]
    assert [each.name.en for each in many.charts(["BBCA"])[1].series] == ["BBCA", "Average"]
    assert [sum(year) for year in zip(*(each.values for each in many.charts()[0].series), strict=True)] == [32] * 3


def test_the_method_gives_each_band_with_its_source():
    method = said(example_study("wirayogi-2023").method)
    assert "Rank 4: ≥8% <11%" in method
    assert "Table II.1" in method


def test_json_keeps_a_value_on_its_side_of_an_edge():
    printed = json.loads("".join(json_chunks(study_of([sound("A", 2020, npl="1.99999")]))))
    assert printed["ratings"][0]["ratios"]["npl"] == {"value": 1.99999, "rank": 1}


def test_a_bank_is_found_by_a_part_of_its_name():
    study = study_of([sound(bank, 2020) for bank in ("Bank Mega", "Bank Mega Syariah", "Bank Jago")])
    assert (study.bank("jago"), study.bank("bank mega")) == ("Bank Jago", "Bank Mega")
    with pytest.raises(RbbrError, match="several banks: Bank Mega, Bank Mega Syariah"):
        study.bank("mega")
    with pytest.raises(RbbrError, match="no bank called Nusa"):
        study.bank("Nusa")


def test_nothing_to_study_says_why():
    with pytest.raises(RbbrError, match="no ratio to study"):
        study_of([row("A", 2020, total_assets=1)])
    with pytest.raises(RbbrError, match=r"covers 2018–2020 \(bank only and consolidated\)"):
        study_of(UNTIDY, selection=Selection(first_year=2030))


def test_ranks_that_spell_a_bank_otherwise_are_still_audited(tmp_path):
    values = table_file(tmp_path, "values.csv", "PT Bank Contoh Tbk,2020,2.5,1.1,20.5\n")
    ranks = tmp_path / "ranks.csv"
    ranks.write_text("Bank,Period,NPL rank,ROA rank\nBANK CONTOH,2020,1,3\n", encoding="utf-8")
    audit = run_study([values, ranks]).audit
    assert (audit.checked, [each.stated.ratio for each in audit.discrepancies]) == (2, ["npl"])


def test_a_folder_of_reports_and_tables_is_studied_past_a_bad_file(tmp_path):
    table_file(tmp_path / "sector", "a.csv", "Bank Lain,2025,2.5,1.1,20.5\n")
    shutil.copy(SAMPLE_REPORT, tmp_path / "sector")
    (tmp_path / "sector" / "broken.pdf").write_bytes(b"%PDF-1.4 and no more")
    steps = []
    study = run_study(tmp_path / "sector", workers=1, progress=lambda *step: steps.append(step))
    assert len(study.panel.banks) == 2
    assert ["broken.pdf" in failure.en for failure in study.failures] == [True]
    assert ("reading", 3, 3) in steps
    assert f"{SAMPLE_REPORT.name} p" in study.tables["sources"].display(Language.EN).rows[-1][-1]


def test_the_library_is_studied_with_its_corrections_beside_new_files(tmp_path):
    library = Library(tmp_path / "library")
    library.add(table_file(tmp_path, "a.csv", "Bank Satu,2020,2.5,1.1,20.5\n"), read_file)
    library.correct(library.reading().statements[0], {"npl": "3.5"})
    study = run_study(table_file(tmp_path, "b.csv", "Bank Dua,2020,1.5,1.1,20.5\n"), library=library)
    assert study.sector[0].rating.values["npl"] == Decimal("2.5")
