import os
import shutil
import signal
import subprocess
import sys
import time

import psutil
import pytest

from assistant import workers
from assistant.batch import read_batch
from assistant.examples import SAMPLE_REPORT
from assistant.extraction.files import read_files
from assistant.extraction.reading import ReadOptions, Stage
from assistant.extraction.spreadsheet.options import SheetOptions
from assistant.library import data_folder
from assistant.workers import Limits
from rbbr_engine import Ratio, RbbrError
from tests.support import jobs


@pytest.fixture
def read_since(monkeypatch, tmp_path):
    """Puts the stand-in reader in the workers, and tells which files it has read since the last call."""
    log = tmp_path / "read.log"
    monkeypatch.setattr(workers, "_read", jobs.read_as_told)
    monkeypatch.setenv("READ_LOG", str(log))

    def names():
        found = log.read_text(encoding="utf-8").splitlines() if log.exists() else []
        log.unlink(missing_ok=True)
        return sorted(found)

    return names


def folder_of(folder, files):
    for name, told in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(told, encoding="utf-8")
    return folder


def files_of(reading):
    return {each.bank: each.printed_ratios[Ratio.NPL].evidence[0].file for each in reading.statements}


def test_a_batch_reads_what_one_process_would_without_the_page_text(tmp_path):
    folder = folder_of(tmp_path / "in", {"broken.pdf": "%PDF-1.4 and no more"})
    shutil.copy(SAMPLE_REPORT, folder / "sample.pdf")
    steps = []
    found = read_batch([folder], progress=lambda *step: steps.append(step), workers=2)
    assert found == read_files(sorted(folder.iterdir())).model_copy(update={"pages": (), "tables": ()})
    assert found.statements and len(found.failures) == 1
    assert steps[:3] == [(Stage.READING, done, 2) for done in range(3)]
    assert read_batch([folder], workers=1) == found


def test_files_that_fail_hang_or_crash_are_listed_and_stop_nothing(tmp_path, read_since):
    bad = {"a.pdf": "sleep", "b.pdf": "crash", "c.pdf": "blow_up", "d.pdf": "fail"}
    folder = folder_of(tmp_path / "in", {**bad, "e.pdf": "Satu", "f.pdf": "Dua"})
    (tmp_path / "empty").mkdir()
    found = read_batch([folder, tmp_path / "gone.pdf", tmp_path / "empty"], workers=2, limits=Limits(8, 250))
    assert files_of(found) == {"Satu": "e.pdf", "Dua": "f.pdf"}
    causes = ["holds no reports", "a.pdf: reading was stopped at the limit", "b.pdf: the process", "c.pdf: reading"]
    causes += ["d.pdf: the reader failed", "gone.pdf: there is no such file"]
    assert [cause in failure.en for cause, failure in zip(causes, found.failures, strict=True)] == [True] * 6


def test_namesakes_stay_apart_and_a_copy_counts_once(tmp_path, read_since):
    first = {"x/2023.pdf": "Satu", "y/2023.PDF": "Dua", "z.pdf": "Tiga", "zz.pdf": "Dua", "notes.md": "No"}
    one = folder_of(tmp_path / "one", {**first, ".git/a.pdf": "No", "~$a.xlsx": "No"})
    two = folder_of(tmp_path / "two", {"z.pdf": "Empat"})
    found = read_batch([one, two, one / "x" / "2023.pdf"], workers=1)
    assert files_of(found) == {
        "Satu": "x/2023.pdf",
        "Dua": "y/2023.PDF",
        "Tiga": (one / "z.pdf").as_posix(),
        "Empat": (two / "z.pdf").as_posix(),
    }
    assert [notice.en for notice in found.notices] == ["zz.pdf: it is the same file as y/2023.PDF, and counts once."]


def test_only_what_changed_failed_or_was_damaged_is_read_again(tmp_path, read_since):
    folder = folder_of(tmp_path / "in", {"a.pdf": "Satu", "b.pdf": "Dua", "c.pdf": "Tiga", "d.pdf": "refuse"})
    read_batch([folder], ReadOptions(password="rahasia"), workers=1)
    assert len(read_since()) == 4
    results = list((data_folder() / "batch").iterdir())
    assert len(results) == 3 and not any(b"rahasia" in each.read_bytes() for each in results)
    next(each for each in results if b"Tiga" in each.read_bytes()).write_bytes(b'{"statements": [')
    moved = folder_of(folder.rename(tmp_path / "moved"), {"b.pdf": "Duo"})
    assert list(files_of(read_batch([moved], workers=1))) == ["Satu", "Duo", "Tiga"]
    assert read_since() == ["b.pdf", "c.pdf", "d.pdf"]
    read_batch([moved], ReadOptions(sheets=SheetOptions(bank="Lain")), workers=1)
    assert len(read_since()) == 4


def test_a_file_on_which_the_model_failed_is_read_again(tmp_path, read_since):
    folder = folder_of(tmp_path / "in", {"a.pdf": "Satu", "b.pdf": "Model down"})
    for _ in range(2):
        assert len(read_batch([folder], workers=1).statements) == 2
    assert read_since() == ["a.pdf", "b.pdf", "b.pdf"]


def test_a_run_that_cannot_save_its_results_still_gives_them(tmp_path, read_since):
    folder = folder_of(tmp_path / "in", {"a.pdf": "Satu"})
    found = read_batch([folder], checkpoint=folder / "a.pdf" / "below")
    assert files_of(found) == {"Satu": "a.pdf"}
    assert ["could not be saved" in notice.en for notice in found.notices] == [True]


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process on Windows")
def test_ctrl_c_ends_the_workers_quietly_and_the_next_run_resumes(tmp_path, read_since):
    # The largest files go first, so the two banks are done when the hang begins.
    folder = folder_of(tmp_path / "in", {"a.pdf": "Bank Satu", "b.pdf": "Bank Dua", "c.pdf": "spin", "d.pdf": "D"})
    script = """
import signal, sys; from pathlib import Path
from assistant.batch import read_batch; from assistant import workers; from tests.support import jobs
signal.signal(signal.SIGINT, signal.default_int_handler)
workers._read = jobs.read_as_told
try:
    read_batch([Path(sys.argv[1])], workers=1)
except KeyboardInterrupt:
    sys.exit(130)
"""
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    command, log = [sys.executable, "-c", script, folder], tmp_path / "read.log"
    with subprocess.Popen(command, env=environment, stderr=subprocess.PIPE, start_new_session=True) as run:
        while run.poll() is None and not (log.exists() and b"c.pdf" in log.read_bytes()):
            time.sleep(0.05)
        started = [each.pid for each in psutil.Process(run.pid).children()]
        os.killpg(run.pid, signal.SIGINT)
        assert (run.communicate(timeout=20)[1], run.returncode) == (b"", 130)
    assert started and jobs.have_ended(started, seconds=0)
    assert read_since() == ["a.pdf", "b.pdf", "c.pdf"]
    assert len(read_batch([folder_of(folder, {"c.pdf": "C"})], workers=1).statements) == 4
    assert read_since() == ["c.pdf", "d.pdf"]


def test_a_scheduler_without_dask_names_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, "assistant.batch.cluster", raising=False)
    with pytest.raises(RbbrError, match=r"rbbr-assistant\[cluster\]"):
        read_batch([SAMPLE_REPORT], scheduler="never-reached")
