"""Reads a report: locate its pages, rebuild their tables, name the figures, choose among them, and name the gaps."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from assistant.extraction.checks import is_rounded
from assistant.extraction.choice import Option, choose
from assistant.extraction.doubts import MOSTLY_THE_BANKS
from assistant.extraction.layout.accepted import Obstacle, Trusted
from assistant.extraction.layout.binding import settle_issuer
from assistant.extraction.layout.exhibits import Exhibit, ExhibitKind
from assistant.extraction.layout.gaps import gaps
from assistant.extraction.layout.governance import read_governance
from assistant.extraction.layout.identity import Bank
from assistant.extraction.layout.indicators import add_indicators, in_undated_columns
from assistant.extraction.layout.ink import InkCheck
from assistant.extraction.layout.joining import is_someone_elses, join_tables
from assistant.extraction.layout.keeping import kept_tables
from assistant.extraction.layout.periods import drop_later_periods
from assistant.extraction.layout.prose import read_stated_ratios
from assistant.extraction.layout.recognition import note_recognition, page_ranges, recognise_pages, require_tesseract
from assistant.extraction.layout.stated_indicators import read_stated_indicators
from assistant.extraction.layout.survey import Survey
from assistant.extraction.layout.trust import trust
from assistant.extraction.layout.witnesses import Witness, witnesses_of
from assistant.extraction.reading import PageText, Progress, Quality, Reading, say
from assistant.extraction.tables.find import find_tables
from assistant.extraction.tables.model import Table
from assistant.language.banks import type_by_name
from assistant.language.labels import SHARIA_WORDING
from assistant.language.scopes import scope_in
from rbbr_engine.errors import RbbrError
from rbbr_engine.statement import BankType, Item, Name, Ratio, Scope, Statement
from rbbr_engine.text import Text, joined

ONLY_BANKS_HAVE = {Item.THIRD_PARTY_FUNDS, Item.RISK_WEIGHTED_ASSETS, Ratio.LDR, Ratio.CAR}
_WORDED_BY_TYPE = (Item.NET_INTEREST_INCOME, Item.INTEREST_INCOME, Ratio.NPL, Ratio.LDR)
_PAGES_OF_A_COVER = 2
_MAIN_FIGURES = {Item.TOTAL_ASSETS, Item.NET_PROFIT}


@dataclass(frozen=True)
class _Found:
    bank: Bank
    statements: tuple[Statement, ...] = ()
    notices: tuple[Text, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()
    tables: tuple[Table, ...] = ()
    gaps: tuple[Text, ...] = ()


def read_report(survey: Survey, progress: Progress) -> Reading:
    pdf = survey.pdf
    found = _read_text(survey)
    textless = survey.textless_pages()
    # A report with text has pictures too, and they are not worth minutes of recognition once its figures are read.
    mostly_text = 2 * len(textless) < pdf.page_count
    if textless and (not mostly_text or (survey.has_pages_with("indonesian") and _lacks_figures(found))):
        found = _read_pictures(survey, textless, found, progress)
    if not found.statements:
        raise _refusal(survey, found)
    return Reading(
        statements=found.statements,
        notices=(*survey.notices, *found.notices, *found.gaps),
        pages=page_texts(survey),
        tables=tuple(kept_tables(found.tables, found.exhibits, pdf.name)),
        quality=_quality(survey, found),
        nameless=None if found.bank.name else pdf.name,
    )


def page_texts(survey: Survey) -> tuple[PageText, ...]:
    numbered = enumerate(survey.texts, 1)
    return tuple(PageText(file=survey.pdf.name, page=number, text=text) for number, text in numbered if text)


def _quality(survey: Survey, found: _Found) -> Quality:
    sizes = [
        is_rounded(name, figure)
        for statement in found.statements
        for name, figure in statement.line_items.items()
        if name in MOSTLY_THE_BANKS
    ]
    if sizes and all(sizes):
        return Quality.SUMMARY
    return Quality.AUDITED if survey.has_pages_with("audited") else Quality.STATEMENTS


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
        found = _read_text(survey) if survey.recognised else found
        if found.statements:
            break
    note_recognition(survey, textless)
    return found


def _refusal(survey: Survey, found: _Found) -> RbbrError:
    file, bank = survey.pdf.name, found.bank
    if survey.pdf.page_count <= _PAGES_OF_A_COVER and (hidden := survey.pdf.what_it_hides()):
        return RbbrError(hidden)
    if not any(text.strip() for text in survey.texts):
        return RbbrError(say("no_text", file=file))
    if not survey.has_pages_with("indonesian"):
        return RbbrError(say("not_indonesian", file=file))
    if found.gaps and bank.is_bank:
        return RbbrError(joined(found.gaps))
    return RbbrError(say("no_figures", file=file) if bank.is_bank else say("not_a_bank", file=file, name=bank.name))


def _read_text(survey: Survey) -> _Found:
    file, bank = survey.pdf.name, settle_issuer(survey)
    if not survey.has_pages_with("indonesian"):
        return _Found(bank)
    tables = find_tables(survey.tables_by_page(survey.table_pages()))
    exhibits = join_tables(tables, bank)
    witnesses = [witness for each in exhibits if each.columns for witness in witnesses_of(each, file)]
    later = drop_later_periods(witnesses, survey.year_end)
    trusted = trust(
        [*witnesses, *_in_sentences(survey, bank, witnesses)],
        survey.is_of_a_group or any(map(_is_a_groups_balance_sheet, exhibits)),
    )
    trusted.set_aside |= dict.fromkeys(later, Obstacle.LATER)
    named_gaps = tuple(gaps(survey, tables, exhibits, trusted))
    names = {name for found in trusted.by_scope.values() for name, _ in found}
    if names.isdisjoint(ONLY_BANKS_HAVE) and not (bank.is_bank and (bank.name or _is_a_banks_income(trusted))):
        return _Found(bank, gaps=named_gaps)
    notices = [say("unit_corrected", file=file, page=page, factor=by) for page, by in trusted.rescaled.items()]
    if others := survey.others_tables():
        notices.append(say("others_pages", file=file, pages=page_ranges(others), bank=bank.name))
    add_indicators(trusted, exhibits, _indicators_elsewhere(survey, bank, tables), file)
    name = bank.name or Path(file).stem
    statements = _statements(trusted, InkCheck(survey), name, type_by_name(name) or _type_by_wording(trusted))
    return _Found(bank, tuple(statements), tuple(notices), tuple(exhibits), tuple(tables), named_gaps)


def _is_a_groups_balance_sheet(exhibit: Exhibit) -> bool:
    """It shows that the report is about a group, even if its figures cannot be read."""
    titles = " ".join((*exhibit.first.titles, exhibit.first.page_head))
    return exhibit.kind == ExhibitKind.BALANCE_SHEET and not exhibit.columns and scope_in(titles) == Scope.CONSOLIDATED


def _is_a_banks_income(trusted: Trusted) -> bool:
    """Other companies have interest too, but do not open their income with it."""
    return any(
        name in (Item.NET_INTEREST_INCOME, Item.NON_PERFORMING_LOANS, Ratio.NPL, Ratio.NIM)
        for found in trusted.by_scope.values()
        for name, _ in found
    )


def _in_sentences(survey: Survey, bank: Bank, in_tables: Sequence[Witness]) -> list[Witness]:
    file, found = survey.pdf.name, list[Witness]()

    for page in survey.pages(survey.pages_with("stated_ratio")):
        found += read_stated_ratios(page, bank, file, survey.is_of_a_group)
    ends = (candidate.period_end for witness in (*in_tables, *found) for candidate in witness.candidates)
    report_date = max(ends, default=None) or survey.year_end()
    for page in survey.pages(survey.pages_with("governance")):
        found += read_governance(page, bank, file, report_date)
    return found


def _indicators_elsewhere(survey: Survey, bank: Bank, tables: Sequence[Table]) -> Iterator[Witness]:
    for table in tables:
        if not table.meanings and not is_someone_elses(table, bank):
            yield from in_undated_columns(table, survey.pdf.name)
    for page in survey.pages(survey.pages_with("stated_indicator")):
        yield from read_stated_indicators(page, bank, survey.pdf.name, survey.is_of_a_group)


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


def _statements(trusted: Trusted, ink: InkCheck, bank: str, bank_type: BankType) -> Iterator[Statement]:
    options: dict[tuple[date, Scope], dict[Name, list[Option]]] = defaultdict(dict)
    for scope, found in trusted.by_scope.items():
        for (name, period_end), rivals in found.items():
            options[period_end, scope][name] = [
                Option(candidate.figure, (candidate.proved, witness.authority - 3 * candidate.second_best))
                for witness, candidate in rivals
            ]
    chosen = {key: choose(by_name) for key, by_name in sorted(options.items(), reverse=True)}
    ink.look_at(figure for figures in chosen.values() for figure in figures.values())
    for (period_end, scope), figures in chosen.items():
        empty = Statement(bank=bank, bank_type=bank_type, period_end=period_end, months=period_end.month, scope=scope)
        if figures:
            yield empty.with_figures(ink.checked(figures))
