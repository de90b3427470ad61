"""What every tool shares: its result, and how it finds the bank, period and scope that it was asked about."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import ClassVar, Literal

from pydantic import field_validator

from assistant.chat.banks import banks_called, is_of_type, type_called
from assistant.chat.material import Material
from assistant.chat.words import say, some_of
from assistant.language.dates import find_mentions, month_end
from rbbr_engine import (
    Assessment,
    Evidence,
    Factor,
    Indicator,
    Item,
    Ratio,
    RbbrError,
    Scheme,
    Scope,
    Text,
    explain,
    headline_assessments,
    scheme_names,
)
from rbbr_engine.analysis.derived import DerivedName
from rbbr_engine.figure import Frozen
from rbbr_engine.names import day, listed, term
from rbbr_engine.scheme import FACTORS
from rbbr_engine.statement import Name
from rbbr_engine.text import verbatim

COMPOSITE: Literal["composite"] = "composite"
Subject = Ratio | Item | Indicator | DerivedName | Factor | Literal["composite"]
SUBJECTS: dict[str, Subject] = {
    COMPOSITE: COMPOSITE,
    **{each: each for kind in (Ratio, Item, Indicator, DerivedName, Factor) for each in kind},
}

RATIO_OF: dict[Name, Ratio] = {
    Indicator.MINIMUM_CAR: Ratio.CAR,
    Item.NON_PERFORMING_LOANS: Ratio.NPL,
    Item.NPL_ALLOWANCE: Ratio.NPL_NET,
    Item.TOTAL_LOANS: Ratio.LDR,
    Item.THIRD_PARTY_FUNDS: Ratio.LDR,
    Item.PROFIT_BEFORE_TAX: Ratio.ROA,
    Item.NET_PROFIT: Ratio.ROE,
    Item.NET_INTEREST_INCOME: Ratio.NIM,
    Item.OPERATING_EXPENSES: Ratio.BOPO,
    Item.TOTAL_CAPITAL: Ratio.CAR,
    Item.RISK_WEIGHTED_ASSETS: Ratio.CAR,
}
"""The ratio that is meant when a line item is asked about as if it had a rank."""
AMOUNT_OF = {Factor.CAPITAL: Item.TOTAL_CAPITAL, Factor.EARNINGS: Item.PROFIT_BEFORE_TAX}
"""The line item that is meant when a factor is spoken of in rupiah."""


@dataclass
class Finding:
    """A tool's answer, which it builds line by line."""

    lines: list[Text] = field(default_factory=list)
    sources: list[tuple[Text, tuple[Evidence, ...]]] = field(default_factory=list)
    """What was cited, and where it stands."""
    about: Assessment | None = None
    """Whose figures the lines state, where they name no other bank or period."""
    title: Text | None = None
    """The one of the lines that says so."""
    choices: list[Text] = field(default_factory=list)
    """Questions to go on with."""
    is_empty: bool = False
    """A search found no answer."""
    is_exact: bool = False
    """A search found the very words."""

    def add(self, *lines: Text) -> None:
        self.lines += lines

    def cite(self, assessment: Assessment, *names: Name) -> None:
        for name in names:
            found = assessment.ratios[name] if isinstance(name, Ratio) else assessment.statement.figures.get(name)
            if found and found.evidence:
                self.sources.append((explain.names(assessment, name), found.evidence))

    def cite_inputs(self, assessment: Assessment, ratio: Ratio) -> None:
        """In the scope that gave the ratio, which may not be the assessment's."""
        for item, figure in assessment.ratios[ratio].used.inputs.items():
            if figure.evidence:
                self.sources.append((explain.names(assessment, item), figure.evidence))


class Tool(Frozen):
    """A question in typed form. The matcher and the language model both ask through these."""

    def run(self, material: Material) -> Finding:
        finding = Finding()
        try:
            self.answer(material, finding)
        except RbbrError as error:
            finding.add(error.text)
        return finding

    @abstractmethod
    def answer(self, material: Material, finding: Finding) -> None:
        """Add the lines and the sources. Raise RbbrError for what cannot be answered."""


class UnderScheme(Tool):
    scheme: str | None = None

    @field_validator("scheme")
    @classmethod
    def _is_shipped(cls, name: str | None) -> str | None:
        # Any other name would be opened as a file.
        if name and name not in scheme_names():
            raise ValueError(f"use one of {', '.join(scheme_names())}")
        return name


class AboutOne(UnderScheme):
    """A tool about one bank, period and scope. Its answer always says which, and first if it could be another."""

    bank: str | None = None
    period: str | None = None
    scope: Scope | None = None
    may_change_scope: ClassVar[bool] = False
    """It only tells figures, and tells the other scope's where this one has none of them."""

    def answer(self, material: Material, finding: Finding) -> None:
        assessment = select(material, self.bank, self.period, self.scope)
        names = [each for each in getattr(self, "subjects", ()) if isinstance(each, Name)]
        holders = [with_figure(material, assessment, name) for name in names]
        if holders and all(each is not assessment for each in holders) and self.may_change_scope:
            scopes = {
                "own": term("scope", assessment.statement.scope),
                "other": term("scope", holders[0].statement.scope),
            }
            finding.add(say("scope.other", name=explain.names(assessment, *names), **scopes))
            assessment = holders[0]
        title = explain.title(assessment.statement)
        is_named = self.bank or self.period or self.scope or self.scheme
        is_expected = assessment is material.current and len(material.by_bank) == 1 and not is_named
        if self.scheme:
            assessment, title = assessment.under(self.scheme), say("under_scheme", title=title, scheme=self.scheme)
        finding.about = assessment
        finding.title = say("title.last" if is_expected else "title.first", title=title)
        if not is_expected:
            finding.add(finding.title)
        self.about(assessment, material, finding)
        if is_expected:
            finding.add(finding.title)

    @abstractmethod
    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None: ...


def bank_named(name: str, banks: Mapping[str, Sequence[Assessment]]) -> str:
    """The one bank that a name, a part of one or a type such as BPRS means."""
    known = list(banks)
    found = banks_called(name, known)
    if not found and (called := type_called(name)):
        found = [bank for bank, own in banks.items() if is_of_type(own[-1].statement, called)]
        if not found:
            raise RbbrError(say("bank.no_such_type", type=say(f"type.{called}"), banks=some_of(known)))
    if len(found) != 1:
        raise RbbrError(say("bank.several" if found else "bank.absent", name=name, banks=some_of(found or known)))
    return found[0]


def select(material: Material, bank: str | None, period: str | None, scope: Scope | None) -> Assessment:
    """What was asked for, or an error that says what there is. It is never another bank, period or scope."""
    current = material.current
    if not material.by_bank:
        raise RbbrError(say("nothing_open"))
    if bank:
        name = bank_named(bank, material.by_bank)
        if not current or name != current.statement.bank:
            current = headline_assessments(material.by_bank[name])[0]
    if current is None:
        raise RbbrError(say("bank.which", banks=some_of(material.by_bank)))
    own = material.by_bank[current.statement.bank]
    ends = sorted({each.statement.period_end for each in own})
    end = end_of(period, ends, current.statement.bank) if period else current.statement.period_end
    scopes = {each.statement.scope: each for each in own if each.statement.period_end == end}
    if scope and scope not in scopes:
        others = listed(term("scope", each) for each in scopes)
        raise RbbrError(say("scope.absent", scope=term("scope", scope), day=day(end), others=others))
    wanted = scope or current.statement.scope
    if (end, wanted) == (current.statement.period_end, current.statement.scope):
        return current
    return scopes.get(wanted) or next(iter(scopes.values()))


def end_of(period: str, ends: Sequence[date], whose: str | Text, message: str = "period.absent") -> date:
    """The last of these dates that falls in a period such as 2024, 2024-06-30 or Q2 2024."""
    mention = next(iter(find_mentions(period)), None)
    asked = say("that_period")
    if mention and mention.year:
        if found := [end for end in ends if end.year == mention.year and mention.month in (None, end.month)]:
            return max(found)
        asked = day(month_end(mention.year, mention.month)) if mention.month else verbatim(mention.year)
    raise RbbrError(say(message, whose=whose, period=asked, periods=some_of(map(day, reversed(ends)))))


def history(material: Material, assessment: Assessment) -> list[Assessment]:
    """The same bank and scope over time, the earliest first, under the same scheme."""
    own = material.by_bank[assessment.statement.bank]
    same_scope = (each for each in own if each.statement.scope == assessment.statement.scope)
    return [each.under(assessment.scheme, assessment.basis) for each in same_scope]


def with_figure(material: Material, assessment: Assessment, name: Name) -> Assessment:
    """Itself, unless only the same period's other scope has this amount or indicator."""
    end = assessment.statement.period_end
    others = (each for each in material.by_bank[assessment.statement.bank] if each.statement.period_end == end)
    holders = (each for each in (assessment, *others) if name in each.statement.figures)
    return assessment if isinstance(name, Ratio) else next(holders, assessment)


def value_in(assessment: Assessment, name: Name) -> Decimal | None:
    return assessment.ratios[name].value if isinstance(name, Ratio) else assessment.statement.values.get(name)


def subject_named(name: str) -> Subject:
    return SUBJECTS[name]


def ratios_in(subjects: Iterable[Subject], scheme: Scheme | None = None) -> list[Ratio]:
    """The ratios that these subjects come down to: of a factor, those that the scheme counts."""

    def of(subject: Subject) -> Iterator[Ratio]:
        if isinstance(subject, Factor):
            yield from (ratio for ratio in FACTORS[subject] if not scheme or ratio in scheme.counted)
        elif isinstance(subject, Ratio):
            yield subject
        elif isinstance(subject, Item | Indicator) and subject in RATIO_OF:
            yield RATIO_OF[subject]

    return list(dict.fromkeys(ratio for subject in subjects for ratio in of(subject)))


def names_in(subjects: Iterable[Subject], scheme: Scheme) -> list[Name]:
    """The same, with line items and indicators kept as they are."""
    groups = (
        [subject] if isinstance(subject, Item | Indicator) else ratios_in([subject], scheme) for subject in subjects
    )
    return list(dict.fromkeys(name for group in groups for name in group))
