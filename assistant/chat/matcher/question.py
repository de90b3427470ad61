"""What a question's words hold, before anything is decided about what it asks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from assistant.chat.matcher.amounts import RANK, Amount, amounts_in
from assistant.chat.matcher.tokens import BANK, FULL_STOP, NUMBER, PERIOD, STOP, UNKNOWN, Token
from assistant.chat.tools import Subject
from assistant.chat.tools.base import subject_named
from rbbr_engine import Item, Language, Ratio, Scope

_NO_KEYWORD = (
    "filler",
    "search",
    "this_bank",
    "asking",
    "it",
    "the",
    "lead",
    "and",
    "what",
    "amount",
    "since",
    "to",
    "past",
)
_OWN_MATTER = (UNKNOWN, "narrower", "owners", "write_off", "invest", "forecast")
# A report says this, however the question speaks of owners.
_SHAREHOLDERS = {Language.EN: "shareholders", Language.ID: "pemegang saham"}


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
        said = (each.values("number") or [each.typed] for each in self.tokens if not each.means(PERIOD))
        return next((int(words[0]) for words in said if words[0].isdecimal() and len(words[0]) <= 2), None)

    @property
    def leans_on_last(self) -> bool:
        """It opens as a follow-up does, or points back with "it" or "-nya"."""
        return bool(self.tokens) and (self.tokens[0].means("lead") or self.has("it"))

    @property
    def keywords(self) -> str:
        """What to search the report for: the words with a matter of their own, and else all but the smallest."""
        rest = [
            token for token in self.tokens if not token.means(*_NO_KEYWORD, STOP, BANK) and token not in self.periods
        ]
        matter = [each for each in rest if each.means(*_OWN_MATTER) or each.values("subject") or each.values("term")]
        words = (_SHAREHOLDERS[self.language] if each.means("owners") else each.typed for each in matter or rest)
        return " ".join(filter(None, words))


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
