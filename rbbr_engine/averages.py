"""Industry averages: OJK's, which ship with the engine, and the user's own."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from rbbr_engine.names import DATA
from rbbr_engine.statement import Indicator, Name, Ratio


class Group(StrEnum):
    ALL_COMMERCIAL = "all_commercial"
    KBMI_1 = "kbmi1"
    KBMI_2 = "kbmi2"
    KBMI_3 = "kbmi3"
    KBMI_4 = "kbmi4"
    RURAL = "bpr"


OJK_NAMES: Mapping[str, Name] = {
    "npl_gross": Ratio.NPL,
    "tier1": Indicator.TIER1_RATIO,
    **{ratio.value: ratio for ratio in (Ratio.LDR, Ratio.ROA, Ratio.ROE, Ratio.NIM, Ratio.BOPO, Ratio.CAR)},
}
"""What the shipped table calls each figure."""


class AverageKey(NamedTuple):
    period_end: date
    group: Group
    name: Name


@dataclass(frozen=True, slots=True)
class Average:
    percent: Decimal
    place: str
    """The table and cell in OJK's workbook, or the user's file and row."""
    is_users: bool = True
    hidden: bool = False
    """OJK left its column hidden in the workbook."""


Averages = Mapping[AverageKey, Average]


@cache
def shipped_averages() -> Averages:
    with (DATA / "industry_averages.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["group"] in tuple(Group) and row["ratio"] in OJK_NAMES]
    return {
        AverageKey(date.fromisoformat(row["period"]), Group(row["group"]), OJK_NAMES[row["ratio"]]): Average(
            Decimal(row["percent"]), f"{row['spi_table']}, {row['cell']}", False, "hidden" in row["basis"]
        )
        for row in rows
    }
