"""Ways to change a PDF that alter no figure in it."""

import shutil
import subprocess

import pypdfium2
import pytest


def two_to_a_sheet(source, target):
    with pypdfium2.PdfDocument(source) as document, pypdfium2.PdfDocument.new() as sheets:
        for first in range(0, len(document), 2):
            sizes = [document[at].get_size() for at in range(first, min(first + 2, len(document)))]
            height = max(height for _, height in sizes)
            sheet, left = sheets.new_page(sum(width for width, _ in sizes), height), 0
            for at, (width, own_height) in enumerate(sizes, first):
                _place(document, at, sheets, sheet, pypdfium2.PdfMatrix().translate(left, height - own_height))
                left += width
            sheet.gen_content()
        sheets.save(target)


def scaled(source, target, factor=0.6):
    with pypdfium2.PdfDocument(source) as document, pypdfium2.PdfDocument.new() as smaller:
        for at, page in enumerate(document):
            sheet = smaller.new_page(*(factor * side for side in page.get_size()))
            _place(document, at, smaller, sheet, pypdfium2.PdfMatrix().scale(factor, factor))
            sheet.gen_content()
        smaller.save(target)


def _place(document, at, onto, sheet, matrix):
    placed = document.page_as_xobject(at, onto).as_pageobject()
    placed.transform(matrix)
    sheet.insert_obj(placed)


def by_ghostscript(source, target):
    _run("gs", "-q", "-dNOPAUSE", "-dBATCH", "-sDEVICE=pdfwrite", f"-sOutputFile={target}", source)


def by_poppler(source, target):
    _run("pdftocairo", "-pdf", source, target)


def _run(program, *arguments):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    subprocess.run([program, *map(str, arguments)], check=True, capture_output=True)


def bound(sources, target):
    """Gives the number of pages."""
    with pypdfium2.PdfDocument.new() as whole:
        for source in sources:
            with pypdfium2.PdfDocument(source) as document:
                whole.import_pages(document)
        whole.save(target)
        return len(whole)


ALTERATIONS = (two_to_a_sheet, scaled, by_ghostscript, by_poppler)
