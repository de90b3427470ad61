"""What things are called, and how amounts, ratios and dates are written."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from pathlib import Path

from rbbr_engine.statement import AMOUNTS, SCORES, BankType, Name, Ratio
from rbbr_engine.text import Catalog, Text, joined, number

DATA = Path(__file__).parent / "data"
say = Catalog(DATA / "messages.yaml")
_terms = Catalog(DATA / "terms.yaml")
_UNITS = (("trillion", 10**12), ("billion", 10**9), ("million", 10**6))


def term(group: str, member: object) -> Text:
    """The name of a ``scope``, ``bank_type``, ``status``, ``origin``, ``factor``, ``method``, ``basis``, ``standing``,
    ``check``, ``set_aside``, ``severity`` or ``rank``: ``term("scope", Scope.BANK)``, ``term("rank", 2)``."""
    return _terms(f"{group}.{member}")


def name_of(name: Name, bank_type: BankType = BankType.CONVENTIONAL) -> Text:
    """A ratio's abbreviation or a line item's name, as this kind of bank prints it (sharia: NPF, FDR, NI)."""
    return _for_bank(f"name.{name}", bank_type)


def full_name_of(ratio: Ratio, bank_type: BankType = BankType.CONVENTIONAL) -> Text:
    return _for_bank(f"full.{ratio}", bank_type)


def _for_bank(key: str, bank_type: BankType) -> Text:
    own_key = f"{key}.{bank_type}"
    return _terms(own_key if own_key in _terms else key)


def rupiah(amount: Decimal, *, exact: bool = False) -> Text:
    """Rp 1.50 trillion, or with ``exact`` Rp 1,500,000,000,000."""
    sign = "-" if amount < 0 else ""
    for unit, size in () if exact else _UNITS:
        if abs(amount) >= size:
            return _terms(f"rupiah.{unit}", sign=sign, amount=number(abs(amount) / size, 2))
    return _terms("rupiah", sign=sign, amount=number(abs(amount), 0))


def value_of(name: Name, value: Decimal, places: int | None = 2) -> Text:
    """A figure with its unit: rupiah, percent, or a bare score. With no ``places``, every digit it has."""
    if name in AMOUNTS:
        return rupiah(value, exact=places is None)
    digits = number(value, places)
    return digits if name in SCORES else _terms("percent", value=digits)


def day(when: date) -> Text:
    return _terms("day", day=when.day, month=_terms(f"month.{when.month}"), year=when.year)


def listed(texts: Iterable[Text]) -> Text:
    """A, B and C."""
    parts = list(texts)
    if len(parts) < 2:
        return joined(parts)
    return _terms("and", first=joined(parts[:-1], ", "), last=parts[-1])
