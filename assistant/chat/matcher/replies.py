"""From a request to the tools that answer it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, get_args

from pydantic import ValidationError

from assistant.chat import tools
from assistant.chat.matcher.intents import Intent
from assistant.chat.matcher.request import Request, meant
from assistant.chat.material import Material
from assistant.chat.suggestions import suggestions
from assistant.chat.tools import COMPOSITE, Finding, Tool
from assistant.chat.tools.base import RATIO_OF, AboutOne
from assistant.chat.tools.peers import CompareFromTheBottom
from assistant.chat.tools.study import MOST_NAMED, View
from assistant.chat.words import bullet, say
from rbbr_engine import Item, Language, Ratio, Text, explain
from rbbr_engine.analysis.derived import DerivedName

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
    Intent.LIMITS: tools.CheckLimits,
    Intent.INDUSTRY: tools.CompareWithIndustry,
}
_SIDES = {Intent.WEAK: "weak", Intent.STRONG: "strong", Intent.BOTH_SIDES: "both"}
# What each comes to when it is asked of a study, and of no one bank.
_OF_A_STUDY: dict[Intent, tuple[View, ...]] = {
    Intent.FIGURES: ("average",),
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
_LONGEST_KEYWORDS = 200


def reply(request: Request, material: Material, language: Language) -> list[Finding]:
    intent = request.intent
    if intent in (Intent.SEARCH, Intent.NOT_READ, Intent.UNKNOWN):
        return _from_the_text(request, material, language)
    if intent == Intent.THANKS:
        return [Finding([say("reply.thanks")])]
    if intent in (Intent.INVESTMENT, Intent.FORECAST, Intent.HELP):
        return [offering(say(f"reply.{intent}"), material)]
    if intent == Intent.WHAT_IF and not request.changes:
        return [Finding([say("reply.incomplete")])]
    try:
        findings = [tool.run(material) for tool in _calls(request, material)]
    except ValidationError:
        # An amount that no figure could have.
        return [offering(say("reply.unknown"), material)]
    findings += _for_want_of_a_figure(request, material, language)
    if request.ignored:
        findings.insert(0, Finding([say("reply.ignored", words=" ".join(request.ignored))]))
    return findings


def offering(lead: Text, material: Material) -> Finding:
    """A reply that answers nothing, with what could be asked instead."""
    return Finding([lead, say("reply.try"), *map(bullet, suggestions(material)[:_OFFERED])])


def _from_the_text(request: Request, material: Material, language: Language) -> list[Finding]:
    """Unless a search was asked for, only passages with every keyword are worth showing."""
    keywords, bank = request.keywords[:_LONGEST_KEYWORDS], next(iter(request.banks), None)
    search = tools.SearchReport(keywords=keywords, language=language, bank=bank)
    if request.intent == Intent.SEARCH:
        return [search.run(material)]
    lead = say("reply.not_read" if request.intent == Intent.NOT_READ else "reply.unknown")
    if not search.finds_all(material):
        return [offering(lead, material)]
    return [Finding([lead] if request.intent == Intent.NOT_READ else []), search.run(material)]


def _for_want_of_a_figure(request: Request, material: Material, language: Language) -> list[Finding]:
    """A ratio that was not read from a table may still be spoken of in the report's text."""
    assessment, ratios = meant(material, request), [each for each in request.subjects if isinstance(each, Ratio)]
    asks_for_it = request.intent in (Intent.FIGURES, Intent.WHY, Intent.CHANGE) and not request.periods
    if not (asks_for_it and assessment and len(ratios) == 1) or ratios[0] in assessment.rating.values:
        return []
    name = explain.names(assessment, *ratios).of(language)
    search = tools.SearchReport(keywords=name, language=language, bank=assessment.statement.bank)
    return [search.run(material)] if search.finds_all(material) else []


def _calls(request: Request, material: Material) -> Iterator[Tool]:
    intent, subjects = request.intent, request.subjects
    if intent == Intent.OFFICIAL:
        yield tools.DefineTerm(terms=("official",))
    elif intent == Intent.DEFINE:
        named = (subject for subject in subjects if subject != COMPOSITE or not request.terms)
        yield tools.DefineTerm(terms=(*named, *request.terms) or (COMPOSITE,))
    elif intent == Intent.BANDS:
        yield tools.ShowBands(subjects=subjects, scheme=request.scheme)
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
        intent in (Intent.FIGURES, Intent.CHANGE)
        and Item.NON_PERFORMING_LOANS in subjects
        and Ratio.NPL not in subjects
    ):
        # People say "kredit macet" for the amount and for the ratio alike.
        subjects = (*subjects, RATIO_OF[Item.NON_PERFORMING_LOANS])
    more: dict[Intent, dict[str, object]] = {
        Intent.CHANGE: {"since": request.since},
        Intent.WHAT_IT_TAKES: {"direction": request.direction, "rank": request.rank},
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
    has_items = any(isinstance(each, Item) for each in subjects)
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
