"""A quick pass over a PDF's text, to learn whose report it is and which pages deserve a close reading."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from itertools import islice

from assistant.documents.page import Box, Doubt, Page
from assistant.documents.parallel import Helpers
from assistant.documents.pdf import PageError, PdfFile
from assistant.extraction.layout.glance import Glance, close_look, flattened, signs_of
from assistant.extraction.reading import Progress, Stage
from assistant.extraction.tables.find import PageTables, page_tables
from rbbr_engine.text import Text

_REPORT_YEAR = re.compile(r"(?:tahunan|annual report|tata kelola|gcg|governance report|tahun buku)(?: tahun)? (20\d\d)")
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
    others_pages: frozenset[int] = frozenset()
    """Those of other companies' reports, where several are bound into one file."""
    doubts: dict[int, list[tuple[Box, Doubt]]] = field(default_factory=dict)
    """For each page that was read closely, where its ink may differ from its text."""
    _signs: dict[int, frozenset[str]] = field(default_factory=dict, repr=False)
    _ready: dict[int, PageTables] = field(default_factory=dict, repr=False)
    _worded: dict[int, Page] = field(default_factory=dict, repr=False)

    def pages_with(self, sign: str, among: Iterable[int] | None = None) -> list[int]:
        """The pages that have one of the signs that ``signs_of`` gives."""
        numbers = range(1, len(self.texts) + 1) if among is None else sorted(among)
        return [number for number in numbers if self._has(sign, number)]

    def has_pages_with(self, sign: str, at_least: int = 1) -> bool:
        found = (number for number in range(1, len(self.texts) + 1) if self._has(sign, number))
        return len(list(islice(found, at_least))) == at_least

    @property
    def is_of_a_group(self) -> bool:
        return self.has_pages_with("group", at_least=2)

    def _has(self, sign: str, number: int) -> bool:
        if number not in self._signs:
            self._signs[number] = signs_of(self.texts[number - 1])
        return sign in self._signs[number] and number not in self.others_pages

    def others_tables(self) -> list[int]:
        return sorted(number for number in self.others_pages if "key_table" in self._signs.get(number, ()))

    def add_recognised(self, page: Page, text: str) -> None:
        self.recognised[page.number], self.texts[page.number - 1] = page, text
        self._signs.pop(page.number, None)
        self._ready.pop(page.number, None)

    def table_pages(self) -> list[int]:
        """Pages that name a key figure among numbers, and those that a statement may run on to."""
        if len(self.texts) <= _READ_WHOLE_UP_TO:
            return [
                number for number, text in enumerate(self.texts, 1) if text.strip() and number not in self.others_pages
            ]
        named, figured = set(self.pages_with("key_table")), set(self.pages_with("figures"))
        # Many notes have a row such as "total assets". A statement among them has its title on that page or the last.
        titled = {number + step for number in self.pages_with("titled") for step in (0, 1)}
        statements = self.pages_with("statement", named - (set(self.pages_with("notes")) - titled))
        return sorted(named | (figured & {number + step for number in statements for step in (-1, 1)}))

    def year_end(self) -> date | None:
        """The end of the year that the report's titles and running heads name most."""
        own = (text for number, text in enumerate(self.texts, 1) if number not in self.others_pages)
        years = Counter(year for text in own for year in set(_REPORT_YEAR.findall(flattened(text))))
        return date(int(years.most_common(1)[0][0]), 12, 31) if years else None

    def textless_pages(self) -> list[int]:
        """Pages that are images, or whose fonts do not say which letters they draw."""
        illegible = (number for number, text in enumerate(self.texts, 1) if not _is_legible(text))
        return [number for number in illegible if number not in self.others_pages and self._is_drawn(number)]

    def _is_drawn(self, number: int) -> bool:
        try:
            return len(self.texts[number - 1]) > 2 * _FEWEST_LETTERS or self.pdf.has_drawings(number)
        except PageError:
            return False

    def pages(self, numbers: Iterable[int]) -> Iterator[Page]:
        for number in numbers:
            try:
                known = self.recognised.get(number) or self._worded.get(number)
                yield self._with_doubts_noted(known or self.pdf.page(number))
            except PageError as error:
                self.note(error.text)

    def tables_by_page(self, numbers: Iterable[int]) -> Iterator[PageTables]:
        for number in numbers:
            if ready := self._ready.pop(number, None):
                self._with_doubts_noted(ready.page)
            yield from [ready] if ready else map(page_tables, self.pages([number]))

    def _with_doubts_noted(self, page: Page) -> Page:
        self.doubts[page.number] = [(page.box(word), word.doubt) for word in page.words if word.doubt]
        return page

    def note(self, notice: Text) -> None:
        if notice not in self.notices:
            self.notices.append(notice)


def take_survey(pdf: PdfFile, glances: Iterable[tuple[int, Glance]], helpers: Helpers, progress: Progress) -> Survey:
    survey = Survey(pdf, [""] * pdf.page_count)
    faults = {}
    for done, (number, glance) in enumerate(glances):
        progress(Stage.LOCATING, done, pdf.page_count)
        survey.texts[number - 1], survey._signs[number] = glance.text, glance.signs
        if glance.tables:
            survey._ready[number] = glance.tables
        if glance.page:
            survey._worded[number] = glance.page
        if glance.fault:
            faults[number] = glance.fault
    survey.notices += (faults[number] for number in sorted(faults))
    rest = [number for number in survey.table_pages() if number not in survey._ready]
    for done, (number, tables) in enumerate(helpers.each(close_look, rest)):
        progress(Stage.READING, done, len(rest))
        if tables:
            survey._ready[number] = tables
    return survey


def _is_legible(text: str) -> bool:
    """Real text in either language is largely vowels, digits and spaces. Text without a character map is not."""
    sample = "".join(text[:3000].lower().split())
    telling = sum(map(sample.count, "aeiou0123456789"))
    return len(sample) >= _FEWEST_LETTERS and telling > 0.2 * len(sample)
