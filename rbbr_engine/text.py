"""Words for people, in English and Indonesian, each with its own number format."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal, localcontext
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel, ConfigDict

Number = int | float
"""In JSON, whole numbers stay integers, which no size of amount can blur."""
JSON_PLACES = 4

_SWAP_SEPARATORS = str.maketrans(",.", ".,")
_FAST_SAFE_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Language(StrEnum):
    EN = "en"
    ID = "id"


class Text(BaseModel):
    """One message in both languages."""

    model_config = ConfigDict(frozen=True)

    en: str
    id: str

    def of(self, language: Language) -> str:
        return self.id if language == Language.ID else self.en

    def __str__(self) -> str:
        return self.en


def rounded(value: Decimal, places: int) -> Decimal:
    """Round halves away from zero, as reports and spreadsheets do."""
    with localcontext(prec=max(28, value.adjusted() + places + 2)):
        return value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0


def json_number(value: Decimal, places: int = JSON_PLACES) -> Number:
    short = rounded(value, places)
    return int(short) if short == short.to_integral_value() else float(short)


def maybe_number(value: Decimal | None) -> Number | None:
    return None if value is None else json_number(value)


def sentence(text: Text) -> Text:
    """With a capital, to open a sentence or a cell."""
    return Text(en=text.en[:1].upper() + text.en[1:], id=text.id[:1].upper() + text.id[1:])


def number(value: Decimal, places: int | None = None) -> Text:
    """1,234.5 in English and 1.234,5 in Indonesian."""
    english = f"{value if places is None else rounded(value, places):,f}"
    return Text(en=english, id=english.translate(_SWAP_SEPARATORS))


def verbatim(words: object) -> Text:
    """What reads the same in both languages, such as a name or a symbol."""
    return Text(en=str(words), id=str(words))


def joined(texts: Iterable[Text], separator: str = " ") -> Text:
    """Several messages as one."""
    parts = list(texts)
    return Text(en=separator.join(part.en for part in parts), id=separator.join(part.id for part in parts))


def read_data(path: Path) -> Any:
    """Parse a YAML file that ships with the product."""
    return yaml.load(path.read_text(encoding="utf-8"), Loader=_FAST_SAFE_LOADER)


class Catalog:
    """A YAML file of messages: ``key: {en: "Page {page}", id: "Halaman {page}"}``."""

    def __init__(self, path: Path) -> None:
        self._path = path

    @cached_property
    def _templates(self) -> dict[str, dict[str, str]]:
        templates: dict[str, dict[str, str]] = read_data(self._path)
        return templates

    def __contains__(self, key: str) -> bool:
        return key in self._templates

    def __call__(self, key: str, /, **values: object) -> Text:
        """Fill a message in. A ``Decimal`` or a ``Text`` among the values is written in each language's way."""
        texts = {name: number(value) if isinstance(value, Decimal) else value for name, value in values.items()}

        def filled(language: Language) -> str:
            words = {name: value.of(language) if isinstance(value, Text) else value for name, value in texts.items()}
            return self._templates[key][language].format_map(words)

        return Text(en=filled(Language.EN), id=filled(Language.ID))
