"""Settles each witness's scope and unit, and sets aside those that are not the bank's own totals.

A long report prints the bank's row labels over many other figures: a subsidiary's, a segment's, a related party's.
Titles give most of them away. The rest are told by disagreeing with the witnesses that most others agree with.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from assistant.extraction.layout.accepted import Key, Trusted, agree
from assistant.extraction.layout.bad_loans import add_bad_loans
from assistant.extraction.layout.witnesses import Authority, Candidate, Witness
from assistant.language.definitions import DEFINITIONS
from rbbr_engine.statement import Item, Ratio, Scope

_LEAST_ASSETS, _MOST_ASSETS = 10**8, 2 * 10**16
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
        candidates = _in_right_unit(trusted, witness, candidates)
        scope = scopes[witness] = witness.scope or _unstated_scope(trusted, witness, candidates, is_group)
        if _is_contradicted(trusted, scope, witness, candidates) or (
            witness.exhibit in rejected and witness.regulatory
        ):
            rejected.add(witness.exhibit or witness)
        else:
            trusted.add(scope, witness, _fitting(trusted, scope, witness, candidates))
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


def _in_right_unit(trusted: Trusted, witness: Witness, candidates: list[Candidate]) -> list[Candidate]:
    """Correct a caption's unit where the amounts then agree with known ones, or are capital that then fits the bank."""
    amounts = [each for each in candidates if isinstance(each.name, Item)]
    misfits = [each for each in amounts if not _fits(each, trusted.assets_near(each.period_end))]
    if not misfits or any(any(trusted.verdicts(scope, amounts)) for scope in Scope):
        return candidates
    for factor in (Decimal(1000) ** power for power in (1, -1, 2, -2)):
        scaled = [_scaled(each, factor) for each in amounts]
        is_capital = {each.name for each in amounts} <= {Item.TOTAL_CAPITAL, Item.RISK_WEIGHTED_ASSETS}
        fitting = is_capital and all(_fits(each, trusted.assets_near(each.period_end)) for each in scaled)
        if fitting or any(sum(trusted.verdicts(scope, scaled)) > 1 for scope in Scope):
            trusted.rescaled[witness.page] = factor
            return scaled + [each for each in candidates if isinstance(each.name, Ratio)]
    return candidates


def _scaled(candidate: Candidate, factor: Decimal) -> Candidate:
    figure = candidate.figure.model_copy(update={"value": Decimal(round(candidate.value * factor)), "checks": ()})
    return replace(candidate, figure=figure)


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
    rivals = (rival for each in candidates for rival, _ in trusted.rivals(scope, each.name, each.period_end))
    outranked = any(rival.authority > witness.authority for rival in rivals)
    return 3 * sum(verdicts) < len(verdicts) and (len(verdicts) > 1 or outranked)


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
