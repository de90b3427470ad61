import zipfile
from datetime import date

import pytest
import xlsxwriter

from assistant.documents.sheets import Workbook, text_of
from rbbr_engine.errors import RbbrError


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


def test_a_cell_in_the_far_corner_is_refused_before_memory_fills(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", 1)
        sheet.write("XFD1048576", 1)
    with pytest.raises(RbbrError, match="Sheet1 spans more than 10,000,000 cells"):
        Workbook(tmp_path / "a.xlsx", "a.xlsx").sheet("Sheet1")


def test_another_kind_of_workbook_is_told_how_to_be_saved(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("content.xml", "<a/>")
    with pytest.raises(RbbrError, match=r"Save it as \.xlsx"):
        Workbook(tmp_path / "a.ods", "a.ods")
