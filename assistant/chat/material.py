"""What a question is asked about."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from assistant.extraction.reading import PageText
from rbbr_engine import Assessment, headline_assessments
from rbbr_engine.panel import Panel


@dataclass(frozen=True)
class Material:
    """What the user has open. Make one for each question, so that corrections and switches count at once."""

    assessments: Sequence[Assessment] = ()
    """Every bank, period and scope, as ``assess_all`` gives them."""
    in_view: Assessment | None = None
    """The one that a question is about unless it names another. By default, the first bank's headline."""
    pages: Sequence[PageText] = ()
    """``Reading.pages``, for searching."""
    study: Panel | None = None
    """The open study's panel. Its banks can be asked about one by one too."""

    @property
    def current(self) -> Assessment | None:
        return self.in_view or next(iter(headline_assessments(self.assessments)), None)
