import doctest
import json
import shutil
from decimal import Decimal

import pytest
from typer.testing import CliRunner

import assistant
from assistant import SAMPLE_REPORT, assess_files, study_files
from assistant.cli import app
from assistant.examples import STUDIES_FOLDER
from rbbr_engine import RbbrError


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "bank.csv"
    path.write_text("year,npl,ldr,roa,car,total assets\n2022,1.5,80,2,20,5\n2023,13,80,2,20,7\n", encoding="utf-8")
    return path


def rated(table, **more):
    return assess_files(table, bank="Bank Contoh", unit="trillion", **more)


def test_a_file_gives_a_rating_in_three_lines():
    assert doctest.testmod(assistant) == (0, 3)


def test_the_functions_give_what_the_commands_print(table):
    def printed(*arguments):
        return json.loads(CliRunner().invoke(app, [*map(str, arguments), "--json", "--lang", "id"]).stdout)

    assert rated(table, gcg="1,7", language="id").to_dict() == printed(
        "assess", table, "--bank", "Bank Contoh", "--unit", "trillion", "--gcg", "1.7"
    )
    banks = STUDIES_FOLDER / "wirayogi-2023.csv"
    assert study_files(banks, first_year=2019, year_ends=True, language="id").to_dict() == printed(
        "study", banks, "--from", 2019, "--year-ends"
    )


def test_a_printed_rating_hides_no_failure_and_says_it_is_an_estimate(table):
    ratings = rated(table, gcg=1.7)
    assert "31 December 2023, bank only: PK-4, less healthy: NPL is 13.00%. " in str(ratings)
    assert "The studies' composite: PK-2 (provisional)\nThis is an estimate" in str(ratings)
    assert ratings.latest[0].ratios["gcg"].value == Decimal("1.7")


def test_a_question_may_follow_on_and_cites_its_page():
    ratings = assess_files(SAMPLE_REPORT)
    assert ratings.ask("what is the NPL?").citations[0].evidence[0].file == SAMPLE_REPORT.name
    assert "1.92%" in ratings.ask("and in 2024?").text


def test_a_file_that_fails_is_warned_of_and_none_read_is_an_error(table, tmp_path):
    with pytest.warns(UserWarning, match="gone.pdf: there is no such file"):
        assert len(rated([table, tmp_path / "gone.pdf"]).failures) == 1
    with pytest.raises(RbbrError, match=r"gone\.pdf"):
        assess_files(tmp_path / "gone.pdf")
    with pytest.raises(RbbrError, match="No bank's figures"):
        assess_files([])


@pytest.mark.parametrize(
    ("wrong", "error"), [({"shceme": "x"}, TypeError), ({"basis": "x"}, ValueError), ({"gcg": 7}, RbbrError)]
)
def test_a_wrong_argument_is_refused(table, wrong, error):
    with pytest.raises(error):
        rated(table, **wrong)


@pytest.mark.parametrize("read", [assess_files, study_files])
def test_an_export_never_replaces_what_was_read(read, tmp_path):
    source = shutil.copy(STUDIES_FOLDER / "fakhruddin-aji.csv", tmp_path)
    result = read(source)
    result.export(tmp_path / "out.json")
    assert json.loads((tmp_path / "out.json").read_text(encoding="utf-8")) == result.to_dict()
    with pytest.raises(RbbrError):
        result.export(source)


def test_a_model_in_the_environment_is_not_used_unasked(table, monkeypatch):
    monkeypatch.setenv("RBBR_MODEL", "no such model")
    assert rated(table).latest
    with pytest.raises(RbbrError):
        rated(table, model="no such model")
