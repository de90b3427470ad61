import csv
from decimal import Decimal
from statistics import mean

from rbbr_engine import Statement, assess, rate
from rbbr_engine.text import rounded


def rows(shared, name):
    with (shared / "studies" / name).open(encoding="utf-8", newline="") as file:
        return [
            {key: Decimal(cell) for key, cell in row.items() if cell and key not in ("bank", "period")}
            for row in csv.DictReader(file)
        ]


def test_khadijah_from_line_items(shared):
    years = []
    for row in rows(shared, "khadijah_bni_line_items.csv"):
        gcg = {"gcg": row.pop("gcg")}
        statement = Statement(bank="BNI", period_end="2020-12-31", line_items=row, printed_ratios=gcg)
        years.append(assess(statement, "khadijah-afifah").rating.values)
    assert {ratio: " ".join(str(rounded(year[ratio], 2)) for year in years) for ratio in years[0]} == {
        "npl": "1.96 2.33 4.20",
        "ldr": "92.87 95.58 90.52",
        "gcg": "2.00 2.00 2.00",
        "roa": "2.61 2.34 0.59",
        "nim": "6.91 6.57 6.34",
        "car": "18.50 19.73 16.78",
    }
    span = rate({ratio: mean(year[ratio] for year in years) for ratio in years[0]}, "khadijah-afifah")
    assert list(span.ranks.values()) == [2, 3, 2, 1, 1, 1]
    assert (rounded(span.composite.score, 2), span.composite.rank) == (Decimal("86.67"), 1)


def test_fakhruddin_in_every_year(shared):
    expected = {"npl": 2, "ldr": 1, "gcg": 3, "roa": 1, "roe": 2, "nim": 1, "bopo": 1, "car": 1}
    for row in rows(shared, "fakhruddin_bank_jatim_ratios.csv"):
        assert rate(row, "fakhruddin-aji").ranks == {ratio: expected[ratio] for ratio in row}


def test_putri_but_for_three_misprints(shared):
    pairs = zip(rows(shared, "putri_2022_ratios.csv"), rows(shared, "putri_2022_printed_ranks.csv"), strict=True)
    differing = [
        str(row[ratio])
        for row, printed in pairs
        for ratio, rank in rate(row, "putri-2022").ranks.items()
        if rank != printed[ratio]
    ]
    assert sorted(differing) == ["1.53", "3.04", "3.07"]
