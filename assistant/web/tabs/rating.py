"""The composite, the factors, and each ratio on its bands."""

from __future__ import annotations

from assistant.web import sources
from assistant.web.actions import action
from assistant.web.sources import Inspection
from assistant.web.workspace import Workspace
from rbbr_engine import Basis, Factor, Ratio, explain, flags_of
from rbbr_engine.citations import citation
from rbbr_engine.flags import Severity
from rbbr_engine.names import term
from rbbr_engine.scheme import FACTORS


def view(ws: Workspace) -> dict[str, object]:
    assessment = ws.in_view()
    shown = {ratio: each for ratio, each in assessment.ratios.items() if each.status or ratio in ws.scheme.counted}
    flags = flags_of(assessment)
    return {
        "groups": {factor: [shown[ratio] for ratio in ratios if ratio in shown] for factor, ratios in FACTORS.items()},
        "reading": ws.reading_of(assessment.statement.bank),
        "flags": [flag for flag in flags if flag.severity != Severity.NOTE],
        "notes": [flag for flag in flags if flag.severity == Severity.NOTE],
        "citations": {ratio: citation(each.ranked.source) for ratio, each in shown.items() if each.ranked},
        "others": [assessment.under(scheme) for scheme in ws.shared.schemes.values() if scheme != ws.scheme],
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
def explain_factor(ws: Workspace, factor: Factor) -> None:
    ws.inspection = Inspection(term("factor", factor), [explain.why_factor(ws.in_view(), factor)])
