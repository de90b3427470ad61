"""Saved reports, corrections and assessments, in one folder.

::

    library = Library()                      # the user's own; Library(folder) for an account's
    read = partial(workers.read_file, options=options, progress=progress, cancel=event)
    report, is_new = library.add(upload, read, name="laporan.pdf")
    reading = library.reading()              # every bank: readings combined, corrections applied
    reading = library.reading([report.id], pages=True)
    library.correct(reading.statements[0], {Ratio.GCG: 2})
    library.save(assess_all(library.reading().statements)[:1])
    workers.page_image(library.path(library.named(evidence.file)), evidence.page, [evidence.box])

A ``Library`` holds no connection or cache, so any thread may use it, and there is nothing to close.
"""

from assistant.library.database import LibraryError, data_folder
from assistant.library.library import Library
from assistant.library.records import Correction, Period, Report, SavedAssessment, key_of
from assistant.library.shelf import digest_of

__all__ = [
    "Correction",
    "Library",
    "LibraryError",
    "Period",
    "Report",
    "SavedAssessment",
    "data_folder",
    "digest_of",
    "key_of",
]
