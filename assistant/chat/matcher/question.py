"""What a question's words hold, before anything is decided about what it asks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import pairwise

from assistant.chat.matcher.amounts import RANK, Amount, amounts_in
from assistant.chat.matcher.tokens import BANK, FULL_STOP, NUMBER, PERIOD, STOP, UNKNOWN, Token
from assistant.chat.matcher.vocabulary import vocabulary
from assistant.chat.tools import Subject
from assistant.chat.tools.base import RATIO_OF, subject_named
from rbbr_engine import Indicator, Item, Language, Ratio, Scope

_OPENS_A_YES_OR_NO = re.compile(r"(?:is|are|was|were|did|does|do|has|have|had|apakah|adakah|benarkah|emang|emangnya)\b")
_KINDS_OF_LOANS = (Indicator.RESTRUCTURED_LOANS, Indicator.SPECIAL_MENTION_LOANS, Indicator.LOAN_ALLOWANCE)
_ASKS_MORE = ("why", "amount", "how", "who", "when", "define")


@dataclass(frozen=True)
class Question:
    tokens: Sequence[Token]
    language: Language

    @cached_property
    def _meanings(self) -> frozenset[str]:
        return frozenset(meaning for token in self.tokens for meaning in token.meanings)

    def has(self, *meanings: str) -> bool:
        return not self._meanings.isdisjoint(meanings)

    def values(self, kind: str) -> list[str]:
        return list(dict.fromkeys(value for token in self.tokens for value in token.values(kind)))

    def typed(self, meaning: str) -> list[str]:
        return list(dict.fromkeys(token.typed for token in self.tokens if token.means(meaning)))

    @cached_property
    def subjects(self) -> list[Subject]:
        found = [subject_named(each) for each in self.values("subject")]
        if self.has("earn") and self.has("rank", "grade.1"):
            # A bank earns a rank as well as a profit.
            found = [each for each in found if not isinstance(each, Item)]
        for token, after in pairwise(self.tokens):
            # "The cost ratio" is no amount.
            item = next(map(subject_named, token.values("subject")), None)
            if after.typed == "ratio" and isinstance(item, Item) and item in RATIO_OF:
                found = [RATIO_OF[item] if each == item else each for each in found]
        named = [each for each in self.tokens if each.values("subject")]
        if Item.TOTAL_LOANS in found and len(named) == 2 and any(each in _KINDS_OF_LOANS for each in found):
            # "Total loans that were restructured" names one figure, unless "and" parts the two.
            found = (
                found
                if self.has("and", "compare") and self.typed("and")
                else [each for each in found if each != Item.TOTAL_LOANS]
            )
        # "NPL, gross and net" names the second ratio by one word.
        if Ratio.NPL in found and self.has("net"):
            return [*found, Ratio.NPL_NET]
        return [Ratio.NPL, *found] if found == [Ratio.NPL_NET] and self.has("gross") else found

    @property
    def terms(self) -> list[str]:
        return self.values("term")

    @property
    def banks(self) -> list[str]:
        return self.typed(BANK)

    @property
    def periods(self) -> list[Token]:
        return [token for token in self.tokens if token.means(PERIOD) or token.values("period")]

    @property
    def scopes(self) -> list[Scope]:
        return [Scope(each) for each in self.values("scope")]

    @property
    def unknown(self) -> list[str]:
        return self.typed(UNKNOWN)

    @cached_property
    def _numbers(self) -> list[Amount]:
        return list(amounts_in(self.tokens, self.language))

    @property
    def amounts(self) -> list[Amount]:
        """A GCG score is its own rank, so there "rank 3" is an amount too."""
        is_score = self.subjects == [Ratio.GCG] and self.has("if") and not self.has("need")
        return [each for each in self._numbers if each.unit != RANK or is_score]

    @property
    def rank(self) -> int | None:
        """The last one named: in "from rank 2 to rank 1", the goal."""
        return next((int(each.value) for each in reversed(self._numbers) if each.unit == RANK), None)

    @property
    def limits(self) -> dict[str, Decimal]:
        """The 5 in "which banks are above 5%", by its side."""
        if self.has("loss", "negative") and not self.amounts:
            return {"below": Decimal(0)}
        return {
            side: amount.value
            for amount in self.amounts
            for side in ("above", "below")
            if any(each.means(side) for each in self.tokens[max(amount.place - 2, 0) : amount.place])
        }

    @property
    def how_many(self) -> int | None:
        """The 5 in "the top 5 banks"."""
        said = (each.values("number") or _number_in(each) for each in self.tokens if not each.means(PERIOD))
        return next((int(words[0]) for words in said if words[0].isdecimal() and len(words[0]) <= 2), None)

    @property
    def leans_on_last(self) -> bool:
        """It opens as a follow-up does, or points back with "it" or "-nya"."""
        return bool(self.tokens) and (self.tokens[0].means("lead") or self.has("it"))

    @cached_property
    def _said(self) -> list[Token]:
        """Without the particles that soften its end."""
        said = [each for each in self.tokens if not each.means(STOP, FULL_STOP)]
        while said and said[-1].typed in ("sih", "ya", "yah", "kak", "dong", "deh", "min", "pak", "bu"):
            said.pop()
        return said

    @property
    def _ends_in_a_tag(self) -> bool:
        """As in "naik ga?" and "sehat atau tidak?"."""
        return self.language == Language.ID and bool(self._said) and self._said[-1].means("negation")

    @property
    def is_yes_or_no(self) -> bool:
        opening = " ".join(each.typed for each in self._said[:2])
        opens = _OPENS_A_YES_OR_NO.match(opening) or opening.startswith(("apa benar", "apa bener"))
        is_tagged = self._ends_in_a_tag or any(
            each.typed in ("apakah", "kan", "right", "correct") for each in self._said
        )
        return bool(opens or is_tagged) and not self.has(*_ASKS_MORE)

    @property
    def could_be_turned(self) -> bool:
        """It has a negation or a choice of two, so that a bare yes could mean either."""
        body = (
            self._said[: -2 if self._said[-2:-1] and self._said[-2].means("and") else -1]
            if self._ends_in_a_tag
            else self._said
        )
        return any(each.means("negation") or each.typed in ("or", "atau", "apa") for each in body[1:])


def _number_in(token: Token) -> list[str]:
    """A span such as "the last three years" is one token."""
    words = (
        [vocabulary().meanings.get((word,), frozenset({word})) for word in token.typed.split()]
        if token.means("history")
        else []
    )
    found = (each.removeprefix("number.") for meanings in words for each in meanings)
    return [each for each in found if each.isdecimal()] or [token.typed]


def parts_of(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    """Two questions in one go apart. A supposition stays whole, since what follows it asks about its outcome."""
    tokens, start = _without_preamble(tokens), 0
    is_supposed = any(token.means("if", "need") for token in tokens)
    for place, token in enumerate(tokens):
        opens_next = token.means("and") and any(each.means("asking") for each in tokens[place + 1 : place + 2])
        if not is_supposed and (token.means(STOP) or opens_next) and place > start:
            yield tokens[start:place]
        start = start if is_supposed else place + 1 if token.means(STOP) else place if opens_next else start
    if tokens[start:]:
        yield tokens[start:]


def _without_preamble(tokens: Sequence[Token]) -> Sequence[Token]:
    """A sentence before the question only sets the scene, unless it names something or asks for something."""
    end = next((place for place, token in enumerate(tokens) if token.means(FULL_STOP)), 0)
    is_matter = any(each.values("subject") or each.means(BANK, PERIOD, NUMBER, STOP, "invest") for each in tokens[:end])
    return tokens if is_matter or not any(each.means("asking") for each in tokens[end:]) else tokens[end + bool(end) :]
