import json

import docx
import openpyxl
import pandas
import pytest

from assistant.export import export_study, study_report, study_workbook
from assistant.language.hints import without_hints
from assistant.study import Selection, example_study, json_chunks, run_study, study_of
from rbbr_engine import Language, RbbrError
from tests.support.office import text_in
from tests.support.panels import row, sound

MIXED = [
    sound("=1+1", 2019),
    sound("=1+1", 2020, npl=13),
    sound("=1+1", "2021-Q2"),
    sound("$x^$", 2020, "consolidated", gcg=None),
    row("C", 2020, total_assets=1),
]


@pytest.fixture
def export(tmp_path, blank_charts):
    def write(study, suffix, language=Language.EN, **more):
        export_study(study, tmp_path / f"out.{suffix}", language, **more)
        return tmp_path / f"out.{suffix}"

    return write


def rows_of(sheet):
    return list(sheet.iter_rows(min_row=4, values_only=True))


def test_the_workbook_has_every_table_as_numbers_with_charts_and_the_method(export):
    study = example_study("khadijah-afifah")
    book = openpyxl.load_workbook(export(study, "xlsx"))
    for table, sheet in zip(study.tables.values(), book.worksheets[1:-2], strict=True):
        assert sheet["A1"].value == table.title.en
        assert [cells[0] for cells in rows_of(sheet)] == (
            [getattr(cells[0], "en", cells[0]) for cells in table.rows()] or ["None was found."]
        )
    assert rows_of(book["Values"])[0][:4] == ("BBNI", "2018", pytest.approx(1.96, abs=0.005), 1)
    assert len(book["Charts"]._charts) == 7
    assert any(text and text.startswith("Khadijah, E.") for (text,) in book["Method"].values)


@pytest.mark.parametrize(("suffix", "language"), [("xlsx", Language.EN), ("docx", Language.ID)])
def test_what_was_kept_apart_is_said_with_the_findings_method_and_references(export, suffix, language):
    study = study_of(MIXED)
    text = text_in(export(study, suffix, language, tables=["sector"])).replace("\N{NO-BREAK SPACE}", " ")
    for said in (*study.summary, *study.notices, *study.method, *study.references):
        assert without_hints(said.of(language)) in text


def test_the_reports_charts_are_drawn_whatever_the_banks_are_called(tmp_path):
    panel = [row(bank, year, npl=1, ldr=90, car=20) for bank in ("$x^$", "銀行" * 40) for year in (2019, 2020)]
    export_study(study_of(panel), tmp_path / "out.docx")
    assert [shape._inline.docPr.get("descr") for shape in docx.Document(tmp_path / "out.docx").inline_shapes] == [
        *(f"{name} over time" for name in ("NPL", "LDR", "CAR")),
        "Banks in each composite rank",
    ]


def test_a_studys_workbook_has_no_formula_whatever_the_banks_are_called(export):
    book = openpyxl.load_workbook(export(study_of(MIXED), "xlsx", Language.ID))
    cells = [cell for sheet in book for cells in sheet.iter_rows() for cell in cells]
    assert not [cell for cell in cells if cell.data_type == "f"]
    assert "=1+1" in [cell.value for cell in book["Nilai"]["A"]]


@pytest.mark.parametrize("suffix", ["xlsx", "docx"])
def test_a_study_with_nothing_to_rank_is_still_written(export, suffix):
    assert "no composite" in text_in(export(study_of([row("A", 2020, npl_net=1)]), suffix))


def test_a_table_too_long_for_a_sheet_goes_on_in_the_next(export, monkeypatch):
    monkeypatch.setattr(study_workbook, "MOST_ROWS", 40)
    study = study_of([sound(f"Bank {number:03}", 2020) for number in range(50)])
    book = openpyxl.load_workbook(export(study, "xlsx", tables=["values"]))
    assert [cells[0] for name in ("Values", "Values 2") for cells in rows_of(book[name])] == list(study.panel.banks)


def test_the_report_names_a_long_table_and_prints_it_when_asked(export, monkeypatch):
    monkeypatch.setattr(study_report, "MOST_ROWS", 10)
    monkeypatch.setattr(study_report, "MOST_WANTED_ROWS", 12)
    study = study_of([sound("A", 2020), sound("B", 2020)])
    unasked = text_in(export(study, "docx"))
    assert '"Descriptive statistics" is too long' in unasked
    assert "Median" not in unasked
    assert "Only the first 12 rows" in text_in(export(study, "docx", tables=["peers"]))
    peers = docx.Document(export(study, "docx", tables=["peers"], banks=["b"])).tables[0]
    assert [cell.text for cell in peers.columns[0].cells] == ["Bank", *"B" * 7]


def test_a_table_wider_than_the_page_is_split_and_each_part_names_the_bank(export):
    study = study_of([sound("A", year, npl=f"1.{year}") for year in range(2000, 2020)])
    *parts, _bands = docx.Document(export(study, "docx", tables=["npl"])).tables
    headings = [[cell.text for cell in part.rows[0].cells] for part in parts]
    assert [each[0] for each in headings] == ["Bank", "Bank"]
    assert [name for each in headings for name in each[1:]] == [*map(str, range(2000, 2020)), "Average"]


@pytest.mark.parametrize("language", Language)
def test_csv_holds_the_values_and_can_be_studied_again(export, language):
    study = example_study("wirayogi-2023")
    again = run_study(export(study, "csv", language), "wirayogi-2023")
    assert [each.values for each in again.panel.observations] == [each.values for each in study.panel.observations]
    assert (again.audit.checked, again.audit.discrepancies) == (210, [])


def test_csv_holds_one_table(export):
    study = study_of(MIXED, selection=Selection(year_ends=True))
    assert text_in(export(study, "csv", tables=["slipped"])).splitlines()[1].startswith("'=1+1,2020,PK-1 → PK-2,")
    with pytest.raises(RbbrError, match="one table"):
        export(study, "csv", tables=["values", "peers"])


def test_json_is_what_the_command_prints(export):
    study = study_of(MIXED)
    assert json.loads(export(study, "json").read_bytes()) == json.loads("".join(json_chunks(study)))


def test_the_chapter_goes_ratio_by_ratio_to_a_conclusion(export):
    document = docx.Document(export(example_study("wirayogi-2023"), "docx"))
    headings = [each.text for each in document.paragraphs if each.style.name.startswith("Heading")]
    assert headings[:4] == ["The data", "Results and discussion", "Risk profile: NPF", "Risk profile: FDR"]
    assert headings[9:12] == ["The composite rank", "Tests of difference", "Conclusion"]
    assert len(document.tables) <= 13
    told = " ".join(each.text for each in document.paragraphs)
    assert "The NPF of BRIS fell from 5.30% (rank 3) in 2018-Q3 to 3.24% (rank 2) in 2020-Q4." in told


def test_the_panel_file_has_numbers_under_plain_names_and_gaps_as_missing(export):
    panel = pandas.read_stata(export(study_of([*MIXED, sound("銀行 Café", 2020)]), "dta"))
    assert list(panel)[:6] == ["bank_id", "bank", "year", "quarter", "month", "npl"]
    assert all(name.isidentifier() and panel[name].dtype.kind in "if" for name in panel if name != "bank")
    assert not panel.duplicated(["bank_id", "year", "quarter"]).any()
    assert panel.set_index("bank").loc["$x^$"].isna()[["gcg", "gcg_rank"]].all()
    assert "?? Café" in set(panel["bank"])
