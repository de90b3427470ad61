from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.language.dates import find_mentions


@pytest.mark.parametrize(
    ("text", "end"),
    [
        ("31 Desember 2023", "2023-12-31"),
        ("December 31, 2023", "2023-12-31"),
        ("31 Desember/December 2015", "2015-12-31"),
        ("30-Sep-15", "2015-09-30"),
        ("30/06/2024", "2024-06-30"),
        ("2024-03-31", "2024-03-31"),
        ("Des-18", "2018-12-31"),
        ("Posisi Pebruari 2024", "2024-02-29"),
        ("Triwulan III 2018", "2018-09-30"),
        ("TWIII 2018", "2018-09-30"),
        ("1H24", "2024-06-30"),
        ("9M24", "2024-09-30"),
        ("FY24", "2024-12-31"),
        ("1 Januari 2020", "2019-12-31"),
    ],
)
def test_a_period_ends_on(text, end):
    assert [str(mention.end) for mention in find_mentions(text)] == [end]


@pytest.mark.parametrize("text", ["2h,10", "2q,19", "1.2023", "2023%", "Mayora", "12.345"])
def test_note_references_and_figures_are_no_dates(text):
    assert find_mentions(text) == []


def test_the_day_of_a_signature_ends_no_period():
    assert [mention.end for mention in find_mentions("Jakarta, 14 Maret 2024")] == [None]


PIECES = [
    "31",
    "00",
    "13",
    "2024",
    "99",
    "Des",
    "Feb",
    "May",
    "Q",
    "TW",
    "IV",
    "H",
    "FY",
    "M",
    "-",
    "/",
    " ",
    ",",
    "İ",
    "ſ",
]


@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=20))
def test_any_text_gives_mentions_that_are_in_order_and_in_it(text):
    mentions = find_mentions(text)
    assert all(first.stop <= second.start for first, second in pairwise(mentions))
    assert all(f"{each.year % 100:02}" in text[each.start : each.stop] for each in mentions if each.year)
    assert all(each.year - 1 <= each.end.year <= each.year for each in mentions if each.end)
