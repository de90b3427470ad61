import pytest

from assistant.documents.xbrl import read_instance, read_zipped_instance
from rbbr_engine.errors import RbbrError
from tests.support.filings import Filed, write_instance
from tests.support.packages import write_members

ROOT = '<xbrl xmlns="http://www.xbrl.org/2003/instance">'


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
    path = write_members(
        tmp_path / "a.zip", {"bank/instance.xbrl": bare.read_bytes(), "__MACOSX/bank/._instance.xbrl": "x"}
    )
    assert read_zipped_instance(path, "a.zip") == read_instance(bare, "a.xbrl")


@pytest.mark.parametrize(("names", "count"), [(["report.html"], 0), (["a.xbrl", "b.xbrl"], 2)])
def test_a_zip_without_exactly_one_instance_is_refused(tmp_path, names, count):
    with pytest.raises(RbbrError, match=f"holds {count} XBRL instances"):
        read_zipped_instance(write_members(tmp_path / "a.zip", dict.fromkeys(names, "")), "a.zip")
