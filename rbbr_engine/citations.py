"""Bands and their sources, in words."""

from __future__ import annotations

from rbbr_engine.bands import Interval, Source, Standing
from rbbr_engine.names import DATA, say, value_of
from rbbr_engine.scheme import Scheme
from rbbr_engine.statement import Ratio
from rbbr_engine.text import Catalog, Text, joined, verbatim

_references = Catalog(DATA / "references.yaml")


def reference(key: str) -> Text:
    """A known study or rule by its key. Anything else is the user's own wording."""
    return _references(key) if key in _references else verbatim(key)


def band_text(ratio: Ratio, band: Interval, name: Text | None = None) -> Text:
    """2% ≤ NPL < 5%, or with no ``name`` the compact ≥2% <5%."""
    lower, upper = band.lower, band.upper
    sides = []
    if lower:
        edge = value_of(ratio, lower.value, None)
        if name and upper:
            sides.append(joined([edge, verbatim("≤" if lower.included else "<")]))
        else:
            sides.append(joined([verbatim("≥" if lower.included else ">"), edge], " " if name else ""))
    if upper:
        edge = value_of(ratio, upper.value, None)
        sides.append(joined([verbatim("≤" if upper.included else "<"), edge], " " if name else ""))
    if name:
        sides.insert(len(sides) - 1, name)
    return joined(sides)


def short_citation(source: Source) -> Text:
    """The study and the table."""
    return joined([reference(source.study), *([source.where] if source.where else [])], ", ")


def citation(source: Source) -> Text:
    """The study that prints the bands, the regulation it names, where they were really found, and their standing."""
    if source.note == say("cite.edited"):
        return say("cite.own", name=source.study)
    key = "cite.attributed" if source.attributed_to else "cite.study"
    found_in = reference(source.found_in) if source.found_in else None
    was_read_there = found_in and source.standing == Standing.READ
    sentences = [
        say("cite.read_in", regulation=found_in) if was_read_there else say(f"cite.{source.standing}"),
        say(key, study=short_citation(source), regulation=source.attributed_to),
    ]
    if found_in and not was_read_there:
        sentences.append(say("cite.found_in", regulation=found_in))
    return joined([*sentences, *([source.note] if source.note else [])])


def bibliography(scheme: Scheme) -> list[Text]:
    """Full references for everything that a rating under this scheme cites."""
    sources = [scale.source for scale in scheme.ratios.values() if scale.source.note != say("cite.edited")]
    keys = [*(source.study for source in sources), *(source.found_in for source in sources), "pojk-4-2016"]
    entries = (reference(f"{key}.full" if f"{key}.full" in _references else key) for key in keys if key)
    return list(dict.fromkeys(entries))
