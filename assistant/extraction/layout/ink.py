"""Withholds a figure whose number, in the file's text, may not be the one that the page shows."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal

from assistant.documents import ocr
from assistant.documents.page import Box, Doubt
from assistant.extraction.checks import is_proved
from assistant.extraction.doubts import doubted
from assistant.extraction.layout.survey import Survey
from assistant.extraction.reading import say
from assistant.language.numbers import parse_printed
from rbbr_engine.figure import Alternative, Check, CheckName, Evidence, Figure, SetAside, Status
from rbbr_engine.names import name_of
from rbbr_engine.statement import MAY_BE_NEGATIVE, Name


class InkCheck:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._looks: dict[Evidence, list[str]] = {}

    def look_at(self, figures: Iterable[Figure]) -> None:
        """Read from the picture those that lie on a scan. All at once is quicker than one by one."""
        by_page: dict[int, list[Evidence]] = defaultdict(list)
        for piece in dict.fromkeys(piece for figure in figures for piece in figure.evidence):
            if piece.page and piece not in self._looks and self._marked(piece) == Doubt.UNDERLAY:
                by_page[piece.page].append(piece)
        for page, pieces in by_page.items() if by_page and ocr.installed_languages() else ():
            looks = ocr.read_again(self._survey.pdf, page, [piece.box or (0, 0, 0, 0) for piece in pieces])
            self._looks.update(zip(pieces, looks, strict=True))

    def checked(self, figures: Mapping[Name, Figure], only: Collection[Name] | None = None) -> dict[Name, Figure]:
        """The figures of one period and scope, or ``only`` some, with a notice for each that is withheld."""
        names = figures if only is None else only
        self.look_at(figures[name] for name in names)
        return {name: self._checked(name, figures) for name in names}

    def _checked(self, name: Name, figures: Mapping[Name, Figure]) -> Figure:
        figure, file = figures[name], self._survey.pdf.name
        piece, doubt = next(((each, doubt) for each in figure.evidence if (doubt := self._doubt(each))), (None, None))
        if piece is None or figure.value is None:
            return figure
        if doubt == Doubt.UNDERLAY and piece not in self._looks:
            self._survey.note(say("ink.unchecked", file=file))
            return doubted(figure, CheckName.INK)
        other_sign = any(_is_negative(look) != _is_negative(piece.printed) for look in self._looks.get(piece, ()))
        if doubt == Doubt.UNDERLAY and not other_sign and is_proved(name, figures):
            return figure
        self._survey.note(say(f"ink.{doubt}", file=file, page=piece.page, name=name_of(name), printed=piece.printed))
        values = [figure.value]
        if len(figure.evidence) == 1 and name in MAY_BE_NEGATIVE and (doubt == Doubt.SIGN or other_sign):
            values.append(-figure.value)
        return _withheld(figure, values)

    def _marked(self, piece: Evidence) -> Doubt | None:
        marked = self._survey.doubts.get(piece.page or 0, ())
        return next((doubt for box, doubt in marked if piece.box and _holds(piece.box, box)), None)

    def _doubt(self, piece: Evidence) -> Doubt | None:
        looks = self._looks.get(piece, [])
        same_digits = any(_digits(look) == _digits(piece.printed) for look in looks)
        signs = [_is_negative(look) for look in looks]
        # A minus is overlooked far more often than it is imagined.
        return None if same_digits and any(signs) == _is_negative(piece.printed) else self._marked(piece)


def _withheld(figure: Figure, values: Iterable[Decimal]) -> Figure:
    choices = tuple(Alternative(value=value, reason=SetAside.CONFLICT, evidence=figure.evidence) for value in values)
    failed = Check(name=CheckName.INK, passed=False)
    return Figure(value=None, status=Status.CONFLICT, origin=figure.origin, checks=(failed,), alternatives=choices)


def _holds(outer: Box, inner: Box) -> bool:
    return outer[0] <= (inner[0] + inner[2]) / 2 <= outer[2] and outer[1] <= (inner[1] + inner[3]) / 2 <= outer[3]


def _digits(text: str) -> str:
    return re.sub(r"\D", "", text)


def _is_negative(text: str) -> bool:
    printed = parse_printed(text)
    return printed.negative if printed else text[:1] in ("(", "-")
