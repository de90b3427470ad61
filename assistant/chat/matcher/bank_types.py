"""A type of bank that stands for a bank's name, as in "is the BPRS healthy?"."""

from __future__ import annotations

from dataclasses import replace

from assistant.chat.banks import type_called
from assistant.chat.matcher.question import Question
from assistant.chat.matcher.tokens import BANK, UNKNOWN, Token
from assistant.chat.material import Material

_ASKS_OF_A_BANK = ("health", "rank", "judge", "weak", "strong", "warnings", "advice", "change", "history", "search")
_ASKS_OF_A_TYPE = ("define", "bands", "official", "schemes", "count", "average")


def with_types_as_banks(question: Question, material: Material, *, follows: bool) -> Question:
    """Unchanged where the type itself is asked about, as in "what is a BPRS?". ``follows`` another question."""
    if not material.by_bank or not _is_about_a_bank(question, material, follows):
        return question
    tokens: list[Token] = []
    is_open = False
    for place, token in enumerate(question.tokens):
        word = token.typed.removesuffix("nya")
        if is_open and (token.means(UNKNOWN) or type_called(f"{tokens[-1].typed} {word}")):
            # "BPRS Amanah" is a name, and not whichever BPRS is open.
            tokens[-1] = replace(tokens[-1], typed=f"{tokens[-1].typed} {word}")
            continue
        is_open = bool(type_called(word)) and not _describes(question, place)
        tokens.append(Token(word, frozenset({BANK})) if is_open else token)
    return Question(tokens, question.language)


def _is_about_a_bank(q: Question, material: Material, follows: bool) -> bool:
    if q.has(*_ASKS_OF_A_TYPE) or (q.has("banks") and not material.current):
        return False
    if q.subjects or q.periods or q.banks:
        return True
    is_general = q.has("formula") or any(each.typed in ("a", "an") or each.typed.endswith("banks") for each in q.tokens)
    return not is_general and (q.has(*_ASKS_OF_A_BANK) or (follows and q.leans_on_last and not q.has("this_bank")))


def _describes(question: Question, place: int) -> bool:
    """Beside a bank's name, as in "BPD Jatim", it names no second bank."""
    return any(each.means(BANK) for each in question.tokens[place + 1 : place + 2])
