"""The choices that make one report look unlike another, and how they write words, numbers and dates."""

from dataclasses import dataclass
from decimal import Decimal

from rbbr_engine.text import number

MONTHS = {
    "id": {3: ("Maret", "Mar"), 6: ("Juni", "Jun"), 9: ("September", "Sep"), 12: ("Desember", "Des")},
    "en": {3: ("March", "Mar"), 6: ("June", "Jun"), 9: ("September", "Sep"), 12: ("December", "Dec")},
}
LONG_DATE = "{day} {month} {year}"
UNIT_CAPTIONS = {
    1: "(dalam Rupiah penuh) ~ (Disajikan dalam Rupiah) | (in full Rupiah) ~ (Expressed in Rupiah)",
    10**3: "(dalam ribuan Rupiah) ~ (Rp ribu) ~ (Ribuan Rp) | (in thousands of Rupiah) ~ (IDR thousand) ~ (Rp'000)",
    10**6: "(dalam jutaan Rupiah) ~ (Disajikan dalam jutaan Rupiah, kecuali dinyatakan lain) ~ (Rp Juta) ~ (Jutaan Rp)"
    " | (in millions of Rupiah) ~ (Expressed in millions of Rupiah, unless otherwise stated) ~ (IDR million) ~ (Rp mn)",
    10**9: "(dalam miliar Rupiah) ~ (Rp miliar) ~ (dalam milyar Rp) | (in billion Rupiah) ~ (Rp billion) ~ (IDR bn)",
}


@dataclass(frozen=True)
class Style:
    language: str = "id"
    """id, en, or both, English ``beside`` (right of the figures), ``stacked`` in the cell, or after a ``slash``."""
    wording: int = 0
    """Which of a label's alternatives to use."""
    separators: str = "id"
    negative: str = "({})"
    nil: str = "-"
    percent_sign: bool = False
    signed_expenses: bool = True
    dates: str = LONG_DATE
    """A line break in it makes two header rows."""
    audit_marks: bool = False
    oldest_first: bool = False
    scope_on_top: bool = True
    numbered: bool = False
    notes: bool = False
    figure_line: str = "last"
    """Which line of a wrapped label carries the figures: first, middle or last."""
    label_width: int = 300
    rules: str = "totals"
    """totals, grid or bands."""
    repeats_header: bool = True
    page: tuple[int, int] = (595, 842)
    font: str = "Helvetica"
    size: float = 8
    fake_bold: bool = False
    drawn_by_column: bool = False
    """Page-layout programs write text frame by frame, not in reading order."""
    spread: bool = False
    rotation: int = 0
    """The page's /Rotate entry. The content is drawn turned against it, and so shows upright."""
    sideways: bool = False
    """The content is turned a quarter with no /Rotate entry, as a wide table in an upright book is."""
    crop: int = 0
    side_tab: bool = False

    @property
    def languages(self):
        return (self.language,) if self.language in ("id", "en") else ("id", "en")

    def words(self, text):
        """The texts to print for ``Indonesian ~ another wording | English``."""
        indonesian, _, english = text.partition("|")
        sides = {"id": indonesian, "en": english or indonesian}
        choices = [sides[language].split("~") for language in self.languages]
        return [options[self.wording % len(options)].strip() for options in choices]

    def figure(self, value, separators=None):
        if value == 0:
            return self.nil
        text = number(Decimal(abs(value))).of(separators or self.separators)
        text += "%" if self.percent_sign and isinstance(value, Decimal) else ""
        return self.negative.format(text) if value < 0 else text

    def date_heads(self, day):
        """The header rows over a period's column."""
        rows = [dated(pattern, day) for pattern in self.dates.split("\n")]
        mark = "(Diaudit) | (Audited)" if day.month == 12 else "(Tidak Diaudit) | (Unaudited)"
        return (*rows, mark) if self.audit_marks else tuple(rows)


def dated(pattern, day):
    """``Indonesian | English`` with the date filled in on each side."""
    indonesian, _, english = pattern.partition("|")
    sides = []
    for language, side in (("id", indonesian), ("en", english or indonesian)):
        month, short = MONTHS[language][day.month]
        parts = {"day": day.day, "mm": f"{day.month:02}", "year": day.year, "yy": f"{day.year % 100:02}"}
        sides.append(side.strip().format(month=month, mon=short, **parts))
    return " | ".join(sides)
