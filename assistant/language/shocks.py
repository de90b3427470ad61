"""The size of a stress, as people type it."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

from assistant.language.numbers import is_nil, parse_printed
from assistant.language.units import unit_named
from rbbr_engine.analysis.found import say
from rbbr_engine.errors import RbbrError

_TYPED = re.compile(r"(?P<money>rp\.? ?)?\+?(?P<digits>[\d.,]+) ?(?P<unit>%|[x×]|kali|times|[a-z ]*)", re.IGNORECASE)


class Rise(NamedTuple):
    percent: Decimal = Decimal(0)
    amount: Decimal = Decimal(0)


def typed_percent(text: str, what: str) -> Decimal:
    """``what`` is ``rate`` or ``withdrawal``, for the message."""
    printed = None if is_nil(text.strip()) else parse_printed(text.strip())
    if printed is None:
        raise RbbrError(say(f"stress.bad_{what}", value=text[:40]))
    return printed.as_ratio()


def typed_rise(text: str) -> Rise:
    """200% more, 3x as many, or Rp 500 miliar more. A bare number is percent."""
    found = _TYPED.fullmatch(text.strip())
    if found and (printed := parse_printed(found["digits"])):
        unit = found["unit"].lower()
        if unit in ("x", "×", "kali", "times") and printed.as_ratio() >= 1:
            return Rise(percent=100 * (printed.as_ratio() - 1))
        if unit in ("", "%") and not found["money"]:
            return Rise(percent=printed.as_amount())
        if named := unit_named(f"rp {unit}") if unit in ("", "t") else unit_named(unit):
            return Rise(amount=printed.as_amount() * 10**named.power)
    raise RbbrError(say("stress.bad_typed_rise", value=text[:40]))
