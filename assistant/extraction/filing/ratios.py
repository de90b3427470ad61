"""The two ratios that a filing states. They should be fractions, and banks file them in any power of ten."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from assistant.extraction.filing.template import SHARIA_RATIOS_FORM, FiledAmount, Filing, Unusable, once_each, say
from rbbr_engine.figure import Figure, Origin
from rbbr_engine.statement import BankType, Item, Name, Ratio
from rbbr_engine.text import Text

_FRACTION, _PERCENT = 2, 0
# Without loan grades, only these are safe: 0.5 may be 0.5% or 50%, and 0.00002 may be a slip of the exponent.
_PLAIN_RANGES = {_FRACTION: (Decimal("0.001"), Decimal("0.1")), _PERCENT: (Decimal(1), Decimal(20))}
_NEAR = Decimal("0.25")
_NIL_PERCENT = Decimal("0.005")


def stated_ratios(
    filing: Filing, bank_type: BankType, items: Mapping[date, Mapping[Name, Decimal]], notices: list[Text]
) -> dict[date, dict[Name, Figure]]:
    stated = {end: pair for end in items if (pair := _stated(filing, bank_type, end, items[end]))}
    powers = {end: _power(pair, _recomputed(items[end], Ratio.NPL)) for end, pair in stated.items()}
    proven = {power for end, power in powers.items() if _recomputed(items[end], Ratio.NPL) and power is not None}
    found: dict[date, dict[Name, Figure]] = {}
    for end, pair in stated.items():
        power = powers[end]
        if len(proven) == 1 and power is None and _recomputed(items[end], Ratio.NPL) is None:
            (power,) = proven
        percents = {} if power is None else {ratio: addend.value.scaleb(power) for ratio, addend in pair.items()}
        ceiling = min(percents.get(Ratio.NPL, 100), 100)
        found[end] = {
            ratio: Figure(value=value + 0, origin=Origin.FILING, evidence=(pair[ratio].entry.evidence,))
            for ratio, value in percents.items()
            if 0 <= value <= ceiling
        }
        for ratio, addend in pair.items():
            about = {"file": filing.file, "date": end, "ratio": say(ratio), "printed": addend.entry.evidence.printed}
            if ratio not in found[end]:
                notices.append(say("ratio_left_out", **about))
            elif power != _FRACTION:
                notices.append(say("ratio_rescaled", **about, value=percents[ratio]))
    return found


def _stated(filing: Filing, bank_type: BankType, end: date, items: Mapping[Name, Decimal]) -> dict[Ratio, FiledAmount]:
    """A conventional bank's sharia note is about its sharia unit. A zero is a blank unless the grades bear it out."""
    found = {}
    for ratio in (Ratio.NPL, Ratio.NPL_NET):
        entries = [entry for entry in filing.of(ratio) if entry.end == end]
        if bank_type == BankType.CONVENTIONAL:
            entries = [entry for entry in entries if entry.form != SHARIA_RATIOS_FORM]
        try:
            addends = once_each([entry for entry in entries if entry.value != 0] or entries)
        except Unusable:
            continue
        recomputed = _recomputed(items, ratio)
        if addends and (addends[0].value or (recomputed is not None and recomputed < _NIL_PERCENT)):
            found[ratio] = addends[0]
    return found


def _recomputed(items: Mapping[Name, Decimal], ratio: Ratio) -> Decimal | None:
    loans, bad = items.get(Item.TOTAL_LOANS), items.get(Item.NON_PERFORMING_LOANS)
    covered = items.get(Item.NPL_ALLOWANCE) if ratio == Ratio.NPL_NET else 0
    return None if not loans or bad is None or covered is None else 100 * (bad - covered) / loans


def _power(pair: Mapping[Ratio, FiledAmount], recomputed: Decimal | None) -> int | None:
    """The power of ten that makes both ratios percent."""
    if Ratio.NPL not in pair:
        return None
    value = pair[Ratio.NPL].value
    if value <= 0:
        return _FRACTION
    if not recomputed:
        return next((power for power, (low, high) in _PLAIN_RANGES.items() if low < value <= high), None)
    power = round((recomputed / value).log10())
    return power if power == _FRACTION or abs(value.scaleb(power) / recomputed - 1) <= _NEAR else None
