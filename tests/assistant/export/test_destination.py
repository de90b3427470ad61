"""An export is written whole or not at all, and never over an input."""

import errno
import os
import stat
import subprocess
import sys

import pytest

from assistant.export import SUFFIXES, check_destination, export_assessments
from rbbr_engine import RbbrError, assess_all
from tests.support.panels import sound

RATED = assess_all([sound("A", 2023)])
EARLIER = b"yesterday's work"
ON_A_SMALL_DISK = """
import resource, signal, sys
from pathlib import Path
import assistant.export.memo, assistant.export.workbook
from assistant.export import SUFFIXES, export_assessments
from rbbr_engine import RbbrError, Statement, assess_all

rated = assess_all([Statement(bank="A", period_end="2023-12-31", printed_ratios={"npl": 1})])
for size in (500, 12_000):
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))
    for suffix in SUFFIXES if size == 500 else SUFFIXES[:2]:
        try:
            export_assessments(rated, Path(sys.argv[1]) / f"out{suffix}")
        except RbbrError as error:
            print(error)
"""


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.fixture
def earlier(tmp_path):
    (tmp_path / "out.csv").write_bytes(EARLIER)
    return tmp_path / "out.csv"


def test_a_write_that_fails_midway_keeps_the_earlier_file_and_says_so_in_one_line(tmp_path):
    pytest.importorskip("resource", reason="this system cannot limit a file's size")
    for suffix in SUFFIXES:
        (tmp_path / f"out{suffix}").write_bytes(EARLIER)
    done = subprocess.run([sys.executable, "-c", ON_A_SMALL_DISK, tmp_path], capture_output=True, text=True)
    assert (done.stdout.count("was not written"), done.stderr) == (6, "")
    assert contents(tmp_path) == {f"out{suffix}": EARLIER for suffix in SUFFIXES}


@pytest.mark.parametrize(
    ("fault", "raised", "message"),
    [
        (OSError(errno.ENOSPC, "No space"), RbbrError, "the disk is full"),
        (OSError(errno.EACCES, "Denied"), RbbrError, "open in another program"),
        (KeyboardInterrupt(), KeyboardInterrupt, None),
    ],
)
def test_a_fault_at_the_last_moment_loses_nothing(earlier, monkeypatch, fault, raised, message):
    def fail(_):
        raise fault

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised, match=message):
        export_assessments(RATED, earlier)
    assert contents(earlier.parent) == {earlier.name: EARLIER}


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("out.pdf", "must end in one of .xlsx"),
        ("absent/out.csv", "there is no folder"),
        ("folder.csv", "not a file"),
        ("x" * 300 + ".csv", "was not written"),
    ],
    ids=["suffix", "no folder", "folder", "long name"],
)
def test_a_path_that_cannot_take_a_file_is_refused(tmp_path, name, message):
    (tmp_path / "folder.csv").mkdir()
    with pytest.raises(RbbrError, match=message):
        export_assessments(RATED, tmp_path / name)


def test_an_input_is_not_overwritten_under_another_spelling_or_inside_its_folder(earlier):
    (earlier.parent / "sub").mkdir()
    for source in (earlier.parent / "sub" / ".." / earlier.name, earlier.parent):
        with pytest.raises(RbbrError, match="one of the inputs"):
            export_assessments(RATED, earlier, inputs=[source])
    assert earlier.read_bytes() == EARLIER


def test_an_earlier_workbook_in_an_input_folder_may_be_replaced(tmp_path):
    export_assessments(RATED, tmp_path / "out.xlsx", inputs=[tmp_path])
    assert check_destination(tmp_path / "out.xlsx", [tmp_path]) == ".xlsx"
    (tmp_path / "mine.xlsx").write_bytes(EARLIER)
    with pytest.raises(RbbrError, match="one of the inputs"):
        check_destination(tmp_path / "mine.xlsx", [tmp_path])


@pytest.mark.skipif(os.name != "posix", reason="links and permissions differ on Windows")
def test_a_private_file_stays_private_and_a_link_stays_a_link(earlier):
    earlier.chmod(0o600)
    (link := earlier.with_name("LINK.CSV")).symlink_to(earlier)
    export_assessments(RATED, link)
    assert link.is_symlink()
    assert stat.S_IMODE(earlier.stat().st_mode) == 0o600
    assert b"npl_rank" in earlier.read_bytes()
