"""Small files that would take gigabytes or minutes to read. Each is tried at the true limit, under a cap on memory."""

import subprocess
import sys
import zipfile

import pytest

from assistant.documents.archive import MAX_MEMBERS, MAX_TAGS, MAX_UNPACKED_MB, MEGABYTE
from assistant.documents.delimited import MAX_CSV_MB
from assistant.documents.sheets import MAX_CELLS
from assistant.documents.xbrl import MAX_INSTANCE_MB
from tests.support.packages import members_of, small_workbook, write_members

SHEET, END = "xl/worksheets/sheet1.xml", b"</sheetData>"
ROOT = b'<xbrl xmlns="http://www.xbrl.org/2003/instance">'
READ_CAPPED = """
import resource, sys; from pathlib import Path
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)); resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from assistant.extraction.files import read_files
print(*read_files([Path(name) for name in sys.argv[1:]]).failures, sep="\\n")
"""


def workbooks():
    """Each one's name, the member to change, what to put before which text in it, and the refusal."""
    cells = "more than 5,000,000 cells"
    yield "corner", SHEET, b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>', END, cells
    yield "unaddressed", SHEET, b'<row r="1048576">' + b"<c><v>1</v></c>" * 500 + b"</row>", END, cells
    merges = b"<mergeCells>" + b'<mergeCell ref="A1:CV100"/>' * 600 + b"</mergeCells>"
    yield "merged", SHEET, b'<row r="100"><c r="CV100"><v>1</v></c></row>' + END + merges + b"<sheetData>", END, cells
    yield "styles", "xl/styles.xml", b"<a/>" * MAX_TAGS, b"</styleSheet>", "more than 1,000,000 tags"


def write_all(folder):
    plain = members_of(small_workbook(folder / "plain.xlsx"))
    for name, member, added, before, refusal in workbooks():
        changed = {member: plain[member].replace(before, added + before)}
        yield write_members(folder / f"{name}.xlsx", plain | changed), refusal

    uses = b'<row r="9">' + b'<c t="s"><v>0</v></c>' * 2000 + b"</row>"
    long_text = plain["xl/sharedStrings.xml"].replace(b"bank", b"x" * MEGABYTE)
    changed = {SHEET: plain[SHEET].replace(END, uses + END), "xl/sharedStrings.xml": long_text}
    yield write_members(folder / "texts.xlsx", plain | changed), "more than 300 MB once unpacked"

    with zipfile.ZipFile(folder / "large.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for number in range(MAX_UNPACKED_MB + 1):
            archive.writestr(str(number), bytes(MEGABYTE))
    yield folder / "large.zip", "more than 300 MB once unpacked"
    yield write_members(folder / "many.zip", dict.fromkeys(map(str, range(MAX_MEMBERS + 1)), b"")), "10,000 files"
    yield write_members(folder / "long.zip", {"a.xbrl": bytes(MAX_INSTANCE_MB * MEGABYTE + 1)}), "more than 30 MB"
    for name, content, refusal in (
        ("deep.xbrl", ROOT + b"<a>" * MAX_TAGS, "more than 1,000,000 tags"),
        ("wide.csv", b"," * (MAX_CELLS + 1), "more than 5,000,000 cells"),
        ("ragged.csv", b"," * 5000 + b"\n" * 2000, "more than 5,000,000 cells"),
        ("large.csv", b"a" * (MAX_CSV_MB * MEGABYTE + 1), "larger than 50 MB"),
    ):
        (folder / name).write_bytes(content)
        yield folder / name, refusal


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on a process's address space")
def test_each_limit_refuses_its_file_within_a_gigabyte(tmp_path):
    refusals = dict(write_all(tmp_path))
    run = subprocess.run([sys.executable, "-c", READ_CAPPED, *refusals], capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    for line, (path, refusal) in zip(run.stdout.splitlines(), refusals.items(), strict=True):
        assert line.startswith(path.name) and refusal in line
