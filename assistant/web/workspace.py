"""One tab of a browser: what it is looking at, and its chat."""

from __future__ import annotations

import hashlib
import secrets
from collections.abc import Iterable
from copy import copy, deepcopy
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum

from assistant.chat import Answer, Conversation
from assistant.extraction.page_contents import PageNumber
from assistant.extraction.reading import Reading, ReadOptions
from assistant.extraction.spreadsheet.options import SheetOptions
from assistant.language.units import Unit
from assistant.library import Report
from assistant.library.records import Period, key_of
from assistant.llm import ModelSettings
from assistant.study import Selection, Study
from assistant.web.desk import Desk
from assistant.web.sources import Inspection
from assistant.web.words import say
from rbbr_engine import (
    Assessment,
    Basis,
    Language,
    Ratio,
    RbbrError,
    Scheme,
    Scope,
    Statement,
    Text,
    assess_all,
    headline_assessments,
)
from rbbr_engine.analysis.stress import USUAL_LOSS_RATE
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
    GRID = "grid"
    BANDS = "bands"

    @property
    def needs_a_bank(self) -> bool:
        return self in (Tab.RATING, Tab.VERIFY, Tab.TRENDS, Tab.RISKS, Tab.WHAT_IF, Tab.HAND_OVER, Tab.GRID)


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
    before: Conversation
    """As it stood before the question, for asking it again."""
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
    left_out: set[str] | None = None
    """Banks. None until the user chooses."""
    groups: dict[str, str] = field(default_factory=dict)
    """Each bank's group, for the tests of difference."""
    split_year: int | None = None
    banks: list[str] = field(default_factory=list)
    """All that the source has."""
    table: str = ""
    bank: str = ""
    result: Study | None = None
    """Kept until the choice or the figures change."""

    @property
    def is_of_open_files(self) -> bool:
        return self.source in ("", OPEN_FILES)


@dataclass(frozen=True)
class Viewing:
    """A page that the user has turned to."""

    file: str
    page: int
    find: str = ""
    picked: tuple[PageNumber, ...] = ()


@dataclass
class Grid:
    name: Name = Ratio.GCG
    scope: Scope | None = None
    unit: Unit = Unit.MILLION
    draft: dict[str, str] = field(default_factory=dict)
    """What was typed or pasted and is not saved yet, by the handle of its cell."""


def handle_of(of: Statement | Period) -> str:
    """What the page calls a bank's period. A form carries it, so a tab left open cannot correct another period."""
    return hashlib.sha256(ascii(key_of(of)).encode()).hexdigest()[:16]


class Workspace:
    """Hold ``lock`` to change it or to draw it."""

    def __init__(self, desk: Desk, key: str, language: Language) -> None:
        self.desk, self.key, self.language = desk, key, language
        self.lock, self.library, self.intake, self.account = desk.lock, desk.library, desk.intake, desk.account
        self.scheme = next(iter(desk.schemes.values()))
        self.basis = Basis.REPORTED
        self.shock = Shock()
        self.assessments: dict[str, Assessment] = {}
        self._in_view = ""
        self._rated_at: int | None = None

        self.tab = Tab.HOME
        self.toast: Toast | None = None
        self.inspection: Inspection | None = None
        self.figure: Name | None = None
        """The one chosen for verifying."""
        self._source = 0
        self.viewing: Viewing | None = None
        """None while the viewer shows the figure's own page, or the likeliest."""
        self.supposed: dict[Name, Decimal] = {}
        self.compared: list[str] | None = None
        """None until the user chooses banks."""
        self.study, self.grid = StudyView(), Grid()
        self.search = ""

        self.conversation = Conversation()
        self.turns: list[Turn] = []

    def copied(self, key: str) -> Workspace:
        """For the same tab after a reload, or for a duplicate of it. The two then go their own ways."""
        twin = copy(self)
        twin.key, twin.toast, twin.inspection = key, None, None
        twin.conversation, twin.turns = deepcopy(self.conversation), [each for each in self.turns if not each.is_open]
        twin.study, twin.grid = copy(self.study), deepcopy(self.grid)
        return twin

    @property
    def reading(self) -> Reading:
        return self.desk.reading

    @property
    def model(self) -> ModelSettings | None:
        return self.desk.model

    @property
    def source(self) -> int:
        """Which of the pages behind the chosen figure, or behind the inspection, is shown."""
        return self._source

    @source.setter
    def source(self, at: int) -> None:
        self._source, self.viewing = at, None

    @property
    def assessment(self) -> Assessment | None:
        return self.assessments.get(self._in_view)

    def assessment_of(self, handle: str) -> Assessment:
        if handle not in self.assessments:
            raise RbbrError(say("stale"))
        return self.assessments[handle]

    def in_view(self) -> Assessment:
        return self.assessment_of(self._in_view)

    def read_options(self, password: str | None = None, sheets: SheetOptions | None = None) -> ReadOptions:
        return ReadOptions(password=password, sheets=sheets or SheetOptions(), model=self.model)

    def look_at(self, handle: str) -> None:
        if handle != self._in_view:
            self._in_view, self.source, self.supposed = handle, 0, {}

    def open(self, reports: Iterable[Report] = (), typed: Iterable[Statement | Period] = ()) -> None:
        """Add to the working set, and turn to what was added: its rating, or its study if a file has several banks."""
        reports, typed = list(reports), list(typed)
        self.desk.open((report.id for report in reports), (period.bank for period in typed))
        self.catch_up()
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
        self.desk.reload()
        self.catch_up()

    def catch_up(self) -> None:
        """With what this tab or another has done to the figures."""
        if self._rated_at != self.desk.version:
            self.rate()

    def rate(self) -> None:
        before, self._rated_at = self.assessment, self.desk.version
        self.scheme = self.desk.schemes.get(self.scheme.name, self.scheme)
        rated = assess_all(self.reading.statements, self.scheme, self.basis, industry=self.desk.industry)
        self.assessments = {handle_of(each.statement): each for each in rated}
        self.study.result = None
        if not (before and self.assessment and before.statement == self.assessment.statement):
            self.supposed = {}
        if rated and not self.assessment:
            self._look_at_headline(rated)
        if not rated and self.tab.needs_a_bank:
            self.tab = Tab.HOME

    def _look_at_headline(self, among: Iterable[Assessment]) -> None:
        headline = max(headline_assessments(among), key=lambda each: each.composite is not None)
        self.look_at(handle_of(headline.statement))
