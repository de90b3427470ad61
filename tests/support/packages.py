"""Zip files, workbooks among them, taken apart and put together again with sound checksums."""

import zipfile

import xlsxwriter


def small_workbook(path, sheets=1):
    with xlsxwriter.Workbook(path) as book:
        percent = book.add_format({"num_format": "0.0%"})
        for number in range(sheets):
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, ["bank", "period", "npl", "ldr"])
            sheet.merge_range(1, 0, 2, 0, f"Bank {number}")
            for row, (year, npl, ldr) in enumerate([(2022, 0.025, 80.5), (2023, 0.031, 82)], 1):
                sheet.write_row(row, 1, [year, npl, ldr])
                sheet.write(row, 2, npl, percent)
    return path


def members_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def write_members(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path
