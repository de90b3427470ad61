"""The limits, the industry's averages and the stress test."""

from __future__ import annotations

from decimal import Decimal

from pydantic import Field

from assistant.chat.material import Material
from assistant.chat.tools.base import AboutOne, Finding, Subject, names_in
from assistant.chat.tools.lines import marked
from assistant.chat.tools.supposing import Supposition
from assistant.chat.words import bullet, say
from assistant.language.shocks import typed_percent
from rbbr_engine import Assessment, Item, Ratio, RbbrError, Scope, Text, explain, industry_of, limits_of, stress
from rbbr_engine.analysis import words
from rbbr_engine.analysis.derived import DerivedName, derived_of, percent
from rbbr_engine.analysis.found import find, value_in
from rbbr_engine.analysis.found import say as analysis_say
from rbbr_engine.analysis.industry import industry_notes
from rbbr_engine.analysis.limits import LimitResult, Outcome
from rbbr_engine.analysis.listings import STRESSED, difference_text, stress_listing, unseen_risks
from rbbr_engine.analysis.stress import USUAL_LOSS_RATE
from rbbr_engine.change import Shift, shifted
from rbbr_engine.names import listed, term
from rbbr_engine.statement import Name
from rbbr_engine.text import joined, sentence

_USUAL_RISE = Decimal(100)
_SHOCKED = (Item.NON_PERFORMING_LOANS, Item.TOTAL_CAPITAL)


class CheckLimits(AboutOne):
    subjects: tuple[Subject, ...] = ()

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        names, limits = names_in(self.subjects, assessment.scheme), limits_of(assessment)
        asked = [each for each in limits if {each.rule.figure, each.rule.against} & {*names}]
        if names and not asked:
            raise RbbrError(say("limits.no_rule", names=explain.names(assessment, *names)))
        by_outcome = {outcome: [each for each in asked or limits if each.outcome == outcome] for outcome in Outcome}
        short, met, unknown = by_outcome[Outcome.MISSED], by_outcome[Outcome.MET], by_outcome[Outcome.NOT_FOUND]
        key = "missed" if short else "uncertain" if by_outcome[Outcome.UNCERTAIN] else "met" if met else "unknown"
        finding.add(say(f"limits.{key}"))
        for limit in (*short, *by_outcome[Outcome.UNCERTAIN], *met):
            found = find(assessment, limit.rule.figure)
            told = marked(assessment, found and found.scope, limit.text)
            finding.add(bullet(joined([told, *([limit.citation] if asked or limit in short else [])])))
            _cite(limit, finding)
        if unruled := [
            name for name in names if not any(name in (each.rule.figure, each.rule.against) for each in asked)
        ]:
            finding.add(say("limits.no_rule", names=explain.names(assessment, *unruled)))
        if unknown:
            finding.add(say("limits.not_found", limits=listed(each.requirement for each in unknown)))
        cushion = derived_of(assessment)[DerivedName.CAPITAL_CUSHION]
        if Ratio.CAR in names and cushion.shown:
            finding.add(
                joined(
                    [
                        say("named", name=sentence(analysis_say("name.capital_cushion")), state=cushion.shown),
                        cushion.text,
                    ]
                )
            )
        if not names:
            finding.add(unseen_risks(assessment))


def _cite(limit: LimitResult, finding: Finding) -> None:
    for name in filter(None, (limit.rule.figure, limit.rule.against)):
        if (found := find(limit.assessment, name)) and found.evidence:
            finding.sources.append((explain.names(limit.assessment, name), found.evidence))


class CompareWithIndustry(AboutOne):
    subjects: tuple[Subject, ...] = ()

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        names, compared = names_in(self.subjects, assessment.scheme), industry_of(assessment)
        asked = [each for each in compared if not names or each.name in names]
        for each in asked:
            if each.average and each.difference is not None:
                group, difference = analysis_say(f"group.{each.group}"), difference_text(each.difference)
                name, average = sentence(explain.names(assessment, each.name)), percent(each.average.percent)
                said = say(
                    "industry",
                    name=name,
                    value=percent(each.value),
                    difference=difference,
                    group=group,
                    average=average,
                )
                found = find(assessment, each.name)
                said = marked(assessment, found and found.scope, said)
                finding.add(bullet(said) if asked[1:] else said)
                finding.cite(assessment, each.name)
        lacking = [name for name in names if not any(each.name == name and each.average for each in asked)]
        if lacking and any(each.average for each in compared):
            finding.add(say("industry.lacks", names=explain.names(assessment, *lacking)))
        finding.add(*industry_notes(assessment))


def _is_of(scope: Scope | None, assessment: Assessment, name: Name) -> bool:
    found = find(assessment, name)
    return found is not None and found.scope == scope


class StressTest(AboutOne):
    changes: tuple[Supposition, ...] = ()
    loss_rate: str = Field(default=str(USUAL_LOSS_RATE), max_length=20)
    only_headroom: bool = False

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        rate = typed_percent(self.loss_rate, "rate")
        room = words.headroom_or_why_not(assessment, rate)
        found = (find(assessment, name) for name in STRESSED)
        other = next((each.scope for each in found if each and each.scope != assessment.statement.scope), None)
        scope = other if any(_is_of(other, assessment, name) for name in _SHOCKED) else None
        if self.only_headroom:
            finding.add(*(marked(assessment, scope, each) for each in words.headroom_sentences(room)))
            finding.add(*([] if isinstance(room, Text) else [say("stress.other_rate")]))
        else:
            test = stress(assessment, loss_rate=rate, **self._shock(assessment))
            finding.add(*([] if self.changes else [say("stress.usual")]), words.stress_outcome(test))
            for name, before, after in (line.cells for line in stress_listing(test).lines):
                finding.add(bullet(say("stress.line", name=name, before=before, after=after)))
            rest = [
                say("stress.assumes", assumptions=joined(test.assumptions)),
                words.headroom_sentences(room, test)[0],
            ]
            finding.add(*(marked(assessment, scope, each) for each in rest))
        if other:
            names = [name for name in STRESSED if _is_of(other, assessment, name)]
            finding.add(say("stress.scope", names=explain.names(assessment, *names), scope=term("scope", other)))
        finding.cite(assessment, Ratio.CAR, Ratio.NPL)

    def _shock(self, assessment: Assessment) -> dict[str, Decimal]:
        shock = {} if self.changes else {"bad_loans_rise": _USUAL_RISE}
        for change in self.changes:
            is_share = change.shift in (Shift.TIMES, Shift.BY_PERCENT)
            start = Decimal(100) if is_share else value_in(assessment, change.figure)
            if change.figure not in (Item.NON_PERFORMING_LOANS, Ratio.NPL, Item.THIRD_PARTY_FUNDS) or not start:
                raise RbbrError(say("stress.takes"))
            rise = 100 * shifted(start, change.shift, change.size) / start - 100
            if (rise > 0) == (change.figure == Item.THIRD_PARTY_FUNDS):
                raise RbbrError(say("stress.takes"))
            shock["withdrawal" if rise < 0 else "bad_loans_rise"] = abs(round(rise, 10))
        return shock
