"""The Word memo for a credit committee: one page that decides, the risks, the analyst's opinion, and an appendix."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import BinaryIO

from assistant.export import content, highlights
from assistant.export.appendix import notes_on_marks, ranked_entry, write_appendix, write_listing
from assistant.export.pictures import lines_picture
from assistant.export.word import Column, Entry, Row, WordDocument, named_columns
from assistant.export.words import NONE, say
from rbbr_engine import Assessment, Item, Language, Ratio, RbbrError, Stress, Text, explain, stress, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.analysis.listings import indicators_listing, industry_listing, limits_listing
from rbbr_engine.analysis.stress import USUAL_LOSS_RATE
from rbbr_engine.names import day, listed, rupiah, term
from rbbr_engine.panel import Period
from rbbr_engine.text import joined, number, sentence

MOST_BANKS_IN_FULL = 10
MOST_ROWS = 200
_MOST_PERIODS = 5
_KEY_ITEMS = (Item.TOTAL_ASSETS, Item.TOTAL_LOANS, Item.THIRD_PARTY_FUNDS, Item.TOTAL_EQUITY, Item.NET_PROFIT)
_SHOCKS = ({"bad_loans_rise": 100}, {"bad_loans_rise": 200}, {"withdrawal": 20})
_STRESSED = (Ratio.NPL, Ratio.ROA, Ratio.CAR, Ratio.LDR)


def write_memo(
    file: BinaryIO,
    leading: Sequence[Assessment],
    assessments: Sequence[Assessment],
    language: Language,
    notices: Sequence[Text],
    stresses: Sequence[Stress],
) -> None:
    several, in_full = len(leading) > 1, leading[:MOST_BANKS_IN_FULL]
    report = WordDocument(
        say("title"), say("banks", count=len(leading)) if several else explain.title(leading[0].statement), language
    )
    if several:
        _overview(report, leading)
    for first in in_full:
        if several:
            report.heading(explain.title(first.statement), new_page=True)
        whose = first.statement.bank, first.statement.scope
        own = (each for each in assessments if (each.statement.bank, each.statement.scope) == whose)
        periods = content.in_time_order(each for each in own if each.statement.period_end <= first.statement.period_end)
        _first_page(report, first, periods)
        _risks(report, first, periods, [each for each in stresses if each.before is first])
    write_appendix(report, in_full, assessments, notices)
    report.save(file)


def _overview(report: WordDocument, leading: Sequence[Assessment]) -> None:
    report.heading(say("overview"))
    report.paragraph(joined(explain.disclaimers()))
    rows: list[Row] = [
        [
            each.statement.bank,
            day(each.statement.period_end),
            term("scope", each.statement.scope),
            Entry(words.brief(each), verdict_of(each).named_rank),
        ]
        for each in leading[:MOST_ROWS]
    ]
    notes = [say("capped", shown=MOST_ROWS, total=len(leading))] if len(leading) > MOST_ROWS else []
    notes += [say("banks_capped", shown=MOST_BANKS_IN_FULL)] if len(leading) > MOST_BANKS_IN_FULL else []
    report.table(
        say("overview.table"), named_columns(bank="<", period_end="<", scope="<", verdict="<"), rows, joined(notes)
    )


def _first_page(report: WordDocument, first: Assessment, periods: Sequence[Assessment]) -> None:
    verdict, why = content.verdict_lines(first)
    report.verdict(verdict, verdict_of(first).named_rank)
    report.paragraph(why, "Brief")
    _key_figures(report, first, periods)
    before = highlights.period_before(first, periods)
    sections = {
        say("memo.strengths"): highlights.strengths(first, before),
        say("memo.weaknesses"): highlights.weaknesses(first, before),
    }
    if before:
        sections[say("memo.changed", day=day(before.statement.period_end))] = list(highlights.changes(before, first))
    else:
        sections[say("memo.changes")] = [say("memo.one_period")]
    for heading, points in sections.items():
        report.heading(heading, 3)
        for point in points:
            report.paragraph(point, "Brief Bullet")
    report.paragraph(explain.estimate_note(first.statement.bank_type), "Table Note")


def _key_figures(report: WordDocument, first: Assessment, periods: Sequence[Assessment]) -> None:
    """Beside interim periods, those of the same length and the year-ends are the ones to compare with."""
    filled = [
        each for each in periods if each is first or each.rating.values or Item.TOTAL_ASSETS in each.statement.values
    ]
    alike = [each for each in filled if each.statement.months in (first.statement.months, 12)]
    shown = (alike if alike[1:] else filled)[-_MOST_PERIODS:]
    largest = max(abs(each.statement.values.get(item, Decimal(0))) for each in shown for item in _KEY_ITEMS)
    unit, power = ("billion", 9) if largest >= 10**12 else ("million", 6)

    def amount(assessment: Assessment, item: Item) -> Text | str:
        value = assessment.statement.values.get(item)
        return NONE if value is None else number(value.scaleb(-power), int(abs(value) < 100 * 10**power))

    rows: list[Row] = [
        [sentence(explain.names(first, item)), *(amount(each, item) for each in shown)]
        for item in _KEY_ITEMS
        if any(item in each.statement.values for each in shown)
    ]
    ratios = [each for each in content.shown_ratios(first) if each in first.scheme.ratios]
    rows += ([explain.names(first, ratio), *(ranked_entry(each, ratio) for each in shown)] for ratio in ratios)
    verdicts = (Entry(words.label(found), found.named_rank, bold=True) for found in map(verdict_of, shown))
    rows.append([Entry(say("column.verdict"), bold=True), *verdicts])
    columns = [Column(say(f"memo.{unit}")), *(Column(Period.of(each.statement).label(), ">") for each in shown)]
    notes = [say("periods.note")]
    notes += [say("memo.year_to_date")] * any(each.statement.months < 12 for each in shown)
    notes += notes_on_marks(shown, ratios)
    report.table(say("memo.key_figures"), columns, rows, joined(notes), style="Table Brief")


def _risks(report: WordDocument, first: Assessment, periods: Sequence[Assessment], own: Sequence[Stress]) -> None:
    for at, listing in enumerate((limits_listing(first), indicators_listing(first), industry_listing(first))):
        report.heading(listing.title, 2, new_page=not at)
        write_listing(report, listing)
    _stress(report, first, [*own, *_usual_stresses(first)])
    # A comparative column that holds a balance sheet alone would say little.
    whole = [each for each in periods if each.composite]
    if charts := content.trends(whole if whole[1:] else periods, to_scale=True):
        report.heading(say("memo.over_time"), 2)
        caption = say("periods.figure", bank=first.statement.bank, scope=term("scope", first.statement.scope))
        lent = [day(each.statement.period_end) for each in periods if any(one.borrowed for one in each.ratios.values())]
        note = joined([say("shaded"), *([say("memo.lent", days=listed(lent))] if lent else [])])
        report.picture(caption, lines_picture(charts, report.language), note)
    if attention := list(content.attention(first, with_remedies=False)):
        report.heading(say("attention"), 2)
        for label, text in attention:
            report.bullet(text, lead=label)
    report.heading(say("memo.opinion"), 2)
    report.blank_box(say("memo.opinion.hint"), say("memo.signed"))
    report.paragraph(joined(explain.disclaimers(first.statement.bank_type)), "Table Note")


def _usual_stresses(assessment: Assessment) -> Iterator[Stress]:
    for shock in _SHOCKS:
        # The sentence under the table says what the report lacks.
        with suppress(RbbrError):
            yield stress(assessment, **shock)


def _stress(report: WordDocument, first: Assessment, tests: Sequence[Stress]) -> None:
    def row(name: Text, rated: Assessment, test: Stress | None) -> Row:
        verdict, unknown = (test.verdict, test.unmoved) if test else (verdict_of(rated), ())
        cells = (say("memo.not_known") if ratio in unknown else ranked_entry(rated, ratio) for ratio in _STRESSED)
        return [name, *cells, Entry(words.label(verdict), verdict.named_rank, bold=True)]

    report.heading(say("memo.stress"), 2)
    if rows := [row(_shock(each), each.after, each) for each in tests if each.bad_loans or each.withdrawal]:
        columns = [Column(say("memo.scenario")), *(Column(explain.names(first, ratio), "^") for ratio in _STRESSED)]
        assumed = dict.fromkeys(text for each in tests for text in each.general_assumptions)
        rows.insert(0, row(say("memo.as_reported"), first, None))
        report.table(say("memo.stress"), [*columns, Column(say("column.verdict"))], rows, joined(assumed))
    report.paragraph(words.headroom_sentences(words.headroom_or_why_not(first, Decimal(USUAL_LOSS_RATE)))[0])


def _shock(test: Stress) -> Text:
    rate, share = (number(each.normalize() + 0) for each in (test.loss_rate, test.withdrawal))
    said = [say("memo.bad_loans", amount=rupiah(test.bad_loans), rate=rate)] if test.bad_loans else []
    return joined([*said, *([say("memo.withdrawal", share=share)] if test.withdrawal else [])], "; ")
