"""Tries a model on an invented page and on a tool call, to tell whether reading and chatting will work."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from assistant.documents.page import Page, Word
from assistant.extraction.model.dialogue import instructions
from assistant.extraction.model.excerpts import Excerpt
from assistant.extraction.model.grounding import ModelFigure, ground
from assistant.extraction.model.lines import lines_on
from assistant.extraction.model.rejections import say
from assistant.extraction.model.schema import PagesAnswer
from assistant.llm import Fault, ModelFault, ModelSettings, StructuredModel, chat_model, prompt, with_retries
from rbbr_engine import Item, RbbrError, Text

_ASSETS = 23_456_789 * 10**6
_ROWS = (
    ("PT Bank Contoh Fiktif", ""),
    ("Laporan posisi keuangan (dalam jutaan Rupiah)", ""),
    ("Keterangan", "31 Desember 2024"),
    ("Kas", "1.234.567"),
    ("Total aset", "23.456.789"),
)
_TOOL = {
    "name": "get_rating",
    "description": "Gives a bank's rating.",
    "parameters": {"type": "object", "properties": {"bank": {"type": "string"}}, "required": ["bank"]},
}
# A model that is reached, and cannot do the one thing, may still do the other.
_OF_ONE_TASK = (Fault.REFUSED, Fault.NOT_JSON, Fault.CUT_OFF, Fault.WITHHELD, Fault.NO_TOOLS, Fault.SERVER)


class Trial(NamedTuple):
    works: bool
    text: Text


def try_model(settings: ModelSettings) -> list[Trial]:
    """One for reading and one for chatting. No report is sent. Raises `ModelFault` for a fault that stops both."""
    return [_tried("reading", _read, settings), _tried("chatting", _call_a_tool, settings)]


def _tried(task: str, attempt: Callable[[ModelSettings], None], settings: ModelSettings) -> Trial:
    try:
        attempt(settings)
    except RbbrError as error:
        if isinstance(error, ModelFault) and error.kind not in _OF_ONE_TASK:
            raise
        return Trial(False, say("trial.fails", task=say(f"trial.{task}"), why=error.text))
    return Trial(True, say("trial.works", task=say(f"trial.{task}")))


def _read(settings: ModelSettings) -> None:
    words = [
        Word(text, left, 20 * row, left + width, 20 * row + 10)
        for row, texts in enumerate(_ROWS)
        for text, left, width in zip(texts, (0, 400), (200, 80), strict=True)
        if text
    ]
    excerpt = Excerpt(tuple(lines_on(Page(1, 500, 200, tuple(words)))))
    request = prompt("pages", count=1, pages=excerpt.text)
    answer = StructuredModel(settings).ask(PagesAnswer, [("system", instructions()), ("user", request)])
    said = (each for table in answer.tables for each in ground(table, excerpt, "trial"))
    found = {each.name: each.figure.value for each in said if isinstance(each, ModelFigure)}
    if found.get(Item.TOTAL_ASSETS) != _ASSETS:
        raise RbbrError(say("trial.misread", model=settings.model))


def _call_a_tool(settings: ModelSettings) -> None:
    model = chat_model(settings)
    reply = with_retries(lambda: model.bind_tools([_TOOL]).invoke(prompt("tool_trial")), settings, model)
    if not reply.tool_calls:
        raise ModelFault(Fault.NO_TOOLS, settings)
