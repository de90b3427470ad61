"""Whose filing it is, and in what unit."""

from __future__ import annotations

import re
from decimal import Decimal

from assistant.extraction.filing.template import Filing, say
from assistant.language.banks import type_by_name
from assistant.language.scopes import SCOPE_WORDS
from assistant.language.units import CURRENCY, unit_named
from assistant.language.vocabulary import plain
from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import BankType, Scope
from rbbr_engine.text import Text

_BANK_SUBSECTOR = re.compile(r"(\w+\.)?\s*(banks?|perbankan)", re.IGNORECASE)
_BANK_NAME = re.compile(r"\b(\w*bank|bpd|bprs?)\b", re.IGNORECASE)

# Listed banks have assets from about Rp 1 trillion to Rp 2,500 trillion. These bounds leave room on both sides.
_LEAST_ASSETS, MOST_ASSETS = Decimal("1e11"), Decimal("6e15")
_ROUND_AMOUNTS_THAT_ARE_NO_CHANCE = 8


def require_a_bank_in_rupiah(filing: Filing) -> None:
    name, subsector, currency = (filing.stated(group) for group in ("name", "subsector", "currency"))
    if not name:
        raise RbbrError(say("not_a_filing", file=filing.file))
    # A holding company consolidates its bank's deposits, so deposits alone do not make a bank.
    if not _BANK_SUBSECTOR.fullmatch(subsector) and not (_BANK_NAME.search(name) and _size(filing, "deposits")):
        raise RbbrError(say("not_a_bank", file=filing.file, name=name))
    if set(CURRENCY).isdisjoint(plain(currency).split()):
        raise RbbrError(say("not_rupiah", file=filing.file, currency=currency or "?"))


def bank_type(filing: Filing) -> BankType:
    earns_as_mudharib = _size(filing, "mudharib_income") > _size(filing, "interest_income")
    only_finances = _size(filing, "financing") > 0 == _size(filing, "loans")
    by_figures = BankType.SHARIA if earns_as_mudharib or only_finances else BankType.CONVENTIONAL
    return type_by_name(filing.stated("name")) or by_figures


def scope(filing: Filing) -> Scope:
    stated = f" {plain(filing.stated('scope'))} "
    for words, found in SCOPE_WORDS.items():
        if f" {words} " in stated:
            return found
    raise RbbrError(say("no_scope", file=filing.file))


def unit(filing: Filing, notices: list[Text]) -> tuple[int, int]:
    """The powers of ten from an amount as filed to rupiah, and from rupiah to the last digit that the bank reports."""
    assets = _size(filing, "assets")
    if not assets:
        raise RbbrError(say("no_statements", file=filing.file))
    stated = filing.stated("rounding")
    rounding = named.power if (named := unit_named(stated)) else None
    plausible = [power for power in range(-9, 10, 3) if _LEAST_ASSETS <= assets.scaleb(power) <= MOST_ASSETS]
    expected = 0 if filing.in_whole_rupiah else rounding
    # The usual slips are to round or to multiply once too often, or once too seldom.
    likely = [expected, 0, rounding, -(rounding or 0)]
    if rounding and _all_round(filing, rounding):
        likely.insert(0, 0)
    power = next((power for power in likely if power in plausible), plausible[0] if len(plausible) == 1 else None)
    if power is None:
        raise RbbrError(say("no_unit", file=filing.file, assets=assets, stated=stated or "?"))
    if power != expected:
        notices.append(say("unit_corrected", file=filing.file, stated=stated or "?", assets=assets.scaleb(power)))
    return power, max(power, rounding or 0)


def _size(filing: Filing, group: str) -> Decimal:
    return max((abs(entry.value) for entry in filing.of(group) if entry.value), default=Decimal(0))


def _all_round(filing: Filing, power: int) -> bool:
    amounts = {entry.value for entry in filing.of("assets", "equity", "deposits", "net_profit") if entry.value}
    return len(amounts) >= _ROUND_AMOUNTS_THAT_ARE_NO_CHANCE and all(int(value) % 10**power == 0 for value in amounts)
