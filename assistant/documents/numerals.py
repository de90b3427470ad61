"""Puts each number together as a person reads it: with its sign, brackets and groups, and without its footnote mark."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from assistant.documents.page import Doubt, Lines, Page, Word
from assistant.language.characters import UNKNOWN
from assistant.language.dates import find_mentions

# All in text heights.
_SPACE, _FIGURE_SPACE, _NEAR, _CELL = 0.45, 0.68, 0.8, 16.0
_RAISED, _SMALLER = 0.15, 0.88
_TABLE_REACH, _ROW_GAP, _HEADING_REACH = 40.0, 9.0, 9.0
_CELL_MARGIN = 3.5

_LONGEST_PART = 7
_MARK = re.compile(r"\(?(?:[*†‡#]+|\d{1,2}(?:,\d{1,2})*|[a-z]{1,2})[).]?")
_STARS = re.compile(r"\(?[*†‡]+\)?")
_ENDS_IN_MARK = re.compile(r"(.*?[^*†‡(⁽⁰¹²³⁴-⁹ᵃ-ᶻªº])(\([*†‡]+\)|[*†‡]+\)?|⁽?[⁰¹²³⁴-⁹ᵃ-ᶻªº]+[⁾)]?)")
_DIGITS = r"(?:Rp\.? ?)?\d(?:[\d., ]*\d)? ?%?"
_UNSIGNED = re.compile(_DIGITS)
_NUMBER = re.compile(rf"[(\-]?{_DIGITS}[)\-]?%?")
_OTHER_BRACKETS = re.compile(r"[\[<⟨‹](\d+[.,][\d.,]*\d%?)[\]>⟩›]")
_FIRST_GROUPS = re.compile(r"[(\-]?[1-9]\d{0,2}(?: \d{3})*")
_NEXT_GROUP = re.compile(r"\d{3}(?:[.,]\d{1,2})?[)\-]?")
_YEAR = re.compile(r"(?:19|20)\d\d")
_YEAR_AND_DAY = re.compile(r"((?:.*\D)?(?:19|20)\d\d)((?:2[89]|3[01])(?:[-A-Z].*)?)")
_APOSTROPHES = re.compile(r"(?<=\d)['’](?=\d{3})")

_Join = Callable[[Word, Lines], tuple[Word, Word] | None]
"""For a word that belongs to another: that other one, and what the two make."""


def settled(page: Page) -> Page:
    words = [_by_itself(word) for word in _with_dates_parted(page.words)]
    lines = Lines(words)
    for join in (_footnote_mark, _next_group, _closing_bracket, _opening_bracket, _minus):
        while (fewer := _joined(words, lines, join)) is not words:
            words, lines = fewer, Lines(fewer)
    return replace(page, words=tuple(words))


def _with_dates_parted(words: Sequence[Word]) -> Iterator[Word]:
    """Narrow columns set one date's year against the next one's day: 31 Maret 201031 Maret 2009."""
    for word, following in zip(words, (*words[1:], *words[:1]), strict=True):
        found = _YEAR_AND_DAY.fullmatch(word.text)
        if found and any(mention.month for mention in find_mentions(f"{found[2]} {following.text}")[:1]):
            cut = word.left + (word.right - word.left) * len(found[1]) / len(word.text)
            yield from (word._replace(text=found[1], right=cut), word._replace(text=found[2], left=cut))
        else:
            yield word


def _by_itself(word: Word) -> Word:
    text = word.text
    if text.isalnum() and text.isascii():
        return word
    if found := _ENDS_IN_MARK.fullmatch(text):
        # The bracket of "(audited*)" is not the mark's.
        closing = ")" * (found[1].count("(") > found[1].count(")") and text.endswith(")"))
        mark = unicodedata.normalize("NFKC", found[2]).strip("()")
        right = word.right - 0.35 * word.height * len(found[2])
        word = word._replace(text=found[1] + closing, mark=mark, right=max(right, word.left + word.height / 4))
    if found := _OTHER_BRACKETS.fullmatch(word.text):
        return word._replace(text=f"({found[1]})")
    if UNKNOWN in word.text and _UNSIGNED.fullmatch(digits := word.text.strip(UNKNOWN)):
        return word._replace(text=digits, doubt=Doubt.SIGN)
    return word._replace(text=spaced) if (spaced := _APOSTROPHES.sub(" ", word.text)) != word.text else word


def _joined(words: list[Word], lines: Lines, join: _Join) -> list[Word]:
    """The same list where nothing joins. No word takes part twice in one round."""
    becomes: dict[Word, Word | None] = {}
    for word in words:
        if len(word.text) <= _LONGEST_PART and (found := join(word, lines)) and not becomes.keys() & {word, found[0]}:
            becomes[word], becomes[found[0]] = None, found[1]
    return [kept for word in words if (kept := becomes.get(word, word))] if becomes else words


def _gap(left: Word, right: Word) -> float:
    return (right.left - left.right) / max(left.height, right.height)


def _with(number: Word, part: Word, text: str) -> tuple[Word, Word]:
    """A sign far from its number stays out of the box, so that the column still lines up."""
    near = max(_gap(number, part), _gap(part, number)) < _NEAR
    return number, (number.joined(part) if near else number)._replace(text=text)


def _footnote_mark(word: Word, lines: Lines) -> tuple[Word, Word] | None:
    if not _MARK.fullmatch(word.text):
        return None
    # Most short words stand on their neighbours' baseline, and only a star can be a mark there.
    is_a_star = _STARS.fullmatch(word.text) is not None
    lower = lines.between(word.middle + (-1.3 if is_a_star else 0.01) * word.height, word.middle + 1.3 * word.height)
    reach = 3 * word.height
    for host in (host for host in lower if host.left < word.right + reach and word.left - reach < host.right):
        rise = (host.bottom - 0.2 * host.height - word.bottom + 0.2 * word.height) / host.height
        least = _RAISED if word.height < _SMALLER * host.height else 2 * _RAISED
        # A word of the same size that stands higher is on a line of its own, unless the two touch.
        reach = _NEAR if word.height < _SMALLER * host.height else _SPACE / 3
        if host.left < word.left and is_a_star and abs(rise) < 0.7 and abs(_gap(host, word)) < _NEAR:
            return host, host._replace(mark=word.text.strip("()"))
        if least < rise < 0.75 and host.left < word.left and -0.3 < _gap(host, word) < reach:
            return host, host._replace(mark=",".join(filter(None, (host.mark, word.text.strip("().")))))
        if least < rise < 0.75 and _NUMBER.fullmatch(host.text) and -0.3 < _gap(word, host) < _SPACE / 2:
            return host, host._replace(mark=word.text.strip("()."))
    return None


def _next_group(word: Word, lines: Lines) -> tuple[Word, Word] | None:
    """8 450 200"""
    first = lines.before(word) if _NEXT_GROUP.fullmatch(word.text) else None
    if first and _FIRST_GROUPS.fullmatch(first.text) and -0.1 < _gap(first, word) < _FIGURE_SPACE:
        return first, first.joined(word)
    return None


def _closing_bracket(word: Word, lines: Lines) -> tuple[Word, Word] | None:
    number = lines.before(word) if word.text in (")", "%)", ")%") else None
    if number is None or _gap(number, word) > _CELL or not _UNSIGNED.fullmatch(number.text.removeprefix("(")):
        return None
    opener = number if number.text[0] == "(" else lines.before(number)
    is_opened = opener is not None and (opener is number or opener.text == "(")
    return _with(number, word, number.text + word.text) if is_opened else None


def _opening_bracket(word: Word, lines: Lines) -> tuple[Word, Word] | None:
    number = lines.after(word) if word.text == "(" else None
    if number is None or _gap(word, number) > _CELL:
        return None
    if _UNSIGNED.fullmatch(number.text):
        # In "( 51 % )" the percent sign is a word of its own.
        percent = lines.after(number)
        return _with(number, word, f"({number.text}") if percent and percent.text == "%" else None
    return _with(number, word, f"({number.text}") if re.fullmatch(rf"{_DIGITS}\)%?", number.text) else None


def _minus(dash: Word, lines: Lines) -> tuple[Word, Word] | None:
    """The accounting format sets a minus at the left edge of its cell, where it looks like a nil before the number."""
    number = lines.after(dash) if dash.text in ("-", UNKNOWN) else None
    if number is None or not _UNSIGNED.fullmatch(number.text) or _gap(dash, number) > _CELL:
        return None
    before = lines.before(dash)
    follows_a_cell = before is not None and _NUMBER.fullmatch(before.text) is not None
    if _YEAR.fullmatch(number.text) or (before and _gap(before, dash) < _NEAR and not follows_a_cell):
        return None
    if before and follows_a_cell and max(_gap(before, dash), _gap(dash, number)) < _NEAR:
        return None  # A range.
    following = lines.after(number)
    if following and following.text[0].isalpha() and _gap(number, following) < _NEAR:
        return None
    if dash.text == UNKNOWN:
        return number, number._replace(doubt=Doubt.SIGN)
    is_sign = True if _gap(dash, number) < _SPACE else _is_a_sign(dash, number, lines)
    if is_sign is None:
        return number, number._replace(doubt=Doubt.SIGN)
    return _with(number, dash, f"-{number.text}") if is_sign else None


def _is_a_sign(dash: Word, number: Word, lines: Lines) -> bool | None:
    """A nil stands among figures, or under a heading of its own. ``None`` where nothing tells."""
    size, column = dash.height, sorted(_column_of(number, lines), key=lambda word: word.top)
    inside = lines.between(column[0].top, column[-1].bottom)
    aligned = [word for word in inside if word.left < dash.right + size / 4 and dash.left - 2 * size < word.right]
    dashes = [word for word in aligned if word.text == "-" and abs(word.left - dash.left) < size]
    before = lines.before(dash)
    # The column before may end just short of a sign, and then it has a cell of its own in the sign's row.
    among = (word for word in aligned if not (before and word.right < dash.left and word.left < before.right))
    followers = (lines.after(each) for each in dashes)
    if any(_NUMBER.fullmatch(word.text) for word in among) or len(dashes) >= len(column):
        return False
    if not all(each and _UNSIGNED.fullmatch(each.text) for each in followers):
        return False
    headings = _headings_over(column, lines)
    edge = min(word.left for word in column)
    for left, right in headings:
        is_between = right < edge and (before is None or left > before.right)
        if is_between and left < dash.centre < right + 3 * size:
            return False
    is_at_edge = not (before and _NUMBER.fullmatch(before.text) and _gap(before, dash) > _CELL_MARGIN)
    is_headed = any(dash.left - size < left < number.right and edge < right for left, right in headings)
    return True if is_headed or (is_at_edge and len(dashes) < 0.7 * len(column)) else None


def _column_of(number: Word, lines: Lines) -> Iterator[Word]:
    """The figures that stand above and below one, as far as its table goes."""
    reach = _TABLE_REACH * number.height
    yield number
    above = lines.between(number.top - reach, number.top)[::-1]
    for side in (above, lines.between(number.bottom, number.bottom + reach)):
        last = number
        for word in (each for each in side if each.left < number.right and number.left < each.right):
            is_cell = word.text == "-" or (_NUMBER.fullmatch(word.text) and not _YEAR.fullmatch(word.text))
            if not is_cell or abs(word.middle - last.middle) > _ROW_GAP * number.height:
                break
            yield (last := word)


def _headings_over(column: list[Word], lines: Lines) -> set[tuple[float, float]]:
    """Where each run of words in the lines above a column starts and ends."""
    top = column[0]
    runs = set()
    for word in lines.between(top.top - _HEADING_REACH * top.height, top.top):
        if not ((other := lines.before(word)) and _gap(other, word) < _NEAR):
            last = word
            while (other := lines.after(last)) and _gap(last, other) < _NEAR:
                last = other
            runs.add((word.left, last.right))
    return runs
