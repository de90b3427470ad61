from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.language.numbers import decimal_mark, parse_printed


@pytest.mark.parametrize(
    ("printed", "amount"),
    [
        ("1.234.567", "1234567"),
        ("1,234,567", "1234567"),
        ("1.234", "1234"),
        ("(1,251)", "-1251"),
        ("-1.251", "-1251"),
        ("–", "0"),
        ("Rp1.234,50", "1234.50"),
        ("4 3.468.860", "43468860"),
        ("12.345*)", "12345"),
    ],
)
def test_amounts(printed, amount):
    assert parse_printed(printed).as_amount() == Decimal(amount)


@pytest.mark.parametrize(("printed", "ratio"), [("2,09", "2.09"), ("2.09%", "2.09"), ("(1,234)%", "-1.234")])
def test_a_lone_separator_in_a_ratio_is_its_decimal_mark(printed, ratio):
    assert parse_printed(printed).as_ratio() == Decimal(ratio)


@pytest.mark.parametrize("printed", ["", "2c,11,42", "1.23.456", "1,234.567,8", "(1.251", "31.12.2023", "١٢٣", "1e9"])
def test_what_is_not_one_number_is_none(printed):
    assert parse_printed(printed) is None


def test_a_table_settles_its_own_decimal_mark():
    table = [parse_printed(text) for text in ("1.234,5", "12,25", "7,125")]
    assert table[2].as_amount(decimal_mark(table)) == Decimal("7.125")
    assert decimal_mark([parse_printed("1.234,5"), parse_printed("1,234.5")]) is None


@given(st.integers(-(10**17), 10**17), st.sampled_from(".,"), st.sampled_from(["({})", "-{}", "−{}"]))
def test_any_whole_amount_comes_back(value, separator, negative):
    digits = f"{abs(value):,}".replace(",", separator)
    assert parse_printed(negative.format(digits) if value < 0 else digits).as_amount() == value


@given(st.text("0123456789.,()-–% Rp*", max_size=14) | st.text(max_size=8))
def test_no_text_gains_or_loses_a_digit(text):
    if printed := parse_printed(text):
        kept = "".join(map(str, printed.as_amount().as_tuple().digits))
        assert kept.lstrip("0") == "".join(filter(str.isdigit, text)).lstrip("0")
