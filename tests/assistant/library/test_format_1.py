"""``format-1`` is a library that version 0.1.0 made from the sample. It must open for ever, so never make it anew."""

import re
import shutil
import sqlite3
from contextlib import closing
from decimal import Decimal
from pathlib import Path

import pytest

from assistant.extraction.files import read_file
from assistant.library import Library
from rbbr_engine import BankType, Item, Ratio, assess_all

KEPT = Path(__file__).with_name("format-1")
BANK, TYPED = "PT Bank Contoh Fiktif Tbk", "Bank Syariah Ketik"


@pytest.fixture
def library(tmp_path):
    return Library(shutil.copytree(KEPT, tmp_path / "library"))


def latest(library):
    return max(library.reading_of_bank(BANK).statements, key=lambda each: (each.period_end, each.scope == "bank"))


def test_its_report_opens_with_figures_evidence_text_and_file(library):
    (report,) = library.reports()
    assert (report.name, report.banks, report.read_by) == ("bank-contoh-fiktif-2025.pdf", [BANK], "0.1.0")
    assert library.path(report).read_bytes().startswith(b"%PDF-")
    assets = latest(library).line_items[Item.TOTAL_ASSETS]
    (evidence,) = assets.evidence
    assert (assets.value, assets.status) == (58_278_711 * 10**6, "confirmed") and evidence.box
    pages = {page.page: page.text for page in library.reading(pages=True).pages}
    assert evidence.printed in pages[evidence.page]


def test_its_corrections_apply_except_the_one_that_was_undone(library):
    values = latest(library).values
    assert (values[Ratio.GCG], values[Ratio.NPL]) == (Decimal("2.6"), Decimal("2.34"))
    (typed,) = library.reading_of_bank(TYPED).statements
    assert (typed.bank_type, typed.months) == (BankType.SHARIA, 9)
    assert typed.values == {Ratio.NPL: Decimal("3.1"), Item.TOTAL_ASSETS: 15 * 10**11}


def test_its_saved_rating_is_listed(library):
    (saved,) = library.assessments()
    assert (saved.bank, saved.scheme, saved.headline.en) == (BANK, "standard", "PK-2")
    assert saved.result["composite"]["rank"] == 2


def test_it_can_still_be_written_to(library):
    library.correct(latest(library), {Ratio.GCG: 1})
    library.save(assess_all([latest(library)]))
    assert len(library.assessments()) == 2
    library.delete(1)
    assert [each.bank for each in library.reading().statements] == [TYPED]


def test_a_library_holds_no_path_of_the_machine_that_made_it():
    assert not re.search(rb"/(home|tmp|work|root|Users)/|[A-Z]:\\\\\w", (KEPT / "library.sqlite").read_bytes())


def test_looking_at_it_changes_nothing(library):
    library.reading(pages=True)
    assert library.tables(library.reports()[0]) == []
    assert (library.folder / "library.sqlite").read_bytes() == (KEPT / "library.sqlite").read_bytes()


def test_its_reading_says_that_it_is_the_earlier_readers_until_it_is_read_again_with_the_corrections_kept(library):
    (report,) = library.reports()
    assert report.is_outdated and "read by another version (0.1.0)" in library.reading().notices[0].en
    made, saved = library.corrections(), library.assessments()
    renewed, _ = library.add(library.path(report), read_file, anew=True)
    assert not renewed.is_outdated and library.reading().notices == () and library.tables(renewed)
    assert (library.corrections(), library.assessments()) == (made, saved)
    assert latest(library).values[Ratio.GCG] == Decimal("2.6")
    with closing(sqlite3.connect(library.folder / "library.sqlite")) as db:
        assert db.execute("PRAGMA user_version").fetchone() == (2,)
