"""A report in the making. It keeps the truth about every figure of its own bank as it prints it."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

from rbbr_engine.statement import Ratio
from rbbr_engine.text import number, read_data, rounded
from tests.support.typeset.accounts import GRADES, Books
from tests.support.typeset.paper import Paper
from tests.support.typeset.style import UNIT_CAPTIONS, dated
from tests.support.typeset.table import Line, Table

ROWS = {
    name: rows for path in Path(__file__).with_name("rows").glob("*.yaml") for name, rows in read_data(path).items()
}

AMOUNTS = (
    *("total_assets", "total_liabilities", "syirkah_funds", "total_equity", "total_loans", "non_performing_loans"),
    *("third_party_funds", "interest_income", "interest_expense", "net_interest_income", "profit_before_tax"),
    *("net_profit", "total_capital", "risk_weighted_assets"),
)
JUDGED = frozenset({*AMOUNTS, *map(str, Ratio)})
"""The figures with one definition. Placements or operating income can be added up in several defensible ways."""


@dataclass(frozen=True)
class Document:
    pdf: bytes
    bank: str
    bank_type: str
    period_end: date
    truth: dict
    """``(period_end, scope, name): value`` for what is printed, alone or as rows to add up, in rupiah or percent."""
    implied: dict
    """True amounts that are not printed. A reader may work them out, and need not."""
    rounding: dict
    """How far off a figure may be, where a table prints it in a coarser unit."""


@dataclass(frozen=True)
class Column:
    heads: tuple[str, ...]
    books: Books
    grades: tuple[str, ...] = ()
    """In a loan-quality table, the grades that this column adds up."""
    against: Books | None = None
    comparison: str = ""
    """With ``against``: the ``change``, the ``growth`` in percent, or the percent ``achieved``."""

    def value(self, formula):
        if self.grades:
            if "grade" in formula:
                return sum(self.books[formula.replace("grade", grade)] for grade in self.grades)
            return self.books[formula] if GRADES[0] in self.grades else 0
        value = self.books[formula]
        if not self.against:
            return value
        base = self.against[formula]
        if self.comparison == "change" or isinstance(value, Decimal) or not base:
            return value - base
        return rounded(Decimal(100 * (value - base * (self.comparison == "growth"))) / base, 2)


class Report:
    def __init__(self, accounts, period_end, style, footer=""):
        self.accounts, self.period_end = accounts, period_end
        self.paper = Paper(style, footer or accounts.bank)
        self.truth, self.implied, self.rounding = {}, {}, {}
        self._head = ()

    @property
    def style(self):
        return self.paper.style

    def finish(self):
        accounts, known = self.accounts, (self.truth, self.implied, self.rounding)
        return Document(self.paper.pdf(), accounts.bank, accounts.bank_type, self.period_end, *known)

    def year_ends(self, count, scope="bank"):
        return [self.accounts.at(date(self.period_end.year - back, 12, 31), scope) for back in range(count)]

    def record(self, books, name, scale=1):
        if books.accounts != self.accounts or name not in JUDGED:
            return
        where, unit = (books.period_end, books.scope), self.accounts.unit
        self.truth[*where, name] = Decimal(books[name]) * (unit if name in AMOUNTS else 1)
        self.implied |= {(*where, amount): Decimal(books[amount]) * unit for amount in AMOUNTS}
        if scale > 1 and name in AMOUNTS:
            self.rounding[*where, name] = 2 * scale * unit

    def record_rank(self, period_end, rank, scope="bank"):
        self.truth[period_end, scope, "gcg"] = Decimal(rank)

    def cover(self, *titles):
        self.paper.new_page()
        self.paper.y = self.paper.height / 3
        for title in (self.accounts.bank, *titles):
            self.text(dated(title, self.period_end), "bold", 16)

    def page(self, *head):
        """Start a page. Its head is printed again where a table runs over, if the style repeats headers."""
        self._head = head
        self.paper.new_page()
        for index, text in enumerate(head):
            self.text(dated(text, self.period_end), "bold" if index < 2 else "plain", self.style.size + 1, gap=1)
        self.paper.y += 8

    def _run_over(self):
        self.page(*self._head if self.style.repeats_header else ())

    def caption(self, scale=1):
        return UNIT_CAPTIONS[self.accounts.unit * scale]

    def heading(self, text):
        self.text(dated(text, self.period_end), "bold", self.style.size + 1)

    def text(self, text, face="plain", size=None, gap=6):
        self._paragraphs(self.style.words(text), face, size or self.style.size, gap)

    def prose(self, text, *books):
        """``{0[npl]}`` quotes a figure of the first books, with each language's own separators."""
        quoted = [
            words.format(*(_Quoter(self, each, language) for each in books))
            for language, words in zip(self.style.languages, self.style.words(text), strict=True)
        ]
        self._paragraphs(quoted, "plain", self.style.size, 6)

    def _paragraphs(self, texts, face, size, gap):
        paper, leading = self.paper, size * 1.3
        texts = list(dict.fromkeys(texts))
        across = len(texts) if self.style.language == "beside" else 1
        width = (paper.right - paper.left + 20) / across
        faces = [face, "italic" if face == "plain" else face]
        blocks = [paper.wrap(text, width - 20, each, size) for text, each in zip(texts, faces, strict=False)]
        if not paper.has_room(sum(map(len, blocks)) / across * leading + 50 * (face == "bold")):
            self._run_over()
        top = paper.y
        for index, block in enumerate(blocks):
            start = top if across > 1 else paper.y
            for row, line in enumerate(block):
                paper.write(paper.left + width * (index % across), start + row * leading, line, faces[index], size)
            paper.y = max(paper.y, start + len(block) * leading)
        paper.y += gap

    def grid(self, rows, shares):
        """A ruled table of words, whose first row is its header."""
        paper, leading = self.paper, self.style.size * 1.3
        widths = [(paper.right - paper.left) * share / sum(shares) for share in shares]
        for index, row in enumerate(rows):
            face = "plain" if index else "bold"
            cells = [
                [line for text in dict.fromkeys(self.style.words(cell)) for line in paper.wrap(text, width - 8, face)]
                for cell, width in zip(row, widths, strict=True)
            ]
            height, left = max(map(len, cells)) * leading + 6, paper.left
            if not paper.has_room(height):
                self._run_over()
            for cell, width in zip(cells, widths, strict=True):
                paper.box(left, paper.y, left + width, paper.y + height, shaded=not index)
                for place, line in enumerate(cell):
                    paper.write(left + 4, paper.y + 2 + place * leading, line, face)
                left += width
            paper.y += height
        paper.y += leading

    def columns(self, books, scopes=None):
        """A column for each of the books, in the style's order. ``scopes`` has the words to head each scope with."""
        style = self.style
        books = sorted(books, key=lambda each: each.period_end, reverse=not style.oldest_first)
        if not scopes:
            return [Column(style.date_heads(each.period_end), each) for each in books]
        if style.scope_on_top:
            books.sort(key=lambda each: list(scopes).index(each.scope))
            return [Column((scopes[each.scope], *style.date_heads(each.period_end)), each) for each in books]
        return [Column((*style.date_heads(each.period_end), scopes[each.scope]), each) for each in books]

    def table(self, names, columns, corner="", scale=1, notes=False):
        """Set the named lists of rows: see rows/README.md. ``scale`` prints amounts in a coarser unit."""
        lines, counts = [], Counter()
        shown = [column.books for column in columns if not column.against]
        for row in "".join(ROWS[name] for name in names.split()).splitlines():
            if row.startswith("+"):
                for books in shown:
                    for total in row[1:].split():
                        self.record(books, total, scale)
                continue
            indonesian, english, formula = (*(part.strip() for part in row.split("|")), "")[:3]
            formula, _, condition = (part.strip() for part in formula.partition("?"))
            if condition and not any(books[condition] for books in shown):
                continue
            line = Line(self.style.words(f"{indonesian}|{english}"), depth=(len(row) - len(row.lstrip())) // 2)
            line.bold, formula = formula.startswith("="), formula.removeprefix("=")
            if formula:
                line.cells = [self._cell(column, formula, scale) for column in columns]
            self._mark(line, counts, notes)
            lines.append(line)
        joint = "/ " if self.style.language == "beside" else "\n"
        heads = [[joint.join(dict.fromkeys(self.style.words(text))) for text in column.heads] for column in columns]
        Table(self.paper, self.style.words(corner), heads, lines).draw(self._run_over)

    def _cell(self, column, formula, scale):
        is_expense, formula = formula.startswith("<"), formula.removeprefix("<")
        value = column.value(formula)
        if not column.against and not column.grades:
            self.record(column.books, formula, scale)
        if isinstance(value, int):
            value = round(value / scale) * (-1 if is_expense and self.style.signed_expenses else 1)
        return self.style.figure(value)

    def _mark(self, line, counts, notes):
        """Give a row its number or letter, and its note references."""
        if line.bold and not line.cells and self.style.numbered:
            counts.clear()
        if line.bold or not line.labels[0]:
            return
        counts[line.depth] += 1
        counts[line.depth + 1] = 0
        count = counts[line.depth]
        if self.style.numbered:
            line.marker = (f"{count}.", f"{chr(96 + count)}.", "i" * count + ".")[line.depth]
        if notes and self.style.notes and not line.depth:
            line.note = (f"{count + 3}", f"2{chr(97 + count % 26)},{count + 3}", f"2c,{count + 3},44")[count % 3]


@dataclass
class _Quoter:
    report: Report
    books: Books
    language: str

    def __getitem__(self, formula):
        self.report.record(self.books, formula)
        return number(Decimal(self.books[formula])).of(self.language)
