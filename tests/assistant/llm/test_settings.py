"""Which model, address and key are chosen. Nothing here makes a request."""

import pickle

import pytest

from assistant.llm import Fault, ModelFault, chat_model, model_settings
from rbbr_engine import RbbrError

OWN_SERVER, OTHER_SERVER = "https://own.example/v1", "https://other.example/v1"


def key_of(settings):
    return settings.api_key and settings.api_key.get_secret_value()


def test_a_key_in_the_environment_names_no_model(monkeypatch):
    monkeypatch.setenv("OPENAI_API_KEY", "sk-own")
    monkeypatch.setenv("RBBR_BASE_URL", OWN_SERVER)
    assert model_settings() is None


@pytest.mark.parametrize("model", ["deepseek-chat", "qwen3:8b", "ollama", "ollama:", "openai:two words", ":gpt"])
def test_the_provider_is_never_guessed(model):
    with pytest.raises(RbbrError, match="provider:name"):
        model_settings(model)


def test_a_name_keeps_its_own_colon():
    settings = model_settings(" Ollama:qwen3:8b ")
    assert (settings.model, settings.name) == ("ollama:qwen3:8b", "qwen3:8b")


def test_the_environment_names_a_model_and_arguments_override_it(monkeypatch):
    monkeypatch.setenv("RBBR_MODEL", "openai:own")
    monkeypatch.setenv("RBBR_BASE_URL", OWN_SERVER + "/")
    monkeypatch.setenv("RBBR_TIMEOUT", "7")
    settings = model_settings()
    assert (settings.model, settings.base_url, settings.timeout) == ("openai:own", OWN_SERVER, 7)
    assert model_settings("openai:other").base_url == OWN_SERVER
    assert model_settings(None, OTHER_SERVER).base_url == OTHER_SERVER
    assert model_settings("ollama:other").is_loopback


@pytest.mark.parametrize(
    "url",
    [
        "own.example:8080",
        "ftp://own.example",
        "http://",
        "http://[",
        "https://me:secret@own.example",
        "http://a?secret",
    ],
)
def test_a_bad_address_is_refused_without_being_quoted(url):
    with pytest.raises(RbbrError, match="base URL must look like") as refusal:
        model_settings("openai:any", url)
    assert "secret" not in str(refusal.value)


def test_an_address_without_a_model_is_refused():
    with pytest.raises(RbbrError, match="needs a model"):
        model_settings(None, OWN_SERVER)


@pytest.mark.parametrize("seconds", ["0", "-1", "soon", "nan", "99999"])
def test_a_bad_timeout_is_named(monkeypatch, seconds):
    monkeypatch.setenv("RBBR_TIMEOUT", seconds)
    with pytest.raises(RbbrError, match="RBBR_TIMEOUT"):
        model_settings("ollama:any")


def test_a_key_that_cannot_be_a_header_is_refused_without_being_quoted():
    with pytest.raises(RbbrError, match="Copy it again") as refusal:
        model_settings("openai:any", api_key="sk-secret\nmore")
    assert "secret" not in str(refusal.value)


def test_a_providers_key_is_only_for_the_providers_address(monkeypatch):
    monkeypatch.setenv("OPENAI_API_KEY", "sk-own")
    assert key_of(model_settings("openai:any")) == "sk-own"
    assert key_of(model_settings("openai:any", OTHER_SERVER)) is None
    assert key_of(model_settings("anthropic:any")) is None


def test_the_general_key_is_only_for_the_address_set_beside_it(monkeypatch):
    monkeypatch.setenv("RBBR_API_KEY", "sk-own")
    assert key_of(model_settings("openai:any", OTHER_SERVER)) == "sk-own"
    assert key_of(model_settings("openai:any", OTHER_SERVER, api_key="")) is None
    monkeypatch.setenv("RBBR_BASE_URL", OWN_SERVER)
    assert key_of(model_settings("openai:any")) == "sk-own"
    assert key_of(model_settings("openai:any", OTHER_SERVER)) is None


def test_settings_reach_a_worker_with_their_key_and_never_print_it():
    settings = model_settings("openai:any", OWN_SERVER, "sk-secret")
    assert key_of(pickle.loads(pickle.dumps(settings))) == "sk-secret"
    assert "secret" not in f"{settings} {settings!r} {settings.model_dump_json()} {settings.destination}"


@pytest.mark.parametrize(
    ("model", "url", "said"),
    [
        ("ollama:any", None, "a server on this computer"),
        ("openai:any", "http://[::1]:8080/v1", "a server on this computer"),
        ("openai:any", "http://localhost.example/v1", "unencrypted"),
        ("openai:any", None, "api.openai.com, outside this computer"),
        ("ollama:any:120b-cloud", None, "on to Ollama's cloud"),
    ],
)
def test_the_user_is_told_where_pages_go(model, url, said):
    assert said in model_settings(model, url).destination.en


def test_ollamas_listening_address_is_taken_for_this_computer(monkeypatch):
    monkeypatch.setenv("OLLAMA_HOST", "0.0.0.0")
    assert model_settings("ollama:any").base_url == "http://127.0.0.1:11434"


@pytest.mark.parametrize("provider", ["openai", "anthropic", "gemini"])
def test_a_hosted_model_without_a_key_names_the_variable(provider):
    with pytest.raises(ModelFault, match=f"{provider.upper()}_API_KEY") as fault:
        chat_model(model_settings(f"{provider}:any"))
    assert fault.value.kind == Fault.NO_KEY
