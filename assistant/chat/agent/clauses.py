"""How the words round a figure bear on it: which label is its own, and what role it has."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import StrEnum, auto
from itertools import pairwise

from assistant.chat.agent.marks import Kind, Mark, entries, words

FIGURES = (Kind.PERCENT, Kind.POINTS, Kind.RUPIAH, Kind.RANK, Kind.NUMBER, Kind.PAGE, Kind.ARTICLE)
AMOUNTS = (Kind.PERCENT, Kind.POINTS, Kind.RUPIAH, Kind.RANK, Kind.NUMBER)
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


class Clauses:
    """Marks by their places. A clause ends at a comma or a joining word, unless that stands within a list of names."""

    def __init__(self, text: str, marks: list[Mark], *, lower_is_better: bool) -> None:
        better, worse = (Role.FALL, Role.RISE) if lower_is_better else (Role.RISE, Role.FALL)
        self._roles = {"better": better, "worse": worse, **{role.value: role for role in Role}}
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
        self._cues: dict[Mark, Role] = {}
        self._mood = next((Role(name) for name, pattern in entries("moods") if pattern.search(self.text)), None)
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
        if figure not in self._cues:
            self._cues[figure] = self._cue(figure)
        return self._cues[figure]

    def _cue(self, figure: Mark) -> Role:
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
        roles = self._cues_in(pause, figure.start)
        # A band runs "from 2% to 5%", and those two words then mean nothing else.
        sticky = next((role for role in (Role.EDGE, Role.RECOMPUTED) if role in roles), None)
        return sticky or (roles[-1] if roles else Role.STATED)

    def role(self, figure: Mark) -> Role:
        cue, mood = self.cue(figure), self._mood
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

    def is_coherent(self) -> bool:
        """False where words undo figures that are right: "fell from 1% to 2%", "is not rank 2", "has doubled"."""
        if words("multiples").search(self._between) and self._mood != Role.SUPPOSED:
            return False
        negated = {each.end() + 1 for each in words("negations").finditer(self._between)}
        amounts = [mark for mark in self.marks if mark.kind in AMOUNTS]
        return not any(each.start in negated or self._runs_backwards(each) for each in amounts)

    def _runs_backwards(self, start: Mark) -> bool:
        if start.kind not in (Kind.PERCENT, Kind.RUPIAH) or self.cue(start) != Role.EARLIER:
            return False
        stated = [each for each in self.of(start.kind) if self.cue(each) == Role.STATED]
        end = next((each for each in stated if each.start > start.start), next(reversed(stated), None))
        ways = [role for role in self._cues_in(0, start.start) if role in (Role.RISE, Role.FALL)]
        return bool(end and ways and (ways[-1] == Role.RISE) != (end.values[0] > start.values[0]))

    def _cues_in(self, start: int, stop: int) -> list[Role]:
        cues = (
            (each.end(), -each.start(), name)
            for name, known in entries("cues")
            for each in known.finditer(self._between, start, stop)
        )
        return [self._roles[name] for _, _, name in sorted(cues)]

    def _is_premise(self, figure: Mark) -> bool:
        """What a supposition starts from: "ROA is 1.43%, and would need to rise", or "it is now PK-2"."""
        supposes = words("moods", "supposed").search(self.text)
        is_now = words("periods", "in_view").search(self.lead_up(figure))
        return bool(is_now or (supposes and self._clause(figure)[1] <= supposes.start()))
