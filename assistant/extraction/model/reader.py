"""Reads a report with a language model beside the layout reader. Any fault leaves the layout reader's result."""

from __future__ import annotations

import json
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from pydantic import BaseModel

from assistant.extraction.layout.ink import InkCheck
from assistant.extraction.layout.report import read_report
from assistant.extraction.layout.survey import Survey
from assistant.extraction.model import notices
from assistant.extraction.model.excerpts import Excerpt, excerpts_of, tokens_in
from assistant.extraction.model.findings import ModelFigure, findings_of
from assistant.extraction.model.grounding import NamedRow, ground
from assistant.extraction.model.located import Located, locate
from assistant.extraction.model.reconcile import Reconciler
from assistant.extraction.model.rejections import Reason, Rejection
from assistant.extraction.model.schema import ScoreAnswer, TableAnswer
from assistant.extraction.model.score import ground_score, score_sentences
from assistant.extraction.reading import ModelUse, Progress, Reader, Reading, Stage
from assistant.llm import ModelFault, ModelSettings, StructuredModel, Usage, prompt
from assistant.llm.clients import REPLY_TOKENS, WINDOW_TOKENS
from rbbr_engine.statement import Statement
from rbbr_engine.text import Text

FILE_TOKENS = 38_000
"""The input that one file may cost, second tries included."""

_FIRST_TRY_TOKENS = 30_000
_FAILURES_TOKENS = 450
_SCORE_TOKENS = 2000
_MOST_FAILURES_STATED = 8

_Answer = TypeVar("_Answer", bound=BaseModel)


def read_with_model(survey: Survey, settings: ModelSettings, reader: Reader, progress: Progress) -> Reading:
    """Nothing is sent of a file that the layout reader refuses, as it is then no Indonesian bank's report."""
    pdf, report = survey.pdf, read_report(survey, progress)
    layout = report.reading
    usage, fault = Usage(), None
    try:
        model = StructuredModel(settings)
        usage = model.usage
        dialogue = _Dialogue(model, locate(report), reader == Reader.LLM, progress)
        statements, said = dialogue.read()
    except ModelFault as error:
        statements, said, fault = list(layout.statements), [notices.fell_back(pdf.name, error.text)], error.text
    use = ModelUse(file=pdf.name, **vars(usage), fault=fault)
    said += [notices.tokens_of_file(use)] if use.input_tokens or not fault else []
    update = {"statements": tuple(statements), "notices": (*layout.notices, *said), "model_uses": (use,)}
    return layout.model_copy(update=update)


@dataclass
class _Dialogue:
    model: StructuredModel
    located: Located
    alone: bool
    progress: Progress
    answers: dict[Excerpt, list[NamedRow | Rejection]] = field(default_factory=dict)
    scores: list[ModelFigure | Rejection] = field(default_factory=list)
    spent: int = 0
    """Input tokens by our own count, since not every server gives one."""
    started: float = field(default_factory=time.monotonic)

    def read(self) -> tuple[list[Statement], list[Text]]:
        room = WINDOW_TOKENS - REPLY_TOKENS - _FAILURES_TOKENS - _cost(TableAnswer, prompt("read_tables"))
        excerpts = excerpts_of(self.located.wanted, room)
        self._read_score()
        for done, excerpt in enumerate(excerpts):
            self.progress(Stage.ASKING, done, len(excerpts))
            if (answer := self._read_tables(excerpt, _FIRST_TRY_TOKENS)) is not None:
                self.answers[excerpt] = answer
        statements, outcome = self._reconciled()
        if self._tried_again([*outcome.rejections, *outcome.doubts]):
            statements, outcome = self._reconciled()
        unsent = {line.row.page.number for each in excerpts if each not in self.answers for line in each.lines}
        return statements, list(notices.of_reading(self.located.file, self.model.settings, outcome, unsent))

    def _ask(self, schema: type[_Answer], task: str, text: str, budget: int) -> _Answer | None:
        """``None`` once the file has had its tokens or its time."""
        cost = _cost(schema, prompt(task) + text)
        if self.spent + cost > budget or time.monotonic() - self.started > self.model.settings.patience:
            return None
        before = self.model.usage.requests
        answer = self.model.ask(schema, [("system", prompt(task)), ("user", text)])
        self.spent += cost * (self.model.usage.requests - before)
        return answer

    def _read_tables(self, excerpt: Excerpt, budget: int, failures: str = "") -> list[NamedRow | Rejection] | None:
        answer = self._ask(TableAnswer, "read_tables", excerpt.text + failures, budget)
        return None if answer is None else [ground(quote, excerpt, self.located.survey.texts) for quote in answer.rows]

    def _read_score(self) -> None:
        sentences = score_sentences(self.located, _SCORE_TOKENS)
        year = max(statement.period_end.year for statement in self.located.layout)
        text = prompt("score_sentences", year=year, sentences="\n".join(each.written for each in sentences))
        failures = ""
        for _ in range(2 if sentences else 0):
            answer = self._ask(ScoreAnswer, "read_score", text + failures, _FIRST_TRY_TOKENS)
            quotes = answer.scores if answer else []
            self.scores = [ground_score(quote, sentences, self.located) for quote in quotes]
            if not (rejected := [each for each in self.scores if isinstance(each, Rejection)]):
                return
            failures = _stated(rejected)

    def _reconciled(self) -> tuple[list[Statement], Reconciler]:
        located = self.located
        said = [*(each for answer in self.answers.values() for each in answer), *self.scores]
        named = [each for each in said if isinstance(each, NamedRow)]
        findings, rejections = findings_of(named, located.exhibits, located.file, located.is_group)
        outcome = Reconciler(self.alone, InkCheck(located.survey).is_clear, frozenset(located.survey.recognised))
        outcome.rejections = [*(each for each in said if isinstance(each, Rejection)), *rejections]
        findings += (each for each in self.scores if isinstance(each, ModelFigure))
        return outcome.statements(located.layout, findings), outcome

    def _tried_again(self, failures: Sequence[Rejection]) -> bool:
        """Ask once more about each excerpt with a failure. Only the figures that failed take the new answer."""
        retried = False
        for excerpt, first in self.answers.items():
            own = list(_failures_in(first, failures))
            second = self._read_tables(excerpt, FILE_TOKENS, _stated(own)) if own else None
            if second is not None:
                names = {failure.name for failure in own}.intersection(each.name for each in second)
                self.answers[excerpt] = [
                    *(each for each in first if each.name not in names),
                    *(each for each in second if each.name in names),
                ]
                retried = True
        return retried


def _failures_in(answer: Sequence[NamedRow | Rejection], failures: Sequence[Rejection]) -> Iterator[Rejection]:
    yield from (each for each in answer if isinstance(each, Rejection))
    named = {(each.exhibit, each.name) for each in answer if isinstance(each, NamedRow)}
    # A table that others contradict is not something the model could put right.
    yield from (each for each in failures if (each.exhibit, each.name) in named and each.reason != Reason.CONTRADICTED)


def _stated(failures: Sequence[Rejection]) -> str:
    lines = list(dict.fromkeys(f"- {failure.name}: {failure.text.en}" for failure in failures))
    return "\n\n" + prompt("try_again", failures="\n".join(lines[:_MOST_FAILURES_STATED]))


def _cost(schema: type[BaseModel], text: str) -> int:
    """Hosted models are given the schema as a part of the prompt."""
    return tokens_in(text) + len(json.dumps(schema.model_json_schema())) // 3
