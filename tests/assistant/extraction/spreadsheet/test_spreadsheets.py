import csv
import io
import random
import re
from datetime import date
from decimal import Decimal

import pytest
import xlsxwriter

from assistant.extraction.files import read_file
from assistant.extraction.reading import ReadOptions
from assistant.extraction.spreadsheet.options import DecimalMark, RatiosAs, SheetOptions
from assistant.language.units import Unit
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Origin
from rbbr_engine.statement import BankType, Item, Ratio, Scope

CLEAN = """bank,period,npl,ldr
Bank Satu,2022,2.5,80.5
Bank Satu,2023,3.1,82
Bank Dua,2022,1.25,91.75
Bank Dua,2023,0.9,95.2"""
ROWS = [line.split(",") for line in CLEAN.splitlines()[1:]]
EXPECTED = {
    (bank, f"{year}-12-31", name): Decimal(value)
    for bank, year, *values in ROWS
    for name, value in zip(("npl", "ldr"), values, strict=True)
}

LAYOUTS = {
    "title, blanks, numbering, averages and a source": """Tabel 4.1 Rasio Keuangan Bank Umum, 2022-2023

No;Nama Bank;TAHUN;NPL (%);Loan to Deposit Ratio (LDR);Keterangan
(1);(2);(3);(4);(5);(6)
1;Bank Satu;2022;2,5;80,5;Sehat
;;2023;3,1;82;Sehat
;;Rata-rata;2,8;81,25;

2;Bank Dua;2022;1,25;91,75;Sehat
;;2023;0,9;95,2;
Rata-rata industri;;;1,9;87,4;
Sumber: Bank Indonesia, 2024""",
    "grouped by year": """Year,Company,NPL gross,LDR
2022,Bank Satu,2.5%,80.5%
,Bank Dua,1.25%,91.75%
2023,BANK SATU,3.1%,82%
,Bank Dua,0.9%,95.2%
Average,,1.9%,87%""",
    "fractions": """bank,period,npl,ldr
Bank Satu,2022,0.025,0.805
Bank Satu,2023,0.031,0.82
Bank Dua,2022,.0125,0.9175
Bank Dua,2023,9E-03,0.952""",
    "periods in columns": """Bank,Rasio,2022,2023,Rata-rata
Bank Satu,NPL,2.5,3.1,2.8
,LDR,80.5,82,81.25
Bank Dua,NPL,1.25,0.9,1.1
,LDR,91.75,95.2,93""",
    "ratios over years": """Bank,NPL,,LDR,
,2022,2023,2022,2023
Bank Satu,2.5,3.1,80.5,82
Bank Dua,1.25,0.9,91.75,95.2""",
    "years over ratios": """,2022,,2023,
Bank,NPL,LDR,NPL,LDR
Bank Satu,2.5,80.5,3.1,82
Bank Dua,1.25,91.75,0.9,95.2""",
    "ratio and year in one heading": """Kode,NPL 2022,NPL 2023,ldr_2022,ldr_2023
Bank Satu,2.5,3.1,80.5,82
Bank Dua,1.25,0.9,91.75,95.2""",
    "banks over ratios": """Tahun,Bank Satu,,Bank Dua,
,NPL,LDR,NPL,LDR
2022,2.5,80.5,1.25,91.75
2023,3.1,82,0.9,95.2""",
    "ratios over banks": """Tahun,NPL,,LDR,
,Bank Satu,Bank Dua,Bank Satu,Bank Dua
2022,2.5,1.25,80.5,91.75
2023,3.1,0.9,82,95.2""",
    "banks in columns": """Tahun,Rasio,Bank Satu,Bank Dua
2022,NPL,2.5,1.25
2022,LDR,80.5,91.75
2023,NPL,3.1,0.9
2023,LDR,82,95.2""",
    "transposed": "\n".join(map(",".join, zip(*(line.split(",") for line in CLEAN.splitlines()), strict=True))),
    "one figure to a row": "bank,year,indicator,value\n"
    + "\n".join(f"{bank},{end[:4]},{name},{value}" for (bank, end, name), value in EXPECTED.items()),
    "a table for each ratio": """Tabel 1. Non Performing Loan (NPL) 2022-2023
No,Bank,Tahun,
,,2022,2023
1,Bank Satu,2.5,3.1
2,Bank Dua,1.25,0.9

Tabel 2. Perkembangan LDR
No,Bank,2022,2023
1,Bank Satu,80.5,82
2,Bank Dua,91.75,95.2""",
    "the ratio in the corner": """NPL,2022,2023
Bank Satu,2.5,3.1
Bank Dua,1.25,0.9
LDR,2022,2023
Bank Satu,80.5,82
Bank Dua,91.75,95.2""",
    "a table for each bank": """Rasio Keuangan Bank Satu Tahun 2022-2023
,2022,2023
NPL,2.5,3.1
LDR,80.5,82

Nama bank:,Bank Dua
,2023,2022
1. NPL,0.9,1.25
2. LDR,95.2,91.75""",
    "banks as subtitles": """Tahun,NPL,LDR
Bank Satu
2022,2.5,80.5
2023,3.1,82
Bank Dua
2022,1.25,91.75
2023,0.9,95.2""",
    "years as subtitles": """Bank,NPL,LDR
Tahun 2022
Bank Satu,2.5,80.5
Bank Dua,1.25,91.75
2023
Bank Satu,3.1,82
Bank Dua,0.9,95.2""",
    "side by side in different orders": """Bank,Tahun,NPL,,Bank,Tahun,LDR
Bank Satu,2022,2.5,,Bank Dua,2023,95.2
Bank Satu,2023,3.1,,Bank Dua,2022,91.75
Bank Dua,2022,1.25,,Bank Satu,2023,82
Bank Dua,2023,0.9,,Bank Satu,2022,80.5""",
    "factors over ratios, with units below": """Bank,Tahun,Risk Profile,,Target
,,NPL,LDR,NPL
,,%,%,%
Bank Satu,2022,2.5,80.5,5
Bank Satu,2023,3.1,82,5
Bank Dua,2022,1.25,91.75,5
Bank Dua,2023,0.9,95.2,5""",
    "dittos, a row of dashes and years with a thousands separator": """#,Bank,Tahun,NPL,LDR,+/-
,,-,-,-,
1,Bank Satu,2.022,2.5,80.5,
2,sda,2.023,3.1,82,1.5
3,Bank Dua,2.022,1.25,91.75,
4,idem,2.023,0.9,95.2,3.45
5,Nilai Rata2,2.023,2,88.6,""",
    "actual figures beside plans, and the industry's below": """Bank Satu
Rasio,Realisasi,,Proyeksi
,2022,2023,2024
NPL,,,
- Gross,2.5,3.1,2
LDR,80.5,82,85
Industri,,,
CAR,25.6,27.7,28
Bank Dua,,,
NPL,1.25,0.9,1
LDR,91.75,95.2,90""",
    "rows without figures": "bank,period,scope,npl,ldr\nBank Tiga,2021,bank,,\nBank Tiga,2022,bank,n/a,-\n"
    + "\n".join(f"{bank},{year},bank,{npl},{ldr}\nBank Tiga,{year},bank,," for bank, year, npl, ldr in ROWS),
}


@pytest.fixture
def read(tmp_path):
    def read(content, encoding="utf-8", **options):
        path = content if not isinstance(content, str) else tmp_path / "a.csv"
        if isinstance(content, str):
            path.write_bytes(content.encode(encoding))
        return read_file(path, ReadOptions(sheets=SheetOptions(**options)))

    return read


def figures(reading):
    return {
        (one.bank, str(one.period_end), name): value for one in reading.statements for name, value in one.values.items()
    }


def only(reading):
    (statement,) = reading.statements
    return statement


def said(reading):
    return " ".join(map(str, reading.notices))


def workbook(path, sheets):
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True, "default_date_format": "mmm-yy"}) as book:
        for name, text in sheets.items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(csv.reader(io.StringIO(text), delimiter=";" if ";" in text else ",")):
                sheet.write_row(at, 0, row)
    return path


def test_a_clean_table_gives_a_statement_for_each_row_with_its_cells(read, tmp_path):
    reading = read(workbook(tmp_path / "a.xlsx", {"Sheet1": CLEAN}))
    assert figures(reading) == EXPECTED
    figure = reading.statements[1].printed_ratios[Ratio.LDR]
    assert (figure.origin, figure.evidence[0].place, figure.evidence[0].printed) == (
        Origin.SPREADSHEET,
        "Sheet1!D3",
        "82",
    )
    assert not reading.notices


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_what_the_clean_table_gives(read, tmp_path, layout):
    assert figures(read(LAYOUTS[layout])) == EXPECTED
    assert figures(read(workbook(tmp_path / "a.xlsx", {"Sheet1": LAYOUTS[layout]}))) == EXPECTED


@pytest.mark.parametrize(
    "sheets",
    [
        {
            "Bank Satu": "Rasio,2022,2023\nNPL,2.5,3.1\nLDR,80.5,82",
            "Bank Dua": "Tahun,NPL,LDR\n2022,1.25,91.75\n2023,0.9,95.2",
        },
        {
            "NPL": "Bank,2022,2023\nBank Satu,2.5,3.1\nBank Dua,1.25,0.9",
            "LDR": ",Bank Satu,Bank Dua\n2022,80.5,91.75\n2023,82,95.2",
        },
        {
            "2022": "Bank,NPL,LDR\nBank Satu,2.5,80.5\nBank Dua,1.25,91.75",
            "Data 2023": "Rasio,Bank Satu,Bank Dua\nNPL,3.1,0.9\nLDR,82,95.2",
            "Catatan": "Diolah penulis",
            "Rata-rata": "Tahun,NPL,LDR\n2022,1.9,86",
            "Proyeksi": "Bank,Tahun,NPL,LDR\nBank Satu,2024,2,85",
        },
    ],
)
def test_a_sheets_name_may_be_the_bank_the_ratio_or_the_year(read, tmp_path, sheets):
    assert figures(read(workbook(tmp_path / "a.xlsx", sheets))) == EXPECTED


def test_a_sheets_name_may_give_a_ticker_with_a_year_a_ratio_or_a_scope(read, tmp_path):
    sheets = {
        "ABCD 2022": "Bulan,LDR\nMaret,80",
        "CAR ABCD": "Tahun,CAR\n2022,20",
        "ABCD Konsolidasi": "Tahun,LDR\n2022,81",
    }
    found = read(workbook(tmp_path / "a.xlsx", sheets)).statements
    assert [(one.bank, one.months, one.scope, one.values) for one in found] == [
        ("ABCD", 3, Scope.BANK, {"ldr": 80}),
        ("ABCD", 12, Scope.BANK, {"car": 20}),
        ("ABCD", 12, Scope.CONSOLIDATED, {"ldr": 81}),
    ]


def test_merged_cells_percent_formats_and_real_dates_are_read_as_shown(read, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx", {"default_date_format": "mmm-yy"}) as book:
        sheet, percent = book.add_worksheet(), book.add_format({"num_format": "0.00%"})
        sheet.merge_range("B1:E1", "Tingkat Kesehatan Bank")
        sheet.merge_range("B3:B4", "Bank")
        sheet.merge_range("C3:C4", "Posisi")
        sheet.merge_range("D3:E3", "Profil Risiko")
        sheet.write_row("D4", ["NPL", "LDR"])
        sheet.merge_range("B5:B6", "Bank Satu")
        sheet.merge_range("B7:B8", "Bank Dua")
        for at, (_, year, npl, ldr) in enumerate(ROWS, 4):
            sheet.write(at, 2, date(int(year), 12, 31 if at % 2 else 1))
            sheet.write(at, 3, float(npl) / 100, percent)
            sheet.write(at, 4, float(ldr))
        sheet.merge_range("B9:C9", "Average")
        sheet.write_row("D9", [1.9, 87])
        hidden = book.add_worksheet("Lama")
        hidden.write_column(0, 0, ["npl", 9])
        hidden.hide()
    reading = read(tmp_path / "a.xlsx")
    assert figures(reading) == EXPECTED
    assert 'hidden sheets were not read: "Lama"' in said(reading)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252"])
@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
def test_any_encoding_and_separator_will_do(read, encoding, separator):
    text = "bank,period,npl\r\nBank Café,2022,2.5\r\n".replace(",", separator)
    assert figures(read(text, encoding)) == {("Bank Café", "2022-12-31", "npl"): Decimal("2.5")}


@pytest.mark.parametrize(
    ("end", "written"),
    [
        ("2018-12-31", ["2018", "2018.0", "FY2018", "Tahun 2018", "Des-18", "Dec-18", "31 Desember 2018", "2018*"]),
        (
            "2018-12-31",
            ["31/12/2018", "12/31/2018", "31.12.18", "2018-12-31 00:00:00", "20181231", "43465", "28/12/2018"],
        ),
        (
            "2018-09-30",
            ["2018-Q3", "2018Q3", "Q3 2018", "3Q18", "TW III 2018", "Triwulan 3 Tahun 2018", "2018_q3", "9M18"],
        ),
        (
            "2018-09-30",
            ["2018 TW III", "Sep-18", "September 2018", "2018-09", "09/2018", "2018 September", "01/09/2018"],
        ),
        ("2018-06-30", ["Semester I 2018", "1H18", "Per 30 Juni 2018", "June 30, 2018", "2018/06/30"]),
    ],
)
def test_periods_are_read_in_rows_and_in_columns_however_written(read, end, written):
    for period in written:
        for text in (f"bank;periode;ldr\nBank A;{period};80", f"bank;rasio;{period}\nBank A;ldr;80"):
            statement = only(read(text))
            assert (str(statement.period_end), statement.months) == (end, int(end[5:7])), text


@pytest.mark.parametrize(
    "text",
    [
        "bank,tahun,triwulan,ldr\nBank A,2018,II,80\n,,III,81",
        "bank,year,quarter,ldr\nBank A,2018,2,80\nBank A,,q3,81",
        "bank,tahun,bulan,ldr\nBank A,2018,6,80\nBank A,2018,September,81",
        "Bank A\nRasio,2018,\n,TW II,TW III\nLDR,80,81",
        "Bank A tahun 2018\nRasio,Juni,September\nLDR,80,81",
    ],
)
def test_a_period_may_be_spread_over_two_cells(read, text):
    assert figures(read(text)) == {("Bank A", "2018-06-30", "ldr"): 80, ("Bank A", "2018-09-30", "ldr"): 81}


@pytest.mark.parametrize(
    "text",
    [
        "Bank,Rasio,2018,,,,\n,,I,II,III,IV,Rata-rata\nBank A,LDR,81,82,83,84,82.5",
        "Bank,Rasio,2018,,,\n,,1,2,3,4\nBank A,LDR,81,82,83,84",
        "LDR Bank A\nTahun,Triwulan,,,\n,I,II,III,IV\n2018,81,82,83,84",
        "LDR Bank A\nTahun,I,II,III,IV\n2018,81,82,83,84",
        "Bank,Tahun,Periode,LDR\nBank A,2018,I,81\n,,II,82\n,,III,83\n,,IV,84",
    ],
)
def test_bare_numerals_up_to_four_are_quarters(read, text):
    found = {(one.bank, one.period_end.year, one.months): one.values for one in read(text).statements}
    assert found == {("Bank A", 2018, 3 * quarter): {"ldr": 80 + quarter} for quarter in range(1, 5)}


def test_a_year_over_numbered_months_is_not_read_as_its_first_month(read):
    with pytest.raises(RbbrError, match=r"D1.*no heading"):
        read("Bank,Rasio,2018,,,,,\n,,1,2,3,4,5,6\nBank A,LDR,81,82,83,84,85,86")


def test_bare_numerals_up_to_two_may_be_halves(read):
    with pytest.raises(RbbrError, match=r"C2.*halves or quarters"):
        read("Bank,Tahun,Periode,LDR\nBank A,2018,I,81\n,,II,82")


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        *[(heading, "npl") for heading in ("NPL/NPF", "Rasio NPL", "npl_gross", "NPL (X1)", "Risk Profile (NPL)")],
        *[(heading, "npl_net") for heading in ("NPL (net)", "NPL - Neto (%)", "NPL/NPF net", "Net NPL")],
        *[
            (heading, None)
            for heading in ("Pertumbuhan NPL", "NPL (industri)", "NPL coverage", "Rata-rata NPL", "NPL/ROA")
        ],
        ("Return on Asset  ( ROA )", "roa"),
        ("NPL (Rp juta)", "non_performing_loans"),
    ],
)
def test_a_heading_is_read_only_if_all_of_it_is_understood(read, heading, name):
    assert only(read(f"bank,period,ldr,{heading}\nBank A,2018,80,2.5")).figures.keys() - {"ldr"} == {name} - {None}


def test_headings_that_were_not_used_are_listed(read):
    assert '"CASA"' in said(read("bank,period,ldr,CASA\nBank A,2018,80,61"))
    assert '"Contoh", "Rerata"' in said(read("Bank A\nTahun,LDR\n2018,80\nContoh\n2019,81\nRerata,80.5"))


def test_sharia_names_scope_and_type_are_kept(read):
    reading = read("bank,period,cakupan,FDR\nA,2018,Individual,80\nA,2018,Konsolidasi,81\nBPRS B,2018,,82")
    assert [(one.scope, one.bank_type) for one in reading.statements] == [
        (Scope.BANK, BankType.SHARIA),
        (Scope.CONSOLIDATED, BankType.SHARIA),
        (Scope.BANK, BankType.RURAL),
    ]


def test_line_items_take_their_unit_and_add_up_from_their_parts(read):
    statement = only(
        read(
            "PT Bank Contoh Tbk\n(dalam jutaan rupiah)\nPos;2023\nKredit yang diberikan;1.200.000\n"
            "Pembiayaan syariah;300.000\n"
            "Giro;-\nTabungan;400.000\nDeposito;Rp 1.100.000\nBeban bunga;(90.500)\nLaba bersih;2019\nMacet;5.000\n"
            "Total aset (Rp miliar);2.100,5"
        )
    )
    assert statement.bank == "PT Bank Contoh Tbk"
    assert {name: value / 10**6 for name, value in statement.values.items()} == {
        Item.TOTAL_LOANS: 1_500_000,
        Item.THIRD_PARTY_FUNDS: 1_500_000,
        Item.INTEREST_EXPENSE: 90_500,
        Item.NET_PROFIT: 2019,
        Item.TOTAL_ASSETS: 2_100_500,
    }
    assert [piece.place for piece in statement.line_items[Item.TOTAL_LOANS].evidence] == ["B4", "B5"]


@pytest.mark.parametrize(
    ("title", "heading", "power", "assumed"),
    [
        ("", "Total aset (Rp T)", 12, False),
        ("", "Total aset （IDR b）", 9, False),
        ("(Rp000.000)", "Total aset", 6, False),
        ("(dalam miliar rupiah)", "Total aset (Rp)", 9, False),
        ("(Rp M)", "Total aset", 9, True),
        ("", "Total aset (Rp)", 9, True),
    ],
)
def test_a_bare_rp_is_not_taken_for_whole_rupiah_against_other_signs(read, title, heading, power, assumed):
    reading = read(f"{title}\nbank;tahun;{heading}\nBank A;2018;750")
    assert (only(reading).values, "--unit" in said(reading)) == ({Item.TOTAL_ASSETS: 750 * 10**power}, assumed)


@pytest.mark.parametrize("column", ["Satuan", "Mata uang"])
def test_a_column_that_gives_another_currency_is_refused(read, column):
    with pytest.raises(RbbrError, match=r"D2.*foreign currency"):
        read(f"bank;tahun;total aset;{column}\nBank A;2018;750;USD juta")


def test_the_cost_of_deposits_is_not_taken_for_deposits(read):
    reading = read("Bank A (Rp juta)\nPos;2023\nAset;900000\nBeban bunga\nGiro;10\nTabungan;20\nDeposito;30")
    assert only(reading).figures.keys() == {Item.TOTAL_ASSETS} and '"Beban bunga: Giro"' in said(reading)


def test_a_programs_rounding_noise_does_not_cross_a_bands_edge(read):
    values = only(read("bank,period,npl,ldr\nA,2018,0.049999999999999996,0.8500000000000001")).values
    assert values == {Ratio.NPL: 5, Ratio.LDR: 85}


def test_a_bank_whose_name_starts_like_a_summary_is_read(read):
    assert only(read("bank,period,ldr\nStandard Chartered,2018,80\nStandard deviation,2018,3")).values == {"ldr": 80}


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("bank,period,npl,car\nA,2018,2.5,0", "D2.*read as 0%"),
        ("bank,period,npl,roa,ldr\nA,2017,2.5,1.5,80\nA,2018,2.5,0.004,80", "D3.*under 0.1%"),
        ("bank,period,ldr\nA,2018,6580%", "C2.*more than 1,000%"),
        ("bank,period,ldr,\nA,2018,80,81", 'not used: "D1"'),
        ("Tabel 5. Peringkat NPL\nbank,2017,2018\nA,1,2", "holds ranks and no values"),
        ("Pertumbuhan\nbank,period,npl\nA,2018,35%", "A1.*may mean changes"),
    ],
)
def test_what_is_possible_but_unlikely_is_read_with_a_notice(read, text, notice):
    assert re.search(notice, said(read(text)))


def test_a_governance_rank_is_the_figure_where_there_is_no_score(read):
    reading = read("bank,period,ldr,GCG,Peringkat GCG\nA,2017,80,,2\nA,2018,80,1.4,1")
    assert [one.values[Ratio.GCG] for one in reading.statements] == [2, Decimal("1.4")]
    assert [one.period_end.year for one in reading.printed_ranks] == [2018]


def test_an_unstated_unit_is_assumed_aloud_until_the_option_settles_it(read):
    text = "bank,period,total assets\nBank A,2018,7500000"
    assumed, given = read(text), read(text, unit=Unit.THOUSAND)
    assert only(assumed).values == {Item.TOTAL_ASSETS: 75 * 10**11}
    assert "cell C2" in said(assumed) and "--unit" in said(assumed)
    assert (only(given).values, given.notices) == ({Item.TOTAL_ASSETS: 75 * 10**8}, ())


@pytest.mark.parametrize(
    ("text", "message", "option", "value"),
    [
        ("bank;period;npl\nA;2018;0,03", "C2.*--ratios", {"ratios": RatiosAs.FRACTIONS}, 3),
        ("bank;period;npl\nA;2018;0,03", "C2.*--ratios", {"ratios": RatiosAs.PERCENT}, "0.03"),
        ("bank;period;ldr;car\nA;2018;80;0,9", "D2.*--ratios", {"ratios": RatiosAs.PERCENT}, "0.9"),
        ("bank;period;ldr;npl\nA;2018;0,85;0,8", "D2.*--ratios", {"ratios": RatiosAs.FRACTIONS}, 80),
        ("bank;period;CAR (%)\nA;2018;0,9", "C2.*--ratios", {"ratios": RatiosAs.PERCENT}, "0.9"),
        ("bank;period;ldr\nA;2017;80\nA;2018;0,8", "C3.*--ratios", {"ratios": RatiosAs.PERCENT}, "0.8"),
        (
            "bank;period;npl\nA;2015;2,1\nA;2016;2\nB;2017;0,029\nB;2018;0,031",
            "C4.*--ratios",
            {"ratios": RatiosAs.PERCENT},
            "0.031",
        ),
        ("bank;period;npl\nA;2017;2%\nA;2018;0,03", "C3.*--ratios", {"ratios": RatiosAs.FRACTIONS}, 3),
        ("bank;period;aset (Rp miliar)\nA;2018;1.234", "C2.*--decimal", {"decimal": DecimalMark.COMMA}, 1234 * 10**9),
        ("bank;period;aset (Rp miliar)\nA;2018;1.234", "C2.*--decimal", {"decimal": DecimalMark.POINT}, 1234 * 10**6),
        ("bank;period;ldr;npl\nA;2018;80,5;1.234", "D2.*--decimal", {"decimal": DecimalMark.POINT}, "1.234"),
        ("bank;period;aset (Rp juta);ekuitas\nA;2018;900;80", "D2.*--unit", {"unit": Unit.MILLION}, 8 * 10**7),
        ("period;ldr\n2018;80", "B2.*--bank", {"bank": "Bank A"}, 80),
        ("Kesehatan Bank Umum Syariah\nperiod;ldr\n2018;80", "B3.*--bank", {"bank": "Bank A"}, 80),
        (
            "bank;period;npl\n" + "".join(f"A;201{n};2\n" for n in range(6)),
            "C2.*ranks",
            {"ratios": RatiosAs.PERCENT},
            2,
        ),
    ],
)
def test_what_is_ambiguous_names_its_cell_and_the_option_that_settles_it(read, text, message, option, value):
    with pytest.raises(RbbrError, match=f"a.csv, cell {message}"):
        read(text)
    assert list(read(text, **option).statements[-1].values.values())[-1] == Decimal(value)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A,2018,2,5,80", "A2.*more cells than the header"),
        ("A,2018,2,5,\nA,2019,2.5,80", "A2.*more cells than the header"),
        ("A,2018,about 2,80", "C2.*not a number"),
        ("A,2018,2 5,80", "C2.*not a number"),
        ("A,2018,250,80", "C2.*impossible"),
        ("A,2018,2.5,80\nA,2018,2.6,80", "C3.*same bank.*C2"),
        ("A,03/04/2018,2.5,80", "B2.*not a year"),
        ("A,2018/2019,2.5,80", "B2.*not a year"),
        ("A,Dec-31,2.5,80", "B2.*not a year"),
        ("A,2018-01-01,2.5,80\nA,2018-04-01,2.5,80", "B2.*first day"),
        ("\n".join(f"A,2018-0{n},2.5,80" for n in range(1, 5)), "B2.*months or quarters"),
        ("A,2018,2.5,80\nB,,2.5,80", "C3.*no complete period"),
        ("A,2017,2.5,80\nA,2018,2.5,80\n,2019,2.5,80", "C4.*bank is blank"),
        ('A,2018,"2.5,80', "line 2.*quotation mark"),
        ("", "no figures under headings"),
    ],
)
def test_what_cannot_be_read_is_refused_by_its_cell(read, rows, message):
    with pytest.raises(RbbrError, match=message):
        read(f"bank,period,npl,ldr\n{rows}")


def test_amounts_that_excel_turned_into_decimals_are_refused(read, tmp_path):
    path = workbook(tmp_path / "a.xlsx", {"A": "Pos (Rp juta),2023\nTotal aset,1.234.567\nEkuitas,234.567"})
    with pytest.raises(RbbrError, match=r"A!B3.*thousands separator"):
        read(path, bank="Bank A")


@pytest.mark.parametrize(
    "text",
    [
        "bank,period,NPL,Peringkat NPL,LDR,LDR rank,Peringkat komposit\nA,2018,2.5,PK-2,90,3,1",
        "bank,period,NPL,PK,Predikat,LDR,PK,PK\nA,2018,2.5,2,Sehat,90,3 (Cukup Sehat),1",
        "Bank,Tahun,NPL,,LDR,\n,,Nilai,Peringkat,Rasio,Peringkat\nA,2018,2.5,Sehat,90,3",
        "Bank,Tahun,Rasio,Nilai,Peringkat\nA,2018,NPL,2.5,2\nA,2018,LDR,90,3",
        "Bank,Rasio,2018\nA,NPL,2.5\nA,Peringkat NPL,2\nA,LDR,90\nA,Peringkat LDR,3",
    ],
)
def test_printed_ranks_are_kept_apart_from_the_ratios(read, text):
    reading = read(text)
    assert only(reading).values == {Ratio.NPL: Decimal("2.5"), Ratio.LDR: 90}
    assert [(one.bank, one.period_end.year, one.ratio, one.rank) for one in reading.printed_ranks] == [
        ("A", 2018, Ratio.NPL, 2),
        ("A", 2018, Ratio.LDR, 3),
    ]


def test_a_table_of_ranks_alone_gives_no_ratios(read):
    reading = read("bank,period,npl,ldr,gcg\nA,2018,2,3,1")
    assert (reading.statements, [one.rank for one in reading.printed_ranks]) == ((), [2, 3, 1])
    assert "holds ranks and no values" in said(reading)


@pytest.mark.parametrize(
    ("junk", "keeps_meaning"),
    [
        (["", "-", "n/a", "x", "1e99", "\x1b[2J", "9" * 40, "Rata-rata"], True),
        (["", "%", "2022", "NPL", "Bank", "Peringkat", "Q3", "Nilai", "Tahun", "Rasio", "3", "Rp juta"], False),
    ],
)
def test_a_damaged_table_is_refused_or_changes_no_figure(read, junk, keeps_meaning):
    """Words of the vocabulary give a table another meaning, so with them only a crash is a fault."""
    chance, outcomes = random.Random(6), set()
    for _ in range(250):
        text = chance.choice([text for text in LAYOUTS.values() if ";" not in text])
        rows = [line.split(",") for line in text.split("\n")]
        for _ in range(1 if keeps_meaning else 3):
            row = chance.choice(rows)
            row[chance.randrange(len(row))] = chance.choice(junk)
        text = "\n".join(map(",".join, rows))
        try:
            found = figures(read(text))
        except RbbrError as error:
            assert error.__cause__ is None, text
            outcomes.add("refused")
        else:
            assert not keeps_meaning or all(EXPECTED.get(key, value) == value for key, value in found.items()), text
            outcomes.add("read")
    assert outcomes == {"read", "refused"}


def test_the_studies_tables_are_read_cell_for_cell(read, shared):
    for name in (
        "putri_2022_ratios",
        "wirayogi_2023_ratios",
        "fakhruddin_bank_jatim_ratios",
        "khadijah_bni_line_items",
    ):
        path = shared / "studies" / f"{name}.csv"
        rows = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
        for row, statement in zip(rows, read(path, unit=Unit.RUPIAH).statements, strict=True):
            assert (row.pop("bank"), int(row.pop("period")[:4])) == (statement.bank, statement.period_end.year)
            assert statement.values == {key: Decimal(text) for key, text in row.items() if text}
    ranks = read(shared / "studies" / "putri_2022_printed_ranks.csv")
    assert (len(ranks.printed_ranks), ranks.statements) == (576, ())


def test_an_analysts_long_and_wide_workbooks_agree(read, shared):
    long, wide = (
        figures(read(shared / "spreadsheets" / f"ratios_{name}.xlsx"))
        for name in ("digitalbanks_2023-2024", "kbmi1_wide")
    )
    assert long == {key: value for key, value in wide.items() if key[2] not in ("cost_to_income", "net_open_position")}
    assert len({key[:2] for key in long}) == 48
    first = [str(long["BCA Digital", "2022-03-31", name]) for name in ("car", "roa", "ldr")]
    assert first == ["227.41", "-1.38", "38.61"]
