"""The pages that the model is shown: what they hold, what they cost, and how they are cut."""

import csv
import re
import threading
from functools import cache

import pytest

from assistant.documents import ocr
from assistant.documents.pdf import PdfFile
from assistant.extraction.files import read_files
from assistant.extraction.model.lines import lines_on
from assistant.extraction.reading import ReadOptions
from tests.support.model_server import ModelServer, Reply
from tests.support.readers import NOTHING, naming, pages_in, tokens_of
from tests.support.short_report import RIGHT, write_report
from tests.support.typed_pages import typed_pdf

WORDY = "Tagihan kelompok {} kepada berbagai pihak menurut perjanjian kerja sama pengelolaan"
LONG = [(WORDY.format(letter * 3 + other), "1.234.567", "7.654.321") for letter in "bcdfg" for other in "hjklmn"]
LONG_TABLES = dict.fromkeys(("Aset tetap", "Beban tenaga kerja", "NPL gross"), LONG)


@cache
def requests_for(path, window=32_000):
    with ModelServer(NOTHING) as server:
        read_files([path], ReadOptions(model=server.settings("ollama").model_copy(update={"window": window})))
    return server.requests


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("folder", ["field", "reports"])
def test_at_least_97_percent_of_the_labelled_figures_are_sent(shared, folder):
    is_sent = []
    for document in rows_of(shared / folder / "documents.csv"):
        # Exchange filings have one template, and a reader of their own.
        if document["kind"] not in ("scan", "refuse", "spreadsheet", "exchange-pdf", "exchange-data"):
            pages = [pages_in(request) for request in requests_for(shared / folder / "files" / document["file"])]
            sent = {
                re.sub(r"\D", "", piece.text)
                for each in pages
                for lines in each.values()
                for line in lines
                for piece in line
            }
            for label in rows_of(shared / folder / "labels" / f"{document['file']}.csv"):
                numbers = {re.sub(r"\D", "", each) for each in re.findall(r"\d[\d.,]*", label["printed"])}
                is_sent += [numbers <= sent] * (label["value"] != "absent")
    assert len(is_sent) > 350 and sum(is_sent) >= 0.97 * len(is_sent)


def test_the_longest_report_costs_under_60000_tokens_and_a_small_window_gets_the_same_pages(reports):
    usual, small = (requests_for(reports / "bukopin_2015_audited.pdf", window) for window in (32_000, 8000))
    assert sum(map(tokens_of, usual)) < 60_000
    assert max(map(tokens_of, usual)) <= 24_000 and max(map(tokens_of, small)) <= 6000
    assert {page for each in small for page in pages_in(each)} == {page for each in usual for page in pages_in(each)}


def test_a_table_that_is_cut_keeps_its_headings_and_all_its_rows(tmp_path):
    rows = [(WORDY.format(at), *["1.234.567.890.123.456"] * 2) for at in range(10, 48)]
    pages = [f"PT Bank Uji Tbk\nNeraca (dalam Rupiah)\n{'':70}31 Des 2024     31 Des 2023\n", ""]
    pages = [page + "\n".join(f"{label[:50]:55}{first}    {second}" for label, first, second in rows) for page in pages]
    (tmp_path / "long.pdf").write_bytes(typed_pdf(*pages))
    requests = requests_for(tmp_path / "long.pdf", 8000)
    assert len(requests) > 1 and all("31 Des 2024" in each.text for each in requests)
    assert sum(each.text.count("Tagihan") for each in requests) >= 2 * len(rows)


def test_a_posters_tables_are_cut_apart_with_their_headings(tmp_path):
    rows = [f"{f'Pos kiri {name}':30}1.234.567      {f'Pos kanan {name}':30}7.654.321" for name in "ABCDEF"]
    page = "\n".join([f"{'NERACA':45}LABA RUGI", f"{'':28}31 Des 2024{'':34}30 Jun 2024", *rows])
    (tmp_path / "poster.pdf").write_bytes(typed_pdf(page))
    with PdfFile(tmp_path / "poster.pdf") as pdf:
        lines = lines_on(pdf.page(1))
    regions = [" ".join(line.text for line in lines if line.region == at) for at in (0, 1)]
    assert regions[0].startswith("NERACA 31 Des 2024 Pos kiri A 1.234.567 Pos kiri B")
    assert regions[1].startswith("LABA RUGI 30 Jun 2024 Pos kanan A 7.654.321 Pos kanan B")


def test_the_model_may_ask_once_for_a_few_more_pages(read, tmp_path):
    letters = [f"PT Bank Uji Tbk\nSambutan yang panjang dari direksi, bagian ke-{at}" for at in range(25)]
    (tmp_path / "long.pdf").write_bytes(
        typed_pdf("PT Bank Uji Tbk\nTotal aset      1.234.567    2.345.678\nKas     1.000", *letters)
    )
    run = read({**NOTHING, "more_pages": [0, 99, 1, 3, 4, 5, 6, 7]}, path=tmp_path / "long.pdf")
    assert [list(pages_in(each)) for each in run.requests] == [[1], [3, 4, 5, 6]]


def test_requests_go_side_by_side_within_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr("assistant.extraction.model.dialogue.overhead", lambda: 5000)
    pair, lock, under_way = threading.Barrier(2), threading.Lock(), [0]

    def answer(request):
        with lock:
            under_way.append(under_way[-1] + 1)
            is_early = len(under_way) <= 3
        pair.wait(20) if is_early else None
        with lock:
            under_way.append(under_way[-1] - 1)
        return NOTHING

    with ModelServer(answer) as server:
        settings = server.settings("ollama").model_copy(update={"window": 8000, "parallel": 2})
        read_files([write_report(tmp_path / "report.pdf", LONG_TABLES)], ReadOptions(model=settings))
    assert (len(server.requests) > 3, max(under_way)) == (True, 2)


def test_a_scans_picture_is_sent_only_if_allowed_and_taken(tmp_path, monkeypatch, pauses):
    if not ocr.installed_languages():
        pytest.skip("needs Tesseract")
    with PdfFile(write_report(tmp_path / "report.pdf")) as pdf:
        pdf.image(3, 2200).save(tmp_path / "scan.pdf", resolution=190)

    def pictures(*script):
        with ModelServer(*script) as server:
            reading = read_files([tmp_path / "scan.pdf"], ReadOptions(model=server.settings("ollama")))
            said = server.settings("ollama").destination.en + " ".join(each.en for each in reading.notices)
        return [len(each.messages[-1].get("images", ())) for each in server.requests], said, reading

    sent, said, reading = pictures(naming(RIGHT))
    assert (sent, "Pictures" in said) == ([0], False)
    # Both readers saw the same recognised digits.
    assert "agree: 0" not in said and reading.statements[0].figures["npl"].status == "unconfirmed"
    monkeypatch.setenv("RBBR_SEND_IMAGES", "yes")
    sent, said, _ = pictures(Reply(status=400), NOTHING)
    assert sent == [1, 0] and "Pictures of scanned pages will be sent" in said and "refused the pictures" in said
