"""The verdict, the indicators, the industry and the stress test, from files to each front end."""

import json
import shlex
import subprocess
import sys
from datetime import date
from decimal import Decimal

import docx
import openpyxl
import pytest
from typer.testing import CliRunner

from assistant import assess_files, study_files
from assistant.cli import app
from assistant.extraction.files import read_files
from assistant.extraction.industry import read_averages
from assistant.language.figures import read_indicator
from assistant.language.shocks import typed_rise
from rbbr_engine import RbbrError, derived_of, flags_of, verdict_of

TABLE = (
    "bank,year,npl,ldr,roa,nim,car,KPMM sesuai profil risiko,PDN,"
    "Modal inti (Rp miliar),Total kredit (Rp miliar),ATMR (Rp miliar)\n"
    "Bank Uji,2024,3,80,1.6,4,14,10,21.5,7000,40000,50000\n"
)


def written(tmp_path, text, name="a.csv"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path / name


def rbbr(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), env={"COLUMNS": "200"})


def test_the_indicators_are_read_with_none_wrong(shared):
    command = shlex.join([sys.executable, "-c", "from assistant.cli import main; main()", "assess"])
    scorer = [sys.executable, shared / "indicators/score.py", "--command", command, "--min-right", "92"]
    run = subprocess.run(scorer, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout


def test_a_failing_rural_bank_is_not_called_fairly_healthy(shared):
    said = rbbr("assess", shared / "field/files/bprs-babel_2024q4_publikasi.pdf").stdout
    first_screen = said.splitlines()[:24]
    assert "Verdict: PK-5, unhealthy" in first_screen and any(line.startswith("CAR ") for line in first_screen)
    assert "The studies' composite: PK-3" in said and "rural banks' scheme: PK-4" in said
    assert "fairly" not in said and "Critical" not in said and "eight risks" not in said


def test_a_printed_minimum_ends_the_warning_about_it(reports):
    (latest,) = assess_files(reports / "bukopin_2015_audited.pdf").latest
    assert "capital_thin" not in [flag.kind for flag in flags_of(latest)]
    assert derived_of(latest)["capital_cushion"].value == Decimal("4.56")
    assert latest.statement.values["own_risk_profile"] == 2


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        ("allo_2023q1_publikasi.pdf", {"tier1_capital": 6_424_141 * 10**6}),
        ("bbri_2025_joined_rebuilt.pdf", {"tier1_ratio": Decimal("19.93"), "loan_allowance": 83_058_656 * 10**6}),
        ("bbca_2024_presentation.pdf", {"cost_to_income": Decimal("31.5")}),
        ("bris_2023_idxxbrl.xlsx", {"loan_allowance": 9_688_462 * 10**6}),
    ],
)
def test_other_layouts_give_their_indicators(shared, file, expected):
    statements = read_files(list(shared.glob(f"*/files/{file}"))).statements
    latest = max(each.period_end for each in statements)
    found = {name: value for each in statements if each.period_end == latest for name, value in each.values.items()}
    assert found.items() >= expected.items()


@pytest.mark.parametrize(
    ("file", "by_period"),
    [
        ("bukopin_2011_audited.pdf", {"2011-12-31": "2.94", "2010-12-31": "0.15", "2009-12-31": "0.43"}),
        ("bukopin_2015_audited.pdf", {"2015-12-31": "0.19", "2014-12-31": "0.18", "2013-12-31": "0.21"}),
        ("bukopin_2011q1_interim.pdf", {"2011-03-31": "0.84", "2010-03-31": "0.51"}),
    ],
)
def test_a_note_with_one_table_for_each_date_gives_each_its_own_ratio(shared, file, by_period):
    statements = read_files(list(shared.glob(f"*/files/{file}"))).statements
    found = {(str(each.period_end), each.scope): each.values.get("net_open_position") for each in statements}
    assert {key: str(value) for key, value in found.items() if value} == {
        (period, "bank"): value for period, value in by_period.items()
    }


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("Rasio KPMM sesuai profil risiko (%)", "minimum_car"),
        ("Minimum CAR based on risk profile", "minimum_car"),
        ("Rasio kewajiban penyediaan modal minimum", None),
        ("Rasio CET 1 (%)", "cet1_ratio"),
        ("Dari CET 1 (%)", None),
        ("Rasio Tier 2", None),
        ("Modal inti terhadap modal pelengkap", None),
        ("Posisi Devisa Neto (PDN) secara keseluruhan", "net_open_position"),
        ("Rasio PDN (Neraca)", None),
        ("Rasio PDN (neraca dan rekening administratif)", "net_open_position"),
        ("Persentase pelampauan BMPD", "lending_limit_excess"),
        ("Percentage of violation of Legal Lending Limit", "lending_limit_breach"),
        ("Rasio Kecukupan Likuiditas Liquidity Coverage Ratio", "lcr"),
        ("Leverage Ratio (LR)", "leverage_ratio"),
        ("Beban kerugian restrukturisasi kredit", None),
    ],
)
def test_labels_of_indicators(label, name):
    assert read_indicator(label) == name


def test_a_spreadsheets_indicators_have_their_cells_and_reach_the_verdict(tmp_path):
    (entry,) = json.loads(rbbr("assess", written(tmp_path, TABLE), "--json").stdout)["assessments"]
    found = {name: (each["value"], each["evidence"][0]["place"]) for name, each in entry["indicators"].items()}
    assert found == {"minimum_car": (10, "H2"), "net_open_position": (21.5, "I2"), "tier1_capital": (7 * 10**12, "J2")}
    assert (entry["verdict"]["rank"], entry["composite"]["rank"], entry["industry"]["group"]) == (3, 1, "kbmi2")
    assert entry["derived"]["capital_cushion"]["amount"] == 2 * 10**12


def test_indicators_follow_ratios_that_are_fractions(tmp_path):
    (found,) = read_files([written(tmp_path, "bank,year,ldr,car,pdn\nBank Uji,2024,0.85,0.2,0.015\n")]).statements
    assert found.values["net_open_position"] == Decimal("1.5")


def test_a_faulty_indicator_does_not_cost_the_ratios(tmp_path):
    reading = read_files([written(tmp_path, "bank,year,npl,ldr,lcr\nBank Uji,2024,2.5,85,about 200\n")])
    assert reading.statements[0].values == {"npl": Decimal("2.5"), "ldr": 85}
    assert "were left out" in reading.notices[0].en and "E2" in reading.notices[0].en


def test_a_study_has_the_verdict(tmp_path):
    study = study_files(written(tmp_path, TABLE))
    assert study.to_dict()["ratings"][0]["verdict"] == {"rank": 3, "complete": True, "reasons": ["open_position"]}
    assert "open position above its limit" in " ".join(
        rbbr("study", tmp_path / "a.csv", "--table", "values").stdout.split()
    )


def test_the_exports_lead_with_the_verdict_and_hold_the_limits(tmp_path):
    ratings = assess_files(written(tmp_path, TABLE))
    for suffix in ("docx", "xlsx", "csv"):
        ratings.export(tmp_path / f"out.{suffix}")
    paragraphs = [each.text for each in docx.Document(tmp_path / "out.docx").paragraphs]
    assert "Verdict: PK-3, fairly healthy" in paragraphs[:5] and "Against the industry" in paragraphs
    rows = openpyxl.load_workbook(tmp_path / "out.xlsx")["Analysis"].iter_rows(values_only=True)
    assert ("Market", "Net open position at most 20%", "21.50%", "missed") in [row[:4] for row in rows]
    assert verdict_of(assess_files(tmp_path / "out.csv").latest[0]).rank == 3


@pytest.mark.parametrize(
    "table",
    [
        "period,group,ratio,percent\n2025-12-31,kbmi2,npl_gross,2.5\n2025-12-31,state,car,20\n",
        "Periode;Kelompok;NPL\nDes 2025;KBMI 2;2,5%\n",
    ],
    ids=["long", "wide"],
)
def test_the_users_averages(tmp_path, table):
    own = written(tmp_path, table, "own.csv")
    assert {key: each.percent for key, each in read_averages(own).items()} == {
        (date(2025, 12, 31), "kbmi2", "npl"): Decimal("2.5")
    }
    said = rbbr("assess", written(tmp_path, TABLE.replace("2024", "2025")), "--industry", own).stdout
    assert "0.50 points above" in said and "that you supplied" in said


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ("a,b\n1,2", "needs the headings period and group"),
        ("period,group,npl\nsoon,bpr,2", "A2: .soon. is not a period"),
        ("period,group,npl\n2025,big,2", "B2: .big. is not a group"),
        ("period,group,npk\n2025,bpr,2", "C1: .npk. is not a ratio"),
        ("period,group,ldr\n2025,bpr,0.8", "not an average in percent"),
        ("period,group,npl\n2025,bpr,2\n2025,bpr,3", "another value"),
    ],
)
def test_a_faulty_table_of_averages_is_refused_with_its_cell(tmp_path, rows, says):
    with pytest.raises(RbbrError, match=says):
        read_averages(written(tmp_path, rows))


@pytest.mark.parametrize(
    ("typed", "rise"),
    [
        ("200", (200, 0)),
        ("12,5%", ("12.5", 0)),
        ("3x", (200, 0)),
        ("Rp 500 miliar", (0, 5 * 10**11)),
        ("1.5 trillion", (0, 15 * 10**11)),
    ],
)
def test_a_rise_as_typed(typed, rise):
    assert typed_rise(typed) == tuple(map(Decimal, rise))


def test_the_stress_command(tmp_path):
    table = written(tmp_path, TABLE)
    (found,) = json.loads(rbbr("stress", table, "--bad-loans", "3x", "--loss-rate", "100", "--json").stdout)["stresses"]
    assert (found["changes"]["car"], found["verdict"]["rank"]) == ({"before": 14, "after": 9.2}, 4)
    assert found["headroom"]["bad_loans"] == 2 * 10**12 and found["assumptions"]
    assert "Rp 4.00 trillion more bad loans" in rbbr("stress", table).stdout
    for flag, value in (
        ("--bad-loans", "0.5x"),
        ("--bad-loans", "5 dollars"),
        ("--loss-rate", "120"),
        ("--withdrawal", "-"),
    ):
        refused = rbbr("stress", table, flag, value)
        assert refused.exit_code == 2 and value in refused.stderr


@pytest.mark.parametrize(
    ("question", "says"),
    [
        ("Is this bank healthy?", ["The verdict is PK-3", "net open position of 21.50%", "studies' composite: PK-1"]),
        ("Does it breach any regulatory limits?", ["misses a limit", "at most 20%"]),
        ("Is CAR above the minimum?", ["meets", "own minimum of 10%", "4.00 points"]),
        ("Berapa modal inti?", ["Rp7,00 triliun"]),
        ("How does NPL compare with the industry?", ["KBMI 2", "Statistik Perbankan"]),
        (
            "Stress test: bad loans triple with a loss rate of 100%",
            ["14.00% (rank 1) → 9.20%", "PK-4", "no tax relief"],
        ),
        ("What happens to CAR if bad loans triple?", ["→ 11.60%", "50% of that is lost"]),
        ("What if bad loans triple?", ["3.00% (rank 2) → 9.00%"]),
        ("How many more bad loans can the bank take?", ["Rp 4.00 trillion more bad loans"]),
        ("uji ketahanan kalau dana pihak ketiga turun 20%", ["→ 100,00%"]),
    ],
)
def test_the_chat(tmp_path, question, says):
    answer = assess_files(written(tmp_path, TABLE)).ask(question).text
    assert [words for words in says if words not in answer] == [], answer
