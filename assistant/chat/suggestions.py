"""Questions worth asking about the material."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from assistant.chat.material import Material
from assistant.chat.tools.base import history
from assistant.chat.words import say
from rbbr_engine import Assessment, Item, Language, Text, explain, flags_of
from rbbr_engine.analysis.review import weakest_first
from rbbr_engine.bands import BEST

_MOST = 6


def suggested_questions(material: Material, language: Language) -> list[str]:
    """Up to six questions that the chat can answer about this material, the most telling first."""
    return [question.of(language) for question in suggestions(material)]


def suggestions(material: Material) -> list[Text]:
    return list(islice(_candidates(material), _MOST))


def _candidates(material: Material) -> Iterator[Text]:
    if material.study and len(material.study.banks) > 1:
        yield from map(say, ("ask.best", "ask.counts", "ask.average"))
        if len(material.study.by_period) > 1:
            yield say("ask.slipped")
    if material.current:
        yield from _about(material.current, material)
    yield from map(say, ("ask.official", "ask.method", "ask.bands"))


def _about(assessment: Assessment, material: Material) -> Iterator[Text]:
    weakest, composite = weakest_first(assessment), assessment.composite
    if flags_of(assessment) or assessment.rating.missing:
        yield say("ask.warnings")
    if weakest:
        counted = next((ratio for ratio in weakest if ratio in assessment.scheme.counted), weakest[0])
        yield say("ask.why", name=explain.names(assessment, counted), rank=assessment.ratios[counted].rank)
        yield say("ask.weakest")
    if history(material, assessment)[0].statement.period_end < assessment.statement.period_end:
        yield say("ask.changed")
    if len(material.by_bank) > 1 and not material.study:
        yield say("ask.compare")
    if composite:
        yield say("ask.worse") if composite.rank == BEST else say("ask.better", rank=composite.rank - 1)
    if Item.NON_PERFORMING_LOANS in assessment.statement.values:
        yield say("ask.what_if", name=explain.names(assessment, Item.NON_PERFORMING_LOANS))
    if material.pages:
        yield say("ask.search")
