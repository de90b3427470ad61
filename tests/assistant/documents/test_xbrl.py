import zipfile

import pytest

from assistant.documents import archive, xbrl
from assistant.documents.xbrl import read_instance, read_zipped_instance
from rbbr_engine.errors import RbbrError
from tests.support.filings import Filed, write_instance

ROOT = '<xbrl xmlns="http://www.xbrl.org/2003/instance">'


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return path


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (f'<!DOCTYPE xbrl [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>{ROOT}&b;</xbrl>', "document type declaration"),
        ("<html/>", "not an XBRL instance"),
        (ROOT, "damaged"),
        (f'{ROOT}<Assets contextRef="undeclared">1</Assets></xbrl>', "damaged"),
        (f'<?xml version="1.0" encoding="no-such"?>{ROOT}</xbrl>', "damaged"),
    ],
)
def test_xml_that_is_no_sound_instance_is_refused(tmp_path, content, reason):
    (tmp_path / "a.xbrl").write_text(content, encoding="utf-8")
    with pytest.raises(RbbrError, match=f"a.xbrl.*{reason}"):
        read_instance(tmp_path / "a.xbrl", "a.xbrl")


def test_an_instance_is_found_in_a_folder_zipped_on_a_mac(tmp_path):
    bare = write_instance(Filed(), tmp_path / "a.xbrl")
    path = zipped(tmp_path / "a.zip", {"bank/instance.xbrl": bare.read_bytes(), "__MACOSX/bank/._instance.xbrl": "x"})
    assert read_zipped_instance(path, "a.zip") == read_instance(bare, "a.xbrl")


@pytest.mark.parametrize(
    ("members", "reason"),
    [
        ({"instance.xbrl": " " * (3 * 2**19)}, "more than 1 MB"),
        ({"instance.xbrl": "", "padding": " " * (3 * 2**20)}, "more than 2 MB"),
        ({f"{number}.txt": "" for number in range(6)}, "more than 5 files"),
        ({"report.html": ""}, "holds 0 XBRL instances"),
        ({"a.xbrl": "", "b.xbrl": ""}, "holds 2 XBRL instances"),
    ],
)
def test_a_zip_past_a_limit_or_without_one_instance_is_refused(tmp_path, monkeypatch, members, reason):
    monkeypatch.setattr(xbrl, "MAX_INSTANCE_MB", 1)
    monkeypatch.setattr(archive, "MAX_UNPACKED_MB", 2)
    monkeypatch.setattr(archive, "MAX_MEMBERS", 5)
    with pytest.raises(RbbrError, match=reason):
        read_zipped_instance(zipped(tmp_path / "a.zip", members), "a.zip")
