"""What a bank's name tells: which bank it is, however it is written, and of what type."""

from __future__ import annotations

import re
from functools import lru_cache

from rbbr_engine.statement import BankType

_ABBREVIATIONS = {
    r"bank pembangunan daerah": "bpd",
    r"bank (pembiayaan|perekonomian|perkreditan) rakyat syariah|bpr syariah": "bprs",
    r"bank (perekonomian|perkreditan) rakyat": "bpr",
}
_LEGAL_FORM = re.compile(r"\b(p ?t|p ?d|perumda|perseroda|persero|tbk)\b|bank\b")


@lru_cache(maxsize=4096)
def bank_key(name: str) -> str:
    """The same for "PT BANK CONTOH (Persero), Tbk.", "Bank Contoh" and "Contohbank"."""
    key = " ".join(re.findall(r"\w+", name.casefold()))
    for long, short in _ABBREVIATIONS.items():
        key = re.sub(long, short, key)
    return _LEGAL_FORM.sub("", key).replace(" ", "") or key or name


def type_by_name(name: str) -> BankType | None:
    """``None`` where the name does not tell, as with some sharia banks."""
    if re.search(r"(?i)\bbprs?\b|\b(perkreditan|perekonomian|pembiayaan) rakyat\b", name):
        return BankType.RURAL
    return BankType.SHARIA if re.search(r"(?i)\b(syariah|shariah?)\b", name) else None
