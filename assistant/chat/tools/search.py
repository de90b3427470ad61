"""What the report says beyond the rating: a row of one of its tables, or else passages, quoted with their pages."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from pydantic import Field

from assistant.chat.material import Material
from assistant.chat.report.passages import Kind, Passage
from assistant.chat.report.ranking import WHOLE, Hit, Query, Wanted, index_of
from assistant.chat.report.rows import Cell, Match, matching_rows
from assistant.chat.report.terms import topics_in, words_in
from assistant.chat.tools.base import Finding, Tool, bank_named, select
from assistant.chat.words import bullet, say
from assistant.extraction.reading import PageText
from assistant.language.dates import find_mentions
from rbbr_engine import Language, RbbrError, Scope, Text, explain
from rbbr_engine.change import Difference
from rbbr_engine.names import day, rupiah, term
from rbbr_engine.text import joined, number, verbatim

_MOST_QUOTES, _MOST_WORDS_QUOTED, _MOST_CELLS = 3, 205, 6
_SHORT_REPORT = 30
_EXACT = 0.95
_RUNNER_UP, _NEAREST = 0.5, 0.33
_NO_AMOUNT = re.compile(r"(?i)per (lembar )?saham|per share|penuh|full amount|lembar|\(orang|jumlah (karyawan|kantor)")


class InReport(Tool):
    bank: str | None = None

    def files(self, material: Material, finding: Finding) -> frozenset[str]:
        """One bank's, by default those of the bank in view. A file that gave no figure could be anyone's."""
        name = bank_named(self.bank, material.by_bank) if self.bank else None
        name = name or (material.current.statement.bank if material.current else None)
        if name and len(material.by_bank) > 1:
            finding.title = say("title.first", title=name)
            finding.add(finding.title)
        if not (files := material.files_of(name)):
            raise RbbrError(say("search.no_text"))
        return files


class LookUpRow(InReport):
    keywords: str = Field(max_length=300)
    period: str | None = None
    scope: Scope | None = None

    def answer(self, material: Material, finding: Finding) -> None:
        if not self.add_rows(material, self.files(material, finding), finding):
            finding.is_empty = True
            finding.add(say("row.none"))

    def add_rows(self, material: Material, files: frozenset[str], finding: Finding) -> bool:
        keywords = Query(self.keywords).keywords
        index = index_of(_pages(material, files))
        # A row must have any name that is asked for.
        weights = [
            weight * (10 if index.is_a_name(each) else 1)
            for each, weight in zip(keywords, index.weights(keywords), strict=True)
        ]
        # A long report's notes use a label in many senses, so their rows are quoted under their headings instead.
        long = {page.file for page in material.pages if page.page > _SHORT_REPORT}
        tables = [
            each for each in material.tables if each.file in files and (each.kind != "other" or each.file not in long)
        ]
        in_view = (
            select(material, self.bank, None, None).statement
            if material.by_bank and (self.bank or material.current)
            else None
        )
        scope = self.scope or (in_view.scope if in_view else None)
        matches = matching_rows(tables, keywords, weights, scope) if keywords else []
        if self.scope:
            # A row that is stated to be of the other scope is no answer.
            matches = [
                each
                for each in matches
                if {self.scope, None} & {one.scope for one in each.table.columns if one.period_end}
            ]
        dated = [
            (match, end) for match in matches if (end := self._end(match, in_view.period_end if in_view else None))
        ]
        if not dated:
            return False
        best, end = max(dated, key=lambda pair: (pair[0].merit[:2], in_view and pair[1] == in_view.period_end))
        # A label such as "related parties" may stand several times in one table.
        for match in [each for each, _ in dated if each.table is best.table and each.merit == best.merit][:3]:
            _tell(match, end, scope, finding)
        finding.is_exact = best.merit[0] > _EXACT
        return True

    def _end(self, match: Match, in_view: date | None) -> date | None:
        asked = next(iter(find_mentions(self.period or "")), None)
        if asked is None:
            return in_view if in_view in match.periods else max(match.periods)
        fitting = (end for end in match.periods if end.year == asked.year and asked.month in (None, end.month))
        return max(fitting, default=None)


class SearchReport(LookUpRow):
    wanted: Wanted = Wanted.ANYTHING
    language: Language = Language.EN

    def answer(self, material: Material, finding: Finding) -> None:
        files = self.files(material, finding)
        year = next((each.year for each in find_mentions(self.period or "")), None)
        query = Query(self.keywords, self.wanted, self.language, year, material.owner_of(files))
        if self.wanted in (Wanted.NUMBER, Wanted.ANYTHING) and self.add_rows(material, files, finding):
            return
        hits = index_of(_pages(material, files)).search(query) if query.keywords else []
        near = [hit for hit in hits if hit.coverage >= _NEAREST]
        finding.is_exact = bool(near) and near[0].coverage > _EXACT
        finding.is_empty = not near or near[0].coverage < WHOLE or not query.could_be_answered_by(near[0].passage)
        if near:
            finding.add(say("search.partly" if finding.is_empty else "search.found"))
            for passage in _best(near, self.wanted):
                quote(passage, finding)
        else:
            finding.add(say("search.nothing"))


class ReadPage(InReport):
    page: int

    def answer(self, material: Material, finding: Finding) -> None:
        files = self.files(material, finding)
        pages = [each for each in _pages(material, files) if each.page == self.page]
        if not pages:
            raise RbbrError(say("search.no_page"))
        index = index_of(_pages(material, files))
        for passage in (each for page in pages for each, _ in index.passages(page) if each.kind != Kind.LIST):
            quote(passage, finding)


def _pages(material: Material, files: frozenset[str]) -> tuple[PageText, ...]:
    return tuple(page for page in material.pages if page.file in files)


def _best(hits: Sequence[Hit], wanted: Wanted) -> Iterator[Passage]:
    """A report says much twice, and once is enough. Of lists of people by year, the latest comes first."""
    told: list[set[str]] = []
    room = _MOST_WORDS_QUOTED
    for hit in hits:
        passage, words = hit.passage, set(re.findall(r"\w+", hit.passage.text.lower()))
        length = len(f"{passage.text} {passage.section} {passage.heading} {passage.columns}".split()) + 5
        is_repeated = any(len(words & each) > 0.7 * min(len(words), len(each)) for each in told)
        is_another_list = (
            wanted == Wanted.NAME and hits[0].passage.kind == Kind.PERSON and passage.page != hits[0].passage.page
        )
        if hit.score < _RUNNER_UP * hits[0].score or len(told) == _MOST_QUOTES:
            return
        if not is_repeated and not is_another_list and (length <= room or not told):
            told.append(words)
            room -= length
            yield passage


def quote(passage: Passage, finding: Finding) -> None:
    headings = [each for each in dict.fromkeys((passage.section, passage.heading)) if each not in passage.text]
    if passage.kind == Kind.PERSON:
        headings = [each for each in headings if any(topics_in(words_in(each)))]
    under = joined(map(verbatim, filter(None, (*headings, passage.columns))), " · ")
    key = "search.quote_under" if under.en else "search.quote"
    finding.add(bullet(say(key, text=passage.text.lstrip("- "), under=under, place=explain.place(passage.evidence))))
    finding.sources.append((say("search.passage"), passage.evidence))


def _tell(match: Match, end: date, scope: Scope | None, finding: Finding) -> None:
    """The row at that date, and what it was at the date before."""
    earlier = max((each for each in match.periods if each < end), default=None)
    for row in match.parts[:_MOST_CELLS]:
        cells = _in_scope(match.cells(row, end), scope)
        before = _in_scope(match.cells(row, earlier), cells[0].column.scope) if earlier and cells else []
        if not cells:
            continue
        path = (*match.above[:1] * (match.merit[0] != 1), *[match.row.label] * (row is not match.row), row.label)
        said = [say("row.value", label=" › ".join(filter(None, path)), value=_values(cells), when=_when(cells[0]))]
        if before:
            said.append(say("row.before", value=_values(before), when=_when(before[0])))
            change = Difference(abs(before[0].cell.number or Decimal(0)), abs(cells[0].cell.number or Decimal(0)))
            is_comparable = not cells[1:] and not cells[0].cell.percent and end.month == getattr(earlier, "month", 0)
            same_sign = (before[0].cell.number or 0) * (cells[0].cell.number or 0) > 0
            if is_comparable and same_sign and change.growth:
                said.append(say("row.larger" if change.growth > 0 else "row.smaller", by=number(abs(change.growth), 2)))
        evidence = tuple(each.evidence for each in (*cells, *before))
        key = "row.place" if match.table.title else "item.place"
        finding.add(joined([*said, say(key, title=match.table.title[:80], place=explain.place(evidence))]))
        finding.sources.append((verbatim(row.label[:40]), evidence))


def _in_scope(cells: Sequence[Cell], scope: Scope | None) -> list[Cell]:
    scopes = [each.column.scope for each in cells]
    return [each for each in cells if each.column.scope == (scope if scope in scopes else scopes[0])][:_MOST_CELLS]


def _when(cell: Cell) -> Text:
    assert cell.column.period_end
    when, scope = day(cell.column.period_end), cell.column.scope
    return say("when", day=when, scope=term("scope", scope)) if scope else when


def _values(cells: Sequence[Cell]) -> Text:
    if not cells[1:]:
        return _value(cells[0])
    return joined((joined([verbatim(f"{each.column.heading[-30:]}:"), _value(each)]) for each in cells), "; ")


def _value(found: Cell) -> Text:
    cell, unit = found.cell, found.row.unit
    if cell.percent:
        return say("premise.percent", percent=cell.number)
    if not unit or not cell.number or _NO_AMOUNT.search(f"{found.row.label} {found.column.heading}"):
        return verbatim(cell.printed) if cell.number else say("row.nil")
    return say("row.amount", amount=rupiah(cell.number * unit), printed=cell.printed)
