"""Seeded damage to CSV files, workbooks, XBRL instances and zips: a refusal or fewer figures, and never another one."""

import random
import re

import pytest

from assistant.extraction.files import read_file
from rbbr_engine import RbbrError
from tests.support.filings import Filed, write_instance, write_zip
from tests.support.packages import members_of, small_workbook, write_members

ROUNDS = 100
TABLE = "bank;period;npl;ldr\r\nBank Satu;2022;2,5%;80,5\r\nBank Satu;2023;3,1%;82\r\n"
# None of these is a number, a date or the address of a cell, so none can rightly give a new figure.
JUNK = [b"", b"NaN", b"-INF", b"1e999", b"9" * 400, b"&#0;", b"&x;", b"\xff", b"<", b"../..", b" ", b"x" * 5000]


def figures(path):
    reading = read_file(path)
    return {(one.period_end, name, value) for one in reading.statements for name, value in one.values.items()}


def hold_under(damage, path, rounds=ROUNDS):
    expected, chance, outcomes = figures(path), random.Random(7), set()
    for attempt in range(rounds):
        damage(chance)
        try:
            found = figures(path)
        except RbbrError as error:
            assert path.name in str(error) and "the reader failed" not in str(error), (attempt, error.__cause__)
            outcomes.add("refused")
        else:
            assert found <= expected, attempt
            outcomes.add("read")
    assert outcomes == {"read", "refused"}


def with_junk(xml, chance, where=rb'(?<==")[^"]*|(?<=>)[^<]+|<[^>]*>'):
    """An attribute's value, a text or a tag is replaced."""
    start, stop = chance.choice([found.span() for found in re.finditer(where, xml)])
    return xml[:start] + chance.choice(JUNK) + xml[stop:]


@pytest.mark.parametrize("write", [small_workbook, lambda path: write_zip(Filed(), path)], ids=["xlsx", "zip"])
def test_a_zip_with_bytes_changed_lost_or_cut_off(tmp_path, write):
    path = write(tmp_path / "a.zip")
    whole = path.read_bytes()

    def damage(chance):
        # Half of the damage goes to the directory at the end, which no checksum guards.
        at = chance.randrange(chance.choice([0, whole.index(b"PK\x01\x02")]), len(whole))
        rest = chance.choice([b"", whole[at + 1 :], *[chance.randbytes(2) + whole[at + 2 :]] * 4])
        path.write_bytes(whole[:at] + rest)

    hold_under(damage, path)


def test_a_workbook_with_junk_in_its_parts(tmp_path):
    path = small_workbook(tmp_path / "a.xlsx")
    whole = members_of(path)
    parts = [name for name in whole if name.startswith("xl/") and "theme" not in name]

    def damage(chance):
        part = chance.choice([*parts, *["xl/worksheets/sheet1.xml"] * 4])
        write_members(path, whole | {part: with_junk(whole[part], chance)})

    hold_under(damage, path, rounds=3 * ROUNDS)


def test_an_instance_with_junk_for_a_figure_a_date_or_a_reference(tmp_path):
    path = write_instance(Filed(), tmp_path / "a.xbrl")
    whole = path.read_bytes()
    hold_under(lambda chance: path.write_bytes(with_junk(whole, chance)), path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_csv_file_with_a_stray_sign(tmp_path, encoding):
    path = tmp_path / "a.csv"
    path.write_bytes(TABLE.encode(encoding))

    def damage(chance):
        at = chance.randrange(len(TABLE))
        path.write_bytes((TABLE[:at] + chance.choice(';"\0\t x\ufeff\u200b') + TABLE[at:]).encode(encoding))

    hold_under(damage, path)
