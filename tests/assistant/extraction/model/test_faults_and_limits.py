"""A model that fails leaves the layout reader's result."""

import json

import pytest

from tests.support.model_server import Reply
from tests.support.readers import NOTHING, naming
from tests.support.short_report import RIGHT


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


def test_a_request_that_fails_costs_only_its_own_pages(read, monkeypatch):
    monkeypatch.setattr("assistant.extraction.model.dialogue.overhead", lambda: 23_400)
    run = read("Let me think.", "And again.", naming(RIGHT))
    assert "did not read these pages: 1. ollama:scripted did not answer in the JSON form" in run.said
    assert run.figures["npl"].status == "confirmed"


def test_the_tokens_shown_are_those_that_the_server_counted(read):
    run = read(naming(RIGHT))
    assert f"Tokens used: {len(run.requests[0].text) // 3 + 1:,} in" in run.said


def test_a_server_that_counts_no_tokens_is_not_said_to_have_used_none(read):
    reply = {"message": {"role": "assistant", "content": json.dumps(NOTHING)}, "done": True, "done_reason": "stop"}
    assert "The server reported no tokens. Requests: 1." in read(Reply(body=json.dumps(reply))).said


def test_a_model_that_has_had_its_time_is_asked_no_more(read, monkeypatch):
    monkeypatch.setattr("assistant.llm.settings.ModelSettings.patience", -1)
    run = read(naming(RIGHT))
    assert (run.is_unchanged, run.requests) == (True, [])
    assert "did not read these pages: 1-4. The file's allowance" in run.said
