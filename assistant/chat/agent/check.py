"""Whether a model's sentence may be shown.

Every figure, rank and citation must stand in a tool's result. One that is stated as fact must also be the engine's own
for that ratio, bank, period and scope. Any other must have the same subject and role in a tool's result.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass, replace
from decimal import Decimal

from assistant.chat.agent.claims import Claim, ClaimReader, Setting
from assistant.chat.agent.clauses import Role
from assistant.chat.agent.marks import Kind, Mark, Marker, words
from assistant.chat.agent.sentences import plain, sentences
from assistant.chat.material import Material
from assistant.chat.tools import Finding, Subject
from assistant.chat.tools.base import history, select, value_in
from rbbr_engine import Assessment, Factor, Indicator, Item, Language, Ratio, RbbrError, Scope
from rbbr_engine.bands import WORST
from rbbr_engine.statement import AMOUNTS
from rbbr_engine.text import rounded

_UNREAL = (Role.EDGE, Role.SUPPOSED)
_PASSAGE = re.compile(r"“([^”]*)”")
# A tool puts in straight quotes what it was asked for, which is the model's own word and proves nothing.
_ECHO = re.compile(r'(?<!row )(?<!baris )"[^"]*"')


@dataclass(frozen=True, slots=True)
class _Told:
    """One sentence of a tool's result."""

    text: str
    claims: list[Claim]
    references: list[str]
    parts: list[list[Claim]]
    """Its claims, cut at semicolons: each band of a list by itself."""


class Checker:
    """For one answer, sentence after sentence."""

    def __init__(
        self, question: str, findings: Sequence[Finding], material: Material, setting: Setting, language: Language
    ) -> None:
        self._material = material
        self._marker = Marker(material.by_bank, language)
        self._reader = ClaimReader(self._marker, material, setting)
        self._told = [told for finding in findings for told in self._read(finding, language)]
        self._words = _folded(" ".join(told.text for told in self._told))
        self._question = question
        self._cited = {piece.page for finding in findings for _, evidence in finding.sources for piece in evidence}

    def _read(self, finding: Finding, language: Language) -> Iterator[_Told]:
        opening = Setting.of(finding.about)
        reader = ClaimReader(self._marker, self._material, opening)
        for line in finding.lines:
            text = plain(line.of(language))
            reader.setting = opening if finding.about else replace(reader.setting, bank=None)
            for sentence in sentences(text if _PASSAGE.search(text) else _ECHO.sub("", text)):
                by_parts = copy(reader)
                claims, marks = reader.read(sentence)
                parts = [by_parts.read(part)[0] for part in sentence.split("; ")] if "; " in sentence else [claims]
                for passage in _PASSAGE.findall(sentence):
                    claims += self._quoted(passage, opening)
                references = [mark.names[0] for mark in marks if mark.kind == Kind.REFERENCE]
                yield _Told(sentence, claims, references, parts)

    def _quoted(self, passage: str, setting: Setting) -> list[Claim]:
        reader = ClaimReader(self._marker, self._material, setting)
        return [replace(claim, role=Role.QUOTED) for each in sentences(passage) for claim in reader.read(each)[0]]

    def allows(self, sentence: str) -> bool:
        claims, marks = self._reader.read(sentence)
        if any(_folded(told.text) == _folded(sentence) and _same(claims, told.claims) for told in self._told):
            return True
        if words("forbidden").search(_PASSAGE.sub("", sentence)) or not all(self._is_known(mark) for mark in marks):
            return False
        return all(self._holds(claim, claims, marks) for claim in claims)

    def _is_known(self, mark: Mark) -> bool:
        if mark.kind in (Kind.REFERENCE, Kind.QUOTATION):
            pieces = filter(None, map(_folded, re.split(r"…|\.\.\.", mark.names[0])))
            return all(re.search(rf"(?<!\w){re.escape(piece)}(?![\w]|[.,]\d)", self._words) for piece in pieces)
        if mark.kind == Kind.PERIOD:
            years = re.findall(r"\d{4}", mark.names[0])
            return all(year in self._words or year in self._question for year in years)
        return mark.kind != Kind.UNREADABLE

    def _holds(self, claim: Claim, others: Sequence[Claim], marks: Sequence[Mark]) -> bool:
        if claim.kind == Kind.PAGE:
            return self._is_its_page(claim, marks)
        sources = [(told, each) for told in self._told for each in told.claims if _is_like(claim, each)]
        if claim.kind == Kind.ARTICLE:
            rules = [mark.names[0] for mark in marks if mark.kind == Kind.REFERENCE and "/" in mark.names[0]]
            return any(not rules or not told.references or set(rules) & set(told.references) for told, _ in sources)
        if claim.role in (Role.STATED, Role.EARLIER, Role.RECOMPUTED):
            if sources and self._is_real(claim):
                return True
            # Only a count or the like is not the engine's to confirm.
            if claim.role != Role.RECOMPUTED and not _is_count(claim):
                return False
        if claim.kind == Kind.RANK and (beside := _figures_beside(claim, others)):
            return self._goes_with(claim, beside, others)
        return any(_agrees(claim, each) for _, each in sources)

    def _goes_with(self, rank: Claim, beside: Sequence[Claim], others: Sequence[Claim]) -> bool:
        """A rank must be the one that the tool gives with that edge, supposed value or count."""
        ranks = {
            each.values[0]
            for each in others
            if (each.kind, each.role, each.subjects) == (Kind.RANK, rank.role, rank.subjects)
        }
        enough = all if len(ranks) == 1 and rank.role in _UNREAL else any
        for part in (part for told in self._told for part in told.parts):
            is_supposed = any(each.role == Role.SUPPOSED for each in part)
            own = (
                each
                for each in part
                if each.subjects & rank.subjects and (each.role == Role.SUPPOSED or not is_supposed)
            )
            if any(_is_like(rank, each) for each in own) and enough(
                any(_is_like(figure, each) for each in part) for figure in beside
            ):
                return True
        return False

    def _is_its_page(self, claim: Claim, marks: Sequence[Mark]) -> bool:
        quotations = [_folded(mark.names[0]) for mark in marks if mark.kind == Kind.QUOTATION]
        on_page = [told for told in self._told if any(_is_like(claim, each) for each in told.claims)]
        if quotations:
            return any(quotation in _folded(told.text) for quotation in quotations for told in on_page)
        if any(_PASSAGE.search(told.text) for told in on_page) and (
            claim.role == Role.QUOTED or not self._pages(claim)
        ):
            return True
        return claim.values[0] in self._pages(claim)

    def _pages(self, claim: Claim) -> set[int | None]:
        """Of the pages that the tools cited, those on which the figure stands or from which it is computed."""
        pages: set[int | None] = set()
        for assessment in self._assessments(claim):
            for subject in claim.subjects:
                if isinstance(subject, Ratio):
                    pages.update(piece.page for piece in assessment.ratios[subject].evidence)
                elif isinstance(subject, Item) and subject in assessment.statement.line_items:
                    pages.update(piece.page for piece in assessment.statement.line_items[subject].evidence)
        return pages & self._cited

    def _assessments(self, claim: Claim) -> list[Assessment]:
        setting = claim.setting
        scope = Scope(setting.scope) if setting.scope else None
        try:
            found = select(self._material, setting.bank, str(setting.when) if setting.when else None, scope)
        except RbbrError:
            return []
        found = found.under(setting.scheme) if setting.scheme else found
        if claim.role != Role.EARLIER:
            return [found]
        return [
            each for each in history(self._material, found) if each.statement.period_end < found.statement.period_end
        ]

    def _is_real(self, claim: Claim) -> bool:
        real = (_real(each, subject, claim.kind) for each in self._assessments(claim) for subject in claim.subjects)
        return any(_shows(claim, value) for value in real if value is not None)


def _real(assessment: Assessment, subject: Subject, kind: Kind) -> Decimal | int | None:
    composite = assessment.composite
    if isinstance(subject, Item | Indicator):
        return value_in(assessment, subject) if (kind == Kind.RUPIAH) == (subject in AMOUNTS) else None
    if isinstance(subject, Ratio):
        is_value = kind == Kind.NUMBER or (kind == Kind.PERCENT and subject != Ratio.GCG)
        return (
            value_in(assessment, subject)
            if is_value
            else assessment.ratios[subject].rank
            if kind == Kind.RANK
            else None
        )
    if isinstance(subject, Factor):
        factor = assessment.rating.factors[subject]
        return factor.rank if kind == Kind.RANK else factor.mean if kind == Kind.NUMBER else None
    if composite is None or kind == Kind.RUPIAH:
        return None
    return composite.rank if kind == Kind.RANK else composite.score


def _is_count(claim: Claim) -> bool:
    """A small number with no unit may well be a rank."""
    return claim.kind == Kind.NUMBER and claim.subjects.isdisjoint(Ratio) and claim.values[0] > WORST


def _shows(claim: Claim, real: Decimal | int) -> bool:
    """A ratio is shown with at least two decimals, since rounding it further can carry it over an edge."""
    if claim.kind == Kind.RUPIAH:
        return abs(claim.values[0] - real) <= claim.slack
    return any(value == rounded(Decimal(real), max(2, -int(value.as_tuple().exponent))) for value in claim.values)


def _is_like(claim: Claim, told: Claim) -> bool:
    """The same figure, whoever's it is."""
    kinds = {claim.kind, told.kind}
    if len(kinds) > 1 and kinds not in ({Kind.NUMBER, Kind.PERCENT}, {Kind.NUMBER, Kind.RANK}):
        return False
    return any(abs(value - told.values[0]) <= claim.slack for value in claim.values)


def _agrees(claim: Claim, told: Claim) -> bool:
    if claim.role != told.role and not (claim.role in _UNREAL and told.role in _UNREAL):
        return False
    if {claim.cue, told.cue} == {Role.RISE, Role.FALL}:
        return False
    is_count = claim.kind == Kind.NUMBER and claim.role in (Role.STATED, Role.MANY, Role.QUOTED)
    if not is_count and (claim.kind != told.kind or claim.subjects.isdisjoint(told.subjects)):
        return False
    mine, its = claim.setting, told.setting
    if claim.role == Role.EDGE and claim.kind != Kind.POINTS:
        # A band is the same for every bank and period.
        return True
    same_time = not mine.when or not its.when or mine.when.covers(its.when)
    return same_time and its.bank in (None, mine.bank)


def _figures_beside(rank: Claim, claims: Sequence[Claim]) -> list[Claim]:
    same_role = (
        each for each in claims if each.role == rank.role and each.kind in (Kind.PERCENT, Kind.NUMBER, Kind.POINTS)
    )
    return [each for each in same_role if rank.role == Role.MANY or each.subjects == rank.subjects]


def _same(claims: Sequence[Claim], told: Sequence[Claim]) -> bool:
    """A sentence copied from a tool can still be put under the wrong heading."""
    own = [each for each in told if each.role != Role.QUOTED or each in claims]
    return len(claims) == len(own) and all(
        mine.subjects == its.subjects
        and its.setting.bank in (None, mine.setting.bank)
        and its.setting.when in (None, mine.setting.when)
        for mine, its in zip(claims, own, strict=True)
    )


def _folded(text: str) -> str:
    return " ".join(text.casefold().replace("’", "'").split()).strip("-.,: ")
