"""What a sentence claims: each figure with the ratio, bank and period that a reader would take it for, and its role."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum, auto
from itertools import pairwise, product
from typing import Any, NamedTuple

from assistant.chat.agent.marks import Kind, Mark, Marker, entries, words
from assistant.chat.banks import banks_called
from assistant.chat.material import Material
from assistant.chat.tools.base import AMOUNT_OF, COMPOSITE, Subject, ratios_in, subject_named
from rbbr_engine import FORMULAS, Assessment, Factor, Item, Ratio

FIGURES = (Kind.PERCENT, Kind.POINTS, Kind.RUPIAH, Kind.RANK, Kind.NUMBER, Kind.PAGE, Kind.ARTICLE)
_AMOUNTS = (Kind.PERCENT, Kind.POINTS, Kind.RUPIAH, Kind.RANK, Kind.NUMBER)
_PAUSE = re.compile(r"[;,] |→")
_COMPARISON_SIGN = re.compile(r"[<>≤≥]")
_LISTING = re.compile(r",? ?(?:and |dan |& )?")


class Role(StrEnum):
    STATED = auto()
    """It is said to be the figure itself."""
    EARLIER = auto()
    RISE = auto()
    FALL = auto()
    SHARE = auto()
    """Of a change, the numerator's or the denominator's."""
    RECOMPUTED = auto()
    EDGE = auto()
    SUPPOSED = auto()
    MANY = auto()
    """An average or a count over banks or periods."""
    QUOTED = auto()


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


class ClaimReader:
    """Reads one text from its start, since a sentence goes on about the ratio, bank and period of the one before."""

    def __init__(self, marker: Marker, material: Material, setting: Setting) -> None:
        self._marker, self._material = marker, material
        self._opening = self.setting = setting
        self._spoken: list[Mark] = []

    def read(self, text: str) -> tuple[list[Claim], list[Mark]]:
        sentence = _Sentence(text, self._marker.marks(text))
        figures = [mark for mark in sentence.marks if mark.kind in FIGURES]
        claims = [claim for figure in figures for claim in self._claims(sentence, figure)]
        self.setting = next(self._settings(sentence, None))
        self._spoken = [*self._spoken, *sentence.subjects]
        return claims, sentence.marks

    def _claims(self, sentence: _Sentence, figure: Mark) -> Iterator[Claim]:
        role, values = sentence.role(figure), figure.values
        if role == Role.EARLIER and sentence.nearest(figure, sentence.of(Kind.PERIOD)):
            role = Role.STATED
        if figure.kind in (Kind.RUPIAH, Kind.PERCENT) and words("loss").search(sentence.lead_up(figure)):
            values = tuple(-abs(value) for value in values)
        for subjects, setting in product(self._subjects(sentence, figure), self._settings(sentence, figure)):
            yield Claim(figure.kind, values, figure.slack, subjects, setting, role)

    def _subjects(self, sentence: _Sentence, figure: Mark) -> list[frozenset[Subject]]:
        """One entry for each name in a list: "NPL and CAR are rank 1" makes two claims."""
        if figure.names:
            return [frozenset({COMPOSITE})]
        named, role = sentence.subjects, sentence.cue(figure)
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

    def _settings(self, sentence: _Sentence, figure: Mark | None) -> Iterator[Setting]:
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

    def _periods(self, sentence: _Sentence, figure: Mark | None) -> list[When]:
        marks = [mark for mark in sentence.of(Kind.PERIOD) if not sentence.compares_with(mark)]
        if figure and (own := sentence.nearest(figure, marks)):
            return [self._when(mark) for mark in own]
        # The date in "from 1.92% in 2024" belongs to that figure alone.
        earlier = [each for each in sentence.marks if each.kind in _AMOUNTS and sentence.cue(each) == Role.EARLIER]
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


class _Sentence:
    """Marks by their places. A clause ends at a comma or a joining word, unless that stands within a list of names."""

    def __init__(self, text: str, marks: list[Mark]) -> None:
        self.text, self.marks = text, marks
        self._lists = {mark: [mark] for mark in marks}
        hidden = [(mark.start, mark.stop) for mark in marks if mark.names != ("in_view",)]
        for first, second in pairwise(marks):
            gap = text[first.stop : second.start]
            if first.kind == second.kind and first.kind not in FIGURES and gap.strip() and _LISTING.fullmatch(gap):
                self._lists[second] = self._lists[first]
                self._lists[first].append(second)
                hidden.append((first.stop, second.start))
        for start, stop in hidden:
            text = text[:start] + "\0" * (stop - start) + text[stop:]
        self._between = text
        self._breaks = sorted(each.start() for pattern in (_PAUSE, words("joints")) for each in pattern.finditer(text))

    def of(self, kind: Kind) -> list[Mark]:
        return [mark for mark in self.marks if mark.kind == kind]

    @property
    def subjects(self) -> list[Mark]:
        """ "PK-2" names the composite too."""
        return [mark for mark in self.marks if mark.kind in (Kind.SUBJECT, Kind.RANK) and mark.names]

    def _clause(self, mark: Mark) -> tuple[int, int]:
        start = max((each for each in self._breaks if each <= mark.start), default=0)
        return start, min((each for each in self._breaks if each > mark.start), default=len(self.text))

    def lead_up(self, mark: Mark) -> str:
        return self.text[self._clause(mark)[0] : mark.start]

    def nearest(self, figure: Mark, labels: Sequence[Mark]) -> list[Mark]:
        """In the figure's own clause: the last label before it, or else the first after."""
        start, stop = self._clause(figure)
        return self.further(figure, [label for label in labels if start <= label.start < stop])

    def further(self, figure: Mark, labels: Sequence[Mark]) -> list[Mark]:
        before = [label for label in labels if label.start < figure.start]
        found = before[-1:] or labels[:1]
        return [label for each in found for label in self._lists[each] if label in labels]

    def compares_with(self, period: Mark) -> bool:
        """As in "since 2024"."""
        before = self.text[: period.start].rstrip()
        return any(each.end() == len(before) for each in words("starts").finditer(before))

    def follows_comparison(self, period: Mark) -> bool:
        """As in "against 1.92% in 2024"."""
        return bool(words("starts").match(self.lead_up(period)))

    def cue(self, figure: Mark) -> Role:
        """By the words next to it."""
        after = self._between[figure.stop :].lstrip()
        if trailing := next((name for name, pattern in entries("trailing") if pattern.match(after)), None):
            return Role(trailing)
        if _COMPARISON_SIGN.match(after) or _COMPARISON_SIGN.search(self.lead_up(figure)):
            return Role.EDGE
        if re.match(r"(?:\([^()]*\) ?|\) ?)?→", after):
            return Role.EARLIER
        if "=" in self.text:
            return Role.RECOMPUTED
        pause = max((each.end() for each in _PAUSE.finditer(self._between, 0, figure.start)), default=0)
        part = self._between[pause : figure.start]
        cues = sorted(
            (each.end(), -each.start(), name) for name, known in entries("cues") for each in known.finditer(part)
        )
        roles = [Role(name) for _, _, name in cues]
        # A band runs "from 2% to 5%", and those two words then mean nothing else.
        sticky = next((role for role in (Role.EDGE, Role.RECOMPUTED) if role in roles), None)
        if (
            roles[1:]
            and part[: cues[-1][0]].endswith(("sebesar", " is", " was"))
            and roles[-2] in (Role.RISE, Role.FALL)
        ):
            return roles[-2]
        return sticky or (roles[-1] if roles else Role.STATED)

    def role(self, figure: Mark) -> Role:
        cue = self.cue(figure)
        mood = next((Role(name) for name, pattern in entries("moods") if pattern.search(self.text)), None)
        if mood == Role.SUPPOSED and (cue == Role.EARLIER or self._is_premise(figure)):
            return Role.STATED
        if mood:
            return mood
        if figure.kind == Kind.POINTS and cue in (Role.STATED, Role.EARLIER):
            return Role.EDGE
        if figure.kind == Kind.RANK and cue != Role.EARLIER:
            has_edge = any(self.cue(each) == Role.EDGE for each in (*self.of(Kind.PERCENT), *self.of(Kind.NUMBER)))
            has_distance = bool(self.of(Kind.POINTS)) and words("joints").match(self.lead_up(figure))
            return Role.EDGE if (cue == Role.EDGE and has_edge) or has_distance else Role.STATED
        return Role.STATED if figure.kind == Kind.RUPIAH and cue == Role.RECOMPUTED else cue

    def _is_premise(self, figure: Mark) -> bool:
        """What a supposition starts from: "ROA is 1.43%, and would need to rise", or "it is now PK-2"."""
        supposes = words("moods", "supposed").search(self.text)
        is_now = words("periods", "in_view").search(self.lead_up(figure))
        return bool(is_now or (supposes and self._clause(figure)[1] <= supposes.start()))
