"""The command as a whole process: what it loads, and how it ends when its surroundings fail."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.imports import run_and_list_imports

MAIN = "from assistant.cli import main; main()"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, pipes or file names")


def rbbr(*arguments, before="pass", stdout=subprocess.PIPE, **environment):
    command = [sys.executable, "-c", f"{before}\n{MAIN}", *arguments]
    environment = {**os.environ, "PYTHONUNBUFFERED": "", "PYTHONDEVMODE": "", **environment}
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=environment, check=False)


def test_rating_a_text_pdf_loads_nothing_that_it_does_not_use(tmp_path):
    printed, loaded = run_and_list_imports(tmp_path, "assess", "--sample", "--json")
    assert json.loads(printed)["assessments"][0]["composite"]["rank"] == 2
    assert "pypdfium2" in loaded
    libraries = {"gradio", "langchain", "langchain_core", "matplotlib", "pydantic_settings", "rich", "sqlite3"}
    assert loaded & {*libraries, "assistant.web", "assistant.chat", "assistant.study", "rbbr_engine.panel"} == set()


@posix_only
def test_strange_names_on_a_windows_code_page_stay_readable(tmp_path):
    table = tmp_path / "[bold]\x1b[1m银.csv"
    table.write_text("bank,year,npl,ldr,car\n[/red]Bank é银\x1b[2J,2023,3,80,20\n", encoding="utf-8")
    run = rbbr("assess", str(table), os.fsdecode(b"\xff\x1b[2J.pdf"), PYTHONIOENCODING="cp1252")
    shown = run.stdout.decode("cp1252")
    assert (run.returncode, run.stderr) == (0, b"? [2J.pdf: there is no such file.\n")
    assert "[/red]Bank é?" in shown and "[bold]" in shown and ">=2% <5%" in shown
    assert "\x1b" not in shown


@posix_only
@pytest.mark.parametrize("arguments", [["schemes", "standard"], ["study", "--example", "fakhruddin-aji", "--json"]])
def test_a_closed_pipe_ends_it_quietly(arguments):
    reading_end, writing_end = os.pipe()
    os.close(reading_end)
    run = rbbr(*arguments, stdout=writing_end)
    os.close(writing_end)
    assert (run.returncode, run.stderr) == (1, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_under_standard_output_is_told_in_a_sentence():
    with Path("/dev/full").open("wb") as full:
        run = rbbr("schemes", "standard", stdout=full)
    assert (run.returncode, len(run.stderr.splitlines())) == (2, 2)
    assert b"No space left on device" in run.stderr


def test_it_runs_with_no_standard_output():
    run = rbbr("study", "--example", "fakhruddin-aji", "--json", before="import sys; sys.stdout = None")
    assert (run.returncode, run.stderr) == (0, b"")


@posix_only
def test_ctrl_c_while_a_file_is_read_ends_it_with_a_word():
    interrupt = (
        "import signal, assistant.processes.process as process\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"process.WorkerProcess.receive = lambda *_: signal.raise_signal({signal.SIGINT})"
    )
    run = rbbr("assess", "--sample", before=interrupt)
    assert (run.returncode, run.stdout, run.stderr.strip()) == (130, b"", b"Stopped. / Dihentikan.")


@pytest.mark.parametrize("developing", [False, True])
def test_a_fault_of_its_own_shows_a_traceback_only_to_a_developer(developing):
    fault = "import rbbr_engine; rbbr_engine.load_scheme = lambda _: {}['secret']"
    run = rbbr("schemes", "standard", before=fault, PYTHONDEVMODE="1" if developing else "")
    assert b"KeyError" in run.stderr
    assert (b"Traceback" in run.stderr, b"secret" in run.stderr) == (developing, developing)
    assert run.returncode == (1 if developing else 3)
