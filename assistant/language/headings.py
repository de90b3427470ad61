"""The other words by which a table's columns and wrapped labels are understood."""

from __future__ import annotations

import re
from functools import lru_cache

from assistant.language.units import UNIT_WORDS
from assistant.language.vocabulary import any_of, as_lines, load

_DATA = load("headings")

PLAIN_HEADING = any_of(_DATA["plain_heading"] + as_lines(filter(str.isalpha, UNIT_WORDS)))
AMOUNT_HEADING = any_of(_DATA["amount_heading"])
OTHER_HEADING = any_of(_DATA["other_heading"])
RESTATED = any_of(_DATA["restated"])
AS_FIRST_REPORTED = any_of(_DATA["as_first_reported"])
PREVIOUS_PERIOD = any_of(_DATA["previous_period"])
CURRENT_PERIOD = any_of(_DATA["current_period"])
ONE_QUARTER = any_of(_DATA["one_quarter"])
LINE_ENDERS = any_of(_DATA["line_enders"])
LINE_STARTERS = any_of(_DATA["line_starters"])
ROW_STARTERS = any_of(_DATA["row_starters"])


@lru_cache(maxsize=4096)
def is_plain(text: str) -> bool:
    """Nothing but words such as "audited" and "in millions"."""
    return not re.search(r"[a-z%∆Δ]{2}|[%∆Δ]", PLAIN_HEADING.sub("", text), re.IGNORECASE)
