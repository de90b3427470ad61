"""A study in sentences: what it found, what to bear in mind, and how it was done."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from assistant.study.movement_tables import fall
from assistant.study.results import Results
from assistant.study.value_tables import average_remarks
from assistant.study.wording import Wording, count, counted, footing_text, remarks, say, some, word
from rbbr_engine import BankType, Method, Ratio, Text, explain
from rbbr_engine.citations import band_text, citation
from rbbr_engine.names import listed, term
from rbbr_engine.panel import Average, Frequency, Panel
from rbbr_engine.rating import WEAK
from rbbr_engine.text import joined, number


def title(results: Results) -> Text:
    panel = results.panel
    periods = list(panel.by_period)
    who = counted(len(panel.banks), "bank") if panel.banks[1:] else panel.banks[0]
    return say("title", who=who, span=results.wording.span(periods[0], periods[-1]))


def size(results: Results) -> Text:
    panel = results.panel
    sizes = {"banks": counted(len(panel.banks), "bank"), "periods": counted(len(panel.by_period), "period")}
    return say("summary.size", **sizes, rows=counted(len(panel.observations), "rating"), scheme=panel.scheme.label)


def summary(results: Results) -> Iterator[Text]:
    panel = results.panel
    yield size(results)
    for average in results.sector:
        yield _span_composite(results.wording, average)
    yield from _banks_to_watch(results) if panel.banks[1:] else _ratios_to_watch(results)
    if audit := results.audit:
        wrong, checked = len(audit.discrepancies), count(audit.checked)
        said = say("summary.audit" if wrong else "summary.audit_clean", wrong=count(wrong), checked=checked)
        unchecked = [say("summary.unchecked", count=count(audit.unchecked))] if audit.unchecked else []
        yield joined([*([said] if audit.checked else []), *unchecked])


def _banks_to_watch(results: Results) -> Iterator[Text]:
    def named(banks: Iterable[str]) -> Text:
        names = list(dict.fromkeys(banks))
        return say("with_remark", words=counted(len(names), "bank"), remark=some(names))

    if weak := [each.bank for each in results.panel.latest if max(each.ranks.values(), default=0) >= WEAK]:
        yield say("summary.weak", which=named(weak))
    if slips := results.slips:
        yield say("summary.slipped", which=named(slip.bank for slip in slips))
    if fell := [slip.bank for slip in slips if slip.composite]:
        yield say("summary.fell", which=named(fell))
    if results.near_edges:
        yield say("summary.near_at", which=named(each.observation.bank for each in results.near_edges))


def _ratios_to_watch(results: Results) -> Iterator[Text]:
    """The same of a single bank."""
    words, (latest,) = results.wording, results.panel.latest
    if weak := latest.assessment.rating.weak:
        yield say("summary.weak", which=words.names(weak))
    for slip in results.slips:
        if slip.ratios:
            yield say("summary.slipped", which=joined((fall(words, step) for step in slip.ratios), "; "))
        if slip.composite:
            yield say("summary.fell", which=fall(words, slip.composite))
    if results.near_edges:
        yield say("summary.near", which=words.names(each.ratio for each in results.near_edges))


def _span_composite(words: Wording, average: Average) -> Text:
    def scored(method: Method, rank: int, score: Text) -> Text:
        return say(f"summary.{method}", rank=rank, score=score)

    rating, span = average.rating, words.span(average.first, average.last)
    what = say("with_remark", words=span, remark=footing_text(average.footing)) if words.panel.footings[1:] else span
    ways = [scored(each.method, each.rank, number(*words.score(each.method, each.score))) for each in rating.composites]
    if not ways:
        return say("summary.no_composite", what=what, names=words.names(rating.missing))
    said = [say("summary.composite", what=what, ways=joined(ways, "; "))]
    if rating.weak:
        weak = (say("summary.rank", name=words.name(ratio), rank=rank) for ratio, rank in rating.weak.items())
        said.append(say("summary.but", troubles=listed(weak)))
    method = rating.scheme.method
    if (mean := average.mean_scores.get(method)) and mean.count > 1:
        way = scored(method, mean.rank, number(*words.score(method, mean.score)))
        key = "summary.mean_provisional" if mean.provisional else "summary.mean"
        said.append(say(key, count=count(mean.count), way=way, provisional=count(mean.provisional)))
    if remark := remarks(average_remarks(words, average)):
        said.append(say("summary.remark", remark=remark))
    return joined(said)


def cautions(results: Results) -> Iterator[Text]:
    """Whatever was kept apart, mixed or left out."""
    panel = results.panel
    yield from _footing_cautions(panel)
    if borrowed := sum(bool(each.borrowed) for each in panel.observations):
        yield say("caution.borrowed", count=counted(borrowed, "rating"))
    if doubtful := sum(bool(each.doubtful) for each in panel.observations):
        yield say("caution.doubtful", count=counted(doubtful, "rating"))
    if not panel.is_balanced:
        possible = len(panel.banks) * len(panel.by_period)
        yield say("caution.unbalanced", have=count(len(panel.observations)), of=count(possible))
    if without := sum(each.composite is None for each in panel.observations):
        yield say("caution.no_composite", count=counted(without, "rating"))
    if reasons := Counter(each.reason for each in panel.left_out):
        parts = (say("with_remark", words=word(f"reason.{why}"), remark=count(many)) for why, many in reasons.items())
        yield say("caution.left_out", reasons=joined(parts, "; "))
    if any(each.assessment.statement.bank_type == BankType.RURAL for each in panel.observations):
        yield word("caution.rural")


def _footing_cautions(panel: Panel) -> Iterator[Text]:
    how = "pooled" if panel.pooled else "apart"
    if panel.frequencies[1:]:
        yield word(f"caution.frequencies_{how}")
    elif panel.frequencies == (Frequency.QUARTERLY,) and any(period.is_full_year for period in panel.by_period):
        yield word("caution.fourth_quarter")
    if panel.scopes[1:]:
        yield word(f"caution.scopes_{how}")


def method(results: Results) -> Iterator[Text]:
    """Paragraphs for the method section of a paper."""
    panel, words = results.panel, results.wording
    scheme = panel.scheme
    counts = words.names(scheme.counted)
    opening = say("method.scheme", scheme=scheme.label, names=counts, method=term("method", scheme.method))
    yield joined([opening, word(f"method.{panel.basis}")])
    yield from (_ratio_method(words, ratio) for ratio in panel.ranked_ratios)
    edges = joined((number(edge.value) for edge in scheme.points.edges), "; ")
    yield say("method.composite", edges=edges)
    yield from (word(f"method.{topic}") for topic in ("gaps", "averages", "footing", "standings"))
    yield joined(explain.disclaimers())


def _ratio_method(words: Wording, ratio: Ratio) -> Text:
    scheme = words.panel.scheme
    scale = scheme.ratios[ratio]
    bands = (say("method.band", rank=band.rank, band=band_text(ratio, band)) for band in scale.bands)
    formula = explain.formula_text(scheme.formula(ratio), words.panel.bank_type)
    key = "method.ratio" if scheme.formula(ratio) else "method.score"
    said = say(key, name=words.name(ratio), formula=formula, bands=joined(bands, "; "))
    return joined([said, citation(scale.source)])
