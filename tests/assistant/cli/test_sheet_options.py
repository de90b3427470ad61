"""A message that names an option must name one that the command has."""

import re
from pathlib import Path

import pytest
from typer.testing import CliRunner

import assistant
from assistant.cli import app

PACKAGE = Path(assistant.__file__).parent
MESSAGES = ["extraction/spreadsheet/messages.yaml", "extraction/filing/messages.yaml", "documents/formats.yaml"]
AMBIGUOUS = "tahun;npl;aset (Rp miliar);ekuitas\n2018;0.03;1.234;200\n"
ANSWERS = {"--bank": "Bank A", "--decimal": "point", "--ratios": "fractions", "--unit": "million"}


@pytest.mark.parametrize("command", ["assess", "study"])
def test_every_option_and_choice_in_a_message_exists(command):
    usage = CliRunner().invoke(app, [command, "--help"]).stdout
    options = dict(re.findall(r"^ +(--[a-z-]+) (\S+)", usage, re.MULTILINE))
    text = "".join((PACKAGE / name).read_text(encoding="utf-8") for name in MESSAGES)
    assert ANSWERS.keys() <= set(re.findall(r"--[a-z-]+", text)) <= options.keys()
    for flag, choice in re.findall(r"(--ratios|--decimal|--income) (?!if|jika)([a-z]+)", text):
        assert choice in re.findall(r"\w+", options[flag])


@pytest.mark.parametrize("command", ["assess", "study"])
def test_doing_what_each_refusal_says_gets_the_table_read(command, tmp_path):
    (path := tmp_path / "a.csv").write_text(AMBIGUOUS, encoding="utf-8")
    arguments = [command, str(path), "--json"]
    for _ in ANSWERS:
        refused = CliRunner().invoke(app, arguments)
        assert refused.exit_code == 2 and re.search(r"a\.csv, cell [A-D]2", refused.stderr)
        flag = re.search(r"--[a-z]+", refused.stderr)[0]
        arguments += [flag, ANSWERS[flag]]
    read = CliRunner().invoke(app, arguments)
    assert read.exit_code == 0 and "Bank A" in read.stdout
