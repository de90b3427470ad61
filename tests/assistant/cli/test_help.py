"""Every command explains itself with an example that works, and a flag means the same wherever it stands."""

import re
import shlex
from collections import defaultdict

import pytest
from typer.testing import CliRunner

from assistant.cli import app
from assistant.library import data_folder
from assistant.web.accounts import Accounts
from tests.support.surface import ROOT, commands, options_of

COMMANDS = dict(commands())
PASSWORD = "a long enough password"


def rbbr(line, **more):
    return CliRunner().invoke(app, shlex.split(line.partition(" > ")[0])[1:], catch_exceptions=False, **more)


@pytest.mark.parametrize("path", COMMANDS)
def test_the_help_has_an_example_that_runs(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # The app itself has its own tests. Here it would never return.
    monkeypatch.setattr("assistant.web.server.serve", lambda *_, **__: None)
    if path.startswith("rbbr library "):
        (tmp_path / "a.csv").write_text("bank,year,npl\nBank Contoh,2023,3\n", encoding="utf-8")
        rbbr("rbbr assess a.csv --save")
    if path == "rbbr account remove":
        Accounts(data_folder()).set_password("dewi", PASSWORD)
    example = " ".join(rbbr(f"{path} --help").stdout.partition("Example:")[2].split())
    assert example.startswith(path)
    result = rbbr(example, input=f"{PASSWORD}\n{PASSWORD}\n")
    assert result.exit_code == 0, result.stderr


def test_every_parameter_is_explained():
    assert [(path, each.name) for path, command in COMMANDS.items() for each in command.params if not each.help] == []


def test_a_flag_is_the_same_in_every_command():
    meanings = defaultdict(set)
    for command in COMMANDS.values():
        for option in options_of(command):
            meanings[option.opts[0]].add((option.is_flag, option.metavar, option.envvar, option.default, option.help))
    # A study of an example has the example's own scheme by default.
    assert [flag for flag, found in meanings.items() if len(found) > 1] == ["--scheme"]
    assert len({meaning[:3] for meaning in meanings["--scheme"]}) == 1


def test_a_command_that_reads_reports_takes_their_password():
    offered = [{option.opts[0] for option in options_of(command)} for command in COMMANDS.values()]
    assert {"--password" in flags for flags in offered if "--reader" in flags} == {True}


@pytest.mark.parametrize("together", [{"--model", "--base-url"}, {"--bank", "--unit", "--ratios", "--decimal"}])
def test_flags_that_belong_together_come_together(together):
    offered = ({option.opts[0] for option in options_of(command)} & together for command in COMMANDS.values())
    assert {frozenset(each) for each in offered if each} == {frozenset(together)}


def test_the_manual_names_every_command_and_flag_and_no_other():
    manual = (ROOT / "docs" / "cli.md").read_text(encoding="utf-8")
    flags = {flag for command in COMMANDS.values() for each in options_of(command) for flag in each.opts}
    assert [path for path in COMMANDS if f"`{path}" not in manual] == []
    assert set(re.findall(r"(?<![\w-])(?<!python )--?[a-z][a-z-]*", manual)) == flags | {"--help"}
