import errno
import os
import random
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from assistant.library import Library, LibraryError, database
from rbbr_engine import Ratio, RbbrError, assess_all
from tests.support.saved import on_disk, read, write

PRELUDE = """
import sys, time
from pathlib import Path
from assistant.library import Library, reports, shelf
from rbbr_engine import Ratio
from tests.support.saved import read, write
library, work = Library(Path(sys.argv[1])), Path(sys.argv[2])
"""
STALL = """
def stall(*_):
    print("stalled", flush=True)
    time.sleep(60)
def stall_after(owner, name):
    original = getattr(owner, name)
    setattr(owner, name, lambda *args: stall(original(*args)))
"""
# Larger than SQLite's cache, so that the kill finds the database file itself half written.
ADD = "library.add(write(work / 'b.pdf', bank='Bank Baru', text='baru ' * 1_000_000), read)"
AFTER_COMMIT = "shelf.Shelf.is_settled = stall"


@pytest.fixture
def library(tmp_path):
    return filled(tmp_path / "library", tmp_path)


def filled(folder, work):
    library = Library(folder)
    library.add(write(work / "a.pdf", text="lama " * 2000), read)
    library.correct(library.reading().statements[0], {Ratio.GCG: 2})
    library.save(assess_all(library.reading().statements))
    return library


def contents(library):
    return library.reports(), library.reading(pages=True), library.corrections(), library.assessments()


def child(script, library, work):
    command = [sys.executable, "-c", PRELUDE + script, library.folder, work]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    return subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment)


def killed_in(script, library, work):
    with child(STALL + script, library, work) as process:
        said = process.stdout.readline()
        process.kill()
    assert said == "stalled\n"
    return Library(library.folder)


@pytest.mark.parametrize(
    "script", [f"stall_after(reports, 'set_reading'); {ADD}", "stall_after(shelf.Shelf, 'take_out'); library.delete(1)"]
)
def test_a_kill_in_the_middle_of_a_write_changes_nothing(library, tmp_path, script):
    before, files = contents(library), set(on_disk(library.folder))
    reopened = killed_in(script, library, tmp_path)
    assert contents(reopened) == before
    reopened.undo([])
    assert set(on_disk(library.folder)) - {"library.sqlite-journal"} == files
    assert not any(b"baru baru" in content for content in on_disk(library.folder).values())


def test_a_kill_just_after_adding_keeps_the_report_with_its_file(library, tmp_path):
    reopened = killed_in(f"{AFTER_COMMIT}; {ADD}", library, tmp_path)
    assert reopened.path(reopened.named("b.pdf")).read_bytes() == (tmp_path / "b.pdf").read_bytes()


def test_a_kill_just_after_deleting_still_removes_the_file(library, tmp_path):
    assert killed_in(f"{AFTER_COMMIT}; library.delete(1)", library, tmp_path).reports() == []
    assert set(on_disk(library.folder)) == {"library.sqlite"}


def test_a_kill_in_the_very_first_write_leaves_a_usable_library(tmp_path):
    reopened = killed_in(f"stall_after(reports, 'set_reading'); {ADD}", Library(tmp_path / "new"), tmp_path)
    assert reopened.reports() == []
    assert reopened.add(write(tmp_path / "a.pdf"), read)[1]


def test_processes_and_threads_write_at_once_from_the_start(tmp_path):
    library = Library(tmp_path / "library")
    script = """
print(flush=True)
for n in range(6):
    library.add(write(work / 'same.pdf', bank='Bank Sama'), read)
    report, _ = library.add(write(work / 'a.pdf', bank=f'Bank {work.name}{n}'), read)
    library.correct(library.reading([report.id]).statements[0], {Ratio.GCG: 2})
"""
    processes = [child(script, library, tmp_path / name) for name in "pq"]

    def in_thread(name):
        exec(script, {"library": library, "work": tmp_path / name, "read": read, "write": write, "Ratio": Ratio})

    for process in processes:
        process.stdout.readline()
    with ThreadPoolExecutor() as threads:
        list(threads.map(in_thread, "st"))
    assert [(process.communicate(), process.returncode)[1] for process in processes] == [0, 0]
    statements = library.reading().statements
    assert len(statements) == len(library.reports()) == 25 and len(library.corrections()) == 24
    for statement in statements:
        report = library.named(statement.printed_ratios[Ratio.NPL].evidence[0].file)
        assert statement.bank in library.path(report).read_text(encoding="utf-8")


def test_a_disk_that_fills_under_the_database_loses_nothing(library, tmp_path, monkeypatch):
    before, connect = on_disk(library.folder), database._connect

    def cramped(path):
        db = connect(path)
        db.execute("PRAGMA max_page_count = 1")
        return db

    with monkeypatch.context() as full, pytest.raises(LibraryError, match="is full, so nothing was changed"):
        full.setattr(database, "_connect", cramped)
        library.add(write(tmp_path / "b.pdf", text="baru " * 50_000), read)
    assert on_disk(library.folder) == before
    assert library.add(tmp_path / "b.pdf", read)[1]


def test_a_disk_that_fills_under_the_copy_loses_nothing(library, tmp_path, monkeypatch):
    def half(source, copy):
        copy.write(source.read(10))
        raise OSError(errno.ENOSPC, "No space left on device")

    before = on_disk(library.folder)
    monkeypatch.setattr(shutil, "copyfileobj", half)
    with pytest.raises(LibraryError, match="is full"):
        library.add_all([write(tmp_path / "b.pdf")], read)
    assert on_disk(library.folder) == before


@pytest.mark.skipif(sys.platform == "win32", reason="a folder's mode does not stop writing on Windows")
def test_a_read_only_library_can_be_read_and_says_why_it_cannot_be_written():
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        library = filled(work / "library", work)
        before, new = contents(library), write(work / "b.pdf")
        for path in (work, *work.rglob("*")):
            path.chmod(0o555)
        # No mode stops root.
        user = os.geteuid()
        os.seteuid(user or 65534)
        try:
            assert contents(Library(library.folder)) == before
            for write_to in (lambda: library.delete(1), lambda: Library(work / "new").add(new, read)):
                with pytest.raises(LibraryError, match=r"read-only.*RBBR_HOME"):
                    write_to()
        finally:
            os.seteuid(user)
        assert contents(library) == before


def test_a_file_where_the_folder_should_be_is_named(tmp_path):
    with pytest.raises(LibraryError, match="cannot be used"):
        Library(write(tmp_path / "a.pdf")).add(tmp_path / "a.pdf", read)


def test_a_library_that_stays_locked_says_so(library, monkeypatch):
    monkeypatch.setattr(database, "_PATIENCE_SECONDS", 0.05)
    with database.writing(library.folder), pytest.raises(LibraryError, match="Another program"):
        library.delete(1)
    assert len(library.reports()) == 1


def altered(sql):
    def alter(path):
        with closing(sqlite3.connect(path)) as db:
            db.executescript(sql)

    return alter


@pytest.mark.parametrize(
    ("harm", "message"),
    [
        (lambda path: path.write_bytes(b"not a database" * 100), "is damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:9000]), "is damaged"),
        (altered("PRAGMA application_id = 0"), "is damaged"),
        (altered("PRAGMA user_version = 3"), r"newer rbbr-assistant \(format 3; this one reads 2\)"),
    ],
)
def test_a_damaged_or_newer_library_is_refused_and_left_as_it_is(library, tmp_path, harm, message):
    harm(library.folder / "library.sqlite")
    before, reopened = on_disk(library.folder), Library(library.folder)
    new = write(tmp_path / "b.pdf")
    for use in (reopened.reports, reopened.reading, lambda: reopened.delete(1), lambda: reopened.add(new, read)):
        with pytest.raises(LibraryError, match=message):
            use()
    assert on_disk(library.folder) == before


def test_starting_afresh_after_damage_keeps_the_stored_files(library, tmp_path):
    stored = library.path(library.report(1))
    (library.folder / "library.sqlite").rename(library.folder / "damaged.sqlite")
    Library(library.folder).add(write(tmp_path / "b.pdf"), read)
    assert Library(library.folder).add(stored, read)[1] and stored.exists()


def test_damage_anywhere_gives_a_sentence_or_the_same_figures(library):
    path, chance = library.folder / "library.sqlite", random.Random(1)
    whole, figures = path.read_bytes(), [each.values for each in library.reading().statements]
    used = [position for position, byte in enumerate(whole) if byte]
    refused = 0
    for position in chance.sample(used, 300):
        path.write_bytes(whole[:position] + chance.randbytes(8) + whole[position + 8 :])
        try:
            _, reading, _, _ = contents(library)
        except RbbrError:
            refused += 1
        else:
            assert [each.values for each in reading.statements] == figures
    assert refused > 30
