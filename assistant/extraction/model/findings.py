"""From the rows that the model named to figures. Sign, scale, sum and scope follow the layout reader's own rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from enum import Enum, auto
from typing import NamedTuple

from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind, term_of
from assistant.extraction.layout.grades import Graded, graded_across
from assistant.extraction.layout.printed_ratios import prints_ratio
from assistant.extraction.layout.sums import Addend, Sign, Sum, without_subtotals
from assistant.extraction.layout.trust import trust
from assistant.extraction.layout.witnesses import (
    OVER_TIME,
    REGULATORY,
    Authority,
    Candidate,
    Witness,
    amount_of,
    authority_of,
    figures_of,
    is_regulatory,
    witnesses_of,
)
from assistant.extraction.model.grounding import NamedRow
from assistant.extraction.model.meaning import is_known_as, is_something_else, is_worded_as
from assistant.extraction.model.rejections import Reason, Rejection
from assistant.extraction.tables.model import Column, Row
from assistant.language.labels import Term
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
class RowClaim:
    """That these rows of a table add up to a figure."""

    name: Name
    page: int
    printed: str
    exhibit: Exhibit | None = None
    rows: list[Row] = field(default_factory=list)

    def rejected(self, reason: Reason, check: Check | None = None) -> Rejection:
        return Rejection(self.name, self.page, self.printed, reason, check, self.exhibit)


class ModelFigure(NamedTuple):
    """A claim's figure for one period and scope."""

    claim: RowClaim
    period_end: date
    scope: Scope
    figure: Figure
    backing: Backing
    authority: int


@dataclass(kw_only=True)
class _Claimed(Candidate):
    claim: RowClaim
    backing: Backing


def findings_of(
    named: Iterable[NamedRow], exhibits: Sequence[Exhibit], file: str, is_group: bool
) -> tuple[list[ModelFigure], list[Rejection]]:
    """The model's figures are trusted or doubted with the tables they stand in, among all of the report's tables."""
    witnesses = {exhibit: witnesses_of(exhibit, file) for exhibit in exhibits}
    placed, rejections = [], []
    for claim in _claims(named):
        assert claim.exhibit is not None
        if reason := _place(claim, claim.exhibit, witnesses[claim.exhibit], file):
            rejections.append(claim.rejected(reason))
        else:
            placed.append(claim)
    trusted = trust([witness for found in witnesses.values() for witness in found], is_group)
    findings = [
        ModelFigure(
            each.claim, each.period_end, scope, _by_model(each.figure), each.backing, _preference(witness, each)
        )
        for scope, found in trusted.by_scope.items()
        for rivals in found.values()
        for witness, each in rivals
        if isinstance(each, _Claimed)
    ]
    kept = {finding.claim for finding in findings}
    return findings, rejections + [claim.rejected(Reason.CONTRADICTED) for claim in placed if claim not in kept]


def _claims(named: Iterable[NamedRow]) -> Iterator[RowClaim]:
    grouped: dict[tuple[Exhibit, Name, Row | None], dict[Row, str]] = defaultdict(dict)
    for name, exhibit, row, printed in named:
        # Ratios are never added up: two rows of one ratio are two claims, as for two scopes.
        grouped[exhibit, name, row if isinstance(name, Ratio) else None][row] = printed
    for (exhibit, name, _), quoted in grouped.items():
        rows = sorted(quoted, key=exhibit.rows.index)
        yield RowClaim(name, rows[0].page.number, quoted[rows[0]], exhibit, rows)


def _place(claim: RowClaim, exhibit: Exhibit, witnesses: list[Witness], file: str) -> Reason | None:
    """Put the claim's figures among the table's witnesses, or say why it has none."""
    agreed = _mark_agreed(claim, exhibit, witnesses)
    if any(is_something_else(row, claim.name) for row in claim.rows):
        return None if agreed else Reason.SOMETHING_ELSE
    others = [each for witness in witnesses for each in witness.candidates]
    backing = _backing(claim, exhibit, others)
    has_amounts = any(isinstance(each.name, Item) and each.name not in REGULATORY for each in others)
    candidates = [] if agreed else list(_candidates(claim, exhibit, backing, file))
    for column, candidate in candidates:
        regulatory = is_regulatory(exhibit, claim.rows[0], claim.name, has_amounts)
        scope = exhibit.stated_scope(claim.rows[0], column, regulatory)
        witness = next((each for each in witnesses if (each.scope, each.regulatory) == (scope, regulatory)), None)
        if witness is None:
            witness = Witness(exhibit.first.page.number, authority_of(exhibit), scope, regulatory, exhibit=exhibit)
            witnesses.append(witness)
        # The model reached the layout reader's figure by other rows, such as the parts in place of their total.
        twins = [at for at, each in enumerate(witness.candidates) if _key(each) == _key(candidate)]
        for at in twins:
            witness.candidates[at] = _agreed(witness.candidates[at], claim)
        witness.candidates += [] if twins else [candidate]
    return None if agreed or candidates else Reason.UNUSABLE


def _key(candidate: Candidate) -> tuple[object, ...]:
    return candidate.name, candidate.period_end, candidate.value


def _agreed(candidate: Candidate, claim: RowClaim) -> _Claimed:
    return _Claimed(**{**vars(candidate), "claim": claim, "backing": Backing.AGREED})


def _mark_agreed(claim: RowClaim, exhibit: Exhibit, witnesses: list[Witness]) -> bool:
    """Mark the layout reader's figures that it took from just the rows that the model names."""
    row_at = {(row.page.number, row.page.box(cell)): row for row in exhibit.rows for cell in row.cells.values()}
    used = {
        (witness, at): {row_at.get((piece.page or 0, piece.box or (0, 0, 0, 0))) for piece in each.figure.evidence}
        for witness in witnesses
        for at, each in enumerate(witness.candidates)
        if each.name == claim.name
    }
    # A row that is nil in a column leaves no evidence there.
    filled = {row for row in claim.rows if any(exhibit.amount(row, column) for column in _counted(claim.name, exhibit))}
    named = set(claim.rows)
    matching = {place: rows for place, rows in used.items() if rows - {None} and rows - {None} <= named}
    if not matching or not filled <= set[Row | None]().union(*matching.values()):
        return False
    for witness, at in matching:
        witness.candidates[at] = _agreed(witness.candidates[at], claim)
    return True


def _counted(name: Name, exhibit: Exhibit) -> list[Column]:
    """Of a table by grade, non-performing loans take only the bad grades."""
    graded = list(graded_across(exhibit, exhibit.rows[:1])) if name == Item.NON_PERFORMING_LOANS else []
    return [column for each in graded for _, column in each.bad] or exhibit.columns


def _backing(claim: RowClaim, exhibit: Exhibit, others: Sequence[Candidate]) -> Backing:
    name, rows = claim.name, claim.rows
    is_ratio = isinstance(name, Ratio)
    if len(rows) == 1 and name not in _SUMS and is_known_as(rows[0], name):
        taken = ([piece.label for piece in each.figure.evidence] for each in others if each.name == name)
        return Backing.RIVAL if any(labels == [rows[0].label] for labels in taken) else Backing.NOTHING
    worded = [row for row in rows if is_worded_as(row, name)]
    rest_known = all(row in worded or is_known_as(row, name) for row in rows) and (len(rows) == 1 or name in _SUMS)
    # A note repeats a total's words over its parts, so only a statement or a summary is taken at its word.
    in_summary = exhibit.kind != ExhibitKind.OTHER or (
        is_ratio and any(isinstance(each.name, Ratio) for each in others)
    )
    # Under another row with figures, it is a part of that one.
    on_top = not any(above.cells for row in worded for above in row.ancestors)
    return Backing.WORDED if worded and rest_known and in_summary and on_top else Backing.NOTHING


def _candidates(claim: RowClaim, exhibit: Exhibit, backing: Backing, file: str) -> Iterator[tuple[Column, _Claimed]]:
    name = claim.name
    if isinstance(name, Ratio) != all(prints_ratio(exhibit, row) for row in claim.rows) and (
        isinstance(name, Ratio) or (name == Item.NON_PERFORMING_LOANS and authority_of(exhibit) > Authority.NOTE)
    ):
        return
    addends = without_subtotals(exhibit, [Addend(row, _sign(row, name)) for row in claim.rows]) or [
        Addend(claim.rows[0])
    ]
    if name == Item.NON_PERFORMING_LOANS:
        for graded in _graded(exhibit, [addend.row for addend in addends]):
            if bad := amount_of(exhibit, graded.bad, file):
                column, whole = graded.bad[0][1], amount_of(exhibit, graded.whole, file)
                yield column, _Claimed(name, column.period_end, bad, graded_loans=whole, claim=claim, backing=backing)
        return
    for column, figure in figures_of(exhibit, Sum(name, tuple(addends)), file):
        if not column.grade and not (column.lone_span and name in OVER_TIME):
            yield column, _Claimed(name, column.period_end, figure, claim=claim, backing=backing)


def _graded(exhibit: Exhibit, rows: list[Row]) -> Iterable[Graded]:
    if any(column.grade for column in exhibit.columns):
        return graded_across(exhibit, rows)
    return (Graded([(row, column) for row in rows], []) for column in exhibit.columns)


def _sign(row: Row, name: Name) -> Sign:
    if name in (Item.INTEREST_EXPENSE, Item.NPL_ALLOWANCE):
        return Sign.PLUS
    is_deducted = "-/-" in row.label or any(term_of(each) == Term.INTEREST_EXPENSE for each in (row, *row.ancestors))
    return Sign.MINUS if is_deducted else Sign.AS_PRINTED


def _by_model(figure: Figure) -> Figure:
    return figure.model_copy(update={"origin": Origin.MODEL})


def _preference(witness: Witness, candidate: Candidate) -> int:
    return witness.authority - 3 * candidate.second_best
