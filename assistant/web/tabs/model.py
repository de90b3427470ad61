"""The language model that this browser uses. Its key stays in memory, and is never sent back to the page."""

from __future__ import annotations

from functools import partial

from assistant.llm import ModelSettings, Provider, model_settings
from assistant.llm.settings import WINDOW_TOKENS
from assistant.web.actions import Errand, action
from assistant.web.words import say
from assistant.web.workspace import Toast, Workspace
from rbbr_engine import RbbrError, Text
from rbbr_engine.text import joined


def view(ws: Workspace) -> dict[str, object]:
    providers = [each for each in Provider if ws.account is None or each != Provider.OLLAMA]
    return {
        "providers": providers,
        "usual_window": WINDOW_TOKENS,
        "own": None if ws.model is ws.desk.shared.model else ws.model,
    }


@action
def set_model(
    ws: Workspace,
    provider: Provider,
    name: str,
    address: str = "",
    key: str = "",
    window: int = WINDOW_TOKENS,
    images: bool = False,
) -> None:
    settings = _allowed(ws, f"{provider}:{name.strip()}", address, key.strip(), window, images)
    ws.desk.model, ws.toast = settings, Toast(settings.destination)


def _allowed(ws: Workspace, model: str, address: str, key: str, window: int, images: bool) -> ModelSettings:
    """Someone who signs in is a guest of the server: they choose no address for it, and spend none of its keys."""
    is_guest = ws.account is not None
    if is_guest and (address or not key):
        raise RbbrError(say("model.guest"))
    settings = model_settings(model, address, key, window=window, sends_images=images)
    if settings is None or (is_guest and not settings.is_hosted):
        raise RbbrError(say("model.guest"))
    return settings


@action
def use_server_model(ws: Workspace) -> None:
    ws.desk.model = ws.desk.shared.model


@action
def use_no_model(ws: Workspace) -> None:
    ws.desk.model = None


@action
def try_model(ws: Workspace) -> Errand | None:
    ws.toast = Toast(say("model.trying" if ws.model else "model.none"))
    return partial(_tried, ws.model) if ws.model else None


def _tried(settings: ModelSettings) -> Text:
    from assistant.extraction.model import trial

    return joined(each.text for each in trial.try_model(settings))
