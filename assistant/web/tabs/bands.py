"""The bands of the scheme in use, to edit into the user's own."""

from __future__ import annotations

from typing import Annotated

from pydantic import StringConstraints

from assistant.web.actions import action
from assistant.web.own_bands import store_bands
from assistant.web.typed import typed_value
from assistant.web.words import say
from assistant.web.workspace import Tab, Toast, Workspace
from rbbr_engine import Method


def view(ws: Workspace) -> dict[str, object]:
    return {"methods": Method}


@action
def edit_bands(ws: Workspace, scheme: str) -> None:
    ws.scheme, ws.tab = ws.desk.scheme(scheme), Tab.BANDS
    ws.rate()


@action
def save_bands(
    ws: Workspace,
    title: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=60)],
    method: Method,
    **fields: str,
) -> None:
    base = ws.scheme
    edges = {
        ratio: [typed_value(ratio, fields.get(f"{ratio}-{at}", "")) for at in range(len(scale.edges))]
        for ratio, scale in base.ratios.items()
    }
    counted = [ratio for ratio in base.ratios if f"count-{ratio}" in fields]
    ws.scheme = ws.study.scheme = ws.desk.own_bands = store_bands(
        ws.library.folder, base, title, method, counted, edges
    )
    ws.desk.version += 1
    ws.catch_up()
    ws.toast = Toast(say("bands.saved", title=title))
