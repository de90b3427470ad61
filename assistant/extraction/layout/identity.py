"""Finds whose report it is, from the names that its pages print."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from string import digits

from assistant.language.banks import bank_key
from assistant.language.dates import without_dates
from assistant.language.headings import is_plain
from assistant.language.scopes import scope_heading
from assistant.language.titles import KINDS
from assistant.language.vocabulary import plain

_FORM = r"(?:PT|P\.T|PD|Perumda|PERUMDA)\b[.,]? ?"
_LEGAL_NAME = re.compile(
    rf"\b{_FORM}[A-Z0-9][\w&'’-]*(?: (?!{_FORM}|T[bB][kK](?![a-z]))(?:[A-Z0-9][\w&'’-]*|of|dan|&)){{0,9}}"
    r"(?: ?\((?i:persero|perseroda)\))?(?:,? ?T[bB][kK](?![a-z]))?"
)
_BRAND = re.compile(r"[A-Z](?<!\w.)(?:(?<=B)(?:ank|ANK|PRS?)(?: [A-Z][\w'’-]+){1,4}|[a-z]+bank\b)")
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
_OTHER_FORM = re.compile(r"P\.T|PD|Perumda|PERUMDA")
_GROUP = re.compile(r"(?i)\.? (?:dan|and) (?:its )?(?:entitas|anak|subsidiar).*")
_OPENING_PAGES = 3
_LETTERS_OF_A_COVER, _BRAND_ON_A_COVER = 300, 5
_PAGES_REMEMBERED = 512
# A bank's report names its parent and subsidiaries too. Another company's has to name itself far more than any bank.
_BANK_BEFORE_OTHERS = 3


@dataclass(frozen=True)
class Bank:
    name: str | None

    @property
    def is_bank(self) -> bool:
        return self.name is None or _IS_BANK.search(self.name) is not None

    def is_not_named_in(self, texts: Iterable[str]) -> bool:
        """These titles name a company, and it is another one."""
        keys = {bank_key(name) for text in texts for name in _legal_names(text)}
        own = bank_key(self.name or "")
        return bool(self.name and keys) and not any(is_same_name(key, own) for key in keys)


def is_same_name(printed: str, own: str) -> bool:
    """Of two keys. A title that wraps cuts the name short, and a running foot sets the page's number after it."""
    return own.startswith(printed) or own == printed.rstrip(digits)


def find_issuer(texts: Sequence[str]) -> Bank:
    """The company that the report is about: the one named most, above all by itself on a cover or in a page's head."""
    scores: dict[str, float] = defaultdict(float)
    spellings: dict[str, Counter[str]] = defaultdict(Counter)
    pages: Counter[str] = Counter()
    brands: Counter[str] = Counter()
    for at, text in enumerate(texts):
        named = companies_in(text)
        foreign = [(name, False) for name in _foreign_names(text)] if at < _OPENING_PAGES else []
        headed = {bank_key(name) for name, alone in named if alone}
        on_page: dict[str, float] = {}
        for name, alone in (*named, *foreign):
            # A chart of the group or a list of owners sets many names on lines of their own, and is about none.
            weight = (1 + 3 * alone / max(1, len(headed))) * (3 if at < _OPENING_PAGES else 1)
            on_page[bank_key(name)] = max(on_page.get(bank_key(name), 0), weight)
            spellings[bank_key(name)][name] += 1
        for key, weight in on_page.items():
            scores[key] += weight
        pages.update(on_page.keys())
        for brand in brands_in(text):
            is_alone = re.search(rf"(?m)^\W*{re.escape(brand)}\W*$", text) is not None
            is_cover = at == 0 and len(text) < _LETTERS_OF_A_COVER
            brands[bank_key(brand)] += 1 + is_alone * (_BRAND_ON_A_COVER if is_cover else 1)
            spellings[bank_key(brand)].setdefault(brand, 0)
    for key, count in brands.items():
        # One passing mention of a short name is as likely another bank's.
        scores[key] += count if count > 1 or key in pages else 0
    for key in scores:
        scores[key] *= _BANK_BEFORE_OTHERS if any(map(_IS_BANK.search, spellings[key])) else 1
    best = max(scores, key=lambda key: scores[key], default=None)
    if best is None or not scores[best]:
        return Bank(None)
    # A running foot sets the page's number after the name.
    best = unnumbered if (unnumbered := best.rstrip(digits)) in spellings else best
    # A cover may wrap the name that the pages after it print whole.
    starts = tuple(f"{plain(name)} " for name in spellings[best])
    longer = (
        key
        for key in pages
        if key.rstrip(digits) != best and any(plain(name).startswith(starts) for name in spellings[key])
    )
    written = spellings[max((best, *longer), key=lambda key: pages[key])]
    name = max(written, key=lambda name: (written[name] > 0, not name[3:-4].isupper(), written[name], len(name)))
    return Bank(name)


@lru_cache(maxsize=_PAGES_REMEMBERED)
def companies_in(text: str) -> list[tuple[str, bool]]:
    """Each legal name, and whether it has a line to itself."""
    lines = (" ".join(line.split()) for line in text.splitlines() if "PT" in line or _OTHER_FORM.search(line))
    return [
        (name, len(_FIELD.sub("", _GROUP.sub("", line))) < len(name) + 4)
        for line in lines
        for name in _legal_names(line)
    ]


@lru_cache(maxsize=_PAGES_REMEMBERED)
def brands_in(text: str) -> set[str]:
    """Such as "Bank Contoh". "BANK KONSOLIDASI" is two columns' headings."""
    return set(filter(None, map(_as_brand, _BRAND.findall(text))))


@lru_cache(maxsize=1024)
def _as_brand(found: str) -> str | None:
    brand = _PAST_THE_NAME.sub("", re.sub(r"['’]s\b.*", "", found))
    second = "".join(brand.split()[1:2])
    is_heading = second and (scope_heading(second) or is_plain(without_dates(second)) or KINDS.match(second))
    return None if is_heading or _NOT_A_NAME.match(brand) or brand.upper() in ("BANK", "BPR", "BPRS") else brand


def _foreign_names(text: str) -> Iterator[str]:
    lines = (_BRANCH.sub("", _FIELD.sub("", line) if ":" in line else line).strip() for line in text.splitlines())
    names = (line for line in lines if len(line) < 80 and _FOREIGN_NAME.fullmatch(line))
    return (name for name in names if not _NOT_FOREIGN.search(name) and not _LEGAL_NAME.match(name))


def _legal_names(text: str) -> Iterator[str]:
    return (_PAST_THE_NAME.sub("", found) for found in _LEGAL_NAME.findall(text))
