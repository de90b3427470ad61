import os

import pytest

from assistant.documents.parallel import Helpers
from assistant.documents.pdf import PdfFile
from assistant.extraction.files import read_files
from assistant.processes import pool
from rbbr_engine import RbbrError
from tests.support import jobs
from tests.support.typed_pages import BALANCE_SHEET, RATIOS, typed_pdf


@pytest.fixture
def long_report(tmp_path, monkeypatch):
    monkeypatch.setenv("RBBR_CORES", "2")
    path = tmp_path / "laporan.pdf"
    path.write_bytes(typed_pdf(*(f"Halaman {number}" for number in range(1, 99)), BALANCE_SHEET, RATIOS))
    return path


def test_each_page_is_done_once_by_this_process_or_another(long_report):
    with PdfFile(long_report) as pdf, Helpers(pdf, jobs.__name__) as helpers:
        jobs.wait_for(helpers)
        done = list(helpers.each(jobs.slow_page, range(1, 99)))
    assert sorted((number, text) for number, (text, _) in done) == [(n, f"Halaman {n}") for n in range(1, 99)]
    assert len({process for _, (_, process) in done} - {os.getpid()}) == 1


def test_a_helper_that_dies_on_a_page_is_an_error_that_names_the_file(long_report):
    with PdfFile(long_report) as pdf, Helpers(pdf, jobs.__name__) as helpers:
        jobs.wait_for(helpers)
        with pytest.raises(RbbrError, match=r"laporan\.pdf"):
            list(helpers.each(jobs.dying_on_a_page(os.getpid()), range(1, 99)))


def test_the_reading_is_the_same_with_helpers_with_none_and_where_they_cannot_start(long_report, monkeypatch):
    helped = read_files([long_report])

    def refuse(environment):
        raise OSError(11, "no more processes")

    monkeypatch.setattr(pool, "start_worker", refuse)
    assert helped.statements and read_files([long_report]) == helped
    monkeypatch.setenv("RBBR_CORES", "1")
    assert read_files([long_report]) == helped
