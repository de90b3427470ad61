"""One browser's working set: the reports it has open, what it is looking at, its model and its chat."""

from __future__ import annotations

import hashlib
import secrets
import threading
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum

from assistant.chat import Answer, Conversation
from assistant.extraction.reading import Reading, ReadOptions
from assistant.extraction.spreadsheet.options import SheetOptions
from assistant.language.banks import bank_key
from assistant.library import Library, Report
from assistant.library.records import Period, key_of
from assistant.llm import ModelSettings
from assistant.study import Selection, Study
from assistant.web.intake import Intake
from assistant.web.sources import Inspection
from assistant.web.words import say
from assistant.workers import Workers
from rbbr_engine import (
    Assessment,
    Basis,
    Language,
    RbbrError,
    Scheme,
    Statement,
    Text,
    assess_all,
    headline_assessments,
)
from rbbr_engine.analysis.stress import USUAL_LOSS_RATE
from rbbr_engine.averages import Averages
from rbbr_engine.statement import Name

OPEN_FILES, WHOLE_LIBRARY = "open", "library"


class Tab(StrEnum):
    HOME = "home"
    RATING = "rating"
    VERIFY = "verify"
    RISKS = "risks"
    TRENDS = "trends"
    WHAT_IF = "what_if"
    STUDY = "study"
    LIBRARY = "library"
    HAND_OVER = "hand_over"
    TYPE_IN = "type_in"
    MODEL = "model"

    @property
    def needs_a_bank(self) -> bool:
        return self in (Tab.RATING, Tab.VERIFY, Tab.TRENDS, Tab.RISKS, Tab.WHAT_IF, Tab.HAND_OVER)


@dataclass(frozen=True)
class Shared:
    """What every workspace of one server has in common. None of it is any user's."""

    workers: Workers
    schemes: Mapping[str, Scheme]
    """The first is the default. A name from a browser is only ever looked up here, never opened as a file."""
    model: ModelSettings | None
    industry: Averages | None = None

    def scheme(self, name: str) -> Scheme:
        if name not in self.schemes:
            raise RbbrError(say("stale"))
        return self.schemes[name]


def new_key() -> str:
    return secrets.token_hex(8)


@dataclass(frozen=True)
class Toast:
    text: Text
    is_error: bool = False
    key: str = field(default_factory=new_key)
    """So that the page shows the same words a second time."""


@dataclass(frozen=True)
class Shock:
    """A stress, as it was typed."""

    bad_loans: str = ""
    loss_rate: str = str(USUAL_LOSS_RATE)
    withdrawal: str = ""


@dataclass
class Turn:
    question: str
    answer: Answer | None = None
    is_open: bool = True
    """More of the answer may come."""
    key: str = field(default_factory=new_key)


@dataclass
class StudyView:
    source: str = ""
    """``OPEN_FILES``, ``WHOLE_LIBRARY`` or an example's name. Empty until the user chooses."""
    scheme: Scheme | None = None
    selection: Selection = field(default_factory=Selection)
    table: str = ""
    bank: str = ""
    result: Study | None = None
    """Kept until the choice or the figures change."""

    @property
    def is_of_open_files(self) -> bool:
        return self.source in ("", OPEN_FILES)


def handle_of(of: Statement | Period) -> str:
    """What the page calls a bank's period. A form carries it, so a tab left open cannot correct another period."""
    return hashlib.sha256(ascii(key_of(of)).encode()).hexdigest()[:16]


class Workspace:
    """Hold ``lock`` to change it or to draw it."""

    def __init__(self, shared: Shared, library: Library, account: str | None, language: Language) -> None:
        self.lock = threading.RLock()
        self.shared, self.library, self.account, self.language = shared, library, account, language
        self.intake = Intake(library, shared.workers)
        self.model = shared.model
        self.scheme = next(iter(shared.schemes.values()))
        self.basis = Basis.REPORTED
        self.industry = shared.industry
        self.shock = Shock()

        self.reports: set[int] = set()
        self.typed_banks: set[str] = set()
        self.reading = Reading()
        self._readings_by_bank: dict[str, Reading] = {}
        self.assessments: dict[str, Assessment] = {}
        self._in_view = ""

        self.tab = Tab.HOME
        self.toast: Toast | None = None
        self.inspection: Inspection | None = None
        self.figure: Name | None = None
        """The one chosen for verifying."""
        self.source = 0
        """Which of the pages behind that figure, or behind the inspection, is shown."""
        self.unlockings = 0
        """Part of each page's address, so that the browser asks for it again after a password."""
        self.supposed: dict[Name, Decimal] = {}
        self.compared: list[str] | None = None
        """None until the user chooses banks."""
        self.study = StudyView()
        self.search = ""

        self.conversation = Conversation()
        self.turns: list[Turn] = []

    @property
    def assessment(self) -> Assessment | None:
        return self.assessments.get(self._in_view)

    def assessment_of(self, handle: str) -> Assessment:
        if handle not in self.assessments:
            raise RbbrError(say("stale"))
        return self.assessments[handle]

    def in_view(self) -> Assessment:
        return self.assessment_of(self._in_view)

    def reading_of(self, bank: str) -> Reading:
        """Of the open files that hold this bank, so that it is not shown with another bank's notices."""
        key = bank_key(bank)
        if all(bank_key(each.bank) == key for each in self.reading.statements):
            return self.reading
        if key not in self._readings_by_bank:
            self._readings_by_bank[key] = self.library.reading(
                self.library.reports_of(bank, self.reports), typed=[bank]
            )
        return self._readings_by_bank[key]

    def read_options(self, password: str | None = None, sheets: SheetOptions | None = None) -> ReadOptions:
        return ReadOptions(password=password, sheets=sheets or SheetOptions(), model=self.model)

    def look_at(self, handle: str) -> None:
        if handle != self._in_view:
            self._in_view, self.source, self.supposed = handle, 0, {}

    def open(self, reports: Iterable[Report] = (), typed: Iterable[Statement | Period] = ()) -> None:
        """Add to the working set, and turn to what was added: its rating, or its study if a file has several banks."""
        reports, typed = list(reports), list(typed)
        self.reports |= {report.id for report in reports}
        self.typed_banks |= {period.bank for period in typed}
        self.reload()
        periods = (period for report in reports for period in report.periods)
        joined = (each.model_copy(update={"bank": self.reading.joined.get(each.bank, each.bank)}) for each in periods)
        handles = map(handle_of, [*typed, *joined])
        if added := [self.assessments[handle] for handle in handles if handle in self.assessments]:
            self._look_at_headline(added)
            is_study = self.tab == Tab.STUDY or any(report.banks[1:] for report in reports)
            self.tab, self.inspection = Tab.STUDY if is_study else Tab.RATING, None
            if is_study and self.study.source != WHOLE_LIBRARY:
                self.study = StudyView()

    def reload(self) -> None:
        """Take the figures from the library again."""
        self.reports &= {report.id for report in self.library.reports()}
        self.reading = self.library.reading(self.reports, typed=self.typed_banks, pages=True)
        self._readings_by_bank = {}
        self.rate()

    def rate(self) -> None:
        rated = assess_all(self.reading.statements, self.scheme, self.basis, industry=self.industry)
        self.assessments = {handle_of(each.statement): each for each in rated}
        self.supposed, self.study.result = {}, None
        if rated and not self.assessment:
            self._look_at_headline(rated)
        if not rated and self.tab.needs_a_bank:
            self.tab = Tab.HOME

    def close(self) -> None:
        self.intake.close()

    def _look_at_headline(self, among: Iterable[Assessment]) -> None:
        headline = max(headline_assessments(among), key=lambda each: each.composite is not None)
        self.look_at(handle_of(headline.statement))
