"""The verdict, the composite, the factors, and each ratio on its bands."""

from __future__ import annotations

from assistant.web import sources
from assistant.web.actions import action
from assistant.web.sources import Inspection
from assistant.web.workspace import Workspace
from rbbr_engine import Basis, Factor, Ratio, explain, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.analysis.derived import claims_of
from rbbr_engine.analysis.listings import rural_listing
from rbbr_engine.citations import citation
from rbbr_engine.flags import Severity, flags_beside_verdict, gaps_beside_flags
from rbbr_engine.names import term
from rbbr_engine.scheme import FACTORS
from rbbr_engine.text import joined, sentence


def view(ws: Workspace) -> dict[str, object]:
    assessment = ws.in_view()
    shown = {ratio: each for ratio, each in assessment.ratios.items() if each.status or ratio in ws.scheme.counted}
    flags = flags_beside_verdict(assessment)
    return {
        "groups": {factor: [shown[ratio] for ratio in ratios if ratio in shown] for factor, ratios in FACTORS.items()},
        "verdict": verdict_of(assessment),
        "beside": [*words.beside(assessment), *claims_of(assessment)],
        "rural": rural_listing(assessment),
        "gaps": gaps_beside_flags(assessment),
        "reading": ws.desk.reading_of(assessment.statement.bank),
        "flags": [flag for flag in flags if flag.severity != Severity.NOTE],
        "notes": [flag for flag in flags if flag.severity == Severity.NOTE],
        "citations": {ratio: citation(each.ranked.source) for ratio, each in shown.items() if each.ranked},
        "others": [
            assessment.under(each)
            for each in ws.desk.schemes.values()
            if each != ws.scheme and assessment.statement.bank_type in each.bank_types
        ],
    }


@action
def inspect(ws: Workspace, of: str, ratio: Ratio) -> None:
    assessment = ws.assessment_of(of)
    ws.look_at(of)
    ws.inspection = sources.of_ratio(assessment, ratio)
    # A computed value opens at the first part of its formula, not at a printed ratio that was not used.
    used = assessment.ratios[ratio].evidence if assessment.ratios[ratio].basis == Basis.COMPUTED else ()
    ws.source = next((at for at, source in enumerate(ws.inspection.sources) if source.evidence[0] in used), 0)


@action
def explain_verdict(ws: Workspace) -> None:
    assessment = ws.in_view()
    verdict = verdict_of(assessment)
    reasons = (joined([each.text, each.action, each.citation]) for each in verdict.reasons)
    cited = [page for each in verdict.reasons if each.about for page in sources.of_name(assessment, each.about)[:1]]
    said = [words.why(assessment, verdict), *reasons, *explain.why_composite(assessment)]
    ws.inspection, ws.source = Inspection(sentence(words.named(verdict)), said, cited), 0


@action
def explain_factor(ws: Workspace, factor: Factor) -> None:
    ws.inspection = Inspection(term("factor", factor), [explain.why_factor(ws.in_view(), factor)])
