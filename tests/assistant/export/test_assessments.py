import csv
import json
from decimal import Decimal
from operator import attrgetter

import docx
import openpyxl
import pdfplumber
import pytest

from assistant.examples import SAMPLE_REPORT
from assistant.export import Choice, export_assessments, memo
from assistant.extraction.files import read_files
from rbbr_engine import Language, RbbrError, Scope, assess_all, to_output
from rbbr_engine.corrections import set_figures
from rbbr_engine.text import verbatim
from tests.support.books import books
from tests.support.office import converted, needs_libreoffice, text_in
from tests.support.panels import row, sound

BANK = [books("Bank Satu", 2022, gcg=2), books("Bank Satu", 2023, npl="13.5", total_assets=2_400_000_000)]
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(1,1)", " =1+1", '=HYPERLINK("#Bands!A1","x")', "{=1+1}"]


@pytest.fixture
def export(tmp_path, blank_charts):
    def write(suffix, statements=BANK, language=Language.EN, **more):
        export_assessments(assess_all(statements), tmp_path / f"out.{suffix}", language, **more)
        return tmp_path / f"out.{suffix}"

    return write


def csv_rows(path, separator=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=separator))


@pytest.mark.parametrize("suffix", ["xlsx", "docx", "csv", "json"])
@pytest.mark.parametrize(
    ("language", "headline", "place"),
    [(Language.EN, "NPL is 13.50%", "a.pdf p. 3"), (Language.ID, "NPL mencapai 13,50%", "a.pdf hlm. 3")],
)
def test_every_form_gives_the_verdict_and_the_page_in_its_language(export, suffix, language, headline, place):
    text = text_in(export(suffix, language=language))
    assert headline in text
    assert ('"page": 3' if suffix == "json" else place) in text


@pytest.mark.parametrize("suffix", ["xlsx", "docx"])
def test_a_document_has_its_gaps_notices_corrections_and_references(export, suffix):
    corrected = [BANK[0], set_figures(BANK[1], {"npl": "1.25"})]
    text = text_in(export(suffix, corrected, notices=[verbatim("A notice.")], failures=[verbatim("b.pdf failed.")]))
    for words in (
        "A notice.",
        "b.pdf failed.",
        "GCG was not found",
        "Not used: 13.5%",
        "Ruliana, T.",
        "not the official",
    ):
        assert words in text


def test_the_workbooks_ratios_are_formulas_over_cells_that_cite_their_page(export):
    book = openpyxl.load_workbook(export("xlsx"))
    figures = {cells[0].value: cells for cells in reversed(list(book["Figures"].iter_rows()))}
    ldr = next(cells for cells in book["Rating"].iter_rows() if cells[0].value == "LDR")
    for name, amount in (("Total loans", 600_000_000), ("Third-party funds", 750_000_000)):
        assert (figures[name][1].value, figures[name][4].value) == (amount, "a.pdf p. 3")
        assert f"Figures!$B${figures[name][1].row}" in ldr[2].value
    assert figures["GCG, as the bank gives it"][1].value is None


def test_a_sum_of_many_concepts_is_cited_briefly_beside_its_ratio_and_in_full_among_the_figures(export):
    pieces = [{"file": "a.xbrl", "printed": "10", "place": f"Concept{number}"} for number in range(9)]
    loans = {"value": 90, "origin": "filing", "evidence": pieces}
    book = openpyxl.load_workbook(export("xlsx", [row("A", 2023, total_loans=loans, third_party_funds=100)]))
    ldr = next(cells for cells in book["Rating"].values if cells[0] == "LDR")
    assert ldr[-1].endswith("a.xbrl Concept0, Concept1, Concept2, and 6 more.")
    assert sum("Concept" in str(cell.value) for cell in book["Figures"]["E"]) == 9


def test_text_that_looks_like_a_formula_stays_text_in_a_workbook(export):
    book = openpyxl.load_workbook(export("xlsx", [sound(name, 2023) for name in FORMULAS]))
    cells = [cell for sheet in book for cells in sheet.iter_rows() for cell in cells]
    named = [cell for cell in cells if any(name in str(cell.value) for name in FORMULAS)]
    assert {cell.data_type for cell in named} == {"s"}
    assert set(FORMULAS) <= {cell.value for cell in named}
    assert all(cell.quotePrefix for cell in named if cell.value.startswith("="))


def test_text_that_looks_like_a_formula_stays_text_in_csv_and_a_loss_stays_a_number(export):
    rows = csv_rows(export("csv", [sound(name, 2023, roa=-1) for name in FORMULAS[:-1]]))
    assert {each["bank"] for each in rows} == {f"'{name}" for name in FORMULAS[:-1]}
    assert {Decimal(each["roa"]) for each in rows} == {-1}


@pytest.mark.parametrize("suffix", ["xlsx", "docx", "csv"])
def test_a_name_with_markup_and_controls_is_written_as_one_line_of_text(export, suffix):
    name = "<b>A&B</b> $x^$ 銀行\x00\n\u202e{0}"
    assert "<b>A&B</b> $x^$ 銀行   {0}" in text_in(export(suffix, [sound(name, 2022), sound(name, 2023)]))


@pytest.mark.parametrize(
    ("language", "separator", "npl"), [(Language.EN, ",", "1.99999"), (Language.ID, ";", "1,99999")]
)
def test_csv_is_as_excel_expects_it_and_keeps_a_value_on_its_side_of_an_edge(export, language, separator, npl):
    (found,) = csv_rows(export("csv", [sound("A", 2023, npl="1.99999", gcg=None)], language), separator)
    assert [found[key] for key in ("npl", "npl_rank", "gcg", "total_assets", "provisional")] == [
        npl,
        "1",
        "",
        "",
        "true",
    ]


@pytest.mark.parametrize("language", Language)
def test_csv_can_be_read_again(export, language):
    statements = [*BANK, books("Bank Dua", "2023-Q3", "consolidated", profit_before_tax=-3)]
    again = read_files([export("csv", statements, language)])
    assert not again.failures
    whose = attrgetter("bank", "period_end", "months", "scope")
    for before, after in zip(assess_all(statements), assess_all(again.statements), strict=True):
        assert whose(after.statement) == whose(before.statement)
        assert {item: after.statement.values[item] for item in before.statement.line_items} == {
            item: figure.value for item, figure in before.statement.line_items.items()
        }
        assert after.rating.values == pytest.approx(before.rating.values, abs=Decimal("0.0001"))


def test_a_workbook_is_not_read_again(export):
    reading = read_files([export("xlsx")])
    assert not reading.statements
    assert "holds results that rbbr exported" in reading.failures[0].en


def test_json_is_what_the_command_prints(export):
    written = json.loads(export("json").read_bytes())
    assert written == to_output(assess_all(BANK), Language.EN, (), ()).model_dump(mode="json")


def test_the_report_has_numbered_tables_and_described_charts(tmp_path):
    export_assessments(assess_all(BANK), tmp_path / "out.docx")
    document = docx.Document(tmp_path / "out.docx")
    captions = ["".join(each._p.xpath(".//w:t/text()")) for each in document.paragraphs if each.style.name == "Caption"]
    assert captions[:2] == ["Table 1. Key figures", "Table 2. Limits, by risk"]
    assert [shape._inline.docPr.get("descr") for shape in document.inline_shapes] == [
        "Ratios of Bank Satu over time, bank only",
        "Each ratio on its five bands",
    ]
    assert ["NPL", "13.50% (5)"] in [[row.cells[0].text, row.cells[-1].text] for row in document.tables[0].rows]


@needs_libreoffice
@pytest.mark.parametrize("statements", [BANK, [BANK[0], books("Bank Satu", 2023, npl=30, car=3, profit_before_tax=-9)]])
def test_the_memos_first_page_decides_and_the_arithmetic_waits_for_the_appendix(export, statements):
    with pdfplumber.open(converted([export("docx", statements)], "pdf")[0]) as pdf:
        first, *rest = (page.extract_text() for page in pdf.pages)
    parts = ("Verdict: PK-", "Key figures", "Strengths", "Weaknesses", "What changed since", "not the official")
    assert [part for part in parts if part not in first] == []
    order = ("Limits, by risk", "Against the industry", "Stress test", "analyst's opinion", "Appendix", "Recomputed")
    places = ["\n".join(rest).index(part) for part in order]
    assert places == sorted(places) and rest[0].startswith("Limits")


@pytest.mark.parametrize("suffix", ["xlsx", "docx", "csv", "json"])
def test_every_form_follows_the_chosen_period_and_scope(export, suffix):
    statements = [*BANK, books("Bank Satu", 2022, "consolidated", npl="7.77"), books("Bank Satu", 2020, npl="6.13")]
    chosen = text_in(export(suffix, statements, choice=Choice("2022", Scope.CONSOLIDATED)))
    assert "7.77" in chosen and "13.50" not in chosen and "6.13" not in chosen
    with_history = text_in(export(suffix, statements, choice=Choice("2022", Scope.BANK)))
    assert ("6.13" in with_history) == (suffix in ("xlsx", "docx")) and "13.50" not in with_history


@pytest.mark.parametrize(
    ("choice", "told"),
    [(Choice("2019"), "31 December 2023 and 31 December 2022"), (Choice(scope=Scope.CONSOLIDATED), "only bank")],
)
def test_a_period_or_scope_that_is_not_there_is_refused_with_those_that_are(export, choice, told):
    with pytest.raises(RbbrError, match=told):
        export("docx", choice=choice)


def test_the_workbook_has_the_reports_whole_statements(export):
    reading = read_files([SAMPLE_REPORT])
    book = openpyxl.load_workbook(export("xlsx", reading.statements, tables=reading.tables))
    assert ("Kas", None, 812_440, 768_915, 731_206, "Rp million", 8) in book["Balance sheet"].values
    assert any(cells[1] == 801_396 for cells in book["Income statement"].values)


def test_a_report_of_many_banks_says_which_it_sets_out_in_full(export, monkeypatch):
    monkeypatch.setattr(memo, "MOST_BANKS_IN_FULL", 1)
    text = text_in(export("docx", [sound("A", 2023), sound("B", 2023, car=5)]))
    assert "The first 1 banks are set out in full" in text
    assert "is under the minimum of 8%" in text
    assert "ranks of B," not in text


@needs_libreoffice
def test_in_libreoffice_no_amount_or_word_of_a_table_is_broken_across_lines(export):
    file = export("docx", [*BANK, books("Bank Satu", 2023, "consolidated")], Language.ID)
    cells = (cell.text for table in docx.Document(file).tables for each in table.rows for cell in each.cells)
    words = {word for text in cells for word in text.split() if "-" not in word}
    with pdfplumber.open(converted([file], "pdf")[0]) as pdf:
        printed = {word["text"] for page in pdf.pages for word in page.extract_words(x_tolerance=1.5)}
    assert "Rp2.400.000.000.000.000" in words
    assert words - printed == set()


def test_nothing_and_a_mix_of_schemes_are_refused(tmp_path):
    with pytest.raises(RbbrError, match="nothing to export"):
        export_assessments([], tmp_path / "out.xlsx")
    with pytest.raises(RbbrError, match="scheme"):
        export_assessments([*assess_all(BANK), *assess_all(BANK, "putri-2022")], tmp_path / "out.xlsx")
    assert not list(tmp_path.iterdir())


def test_the_memos_first_page_marks_what_the_analyst_entered(export):
    read = read_files([SAMPLE_REPORT]).statements
    plain = docx.Document(export("docx", read))
    assert "‡" not in "".join(cell.text for table in plain.tables for cell in table._cells)
    entered = docx.Document(export("docx", [set_figures(each, {"ldr": 88}) for each in read]))
    assert "88.00%‡ (3)" in [cell.text for table in entered.tables[:2] for cell in table._cells]
