"""Typeset the sample report and write its answer key: ``python -m assistant.examples.make_sample``.

It needs reportlab, from the ``test`` extra. The product itself only reads the files that this writes.
"""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

from reportlab.graphics.shapes import Drawing, Rect, String
from reportlab.lib.colors import HexColor, white
from reportlab.lib.enums import TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate, Table

from assistant.examples import SAMPLE_FOLDER, SAMPLE_REPORT
from assistant.examples.sample_books import YEARS, books, signed
from rbbr_engine.statement import Item, Ratio
from rbbr_engine.text import Language, number, read_data

BANK = "PT Bank Contoh Fiktif Tbk"
_BOOKS = books()
_PAGES = read_data(Path(__file__).with_name("sample_pages.yaml"))
_MILLION = 1_000_000

_NAVY, _TEAL, _GOLD, _GREY, _MIST = map(HexColor, ("#12344d", "#1b8a8f", "#e0a93b", "#5b6770", "#e9f2f3"))
_MARGIN = 48
_WIDTH = A4[0] - 2 * _MARGIN


def _styles(size: float, bold: bool = False, english_alignment: int = 0) -> tuple[ParagraphStyle, ParagraphStyle]:
    """Indonesian upright, English in grey italics."""
    upright, italic = ("Helvetica-Bold", "Helvetica-BoldOblique") if bold else ("Helvetica", "Helvetica-Oblique")
    indonesian = ParagraphStyle("id", fontName=upright, fontSize=size, leading=size * 1.4, textColor=_NAVY)
    colour = _TEAL if bold else _GREY
    return indonesian, ParagraphStyle("en", indonesian, fontName=italic, textColor=colour, alignment=english_alignment)


def _side_by_side(texts: Sequence[str], size: float, bold: bool = False, above: float = 0, below: float = 8) -> Table:
    style = [
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("LEFTPADDING", (0, 0), (0, 0), 0),
        ("LEFTPADDING", (1, 0), (1, 0), 12),
        ("RIGHTPADDING", (0, 0), (0, 0), 12),
        ("RIGHTPADDING", (1, 0), (1, 0), 0),
        ("TOPPADDING", (0, 0), (-1, -1), above),
        ("BOTTOMPADDING", (0, 0), (-1, -1), below),
    ]
    return Table([list(map(Paragraph, texts, _styles(size, bold)))], [_WIDTH / 2] * 2, style=style)


def _prose(texts: Sequence[str]) -> Table:
    def filled(text: str, language: Language) -> str:
        now, last = ({name: number(value).of(language) for name, value in _BOOKS[year].items()} for year in YEARS[:2])
        return text.format(**now, last=last)

    return _side_by_side(list(map(filled, texts, (Language.ID, Language.EN))), 9.5)


def _printed(value: Decimal) -> str:
    return f"({number(-value).id})" if value < 0 else number(value).id


def _table(rows: Sequence[Sequence[str]]) -> Table:
    has_notes = any(len(row) == 4 for row in rows)
    cells: list[list[Any]] = [["", "Catatan/Notes" if has_notes else "", *map(str, YEARS), ""]]
    style = [
        ("FONT", (0, 0), (-1, -1), "Helvetica", 8.5),
        ("FONT", (0, 0), (-1, 0), "Helvetica-Bold", 8.5),
        ("TEXTCOLOR", (0, 0), (-1, -1), _NAVY),
        ("TEXTCOLOR", (0, 0), (-1, 0), white),
        ("BACKGROUND", (2, 1), (2, -1), _MIST),
        ("BACKGROUND", (0, 0), (-1, 0), _NAVY),
        ("ALIGN", (1, 0), (-1, -1), "RIGHT"),
        ("LINEBELOW", (0, 1), (-1, -1), 0.25, HexColor("#c9d6da")),
    ]
    for index, (indonesian, english, *rest) in enumerate(rows, 1):
        term, note = (*rest, "", "")[:2]
        bold = not term or term.startswith("=")
        left, right = map(Paragraph, (indonesian, english), _styles(8, bold, TA_RIGHT))
        figures = [_printed(signed(_BOOKS[year], term.lstrip("="))) if term else "" for year in YEARS]
        cells.append([left, note, *figures, right])
        if bold:
            style.append(("FONT", (2, index), (-2, index), "Helvetica-Bold", 8.5))
    note_width, figure_width = 18 if has_notes else 12, 58
    label_width = (_WIDTH - note_width - figure_width * len(YEARS)) / 2
    widths = [label_width, note_width, *[figure_width] * len(YEARS), label_width]
    return Table(cells, widths, style=style, spaceAfter=12)


def _legend(rows: Sequence[Sequence[str]]) -> Table:
    style = [
        ("FONT", (0, 0), (1, -1), "Helvetica", 9),
        ("FONT", (2, 0), (-1, -1), "Helvetica-Oblique", 9),
        ("TEXTCOLOR", (0, 0), (-1, -1), _NAVY),
        ("ROWBACKGROUNDS", (0, 0), (-1, -1), [_MIST, white]),
    ]
    return Table(rows, [_WIDTH / 4] * 4, style=style)


def _charts(charts: Sequence[Sequence[str]]) -> Drawing:
    drawing = Drawing(_WIDTH, 150)
    panel = _WIDTH / len(charts)
    for place, (indonesian, english, name) in enumerate(charts):
        left, is_ratio = place * panel - 6, name in list(Ratio)
        title = " / ".join(dict.fromkeys((indonesian, english))) + (" (%)" if is_ratio else " (Rp miliar)")
        drawing.add(Rect(left, 6, panel - 8, 138, fillColor=_MIST, strokeColor=None))
        drawing.add(String(left + 8, 128, title, fontName="Helvetica-Bold", fontSize=8, fillColor=_NAVY))
        highest = max(year[name] for year in _BOOKS.values())
        for step, year in enumerate(sorted(YEARS)):
            value = _BOOKS[year][name]
            middle, height = left + 33 + 46 * step, float(76 * value / highest)
            colour = _GOLD if year == YEARS[0] else _TEAL
            drawing.add(Rect(middle - 15, 26, 30, height, fillColor=colour, strokeColor=None))
            shown = number(value) if is_ratio else number(value / 1000, 0)
            for y, text in ((30 + height, shown.id), (14, str(year))):
                drawing.add(String(middle, y, text, fontName="Helvetica", fontSize=8, textAnchor="middle"))
    return drawing


_UNIT = ("(dalam jutaan Rupiah, kecuali dinyatakan lain)", "(in millions of Rupiah, unless otherwise stated)")
_BLOCKS: dict[str, Callable[[Any], Flowable]] = {
    "heading": lambda texts: _side_by_side(texts, 11, bold=True, above=8, below=5),
    "dates": lambda texts: _side_by_side(texts, 8, below=0),
    "unit": lambda _: _side_by_side(_UNIT, 8),
    "prose": _prose,
    "table": _table,
    "legend": _legend,
    "charts": _charts,
}


def _cover(canvas: Canvas, _: SimpleDocTemplate) -> None:
    canvas.setFillColor(_NAVY)
    canvas.rect(0, 0, *A4, stroke=0, fill=1)
    for step in range(7):
        canvas.setFillColor(_GOLD if step == 6 else _TEAL, alpha=0.4 + step / 10)
        canvas.rect(_MARGIN + 73 * step, 0, 61, 130 + 42 * step, stroke=0, fill=1)
    for y, font, size, colour, text in (
        (730, "Helvetica-Bold", 30, white, BANK),
        (660, "Helvetica", 24, _GOLD, f"Laporan Tahunan {YEARS[0]}"),
        (630, "Helvetica-Oblique", 18, white, f"{YEARS[0]} Annual Report"),
        (550, "Helvetica", 11, white, "Bank ini fiktif dan semua angkanya rekaan."),
        (533, "Helvetica-Oblique", 11, white, "This bank is fictional and all its figures are invented."),
    ):
        canvas.setFillColor(colour, alpha=1)
        canvas.setFont(font, size)
        canvas.drawString(_MARGIN, y, text)


def _running_head(canvas: Canvas, document: SimpleDocTemplate) -> None:
    canvas.setFillColor(_TEAL)
    canvas.rect(0, A4[1] - 10, A4[0], 10, stroke=0, fill=1)
    canvas.setFillColor(_GREY)
    canvas.setFont("Helvetica", 8)
    canvas.drawString(_MARGIN, A4[1] - 34, BANK)
    canvas.drawRightString(A4[0] - _MARGIN, A4[1] - 34, f"Laporan Tahunan {YEARS[0]} Annual Report")
    canvas.drawString(_MARGIN, 28, "Contoh fiktif / Fictional sample")
    canvas.drawRightString(A4[0] - _MARGIN, 28, str(document.page))


def _story() -> Iterator[Flowable]:
    for page in _PAGES:
        yield PageBreak()
        yield _side_by_side(page["title"], 14, bold=True, above=4, below=10)
        for block in page["blocks"]:
            yield from (_BLOCKS[kind](content) for kind, content in block.items())


def _key() -> Iterator[list[object]]:
    """Each figure that the product knows, with the first page whose tables print it."""
    pages: dict[str, int] = {}
    for page_number, page in enumerate(_PAGES, 2):
        terms = (row[2] for block in page["blocks"] for row in block.get("table", ()) if len(row) > 2)
        for term in terms:
            pages.setdefault(term.lstrip("=-"), page_number)
    for year, figures in _BOOKS.items():
        for name in (*Item, *Ratio):
            if name in pages:
                unit = "%" if isinstance(name, Ratio) else _MILLION
                yield [f"{year}-12-31", "bank", name, figures[name], unit, "", pages[name], _printed(figures[name]), ""]


def _write_csv(path: Path, header: str, rows: Sequence[Sequence[object]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def make_sample(folder: Path) -> None:
    """Write the report and its answer key into ``folder``, the same on every run."""
    name = SAMPLE_REPORT.name
    for part in ("files", "labels"):
        (folder / part).mkdir(parents=True, exist_ok=True)
    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), _MARGIN)
    title = f"{BANK}: Laporan Tahunan {YEARS[0]} (fiktif)"
    document = SimpleDocTemplate(str(folder / "files" / name), title=title, author=BANK, invariant=True, **margins)
    document.build(list(_story()), onFirstPage=_cover, onLaterPages=_running_head)
    identity = [name, "annual", BANK, "conventional", f"{YEARS[0]}-12-31", 12]
    _write_csv(folder / "documents.csv", "file kind bank bank_type period_end months", [identity])
    _write_csv(folder / "labels" / f"{name}.csv", "period_end scope item value unit also page printed note", [*_key()])


if __name__ == "__main__":
    make_sample(SAMPLE_FOLDER)
