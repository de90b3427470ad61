"""Reads what stands above a table: its titles, the sentence that introduces it, its unit and its date."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

from assistant.documents.page import Box, Page
from assistant.extraction.tables.model import marks_on
from assistant.extraction.tables.tokens import Phrase, Tokens
from assistant.language.dates import Mention
from assistant.language.headings import is_plain
from assistant.language.scopes import BANK_ONLY, CONSOLIDATED, scope_in
from assistant.language.units import multiplier_in

_INTRO_HEIGHTS = 11.0
_PAGE_HEAD_SHARE = 0.2
_TITLE_WORDS = 16
_LARGER = 1.35
_INTRO_LETTERS = 320

_INTRODUCES = re.compile(r"(?i):$|\b(berikut|berikut ini|follows|below|bawah ini)\.?$")
# It belongs to the table above.
_SOURCE_LINE = re.compile(r"(?i)(?:sumber|source)(?: data)? ?:")
_ASIDE = re.compile(r"\([^()]*(?:\)|$)")
_SENTENCE_END = re.compile(r"(?<=[a-z)%]{3})\. (?=[A-Z]|\d{1,2}\. [A-Z]|[a-z]\. [A-Z])")
_YEAR = re.compile(r"(?:19|20)\d\d")
_DATE_LABEL = re.compile(r"(?i)\b(dan|and|then|tersebut|date|reporting|report)\b|[:&]")


@dataclass(frozen=True)
class Caption:
    titles: tuple[str, ...]
    intro: str
    page_head: str
    unit: int | None
    marks: tuple[str, ...]


@dataclass(frozen=True)
class Headroom:
    """The space over a table. ``others`` are the page's other tables, and nothing above one is its title."""

    page: Page
    tokens: Tokens
    others: Sequence[Box]
    width: tuple[float, float]
    size: float

    def dates(self, bottom: float) -> list[Mention]:
        """From lines that give the table's date and nothing else, the nearest first."""
        own, head, _ = self._phrases(bottom)
        return [mention for phrase in own + head for mention in _dates_alone(phrase)]

    def lone_year(self, bottom: float) -> int | None:
        """A note sets one table under each year, and its running head then dates only the latest."""
        own = self._phrases(bottom)[0]
        for phrase in takewhile(lambda phrase: not _dates_alone(phrase), own):
            if _YEAR.fullmatch(phrase.text):
                level = (other for other in own if abs(other.box.middle - phrase.box.middle) < self.size / 2)
                return int(phrase.text) if all(other.text == phrase.text for other in level) else None
        return None

    def caption(self, bottom: float) -> Caption:
        own, head, beyond = self._phrases(bottom)
        captions = own + head + [phrase for phrase in beyond if phrase.text.startswith("(")]
        units = (multiplier_in(phrase.text) for phrase in captions if len(phrase.words) <= 2 * _TITLE_WORDS)
        return Caption(
            titles=tuple(title for phrase in own for title in _titles_in(phrase, bottom, self.size)),
            intro=_intro([phrase for phrase in own if bottom - phrase.box.middle < _INTRO_HEIGHTS * self.size], own),
            page_head=_in_drawn_order([phrase for phrase in head if _is_title(phrase)]),
            unit=next((unit for unit in units if unit is not None), None),
            marks=tuple(marks_on(word for phrase in own if _is_title(phrase) for word in phrase.words)),
        )

    def _phrases(self, bottom: float) -> tuple[list[Phrase], list[Phrase], list[Phrase]]:
        """Those over the table and those at the head of the page, the nearest first, and those off to its right."""
        left, right = self.width
        over = [box for box in self.others if box[3] < bottom and box[0] < right and left < box[2]]
        ceiling = max((box[3] for box in over), default=0)
        head_end = min([self.page.height * _PAGE_HEAD_SHARE, bottom, *(box[1] for box in over)])

        def within(phrases: list[Phrase]) -> list[Phrase]:
            return [each for each in phrases[::-1] if each.box.left < right + self.size and left < each.box.right]

        level = self.tokens.phrases_between(ceiling, bottom)
        own = [phrase for phrase in within(level) if not _SOURCE_LINE.match(phrase.text)]
        # A form may have columns that the bank left empty, with the unit over those.
        has_neighbour = any(box[0] > right for box in self.others)
        beyond = [] if has_neighbour else [phrase for phrase in level if phrase.box.left > right]
        return own, within(self.tokens.phrases_between(0, head_end)), beyond


def _in_drawn_order(phrases: Sequence[Phrase]) -> str:
    return " ".join(phrase.text for phrase in sorted(phrases, key=lambda phrase: phrase.order))


def _titles_in(phrase: Phrase, bottom: float, size: float) -> list[str]:
    """A heading that is too long to pass for a title may still state its scope, in large type or in brackets."""
    if _is_title(phrase):
        return [phrase.text]
    is_large = phrase.box.height > _LARGER * size
    if is_large and (stated := BANK_ONLY.search(phrase.text) or CONSOLIDATED.search(phrase.text)):
        return [stated[0]]
    is_near = bottom - phrase.box.middle < _INTRO_HEIGHTS * size
    asides = _ASIDE.findall(phrase.text) if is_near and phrase.text[-1] not in ".," else []
    return [aside for aside in asides if scope_in(aside)]


def _is_title(phrase: Phrase) -> bool:
    """Capitalised throughout, or a short line that starts a sentence and does not run on."""
    letters = [word.text for word in phrase.words if word.text[0].isalpha() and len(word.text) > 3]
    if phrase.text.startswith("(") and phrase.text.endswith(")"):
        return True
    if not letters or len(phrase.words) > _TITLE_WORDS or phrase.text.lstrip("0123456789 ")[:1].islower():
        return False
    capitals = sum(word[0].isupper() for word in letters)
    return capitals >= 0.6 * len(letters) or (len(phrase.words) <= 6 and not phrase.text.endswith((".", ",")))


def _intro(near: Sequence[Phrase], own: Sequence[Phrase]) -> str:
    """The last sentence before the table, in each language, where it ends in "as follows"."""
    sentences = []
    for closing in (phrase for phrase in near if _INTRODUCES.search(phrase.text) and len(phrase.text) > 1):
        text = _in_drawn_order([phrase for phrase in own if phrase.order <= closing.order])
        sentences.append(_SENTENCE_END.split(text[-_INTRO_LETTERS:])[-1])
    return " ".join(sentences)


def _dates_alone(phrase: Phrase) -> list[Mention]:
    mentions = phrase.mentions if len(phrase.words) <= _TITLE_WORDS else []
    dated = [mention for mention in mentions if mention.end]
    if not dated:
        return []
    rest = phrase.text[: mentions[0].start] + " " + phrase.text[mentions[-1].stop :]
    return dated if is_plain(_DATE_LABEL.sub("", rest)) else []
