"""Decides which pages without text are worth character recognition, and adds what it finds to the survey."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby

from assistant.documents import ocr, pdf
from assistant.documents.page import Page
from assistant.documents.parallel import cores_for_a_file
from assistant.extraction.layout.survey import Survey
from assistant.extraction.reading import Progress, Stage, say
from assistant.extraction.tables.tokens import lines_of
from rbbr_engine.errors import RbbrError

MOST_PAGES = 80

_OPENING_PAGES = 2
_READ_WHOLE_UP_TO = 12
_LISTED_RANGES = 8


def require_tesseract(survey: Survey, numbers: Sequence[int]) -> None:
    if not ocr.installed_languages():
        raise RbbrError(pdf.say("no_tesseract", file=survey.pdf.name, pages=page_ranges(numbers)))


def recognise_pages(survey: Survey, numbers: Sequence[int], progress: Progress, prose_too: bool) -> None:
    """Pages that look like prose are passed over unless ``prose_too``, the file is short, or they open it."""
    waiting = [number for number in numbers if number not in survey.recognised]

    def recognise(number: int) -> Page | None:
        if len(survey.recognised) >= MOST_PAGES:
            return None
        wanted = prose_too or len(numbers) <= _READ_WHOLE_UP_TO or number <= _OPENING_PAGES
        try:
            page = ocr.recognise(survey.pdf, number, only_tables=not wanted)
        except pdf.PageError as error:
            survey.note(error.text)
            return None
        if page:
            lines = (" ".join(word.text for word in line) for line in lines_of(page.words))
            survey.add_recognised(page, "\n".join(lines))
        return page

    pool = ThreadPoolExecutor(cores_for_a_file())
    try:
        for done, _ in enumerate(pool.map(recognise, waiting), 1):
            progress(Stage.RECOGNISING, done, len(waiting))
    finally:
        pool.shutdown(cancel_futures=True)


def note_recognition(survey: Survey, numbers: Sequence[int]) -> None:
    file = survey.pdf.name
    if survey.recognised:
        survey.note(say("recognised", file=file, pages=page_ranges(sorted(survey.recognised))))
    if unread := [number for number in numbers if number not in survey.recognised]:
        survey.note(say("not_recognised", file=file, pages=page_ranges(unread)))


def page_ranges(numbers: Sequence[int]) -> str:
    """3-9, 12"""
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    ranges = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return ", ".join(ranges[:_LISTED_RANGES]) + (", …" if len(ranges) > _LISTED_RANGES else "")
