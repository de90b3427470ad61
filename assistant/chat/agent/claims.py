"""What a sentence claims: each figure with the ratio, bank and period that a reader would take it for, and its role."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import product
from typing import Any, NamedTuple

from assistant.chat.agent.clauses import AMOUNTS, FIGURES, Clauses, Role
from assistant.chat.agent.marks import Kind, Mark, Marker, words
from assistant.chat.banks import banks_called
from assistant.chat.material import Material
from assistant.chat.tools.base import AMOUNT_OF, COMPOSITE, Subject, ratios_in, subject_named
from rbbr_engine import Assessment, Factor, Item, Ratio
from rbbr_engine.formula import FORMULAS


class When(NamedTuple):
    year: int
    month: int | None = None

    def covers(self, other: When) -> bool:
        return self.year == other.year and (self.month == other.month or None in (self.month, other.month))

    def __str__(self) -> str:
        return f"{self.year}-{self.month:02}-01" if self.month else str(self.year)


@dataclass(frozen=True, slots=True)
class Setting:
    """Whose figure it is. None where nothing says."""

    bank: str | None = None
    when: When | None = None
    scope: str | None = None
    scheme: str | None = None
    subject: Subject | None = None
    """What "it" is in the first sentence."""

    @classmethod
    def of(cls, assessment: Assessment | None) -> Setting:
        if assessment is None:
            return cls()
        statement = assessment.statement
        return cls(statement.bank, When(statement.period_end.year, statement.period_end.month))


@dataclass(frozen=True, slots=True)
class Claim:
    kind: Kind
    values: tuple[Decimal, ...]
    slack: Decimal
    subjects: frozenset[Subject]
    """It holds if it holds for one of these: "profit" is before or after tax."""
    setting: Setting
    role: Role
    cue: Role
    """Its role but for the mood of the sentence: a supposed amount still rises or falls."""


class ClaimReader:
    """Reads one text from its start, since a sentence goes on about the ratio, bank and period of the one before."""

    def __init__(self, marker: Marker, material: Material, setting: Setting) -> None:
        self._marker, self._material = marker, material
        self._opening = self.setting = setting
        self._spoken = [Mark(Kind.SUBJECT, 0, 0, (setting.subject,))] if setting.subject else []

    def read(self, text: str) -> tuple[list[Claim], list[Mark]]:
        marks = self._marker.marks(text)
        named = (
            each for mark in (*marks, *reversed(self._spoken)) if mark.kind == Kind.SUBJECT for each in _named(mark)
        )
        scale = next(filter(None, map(self._material.scheme.ratios.get, ratios_in(named))), None)
        sentence = Clauses(text, marks, lower_is_better=bool(scale and scale.lower_is_better))
        figures = [mark for mark in sentence.marks if mark.kind in FIGURES]
        claims = [claim for figure in figures for claim in self._claims(sentence, figure)]
        self.setting = next(self._settings(sentence, None))
        self._spoken = [*self._spoken, *sentence.subjects]
        return claims, marks if sentence.is_coherent() else [*marks, Mark(Kind.UNREADABLE, 0, len(text))]

    def _claims(self, sentence: Clauses, figure: Mark) -> Iterator[Claim]:
        role, values = sentence.role(figure), figure.values
        if role == Role.EARLIER and sentence.nearest(figure, sentence.of(Kind.PERIOD)):
            role = Role.STATED
        if figure.kind in (Kind.RUPIAH, Kind.PERCENT) and words("loss").search(sentence.lead_up(figure)):
            values = tuple(-abs(value) for value in values)
        for subjects, setting in product(self._subjects(sentence, figure), self._settings(sentence, figure)):
            yield Claim(figure.kind, values, figure.slack, subjects, setting, role, sentence.cue(figure))

    def _subjects(self, sentence: Clauses, figure: Mark) -> list[frozenset[Subject]]:
        """One entry for each name in a list: "NPL and CAR are rank 1" makes two claims."""
        if figure.names:
            return [frozenset({COMPOSITE})]
        named, role = sentence.subjects, sentence.cue(figure)
        is_own = sentence.role(figure) != Role.QUOTED and figure.kind in (Kind.PERCENT, Kind.RUPIAH)
        if is_own and sentence.nearest(figure, sentence.of(Kind.OTHER_MEASURE)):
            return [frozenset()]
        wanted: tuple[type, ...] = (Ratio, Factor, Item, str)
        if figure.kind == Kind.RUPIAH:
            if "=" in sentence.text:
                ratios = (each for mark in named for each in _named(mark) if each in FORMULAS)
                return [
                    frozenset(item for ratio in ratios if isinstance(ratio, Ratio) for item in FORMULAS[ratio].items)
                ]
            wanted = (Item,)
        elif figure.kind != Kind.PAGE and not (figure.kind == Kind.PERCENT and role in (Role.RISE, Role.FALL)):
            wanted = (Ratio, Factor)
        is_rated = figure.kind in (Kind.RANK, Kind.NUMBER) and role != Role.EDGE

        def fits(mark: Mark) -> bool:
            return any(is_rated if each == COMPOSITE else isinstance(each, wanted) for each in _named(mark))

        fitting, carried = list(filter(fits, named)), list(filter(fits, self._spoken))[-1:]
        found = sentence.nearest(figure, fitting) or sentence.further(figure, fitting)
        if not found and (figure.kind in (Kind.PERCENT, Kind.RUPIAH) or not carried) and role != Role.EDGE:
            found = sentence.nearest(figure, named) or sentence.further(figure, named)
        return [_measured_by(_named(mark), figure.kind) for mark in found or carried] or [frozenset({COMPOSITE})]

    def _settings(self, sentence: Clauses, figure: Mark | None) -> Iterator[Setting]:
        """With no figure, the one that the sentence leaves for the next."""

        def named(kind: Kind) -> list[str]:
            marks = sentence.of(kind)
            found = (sentence.nearest(figure, marks) or sentence.further(figure, marks)) if figure else marks[-1:]
            return [mark.names[0] for mark in found]

        banks = [self._bank(name) for name in named(Kind.BANK)]
        choices: dict[str, Sequence[Any]] = {
            "bank": banks,
            "when": self._periods(sentence, figure),
            "scope": named(Kind.SCOPE),
            "scheme": named(Kind.SCHEME),
        }
        said = {field: values for field, values in choices.items() if values}
        for values in product(*said.values()):
            yield replace(self.setting, **dict(zip(said, values, strict=True)))

    def _bank(self, name: str) -> str:
        found = banks_called(name, self._material.by_bank)
        return found[0] if len(found) == 1 else name

    def _periods(self, sentence: Clauses, figure: Mark | None) -> list[When]:
        marks = [mark for mark in sentence.of(Kind.PERIOD) if not sentence.compares_with(mark)]
        if figure and (own := sentence.nearest(figure, marks)):
            return [self._when(mark) for mark in own]
        # The date in "from 1.92% in 2024" belongs to that figure alone.
        earlier = [each for each in sentence.marks if each.kind in AMOUNTS and sentence.cue(each) == Role.EARLIER]
        taken = [mark for each in earlier for mark in sentence.nearest(each, marks)]
        marks = [mark for mark in marks if mark not in taken and not sentence.follows_comparison(mark)]
        found = sentence.further(figure, marks) if figure else marks[-1:]
        return [self._when(mark) for mark in found]

    def _when(self, mark: Mark) -> When:
        opening = self._opening.when or When(0)
        in_view = Setting.of(self._material.current).when or opening
        relative = {
            "in_view": in_view,
            "last_year": When(in_view.year - 1),
            "year_before": When((self.setting.when or opening).year - 1),
        }
        year, _, month = mark.names[0].partition("-")
        return relative.get(mark.names[0]) or When(int(year or opening.year), int(month) if month else None)


def _named(mark: Mark) -> list[Subject]:
    return [subject_named(name) for name in mark.names]


def _measured_by(named: Sequence[Subject], kind: Kind) -> frozenset[Subject]:
    """What can have a figure of this kind, of what was named: "capital" has a rank, a CAR and an amount."""
    if kind == Kind.RUPIAH:
        formulas = (FORMULAS[each] for each in named if isinstance(each, Ratio) and each in FORMULAS)
        amounts = (AMOUNT_OF[each] for each in named if isinstance(each, Factor) and each in AMOUNT_OF)
        return frozenset({*named, *amounts, *(formula.numerator[0] for formula in formulas)})
    if kind == Kind.RANK and any(isinstance(each, Factor) for each in named):
        return frozenset(named)
    return frozenset({*named, *ratios_in(named)})
