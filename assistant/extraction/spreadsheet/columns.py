"""What each column of a table holds: a key such as the bank, or figures."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from assistant.documents.sheets import Value
from assistant.extraction.spreadsheet.headings import Role, SheetHeading, combined, heading_of, is_bank_like, most_exact
from assistant.extraction.spreadsheet.tables import SheetTable

PERIOD_ROLES = (Role.PERIOD, Role.QUARTER, Role.HALF, Role.MONTH)

_SAMPLE_ROWS = 200


@dataclass
class Columns:
    keys: dict[int, Role] = field(default_factory=dict)
    figures: dict[int, SheetHeading] = field(default_factory=dict)
    others: dict[int, SheetHeading] = field(default_factory=dict)


def read_columns(table: SheetTable) -> Iterator[Columns]:
    """One result for each of the tables that stand side by side."""
    headings = _headings(table)
    columns = Columns()
    for at, heading in enumerate(headings):
        if heading.role and heading.role != Role.VALUE:
            columns.keys[at] = heading.role
        elif _holds_figures(heading):
            columns.figures[at] = heading
        else:
            columns.others[at] = heading
    _find_unheaded_keys(table, columns)
    _attach_ranks(columns)
    if unit := next((heading.unit for heading in headings[:2] if heading.unit and not _holds_figures(heading)), None):
        columns.figures = {at: replace(one, unit=most_exact(one.unit, unit)) for at, one in columns.figures.items()}
    return _side_by_side(table, columns)


def _holds_figures(heading: SheetHeading) -> bool:
    says_what = heading.measure or heading.period or heading.bank or heading.rank or heading.role == Role.VALUE
    return bool(says_what) and not heading.summary and not heading.unknown


def _headings(table: SheetTable) -> list[SheetHeading]:
    rows = [[heading_of(value) for value in table.sheet.rows[at]] for at in table.header]
    names_banks = any(heading.role in (Role.BANK, Role.CODE) for heading in rows[-1])
    says_figures = any(heading.measure or heading.period for heading in rows[-1][1:])
    for at, row in enumerate(rows):
        if not names_banks and (row is not rows[-1] or len(rows) > 1 or not says_figures):
            rows[at] = _as_banks(row, is_under_figures=says_figures and row is rows[-1])
    # A CSV file keeps a merged heading in its first column only.
    for at, row in enumerate(rows[:-1]):
        for column in range(1, len(row)):
            below = [lower[column] for lower in rows[at + 1 :] if lower[column].text]
            starts_anew = any(upper[column] != upper[column - 1] for upper in rows[:at])
            is_key = below and below[-1].role not in (None, Role.VALUE, Role.MEASURE)
            if not row[column].text and below and not starts_anew and not is_key:
                row[column] = row[column - 1]
    return [_column_heading(list(column)) for column in zip(*rows, strict=True)]


def _column_heading(headings: list[SheetHeading]) -> SheetHeading:
    whole = combined(headings)
    # Under a ratio's name, "Rasio" heads the values beside their ranks.
    return replace(whole, role=Role.VALUE) if whole.role == Role.MEASURE and whole.measure else whole


def _as_banks(row: list[SheetHeading], is_under_figures: bool) -> list[SheetHeading]:
    """Where some unknown headings of a row are plainly banks, all of them are."""
    unknown = {heading.text for heading in row if heading.unknown}
    labelled = next((heading.role for heading in row if heading.text), None) in (Role.BANK, Role.CODE)
    like_banks = sum(map(is_bank_like, unknown))
    if is_under_figures or not (labelled or 2 * like_banks >= len(unknown)):
        return row
    return [SheetHeading(heading.text, bank=heading.text) if heading.unknown else heading for heading in row]


def _find_unheaded_keys(table: SheetTable, columns: Columns) -> None:
    """Row labels often have no heading, or one that names what stands beside it."""
    rows = [table.sheet.rows[at] for at in table.body[:_SAMPLE_ROWS] if at not in table.subtitles]
    first = min(columns.figures, default=0)

    def best(candidates: list[int], test: Callable[[Value], object]) -> int | None:
        counts = {at: sum(1 for row in rows if row[at] != "" and test(row[at])) for at in candidates}
        return max(counts, key=counts.__getitem__) if any(counts.values()) else None

    def claim(at: int | None, role: Role) -> None:
        if at is not None:
            columns.figures.pop(at, None)
            columns.others.pop(at, None)
            columns.keys[at] = role

    # "Keterangan" heads remarks as often as labels, so only what a column holds makes it the labels.
    for at in [at for at, role in columns.keys.items() if role == Role.MEASURE]:
        columns.others[at] = SheetHeading(role=columns.keys.pop(at))
    if not all(heading.measure for heading in columns.figures.values()):
        labels = best(sorted([*columns.keys, *columns.others]), lambda value: heading_of(value).measure)
        claim(labels, Role.MEASURE)
    # A ratio's name in the corner, over the banks or the periods, is the table's title.
    corner = columns.figures.get(first, SheetHeading())
    rest = [heading for at, heading in columns.figures.items() if at != first]
    if corner.measure and not corner.period and rest and not any(one.measure or one.rank for one in rest):
        columns.others[first] = SheetHeading()
        columns.figures = {
            at: replace(one, measure=corner.measure) for at, one in columns.figures.items() if at > first
        }
        first = min(columns.figures)
    left = [at for at in sorted(columns.others) if at < first]
    if not any(heading.period and heading.period.year for heading in columns.figures.values()):
        has_period = Role.PERIOD in columns.keys.values()
        claim(None if has_period else best(left, lambda value: heading_of(value).period), Role.PERIOD)
    if {Role.BANK, Role.CODE}.isdisjoint(columns.keys.values()) and not any(one.bank for one in rest):
        unheaded = [at for at in left if at in columns.others and not columns.others[at].text]
        if Role.MEASURE in columns.keys.values():  # Here the other labels may be groups of ratios.
            claim(best(unheaded, lambda value: is_bank_like(str(value)) and heading_of(value).unknown), Role.BANK)
        else:
            claim(best(unheaded, lambda value: isinstance(value, str) and any(map(str.isalpha, value))), Role.BANK)


def _attach_ranks(columns: Columns) -> None:
    """A bare "Peringkat" belongs to the column before it, unless it is the only one after several ratios."""
    bare = [at for at, one in columns.figures.items() if one.rank and not (one.measure or one.period or one.bank)]
    several = len({heading.measure for heading in columns.figures.values() if heading.measure}) > 1
    for at in bare:
        before = columns.figures.get(at - 1)
        if several and (before is None or len(bare) == 1 or before.rank):
            columns.others[at] = replace(columns.figures.pop(at), unknown=True)
        elif before:
            columns.figures[at] = replace(before, rank=True, text=f"{before.text} {columns.figures[at].text}")


def _side_by_side(table: SheetTable, columns: Columns) -> Iterator[Columns]:
    """A key that comes again between figures starts another table. Keys that do not come again are shared."""
    figures = sorted(columns.figures)
    starts = [0]
    for before, after in pairwise(figures):
        earlier = {role for at, role in columns.keys.items() if at < before} - {Role.INDEX}
        if any(columns.keys.get(at) in earlier for at in range(before + 1, after)):
            starts.append(before + 1)
    keys: dict[int, Role] = {}
    for start, stop in pairwise([*starts, max([*columns.keys, *figures, *columns.others], default=0) + 1]):
        own = {at: role for at, role in sorted(columns.keys.items()) if start <= at < stop}
        # Labels that were not understood may be this table's own banks.
        labels = range(start, min((at for at in figures if at >= start), default=0))
        if any(table.sheet.rows[row][at] != "" for at in labels if at not in own for row in table.body[:_SAMPLE_ROWS]):
            keys = {}
        keys = {at: role for at, role in keys.items() if role not in own.values()} | own
        figures_here, others = (
            {at: heading for at, heading in group.items() if start <= at < stop}
            for group in (columns.figures, columns.others)
        )
        yield Columns(keys, figures_here, others)
