"""What can go wrong in a call to a model, said without the provider's own words, which can quote the key."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from enum import StrEnum
from itertools import chain
from time import sleep
from typing import TYPE_CHECKING, TypeVar

from assistant.llm.settings import ModelSettings, say
from rbbr_engine.errors import RbbrError

if TYPE_CHECKING:
    from langchain_core.language_models import BaseChatModel

_Result = TypeVar("_Result")
_FIRST_PAUSE_SECONDS = 0.5
_LONGEST_PAUSE_SECONDS = 20.0


class Fault(StrEnum):
    NOT_INSTALLED = "not_installed"
    NO_KEY = "no_key"
    WRONG_KEY = "wrong_key"
    NOT_FOUND = "not_found"
    UNREACHABLE = "unreachable"
    TIMEOUT = "timeout"
    RATE_LIMIT = "rate_limit"
    NO_CREDIT = "no_credit"
    OVERLOADED = "overloaded"
    SERVER = "server"
    TOO_LONG = "too_long"
    REFUSED = "refused"
    NOT_JSON = "not_json"
    CUT_OFF = "cut_off"
    WITHHELD = "withheld"
    NO_TOOLS = "no_tools"
    UNEXPECTED = "unexpected"


# Any other fault would only come again, and gets one attempt.
_ATTEMPTS = {
    Fault.RATE_LIMIT: 3,
    Fault.SERVER: 3,
    Fault.OVERLOADED: 3,
    Fault.UNREACHABLE: 2,
    Fault.TIMEOUT: 2,
    Fault.NOT_JSON: 2,
    Fault.CUT_OFF: 2,
}
# Ollama's client raises none of LangChain's errors, and the others only for the common statuses.
_BY_STATUS = {
    401: Fault.WRONG_KEY,
    402: Fault.NO_CREDIT,
    403: Fault.WRONG_KEY,
    404: Fault.NOT_FOUND,
    408: Fault.TIMEOUT,
    413: Fault.TOO_LONG,
    429: Fault.RATE_LIMIT,
    503: Fault.OVERLOADED,
    529: Fault.OVERLOADED,
}
# Only a provider's words tell these from other errors of the same status.
_BY_WORDS = {
    Fault.NO_CREDIT: re.compile(
        r"insufficient[_ ](?:quota|balance|credits?|funds)|credit balance|credits are depleted"
    ),
    Fault.OVERLOADED: re.compile(r"overloaded"),
    Fault.NO_TOOLS: re.compile(r"not support (?:tool|function)|tools? (?:param|choice) requires"),
}
# The providers' SDKs each bring a copy of httpx, so these are known by name. The first match counts.
_BY_CLASS_NAME = {
    "LengthFinishReasonError": Fault.CUT_OFF,
    "ContentFilterFinishReasonError": Fault.WITHHELD,
    "ConnectTimeout": Fault.UNREACHABLE,
    "TimeoutException": Fault.TIMEOUT,
    "TimeoutError": Fault.TIMEOUT,
    "TransportError": Fault.UNREACHABLE,
    "ConnectionError": Fault.UNREACHABLE,
}
# What a reasoning model behind a gateway may refuse, and the setting of the client that then changes.
_CONCESSIONS = {"temperature": ("temperature", None), "/responses": ("use_responses_api", True)}


class ModelFault(RbbrError):
    """A call that failed. ``text`` names the cause and the way out, and is safe to show and to store."""

    def __init__(self, kind: Fault, settings: ModelSettings, detail: object = "") -> None:
        super().__init__(
            say(
                f"fault.{kind}",
                model=settings.model,
                provider=settings.provider,
                url=settings.base_url,
                seconds=f"{settings.timeout:g}",
                command=settings.install_command,
                key_advice=settings.key_advice,
                detail=detail,
            )
        )
        self.kind = kind


def fault_of(error: Exception, settings: ModelSettings) -> ModelFault:
    """Any error from a provider's client, as a fault."""
    if isinstance(error, ModelFault):
        return error
    codes = (getattr(cause, field, None) for cause in _causes(error) for field in ("status_code", "code"))
    status = next((code for code in codes if isinstance(code, int) and code >= 300), None)
    names = {kind.__name__ for cause in _causes(error) for kind in type(cause).__mro__}
    kinds = chain(
        (fault for fault, words in _BY_WORDS.items() if words.search(str(error).lower())),
        (fault for name, fault in _BY_CLASS_NAME.items() if name in names),
        (fault for kind, fault in _by_type().items() if isinstance(error, kind)),
        [_BY_STATUS.get(status, Fault.SERVER if status >= 500 else Fault.REFUSED)] if status else [],
    )
    return ModelFault(next(kinds, Fault.UNEXPECTED), settings, status or type(error).__name__)


def _by_type() -> dict[type[Exception], Fault]:
    from langchain_core import exceptions

    return {
        exceptions.ContextOverflowError: Fault.TOO_LONG,
        exceptions.ModelAuthenticationError: Fault.WRONG_KEY,
        exceptions.ModelPermissionDeniedError: Fault.WRONG_KEY,
        exceptions.ModelNotFoundError: Fault.NOT_FOUND,
        exceptions.ModelRateLimitError: Fault.RATE_LIMIT,
        exceptions.ModelTimeoutError: Fault.TIMEOUT,
        exceptions.ModelConnectionError: Fault.UNREACHABLE,
        exceptions.IncompleteStreamError: Fault.CUT_OFF,
        exceptions.ModelRefusalError: Fault.WITHHELD,
    }


def with_retries(call: Callable[[], _Result], settings: ModelSettings, model: BaseChatModel) -> _Result:
    """The result of a call to the model, tried at most three times. Raises `ModelFault` and nothing else.

    LangChain's own retries do not wait as Retry-After asks, and know neither Ollama's errors nor an empty balance.
    """
    met: list[Fault] = []
    while True:
        unyielded = [word for word, (field, value) in _CONCESSIONS.items() if getattr(model, field, value) is not value]
        try:
            return call()
        except Exception as error:  # noqa: BLE001 - the boundary with four clients and whatever a server sends them
            fault, asked = fault_of(error, settings), _pause_asked(error)
            refused = [word for word in unyielded if word in str(error).lower()]
        if refused and fault.kind in (Fault.REFUSED, Fault.NO_TOOLS):
            setattr(model, *_CONCESSIONS[refused[0]])
            continue
        met.append(fault.kind)
        if met.count(fault.kind) >= _ATTEMPTS.get(fault.kind, 1) or len(met) >= max(_ATTEMPTS.values()):
            # Raised out here so that the provider's error is not chained to it.
            raise fault
        sleep(_FIRST_PAUSE_SECONDS * len(met) ** 2 if asked is None else min(asked, _LONGEST_PAUSE_SECONDS))


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    while error is not None:
        yield error
        error = error.__cause__


def _pause_asked(error: Exception) -> float | None:
    for cause in _causes(error):
        seconds = getattr(getattr(cause, "response", None), "headers", {}).get("retry-after", "")
        if seconds.isdecimal():
            return float(seconds)
    return None
