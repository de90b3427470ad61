"""What becomes of a figure that both readers have a view on, and the model's one more try."""

from decimal import Decimal

from assistant.extraction.reading import Reader
from rbbr_engine import Item, Ratio
from rbbr_engine.figure import CheckName, Origin, Status
from tests.support.readers import naming
from tests.support.short_report import MILLION, RATIOS, RIGHT

CAR, _, ROA, _, LDR = RATIOS
NEW_CAR, NEW_ROA, NEW_LDR = "Tingkat solvabilitas modal", "Rentabilitas atas aset", "Kredit terhadap dana masyarakat"
OFF = ("91,10%", "90,05%")


def test_agreement_confirms_a_figure_that_no_check_reaches(read):
    run = read(naming(RIGHT))
    figure = run.figures[Ratio.CAR]
    assert run.layout_figures[Ratio.CAR].status == Status.UNCONFIRMED
    assert (figure.status, [check.name for check in figure.checks]) == (Status.CONFIRMED, [CheckName.SECOND_READER])
    assert [each.values for each in run.reading.statements] == [each.values for each in run.layout.statements]
    assert len(run.requests) == 1


def test_a_model_that_finds_nothing_costs_nothing(read):
    assert read({"rows": []}).is_unchanged


def test_a_check_decides_for_the_layout_reader(read):
    run = read(naming({NEW_LDR: Ratio.LDR}), changes={LDR[0]: [LDR, (NEW_LDR, *OFF)]})
    assert run.is_unchanged
    assert "LDR as 91,10% on page 3 (fails the check" in run.said


def test_a_check_decides_for_the_model_and_the_other_value_is_kept_in_view(read):
    # A label with none of the ratio's words, which the layout reader would take on the same proof.
    label = "Tingkat intermediasi"
    run = read(naming({label: Ratio.LDR}), changes={LDR[0]: [(LDR[0], *OFF), (label, *LDR[1:])]})
    figure = run.figures[Ratio.LDR]
    assert (figure.value, figure.origin, figure.status) == (82, Origin.MODEL, Status.CONFIRMED)
    assert [other.value for other in figure.alternatives] == [run.layout_figures[Ratio.LDR].value] == [Decimal("91.1")]


def test_a_ratio_that_the_line_items_bear_out_survives_a_dispute(read):
    run = read(naming({NEW_ROA: Ratio.ROA}), changes={ROA[0]: [ROA, (NEW_ROA, "1,10%", "1,05%")]})
    assert (run.figures[Ratio.ROA].value, run.figures[Ratio.ROA].status) == (Decimal("2.53"), Status.CONFIRMED)


def test_a_disagreement_that_nothing_decides_is_a_conflict_with_no_value(read):
    run = read(naming({NEW_CAR: Ratio.CAR}), changes={CAR[0]: [CAR, (NEW_CAR, "18,10%", "17,05%")]})
    figure = run.figures[Ratio.CAR]
    assert (figure.value, figure.status) == (None, Status.CONFLICT)
    assert {other.value for other in figure.alternatives} == {Decimal("21.35"), Decimal("18.10")}
    assert "no value until you choose: CAR (page 3)" in run.said


def test_one_part_of_a_sum_does_not_dispute_the_sum(read):
    parts = [("Penempatan pada Bank Indonesia", "300.000", "290.000"), ("Penempatan pada bank lain", "10.500", "5.100")]
    assert read(naming({parts[0][0]: Item.PLACEMENTS}), changes={parts[0][0]: parts}).is_unchanged


def test_the_model_alone_gets_no_figure_that_it_did_not_name(read):
    figures = read(naming({"Total aset": Item.TOTAL_ASSETS}), reader=Reader.LLM).figures
    assert {name: (each.origin, each.status) for name, each in figures.items()} == {
        Item.TOTAL_ASSETS: (Origin.MODEL, Status.UNCONFIRMED)
    }


def test_the_layout_reader_alone_asks_nothing(read):
    run = read(naming(RIGHT), reader=Reader.LAYOUT)
    assert (run.is_unchanged, run.requests, run.reading.model_uses) == (True, [], ())


def test_a_failed_check_is_stated_and_the_second_answer_is_used(read):
    first, second = (naming({label: Item.TOTAL_EQUITY}) for label in ("Saldo laba", "Hak pemilik"))
    run = read(first, second, changes={"Total ekuitas": "Hak pemilik"})
    told = run.requests[1].text.removeprefix(run.requests[0].text)
    assert "115.000 on page 1 (fails the check of assets against liabilities and equity)" in told
    assert run.figures[Item.TOTAL_EQUITY].value == 415_000 * MILLION
    assert "were dropped" not in run.said


def test_there_is_no_third_try(read):
    run = read(naming({"Saldo laba": Item.TOTAL_EQUITY}), changes={"Total ekuitas": "Hak pemilik"})
    assert (len(run.requests), run.is_unchanged) == (2, True)


def test_the_second_answer_cannot_undo_what_passed_the_first_time(read):
    first = naming({NEW_ROA: Ratio.ROA, "Saldo laba": Item.TOTAL_EQUITY})
    run = read(first, naming({NEW_ROA: Ratio.ROA}, printed="9,99%"), changes={ROA[0]: NEW_ROA})
    assert (len(run.requests), run.figures[Ratio.ROA].value) == (2, Decimal("2.53"))


def test_agreement_does_not_confirm_figures_that_miss_their_own_tie(read):
    run = read(naming(RIGHT), changes={"Total ekuitas": [("Total ekuitas", "451.000", "368.000")]})
    figure = run.figures[Item.TOTAL_EQUITY]
    assert (figure.value, figure.status, len(run.requests)) == (451_000 * MILLION, Status.UNCONFIRMED, 2)
