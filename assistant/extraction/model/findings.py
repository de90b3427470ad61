"""From the rows that the model named to figures. Sign, scale, sum and scope follow the layout reader's own rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from enum import Enum, auto
from typing import NamedTuple

from assistant.extraction.layout.grades import Graded, graded_across
from assistant.extraction.layout.labels import Term
from assistant.extraction.layout.printed_ratios import prints_ratio
from assistant.extraction.layout.sheets import Kind, Sheet, term_of
from assistant.extraction.layout.sources import (
    OVER_TIME,
    REGULATORY,
    Candidate,
    Source,
    Standing,
    amount_of,
    figures_of,
    is_regulatory,
    sources_of,
    standing_of,
)
from assistant.extraction.layout.sums import Addend, Sign, Sum, without_subtotals
from assistant.extraction.layout.trust import trust
from assistant.extraction.model.grounding import NamedRow
from assistant.extraction.model.meaning import is_known_as, is_something_else, is_worded_as
from assistant.extraction.model.rejections import Reason, Rejection
from assistant.extraction.tables.model import Column, Row
from rbbr_engine.figure import Check, Figure, Origin
from rbbr_engine.statement import Item, Name, Ratio, Scope

_SUMS = {Item.TOTAL_LOANS, Item.THIRD_PARTY_FUNDS}


class Backing(Enum):
    """What speaks for the model's choice of rows, besides its word."""

    AGREED = auto()
    """The layout reader chose the same rows in this table."""
    WORDED = auto()
    """A label that the vocabulary lacks has the figure's words."""
    RIVAL = auto()
    """The table has two rows with the figure's label, and the readers each took one."""
    NOTHING = auto()


@dataclass(eq=False)
class Claim:
    """That these rows of a table add up to a figure."""

    name: Name
    page: int
    printed: str
    sheet: Sheet | None = None
    rows: list[Row] = field(default_factory=list)

    def rejected(self, reason: Reason, check: Check | None = None) -> Rejection:
        return Rejection(self.name, self.page, self.printed, reason, check, self.sheet)


class Finding(NamedTuple):
    """A claim's figure for one period and scope."""

    claim: Claim
    period_end: date
    scope: Scope
    figure: Figure
    backing: Backing
    standing: int


@dataclass(kw_only=True)
class _Claimed(Candidate):
    claim: Claim
    backing: Backing


def findings_of(
    named: Iterable[NamedRow], sheets: Sequence[Sheet], file: str, is_group: bool
) -> tuple[list[Finding], list[Rejection]]:
    """The model's figures are trusted or doubted with the tables they stand in, among all of the report's tables."""
    sources = {sheet: sources_of(sheet, file) for sheet in sheets}
    placed, rejections = [], []
    for claim in _claims(named):
        assert claim.sheet is not None
        if reason := _place(claim, claim.sheet, sources[claim.sheet], file):
            rejections.append(claim.rejected(reason))
        else:
            placed.append(claim)
    trusted = trust([source for found in sources.values() for source in found], is_group)
    findings = [
        Finding(each.claim, each.period_end, scope, _by_model(each.figure), each.backing, _preference(source, each))
        for scope, found in trusted.by_scope.items()
        for rivals in found.values()
        for source, each in rivals
        if isinstance(each, _Claimed)
    ]
    kept = {finding.claim for finding in findings}
    return findings, rejections + [claim.rejected(Reason.CONTRADICTED) for claim in placed if claim not in kept]


def _claims(named: Iterable[NamedRow]) -> Iterator[Claim]:
    grouped: dict[tuple[Sheet, Name, Row | None], dict[Row, str]] = defaultdict(dict)
    for name, sheet, row, printed in named:
        # Ratios are never added up: two rows of one ratio are two claims, as for two scopes.
        grouped[sheet, name, row if isinstance(name, Ratio) else None][row] = printed
    for (sheet, name, _), quoted in grouped.items():
        rows = sorted(quoted, key=sheet.rows.index)
        yield Claim(name, rows[0].page.number, quoted[rows[0]], sheet, rows)


def _place(claim: Claim, sheet: Sheet, sources: list[Source], file: str) -> Reason | None:
    """Put the claim's figures among the table's sources, or say why it has none."""
    agreed = _mark_agreed(claim, sheet, sources)
    if any(is_something_else(row, claim.name) for row in claim.rows):
        return None if agreed else Reason.SOMETHING_ELSE
    others = [each for source in sources for each in source.candidates]
    backing = _backing(claim, sheet, others)
    has_amounts = any(isinstance(each.name, Item) and each.name not in REGULATORY for each in others)
    candidates = [] if agreed else list(_candidates(claim, sheet, backing, file))
    for column, candidate in candidates:
        regulatory = is_regulatory(sheet, claim.rows[0], claim.name, has_amounts)
        scope = sheet.stated_scope(claim.rows[0], column, regulatory)
        source = next((each for each in sources if (each.scope, each.regulatory) == (scope, regulatory)), None)
        if source is None:
            source = Source(sheet.first.page.number, standing_of(sheet), scope, regulatory, sheet=sheet)
            sources.append(source)
        # The model reached the layout reader's figure by other rows, such as the parts in place of their total.
        twins = [at for at, each in enumerate(source.candidates) if _key(each) == _key(candidate)]
        for at in twins:
            source.candidates[at] = _agreed(source.candidates[at], claim)
        source.candidates += [] if twins else [candidate]
    return None if agreed or candidates else Reason.UNUSABLE


def _key(candidate: Candidate) -> tuple[object, ...]:
    return candidate.name, candidate.period_end, candidate.value


def _agreed(candidate: Candidate, claim: Claim) -> _Claimed:
    return _Claimed(**{**vars(candidate), "claim": claim, "backing": Backing.AGREED})


def _mark_agreed(claim: Claim, sheet: Sheet, sources: list[Source]) -> bool:
    """Mark the layout reader's figures that it took from just the rows that the model names."""
    row_at = {(row.page.number, row.page.box(cell)): row for row in sheet.rows for cell in row.cells.values()}
    used = {
        (source, at): {row_at.get((piece.page or 0, piece.box or (0, 0, 0, 0))) for piece in each.figure.evidence}
        for source in sources
        for at, each in enumerate(source.candidates)
        if each.name == claim.name
    }
    # A row that is nil in a column leaves no evidence there.
    filled = {row for row in claim.rows if any(sheet.amount(row, column) for column in _counted(claim.name, sheet))}
    named = set(claim.rows)
    matching = {place: rows for place, rows in used.items() if rows - {None} and rows - {None} <= named}
    if not matching or not filled <= set[Row | None]().union(*matching.values()):
        return False
    for source, at in matching:
        source.candidates[at] = _agreed(source.candidates[at], claim)
    return True


def _counted(name: Name, sheet: Sheet) -> list[Column]:
    """Of a table by grade, non-performing loans take only the bad grades."""
    graded = list(graded_across(sheet, sheet.rows[:1])) if name == Item.NON_PERFORMING_LOANS else []
    return [column for each in graded for _, column in each.bad] or sheet.columns


def _backing(claim: Claim, sheet: Sheet, others: Sequence[Candidate]) -> Backing:
    name, rows = claim.name, claim.rows
    is_ratio = isinstance(name, Ratio)
    if len(rows) == 1 and name not in _SUMS and is_known_as(rows[0], name):
        taken = ([piece.label for piece in each.figure.evidence] for each in others if each.name == name)
        return Backing.RIVAL if any(labels == [rows[0].label] for labels in taken) else Backing.NOTHING
    worded = [row for row in rows if is_worded_as(row, name)]
    rest_known = all(row in worded or is_known_as(row, name) for row in rows) and (len(rows) == 1 or name in _SUMS)
    # A note repeats a total's words over its parts, so only a statement or a summary is taken at its word.
    in_summary = sheet.kind != Kind.OTHER or (is_ratio and any(isinstance(each.name, Ratio) for each in others))
    # Under another row with figures, it is a part of that one.
    on_top = not any(above.cells for row in worded for above in row.ancestors)
    return Backing.WORDED if worded and rest_known and in_summary and on_top else Backing.NOTHING


def _candidates(claim: Claim, sheet: Sheet, backing: Backing, file: str) -> Iterator[tuple[Column, _Claimed]]:
    name = claim.name
    if isinstance(name, Ratio) != all(prints_ratio(sheet, row) for row in claim.rows) and (
        isinstance(name, Ratio) or (name == Item.NON_PERFORMING_LOANS and standing_of(sheet) > Standing.NOTE)
    ):
        return
    addends = without_subtotals(sheet, [Addend(row, _sign(row, name)) for row in claim.rows]) or [Addend(claim.rows[0])]
    if name == Item.NON_PERFORMING_LOANS:
        for graded in _graded(sheet, [addend.row for addend in addends]):
            if bad := amount_of(sheet, graded.bad, file):
                column, whole = graded.bad[0][1], amount_of(sheet, graded.whole, file)
                yield column, _Claimed(name, column.period_end, bad, graded_loans=whole, claim=claim, backing=backing)
        return
    for column, figure in figures_of(sheet, Sum(name, tuple(addends)), file):
        if not column.grade and not (column.lone_span and name in OVER_TIME):
            yield column, _Claimed(name, column.period_end, figure, claim=claim, backing=backing)


def _graded(sheet: Sheet, rows: list[Row]) -> Iterable[Graded]:
    if any(column.grade for column in sheet.columns):
        return graded_across(sheet, rows)
    return (Graded([(row, column) for row in rows], []) for column in sheet.columns)


def _sign(row: Row, name: Name) -> Sign:
    if name in (Item.INTEREST_EXPENSE, Item.NPL_ALLOWANCE):
        return Sign.PLUS
    is_deducted = "-/-" in row.label or any(term_of(each) == Term.INTEREST_EXPENSE for each in (row, *row.ancestors))
    return Sign.MINUS if is_deducted else Sign.AS_PRINTED


def _by_model(figure: Figure) -> Figure:
    return figure.model_copy(update={"origin": Origin.MODEL})


def _preference(source: Source, candidate: Candidate) -> int:
    return source.standing - 3 * candidate.second_best
