"""What a page's plain text shows at a glance."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from assistant.documents.page import Page
from assistant.documents.pdf import PageError, PdfFile
from assistant.extraction.tables.find import PageTables, page_tables
from assistant.language.titles import OTHER_FIGURES
from rbbr_engine.text import Text, read_data

# A pattern is searched several times as fast if it begins with a letter, so a word's edge is tested after that letter.
_EDGE = re.compile(r"\\b([a-z])")
_SIGNS = {
    name: re.compile(_EDGE.sub(r"\1(?<!\\w.)", "|".join(lines.splitlines())))
    for name, lines in read_data(Path(__file__).with_name("glance.yaml")).items()
}
# A figure that another follows at once, or that ends its line. In running text, a word comes next.
_CELL = re.compile(r"\d[.,]\d+ ?%?\)?(?: +[(\-–]?\d| +[-–] | *[\r\n]+ *[(\-–\dA-Z])")
# Running text has these too, but not with capitals.
_STATEMENT_TITLE = re.compile(
    r"POSISI KEUANGAN|Posisi Keuangan|NERACA|Neraca|LABA[ /]RUGI|Laba[ /]Rugi"
    r"|FINANCIAL POSITION|Financial Position|BALANCE SHEET|Balance Sheet|PROFIT OR LOSS|Profit or Loss"
)
_STATEMENT_OF_MOVEMENTS = re.compile(r"LAPORAN (?:ARUS KAS|PERUBAHAN EKUITAS)|STATEMENTS? OF (?:CASH FLOWS|CHANGES IN)")
_MAIN_STATEMENT = re.compile(
    r"POSISI KEUANGAN|NERACA|LABA[ /]RUGI|RASIO|KPMM|KUALITAS|FINANCIAL POSITION|PROFIT OR LOSS|(?i:rasio |ratios)"
)
_NOTES_HEAD = re.compile(r"CATATAN ATAS LAPORAN|NOTES TO (?:THE )?(?:CONSOLIDATED|FINANCIAL|INTERIM)")
_NOTE_HEADING = re.compile(r"(?m)^\d{1,2}\. +([A-Z]{3}[^a-z]{3,120})")
# Two figures, or one and a nil, with nothing but a sign between them.
_TWO_CELLS = re.compile(r"\d[.,]\d+ ?%?\)? (?:\(?\d|- )| - \(?\d+[.,]\d")
_LETTERS_TO_A_CELL = 240
_OF_TABLES = ("key_figure", "key_ratio", "statement")
_OF_SENTENCES = ("stated_ratio", "stated_indicator", "governance")
_READ_CLOSELY = ("key_table", *_OF_SENTENCES)
_FEWEST_CELLS = 2


class Glance(NamedTuple):
    text: str
    signs: frozenset[str]
    tables: PageTables | None = None
    fault: Text | None = None
    page: Page | None = None
    """Kept where its sentences will be read."""


def glance_at(pdf: PdfFile, number: int) -> Glance:
    """A page that will be read closely has its tables found now, while it is loaded and the cores are shared."""
    try:
        text, page = pdf.text_and_page(number, lambda text: not signs_of(text).isdisjoint(_READ_CLOSELY))
        signs = signs_of(text)
        tables = page_tables(page) if page and "key_table" in signs else None
        return Glance(text, signs, tables, page=None if signs.isdisjoint(_OF_SENTENCES) else page)
    except PageError as error:
        return Glance("", frozenset(), fault=error.text)


def close_look(pdf: PdfFile, number: int) -> PageTables | None:
    """``None`` for a broken page, which is reported when its turn comes."""
    with suppress(PageError):
        return page_tables(pdf.page(number))
    return None


@lru_cache(maxsize=1)
def signs_of(text: str) -> frozenset[str]:
    """The entries of glance.yaml that it has; ``figures`` if it has some, and ``key_table`` if they may matter.

    It is also ``notes`` under the notes' running head, and ``titled`` with figures and a statement's title.
    """
    plain = flattened(text)
    has_figures = len(list(islice(_CELL.finditer(text, 0, 20000), _FEWEST_CELLS))) == _FEWEST_CELLS
    signs = {name for name, sign in _SIGNS.items() if (has_figures or name not in _OF_TABLES) and sign.search(plain)}
    signs |= {"notes"} if _NOTES_HEAD.search(text) else set()
    signs |= {"titled"} if has_figures and _STATEMENT_TITLE.search(text) else set()
    if has_figures:
        matters = "key_ratio" in signs or _may_matter(text, plain, signs)
        signs |= {"figures", "key_table"} if matters else {"figures"}
    return frozenset(signs)


def _may_matter(text: str, plain: str, signs: set[str]) -> bool:
    """The notes are most of a long report. They are set row by row under numbered headings, so more can be told."""
    if _STATEMENT_OF_MOVEMENTS.search(text) and not _MAIN_STATEMENT.search(text):
        return False
    if "notes" not in signs:
        return "key_figure" in signs or "titled" in signs
    headings = _NOTE_HEADING.findall(text)
    if headings and all(OTHER_FIGURES.search(flattened(heading)) for heading in headings):
        return False
    rows = (plain[found.end() : found.end() + _LETTERS_TO_A_CELL] for found in _SIGNS["key_figure"].finditer(plain))
    return any(map(_TWO_CELLS.search, rows))


def flattened(text: str) -> str:
    return " ".join(text.lower().split())


def topics_in(text: str, in_sentences: bool = False) -> set[str]:
    """The words by which it may name a key figure."""
    signs = ("key_figure", *_OF_SENTENCES) if in_sentences else ("key_figure",)
    return {found[0] for sign in signs for found in _SIGNS[sign].finditer(flattened(text))}
