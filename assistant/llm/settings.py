"""Which model is used, at which address, with which key."""

from __future__ import annotations

import ipaddress
import os
import re
import sys
from enum import StrEnum
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import urlsplit

from pydantic import Field, SecretStr, ValidationError

from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Frozen
from rbbr_engine.text import Catalog, Text, joined

if TYPE_CHECKING:
    from assistant.llm.environment import Environment

say = Catalog(Path(__file__).with_name("messages.yaml"))

_TIMEOUT_SECONDS = 120.0
_TIMEOUTS_A_FILE = 5
WINDOW_TOKENS, SMALLEST_WINDOW = 32_000, 8000
_SMALLEST_REQUEST = 5000
_PARALLEL = 4
# Hosted models count their hidden reasoning as part of the reply, and their windows are far larger than ours.
_HOSTED_REPLY_TOKENS = 16_000
_OLLAMA_PORT = 11434
_MODEL_NAME = re.compile(r"[\w./:@+-]{1,200}", re.ASCII)
_PRINTABLE = re.compile(r"[!-~]+")
# A local Ollama passes requests for these models on to its maker's servers.
_OLLAMA_CLOUD_MODEL = re.compile(r"[:-]cloud$")


class Provider(StrEnum):
    """Each is also the name of the extra that installs its client. Any compatible server counts as ``openai``."""

    OPENAI = "openai"
    ANTHROPIC = "anthropic"
    GEMINI = "gemini"
    OLLAMA = "ollama"


class _Home(NamedTuple):
    """A provider's own address, and the variables that its own tools read."""

    url: str
    url_variables: tuple[str, ...]
    key_variables: tuple[str, ...]


_HOMES = {
    Provider.OPENAI: _Home("https://api.openai.com/v1", ("OPENAI_BASE_URL", "OPENAI_API_BASE"), ("OPENAI_API_KEY",)),
    Provider.ANTHROPIC: _Home("https://api.anthropic.com", ("ANTHROPIC_BASE_URL",), ("ANTHROPIC_API_KEY",)),
    Provider.GEMINI: _Home("https://generativelanguage.googleapis.com", (), ("GEMINI_API_KEY", "GOOGLE_API_KEY")),
    Provider.OLLAMA: _Home(f"http://127.0.0.1:{_OLLAMA_PORT}", ("OLLAMA_HOST",), ("OLLAMA_API_KEY",)),
}

CLIENTS = {provider: f"langchain_{provider}" for provider in Provider} | {Provider.GEMINI: "langchain_google_genai"}


class ModelSettings(Frozen):
    """Everything needed to call one model. Make it with `model_settings`. It can be pickled, and prints no key."""

    provider: Provider
    name: str
    base_url: str
    api_key: SecretStr | None = Field(default=None, exclude=True, repr=False)
    timeout: float = _TIMEOUT_SECONDS
    window: int = WINDOW_TOKENS
    """What a request and its reply must fit together."""
    reply_tokens: int | None = None
    parallel: int = 1
    """How many of one file's requests may be under way at once."""
    sends_images: bool = False

    @property
    def room(self) -> int:
        """The tokens that a request may take."""
        return self.window - (self.reply_tokens or self.window // 4)

    @property
    def longest_reply(self) -> int:
        return self.reply_tokens or max(self.window - self.room, _HOSTED_REPLY_TOKENS if self.is_hosted else 0)

    @property
    def install_command(self) -> str:
        """It names the client and not an extra, so it works however this package was installed."""
        return f'"{sys.executable}" -m pip install {CLIENTS[self.provider].replace("_", "-")}'

    @property
    def model(self) -> str:
        """``provider:name``, as the user writes it."""
        return f"{self.provider}:{self.name}"

    @property
    def host(self) -> str:
        return urlsplit(self.base_url).netloc

    @property
    def is_loopback(self) -> bool:
        hostname = urlsplit(self.base_url).hostname or ""
        try:
            return ipaddress.ip_address(hostname).is_loopback
        except ValueError:
            return hostname == "localhost"

    @property
    def is_hosted(self) -> bool:
        """Whether the address is that of the provider's own paid service."""
        return self.provider != Provider.OLLAMA and self.base_url == _HOMES[self.provider].url

    @property
    def is_at_home(self) -> bool:
        """Whether the address is the one that the provider's own variables are set for."""
        return self.base_url == _home_url(self.provider)

    @property
    def patience(self) -> float:
        """The seconds after which no further request is begun for one file."""
        return _TIMEOUTS_A_FILE * self.timeout

    @property
    def destination(self) -> Text:
        """Where pages and questions will be sent. Show it before anything is."""
        if not _is_installed(CLIENTS[self.provider]):
            return say("fault.not_installed", provider=self.provider, command=self.install_command)
        if self.provider == Provider.OLLAMA and _OLLAMA_CLOUD_MODEL.search(self.name):
            kind = "relayed"
        elif self.is_loopback:
            kind = "local"
        else:
            kind = "remote" if self.base_url.startswith("https:") else "unencrypted"
        said = say(f"destination.{kind}", model=self.model, host=self.host)
        return joined([said, say("destination.images")]) if self.sends_images else said

    @property
    def key_advice(self) -> Text:
        """Where a key for this address belongs."""
        if self.is_hosted:
            return say("key.hosted", variable=_HOMES[self.provider].key_variables[0])
        return say("key.other", url=self.base_url)


def model_settings(
    model: str | None = None,
    base_url: str | None = None,
    api_key: str | None = None,
    *,
    window: int | None = None,
    sends_images: bool | None = None,
) -> ModelSettings | None:
    """The model that the arguments name, or else the environment; None if neither does. Raises `RbbrError`.

    A key from the environment goes only to the address that the environment gives it for. A form should pass its key
    field even when empty: only a caller with no way to type a key (None) gets an RBBR_API_KEY that names no address.
    """
    if not (model or base_url or os.environ.get("RBBR_MODEL")):
        return None
    # pydantic-settings brings asyncio and ssl with it, which a run without a model should not wait for.
    from assistant.llm.environment import Environment

    try:
        environment = Environment()
    except ValidationError as error:
        raise RbbrError(say(f"bad_{error.errors()[0]['loc'][0]}")) from None
    model, base_url = (model or "").strip() or environment.model, (base_url or "").strip()
    if not model:
        if base_url:
            raise RbbrError(say("url_without_model"))
        return None
    provider, name = _split(model)
    if not base_url and environment.provider in ("", provider):
        base_url = environment.base_url
    url = _checked_url(base_url) if base_url else _home_url(provider)
    key = (api_key or "").strip() or _key_for(provider, url, environment, may_be_unbound=api_key is None)
    if key and not _PRINTABLE.fullmatch(key):
        raise RbbrError(say("bad_key"))
    settings = ModelSettings(
        provider=provider,
        name=name,
        base_url=url,
        api_key=SecretStr(key) if key else None,
        timeout=environment.timeout or _TIMEOUT_SECONDS,
        window=next(each for each in (window, environment.window, WINDOW_TOKENS) if each is not None),
        reply_tokens=environment.reply_tokens,
        # Ollama answers one request at a time, and the others would run out of time in its queue.
        parallel=environment.parallel or (1 if provider == Provider.OLLAMA else _PARALLEL),
        sends_images=environment.send_images if sends_images is None else sends_images,
    )
    if settings.window < SMALLEST_WINDOW or settings.room < _SMALLEST_REQUEST:
        raise RbbrError(say("bad_window" if settings.window < SMALLEST_WINDOW else "bad_reply_tokens"))
    return settings


def _is_installed(module: str) -> bool:
    return sys.modules[module] is not None if module in sys.modules else find_spec(module) is not None


def _split(model: str) -> tuple[Provider, str]:
    # Guessing the provider from a bare name could send pages to a cloud service that the user never chose.
    provider, _, name = model.partition(":")
    if provider.lower() not in tuple(Provider) or not _MODEL_NAME.fullmatch(name):
        raise RbbrError(say("bad_model", providers=", ".join(Provider)))
    return Provider(provider.lower()), name


def _checked_url(url: str) -> str:
    """The address is shown to the user, so it may hold no password, and no query that could hold a key."""
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable or not _PRINTABLE.fullmatch(url) or re.search(r"[@?#\\]", url):
        raise RbbrError(say("bad_url"))
    return parts.geturl().rstrip("/")


def _first_set(variables: tuple[str, ...]) -> str:
    return next(filter(None, (os.environ.get(variable, "").strip() for variable in variables)), "")


def _home_url(provider: Provider) -> str:
    url = _first_set(_HOMES[provider].url_variables) or _HOMES[provider].url
    if provider == Provider.OLLAMA and "://" not in url:
        # OLLAMA_HOST is also what the server listens on, and is often a bare "0.0.0.0".
        host = url.replace("0.0.0.0", "127.0.0.1")
        url = f"http://{host}" if re.search(r":\d+/?$", host) else f"http://{host}:{_OLLAMA_PORT}"
    return _checked_url(url)


def _key_for(provider: Provider, url: str, environment: Environment, *, may_be_unbound: bool) -> str:
    at_home = url == _home_url(provider)
    if environment.base_url:
        meant_for_here = url == _checked_url(environment.base_url)
    elif environment.model:
        meant_for_here = at_home and environment.provider == provider
    else:
        meant_for_here = may_be_unbound
    own_key = _first_set(_HOMES[provider].key_variables) if at_home else ""
    general_key = environment.api_key.get_secret_value().strip() if meant_for_here else ""
    return own_key or general_key
