"""A model's answer: its own wording around facts that code writes out."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from assistant.chat.agent.facts import Facts
from assistant.chat.agent.writing import OWN_WORDS, Draft
from assistant.chat.answer import Answer, answer_from, citations_of
from assistant.chat.matcher.request import Request, meant
from assistant.chat.material import Material
from assistant.chat.tools.base import SUBJECTS
from assistant.chat.tools.reference import TERMS
from assistant.chat.words import say, some_of
from assistant.llm import ModelFault, ModelSettings, prompt, without_thinking
from rbbr_engine import Language, RbbrError, Text, explain, scheme_names

if TYPE_CHECKING:
    from assistant.chat.agent.steps import BoundedAgent

_REMEMBERED_CHARACTERS = 400
_LANGUAGES = {Language.EN: "English", Language.ID: "Indonesian"}
# Thinking may come with no mark at its start, so only a reply that opens with this is shown before its end.
_OPENING = re.compile(r"\A\W*(?:answer|jawaban)\W*:\**", re.IGNORECASE)


@dataclass(frozen=True)
class Consultation:
    """One question for the model."""

    question: str
    material: Material
    request: Request
    """What the matcher made of it."""
    lead: Text | None
    """The yes, the no or the correction that the figures settle."""
    turns: Iterable[tuple[str, str]]
    without_model: Answer

    @property
    def language(self) -> Language:
        return self.without_model.language

    def draft(self, facts: Facts) -> Draft:
        current = self.material.current if len(self.material.by_bank) == 1 else None
        title = explain.title(current.statement).of(self.language) if current else ""
        return Draft(facts, title, [self.lead.of(self.language)] if self.lead else [])


def consult(asked: Consultation, settings: ModelSettings) -> Iterator[Answer]:
    """The answer each time that it grows. Whatever goes wrong, the last one says something true."""
    # LangChain takes seconds to load.
    from assistant.chat.agent.steps import BoundedAgent
    from assistant.chat.agent.toolbox import Toolbox

    facts, notice = Facts(asked.language), None
    toolbox, draft = Toolbox(asked.question, asked.material, facts, settings), asked.draft(facts)
    agent = BoundedAgent(settings, _instructions(asked), toolbox.tools(), _messages(asked))
    try:
        for draft in _drafts(agent, asked, facts):
            yield _answer(draft)
    except RbbrError as error:
        notice = say("notice.fault", fault=error.text) if isinstance(error, ModelFault) else error.text
    if draft.used:
        answer, notice = _answer(draft), notice or (say("notice.unchecked") if draft.refused else None)
    elif toolbox.findings:
        answer, notice = answer_from(toolbox.findings, asked.language), notice or say("notice.unfinished")
    else:
        answer, notice = asked.without_model, notice or say("notice.no_tool")
    yield replace(answer, notice=notice.of(asked.language) if notice else None, tokens=agent.tokens)


def _drafts(agent: BoundedAgent, asked: Consultation, facts: Facts) -> Iterator[Draft]:
    """The reply as it grows. One with a sentence that cannot stand is sent back, once."""
    draft, complaint = asked.draft(facts), None
    for _ in range(2):
        with closing(agent.replies(complaint)) as replies:
            for written, is_whole in replies:
                text = without_thinking(written)
                if is_whole or (_OPENING.match(text) and not complaint):
                    new = asked.draft(facts).take(_OPENING.sub("", text), is_whole=is_whole)
                    if new.used and (is_whole or new.lines != draft.lines):
                        yield new
                    draft = new
        if not facts.by_id or (draft.used and not draft.refused):
            return
        complaint = prompt("chat_again", faults="\n".join(draft.refused) or "- It has no reference.")


def _answer(draft: Draft) -> Answer:
    language, lines = draft.facts.language, list(draft.lines)
    lines += [say("title.last", title=draft.usual_title).of(language)] * draft.is_of_the_usual
    lines += [say("own_words").of(language)] * any(line.startswith(OWN_WORDS) for line in lines)
    findings = list({id(fact.finding): fact.finding for fact in draft.used}.values())
    return Answer("\n".join(lines), language, citations_of(findings, language))


def _messages(asked: Consultation) -> list[tuple[str, str]]:
    earlier = (pair for turn in asked.turns for pair in zip(("user", "assistant"), turn, strict=True))
    return [*((role, words[:_REMEMBERED_CHARACTERS]) for role, words in earlier), ("user", asked.question)]


def _instructions(asked: Consultation) -> str:
    material, about = asked.material, meant(asked.material, asked.request)
    own = material.by_bank[about.statement.bank] if about else next(iter(material.by_bank.values()), [])
    return prompt(
        "chat",
        language=_LANGUAGES[asked.language],
        in_view=explain.title(material.current.statement) if material.current else "none",
        banks=some_of(material.by_bank) if material.by_bank else "none",
        periods=some_of(dict.fromkeys(each.statement.period_end.isoformat() for each in reversed(own))),
        subjects=", ".join(SUBJECTS),
        terms=", ".join(TERMS),
        schemes=", ".join(scheme_names()),
    )
