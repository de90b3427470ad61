"""A bad file, a killed export and an odd installation cost nothing else."""

import io
import os
import shutil
import subprocess
import sys
import zlib
from pathlib import Path

import pypdfium2
import pytest
from reportlab.pdfgen.canvas import Canvas
from typer.testing import CliRunner

from assistant import assess_files, cli, study_files
from assistant.documents import ocr
from assistant.documents.pdf import PdfFile
from assistant.export.destination import replacing
from assistant.library import data_folder
from rbbr_engine import RbbrError
from tests.support.typed_pages import BALANCE_SHEET, RATIOS, typed_pdf

GOOD = typed_pdf(BALANCE_SHEET, RATIOS)
CAPPED = "import resource; resource.setrlimit(resource.RLIMIT_AS, (1_500_000_000,) * 2)\n"
COMMAND = "from assistant.cli import main; main()"


def of_many_shapes():
    stream = zlib.compress(b"0 0 m 1 1 l S\n" * 9_000_000, 1)
    return (
        b"%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
        b"3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R>>endobj\n"
        b"4 0 obj<</Filter/FlateDecode/Length %d>>stream\n%s\nendstream endobj\ntrailer<</Root 1 0 R>>"
    ) % (len(stream), stream)


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
@pytest.mark.parametrize(
    "call",
    [
        [COMMAND, "assess"],
        [COMMAND, "study"],
        [COMMAND, "assess", "--save"],
        ["import sys, assistant; print(assistant.assess_files(sys.argv[1:]))"],
    ],
    ids=["assess", "study", "save", "python"],
)
def test_a_pdf_that_exhausts_the_memory_costs_only_itself(tmp_path, call):
    (tmp_path / "heavy.pdf").write_bytes(of_many_shapes())
    (tmp_path / "good.pdf").write_bytes(GOOD)
    command = [sys.executable, "-c", CAPPED + call[0], *call[1:], "heavy.pdf", "good.pdf"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stderr
    assert "PK-" in run.stdout and "heavy.pdf" in run.stderr and "memory" in run.stderr


def test_a_scan_is_read_with_a_folder_of_language_files_only(tmp_path, monkeypatch):
    if not ocr.installed_languages():
        pytest.skip("Tesseract is not installed")
    listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, text=True, check=True).stdout
    for language in ocr.installed_languages():
        shutil.copy(Path(listed.split('"')[1]) / f"{language}.traineddata", tmp_path)
    monkeypatch.setenv("TESSDATA_PREFIX", str(tmp_path))
    (tmp_path / "a.pdf").write_bytes(GOOD)
    with PdfFile(tmp_path / "a.pdf") as pdf:
        assert "ASET" in {word.text for word in ocr.recognise(pdf, 1).words}


def test_a_killed_export_leaves_nothing_and_an_old_leftover_is_swept(tmp_path):
    script = "import os, pathlib; from assistant.export.destination import replacing\n"
    script += "with replacing(pathlib.Path('a.csv')) as file: file.write(b'half'); file.flush(); os._exit(9)"
    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path) as killed:
        assert killed.wait() == 9
    assert list(tmp_path.iterdir()) == []
    for process in (f"{killed.pid}-", "", f"{os.getpid()}-"):
        (tmp_path / f".rbbr-{process}{'0' * 12}.part").touch()
    with replacing(tmp_path / "a.csv") as file:
        file.write(b"whole")
    assert sorted(path.name for path in tmp_path.iterdir()) == [f".rbbr-{os.getpid()}-{'0' * 12}.part", "a.csv"]


def test_saved_batch_results_can_be_cleared(tmp_path):
    (tmp_path / "a.csv").write_text("bank,year,ldr\nBank A,2024,80", encoding="utf-8")
    study_files(tmp_path)
    assert "deleted: 1" in CliRunner().invoke(cli.app, ["library", "clear-batch"]).stdout
    assert not list((data_folder() / "batch").iterdir())


def test_a_portfolio_is_refused_as_one(tmp_path):
    with pypdfium2.PdfDocument(typed_pdf("For the best experience, open this PDF portfolio in Acrobat.")) as cover:
        cover.new_attachment("laporan.pdf").set_data(GOOD)
        cover.save(tmp_path / "a.pdf")
    with pytest.raises(RbbrError, match=r"portfolio.*laporan\.pdf"):
        assess_files(tmp_path / "a.pdf")


@pytest.mark.parametrize("has_pictures", [True, False])
def test_figures_in_form_fields_are_read(tmp_path, has_pictures):
    canvas = Canvas(pdf := io.BytesIO(), pageCompression=0)
    canvas.setFont("Helvetica", 10)
    for at, line in enumerate(["PT Bank Rekaan", "RASIO KEUANGAN (%)", "Rupiah", "NPL gross", "ROA", "LDR", "KPMM"]):
        canvas.drawString(50, 780 - 20 * at, line)
    canvas.drawString(300, 740, "31 Des 2024")
    for at, value in enumerate(["3,41", "1,37", "88,12", "19,84"]):
        canvas.acroForm.textfield(
            name=f"f{at}", value=value, x=325, y=714 - 20 * at, width=60, height=16, fontSize=10, borderWidth=0
        )
    canvas.save()
    (tmp_path / "a.pdf").write_bytes(pdf.getvalue() if has_pictures else pdf.getvalue().replace(b"/AP <<", b"/XX <<"))
    values = assess_files(tmp_path / "a.pdf").latest[0].statement.values
    assert {name: str(value) for name, value in values.items()} == {
        "npl": "3.41",
        "roa": "1.37",
        "ldr": "88.12",
        "car": "19.84",
    }
