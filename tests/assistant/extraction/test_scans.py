import pytest
from pypdfium2 import PdfTextPage

from assistant.documents import ocr
from assistant.documents.pdf import PdfFile
from assistant.extraction.files import read_files
from tests.support.typed_pages import BALANCE_SHEET, RATIOS, millions, statement_of, typed_pdf

needs_tesseract = pytest.mark.skipif(not ocr.installed_languages(), reason="Tesseract is not installed")


def scanned(folder, page, angle=0):
    text, scan = folder / "text.pdf", folder / "scan.pdf"
    text.write_bytes(typed_pdf(page))
    with PdfFile(text) as pdf:
        pdf.image(1, 3000, grey=True).rotate(angle, expand=True, fillcolor=255).save(scan, resolution=256)
    return scan


@needs_tesseract
@pytest.mark.parametrize("angle", [1.2, 90])
def test_a_crooked_or_sideways_scan_is_read_and_said_to_be_one(tmp_path, angle):
    scan = scanned(tmp_path, BALANCE_SHEET, angle)
    reading = read_files([scan])
    assert millions(reading).items() >= {"total_assets": 9_000_000, "third_party_funds": 7_500_000}.items()
    assert "character recognition" in str(reading.notices[0])
    left, top, right, bottom = statement_of(reading).line_items["total_assets"].evidence[0].box
    with PdfFile(scan) as pdf:
        picture = pdf.image(1, grey=True)
    cut = picture.crop((left * picture.width, top * picture.height, right * picture.width, bottom * picture.height))
    assert cut.getextrema()[0] < 100


def test_without_tesseract_the_error_says_how_to_install_it(tmp_path, monkeypatch):
    monkeypatch.setattr(ocr, "installed_languages", tuple)
    (failure,) = read_files([scanned(tmp_path, RATIOS)]).failures
    assert "apt install tesseract-ocr tesseract-ocr-ind" in str(failure)


@needs_tesseract
def test_a_font_that_does_not_say_which_letters_it_draws_is_recognised(tmp_path, monkeypatch):
    path = tmp_path / "garbled.pdf"
    path.write_bytes(typed_pdf(RATIOS))
    text = PdfTextPage.get_text_range
    monkeypatch.setattr(PdfTextPage, "get_text_range", lambda page: "".join(chr(0xE000 + ord(c)) for c in text(page)))
    reading = read_files([path])
    assert millions(reading)["ldr"] == "85.33"
    assert "character recognition" in str(reading.notices[0])
