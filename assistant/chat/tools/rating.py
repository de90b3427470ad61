"""What the figures and ranks are, why, and where they came from."""

from __future__ import annotations

from typing import ClassVar

from assistant.chat.material import Material
from assistant.chat.tools.base import COMPOSITE, AboutOne, Finding, Subject, names_in, ratios_in, value_in
from assistant.chat.tools.lines import derived_lines, lacking, named_state, scoped, state
from assistant.chat.words import bullet, say, some_of
from assistant.extraction.checks import RATIO_TOLERANCE
from rbbr_engine import Assessment, Basis, Factor, Figure, Indicator, Item, Ratio, Text, explain, flags_of, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.analysis.derived import DerivedName, claims_of
from rbbr_engine.flags import FlagKind, flags_beside_verdict
from rbbr_engine.names import listed, term, value_of
from rbbr_engine.statement import FLOWS, Name
from rbbr_engine.text import joined, sentence, verbatim

_NOT_TOLD_WITH_A_RATING = (FlagKind.WEAK_RATIO, FlagKind.FAILED_CHECK, FlagKind.LDR_CORRIDOR, FlagKind.RURAL)


class GetFigures(AboutOne):
    may_change_scope: ClassVar[bool] = True
    subjects: tuple[Subject, ...] = ()

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        for subject in self.subjects or (COMPOSITE,):
            if isinstance(subject, Factor):
                _factor(assessment, subject, finding)
            elif isinstance(subject, DerivedName):
                derived_lines(assessment, subject, finding)
            elif not isinstance(subject, Ratio | Item | Indicator):
                _overview(assessment, finding)
            elif value_in(assessment, subject) is None:
                finding.add(*lacking(assessment, material, subject))
            else:
                finding.add(joined(_brief(assessment, subject)), *_warnings(assessment, subject))
                finding.cite(assessment, subject)


class ExplainRank(AboutOne):
    subjects: tuple[Subject, ...] = ()

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        for subject in self.subjects or (COMPOSITE,):
            if isinstance(subject, Factor):
                _factor(assessment, subject, finding)
            elif isinstance(subject, DerivedName):
                derived_lines(assessment, subject, finding)
            elif subject == COMPOSITE:
                _overview(assessment, finding, with_working=True)
            elif not (ratios := ratios_in([subject], assessment.scheme)):
                finding.add(named_state(assessment, subject), say("item.unranked"))
                finding.cite(assessment, subject)
            elif isinstance(subject, Item) and value_in(assessment, subject) is not None and subject in FLOWS:
                finding.add(joined(_brief(assessment, subject)))
                finding.cite(assessment, subject)
                finding.choices.append(say("ask.changed"))
            else:
                _why(assessment, material, ratios[0], finding)


class Recompute(AboutOne):
    subjects: tuple[Subject, ...] = ()

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        measures = {ratio: result.used for ratio, result in assessment.ratios.items()}
        both = {ratio: (each.reported, each.computed) for ratio, each in measures.items()}
        pairs = {ratio: (old, new) for ratio, (old, new) in both.items() if old is not None and new is not None}
        apart = [ratio for ratio, (old, new) in pairs.items() if abs(old - new) > RATIO_TOLERANCE]
        key = "recompute.differ" if apart else "recompute.agree" if pairs else "recompute.none"
        finding.add(say(key, names=explain.names(assessment, *apart), points=RATIO_TOLERANCE))
        for ratio, values in pairs.items():
            printed, computed = (explain.shown(assessment, ratio, each) for each in values)
            line = say("recompute.line", name=explain.names(assessment, ratio), printed=printed, computed=computed)
            finding.add(bullet(scoped(assessment, ratio, line)))
            finding.cite(assessment, ratio)
        if unprinted := [ratio for ratio, (old, new) in both.items() if old is None and new is not None]:
            finding.add(say("recompute.only", names=explain.names(assessment, *unprinted)))


class ShowFormula(AboutOne):
    subjects: tuple[Subject, ...] = ()

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        for subject in self.subjects:
            if isinstance(subject, Factor):
                finding.add(explain.why_factor(assessment, subject))
        ratios = ratios_in(self.subjects, assessment.scheme)
        if COMPOSITE in self.subjects or not ratios:
            finding.add(say("composite.how", names=explain.names(assessment, *assessment.scheme.counted)))
            finding.add(*explain.why_composite(assessment))
        for ratio in ratios:
            finding.add(_working(assessment, ratio) or _formula(assessment, ratio))
            finding.add(*explain.approximations(assessment, ratio))
            result = assessment.ratios[ratio]
            if result.basis == Basis.REPORTED:
                finding.add(joined([say("rated_value", state=state(assessment, ratio)), explain.provenance(result)]))
            finding.cite(assessment, ratio)
            finding.cite_inputs(assessment, ratio)


class TraceFigure(AboutOne):
    may_change_scope: ClassVar[bool] = True
    subjects: tuple[Subject, ...] = ()

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        names = names_in(self.subjects, assessment.scheme)
        for ratio in () if names else assessment.rating.values:
            finding.add(bullet(joined([named_state(assessment, ratio), explain.provenance(assessment.ratios[ratio])])))
            finding.cite(assessment, ratio)
        for name in names:
            if value_in(assessment, name) is None:
                finding.add(*lacking(assessment, material, name))
            elif not isinstance(name, Ratio):
                finding.add(*_trace(assessment, name, assessment.statement.figures[name]))
                finding.cite(assessment, name)
            else:
                _trace_ratio(assessment, name, finding)


def _brief(assessment: Assessment, name: Name) -> list[Text]:
    if isinstance(name, Ratio):
        provenance = explain.provenance(assessment.ratios[name])
        return [*explain.ratio_standing(assessment, name), provenance, *explain.caveats(assessment, name)]
    figure = assessment.statement.figures[name]
    place = say("item.place", place=explain.place(figure.evidence)) if figure.evidence else say("item.entered")
    return [named_state(assessment, name), place]


def _warnings(assessment: Assessment, name: Name) -> list[Text]:
    """A rank of 4 or 5 needs no second telling."""
    flags = (flag for flag in flags_of(assessment) if name in flag.about and flag.kind != FlagKind.WEAK_RATIO)
    return [flag.text for flag in flags]


def _formula(assessment: Assessment, ratio: Ratio) -> Text:
    formula = assessment.scheme.formula(ratio)
    words = explain.formula_text(formula, assessment.statement.wording)
    return say("formula", name=explain.names(assessment, ratio), formula=words) if formula else words


def _why(assessment: Assessment, material: Material, ratio: Ratio, finding: Finding) -> None:
    if value_in(assessment, ratio) is None:
        finding.add(*lacking(assessment, material, ratio))
        return
    result = assessment.ratios[ratio]
    sums = _working(assessment, ratio)
    said = [
        say("recomputed", working=sums)
        if sums and result.basis == Basis.REPORTED
        else sums or _formula(assessment, ratio)
    ]
    if result.basis == Basis.COMPUTED and result.used.reported is not None:
        said.append(say("also_printed", value=explain.shown(assessment, ratio, result.used.reported)))
    if result.ranked:
        said += (explain.distance_text(ratio, distance) for distance in result.ranked.distances)
        said.append(say(f"band.{result.ranked.source.standing}"))
        finding.choices.append(say("ask.source", name=explain.names(assessment, ratio)))
    finding.add(joined(_brief(assessment, ratio)), *_warnings(assessment, ratio), *map(bullet, said))
    finding.cite(assessment, ratio)
    finding.cite_inputs(assessment, ratio)


def _working(assessment: Assessment, ratio: Ratio) -> Text | None:
    sums = explain.working(assessment, ratio, exact=False)
    return sums and scoped(assessment, ratio, sums)


def _factor(assessment: Assessment, factor: Factor, finding: Finding) -> None:
    finding.add(explain.why_factor(assessment, factor))
    for ratio in ratios_in([factor], assessment.scheme):
        known = value_in(assessment, ratio) is not None
        finding.add(bullet(joined(_brief(assessment, ratio)[:2]) if known else explain.gap(assessment, ratio).action))
        finding.cite(assessment, ratio)


def _overview(assessment: Assessment, finding: Finding, *, with_working: bool = False) -> None:
    rating = assessment.rating
    verdict, (meaning, *workings) = verdict_of(assessment), explain.why_composite(assessment)
    finding.add(joined([say("verdict", verdict=words.named(verdict)), words.why(assessment, verdict)]))
    beside = joined((*words.beside(assessment), *claims_of(assessment)), ". ")
    finding.add(joined([beside, meaning if workings else verbatim("")], ". "))
    if with_working or (rating.composite and rating.composite.provisional):
        finding.add(*workings[: None if with_working else 1])
    for factor, found in rating.factors.items():
        if found.rank:
            states = (joined([explain.names(assessment, each), state(assessment, each)]) for each in found.ranks)
            finding.add(bullet(say("factor", factor=term("factor", factor), rank=found.rank, states=listed(states))))
    if others := [ratio for ratio in rating.values if ratio not in rating.scheme.counted]:
        states = (joined([explain.names(assessment, each), state(assessment, each)]) for each in others)
        finding.add(bullet(say("not_counted", states=listed(states))))
    finding.add(*(flag.text for flag in flags_beside_verdict(assessment) if flag.kind not in _NOT_TOLD_WITH_A_RATING))
    finding.add(*(joined([gap.text, gap.action]) for gap in explain.gaps(assessment)[:1]), say("estimate"))
    finding.cite(assessment, *rating.values)


def _trace_ratio(assessment: Assessment, ratio: Ratio, finding: Finding) -> None:
    result = assessment.ratios[ratio]
    if result.basis == Basis.REPORTED:
        finding.add(*_trace(assessment, ratio, result.figures[0]))
    else:
        finding.add(joined([named_state(assessment, ratio), explain.provenance(result)]))
    if working := _working(assessment, ratio):
        finding.add(say("recomputed", working=working) if result.basis == Basis.REPORTED else working)
        for item, figure in result.used.inputs.items():
            if figure.evidence:
                name = explain.names(assessment, item)
                finding.add(bullet(say("input.place", name=sentence(name), place=explain.place(figure.evidence))))
                finding.sources.append((name, figure.evidence))
    finding.add(*explain.caveats(assessment, ratio))
    finding.cite(assessment, ratio)


def _trace(assessment: Assessment, name: Name, figure: Figure) -> list[Text]:
    """Where a figure stands, as what, how far it can be trusted, and what else was found for it."""
    assert figure.value is not None
    value = explain.shown(assessment, name) if isinstance(name, Ratio) else value_of(name, figure.value, None)
    called = sentence(explain.names(assessment, name))
    if figure.evidence:
        rows = (
            say("row", printed=each.printed, label=each.label) if each.label else each.printed
            for each in figure.evidence
        )
        said = [say("trace", name=called, value=value, place=explain.place(figure.evidence), rows=some_of(rows))]
    else:
        said = [joined([say("named", name=called, state=value), say("item.entered")])]
    passed = {True: "check.passed", False: "check.failed"}
    checks = [
        say(key, checks=joined(names, "; "))
        for outcome, key in passed.items()
        if (names := dict.fromkeys(term("check", each.name) for each in figure.checks if each.passed == outcome))
    ]
    status = say("status", origin=term("origin", figure.origin), status=term("status", figure.status))
    said += [joined([status, *checks])] if figure.evidence else []
    for other in figure.alternatives:
        where = explain.place(other.evidence) if other.evidence else term("origin", "user")
        reason = term("set_aside", other.reason)
        said.append(say("alternative", value=value_of(name, other.value, None), place=where, reason=reason))
    return said
