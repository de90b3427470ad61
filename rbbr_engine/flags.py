"""What an average would hide. A flag changes no rank."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from enum import StrEnum
from functools import cache

from rbbr_engine.analysis.found import value_in
from rbbr_engine.analysis.limits import Outcome, limits_of
from rbbr_engine.analysis.verdict import verdict_of
from rbbr_engine.analysis.words import told_by
from rbbr_engine.assessment import Assessment
from rbbr_engine.bands import WORST, Interval, places_to_show
from rbbr_engine.citations import reference
from rbbr_engine.explain import Gap, gaps, names, place, points, shown
from rbbr_engine.figure import Alternative, Check, CheckName, Figure, Frozen, Status
from rbbr_engine.names import DATA, listed, rupiah, say, term, value_of
from rbbr_engine.rating import WEAK
from rbbr_engine.scheme import FACTORS, Factor
from rbbr_engine.statement import AMOUNTS, BankType, Indicator, Name, Ratio
from rbbr_engine.text import Text, joined, read_data, verbatim

_CHECKS_IN_POINTS = frozenset({CheckName.NPL, CheckName.LDR, CheckName.CAR, CheckName.RECOMPUTED})


class Severity(StrEnum):
    CRITICAL = "critical"
    WARNING = "warning"
    NOTE = "note"


class FlagKind(StrEnum):
    CAPITAL_BREACH = "capital_breach"
    CAPITAL_THIN = "capital_thin"
    RURAL_CAPITAL = "rural_capital"
    NET_NPL = "net_npl"
    LDR_CORRIDOR = "ldr_corridor"
    WEAK_RATIO = "weak_ratio"
    LOSS = "loss"
    RANKS_DIFFER = "ranks_differ"
    RURAL = "rural"
    CONFLICT = "conflict"
    DENOMINATOR = "denominator"
    FAILED_CHECK = "failed_check"
    LIMIT = "limit"
    OTHER_TYPE = "other_type"


_OF_THE_BANK = frozenset(
    {
        FlagKind.CAPITAL_BREACH,
        FlagKind.CAPITAL_THIN,
        FlagKind.RURAL_CAPITAL,
        FlagKind.NET_NPL,
        FlagKind.WEAK_RATIO,
        FlagKind.LIMIT,
    }
)
"""Those that tell of a fault in the bank, and not of one in the report."""


@dataclass(frozen=True, slots=True)
class Flag:
    kind: FlagKind
    severity: Severity
    about: tuple[Name, ...]
    text: Text
    action: Text
    """What to do about it."""
    citation: Text | None = None
    in_verdict: bool = False
    """A reason of the verdict tells of the same fault."""


class WarningLine(Frozen):
    kind: FlagKind
    severity: Severity
    ratio: Ratio
    when: tuple[Interval, ...]
    bank_types: tuple[BankType, ...]
    source: str
    dates_from: int = date.min.year
    first_day: date = date.min
    last_day: date = date.max
    wording: str | None = None
    unless_known: Indicator | None = None


@cache
def warning_lines() -> tuple[WarningLine, ...]:
    return tuple(map(WarningLine.model_validate, read_data(DATA / "warning_lines.yaml")))


def flags_of(assessment: Assessment) -> list[Flag]:
    """The gravest first."""
    of_the_bank = (_crossed_lines, _missed_limits, _loss, _weak_ratios)
    finders = (*of_the_bank, _scheme, _conflicts, _denominators, _differing_ranks, _failed_checks)
    found, told = (flag for finder in finders for flag in finder(assessment)), told_by(verdict_of(assessment))
    marked = (
        replace(flag, in_verdict=flag.kind == FlagKind.LOSS or (flag.kind in _OF_THE_BANK and flag.about[0] in told))
        for flag in found
    )
    return sorted(marked, key=lambda flag: list(Severity).index(flag.severity))


def flags_beside_verdict(assessment: Assessment) -> list[Flag]:
    """One for each fault that the verdict does not tell. Weak earnings ratios are one fault."""
    kept: dict[object, list[Flag]] = {}
    for flag in flags_of(assessment):
        is_earnings = flag.kind == FlagKind.WEAK_RATIO and flag.about[0] in FACTORS[Factor.EARNINGS]
        if not flag.in_verdict:
            kept.setdefault(
                Factor.EARNINGS if is_earnings else flag.about if flag.kind in _OF_THE_BANK else flag, []
            ).append(flag)
    return [
        _weak_earnings(assessment, same) if same[1:] and key == Factor.EARNINGS else same[0]
        for key, same in kept.items()
    ]


def _weak_earnings(assessment: Assessment, flags: list[Flag]) -> Flag:
    weak = {ratio: rank for ratio, rank in assessment.rating.weak.items() if any(ratio in flag.about for flag in flags)}
    parts = (
        say("flag.weak_part", name=names(assessment, each), value=shown(assessment, each), rank=rank)
        for each, rank in weak.items()
    )
    return replace(
        flags[0],
        about=tuple(weak),
        text=say("flag.weak_together", ratios=listed(parts)),
    )


def gaps_beside_flags(assessment: Assessment) -> list[Gap]:
    """Without those that a conflict's flag tells."""
    return [gap for gap in gaps(assessment) if assessment.ratios[gap.ratio].status != Status.CONFLICT]


def advice(ratio: Ratio) -> Text:
    """Where to look when this ratio is weak."""
    return say(f"advice.{ratio}")


def _flag(kind: FlagKind, severity: Severity, about: tuple[Name, ...], *more: Text, **values: object) -> Flag:
    return Flag(kind, severity, about, joined([say(f"flag.{kind}", **values), *more]), say(f"do.{kind}"))


def _crossed_lines(assessment: Assessment) -> Iterator[Flag]:
    statement = assessment.statement
    for line in warning_lines():
        value = assessment.rating.values.get(line.ratio)
        applies = statement.bank_type in line.bank_types and line.first_day <= statement.period_end <= line.last_day
        if value is None or not applies or not any(interval.holds(value) for interval in line.when):
            continue
        if line.unless_known and value_in(assessment, line.unless_known) is not None:
            continue
        edges = tuple(limit.value for interval in line.when for limit in (interval.lower, interval.upper) if limit)
        digits = value_of(line.ratio, value, places_to_show(value, edges))
        text = say(
            ".".join(filter(None, ("flag", line.kind, line.wording))), name=names(assessment, line.ratio), value=digits
        )
        later = [say("flag.later_rule", year=line.dates_from)] if statement.period_end.year < line.dates_from else []
        source = joined([reference(line.source), *later])
        yield Flag(line.kind, line.severity, (line.ratio,), text, say(f"do.{line.kind}"), source)


def _missed_limits(assessment: Assessment) -> Iterator[Flag]:
    """Those that no warning line stands for."""
    for limit in limits_of(assessment):
        if limit.outcome in (Outcome.MISSED, Outcome.UNCERTAIN) and limit.name not in ("car_floor", "net_npl"):
            severity = Severity.CRITICAL if limit.outcome == Outcome.MISSED else Severity.WARNING
            yield Flag(FlagKind.LIMIT, severity, (limit.rule.figure,), limit.text, say("do.limit"), limit.citation)


def _loss(assessment: Assessment) -> Iterator[Flag]:
    if assessment.made_a_loss:
        yield _flag(FlagKind.LOSS, Severity.CRITICAL, ())


def _weak_ratios(assessment: Assessment) -> Iterator[Flag]:
    rating = assessment.rating
    in_weak_factor = {
        ratio for found in rating.factors.values() if found.rank and found.rank >= WEAK for ratio in found.ranks
    }
    for ratio, rank in rating.weak.items():
        name, value = names(assessment, ratio), shown(assessment, ratio)
        text = say("flag.weak_ratio", name=name, value=value, rank=rank, meaning=term("rank", rank))
        severity = Severity.CRITICAL if rank == WORST and ratio in rating.scheme.counted else Severity.WARNING
        under_that_rule = ratio in in_weak_factor and assessment.statement.bank_type == BankType.CONVENTIONAL
        source = reference("action-plan") if under_that_rule else None
        yield Flag(FlagKind.WEAK_RATIO, severity, (ratio,), text, advice(ratio), source)


def _scheme(assessment: Assessment) -> Iterator[Flag]:
    bank_type, scheme = assessment.statement.bank_type, assessment.scheme
    if bank_type not in scheme.bank_types:
        yield _flag(FlagKind.OTHER_TYPE, Severity.WARNING, (), scheme=scheme.name, bank=term("bank_type", bank_type))
    elif bank_type == BankType.RURAL and scheme.bank_types != (BankType.RURAL,):
        yield _flag(FlagKind.RURAL, Severity.NOTE, ())


def _figures_in_play(assessment: Assessment) -> Iterator[tuple[Name, Figure, tuple[Text, ...]]]:
    """This scope's figures, then those of the other that a ratio rests on or waits for, with a sentence to say so."""
    for name, figure in assessment.statement.figures.items():
        yield name, figure, ()
    others = {
        name: (figure, result.other.scope)
        for result in assessment.ratios.values()
        if result.other and not result.supposed
        for name, figure in result.other.figures.items()
        if figure.value is None or any(figure is each for each in result.figures)
    }
    for name, (figure, scope) in others.items():
        yield name, figure, (say("flag.other_scope", scope=term("scope", scope)),)


def _conflicts(assessment: Assessment) -> Iterator[Flag]:
    for name, figure, where in _figures_in_play(assessment):
        if figure.status == Status.CONFLICT:
            candidates = [_candidate(name, alternative) for alternative in figure.alternatives]
            found = [say("flag.candidates", candidates=listed(candidates))] if candidates else []
            yield _flag(FlagKind.CONFLICT, Severity.WARNING, (name,), *where, *found, name=names(assessment, name))


def _candidate(name: Name, alternative: Alternative) -> Text:
    value = value_of(name, alternative.value, None)
    if not alternative.evidence:
        return value
    return joined([value, verbatim(" ("), place(alternative.evidence), verbatim(")")], "")


def _denominators(assessment: Assessment) -> Iterator[Flag]:
    for ratio, result in assessment.ratios.items():
        computation = result.own.computation
        if computation and computation.denominator is not None and computation.has_bad_denominator:
            items = computation.formula.denominator
            yield _flag(
                FlagKind.DENOMINATOR,
                Severity.WARNING,
                (ratio, *items),
                name=names(assessment, ratio),
                items=names(assessment, *items),
                value=rupiah(computation.denominator),
            )


def _differing_ranks(assessment: Assessment) -> Iterator[Flag]:
    for ratio, result in assessment.ratios.items():
        reported, computed = result.used.reported, result.used.computed
        if result.ranked is None or result.supposed or reported is None or computed is None:
            continue
        reported_rank, computed_rank = map(result.ranked.scale.rank_of, (reported, computed))
        if reported_rank != computed_rank:
            yield _flag(
                FlagKind.RANKS_DIFFER,
                Severity.WARNING,
                (ratio,),
                name=names(assessment, ratio),
                reported=shown(assessment, ratio, reported),
                reported_rank=reported_rank,
                computed=shown(assessment, ratio, computed),
                computed_rank=computed_rank,
            )


def _failed_checks(assessment: Assessment) -> Iterator[Flag]:
    """One flag for a check, however many figures took part in it."""
    failed: dict[tuple[Check, tuple[Text, ...]], list[Name]] = {}
    for name, figure, where in _figures_in_play(assessment):
        for check in figure.checks if figure.status == Status.UNCONFIRMED else ():
            if not check.passed:
                failed.setdefault((check, where), []).append(name)
    for (check, where), about in failed.items():
        more = list(where)
        if check.difference is not None:
            in_points = check.name in _CHECKS_IN_POINTS or AMOUNTS.isdisjoint(about)
            size = points(check.difference) if in_points else rupiah(abs(check.difference))
            more.append(say("flag.difference", difference=size))
        yield _flag(
            FlagKind.FAILED_CHECK,
            Severity.NOTE,
            tuple(about),
            *more,
            check=term("check", check.name),
            names=names(assessment, *about),
        )
