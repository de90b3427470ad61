"""A bank in a few lines."""

from __future__ import annotations

from assistant.chat.material import Material
from assistant.chat.tools.base import AboutOne, Finding, Subject, history
from assistant.chat.tools.changes import start_of
from assistant.chat.tools.lines import state
from assistant.chat.words import bullet, say
from rbbr_engine import Assessment, Text, explain, verdict_of
from rbbr_engine.analysis import words
from rbbr_engine.analysis.review import most_moved, weakest_first
from rbbr_engine.bands import BEST
from rbbr_engine.names import day, listed
from rbbr_engine.text import joined

_MOST_MOVES = 3


class Summarise(AboutOne):
    subjects: tuple[Subject, ...] = ()

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        verdict, ordered, ranks = verdict_of(assessment), weakest_first(assessment), assessment.rating.ranks
        finding.add(joined([say("verdict", verdict=words.named(verdict)), words.why(assessment, verdict)]))
        strong = [ratio for ratio in reversed(ordered) if ranks[ratio] == ranks[ordered[-1]] <= BEST + 1]
        weak = [ratio for ratio in ordered if ratio not in strong]
        for key, ratios in (("summary.strong", strong), ("summary.weak", weak)):
            states = (joined([explain.names(assessment, each), state(assessment, each)]) for each in ratios)
            finding.add(*([bullet(say(key, states=listed(states)))] if ratios else []))
        if before := start_of(assessment, [each for each in history(material, assessment) if each.rating.values]):
            moves = listed(_moves(before, assessment)) if _moves(before, assessment) else say("change.nothing_shared")
            finding.add(bullet(say("summary.changed", day=day(before.statement.period_end), moves=moves)))
        finding.add(joined(words.beside(assessment), ". "), say("estimate"))
        finding.cite(assessment, *ranks)
        finding.choices += map(say, ("ask.changed", "ask.limits"))


def _moves(before: Assessment, after: Assessment) -> list[Text]:
    return [
        say("change.line", name=explain.names(after, each), before=state(before, each), after=state(after, each))
        for each in most_moved(before, after)[:_MOST_MOVES]
    ]
