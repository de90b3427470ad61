"""Lines that several tools say."""

from __future__ import annotations

from dataclasses import replace

from assistant.chat.material import Material
from assistant.chat.tools.base import RATIO_OF, Finding, value_in, with_figure
from assistant.chat.words import say, some_of
from rbbr_engine import Assessment, Item, Ratio, Scope, Status, Text, explain
from rbbr_engine.analysis import words
from rbbr_engine.analysis.derived import DerivedName, derived_of
from rbbr_engine.analysis.found import say as analysis_say
from rbbr_engine.analysis.listings import derived_line
from rbbr_engine.names import day, rupiah, term, value_of
from rbbr_engine.statement import AMOUNTS, FLOWS, SCORES, Name
from rbbr_engine.text import joined, sentence
from rbbr_engine.whatif import Move


def state(assessment: Assessment, name: Name) -> Text:
    """2.34% (rank 2), or Rp 1.50 trillion."""
    if isinstance(name, Ratio):
        return scoped(assessment, name, explain.ranked_value(assessment, name))
    amount, months = value_in(assessment, name), assessment.statement.months
    if amount is None:
        return say("missing")
    if name not in AMOUNTS:
        return value_of(name, amount, None if name in SCORES else 2)
    return say("for_months", amount=rupiah(amount), months=months) if name in FLOWS and months != 12 else rupiah(amount)


def scoped(assessment: Assessment, ratio: Ratio, text: Text) -> Text:
    """Whatever rests on a ratio that is taken from the other scope says so."""
    result = assessment.ratios[ratio]
    return marked(assessment, result.used.scope if result.borrowed else None, text)


def marked(assessment: Assessment, scope: Scope | None, text: Text) -> Text:
    return text if scope in (None, assessment.statement.scope) else say("scoped", text=text, scope=term("scope", scope))


def named_state(assessment: Assessment, name: Name) -> Text:
    return say("named", name=sentence(explain.names(assessment, name)), state=state(assessment, name))


def lacking(assessment: Assessment, material: Material, name: Name) -> list[Text]:
    """That a figure is not there, what would supply it, and for which other periods or scopes it is."""
    if (other := with_figure(material, assessment, name)) is not assessment and value_in(other, name) is not None:
        scopes = {"own": term("scope", assessment.statement.scope), "other": term("scope", other.statement.scope)}
        evidence = other.statement.figures[name].evidence
        place = [say("item.place", place=explain.place(evidence))] if evidence else []
        return [
            joined([say("scope.other", name=explain.names(other, name), **scopes), named_state(other, name), *place])
        ]
    if not isinstance(name, Ratio):
        figure = assessment.statement.figures.get(name)
        key = "item.conflict" if figure and figure.status == Status.CONFLICT else "item.absent"
        said = [say(key, name=explain.names(assessment, name))]
    else:
        gap = explain.gap(assessment, name)
        said = [gap.text, gap.action]
    holders = [
        each for each in reversed(material.by_bank[assessment.statement.bank]) if value_in(each, name) is not None
    ]
    places = (
        say("when", day=day(each.statement.period_end), scope=term("scope", each.statement.scope)) for each in holders
    )
    if holders:
        return [*said, say("elsewhere", places=some_of(places))]
    ratio = RATIO_OF.get(name) if isinstance(name, Item) else None
    return [*said, named_state(assessment, ratio)] if ratio and value_in(assessment, ratio) is not None else said


def headline(assessment: Assessment) -> Text:
    return say("verdict", verdict=words.brief(assessment))


def derived_lines(assessment: Assessment, name: DerivedName, finding: Finding) -> None:
    derived, called = derived_of(assessment)[name], sentence(analysis_say(f"name.{name}"))
    shown = derived_line(assessment, derived).cells[-1]
    finding.add(marked(assessment, derived.scope, joined([say("named", name=called, state=shown), derived.text])))
    if derived.evidence:
        finding.sources.append((called, derived.evidence))


def step(assessment: Assessment, move: Move) -> Text:
    """What one ratio's step takes, and whether the composite would follow."""
    now = assessment.composite
    if not (now and move.composite and now.rank == move.composite.rank):
        return scoped(assessment, move.ratio, explain.move_text(assessment, move))
    rest = (
        say("move.same", composite=explain.composite_label(now))
        if move.ratio in assessment.scheme.counted
        else say("uncounted", name=explain.names(assessment, move.ratio))
    )
    return joined([scoped(assessment, move.ratio, explain.move_text(assessment, replace(move, composite=None))), rest])
