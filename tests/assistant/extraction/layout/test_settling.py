"""What a table leaves open is settled from the rest of the report, proved by its arithmetic, or named as a gap."""

import pytest

from rbbr_engine.figure import Status
from tests.support.typed_pages import BALANCE_SHEET, BANK, RATIOS, millions, read_pages, statement_of, titled

DATES = "31 Des 2024     31 Des 2023"
INCOME = titled(
    "LAPORAN LABA RUGI",
    """
                                                  31 Des 2024     31 Des 2023
    Pendapatan bunga                                  712.340         655.120
    Beban bunga                                       312.110         295.020
    Pendapatan bunga bersih                           400.230         360.100
    Beban tenaga kerja                                120.100         115.000
    Beban umum dan administrasi                       100.020          95.000
    Beban lainnya                                      30.000          30.000
    Laba sebelum pajak                                150.110         120.100
    Pajak penghasilan                                  33.000          26.000
    Laba bersih                                       117.110          94.100
    """,
)
CAPITAL = titled(
    "PERHITUNGAN KPMM",
    """
                                                  31 Des 2024     31 Des 2023
    Total modal                                     1.290.000       1.206.000
    Total ATMR                                      6.000.000       6.000.000
    Rasio KPMM risiko kredit                           24,10%          22,70%
    Rasio modal akhir                                  21,50%          20,10%
    """,
)


def said(reading):
    return " ".join(text.en for text in (*reading.notices, *reading.failures))


def failed(reading, name, period="2024-12-31", scope="bank"):
    figure = statement_of(reading, period, scope).figures[name]
    names = {str(check.name) for check in figure.checks if not check.passed}
    assert figure.status == Status.UNCONFIRMED or not names
    return names


def dated(page, title):
    return page.replace(title, f"{title}\n31 Desember 2024")


def test_a_statement_with_no_unit_has_that_of_its_neighbour(tmp_path):
    reading = read_pages(tmp_path, BALANCE_SHEET, INCOME.replace("(dalam jutaan Rupiah)", ""))
    assert (millions(reading)["net_profit"], said(reading)) == (117_110, "")


def test_a_neighbours_unit_that_does_not_fit_is_not_taken(tmp_path):
    in_thousands = INCOME.replace("(dalam jutaan Rupiah)", "")
    for amount in ("712.340", "655.120", "400.230", "360.100"):
        in_thousands = in_thousands.replace(f"    {amount}", f"{amount}.000")
    reading = read_pages(tmp_path, BALANCE_SHEET, in_thousands)
    assert "net_profit" not in millions(reading)
    assert "page 2 looks like an income statement, and could not be read because no unit was found" in said(reading)


def test_a_statement_that_nothing_dates_is_named_with_its_page(tmp_path):
    reading = read_pages(tmp_path, BALANCE_SHEET, INCOME.replace(DATES, "Kolom A         Kolom B"))
    assert "page 2 looks like an income statement, and could not be read because no date was found" in said(reading)


def test_a_file_whose_only_statement_cannot_be_read_is_refused_with_the_cause(tmp_path):
    reading = read_pages(tmp_path, BALANCE_SHEET.replace("(dalam jutaan Rupiah)", ""))
    assert not reading.statements and "page 1 looks like a balance sheet" in said(reading)


def test_columns_with_no_heading_follow_the_reports_order_and_are_not_confirmed_for_it(tmp_path):
    pages = (
        dated(BALANCE_SHEET, "POSISI KEUANGAN"),
        dated(INCOME, "LABA RUGI").replace(DATES, "    Nominal         Nominal"),
    )
    reading = read_pages(tmp_path, *pages)
    assert (millions(reading)["net_profit"], millions(reading, "2023-12-31")["net_profit"]) == (117_110, 94_100)
    assert failed(reading, "net_profit", "2023-12-31") == {"date"}


def test_a_column_has_the_date_under_which_its_figures_stand_elsewhere(tmp_path):
    summary = (
        titled(
            "IKHTISAR",
            """
                                                             2023            2024
        Pendapatan bunga                                  655.120         712.340
        Pendapatan bunga bersih                           360.100         400.230
        Beban bunga                                       295.020         312.110
        Laba sebelum pajak                                120.100         150.110
        """,
        )
        .replace("655.120", "655.121")
        .replace("295.020", "295.021")
        .replace("360.100", "360.101")
    )
    income = (
        INCOME.replace("655.120", "655.121").replace("295.020", "295.021").replace(DATES, "    Nominal         Nominal")
    )
    reading = read_pages(tmp_path, BALANCE_SHEET, summary, income)
    assert (millions(reading)["net_profit"], millions(reading, "2023-12-31")["net_profit"]) == (117_110, 94_100)


@pytest.mark.parametrize("heading", ["Tanggal Laporan      Tahun Lalu", "Tanggal Laporan     Sama Tahun"])
def test_columns_called_this_period_and_last_year_are_dated_by_the_title(tmp_path, heading):
    reading = read_pages(tmp_path, dated(BALANCE_SHEET, "POSISI KEUANGAN").replace(f"    {DATES}", heading))
    assert millions(reading, "2023-12-31")["total_assets"] == 8_250_000


def test_a_remark_under_the_dates_does_not_lose_the_table(tmp_path):
    page = BALANCE_SHEET.replace(DATES, f"{DATES}\n{' ' * 41}(Setelah Merger)  (Sebelum Merger)")
    assert millions(read_pages(tmp_path, page), "2023-12-31")["total_assets"] == 8_250_000


def test_an_opening_balances_day_is_not_that_of_the_other_columns(tmp_path):
    page = titled(
        "NERACA",
        """
                                                                           1 Jan.
                                             2024            2023            2023
        Kas                               110.000         100.000          90.000
        Kredit yang diberikan           6.400.000       5.900.000       5.100.000
        TOTAL ASET                      9.000.000       8.250.000       7.300.000
        """,
    )
    reading = read_pages(tmp_path, page)
    assets = [millions(reading, f"{year}-12-31")["total_assets"] for year in (2024, 2023, 2022)]
    assert assets == [9_000_000, 8_250_000, 7_300_000]


def test_of_a_year_printed_twice_the_restated_column_holds(tmp_path):
    page = titled(
        "IKHTISAR KEUANGAN",
        """
                                             2024          2023*)            2023
        Kredit yang diberikan           6.400.000       5.900.000       5.900.000
        Total aset                      9.000.000       8.250.000       8.240.000
        """,
    )
    assert millions(read_pages(tmp_path, page + "\n*) Disajikan kembali"), "2023-12-31")["total_assets"] == 8_250_000


def test_notes_under_a_table_give_its_scope_and_a_rows_unit(tmp_path):
    page = titled(
        "IKHTISAR KEUANGAN",
        """
                                                           Des-24          Des-23
        Total aset                                           94,4            79,1
        Dana pihak ketiga                                    76,2            65,4
        Laba bersih**                                       964,3           673,1

        Konsolidasi
        ** Dalam Rp miliar
        """,
        unit="(Rp triliun)",
    )
    figures = millions(read_pages(tmp_path, page), scope="consolidated")
    assert (figures["total_assets"], figures["net_profit"]) == (94_400_000, 964_300)


def test_a_column_of_percentages_holds_no_amounts(tmp_path):
    ratios = (
        RATIOS.replace("%", " ").replace(DATES, "  Des-24 (%)      Des-23 (%)").replace("LAPORAN RASIO KEUANGAN", "")
    )
    figures = millions(
        read_pages(tmp_path, f"{BALANCE_SHEET.replace('jutaan', 'miliaran')}\n\n\n{ratios.removeprefix(BANK)}")
    )
    assert figures["npl"] == "2.50" and "non_performing_loans" not in figures


def test_ratios_in_the_last_column_of_the_loan_grades_are_read_and_grades_that_miss_their_tie_are_kept(tmp_path):
    page = titled(
        "LAPORAN KUALITAS ASET PRODUKTIF\n31 Desember 2024",
        """
                                            L         KL          D          M       Jumlah
        Penempatan pada bank lain     300.000          0          0          0      300.000
        Kredit yang diberikan       6.400.000    100.000    120.000    180.000    6.800.000
        NPL net                             0          0          0          0         3,92
        Loan to Deposit Ratio               0          0          0          0        85,33
        """,
    )
    reading = read_pages(tmp_path, BALANCE_SHEET, page)
    assert millions(reading).items() >= {"npl_net": "3.92", "ldr": "85.33", "non_performing_loans": 400_000}.items()
    assert failed(reading, "non_performing_loans") == {"loan_grades"}


def test_one_odd_cell_does_not_end_its_table(tmp_path):
    figures = millions(read_pages(tmp_path, BALANCE_SHEET.replace("  290.000", "29O.0x0-9")))
    assert (figures["total_equity"], figures["third_party_funds"]) == (1_300_000, 7_500_000)


def test_a_period_after_the_reports_own_is_left_out(tmp_path):
    ratios = RATIOS.replace(DATES, "31 Des 2025     31 Des 2024").replace("85,33", "88,00").replace("85,51", "85,33")
    reading = read_pages(tmp_path, dated(BALANCE_SHEET, "POSISI KEUANGAN"), ratios)
    assert max(str(each.period_end) for each in reading.statements) == "2024-12-31"
    assert millions(reading)["car"] == "20.10"


@pytest.mark.parametrize(
    ("known", "unknown"),
    [
        ("Laba sebelum pajak", "Laba usaha akhir  "),
        ("Laba bersih", "Sisa hasil "),
        ("Pendapatan bunga bersih", "Selisih keduanya       "),
    ],
)
def test_the_arithmetic_names_a_row_that_its_label_does_not(tmp_path, known, unknown):
    reading = read_pages(tmp_path, BALANCE_SHEET, INCOME.replace(known, unknown))
    expected = {"net_interest_income": 400_230, "profit_before_tax": 150_110, "net_profit": 117_110}
    assert millions(reading).items() >= expected.items()
    assert {statement_of(reading).figures[name].status for name in expected} == {Status.CONFIRMED}


def test_an_unknown_row_that_no_tie_proves_is_not_taken(tmp_path):
    income = INCOME.replace("Laba sebelum pajak", "Laba usaha akhir  ").replace("150.110", "170.110")
    assert "profit_before_tax" not in millions(read_pages(tmp_path, BALANCE_SHEET, income))


def test_a_known_row_that_breaks_its_tie_is_doubted(tmp_path):
    reading = read_pages(tmp_path, BALANCE_SHEET, INCOME.replace("117.110", "127.110"))
    assert failed(reading, "net_profit") == {"profit_after_tax"}


def test_the_car_is_the_ratio_that_capital_over_all_risks_gives(tmp_path):
    car = statement_of(read_pages(tmp_path, BALANCE_SHEET, CAPITAL)).figures["car"]
    assert (str(car.value), car.status, [str(each.value) for each in car.alternatives]) == (
        "21.50",
        "confirmed",
        ["24.10"],
    )


def test_a_total_with_no_name_is_equity_if_it_balances(tmp_path):
    page = BALANCE_SHEET.replace("TOTAL EKUITAS", "Jumlah       ")
    assert millions(read_pages(tmp_path, page))["total_equity"] == 1_300_000
    assert "total_equity" not in millions(
        read_pages(tmp_path, page.replace("1.300.000       1.200.000", "1.350.000       1.250.000"))
    )


def test_a_kind_of_deposit_that_is_not_understood_leaves_no_short_sum(tmp_path):
    assert "third_party_funds" not in millions(
        read_pages(tmp_path, BALANCE_SHEET.replace("Tabungan      ", "Tabungan Ceria"))
    )


def test_financing_is_counted_without_its_unearned_margin(tmp_path):
    rows = """\
Piutang murabahah                               5.000.000       4.600.000
  Pendapatan margin yang ditangguhkan -/-         900.000         800.000
Pembiayaan musyarakah                           2.300.000       2.100.000"""
    page = "\n".join(rows if line.startswith("Kredit") else line for line in BALANCE_SHEET.split("\n"))
    assert millions(read_pages(tmp_path, page))["total_loans"] == 6_400_000


def test_a_segments_table_is_not_the_banks(tmp_path):
    group = BALANCE_SHEET.replace("POSISI KEUANGAN", "POSISI KEUANGAN KONSOLIDASIAN")
    segment = titled(
        "Kinerja Bisnis Desa (Bank saja)",
        """
                                                      31 Des 2024     31 Des 2023
        Dana pihak ketiga                               2.500.000       2.300.000
        Kredit yang diberikan                           2.100.000       2.000.000
        """,
    )
    assert {each.scope for each in read_pages(tmp_path, group, segment).statements} == {"consolidated"}


def test_the_issuer_is_not_a_company_from_the_groups_chart(tmp_path):
    chart = "Struktur Grup\nPT Rekaan Uji Finance\nPT Bank Syariah Rekaan Uji\nPT Induk Sentosa"
    history = "Sejarah\nPT Rekaan Uji Finance\nBank Rekaan Uji berdiri lebih dahulu."
    pages = ("BANK REKAAN UJI\nPaparan publik", chart, history, BALANCE_SHEET.replace(BANK, "Kinerja Bank Rekaan Uji"))
    assert statement_of(read_pages(tmp_path, *pages)).bank.lower() == "bank rekaan uji"


def test_another_banks_statements_in_the_same_file_are_left_out_and_named(tmp_path):
    other = INCOME.replace(BANK, "PT Bank Tetangga Jauh")
    reading = read_pages(tmp_path, BALANCE_SHEET, RATIOS, other, CAPITAL.replace(BANK, ""))
    assert millions(reading).keys().isdisjoint({"net_profit", "total_capital"})
    assert "the tables on pages 3-4 seem to be another company's" in said(reading)
