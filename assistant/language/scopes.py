"""Whether a title, a sentence or a heading speaks of the bank alone or of its group."""

from __future__ import annotations

import re
from functools import lru_cache

from assistant.language.headings import is_plain
from assistant.language.vocabulary import Synonyms, any_of, as_lines, load, synonyms
from rbbr_engine.statement import Scope

_DATA = {Scope(name): entry for name, entry in load("scopes").items()}
_ANYWHERE = {scope: entry["patterns"] + as_lines(synonyms(entry["names"])) for scope, entry in _DATA.items()}
_ALSO_IN_NAMES = ("bank", "group", "grup", "solo", "induk", "parent")

SYNONYMS: dict[Scope, Synonyms] = {
    scope: synonyms(entry["names"]) | synonyms(entry["headings"]) for scope, entry in _DATA.items()
}
SCOPE_WORDS = {phrase: scope for scope, phrases in SYNONYMS.items() for phrase in phrases}
DISTINCT = {scope: [words for words in SYNONYMS[scope] if words not in _ALSO_IN_NAMES] for scope in Scope}
"""Those that may be picked out of a longer text that is known to be about the bank's own figures."""
BANK_ONLY, CONSOLIDATED = any_of(_ANYWHERE[Scope.BANK]), any_of(_ANYWHERE[Scope.CONSOLIDATED])

_AS_HEADINGS = {scope: any_of(lines + as_lines(SYNONYMS[scope])) for scope, lines in _ANYWHERE.items()}


@lru_cache(maxsize=4096)
def scope_in(text: str) -> Scope | None:
    """The scope that a title or a sentence states. Bank-only wins, as it is the exception a group's report makes."""
    if BANK_ONLY.search(text):
        return Scope.BANK
    return Scope.CONSOLIDATED if CONSOLIDATED.search(text) else None


@lru_cache(maxsize=4096)
def scope_heading(text: str) -> Scope | None:
    """The scope, where a column's heading names it and says nothing else."""
    for scope, pattern in _AS_HEADINGS.items():
        if pattern.search(text) and is_plain(re.sub(r"(?i)\b(only|saja|entitas|entity)\b", "", pattern.sub("", text))):
            return scope
    return None


def without_scope(text: str) -> str:
    return CONSOLIDATED.sub(" ", BANK_ONLY.sub(" ", text))
