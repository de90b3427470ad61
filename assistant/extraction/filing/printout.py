"""A filing as the PDF that the exchange prints from the workbook, often behind a cover letter."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import chain

from assistant.documents.page import Page, Word
from assistant.documents.pdf import PageError, PdfFile
from assistant.extraction.filing.forms import FormCell, FormRow, fill
from assistant.extraction.filing.statements import read_statements
from assistant.extraction.filing.template import PROFILE_FORM, WANTED_FORM, Filing, concept_of, concepts
from assistant.extraction.reading import Reading
from rbbr_engine.text import Text

_COVER_PAGES = 12
_FIRST_TITLE = re.compile(rf"\[{PROFILE_FORM}\]\s*(General\s+information|Informasi\s+umum)", re.IGNORECASE)
_TITLE = re.compile(r"\[(\d{7}[a-z]?)\w*\]")
_PRINTED_NUMBER = re.compile(r"(\()?(-?(?:\d{1,3}(?:,\d{3}){1,9}|\d{1,30})(?:\.\d{1,60})?(?:[eE]-?\d{1,2})?)(?(1)\))")

# All in font sizes. The lines of a cell stand 1.2 apart, and the cells' padding makes it 1.4 between rows.
_CELL_GAP = 0.5
_SAME_LINE = 0.3
_ROW_STEP = 1.29
_OTHER_FONT = 0.12


def is_pdf_filing(pdf: PdfFile) -> bool:
    """Takes the text of the first few pages at most."""
    return any(_FIRST_TITLE.search(_text(pdf, number)) for number in range(1, min(pdf.page_count, _COVER_PAGES) + 1))


def read_pdf_filing(pdf: PdfFile) -> Reading:
    filing = Filing(pdf.name)
    notices: list[Text] = []
    fill(filing, _forms(pdf, notices), _number)
    reading = read_statements(filing)
    return reading.model_copy(update={"notices": (*notices, *reading.notices)})


def _text(pdf: PdfFile, number: int) -> str:
    try:
        return pdf.text(number)
    except PageError:
        return ""


def _number(concept: str, text: str) -> Decimal | None:
    found = _PRINTED_NUMBER.fullmatch(text.replace(" ", ""))
    if found is None:
        return None
    is_shown_negated = concept in concepts("charges", "loan_allowances", "financing_allowances")
    value = Decimal(found[2].replace(",", ""))
    return -value if bool(found[1]) != is_shown_negated else value


def _forms(pdf: PdfFile, notices: list[Text]) -> Iterator[tuple[str, list[FormRow]]]:
    code = ""
    rows: list[FormRow] = []
    for number in range(1, pdf.page_count + 1):
        try:
            codes = [code, *_TITLE.findall(pdf.text(number))]
            page_rows = list(_rows(pdf.page(number))) if any(map(WANTED_FORM.fullmatch, codes)) else []
        except PageError as error:
            notices.append(error.text)
            # The page may have begun another form, or given the next pages other headings.
            codes, page_rows = [""], []
        if rows and page_rows and (whole := _across_pages(rows[-1], page_rows[0])):
            rows[-1], page_rows = whole, page_rows[1:]
        for row in chain(page_rows, [None]):
            title = _TITLE.match(row[0].text) if row else None
            next_code = title[1] if title else code if row else codes[-1]
            if next_code != code:
                if WANTED_FORM.fullmatch(code):
                    yield code, rows
                code, rows = next_code, []
            if row:
                rows.append(row)
    if WANTED_FORM.fullmatch(code):
        yield code, rows


def _rows(page: Page) -> Iterator[FormRow]:
    row: list[Word] = []
    for phrase in _phrases(page.words):
        if row:
            above = row[-1]
            step, other_font = phrase.top - above.top, abs(phrase.height / above.height - 1) > _OTHER_FONT
            if step > _ROW_STEP * above.height or (other_font and step > _SAME_LINE * above.height):
                yield _cells(row, page)
                row = []
        row.append(phrase)
    if row:
        yield _cells(row, page)


def _phrases(words: Iterable[Word]) -> Iterator[Word]:
    """Each cell's part of each line, from the top."""
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.top):
        if lines and word.top - lines[-1][0].top < _SAME_LINE * word.height:
            lines[-1].append(word)
        else:
            lines.append([word])
    for line in lines:
        phrase, *rest = sorted(line, key=lambda word: word.left)
        for word in rest:
            if word.left - phrase.right < _CELL_GAP * word.height:
                phrase = phrase.joined(word)
            else:
                yield phrase
                phrase = word
        yield phrase


def _cells(phrases: list[Word], page: Page) -> FormRow:
    stacks: list[Word] = []
    for phrase in phrases:
        for at, stack in enumerate(stacks):
            if phrase.left < stack.right and stack.left < phrase.right:
                stacks[at] = stack.joined(phrase)
                break
        else:
            stacks.append(phrase)
    return [
        FormCell(stack.text, stack.centre - phrases[0].height, stack.right, page=page.number, box=page.box(stack))
        for stack in sorted(stacks, key=lambda stack: stack.left)
    ]


def _across_pages(last: FormRow, first: FormRow) -> FormRow | None:
    """The row that a page break cut in two, if these are its halves. No label starts with a small letter."""
    whole = list(last)
    continues = False
    for cell in first:
        at = min(range(len(last)), key=lambda at: abs(last[at].right - cell.right))
        text = f"{whole[at].text} {cell.text}"
        continues = continues or cell.text[0].islower() or cell.text == ")" or concept_of(text) is not None
        whole[at] = replace(whole[at], text=text)
    return whole if continues and len(first) <= len(last) else None
