"""The chat beside the rating."""

from __future__ import annotations

from collections.abc import Iterator

from assistant.chat import Conversation, Material, suggested_questions
from assistant.web.actions import action
from assistant.web.rendering import render
from assistant.web.sources import Inspection, Source
from assistant.web.words import say
from assistant.web.workspace import Tab, Turn, Workspace
from rbbr_engine import RbbrError
from rbbr_engine.text import verbatim

LONGEST_QUESTION = 2000
_TURNS_KEPT = 40
_SUGGESTED_LATER = 2
"""Once the talk has begun, the answers need the room."""

Messages = list[dict[str, str]]


def ask(ws: Workspace, question: str) -> Iterator[None]:
    """Yields each time that the talk grows. A slow model holds no lock, so the rest of the page keeps working."""
    question = question.strip()[:LONGEST_QUESTION]
    if not question:
        return
    with ws.lock:
        turn = Turn(ws.turns[-1].number + 1 if ws.turns else 0, question)
        ws.turns = [*ws.turns, turn][-_TURNS_KEPT:]
        answers = ws.conversation.ask(question, _material(ws), ws.language, ws.model)
    yield
    for turn.answer in answers:
        yield


def messages(ws: Workspace) -> Messages:
    """As escaped HTML. The Chatbot is told to render no Markdown."""
    return [
        {"role": role, "content": render(template, ws.language, turn=turn)}
        for turn in ws.turns
        for role, template in (("user", "question"), ("assistant", "answer"))
    ]


def heading(ws: Workspace) -> str:
    return render("chat_heading", ws.language, ws=ws)


def suggestions(ws: Workspace) -> str:
    with ws.lock:
        asked = {turn.question for turn in ws.turns}
        fresh = [each for each in suggested_questions(_material(ws), ws.language) if each not in asked]
    return render("suggestions", ws.language, questions=fresh[:_SUGGESTED_LATER] if asked else fresh)


def _material(ws: Workspace) -> Material:
    study = ws.study.result if ws.tab == Tab.STUDY else None
    if study:
        return Material(study=study.panel, pages=ws.reading.pages)
    return Material(list(ws.assessments.values()), ws.assessment, ws.reading.pages)


@action
def cite(ws: Workspace, turn: int, citation: int) -> None:
    answer = next((each.answer for each in ws.turns if each.number == turn), None)
    if answer is None or citation not in range(len(answer.citations)):
        raise RbbrError(say("stale"))
    cited = answer.citations[citation]
    ws.inspection, ws.source = Inspection(verbatim(cited.label), sources=[Source(None, cited.evidence)]), 0


@action
def new_chat(ws: Workspace) -> None:
    ws.conversation, ws.turns = Conversation(), []
