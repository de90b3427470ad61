"""Sets each ratio beside the average of the bank's group for the same date."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from rbbr_engine.analysis.found import say, value_in
from rbbr_engine.assessment import Assessment
from rbbr_engine.averages import Average, AverageKey, Averages, Group, shipped_averages
from rbbr_engine.names import day
from rbbr_engine.statement import BankType, Indicator, Name, Ratio
from rbbr_engine.text import Text

COMPARED: tuple[Name, ...] = (*(ratio for ratio in Ratio if ratio != Ratio.GCG), Indicator.TIER1_RATIO)
# The most core capital of each group (POJK 12/POJK.03/2021 art. 147).
_KBMI_UP_TO = {Group.KBMI_1: 6 * 10**12, Group.KBMI_2: 14 * 10**12, Group.KBMI_3: 70 * 10**12}


@dataclass(frozen=True, slots=True)
class Comparison:
    name: Name
    value: Decimal
    group: Group
    average: Average | None

    @property
    def difference(self) -> Decimal | None:
        return self.value - self.average.percent if self.average else None


def group_of(assessment: Assessment) -> Group:
    if assessment.statement.bank_type == BankType.RURAL:
        return Group.RURAL
    core = value_in(assessment, Indicator.TIER1_CAPITAL)
    if core is None:
        return Group.ALL_COMMERCIAL
    return next((group for group, most in _KBMI_UP_TO.items() if core <= most), Group.KBMI_4)


def _averages(assessment: Assessment) -> Averages:
    return {**shipped_averages(), **assessment.industry} if assessment.industry else shipped_averages()


def industry_of(assessment: Assessment) -> list[Comparison]:
    """Each of the bank's ratios. Where its KBMI group has no average, that of all commercial banks is taken."""
    averages, own, when = _averages(assessment), group_of(assessment), assessment.statement.period_end
    groups = (own,) if own == Group.RURAL else (own, Group.ALL_COMMERCIAL)
    found = []
    for name in COMPARED:
        if (value := value_in(assessment, name)) is not None:
            group = next((group for group in groups if AverageKey(when, group, name) in averages), own)
            found.append(Comparison(name, value, group, averages.get(AverageKey(when, group, name))))
    return found


def industry_notes(assessment: Assessment) -> Iterator[Text]:
    """The credit, and what must be known to read the comparison; or that there is none."""
    statement, own = assessment.statement, group_of(assessment)
    used = {each.name: each.average for each in industry_of(assessment) if each.average}
    if not used:
        is_rural = own == Group.RURAL
        days = [key.period_end for key in _averages(assessment) if (key.group == Group.RURAL) == is_rural]
        yield say("industry.none", day=day(statement.period_end), first=day(min(days)), last=day(max(days)))
        return
    if own == Group.ALL_COMMERCIAL:
        yield say("industry.no_core")
    if any(each.is_users for each in used.values()):
        yield say("industry.users")
    if shipped := {name: each for name, each in used.items() if not each.is_users}:
        yield say("industry.credit")
        notes = {
            "sharia": statement.wording == BankType.SHARIA,
            "npl": Ratio.NPL in shipped and own != Group.RURAL,
            "ldr": Ratio.LDR in shipped and own == Group.RURAL,
            "hidden": any(each.hidden for each in shipped.values()),
        }
        yield from (say(f"industry.{key}") for key, applies in notes.items() if applies)
