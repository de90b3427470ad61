"""What the user is told of the model's part in a reading."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal

from assistant.extraction.model.findings import ModelFigure
from assistant.extraction.model.reconcile import Reconciler
from assistant.extraction.model.rejections import say
from assistant.extraction.reading import ModelUse
from assistant.llm import ModelSettings
from rbbr_engine.names import name_of
from rbbr_engine.text import Text, joined

_MOST_LISTED = 6


def fell_back(file: str, fault: Text) -> Text:
    return say("fell_back", file=file, fault=fault)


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


def of_reading(file: str, settings: ModelSettings, outcome: Reconciler, unsent: Collection[int]) -> Iterator[Text]:
    yield say("agreed", file=file, model=settings.model, count=outcome.agreed)
    if outcome.added:
        yield say("added", file=file, figures=joined(dict.fromkeys(map(_named, outcome.added)), "; "))
    if outcome.disputed:
        yield say("disputed", file=file, figures=joined(dict.fromkeys(map(_named, outcome.disputed)), "; "))
    if dropped := list(dict.fromkeys(rejection.text for rejection in outcome.rejections)):
        more = [say("more", count=len(dropped) - _MOST_LISTED)] if dropped[_MOST_LISTED:] else []
        yield say("dropped", file=file, answers=joined([*dropped[:_MOST_LISTED], *more], "; "))
    if unsent:
        yield say("unsent", file=file, pages=", ".join(map(str, sorted(unsent))))


def _named(finding: ModelFigure) -> Text:
    return say("figure", name=name_of(finding.claim.name), page=finding.claim.page)
