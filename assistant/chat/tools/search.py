"""What the report says about a subject: passages found by keyword, quoted with their pages."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import cache
from typing import NamedTuple

from pydantic import Field

from assistant.chat.banks import banks_called, phrase
from assistant.chat.material import Material
from assistant.chat.tools.base import Finding, Tool, bank_named
from assistant.chat.words import DATA, bullet, say
from assistant.extraction.reading import PageText
from rbbr_engine import Evidence, Language, RbbrError, explain
from rbbr_engine.text import read_data

_MOST_KEYWORDS = 8
_MOST_QUOTES = 3
_CANDIDATES = 200
_PASSAGE_LENGTH = 420
_SHORTEST_ROOT = 4
_FEWEST_WORDS = 10
# Under this share of the page's usual line, a line is a heading or the end of a paragraph.
_SHORT_LINE = 0.7
_LONG_LINE = 1.25


class Passage(NamedTuple):
    file: str
    page: int
    heading: str
    text: str

    @property
    def evidence(self) -> tuple[Evidence]:
        return (Evidence(file=self.file, page=self.page, printed=self.text),)

    @property
    def is_prose(self) -> bool:
        """Not a row of a table, nor a scrap under a heading."""
        words = phrase(self.text)
        small = sum(word in _words()[language] for word in words for language in Language)
        return small > 1 and len(words) >= _FEWEST_WORDS and sum(word[0].isdigit() for word in words) <= len(words) / 4


class SearchReport(Tool):
    keywords: str = Field(max_length=300)
    language: Language = Language.EN
    bank: str | None = None

    def answer(self, material: Material, finding: Finding) -> None:
        pages = pages_of(material, self.bank)
        if len(material.by_bank) > 1 and (whose := _whose(material, self.bank)):
            finding.add(say("title.first", title=whose))
        if not pages:
            raise RbbrError(say("search.no_text"))
        if passages := find_passages(pages, self.keywords, self.language):
            finding.add(say("search.found", keywords=self.keywords))
        elif passages := find_passages(pages, self.keywords, self.language, every=False):
            finding.add(say("search.partly", keywords=self.keywords))
        else:
            raise RbbrError(say("search.nothing", keywords=self.keywords))
        for passage in passages:
            finding.add(bullet(say("search.quote", text=passage.text, place=explain.place(passage.evidence))))
            finding.sources.append((say("search.passage"), passage.evidence))

    def finds_all(self, material: Material) -> bool:
        """Whether some passage has every keyword."""
        is_open = not self.bank or len(banks_called(self.bank, material.by_bank)) == 1
        return is_open and bool(find_passages(pages_of(material, self.bank), self.keywords, self.language))


def _whose(material: Material, bank: str | None) -> str | None:
    if bank:
        return bank_named(bank, material.by_bank)
    return material.current.statement.bank if material.current else None


def pages_of(material: Material, bank: str | None) -> Sequence[PageText]:
    """The pages of one bank's files, by default of the bank in view. A file that gave no figure could be anyone's."""
    name = _whose(material, bank)
    owners: dict[str, set[str]] = {}
    for statement in (each.statement for each in material.assessments):
        for piece in (piece for figure in statement.figures.values() for piece in figure.evidence):
            owners.setdefault(piece.file, set()).add(statement.bank)
    return [page for page in material.pages if page.file not in owners or name in owners[page.file]]


def find_passages(pages: Sequence[PageText], keywords: str, language: Language, *, every: bool = True) -> list[Passage]:
    """The best passages that have every keyword, or any, in either language. Only pages that can match are indexed."""
    groups = list(_groups(keywords))[:_MOST_KEYWORDS]
    enough = all if every else any
    passages = [
        passage
        for page, text in ((page, " ".join(page.text.casefold().split())) for page in pages)
        if groups and enough(any(root in text for root in group) for group in groups)
        for passage in _passages(page)
    ]
    if not passages:
        return []
    query = (" AND " if every else " OR ").join(f"({' OR '.join(_forms(group))})" for group in groups)
    with closing(sqlite3.connect(":memory:")) as index:
        index.execute("CREATE VIRTUAL TABLE passages USING fts5(heading, text)")
        rows = ((place, each.heading, each.text) for place, each in enumerate(passages))
        index.executemany("INSERT INTO passages(rowid, heading, text) VALUES (?, ?, ?)", rows)
        sql = "SELECT rowid, bm25(passages, 1.5, 1) AS score FROM passages(?) ORDER BY score LIMIT ?"
        scored = index.execute(sql, (query, _CANDIDATES)).fetchall()
    readability = {place: _readability(passages[place], language) for place, _ in scored}
    # A bilingual report says everything twice, and once is enough.
    kept = [place for place, level in readability.items() if level == max(readability.values())]
    return list({passages[place].text: passages[place] for place in kept}.values())[:_MOST_QUOTES]


@cache
def _words() -> dict[str, list[str]]:
    words: dict[str, list[str]] = read_data(DATA / "search.yaml")
    return words


@cache
def _synonyms() -> dict[str, list[str]]:
    groups = ([" ".join(phrase(each)) for each in line.split(",")] for line in _words()["synonyms"])
    return {each: group for group in groups for each in group}


def _groups(keywords: str) -> Iterator[list[str]]:
    """For each keyword, the roots that count as it."""
    words = [word for word in phrase(keywords) if word != "%"]
    while words:
        runs = (" ".join(words[:length]) for length in (4, 3, 2, 1))
        run = next((run for run in runs if run in _synonyms()), words[0])
        del words[: len(run.split())]
        if not any(run in _words()[language] for language in Language):
            group = _synonyms().get(run) or _synonyms().get(_root(run), [run])
            yield list(dict.fromkeys(each if " " in each else _root(each) for each in group))


def _root(word: str) -> str:
    shorter = (word.removesuffix(ending) for ending in _words()["endings"] if word.endswith(ending))
    return next((root for root in shorter if len(root) > _SHORTEST_ROOT), word)


def _forms(roots: list[str]) -> Iterator[str]:
    """As FTS5 strings. A root holds only letters, digits and their separators, so it cannot leave its quotes."""
    for root in roots:
        if len(root) < _SHORTEST_ROOT:
            yield f'"{root}"'
        else:
            yield from (f'"{prefix}{root}"*' for prefix in ("", *_words()["prefixes"]))


def _readability(passage: Passage, language: Language) -> int:
    """Prose in the reader's language comes first, then other prose, then rows of a table."""
    words = phrase(passage.text)
    counts = {each: sum(word in _words()[each] for word in words) for each in Language}
    return passage.is_prose * (1 + (counts[language] == max(counts.values())))


def _passages(page: PageText) -> Iterator[Passage]:
    """Paragraphs, each with the heading above it. A PDF marks neither, so they are told by the lengths of lines."""
    lines = [line for raw in page.text.splitlines() if (line := " ".join(raw.split()))]
    usual = sorted(map(len, lines))[len(lines) * 3 // 4] if lines else 0
    heading, gathered = "", ""
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        gathered = f"{gathered} {line}".strip()
        ends_sentence, opens_next = bool(re.search(r"[.!?]$", line)), not following[:1].islower()
        # A heading in two languages runs across both columns.
        stands_out = len(line) < _SHORT_LINE * usual or (gathered == line and len(line) > _LONG_LINE * usual)
        if len(gathered) > _PASSAGE_LENGTH or not following or (opens_next and (ends_sentence or stands_out)):
            is_heading = gathered == line and not ends_sentence and not re.search(r"\d", line)
            if not is_heading:
                yield Passage(page.file, page.page, heading, gathered if opens_next else f"{gathered} …")
            heading, gathered = line if is_heading else heading, ""
