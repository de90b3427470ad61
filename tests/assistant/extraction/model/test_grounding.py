"""The model points, and code reads: digits, signs, scale, sums, periods."""

from decimal import Decimal

import pytest

from assistant.extraction.reading import Reader
from rbbr_engine import Item, Ratio
from tests.support.readers import NOTHING, naming, pages_in
from tests.support.short_report import MILLION, RIGHT, write_report

ASSETS = {"Total aset": Item.TOTAL_ASSETS}


@pytest.fixture
def alone(read):
    return lambda *script, **report: read(*script, reader=Reader.LLM, **report)


def test_one_columns_rows_are_read_in_every_column(alone):
    run = alone(naming(RIGHT))
    for own, layout in zip(run.reading.statements, run.layout.statements, strict=True):
        assert own.values == {name: layout.values[name] for name in RIGHT.values()}
        assert all(own.figures[name].evidence == layout.figures[name].evidence for name in own.figures)
    assert {figure.origin for figure in run.figures.values()} == {"model"}


def test_code_does_the_signs(alone):
    def less_expense(table):
        table["figures"][0]["subtract"] = [table["figures"][0]["add"].pop()]

    both = dict.fromkeys(("Pendapatan bunga", "Beban bunga"), Item.NET_INTEREST_INCOME)
    for script in (naming(both), naming(both, less_expense)):
        assert alone(script).figures[Item.NET_INTEREST_INCOME].value == 135_300 * MILLION
    assert alone(naming({"Beban bunga": Item.INTEREST_EXPENSE})).figures["interest_expense"].value == 96_100 * MILLION


def test_the_printed_unit_beats_the_models(alone):
    assert (
        alone(naming(ASSETS, lambda table: table.update(unit="billion"))).figures["total_assets"].value == 25 * 10**11
    )


def test_a_cell_named_twice_counts_once(alone):
    run = alone(naming(ASSETS, lambda table: table["figures"][0]["add"].extend(table["figures"][0]["add"])))
    assert run.figures[Item.TOTAL_ASSETS].value == 25 * 10**11


def swap_headings(table):
    first, second = table["columns"]
    first["cell"], second["cell"] = second["cell"], first["cell"]
    table["figures"][0]["column"] = 2


@pytest.mark.parametrize(
    ("change", "why"),
    [
        (lambda table: table["figures"][0].update(add=["9.999.999"]), "points at no number"),
        (lambda table: table["figures"][0].update(add=["1a"]), "points at no number"),
        (lambda table: table["figures"][0]["add"].append("999z"), "points at no number"),
        (lambda table: table["figures"][0].update(column=0), "points at no number"),
        (lambda table: table["figures"][0].update(column=2), "stands in another column"),
        (lambda table: table["figures"][0].update(name="npl"), "cannot give such a figure"),
        (lambda table: [each.update(year=each["year"] + 2) for each in table["columns"]], "do not give its period"),
        (lambda table: [each.update(month=6) for each in table["columns"]], "do not give its period"),
        (lambda table: [each.update(date_words=[]) for each in table["columns"]], "do not give its period"),
        (swap_headings, "do not give its period"),
        (lambda table: table.update(unit_words=[]), "nothing gives its unit"),
    ],
)
def test_what_the_page_does_not_bear_out_is_dropped(alone, change, why):
    run = alone(naming(ASSETS, change))
    assert (run.reading.statements, why in run.said) == ((), True)


def test_a_percentage_is_no_amount_and_ratios_are_not_added(alone):
    for names in ({"NPL gross": Item.TOTAL_LOANS}, dict.fromkeys(("NPL gross", "Return on Assets (ROA)"), Ratio.NPL)):
        assert alone(naming(names)).reading.statements == ()


def test_a_table_with_no_unit_takes_that_of_the_others(alone):
    def forget(table):
        table["unit_words"] *= table["figures"][0]["name"] != Item.NET_INTEREST_INCOME

    assert alone(naming(RIGHT, forget)).figures[Item.NET_PROFIT].value == 47_000 * MILLION


def test_a_number_in_a_sentence_has_an_id(read):
    def score(request):
        ((words, number),) = pages_in(request)[5]
        column = {"cell": number.id, "year": 2023, "month": 12, "date_words": [words.id], "scope": "bank"}
        figures = [{"name": "gcg", "column": 1, "add": [number.id], "subtract": []}]
        table = {"kind": "sentence", "unit": "none", "unit_words": [], "figures": figures}
        return {**NOTHING, "tables": [{**table, "columns": [{**column, "scope_words": []}]}]}

    run = read(score, sentences=["Menurut telaah kami, pengurusan perseroan selama 2023 memperoleh 1,65."])
    found = run.figures[Ratio.GCG]
    assert (found.value, found.origin, found.status) == (Decimal("1.65"), "model", "unconfirmed")
    assert (found.evidence[0].page, Ratio.GCG in run.layout_figures) == (5, False)


def test_a_file_that_the_layout_reader_refuses_goes_to_the_model(read, tmp_path, monkeypatch):
    rows = [("Harta seluruhnya", "2.500.000", "2.270.000"), ("Titipan warga", "2.000.000", "1.850.000")]
    monkeypatch.setattr("tests.support.short_report.TABLES", {"IKHTISAR": rows})
    path = write_report(tmp_path / "odd.pdf")
    run = read(naming({rows[0][0]: Item.TOTAL_ASSETS, rows[1][0]: Item.THIRD_PARTY_FUNDS}), path=path)
    assert (len(run.layout.failures), run.reading.failures) == (1, ())
    assert run.reading.statements[0].bank == "PT Bank Uji Coba"
    assert run.figures[Item.THIRD_PARTY_FUNDS].status == "unconfirmed"
    assert "Only the language model could read this file" in run.said
    assert read(NOTHING, path=path).reading.failures == run.layout.failures
