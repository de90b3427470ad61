"""Who may sign in. Passwords are kept only as salted scrypt hashes, one small file for each account."""

from __future__ import annotations

import hashlib
import hmac
import os
import re
import secrets
import tempfile
from pathlib import Path

from assistant.web.words import say
from rbbr_engine import RbbrError

SHORTEST_PASSWORD = 10

_NAME = re.compile(r"[a-z0-9](?:[a-z0-9._-]{0,30}[a-z0-9])?")
_SALT_BYTES = 16
_PASSWORD_FILE = "password"
# The prefix keeps a name such as "con" clear of Windows' reserved ones.
_PREFIX = "user-"


class Accounts:
    def __init__(self, home: Path) -> None:
        self._root = home / "accounts"

    def names(self) -> list[str]:
        return sorted(
            path.parent.name.removeprefix(_PREFIX) for path in self._root.glob(f"{_PREFIX}*/{_PASSWORD_FILE}")
        )

    def folder(self, name: str) -> Path:
        """Where this account's password and library are."""
        if not _NAME.fullmatch(name):
            raise RbbrError(say("account.bad_name", name=name))
        return self._root / f"{_PREFIX}{name}"

    def set_password(self, name: str, password: str) -> None:
        """Add the account, or give it a new password."""
        folder = self.folder(name)
        if len(password) < SHORTEST_PASSWORD:
            raise RbbrError(say("account.short_password", shortest=SHORTEST_PASSWORD))
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            handle, draft = tempfile.mkstemp(dir=folder)
            with os.fdopen(handle, "w", encoding="ascii") as file:
                file.write(_hashed(password, secrets.token_bytes(_SALT_BYTES)))
            Path(draft).replace(folder / _PASSWORD_FILE)
        except OSError as error:
            raise RbbrError(say("account.unwritable", folder=folder, reason=error.strerror)) from error

    def remove(self, name: str) -> None:
        """Its library stays, for the owner of the machine to keep or delete."""
        if self.password_hash(name) is None:
            raise RbbrError(say("account.unknown", name=name))
        (self.folder(name) / _PASSWORD_FILE).unlink()

    def password_hash(self, name: str) -> str | None:
        """The stored hash. It changes with the password, so a sign-in that holds an older one has ended."""
        try:
            return (self.folder(name) / _PASSWORD_FILE).read_text(encoding="ascii")
        except (RbbrError, FileNotFoundError):
            return None

    def check(self, name: str, password: str) -> str | None:
        """The stored hash, if the password is right. An unknown name takes as long as a wrong password."""
        stored = self.password_hash(name)
        salt = bytes.fromhex(stored.split("$")[1]) if stored else bytes(_SALT_BYTES)
        return stored if hmac.compare_digest(_hashed(password, salt), stored or "") else None


def _hashed(password: str, salt: bytes) -> str:
    digest = hashlib.scrypt(password.encode("utf-8", "replace"), salt=salt, n=2**14, r=8, p=5)
    return f"scrypt${salt.hex()}${digest.hex()}"
