"""A model that fails leaves the layout reader's result, and one that works stays within its tokens."""

import json

import pytest

from assistant.extraction.files import read_files
from assistant.extraction.reading import Reader, ReadOptions
from assistant.llm.clients import REPLY_TOKENS
from rbbr_engine import Item
from tests.support.model_server import ModelServer, Reply
from tests.support.readers import careless, naming, rows_in, tokens_of
from tests.support.short_report import RIGHT, write_report

WINDOW, FILE_ALLOWANCE = 8000, 40_000


def cut_off(request):
    return Reply(json.dumps(naming(RIGHT)(request)), cut_off=True)


@pytest.mark.parametrize("provider", ["openai", "ollama"])
@pytest.mark.parametrize(
    ("reply", "attempts", "cause"),
    [
        pytest.param(Reply(hangs=True), 2, "did not answer within", id="time-out"),
        pytest.param(Reply(status=429), 3, "HTTP 429", id="429"),
        pytest.param(Reply(status=500), 3, "HTTP 500", id="500"),
        pytest.param(Reply(status=401), 1, "did not accept the API key", id="wrong key"),
        pytest.param("The bank looks sound to me.", 2, "did not answer in the JSON form", id="prose"),
        pytest.param(cut_off, 2, "was cut off", id="cut off"),
    ],
)
def test_a_fault_leaves_the_layout_readers_result_and_a_notice(read, provider, reply, attempts, cause):
    run = read(reply, provider=provider, timeout=0.3 if getattr(reply, "hangs", False) else 20)
    assert run.is_unchanged
    assert "this is the layout reader's result alone" in run.said
    assert cause in run.said
    assert [(use.requests, cause in use.fault.en) for use in run.reading.model_uses] == [(attempts, True)]


def test_a_fault_that_passes_is_not_noticed(read):
    run = read(Reply(status=429), "Let me think.", naming(RIGHT))
    assert run.reading.model_uses[0].fault is None
    assert "and the layout reader agree: 26" in run.said


def test_faults_of_different_kinds_share_the_three_attempts(read):
    run = read(Reply(status=429), Reply(status=500), "Let me think.", naming(RIGHT))
    assert (run.is_unchanged, len(run.requests)) == (True, 3)


def test_a_late_fault_leaves_no_half_checked_answer_behind(read):
    first = naming({"Hak pemilik": Item.TOTAL_EQUITY, "Kas": Item.TOTAL_ASSETS})
    run = read(first, Reply(status=500), changes={"Total ekuitas": "Hak pemilik"})
    assert run.is_unchanged
    assert "HTTP 500" in run.said


def test_the_tokens_shown_are_those_that_the_server_counted(read):
    run = read(naming(RIGHT))
    assert f"Tokens used: {len(run.requests[0].text) // 3 + 1:,} in" in run.said


def test_a_server_that_counts_no_tokens_is_not_said_to_have_used_none(read):
    reply = {"message": {"role": "assistant", "content": '{"rows": []}'}, "done": True, "done_reason": "stop"}
    assert "The server reported no tokens. Requests: 1." in read(Reply(body=json.dumps(reply))).said


def test_a_model_that_has_had_its_time_is_asked_no_more(read, monkeypatch):
    monkeypatch.setattr("assistant.llm.settings.ModelSettings.patience", -1)
    run = read(naming(RIGHT))
    assert (run.is_unchanged, run.requests) == (True, [])
    assert "ran out before tables on these pages: 1, 2, 3" in run.said


def test_nothing_is_sent_of_a_file_that_is_no_banks_report(read, tmp_path, monkeypatch):
    monkeypatch.setattr("tests.support.short_report.TABLES", {})
    run = read(naming(RIGHT), path=write_report(tmp_path / "letter.pdf", sentences=["A private letter to a friend."]))
    assert (run.requests, len(run.reading.failures)) == ([], 1)


def test_a_table_too_long_for_the_window_is_split_and_none_of_it_is_lost(read):
    wordy = "Tagihan kelompok {} kepada berbagai pihak menurut perjanjian kerja sama pengelolaan"
    rows = [(wordy.format(letter * 3 + other), "1.234.567", "7.654.321") for letter in "bcdfg" for other in "hjklmn"]
    changes = {"Aset tetap": rows, "Beban tenaga kerja": rows, "NPL gross": rows}
    run = read(naming(RIGHT), changes=changes, reader=Reader.LLM)
    assert len(run.requests) > 1
    assert max(map(tokens_of, run.requests)) + REPLY_TOKENS <= WINDOW
    assert sum(row.label.startswith("Tagihan") for request in run.requests for row in rows_in(request)) == 3 * len(rows)


def test_the_longest_report_fits_the_window_and_the_allowance_even_with_every_second_try(reports):
    with ModelServer(careless(0)) as server:
        reading = read_files([reports / "bukopin_2015_audited.pdf"], ReadOptions(model=server.settings("ollama")))
    costs = [tokens_of(request) for request in server.requests]
    assert max(costs) + REPLY_TOKENS <= WINDOW
    assert sum(costs) < FILE_ALLOWANCE
    assert any("these parts failed" in request.text for request in server.requests)
    assert not any("allowance of tokens" in notice.en or "model failed" in notice.en for notice in reading.notices)
