"""From a request to the tools that answer it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, get_args

from pydantic import ValidationError

from assistant.chat import tools
from assistant.chat.matcher.intents import Intent
from assistant.chat.matcher.request import Request, meant
from assistant.chat.material import Material
from assistant.chat.report.ranking import Wanted
from assistant.chat.suggestions import suggestions
from assistant.chat.tools import COMPOSITE, Finding, Tool
from assistant.chat.tools.base import AMOUNT_OF, RATIO_OF, AboutOne, ratios_in, value_in, with_figure
from assistant.chat.tools.peers import CompareFromTheBottom
from assistant.chat.tools.study import MOST_NAMED, View
from assistant.chat.words import bullet, say
from rbbr_engine import Factor, Indicator, Item, Language, Ratio, Text
from rbbr_engine.analysis.derived import DerivedName
from rbbr_engine.names import name_of
from rbbr_engine.statement import Name

_ABOUT_SUBJECTS: dict[Intent, type[AboutOne]] = {
    Intent.FIGURES: tools.GetFigures,
    Intent.WHY: tools.ExplainRank,
    Intent.FORMULA: tools.ShowFormula,
    Intent.SOURCE: tools.TraceFigure,
    Intent.SCHEMES: tools.CompareSchemes,
    Intent.ADVICE: tools.Advise,
    Intent.CHANGE: tools.ExplainChange,
    Intent.HISTORY: tools.ShowHistory,
    Intent.WHAT_IT_TAKES: tools.WhatItTakes,
    Intent.SUMMARY: tools.Summarise,
    Intent.RECOMPUTED: tools.Recompute,
    Intent.LIMITS: tools.CheckLimits,
    Intent.INDUSTRY: tools.CompareWithIndustry,
}
_SIDES = {Intent.WEAK: "weak", Intent.STRONG: "strong", Intent.BOTH_SIDES: "both"}
# What each comes to when it is asked of a study, and of no one bank.
_OF_A_STUDY: dict[Intent, tuple[View, ...]] = {
    Intent.FIGURES: ("average",),
    Intent.SUMMARY: ("average", "counts"),
    Intent.WHY: ("average",),
    Intent.HISTORY: ("average",),
    Intent.CHANGE: ("average",),
    Intent.PLACE: ("average", "counts"),
    Intent.SCHEMES: ("schemes",),
    Intent.WEAK: ("worst",),
    Intent.STRONG: ("best",),
    Intent.BOTH_SIDES: ("best", "worst"),
    Intent.WARNINGS: ("slipped", "near_edge"),
}
_OFFERED = 3
_MOST_SEARCHED = 3


def reply(request: Request, material: Material, language: Language) -> list[Finding]:
    intent = request.intent
    if intent in (Intent.SEARCH, Intent.UNKNOWN):
        return _from_the_report(request, material, language)
    if intent == Intent.DIFFERENCES and material.differences:
        return [Finding(list(material.differences(ratios_in(request.subjects))) or [say("study.untested")])]
    if intent == Intent.THANKS:
        return [Finding([say("reply.thanks")])]
    if intent in (Intent.INVESTMENT, Intent.FORECAST, Intent.HELP):
        return [offering(say(f"reply.{intent}"), material)]
    if intent == Intent.WHAT_IF and not request.changes:
        return [_asking_which_change(request, material)]
    try:
        findings = [tool.run(material) for tool in _calls(request, material)]
    except ValidationError:
        # An amount that no figure could have.
        return [offering(say("reply.unknown"), material)]
    return findings + _for_want_of_a_figure(request, material, language)


def offering(lead: Text, material: Material) -> Finding:
    """A reply that answers nothing, with what could be asked instead."""
    return _asking_back([lead, say("reply.try")], suggestions(material))


def _asking_back(lines: list[Text], choices: Sequence[Text]) -> Finding:
    return Finding([*lines, *map(bullet, choices[:_OFFERED])], choices=list(choices[:_OFFERED]))


def _asking_which_change(request: Request, material: Material) -> Finding:
    figures = (AMOUNT_OF.get(each) if isinstance(each, Factor) else each for each in request.subjects)
    named = [each for each in figures if isinstance(each, Item | Ratio)][:1] or [Ratio.NPL]
    choices = [say(f"ask.{way}", name=name_of(named[0])) for way in ("rise", "fall")]
    return _asking_back([say("reply.incomplete")], choices)


def _search(request: Request, language: Language, keywords: str, wanted: Wanted) -> list[Tool]:
    banks: Sequence[str | None] = request.banks or [None]
    where = {"period": next(reversed(request.periods), None), "scope": next(iter(request.scopes), None)}
    return [
        tools.SearchReport.model_validate(
            {**where, "bank": bank, "keywords": keywords, "language": language, "wanted": wanted}
        )
        for bank in banks
    ]


def _from_the_report(request: Request, material: Material, language: Language) -> list[Finding]:
    """Where the report has no answer either, it asks back and does not guess."""
    if not request.keywords or (request.intent == Intent.UNKNOWN and not material.pages):
        return [offering(say("reply.unknown"), material)]
    if request.of_peers and not request.banks and 1 < len(material.by_bank) <= _MOST_SEARCHED:
        request = replace(request, banks=tuple(material.by_bank))
    found = [each.run(material) for each in _search(request, language, request.keywords, request.wanted)]
    if found[1:] and all(each.is_empty for each in found):
        found = [Finding([say("search.nothing")])]
    figures = [say("ask.figure", name=name_of(each)) for each in request.subjects if isinstance(each, Name)]
    if any(each.sources for each in found):
        return [*found, Finding(choices=figures[:_OFFERED] if all(each.is_empty for each in found) else [])]
    return [*found, _asking_back([say("reply.try")], [*figures, *suggestions(material)])]


def _for_want_of_a_figure(request: Request, material: Material, language: Language) -> list[Finding]:
    """A figure that the reader did not take may still stand in a table or in the text."""
    assessment, names = meant(material, request), [each for each in request.subjects if isinstance(each, Name)]
    if not (assessment and names and request.intent in (Intent.FIGURES, Intent.WHY, Intent.CHANGE)):
        return []
    if any(value_in(with_figure(material, assessment, each), each) is not None for each in names):
        return []
    found = (each.run(material) for each in _search(request, language, name_of(names[0]).en, Wanted.NUMBER))
    return [each for each in found if each.is_exact]


def _calls(request: Request, material: Material) -> Iterator[Tool]:
    intent, subjects = request.intent, request.subjects
    if intent == Intent.OFFICIAL:
        yield tools.DefineTerm(terms=("official",))
    elif intent == Intent.DEFINE:
        named = (subject for subject in subjects if subject != COMPOSITE or not request.terms)
        yield tools.DefineTerm(terms=(*named, *request.terms) or (COMPOSITE,))
    elif intent == Intent.BANDS:
        yield tools.ShowBands(subjects=subjects, scheme=request.scheme)
    elif intent == Intent.COMPARE_CHANGES:
        yield tools.CompareChanges(subjects=subjects, period=next(reversed(request.periods), None))
    elif intent in _OF_A_STUDY and material.study and not material.current and not request.banks:
        yield from _of_a_study(request)
    elif intent == Intent.COMPARE or (intent in get_args(View) and intent != Intent.SCHEMES):
        yield from _over_banks(request, material)
    else:
        for period in request.periods or (None,):
            for scope in request.scopes or (None,):
                bank = next(iter(request.banks), None)
                yield _about_one(request, {"bank": bank, "period": period, "scope": scope, "scheme": request.scheme})


def _about_one(request: Request, where: dict[str, Any]) -> Tool:
    intent, subjects = request.intent, request.subjects
    if intent in _SIDES:
        return tools.FindStrengthsAndWeaknesses.model_validate({**where, "side": _SIDES[intent]})
    if intent == Intent.WARNINGS:
        return tools.ListWarnings(**where)
    if intent == Intent.WHAT_IF:
        return tools.WhatIf(**where, changes=request.changes)
    if intent in (Intent.STRESS, Intent.HEADROOM):
        rate = {} if request.loss_rate is None else {"loss_rate": f"{request.loss_rate:f}"}
        return tools.StressTest.model_validate(
            {**where, **rate, "changes": request.changes, "only_headroom": intent == Intent.HEADROOM}
        )
    if any(isinstance(each, DerivedName) for each in subjects) and intent != Intent.INDUSTRY:
        return tools.GetFigures(**where, subjects=subjects)
    if (
        intent in (Intent.FIGURES, Intent.CHANGE, Intent.HISTORY)
        and Item.NON_PERFORMING_LOANS in subjects
        and Ratio.NPL not in subjects
    ):
        # People say "kredit macet" for the amount and for the ratio alike.
        subjects = (RATIO_OF[Item.NON_PERFORMING_LOANS], *subjects)
    more: dict[Intent, dict[str, object]] = {
        Intent.CHANGE: {"since": request.since},
        Intent.WHAT_IT_TAKES: {
            "direction": request.direction,
            "rank": request.rank,
            "value": request.value and f"{request.value:f}",
        },
        Intent.HISTORY: {"since": request.since, "last": request.last, "sum_up": request.sums_up},
    }
    return _ABOUT_SUBJECTS[intent].model_validate({**where, "subjects": subjects, **more.get(intent, {})})


def _of_a_study(request: Request) -> Iterator[Tool]:
    if request.intent == Intent.SCHEMES:
        yield tools.CompareSchemes(subjects=request.subjects)
    # Over the whole span, an average comes with each period's.
    period = None if request.intent == Intent.CHANGE else next(iter(request.periods), None)
    for view in _OF_A_STUDY[request.intent]:
        yield tools.SurveyBanks(view=view, subjects=request.subjects, period=period)


def _over_banks(request: Request, material: Material) -> Iterator[Tool]:
    """Reports of a few banks may be for different dates, which a study's statistics would leave out."""
    intent, subjects, bank = request.intent, request.subjects, next(iter(request.banks), None)
    if Item.NON_PERFORMING_LOANS in subjects:
        subjects = (Ratio.NPL,)
    has_items = any(isinstance(each, Item | Indicator | DerivedName) for each in subjects)
    is_ordering = intent in (Intent.BEST, Intent.WORST, Intent.PLACE)
    is_alone = len(material.by_bank) == 1 and (intent not in (Intent.AVERAGE, Intent.AUDIT) or request.of_peers)
    for period in request.periods or (None,):
        if intent == Intent.COMPARE or is_alone or (is_ordering and (has_items or not material.study)):
            banks, scope = request.banks if intent == Intent.COMPARE else (), next(iter(request.scopes), None)
            compare = CompareFromTheBottom if intent == Intent.WORST else tools.CompareBanks
            yield compare(banks=banks, subjects=subjects, period=period, scope=scope)
            continue
        survey: dict[str, object] = {"view": intent.value, "subjects": subjects, "period": period, "bank": bank}
        survey |= {side: f"{limit:f}" for side, limit in request.limits} | {"rank": request.rank}
        if request.how_many:
            survey["how_many"] = min(request.how_many, MOST_NAMED)
        yield tools.SurveyBanks.model_validate(survey)
