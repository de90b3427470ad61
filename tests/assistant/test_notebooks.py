"""Python as an analyst uses it: NumPy's numbers in, pandas' tables out."""

from decimal import Decimal

import numpy
import pandas
import pytest

from assistant import assess_files, study_files
from rbbr_engine import Statement, assess, rate

TABLE = "bank,year,npl,ldr,roa,gcg\n<b>Satu</b>,2023,1.8,82,1.9,\n<b>Satu</b>,2024,2.4,88,1.4,2\n"


def test_half_a_years_profit_is_annualised_unless_the_months_are_given():
    half = {"bank": "A", "period_end": "2023-06-30", "line_items": {"profit_before_tax": 8, "total_assets": 1000}}
    assert assess(Statement(**half)).ratios["roa"].value == Decimal("1.6")
    assert assess(Statement(**half, months=12)).ratios["roa"].value == Decimal("0.8")


@pytest.mark.parametrize("gap", [None, float("nan"), numpy.float32("nan"), Decimal("NaN"), pandas.NA], ids=repr)
def test_numpys_numbers_are_taken_by_their_digits_and_a_gap_is_missing(gap):
    ratios = {"npl": numpy.float32(1.7), "ldr": numpy.int64(80), "car": numpy.float64(20.1), "roa": gap}
    meant = {"npl": Decimal("1.7"), "ldr": 80, "car": Decimal("20.1")}
    end = pandas.Timestamp("2023-12-31")
    assert Statement(bank="A", period_end=end, months=numpy.int64(12), printed_ratios=ratios).values == meant
    assert Statement(bank="A", period_end=end, printed_ratios=pandas.Series(ratios, dtype=object)).values == meant
    assert rate(ratios).values == meant


@pytest.mark.parametrize("read", [assess_files, study_files])
def test_results_give_a_dataframe_and_show_as_a_table(tmp_path, read):
    (tmp_path / "a.csv").write_text(TABLE, encoding="utf-8")
    result = read(tmp_path / "a.csv")
    frame = result.to_dataframe().sort_values("npl")
    assert (list(frame["npl"]), list(frame["npl_rank"]), list(frame["gcg"].isna())) == (
        [1.8, 2.4],
        [1, 2],
        [True, False],
    )
    shown = result._repr_html_()
    assert "<table" in shown and "&lt;b&gt;Satu" in shown and "<b>" not in shown
    assert str(result.ask("NPL?")) == result.ask("NPL?").text
