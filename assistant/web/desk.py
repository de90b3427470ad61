"""What all tabs of one browser share: the library, the files that are open, their reading, and the model."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from assistant.extraction.page_contents import PageContents
from assistant.extraction.reading import Reading
from assistant.language.banks import bank_key
from assistant.library import Library, Report
from assistant.llm import ModelSettings
from assistant.web.intake import Arrival, Intake
from assistant.web.own_bands import stored_bands
from assistant.web.words import say
from assistant.workers import Workers
from rbbr_engine import RbbrError, Scheme
from rbbr_engine.averages import Averages

_PAGES_KEPT = 8
_DIGEST_LETTERS = 12


@dataclass(frozen=True)
class Shared:
    """What every browser of one server has in common. None of it is any user's."""

    workers: Workers
    schemes: Mapping[str, Scheme]
    """The first is the default."""
    model: ModelSettings | None
    industry: Averages | None = None


class Desk:
    """Hold ``lock`` to change it, or any workspace on it."""

    def __init__(self, shared: Shared, library: Library, account: str | None) -> None:
        self.lock = threading.RLock()
        self.shared, self.library, self.account = shared, library, account
        self.intake = Intake(library, shared.workers)
        self.model, self.industry = shared.model, shared.industry
        self.own_bands = stored_bands(library.folder)
        self.reports: set[int] = set()
        self.typed_banks: set[str] = set()
        self.digests: list[str] = []
        """Of the open reports. The page keeps them, to open them again after a restart."""
        self.reading = Reading()
        self.version = 0
        """Rises when the figures change, so that the other tabs know to rate again."""
        self.unlockings = 0
        """Part of each page's address, so that the browser asks for it again after a password."""
        self.uploader = ""
        """The key of the workspace that turns to what has ``arrived``."""
        self.arrived: list[Arrival] = []
        self._readings_by_bank: dict[str, Reading] = {}
        self._contents = lru_cache(_PAGES_KEPT)(self._read_page)

    @property
    def schemes(self) -> Mapping[str, Scheme]:
        return {**self.shared.schemes, **({self.own_bands.name: self.own_bands} if self.own_bands else {})}

    def scheme(self, name: str) -> Scheme:
        """A name from a browser is only ever looked up here, never opened as a file."""
        if name not in self.schemes:
            raise RbbrError(say("stale"))
        return self.schemes[name]

    def open(self, reports: Iterable[int] = (), typed_banks: Iterable[str] = ()) -> None:
        self.reports |= {*reports}
        self.typed_banks |= {*typed_banks}
        self.reload()

    def open_again(self, digests: Iterable[str], typed_banks: Iterable[str]) -> None:
        wanted = set(digests)
        known = (each.id for each in self.library.reports() if each.sha256[:_DIGEST_LETTERS] in wanted)
        self.open(known, set(typed_banks).intersection(self.library.typed_banks()))

    def reload(self) -> None:
        """Take the figures from the library again."""
        listed = [each for each in self.library.reports() if each.id in self.reports]
        self.reports, self.digests = {each.id for each in listed}, [each.sha256[:_DIGEST_LETTERS] for each in listed]
        before, self.reading = self.reading, self.library.reading(self.reports, typed=self.typed_banks, pages=True)
        self._readings_by_bank = {}
        self.version += (before.statements, before.notices) != (self.reading.statements, self.reading.notices)

    def reading_of(self, bank: str) -> Reading:
        """Of the open files that hold this bank, so that it is not shown with another bank's notices."""
        key = bank_key(bank)
        if all(bank_key(each.bank) == key for each in self.reading.statements):
            return self.reading
        if key not in self._readings_by_bank:
            self._readings_by_bank[key] = self.library.reading(
                self.library.reports_of(bank, self.reports), typed=[bank]
            )
        return self._readings_by_bank[key]

    def contents(self, file: str, page: int) -> PageContents:
        """A scan takes seconds, so the viewer asks without the lock, and a click then finds it kept."""
        return self._contents(self.library.named(file), page)

    def _read_page(self, report: Report, page: int) -> PageContents:
        password = self.intake.passwords.get(report.id)
        return self.shared.workers.page_contents(self.library.path(report), page, name=report.name, password=password)
