import re
import zipfile
from datetime import date

import pytest
import xlsxwriter

from assistant.documents import sheets
from assistant.documents.sheets import Workbook, text_of
from rbbr_engine.errors import RbbrError
from tests.support.packages import members_of, small_workbook, write_members


def test_cells_keep_their_kind_and_their_percent_format(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet("Rasio & lain")
        formats = [10, "0.0%", '0.0"%"', r"0.0\%", "0.0"]
        for at, code in enumerate(formats):
            sheet.write(1, at + 1, 0.1 + 0.2, book.add_format({"num_format": code}))
        sheet.write(1, 6, date(2023, 6, 30), book.add_format({"num_format": "mmm-yy"}))
    sheet = Workbook(tmp_path / "a.xlsx", "a.xlsx").sheet("Rasio & lain")
    assert list(map(text_of, sheet.rows[1])) == ["", "30%", "30%", "0.3", "0.3", "0.3", "2023-06-30"]
    assert sheet.place(1, 27) == "Rasio & lain!AB2"


def test_the_limit_on_cells_holds_for_all_sheets_together(tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "MAX_CELLS", 30)
    book = Workbook(small_workbook(tmp_path / "a.xlsx", sheets=3), "a.xlsx")
    assert [len(book.sheet(name).rows) for name in book.sheet_names[:2]] == [3, 3]
    with pytest.raises(RbbrError, match=r"Sheet3.*more than 30 cells"):
        book.sheet("Sheet3")


def test_cells_without_an_address_keep_their_percent_format(tmp_path):
    members, part = members_of(small_workbook(tmp_path / "a.xlsx")), "xl/worksheets/sheet1.xml"
    members[part] = re.sub(rb' r="(\d|[A-D]2)"', b"", members[part])
    sheet = Workbook(write_members(tmp_path / "a.xlsx", members), "a.xlsx").sheet("Sheet1")
    assert [text_of(row[2]) for row in sheet.rows] == ["npl", "2.5%", "3.1%"]


def test_another_kind_of_workbook_is_told_how_to_be_saved(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("content.xml", "<a/>")
    with pytest.raises(RbbrError, match=r"Save it as \.xlsx"):
        Workbook(tmp_path / "a.ods", "a.ods")
