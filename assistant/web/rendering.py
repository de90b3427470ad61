"""Templates. Whatever they are given is written in the user's language and escaped."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from assistant.language.hints import without_hints
from assistant.web import geometry
from assistant.web.words import say
from assistant.web.workspace import handle_of
from rbbr_engine import Language, Text, explain, names, verdict_of
from rbbr_engine.analysis import words as words_of_analysis
from rbbr_engine.bands import RANKS
from rbbr_engine.text import number


def render(template: str, language: Language, /, **context: object) -> str:
    return _environment(language).get_template(f"{template}.html").render(context).strip()


@cache
def _environment(language: Language) -> Environment:
    def words(value: object) -> object:
        return without_hints(value.of(language)) if isinstance(value, Text) else value

    def sentence(value: object) -> str:
        text = str(words(value))
        return text[:1].upper() + text[1:]

    def in_millions(amount: Decimal) -> Text:
        return number(amount / 10**6, 0)

    def data(fields: Mapping[str, object]) -> Markup:
        return Markup().join(Markup(' data-{}="{}"').format(name, words(value)) for name, value in fields.items())

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        auto_reload=False,
        undefined=StrictUndefined,
        finalize=words,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(sentence=sentence, data=data, handle=handle_of, number=number, in_millions=in_millions)
    environment.globals.update(
        language=language,
        say=say,
        explain=explain,
        names=names,
        term=names.term,
        geometry=geometry,
        RANKS=RANKS,
        analysis=words_of_analysis,
        verdict_of=verdict_of,
    )
    return environment
