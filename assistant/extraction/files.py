"""The way in for every file: tells its kind by its content, and hands it to the reader for that kind."""

from __future__ import annotations

import stat
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from assistant.extraction.merge import merge
from assistant.extraction.nameless import named_by_user, with_banks_named
from assistant.extraction.printed_tables import PrintedTable
from assistant.extraction.reading import Progress, Reader, Reading, ReadOptions, Stage, no_progress, say
from rbbr_engine.errors import RbbrError

MAX_MEGABYTES = 300

_DEFAULTS = ReadOptions()
_ZIP, _OLD_OFFICE = b"PK", b"\xd0\xcf\x11\xe0"
_LISTS = ("notices", "failures", "pages", "printed_ranks", "model_uses", "tables")
# Portals send text and web pages under the name .xls.
_DELIMITED, _WEB_PAGES = (".csv", ".tsv", ".txt", ".xls"), (".html", ".htm", ".xml", ".xlsx")


def read_files(
    paths: Sequence[Path],
    options: ReadOptions = _DEFAULTS,
    progress: Progress = no_progress,
    read: Callable[[Path, ReadOptions, Progress, str], Reading] | None = None,
) -> Reading:
    """Read and merge files. One that cannot be used is listed under ``failures`` and costs the others nothing.

    A PDF can crash this process, so for a user's files call ``workers.read_safely``.
    """
    paths = list(dict.fromkeys(paths))
    namesakes = Counter(path.name for path in paths)
    readings = []
    for path in paths:
        try:
            readings.append(
                (read or read_file)(path, options, progress, str(path) if namesakes[path.name] > 1 else path.name)
            )
        except RbbrError as error:
            readings.append(Reading(failures=(error.text,)))
    progress(Stage.CHECKING, 0, 1)
    return combine(readings)


def read_file(
    path: Path, options: ReadOptions = _DEFAULTS, progress: Progress = no_progress, name: str | None = None
) -> Reading:
    """One file's figures, not yet checked: pass the result to ``combine``. ``name`` is what evidence calls the file."""
    name = name or path.name or str(path)
    start = first_bytes(path, name)
    try:
        return _read(path, start, name, options, progress)
    except (RbbrError, MemoryError):
        raise
    except Exception as error:
        raise RbbrError(say("reader_fault", file=name, fault=type(error).__name__)) from error


def combine(readings: Iterable[Reading]) -> Reading:
    """Merge each bank's files and run the accounting checks."""
    named = with_banks_named(list(readings))
    listed = {field: tuple(entry for reading in named for entry in getattr(reading, field)) for field in _LISTS}
    joined = {stand_in: bank for reading in named for stand_in, bank in reading.joined.items()}
    return Reading(statements=tuple(merge(named)), joined=joined, **listed)


def read_tables(
    path: Path, pages: Sequence[int] | None = None, password: str | None = None, name: str | None = None
) -> list[PrintedTable]:
    """The tables on these pages of a PDF, or on all, whether or not a rating needs them."""
    from assistant.documents.pdf import PdfFile
    from assistant.documents.pdf import say as pdf_say
    from assistant.extraction.layout.keeping import tables_on

    name = name or path.name or str(path)
    if not is_pdf(first_bytes(path, name)):
        raise RbbrError(say("not_a_pdf", file=name))
    with PdfFile(path, name, password) as pdf:
        wanted = range(1, pdf.page_count + 1) if pages is None else pages
        if beyond := [page for page in wanted if not 1 <= page <= pdf.page_count]:
            raise RbbrError(pdf_say("no_such_page", file=name, page=beyond[0], pages=pdf.page_count))
        return tables_on(pdf, wanted)


def is_pdf(start: bytes) -> bool:
    return b"%PDF-" in start and not start.startswith((_ZIP, _OLD_OFFICE))


def first_bytes(path: Path, name: str) -> bytes:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise RbbrError(say("is_folder", file=name))
        if status.st_size == 0:
            raise RbbrError(say("empty", file=name))
        if status.st_size > MAX_MEGABYTES * 10**6:
            raise RbbrError(say("too_large", file=name, size=-(-status.st_size // 10**6), limit=MAX_MEGABYTES))
        with path.open("rb") as file:
            return file.read(1024)
    except FileNotFoundError:
        raise RbbrError(say("not_found", file=name)) from None
    except OSError as error:
        raise RbbrError(say("unreadable", file=name, reason=error.strerror)) from error


def _read(path: Path, start: bytes, name: str, options: ReadOptions, progress: Progress) -> Reading:
    # Each reader is imported when its kind turns up, which keeps the start of a run short.
    if start.startswith((_ZIP, _OLD_OFFICE)):
        return _read_package(path, start, name, options)
    if is_pdf(start):
        return _read_pdf(path, name, options, progress)
    if b"<" in start[:8] and b"xbrl" in start.replace(b"\0", b"").lower():
        from assistant.documents.xbrl import read_instance
        from assistant.extraction.filing import read_xbrl_filing

        return read_xbrl_filing(read_instance(path, name), name)
    from assistant.documents.delimited import read_delimited
    from assistant.documents.markup import is_markup, read_markup
    from assistant.extraction.spreadsheet.reader import read_sheets

    suffix = Path(name).suffix.lower()
    if suffix in (*_DELIMITED, *_WEB_PAGES) and is_markup(start):
        return read_sheets([read_markup(path, name)], name, options.sheets)
    if suffix in _DELIMITED:
        return read_sheets([read_delimited(path, name)], name, options.sheets)
    raise RbbrError(say("unknown_kind", file=name))


def _read_package(path: Path, start: bytes, name: str, options: ReadOptions) -> Reading:
    from assistant.documents.archive import open_archive
    from assistant.documents.exported import bears_mark
    from assistant.documents.sheets import Workbook, is_workbook
    from assistant.documents.xbrl import read_zipped_instance
    from assistant.extraction import filing
    from assistant.extraction.spreadsheet.reader import read_workbook

    if start.startswith(_ZIP):
        with open_archive(path, name) as archive:
            holds_workbook = is_workbook(archive)
            if bears_mark(archive):
                raise RbbrError(say("is_export", file=name))
        if not holds_workbook:
            return filing.read_xbrl_filing(read_zipped_instance(path, name), name)
    book = Workbook(path, name)
    return filing.read_workbook_filing(book) if filing.is_workbook_filing(book) else read_workbook(book, options.sheets)


def _read_pdf(path: Path, name: str, options: ReadOptions, progress: Progress) -> Reading:
    from assistant.documents.parallel import Helpers
    from assistant.documents.pdf import PdfFile

    with PdfFile(path, name, options.password) as pdf:
        # The helpers start, and get on with the pages, while this process loads the rest of the reader.
        with Helpers(pdf, "assistant.extraction.layout.glance") as helpers:
            from assistant.extraction.layout.glance import glance_at

            glances = helpers.each(glance_at, range(1, pdf.page_count + 1))
            from assistant.extraction import filing

            if filing.is_pdf_filing(pdf):
                return filing.read_pdf_filing(pdf)
            from assistant.extraction.layout.report import read_report
            from assistant.extraction.layout.survey import take_survey

            survey = take_survey(pdf, glances, helpers, progress)
        if options.model and options.reader != Reader.LAYOUT:
            from assistant.extraction.model.reader import read_with_model

            reading = read_with_model(survey, options.model, options.reader, progress)
        else:
            reading = read_report(survey, progress)
    return named_by_user(reading, options.sheets.bank) if reading.nameless and options.sheets.bank else reading
