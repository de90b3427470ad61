"""The sheets of words: the explanation of each rating, and the method with its references."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from assistant.export import content
from assistant.export.excel import STRONG, Book, ExcelCell
from assistant.export.words import Words, say
from rbbr_engine import Assessment, Factor, Text, explain
from rbbr_engine.analysis.listings import listings_of
from rbbr_engine.names import term
from rbbr_engine.text import joined

_ANALYSIS_WIDTHS = (16, 40, 26, 20, 20, 70)


def write_notes(book: Book, assessments: Sequence[Assessment], notices: Sequence[Text]) -> None:
    sheet = book.sheet(say("sheet.notes"), (16, 140))
    sheet.title(say("notes.title"), say("as_exported"))
    if notices:
        sheet.heading(say("notices"))
    for notice in notices:
        sheet.paragraph(notice)
    for assessment in assessments:
        sheet.heading(content.period_title(assessment.statement))
        for label, words in _explanation(assessment):
            sheet.add([ExcelCell(label, STRONG), words])


def _explanation(assessment: Assessment) -> Iterator[tuple[Text, Text]]:
    yield say("column.verdict"), joined(content.verdict_lines(assessment), ". ")
    yield say("column.composite"), explain.headline(assessment)
    yield say("notes.why"), joined(explain.why_composite(assessment))
    yield from content.attention(assessment)
    for factor in Factor:
        yield term("factor", factor), explain.why_factor(assessment, factor)
    for ratio, result in assessment.ratios.items():
        if result.value is not None:
            yield explain.names(assessment, ratio), content.sentences(explain.why_ratio(assessment, ratio))


def write_analysis(book: Book, leading: Sequence[Assessment]) -> None:
    sheet = book.sheet(say("sheet.analysis"), _ANALYSIS_WIDTHS)
    sheet.title(say("analysis.title"), say("as_exported"))
    for assessment in leading:
        for listing in listings_of(assessment):
            sheet.heading(joined([listing.title, explain.title(assessment.statement)], ": "))
            rest = len(_ANALYSIS_WIDTHS) - len(listing.headings)
            if listing.lines:
                sheet.header([*listing.headings, ExcelCell(say("column.note"), span=rest)])
            for line in listing.lines:
                about = [*filter(None, [line.note]), *([explain.place(line.evidence, 3)] if line.evidence else [])]
                sheet.add([*line.cells, ExcelCell(joined(about), span=rest)])
            for note in listing.notes:
                sheet.paragraph(note)


def write_method(book: Book, sections: Mapping[str, Sequence[Words]]) -> None:
    """``sections`` has paragraphs under the key of their heading."""
    sheet = book.sheet(say("sheet.method"), (110,))
    sheet.title(say("method.title"))
    for name, paragraphs in sections.items():
        if paragraphs:
            sheet.heading(say(name))
        for paragraph in paragraphs:
            sheet.paragraph(paragraph)
