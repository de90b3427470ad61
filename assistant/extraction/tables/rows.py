"""Gives each line of figures its label, however that wraps, and finds which rows stand under which."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from statistics import median

from assistant.documents.page import SAME_LINE, Page, Word
from assistant.extraction.tables.blocks import Block
from assistant.extraction.tables.model import Indent, Row
from assistant.extraction.tables.tokens import Phrase, lines_of
from assistant.language.figures import is_known, read_ratio, translates
from assistant.language.headings import LINE_ENDERS, LINE_STARTERS, ROW_STARTERS
from assistant.language.labels import read_label

# All in text heights.
_INDENT = 0.4
_MARKER_REACH = 7.0
_LINE_PITCH = 1.62
_LOOSE_PITCH = 2.2

_MARKER = re.compile(
    r"(?:(?P<digits>\d{1,2}(?:\.\d{1,2})*)(?:[.)]+ ?| |$)|(?P<roman>[ivx]{1,4})(?:[.)]+ ?| |$)"
    r"|(?P<letter>[a-z])(?:[.)]+ ?| |$)|(?P<section>[IVX]{1,4}|[A-H])(?:\.+ ?| |$)|(?P<bullet>[-–•·▪](?!/)) ?)"
)
# 2c,11,42, or a formula over other rows' letters: (c)/[(d)+(f)].
NOTE_REFERENCE = re.compile(
    r"(?:\d{1,2}[a-z.]{0,5}[,;]? ?)+|(?=.*[/+=])[\[{]?\([a-zA-Z]\)(?:[ /+=:x\-\[\]{}()]|\b[a-zA-Z]\b)*"
)
_LIMIT = re.compile(r"(?i)(?:min(?:imum|imal)?|ma(?:ks|x)(?:imum|imal)?|[<>≤≥]=?)\.? ?\d[\d.,]* ?%?")
_FORMULA = re.compile(r"[(\[][IVXA-Ea-e\d()\[\] ]+(?:[-+:/x][IVXA-Ea-e\d()\[\] ]+)+")
_QUOTES = re.compile(r"Rp|\d")

_SURE, _LIKELY, _POSSIBLE = 3, 2, 1
_SECTION, _LETTER, _ROMAN, _BULLET = 0, 5, 6, 7


@dataclass(eq=False)
class _Line:
    """One printed line of a label, with the figures on its baseline."""

    middle: float
    words: list[Word] = field(default_factory=list)
    cells: dict[int, Word] = field(default_factory=dict)
    text: str = ""
    rank: int | None = None
    start: float = 0
    text_start: float = 0


def label_words(phrases: Sequence[Phrase], figure_lines: Sequence[float], size: float) -> list[Word]:
    """Of the phrases to the left of a block, those that make its labels, and not a column of prose beside them."""
    phrases = [phrase for phrase in phrases if not _is_note_reference(phrase, phrases)]
    texts = [phrase.box for phrase in phrases if not _MARKER.fullmatch(phrase.text)]
    level = [boxes for at in figure_lines if (boxes := [box for box in texts if abs(box.middle - at) < size])]
    if not level:
        return []
    edge = median(max(boxes, key=lambda box: box.right).left for boxes in level)
    for _ in range(3):
        edge = min([edge] + [box.left for boxes in level for box in boxes if box.right > edge])
    shared = sum(min(box.right for box in boxes) <= edge < max(box.right for box in boxes) for boxes in level)
    if shared <= len(level) / 8:
        edge = min([edge] + [boxes[0].left for boxes in level if len(boxes) == 1])
    reach = edge - _MARKER_REACH * size
    return [
        word
        for phrase in phrases
        if phrase.box.right > edge or (phrase.box.right > reach and _MARKER.fullmatch(phrase.text))
        for word in phrase.words
    ]


def _is_note_reference(phrase: Phrase, phrases: Sequence[Phrase]) -> bool:
    """Such as 2c,11,42, or a limit. A row's number looks the same, but has a label only to its right."""
    if _LIMIT.fullmatch(phrase.text):
        return True
    if not NOTE_REFERENCE.fullmatch(phrase.text) or phrase.mentions:
        return False
    box = phrase.box
    texts = [other.box for other in phrases if not NOTE_REFERENCE.fullmatch(other.text)]
    near = [other for other in texts if abs(other.middle - box.middle) < 2 * box.height]
    follows_a_label = any(other.right < box.left and abs(other.middle - box.middle) < box.height for other in near)
    return (follows_a_label and not box.text.rstrip(".").isdigit()) or not any(o.left > box.right for o in near)


def build_rows(page: Page, labels: Sequence[Word], figures: Sequence[dict[int, Word]], block: Block) -> list[Row]:
    size = block.size
    lines = _lines(labels, figures, size)
    rows = []
    for group in _grouped(lines, _links(lines, size, block.left)):
        texts = [line for line in group if line.text]
        first = next((line for line in group if line.rank is not None), texts[0] if texts else group[0])
        text_start = first.text_start if first.text or not texts else texts[0].text_start
        rows.append(
            Row(
                label=_text(group),
                page=page,
                printed=next((line.cells for line in group if line.cells), {}),
                words=tuple(word for line in texts for word in line.words),
                indent=Indent(first.rank, (first.start - block.right) / size, (text_start - block.right) / size),
            )
        )
    nest(rows)
    return rows


def nest(rows: Sequence[Row]) -> None:
    """Set each row's parent and children, from their list markers and indents."""
    open_rows: list[Row] = []
    for row in rows:
        row.parent, row.children = None, []
        if row.label:
            while open_rows and not _is_under(row.indent, open_rows[-1].indent):
                open_rows.pop()
            if open_rows:
                row.parent = open_rows[-1]
                row.parent.children.append(row)
            # A deduction belongs to the row before it, wherever its "-/-" is set.
            if not (row.printed and row.label.startswith("-/-")):
                open_rows.append(row)


def _text(lines: Sequence[_Line]) -> str:
    return " ".join(line.text for line in lines if line.text)


def _lines(labels: Sequence[Word], figures: Sequence[dict[int, Word]], size: float) -> list[_Line]:
    lines = [_Line(median(word.middle for word in line), line) for line in lines_of(labels)]
    last_letter = ""
    for line in lines:
        line.text = " ".join(word.text for word in line.words)
        line.start = line.text_start = line.words[0].left
        found = _MARKER.match(line.text)
        if found and not re.match(r"\d+ [a-z]|\d+ \w+ \d{4}|a [a-z]", line.text):
            line.rank = _rank(found, last_letter)
            last_letter = found[0][0] if line.rank == _LETTER else last_letter if line.rank > _LETTER else ""
            while found:
                line.text = line.text[found.end() :]
                found = _MARKER.match(line.text)
                found = found if found and "." in found[0] else None
            first = line.words[-len(line.text.split())] if line.text else line.words[-1]
            line.text_start = max(first.left, line.start + size)
    for cells in figures:
        middle = median(cell.middle for cell in cells.values())
        free = [line for line in lines if not line.cells and abs(line.middle - middle) < SAME_LINE * size]
        if free:
            min(free, key=lambda line: abs(line.middle - middle)).cells = cells
        else:
            lines.append(_Line(middle, cells=cells))
    return sorted(lines, key=lambda line: line.middle)


def _rank(marker: re.Match[str], last_letter: str) -> int:
    if marker["section"]:
        return _SECTION
    if marker["digits"]:
        return min(_LETTER - 1, 1 + marker["digits"].count("."))
    if marker["letter"] or (marker["roman"] and last_letter and marker["roman"] == chr(ord(last_letter) + 1)):
        return _LETTER
    return _ROMAN if marker["roman"] else _BULLET


def _links(lines: list[_Line], size: float, room: float) -> list[int]:
    """How sure it is that each line runs on into the next. ``room`` is how far right a label can reach."""
    pairs = list(pairwise(lines))
    anchored = [b.middle - a.middle for a, b in pairs if a.cells and b.cells and a.text and b.text]
    pitch = median(anchored) if len(anchored) > 1 else None
    links = [
        _SURE if _is_translated_by(above, below, size) else _link(above, below, size, room, pitch)
        for above, below in pairs
    ]
    sure = [(above, below) for (above, below), link in zip(pairs, links, strict=True) if link == _SURE]
    # A table keeps to one habit: figures beside a label's first line, or beside its last.
    habit = sum(bool(below.cells) - bool(above.cells) for above, below in sure)
    for at, (above, below) in enumerate(pairs):
        against_habit = habit * (bool(below.cells) - bool(above.cells)) < 0
        heads = above.cells and _heads_next(above, below, lines[at + 2 : at + 3], size)
        if (links[at] == _POSSIBLE and against_habit) or (0 < links[at] < _SURE and heads):
            links[at] = 0
        elif not links[at] and at and links[at - 1] and _hangs(lines[at - 1], above, below, size):
            links[at] = _LIKELY
    for at in range(len(pairs)):
        for each in range(at, at + _hanging_lines(lines, at, size)):
            links[each] = max(links[each], _LIKELY)
    return links


def _is_translated_by(above: _Line, below: _Line, size: float) -> bool:
    close = below.middle - above.middle < _LINE_PITCH * size
    return close and not (above.cells and below.cells) and translates(above.text, below.text)


def _heads_next(above: _Line, line: _Line, following: list[_Line], size: float) -> bool:
    """It has no figures, stands level with the line above, and has the next one indented or lettered under it."""
    level = not line.cells and abs(line.start - above.start) < _INDENT * size and line.text[:1].isupper()
    indented = any(each.text and each.start > line.start + _INDENT * size for each in following)
    return level and (indented or (above.rank is None and any(each.rank == _LETTER for each in following)))


def _hanging_lines(lines: list[_Line], at: int, size: float) -> int:
    """How many indented lines finish this one's label. Rows under a heading would each have figures of their own."""
    first = lines[at]
    inside = list(takewhile(lambda line: line.start > first.text_start + _INDENT * size, lines[at + 1 : at + 5]))
    whole = [first, *inside]
    if not first.text or len(inside) > 3 or at + len(whole) == len(lines) or sum(bool(e.cells) for e in whole) != 1:
        return 0
    close = all(below.middle - above.middle < _LINE_PITCH * size for above, below in pairwise(whole))
    own_rows = any(line.rank is not None or ROW_STARTERS.match(line.text) for line in inside)
    return len(inside) if close and not own_rows and not first.text.endswith(":") else 0


def _grouped(lines: list[_Line], links: list[int]) -> list[list[_Line]]:
    """The lines of each row. Where only the spacing suggests that a label wraps, its wording has the last word."""
    for at, link in enumerate(links):
        if 0 < link < _SURE:
            above, below = _surely_with(lines, links, at, -1), _surely_with(lines, links, at + 1, 1)
            known = [part for part in (above, below) if is_known(_text(part))]
            heads_others = any(not any(line.cells for line in part) for part in known)
            if is_known(_text(above + below)):
                links[at] = _SURE if len(known) < 2 or link == _LIKELY else link
            elif len(known) == 2 or heads_others:
                links[at] = 0
        elif not link and _is_finished_by_next(_surely_with(lines, links, at, -1), lines[at + 1]):
            links[at] = _LIKELY
    # A row has one line of figures, so between two of them the weakest link is cut.
    figured = [at for at, line in enumerate(lines) if line.cells]
    for first, second in pairwise(figured):
        links[min(range(first, second), key=lambda at: (links[at], lines[at].middle - lines[at + 1].middle))] = 0
    groups = [[line] for line in lines[:1]]
    for link, line in zip(links, lines[1:], strict=True):
        if link:
            groups[-1].append(line)
        else:
            groups.append([line])
    return groups


def _is_finished_by_next(above: list[_Line], below: _Line) -> bool:
    """Lines that mean nothing by themselves, and make a known label with the one below them."""
    has_cells = any(line.cells for line in above)
    if not (above[-1].text and below.text) or below.rank is not None or has_cells == bool(below.cells):
        return False
    close = below.middle - above[-1].middle < _LINE_PITCH * above[-1].words[0].height
    return close and any(
        not is_known(_text(start))
        and is_known(whole := _text([*start, below]))
        and not (below.cells and _means_the_same(below.text, whole))
        for start in (above[-1:], above)
    )


def _means_the_same(first: str, second: str) -> bool:
    return (read_label(first).term, read_ratio(first)) == (read_label(second).term, read_ratio(second))


def _surely_with(lines: list[_Line], links: list[int], at: int, step: int) -> list[_Line]:
    end = at
    while 0 <= end + step < len(lines) and links[min(end, end + step)] >= _LIKELY and abs(end - at) < 3:
        end += step
    return lines[min(at, end) : max(at, end) + 1]


def _hangs(first: _Line, second: _Line, third: _Line, size: float) -> bool:
    """The third line keeps the hanging indent of a label that has not come to its figures yet."""
    if first.cells or second.cells or third.rank is not None or ROW_STARTERS.match(third.text):
        return False
    close = third.middle - second.middle < _LINE_PITCH * size
    indented = second.start > first.start + _INDENT * size or first.text[:1].islower()
    return close and indented and abs(third.start - second.start) < _INDENT * size


def _link(above: _Line, below: _Line, size: float, room: float, pitch: float | None) -> int:
    """How sure it is that two lines belong to one row. 0 where they do not."""
    gap = (below.middle - above.middle) / size
    if not above.text or not below.text:
        # Figures or a row number centred beside a label of two lines.
        return _SURE if gap < 0.95 else _POSSIBLE if gap < 1.3 and above.text and not above.cells else 0
    if below.rank is not None:
        # A row number may be centred on a label of three lines, and "- net" is no bullet.
        centred = below.text[0].islower() and above.rank is None and not above.cells
        return _SURE if gap < _LINE_PITCH and (centred or below.text.lower() in ("neto", "bersih", "net")) else 0
    if gap < _LOOSE_PITCH and _runs_on(above.text, below.text):
        return _SURE
    opens = ROW_STARTERS.match(below.text) or above.text.endswith(":") or below.text.endswith(":")
    if opens or gap > _LINE_PITCH or below.text_start < above.text_start - size:
        return 0
    if _is_in_capitals(above.text) != _is_in_capitals(below.text) and below.text[0].isupper():
        return 0
    if pitch and gap * size < 0.87 * pitch:
        return _LIKELY
    word = below.words[0]
    too_long = above.words[-1].right + (word.right - word.left) + size > room
    return _POSSIBLE if too_long or below.text[0] == "(" else 0


def _is_in_capitals(text: str) -> bool:
    """As headings and totals are. An abbreviation is too short to count."""
    return text.isupper() and len(text) > 6


def _runs_on(above: str, below: str) -> bool:
    if LINE_ENDERS.fullmatch(above.split()[-1]) or above.endswith((",", " -", " –", "/", "&")):
        return True
    if ROW_STARTERS.match(below) or above.endswith(":"):
        return False
    return (
        below[0].islower()
        or bool(_FORMULA.fullmatch(below))
        or above.count("(") > above.count(")")
        or bool(LINE_STARTERS.match(below) or _QUOTES.match(below))
    )


def _is_under(row: Indent, above: Indent) -> bool:
    if row.rank is not None and above.rank is not None and row.rank != above.rank:
        return row.rank > above.rank and row.start > above.start - 1
    if row.rank is not None and above.rank is None:
        return row.start > above.start + (_INDENT if row.rank < _LETTER else -_INDENT)
    return row.start > above.text_start + (_INDENT if row.rank is None else -_INDENT)
