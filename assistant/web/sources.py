"""The places behind a figure, one for each page, ready to be shown."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rbbr_engine import Assessment, Evidence, Figure, Ratio, Text, explain
from rbbr_engine.names import name_of, term
from rbbr_engine.statement import Name
from rbbr_engine.text import joined, verbatim


class CitedPage(NamedTuple):
    about: Text | None
    """What stands there, where that is not simply the figure itself."""
    evidence: tuple[Evidence, ...]
    """All of one file and page."""


@dataclass(frozen=True)
class Inspection:
    """What the window over the page shows."""

    title: Text
    lines: Sequence[Text] = ()
    sources: Sequence[CitedPage] = ()
    figure: Name | None = None
    """The one that the user may go on to correct."""


def by_page(evidence: Iterable[Evidence], about: Text | None = None) -> list[CitedPage]:
    pages: dict[tuple[str, int | None], list[Evidence]] = {}
    for piece in evidence:
        pages.setdefault((piece.file, piece.page), []).append(piece)
    return [CitedPage(about, tuple(pieces)) for pieces in pages.values()]


def of_figure(figure: Figure | None) -> list[CitedPage]:
    """The value in use, then each that was set aside."""
    if figure is None:
        return []
    others = (by_page(other.evidence, term("set_aside", other.reason)) for other in figure.alternatives)
    return by_page(figure.evidence) + [source for sources in others for source in sources]


def of_name(assessment: Assessment, name: Name) -> list[CitedPage]:
    """For a ratio, where it is printed and then where each part of its formula is."""
    if not isinstance(name, Ratio):
        return of_figure(assessment.statement.figures.get(name))
    result, bank_type = assessment.ratios[name], assessment.statement.wording
    measure = result.used
    sources = of_figure(measure.printed) + (of_figure(result.own.printed) if result.borrowed else [])
    for item, figure in measure.inputs.items():
        sources += by_page(figure.evidence, name_of(item, bank_type))
    if opening := measure.books.opening:
        for item, figure in measure.opening_inputs.items():
            about = joined([name_of(item, bank_type), verbatim(opening.period_end.year)])
            sources += by_page(figure.evidence, about)
    return sources


def of_ratio(assessment: Assessment, ratio: Ratio) -> Inspection:
    title = joined([explain.names(assessment, ratio), explain.shown(assessment, ratio)])
    return Inspection(title, explain.why_ratio(assessment, ratio), of_name(assessment, ratio), ratio)
