from io import BytesIO
from random import Random

import pypdfium2
import pytest
from reportlab.lib.pdfencrypt import StandardEncryption
from typer.testing import CliRunner

from assistant.cli import app
from assistant.documents.pdf import MAX_PAGES
from assistant.extraction.files import MAX_MEGABYTES, read_files
from assistant.extraction.reading import ReadOptions
from tests.support.typed_pages import BALANCE_SHEET, BANK, RATIOS, millions, titled, typed_pdf

SOUND = typed_pdf(BALANCE_SHEET, RATIOS)
LOCKED = typed_pdf(BALANCE_SHEET, encrypt=StandardEncryption("rahasia"))
SHOP = titled(
    "LAPORAN POSISI KEUANGAN",
    """
                                                  31 Des 2024     31 Des 2023
    Kas                                               110.000         100.000
    Persediaan                                        890.000         800.000
    TOTAL ASET                                      1.000.000         900.000
    """,
    bank="PT Toko Rekaan Tbk",
)
ABROAD = titled(
    "BALANCE SHEET",
    """
                                                  Dec 31, 2024    Dec 31, 2023
    Cash                                               110,000         100,000
    Loans                                              890,000         800,000
    Total assets                                     1,000,000         900,000
    Total deposits                                     850,000         770,000
    """,
    unit="(in thousands of dollars)",
    bank="Imaginary Prairie Bank",
)


def blank_pages(count):
    buffer = BytesIO()
    with pypdfium2.PdfDocument.new() as document:
        for _ in range(count):
            document.new_page(595, 842).close()
        document.save(buffer)
    return buffer.getvalue()


def written(folder, data):
    (folder / "laporan.pdf").write_bytes(data)
    return folder / "laporan.pdf"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"just some words", "not a PDF"),
        (SOUND[: len(SOUND) // 3], "damaged or cut off"),
        (LOCKED, "--password"),
        (blank_pages(2), "no text"),
        (blank_pages(MAX_PAGES + 1), "the limit is 3000"),
        (typed_pdf(SHOP), "PT Toko Rekaan Tbk, which is not a bank"),
        (typed_pdf(ABROAD), "not an Indonesian bank"),
        (typed_pdf(f"{BANK}\nLaporan kegiatan donor darah karyawan kantor pusat"), "no bank's financial statements"),
    ],
    ids=["empty", "text", "cut", "locked", "blank", "long", "shop", "abroad", "no-figures"],
)
def test_a_file_that_cannot_be_used_gets_one_sentence_and_status_2(tmp_path, data, cause):
    result = CliRunner().invoke(app, ["assess", str(written(tmp_path, data))])
    message = " ".join(result.stderr.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert message.startswith("laporan.pdf: ") and cause in message


def test_a_huge_file_is_refused_by_its_size(tmp_path):
    path = written(tmp_path, SOUND)
    with path.open("r+b") as file:
        file.truncate(MAX_MEGABYTES * 10**6 + 1)
    assert "the limit is 300 MB" in str(read_files([path]).failures[0])


def test_a_password_opens_a_locked_file_and_a_wrong_one_says_so(tmp_path):
    path = written(tmp_path, LOCKED)
    assert millions(read_files([path], ReadOptions(password="rahasia")))["total_assets"] == 9_000_000
    assert "does not open" in str(read_files([path], ReadOptions(password="salah")).failures[0])


@pytest.mark.parametrize("password", [None, "for another file"])
def test_an_owners_password_alone_locks_nothing(tmp_path, password):
    path = written(tmp_path, typed_pdf(BALANCE_SHEET, encrypt=StandardEncryption("", "pemilik", canCopy=0)))
    assert millions(read_files([path], ReadOptions(password=password)))["total_assets"] == 9_000_000


def test_a_broken_page_costs_that_page_only(tmp_path):
    kids = SOUND.index(b"/Kids [ ") + len(b"/Kids [ ")
    reading = read_files([written(tmp_path, SOUND[:kids] + b"0" + SOUND[kids + 1 :])])
    figures = millions(reading)
    assert (figures["npl"], figures.get("total_assets")) == ("2.50", None)
    assert [str(notice) for notice in reading.notices] == ["laporan.pdf: page 1 is damaged and was skipped."]


def test_a_mutated_pdf_gives_its_own_figures_or_a_reason(tmp_path):
    def values(reading):
        return {(each.period_end, *figure) for each in reading.statements for figure in each.values.items()}

    true, dice, read = values(read_files([written(tmp_path, SOUND)])), Random(7), 0
    for _ in range(120):
        data, at = bytearray(SOUND), dice.randrange(len(SOUND))
        data[at : at + dice.choice((0, 1, 1, 8, 200))] = dice.randbytes(dice.choice((0, 1, 1, 8)))
        reading = read_files([written(tmp_path, data)])
        assert values(reading) <= true
        assert bool(reading.statements) != bool(reading.failures)
        assert "fault of rbbr-assistant" not in str(reading.failures)
        read += bool(reading.statements)
    assert 20 < read < 120
