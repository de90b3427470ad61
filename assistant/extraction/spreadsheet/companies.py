"""Tells banks from other companies, in a table of listed firms."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from assistant.documents.sheets import Value, text_of
from assistant.extraction.spreadsheet.headings import WORDS, has_word
from assistant.language.vocabulary import plain

_NAMED_A_BANK = re.compile(r"bank\b|\b(?:bprs?|bpd)\b", re.IGNORECASE)
_NOT_A_BANK = re.compile(r"\b(?:non|bukan|selain) ?(?:bank|perbankan|keuangan|financ)")
_A_COMPANY = re.compile(r"\b(?:tbk|pt)\b", re.IGNORECASE)


def heads_sectors(heading: str, cells: Iterable[Value]) -> bool:
    """A column of that name may also hold owners or size classes."""
    kinds = ("banking", "finance", "other_trades")
    return any(f" {name} " in f" {plain(heading)} " for name in WORDS["sector"]) and any(
        has_word(text_of(cell), kind) for cell in set(cells) for kind in kinds
    )


@lru_cache(maxsize=4096)
def is_shown_to_be_no_bank(name: str, sectors: tuple[str, ...]) -> bool:
    """A sector such as "Financials" leaves it open."""
    stated = [each for each in sectors if any(map(str.isalpha, each))]
    if any(_NOT_A_BANK.search(plain(each)) for each in stated):
        return True
    if _NAMED_A_BANK.search(name) or any(map(is_banking, stated)):
        return False
    return any(has_word(each, "other_trades") or not has_word(each, "finance") for each in stated)


def is_banking(sector: str) -> bool:
    """Investment banking and brokerage is not."""
    return has_word(sector, "banking") and not has_word(sector, "other_trades")


def unlike_banks(names: Sequence[str]) -> list[str]:
    """By a trade in a name that is no ticker; or, where the banks are called so, by a company's name that is not."""
    others = [name for name in names if not _NAMED_A_BANK.search(name)]
    has_banks = len(others) < len(names)
    return [
        name
        for name in others
        if (" " in name and has_word(name, "other_trades")) or (has_banks and _A_COMPANY.search(name))
    ]
