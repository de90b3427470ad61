import json
import sqlite3
from contextlib import closing

import pytest
from typer.testing import CliRunner

from assistant.cli import app
from assistant.examples import SAMPLE_REPORT
from assistant.library import Library, data_folder
from rbbr_engine import Ratio, Statement
from tests.support import saved


def rbbr(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), env={"COLUMNS": "200"})


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "rasio.csv"
    path.write_text("Bank,Tahun,NPL (%),ROA (%),CAR (%)\nBank Satu,2020,2.5,1.9,18\n", encoding="utf-8")
    return path


def test_without_save_nothing_is_touched(table):
    assert rbbr("assess", table).exit_code == 0
    assert "is empty" in rbbr("library", "list").stdout
    assert list(data_folder().iterdir()) == []


def test_what_is_saved_is_listed_shown_and_deleted():
    arguments = ("assess", SAMPLE_REPORT, "--json", "--gcg", "2,6", "--scheme", "putri-2022")
    kept = rbbr(*arguments, "--save")
    assert kept.exit_code == 0 and kept.stdout == rbbr(*arguments).stdout
    assert rbbr("library", "show", 1, "--json", "--scheme", "putri-2022").stdout == kept.stdout
    listing = rbbr("library", "list").stdout
    assert SAMPLE_REPORT.name in listing and "scheme putri-2022" in listing
    assert "individual: GCG 2,6" in rbbr("library", "show", SAMPLE_REPORT.name, "--lang", "id").stdout
    assert rbbr("library", "delete", SAMPLE_REPORT.name).exit_code == 0
    assert "is empty" in rbbr("library", "list").stdout
    assert list(saved.on_disk(data_folder())) == ["library.sqlite"]


def test_saving_again_keeps_one_of_everything(table):
    for _ in range(2):
        assert rbbr("assess", table, "--save", "--gcg", 2).exit_code == 0
    library = Library()
    assert [len(each) for each in (library.reports(), library.corrections(), library.assessments())] == [1, 1, 1]


def test_a_bad_file_is_named_and_the_others_are_saved(table, tmp_path):
    result = rbbr("assess", tmp_path / "hilang.pdf", table, "--save", "--json")
    assert result.exit_code == 0 and "hilang.pdf" in result.stderr
    assert len(json.loads(result.stdout)["failures"]) == 1
    assert [report.name for report in Library().reports()] == ["rasio.csv"]


def test_a_password_is_not_stored(table):
    rbbr("assess", table, "--save", "--password", "sandi-rahasia")
    stored = saved.on_disk(data_folder())
    assert stored and not any(b"sandi-rahasia" in content for content in stored.values())


def test_a_typed_bank_is_listed_as_text_shown_and_deleted():
    bank = "[red]Bank\x1b[2J Ketik"
    Library().correct(Statement(bank=bank, period_end="2023-12-31"), {Ratio.NPL: 1, Ratio.ROA: 2, Ratio.CAR: 20})
    assert "[red]Bank [2J Ketik" in rbbr("library", "list").stdout
    assert "PK-1" in rbbr("library", "show", bank).stdout
    assert rbbr("library", "delete", bank).exit_code == 0
    assert Library().corrections() == []


@pytest.mark.parametrize("command", ["show", "delete"])
def test_an_unknown_report_is_refused(command):
    result = rbbr("library", command, 7)
    assert result.exit_code == 2 and "rbbr library list" in result.stderr


def test_a_newer_library_stops_saving_but_not_rating(table):
    rbbr("assess", table, "--save")
    with closing(sqlite3.connect(data_folder() / "library.sqlite")) as db:
        db.execute("PRAGMA user_version = 3")
    for arguments in (("library", "list"), ("library", "show", 1), ("assess", table, "--save")):
        result = rbbr(*arguments)
        assert result.exit_code == 2 and "newer rbbr-assistant" in result.stderr
    assert rbbr("assess", table).exit_code == 0


def test_a_part_of_a_name_shows_one_bank_and_deletes_none():
    for bank in ("PT Bank Lautbank Indonesia", "PT Bank Darat Indonesia"):
        Library().correct(Statement(bank=bank, period_end="2023-12-31"), {Ratio.NPL: 1, Ratio.ROA: 2, Ratio.CAR: 20})
    shown = rbbr("library", "show", "lautbank").stdout
    assert "PT Bank Lautbank Indonesia" in shown and "Darat" not in shown
    several = rbbr("library", "show", "indonesia")
    assert several.exit_code == 2 and "fits 2 banks" in several.stderr
    assert rbbr("library", "delete", "lautbank", "--yes").exit_code == 2
    assert len(Library().typed_banks()) == 2
