"""The file being read, and what there is to say about it."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from assistant.documents.sheets import Sheet, text_of
from assistant.extraction.spreadsheet.options import SheetOptions
from assistant.language.banks import bank_key
from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import Indicator, Name, Scope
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
    unknown: dict[str, None] = field(default_factory=dict)
    """Those of them that may be a figure or a key under another name."""
    explained: set[str] = field(default_factory=set)
    """The headings that the user named and the file has."""
    no_banks: dict[str, None] = field(default_factory=dict)
    known_banks: set[str] = field(default_factory=set)
    """By what their sector column says."""
    lost: dict[tuple[str, date, Scope], RbbrError] = field(default_factory=dict)
    """For each bank and period that is left out, the fault in its row."""
    first_days: dict[int, str] = field(default_factory=dict)
    """For each month, a cell that dates a period on its first day."""
    numbered_months: dict[int, str] = field(default_factory=dict)
    """For each month, a cell that gives it as a number after or before the year."""
    numerals: dict[int, str] = field(default_factory=dict)
    """For each quarter's last month, a cell that gives it as a bare Roman numeral under "Period"."""

    def error(self, key: str, sheet: Sheet, row: int, column: int, /, **values: object) -> RbbrError:
        return RbbrError(self._about(key, sheet, row, column, values))

    def pass_over(self, heading: str, *, is_unknown: bool = False) -> None:
        self.unread[heading] = None
        if is_unknown:
            self.unknown[heading] = None

    def lose(self, bank: str, end: date, scope: Scope, name: Name, error: RbbrError) -> None:
        """A faulty indicator costs the indicators and not its row, so that is raised."""
        if isinstance(name, Indicator):
            raise error
        self.lost.setdefault((bank_key(bank), end, scope), error)

    def notice(self, key: str, sheet: Sheet, row: int, column: int, /, **values: object) -> None:
        given = self.notices.setdefault(key, [])
        if len(given) < _NOTICES_OF_A_KIND and (text := self._about(key, sheet, row, column, values)) not in given:
            given.append(text)

    def _about(self, key: str, sheet: Sheet, row: int, column: int, values: dict[str, object]) -> Text:
        text = quoted(text_of(sheet.rows[row][column]))
        return say(key, file=self.file, cell=sheet.place(row, column), text=text, **values)
