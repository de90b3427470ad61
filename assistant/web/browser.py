"""One browser: its desk, and a workspace for each of its tabs."""

from __future__ import annotations

import threading

from assistant.web.desk import Desk
from assistant.web.workspace import Workspace
from rbbr_engine import Language

MOST_TABS = 24
"""The one that has been silent the longest gives way. An open tab makes itself heard every few seconds."""


class Browser:
    def __init__(self, desk: Desk) -> None:
        self.desk, self.account = desk, desk.account
        self._tabs: dict[str, Workspace] = {}
        self._listing = threading.Lock()
        self._latest: Workspace | None = None

    def find(self, key: str) -> Workspace | None:
        """Not under the desk's lock, since a tab must be heard while another waits for a slow action."""
        with self._listing:
            if found := self._tabs.pop(key, None):
                self._tabs[key] = found
        return found

    def workspace(self, key: str | None, language: Language, heir_of: str = "") -> Workspace:
        """With no key, that of the tab last used."""
        with self.desk.lock:
            found = self._latest if key is None else self.find(key)
            if found is None:
                key, earlier = key or "", self.find(heir_of)
                found = earlier.copied(key) if earlier else Workspace(self.desk, key, language)
                with self._listing:
                    self._tabs = dict([*self._tabs.items(), (key, found)][-MOST_TABS:])
                if self.desk.uploader == heir_of or self.desk.uploader not in self._tabs:
                    self.desk.uploader = key
            self._latest = found
            found.catch_up()
            return found

    def close(self) -> None:
        self.desk.intake.close()
