"""Ratios and line items moved by hand. Nothing here is saved."""

from __future__ import annotations

from assistant.web.actions import action
from assistant.web.typed import typed_value
from assistant.web.workspace import Workspace
from rbbr_engine import what_if, what_it_takes
from rbbr_engine.statement import Name
from rbbr_engine.whatif import amount_of


def view(ws: Workspace) -> dict[str, object]:
    before = ws.in_view()
    results = before.ratios.values()
    items = dict.fromkeys(item for result in results for item in result.used.inputs)
    return {
        "after": what_if(before, ws.supposed),
        "amounts": {item: amount for item in items if (amount := amount_of(before, item)) is not None},
        "moves": {ratio: moves for ratio in ws.scheme.counted if (moves := what_it_takes(before, ratio))},
    }


@action
def suppose(ws: Workspace, name: Name, value: str | None = None) -> None:
    """With no value, the figure goes back to the real one."""
    supposed = {other: each for other, each in ws.supposed.items() if other != name}
    if value is not None:
        supposed[name] = typed_value(name, value)
    # What no bank can have is refused here, before it is kept.
    what_if(ws.in_view(), supposed)
    ws.supposed = supposed


@action
def suppose_nothing(ws: Workspace) -> None:
    ws.supposed = {}
