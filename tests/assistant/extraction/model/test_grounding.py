"""Nothing that the model says is used unless it is printed where the model says, and is what the model says."""

from decimal import Decimal

import pytest

from assistant.extraction.reading import Reader
from rbbr_engine import Item, Ratio
from rbbr_engine.figure import Origin
from tests.support.readers import careless, naming
from tests.support.short_report import MILLION, RIGHT

ROA, NEW_ROA = "Return on Assets (ROA)", "Rentabilitas atas aset"
REWORDED = {ROA: NEW_ROA}
SCORE = "Bank menilai sendiri penerapan tata kelola tahun 2023 dan memperoleh angka 1,85."


@pytest.mark.parametrize("provider", ["openai", "ollama"])
def test_an_unknown_label_is_used_once_grounded_and_marked_as_the_models(read, provider):
    run = read(naming({NEW_ROA: Ratio.ROA}), changes=REWORDED, provider=provider)
    figure = run.figures[Ratio.ROA]
    assert Ratio.ROA not in run.layout_figures
    assert (figure.value, figure.origin) == (Decimal("2.53"), Origin.MODEL)
    assert [(piece.page, piece.label, piece.printed) for piece in figure.evidence] == [(3, NEW_ROA, "2,53%")]
    assert "only the language model identified these" in run.said


def test_the_model_is_told_each_tables_title_once(read):
    assert read(naming(RIGHT)).requests[0].text.count("LAPORAN LABA RUGI") == 1


def test_code_reads_the_rows_other_periods(read):
    run = read(naming({NEW_ROA: Ratio.ROA}), changes=REWORDED)
    found = {each.period_end.year: each.values[Ratio.ROA] for each in run.reading.statements}
    assert found == {2023: Decimal("2.53"), 2022: Decimal("2.31")}


def test_code_does_the_sign_and_the_scale(read):
    changes = {"Laba sebelum pajak": [("Hasil pra pajak", "(60.300)", "50.600")], "Laba bersih tahun berjalan": []}
    run = read(naming({"Hasil pra pajak": Item.PROFIT_BEFORE_TAX}), changes=changes)
    assert run.figures[Item.PROFIT_BEFORE_TAX].value == -60_300 * MILLION


def test_code_does_the_sums(read):
    figure = read(naming(RIGHT), reader=Reader.LLM).figures[Item.THIRD_PARTY_FUNDS]
    assert figure.value == 2_000_000 * MILLION
    assert [piece.printed for piece in figure.evidence] == ["420.000", "610.000", "970.000"]


@pytest.mark.parametrize(
    ("quoted", "reason"),
    [
        pytest.param({"printed": "2,58%"}, "not found there", id="invented"),
        pytest.param({"printed": "2,5"}, "not found there", id="shortened"),
        pytest.param({"printed": "2.53%"}, "not found there", id="reformatted"),
        pytest.param({"page": 2}, "not found there", id="wrong page"),
        pytest.param({"page": -1}, "not found there", id="no such page"),
        pytest.param({"printed": "2,31%"}, "another column or period", id="last year's number"),
        pytest.param({"column": "Dec 2022"}, "another column or period", id="last year's heading"),
        pytest.param({"printed": "6,02%"}, "printed in another row", id="the next row's number"),
    ],
)
def test_a_quotation_that_is_not_in_its_row_and_column_is_dropped_and_reported(read, quoted, reason):
    run = read(naming({NEW_ROA: Ratio.ROA}, **quoted), changes=REWORDED)
    assert run.is_unchanged
    assert reason in run.said


def test_a_real_number_from_the_sharia_units_table_is_dropped(read):
    quote = {"item": "total_assets", "page": 4, "line": 3, "row": "Total aset", "column": "Dec 2023"}
    run = read({"rows": [{**quote, "printed": "190.700"}]}, changes={"Total aset": []})
    assert run.is_unchanged
    assert "190.700 on page 4 (not in a table of the bank's own totals)" in run.said
    assert "190.700" not in run.requests[0].text


@pytest.mark.parametrize(
    ("label", "name", "reason"),
    [
        ("Net Interest Margin (NIM)", Ratio.ROA, "that row is something else"),
        ("Simpanan dari bank lain", Item.THIRD_PARTY_FUNDS, "that row is something else"),
        ("Indikator utama", Ratio.ROA, "neither its label nor a check"),
        ("Giro", Item.THIRD_PARTY_FUNDS, "fails the check of printed against recomputed LDR"),
    ],
)
def test_a_real_row_under_the_wrong_name_is_dropped(read, label, name, reason):
    run = read(naming({label: name}), changes={ROA: "Indikator utama"})
    assert run.is_unchanged
    assert reason in run.said


def test_a_label_that_says_nothing_is_used_where_a_check_proves_it(read):
    run = read(naming({"Hak pemilik": Item.TOTAL_EQUITY}), changes={"Total ekuitas": "Hak pemilik"})
    assert Item.TOTAL_EQUITY not in run.layout_figures
    assert run.figures[Item.TOTAL_EQUITY].value == 415_000 * MILLION


def test_an_amount_that_fits_in_a_ties_rounding_is_not_proved_by_it(read):
    changes = {"Total ekuitas": [("Pos perantara", "2", "2"), ("Total ekuitas", "414.997", "367.997")]}
    changes["Total aset"] = [("Total aset", "2.500.002", "2.270.002")]
    changes["Total liabilitas"] = [("Total liabilitas", "2.085.001", "1.902.001")]
    run = read(naming({"Pos perantara": Item.SYIRKAH_FUNDS}), changes=changes)
    assert run.is_unchanged
    assert "neither its label nor a check" in run.said


@pytest.mark.parametrize("seed", range(4))
def test_real_cells_under_random_names_change_no_value(read, seed):
    run = read(careless(seed))
    assert [each.values for each in run.reading.statements] == [each.values for each in run.layout.statements]
    assert "were dropped" in run.said


def test_a_score_in_prose_is_used_and_marked_as_the_models(read):
    run = read(naming({}, score=(2023, "1,85")), sentences=[SCORE])
    figure = run.figures[Ratio.GCG]
    assert Ratio.GCG not in run.layout_figures
    assert (figure.value, figure.origin, figure.evidence[0].page) == (Decimal("1.85"), Origin.MODEL, 5)


@pytest.mark.parametrize(
    ("sentence", "claimed"),
    [
        pytest.param(SCORE, (2023, "1,8"), id="shortened"),
        pytest.param(SCORE, (2022, "1,85"), id="another year"),
        pytest.param(SCORE.replace("dan memperoleh", "dengan target"), (2023, "1,85"), id="a target"),
        pytest.param(SCORE.replace("Bank", "Entitas anak"), (2023, "1,85"), id="a subsidiary's"),
        pytest.param(SCORE.replace("1,85", "1,85 atau angka 3,20"), (2023, "1,85"), id="one of two"),
    ],
)
def test_a_number_that_is_not_the_banks_own_score_is_dropped(read, sentence, claimed):
    run = read(naming({}, score=claimed), sentences=[sentence])
    assert run.is_unchanged
    assert "were dropped: GCG" in run.said


def test_an_answer_longer_than_was_asked_for_is_still_read(read):
    def repeating(request):
        return {"rows": naming({NEW_ROA: Ratio.ROA})(request)["rows"] * 50}

    assert read(repeating, changes=REWORDED).figures[Ratio.ROA].value == Decimal("2.53")
