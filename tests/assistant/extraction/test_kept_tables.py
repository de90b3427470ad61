"""Every table is kept as rows, and those of other pages are built when asked for."""

import json
from datetime import date
from decimal import Decimal

import pytest
from typer.testing import CliRunner

from assistant.cli import app
from assistant.extraction.files import read_file, read_files, read_tables
from assistant.library import Library
from rbbr_engine import RbbrError
from tests.support.typed_pages import BALANCE_SHEET, RATIOS, titled, typed_pdf

OFFICES = titled(
    "JARINGAN KANTOR",
    """
                                                    Cabang          Kantor kas
    Jawa                                             1.204               2.310
    Sumatera                                           (15)              1.075
    """,
    unit="",
)


@pytest.fixture
def report(tmp_path):
    """Long enough that only the pages with key figures are read closely."""
    path = tmp_path / "laporan.pdf"
    path.write_bytes(typed_pdf(BALANCE_SHEET, RATIOS, *["Bank melayani nasabahnya."] * 20, OFFICES))
    return path


def test_a_row_that_no_rating_uses_is_kept_with_its_period_unit_and_box(report):
    balance, ratios = read_files([report]).tables
    assert (balance.page, balance.kind, balance.title) == (1, "balance_sheet", "LAPORAN POSISI KEUANGAN")
    assert [column.period_end for column in balance.columns] == [date(2024, 12, 31), date(2023, 12, 31)]
    row = next(row for row in balance.rows if row.label == "Aset lainnya")
    assert (row.unit, [cell.number for cell in row.cells]) == (10**6, [290_000, 250_000])
    assert 0.4 < row.cells[0].box[0] < row.cells[0].box[2] < row.cells[1].box[0] < 1
    assert (ratios.rows[0].unit, ratios.rows[0].cells[0].number, ratios.rows[0].cells[0].percent) == (
        None,
        Decimal("21.5"),
        True,
    )


def test_a_table_that_the_rating_passed_over_is_built_on_demand(report):
    (table,) = read_tables(report, [23])
    assert [(column.heading, column.period_end) for column in table.columns] == [("Cabang", None), ("Kantor kas", None)]
    assert [[cell.number for cell in row.cells] for row in table.rows] == [[1204, 2310], [-15, 1075]]


def test_a_page_that_is_not_there_is_named(report):
    with pytest.raises(RbbrError, match="there is no page 24; the last is 23"):
        read_tables(report, [24])


def test_the_library_keeps_the_tables_until_the_report_goes(report, tmp_path):
    library = Library(tmp_path / "library")
    saved, _ = library.add(report, read_file)
    assert library.tables(saved) == list(read_file(report).tables)
    library.delete(saved.id)
    assert library.tables(saved) == []


def test_the_command_prints_them(report):
    (table,) = json.loads(CliRunner().invoke(app, ["tables", str(report), "--page", "1", "--json"]).stdout)["tables"]
    assert (table["columns"][0]["period_end"], table["rows"][0]["cells"][0]["number"]) == ("2024-12-31", 110_000)
    assert "Sumatera" in CliRunner().invoke(app, ["tables", str(report)]).stdout
    assert CliRunner().invoke(app, ["tables", str(report), "--page", "3"]).exit_code == 2


def test_a_quarterly_report_gives_hundreds_of_rows(reports):
    tables = read_files([reports / "seabank_2023q4_publikasi.pdf"]).tables
    assert sum(len(table.rows) for table in tables) > 200


def test_the_counts_of_shares_in_a_balance_sheets_labels_are_no_amounts(shared):
    (table,) = read_tables(shared / "reports/files/bukopin_2015_audited.pdf", [256])
    assert [column.period_end.year for column in table.columns] == [2015, 2014, 2013]
    assert max(cell.number for row in table.rows for cell in row.cells) == 89_334_048
