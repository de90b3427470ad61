"""The library's operations. Each is one transaction."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from decimal import Decimal
from pathlib import Path
from typing import Protocol

from assistant.extraction.files import combine
from assistant.extraction.printed_tables import PrintedTable
from assistant.extraction.reading import Reading
from assistant.language.banks import bank_key
from assistant.library import assessments, corrections, database, reports
from assistant.library.database import LibraryError, data_folder, say
from assistant.library.records import Correction, Entry, Key, Report, SavedAssessment, key_of
from assistant.library.shelf import Shelf, digest_of, stored_name
from rbbr_engine import Assessment, RbbrError, Statement, set_figures
from rbbr_engine.corrections import as_figures
from rbbr_engine.statement import Name


class FileReader(Protocol):
    """``read_file`` or ``Workers.read_file`` with its options filled in, so the library never sees a password."""

    def __call__(self, path: Path, /, *, name: str) -> Reading: ...


class Library:
    """Nothing is created on disk until something is stored. A fault of the store itself is a ``LibraryError``."""

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = (folder or data_folder()).absolute()
        self._shelf = Shelf(self.folder)
        self._settle()

    def add(self, path: Path, read: FileReader, name: str | None = None, *, anew: bool = False) -> tuple[Report, bool]:
        """Read a file and keep it. Gives the report, and whether it is new here.

        A file that is here already, under whatever name, is not read again unless ``anew``; its corrections stay,
        and so does its old reading if the new one fails. Another file with a name that is taken gets a number:
        laporan (2).pdf.
        """
        wanted = reports.storable(name or path.name)
        digest = digest_of(path, wanted)
        while True:
            with database.reading(self.folder) as db:
                known = reports.with_content(db, digest)
                name = known.name if known else reports.free_name(db, wanted)
            if known and not anew and self._shelf.path(known.file).exists():
                return known, False
            # Reading is slow, so it holds no lock. Should another file take the name meanwhile, it is done again.
            reading = read(path, name=name)
            with self._writing() as db:
                known = reports.with_content(db, digest)
                if known and known.name != name:
                    return known, False
                if known or not reports.with_name(db, name):
                    report = known or reports.insert(db, name, digest, stored_name(digest, name), path.stat().st_size)
                    if not self._shelf.path(report.file).exists():
                        self._shelf.bring_in(path, report.file, name)
                    renewed = reports.set_reading(db, report.id, reading)
                    corrections.follow_new_name(db, report, renewed)
                    return renewed, not known

    def add_all(self, paths: Iterable[Path], read: FileReader) -> Reading:
        """Read each file anew and keep it, and give their current statements. Files that fail are ``failures``."""
        added, failures = set(), []
        for path in paths:
            try:
                added.add(self.add(path, read, anew=True)[0].id)
            except LibraryError:
                raise
            except RbbrError as error:
                failures.append(error.text)
        reading = self.reading(added)
        return reading.model_copy(update={"failures": (*reading.failures, *failures)})

    def reports(self) -> list[Report]:
        """The oldest first."""
        with database.reading(self.folder) as db:
            return reports.listed(db)

    def report(self, report: int) -> Report:
        with database.reading(self.folder) as db:
            return reports.with_id(db, report)

    def named(self, name: str) -> Report:
        """The report that evidence calls ``name``."""
        with database.reading(self.folder) as db:
            if found := reports.with_name(db, name):
                return found
        raise RbbrError(say("no_report", report=name))

    def path(self, report: Report) -> Path:
        """The stored copy, to draw its pages from."""
        self._settle()
        path = self._shelf.path(report.file)
        if not path.is_file():
            raise RbbrError(say("copy_missing", file=report.name))
        return path

    def delete(self, report: int) -> None:
        """Remove a report's file, text and figures, the assessments that drew on it, and its corrections, except
        those of a period that another report has too."""
        self.report(report)
        with self._writing() as db:
            found = reports.with_id(db, report)
            corrections.hand_over(db, found, [other for other in reports.listed(db) if other.id != report])
            reports.delete(db, report)
            self._shelf.take_out(found.file)

    def reading(
        self, only: Collection[int] | None = None, *, typed: Collection[str] = (), pages: bool = False
    ) -> Reading:
        """The current statements: readings combined, corrections applied, typed-in periods added.

        That is the whole library, or ``only`` these reports (any that are gone are passed over) with what was typed
        in for their banks and for the banks named in ``typed``. Page text and tables are left out unless ``pages``.
        """
        with database.reading(self.folder) as db:
            chosen = [report for report in reports.listed(db) if only is None or report.id in only]
            readings = [reports.reading_of(db, report, pages) for report in chosen]
            made = corrections.in_force(db)
        if only is not None:
            made = corrections.concerning(made, chosen, typed)
        combined = combine(readings)
        made = [each.model_copy(update={"bank": combined.joined.get(each.bank, each.bank)}) for each in made]
        statements, notices = corrections.applied(combined.statements, made)
        return combined.model_copy(update={"statements": tuple(statements), "notices": (*combined.notices, *notices)})

    def reports_of(self, bank: str, among: Collection[int] | None = None) -> set[int]:
        """The reports that name a bank, and those that name none and have its figures."""
        key, listed = bank_key(bank), [each for each in self.reports() if among is None or each.id in among]
        own = {report.id for report in listed if key in map(bank_key, report.banks)}
        nameless = [report for report in listed if report.is_nameless and report.id not in own]
        joined = self.reading(own | {report.id for report in nameless}).joined if own and nameless else {}
        return own | {report.id for report in nameless if bank_key(joined.get(report.banks[0], "")) == key}

    def tables(self, report: Report) -> list[PrintedTable]:
        """Those that were built when it was read, in page order. ``read_tables`` builds others from its ``path``."""
        with database.reading(self.folder) as db:
            return reports.tables_of(db, report)

    def unknown_headings(self, report: Report) -> tuple[str, ...]:
        with database.reading(self.folder) as db:
            return reports.reading_of(db, report, with_pages=False).unknown_headings

    def reading_of_bank(self, bank: str, *, pages: bool = False) -> Reading:
        """The current statements of one bank, however its name is written."""
        key = bank_key(bank)
        reading = self.reading(self.reports_of(bank), typed=[bank], pages=pages)
        its_own = tuple(statement for statement in reading.statements if bank_key(statement.bank) == key)
        return reading.model_copy(update={"statements": its_own})

    def correct(self, statement: Statement, values: Mapping[Name, Decimal | float | str]) -> list[Correction]:
        """Set figures of the statement's bank, period and scope. One that no bank can have is refused.

        For a bank with no file, pass a new ``Statement`` with no figures.
        """
        return self.enter([Entry(statement, name, value) for name, value in as_figures(values).items()])

    def enter(self, entries: Sequence[Entry]) -> list[Correction]:
        """Set figures of any banks and periods: all of them, or none if one is refused."""
        by_period: dict[Key, list[Entry]] = {}
        for each in entries:
            by_period.setdefault(key_of(each.statement), []).append(each)
        for own in by_period.values():
            set_figures(own[0].statement, {each.name: each.value for each in own})
        with self._writing() as db:
            return corrections.append(db, entries, reports.listed(db))

    def corrections(self, statement: Statement | None = None) -> list[Correction]:
        """Those not undone, the oldest first: all of them, or one statement's. A figure's last is the one in use."""
        with database.reading(self.folder) as db:
            made = corrections.in_force(db)
        return [each for each in made if statement is None or key_of(each) == key_of(statement)]

    def undo(self, undone: Iterable[Correction]) -> None:
        """Each figure goes back to its previous correction, or to what was read."""
        with self._writing() as db:
            corrections.undo(db, [correction.id for correction in undone])

    def typed_banks(self) -> list[str]:
        """The banks that have a period typed in with no file."""
        return sorted({bank_key(each.bank): each.bank for each in self.corrections() if each.report is None}.values())

    def delete_typed(self, bank: str) -> None:
        """Remove the periods that were typed in for a bank, and its assessments that drew on no report."""
        with self._writing() as db:
            rows = db.execute("SELECT bank FROM corrections UNION SELECT bank FROM assessments")
            names = [(name,) for (name,) in rows if bank_key(name) == bank_key(bank)]
            db.executemany("DELETE FROM corrections WHERE report IS NULL AND bank = ?", names)
            db.executemany(
                "DELETE FROM assessments WHERE id NOT IN (SELECT assessment FROM sources) AND bank = ?", names
            )

    def save(self, rated: Iterable[Assessment]) -> list[SavedAssessment]:
        """Keep ratings as they stand. One that is here already, the same in every figure, is not kept twice."""
        with self._writing() as db:
            return [assessments.save(db, assessment) for assessment in rated]

    def assessments(self) -> list[SavedAssessment]:
        """The oldest first."""
        with database.reading(self.folder) as db:
            return assessments.listed(db)

    def delete_assessment(self, assessment: int) -> None:
        with self._writing() as db:
            db.execute("DELETE FROM assessments WHERE id = ?", (assessment,))

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        try:
            with database.writing(self.folder) as db:
                self._shelf.settle(db)
                yield db
        finally:
            self._settle()

    def _settle(self) -> None:
        # A library that cannot be written can still be read, and the next write will say what is wrong.
        with suppress(LibraryError, OSError):
            if not self._shelf.is_settled():
                with database.writing(self.folder) as db:
                    self._shelf.settle(db)
