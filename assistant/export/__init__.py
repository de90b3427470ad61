"""Handing results over as files. The suffix of the path chooses the form: .xlsx, .docx, .csv or .json."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from assistant.export.destination import SUFFIXES, check_destination, replacing
from assistant.export.words import say
from rbbr_engine import Assessment, Language, RbbrError, Text

__all__ = ["SUFFIXES", "check_destination", "export_assessments"]


def export_assessments(
    assessments: Sequence[Assessment],
    path: Path,
    language: Language = Language.EN,
    *,
    notices: Sequence[Text] = (),
    failures: Sequence[Text] = (),
    inputs: Iterable[Path] = (),
) -> None:
    """Write assessments of one scheme and basis, as ``assess_all`` gives them, to ``path``.

    ``notices`` and ``failures`` are the reading's. ``inputs`` are files or folders that must not be overwritten.
    Raises ``RbbrError`` if the file cannot be written, and then leaves an existing one as it was.
    """
    suffix = check_destination(path, inputs)
    if not assessments:
        raise RbbrError(say("error.nothing"))
    if any((each.scheme, each.basis) != (assessments[0].scheme, assessments[0].basis) for each in assessments):
        raise RbbrError(say("error.mixed"))
    # Each form's library loads slowly, so only the one that is needed is imported.
    with replacing(path) as file:
        if suffix == ".csv":
            from assistant.export.flat import write_ratings_csv

            write_ratings_csv(file, assessments, language)
        else:
            from assistant.export.flat import write_ratings_json

            write_ratings_json(file, assessments, language, notices, failures)
