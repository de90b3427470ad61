"""A model's answer, streamed one checked sentence at a time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cached_property

from assistant.chat.agent.check import Checker
from assistant.chat.agent.claims import Setting, When
from assistant.chat.agent.sentences import plain, sentences
from assistant.chat.answer import Answer, answer_from, citations_of
from assistant.chat.matcher.intents import Intent
from assistant.chat.matcher.request import Request, meant
from assistant.chat.material import Material
from assistant.chat.tools import Finding
from assistant.chat.tools.base import SUBJECTS
from assistant.chat.tools.reference import TERMS
from assistant.chat.words import say, some_of
from assistant.llm import Fault, ModelFault, ModelSettings, prompt
from rbbr_engine import Assessment, Language, RbbrError, Text, explain, scheme_names

_REMEMBERED_CHARACTERS = 400
# A model that writes this much before any call is answering from memory.
_LONGEST_PREAMBLE = 600
_LANGUAGES = {Language.EN: "English", Language.ID: "Indonesian"}


@dataclass(frozen=True)
class Consultation:
    """One question for the model."""

    question: str
    material: Material
    request: Request
    """What the matcher made of it."""
    turns: Iterable[tuple[str, str]]
    without_model: Answer

    @cached_property
    def about(self) -> Assessment | None:
        return meant(self.material, self.request)

    @property
    def setting(self) -> Setting:
        """What a sentence speaks of until it names another bank or period."""
        request, own = self.request, Setting.of(self.about)
        named = When(*map(int, request.periods[-1].split("-")[:2])) if request.periods else None
        subject = request.subjects[0] if len(request.subjects) == 1 else None
        return Setting(own.bank, own.when or named, next(iter(request.scopes), None), request.scheme, subject)

    @property
    def is_understood(self) -> bool:
        """The matcher knew every word, so its choice of tools is trusted over that of a model that failed."""
        return self.request.intent != Intent.UNKNOWN and not self.request.ignored


def consult(asked: Consultation, settings: ModelSettings) -> Iterator[Answer]:
    """The answer each time that it grows. Whatever goes wrong, the last is the tools' own, with a notice."""
    language = asked.without_model.language
    try:
        # LangChain is an extra, and takes seconds to load.
        from assistant.chat.agent.steps import BoundedAgent
        from assistant.chat.agent.toolbox import Toolbox
    except ImportError:
        yield replace(asked.without_model, notice=_notice(ModelFault(Fault.NOT_INSTALLED, settings)).of(language))
        return
    agent, toolbox = BoundedAgent(settings), Toolbox(asked.question, asked.material, language)
    findings, text = toolbox.findings, ""
    try:
        with closing(agent.replies(_instructions(asked), toolbox.tools(), _messages(asked))) as replies:
            for text in _checked(replies, findings, asked):
                yield Answer(_headed(text, asked, findings), language)
    except RbbrError as error:
        own = asked.without_model if asked.is_understood or not findings else answer_from(findings, language)
        yield replace(own, notice=_notice(error).of(language), tokens=agent.tokens)
        return
    text = _headed(text, asked, findings)
    if asked.about and len(asked.material.by_bank) == 1 and any(each.about is asked.about for each in findings):
        text += "\n" + say("title.last", title=explain.title(asked.about.statement)).of(language)
    yield Answer(text, language, citations_of(findings, language), tokens=agent.tokens)


def _headed(text: str, asked: Consultation, findings: Sequence[Finding]) -> str:
    """Among several banks, an answer about one opens with its name, which a model may leave out."""
    about = asked.about
    if not about or len(asked.material.by_bank) == 1 or not any(each.about is about for each in findings):
        return text
    return say("title.first", title=explain.title(about.statement)).of(asked.without_model.language) + "\n" + text


def _notice(error: RbbrError) -> Text:
    return say("notice.fault", fault=error.text) if isinstance(error, ModelFault) else error.text


def _checked(replies: Iterable[tuple[str, bool]], findings: Sequence[Finding], asked: Consultation) -> Iterator[str]:
    """The sentences that have passed so far. Nothing is shown of what is said before a tool has answered."""
    passed: list[str] = []
    checker = None
    for written, is_whole in replies:
        if not written:
            passed, checker = [], None
        if not findings and len(plain(written)) > _LONGEST_PREAMBLE:
            break
        for sentence in sentences(plain(written), is_whole=is_whole)[len(passed) :] if findings else ():
            language = asked.without_model.language
            checker = checker or Checker(asked.question, findings, asked.material, asked.setting, language)
            if not checker.allows(sentence):
                raise RbbrError(say("notice.unchecked"))
            passed.append(sentence if sentence.endswith(" ") else sentence.rstrip() + "\n")
            yield "".join(passed).rstrip()
    if not passed:
        raise RbbrError(say("notice.unfinished" if findings else "notice.no_tool"))


def _messages(asked: Consultation) -> list[tuple[str, str]]:
    earlier = (pair for turn in asked.turns for pair in zip(("user", "assistant"), turn, strict=True))
    return [*((role, words[:_REMEMBERED_CHARACTERS]) for role, words in earlier), ("user", asked.question)]


def _instructions(asked: Consultation) -> str:
    material, about = asked.material, asked.about
    own = material.by_bank[about.statement.bank] if about else next(iter(material.by_bank.values()), [])
    return prompt(
        "chat",
        language=_LANGUAGES[asked.without_model.language],
        in_view=explain.title(material.current.statement) if material.current else "none",
        banks=some_of(material.by_bank) if material.by_bank else "none",
        periods=some_of(dict.fromkeys(each.statement.period_end.isoformat() for each in reversed(own))),
        subjects=", ".join(SUBJECTS),
        terms=", ".join(TERMS),
        schemes=", ".join(scheme_names()),
    )
