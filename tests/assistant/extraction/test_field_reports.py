"""Real reports that the first reader misread, through ``rbbr assess`` and the scorers that come with them."""

import json
import re
import shlex
import subprocess
import sys
from decimal import Decimal

import pytest

from assistant.documents import ocr
from assistant.extraction.files import read_files
from rbbr_engine import Item, Ratio
from rbbr_engine.figure import SetAside
from tests.conftest import SHARED
from tests.support.alterations import ALTERATIONS, bound

ASSESS = [sys.executable, "-c", "from assistant.cli import main; main()", "assess"]
SHORT = [
    path
    for name in ("reports", "field", "excerpts")
    for path in sorted((SHARED / name / "files").glob("*.pdf"))
    if any(kind in path.name for kind in ("publikasi", "monthly", "bulanan", "rebuilt", "presentation", "excerpt"))
    if "scan" not in path.name
]


@pytest.fixture
def tesseract():
    if "ind" not in ocr.installed_languages():
        pytest.skip("Tesseract, with Indonesian, is not installed")


def scored(script, *arguments):
    command = [sys.executable, script, "--command", shlex.join(ASSESS), *arguments]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout


@pytest.mark.parametrize(("name", "least_right"), [("field", "98.5"), ("excerpts", "100")])
def test_the_set_is_read_with_nothing_wrong(shared, tesseract, name, least_right):
    scored(
        shared / "reports" / "score.py", "--set", shared / name, "--min-right", least_right, "--max-wrong", "0", "-v"
    )


def test_every_file_with_a_hard_trait_holds(shared, tesseract):
    assert re.search(r"(\d\d) of \1 cases hold", scored(shared / "cases" / "check.py"))


def test_one_banks_history_is_one_bank_with_its_printed_figures(shared):
    files = [*(shared / "field" / "history").iterdir(), *shared.glob("*/files/bukopin*.pdf")]
    output = json.loads(subprocess.run([*ASSESS, *files, "--json"], capture_output=True, check=True).stdout)
    stand_ins = {path.stem for path in files}
    banks = {entry["bank"] for entry in output["assessments"]}
    (named,) = banks - stand_ins
    assert "Bank Bukopin" in named and not output["failures"]
    for stand_in in banks & stand_ins:
        assert any(notice.startswith(stand_in) and "Which bank is it?" in notice for notice in output["notices"])
    own = {
        each["period_end"]: each for each in output["assessments"] if (each["bank"], each["scope"]) == (named, "bank")
    }
    assert [own[f"{year}-12-31"]["ratios"]["npl"]["value"] for year in (2014, 2015)] == [2.78, 2.83]


def test_a_slide_does_not_restate_the_audited_profit(shared):
    files = [shared / "reports/files/bukopin_2015_audited.pdf", shared / "field/files/bukopin_2015_presentation.pdf"]
    statements = {(each.period_end.year, each.scope): each for each in read_files(files).statements}
    profit = statements[2014, "consolidated"].line_items[Item.NET_PROFIT]
    assert profit.value == 672_874 * 10**6
    assert [(other.value, other.reason) for other in profit.alternatives] == [(673_100 * 10**6, SetAside.OVERRULED)]


def test_a_wrong_caption_over_the_loan_grades_is_corrected_by_their_total(shared):
    reading = read_files([shared / "field/files/bprs-babel_2024q4_publikasi.pdf"])
    values = max(reading.statements, key=lambda each: each.period_end).values
    assert round(100 * values[Item.NON_PERFORMING_LOANS] / values[Item.TOTAL_LOANS], 2) == Decimal("16.82")


@pytest.mark.parametrize("path", [path for path in SHORT if "bpr" in path.name], ids=lambda path: path.name)
def test_no_check_of_ldr_fails_on_a_rural_form(path):
    figures = [each.printed_ratios.get(Ratio.LDR) for each in read_files([path]).statements]
    assert figures and all(check.passed for figure in filter(None, figures) for check in figure.checks)


def values_of(reading):
    return {
        (each.period_end, each.scope, name): value for each in reading.statements for name, value in each.values.items()
    }


@pytest.mark.parametrize(
    "path", [*SHORT, SHARED / "field/files/bukopin_2011q1_interim.pdf"], ids=lambda path: path.name
)
def test_a_file_that_is_set_or_written_anew_gives_the_same_figures_or_fewer(shared, tmp_path, path):
    original, kept = values_of(read_files([path])), 0
    for alter in ALTERATIONS:
        alter(path, tmp_path / path.name)
        altered = values_of(read_files([tmp_path / path.name]))
        assert {key: value for key, value in altered.items() if original.get(key) != value} == {}, alter.__name__
        kept += len(altered)
    assert kept >= 0.9 * len(ALTERATIONS) * len(original)


def test_a_report_bound_among_other_companies_gives_its_own_figures(shared, reports, tmp_path):
    own = reports / "bukopin_2015_audited.pdf"
    foreign = [reports / "neg_crossfirst-us_2022_annual.pdf", reports / "neg_tlkm_2024_idxxbrl.pdf"]
    banks = [reports / "seabank_2023q4_publikasi.pdf", reports / "bcadigital_2024q4_publikasi.pdf"]
    banks += [shared / "field/files/mnc-icbbumiputera_2014q2_publikasi.pdf", reports / "jago_2023q4_publikasi.pdf"]
    assert bound([*foreign * 3, *banks[:2], own, *banks[2:], *foreign * 3], tmp_path / "bound.pdf") >= 1200
    reading = read_files([tmp_path / "bound.pdf"])
    assert {each.bank for each in reading.statements} == {"PT Bank Bukopin Tbk"}
    assert values_of(reading) == values_of(read_files([own]))
    assert any("seem to be another company's" in notice.en for notice in reading.notices)
