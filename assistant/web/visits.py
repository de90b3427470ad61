"""Which visit a browser belongs to, by a cookie that only the server can make."""

from __future__ import annotations

import secrets
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from weakref import WeakValueDictionary

from assistant.web.accounts import Accounts
from assistant.web.browser import Browser
from assistant.web.words import say
from rbbr_engine import RbbrError

IDLE_SECONDS = 12 * 3600
MOST_VISITS = 100
"""For each account, or in all where there are none. The longest idle gives way."""
MOST_FAILURES = 5
LOCKED_SECONDS = 60


@dataclass
class _Visit:
    browser: Browser
    password_hash: str | None
    seen: float


class Visits:
    """``accounts`` is None where nobody signs in. ``start`` makes a visit's state, for an account, or for nobody."""

    def __init__(
        self,
        accounts: Accounts | None,
        start: Callable[[str | None], Browser],
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self.accounts = accounts
        self._start = start
        self._clock = clock
        self._visits: dict[str, _Visit] = {}
        self._attempts: dict[tuple[str, str], list[float]] = {}
        self._streams: WeakValueDictionary[str | None, Browser] = WeakValueDictionary()
        self._lock = threading.RLock()

    def find(self, token: str, *, is_used: bool = True) -> Browser | None:
        visit = self._visits.get(token)
        if visit is None:
            return None
        if self._has_ended(visit):
            self.end(token)
            return None
        if is_used:
            visit.seen = self._clock()
        return visit.browser

    def begin(self, account: str | None = None, password_hash: str | None = None) -> str:
        token = secrets.token_urlsafe(32)
        visit = _Visit(self._start(account), password_hash, self._clock())
        with self._lock:
            by_age = sorted(self._visits.items(), key=lambda pair: pair[1].seen, reverse=True)
            surplus = [key for key, other in by_age if other.browser.account == account][MOST_VISITS - 1 :]
            for key in [*surplus, *(key for key, other in by_age if self._has_ended(other))]:
                self.end(key)
            self._visits[token] = visit
        return token

    def sign_in(self, name: str, password: str, address: str) -> str:
        """Guesses are counted by name and address, so that a stranger cannot lock a colleague out."""
        name, now = name.strip().lower(), self._clock()
        with self._lock:
            self._attempts = {key: at for key, at in self._attempts.items() if now - at[-1] < LOCKED_SECONDS}
            attempts = self._attempts.setdefault((name, address), [])
            if len(attempts) >= MOST_FAILURES:
                raise RbbrError(say("sign_in.locked"))
            attempts.append(now)
        password_hash = self.accounts.check(name, password) if self.accounts else None
        if password_hash is None:
            raise RbbrError(say("sign_in.wrong"))
        with self._lock:
            self._attempts.pop((name, address), None)
        return self.begin(name, password_hash)

    def claim(self, stream: str | None, browser: Browser) -> bool:
        """Gradio sends a page's results to whoever names its stream. Here the first browser to name it keeps it."""
        with self._lock:
            return self._streams.setdefault(stream, browser) is browser

    def end(self, token: str) -> None:
        with self._lock:
            visit = self._visits.pop(token, None)
        if visit:
            visit.browser.close()

    def end_all(self) -> None:
        for token in list(self._visits):
            self.end(token)

    def _has_ended(self, visit: _Visit) -> bool:
        account = visit.browser.account
        revoked = self.accounts is not None and (
            account is None or self.accounts.password_hash(account) != visit.password_hash
        )
        return revoked or self._clock() - visit.seen > IDLE_SECONDS
