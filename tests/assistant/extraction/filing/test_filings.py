import csv
import random
from contextlib import suppress
from datetime import date
from decimal import Decimal

import pypdfium2
import pytest

from assistant.documents.pdf import PageError, PdfFile
from assistant.documents.sheets import Workbook
from assistant.documents.xbrl import read_instance, read_zipped_instance
from assistant.extraction.filing import is_pdf_filing, read_pdf_filing, read_workbook_filing, read_xbrl_filing
from assistant.extraction.filing.template import labels_of
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Origin, Status
from rbbr_engine.statement import FLOWS, BankType, Indicator, Item, Ratio, Scope
from tests.support.filings import MILLION, WRITERS, Filed, write_pdf

CURRENT = {
    Item.TOTAL_ASSETS: 9_000_401,
    Item.TOTAL_LIABILITIES: 7_299_599,
    Item.SYIRKAH_FUNDS: 200_801,
    Item.TOTAL_EQUITY: 1_500_001,
    Item.TOTAL_LOANS: 6_000_000,
    Item.NON_PERFORMING_LOANS: 120_000,
    Item.NPL_ALLOWANCE: 90_000,
    Item.THIRD_PARTY_FUNDS: 6_202_604,
    Item.PLACEMENTS: 900_101,
    Item.SECURITIES: 1_500_204,
    Item.REVERSE_REPOS: 100_307,
    Item.INTEREST_INCOME: 720_901,
    Item.INTEREST_EXPENSE: 308_111,
    Item.NET_INTEREST_INCOME: 412_790,
    Item.OPERATING_INCOME: 770_901,
    Item.OPERATING_EXPENSES: 568_111,
    Item.PROFIT_BEFORE_TAX: 203_001,
    Item.NET_PROFIT: 158_003,
    Indicator.LOW_COST_DEPOSITS: 3_001_102,
    Indicator.SPECIAL_MENTION_LOANS: 300_000,
}
EXPECTED = {item: value * MILLION for item, value in CURRENT.items()} | {Ratio.NPL: 2, Ratio.NPL_NET: Decimal("0.5")}
SHARIA_NOTE = [{"ShariaReceivablesGross": (950_000, 20_000, 10_000, 10_000, 10_000)}]


def read(path):
    if path.suffix == ".pdf":
        with PdfFile(path) as pdf:
            return read_pdf_filing(pdf)
    if path.suffix == ".xlsx":
        return read_workbook_filing(Workbook(path, path.name))
    return read_xbrl_filing((read_zipped_instance if path.suffix == ".zip" else read_instance)(path, "f"), path.name)


def values(reading):
    return {statement.period_end: statement.values for statement in reading.statements}


def said(reading):
    return " ".join(map(str, reading.notices))


@pytest.fixture
def filed():
    return Filed()


@pytest.fixture(params=["xbrl", "xlsx", "pdf"])
def reading_of(request, tmp_path):
    return lambda filed: read(WRITERS[request.param](filed, tmp_path / f"contoh.{request.param}"))


@pytest.mark.parametrize("form", WRITERS)
def test_every_form_gives_every_item(filed, form, tmp_path):
    reading = read(WRITERS[form](filed, tmp_path / f"contoh.{form}"))
    current, prior = reading.statements
    assert (current.bank, current.bank_type, current.scope) == ("PT Bank Contoh Tbk", BankType.CONVENTIONAL, Scope.BANK)
    assert (current.period_end, current.months, prior.period_end) == (date(2024, 12, 31), 12, date(2023, 12, 31))
    assert current.values == EXPECTED
    assert prior.values[Item.NET_PROFIT] == -39_007 * MILLION
    assert prior.values[Item.NON_PERFORMING_LOANS] == 156_000 * MILLION
    assert prior.values[Item.OPERATING_INCOME] == 655_907 * MILLION
    assert {(one.origin, one.status) for one in current.figures.values()} == {(Origin.FILING, Status.UNCONFIRMED)}
    assert not reading.notices


@pytest.mark.parametrize(
    ("form", "printed", "place"),
    [
        ("xbrl", "99989000000", "LoansRelatedParties (Instant0)"),
        ("xlsx", "99989", "4220000!B13"),
        ("pdf", "99,989", None),
    ],
)
def test_a_sum_cites_each_addend(filed, form, printed, place, tmp_path):
    _, related = read(WRITERS[form](filed, tmp_path / f"a.{form}")).statements[0].figures[Item.TOTAL_LOANS].evidence
    assert (related.printed, related.place, related.label) == (printed, place, "Pinjaman yang diberikan pihak berelasi")
    assert (related.page, related.box is not None) == ((3, True) if form == "pdf" else (None, False))


@pytest.mark.parametrize(("label_width", "height"), [(90, 400), (100, 413), (110, 437), (120, 461), (700, 1900)])
def test_labels_may_wrap_and_break_across_pages(filed, label_width, height, tmp_path):
    assert read(write_pdf(filed, tmp_path / "a.pdf", label_width, height)).statements[0].values == EXPECTED


@pytest.mark.parametrize("dated_notes", [True, False])
def test_an_interim_filing_compares_balances_with_december_and_income_with_last_year(filed, reading_of, dated_notes):
    filed.profile |= {"current_end": "2024-06-30", "prior_end": "2023-06-30", "scope": "Entitas grup / Group entity"}
    filed.dated_notes = dated_notes
    june, december, last_june = reading_of(filed).statements
    assert (june.months, december.months, last_june.months, june.scope) == (6, 12, 6, Scope.CONSOLIDATED)
    assert june.values == EXPECTED
    assert last_june.values.keys() == FLOWS
    assert FLOWS.isdisjoint(december.values)
    assert december.values[Item.NON_PERFORMING_LOANS] == 156_000 * MILLION


def test_half_a_years_comparative_income_dated_december_is_left_out(filed, reading_of):
    filed.profile["current_end"] = "2024-06-30"
    reading = reading_of(filed)
    assert FLOWS.isdisjoint(reading.statements[1].values)
    assert "do not fit the months" in said(reading)


def test_amounts_multiplied_once_too_often_are_brought_back(filed, reading_of):
    filed.factor = MILLION
    reading = reading_of(filed)
    assert reading.statements[0].values == EXPECTED
    assert "not in the stated unit" in said(reading)


def test_a_unit_that_nothing_settles_is_refused(filed, tmp_path):
    filed.profile["rounding"] = "Satuan Penuh / Full Amount"
    filed.amounts["Assets"] = (2_000_001, 1_000_001)
    with pytest.raises(RbbrError, match="do not fit a bank"):
        read(WRITERS["xlsx"](filed, tmp_path / "a.xlsx"))


@pytest.mark.parametrize(
    ("gross", "net", "graded", "expected"),
    [
        ("2.01e-36", "5e-37", True, "2.01"),
        ("2.01", "0.5", True, "2.01"),
        ("0.0000071", "0.000001", True, None),
        ("0.0201", "0.005", False, "2.01"),
        ("2.01", "0.5", False, "2.01"),
        ("0.7", "0.5", False, None),
        ("0.00000201", "0.0000005", False, None),
        ("0", "0", True, None),
    ],
)
def test_a_ratios_scale_is_settled_by_evidence_or_it_is_left_out(filed, reading_of, gross, net, graded, expected):
    filed.ratios = {"npl": (gross, ""), "npl_net": (net, "")}
    filed.notes = filed.notes if graded else {}
    ratios = {ratio: figure.value for ratio, figure in reading_of(filed).statements[0].printed_ratios.items()}
    assert ratios == ({Ratio.NPL: Decimal(expected), Ratio.NPL_NET: Decimal("0.5")} if expected else {})


@pytest.mark.parametrize(("conventional", "expected"), [(5_900_011, 150_000), (4_900_011, 120_000)])
def test_the_sharia_note_is_added_only_where_the_loan_note_lacks_it(filed, reading_of, conventional, expected):
    filed.amounts |= {"LoansThirdParties": (conventional, 5_000_013), "MusyarakahFinancingThirdParties": (1_000_000, 0)}
    filed.notes["4612200a"] = SHARIA_NOTE
    assert reading_of(filed).statements[0].values[Item.NON_PERFORMING_LOANS] == expected * MILLION


def test_the_sharia_units_grades_alone_are_not_the_banks(filed, reading_of):
    filed.amounts["MusyarakahFinancingThirdParties"] = (1_000_000, 0)
    filed.notes = {"4612200a": SHARIA_NOTE}
    reading = reading_of(filed)
    assert Item.NON_PERFORMING_LOANS not in reading.statements[0].figures
    assert "far from adding up" in said(reading)


def test_notes_that_grade_the_same_loans_differently_are_a_conflict(filed, reading_of):
    filed.notes["4613100a"] = [{"TotalLoansGross": (5_570_000, 300_000, 20_000, 30_000, 80_000)}]
    figure = reading_of(filed).statements[0].figures[Item.NON_PERFORMING_LOANS]
    assert figure.status == Status.CONFLICT
    assert {rival.value / MILLION for rival in figure.alternatives} == {120_000, 130_000}


@pytest.mark.parametrize(("loans", "counted"), [(5_900_011, False), (5_400_011, True)])
def test_other_receivables_are_loans_only_where_the_bank_grades_them(filed, reading_of, loans, counted):
    filed.amounts |= {"LoansThirdParties": (loans, 5_000_013), "OtherReceivablesThirdParties": (500_000, 0)}
    reading = reading_of(filed)
    assert reading.statements[0].values[Item.TOTAL_LOANS] == 6_000_000 * MILLION
    assert ("not counted as loans" in said(reading)) != counted


@pytest.mark.parametrize("form", ["xlsx", "pdf"])
def test_the_older_templates_loan_note_is_read(filed, form, tmp_path, monkeypatch):
    older = {"TotalLoansGross": ["Total pinjaman, kotor", "Total loans, gross"]}
    monkeypatch.setattr("tests.support.filings.labels_of", lambda concept: older.get(concept) or labels_of(concept))
    assert read(WRITERS[form](filed, tmp_path / f"a.{form}")).statements[0].values == EXPECTED


def test_a_bank_that_only_finances_is_sharia_whatever_its_name(filed, reading_of):
    del filed.amounts["LoansRelatedParties"]
    filed.amounts["MurabahahReceivablesThirdParties"] = filed.amounts.pop("LoansThirdParties")
    assert reading_of(filed).statements[0].bank_type == BankType.SHARIA


def test_operating_rows_that_miss_the_operating_profit_give_no_bopo(filed, reading_of):
    filed.amounts["OtherOperatingIncome"] = (51_000, 40_000)
    found = reading_of(filed).statements[0].values
    assert EXPECTED.keys() - found.keys() == {Item.OPERATING_INCOME, Item.OPERATING_EXPENSES}


@pytest.mark.parametrize("junk", ["n/a", "12x4", "1,23", "NaN", "9e999", "belum tersedia"])
def test_a_sum_with_an_unreadable_addend_is_left_out(filed, reading_of, junk):
    filed.amounts["SavingsThirdParties"] = (junk, 1)
    reading = reading_of(filed)
    assert EXPECTED.keys() - reading.statements[0].values.keys() == {Item.THIRD_PARTY_FUNDS, "low_cost_deposits"}
    assert "Tabungan pihak ketiga" in said(reading)


@pytest.mark.parametrize(
    ("profile", "reason"),
    [
        ({"name": "PT Induk Contoh Tbk", "subsector": "G5. Holding & Investment Companies"}, "not a bank"),
        ({"currency": "Dollar Amerika / USD"}, "USD.*only a report in rupiah"),
        ({"scope": ""}, "bank alone or its group"),
        ({"name": ""}, "names no company"),
    ],
)
def test_a_filing_that_cannot_be_rated_is_refused(filed, reading_of, profile, reason):
    filed.profile |= profile
    with pytest.raises(RbbrError, match=reason):
        reading_of(filed)


def test_a_lost_page_never_changes_a_sum(filed, tmp_path):
    whole = write_pdf(filed, tmp_path / "whole.pdf", height=500)
    expected, poorer = values(read(whole)), 0
    for page in range(len(pypdfium2.PdfDocument(whole))):
        document = pypdfium2.PdfDocument(whole)
        document.del_page(page)
        document.save(tmp_path / "cut.pdf")
        with suppress(RbbrError):
            found = values(read(tmp_path / "cut.pdf"))
            assert all(figures.items() <= expected[end].items() for end, figures in found.items())
            poorer += found != expected
    assert poorer


def test_a_broken_page_costs_its_own_figures_and_is_named(filed, tmp_path):
    class LastPageBroken(PdfFile):
        def text(self, number):
            if number == self.page_count:
                raise PageError("the last page is broken")
            return super().text(number)

    with LastPageBroken(write_pdf(filed, tmp_path / "a.pdf")) as pdf:
        reading = read_pdf_filing(pdf)
    assert EXPECTED.keys() - reading.statements[0].values.keys() == {Ratio.NPL, Ratio.NPL_NET}
    assert "the last page is broken" in said(reading)


@pytest.mark.parametrize("form", WRITERS)
def test_a_damaged_file_is_refused_or_gives_no_other_figure(filed, form, tmp_path):
    path = WRITERS[form](filed, tmp_path / f"a.{form}")
    whole, expected, refused, chance = path.read_bytes(), values(read(path)), 0, random.Random(3)
    for _ in range(12 if form == "pdf" else 60):
        at = chance.randrange(len(whole))
        # No checksum guards a bare instance, so there the damage is a byte that no figure could hold.
        byte = b"\xff" if form == "xbrl" else chance.randbytes(1)
        path.write_bytes(whole[:at] if chance.random() < 0.2 else whole[:at] + byte + whole[at + 1 :])
        try:
            found = values(read(path))
        except RbbrError:
            refused += 1
        else:
            assert all(figures.items() <= expected[end].items() for end, figures in found.items())
    assert refused


def test_only_the_exchanges_prints_are_taken_for_filings(reports):
    for path in reports.glob("*.pdf"):
        with PdfFile(path) as pdf:
            assert is_pdf_filing(pdf) == ("idxxbrl" in path.name), path.name


def test_real_filings_give_every_labelled_figure(reports):
    def rows(path):
        return csv.DictReader(path.read_text(encoding="utf-8").splitlines())

    documents = [row for row in rows(reports.parent / "documents.csv") if row["kind"].startswith("exchange")]
    assert documents
    for document in documents:
        statements = read(reports / document["file"]).statements
        assert (statements[0].bank, statements[0].bank_type) == (document["bank"], document["bank_type"])
        found = {(str(one.period_end), one.scope): one.values for one in statements}
        for label in rows(reports.parent / "labels" / f"{document['file']}.csv"):
            unit = int(label["unit"]) if label["unit"].isdigit() else 1
            texts = filter(None, [label["value"], *label["also"].split("|")])
            accepted = {None if text == "absent" else Decimal(text) * unit for text in texts}
            assert found[label["period_end"], label["scope"]].get(label["item"]) in accepted, (document["file"], label)
