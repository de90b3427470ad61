"""Reads a report: locate its pages, rebuild their tables, name the figures, and choose among them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from assistant.documents.pdf import PdfFile
from assistant.extraction.choice import Option, choose
from assistant.extraction.layout.accepted import Trusted
from assistant.extraction.layout.exhibits import Exhibit, join_tables
from assistant.extraction.layout.governance import read_governance
from assistant.extraction.layout.identity import Bank, find_issuer
from assistant.extraction.layout.prose import read_stated_ratios
from assistant.extraction.layout.recognition import note_recognition, recognise_pages, require_tesseract
from assistant.extraction.layout.survey import Survey, take_survey
from assistant.extraction.layout.trust import trust
from assistant.extraction.layout.visible import Visibility
from assistant.extraction.layout.witnesses import Witness, witnesses_of
from assistant.extraction.reading import PageText, Progress, Reading, no_progress, say
from assistant.extraction.tables.find import TableFinder
from assistant.language.banks import type_by_name
from assistant.language.labels import SHARIA_WORDING
from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import BankType, Item, Name, Ratio, Scope, Statement
from rbbr_engine.text import Text

_ONLY_BANKS_HAVE = {Item.THIRD_PARTY_FUNDS, Item.RISK_WEIGHTED_ASSETS, Ratio.LDR, Ratio.CAR}
_WORDED_BY_TYPE = (Item.NET_INTEREST_INCOME, Item.INTEREST_INCOME, Ratio.NPL, Ratio.LDR)
_MAIN_FIGURES = {Item.TOTAL_ASSETS, Item.NET_PROFIT}


@dataclass(frozen=True)
class _Found:
    bank: Bank
    statements: tuple[Statement, ...] = ()
    notices: tuple[Text, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()


@dataclass(frozen=True)
class LayoutReading:
    """What was read, with what it was read from, which a language model may look at again."""

    reading: Reading
    survey: Survey
    bank: Bank
    exhibits: tuple[Exhibit, ...]


def read_report(pdf: PdfFile, progress: Progress) -> LayoutReading:
    survey = take_survey(pdf, progress)
    found = _read_text(survey, progress)
    textless = survey.textless_pages()
    # A report with text has pictures too, and they are not worth minutes of recognition once its figures are read.
    mostly_text = 2 * len(textless) < pdf.page_count
    if textless and (not mostly_text or (survey.has_pages_with("indonesian") and _lacks_figures(found))):
        found = _read_pictures(survey, textless, found, progress)
    if not found.statements:
        raise _refusal(survey, found.bank)
    pages = (PageText(file=pdf.name, page=number, text=text) for number, text in enumerate(survey.texts, 1) if text)
    reading = Reading(statements=found.statements, notices=(*survey.notices, *found.notices), pages=tuple(pages))
    return LayoutReading(reading, survey, found.bank, found.exhibits)


def _lacks_figures(found: _Found) -> bool:
    names = {name for statement in found.statements for name in statement.figures}
    return not names >= _MAIN_FIGURES


def _read_pictures(survey: Survey, textless: list[int], found: _Found, progress: Progress) -> _Found:
    try:
        require_tesseract(survey, textless)
    except RbbrError as error:
        if not found.statements:
            raise
        survey.note(error.text)
        return found
    for prose_too in (False, True):
        recognise_pages(survey, textless, progress, prose_too)
        found = _read_text(survey, progress) if survey.recognised else found
        if found.statements:
            break
    note_recognition(survey, textless)
    return found


def _refusal(survey: Survey, bank: Bank) -> RbbrError:
    file = survey.pdf.name
    if not any(text.strip() for text in survey.texts):
        return RbbrError(say("no_text", file=file))
    if not survey.has_pages_with("indonesian"):
        return RbbrError(say("not_indonesian", file=file))
    return RbbrError(say("no_figures", file=file) if bank.is_bank else say("not_a_bank", file=file, name=bank.name))


def _read_text(survey: Survey, progress: Progress) -> _Found:
    file, bank = survey.pdf.name, find_issuer(survey.texts)
    if not survey.has_pages_with("indonesian"):
        return _Found(bank)
    finder = TableFinder()
    tables = (table for page in survey.pages(survey.table_pages(), progress) for table in finder.tables(page))
    exhibits = tuple(join_tables(tables, bank))
    is_group = survey.is_of_a_group
    trusted = trust(_witnesses(survey, bank, exhibits, is_group), is_group)
    names = {name for found in trusted.by_scope.values() for name, _ in found}
    if names.isdisjoint(_ONLY_BANKS_HAVE) and (bank.name is None or not bank.is_bank):
        return _Found(bank)
    notices = [say("unit_corrected", file=file, page=page, factor=by) for page, by in trusted.rescaled.items()]
    if bank.name is None:
        notices.append(say("no_name", file=file))
    name = bank.name or Path(file).stem
    statements = _statements(trusted, name, type_by_name(name) or _type_by_wording(trusted))
    return _Found(bank, tuple(statements), tuple(notices), exhibits)


def _witnesses(survey: Survey, bank: Bank, exhibits: Iterable[Exhibit], is_group: bool) -> list[Witness]:
    file, shows = survey.pdf.name, Visibility(survey.pdf)
    witnesses = [witness for exhibit in exhibits for witness in witnesses_of(exhibit, file)]

    def visible(found: Iterable[Witness]) -> list[Witness]:
        """A hidden sentence would be the easy way to plant a figure."""
        return [witness for witness in found if all(shows(candidate.figure) for candidate in witness.candidates)]

    for page in survey.pages(survey.pages_with("stated_ratio"), no_progress):
        witnesses += visible(read_stated_ratios(page, bank, file, is_group))
    ends = (candidate.period_end for witness in witnesses for candidate in witness.candidates)
    report_date = max(ends, default=None) or survey.year_end()
    for page in survey.pages(survey.pages_with("governance"), no_progress):
        witnesses += visible(read_governance(page, bank, file, report_date))
    return witnesses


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
                Option(candidate.figure, witness.authority - 3 * candidate.second_best) for witness, candidate in rivals
            ]
    for (period_end, scope), by_name in sorted(options.items(), reverse=True):
        empty = Statement(bank=bank, bank_type=bank_type, period_end=period_end, months=period_end.month, scope=scope)
        if figures := choose(by_name):
            yield empty.with_figures(figures)
