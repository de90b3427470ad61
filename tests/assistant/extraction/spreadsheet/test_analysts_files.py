"""Tables as analysts, portals and statistics packages leave them. Nothing is lost in silence."""

from decimal import Decimal

import openpyxl
import pytest
import xlsxwriter

from assistant import assess_files
from rbbr_engine import RbbrError

HEAD = "Bank,Tahun,"


@pytest.fixture
def read(tmp_path):
    def read(content, name="a.csv", **options):
        if content is not None:
            (tmp_path / name).write_text(content, encoding="utf-8")
        return assess_files(tmp_path / name, **options)

    return read


def values(ratings, name):
    found = (each.statement for each in reversed(ratings.assessments))
    return [float(each.values[name]) for each in found if name in each.values]


def said(ratings):
    return " ".join(ratings.notices)


@pytest.mark.parametrize(
    "heading",
    [
        "Total Karyawan",
        "Jumlah Cabang",
        "Rata-rata",
        "Predikat",
        "Keterangan",
        "Giro",
        "Macet",
        "Peringkat aset",
        "Target NPL",
    ],
)
def test_every_column_is_used_or_named(read, heading):
    assert f'"{heading}"' in said(read(f"{HEAD}LDR,{heading}\nBank A,2024,80,3"))


@pytest.mark.parametrize(
    ("heading", "name", "value"),
    [("Total Aset (Rp bio)", "total_assets", 3.5e9), ("Rasio pembiayaan bermasalah", "npl", 3.5)],
)
def test_a_heading_is_an_amount_or_a_ratio_as_it_says(read, heading, name, value):
    assert values(read(f"{HEAD}LDR,{heading}\nBank A,2024,80,3.5"), name) == [value]


@pytest.mark.parametrize(
    ("name", "cells", "meant"),
    [("roa", "0.03 0.02 3.48 2.71", [3, 2, 3.48, 2.71]), ("ldr", "80.5 82 0.84 85", [80.5, 82, 84, 85])],
)
def test_fractions_in_some_years_are_refused_with_an_option_that_reads_them(read, name, cells, meant):
    rows = "\n".join(f"Bank A,{year},{cell},20" for year, cell in enumerate(cells.split(), 2021))
    with pytest.raises(RbbrError, match="--ratios mixed"):
        read(f"{HEAD}{name},CAR\n{rows}")
    assert values(read(None, ratios="mixed"), name) == meant


def test_a_weak_bank_among_sound_ones_is_not_taken_for_fractions(read):
    rows = "".join(f"Bank A,{year},0.02\nBank B,{year},2.1\nBank C,{year},1.8\n" for year in (2022, 2023, 2024))
    assert min(values(read(f"{HEAD}ROA\n{rows}"), "roa")) == 0.02


@pytest.mark.parametrize("inline", [False, True])
def test_a_raised_mark_is_no_digit_and_a_formula_without_a_result_is_no_zero(read, tmp_path, inline):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx", {"constant_memory": inline}) as book:
        sheet, raised = book.add_worksheet(), book.add_format({"font_script": 1})
        sheet.write_row(0, 0, ["Bank", "Tahun", "CAR", "NPL", "ROA"])
        sheet.write_row(1, 0, ["Bank A", 2024])
        sheet.write_rich_string(1, 2, "19", raised, "2")
        sheet.write_formula(1, 3, "=5/100*100")
        sheet.write_formula(1, 4, "=3/2", None, 1.5)
    ratings = read(None, "a.xlsx")
    assert ratings.latest[0].statement.values == {"car": 19, "roa": Decimal("1.5")}
    assert "without a result were read as empty (1, the first in Sheet1!D2)" in said(ratings)


def test_a_table_of_formulas_that_were_never_calculated_is_refused_with_that_cause(read, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Bank", "Tahun", "NPL"], ["Bank A", 2024, "=5/100*100"]):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(RbbrError, match="recalculate"):
        read(None, "a.xlsx")


def test_a_sector_column_leaves_other_companies_out_and_a_name_only_warns(read):
    rows = {"AAAA": "Keuangan,Bank", "BBBB": "Keuangan,Asuransi", "CCCC": "Energi,", "DDDD": "Keuangan,"}
    ratings = read(
        "Kode,Sektor,Subsektor,Tahun,ROA (%)\n"
        + "".join(f"{code},{sector},2024,1.5\n" for code, sector in rows.items())
    )
    assert [each.statement.bank for each in ratings.latest] == ["AAAA", "DDDD"]
    assert 'not banking: "BBBB", "CCCC"' in said(ratings)
    by_name = read(f"{HEAD}ROA (%)\nBank A Tbk,2024,1.5\nTambang Rekaan,2024,26\nRekaan Jaya Tbk,2024,4")
    assert len(by_name.latest) == 3 and '"Tambang Rekaan", "Rekaan Jaya Tbk"' in said(by_name)


def test_a_column_of_owners_called_sector_leaves_nobody_out(read):
    assert len(read("Kode,Sektor,Tahun,ROA (%)\nAAAA,BUMN,2024,1.5\nBBBB,Swasta,2024,2").latest) == 2


@pytest.mark.parametrize("fault", ["250,80", "about 2,80", "2.5,0.8", "2.5,80\nBank X,2024,2.6,80"])
def test_one_faulty_row_costs_that_row_and_many_refuse_the_table(read, fault):
    good = "".join(f"Bank {number},2024,2.5,80\n" for number in range(30))
    ratings = read(f"{HEAD}NPL,LDR\n{good}Bank X,2024,{fault}")
    assert len(ratings.latest) == 30 and "left out" in said(ratings)
    with pytest.raises(RbbrError, match="cell"):
        read(f"{HEAD}NPL,LDR\n{good}" + "\n".join(f"Bank X,2024,{fault}".replace("X", f"X{n}") for n in range(9)))


def test_a_refusal_names_the_headings_and_the_user_says_what_they_are(read):
    table = "Lembaga,Tahun,Tersendat (%),Harta (Rp miliar),CAR\nSatu,2024,3.41,900,20\nDua,2024,1.2,800,21"
    with pytest.raises(RbbrError, match='"Lembaga", "Tersendat') as refused:
        read(table)
    assert "--bank" not in str(refused.value)
    ratings = read(
        None, columns={"lembaga": "bank", "Tersendat (%)": "npl", "Harta (Rp miliar)": "total assets", "CAR": "ignore"}
    )
    assert ratings.latest[1].statement.values == {"npl": Decimal("3.41"), "total_assets": 900 * 10**9}
    with pytest.raises(RbbrError, match="not a heading that is known"):
        read(None, columns={"Lembaga": "whatever"})


@pytest.mark.parametrize(
    ("word", "is_read"),
    [("var", True), ("angka", True), ("ln", False), ("lag", False), ("target", False), ("konsumer", False)],
)
def test_a_word_beside_every_ratio_is_passed_over_unless_it_changes_them(read, word, is_read):
    table = f"{HEAD}{word}_ROA,{word}_ROE\nBank A,2024,1.5,9.5"
    if is_read:
        assert values(read(table), "roe") == [9.5] and "passed over" in said(read(table))
    else:
        with pytest.raises(RbbrError, match="not understood"):
            read(table)


@pytest.mark.parametrize(
    "content",
    [
        "<!DOCTYPE html><title>x</title><h2>Bank A</h2><table><tr><th rowspan=2>Rasio<th colspan=2>Tahun<tr>"
        "<th>2023<th>2024<tr><td>LDR<td>80,5<sup>1</sup><td>&nbsp;82</table><script>var a = '<td>9'</script>",
        '<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook><Worksheet ss:Name="Bank A">'
        "<Table><Row><Cell>"
        '<Data>Rasio</Data></Cell><Cell ss:Index="3"><Data>2023</Data></Cell><Cell><Data>2024</Data></Cell></Row>'
        "<Row><Cell>"
        "<Data>LDR</Data></Cell><Cell/><Cell><Data>80.5</Data></Cell><Cell><Data>82</Data></Cell></Row>"
        "</Table></Worksheet></Workbook>",
        "Bank\tTahun\tLDR\nBank A\t2023\t80.5\nBank A\t2024\t82",
    ],
    ids=["html", "xml", "text"],
)
def test_what_a_portal_calls_xls_is_read_as_what_it_is(read, content):
    ratings = read(content, "a.xls")
    assert (ratings.latest[0].statement.bank, values(ratings, "ldr")) == ("Bank A", [80.5, 82])


def test_a_sign_in_page_is_named_as_one(read):
    with pytest.raises(RbbrError, match="web page with no table"):
        read("<html><body><p>Silakan masuk</p></body></html>", "a.xls")


def test_the_regulators_long_table_adds_both_parties_and_its_dpk_is_a_grade(read):
    head = "Keterangan;" + ";".join(f"Nilai {each} (Juta Rp)" for each in ("L", "DPK", "KL", "D", "M", "Jumlah"))
    rows = (
        "7. Total Kredit – PIHAK TERKAIT;90;4;3;2;1;100",
        "7. Total Kredit – PIHAK TIDAK TERKAIT;810;30;20;10;30;900",
    )
    lines = [f"{head};Bank;Tahun;Bulan", *(f"{row};901-PT BPD REKAAN;2024;Desember" for row in rows)]
    statement = read("\n".join(lines)).latest[0].statement
    assert statement.bank == "PT BPD REKAAN"
    assert {name: value / 10**6 for name, value in statement.values.items()} == {
        "total_loans": 1000,
        "non_performing_loans": 66,
        "special_mention_loans": 34,
    }
    with pytest.raises(RbbrError, match="no figures"):
        read("\n".join(lines[:2]))


@pytest.mark.parametrize(
    ("cell", "bank", "end"),
    [("ABCD - 24", "ABCD", "2024-12-31"), ("_AB-CD-2019Q3", "AB-CD", "2019-09-30"), ("3 - 99", "3", "1999-12-31")],
)
def test_eviews_names_the_bank_and_the_period_in_one_cell(read, cell, bank, end):
    statement = read(f"obs,LDR,SIZE\n{cell},80,3").latest[0].statement
    assert (statement.bank, str(statement.period_end)) == (bank, end)
    assert statement.printed_ratios["ldr"].evidence[0].place == "B2"


def test_an_amount_may_state_its_own_unit_and_m_alone_is_asked_about(read):
    found = (
        read("Bank;Tahun;Total Assets;Total Loans;Net Income\nBank A;2024;1.29 T;1,050 B;(850 M)")
        .latest[0]
        .statement.values
    )
    assert found == {"total_assets": 1290 * 10**9, "total_loans": 1050 * 10**9, "net_profit": -850 * 10**6}
    with pytest.raises(RbbrError, match="million or a miliar"):
        read("Bank;Tahun;Total Aset\nBank A;2024;Rp 850 M")
    assert values(read(None, unit="billion"), "total_assets") == [850e9]


def test_income_for_the_quarter_alone_is_added_up_from_january(read):
    rows = "".join(
        f"Bank A,{period},900,{profit}\n"
        for period, profit in (("2023-Q4", 7), ("2024-Q1", 1), ("2024-Q2", 2), ("2024-Q3", 4))
    )
    ratings = read(f"Bank,Periode,Aset (Rp miliar),Laba bersih (Rp miliar)\n{rows}", income="quarter")
    assert values(ratings, "net_profit") == [1e9, 3e9, 7e9]
    assert "cell D2: income is left out" in said(ratings)


def test_a_footnote_mark_is_no_part_of_a_banks_name(read):
    ratings = read(f"{HEAD}NPL\nBank A,2023,2\nBank A³⁾,2024,3")
    assert {each.statement.bank for each in ratings.assessments} == {"Bank A"}


def test_a_sector_is_known_under_a_longer_heading_and_a_broker_is_no_bank(read):
    rows = "Arta,2024,Banks,1.5\nFajar,2024,Investment Banking & Brokerage,2\nTimah,2024,Mining,9"
    assert values(read(f"{HEAD}GICS Industry Name,ROA\n{rows}"), "roa") == [1.5]


def test_a_portals_amounts_may_all_carry_letters_and_signs(read):
    rows = "In IDR,12M 2024,12M 2023\nTotal Assets,1.25 T,986.40 B\nNet Income,(6.35 B),-IDR 842.4mn"
    assert values(read(f"Bank Satu,,\n{rows}"), "net_profit") == [-842.4e6, -6.35e9]
