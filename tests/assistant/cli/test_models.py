"""Naming a model on the command line, and rbbr doctor."""

import json
import zipfile

import pytest
from typer.testing import CliRunner

from assistant.cli import app
from assistant.documents import ocr
from tests.support.imports import run_and_list_imports
from tests.support.model_server import MODEL_NAME, ModelServer, Reply
from tests.support.readers import NOTHING, naming, pages_in
from tests.support.short_report import RIGHT, write_report

KEY = "sk-never-to-be-shown"

pytestmark = pytest.mark.usefixtures("pauses")


def rbbr(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments)], env={"COLUMNS": "400"})


@pytest.fixture
def report(tmp_path):
    (tmp_path / "files").mkdir()
    return write_report(tmp_path / "files" / "report.pdf")


@pytest.fixture
def keyed_folder(report, tmp_path):
    assert rbbr("check", tmp_path, "--record").exit_code == 0
    return tmp_path


@pytest.fixture
def server():
    with ModelServer(naming(RIGHT)) as running:
        yield running


def test_assess_says_where_pages_go_and_shows_the_tokens(report, server):
    result = rbbr("assess", report, *server.options())
    assert f"will be sent to openai:{MODEL_NAME} at 127.0.0.1:{server.server_port}" in result.stderr
    assert (result.exit_code, "Tokens used" in result.stdout) == (0, True)


def test_the_environment_does_what_the_flags_do(report, server, monkeypatch):
    by_flags = rbbr("assess", report, "--json", "--reader", "llm", *server.options("ollama"))
    settings = {"MODEL": f"ollama:{MODEL_NAME}", "BASE_URL": server.base_url("ollama"), "READER": "llm"}
    for name, value in settings.items():
        monkeypatch.setenv(f"RBBR_{name}", value)
    assert rbbr("assess", report, "--json").stdout == by_flags.stdout
    assert json.loads(by_flags.stdout)["assessments"][0]["line_items"]["total_assets"]["origin"] == "model"


def test_the_layout_reader_overrides_a_named_model(report, server):
    result = rbbr("assess", report, "--reader", "layout", *server.options())
    assert (result.exit_code, result.stderr, server.requests) == (0, "", [])


@pytest.mark.parametrize("command", ["assess", "check", "study"])
@pytest.mark.parametrize(
    ("flags", "said"), [(["--reader", "llm"], "needs a language model"), (["--model", "gpt"], "provider:name")]
)
def test_a_bad_choice_is_refused_before_anything_is_read(command, flags, said, tmp_path):
    result = rbbr(command, tmp_path, *flags)
    assert (result.exit_code, said in result.stderr) == (2, True)


def test_without_a_model_langchain_is_not_imported(report, tmp_path):
    _, loaded = run_and_list_imports(tmp_path, "assess", report, "--json")
    assert "pypdfium2" in loaded
    assert not [name for name in loaded if name.startswith(("lang", "openai", "anthropic", "ollama"))]


def contents(path):
    if not zipfile.is_zipfile(path):
        return path.read_bytes()
    with zipfile.ZipFile(path) as package:
        return b"".join(map(package.read, package.namelist()))


@pytest.mark.parametrize(
    ("reply", "suffix"), [(naming(RIGHT), ".json"), (Reply(status=401), ".xlsx"), (Reply(status=500), ".docx")]
)
def test_the_key_reaches_no_output_log_export_or_library(report, tmp_path, monkeypatch, caplog, reply, suffix):
    caplog.set_level("DEBUG")
    monkeypatch.setenv("RBBR_API_KEY", KEY)
    monkeypatch.setenv("RBBR_HOME", str(tmp_path / "home"))
    with ModelServer(reply) as server:
        result = rbbr("assess", report, "--save", "--out", tmp_path / f"rating{suffix}", *server.options())
    assert (result.exit_code, server.requests[0].headers["authorization"]) == (0, f"Bearer {KEY}")
    assert KEY not in result.output + caplog.text
    written = {path: contents(path) for path in tmp_path.rglob("*") if path.is_file()}
    # The notices that name the model are stored, so a key beside them would be found too.
    mark = f"127.0.0.1:{server.server_port}" if isinstance(reply, Reply) else MODEL_NAME
    assert {path.relative_to(tmp_path).parts[0] for path in written if mark.encode() in written[path]} == {
        "home",
        f"rating{suffix}",
    }
    assert not [path for path in written if KEY.encode() in written[path]]


def test_check_scores_the_model_alone(keyed_folder):
    with ModelServer(naming({"Total aset": "total_assets"})) as server:
        alone, both = (rbbr("check", keyed_folder, "--reader", each, *server.options()) for each in ("llm", "both"))
    assert (alone.exit_code, both.exit_code) == (1, 0)
    _, right, missing, wrong, *_ = alone.stdout.splitlines()[2].split()
    assert (right, wrong, int(missing) > 20) == ("2", "0", True)
    assert "Tokens used" in alone.stderr


def test_check_gives_a_failed_model_no_credit_for_the_layout_readers_figures(keyed_folder):
    with ModelServer(Reply(status=500)) as server:
        result = rbbr("check", keyed_folder, "--reader", "llm", *server.options())
    assert (result.exit_code, "\n0.0 % right" in result.stdout) == (1, True)
    assert "failed on 1 of 1 reports" in result.stderr


def test_check_gives_a_model_no_credit_for_files_that_it_is_never_shown(tmp_path, server):

    (tmp_path / "files").mkdir()
    (tmp_path / "files" / "ratios.tsv").write_text("bank\tyear\tnpl\nBank Uji\t2023\t2,5%\n", encoding="utf-8")
    assert "100.0 % right" in rbbr("check", tmp_path, "--record").stdout + rbbr("check", tmp_path).stdout
    assert "Figures: 0. Files: 0." in rbbr("check", tmp_path, "--reader", "llm", *server.options()).stdout


def test_a_study_names_a_failed_model_and_asks_it_again_in_the_next_run(report, monkeypatch, tmp_path):
    monkeypatch.setenv("RBBR_API_KEY", KEY)
    monkeypatch.setenv("RBBR_HOME", str(tmp_path / "home"))
    with ModelServer(Reply(status=401), naming(RIGHT)) as server:
        failed, again, resumed = (rbbr("study", report.parent, *server.options("ollama")) for _ in range(3))
    assert (failed.exit_code, "failed on 1 of 1 reports" in failed.stderr) == (0, True)
    assert ("failed" in again.stderr, "Tokens used" in again.stderr) == (False, True)
    assert (resumed.stdout, len(server.requests)) == (again.stdout, 2)
    (checkpoint,) = (tmp_path / "home").rglob("*.json")
    assert KEY not in checkpoint.read_text(encoding="utf-8")


def test_a_key_is_not_handed_to_a_cluster(report, server):
    result = rbbr("study", report, "--scheduler", f"tcp://127.0.0.1:{server.server_port}", *server.options())
    assert (result.exit_code, "its key would travel" in result.stderr) == (2, True)


@pytest.fixture
def no_tesseract(monkeypatch):
    monkeypatch.setattr(ocr, "tesseract_path", lambda: None)


def test_doctor_is_content_with_neither_part_and_says_how_to_get_them(no_tesseract, monkeypatch):
    monkeypatch.setattr("assistant.cli.doctor.platform", "win32")
    result = rbbr("doctor")
    assert (result.exit_code, result.stdout.count("not set up")) == (0, 2)
    assert "Windows installer" in result.stdout
    assert "RBBR_MODEL" in result.stdout


def reads_the_trial(request):
    (lines,) = pages_in(request).values()
    cell = lines[4][1].id
    column = {"cell": cell, "year": 2024, "month": 12, "date_words": [lines[2][1].id], "scope": "bank"}
    table = {"kind": "statement", "unit": "million", "unit_words": ["2a"], "columns": [{**column, "scope_words": []}]}
    figure = {"name": "total_assets", "column": 1, "add": [cell], "subtract": []}
    return {**NOTHING, "tables": [{**table, "figures": [figure]}]}


CALLS = Reply(tool_calls=[("get_rating", {"bank": "Bank Contoh"})])


@pytest.mark.parametrize(
    ("script", "status", "said"),
    [
        ([reads_the_trial, CALLS], 0, "works. Reading reports will work. Chatting will work."),
        ([reads_the_trial, Reply(status=400, complaint="does not support tools")], 1, "work. Chatting will not work"),
        ([NOTHING, CALLS], 1, "Choose a larger model. Chatting will work"),
        ([Reply(status=401)], 1, "Set RBBR_API_KEY"),
        ([Reply(status=402)], 1, "no credit left"),
        ([Reply(status=404)], 1, "ollama pull"),
        (["Hello!"], 1, "support structured output"),
    ],
)
def test_doctor_tries_reading_and_chatting(no_tesseract, script, status, said):
    with ModelServer(*script) as server:
        result = rbbr("doctor", *server.options("ollama"))
    assert (result.exit_code, said in result.stdout) == (status, True)


@pytest.mark.parametrize(("languages", "said"), [((), "does not run"), (("eng",), 'lacks the language "ind"')])
def test_doctor_names_what_tesseract_lacks(monkeypatch, languages, said):
    monkeypatch.setattr(ocr, "tesseract_path", lambda: "tesseract")
    monkeypatch.setattr(ocr, "installed_languages", lambda: languages)
    result = rbbr("doctor")
    assert (result.exit_code, said in result.stdout) == (1, True)


def test_doctor_reads_a_trial_scan():
    if ocr.installed_languages() != ocr.LANGUAGES:
        pytest.skip("needs Tesseract with Indonesian and English")
    result = rbbr("doctor", "--lang", "id")
    assert (result.exit_code, "Tesseract: berfungsi" in result.stdout) == (0, True)
