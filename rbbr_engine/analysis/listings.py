"""The limits, indicators, industry and a stress as tables of words, which every front end lays out in its own way."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from rbbr_engine import explain
from rbbr_engine.analysis.derived import RISK_OF, Derived, derived_of, percent, suggested_risk_profile
from rbbr_engine.analysis.found import called, find, say, value_in
from rbbr_engine.analysis.industry import Comparison, industry_notes, industry_of
from rbbr_engine.analysis.limits import LimitResult, Outcome, Risk, limits_of
from rbbr_engine.analysis.stress import Stress
from rbbr_engine.assessment import Assessment
from rbbr_engine.figure import Evidence, pages_of
from rbbr_engine.names import term, value_of
from rbbr_engine.scheme import RURAL, load_scheme
from rbbr_engine.statement import SCORES, BankType, Indicator, Item, Name, Ratio, Scope
from rbbr_engine.text import Text, joined, sentence, verbatim

NOTHING = verbatim("–")
_BLANK = verbatim("")
_PRINTED = {
    Risk.CAPITAL: (
        Indicator.MINIMUM_CAR,
        Indicator.TIER1_CAPITAL,
        Indicator.TIER1_RATIO,
        Indicator.CET1_RATIO,
        Indicator.CET1_FOR_BUFFER,
        Indicator.REQUIRED_BUFFER,
        Indicator.LEVERAGE_RATIO,
    ),
    Risk.CREDIT: (
        Indicator.LOAN_ALLOWANCE,
        Indicator.SPECIAL_MENTION_LOANS,
        Indicator.RESTRUCTURED_LOANS,
        Indicator.RESTRUCTURED_CURRENT_LOANS,
    ),
    Risk.LIQUIDITY: (Indicator.LOW_COST_DEPOSITS, Indicator.CASH_RATIO, Indicator.LCR, Indicator.NSFR),
    Risk.MARKET: (Indicator.NET_OPEN_POSITION,),
    Risk.COMPLIANCE: (Indicator.LENDING_LIMIT_BREACH, Indicator.LENDING_LIMIT_EXCESS),
}
STRESSED: tuple[Name, ...] = (
    Item.NON_PERFORMING_LOANS,
    Indicator.LOAN_ALLOWANCE,
    Item.PROFIT_BEFORE_TAX,
    Item.NET_PROFIT,
    Item.TOTAL_CAPITAL,
    Item.THIRD_PARTY_FUNDS,
    *Ratio,
    Indicator.TIER1_RATIO,
)
# A rural bank with less core capital assesses four risks, and not six (POJK 3/POJK.03/2022 art. 8).
_SMALL_RURAL = 50 * 10**9


@dataclass(frozen=True, slots=True)
class Line:
    cells: tuple[Text, ...]
    figure: Name | None = None
    """The one to open, or to enter."""
    evidence: tuple[Evidence, ...] = ()
    outcome: Outcome | None = None
    note: Text | None = None
    """Its rule or its working."""
    is_qualified: bool = False
    """Its figure would mislead without the note."""

    @property
    def pages(self) -> str:
        return pages_of(self.evidence)


@dataclass(frozen=True, slots=True)
class Listing:
    key: str
    title: Text
    headings: tuple[Text, ...]
    lines: Sequence[Line]
    notes: Sequence[Text] = ()

    @property
    def is_cited(self) -> bool:
        return any(line.pages for line in self.lines)


def _listing(key: str, columns: str, lines: Sequence[Line], notes: Sequence[Text] = ()) -> Listing:
    return Listing(key, say(f"title.{key}"), tuple(say(f"column.{name}") for name in columns.split()), lines, notes)


def listings_of(assessment: Assessment) -> list[Listing]:
    found = (rural_listing, limits_listing, indicators_listing, industry_listing)
    return [listing for make in found if (listing := make(assessment))]


def _with_scope(assessment: Assessment, shown: Text, scope: Scope | None) -> Text:
    is_borrowed = scope is not None and scope != assessment.statement.scope
    return say("in_scope", value=shown, scope=term("scope", scope)) if is_borrowed else shown


def limits_listing(assessment: Assessment) -> Listing:
    limits, lines = limits_of(assessment), list[Line]()
    for risk in Risk:
        own = [_limit_line(each) for each in limits if each.risk == risk]
        is_its_risk = risk != Risk.MARKET or assessment.statement.bank_type != BankType.RURAL
        lines += own or [Line((say(f"risk.{risk}"), say("limit.no_rule"), NOTHING, NOTHING))] * is_its_risk
    return _listing("limits", "risk limit bank outcome", lines, [unseen_risks(assessment)])


def _limit_line(limit: LimitResult) -> Line:
    assessment, rule = limit.assessment, limit.rule
    found, against = find(assessment, rule.figure), find(assessment, rule.against) if rule.against else None
    shown = _with_scope(assessment, limit.shown, found.scope) if found and limit.shown else NOTHING
    cells = (say(f"risk.{limit.risk}"), sentence(limit.requirement), shown, say(f"outcome.{limit.outcome}"))
    evidence = tuple(piece for each in (found, against) if each for piece in each.evidence)
    note = joined([*filter(None, [limit.doubt]), limit.citation])
    return Line(
        cells, rule.against if rule.at_least is None and rule.against else rule.figure, evidence, limit.outcome, note
    )


def unseen_risks(assessment: Assessment) -> Text:
    """How many risks this kind of bank assesses, and those of which public figures show nothing."""
    kind, core = assessment.statement.bank_type, value_in(assessment, Indicator.TIER1_CAPITAL)
    is_small = kind == BankType.RURAL and core is not None and core < _SMALL_RURAL
    return say("risks.small_rural" if is_small else f"risks.{kind}")


def indicators_listing(assessment: Assessment) -> Listing:
    derived, lines = derived_of(assessment).values(), list[Line]()
    for risk, names in _PRINTED.items():
        lines += (derived_line(assessment, each) for each in derived if RISK_OF[each.name] == risk)
        lines += _printed_lines(assessment, say(f"risk.{risk}"), names)
    others = [name for name in Indicator if not any(name in names for names in _PRINTED.values())]
    lines += _printed_lines(assessment, say("risk.other"), others)
    notes = [say("claim.caveats")] if suggested_risk_profile(assessment) else []
    return _listing("indicators", "risk indicator bank", lines, notes)


def derived_line(assessment: Assessment, derived: Derived) -> Line:
    shown = _with_scope(assessment, derived.shown, derived.scope) if derived.shown else say("not_known")
    cells = (say(f"risk.{RISK_OF[derived.name]}"), sentence(say(f"name.{derived.name}")), shown)
    return Line(cells, evidence=derived.evidence, note=derived.text, is_qualified=derived.is_qualified)


def _printed_lines(assessment: Assessment, group: Text, names: Sequence[Indicator]) -> Iterator[Line]:
    for name in names:
        if found := find(assessment, name):
            shown = _with_scope(assessment, value_of(name, found.value, None if name in SCORES else 2), found.scope)
            note = say("derived.tier1") if found.figures[1:] else None
            yield Line((group, sentence(called(assessment, name)), shown), name, found.evidence, note=note)


def industry_listing(assessment: Assessment) -> Listing:
    compared = industry_of(assessment)
    lines = [_industry_line(assessment, each) for each in compared] if any(each.average for each in compared) else []
    return _listing("industry", "ratio bank average group difference", lines, list(industry_notes(assessment)))


def _industry_line(assessment: Assessment, compared: Comparison) -> Line:
    name, average = sentence(called(assessment, compared.name)), compared.average
    if average is None or compared.difference is None:
        return Line((name, percent(compared.value), say("industry.no_average"), NOTHING, NOTHING))
    source = say("industry.users_place" if average.is_users else "industry.place", place=average.place)
    cells = (name, percent(compared.value), percent(average.percent), say(f"group.{compared.group}"))
    return Line((*cells, difference_text(compared.difference)), note=source)


def difference_text(difference: Decimal) -> Text:
    key = "difference.above" if difference > 0 else "difference.below" if difference else "difference.none"
    return say(key, points=explain.points(difference))


def rural_listing(assessment: Assessment) -> Listing | None:
    """A rural bank's ranks under the scheme in use and under its own."""
    rural = assessment.under_rural_scheme
    if rural is None:
        return None
    lines = []
    for ratio, result in rural.ratios.items():
        if ranked := result.ranked:
            ranks = (verbatim(each.ratios[ratio].rank or NOTHING) for each in (assessment, rural))
            standing = say("rural.no_source" if ranked.source.standing == "convention" else "rural.secondary")
            lines.append(Line((called(assessment, ratio), explain.shown(rural, ratio), *ranks, standing)))
    composites = (explain.composite_label(each.composite) for each in (assessment, rural))
    lines.append(Line((say("column.composite"), _BLANK, *composites, _BLANK)))
    working = (
        [explain.composite_working(rural.rating, rural.composite, rural.statement.wording)] if rural.composite else []
    )
    headings = (
        say("column.ratio"),
        say("column.bank"),
        verbatim(assessment.scheme.name),
        verbatim(RURAL),
        say("column.bands"),
    )
    return Listing(
        "rural", say("title.rural"), headings, lines, [*working, *filter(None, [load_scheme(RURAL).description])]
    )


def stress_listing(test: Stress) -> Listing:
    def shown(assessment: Assessment, name: Name) -> Text:
        if isinstance(name, Ratio):
            return explain.ranked_value(assessment, name)
        found = find(assessment, name)
        return _with_scope(assessment, value_of(name, found.value), found.scope) if found else NOTHING

    lines = []
    for name in STRESSED:
        if name in test.unmoved or value_in(test.before, name) != value_in(test.after, name):
            after = say("not_known") if name in test.unmoved else shown(test.after, name)
            lines.append(Line((sentence(called(test.before, name)), shown(test.before, name), after)))
    return _listing("stress", "figure before after", lines, test.assumptions)
