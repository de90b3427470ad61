"""The file being read, and what there is to say about it."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from assistant.documents.sheets import Sheet, text_of
from assistant.extraction.spreadsheet.options import SheetOptions
from rbbr_engine.errors import RbbrError
from rbbr_engine.text import Catalog, Text

say = Catalog(Path(__file__).with_name("messages.yaml"))

_LONGEST_QUOTE = 40
_NOTICES_OF_A_KIND = 3


def quoted(text: str) -> str:
    """Short, and without the control characters that a terminal would obey."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:_LONGEST_QUOTE])
    return f'"{shown}{"…" if len(text) > _LONGEST_QUOTE else ""}"'


@dataclass
class SheetFile:
    file: str
    options: SheetOptions
    takes_indicators: bool = True
    has_indicators: bool = False
    notices: dict[str, list[Text]] = field(default_factory=dict)
    unread: dict[str, None] = field(default_factory=dict)
    """Headings and labels that mean nothing here, in their order."""
    first_days: dict[int, str] = field(default_factory=dict)
    """For each month, a cell that dates a period on its first day."""
    numbered_months: dict[int, str] = field(default_factory=dict)
    """For each month, a cell that gives it as a number after or before the year."""
    numerals: dict[int, str] = field(default_factory=dict)
    """For each quarter's last month, a cell that gives it as a bare Roman numeral under "Period"."""

    def error(self, key: str, sheet: Sheet, row: int, column: int, /, **values: object) -> RbbrError:
        return RbbrError(self._about(key, sheet, row, column, values))

    def notice(self, key: str, sheet: Sheet, row: int, column: int, /, **values: object) -> None:
        given = self.notices.setdefault(key, [])
        if len(given) < _NOTICES_OF_A_KIND and (text := self._about(key, sheet, row, column, values)) not in given:
            given.append(text)

    def _about(self, key: str, sheet: Sheet, row: int, column: int, values: dict[str, object]) -> Text:
        text = quoted(text_of(sheet.rows[row][column]))
        return say(key, file=self.file, cell=sheet.place(row, column), text=text, **values)
