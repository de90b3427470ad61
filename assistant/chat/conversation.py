"""One user's chat."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from assistant.chat.agent.run import Consultation, consult
from assistant.chat.answer import Answer, answer_from
from assistant.chat.matcher.bank_types import with_types_as_banks
from assistant.chat.matcher.intents import Intent
from assistant.chat.matcher.premises import lead
from assistant.chat.matcher.question import Question, parts_of
from assistant.chat.matcher.replies import offering, reply
from assistant.chat.matcher.request import SMALL_TALK, Request, meant, understand
from assistant.chat.matcher.tokens import language_of, tokens_of
from assistant.chat.matcher.topics import with_topics
from assistant.chat.material import Material
from assistant.chat.tools import Finding
from assistant.chat.words import say
from rbbr_engine import Language

if TYPE_CHECKING:
    from assistant.llm import ModelSettings

_LONGEST_QUESTION = 1000
_MOST_PARTS = 3
_TURNS_REMEMBERED = 3


class Conversation:
    """Remembers what was last asked, so that "and last year?" has a meaning. Keep one for each user."""

    def __init__(self) -> None:
        self._last: Request | None = None
        self._language: Language | None = None
        self._view: object = None
        self._turns: deque[tuple[str, str]] = deque(maxlen=_TURNS_REMEMBERED)

    def ask(
        self, question: str, material: Material, language: Language = Language.EN, model: ModelSettings | None = None
    ) -> Iterator[Answer]:
        """Yield the whole answer so far each time that it grows. The last one is final, and there is always one.

        The answer is in the question's language; where that shows none, in the last question's, or else ``language``.
        """
        self._follow_view(material)
        tokens = tokens_of(question[:_LONGEST_QUESTION], material.by_bank, material.prints)
        self._language = language_of(tokens) or self._language
        language = self._language or language
        if len(question) > _LONGEST_QUESTION:
            yield answer_from([offering(say("reply.too_long"), material)], language)
            return
        parts = list(parts_of(tokens)) or [tokens]
        asked = [self._understand(Question(part, language), material) for part in parts[:_MOST_PARTS]]
        # A greeting beside a question needs no answer of its own.
        asked = [each for each in asked if each[1].intent not in (Intent.HELP, Intent.THANKS)] or asked[:1]
        requests = [request for _, request in asked]
        findings = [finding for each in asked for finding in _led(*each, material)]
        answer = answer_from(findings, language)
        if model and all(_is_for_a_model(each, material) for each in requests):
            consultation = Consultation(
                question, material, requests[0], lead(*asked[0], material), tuple(self._turns), answer
            )
            for answer in consult(consultation, model):
                yield answer
        else:
            yield answer
        self._turns.append((question, answer.text))

    def _understand(self, question: Question, material: Material) -> tuple[Question, Request]:
        question = with_topics(with_types_as_banks(question, material, follows=self._last is not None), material)
        request = understand(question, material, self._last)
        if request.intent not in SMALL_TALK:
            self._last = request
        return question, request

    def _follow_view(self, material: Material) -> None:
        """Once the user looks at another bank, period or scope, that is what a follow-up is about."""
        statement = material.current.statement if material.current else None
        view = statement and (statement.bank, statement.period_end, statement.scope)
        if view != self._view:
            self._view = view
            self._turns.clear()
            self._last = self._last and replace(self._last, banks=(), periods=(), since=None, scopes=())


def _led(question: Question, request: Request, material: Material) -> list[Finding]:
    """The yes, the no or the correction comes first."""
    first = lead(question, request, material)
    return [*([Finding([first])] if first else []), *reply(request, material, question.language)]


def _is_for_a_model(request: Request, material: Material) -> bool:
    """A refusal is not left to a model, nor is a bank or period that is not there, for which it could put another."""
    if request.intent in SMALL_TALK:
        return request.intent == Intent.UNKNOWN
    is_named = request.banks or (material.current and (request.periods or request.scopes))
    return not is_named or meant(material, request) is not None
