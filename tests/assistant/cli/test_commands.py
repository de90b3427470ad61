import json
import os
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from assistant.cli import app
from assistant.extraction.reading import Reading
from rbbr_engine import Statement, scheme_names
from rbbr_engine.output import Output
from rbbr_engine.text import verbatim

BIG = 2**53 + 1


def read(value, page):
    return {"value": value, "origin": "layout", "evidence": [{"file": "a.pdf", "page": page, "printed": str(value)}]}


def statements(bank="PT Bank Contoh"):
    own = {"ldr": read(86.34, 7), "car": read(13.56, 9), "gcg": read(3, 2), "bopo": read(97, 7)}
    items = {"total_assets": read(BIG, 1), "profit_before_tax": read(BIG // 72, 2)}
    return (
        Statement(bank=bank, period_end="2022-12-31", printed_ratios={"ldr": read(70, 7)}),
        Statement(bank=bank, period_end="2023-12-31", scope="consolidated", printed_ratios={"npl": read(2.84, 88)}),
        Statement(bank=bank, period_end="2023-12-31", printed_ratios=own, line_items=items),
    )


@pytest.fixture
def assess(monkeypatch):
    def run(*options, found=None, failures=()):
        reading = Reading(statements=statements() if found is None else found, failures=failures)
        monkeypatch.setattr("assistant.cli.assess._read", lambda *_: reading)
        return CliRunner().invoke(app, ["assess", "a.pdf", *options], env={"COLUMNS": "80"})

    return run


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        (
            "en",
            [
                "Verdict: PK-2, healthy",
                "BOPO is rank 5",
                "studies' composite: PK-2 (provisional)",
                "2.84%* 2 ≥2% <5% printed unconfirmed 88",
                "not the official",
            ],
        ),
        ("id", ["Simpulan: PK-2, sehat", "studi: PK-2 (sementara)", "2,84%* 2", "31 Desember 2023, individual"]),
    ],
)
def test_the_table_shows_ranks_bands_pages_and_sources(assess, language, expected):
    output = assess("--lang", language).stdout
    assert max(map(len, output.splitlines())) <= 80
    for words in [*expected, "SE BI 9/24/DPbS", "2022-12-31"]:
        assert words in " ".join(output.split())


def test_json_keeps_scopes_and_big_amounts_exact(assess):
    printed = assess("--json", "--gcg", "1,7").stdout
    first, group, earlier = json.loads(printed)["assessments"]
    assert Output.model_validate_json(printed).version == json.loads(printed)["schema"] == 1
    assert (first["scope"], first["is_headline"], group["is_headline"]) == ("bank", True, False)
    assert first["line_items"]["total_assets"]["value"] == BIG
    npl, gcg = first["ratios"]["npl"], first["ratios"]["gcg"]
    assert (npl["value"], npl["reported"], npl["evidence"], npl["scope"]) == (2.84, None, [], "consolidated")
    assert (gcg["value"], gcg["reported"], earlier["ratios"]["gcg"]["value"]) == (1.7, 3, None)
    assert earlier["composite"] is None


@pytest.mark.parametrize(
    ("options", "found", "complaint"),
    [
        (["--gcg", "7"], None, "from 1 (best) to 5"),
        (["--gcg", "baik"], None, "not a usable number"),
        (["--gcg", "2"], statements("A") + statements("B"), "several banks"),
        (["--scheme", "nope"], None, "standard"),
        ([], (), "No bank's figures"),
    ],
)
def test_unusable_input_gets_one_line_and_status_2(assess, options, found, complaint):
    result = assess(*options, found=found)
    assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert complaint in result.stderr


@pytest.mark.parametrize(("found", "status"), [(None, 0), ((), 2)])
def test_a_failed_file_is_named_and_stops_nothing_else(assess, found, status):
    result = assess(found=found, failures=[verbatim("b.pdf: not a PDF.")])
    assert (result.exit_code, result.stderr) == (status, "b.pdf: not a PDF.\n")


def test_markup_and_escape_codes_in_a_name_stay_text(assess):
    output = assess(found=statements("[/red]Bank\x1b[2J")).stdout
    assert "[/red]Bank" in output
    assert "\x1b" not in output


def test_ctrl_c_leaves_no_traceback(monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("assistant.cli.assess._read", interrupted)
    assert CliRunner().invoke(app, ["assess", "a.pdf"]).exit_code == 130


@pytest.mark.parametrize("name", scheme_names())
def test_each_scheme_is_listed_and_shown(name):
    assert name in CliRunner().invoke(app, ["schemes"]).stdout
    shown = CliRunner().invoke(app, ["schemes", name]).stdout
    assert "Source:" in shown and "References" in shown


def test_a_console_without_unicode_still_shows_the_bands():
    command = [sys.executable, "-c", "from assistant.cli import main; main()", "schemes", "standard"]
    run = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "ascii"}, check=True)
    assert b">=2% <5%" in run.stdout
