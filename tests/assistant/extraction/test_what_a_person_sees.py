"""A table of ratios whose text layer differs, in one way each time, from what the page shows."""

from decimal import Decimal
from io import BytesIO

import pypdfium2
import pytest
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from assistant.documents import ocr
from assistant.extraction.files import read_files
from assistant.language.characters import UNKNOWN, readable
from rbbr_engine import Ratio
from rbbr_engine.figure import Status
from tests.support.typed_pages import BANK, statement_of

pdfmetrics.registerFont(TTFont("Vera", "Vera.ttf"))

SIZE, THIS_YEAR, LAST_YEAR = 9, 420, 520
ROWS = {
    "KPMM": ("21,50", "20,10"),
    "NPL gross": ("2,50", "2,80"),
    "Return on Assets (ROA)": (None, "1,40"),
    "Net Interest Margin (NIM)": ("4,60", "4,40"),
    "Loan to Deposit Ratio (LDR)": ("85,33", "85,51"),
}
Y = 660


def draw_table(canvas, roa, mode=0):
    def write(x, y, words, right=False):
        text = canvas.beginText(x - right * canvas.stringWidth(words, "Vera", SIZE), y)
        text.setTextRenderMode(mode)
        text.textOut(words)
        canvas.drawText(text)

    canvas.setFont("Vera", SIZE)
    for at, line in enumerate((BANK, "LAPORAN RASIO KEUANGAN", "(dalam %)")):
        write(50, 780 - 14 * at, line)
    rows = {"Rasio": ("31 Des 2024", "31 Des 2023"), **ROWS}
    for at, (label, cells) in enumerate(rows.items()):
        y = Y + 16 * (3 - at)
        write(50, y, label)
        for x, cell in zip((THIS_YEAR, LAST_YEAR), cells, strict=True):
            if cell := cell or roa:
                write(x, y, cell, right=True)


def read(tmp_path, roa=None, before=None, after=None):
    """``before`` and ``after`` draw under the table and over it."""
    canvas = Canvas(str(tmp_path / "rasio.pdf"), pagesize=(595, 842), invariant=True)
    for step in (before, lambda canvas: draw_table(canvas, roa), after):
        canvas.saveState()
        canvas.setFont("Vera", SIZE)
        if step:
            step(canvas)
        canvas.restoreState()
    canvas.save()
    return read_files([tmp_path / "rasio.pdf"])


def roa_of(reading, period="2024-12-31"):
    ratios = statement_of(reading, period).printed_ratios
    assert ratios[Ratio.NIM].value in (Decimal("4.6"), Decimal("4.4"))
    return ratios.get(Ratio.ROA)


@pytest.mark.parametrize(
    "printed", ["-1,60", "−1,60", "–1,60", "—1,60", "\xad1,60", "1,60-", "(1,60)", "( 1,60 )", "[1,60]"]
)
def test_every_minus_and_bracket_makes_a_loss(tmp_path, printed):
    assert roa_of(read(tmp_path, printed)).value == Decimal("-1.6")


@pytest.mark.parametrize("marks", [{350: "-"}, {350: "−"}, {350: "(", 432: ")"}])
def test_a_sign_counts_however_far_it_stands_from_its_number(tmp_path, marks):
    def far(canvas):
        for x, mark in marks.items():
            canvas.drawString(x, Y, mark)

    assert roa_of(read(tmp_path, "1,60", after=far)).value == Decimal("-1.6")


def test_a_minus_at_the_edge_of_the_second_column_is_that_columns(tmp_path):
    reading = read(tmp_path, "1,60", after=lambda canvas: canvas.drawString(THIS_YEAR + 25, Y, "-"))
    assert (roa_of(reading).value, roa_of(reading, "2023-12-31").value) == (Decimal("1.6"), Decimal("-1.4"))


def test_a_nil_is_not_the_next_columns_minus(tmp_path):
    reading = read(tmp_path, "-")
    assert (roa_of(reading), roa_of(reading, "2023-12-31").value) == (None, Decimal("1.4"))


def test_a_dash_under_a_heading_of_its_own_is_a_nil(tmp_path):
    def column(canvas):
        canvas.drawRightString(330, Y + 48, "Catatan")
        canvas.drawRightString(330, Y, "-")

    assert roa_of(read(tmp_path, "1,60", after=column)).value == Decimal("1.6")


@pytest.mark.parametrize("left", [394, 350])
def test_a_minus_that_is_only_drawn_leaves_the_sign_to_the_user(tmp_path, left):
    def stroke(canvas):
        canvas.setLineWidth(0.7)
        canvas.line(left, Y + 2.8, left + 4, Y + 2.8)

    reading = read(tmp_path, "1,60", after=stroke)
    figure = roa_of(reading)
    assert (figure.status, [each.value for each in figure.alternatives]) == (
        Status.CONFLICT,
        [Decimal("1.6"), Decimal("-1.6")],
    )
    assert "on page 1, a mark beside 1,60 may be a minus" in reading.notices[0].en


def test_a_tables_rules_are_no_signs(tmp_path):
    def rules(canvas):
        canvas.grid([45, 396, THIS_YEAR + 3, 496, LAST_YEAR + 3], [Y - 4 + 16 * at for at in range(-2, 5)])

    assert roa_of(read(tmp_path, "1,60", after=rules)).value == Decimal("1.6")


@pytest.mark.parametrize(
    ("mark", "size", "rise"), [("1", 5, 3), ("12", 6, 4), ("a", 5, 3), ("2)", 5, 3), ("1", 9, 4), ("²", 9, 0)]
)
def test_a_raised_mark_is_not_one_more_digit(tmp_path, mark, size, rise):
    def raised(canvas):
        canvas.setFont("Vera", size)
        canvas.drawString(THIS_YEAR, Y + rise, mark)

    figure = roa_of(read(tmp_path, after=lambda canvas: (canvas.drawRightString(THIS_YEAR, Y, "1,60"), raised(canvas))))
    assert (figure.value, figure.evidence[0].printed) == (Decimal("1.6"), "1,60")


def in_white(canvas):
    canvas.setFillGray(1)


def transparent(canvas):
    canvas.setFillAlpha(0)


def clipped(canvas):
    path = canvas.beginPath()
    path.rect(0, 0, 10, 10)
    canvas.clipPath(path, stroke=0)


def invisible(canvas):
    text = canvas.beginText()
    text.setTextRenderMode(3)
    canvas.drawText(text)


def tiny(canvas):
    canvas.setFont("Vera", 0.6)


@pytest.mark.parametrize("rise", [0, 4])
@pytest.mark.parametrize("hide", [in_white, transparent, clipped, invisible, tiny, None])
def test_an_earlier_figure_that_does_not_show_is_not_read(tmp_path, hide, rise):
    def earlier(canvas):
        if hide:
            hide(canvas)
        canvas.drawRightString(THIS_YEAR, Y + rise, "3,95")
        if not hide:
            canvas.setFillGray(1)
            canvas.rect(390, Y - 3, 35, 15, stroke=0, fill=1)

    assert roa_of(read(tmp_path, "1,60", before=earlier)).value == Decimal("1.6")
    assert roa_of(read(tmp_path, None, before=earlier)) is None


def test_white_text_on_a_dark_band_shows(tmp_path):
    def on_a_band(canvas):
        canvas.rect(380, Y - 3, 45, 12, stroke=0, fill=1)
        canvas.setFillGray(1)
        canvas.drawRightString(THIS_YEAR, Y, "1,60")

    assert roa_of(read(tmp_path, after=on_a_band)).value == Decimal("1.6")


def test_a_number_with_a_digit_covered_is_withheld(tmp_path):
    def cover(canvas):
        canvas.setFillGray(1)
        canvas.rect(390, Y - 3, 10, 12, stroke=0, fill=1)

    reading = read(tmp_path, "11,60", after=cover)
    assert roa_of(reading).status == Status.CONFLICT and "partly hidden" in reading.notices[0].en


def test_a_pale_watermark_is_not_a_part_of_the_table(tmp_path):
    def watermark(canvas):
        canvas.setFillGray(0.9)
        for at in range(6):
            canvas.drawString(385, Y - 30 + 15 * at, "SALINAN 48.113")

    assert roa_of(read(tmp_path, "1,60", before=watermark)).value == Decimal("1.6")


def scan_with_a_layer(tmp_path, shown, layer):
    picture = BytesIO()
    canvas = Canvas(picture, pagesize=(595, 842))
    draw_table(canvas, shown)
    canvas.save()
    image = pypdfium2.PdfDocument(picture.getvalue())[0].render(scale=4, grayscale=True).to_pil()
    canvas = Canvas(str(tmp_path / "scan.pdf"), pagesize=(595, 842))
    canvas.drawImage(ImageReader(image), 0, 0, 595, 842)
    draw_table(canvas, layer, mode=3)
    canvas.save()
    return read_files([tmp_path / "scan.pdf"])


@pytest.mark.skipif(not ocr.installed_languages(), reason="Tesseract is not installed")
@pytest.mark.parametrize(
    ("shown", "layer", "value"),
    [
        ("1,60", "1,60", "1.6"),
        ("1,60", "7,60", None),
        ("-1,60", "1,60", None),
        ("-8,83", "-8,83", "-8.83"),
        ("4,48", "4,48", "4.48"),
        ("4,48", "-4,48", None),
    ],
)
def test_a_scans_own_text_counts_only_where_its_picture_agrees(tmp_path, shown, layer, value):
    assert roa_of(scan_with_a_layer(tmp_path, shown, layer)).value == (value and Decimal(value))


def test_without_tesseract_a_scans_own_text_is_in_doubt(tmp_path, monkeypatch):
    monkeypatch.setattr(ocr, "installed_languages", tuple)
    reading = scan_with_a_layer(tmp_path, "1,60", "1,60")
    assert [(check.name, check.passed) for check in roa_of(reading).checks] == [("ink", False)]
    assert "could not be compared with the picture" in reading.notices[0].en


@pytest.mark.parametrize(
    ("layer", "seen"),
    [
        ("Net pro\x00t", "Net profit"),
        ("Net pro\ufb01t", "Net profit"),
        ("opera\ue001ng", "operating"),
        ("Total\u200b\u2009aset", "Total aset"),
        ("\u2011\uff11\uff12", "-12"),
        ("12 \x03", f"12 {UNKNOWN}"),
    ],
)
def test_a_pages_text_is_searched_as_it_reads(layer, seen):
    assert readable(layer) == seen
