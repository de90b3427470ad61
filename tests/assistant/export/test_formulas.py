"""LibreOffice works out every formula of a workbook from nothing, and must come to what the engine does."""

from decimal import Decimal

import openpyxl
import pytest

from assistant.export import export_assessments
from rbbr_engine import Factor, Figure, Language, Method, assess_all, explain, load_scheme
from rbbr_engine.corrections import set_figures
from rbbr_engine.names import term
from tests.support.books import ITEMS, MILLION, books
from tests.support.office import converted, needs_libreoffice
from tests.support.panels import row, sound

pytestmark = needs_libreoffice

CONFLICT = Figure(value=None, status="conflict")
SECTOR = [
    books("Usual", 2022),
    books("Usual", 2023, total_assets=1300, npl="2.9", gcg="1.7", roa="1.6"),
    books("Usual", "2024-Q3", profit_before_tax=-9, net_profit=-7),
    # 1.14 / 57 is 2% exactly, but not in binary.
    books("On edges", 2023, total_loans=57, non_performing_loans="1.14", npl_allowance=0, third_party_funds=76),
    books("Two scopes", 2023, total_capital=None, non_performing_loans=None, npl_allowance=None),
    books("Two scopes", 2023, "consolidated", npl=9, gcg=2),
    books("Parts", 2023, earning_assets=None, placements=90, securities=130, average_total_assets=800),
    books("No equity", 2023, total_equity=-5, total_capital=-5, third_party_funds=0),
    row("Too few", 2023, npl=1, ldr=CONFLICT, total_loans=5),
    row("Failing", 2023, npl=12, roa=-1, car="7.99"),
    row("Own minimum", 2023, npl=1, roa=2, car=9, minimum_car=10, net_open_position=21),
    row("Net only", 2023, npl_net=12),
    sound("Half", 2023, npl=3, ldr=80, gcg=2),
]
BEFORE = [books("A", 2022), books("A", 2023, npl=1)]
AFTER = [BEFORE[0], set_figures(BEFORE[1], {"non_performing_loans": 54 * MILLION, "gcg": 4, "net_profit": -MILLION})]


def on_every_edge(name):
    scales = load_scheme(name).ratios
    edges = zip(*([edge.value for edge in scale.edges] for scale in scales.values()), strict=True)
    return [row("A", 2000 + at, **dict(zip(scales, each, strict=True))) for at, each in enumerate(edges)]


CASES = {
    "sector": (assess_all(SECTOR), Language.EN),
    "sector-computed": (assess_all(SECTOR[:6], "khadijah-afifah", "computed"), Language.ID),
    **{name: (assess_all(on_every_edge(name), name), Language.EN) for name in ("standard", "wirayogi-2023", "rural")},
    "weighted-gaps": (assess_all(SECTOR, "rural"), Language.EN),
}


def cell_beside(sheet, label, columns=1, occurrence=0):
    cell = [each for each in sheet["A"] if each.value == label][occurrence]
    return sheet.cell(cell.row, 1 + columns)


def correct_figures(book):
    cell_beside(book["Summary"], "Value that is ranked").value = "computed"
    cell_beside(book["Figures"], "Non-performing loans").value = 54 * MILLION
    cell_beside(book["Figures"], "Net profit").value = -MILLION
    cell_beside(book["Figures"], "GCG, as the bank gives it").value = 4


def tighten_bands(book):
    cell_beside(book["Bands"], 1, 3).value = 0.5
    cell_beside(book["Bands"], "Counted in the composite", 2, occurrence=2).value = "no"


@pytest.fixture(scope="module")
def workbooks(tmp_path_factory):
    """By name: the file as exported, and the same after LibreOffice has calculated it."""
    folder = tmp_path_factory.mktemp("workbooks")
    edits = {"corrected": correct_figures, "tightened": tighten_bands}
    cases = CASES | {name: (assess_all(BEFORE), Language.EN) for name in edits}
    for name, (assessments, language) in cases.items():
        export_assessments(assessments, folder / f"{name}.xlsx", language)
        # Saved by openpyxl, a formula loses the result that was stored with it.
        book = openpyxl.load_workbook(folder / f"{name}.xlsx")
        if name in edits:
            edits[name](book)
        book.save(folder / f"{name}-bare.xlsx")
    results = converted([folder / f"{name}-bare.xlsx" for name in cases], "xlsx")
    return {
        name: [openpyxl.load_workbook(file, data_only=True) for file in (folder / f"{name}.xlsx", result)]
        for name, result in zip(cases, results, strict=True)
    }


def near(value):
    if value is None:
        return "–"
    return pytest.approx(float(value), abs=1e-9) if isinstance(value, Decimal | float) else value


def blocks(book):
    """For each assessment on the sheet of ratings, its rows by their labels."""
    found = []
    for label, *cells in book.worksheets[1].iter_rows(min_row=3, values_only=True):
        if label and not any(each is not None for each in cells):
            found.append({})
        elif label:
            found[-1][label] = cells
    return found


def assert_rated_as_by_the_engine(book, assessments, language):
    for rows, assessment in zip(blocks(book), assessments, strict=True):
        for ratio, result in assessment.ratios.items():
            printed, computed, _, _, value, rank = rows[explain.names(assessment, ratio).of(language)][:6]
            expected = result.own.reported, result.own.computed, result.value, result.rank
            assert [printed, computed, value, rank] == list(map(near, expected)), (assessment.statement.bank, ratio)
        for factor in Factor:
            assert rows[term("factor", factor).of(language)][5] == near(assessment.rating.factors[factor].rank)
        for method in Method:
            (cells,) = (cells for label, cells in rows.items() if label.endswith(term("method", method).of(language)))
            composite = assessment.rating.composite_by(method)
            assert cells[4:6] == ([near(composite.score), composite.rank] if composite else ["–", "–"])


@pytest.mark.parametrize("name", CASES)
def test_formulas_give_the_engines_values_and_ranks(workbooks, name):
    assert_rated_as_by_the_engine(workbooks[name][1], *CASES[name])


@pytest.mark.parametrize("name", CASES)
def test_a_preview_that_does_not_calculate_shows_the_same_in_every_cell(workbooks, name):
    stored, calculated = workbooks[name]
    for sheet in stored:
        for cell in (cell for cells in sheet.iter_rows() for cell in cells if cell.value):
            assert calculated[sheet.title][cell.coordinate].value == near(cell.value), (sheet.title, cell.coordinate)


def test_the_rating_follows_changed_figures_and_the_choice_of_basis(workbooks):
    stored, calculated = workbooks["corrected"]
    assert_rated_as_by_the_engine(calculated, assess_all(AFTER, basis="computed"), Language.EN)
    assert [cell_beside(stored["Summary"], "A", at).value for at in (4, 5, 6)] == ["PK-1", "PK-1 (provisional)", "–"]
    assert [cell_beside(calculated["Summary"], "A", at).value for at in (4, 5, 6)] == [
        "PK-3",
        "PK-2",
        "NPL (4), GCG (4), ROE (5), loss",
    ]
    assert 100 * 54 / ITEMS["total_loans"] == cell_beside(calculated["Summary"], "NPL").value


def test_the_rating_follows_changed_bands(workbooks):
    stored, calculated = workbooks["tightened"]
    assert [blocks(book)[0]["NPL"][5] for book in (stored, calculated)] == [1, 2]
    assert cell_beside(calculated["Summary"], "A", 5).value == "PK-2"
