"""Settles each witness's scope and unit, and sets aside those that are not the bank's own totals.

A long report prints the bank's row labels over many other figures: a subsidiary's, a segment's, a related party's.
Titles give most of them away. The rest are told by disagreeing with the witnesses that most others agree with.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from assistant.extraction.checks import is_proved
from assistant.extraction.doubts import LEAST_OF_GROUP, MOSTLY_THE_BANKS, doubted, is_distinctive
from assistant.extraction.layout.accepted import WRONG_UNITS, Key, Obstacle, Trusted, agree
from assistant.extraction.layout.bad_loans import add_bad_loans
from assistant.extraction.layout.witnesses import Authority, Candidate, Witness
from assistant.language.definitions import DEFINITIONS
from rbbr_engine.figure import CheckName
from rbbr_engine.statement import Item, Ratio, Scope

_LEAST_ASSETS, _MOST_ASSETS = 10**8, 2 * 10**16
# A statement's largest amount against total assets. The range is under a thousandfold, so one unit at most fits it.
_LEAST_OF_LARGEST, _MOST_OF_LARGEST = Decimal("0.003"), Decimal("2.5")
_OF_BAD_LOANS = (Item.NON_PERFORMING_LOANS, Item.NPL_ALLOWANCE)


def trust(witnesses: Sequence[Witness], is_group: bool) -> Trusted:
    """``is_group`` says that the report is about a group, so that amounts of no stated scope are consolidated."""
    trusted = Trusted()
    is_group = is_group or any(
        witness.scope == Scope.CONSOLIDATED and candidate.name == Item.TOTAL_ASSETS
        for witness in witnesses
        for candidate in witness.candidates
    )
    ordered = _most_reliable_first(witnesses)
    rejected: set[object] = set()
    scopes: dict[Witness, Scope] = {}
    for witness in ordered:
        candidates = [each for each in witness.candidates if each.name not in _OF_BAD_LOANS]
        if witness.exhibit and witness.exhibit.unit_is_assumed and not _bears_out_its_unit(trusted, witness):
            trusted.set_aside[witness.exhibit] = Obstacle.UNIT
            witness.candidates = candidates = [each for each in candidates if isinstance(each.name, Ratio)]
        candidates = _in_right_unit(trusted, witness, candidates)
        scope = scopes[witness] = witness.scope or _unstated_scope(trusted, witness, candidates, is_group)
        if _is_contradicted(trusted, scope, witness, candidates) or (
            witness.exhibit in rejected and witness.regulatory
        ):
            rejected.add(witness.exhibit or witness)
            _doubt_dates(trusted, scope, candidates)
            if witness.exhibit:
                trusted.set_aside.setdefault(witness.exhibit, Obstacle.CONTRADICTED)
        else:
            trusted.add(scope, witness, _fitting(trusted, scope, witness, candidates))
    for witness, scope in scopes.items():
        if witness.exhibit not in trusted.set_aside:
            _add_proved(trusted, scope, witness)
    add_bad_loans(trusted, scopes, {witness for witness in ordered if witness.exhibit in rejected})
    return trusted


def _most_reliable_first(witnesses: Sequence[Witness]) -> list[Witness]:
    by_key: dict[Key, list[tuple[object, Candidate]]] = defaultdict(list)
    for witness in witnesses:
        for candidate in witness.candidates:
            by_key[candidate.name, candidate.period_end].append((witness.exhibit or witness, candidate))
    backers: dict[object, set[object]] = defaultdict(set)
    for found in by_key.values():
        for place, candidate in found:
            backers[place].update(other for other, rival in found if candidate.value and agree(candidate, rival))

    def reliability(witness: Witness) -> tuple[object, ...]:
        names = {candidate.name for candidate in witness.candidates}
        is_statement = witness.authority == Authority.STATEMENT and witness.scope is not None
        by_column = witness.exhibit is not None and any(column.scope for column in witness.exhibit.columns)
        return (
            witness.authority >= Authority.SUMMARY,
            not (witness.exhibit and witness.exhibit.unit_is_assumed),
            is_statement and Item.TOTAL_ASSETS in names and by_column,
            is_statement and any(isinstance(name, Item) for name in names),
            Item.TOTAL_ASSETS in names,
            len(backers[witness.exhibit or witness]),
            witness.authority,
            -witness.page,
        )

    return sorted(witnesses, key=reliability, reverse=True)


def _fits(candidate: Candidate, assets: Decimal | None, at_least: bool = True) -> bool:
    if isinstance(candidate.name, Ratio):
        return True
    if candidate.name == Item.TOTAL_ASSETS and not _LEAST_ASSETS <= candidate.value <= _MOST_ASSETS:
        return False
    least, most = DEFINITIONS[candidate.name].share_of_assets
    return not assets or (least if at_least else 0) <= abs(candidate.value) / assets <= most


def _bears_out_its_unit(trusted: Trusted, witness: Witness) -> bool:
    """Its amounts are printed elsewhere too, or have the size beside total assets that only one unit would give."""
    amounts = [each for each in witness.candidates if isinstance(each.name, Item) and each.value]
    if not amounts or any(any(trusted.verdicts(scope, amounts)) for scope in Scope):
        return True
    latest = max(each.period_end for each in amounts)
    known = [rivals[0][1] for found in trusted.by_scope.values() for rivals in found.values() if rivals]
    others = amounts
    if not (assets := trusted.assets_near(latest)):
        assets = max((each.value for each in amounts if each.name == Item.TOTAL_ASSETS), default=None)
        others = [each for each in known if isinstance(each.name, Item)]
    largest = max((max(abs(each.value), each.graded) for each in others), default=0)
    return bool(assets) and _LEAST_OF_LARGEST < largest / (assets or 1) < _MOST_OF_LARGEST


def _doubt_dates(trusted: Trusted, scope: Scope, rejected: list[Candidate]) -> None:
    """A table that was set aside has the accepted figures, but under other dates. One of the two is misdated."""
    shifted = [
        rival
        for each in rejected
        for (name, period_end), rivals in trusted.by_scope[scope].items()
        for _, rival in rivals
        if name == each.name and period_end != each.period_end and is_distinctive(each.value) and agree(each, rival)
    ]
    for rival in shifted if len({each.name for each in shifted}) > 1 else ():
        rival.figure = doubted(rival.figure, CheckName.DATE)


def _add_proved(trusted: Trusted, scope: Scope, witness: Witness) -> None:
    """A near match is taken where a tie to rows that are known proves it, and proves no row that is known."""
    for candidate in witness.near_matches:
        name, period_end = candidate.name, candidate.period_end
        known = {
            other: rivals[0][1].figure
            for (other, when), rivals in trusted.by_scope[scope].items()
            if when == period_end and rivals and not rivals[0][1].proved
        }
        rivals = [rival for _, rival in trusted.rivals(scope, name, period_end)]
        if any(is_proved(name, {**known, name: rival.figure}) or agree(rival, candidate) for rival in rivals):
            continue
        if is_proved(name, {**known, name: candidate.figure}):
            trusted.add(scope, witness, [replace(candidate, proved=True)])


def _in_right_unit(trusted: Trusted, witness: Witness, candidates: list[Candidate]) -> list[Candidate]:
    """Correct a caption's unit where the amounts then agree with known ones, or are capital that then fits the bank."""
    amounts = [each for each in candidates if isinstance(each.name, Item)]
    misfits = [each for each in amounts if not _fits(each, trusted.assets_near(each.period_end))]
    if not misfits or any(any(trusted.verdicts(scope, amounts)) for scope in Scope):
        return candidates
    for factor in WRONG_UNITS:
        scaled = [each.scaled(factor) for each in amounts]
        is_capital = {each.name for each in amounts} <= {Item.TOTAL_CAPITAL, Item.RISK_WEIGHTED_ASSETS}
        fitting = is_capital and all(_fits(each, trusted.assets_near(each.period_end)) for each in scaled)
        if fitting or any(sum(trusted.verdicts(scope, scaled)) > 1 for scope in Scope):
            trusted.rescaled[witness.page] = factor
            return scaled + [each for each in candidates if isinstance(each.name, Ratio)]
    return candidates


def _unstated_scope(trusted: Trusted, witness: Witness, candidates: list[Candidate], is_group: bool) -> Scope:
    usual = Scope.CONSOLIDATED if is_group and not witness.regulatory else Scope.BANK

    def fit(scope: Scope) -> tuple[int, bool]:
        verdicts = trusted.verdicts(scope, candidates)
        return sum(verdicts) if 2 * sum(verdicts) > len(verdicts) else 0, scope == usual

    return max(Scope, key=fit)


def _is_contradicted(trusted: Trusted, scope: Scope, witness: Witness, candidates: list[Candidate]) -> bool:
    """Most of its figures differ from accepted ones. A lone difference between equals is a conflict instead."""
    sizes = [each for each in candidates if each.name == Item.TOTAL_ASSETS]
    if sizes and not any(_fits(each, trusted.assets_near(each.period_end)) for each in sizes):
        return True
    verdicts = trusted.verdicts(scope, candidates)
    if witness.authority < Authority.STATEMENT and _is_a_part(trusted, scope, candidates):
        return True
    rivals = (rival for each in candidates for rival, _ in trusted.rivals(scope, each.name, each.period_end))
    outranked = any(rival.authority > witness.authority for rival in rivals)
    # The tables of ratios and of capital share only the CAR, and may define it differently.
    compared = {each.name for each in candidates if trusted.rivals(scope, each.name, each.period_end)}
    is_lone = len(verdicts) == 1 or (compared == {Ratio.CAR} and witness.authority == Authority.STATEMENT)
    return 3 * sum(verdicts) < len(verdicts) and (not is_lone or outranked)


def _is_a_part(trusted: Trusted, scope: Scope, candidates: list[Candidate]) -> bool:
    """A bank is most of its group. Balances far below those of the other scope are a segment's or a subsidiary's."""
    other = next(each for each in Scope if each != scope)
    shares = [
        each.value / rivals[0][1].value
        for each in candidates
        if each.name in MOSTLY_THE_BANKS and (rivals := trusted.rivals(other, each.name, each.period_end))
    ]
    return bool(shares) and max(shares) < LEAST_OF_GROUP


def _fitting(trusted: Trusted, scope: Scope, witness: Witness, candidates: list[Candidate]) -> Iterator[Candidate]:
    """Leave out a row that is the wrong size, or that a better witness contradicts in every period they share."""
    for name in dict.fromkeys(candidate.name for candidate in candidates):
        row = [candidate for candidate in candidates if candidate.name == name]
        better = [
            each
            for each in row
            if any(rival.authority > witness.authority for rival, _ in trusted.rivals(scope, name, each.period_end))
        ]
        if better and not any(trusted.verdicts(scope, better)):
            continue
        own = {each.period_end: each.value for each in candidates if each.name == Item.TOTAL_ASSETS}
        sized = [(each, own.get(each.period_end) or trusted.assets_near(each.period_end)) for each in row]
        fits = [_fits(each, assets, at_least=witness.authority <= Authority.NOTE) for each, assets in sized]
        if witness.authority > Authority.NOTE or all(fits):
            yield from (each for each, fit in zip(row, fits, strict=True) if fit)
