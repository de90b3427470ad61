"""``format-2`` is a library that version 0.2.0 made from typed pages. It must open for ever, so never make it anew."""

import re
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from assistant.library import Library
from rbbr_engine import Ratio
from tests.support.typed_pages import BANK, statement_of

KEPT = Path(__file__).with_name("format-2")


@pytest.fixture
def library(tmp_path):
    return Library(shutil.copytree(KEPT, tmp_path / "library"))


def test_its_tables_open(library):
    tables = library.tables(library.named("named.pdf"))
    assert [(table.page, table.kind, len(table.rows)) for table in tables] == [
        (1, "balance_sheet", 12),
        (2, "ratios", 6),
    ]


def test_its_nameless_report_joins_its_bank_and_brings_its_correction(library):
    nameless = library.named("nameless.pdf")
    assert nameless.is_nameless and nameless.id in library.reports_of(BANK)
    statement = statement_of(library.reading_of_bank(BANK))
    assert (statement.bank, statement.values[Ratio.GCG]) == (BANK, Decimal("1.8"))


def test_it_holds_no_path_of_the_machine_that_made_it():
    assert not re.search(rb"/(home|tmp|work|root|Users)/|[A-Z]:\\\\\w", (KEPT / "library.sqlite").read_bytes())
