"""The generator itself: a reader can only be held to a truth that is on the page and adds up."""

import re
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pypdfium2
import pytest

from tests.support.typeset.accounts import Accounts
from tests.support.typeset.documents import NAMED, compose
from tests.support.typeset.report import AMOUNTS, ROWS

SUMS_OF_ROWS = {"total_loans", "non_performing_loans", "third_party_funds", "net_interest_income"}


def text_of(document):
    with pypdfium2.PdfDocument(document.pdf) as pdf:
        return "\n".join(page.get_textpage().get_text_range() for page in pdf)


def test_a_seed_gives_the_same_document_every_time():
    first, again, other = (compose(seed).finish() for seed in ("6", "6", "9"))
    assert text_of(first) == text_of(again) != text_of(other)
    assert first.truth == again.truth


@pytest.mark.parametrize("name", [*NAMED, *map(str, range(12))])
def test_every_known_figure_is_printed(name):
    report = compose(name)
    document = report.finish()
    printed = re.sub(r"[.,]", "", text_of(document))
    assert document.truth
    for key, value in document.truth.items():
        if key[-1] not in SUMS_OF_ROWS and key not in document.rounding:
            shown = value / report.accounts.unit if key[-1] in AMOUNTS else value
            assert f"{abs(shown):f}".replace(".", "") in printed, key


@pytest.mark.parametrize("table", ["conventional_balance", "sharia_balance"])
def test_a_form_s_rows_add_up_to_its_totals(table):
    books = Accounts("PT Bank Uji", 50_000_000).at(date(2024, 6, 30), "consolidated")
    formulas = [row.split("|")[-1].strip() for row in ROWS[table].splitlines() if row[0] not in " +"]
    running, totals = 0, []
    for formula in formulas:
        if not formula.startswith("="):
            running += -books[formula[1:]] if formula.startswith("<") else books[formula]
        elif formula != "=":
            totals.append(running)
            running = 0
    assert totals == [books["total_assets"], books["total_liabilities"]]


@pytest.mark.parametrize("syirkah_apart", [False, True])
def test_the_accounts_tie(syirkah_apart):
    books = replace(Accounts("PT Bank Uji", 50_000_000), syirkah_apart=syirkah_apart).at(date(2024, 12, 31))
    assert books["total_assets"] == books["total_liabilities+syirkah_funds+total_equity"]
    assert books["total_loans"] == books["current+special_mention+substandard+doubtful+loss"]
    assert books["time"] == books["time[0:7]+time[7:60]+time[60:100]"]
    assert abs(books["car"] - Decimal(100 * books["total_capital"]) / books["risk_weighted_assets"]) < Decimal("0.01")
