"""Files to take away, and the rating kept as it stands."""

from __future__ import annotations

from assistant.export import SUFFIXES
from assistant.web.actions import action
from assistant.web.words import say
from assistant.web.workspace import Toast, Workspace
from rbbr_engine import explain


def view(ws: Workspace) -> dict[str, object]:
    return {"suffixes": SUFFIXES, "banks": len({each.statement.bank for each in ws.assessments.values()})}


@action
def save_rating(ws: Workspace, of: str) -> None:
    assessment = ws.assessment_of(of)
    ws.library.save([assessment])
    ws.toast = Toast(say("hand_over.saved", title=explain.title(assessment.statement)))
