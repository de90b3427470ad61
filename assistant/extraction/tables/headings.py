"""Gives each column of a block its period, scope and loan grade from the words above it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial, reduce
from itertools import pairwise
from typing import TypeVar

from assistant.documents.page import Word
from assistant.extraction.tables.blocks import Block, Strip
from assistant.extraction.tables.model import Column
from assistant.extraction.tables.tokens import Phrase, lines_of
from assistant.language.dates import Mention, without_dates
from assistant.language.grades import Grade, grade_in
from assistant.language.headings import (
    AMOUNT_HEADING,
    AS_FIRST_REPORTED,
    ONE_QUARTER,
    OTHER_HEADING,
    RESTATED,
    is_plain,
)
from assistant.language.scopes import scope_heading
from rbbr_engine.statement import Scope

_Key = TypeVar("_Key")

# All in text heights.
_BAND = 1.7
_HEADING_LINE_GAP = 3.4
_HEADING_HEIGHT = 6.5

_SPAN_TO = re.compile(r"(?i) ?(?:-|–|s[./]?d\.?|to|sampai(?: dengan)?|hingga) ?")
_ASIDE = re.compile(r"\([^()]*\)|%")
_BROKEN_WORD = re.compile(r"(?<=[a-z])- (?=[a-z])")
_LISTED = re.compile(r"(?i)\b(?:dan|and)\b|&")


@dataclass(frozen=True)
class Dated:
    box: Word
    mention: Mention
    other: bool = False
    """Its own phrase makes it a target, a change or the like."""
    rest: str = ""
    """The other words of its phrase."""


@dataclass(frozen=True)
class Heading:
    columns: dict[Strip, Column]
    texts: dict[Strip, str]
    top: float
    bottom: float
    title_ends: float
    """Dates above this are a title's, and not the columns' own."""
    marks: dict[Strip, str] = field(default_factory=dict)


def read_heading(block: Block, phrases: Sequence[Phrase], title_dates: Sequence[Mention]) -> Heading | None:
    """``phrases`` stand above the block and within its width. ``None`` where none of them is a date."""
    dates = [dated for phrase in phrases for dated in _dates_in(phrase)]
    years = [dated for dated in dates if dated.mention.year]
    if not years:
        return None
    lowest = max(dated.box.middle for dated in years)
    leaves = sorted((d for d in years if lowest - d.box.middle < _BAND * block.size), key=lambda d: d.box.left)
    leaves = _without_repeats(leaves)
    phrases = _heading_lines(phrases, min(leaf.box.middle for leaf in leaves), block.size)
    dated_words = {id(w) for p in phrases for m in p.mentions for w in p.words_in(m.start, m.stop)}
    rest = [word for phrase in phrases for word in phrase.words if id(word) not in dated_words]
    under = _by_column(block, (word for word in rest if word.top > _nearest(leaves, word.centre).box.middle))
    over = [phrase for phrase in phrases if phrase.box.top <= lowest]

    # The title's own date parts the columns' headings from the title.
    title_end = max(
        (d.box.top for d in years if d.mention.day and lowest - d.box.middle >= _BAND * block.size), default=0
    )
    above = _by_column(block, (word for word in rest if title_end <= word.top <= lowest))
    leaf_of = _spanned(block, leaves, under) or _direct(block, leaves, under, above)
    scopes = _scopes_over(leaf_of, over)
    parts = _days_without_years(block, dates, leaf_of)
    grades = grades_of(under)
    columns, remarks, of_one_quarter = {}, {}, _under_one_quarter(leaf_of, above)
    for strip, leaf in leaf_of.items():
        end = _period_end(leaf, parts, title_dates)
        remarks[strip] = f"{above[strip]} {under[strip]} {leaf.rest}"
        if end and not leaf.other and not OTHER_HEADING.search(above[strip]):
            lone = leaf.mention.lone_span or (end.month > 3 and strip in of_one_quarter)
            scope = scope_heading(under[strip]) or scopes.get(strip)
            columns[strip] = Column(end, scope, grades.get(strip), lone, "%" in f"{under[strip]}{leaf.rest}")
    # Beside amounts, a dated column of percentages is their share or their growth.
    if not all(column.percent for column in columns.values()):
        columns = {strip: column for strip, column in columns.items() if not column.percent}
    restated = {strip: _how_restated(remarks[strip], leaf_of[strip].box.mark) for strip in columns}
    marks = {strip: leaf.box.mark for strip, leaf in leaf_of.items() if leaf.box.mark}
    texts = _by_column(block, (w for p in phrases for w in p.words if w.top >= title_end))
    texts |= {strip: f"{leaf.box.text} {under[strip]}".strip() for strip, leaf in leaf_of.items() if strip in columns}
    return Heading(
        _distinct(columns, restated),
        texts,
        phrases[0].box.top,
        phrases[-1].box.bottom,
        min(leaf.box.top for leaf in leaves),
        marks,
    )


def undated_heading(block: Block, phrases: Sequence[Phrase]) -> Heading:
    """The lines that stack up right over the figures. The rest of the report has to tell what they mean."""
    stack: list[Phrase] = []
    for phrase in reversed(phrases):
        gap = (stack[-1].box.middle - phrase.box.middle) / block.size if stack else 0
        if gap > _BAND or (stack and stack[0].box.middle - phrase.box.middle > _HEADING_HEIGHT * block.size):
            break
        stack.append(phrase)
    texts = _by_column(block, (word for phrase in stack for word in phrase.words))
    top, bottom = (stack[-1].box.top, stack[0].box.bottom) if stack else (block.top, block.top)
    return Heading({}, texts, top, bottom, top)


def _days_without_years(block: Block, dates: Sequence[Dated], leaf_of: dict[Strip, Dated]) -> list[Dated]:
    """Such as "31 December" over several years. One over a date that is whole without it says nothing of the others."""
    whole = {strip for strip, leaf in leaf_of.items() if leaf.mention.month}
    parts = (dated for dated in dates if not dated.mention.year and dated.mention.month)
    return [part for part in parts if _owner(block, part.box) not in whole]


def _under_one_quarter(leaf_of: dict[Strip, Dated], above: dict[Strip, str]) -> set[Strip]:
    """ "Three months" stands over one round of the years, whichever of their columns its words fall on."""
    rounds = _cycles({strip: leaf.mention.year for strip, leaf in leaf_of.items()})
    spans = rounds if len(rounds) > 1 and len({len(each) for each in rounds}) == 1 else [[strip] for strip in leaf_of]
    return {strip for span in spans if ONE_QUARTER.search(" ".join(above[each] for each in span)) for strip in span}


def _how_restated(remarks: str, mark: str) -> int:
    """Of two columns for one date, the higher is the one that holds."""
    return -1 if AS_FIRST_REPORTED.search(remarks) else 2 if RESTATED.search(remarks) else int(bool(mark))


def _dates_in(phrase: Phrase) -> list[Dated]:
    """The dates of a phrase that can head columns. Sentences, and titles that list several dates, have none."""
    mentions, text = phrase.mentions, phrase.text
    if not mentions or _LISTED.search(text):
        return []
    rest = without_dates(text)
    other = bool(OTHER_HEADING.search(rest))
    is_remark = len(phrase.words) < 7 and (other or is_plain(_ASIDE.sub("", AS_FIRST_REPORTED.sub("", rest))))
    if not (is_plain(rest) or scope_heading(rest) or is_remark):
        return []
    kept = list(mentions)
    for first, second in pairwise(mentions):
        between = text[first.stop : second.start]
        if _SPAN_TO.fullmatch(between) or between.strip() == "/":
            kept.remove(first)
            other |= bool(first.year and first.year != second.year and first.end != second.end) or (
                first.month is None and first.year != second.year
            )
    return [Dated(reduce(Word.joined, phrase.words_in(m.start, m.stop)), m, other, rest) for m in kept]


def _without_repeats(leaves: list[Dated]) -> list[Dated]:
    """Where one date stands over another, as over its translation, the lower one heads the column."""
    return [
        leaf
        for leaf in leaves
        if not any(
            lower.box.top > leaf.box.middle and lower.box.left < leaf.box.right and leaf.box.left < lower.box.right
            for lower in leaves
        )
    ]


def _heading_lines(phrases: Sequence[Phrase], date_line: float, size: float) -> list[Phrase]:
    """The phrases that stack up with the dates, from top to bottom."""
    top = bottom = date_line
    for phrase in reversed(phrases):
        if top - _HEADING_LINE_GAP * size < phrase.box.middle < top and date_line - top < _HEADING_HEIGHT * size:
            top = phrase.box.middle
    for phrase in phrases:
        if bottom < phrase.box.middle < bottom + _HEADING_LINE_GAP * size:
            bottom = phrase.box.middle
    return [phrase for phrase in phrases if top - size / 2 <= phrase.box.middle <= bottom + size / 2]


def _owner(block: Block, box: Word) -> Strip | None:
    """The column that a heading overlaps most. Failing that the next on its right, as figures align to the right."""
    best = max(block.columns, key=lambda column: column.overlap(box.left, box.right))
    if best.overlap(box.left, box.right) > min(0.3 * (box.right - box.left), 0.5 * (best.right - best.left)):
        return best
    following = next((column for column in block.columns if column.right >= box.centre), None)
    return following or (best if best.overlap(box.left, box.right) > -block.size else None)


def _by_column(block: Block, heading_words: Iterable[Word]) -> dict[Strip, str]:
    owned: dict[Strip | None, list[Word]] = {column: [] for column in (*block.columns, None)}
    for word in heading_words:
        # Past the last column stand the translations of the labels.
        owned[None if word.left > block.right else _owner(block, word)].append(word)
    texts = {column: " ".join(w.text for line in lines_of(owned[column]) for w in line) for column in block.columns}
    return {column: _BROKEN_WORD.sub("", text) for column, text in texts.items()}


def _nearest(dates: Sequence[Dated], x: float) -> Dated:
    return min(dates, key=lambda dated: abs(dated.box.centre - x))


def grades_of(texts: Mapping[_Key, str]) -> dict[_Key, Grade]:
    """Empty unless all three bad grades head columns."""
    grades = {key: grade for key, text in texts.items() if (grade := grade_in(text))}
    return grades if {Grade.DOUBTFUL, Grade.LOSS, Grade.SUBSTANDARD} <= set(grades.values()) else {}


def _cycles(kinds: dict[Strip, object]) -> list[list[Strip]]:
    """Cut the columns wherever a sub-heading comes round again."""
    groups: list[list[Strip]] = []
    for strip, kind in kinds.items():
        if not groups or any(kinds[earlier] == kind for earlier in groups[-1]):
            groups.append([])
        groups[-1].append(strip)
    return groups


def _spanned(block: Block, leaves: list[Dated], under: dict[Strip, str]) -> dict[Strip, Dated]:
    """Each date spans several columns, which are told apart by grade or scope."""
    kinds: dict[Strip, object] = dict(grades_of(under))
    kinds = kinds or {strip: scope for strip, text in under.items() if (scope := scope_heading(text))}
    groups = _cycles(kinds)
    if len(groups) == len(leaves) and len({len(group) for group in groups}) == 1:
        return {strip: leaf for group, leaf in zip(groups, leaves, strict=True) for strip in group}
    if len(leaves) > len(kinds):
        return {}
    return {strip: _nearest(leaves, strip.centre - block.size) for strip in kinds}


def _direct(block: Block, leaves: list[Dated], under: dict[Strip, str], above: dict[Strip, str]) -> dict[Strip, Dated]:
    """Each date heads one column, or an amount and its share."""
    leaf_of: dict[Strip, Dated] = {}
    for leaf in leaves:
        strip = _owner(block, leaf.box)
        if strip is None:
            continue
        at = block.columns.index(strip)
        if at and not _heads_amounts(under[strip]) and block.columns[at - 1] not in leaf_of:
            strip = block.columns[at - 1] if under[block.columns[at - 1]] else strip
        # A column that was missed leaves its date over the next one, which has a date of its own.
        rivals = (leaf, leaf_of.get(strip, leaf))
        leaf_of[strip] = min(rivals, key=partial(_distance, strip))
    unheaded = [strip for strip in block.columns if strip not in leaf_of and _holds_figures(strip, block)]
    last = max((strip.right for strip in leaf_of), default=0) if len(leaves) > 1 else block.right
    if any(strip.right <= last and not _is_share(f"{above[strip]} {under[strip]}") for strip in unheaded):
        return {}
    # Where every column has a date of its own, a remark under it cannot make it a part of another column.
    return {
        strip: leaf
        for strip, leaf in leaf_of.items()
        if _heads_amounts(under[strip]) or (not unheaded and _is_remark(under[strip]))
    }


def _is_remark(text: str) -> bool:
    return (
        not OTHER_HEADING.search(text)
        and not grade_in(text)
        and is_plain(_ASIDE.sub("", AS_FIRST_REPORTED.sub("", text)))
    )


def _distance(strip: Strip, leaf: Dated) -> float:
    return -strip.overlap(leaf.box.left, leaf.box.right)


def _is_share(text: str) -> bool:
    return "%" in text or OTHER_HEADING.search(text) is not None


def _heads_amounts(text: str) -> bool:
    return is_plain(AMOUNT_HEADING.sub("", text)) or scope_heading(text) is not None


def _holds_figures(strip: Strip, block: Block) -> bool:
    return 5 * sum(bool(re.search(r"\d[.,]\d{3}|%", cell.text)) for cell in strip.cells) > len(block.lines)


def _scopes_over(leaf_of: dict[Strip, Dated], over: Sequence[Phrase]) -> dict[Strip, Scope]:
    named = [(phrase.box, scope) for phrase in over if (scope := scope_heading(_undated(phrase)))]
    if not named:
        return {}
    if len({scope for _, scope in named}) == 1:
        return dict.fromkeys(leaf_of, named[0][1])
    named.sort(key=lambda found: found[0].left)
    in_order = [scope for at, (_, scope) in enumerate(named) if not at or named[at - 1][1] != scope]
    leaves = list(dict.fromkeys(leaf_of.values()))
    strips = {
        next(s for s in leaf_of if leaf_of[s] is leaf): (leaf.mention.year, leaf.mention.month) for leaf in leaves
    }
    groups = _cycles(dict(strips))
    if len(groups) == len(in_order):
        by_leaf = {leaf_of[strip]: scope for group, scope in zip(groups, in_order, strict=True) for strip in group}
    else:
        by_leaf = {leaf: min(named, key=lambda found: abs(found[0].centre - leaf.box.centre))[1] for leaf in leaves}
    return {strip: by_leaf[leaf] for strip, leaf in leaf_of.items()}


def _undated(phrase: Phrase) -> str:
    dated = {id(word) for mention in phrase.mentions for word in phrase.words_in(mention.start, mention.stop)}
    return " ".join(word.text for word in phrase.words if id(word) not in dated)


def _period_end(leaf: Dated, parts: Sequence[Dated], title_dates: Sequence[Mention]) -> date | None:
    """A bare year takes its day from the heading above it, then from the table's title, or else is a full year."""
    mention = leaf.mention
    if mention.month:
        return mention.end
    above = [
        part
        for part in parts
        if 0 < leaf.box.middle - part.box.middle < _HEADING_HEIGHT * leaf.box.height
        and (not _opens_a_year(part.mention) or (part.box.left < leaf.box.right and leaf.box.left < part.box.right))
    ]
    title_dates = [title for title in title_dates if not _opens_a_year(title)]
    if above:
        part = _nearest(above, leaf.box.centre).mention
    else:
        same_year = [title for title in title_dates if title.year == mention.year]
        part = next(iter(same_year or title_dates), replace(mention, month=12))
    return replace(part, year=mention.year).end


def _opens_a_year(mention: Mention) -> bool:
    """1 January dates an opening balance, and never a whole table."""
    return (mention.day, mention.month) == (1, 1)


def _distinct(columns: dict[Strip, Column], restated: dict[Strip, int]) -> dict[Strip, Column]:
    """Of two columns that read the same, the restated one holds. If neither is that, neither can be used."""
    return {
        strip: column
        for strip, column in columns.items()
        if all(
            restated[other] < restated[strip] for other in columns if other is not strip and columns[other] == column
        )
    }
