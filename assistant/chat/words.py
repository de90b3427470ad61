"""The chat's own sentences."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from rbbr_engine.names import listed
from rbbr_engine.text import Catalog, Text, joined, verbatim

DATA = Path(__file__).parent / "data"
say = Catalog(DATA / "messages.yaml")
MOST_LISTED = 8


def bullet(text: Text) -> Text:
    return joined([verbatim("-"), text])


def some_of(texts: Iterable[Text | str]) -> Text:
    """A, B and C; or of a long list, the first few and how many more."""
    parts = [verbatim(each) if isinstance(each, str) else each for each in texts]
    rest = [say("more", count=len(parts) - MOST_LISTED)] if parts[MOST_LISTED:] else []
    return listed([*parts[:MOST_LISTED], *rest])
