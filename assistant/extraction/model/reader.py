"""Reads a report with a language model, as a second reader that is shown nothing of the first one's work."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path

from assistant.extraction.layout.binding import settle_issuer
from assistant.extraction.layout.ink import InkCheck
from assistant.extraction.layout.report import ONLY_BANKS_HAVE, page_texts, read_report
from assistant.extraction.layout.survey import Survey
from assistant.extraction.model import notices
from assistant.extraction.model.dialogue import Dialogue
from assistant.extraction.model.grounding import ModelFigure, ground
from assistant.extraction.model.headings import cited, words_of
from assistant.extraction.model.reconcile import Reconciler
from assistant.extraction.model.rejections import Rejection, say
from assistant.extraction.model.settling import settled
from assistant.extraction.reading import ModelUse, Progress, Reader, Reading
from assistant.language.banks import type_by_name
from assistant.llm import ModelFault, ModelSettings, StructuredModel, Usage
from rbbr_engine.errors import RbbrError
from rbbr_engine.figure import Origin
from rbbr_engine.statement import BankType, Statement
from rbbr_engine.text import Text, joined

_LONGEST_NAME = 80


def read_with_model(survey: Survey, settings: ModelSettings, reader: Reader, progress: Progress) -> Reading:
    """A fault costs what the model had not read by then. It never costs the layout reader's result."""
    file, refusal = survey.pdf.name, None
    try:
        layout = read_report(survey, progress)
    except RbbrError as error:
        layout, refusal = Reading(pages=page_texts(survey)), error
    try:
        dialogue = Dialogue(survey, StructuredModel(settings), progress)
        dialogue.hold()
        usage, fault, answered = dialogue.model.usage, dialogue.fault, bool(dialogue.answers)
    except ModelFault as error:
        usage, fault, answered = Usage(), error, False
    use = ModelUse(file=file, **vars(usage), fault=fault.text if fault else None)
    if answered or not fault:
        reading = _with_answers(layout, dialogue, alone=reader == Reader.LLM)
    else:
        reading = _noted(layout, [say("fell_back", file=file, fault=fault.text)])
    if refusal and not any(ONLY_BANKS_HAVE & each.values.keys() for each in reading.statements):
        raise RbbrError(joined([refusal.text, *([say("failed_too", fault=fault.text)] if fault else [])]))
    said = [say("only_model", refusal=refusal.text)] if refusal else []
    said += [notices.tokens_of_file(use)] if use.input_tokens or not fault else []
    return _noted(reading, said).model_copy(update={"model_uses": (use,)})


def _noted(reading: Reading, said: Sequence[Text]) -> Reading:
    return reading.model_copy(update={"notices": tuple(dict.fromkeys((*reading.notices, *said)))})


def _with_answers(layout: Reading, dialogue: Dialogue, *, alone: bool) -> Reading:
    survey, file = dialogue.survey, dialogue.survey.pdf.name
    others = () if alone else layout.statements
    said = [
        each for excerpt, answer in dialogue.answers for table in answer.tables for each in ground(table, excerpt, file)
    ]
    usable = list(settled([each for each in said if isinstance(each, ModelFigure)], others))
    if not layout.statements:
        layout = _named(layout, dialogue)
    outcome = Reconciler(layout.statements[0], others, frozenset(survey.recognised))
    outcome.rejections += (each for each in (*said, *usable) if isinstance(each, Rejection))
    statements = tuple(
        _as_inked(outcome.statements([each for each in usable if isinstance(each, ModelFigure)]), survey)
    )
    told = [*survey.notices, *notices.of_reading(dialogue, outcome)]
    return _noted(layout.model_copy(update={"statements": statements}), told)


def _named(layout: Reading, dialogue: Dialogue) -> Reading:
    """With one empty statement that says whose report it is."""
    file, issuer = dialogue.survey.pdf.name, settle_issuer(dialogue.survey)
    pointed = (words_of(cited(answer.bank_name, excerpt)) for excerpt, answer in dialogue.answers)
    name = issuer.name if issuer.is_bank else None
    name = name or next((each for each in pointed if 0 < len(each) <= _LONGEST_NAME), None)
    bank = name or Path(file).stem
    blank = Statement(bank=bank, bank_type=type_by_name(bank) or BankType.CONVENTIONAL, period_end=date(2000, 12, 31))
    return layout.model_copy(update={"statements": (blank,), "nameless": None if name else file})


def _as_inked(statements: Sequence[Statement], survey: Survey) -> Iterator[Statement]:
    """The model's figures are held against the page's ink, as the layout reader's were."""
    ink = InkCheck(survey)
    for statement in statements:
        figures = statement.figures
        own = [name for name, figure in figures.items() if figure.origin == Origin.MODEL]
        yield statement.with_figures(figures | ink.checked(figures, own))
