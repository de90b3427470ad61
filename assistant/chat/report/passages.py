"""Parts a page's text into what can be quoted whole: paragraphs, rows of tables, and lists, each under its heading."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import groupby
from typing import NamedTuple

from assistant.chat.report.terms import lexicon
from assistant.extraction.reading import PageText
from assistant.language.dates import without_dates
from assistant.language.units import multiplier_in
from rbbr_engine import Evidence

MOST_WORDS = 85
_LONGEST_HEADING, _LONGEST_ENTRY, _LONGEST_LIST, _LINES_OF_CONTEXT = 12, 22, 14, 14

_CELL = r"(?:\(?-?(?:Rp ?)?\d[\d.,]*\)?%?\)?|-)"
_FIGURE = re.compile(r"\d[.,]\d|%")
_CELLS = re.compile(rf"(?<!\S){_CELL}(?: {_CELL})+(?!\S)|(?<!\S){_CELL}$")
_YEAR = re.compile(r"(?<![\d.,])(?:19|20)\d\d(?![\d.,]\d)")
_SENTENCE_END = re.compile(r"(?<=[a-z\d)%”]{2}[.!?]) (?=[A-Z“])(?<!No\. )(?<!Jl\. )(?<!Tbk\. )")
_LONE_FIGURE = re.compile(r"(?<!\S)\(?\d+(?:[.,]\d+)+%?\)?(?!\S)")
_SECTION = re.compile(r"(?:\d{1,2}\. )?[A-Z][A-Z/&,-]{3,}(?: (?:[A-Z\d/&,.()-]+|\(\w+\)))*$")
_PAGE_HEAD, _FEWEST_REPEATS = 14, 5
_JOINERS = {"dan", "and", "of", "de", "van", "bin", "binti", "the", "for"}


class Kind(Enum):
    PROSE = auto()
    ROW = auto()
    PERSON = auto()
    LIST = auto()
    HEADING = auto()


class Passage(NamedTuple):
    file: str
    page: int
    kind: Kind
    text: str
    heading: str
    context: str
    """The lines before it, which may say what it is about."""
    section: str = ""
    """The last heading in capitals, such as a note's."""
    columns: str = ""
    """For a row, the line that dates its table, and the page's unit."""

    @property
    def evidence(self) -> tuple[Evidence]:
        return (Evidence(file=self.file, page=self.page, printed=self.text),)


class Habits(NamedTuple):
    """What the whole report tells about each of its pages."""

    running: frozenset[str]
    """Lines that head or foot many pages."""
    common: frozenset[str]
    """Words that it writes in lower case, and so are no names."""

    @classmethod
    def of(cls, pages: Sequence[PageText]) -> Habits:
        edges = Counter(line for page in pages for line in {*_lines(page)[:_PAGE_HEAD], *_lines(page)[-2:]})
        running = (line for line, count in edges.items() if count >= max(_FEWEST_REPEATS, len(pages) / 10))
        common = {word for page in pages for word in re.findall(r"\b[a-z]{3,}", page.text)}
        return cls(frozenset(running), lexicon().vocabulary | common)

    def names_in(self, text: str) -> list[str]:
        return [word for word in re.findall(r"\b(?:[A-Z][a-z]{2,}|[A-Z]{4,})", text) if word.lower() not in self.common]


def _lines(page: PageText) -> list[str]:
    return [line for raw in page.text.splitlines() if (line := " ".join(raw.split()))]


def passages_of(page: PageText, habits: Habits) -> Iterator[Passage]:
    """A PDF marks none of them, so they are told by the look of each line."""
    unit = (
        next((line for line in _lines(page) if len(line) < 120 and multiplier_in(line)), "").split(",")[0].strip("()")
    )
    lines = _mended([line for line in _lines(page) if line not in habits.running and not line.isdigit()], habits)
    kinds = _kinds(lines, habits)
    section, heading, dated, at = "", "", "", 0
    for kind, run in groupby(kinds):
        start, at = at, at + len(list(run))
        context = " ".join(lines[max(0, start - _LINES_OF_CONTEXT) : start])
        made = Passage(page.file, page.page, kind, "", heading, context, section)
        if kind == Kind.HEADING:
            own = [line for line in lines[start:at] if not _dates_a_table(line) and re.search(r"[A-Za-z]{3}", line)]
            capitals = [line for line in own if _SECTION.match(line)]
            section, heading = (
                " ".join(capitals[:1]) or section,
                " ".join(own[-2:]).replace(" ".join(capitals[:1]), "").strip() if own else heading,
            )
            dated = " ".join([line for line in lines[start:at] if _YEAR.search(line)][-1:]) or dated
            if listed := _list_after(lines, kinds, start, at):
                yield made._replace(kind=Kind.LIST, text=listed, heading=" ".join(own[:-3])[:100], section=section)
        elif kind == Kind.PROSE:
            yield from (made._replace(text=text) for text in _paragraphs(lines[start:at]))
        else:
            columns = " · ".join(filter(None, (dated, unit))) if kind == Kind.ROW else ""
            yield from (made._replace(text=line, columns=columns) for line in lines[start:at])
            if kind == Kind.PERSON and at - start > 1:
                yield made._replace(kind=Kind.LIST, text="; ".join(lines[start:at][:_LONGEST_LIST]))


def _is_titled(line: str) -> bool:
    words = re.findall(r"[^\W\d_]{2,}", line)
    return bool(words) and all(word[0].isupper() or word in _JOINERS for word in words)


def _mended(lines: Sequence[str], habits: Habits) -> list[str]:
    """A name and the office under it become one line, and so does an office that wraps before its holder."""
    joined: list[str] = []
    for line in lines:
        last, offices = joined[-1] if joined else "", lexicon().offices
        is_name = _is_titled(last) and len(last.split()) <= 4 and habits.names_in(last) and not offices.search(last)
        if is_name and offices.match(line) and _is_titled(line) and not habits.names_in(line) and "PT" not in last:
            joined[-1] = f"{last}, {line}"
        elif (
            offices.match(last)
            and (re.search(r"(?:dan|and|,|&)$", last) or line[0] == "&")
            and _is_titled(last)
            and _is_titled(line)
        ):
            joined[-1] = f"{last} {line}"
        else:
            joined.append(line)
    return joined


def _dates_a_table(line: str) -> bool:
    return bool(_YEAR.search(line)) and not _FIGURE.search(line) and len(line.split()) <= _LONGEST_HEADING


def _kinds(lines: Sequence[str], habits: Habits) -> list[Kind]:
    kinds: list[Kind] = []
    for line, following in zip(lines, [*lines[1:], ""], strict=False):
        words, cells = (
            line.split(),
            [found[0] for found in _CELLS.finditer(line) if _FIGURE.search(found[0]) or "- -" in found[0]],
        )
        is_in_prose = bool(kinds) and kinds[-1] == Kind.PROSE and not lines[len(kinds) - 1].endswith((".", ":"))
        runs_on = following[:1].islower() and not re.match(r"[a-z]\. ", following)
        is_short = len(words) <= _LONGEST_HEADING and "Rp" not in line and not (runs_on or is_in_prose)
        is_a_row = (
            (" " in cells[0] or not (runs_on or is_in_prose)) if cells else is_short and _LONE_FIGURE.search(line)
        )
        if is_a_row and not line.endswith((".", ",")) and not _names_a_person(line, habits):
            kinds.append(Kind.ROW)
        elif _names_a_person(line, habits):
            kinds.append(Kind.PERSON)
        elif _SECTION.match(line) or (_dates_a_table(line) and not re.search(r"[a-z]{3}", without_dates(line))):
            kinds.append(Kind.HEADING)
        elif line.endswith(".") or (is_in_prose and not (_is_titled(line) and not runs_on)):
            kinds.append(Kind.PROSE)
        elif len(words) <= _LONGEST_HEADING and not runs_on and (_is_titled(line) or len(words) < 6 or line[0] == "("):
            kinds.append(Kind.HEADING)
        else:
            kinds.append(Kind.HEADING if _dates_a_table(line) and not runs_on and _is_titled(line) else Kind.PROSE)
    return kinds


def _names_a_person(line: str, habits: Habits) -> bool:
    is_an_entry = len(line.split()) <= _LONGEST_ENTRY and _is_titled(re.sub(r"\([^)]*\)", "", line))
    return (
        is_an_entry
        and bool(lexicon().offices.search(line) and habits.names_in(line))
        and not re.search(r"\d{3}\.", line)
    )


def _list_after(lines: Sequence[str], kinds: Sequence[Kind], start: int, stop: int) -> str:
    """Headings and the rows under them, such as the shareholders with their stakes."""
    rest = kinds[stop : stop + _LONGEST_LIST]
    length = next(
        (at for at, kind in enumerate(rest) if kind == Kind.PERSON or rest[at : at + 3] == [Kind.PROSE] * 3), len(rest)
    )
    words = "; ".join(lines[max(start, stop - 3) : stop + length]).split()
    return " ".join(words[: MOST_WORDS + 25]) if Kind.ROW in rest[:length] or stop - start > 2 else ""


def _paragraphs(lines: Sequence[str]) -> Iterator[str]:
    """A long one is cut between sentences."""
    usual = max(map(len, lines))
    breaks = ("\n" if line.endswith(".") and len(line) < 0.85 * usual else " " for line in lines)
    for paragraph in "".join(line + after for line, after in zip(lines, breaks, strict=True)).splitlines():
        gathered: list[str] = []
        for sentence in _SENTENCE_END.split(paragraph.strip()):
            if gathered and len(gathered) + len(sentence.split()) > MOST_WORDS:
                yield from _cut(gathered)
                gathered = []
            gathered += sentence.split()
        yield from _cut(gathered)


def _cut(words: Sequence[str]) -> Iterator[str]:
    longest = MOST_WORDS * 3 // 2
    for start in range(0, len(words), longest):
        yield " ".join(["…"] * bool(start) + [*words[start : start + longest]] + ["…"] * bool(words[start + longest :]))
