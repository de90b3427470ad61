"""Figures as people type them, in either number style."""

from __future__ import annotations

from decimal import Decimal

from assistant.language.numbers import is_nil, parse_printed
from assistant.language.units import Unit
from assistant.web.words import say
from rbbr_engine import RbbrError
from rbbr_engine.names import name_of
from rbbr_engine.statement import AMOUNTS, Name
from rbbr_engine.text import rounded

UNITS = (Unit.RUPIAH, Unit.THOUSAND, Unit.MILLION, Unit.BILLION)
"""In trillions, 1.234 would as likely be a decimal as a thousand."""


def typed_value(name: Name, typed: str, unit: Unit = Unit.MILLION) -> Decimal:
    """A ratio in percent, or an amount in whole rupiah. A dash is refused, as it may mean "unknown" and not zero."""
    text = typed.strip()
    printed = None if is_nil(text) else parse_printed(text)
    if printed is None or (printed.percent and name in AMOUNTS):
        key = "field.not_an_amount" if name in AMOUNTS else "field.not_a_ratio"
        raise RbbrError(say(key, name=name_of(name), typed=text[:40]))
    return rounded(printed.as_amount() * 10**unit.power, 0) if name in AMOUNTS else printed.as_ratio()
