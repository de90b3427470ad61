"""What the page can ask for. A button or form names an action, and its fields become the action's arguments."""

from __future__ import annotations

import inspect
import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

from pydantic import ConfigDict, ValidationError, validate_call

from assistant.web.words import say
from assistant.web.workspace import Toast, Workspace
from rbbr_engine import RbbrError, Text

Errand = Callable[[], Text]
"""Slow work that an action leaves to be done after the page is drawn. It says how it went."""

_Action = TypeVar("_Action", bound=Callable[..., Errand | None])
_ACTIONS: dict[str, Callable[..., Errand | None]] = {}


def action(function: _Action) -> _Action:
    """Offer a function to the page under its own name. Its annotations say what the fields must hold."""
    _ACTIONS[function.__name__] = validate_call(config=ConfigDict(arbitrary_types_allowed=True))(function)
    return function


def perform(workspace: Workspace, fields: Mapping[str, Any]) -> Errand | None:
    function = _ACTIONS.get(str(fields.get("do")))
    if function is None:
        raise RbbrError(say("stale"))
    _, *parameters = inspect.signature(function).parameters.values()
    names = {parameter.name for parameter in parameters}
    takes_all = any(parameter.kind == parameter.VAR_KEYWORD for parameter in parameters)
    # An empty field is one that was not filled in.
    given = {name: value for name, value in fields.items() if (takes_all or name in names) and value != ""}
    try:
        return function(workspace, **given)
    except ValidationError as error:
        is_empty = error.errors()[0]["type"].startswith("missing")
        raise RbbrError(say("field.empty" if is_empty else "field.unusable")) from None


def explained(error: Exception) -> Text:
    """What the user is told. A fault of the program is also logged in full, for whoever runs the server."""
    if isinstance(error, RbbrError):
        return error.text
    logging.getLogger(__name__).error("A fault in the program", exc_info=error)
    return say("fault", fault=type(error).__name__)


@contextmanager
def telling_faults(workspace: Workspace) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # noqa: BLE001 - the page must still be drawn, or the user has no way on
        workspace.toast = Toast(explained(error), is_error=True)
