"""What can go wrong in a call to a model, said without the provider's own words, which can quote the key."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import StrEnum
from time import sleep
from typing import TYPE_CHECKING, TypeVar

from assistant.llm.settings import ModelSettings, say
from rbbr_engine.errors import RbbrError

if TYPE_CHECKING:
    from langchain_core.messages import BaseMessage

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
    SERVER = "server"
    TOO_LONG = "too_long"
    REFUSED = "refused"
    NOT_JSON = "not_json"
    CUT_OFF = "cut_off"
    UNEXPECTED = "unexpected"


# Any other fault would only come again, and gets one attempt.
_ATTEMPTS = {
    Fault.RATE_LIMIT: 3,
    Fault.SERVER: 3,
    Fault.UNREACHABLE: 2,
    Fault.TIMEOUT: 2,
    Fault.NOT_JSON: 2,
    Fault.CUT_OFF: 2,
}
_BY_STATUS = {
    401: Fault.WRONG_KEY,
    403: Fault.WRONG_KEY,
    404: Fault.NOT_FOUND,
    408: Fault.TIMEOUT,
    413: Fault.TOO_LONG,
    429: Fault.RATE_LIMIT,
}
# The clients are optional and share no base class, so their errors are known by name. The first match counts.
_BY_CLASS_NAME = {
    "ContextOverflowError": Fault.TOO_LONG,
    "ModelAuthenticationError": Fault.WRONG_KEY,
    "LengthFinishReasonError": Fault.CUT_OFF,
    "IncompleteStreamError": Fault.CUT_OFF,
    "ContentFilterFinishReasonError": Fault.NOT_JSON,
    "ModelRefusalError": Fault.NOT_JSON,
    "ConnectTimeout": Fault.UNREACHABLE,
    "TimeoutException": Fault.TIMEOUT,
    "TimeoutError": Fault.TIMEOUT,
    "TransportError": Fault.UNREACHABLE,
    "ConnectionError": Fault.UNREACHABLE,
    "ModelConnectionError": Fault.UNREACHABLE,
}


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
                key_advice=settings.key_advice,
                detail=detail,
            )
        )
        self.kind = kind


def fault_of(error: Exception, settings: ModelSettings) -> ModelFault:
    """Any error from a provider's client, as a fault."""
    if isinstance(error, ModelFault):
        return error
    names = {kind.__name__ for cause in _causes(error) for kind in type(cause).__mro__}
    if named := next((fault for name, fault in _BY_CLASS_NAME.items() if name in names), None):
        return ModelFault(named, settings)
    codes = (getattr(cause, field, None) for cause in _causes(error) for field in ("status_code", "code"))
    if status := next((code for code in codes if isinstance(code, int) and code >= 300), None):
        return ModelFault(_BY_STATUS.get(status, Fault.SERVER if status >= 500 else Fault.REFUSED), settings, status)
    return ModelFault(Fault.UNEXPECTED, settings, type(error).__name__)


def with_retries(call: Callable[[], _Result], settings: ModelSettings) -> _Result:
    """The result of a call to a model, tried at most three times. Raises `ModelFault` and nothing else."""
    met: list[Fault] = []
    while True:
        try:
            return call()
        except Exception as error:  # noqa: BLE001 - the boundary with four clients and whatever a server sends them
            fault, asked = fault_of(error, settings), _pause_asked(error)
        met.append(fault.kind)
        if met.count(fault.kind) >= _ATTEMPTS.get(fault.kind, 1) or len(met) >= max(_ATTEMPTS.values()):
            # Raised out here so that the provider's error is not chained to it.
            raise fault
        sleep(_FIRST_PAUSE_SECONDS * len(met) ** 2 if asked is None else min(asked, _LONGEST_PAUSE_SECONDS))


def is_cut_off(reply: BaseMessage) -> bool:
    """Whether the reply stopped at the token limit. It may still look whole, with its last number shortened."""
    reasons = (reply.response_metadata.get(field) for field in ("finish_reason", "done_reason", "stop_reason"))
    return any(str(reason).lower() in ("length", "max_tokens", "model_context_window_exceeded") for reason in reasons)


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
