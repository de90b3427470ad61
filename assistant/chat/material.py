"""What a question is asked about."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from assistant.extraction.printed_tables import PrintedTable
from assistant.extraction.reading import PageText, PrintedRank
from rbbr_engine import Assessment, Ratio, Scheme, Text, headline_assessments, load_scheme

if TYPE_CHECKING:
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
    printed_ranks: Sequence[PrintedRank] = ()
    """The ranks that the study's table states, to be audited."""
    default_scheme: Scheme | None = None
    """Whose bands are explained while nothing is open."""
    tables: Sequence[PrintedTable] = ()
    """``Reading.tables``, for looking up a row."""
    differences: Callable[[Collection[Ratio]], Iterable[Text]] | None = None
    """The open study's tests of difference, in sentences: on some ratios, or with none on all."""

    @cached_property
    def current(self) -> Assessment | None:
        only_bank = next(iter(self.by_bank.values())) if len(self.by_bank) == 1 else ()
        return self.in_view or next(iter(headline_assessments(self.assessments or only_bank)), None)

    @cached_property
    def by_bank(self) -> dict[str, list[Assessment]]:
        """Each bank's assessments, the earliest first. A bank's own reports stand before its rows in the study."""
        studied = [each.assessment for each in self.study.observations] if self.study else []
        opened = self.assessments or ([self.in_view] if self.in_view else [])
        return _by_bank(studied) | _by_bank(opened)

    def files_of(self, bank: str | None) -> frozenset[str]:
        """Those with text. A file that gave no figure could be anyone's."""
        return frozenset(page.file for page in self.pages if bank in self._owners.get(page.file, {bank}))

    def prints(self, word: str) -> bool:
        whole = re.compile(rf"\b{re.escape(word)}\b", re.IGNORECASE)
        return any(word in page.text.lower() and whole.search(page.text) for page in self.pages)

    def owner_of(self, files: Iterable[str]) -> str | None:
        return next((bank for file in files for bank in self._owners.get(file, ())), None)

    @cached_property
    def _owners(self) -> dict[str, set[str]]:
        owners: dict[str, set[str]] = {}
        for statement in (each.statement for own in self.by_bank.values() for each in own):
            for piece in (piece for figure in statement.figures.values() for piece in figure.evidence):
                owners.setdefault(piece.file, set()).add(statement.bank)
        return owners

    @property
    def scheme(self) -> Scheme:
        rated = self.current or self.study
        return rated.scheme if rated else self.default_scheme or load_scheme()


def _by_bank(assessments: Sequence[Assessment]) -> dict[str, list[Assessment]]:
    found: dict[str, list[Assessment]] = {}
    for each in sorted(assessments, key=lambda each: each.statement.period_end):
        found.setdefault(each.statement.bank, []).append(each)
    return found
