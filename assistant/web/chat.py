"""The chat beside the rating."""

from __future__ import annotations

from collections.abc import Iterator
from copy import deepcopy

from assistant.chat import Answer, Conversation, Material, suggested_questions
from assistant.extraction.reading import Reading
from assistant.web import bubbles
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


def ask(ws: Workspace, question: str) -> Iterator[None]:
    """Yields each time that the talk grows. A slow model holds no lock, so the rest of the page keeps working."""
    question = question.strip()[:LONGEST_QUESTION]
    if question:
        with ws.lock:
            turn = Turn(question, deepcopy(ws.conversation))
            ws.turns = [*ws.turns, turn][-_TURNS_KEPT:]
            answers = ws.conversation.ask(question, _material(ws), ws.language, ws.model)
        try:
            yield
            for turn.answer in answers:
                if ws.model:
                    yield
        except Exception as error:  # noqa: BLE001 - the question would otherwise wait for ever
            turn.answer = Answer("", ws.language, notice=explained(error).of(ws.language))
        finally:
            turn.is_open = False
    yield


def take_back(ws: Workspace) -> str:
    """Forget the last turn, and give its question."""
    with ws.lock:
        if not ws.turns or ws.turns[-1].is_open:
            return ""
        *ws.turns, last = ws.turns
        ws.conversation = deepcopy(last.before)
        return last.question


def messages(ws: Workspace) -> list[dict[str, object]]:
    found: list[dict[str, object]] = []
    for turn in ws.turns:
        choices = turn.answer.choices if turn.answer and turn is ws.turns[-1] else ()
        found.append({"role": "user", "content": bubbles.escaped(turn.question)})
        options = [{"value": each, "label": each} for each in choices]
        found.append({"role": "assistant", "content": bubbles.reply(turn, ws.language), "options": options})
    return found


def heading(ws: Workspace) -> str:
    return render("talk", ws.language, ws=ws)


def suggested(ws: Workspace) -> str:
    """None beside an answer that has choices of its own."""
    asked, fresh = {turn.question for turn in ws.turns}, []
    if not (ws.turns and ws.turns[-1].answer and ws.turns[-1].answer.choices):
        with telling_faults(ws):
            fresh = [each for each in suggested_questions(_material(ws), ws.language) if each not in asked]
    return render("suggested", ws.language, suggested=fresh[:_SUGGESTED_LATER] if asked else fresh)


def _material(ws: Workspace) -> Material:
    study = ws.study.result if ws.tab == Tab.STUDY else None
    reading = ws.reading if not study or ws.study.is_of_open_files else Reading()
    if study:
        return Material(
            study=study.panel,
            printed_ranks=study.printed_ranks,
            differences=study.differences,
            pages=reading.pages,
            tables=reading.tables,
        )
    return Material(list(ws.assessments.values()), ws.assessment, reading.pages, tables=reading.tables)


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
