"""The method, written out in a Word report: formulas, bands and where each comes from."""

from __future__ import annotations

from collections.abc import Iterator

from assistant.export import content
from assistant.export.word import Column, Entry, Row, WordDocument, named_columns
from assistant.export.words import say
from rbbr_engine import BankType, Ratio, Scheme, Text, explain
from rbbr_engine.bands import RANKS, Scale
from rbbr_engine.citations import band_text, citation
from rbbr_engine.names import full_name_of, name_of, term
from rbbr_engine.text import joined, sentence


def write_method(report: WordDocument, scheme: Scheme, bank_type: BankType) -> None:
    report.heading(say("method"))
    for paragraph in content.method(scheme, bank_type):
        report.paragraph(paragraph)
    rows: list[Row] = [
        [
            Entry(name_of(ratio, bank_type), bold=True),
            sentence(full_name_of(ratio, bank_type)),
            sentence(explain.formula_text(scheme.formula(ratio), bank_type)),
        ]
        for ratio in Ratio
    ]
    report.table(say("method.formulas"), named_columns(ratio="<", name="<", formula="<"), rows)
    write_bands(report, scheme, bank_type)
    report.heading(say("method.sources"), 2)
    for name, _, scale in _scales(scheme, bank_type):
        report.bullet(citation(scale.source), lead=name)


def write_bands(report: WordDocument, scheme: Scheme, bank_type: BankType) -> None:
    headings = (joined([say("rank", rank=rank), term("rank", rank)], ": ") for rank in RANKS)
    rows: list[Row] = [
        [Entry(name, bold=True), *(band_text(ratio, band) for band in scale.bands)]
        for name, ratio, scale in _scales(scheme, bank_type)
    ]
    columns = [*named_columns(ratio="<"), *(Column(heading, "^") for heading in headings)]
    report.table(say("bands.title", scheme=scheme.label), columns, rows)


def _scales(scheme: Scheme, bank_type: BankType) -> Iterator[tuple[Text, Ratio, Scale]]:
    """Each scale under its name, with the ratio whose unit its limits have."""
    for ratio in filter(scheme.ratios.__contains__, Ratio):
        yield name_of(ratio, bank_type), ratio, scheme.ratios[ratio]
    yield sentence(term("method", "points")), content.PERCENTAGE, scheme.points
