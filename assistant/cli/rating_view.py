"""A rating laid out for 80 columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from assistant.cli.terminal import Cell, Terminal, say
from rbbr_engine import Assessment, Ratio, RatioResult, Text, explain, headline_assessments, limits_of, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.analysis.derived import claims_of
from rbbr_engine.analysis.limits import Outcome
from rbbr_engine.analysis.listings import Line, Listing, listings_of
from rbbr_engine.assessment import Basis
from rbbr_engine.citations import band_text, citation
from rbbr_engine.figure import pages_of
from rbbr_engine.flags import Severity, flags_beside_verdict, gaps_beside_flags
from rbbr_engine.names import term
from rbbr_engine.text import joined, sentence, verbatim

NONE = "-"
RANK_STYLES = {1: "bold green", 2: "green", 3: "yellow", 4: "red", 5: "bold red"}
_OUTCOME_STYLES = {Outcome.MISSED: "bold red", Outcome.UNCERTAIN: "yellow", Outcome.NOT_FOUND: "dim"}
_SEVERITY_STYLES = {Severity.CRITICAL: "bold red", Severity.WARNING: "yellow", Severity.NOTE: ""}


def show_ratings(terminal: Terminal, assessments: Sequence[Assessment], notices: Sequence[Text] = ()) -> None:
    """Each bank's headline assessment in full, and its other periods and scopes briefly."""
    for position, first in enumerate(headline_assessments(assessments)):
        if position:
            terminal.line()
        _show_in_full(terminal, first)
        others = [each for each in assessments if each.statement.bank == first.statement.bank and each is not first]
        _show_briefly(terminal, others)
    terminal.section(say("notices"), ((NONE, notice) for notice in notices))
    terminal.line()
    types = {each.statement.bank_type for each in assessments}
    terminal.line(joined(explain.disclaimers(*types) if len(types) == 1 else explain.disclaimers()), "italic")


def _show_in_full(terminal: Terminal, assessment: Assessment) -> None:
    statement, composite = assessment.statement, assessment.composite
    terminal.line(explain.title(statement), "bold")
    kind = term("bank_type", statement.bank_type)
    terminal.line(say("setting", kind=kind, months=statement.months, scheme=assessment.scheme.name))
    terminal.line()
    verdict = verdict_of(assessment)
    style = RANK_STYLES[verdict.named_rank] if verdict.named_rank else ""
    terminal.line(say("verdict", verdict=words.named(verdict)), f"bold {style}")
    terminal.line(words.why(assessment, verdict))
    terminal.labelled((NONE, line) for line in (*words.beside(assessment), *claims_of(assessment)))
    terminal.line()
    results = [
        result for ratio, result in assessment.ratios.items() if result.status or ratio in assessment.scheme.counted
    ]
    _show_ratios(terminal, assessment, results)
    terminal.section(say("attention"), _flags_and_gaps(terminal, assessment))
    grounds = (
        (f"PK-{each.ceiling}", joined([sentence(each.clause), joined([each.action, each.citation])], ". "))
        for each in verdict.reasons
    )
    terminal.section(say("ceilings"), grounds)
    listings = {each.key: each for each in listings_of(assessment)}
    for listing in listings.values():
        show_listing(terminal, listing)
    terminal.section(say("working"), ((NONE, each) for each in explain.why_composite(assessment)))
    terminal.section(say("figures"), _figures(assessment, results))
    sources = ((result.ratio, result.ranked.source) for result in results if result.ranked)
    terminal.section(
        say("sources"), ((explain.names(assessment, ratio), citation(source)) for ratio, source in sources)
    )
    rules = dict.fromkeys(limit.citation for limit in limits_of(assessment) if limit.outcome != Outcome.NOT_FOUND)
    terminal.section(say("rules"), ((NONE, rule) for rule in rules))
    others = ((other.scheme.name, explain.composite_label(other.composite)) for other in assessment.other_schemes())
    terminal.section(say("other_schemes"), others if composite else ())


def show_listing(terminal: Terminal, listing: Listing) -> None:
    def cells(line: Line, above: Line | None) -> Iterator[Cell]:
        first, *middle, last = line.cells
        yield "" if above and above.cells[0] == first else first
        yield from middle
        yield terminal.plain(last, _OUTCOME_STYLES.get(line.outcome or Outcome.MET, ""))
        yield from [line.pages or NONE] if listing.is_cited else []

    terminal.heading(listing.title)
    if listing.lines:
        headings = [*listing.headings, *([say("column.page")] if listing.is_cited else [])]
        terminal.table(headings, map(cells, listing.lines, (None, *listing.lines)))
    remarks = (joined([line.cells[1], line.note], ": ") for line in listing.lines if line.note and line.is_qualified)
    terminal.labelled((NONE, note) for note in (*remarks, *listing.notes))


def _show_ratios(terminal: Terminal, assessment: Assessment, results: Sequence[RatioResult]) -> None:
    columns = ("ratio", "value", "rank", "band", "basis", "status", "page")
    terminal.table((say(f"column.{name}") for name in columns), (_row(terminal, assessment, each) for each in results))
    if any(result.rank and result.ratio not in assessment.scheme.counted for result in results):
        terminal.line(say("not_counted"), "dim")
    if borrowed := next((result for result in results if result.borrowed), None):
        terminal.line(say("borrowed", scope=term("scope", borrowed.used.scope)), "dim")
    factors = assessment.rating.factors.items()
    ranks = (
        joined(
            [
                term("factor", factor),
                verbatim(found.rank or NONE),
                *([say("partial")] if found.rank and found.missing else []),
            ]
        )
        for factor, found in factors
    )
    terminal.line()
    terminal.line(say("factors", ranks=joined(ranks, ", ")))


def _row(terminal: Terminal, assessment: Assessment, result: RatioResult) -> list[Cell]:
    ratio, ranked = result.ratio, result.ranked
    rank = "{}" if ratio in assessment.scheme.counted else "({})"
    return [
        explain.names(assessment, ratio),
        NONE if result.value is None else _value(assessment, result),
        terminal.plain(rank.format(ranked.rank), RANK_STYLES[ranked.rank]) if ranked else NONE,
        band_text(ratio, ranked.band) if ranked else NONE,
        explain.value_kind(result),
        term("status", result.status) if result.status else NONE,
        pages_of(result.evidence) or NONE,
    ]


def _value(assessment: Assessment, result: RatioResult) -> Text:
    return joined([explain.shown(assessment, result.ratio), verbatim("*" if result.borrowed else "")], "")


def _flags_and_gaps(terminal: Terminal, assessment: Assessment) -> Iterator[tuple[Cell, Cell]]:
    for flag in flags_beside_verdict(assessment):
        label = terminal.plain(term("severity", flag.severity), _SEVERITY_STYLES[flag.severity])
        yield label, joined([flag.text, flag.action, *([flag.citation] if flag.citation else [])])
    for gap in gaps_beside_flags(assessment):
        hint = [say("gcg_hint")] if gap.ratio == Ratio.GCG else []
        yield say("gap"), joined([gap.text, gap.action, *hint])


def _figures(assessment: Assessment, results: Sequence[RatioResult]) -> Iterator[tuple[Cell, Cell]]:
    for result in results:
        if result.value is None:
            continue
        said = [explain.provenance(result)]
        if result.basis == Basis.COMPUTED:
            working = explain.working(assessment, result.ratio)
            said += [joined([working, verbatim(".")], "")] if working else []
            twin = result.used.reported
        else:
            twin = result.used.computed
        if twin is not None:
            said.append(say(f"twin.{result.basis}", value=explain.shown(assessment, result.ratio, twin)))
        yield explain.names(assessment, result.ratio), joined([*said, *explain.caveats(assessment, result.ratio)])


def _show_briefly(terminal: Terminal, assessments: Sequence[Assessment]) -> None:
    def summary(assessment: Assessment) -> Text:
        ranks = (
            say("brief", name=explain.names(assessment, ratio), value=_value(assessment, result), rank=result.rank)
            for ratio, result in assessment.ratios.items()
            if result.rank and ratio in assessment.scheme.counted
        )
        listing = joined(ranks, ", ")
        return joined([words.brief(assessment), *([listing] if listing.en else [])], ". ")

    def label(assessment: Assessment) -> Text:
        return joined([verbatim(assessment.statement.period_end), term("scope", assessment.statement.scope)])

    terminal.section(say("other_periods"), ((label(each), summary(each)) for each in assessments))
    if any(result.borrowed for each in assessments for result in each.ratios.values()):
        terminal.line(say("borrowed_brief"), "dim")
