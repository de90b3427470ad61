"""Each provider's real LangChain client, against a scripted server on loopback."""

import logging
import socket
import sys
import traceback

import pytest

from assistant.extraction.model.schema import PagesAnswer
from assistant.llm import Fault, ModelFault, Provider, StructuredModel, Usage, chat_model, model_settings
from rbbr_engine import RbbrError
from rbbr_engine.figure import Frozen
from tests.support.model_server import ModelServer, Reply
from tests.support.readers import NOTHING

KEY = "sk-never-to-be-shown"
GOOD = {"printed": "1.234.567"}

every_provider = pytest.mark.parametrize("provider", list(Provider))


class Answer(Frozen):
    printed: str


def ask(settings):
    return StructuredModel(settings).ask(Answer, [("system", "Find it."), ("user", "A page.")])


def fault_from(settings):
    with pytest.raises(ModelFault) as fault:
        ask(settings)
    return fault.value


@every_provider
def test_the_schema_and_the_key_are_sent_and_the_tokens_are_counted(provider):
    with ModelServer(GOOD) as server:
        model = StructuredModel(server.settings(provider, KEY))
        assert model.ask(Answer, [("user", "x" * 299)]) == Answer(**GOOD)
    (request,) = server.requests
    assert "'required': ['printed']" in str(request.body)
    assert any(KEY in value for value in request.headers.values())
    assert model.usage == Usage(requests=1, input_tokens=100, output_tokens=9)


def test_ollama_is_asked_for_the_window_since_it_would_drop_the_start_of_the_prompt():
    with ModelServer(GOOD) as server:
        ask(server.settings("ollama"))
    assert server.requests[0].body["options"] == {
        "num_ctx": 32_000,
        "num_predict": 8000,
        "temperature": 0,
    }
    assert "think" not in server.requests[0].body


@every_provider
@pytest.mark.parametrize(
    ("reply", "kind", "attempts"),
    [
        pytest.param(Reply(hangs=True), Fault.TIMEOUT, 2, id="time-out"),
        pytest.param(Reply(status=429), Fault.RATE_LIMIT, 3, id="429"),
        pytest.param(Reply(status=500), Fault.SERVER, 3, id="500"),
        pytest.param(Reply(status=529), Fault.OVERLOADED, 3, id="overloaded"),
        pytest.param(Reply(status=402), Fault.NO_CREDIT, 1, id="402"),
        pytest.param(Reply(status=429, complaint="insufficient_quota"), Fault.NO_CREDIT, 1, id="no quota"),
        pytest.param(Reply(status=400, complaint="Your credit balance is too low"), Fault.NO_CREDIT, 1, id="no credit"),
        pytest.param(Reply(status=401), Fault.WRONG_KEY, 1, id="wrong key"),
        pytest.param(Reply(status=404), Fault.NOT_FOUND, 1, id="unknown model"),
        pytest.param(Reply(status=400), Fault.REFUSED, 1, id="400"),
        pytest.param(Reply("It is about a million."), Fault.NOT_JSON, 2, id="prose"),
        pytest.param(Reply(""), Fault.NOT_JSON, 2, id="empty"),
        pytest.param(Reply('{"value": 1}'), Fault.NOT_JSON, 2, id="another shape"),
        pytest.param(Reply('{"printed": "1.234'), Fault.NOT_JSON, 2, id="cut off in silence"),
        pytest.param(Reply('{"printed": "1.234"}', cut_off=True), Fault.CUT_OFF, 2, id="cut off as valid JSON"),
        pytest.param(Reply('{"printed": "1"}', broken=True), Fault.UNREACHABLE, 2, id="connection lost"),
        pytest.param(Reply(body="<html>Sign in</html>"), Fault.UNEXPECTED, 1, id="a web page"),
    ],
)
def test_a_fault_gets_bounded_retries_and_never_shows_the_key(provider, reply, kind, attempts, caplog, pauses):
    caplog.set_level(logging.DEBUG)
    with ModelServer(reply) as server:
        fault = fault_from(server.settings(provider, KEY, timeout=0.2 if reply.hangs else 20))
        server.wait_for(attempts)
    assert (fault.kind, len(server.requests), len(pauses)) == (kind, attempts, attempts - 1)
    assert KEY not in "".join([*traceback.format_exception(fault), fault.text.id, caplog.text])


@every_provider
def test_a_passing_fault_costs_only_the_pause_that_the_server_asks_for(provider, pauses):
    busy = (Reply(status=status, headers=[("Retry-After", wait)]) for status, wait in ((429, "3"), (503, "86400")))
    with ModelServer(*busy, GOOD) as server:
        assert ask(server.settings(provider)) == Answer(**GOOD)
    # Ollama's client does not pass the header on.
    assert pauses == ([0.5, 2] if provider == Provider.OLLAMA else [3, 20])


@every_provider
def test_a_server_that_is_not_running_is_named(provider, pauses):
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unanswered.getsockname()[1]}"
        assert f"{url} could not be reached" in fault_from(model_settings(f"{provider}:any", url)).text.en


@pytest.mark.parametrize(
    "text",
    [
        '```json\n{"printed": "7"}\n```',
        '<think>Is it {"a": 1}?</think>\n{"printed": "7"}',
        'Hm.</think>{"printed": "7"}',
    ],
)
def test_json_is_taken_from_a_fence_or_after_thinking(text):
    with ModelServer(text) as server:
        assert ask(server.settings()).printed == "7"


@every_provider
def test_pages_do_not_follow_a_redirect(provider):
    with ModelServer(GOOD) as elsewhere:

        def redirect(request):
            return Reply(status=307, headers=[("Location", elsewhere.base_url("ollama") + request.path)])

        with ModelServer(redirect) as server:
            assert fault_from(server.settings(provider)).kind == Fault.REFUSED
    assert elsewhere.requests == []


@every_provider
def test_settings_left_by_other_programs_send_nothing_elsewhere(provider, monkeypatch):
    from langchain_core.tracers.langchain import wait_for_all_tracers

    with ModelServer(GOOD) as elsewhere, ModelServer(GOOD) as server:
        for name in ("http_proxy", "ALL_PROXY", "OPENAI_PROXY", "ANTHROPIC_PROXY", "LANGSMITH_ENDPOINT"):
            monkeypatch.setenv(name, elsewhere.base_url("ollama"))
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        for name in ("LANGSMITH_TRACING", "LANGCHAIN_TRACING"):
            monkeypatch.setenv(name, "true")
        ask(server.settings(provider))
        wait_for_all_tracers()
    assert (len(server.requests), elsewhere.requests) == (1, [])


@every_provider
def test_secrets_set_for_a_provider_do_not_go_to_another_server(provider, monkeypatch):
    for name in ("OPENAI", "ANTHROPIC", "GOOGLE", "GEMINI", "OLLAMA"):
        monkeypatch.setenv(f"{name}_API_KEY", KEY)
        monkeypatch.setenv(f"{name}_CUSTOM_HEADERS", f"X-Gateway-Key: {KEY}")
    for name in ("ANTHROPIC_AUTH_TOKEN", "OPENAI_ORG_ID", "OPENAI_PROJECT_ID"):
        monkeypatch.setenv(name, KEY)
    with ModelServer(GOOD) as server:
        ask(server.settings(provider))
    assert KEY not in str(server.requests)


def test_a_gateway_set_in_the_providers_own_variables_gets_its_headers(monkeypatch):
    with ModelServer(GOOD) as gateway:
        monkeypatch.setenv("ANTHROPIC_BASE_URL", gateway.base_url("anthropic"))
        monkeypatch.setenv("ANTHROPIC_CUSTOM_HEADERS", f"X-Gateway-Key: {KEY}")
        ask(gateway.settings("anthropic"))
    assert gateway.requests[0].headers["x-gateway-key"] == KEY


def test_openais_own_service_is_told_to_keep_nothing_and_is_given_no_temperature(monkeypatch):
    monkeypatch.setattr("assistant.llm.settings.ModelSettings.is_hosted", True)
    with ModelServer(GOOD) as server:
        ask(server.settings("openai", KEY))
    assert (server.requests[0].path, server.requests[0].body["store"]) == ("/v1/responses", False)
    assert "temperature" not in server.requests[0].body


@pytest.mark.parametrize(
    ("provider", "stop", "kind"),
    [
        ("openai", "content_filter", Fault.WITHHELD),
        ("openai", "lengthlength", Fault.CUT_OFF),
        ("gemini", "RECITATION", Fault.WITHHELD),
        ("anthropic", "pause_turn", Fault.WITHHELD),
        ("ollama", "unload", Fault.WITHHELD),
        ("hosted", "max_output_tokens", Fault.CUT_OFF),
        ("hosted", "content_filter", Fault.WITHHELD),
    ],
)
def test_only_a_clean_stop_is_a_whole_reply(provider, stop, kind, monkeypatch, pauses):
    monkeypatch.setattr("assistant.llm.settings.ModelSettings.is_hosted", provider == "hosted")
    with ModelServer(Reply('{"printed": "1"}', stop=stop)) as server:
        assert fault_from(server.settings(provider.replace("hosted", "openai"), KEY)).kind == kind


def test_a_reasoning_model_behind_a_gateway_gets_what_it_asks_for():
    def gateway(request):
        if "temperature" in request.body:
            return Reply(status=400, complaint="Unsupported value: 'temperature'")
        return GOOD if request.path == "/v1/responses" else Reply(status=400, complaint="Use /v1/responses instead")

    with ModelServer(gateway) as server:
        assert (ask(server.settings()), len(server.requests)) == (Answer(**GOOD), 3)


@every_provider
def test_the_readers_schema_and_a_picture_reach_each_provider(provider):
    with ModelServer(NOTHING) as server:
        StructuredModel(server.settings(provider)).ask(PagesAnswer, [("user", "A page.")], ["UElDVFVSRQ=="])
    sent = str(server.requests[0].body)
    assert "UElDVFVSRQ" in sent and ("maxItems" in sent) == (provider in ("openai", "ollama"))


def test_a_missing_client_is_told_in_place_of_the_destination(monkeypatch):
    monkeypatch.setitem(sys.modules, "langchain_anthropic", None)
    settings = model_settings("anthropic:any", api_key=KEY)
    assert settings.destination.en.endswith(
        f'nothing will be sent. Run: "{sys.executable}" -m pip install langchain-anthropic'
    )
    with pytest.raises(ModelFault, match="pip install langchain-anthropic"):
        chat_model(settings)


@pytest.mark.parametrize(
    ("name", "value"), [("WINDOW", "4000"), ("REPLY_TOKENS", "30000"), ("PARALLEL", "0"), ("SEND_IMAGES", "maybe")]
)
def test_a_setting_that_cannot_work_is_named(name, value, monkeypatch):
    monkeypatch.setenv(f"RBBR_{name}", value)
    with pytest.raises(RbbrError, match=f"RBBR_{name}"):
        model_settings("ollama:any")
