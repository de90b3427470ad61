"""A report has no figures for a period after its own. Such a column is a plan, or its date was misread."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import date

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind
from assistant.extraction.layout.witnesses import Authority, Witness

_MAIN_STATEMENTS = (ExhibitKind.BALANCE_SHEET, ExhibitKind.INCOME_STATEMENT)


def drop_later_periods(witnesses: Sequence[Witness], year_end: Callable[[], date | None]) -> list[Exhibit]:
    """Gives the tables that had nothing else. ``year_end`` is that of the year in the report's running heads."""
    last = _own_date(witnesses, year_end)
    emptied = []
    for witness in witnesses if last else ():
        kept = [each for each in witness.candidates if last and each.period_end <= last]
        if witness.exhibit and witness.candidates and not kept:
            emptied.append(witness.exhibit)
        witness.candidates = kept
    return emptied


def _own_date(witnesses: Sequence[Witness], year_end: Callable[[], date | None]) -> date | None:
    """The latest that a title gives. Titles can lack it, so a main statement or two other tables may vouch for one."""
    exhibits = {witness.exhibit for witness in witnesses if witness.exhibit and witness.candidates}
    titled = max((end for each in exhibits for end in each.first.dates), default=None)
    printed_in: dict[date, set[Exhibit]] = defaultdict(set)
    for witness in (each for each in witnesses if each.exhibit and each.authority > Authority.NOTE):
        for candidate in witness.candidates:
            printed_in[candidate.period_end] |= exhibits & {witness.exhibit}
    ends = (candidate.period_end for witness in witnesses for candidate in witness.candidates)
    if titled and max(ends) <= titled:
        return titled
    stated = max(filter(None, (titled, year_end())), default=None)
    vouched = (
        end
        for end, found in printed_in.items()
        if len(found) > 1 or any(each.kind in _MAIN_STATEMENTS and not each.first.dates for each in found)
    )
    # A date that no table has is that of something else, such as the year in which a rule was made.
    return max((stated, *vouched)) if stated and (titled or stated in printed_in) else None
