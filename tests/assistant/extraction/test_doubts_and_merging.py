"""What keeps a figure from being confirmed, and which of several files' figures holds."""

from datetime import date
from decimal import Decimal

import pytest

from assistant.extraction.files import combine, read_files
from assistant.extraction.reading import Quality, Reading, ReadOptions
from assistant.extraction.spreadsheet.options import SheetOptions
from rbbr_engine import Evidence, Figure, Statement
from rbbr_engine.figure import Origin, SetAside, Status
from tests.support.typed_pages import BALANCE_SHEET, BANK, RATIOS, statement_of, typed_pdf

BALANCES = {"total_assets": 9_000_011, "total_liabilities": 7_700_004, "total_equity": 1_300_007}


def statement(year=2024, file="a.pdf", ratios=None, times=10**6, **fields):
    def figure(value, scale):
        evidence = Evidence(file=f"{file} {year}", printed=str(value), page=1)
        return Figure(value=Decimal(str(value)) * scale, origin=Origin.LAYOUT, evidence=(evidence,))

    return Statement(
        bank=BANK,
        period_end=date(year, 12, 31),
        line_items={name: figure(value, times) for name, value in fields.pop("amounts", BALANCES).items()},
        printed_ratios={name: figure(value, 1) for name, value in (ratios or {}).items()},
        **fields,
    )


def doubts(*statements):
    """Of the first statement: each figure's failed checks."""
    figures = combine([Reading(statements=statements)]).statements[0].figures
    failed = {
        str(name): {str(each.name) for each in figure.checks if not each.passed} for name, figure in figures.items()
    }
    assert all(figures[name].status == Status.UNCONFIRMED for name, checks in failed.items() if checks)
    return {name: checks for name, checks in failed.items() if checks}


def test_figures_that_fit_each_other_are_confirmed():
    own = statement(ratios={"roa": 1.6, "bopo": 82}, amounts=BALANCES | {"profit_before_tax": 144_000})
    earlier = statement(2023, amounts={name: value - 1000 for name, value in BALANCES.items()})
    assert doubts(own, earlier, statement(scope="consolidated")) == {}
    assert combine([Reading(statements=(own,))]).statements[0].figures["total_assets"].status == Status.CONFIRMED


def test_a_profit_is_questioned_beside_costs_that_exceed_income():
    doubted = doubts(statement(ratios={"roa": 1.6, "bopo": 120}, amounts=BALANCES | {"profit_before_tax": 144_000}))
    assert doubted == {"roa": {"sign"}, "bopo": {"sign"}, "profit_before_tax": {"sign"}}


def test_a_loss_is_questioned_beside_a_positive_return():
    assert doubts(statement(ratios={"roe": 8}, amounts={"net_profit": -104_000})).keys() == {"roe", "net_profit"}


def test_a_statement_that_ties_a_thousand_times_too_large_is_not_confirmed():
    assert doubts(statement(times=10**9), statement(2023)) == {name: {"size"} for name in BALANCES}


def test_an_amount_out_of_all_proportion_to_assets_is_questioned():
    assert doubts(statement(amounts=BALANCES | {"total_loans": 6_400}))["total_loans"] == {"size"}


def test_the_same_figures_under_two_dates_are_questioned():
    assert doubts(statement(), statement(2023))["total_assets"] == {"date"}


def test_a_bank_far_larger_than_its_group_is_questioned():
    group = statement(scope="consolidated", amounts={"total_assets": 6_000_000})
    assert doubts(statement(), group) == {"total_assets": {"scope"}}


@pytest.mark.parametrize(
    ("bank_type", "ldr", "fails"), [("rural", 70, False), ("conventional", 84.7, False), ("conventional", 70, True)]
)
def test_ldr_fails_only_where_its_definition_cannot_explain_the_difference(bank_type, ldr, fails):
    own = statement(
        bank_type=bank_type, ratios={"ldr": ldr}, amounts={"total_loans": 6_400_000, "third_party_funds": 7_500_000}
    )
    assert ("ldr" in doubts(own)) == fails


@pytest.mark.parametrize(("year", "fails"), [(2010, False), (2012, True)])
def test_minority_interests_could_once_stand_outside_equity(year, fails):
    own = statement(year, scope="consolidated", amounts=BALANCES | {"total_equity": 1_295_007})
    assert bool(doubts(own)) == fails


def profit_of_2023(*readings):
    figure = next(each for each in combine(readings).statements if each.period_end.year == 2023).figures["net_profit"]
    return figure.value / 10**6, [each.reason for each in figure.alternatives]


def report(year, profit, quality, times=10**6):
    earlier = statement(2023, f"{quality}{year}.pdf", amounts={"net_profit": profit}, times=times)
    return Reading(statements=(earlier, statement(year)) if year > 2023 else (earlier,), quality=quality)


def test_a_later_report_restates_and_a_later_slide_does_not():
    audited = report(2023, 672_874, Quality.AUDITED)
    assert profit_of_2023(audited, report(2024, 660_125, Quality.STATEMENTS)) == (660_125, [SetAside.RESTATED])
    assert profit_of_2023(audited, report(2024, 660_125, Quality.SUMMARY)) == (672_874, [SetAside.OVERRULED])
    assert profit_of_2023(audited, report(2024, 660, Quality.STATEMENTS, 10**9)) == (672_874, [SetAside.OVERRULED])


def test_of_two_reports_for_one_date_the_audited_one_holds():
    assert (
        profit_of_2023(report(2023, 690_125, Quality.STATEMENTS), report(2023, 672_874, Quality.AUDITED))[0] == 672_874
    )


@pytest.fixture
def files(tmp_path):
    pages = {
        "named.pdf": [BALANCE_SHEET, RATIOS],
        "matching.pdf": [RATIOS.replace(BANK, "")],
        "unlike.pdf": [RATIOS.replace(BANK, "").replace("0%", "7%")],
    }
    for name, content in pages.items():
        (tmp_path / name).write_bytes(typed_pdf(*content))
    return tmp_path


def test_a_file_that_names_no_bank_joins_the_one_whose_figures_it_has(files):
    reading = read_files([files / "matching.pdf", files / "named.pdf"])
    assert {each.bank for each in reading.statements} == {BANK}
    assert [notice.en for notice in reading.notices if f"match those of {BANK}" in notice.en]


def test_one_that_matches_none_asks_and_takes_the_answer(files):
    reading = read_files([files / "unlike.pdf", files / "named.pdf"])
    assert {each.bank for each in reading.statements} == {BANK, "unlike"}
    assert "Which bank is it?" in reading.notices[0].en
    answered = read_files([files / "unlike.pdf"], ReadOptions(sheets=SheetOptions(bank="BPR Jawab")))
    assert (statement_of(answered).bank, statement_of(answered).bank_type, answered.notices) == (
        "BPR Jawab",
        "rural",
        (),
    )
