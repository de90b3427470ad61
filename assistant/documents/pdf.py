"""A PDF file: each page's text, its words with boxes, and its picture."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Self

import pypdfium2
import pypdfium2.raw as pdfium

from assistant.documents.page import Box, Page
from assistant.language.characters import readable
from rbbr_engine.errors import RbbrError
from rbbr_engine.text import Catalog, Text

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_PAGES = 3000

_PAGES_BETWEEN_REOPENINGS = 250
_SHAPES_OF_A_TEXT = 200
_ATTACHMENTS_NAMED = 5
_MOST_PIXELS_HIGH = 4000
_HIGHLIGHT_FILL = (255, 214, 0, 80)
_HIGHLIGHT_LINE = (204, 51, 0, 255)

# PDFium is not thread-safe, even on different files.
_PDFIUM = threading.RLock()
say = Catalog(Path(__file__).with_name("pdf.yaml"))


class PasswordError(RbbrError):
    """The file needs a password, or another one."""


class PageError(RbbrError):
    """One page cannot be read. The others may be fine."""


def _as_seen(page: pypdfium2.PdfPage, text: pypdfium2.PdfTextPage, number: int) -> Page:
    from assistant.documents.ink import visible_page
    from assistant.documents.numerals import settled

    return settled(visible_page(page, text, number))


def _has_written_annotations(page: pypdfium2.PdfPage) -> bool:
    """Typed corrections, stamps and form fields show on the page, and are in its text only once it is flattened."""
    for at in range(pdfium.FPDFPage_GetAnnotCount(page.raw)):
        annotation = pdfium.FPDFPage_GetAnnot(page.raw, at)
        kind = pdfium.FPDFAnnot_GetSubtype(annotation)
        pdfium.FPDFPage_CloseAnnot(annotation)
        if kind in (pdfium.FPDF_ANNOT_FREETEXT, pdfium.FPDF_ANNOT_STAMP, pdfium.FPDF_ANNOT_WIDGET):
            return True
    return False


class PdfFile:
    """Use it in a ``with`` block. Pages are numbered from 1."""

    def __init__(self, path: Path, name: str | None = None, password: str | None = None) -> None:
        self.name = name or path.name
        self.path = path
        self.password = password
        self._pages_loaded = 0
        with _PDFIUM:
            self._document = self._with_forms()
            self.page_count: int = len(self._document)
        if self.page_count > MAX_PAGES:
            self.close()
            raise RbbrError(say("too_many_pages", file=self.name, pages=self.page_count, limit=MAX_PAGES))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        with _PDFIUM:
            self._document.close()

    def text(self, number: int) -> str:
        """The page's text in the order it was drawn. Cheap enough to take from every page."""
        return self.text_and_page(number, lambda text: False)[0]

    def page(self, number: int) -> Page:
        """The page as a person sees it: no hidden text, signs with their numbers, and footnote marks set apart."""
        with self._loaded(number) as page:
            return _as_seen(page, page.get_textpage(), number)

    def text_and_page(self, number: int, is_wanted: Callable[[str], bool]) -> tuple[str, Page | None]:
        """Both from one loading, the second only where the first shows that it is wanted."""
        with self._loaded(number) as page:
            layer = page.get_textpage()
            text = readable(layer.get_text_range())
            return text, _as_seen(page, layer, number) if is_wanted(text) else None

    def size(self, number: int) -> tuple[float, float]:
        """In points, without loading the page. Zero for one that is broken."""
        size = pdfium.FS_SIZEF()
        with _PDFIUM:
            pdfium.FPDF_GetPageSizeByIndexF(self._document.raw, number - 1, size)
        return size.width, size.height

    def has_drawings(self, number: int) -> bool:
        """It has a picture, or so many shapes that they may be letters drawn as outlines."""
        with self._loaded(number) as page:
            kinds = [found.type for found in islice(page.get_objects(), _SHAPES_OF_A_TEXT)]
        return len(kinds) == _SHAPES_OF_A_TEXT or pdfium.FPDF_PAGEOBJ_IMAGE in kinds

    def picture_side(self, number: int) -> int:
        """The longer side of the page's largest image, in pixels. 0 where it has none."""
        with self._loaded(number) as page:
            images = page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE])
            return max((int(max(image.get_px_size())) for image in images), default=0)

    def image(self, number: int, long_side: int = 1600, highlights: Sequence[Box] = (), grey: bool = False) -> Image:
        """The page as displayed, ``long_side`` pixels along its longer side, with the boxes marked."""
        from PIL import ImageDraw

        with self._loaded(number) as page:
            bitmap = page.render(scale=long_side / max(1, *page.get_size()), grayscale=grey)
            image: Image = bitmap.to_pil().convert("L" if grey else "RGB")
            bitmap.close()
        for left, top, right, bottom in highlights:
            margin = max(2, (bottom - top) * image.height / 5)
            corners = (
                left * image.width - margin,
                top * image.height - margin,
                right * image.width + margin,
                bottom * image.height + margin,
            )
            ImageDraw.Draw(image, "RGBA").rectangle(corners, fill=_HIGHLIGHT_FILL, outline=_HIGHLIGHT_LINE, width=2)
        return image

    def detail(self, number: int, box: Box, width: int) -> Image:
        """A part of the page as displayed, ``width`` pixels wide. Nothing outside it is drawn, so any zoom is cheap."""
        left, top, right, bottom = box
        with self._loaded(number) as page:
            across, down = page.get_size()
            scale = min(width / (across * (right - left)), _MOST_PIXELS_HIGH / (down * (bottom - top)))
            margins = (left * across, (1 - bottom) * down, (1 - right) * across, top * down)
            bitmap = page.render(scale=scale, crop=margins)
            image: Image = bitmap.to_pil().convert("RGB")
            bitmap.close()
        return image

    def what_it_hides(self) -> Text | None:
        """Why its pages may be a mere cover: it is a portfolio of files, or a form that only Adobe draws."""
        with _PDFIUM:
            if self._document.get_formtype() == pdfium.FORMTYPE_XFA_FULL:
                return say("dynamic_form", file=self.name)
            count = self._document.count_attachments()
            names = [self._document.get_attachment(at).get_name()[:60] for at in range(min(count, _ATTACHMENTS_NAMED))]
        return say("portfolio", file=self.name, count=count, names=readable(", ".join(names))) if count else None

    def _with_forms(self) -> pypdfium2.PdfDocument:
        """A field that was filled by a program may have a value and no picture of it, which PDFium then draws."""
        document = self._open()
        if document.get_formtype() == pdfium.FORMTYPE_ACRO_FORM:
            document.init_forms()
        return document

    def _open(self) -> pypdfium2.PdfDocument:
        try:
            return pypdfium2.PdfDocument(self.path, password=self.password)
        except pypdfium2.PdfiumError as error:
            if error.err_code != pdfium.FPDF_ERR_PASSWORD:
                raise RbbrError(say("damaged", file=self.name)) from error
            if self.password is None:
                raise PasswordError(say("needs_password", file=self.name)) from error
        # One password serves a set of files, and PDFium refuses it for a file that has only an owner's password.
        try:
            return pypdfium2.PdfDocument(self.path)
        except pypdfium2.PdfiumError as error:
            raise PasswordError(say("wrong_password", file=self.name)) from error

    @contextmanager
    def _loaded(self, number: int) -> Iterator[pypdfium2.PdfPage]:
        if not 1 <= number <= self.page_count:
            raise PageError(say("no_such_page", file=self.name, page=number, pages=self.page_count))
        with _PDFIUM:
            self._pages_loaded += 1
            if self._pages_loaded % _PAGES_BETWEEN_REOPENINGS == 0:
                # PDFium keeps every object it has parsed until the document closes.
                self._document.close()
                self._document = self._with_forms()
            try:
                page = self._document[number - 1]
                if _has_written_annotations(page) and pdfium.FPDFPage_Flatten(page.raw, pdfium.FLAT_NORMALDISPLAY):
                    page.close()
                    page = self._document[number - 1]
                try:
                    yield page
                finally:
                    page.close()
            except pypdfium2.PdfiumError as error:
                raise PageError(say("broken_page", file=self.name, page=number)) from error
