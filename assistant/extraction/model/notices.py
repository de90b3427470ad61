"""What the user is told of the model's part in a reading."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from assistant.extraction.layout.recognition import page_ranges
from assistant.extraction.model.dialogue import Dialogue
from assistant.extraction.model.grounding import ModelFigure
from assistant.extraction.model.reconcile import Reconciler
from assistant.extraction.model.rejections import say
from assistant.extraction.reading import ModelUse
from rbbr_engine.names import name_of
from rbbr_engine.text import Text, joined

_MOST_LISTED = 8


def tokens_of_file(use: ModelUse) -> Text:
    return say("in_file", file=use.file, said=_tokens_used([use]))


def of_many_files(uses: Sequence[ModelUse]) -> Iterator[Text]:
    """For a run whose notices are too many to show: each different fault once, and the tokens in all."""
    for fault, count in Counter(use.fault for use in uses if use.fault).items():
        yield say("failed_files", count=count, total=len(uses), fault=fault)
    yield _tokens_used(uses)


def _tokens_used(uses: Sequence[ModelUse]) -> Text:
    fields = ("requests", "input_tokens", "output_tokens")
    totals = {field: Decimal(sum(getattr(use, field) for use in uses)) for field in fields}
    is_counted = totals["input_tokens"] or not totals["requests"]
    return say("tokens", **totals) if is_counted else say("no_tokens", requests=totals["requests"])


def of_reading(dialogue: Dialogue, outcome: Reconciler) -> Iterator[Text]:
    file, model = dialogue.survey.pdf.name, dialogue.model.settings.model
    if outcome.layout:
        yield say("agreed", file=file, model=model, count=outcome.agreed)
    if outcome.added:
        yield say("added", file=file, figures=_some_of(map(_named, outcome.added)))
    if outcome.disputed:
        yield say("disputed", file=file, figures=_some_of(map(_named, outcome.disputed)))
    if outcome.rejections:
        yield say("dropped", file=file, answers=_some_of(each.text for each in outcome.rejections))
    if not dialogue.took_images:
        yield say("no_images", file=file, model=model)
    if dialogue.unread:
        why = dialogue.fault.text if dialogue.fault else say("allowance")
        yield say("unread", file=file, pages=page_ranges(sorted(dialogue.unread)), why=why)


def _some_of(texts: Iterable[Text]) -> Text:
    each = list(dict.fromkeys(texts))
    more = [say("more", count=len(each) - _MOST_LISTED)] if each[_MOST_LISTED:] else []
    return joined([*each[:_MOST_LISTED], *more], "; ")


def _named(finding: ModelFigure) -> Text:
    return say("figure", name=name_of(finding.name), page=finding.page)
