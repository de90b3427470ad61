"""Handing results over as files. The suffix of the path chooses the form: .xlsx, .docx, .csv or .json."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from assistant.export.choice import Choice
from assistant.export.destination import STUDY_SUFFIXES, SUFFIXES, check_destination, replacing
from assistant.export.words import say
from rbbr_engine import Assessment, Language, RbbrError, Stress, Text

if TYPE_CHECKING:
    from assistant.extraction.printed_tables import PrintedTable
    from assistant.study import Study

__all__ = ["STUDY_SUFFIXES", "SUFFIXES", "Choice", "check_destination", "export_assessments", "export_study"]

_LATEST = Choice()


def export_assessments(
    assessments: Sequence[Assessment],
    path: Path,
    language: Language = Language.EN,
    *,
    notices: Sequence[Text] = (),
    failures: Sequence[Text] = (),
    inputs: Iterable[Path] = (),
    choice: Choice = _LATEST,
    tables: Sequence[PrintedTable] = (),
    stresses: Sequence[Stress] = (),
) -> None:
    """Write assessments of one scheme and basis, as ``assess_all`` gives them, to ``path``.

    ``notices`` and ``failures`` are the reading's. ``inputs`` are files or folders that must not be overwritten.
    CSV and JSON hold what ``choice`` matches, and the documents the periods before it too. The workbook prints the
    statements among ``tables``, and the memo the user's own ``stresses``.
    Raises ``RbbrError`` if the file cannot be written, and then leaves an existing one as it was.
    """
    suffix = check_destination(path, inputs)
    if not assessments:
        raise RbbrError(say("error.nothing"))
    if any((each.scheme, each.basis) != (assessments[0].scheme, assessments[0].basis) for each in assessments):
        raise RbbrError(say("error.mixed"))
    matching, (leading, history) = choice.matching(assessments), choice.with_history(assessments)
    # Each form's library loads slowly, so only the one that is needed is imported.
    with replacing(path) as file:
        if suffix == ".xlsx":
            from assistant.export.workbook import write_workbook

            write_workbook(file, leading, history, language, [*failures, *notices], tables)
        elif suffix == ".docx":
            from assistant.export.memo import write_memo

            write_memo(file, leading, history, language, [*failures, *notices], stresses)
        elif suffix == ".csv":
            from assistant.export.flat import write_ratings_csv

            write_ratings_csv(file, matching, language)
        else:
            from assistant.export.flat import write_ratings_json

            write_ratings_json(file, matching, language, notices, failures)


def export_study(
    study: Study,
    path: Path,
    language: Language = Language.EN,
    *,
    tables: Sequence[str] = (),
    banks: Sequence[str] = (),
    inputs: Iterable[Path] = (),
) -> None:
    """Write a study to ``path``, with the same care as ``export_assessments``.

    ``tables`` are keys of ``study.tables``. By default the workbook has all, CSV the values, and Word a results
    chapter. A .dta file always holds the panel.
    ``banks`` narrows the tables' rows and the charts' lines to those banks. JSON always holds the whole study.
    """
    suffix = check_destination(path, inputs, STUDY_SUFFIXES)
    names = [study.bank(name) for name in banks]
    keys = ["panel"] if suffix == ".dta" else tables or (["values"] if suffix == ".csv" else study.tables)
    chosen = [study.table(key) for key in keys]
    chosen = [table.for_bank(*names) for table in chosen] if names else chosen
    if suffix == ".csv" and chosen[1:]:
        raise RbbrError(say("error.one_table"))
    with replacing(path) as file:
        if suffix == ".xlsx":
            from assistant.export.study_workbook import write_study_workbook

            write_study_workbook(file, study, chosen, study.charts(names), language)
        elif suffix == ".docx":
            from assistant.export.study_report import write_study_report

            write_study_report(file, study, chosen, study.charts(names), language, is_chapter=not tables)
        elif suffix == ".dta":
            from assistant.export.frames import write_stata

            write_stata(file, chosen[0])
        elif suffix == ".csv":
            from assistant.export.flat import write_table_csv

            write_table_csv(file, chosen[0], language)
        else:
            from assistant.study import json_chunks

            file.writelines(chunk.encode("ascii") for chunk in json_chunks(study, language))
