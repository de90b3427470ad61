"""Finds whose report it is, from the names that its pages print."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from assistant.language.banks import bank_key

_FORM = r"(?:PT|P\.T|PD|Perumda|PERUMDA)\b[.,]? ?"
_LEGAL_NAME = re.compile(
    rf"\b{_FORM}[A-Z0-9][\w&'’-]*(?: (?!{_FORM}|T[bB][kK]\b)(?:[A-Z0-9][\w&'’-]*|of|dan|&)){{0,9}}"
    r"(?: ?\((?i:persero|perseroda)\))?(?:,? ?T[bB][kK]\b)?"
)
_BRAND = re.compile(r"\b(?:Bank|BANK|BPRS?)(?: [A-Z][\w'’-]+){1,4}|\b[A-Z][a-z]+bank\b")
# A foreign bank's branch has no PT, and is known only by a line of its own.
_FOREIGN_NAME = re.compile(
    r"(?=.*(?i:bank))[A-Z][\w&'’-]*(?:,? (?:[A-Z(][\w&'’()-]*|of|and)){0,6},? (?i:n\.a\.?|limited|ltd\.?|ag|plc|berhad)"
    r"|(?:[A-Z][\w&'’-]+ ){2,3}(?:Bank|BANK)"
)
_BRANCH = re.compile(r"(?i)[ ,–-]+(?:(?:indonesia|jakarta) branch|(?:kantor )?cabang (?:indonesia|jakarta))\s*$")
_NOT_FOREIGN = re.compile(
    r"(?i)\b(?:laporan|pada|dari|kepada|dan|non|bukan|pengurus|pemilik|saham|direksi|kinerja|profil|total|aset|modal"
    r"|the|with|from|to|of the|about|other|central)\b"
)
_IS_BANK = re.compile(r"(?i)bank\b|\bbprs?\b|\bbpd\b")
# A name ends where a title or a sentence goes on in capitals.
_PAST_THE_NAME = re.compile(
    r"(?i) (?:(?:dan|and|&) (?:its|entitas|anak|perusahaan|subsidiar\w+)|laporan|annual|tahun|tanggal|per|periode"
    r"|posisi|neraca|catatan|notes|statements?|consolidated|financial|kantor|sebagai|telah|untuk|\d{2,})\b.*"
    r"| (?:of|dan|&)$"
)
_NOT_A_NAME = re.compile(
    r"(?i)(?:bank|bprs?) (?:indonesia|umum|lain|sentral|dunia|only|saja|dan|and|yang|garansi|devisa|note)\b"
    r"|bank konvensional|bank (?:syariah|perkreditan rakyat|perekonomian rakyat|pembangunan daerah)$"
    r"|(?:inter|antar|non)bank"
)
_FIELD = re.compile(
    r"(?i)^(?:\d+ ?- ?|(?:laporan keuangan|(?:nama )?(?:bank|lembaga jasa keuangan|perusahaan|emiten)) ?[:\-]? ?|: ?)"
)
_OPENING_PAGES = 3


@dataclass(frozen=True)
class Bank:
    name: str | None
    others_pages: frozenset[int] = frozenset()
    """Those of other companies' reports, where several are bound into one file."""

    @property
    def is_bank(self) -> bool:
        return self.name is None or _IS_BANK.search(self.name) is not None

    def is_not_named_in(self, texts: Iterable[str]) -> bool:
        """These titles name a company, and it is another one."""
        keys = {bank_key(name) for text in texts for name in _legal_names(text)}
        own = bank_key(self.name or "")
        # A title that wraps cuts the name short.
        return bool(self.name and keys) and not any(own.startswith(key) for key in keys)


def find_issuer(texts: Sequence[str]) -> Bank:
    """The company named most: on lines of its own, on the opening pages, and by its short name in the running text."""
    scores: Counter[str] = Counter()
    spellings: dict[str, Counter[str]] = defaultdict(Counter)
    brands: Counter[str] = Counter()
    pages: Counter[str] = Counter()
    for at, text in enumerate(texts):
        on_page: dict[str, int] = {}
        for line in (" ".join(line.split()) for line in text.splitlines() if "P" in line):
            for name in _legal_names(line):
                alone = len(_FIELD.sub("", line)) < len(name) + 4
                key = bank_key(name)
                on_page[key] = max(on_page.get(key, 0), (4 if alone else 1) * (3 if at < _OPENING_PAGES else 1))
                spellings[key][name] += 1
        for name in _foreign_names(text) if at < _OPENING_PAGES else ():
            on_page.setdefault(bank_key(name), 3)
            spellings[bank_key(name)][name] += 1
        scores.update(on_page)
        pages.update(on_page.keys())
        for brand in {_PAST_THE_NAME.sub("", found) for found in _BRAND.findall(text)}:
            if not _NOT_A_NAME.match(brand) and brand.upper() not in ("BANK", "BPR", "BPRS"):
                brands[bank_key(brand)] += 1
                spellings[bank_key(brand)].setdefault(brand, 0)
    scores.update(brands)
    if not scores:
        return Bank(None)
    best = scores.most_common(1)[0][0]
    # A cover may wrap the name that the pages after it print whole.
    written = spellings[max((best, *(key for key in pages if key.startswith(best))), key=lambda key: pages[key])]
    return Bank(max(written, key=lambda name: (written[name] > 0, not name[3:-4].isupper(), written[name], len(name))))


def _foreign_names(text: str) -> Iterator[str]:
    lines = (_BRANCH.sub("", _FIELD.sub("", line) if ":" in line else line).strip() for line in text.splitlines())
    names = (line for line in lines if len(line) < 80 and _FOREIGN_NAME.fullmatch(line))
    return (name for name in names if not _NOT_FOREIGN.search(name) and not _LEGAL_NAME.match(name))


def _legal_names(text: str) -> Iterator[str]:
    return (_PAST_THE_NAME.sub("", found) for found in _LEGAL_NAME.findall(text))
