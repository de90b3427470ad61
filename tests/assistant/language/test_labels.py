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


def test_only_a_scan_may_have_a_letter_wrong():
    assert read_label("Kredil yang diberikan").term is None
    assert read_label("Kredil yang diberikan", recognised=True).term == Term.LOANS


@pytest.mark.parametrize(
    ("printed", "ratio"),
    [
        ("Non Performing Financing (NPF) gross", "npl"),
        ("Rasio Kredit Bermasalah (NPL) - neto", "npl_net"),
        ("Financing to Deposit Ratio (FDR)", "ldr"),
        ("Net Imbalan (NI)", "nim"),
        ("Beban Operasional terhadap Pendapatan Operasional (BOPO)", "bopo"),
        ("Rasio Intermediasi Makroprudensial (RIM)", None),
        ("CAR Tier 1", None),
        ("Cost to Income Ratio (CIR)", None),
    ],
)
def test_ratios_are_known_by_any_of_their_names(printed, ratio):
    assert (read_ratio(printed) or [None])[0] == ratio
