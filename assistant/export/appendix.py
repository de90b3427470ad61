"""The memo's appendix: the arithmetic, the other periods and schemes, the method, and every figure with its page."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from assistant.export import content
from assistant.export.method import write_method
from assistant.export.pictures import bands_picture
from assistant.export.word import Column, Entry, Row, WordDocument, named_columns, rank_entry
from assistant.export.words import NONE, Words, say
from rbbr_engine import Assessment, Figure, Ratio, Statement, Text, explain, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.analysis.limits import Outcome
from rbbr_engine.analysis.listings import Listing, listings_of, rural_listing
from rbbr_engine.assessment import RatioResult
from rbbr_engine.citations import band_text, citation
from rbbr_engine.figure import Evidence, Origin, pages_of
from rbbr_engine.names import day, full_name_of, name_of, term, value_of
from rbbr_engine.scheme import FACTORS
from rbbr_engine.statement import Name
from rbbr_engine.text import joined, sentence, verbatim

_FILLS: dict[Outcome | None, int] = {Outcome.MISSED: 5, Outcome.UNCERTAIN: 3}
_MOST_PLACES = 3
"""Of the cells or concepts that a figure is the sum of. The workbook has a row for each."""


def write_appendix(
    report: WordDocument, leading: Sequence[Assessment], assessments: Sequence[Assessment], notices: Sequence[Text]
) -> None:
    for first in leading:
        report.heading(say("appendix.of", title=explain.title(first.statement)), new_page=True)
        _bank(
            report,
            first,
            content.in_time_order(each for each in assessments if each.statement.bank == first.statement.bank),
        )
    report.bullets(say("notices"), notices)
    write_method(report, assessments[0].scheme, content.common_type(assessments))
    files = (say("source_file", file=name) for name in content.source_files(content.statements_behind(leading)))
    report.references([*content.references(assessments[0].scheme), *files])
    _sources(report, leading)


def _bank(report: WordDocument, first: Assessment, periods: Sequence[Assessment]) -> None:
    report.heading(say("ratios"), 2)
    _ratios(report, first)
    _composite(report, first)
    _factors(report, first, 2)
    _rules(report, first)
    if len(periods) > 1:
        report.heading(say("periods"), 2)
        _periods(report, first, periods)
    if first.composite:
        report.heading(say("schemes"), 2)
        _schemes(report, first)


def _rules(report: WordDocument, assessment: Assessment) -> None:
    """The rule behind each limit, and the working of each indicator."""
    report.heading(say("rules"), 2)
    told = (line for listing in listings_of(assessment) for line in listing.lines if line.evidence)
    for note, line in {line.note: line for line in told if line.note}.items():
        report.paragraph(note, "Working", lead=line.cells[1])
    if rural := rural_listing(assessment):
        report.heading(rural.title, 2)
        write_listing(report, rural)


def write_listing(report: WordDocument, listing: Listing) -> None:
    if listing.lines:
        pages = [Column(say("column.page"))] if listing.is_cited else []
        files = sorted({piece.file for line in listing.lines for piece in line.evidence if piece.page})
        rows: list[Row] = [
            [
                *(Entry(cell, _FILLS.get(line.outcome)) for cell in line.cells),
                *([_pages_by_file(line.evidence, files) or NONE] if pages else []),
            ]
            for line in listing.lines
        ]
        qualified = [
            joined([joined(line.cells[1:3], ", "), line.note], ": ")
            for line in listing.lines
            if line.note and line.is_qualified
        ]
        qualified += _source([f"({at}) {file}" for at, file in enumerate(files, 1)] if files[1:] else ())
        report.table(
            listing.title, [*map(Column, listing.headings), *pages], rows, joined([*qualified, *listing.notes])
        )
    else:
        report.paragraph(joined(listing.notes))


def _composite(report: WordDocument, assessment: Assessment) -> None:
    statement = assessment.statement
    report.heading(say("column.composite"), 2)
    setting = say(
        "setting",
        bank=statement.bank,
        kind=term("bank_type", statement.bank_type),
        months=statement.months,
        day=day(statement.period_end),
        scope=term("scope", statement.scope),
        scheme=assessment.scheme.label,
    )
    report.paragraph(joined([setting, say(f"setting.{assessment.basis}")]))
    report.paragraph(joined(explain.why_composite(assessment)))
    rows: list[Row] = [
        [
            Entry(term("factor", factor), bold=True),
            rank_entry(found.rank) if found.named_rank else str(found.rank or NONE),
            term("rank", found.named_rank) if found.named_rank else NONE,
            explain.names(assessment, *found.ranks) if found.ranks else NONE,
        ]
        for factor, found in assessment.rating.factors.items()
    ]
    report.table(say("factors.table"), named_columns(factor="<", rank="^", meaning="<", counted_ratios="<"), rows)


def _ratios(report: WordDocument, assessment: Assessment) -> None:
    statement, ratios = assessment.statement, content.shown_ratios(assessment)
    columns = named_columns(ratio="<", value=">", rank="^", meaning="<", band="<", basis="<", status="<", page="<")
    uncounted = any(ratio not in assessment.scheme.counted for ratio in ratios)
    notes = [say("not_counted")] if uncounted else []
    notes += notes_on_marks([assessment], ratios)
    rows = [list(_ratio_row(assessment, ratio)) for ratio in ratios]
    notes += _source({piece.file for ratio in ratios for piece in assessment.ratios[ratio].evidence})
    report.table(say("ratios.table", title=explain.title(statement)), columns, rows, joined(notes))
    if assessment.rating.ranks:
        note = joined([say("ratios.figure_note"), *([say("not_counted")] if uncounted else [])])
        report.picture(say("ratios.figure"), bands_picture(assessment, report.language), note)


def _value(assessment: Assessment, ratio: Ratio) -> Text:
    result = assessment.ratios[ratio]
    if result.value is None:
        return verbatim(NONE)
    marks = "†" * bool(result.borrowed) + "‡" * _is_entered(result)
    return joined([explain.shown(assessment, ratio), verbatim(marks)], "")


def _is_entered(result: RatioResult) -> bool:
    return any(figure.origin == Origin.USER for figure in result.figures)


def notes_on_marks(assessments: Iterable[Assessment], ratios: Collection[Ratio]) -> list[Text]:
    results = [each.ratios[ratio] for each in assessments for ratio in ratios]
    return [say("borrowed")] * any(each.borrowed for each in results) + [say("entered")] * any(
        map(_is_entered, results)
    )


def _ratio_row(assessment: Assessment, ratio: Ratio) -> Iterator[Entry | Words]:
    result, mark = assessment.ratios[ratio], "" if ratio in assessment.scheme.counted else "*"
    yield Entry(joined([explain.names(assessment, ratio), verbatim(mark)], ""), bold=True)
    yield from (_value(assessment, ratio), rank_entry(result.rank))
    yield from (term("rank", result.rank), band_text(ratio, result.ranked.band)) if result.ranked else (NONE, NONE)
    yield explain.value_kind(result)
    yield term("status", result.status) if result.status else NONE
    yield pages_of(result.evidence) or NONE


def _factors(report: WordDocument, assessment: Assessment, level: int) -> None:
    report.heading(say("factors"), level)
    shown = content.shown_ratios(assessment)
    for factor, ratios in FACTORS.items():
        report.heading(term("factor", factor), level + 1)
        report.paragraph(explain.why_factor(assessment, factor))
        for ratio in filter(shown.__contains__, ratios):
            _ratio_in_words(report, assessment, ratio)


def _ratio_in_words(report: WordDocument, assessment: Assessment, ratio: Ratio) -> None:
    """The arithmetic stands apart from the sentences, and the source of the bands stands once, under the method."""
    ranked, working = assessment.ratios[ratio].ranked, explain.working(assessment, ratio)
    said = [text for text in explain.why_ratio(assessment, ratio) if not ranked or text != citation(ranked.source)]
    sums = [text for text in said if working and working.en in text.en]
    name = sentence(full_name_of(ratio, assessment.statement.wording))
    report.paragraph(joined(text for text in said if text not in sums), lead=name)
    for text in sums:
        report.paragraph(text, "Working")


def _periods(report: WordDocument, first: Assessment, periods: Sequence[Assessment]) -> None:
    ratios, bank_type = first.scheme.counted, first.statement.wording
    columns = [
        Column(say("column.period")),
        *(Column(name_of(ratio, bank_type), "^") for ratio in ratios),
        Column(say("column.composite")),
        Column(say("column.verdict")),
    ]
    rows: list[Row] = [
        [
            joined([verbatim(each.statement.period_end), term("scope", each.statement.scope)]),
            *(ranked_entry(each, ratio) for ratio in ratios),
            explain.composite_label(each.composite),
            Entry(words.label(verdict_of(each)), verdict_of(each).named_rank),
        ]
        for each in periods
    ]
    notes = [say("periods.note"), *notes_on_marks(periods, ratios)]
    report.table(say("periods.table", bank=first.statement.bank), columns, rows, joined(notes))


def ranked_entry(assessment: Assessment, ratio: Ratio) -> Entry:
    rank = assessment.ratios[ratio].rank
    return Entry(joined([_value(assessment, ratio), verbatim(f"({rank})")]) if rank else NONE, rank)


def _schemes(report: WordDocument, assessment: Assessment) -> None:
    report.paragraph(say("schemes.why"))
    rows: list[Row] = []
    for each in (assessment, *assessment.other_schemes()):
        scheme, composite = each.scheme, each.composite
        label = Entry(explain.composite_label(composite), composite.rank if composite else None)
        rows.append([scheme.label, explain.names(each, *scheme.counted), term("method", scheme.method), label])
    columns = named_columns(scheme="<", counted_ratios="<", method="<", composite="<")
    report.table(say("schemes.table"), columns, rows)


def _sources(report: WordDocument, assessments: Sequence[Assessment]) -> None:
    """Every figure that the ratings in full rest on, with its page."""
    report.heading(say("appendix"))
    for assessment in assessments:
        measures = [result.used for result in assessment.ratios.values()]
        drawn_on = ([each.printed, *each.inputs.values(), *each.opening_inputs.values()] for each in measures)
        used = {id(figure) for figures in drawn_on for figure in figures}
        for statement in content.statements_behind([assessment]):
            is_rated = statement is assessment.statement
            figures = {name: figure for name, figure in statement.figures.items() if is_rated or id(figure) in used}
            if figures:
                _figures(report, statement, figures, [] if is_rated else [say("appendix.lent")])


def _figures(report: WordDocument, statement: Statement, figures: Mapping[Name, Figure], notes: list[Text]) -> None:
    files = {piece.file for figure in figures.values() for piece in figure.evidence}
    rows: list[Row] = []
    for name in filter(figures.__contains__, content.NAMES):
        figure = figures[name]
        where: Words = (
            explain.place(figure.evidence, _MOST_PLACES) if figure.evidence else term("origin", figure.origin)
        )
        # One file is named once, under the table.
        where = (len(files) == 1 and pages_of(figure.evidence)) or where
        printed = [verbatim("; ".join(piece.printed for piece in figure.evidence))] if figure.evidence else []
        remarks = joined([*printed, *content.other_values(name, figure)], ". ")
        value = NONE if figure.value is None else value_of(name, figure.value, None)
        rows.append([content.figure_name(name, statement), value, term("status", figure.status), where, remarks])
    columns = named_columns(figure="<", value=">", status="<", page="<", as_printed="<")
    report.table(content.period_title(statement), columns, rows, joined([*notes, *_source(files)]))


def _source(files: Collection[str]) -> list[Text]:
    return [say("source", files=", ".join(sorted(files)))] if files else []


def _pages_by_file(evidence: Sequence[Evidence], files: Sequence[str]) -> str:
    """Among several files, each is known by its number in the table's note."""
    found = ((at, pages_of(piece for piece in evidence if piece.file == file)) for at, file in enumerate(files, 1))
    return "; ".join(f"{pages} ({at})" if files[1:] else pages for at, pages in found if pages)
