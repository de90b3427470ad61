"""One small report for each way that a statement can mislead."""

from textwrap import dedent

import pytest

from assistant.documents.pdf import PdfFile
from assistant.extraction.layout.survey import Survey
from tests.support.typed_pages import BALANCE_SHEET, BANK, RATIOS, millions, read_pages, statement_of, titled, typed_pdf

INCOME = "LAPORAN LABA RUGI"


def balance_with(first, new, lines=1):
    rows = BALANCE_SHEET.split("\n")
    at = next(at for at, row in enumerate(rows) if row.startswith(first))
    return "\n".join([*rows[:at], dedent(new).strip("\n"), *rows[at + lines :]])


def test_deposits_cut_off_by_a_lost_page_are_left_out(tmp_path):
    figures = millions(read_pages(tmp_path, BALANCE_SHEET.split("Deposito")[0]))
    assert (figures["total_assets"], figures.get("third_party_funds")) == (9_000_000, None)


def test_a_balance_sheet_gives_both_periods_with_evidence_for_each_addend(tmp_path):
    reading = read_pages(tmp_path, BALANCE_SHEET)
    assert millions(reading).items() >= {"total_assets": 9_000_000, "third_party_funds": 7_500_000}.items()
    assert millions(reading, "2023-12-31")["total_loans"] == 5_900_000
    statement = statement_of(reading)
    deposits = statement.line_items["third_party_funds"].evidence
    assert [(piece.label, piece.printed, piece.page) for piece in deposits] == [
        ("Giro", "1.500.000", 1),
        ("Tabungan", "2.100.000", 1),
        ("Deposito", "3.900.000", 1),
    ]
    assert (statement.bank, statement.line_items["total_assets"].status) == (BANK, "confirmed")


def test_a_nameless_subtotal_is_the_gross_amount(tmp_path):
    page = balance_with(
        "Kredit yang diberikan",
        """
    Kredit yang diberikan
      Pihak berelasi                                  400.000         300.000
      Pihak ketiga                                  6.200.000       5.750.000
                                                    6.600.000       6.050.000
      Cadangan kerugian penurunan nilai             (200.000)       (150.000)
      Neto                                          6.400.000       5.900.000
    """,
    )
    assert millions(read_pages(tmp_path, page))["total_loans"] == 6_600_000


def test_loans_shown_only_after_their_allowance_are_left_out(tmp_path):
    page = BALANCE_SHEET.replace("Kredit yang diberikan       ", "Kredit yang diberikan - neto")
    assert "total_loans" not in millions(read_pages(tmp_path, page))


def test_a_deduction_does_not_swallow_the_deposits_after_it(tmp_path):
    page = balance_with(
        "Giro",
        """
    Simpanan
      a. Tabungan                                   3.600.000       3.400.000
      -/- Biaya transaksi                                   0               0
      b. Deposito                                   3.900.000       3.500.000
      -/- Biaya transaksi                                   0               0
    """,
        lines=3,
    )
    assert millions(read_pages(tmp_path, page))["third_party_funds"] == 7_500_000


def test_a_bare_total_does_not_join_the_heading_below_it(tmp_path):
    page = balance_with(
        "Kredit yang diberikan",
        """
    Jumlah                                          2.310.000       2.100.000
    Kredit yang Diberikan
    a. Kepada BPR                                           0               0
    b. Kepada non bank - pihak terkait                100.000          90.000
    c. Kepada non bank - pihak tidak terkait        6.300.000       5.810.000
    """,
    )
    assert millions(read_pages(tmp_path, page))["total_loans"] == 6_400_000


@pytest.mark.parametrize(("label", "expected"), [("Pembiayaan sewa ", 6_400_000), ("Pembiayaan salam", None)])
def test_sharia_financing_is_summed_only_if_every_contract_is_understood(tmp_path, label, expected):
    page = balance_with(
        "Kredit yang diberikan",
        f"""
    Piutang murabahah                               4.000.000       3.700.000
    Pembiayaan musyarakah                           2.300.000       2.100.000
    {label}                                  100.000         100.000
    """,
    )
    assert millions(read_pages(tmp_path, page)).get("total_loans") == expected


def test_a_table_runs_on_to_a_page_without_a_heading_past_the_page_number(tmp_path):
    assets, funding = BALANCE_SHEET.split("Tabungan")
    first = assets + "\n" * 50 + f"{BANK}{'1':>51}"
    figures = millions(read_pages(tmp_path, first, "Tabungan" + funding))
    assert (figures["third_party_funds"], figures["total_equity"]) == (7_500_000, 1_300_000)


def test_bank_and_consolidated_columns_stay_apart(tmp_path):
    page = titled(
        "LAPORAN POSISI KEUANGAN",
        """
                                     INDIVIDUAL                   KONSOLIDASIAN
                             30 Jun 2024  31 Des 2023     30 Jun 2024  31 Des 2023
        Kas                      110.000      100.000         120.000      105.000
        Kredit                 6.400.000    5.900.000       6.900.000    6.300.000
        TOTAL ASET             9.000.000    8.250.000       9.800.000    8.900.000
        """,
    )
    reading = read_pages(tmp_path, page)
    assert millions(reading, "2024-06-30")["total_loans"] == 6_400_000
    assert millions(reading, "2023-12-31", "consolidated")["total_loans"] == 6_300_000
    assert statement_of(reading, "2024-06-30").months == 6


def test_a_subsidiarys_table_is_not_the_banks(tmp_path):
    other = BALANCE_SHEET.replace(BANK, "PT Bank Anak Khayal").replace("9.000.000", "4.000.000")
    assert millions(read_pages(tmp_path, RATIOS, other, BALANCE_SHEET))["total_assets"] == 9_000_000


def test_prose_about_the_currency_is_no_unit(tmp_path):
    note = titled(
        "Catatan atas Laporan Keuangan",
        """
        Laporan keuangan ini disusun
        dalam rupiah dengan dasar akrual dan biaya perolehan.

        Kredit berdasarkan kolektibilitas
                                                      31 Des 2024     31 Des 2023
        Lancar                                          6.000.000       5.500.000
        Dalam perhatian khusus                            240.000         235.000
        Kurang lancar                                      30.000          35.000
        Diragukan                                          50.000          40.000
        Macet                                              80.000          90.000
        """,
    )
    bad_loans = statement_of(read_pages(tmp_path, BALANCE_SHEET, note)).line_items["non_performing_loans"]
    assert bad_loans.value == 160_000 * 10**6
    assert [(check.name, check.passed) for check in bad_loans.checks] == [("loan_grades", True)]


def test_grades_that_do_not_add_up_to_the_loans_are_of_something_else(tmp_path):
    note = titled(
        "Kredit sindikasi",
        """
                                                      31 Des 2024     31 Des 2023
        Lancar                                            600.000         550.000
        Kurang lancar                                       3.000           3.500
        Diragukan                                           5.000           4.000
        Macet                                               8.000           9.000
        """,
    )
    assert "non_performing_loans" not in millions(read_pages(tmp_path, BALANCE_SHEET, note))


def test_a_wrong_unit_over_the_capital_table_is_corrected_and_said(tmp_path):
    capital = titled(
        "PERHITUNGAN KEWAJIBAN PENYEDIAAN MODAL MINIMUM",
        """
                                                      31 Des 2024     31 Des 2023
        Modal inti                                      1.200.000       1.100.000
        TOTAL MODAL                                     1.290.000       1.206.000
        TOTAL ATMR                                      6.000.000       6.000.000
        """,
        unit="(dalam miliar Rupiah)",
    )
    reading = read_pages(tmp_path, BALANCE_SHEET, capital, RATIOS)
    assert millions(reading)["total_capital"] == 1_290_000
    assert statement_of(reading).printed_ratios["car"].status == "confirmed"
    assert "page 2" in str(reading.notices[0])


def test_other_income_net_of_expenses_is_not_operating_income(tmp_path):
    income = titled(
        INCOME,
        """
                                                      31 Des 2024     31 Des 2023
        Pendapatan bunga                                  700.000         640.000
        Beban bunga                                       300.000         280.000
        Pendapatan (Beban) Bunga Bersih                   400.000         360.000
        Pendapatan (Beban) Operasional Lainnya          (250.000)       (240.000)
        LABA (RUGI) OPERASIONAL                           150.000         120.000
        LABA (RUGI) TAHUN BERJALAN SEBELUM PAJAK          150.000         120.000
        Taksiran pajak tahun berjalan                      33.000          26.000
        LABA (RUGI) BERSIH TAHUN BERJALAN                 117.000          94.000
        """,
    )
    figures = millions(read_pages(tmp_path, BALANCE_SHEET, income))
    assert (figures["net_interest_income"], figures["net_profit"]) == (400_000, 117_000)
    assert "operating_income" not in figures


def test_a_loss_printed_without_a_sign_is_negative(tmp_path):
    income = titled(
        INCOME,
        """
                                                      31 Des 2024     31 Des 2023
        Pendapatan bunga bersih                           400.000         360.000
        RUGI SEBELUM PAJAK                                150.000         120.000
        RUGI BERSIH                                       140.000         110.000
        """,
    )
    assert millions(read_pages(tmp_path, BALANCE_SHEET, income))["net_profit"] == -140_000


def test_a_row_that_no_tax_could_leave_is_not_net_profit(tmp_path):
    income = titled(
        INCOME,
        """
                                                      31 Des 2024     31 Des 2023
        Net interest income                               400.000         360.000
        INCOME BEFORE TAX                                 150.000         120.000
        Income tax                                         33.000          26.000
        AMOUNT ATTAINED                                   117.000          94.000
        INCOME AFTER TAX                                    5.100           4.200
        """,
    )
    figures = millions(read_pages(tmp_path, BALANCE_SHEET, income))
    assert (figures["profit_before_tax"], figures.get("net_profit")) == (150_000, None)


@pytest.mark.parametrize(
    "decoy",
    ["NPL Coverage", "NPL kredit UMKM", "Rasio KPMM sesuai profil risiko", "Aset produktif bermasalah", "Minimum CAR"],
)
def test_a_ratio_with_a_qualifier_is_another_ratio(tmp_path, decoy):
    page = RATIOS.replace("Kewajiban", f"{decoy:50}  9,00%           9,00%\nKewajiban")
    figures = millions(read_pages(tmp_path, page))
    assert (figures["car"], figures["npl"], figures["npl_net"]) == ("21.50", "2.50", "0.90")


def test_a_target_column_is_not_a_result(tmp_path):
    page = titled(
        "Ikhtisar Keuangan",
        """
                                            Target       Realisasi
                                              2025            2024
        Total aset                       9.900.000       9.000.000
        Dana pihak ketiga                8.100.000       7.500.000
        Laba sebelum pajak                 190.000         150.000
        """,
    )
    reading = read_pages(tmp_path, RATIOS, page)
    assert max(str(each.period_end) for each in reading.statements) == "2024-12-31"


def test_two_tables_that_differ_on_one_ratio_leave_it_in_conflict(tmp_path):
    npl = statement_of(read_pages(tmp_path, RATIOS, RATIOS.replace("2,50%", "3,50%"))).printed_ratios["npl"]
    assert (npl.value, npl.status) == (None, "conflict")
    assert sorted(str(each.value) for each in npl.alternatives) == ["2.50", "3.50"]


def test_an_allowance_after_each_currency_is_not_netted_off(tmp_path):
    page = balance_with(
        "Kredit yang diberikan",
        """
        Kredit yang diberikan
          a. Rupiah
               Pihak terkait dengan bank                  400.000         300.000
               Pihak lain                               5.200.000       4.850.000
          PPA - Kredit yang diberikan -/-               (180.000)       (140.000)
          b. Valuta asing
               Pihak lain                               1.000.000         900.000
          PPA - Kredit yang diberikan -/-                (20.000)        (10.000)
        """,
    )
    assert millions(read_pages(tmp_path, page))["total_loans"] == 6_600_000


def test_a_long_heading_states_its_scope_in_brackets(tmp_path):
    heading = "Key figures in the last two years (audited, consolidated, as of or for the year ended December 31)"
    reading = read_pages(tmp_path, BALANCE_SHEET.replace("LAPORAN POSISI KEUANGAN", heading))
    assert {each.scope for each in reading.statements} == {"consolidated"}


@pytest.mark.parametrize("masthead", ["Kantor Pusat: Jl. Rekaan No. 1", "Anak Perusahaan dari Grup Khayal"])
def test_a_masthead_does_not_make_the_tables_someone_elses(tmp_path, masthead):
    page = BALANCE_SHEET.replace(BANK, f"{BANK}\n{masthead}")
    assert millions(read_pages(tmp_path, page))["total_assets"] == 9_000_000


@pytest.mark.parametrize("name", ["IMAGINARY OVERSEAS BANK, N.A.", "Bank of Nowhere Limited", "Imaginary Trade Bank"])
def test_a_foreign_banks_branch_has_a_name_without_pt(tmp_path, name):
    assert statement_of(read_pages(tmp_path, BALANCE_SHEET.replace(BANK, name))).bank == name


def test_loans_and_sharia_financing_graded_in_two_notes_are_added(tmp_path):
    def note(title, current, grade):
        rows = {"Lancar": current, "Kurang lancar": grade, "Diragukan": grade, "Macet": grade}
        lines = (f"{label:30}{value:>27}" for label, value in rows.items())
        return titled(title, f"{'Keterangan':30}{'31 Des 2024':>27}\n" + "\n".join(lines))

    loans, sharia = (
        note("11. KREDIT YANG DIBERIKAN", "5.400.000", "40.000"),
        note("12. PEMBIAYAAN SYARIAH", "850.000", "10.000"),
    )
    assert millions(read_pages(tmp_path, BALANCE_SHEET, loans, sharia))["non_performing_loans"] == 150_000
    assert "non_performing_loans" not in millions(read_pages(tmp_path, BALANCE_SHEET, loans))


def test_a_contract_that_equals_the_others_together_is_not_their_total(tmp_path):
    page = balance_with(
        "Kredit yang diberikan",
        """
        Piutang murabahah                               3.200.000       2.950.000
        Pembiayaan musyarakah                           3.000.000       2.800.000
        Pinjaman qardh                                    200.000         150.000
        """,
    )
    assert millions(read_pages(tmp_path, page))["total_loans"] == 6_400_000


def test_deposits_after_current_accounts_and_savings_are_time_deposits(tmp_path):
    page = BALANCE_SHEET.replace("Tabungan", "Savings ").replace("Deposito", "Deposits")
    assert millions(read_pages(tmp_path, page))["third_party_funds"] == 7_500_000


def test_a_name_that_the_cover_wraps_is_taken_whole_from_later_pages(tmp_path):
    pages = (page.replace(BANK, "PT Bank Rekaan Uji Jaya | Laporan Tahunan") for page in (BALANCE_SHEET, RATIOS))
    assert statement_of(read_pages(tmp_path, "PT Bank Rekaan Uji\nJaya", *pages)).bank == "PT Bank Rekaan Uji Jaya"


@pytest.mark.parametrize(
    ("caption", "assets"), [("(Rp'000)", 9_000), ("(Rp miliar)", 9 * 10**9), ("(in US$ thousands)", None)]
)
def test_the_caption_gives_the_unit(tmp_path, caption, assets):
    page = BALANCE_SHEET.replace("(dalam jutaan Rupiah)", caption)
    assert millions(read_pages(tmp_path, RATIOS, page)).get("total_assets") == assets


@pytest.mark.parametrize("title", ["LAPORAN POSISI KEUANGAN", "12. SEGMEN OPERASI"])
def test_among_a_long_reports_notes_only_a_titled_statement_draws_in_the_page_after_it(tmp_path, title):
    head = "CATATAN ATAS LAPORAN KEUANGAN\n"
    first = head + BALANCE_SHEET.replace("LAPORAN POSISI KEUANGAN", title) + "\n13. LAIN-LAIN"
    after = head + "Giro            1.500.000       1.400.000\nTabungan        2.100.000       2.000.000"
    (tmp_path / "a.pdf").write_bytes(typed_pdf(first, after, *["Halaman lain"] * 20))
    with PdfFile(tmp_path / "a.pdf") as pdf:
        pages = Survey(pdf, [pdf.text(number) for number in range(1, 23)]).table_pages()
    assert pages == ([1, 2] if title.startswith("LAPORAN") else [1])
