"""The chat beside the rating."""

from __future__ import annotations

from collections.abc import Iterator

from assistant.chat import Answer, Conversation, Material, suggested_questions
from assistant.web.actions import action, explained, telling_faults
from assistant.web.rendering import render
from assistant.web.sources import CitedPage, Inspection
from assistant.web.words import say
from assistant.web.workspace import Tab, Turn, Workspace
from rbbr_engine import RbbrError
from rbbr_engine.text import verbatim

LONGEST_QUESTION = 2000
_TURNS_KEPT = 40
_SUGGESTED_LATER = 2
"""Once the talk has begun, the answers need the room."""


def ask(ws: Workspace, question: str) -> Iterator[str]:
    """The talk, each time that it grows. A slow model holds no lock, so the rest of the page keeps working."""
    question = question.strip()[:LONGEST_QUESTION]
    if question:
        with ws.lock:
            turn = Turn(question)
            ws.turns = [*ws.turns, turn][-_TURNS_KEPT:]
            answers = ws.conversation.ask(question, _material(ws), ws.language, ws.model)
        try:
            yield talk(ws)
            for turn.answer in answers:
                if ws.model:
                    yield talk(ws)
        except Exception as error:  # noqa: BLE001 - the question would otherwise wait for ever
            turn.answer = Answer("", ws.language, notice=explained(error).of(ws.language))
        finally:
            turn.is_open = False
    yield talk(ws)


def talk(ws: Workspace) -> str:
    with ws.lock:
        asked, fresh = {turn.question for turn in ws.turns}, []
        with telling_faults(ws):
            fresh = [each for each in suggested_questions(_material(ws), ws.language) if each not in asked]
        return render("talk", ws.language, ws=ws, suggested=fresh[:_SUGGESTED_LATER] if asked else fresh)


def _material(ws: Workspace) -> Material:
    study = ws.study.result if ws.tab == Tab.STUDY else None
    if study:
        return Material(study=study.panel, pages=ws.reading.pages if ws.study.is_of_open_files else ())
    return Material(list(ws.assessments.values()), ws.assessment, ws.reading.pages)


@action
def cite(ws: Workspace, turn: str, citation: int) -> None:
    answer = next((each.answer for each in ws.turns if each.key == turn), None)
    if answer is None or citation not in range(len(answer.citations)):
        raise RbbrError(say("stale"))
    cited = answer.citations[citation]
    ws.inspection, ws.source = Inspection(verbatim(cited.label), sources=[CitedPage(None, cited.evidence)]), 0


@action
def new_chat(ws: Workspace) -> None:
    ws.conversation, ws.turns = Conversation(), []
