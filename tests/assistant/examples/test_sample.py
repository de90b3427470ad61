import csv
from decimal import Decimal

import pypdfium2
import pytest

from assistant.examples import SAMPLE_FOLDER, SAMPLE_REPORT
from assistant.examples.make_sample import make_sample
from assistant.examples.sample_books import books

KEY = f"labels/{SAMPLE_REPORT.name}.csv"


def page_texts(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return [page.get_textpage().get_text_range() for page in pdf]


def test_the_shipped_sample_and_key_say_what_the_script_makes(tmp_path):
    make_sample(tmp_path)
    assert page_texts(tmp_path / "files" / SAMPLE_REPORT.name) == page_texts(SAMPLE_REPORT)
    for name in ("documents.csv", KEY):
        assert (tmp_path / name).read_text(encoding="utf-8") == (SAMPLE_FOLDER / name).read_text(encoding="utf-8")


def test_every_figure_of_the_key_is_on_the_page_it_names():
    pages = page_texts(SAMPLE_REPORT)
    labels = list(csv.DictReader((SAMPLE_FOLDER / KEY).read_text(encoding="utf-8").splitlines()))
    assert len(labels) > 60
    assert [label for label in labels if label["printed"] not in pages[int(label["page"]) - 1]] == []


def test_every_page_says_that_the_bank_is_fictional():
    assert all("fictional" in text.lower() for text in page_texts(SAMPLE_REPORT))


@pytest.mark.parametrize("year", [2025, 2024])
def test_printed_returns_are_near_those_from_two_year_ends(year):
    now, before = books()[year], books()[year - 1]
    for ratio, income, balance in [
        ("roa", "profit_before_tax", "total_assets"),
        ("roe", "net_profit", "total_equity"),
        ("nim", "net_interest_income", "earning_assets"),
    ]:
        assert abs(200 * now[income] / (now[balance] + before[balance]) - now[ratio]) < Decimal("0.05")


def test_no_balance_is_negative():
    assert all(value > 0 for year in books().values() for value in year.values())
