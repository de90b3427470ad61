"""What the model's tables leave open, or get wrong, and the rest of the report settles: the unit, the last period."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal

from assistant.extraction.checks import accounting_checks, same_value
from assistant.extraction.model.grounding import ModelFigure, ModelTable
from assistant.extraction.model.rejections import Reason, Rejection
from rbbr_engine.figure import Figure
from rbbr_engine.statement import AMOUNTS, Item, Name, Scope, Statement

Known = Mapping[tuple[date, Scope], Mapping[Name, Figure]]
_FACTORS = [Decimal(1000) ** power for power in (0, 1, -1, 2, -2, 3, 4)]
_DATE_THE_REPORT = (Item.TOTAL_ASSETS, Item.NET_PROFIT)


def settled(found: Sequence[ModelFigure], layout: Sequence[Statement]) -> Iterator[ModelFigure | Rejection]:
    """``layout`` is the other reader's result, where the two work together."""
    last = _last_period(found, layout)
    yield from (each.rejected(Reason.LATER) for each in found if each.period_end > last)
    tables: dict[ModelTable, list[ModelFigure]] = defaultdict(list)
    for each in found:
        tables[each.table] += [each] * (each.period_end <= last)
    known = defaultdict(dict, {(each.period_end, each.scope): each.figures for each in layout})
    units = Counter(each.table.multiplier for each in found if each.name in AMOUNTS and each.table.multiplier)
    # Ratios and the main statements go first, and the others are held against them.
    for each in (each for each in found if each.name not in AMOUNTS):
        known[each.key].setdefault(each.name, each.figure)
    for table in sorted(tables, key=lambda each: (not each.multiplier, -each.authority, -len(tables[each]))):
        factor = _factor(tables[table], known) or (Decimal(1) if table.multiplier else _only(units))
        for each in tables[table]:
            if factor is None and each.name in AMOUNTS:
                yield each.rejected(Reason.NO_UNIT)
            else:
                yield (scaled := each.scaled(factor or Decimal(1)))
                known[each.key].setdefault(each.name, scaled.figure)


def _last_period(found: Sequence[ModelFigure], layout: Sequence[Statement]) -> date:
    """A column after the balance sheet's date is a plan, or is misdated."""
    stated = [each for each in found if each.name in _DATE_THE_REPORT]
    best = max((each.table.authority for each in stated), default=0)
    own = [each.period_end for each in stated if each.table.authority >= best - 1]
    others = [each.period_end for each in layout if not each.line_items.keys().isdisjoint(_DATE_THE_REPORT)]
    return max(others or own, default=date.max)


def _only(units: Counter[int]) -> Decimal | None:
    return Decimal(next(iter(units))) if len(units) == 1 else None


def _factor(figures: Sequence[ModelFigure], known: Known) -> Decimal | None:
    """The first by which the table's amounts agree with other tables'. A printed unit can be wrong."""
    return next((factor for factor in _FACTORS if any(_ties(each.scaled(factor), known) for each in figures)), None)


def _ties(found: ModelFigure, known: Known) -> bool:
    others = known.get(found.key, {})
    if found.name not in AMOUNTS or not found.figure.value:
        return False
    if found.name in others:
        other = others[found.name]
        return same_value(found.name, found.figure, other) and abs(found.figure.value) * 2 > abs(
            other.value or Decimal(0)
        )
    outcomes = accounting_checks({**others, found.name: found.figure})
    nil = accounting_checks({**others, found.name: found.figure.model_copy(update={"value": Decimal(0)})})
    return any(each.check.passed and not other.check.passed for each, other in zip(outcomes, nil, strict=False))
