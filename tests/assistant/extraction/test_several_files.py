"""Merging, and the checks that run over what is merged."""

from assistant.extraction.files import read_files
from tests.support.typed_pages import BALANCE_SHEET, BANK, RATIOS, millions, statement_of, typed_pdf


def read(folder, **files):
    for name, page in files.items():
        (folder / f"{name}.pdf").write_bytes(typed_pdf(page) if isinstance(page, str) else page)
    return read_files([folder / f"{name}.pdf" for name in files])


def test_one_files_line_items_confirm_anothers_ratio(tmp_path):
    reading = read(tmp_path, balance=BALANCE_SHEET, ratios=RATIOS.replace(BANK, "PT. BANK REKAAN UJI, Tbk."))
    statement = statement_of(reading)
    assert statement.bank == BANK
    assert statement.printed_ratios["ldr"].status == statement.line_items["total_loans"].status == "confirmed"
    assert statement.printed_ratios["npl"].status == "unconfirmed"


def test_different_banks_stay_apart(tmp_path):
    reading = read(tmp_path, balance=BALANCE_SHEET, ratios=RATIOS.replace(BANK, "PT Bank Rekaan Uji Syariah"))
    assert not any(each.line_items and each.printed_ratios for each in reading.statements)
    assert len(reading.statements) == 4


def test_a_restated_figure_keeps_both_values_and_the_later_one_is_used(tmp_path):
    later = RATIOS.replace("2024", "2025").replace("2023", "2024")
    npl = statement_of(read(tmp_path, later=later, earlier=RATIOS)).printed_ratios["npl"]
    assert (str(npl.value), npl.evidence[0].file) == ("2.80", "later.pdf")
    assert [(str(each.value), each.reason, each.evidence[0].file) for each in npl.alternatives] == [
        ("2.50", "restated", "earlier.pdf")
    ]


def test_a_failed_check_keeps_the_printed_figure_with_the_difference(tmp_path):
    reading = read(tmp_path, balance=BALANCE_SHEET.replace("7.700.000", "7.600.000"))
    assets = statement_of(reading).line_items["total_assets"]
    assert (assets.value, assets.status) == (9 * 10**12, "unconfirmed")
    assert [(check.name, check.passed, check.difference) for check in assets.checks] == [
        ("balance_sheet", False, 10**11)
    ]


def test_the_accounts_choose_between_two_files_of_one_date(tmp_path):
    reading = read(
        tmp_path,
        slip=BALANCE_SHEET.replace(
            "TOTAL EKUITAS                                   1.3", "TOTAL EKUITAS                                   1.8"
        ),
        sound=BALANCE_SHEET,
    )
    equity = statement_of(reading).line_items["total_equity"]
    assert (equity.value, [each.reason for each in equity.alternatives]) == (13 * 10**11, ["overruled"])


def test_one_bad_file_does_not_lose_the_others(tmp_path):
    reading = read(tmp_path, bad=b"%PDF-1.4 cut", balance=BALANCE_SHEET)
    assert millions(reading)["total_assets"] == 9_000_000
    assert [str(failure).split(":")[0] for failure in reading.failures] == ["bad.pdf"]
