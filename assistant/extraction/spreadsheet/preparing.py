"""Puts a sheet's headings into words that the reader knows, where the user or the rest of the row explains them."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import replace

from assistant.documents.sheets import Sheet, Value, text_of
from assistant.extraction.spreadsheet.headings import WORDS, Role, heading_of, unit_in
from assistant.extraction.spreadsheet.source import SheetFile, quoted, say
from assistant.language.definitions import DATA
from assistant.language.vocabulary import any_of, plain
from rbbr_engine import Indicator, RbbrError

IGNORE = "ignore"

_HEADER_ROWS = 30
_MOST_EXTRA_WORDS = 2
_ANOTHER_FIGURE = any_of(DATA["never"])
_GRADES = {"dpk": str(Indicator.SPECIAL_MENTION_LOANS), "kl": "kurang lancar", "d": "diragukan", "m": "macet"}
_OBSERVATION = re.compile(
    r"_?(?P<bank>\S.*?) ?- ?(?P<century>19|20)?(?P<year>\d\d)(?P<part>[QSM]\d\d?)?", re.IGNORECASE
)


def prepared(source: SheetFile, sheet: Sheet) -> Sheet:
    """A copy, in which every cell keeps its place."""
    rows, fields = _as_the_user_says(source, sheet), sheet.fields
    for at, row in enumerate(rows[:_HEADER_ROWS]):
        if all(isinstance(value, str) for value in row):
            rows[at] = _without_shared_words(source, sheet, at, _with_grades_named(row))
            if (wider := _with_observations_split(rows, at)) is not None:
                rows, fields = wider, [count + 1 for count in fields]
                break
    return replace(sheet, rows=rows, fields=fields)


def _as_the_user_says(source: SheetFile, sheet: Sheet) -> list[list[Value]]:
    meanings = {plain(heading): meaning for heading, meaning in source.options.columns}
    for meaning in meanings.values():
        if meaning not in (IGNORE, *WORDS["sector"]) and not (heading_of(meaning).measure or heading_of(meaning).role):
            raise RbbrError(say("bad_meaning", meaning=quoted(meaning)))

    def renamed(value: Value) -> Value:
        if not isinstance(value, str) or not value or plain(value) not in meanings:
            return value
        source.explained.add(plain(value))
        return f"{IGNORE}: {value}" if meanings[plain(value)] == IGNORE else _in_its_unit(meanings[plain(value)], value)

    return [list(map(renamed, row)) for row in sheet.rows] if meanings else list(sheet.rows)


def _in_its_unit(meaning: str, heading: str) -> str:
    unit = None if unit_in(meaning) else unit_in(heading)
    return f"{meaning} ({unit})" if unit else f"{meaning} (%)" if "%" in heading and "%" not in meaning else meaning


def _with_grades_named(row: list[Value]) -> list[Value]:
    """Among L, KL, D and M, DPK is special mention and not third-party funds, and the total is the row's own figure."""
    short = [re.sub(r"^(nilai|kol\w*) ", "", plain(str(value).partition("(")[0])) for value in row]
    if len({"l", "lancar", "kl", "kurang lancar", "m", "macet"}.intersection(short)) < 3:
        return row
    names = _GRADES | dict.fromkeys(("jumlah", "total"), "nilai")
    return [
        _in_its_unit(names[name], str(value)) if name in names else value
        for name, value in zip(short, row, strict=True)
    ]


def _without_shared_words(source: SheetFile, sheet: Sheet, at: int, row: list[Value]) -> list[Value]:
    """A word that stands beside every figure's name, as in var_ROA and var_ROE, is a habit and not a meaning."""
    headings = [heading_of(value) for value in row]
    if any(heading.measure for heading in headings):
        return row
    beside: dict[str, dict[int, str]] = defaultdict(dict)
    for column, words in ((column, plain(each.text).split()) for column, each in enumerate(headings) if each.unknown):
        for size in range(1, min(_MOST_EXTRA_WORDS + 1, len(words))):
            for extra, rest in ((words[:size], words[size:]), (words[-size:], words[:-size])):
                if heading_of(" ".join(rest)).measure and _says_nothing(extra):
                    beside[" ".join(extra)][column] = " ".join(rest)
    shared = {
        extra: found
        for extra, found in beside.items()
        if len({heading_of(each).measure for each in found.values()}) > 1
    }
    # With two such words, as in "bank ROA" and "group ROA", they do tell the columns apart.
    if len({frozenset(found) for found in shared.values()}) != 1:
        return row
    habit = min(shared, key=len)
    source.notice("shared_word", sheet, at, min(shared[habit]), word=quoted(habit))
    names = shared[habit]
    return [_in_its_unit(names[column], str(value)) if column in names else value for column, value in enumerate(row)]


def _says_nothing(words: list[str]) -> bool:
    phrase, vetoes = " ".join(words), WORDS["transformed"] | WORDS["summary"] | WORDS["derived"] | WORDS["qualifier"]
    return vetoes.isdisjoint([*words, phrase]) and not _ANOTHER_FIGURE.search(phrase) and not re.search(r"\d", phrase)


def _with_observations_split(rows: list[list[Value]], header: int) -> list[list[Value]] | None:
    """EViews names a row by its bank and period together: "BBCA - 24". The bank gets a column at the far end."""
    names = [plain(str(value)) for value in rows[header]]
    column = names.index("obs") if "obs" in names else 0
    if not names or names[column] not in ("obs", "") or not any(heading_of(value).measure for value in rows[header]):
        return None
    cells = [text_of(row[column]) for row in rows[header + 1 :] if row[column] not in ("", "obs")]
    if cells and all(heading_of(cell).period for cell in cells):
        rows[header] = [Role.PERIOD.value if at == column else value for at, value in enumerate(rows[header])]
        return None
    if not cells or not all(map(_OBSERVATION.fullmatch, cells)):
        return None
    has_bank = any(heading_of(value).role in (Role.BANK, Role.CODE) for value in rows[header])

    def split(at: int, row: list[Value]) -> list[Value]:
        period, bank = (
            (Role.PERIOD.value, Role.BANK.value) if at == header or row[column] == "obs" else (row[column], "")
        )
        if at > header and (found := _OBSERVATION.fullmatch(text_of(row[column]))):
            century = found["century"] or ("20" if found["year"] < "80" else "19")
            period, bank = century + found["year"] + (found["part"] or "").upper().replace("S", "H"), found["bank"]
        return [*row[:column], period, *row[column + 1 :], "" if has_bank else bank]

    return [split(at, row) for at, row in enumerate(rows)]
