"""The weak and strong points, what could be done about them, and what stands in the way of trusting the rating."""

from __future__ import annotations

from typing import Literal

from assistant.chat.material import Material
from assistant.chat.tools.base import AboutOne, Finding, Subject, ratios_in
from assistant.chat.tools.lines import lacking, named_state, state, step
from assistant.chat.words import DATA, bullet, say
from rbbr_engine import Assessment, Ratio, RbbrError, Text, explain, verdict_of
from rbbr_engine.analysis.review import weakest_first
from rbbr_engine.bands import BEST
from rbbr_engine.change import nearness
from rbbr_engine.flags import Severity, advice, flags_beside_verdict, gaps_beside_flags
from rbbr_engine.names import term
from rbbr_engine.text import Catalog, joined
from rbbr_engine.whatif import move_to

_remedy = Catalog(DATA / "advice.yaml")
_MOST_POINTS = 3


class FindStrengthsAndWeaknesses(AboutOne):
    side: Literal["weak", "strong", "both"] = "both"

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        ordered, ranks = weakest_first(assessment), assessment.rating.ranks
        if not ordered:
            raise RbbrError(say("no_ranks"))
        weak = [ratio for ratio in ordered if ranks[ratio] > BEST][:_MOST_POINTS]
        strong = [ratio for ratio in reversed(ordered) if ranks[ratio] == ranks[ordered[-1]]][:_MOST_POINTS]
        if self.side != "strong":
            finding.add(*(reason.text for reason in verdict_of(assessment).reasons[:_MOST_POINTS]))
            finding.add(
                say("weakest" if weak else "weakest.none", names=explain.names(assessment, *(weak or ordered[:1])))
            )
            finding.add(*(bullet(joined([*_point(assessment, ratio), advice(ratio)])) for ratio in weak))
            finding.add(*(flag.text for flag in flags_beside_verdict(assessment) if not flag.about))
            finding.cite(assessment, *weak)
        if self.side != "weak":
            finding.add(say("strongest", names=explain.names(assessment, *strong)))
            finding.add(*(bullet(joined(_point(assessment, ratio))) for ratio in strong))
            finding.cite(assessment, *strong)
        if missing := assessment.rating.missing:
            finding.add(say("not_judged", names=explain.names(assessment, *missing)))


class Advise(AboutOne):
    subjects: tuple[Subject, ...] = ()

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        ratios = ratios_in(self.subjects, assessment.scheme)
        if not ratios:
            ordered = weakest_first(assessment)
            if not ordered:
                raise RbbrError(say("no_ranks"))
            ratios = [ratio for ratio in ordered if assessment.ratios[ratio].rank != BEST][:_MOST_POINTS]
            finding.add(
                say(
                    "start_with" if ratios else "weakest.none",
                    names=explain.names(assessment, *(ratios or ordered[:1])),
                )
            )
        for ratio in ratios:
            result = assessment.ratios[ratio]
            if result.value is None:
                finding.add(*lacking(assessment, material, ratio))
                continue
            remedy = say(
                "remedy", name=explain.names(assessment, ratio), state=state(assessment, ratio), remedy=_remedy(ratio)
            )
            finding.add(joined([remedy, advice(ratio)]))
            if move := move_to(assessment, ratio, (result.rank or BEST) - 1):
                finding.add(bullet(step(assessment, move)))
            finding.cite(assessment, ratio)


class ListWarnings(AboutOne):
    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        reasons = verdict_of(assessment).reasons
        flags, gaps = flags_beside_verdict(assessment), gaps_beside_flags(assessment)
        finding.add(say("warnings.flags" if reasons or flags else "warnings.only_gaps" if gaps else "warnings.none"))
        for reason in reasons:
            finding.add(bullet(joined([reason.text, reason.action])))
            finding.cite(assessment, *filter(None, [reason.about]))
        for flag in flags:
            source = [flag.citation] if flag.citation and flag.severity == Severity.CRITICAL else []
            told = say("flag", severity=term("severity", flag.severity), text=flag.text)
            finding.add(bullet(joined([told, flag.action, *source])))
            finding.cite(assessment, *flag.about)
        if gaps:
            finding.add(say("warnings.gaps"), *(bullet(joined([gap.text, gap.action])) for gap in gaps))


def nearest_to_an_edge(assessment: Assessment, *, worse: bool) -> list[Ratio]:
    """The few ratios that are the nearest to a worse rank, or to a better."""
    placed = {ratio: result.ranked for ratio, result in assessment.ratios.items() if result.ranked}
    ways = {ratio: nearness(ranked, ranked.rank + (1 if worse else -1)) for ratio, ranked in placed.items()}
    return sorted((ratio for ratio in ways if ways[ratio].is_finite()), key=ways.__getitem__)[:_MOST_POINTS]


def _point(assessment: Assessment, ratio: Ratio) -> list[Text]:
    ranked = assessment.ratios[ratio].ranked
    worse = ranked.distance_to_worse if ranked else None
    uncounted = [] if ratio in assessment.scheme.counted else [say("uncounted", name=explain.names(assessment, ratio))]
    return [named_state(assessment, ratio), *uncounted, *([explain.distance_text(ratio, worse)] if worse else [])]
