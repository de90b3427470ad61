"""The root of every error that the product raises on purpose."""

from __future__ import annotations

from rbbr_engine.text import Text


class RbbrError(Exception):
    """Input that cannot be used. The message names the cause and the way out."""

    def __init__(self, message: Text | str) -> None:
        super().__init__(message)
        self.text = message if isinstance(message, Text) else Text(en=message, id=message)
