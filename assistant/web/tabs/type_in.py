"""A bank typed in, with no file."""

from __future__ import annotations

from datetime import date
from typing import Annotated

from pydantic import Field, StringConstraints

from assistant.language.dates import month_end
from assistant.language.units import Unit
from assistant.library.records import key_of
from assistant.web.actions import action
from assistant.web.typed import UNITS, typed_value
from assistant.web.words import say
from assistant.web.workspace import Workspace
from rbbr_engine import BankType, Indicator, Item, Ratio, RbbrError, Scope, Statement
from rbbr_engine.statement import AMOUNTS, Name

_NAMES: tuple[Name, ...] = (*Ratio, *Item, *Indicator)


def view(ws: Workspace) -> dict[str, object]:
    year = date.today().year - 1
    return {
        "ratios": Ratio,
        "amounts": [name for name in _NAMES if name in AMOUNTS],
        "indicators": [name for name in Indicator if name not in AMOUNTS],
        "units": UNITS,
        "kinds": BankType,
        "scopes": Scope,
        "year": year,
    }


@action
def type_in(
    ws: Workspace,
    bank: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)],
    kind: BankType,
    year: Annotated[int, Field(ge=1900, le=2200)],
    month: Annotated[int, Field(ge=1, le=12)],
    scope: Scope,
    unit: Unit,
    **figures: str,
) -> None:
    values = {name: typed_value(name, figures[name], unit) for name in _NAMES if figures.get(name, "").strip()}
    if not values:
        raise RbbrError(say("type_in.nothing"))
    statement = Statement(bank=bank, bank_type=kind, period_end=month_end(year, month), months=month, scope=scope)
    ws.library.correct(statement, values)
    # If a report has this period, the figures became corrections of it, and are seen with it.
    ws.open([each for each in ws.library.reports() if key_of(statement) in map(key_of, each.periods)], [statement])
