"""Reads a report: locate its pages, rebuild their tables, name the figures, and choose among them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from assistant.documents.pdf import PdfFile
from assistant.extraction.banks import type_by_name
from assistant.extraction.choice import Option, choose
from assistant.extraction.layout.governance import read_governance
from assistant.extraction.layout.identity import Bank, find_issuer
from assistant.extraction.layout.labels import SHARIA_WORDING
from assistant.extraction.layout.sheets import join_tables
from assistant.extraction.layout.sources import Source, sources_of
from assistant.extraction.layout.survey import Survey, take_survey
from assistant.extraction.layout.trust import Trusted, trust
from assistant.extraction.reading import PageText, Progress, Reading, say
from assistant.extraction.tables.find import TableFinder
from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import BankType, Item, Name, Ratio, Scope, Statement

_ONLY_BANKS_HAVE = {Item.THIRD_PARTY_FUNDS, Item.RISK_WEIGHTED_ASSETS, Ratio.LDR, Ratio.CAR}
_WORDED_BY_TYPE = (Item.NET_INTEREST_INCOME, Item.INTEREST_INCOME, Ratio.NPL, Ratio.LDR)


def read_report(pdf: PdfFile, progress: Progress) -> Reading:
    survey = take_survey(pdf, progress)
    statements = read_statements(survey, progress)
    if not statements:
        raise RbbrError(say("no_figures", file=pdf.name))
    pages = (PageText(file=pdf.name, page=number, text=text) for number, text in enumerate(survey.texts, 1) if text)
    return Reading(statements=tuple(statements), notices=tuple(survey.notices), pages=tuple(pages))


def read_statements(survey: Survey, progress: Progress) -> list[Statement]:
    file = survey.pdf.name
    bank = find_issuer(survey.texts)
    trusted = trust(list(_sources(survey, bank, progress)), is_group=len(survey.pages_with("group")) > 1)
    names = {name for found in trusted.by_scope.values() for name, _ in found}
    if not names or (names.isdisjoint(_ONLY_BANKS_HAVE) and (bank.name is None or not bank.is_bank)):
        return []
    if bank.name is None:
        survey.notices.append(say("no_name", file=file))
    survey.notices += (say("unit_corrected", file=file, page=page, factor=by) for page, by in trusted.rescaled.items())
    name = bank.name or Path(file).stem
    return list(_statements(trusted, name, type_by_name(name) or _type_by_wording(trusted)))


def _sources(survey: Survey, bank: Bank, progress: Progress) -> Iterator[Source]:
    finder, file = TableFinder(), survey.pdf.name
    tables = (table for page in survey.pages(survey.table_pages(), progress) for table in finder.tables(page))
    for sheet in join_tables(tables, bank):
        yield from sources_of(sheet, file)
    yield from read_governance(survey, bank, progress)


def _type_by_wording(trusted: Trusted) -> BankType:
    labels = [
        candidate.figure.evidence[0].label or ""
        for found in trusted.by_scope.values()
        for (name, _), rivals in found.items()
        for _, candidate in rivals
        if name in _WORDED_BY_TYPE
    ]
    sharia = sum(bool(SHARIA_WORDING.search(label)) and "bunga" not in label.lower() for label in labels)
    return BankType.SHARIA if 2 * sharia > len(labels) else BankType.CONVENTIONAL


def _statements(trusted: Trusted, bank: str, bank_type: BankType) -> Iterator[Statement]:
    options: dict[tuple[date, Scope], dict[Name, list[Option]]] = defaultdict(dict)
    for scope, found in trusted.by_scope.items():
        for (name, period_end), rivals in found.items():
            options[period_end, scope][name] = [
                Option(candidate.figure, source.standing - 3 * candidate.second_best) for source, candidate in rivals
            ]
    for (period_end, scope), by_name in sorted(options.items(), reverse=True):
        empty = Statement(bank=bank, bank_type=bank_type, period_end=period_end, months=period_end.month, scope=scope)
        if figures := choose(by_name):
            yield empty.with_figures(figures)
