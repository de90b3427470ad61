import pytest

from assistant.language.figures import read_ratio
from assistant.language.labels import Term, read_label


@pytest.mark.parametrize(
    ("printed", "term"),
    [
        ("JUMLAH AKTIVA", Term.TOTAL_ASSETS),
        ("Jumlah Aset Total Assets", Term.TOTAL_ASSETS),
        ("Total aset produktif", Term.EARNING_ASSETS),
        ("Total aset lainnya", None),
        ("Pembiayaan sewa / Lease financing", Term.CONTRACT),
        ("Kredit / Pembiayaan bermasalah", None),
        ("Giro pada Bank Indonesia", Term.CURRENT_ACCOUNTS_WITH_BANKS),
        ("Current accounts and placements with Bank Indonesia", Term.PLACEMENTS_WITH_CENTRAL_BANK),
        ("Investments in marketable securities Receivables", None),
        ("Laba bersih per saham", None),
        ("Laba (rugi) tahun berjalan sebelum pajak", Term.PROFIT_BEFORE_TAX),
        ("Pinjaman yang diterima", None),
    ],
)
def test_a_label_has_to_be_understood_whole(printed, term):
    assert read_label(printed).term == term


@pytest.mark.parametrize(
    ("printed", "term"),
    [
        ("Kredil yang diberikan", Term.LOANS),
        ("Pendapatan Bunga Bersh", None),
        ("Pendpatan bunga bersih", Term.NET_INTEREST_INCOME),
        ("Jumlah KEWAJ IBAN", Term.TOTAL_LIABILITIES),
        ("TotalAset", Term.TOTAL_ASSETS),
        ("Simpanan Nasabah/Dana Pihak Ketiga", Term.DEPOSITS),
        ("Kreditur", None),
        ("Pembayaran yang diberikan", None),
    ],
)
def test_lost_spaces_and_one_slip_in_a_long_word_are_forgiven(printed, term):
    assert read_label(printed).term == term


def test_a_scan_may_have_a_letter_wrong_in_a_short_word_too():
    assert read_label("Pendapatan Bunga Bersh", recognised=True).term == Term.NET_INTEREST_INCOME


@pytest.mark.parametrize(
    ("printed", "ratio"),
    [
        ("Non Performing Financing (NPF) gross", "npl"),
        ("Rasio Kredit Bermasalah (NPL) - neto", "npl_net"),
        ("Financing to Deposit Ratio (FDR)", "ldr"),
        ("Net Imbalan (NI)", "nim"),
        ("Beban Operasional terhadap Pendapatan Operasional (BOPO)", "bopo"),
        ("Rasio Intermediasi Makroprudensial (RIM)", None),
        ("ReturnonAsset(ROA)", "roa"),
        ("CAR Tier 1", None),
        ("Cost to Income Ratio (CIR)", None),
    ],
)
def test_ratios_are_known_by_any_of_their_names(printed, ratio):
    assert (read_ratio(printed) or [None])[0] == ratio
