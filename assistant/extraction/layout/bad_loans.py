"""Accepts non-performing loans.

Reports grade securities, guarantees and parts of the loan book alike, so a tie has to show that a table is all loans.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import combinations

from assistant.extraction.checks import RATIO_TOLERANCE, rounding_of
from assistant.extraction.layout.accepted import WRONG_UNITS, Obstacle, Trusted
from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind
from assistant.extraction.layout.witnesses import Authority, Candidate, Witness
from assistant.language.labels import SUBSETS, Term
from rbbr_engine.figure import Check, CheckName, Figure
from rbbr_engine.statement import Item, Ratio, Scope

# As shares of total loans.
_GRADES_EXACT, _GRADES_TIE, _GRADES_NEAR = Decimal("0.00001"), Decimal("0.001"), Decimal("0.03")
_GRADES_FAR = Decimal("0.15")
_LEAST_LOANS, _LEAST_OF_NEXT = Decimal("0.45"), Decimal("0.7")
_MOST_NOTES, _MOST_PARTS = 10, 5


def add_bad_loans(trusted: Trusted, scopes: Mapping[Witness, Scope], rejected: set[Witness]) -> None:
    """``scopes`` has the most reliable witness first. One that was ``rejected`` as a whole may still be a part."""
    done = rejected | _add_several_notes(trusted, scopes)
    for witness, scope in scopes.items():
        if witness not in done:
            _add_graded(trusted, scope, witness)
            _add_allowance(trusted, witness)


def _readings(witness: Witness) -> list[Candidate]:
    return [candidate for candidate in witness.candidates if candidate.name == Item.NON_PERFORMING_LOANS]


def _add_several_notes(trusted: Trusted, scopes: Mapping[Witness, Scope]) -> set[Witness]:
    """Loans and each kind of sharia financing may have a note of their own, and only together come to total loans."""
    notes = [witness for witness in scopes if witness.authority == Authority.NOTE and witness.exhibit]
    parts: dict[tuple[Scope, date], list[tuple[Witness, Candidate]]] = defaultdict(list)
    for witness in notes:
        for each in _readings(witness):
            if each.graded and witness.exhibit and witness.exhibit.is_about_loans:
                parts[scopes[witness], each.period_end].append((witness, each))
    summed: set[Witness] = set()
    for (scope, _), found in parts.items():
        if any(_ties_exactly(trusted, scope, each) for _, each in found):
            continue
        # Each note grades its loans several ways, all with the same total.
        distinct = list({each.graded: (witness, each) for witness, each in reversed(found)}.values())[-_MOST_NOTES:]
        for group in (group for size in range(2, _MOST_PARTS + 1) for group in combinations(distinct, size)):
            witnesses, whole = {witness for witness, _ in group}, _together([each for _, each in group])
            if len(witnesses) == len(group) and _ties_exactly(trusted, scope, whole):
                trusted.add(scope, group[0][0], [_with_grade_check(trusted, scope, whole)])
                summed |= witnesses
                break
    return summed


def _together(parts: Sequence[Candidate]) -> Candidate:
    shared = [name for name in parts[0].companions if all(name in part.companions for part in parts)]
    return replace(
        parts[0],
        figure=_added([part.figure for part in parts]),
        graded_loans=Figure(value=Decimal(sum(part.graded for part in parts))),
        companions={name: _added([part.companions[name] for part in parts]) for name in shared},
    )


def _added(figures: Sequence[Figure]) -> Figure:
    evidence = tuple(piece for figure in figures for piece in figure.evidence)
    return figures[0].model_copy(update={"value": sum(figure.value or 0 for figure in figures), "evidence": evidence})


def _ties_exactly(trusted: Trusted, scope: Scope, candidate: Candidate) -> bool:
    off = _grades_off(trusted, scope, candidate)
    return off is not None and off <= _GRADES_EXACT


def _add_graded(trusted: Trusted, scope: Scope, witness: Witness) -> None:
    by_period: dict[date, list[Candidate]] = defaultdict(list)
    for candidate in _readings(witness):
        by_period[candidate.period_end].append(candidate)
    options = [scope] if witness.scope else [scope, *(other for other in Scope if other != scope)]
    for printed in by_period.values():
        readings = _in_right_unit(trusted, scope, witness, printed)
        tied = [(_grades_off(trusted, option, each), option, each) for option in options for each in readings]
        near = [(off, option, each) for off, option, each in tied if off is not None and off <= _GRADES_NEAR]
        near = near or [
            (off, scope, each)
            for off, option, each in tied
            if off and option == scope and _is_believed(trusted, scope, witness, each, off)
        ]
        if near:
            off, option, candidate = min(near, key=lambda found: found[0])
            if off <= _GRADES_TIE or _is_a_form(witness) or _gives_ratio(trusted, option, candidate):
                trusted.add(option, witness, [_with_grade_check(trusted, option, candidate)])
            continue
        if witness.authority > Authority.NOTE or not witness.exhibit or _names_loans(witness.exhibit):
            _add_untied(trusted, scope, witness, readings)
        is_read = any(trusted.rivals(each, Item.NON_PERFORMING_LOANS, readings[0].period_end) for each in Scope)
        if witness.exhibit and witness.exhibit.kind == ExhibitKind.ASSET_QUALITY and not is_read:
            trusted.set_aside.setdefault(witness.exhibit, Obstacle.GRADES)


def _in_right_unit(trusted: Trusted, scope: Scope, witness: Witness, readings: list[Candidate]) -> list[Candidate]:
    """The caption is wrong where the grades come to total loans in another unit."""
    for factor in WRONG_UNITS:
        scaled = [each.scaled(factor) for each in readings]
        offs = (_grades_off(trusted, scope, each) for each in scaled)
        if _is_a_form(witness) and any(off is not None and off <= _GRADES_NEAR for off in offs):
            trusted.rescaled[witness.page] = factor
            return scaled
    return readings


def _is_a_form(witness: Witness) -> bool:
    is_short_form = witness.exhibit is not None and witness.exhibit.kind == ExhibitKind.ASSET_QUALITY
    return witness.authority == Authority.STATEMENT or is_short_form


def _is_believed(trusted: Trusted, scope: Scope, witness: Witness, candidate: Candidate, off: Decimal) -> bool:
    """The regulator's own table, with more loans than the balance sheet and no row that could be counted twice.

    It lacks nothing, so its bad loans are kept with the failed check. Leaving them out would improve the rating.
    """
    exhibit = witness.exhibit
    if off > _GRADES_FAR or not exhibit or exhibit.kind != ExhibitKind.ASSET_QUALITY:
        return False
    loans = trusted.rivals(scope, Item.TOTAL_LOANS, candidate.period_end)[0][1]
    return candidate.graded > loans.value and not any(SUBSETS.search(row.label) for row in exhibit.rows)


def _names_loans(exhibit: Exhibit) -> bool:
    named = exhibit.is_about_loans or bool(exhibit.find(Term.NON_PERFORMING, Term.LOANS))
    return named and not exhibit.is_about_one_contract


def _add_allowance(trusted: Trusted, witness: Witness) -> None:
    """It stands or falls with the bad loans beside it."""
    for candidate in (each for each in witness.candidates if each.name == Item.NPL_ALLOWANCE):
        for scope in Scope:
            bad_loans = trusted.rivals(scope, Item.NON_PERFORMING_LOANS, candidate.period_end)
            if any(place is witness for place, _ in bad_loans):
                trusted.add(scope, witness, [candidate])


def _add_untied(trusted: Trusted, scope: Scope, witness: Witness, readings: list[Candidate]) -> None:
    """With no total loans to tie to, the printed ratio decides. With neither, a form's own table is believed."""
    verdicts = [_gives_ratio(trusted, scope, each) for each in readings]
    candidate = readings[verdicts.index(True)] if True in verdicts else readings[0]
    loans = trusted.rivals(scope, Item.TOTAL_LOANS, candidate.period_end)
    untestable = verdicts[0] is None and witness.authority >= Authority.SUMMARY and not (loans and candidate.graded)
    if (True in verdicts or untestable) and not _has_missed_rows(trusted, scope, witness, candidate):
        trusted.add(scope, witness, [candidate])
        # An interim form grades last year's loans, which its balance sheet does not show.
        is_whole = witness.authority == Authority.STATEMENT or (
            any(verdicts) and _is_most_of_assets(trusted, candidate)
        )
        if not loans and candidate.graded_loans and candidate.graded and is_whole:
            trusted.add(scope, witness, [Candidate(Item.TOTAL_LOANS, candidate.period_end, candidate.graded_loans)])


def _has_missed_rows(trusted: Trusted, scope: Scope, witness: Witness, candidate: Candidate) -> bool:
    """Nothing but zeros, rows that do not tie in another period, or far less than the next period's loans."""
    if not candidate.graded:
        return not candidate.value
    offs = [off for each in _readings(witness) if (off := _grades_off(trusted, scope, each)) is not None]
    if offs:
        return min(offs) > _GRADES_TIE
    later = {
        when: rivals[0][1].value
        for (name, when), rivals in trusted.by_scope[scope].items()
        if name == Item.TOTAL_LOANS and rivals and 0 < (when - candidate.period_end).days < 400
    }
    return bool(later) and candidate.graded < _LEAST_OF_NEXT * later[min(later)]


def _is_most_of_assets(trusted: Trusted, candidate: Candidate) -> bool:
    assets = trusted.assets_near(candidate.period_end)
    return bool(assets and _LEAST_LOANS < candidate.graded / assets < 1)


def _grades_off(trusted: Trusted, scope: Scope, candidate: Candidate) -> Decimal | None:
    loans = trusted.rivals(scope, Item.TOTAL_LOANS, candidate.period_end)
    if not loans or not candidate.graded:
        return None
    return abs(candidate.graded / loans[0][1].value - 1)


def _gives_ratio(trusted: Trusted, scope: Scope, candidate: Candidate) -> bool | None:
    """Whether it comes to a printed NPL ratio. ``None`` where that cannot be told."""
    loans = [found.value for _, found in trusted.rivals(scope, Item.TOTAL_LOANS, candidate.period_end)]
    whole = next(iter(loans), candidate.graded)
    ratios = [trusted.rivals(each, Ratio.NPL, candidate.period_end) for each in (scope, *Scope)]
    printed = next((found[0][1].value for found in ratios if found), None)
    if not whole or printed is None:
        return None
    return abs(100 * candidate.value / whole - printed) <= min(RATIO_TOLERANCE, printed / 10 + Decimal("0.01"))


def _with_grade_check(trusted: Trusted, scope: Scope, candidate: Candidate) -> Candidate:
    _, loans = trusted.rivals(scope, Item.TOTAL_LOANS, candidate.period_end)[0]
    difference = candidate.graded - loans.value
    slack = rounding_of(loans.name, loans.figure) + 2 * rounding_of(candidate.name, candidate.figure)
    check = Check(name=CheckName.LOAN_GRADES, passed=abs(difference) <= slack, difference=difference)
    loans.figure = loans.figure.model_copy(update={"checks": (*loans.figure.checks, check)})
    return replace(candidate, figure=candidate.figure.model_copy(update={"checks": (check,)}))
