"""Making the LangChain chat model for each provider."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from assistant.llm.faults import Fault, ModelFault
from assistant.llm.settings import ModelSettings, Provider

if TYPE_CHECKING:
    from langchain_core.language_models import BaseChatModel

# Given no key, each client would look for one in the environment and send it to whatever address it was given.
_NO_KEY = "none"
_OPENAI_ACCOUNT = {
    "OPENAI_ORG_ID": "OpenAI-Organization",
    "OPENAI_ORGANIZATION": "OpenAI-Organization",
    "OPENAI_PROJECT_ID": "OpenAI-Project",
}


def chat_model(settings: ModelSettings) -> BaseChatModel:
    """The model, with no retries of its own: call it through `with_retries`. Raises `ModelFault`."""
    if settings.is_hosted and settings.api_key is None:
        raise ModelFault(Fault.NO_KEY, settings)
    key = settings.api_key.get_secret_value() if settings.api_key else _NO_KEY
    try:
        _stop_tracing()
        if settings.provider == Provider.OLLAMA:
            return _ollama(settings, key)
        common: dict[str, Any] = {
            "model": settings.name,
            "base_url": settings.base_url,
            "api_key": key,
            "timeout": settings.timeout,
            "max_tokens": settings.longest_reply,
        }
        return _MAKERS[settings.provider](settings, common)
    except ImportError:
        raise ModelFault(Fault.NOT_INSTALLED, settings) from None


def _stop_tracing() -> None:
    """LANGSMITH_TRACING, left set for some other project, would copy every page to LangSmith."""
    import langsmith

    langsmith.configure(enabled=False)
    # With tracing off, LangChain refuses to run while either of its older switches is set.
    for switch in ("LANGCHAIN_TRACING", "LANGCHAIN_HANDLER"):
        os.environ.pop(switch, None)


def _openai(settings: ModelSettings, common: dict[str, Any]) -> BaseChatModel:
    import openai
    from langchain_openai import ChatOpenAI

    return ChatOpenAI(
        **common,
        max_retries=0,
        # OpenAI's reasoning models refuse any temperature but their own.
        temperature=None if settings.is_hosted else 0,
        stream_usage=True,
        require_finish_signal=True,
        # Some of them refuse tools anywhere but in its Responses API, which other servers seldom have.
        use_responses_api=settings.is_hosted,
        # That API keeps each request unless told not to.
        store=False if settings.is_hosted else None,
        default_headers=_withheld_headers(settings),
        openai_proxy=None,
        http_socket_options=(),
        http_client=openai.DefaultHttpxClient(**_route(settings)),
        http_async_client=openai.DefaultAsyncHttpxClient(**_route(settings)),
    )


def _anthropic(settings: ModelSettings, common: dict[str, Any]) -> BaseChatModel:
    import anthropic
    from langchain_anthropic import ChatAnthropic

    return ChatAnthropic(
        **common,
        max_retries=0,
        default_headers=_withheld_headers(settings),
        anthropic_proxy=None,
        http_client=anthropic.DefaultHttpxClient(**_route(settings)),
        http_async_client=anthropic.DefaultAsyncHttpxClient(**_route(settings)),
    )


def _gemini(settings: ModelSettings, common: dict[str, Any]) -> BaseChatModel:
    from langchain_google_genai import ChatGoogleGenerativeAI

    # This client counts the first attempt among its "retries", and takes 0 to mean its default.
    return ChatGoogleGenerativeAI(**common, max_retries=1, vertexai=False, client_args=_route(settings))


def _ollama(settings: ModelSettings, key: str) -> BaseChatModel:
    from langchain_ollama import ChatOllama

    return ChatOllama(
        model=settings.name,
        base_url=settings.base_url,
        temperature=0,
        # Thinking is left on: some models ignore the switch, and others then drop the schema.
        # Without the window, Ollama drops the start of a long prompt and does not say so.
        num_ctx=settings.window,
        num_predict=settings.longest_reply,
        client_kwargs={"timeout": settings.timeout, "headers": {"Authorization": f"Bearer {key}"}, **_route(settings)},
    )


def _withheld_headers(settings: ModelSettings) -> dict[str, str]:
    """Blanks for the headers that a client takes from the environment, which can hold an account or a gateway's key."""
    if settings.is_at_home:
        return {}
    custom = os.environ.get(f"{settings.provider.upper()}_CUSTOM_HEADERS", "").splitlines()
    names = [line.partition(":")[0].strip() for line in custom if ":" in line]
    if settings.provider == Provider.OPENAI:
        names += (header for variable, header in _OPENAI_ACCOUNT.items() if variable in os.environ)
    return dict.fromkeys(names, "")


def _route(settings: ModelSettings) -> dict[str, Any]:
    """Pages go to the address that the user was shown: not on by a redirect, nor off this machine by a proxy."""
    return {"follow_redirects": False, "trust_env": not settings.is_loopback}


_MAKERS: dict[Provider, Callable[[ModelSettings, dict[str, Any]], BaseChatModel]] = {
    Provider.OPENAI: _openai,
    Provider.ANTHROPIC: _anthropic,
    Provider.GEMINI: _gemini,
}
