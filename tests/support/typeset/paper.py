"""Marks on pages, and how the pages become a PDF: spreads, rotation, cropping, fake bold."""

from io import BytesIO
from typing import NamedTuple

import pypdfium2
from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

FONTS = {
    "Helvetica": {"plain": "Helvetica", "bold": "Helvetica-Bold", "italic": "Helvetica-Oblique"},
    "Times": {"plain": "Times-Roman", "bold": "Times-Bold", "italic": "Times-Italic"},
    "Vera": {"plain": "Vera", "bold": "VeraBd", "italic": "VeraIt"},
}
for _name in FONTS["Vera"].values():
    pdfmetrics.registerFont(TTFont(_name, f"{_name}.ttf"))

MARGIN = 40


class Words(NamedTuple):
    x: float
    y: float
    text: str
    face: str
    size: float


class Paper:
    """Pages with the origin at the top left. ``y`` is where the next thing goes."""

    def __init__(self, style, footer):
        self.style, self.footer = style, footer
        self.width, self.height = style.page
        self.left, self.right = MARGIN, self.width - MARGIN
        self.pages = []
        self.y = 0

    def new_page(self):
        self.pages.append({"words": [], "boxes": []})
        self.y = MARGIN
        self.write(MARGIN, self.height - 28, self.footer, size=6.5)
        self.write(self.width - MARGIN, self.height - 28, str(len(self.pages)), size=6.5, align=1)

    def has_room(self, height):
        return self.y + height <= self.height - MARGIN - 6

    def measure(self, text, face="plain", size=None):
        return pdfmetrics.stringWidth(text, FONTS[self.style.font][face], size or self.style.size)

    def wrap(self, text, width, face="plain", size=None):
        return simpleSplit(text, FONTS[self.style.font][face], size or self.style.size, width)

    def write(self, x, top, text, face="plain", size=None, align=0):
        """``align`` is 0 for left, 0.5 for centred and 1 for right."""
        size = size or self.style.size
        strokes = (0,)
        if face == "bold" and self.style.fake_bold:
            face, strokes = "plain", (0, 0.3)
        x -= align * self.measure(text, face, size)
        self.pages[-1]["words"] += [Words(x + shift, top + size, text, face, size) for shift in strokes if text]

    def box(self, left, top, right, bottom, shaded=False):
        self.pages[-1]["boxes"].append((left, top, right, bottom, shaded))

    def pdf(self):
        style, buffer = self.style, BytesIO()
        canvas = Canvas(buffer, invariant=True)
        across = 2 if style.spread else 1
        turn = 90 if style.sideways else style.rotation
        width, height = self.width * across, self.height
        shown = (height, width) if turn % 180 else (width, height)
        origin = {0: (0, 0), 90: (height, 0), 180: (width, height), 270: (0, width)}[turn]
        for first in range(0, len(self.pages), across):
            canvas.setPageSize((shown[0] + 3 * style.crop, shown[1] + 3 * style.crop))
            if style.crop:
                canvas.setFont("Helvetica", 6)
                canvas.drawString(style.crop, 4, f"layout_final.indd   {first + 1}   14/03/2019   10.42")
            canvas.translate(style.crop + origin[0], 2 * style.crop + origin[1])
            canvas.rotate(turn)
            for page in self.pages[first : first + across]:
                self._draw(canvas, page)
                canvas.translate(self.width, 0)
            canvas.showPage()
        canvas.save()
        return self._framed(buffer.getvalue(), shown) if style.crop or style.rotation else buffer.getvalue()

    def _framed(self, data, shown):
        crop, buffer = self.style.crop, BytesIO()
        with pypdfium2.PdfDocument(data) as document:
            for page in document:
                page.set_cropbox(crop, 2 * crop, crop + shown[0], 2 * crop + shown[1])
                page.set_rotation(self.style.rotation)
            document.save(buffer)
        return buffer.getvalue()

    def _draw(self, canvas, page):
        canvas.setLineWidth(0.3)
        canvas.setFillColorRGB(0.87, 0.92, 0.96)
        for left, top, right, bottom, shaded in sorted(page["boxes"], key=lambda box: not box[-1]):
            canvas.rect(left, self.height - bottom, right - left, bottom - top, stroke=not shaded, fill=shaded)
        canvas.setFillGray(0)
        by_column = sorted(page["words"], key=lambda words: (words.x // 90, words.y))
        for words in by_column if self.style.drawn_by_column else page["words"]:
            canvas.setFont(FONTS[self.style.font][words.face], words.size)
            canvas.drawString(words.x, self.height - words.y, words.text)
        if self.style.side_tab:
            canvas.saveState()
            canvas.rotate(90)
            canvas.setFont(FONTS[self.style.font]["bold"], 9)
            canvas.drawString(self.height * 0.55, -24, self.footer.upper())
            canvas.restoreState()
