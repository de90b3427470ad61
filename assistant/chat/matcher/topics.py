"""Whether a word that the rating does not know matters, and what to search the report for if it does."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from assistant.chat.banks import phrase
from assistant.chat.matcher.question import Question
from assistant.chat.matcher.tokens import BANK, NUMBER, STOP, TOPIC, UNKNOWN, Token
from assistant.chat.matcher.vocabulary import vocabulary
from assistant.chat.material import Material
from assistant.chat.report.ranking import Wanted
from assistant.chat.report.terms import lexicon, terms_in, words_in
from rbbr_engine import Factor, Ratio

_ONLY_ASK = ("filler", "search", "this_bank", "asking", "it", "the", "lead", "and", "what", "amount", "since", "to")
_ONLY_ASK_TOO = ("past", "any", "banks", "can", "how", "why", "change", "compare", "up", "down", "judge", "history")
_NARROWING = ("of", "for", "in", "on", "to", "from", "untuk", "di", "pada", "ke", "kepada", "dari", "sektor", "sector")
_SHORTEST_WORD = 4
_LONGEST_KEYWORDS = 200


def with_topics(question: Question, material: Material) -> Question:
    """An unknown word beside a figure's name may make it another figure: "fishery loans" are not total loans."""
    tokens, labelled = (
        list(question.tokens),
        _terms_of_labels(tuple(row.label for each in material.tables for row in each.rows)),
    )
    if (question.has("banks") and len(material.by_bank) > 1) or question.limits:
        return question
    is_plain = not question.has("why", "if", "change", "up", "down", "rank", "health", "need", "source", "compare")
    for at, token in enumerate(tokens):
        if token.means("unit.foreign") and question.subjects and not question.amounts:
            tokens[at] = replace(token, meanings=frozenset({TOPIC}))
        elif token.means(UNKNOWN) and len(token.typed) >= _SHORTEST_WORD and (named := beside_a_subject(tokens, at)):
            is_ranked = any(each in (*Ratio, *Factor, "composite") for each in named.values("subject"))
            is_led = at > 1 and tokens[at - 1].typed in _NARROWING and tokens[at - 2] is named
            if is_ranked and lexicon().vocabulary.issuperset(words_in(token.typed)):
                continue
            if (
                not labelled.isdisjoint(terms_in(token.typed))
                or (is_plain and (is_led or not is_ranked))
                or (question.has("advice") and not is_ranked)
            ):
                tokens[at] = replace(token, meanings=frozenset({TOPIC}))
    return replace(question, tokens=tokens)


def beside_a_subject(tokens: Sequence[Token], at: int) -> Token | None:
    before = [each for each in tokens[max(0, at - 3) : at] if each.typed not in (*_NARROWING, "the", "yang", "yg")]
    return next((each for each in (*before[-1:], *tokens[at + 1 : at + 2]) if each.values("subject")), None)


@lru_cache(maxsize=4)
def _terms_of_labels(labels: tuple[str, ...]) -> frozenset[str]:
    """Long ones are sentences that were taken for rows."""
    return frozenset(term for label in labels if len(label) < 60 for term in terms_in(label))


def keywords_of(question: Question) -> str:
    """The question without its banks, its periods and the words that only ask."""
    kept = (each.typed for each in question.tokens if each not in question.periods and _has_matter(each))
    return " ".join(filter(None, kept))[:_LONGEST_KEYWORDS]


def _has_matter(token: Token) -> bool:
    if token.means(BANK, STOP) or token.values("scope") or token.values("unit"):
        return False
    if token.means(TOPIC, UNKNOWN, NUMBER) or token.values("subject") or phrase(token.typed) in lexicon().entries:
        return True
    # A word that was only taken for a slip of a small one may be a word of its own.
    is_as_typed = all(vocabulary().spelled(word)[0] in vocabulary().words for word in phrase(token.typed))
    return not (is_as_typed and token.means(*_ONLY_ASK, *_ONLY_ASK_TOO))


def wanted_by(question: Question) -> Wanted:
    # A longer phrase, such as "owned by whom", may have taken the word that asks.
    words = (vocabulary().meanings.get((word,), ()) for each in question.tokens for word in phrase(each.typed))
    if question.has("who") or any({"who", "any"} <= {*meanings} for meanings in words):
        return Wanted.NAME
    for wanted, meanings in (
        (Wanted.DATE, ("when",)),
        (Wanted.TEXT, ("search", "why", "term.method")),
        (Wanted.NUMBER, ("amount", "change", "up", "down", "compare")),
    ):
        if question.has(*meanings):
            return wanted
    return Wanted.ANYTHING
