"""Reads bank reports, and puts the engine behind a command line, a browser app and a chat.

>>> from assistant import SAMPLE_REPORT, assess_files
>>> ratings = assess_files(SAMPLE_REPORT)
>>> ratings.latest[0].composite.rank
2

The names in ``__all__`` are public. Every module and package below this one is private, and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from assistant.api import SAMPLE_REPORT, Ratings, StudyResult, assess_files, study_files

__all__ = ["SAMPLE_REPORT", "Ratings", "StudyResult", "assess_files", "study_files"]


def __getattr__(name: str) -> Any:
    # Every command and worker process imports this package, and most of them need none of these.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("assistant.api"), name)
