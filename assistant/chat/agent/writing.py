"""Writes a model's reply out: each reference as its fact, and of its own sentences those that claim no figure."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cache

from assistant.chat.agent.facts import Fact, Facts
from assistant.chat.matcher.tokens import TOPIC, tokens_of
from assistant.chat.words import DATA
from assistant.language.vocabulary import any_of
from assistant.llm import prompt
from rbbr_engine.text import read_data

OWN_WORDS = "» "

_REFERENCES = re.compile(r"\[(F\d+(?:[ ,;]+F\d+)*)\]", re.IGNORECASE)
_SENTENCE = re.compile(r"(?<=[.!?])\s+(?=\W*[A-Z])|\n+")
_MARKDOWN = re.compile(r"^[\s#>*•»-]+|[*_`]")


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    words = read_data(DATA / "own_words.yaml")
    return any_of(words.pop("names")), re.compile(rf"\d|%|{any_of(''.join(words.values())).pattern}", re.IGNORECASE)


def claim_in(sentence: str) -> str | None:
    """The first word that states a figure, a direction, a rank or a page."""
    names, claims = _patterns()
    plain = "".join(each for each in unicodedata.normalize("NFKC", sentence) if unicodedata.category(each) != "Cf")
    found = claims.search(names.sub("name", plain))
    return found[0] if found else None


@dataclass
class Draft:
    facts: Facts
    usual_title: str = ""
    """That of the one bank in view, which needs no heading."""
    lines: list[str] = field(default_factory=list)
    used: list[Fact] = field(default_factory=list)
    refused: list[str] = field(default_factory=list)
    """What was left out and why, for the model."""
    _title: str | None = None

    def take(self, reply: str, *, is_whole: bool = True) -> Draft:
        """Of a reply that is still coming, the last sentence is left for later."""
        parts = _REFERENCES.split(reply)
        for at, part in enumerate(parts):
            if at % 2:
                for name in re.findall(r"F\d+", part.upper()):
                    self.state(self.facts.by_id[name]) if name in self.facts.by_id else self.refused.append(
                        prompt("chat_claim", sentence=f"[{name}]", word=name)
                    )
            else:
                cleaned = (_MARKDOWN.sub("", each).lstrip(".,; ").strip() for each in _SENTENCE.split(part))
                sentences, is_last = [each for each in cleaned if re.search(r"\w\w", each)], at == len(parts) - 1
                for place, sentence in enumerate(sentences if is_whole or not is_last else sentences[:-1], 1):
                    self._say(sentence, introduces=place == len(sentences) and not is_last)
        return self

    def state(self, fact: Fact) -> None:
        if fact in self.used:
            return
        last = self.used[-1] if self.used else None
        for needed in fact.needs:
            # A listed line that comes after something else is given its head again.
            if needed in self.used and fact.text.startswith("- ") and last and needed not in (last, *last.needs):
                self.lines.append(needed.text)
            self.state(needed)
        if fact.title and fact.title != (self._title or self.usual_title):
            self.lines.append(f"{fact.title}:")
            self._title = fact.title
        self.lines.append(fact.text)
        self.used.append(fact)

    @property
    def is_of_the_usual(self) -> bool:
        """Its facts are all of the bank in view, so that no heading has named it."""
        return self._title is None and any(fact.title for fact in self.used)

    def _say(self, sentence: str, *, introduces: bool) -> None:
        """No list of words knows every way to grade a figure, so one may be named only on the way to a fact."""
        if word := claim_in(sentence):
            self.refused.append(prompt("chat_claim", sentence=sentence, word=word))
        elif not introduces and (name := _figure_in(sentence)):
            self.refused.append(prompt("chat_no_reference", sentence=sentence, word=name))
        elif self.lines and self.lines[-1].startswith(OWN_WORDS):
            self.lines[-1] += f" {sentence}"
        else:
            self.lines.append(OWN_WORDS + sentence)


def _figure_in(sentence: str) -> str | None:
    return next((token.typed for token in tokens_of(sentence) if token.values("subject") or token.means(TOPIC)), None)
