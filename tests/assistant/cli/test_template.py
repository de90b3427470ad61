import csv
import json

import pytest
from typer.testing import CliRunner

from assistant.cli import app
from assistant.documents.delimited import read_delimited
from assistant.documents.sheets import Workbook
from rbbr_engine.statement import Item, Ratio


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


@pytest.mark.parametrize("language", ["en", "id"])
@pytest.mark.parametrize("name", ["t.xlsx", "t.csv"])
def test_every_column_of_a_filled_template_is_read(tmp_path, name, language):
    path = tmp_path / name
    assert run("template", path, "--lang", language).exit_code == 0
    (headings,) = (read_delimited(path, name) if name == "t.csv" else Workbook(path, name).sheet("Data")).rows
    ratios = dict(zip(Ratio, [2.5, 1.5, 80, 2, 1.2, 9.5, 4.5, 85, 20], strict=True))
    amounts = {item: 9000 - place for place, item in enumerate(Item)}
    with (tmp_path / "filled.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([headings, ["Bank Contoh", "2023", "", *ratios.values(), *amounts.values()]])
    (found,) = json.loads(run("assess", tmp_path / "filled.csv", "--json").stdout)["assessments"]
    assert {ratio: found["ratios"][ratio]["reported"] for ratio in Ratio} == ratios
    assert {item: found["line_items"][item]["value"] / 10**6 for item in Item} == amounts


@pytest.mark.parametrize(("name", "reason"), [("t.csv", "already exists"), ("t.doc", ".xlsx"), ("no/t.csv", "folder")])
def test_a_template_never_replaces_a_file_and_says_why_it_wrote_none(tmp_path, name, reason):
    (tmp_path / "t.csv").write_text("mine", encoding="utf-8")
    result = run("template", tmp_path / name)
    assert (result.exit_code, (tmp_path / "t.csv").read_text(encoding="utf-8")) == (2, "mine")
    assert reason in result.stderr


def test_assess_takes_the_options_that_its_messages_name(tmp_path):
    (tmp_path / "a.csv").write_text("period;npl;aset\n2023;0.03;1.234", encoding="utf-8")
    assert "--bank" in run("assess", tmp_path / "a.csv").stderr
    options = ["--bank", "Bank Contoh", "--ratios", "fractions", "--decimal", "comma", "--unit", "billion"]
    (found,) = json.loads(run("assess", tmp_path / "a.csv", "--json", *options).stdout)["assessments"]
    assert (found["bank"], found["ratios"]["npl"]["value"]) == ("Bank Contoh", 3)
    assert found["line_items"]["total_assets"]["value"] == 1234 * 10**9


def test_assess_says_why_a_table_of_ranks_gives_no_rating(tmp_path):
    (tmp_path / "a.csv").write_text("bank,period,npl,ldr\nA,2023,2,3", encoding="utf-8")
    result = run("assess", tmp_path / "a.csv")
    assert (result.exit_code, "holds ranks and no values" in result.stderr) == (2, True)
