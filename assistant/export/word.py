"""A Word document written from top to bottom. It uses Word's own styles, so that it takes on the look of the memo
or thesis it is pasted into, and its captions renumber there."""

from __future__ import annotations

import io
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, BinaryIO

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.section import Section
from docx.shared import Cm, Pt, RGBColor
from docx.text.paragraph import Paragraph

from assistant.export import palette
from assistant.export.widths import CELL_MARGIN, TABLE_POINTS, Need, fitted, need
from assistant.export.words import NONE, Words, plain, say
from rbbr_engine import Language, Text

_PAGE = (21.0, 29.7)
_MARGIN = 2
_LOCALES = {Language.EN: "en-GB", Language.ID: "id-ID"}
_ALIGNMENTS = {"<": WD_ALIGN_PARAGRAPH.LEFT, "^": WD_ALIGN_PARAGRAPH.CENTER, ">": WD_ALIGN_PARAGRAPH.RIGHT}
_LONGEST_PROPERTY = 255
_ROWS_KEPT_TOGETHER = 14
_MOST_BULLETS = 50
_BOX_HEIGHT = 3
# Size, colour, and the space before and after, in points.
_STYLES = {
    "Normal": (10.5, None, 0, 6),
    "Title": (18, palette.INK, 0, 4),
    "Subtitle": (12, palette.MUTED, 0, 8),
    "Heading 1": (14, palette.INK, 16, 6),
    "Heading 2": (12, palette.INK, 12, 4),
    "Heading 3": (10.5, palette.INK, 6, 2),
    "Caption": (9.5, palette.INK, 8, 4),
    "List Bullet": (10.5, None, 0, 4),
    "Footer": (8, palette.MUTED, 0, 0),
    "Verdict": (13, palette.INK, 4, 8),
    "Brief": (10, None, 0, 2),
    "Brief Bullet": (9.5, None, 0, 1),
    "Table Brief": (TABLE_POINTS, None, 0.5, 0.5),
    "Working": (9, palette.MUTED, 0, 8),
    "Table Text": (TABLE_POINTS, None, 2, 2),
    "Table Note": (8.5, palette.MUTED, 3, 8),
    "Bibliography": (10, None, 0, 4),
}


@dataclass(frozen=True, slots=True)
class Entry:
    """A table's cell that is more than its words."""

    words: Words
    rank: int | None = None
    """Gives the cell that rank's colour."""
    bold: bool = False


@dataclass(frozen=True, slots=True)
class Column:
    heading: Words
    align: str = "<"
    """As in a format string: <, ^ or >. What is aligned right is a number, and stays on one line."""


Row = Sequence[Entry | Words]


def named_columns(**alignments: str) -> list[Column]:
    """Columns by the keys of their headings, each with its alignment: ``value=">"``."""
    return [Column(say(f"column.{name}"), align) for name, align in alignments.items()]


def _entry(cell: Entry | Words) -> Entry:
    return cell if isinstance(cell, Entry) else Entry(cell)


def rank_entry(rank: int | None) -> Entry:
    return Entry(NONE if rank is None else str(rank), rank, bold=True)


def _element(tag: str, **attributes: object) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): str(value) for name, value in attributes.items()})


def _fill(colour: str) -> Any:
    return _element("shd", val="clear", color="auto", fill=colour.lstrip("#"))


def _field(paragraph: Paragraph, instruction: str, shown: object) -> None:
    field = _element("fldSimple", instr=instruction)
    field.append(paragraph.add_run(str(shown))._r)
    paragraph._p.append(field)


class WordDocument:
    def __init__(self, title: Text, subtitle: Words, language: Language) -> None:
        self.language = language
        self._document = docx.Document()
        self._numbers: Counter[str] = Counter()
        self._is_on_its_side = False
        self._style_ids = self._set_styles()
        self._set_page(title)
        # Without this, Word opens the file in compatibility mode.
        mode = _element(
            "compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15
        )
        self._document.settings.element.find(qn("w:compat"))[:] = [mode]
        properties = self._document.core_properties
        properties.title, properties.subject = (self._plain(each)[:_LONGEST_PROPERTY] for each in (title, subtitle))
        properties.author = properties.comments = ""
        properties.created = properties.modified = datetime.now(UTC)
        self.paragraph(title, "Title")
        self.paragraph(subtitle, "Subtitle")

    def _plain(self, words: Words) -> str:
        return plain(words, self.language).replace("Rp ", "Rp\N{NO-BREAK SPACE}")

    def _set_styles(self) -> dict[str, str]:
        styles = self._document.styles
        for name, (size, colour, before, after) in _STYLES.items():
            if name not in styles:
                styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles[
                    "List Bullet" if "Bullet" in name else "Normal"
                ]
            style = styles[name]
            # The template's headings name theme fonts, which outrank a font that is set.
            style.element.get_or_add_rPr()._remove_rFonts()
            style.font.name, style.font.size, style.font.italic = "Calibri", Pt(size), False
            if colour:
                style.font.color.rgb = RGBColor.from_string(colour.lstrip("#"))
            spacing = style.paragraph_format
            spacing.space_before, spacing.space_after = Pt(before), Pt(after)
            spacing.line_spacing = 1.1 if name == "Normal" else 1
        styles["Verdict"].font.bold = True
        styles["Working"].paragraph_format.left_indent = Cm(0.75)
        hanging = styles["Bibliography"].paragraph_format
        hanging.left_indent, hanging.first_line_indent = Cm(1), Cm(-1)
        styles["Normal"].element.rPr.append(_element("lang", val=_LOCALES[self.language]))
        return {name: styles[name].style_id for name in _STYLES}

    def _set_page(self, title: Text) -> None:
        section = self._document.sections[0]
        self._orient(section, WD_ORIENT.PORTRAIT)
        section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Cm(_MARGIN)
        footer = section.footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        footer.add_run(f"{self._plain(title)}  ·  ")
        _field(footer, "PAGE", 1)

    def _orient(self, section: Section, orientation: WD_ORIENT) -> None:
        width, height = _PAGE if orientation == WD_ORIENT.PORTRAIT else _PAGE[::-1]
        section.orientation, section.page_width, section.page_height = orientation, Cm(width), Cm(height)
        self.width = width - 2 * _MARGIN
        """Between the margins, in centimetres."""

    @contextmanager
    def landscape(self) -> Iterator[None]:
        """Pages turned on their side, for wide tables."""
        self._is_on_its_side = False
        self._orient(self._document.add_section(), WD_ORIENT.LANDSCAPE)
        yield
        # The page is turned back only when more is written, or the report would end on an empty one.
        self.width, self._is_on_its_side = _PAGE[0] - 2 * _MARGIN, True

    def _new_paragraph(self) -> Paragraph:
        if self._is_on_its_side:
            self._is_on_its_side = False
            self._orient(self._document.add_section(), WD_ORIENT.PORTRAIT)
        return self._document.add_paragraph()

    def _styled(self, paragraph: Paragraph, style: str) -> Paragraph:
        # Setting a style by its name searches all styles each time, which takes most of a long report's time.
        paragraph._p.style = self._style_ids[style]
        return paragraph

    def paragraph(self, words: Words, style: str = "Normal", lead: Words | None = None) -> Paragraph:
        """``lead`` stands in bold before the words."""
        paragraph = self._styled(self._new_paragraph(), style)
        if lead:
            paragraph.add_run(f"{self._plain(lead)}. ").bold = True
        paragraph.add_run(self._plain(words))
        return paragraph

    def heading(self, words: Words, level: int = 1, *, new_page: bool = False) -> None:
        self.paragraph(words, f"Heading {level}").paragraph_format.page_break_before = new_page

    def bullet(self, words: Words, lead: Words | None = None) -> None:
        self.paragraph(words, "List Bullet", lead)

    def bullets(self, heading: Words, items: Sequence[Words]) -> None:
        """A section that is left out when it has nothing, and says so when it is cut short."""
        if items:
            self.heading(heading)
        for item in items[:_MOST_BULLETS]:
            self.bullet(item)
        if len(items) > _MOST_BULLETS:
            self.paragraph(say("capped", shown=_MOST_BULLETS, total=len(items)), "Table Note")

    def verdict(self, words: Words, rank: int | None) -> None:
        properties = self.paragraph(words, "Verdict")._p.get_or_add_pPr()
        colour = palette.RANK_FILLS[rank] if rank else palette.WASH
        borders = _element("pBdr")
        for side in ("top", "left", "bottom", "right"):
            borders.append(_element(side, val="single", sz=4, space=5, color=colour.lstrip("#")))
        properties.extend([borders, _fill(colour), _element("ind", left=110, right=110)])

    def blank_box(self, hint: Words, foot: Words) -> None:
        """Room to type or write in, which grows with the text."""
        table = self._document.add_table(2, 1)
        table.style = self._document.styles["Table Grid"]
        table.rows[0].height = Cm(_BOX_HEIGHT)
        for row, words in zip(table.rows, (hint, foot), strict=True):
            paragraph = self._styled(row.cells[0].paragraphs[0], "Table Note")
            paragraph.add_run(self._plain(words))
            paragraph.paragraph_format.keep_with_next = True
        table.rows[0].cells[0].add_paragraph().paragraph_format.keep_with_next = True

    def references(self, entries: Iterable[Words]) -> None:
        self.heading(say("references"))
        for entry in entries:
            self.paragraph(entry, "Bibliography")

    def _caption(self, kind: str, words: Words) -> Paragraph:
        label = self._plain(say(kind))
        self._numbers[kind] += 1
        paragraph = self.paragraph(f"{label} ", "Caption")
        _field(paragraph, f"SEQ {label} \\* ARABIC", self._numbers[kind])
        paragraph.add_run(f". {self._plain(words)}")
        return paragraph

    def picture(self, caption: Words, png: bytes, note: Words | None = None) -> None:
        paragraph = self._new_paragraph()
        paragraph.paragraph_format.keep_with_next, paragraph.paragraph_format.space_after = True, Pt(0)
        shape = paragraph.add_run().add_picture(io.BytesIO(png), width=Cm(self.width))
        # LibreOffice would pad the picture, and push it into the margin.
        shape._inline.attrib.update({"distL": "0", "distR": "0"})
        shape._inline.docPr.set("descr", self._plain(caption))
        self._caption("figure", caption).paragraph_format.keep_with_next = note is not None
        if note:
            self.paragraph(note, "Table Note")

    def needs(self, columns: Sequence[Column], rows: Sequence[Row]) -> list[Need]:
        def cells(at: int) -> Iterator[tuple[str, bool]]:
            return ((self._plain(entry.words), entry.bold) for entry in (_entry(row[at]) for row in rows))

        return [need(self._plain(each.heading), cells(at), wraps=each.align != ">") for at, each in enumerate(columns)]

    def table(
        self,
        caption: Words,
        columns: Sequence[Column],
        rows: Sequence[Row],
        note: Words = "",
        style: str = "Table Text",
    ) -> None:
        self._caption("table", caption).paragraph_format.keep_with_next = True
        table = self._document.add_table(0, len(columns))
        table.autofit = False
        for made, width in zip(table.columns, fitted(self.needs(columns, rows), self.width), strict=True):
            made.width = Cm(width)
        self._rule(table)
        headings = [Entry(column.heading, bold=True) for column in columns]
        for position, entries in enumerate([headings, *rows]):
            row = table.add_row()
            row._tr.get_or_add_trPr().extend(map(_element, ["cantSplit"] if position else ["cantSplit", "tblHeader"]))
            # A short table stays on one page; a long one only keeps its header from standing alone.
            keep = len(rows) <= _ROWS_KEPT_TOGETHER or position < 2
            for cell, column, entry in zip(row.cells, columns, entries, strict=True):
                self._fill_cell(cell, _entry(entry), column, style, keep=keep)
                if not position:
                    cell._tc.get_or_add_tcPr().append(_fill(palette.WASH))
        self.paragraph(note, "Table Note")

    @staticmethod
    def _rule(table: Any) -> None:
        borders = _element("tblBorders")
        for side, size, colour in (("top", 8, palette.INK), ("bottom", 8, palette.INK), ("insideH", 4, palette.RULE)):
            borders.append(_element(side, val="single", sz=size, space=0, color=colour.lstrip("#")))
        margins = _element("tblCellMar")
        margins.extend(_element(side, w=Cm(CELL_MARGIN).twips, type="dxa") for side in ("left", "right"))
        # Word insists on the schema's order: borders, layout, margins.
        layout = table._tbl.tblPr.find(qn("w:tblLayout"))
        layout.addprevious(borders)
        layout.addnext(margins)

    def _fill_cell(self, cell: Any, entry: Entry, column: Column, style: str, *, keep: bool) -> None:
        paragraph = self._styled(cell.paragraphs[0], style)
        paragraph.alignment, paragraph.paragraph_format.keep_with_next = _ALIGNMENTS[column.align], keep or None
        paragraph.add_run(self._plain(entry.words)).bold = entry.bold or None
        if entry.rank:
            cell._tc.get_or_add_tcPr().append(_fill(palette.RANK_FILLS[entry.rank]))

    def save(self, file: BinaryIO) -> None:
        # If a write to the file failed, the zip would be left open, and print a traceback when it is collected.
        packed = io.BytesIO()
        self._document.save(packed)
        file.write(packed.getbuffer())
