import shutil

import pytest
from typer.testing import CliRunner

from assistant.cli import app
from assistant.examples import SAMPLE_FOLDER, SAMPLE_REPORT
from assistant.scoring import files
from assistant.scoring.key import KeyFolder

KEY = f"labels/{SAMPLE_REPORT.name}.csv"


def check(*arguments):
    return CliRunner().invoke(app, ["check", *map(str, arguments)])


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(SAMPLE_FOLDER, tmp_path / "reports")


@pytest.fixture
def plain_folder(tmp_path):
    shutil.copy(SAMPLE_REPORT, tmp_path)
    return tmp_path


def test_every_figure_of_the_example_is_read_right():
    result = check("--sample", "--min-right", 100, "--max-wrong", 0, "-v")
    assert result.exit_code == 0, result.output
    assert "100.0 % right, 0.00 % wrong" in result.stdout


def test_one_wrong_figure_fails_the_default_level_and_is_named(folder):
    edit(folder / KEY, "bank,npl,2.34,", "bank,npl,2.43,")
    result = check(folder, "-v")
    assert result.exit_code == 1
    assert "2025-12-31 bank npl: the key has 2.43 on page 2, the reader 2.34" in result.stdout
    assert "More than 0.5 % of the figures are wrong." in result.stderr
    assert check(folder, "--max-wrong", "2,5", "--min-right", 50).exit_code == 0


def test_several_files_are_each_judged_against_their_own_key(folder):
    (folder / "files" / "empty.pdf").touch()
    shutil.copy(SAMPLE_REPORT, folder / "files" / "copy.pdf")
    with (folder / "documents.csv").open("a", encoding="utf-8") as index:
        index.write("empty.pdf,refuse\ncopy.pdf,refuse\n")
    result = check(folder, "-v", "--lang", "id")
    assert result.exit_code == 1
    assert "copy.pdf  Seharusnya ditolak." in result.stdout
    assert "Berkas: 3. Kesalahan berkas: 1." in result.stdout


def test_a_crash_of_the_reader_is_a_file_fault(folder, monkeypatch):
    monkeypatch.setattr(files, "read_safely", lambda *_: 1 / 0)
    result = check(folder, "-v")
    assert result.exit_code == 1
    assert "ZeroDivisionError" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ([], "Give a FOLDER"),
        (["--sample", "--record"], "Give a FOLDER"),
        (["--sample", "."], "Give a FOLDER"),
        ([SAMPLE_REPORT], "is not a folder"),
        (["--sample", "--min-right", "101"], "from 0 to 100"),
        (["--sample", "--max-wrong", "nan"], "from 0 to 100"),
    ],
)
def test_arguments_that_cannot_be_used_get_status_2(arguments, complaint):
    result = check(*arguments)
    assert result.exit_code == 2
    assert complaint in result.stderr


def test_a_recorded_key_has_the_report_s_figures_and_can_be_scored(plain_folder):
    assert check(plain_folder, "--record").exit_code == 0
    (recorded,), (known,) = KeyFolder(plain_folder).load(), KeyFolder(SAMPLE_FOLDER).load()
    assert recorded.identity == known.identity
    ours, theirs = ({label.where: (label.value, label.unit) for label in key.labels} for key in (recorded, known))
    in_both = ours.keys() & theirs.keys()
    assert len(in_both) > 60
    assert all(ours[where] == theirs[where] for where in in_both)
    assert check(plain_folder, "--min-right", 100).exit_code == 0


@pytest.mark.parametrize("is_listed", [True, False])
def test_recording_never_changes_a_key(folder, is_listed):
    edit(folder / KEY, "bank,npl,2.34,", "bank,npl,9.99,")
    before = (folder / KEY).read_bytes()
    if not is_listed:
        (folder / "documents.csv").unlink()
    assert "Kept the key" in check(folder, "--record").stdout
    assert (folder / KEY).read_bytes() == before
    assert len(KeyFolder(folder).load()) == 1


def test_a_file_that_cannot_be_read_gets_no_key_and_costs_no_other(plain_folder):
    (plain_folder / "empty.pdf").touch()
    result = check(plain_folder, "--record")
    assert result.exit_code == 0
    assert "empty.pdf" in result.stderr
    assert [key.path.name for key in KeyFolder(plain_folder).load()] == [SAMPLE_REPORT.name]
    assert check(plain_folder, "--record").exit_code == 2
