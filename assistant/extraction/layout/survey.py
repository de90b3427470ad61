"""A quick pass over a PDF's text, to learn whose report it is and which pages deserve a close reading."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from pathlib import Path

from assistant.documents.page import Page
from assistant.documents.pdf import PageError, PdfFile
from assistant.extraction.reading import Progress, Stage
from rbbr_engine.text import Text, read_data

_SIGNS = {
    name: re.compile("|".join(lines.splitlines()))
    for name, lines in read_data(Path(__file__).with_name("survey.yaml")).items()
}
# A figure that another follows at once, or that ends its line. In running text, a word comes next.
_CELL = re.compile(r"\d[.,]\d+ ?%?\)?(?: +[(\-–]?\d| +[-–] | *[\r\n]+ *[(\-–\dA-Z])")
# Running text has these too, but not with capitals.
_STATEMENT_TITLE = re.compile(
    r"POSISI KEUANGAN|Posisi Keuangan|NERACA|Neraca|LABA[ /]RUGI|Laba[ /]Rugi"
    r"|FINANCIAL POSITION|Financial Position|BALANCE SHEET|Balance Sheet|PROFIT OR LOSS|Profit or Loss"
)
_REPORT_YEAR = re.compile(r"(?:tahunan|annual report|tata kelola|gcg|governance report|tahun buku)(?: tahun)? (20\d\d)")
_FEWEST_CELLS = 2
_READ_WHOLE_UP_TO = 20
_FEWEST_LETTERS = 40


@dataclass
class Survey:
    pdf: PdfFile
    texts: list[str] = field(default_factory=list)
    """Each page's text, from the first."""
    notices: list[Text] = field(default_factory=list)
    recognised: dict[int, Page] = field(default_factory=dict)
    """The pages whose words came from character recognition."""
    _plain: dict[str, str] = field(default_factory=dict, init=False, repr=False)

    def pages_with(self, sign: str, among: Iterable[int] | None = None) -> list[int]:
        """The pages that have one of the entries of survey.yaml."""
        numbers = range(1, len(self.texts) + 1) if among is None else sorted(among)
        return [number for number in numbers if self._has(sign, number)]

    def has_pages_with(self, sign: str, at_least: int = 1) -> bool:
        found = (number for number in range(1, len(self.texts) + 1) if self._has(sign, number))
        return len(list(islice(found, at_least))) == at_least

    @property
    def is_of_a_group(self) -> bool:
        return self.has_pages_with("group", at_least=2)

    def _has(self, sign: str, number: int) -> bool:
        text = self.texts[number - 1]
        if text not in self._plain:
            self._plain[text] = _plain(text)
        return _SIGNS[sign].search(self._plain[text]) is not None

    def table_pages(self) -> list[int]:
        """Pages that name a key figure among numbers, and those that a statement may run on to."""
        if len(self.texts) <= _READ_WHOLE_UP_TO:
            return [number for number, text in enumerate(self.texts, 1) if text.strip()]
        figured = {n for n, text in enumerate(self.texts, 1) if len(_CELL.findall(text, 0, 20000)) >= _FEWEST_CELLS}
        titled = {number for number in figured if _STATEMENT_TITLE.search(self.texts[number - 1])}
        named = titled.union(self.pages_with("key_figure", figured - titled))
        statements = self.pages_with("statement", named)
        return sorted(named | (figured & {number + step for number in statements for step in (-1, 1)}))

    def year_end(self) -> date | None:
        """The end of the year that the report's titles and running heads name most."""
        years = Counter(year for text in self.texts for year in set(_REPORT_YEAR.findall(_plain(text))))
        return date(int(years.most_common(1)[0][0]), 12, 31) if years else None

    def textless_pages(self) -> list[int]:
        """Pages that are images, or whose fonts do not say which letters they draw."""
        return [number for number, text in enumerate(self.texts, 1) if not _is_legible(text) and self._is_drawn(number)]

    def _is_drawn(self, number: int) -> bool:
        try:
            return len(self.texts[number - 1]) > 2 * _FEWEST_LETTERS or self.pdf.has_drawings(number)
        except PageError:
            return False

    def pages(self, numbers: list[int], progress: Progress) -> Iterator[Page]:
        for done, number in enumerate(numbers):
            progress(Stage.READING, done, len(numbers))
            try:
                yield self.recognised.get(number) or self.pdf.page(number)
            except PageError as error:
                self.note(error.text)

    def note(self, notice: Text) -> None:
        if notice not in self.notices:
            self.notices.append(notice)


def take_survey(pdf: PdfFile, progress: Progress) -> Survey:
    survey = Survey(pdf)
    for number in range(1, pdf.page_count + 1):
        progress(Stage.LOCATING, number - 1, pdf.page_count)
        try:
            survey.texts.append(pdf.text(number))
        except PageError as error:
            survey.texts.append("")
            survey.notices.append(error.text)
    return survey


def _plain(text: str) -> str:
    return " ".join(text.lower().split())


def _is_legible(text: str) -> bool:
    """Real text in either language is largely vowels, digits and spaces. Text without a character map is not."""
    sample = "".join(text[:3000].lower().split())
    telling = sum(map(sample.count, "aeiou0123456789"))
    return len(sample) >= _FEWEST_LETTERS and telling > 0.2 * len(sample)
