"""The reader on the real reports beside the checkout."""

import subprocess
import sys

import pypdfium2
import pytest

from assistant import assess_files
from assistant.documents import ocr
from assistant.extraction.files import read_files
from assistant.extraction.reading import ReadOptions
from assistant.scoring.files import read_each
from assistant.scoring.key import SCAN, KeyFolder
from assistant.scoring.verdicts import Verdict, judge
from tests.conftest import SHARED

KEYS = KeyFolder(SHARED / "reports").load() if SHARED.is_dir() else []
# Figures that only a chart or a statement of changes in equity gives. Recognition differs a little between versions.
MAY_BE_MISSING = {"bbca_2024_presentation.pdf": 3, "bukopin_2015q3_publikasi.pdf": 1}
MAY_BE_MISSING_FROM_A_SCAN = 3


def test_every_report_has_a_key(reports):
    assert {key.path for key in KEYS} == set(reports.iterdir())


@pytest.mark.parametrize("key", KEYS, ids=lambda key: key.path.name)
def test_no_figure_is_wrong_and_none_goes_missing(key):
    if key.kind == SCAN and "ind" not in ocr.installed_languages():
        pytest.skip("Tesseract, with Indonesian, is not installed")
    (result,) = read_each([key.path], ReadOptions())
    faults = [finding for finding in judge(key, result) if finding.verdict != Verdict.RIGHT]
    allowed = MAY_BE_MISSING_FROM_A_SCAN if key.kind == SCAN else MAY_BE_MISSING.get(key.path.name, 0)
    details = [f"{finding.verdict}: {finding.detail}" for finding in faults]
    assert all(finding.verdict == Verdict.MISSING for finding in faults) and len(faults) <= allowed, details


def rated(path):
    (latest,) = assess_files(path).to_dict()["assessments"][:1]
    ratios = {
        name: (round(found["value"], 2), found["rank"]) for name, found in latest["ratios"].items() if found["value"]
    }
    return latest, ratios


def test_a_quarterly_form_is_rated_provisionally_and_its_ratios_recompute(reports):
    latest, ratios = rated(reports / "seabank_2023q4_publikasi.pdf")
    expected = {"npl": (1.77, 1), "ldr": (85.93, 3), "roa": (0.98, 3), "nim": (18.39, 1), "car": (34.93, 1)}
    assert ratios.items() >= expected.items() and "gcg" not in ratios
    assert (latest["composite"]["rank"], latest["composite"]["provisional"]) == (2, True)
    for name in ("npl", "ldr", "car"):
        assert latest["ratios"][name]["computed"] == pytest.approx(expected[name][0], abs=0.01)


def test_an_annual_report_gives_all_six_ratios(reports):
    latest, ratios = rated(reports / "bukopin_2009_annual.pdf")
    expected = {
        "npl": (2.81, 2),
        "ldr": (75.99, 2),
        "gcg": (1.7, 2),
        "roa": (1.46, 2),
        "nim": (4.07, 1),
        "car": (14.36, 1),
    }
    assert ratios.items() >= expected.items()
    assert (latest["composite"]["rank"], latest["composite"]["provisional"]) == (2, False)


def test_audited_statements_are_rated_from_notes_and_line_items(reports):
    latest, ratios = rated(reports / "bukopin_2015_audited.pdf")
    assert ratios.items() >= {"npl": (2.84, 2), "ldr": (86.34, 3), "car": (13.56, 1), "roa": (1.38, 2)}.items()
    assert ratios["nim"] == (pytest.approx(3.5, abs=0.1), 1)
    assert [latest["ratios"][name]["reported"] for name in ("npl", "roa", "nim")] == [None] * 3
    assert (latest["scope"], latest["composite"]["rank"], latest["composite"]["provisional"]) == ("bank", 2, True)


def test_a_whole_annual_report_bound_from_its_halves_loses_and_changes_nothing(reports, tmp_path):
    parts = [reports / "bukopin_2009_annual.pdf", reports / "bukopin_2010_audited.pdf"]
    with pypdfium2.PdfDocument.new() as whole:
        for part in parts:
            with pypdfium2.PdfDocument(part) as document:
                whole.import_pages(document)
        assert len(whole) > 350
        whole.save(tmp_path / "whole.pdf")
    statements = read_files([tmp_path / "whole.pdf"]).statements
    found = {(each.period_end, each.scope, name): value for each in statements for name, value in each.values.items()}
    labels = [label for key in KEYS if key.path in parts for label in key.labels if label.accepted]
    # Where both halves give a figure, either one's will do.
    right = {label.where for label in labels if label.where in found and label.agrees_with(found[label.where])}
    assert {str(label.where) for label in labels if label.where not in right and not label.may_be_absent} == set()


def test_assess_imports_no_app_and_no_language_model():
    script = (
        "import sys; from assistant.cli import app; app(['assess', '--sample'], standalone_mode=False);"
        "print('heavy:', *{'gradio', 'langchain', 'langchain_core', 'matplotlib'} & set(sys.modules))"
    )
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True, encoding="utf-8").stdout
    assert output.splitlines()[-1] == "heavy:"
