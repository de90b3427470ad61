"""Every figure beside its page, to check and to correct."""

from __future__ import annotations

from decimal import Decimal

from assistant.language.units import Unit
from assistant.library.records import Entry, key_of
from assistant.web import sources, taking, viewer
from assistant.web.actions import action
from assistant.web.typed import UNITS, typed_value
from assistant.web.words import say
from assistant.web.workspace import Tab, Toast, Viewing, Workspace
from rbbr_engine import Indicator, Item, Ratio, RbbrError, Status, explain
from rbbr_engine.analysis import words
from rbbr_engine.corrections import as_decimal
from rbbr_engine.names import day, listed, term, value_of
from rbbr_engine.statement import AMOUNTS, Name


def view(ws: Workspace) -> dict[str, object]:
    assessment = ws.in_view()
    figures = assessment.statement.figures
    in_conflict = (name for name, figure in figures.items() if figure.status == Status.CONFLICT)
    chosen = ws.figure or next(in_conflict, Ratio.NPL)
    shown = viewer.shown(ws, sources.of_name(assessment, chosen), chosen)
    offers = taking.offers(ws, shown.viewing, chosen) if shown.viewing and shown.viewing.picked else []
    return {
        "groups": {"ratios": Ratio, "items": Item, "indicators": Indicator},
        "figures": figures,
        "chosen": chosen,
        "is_amount": chosen in AMOUNTS,
        "units": UNITS,
        "shown": shown,
        "offers": offers,
        "targets": taking.targets(ws, offers),
        "page_unit": taking.unit_of(offers[0].numbers) if offers else None,
        "all_units": Unit,
        "corrected": {correction.name for correction in ws.library.corrections(assessment.statement)},
    }


@action
def choose(ws: Workspace, name: Name) -> None:
    ws.tab, ws.figure, ws.source, ws.inspection = Tab.VERIFY, name, 0, None


@action
def correct(ws: Workspace, of: str, name: Name, value: str, unit: Unit = Unit.MILLION) -> None:
    settle(ws, of, name, typed_value(name, value, unit))


@action
def settle(ws: Workspace, of: str, name: Name, value: Decimal) -> None:
    statement = ws.assessment_of(of).statement
    others = statement.figures[name].alternatives if name in statement.figures else ()
    evidence = next((each.evidence for each in others if each.value == value), ())
    ws.library.enter([Entry(statement, name, as_decimal(name, value), evidence)])
    _follow(ws, name)
    after = ws.assessment_of(of)
    # The value is said back in full, so that a misread separator or unit is seen at once.
    figure, exact = explain.names(after, name), value_of(name, value, None)
    ws.toast = Toast(say("verify.saved", name=figure, value=exact, headline=words.brief(after)))


@action
def pick(ws: Workspace, name: Name, file: str, page: int, number: int, find: str = "") -> None:
    """A second click lets a number go. Only amounts of one period and scope add up."""
    numbers = ws.desk.contents(file, page).numbers
    if number not in range(len(numbers)):
        raise RbbrError(say("stale"))
    clicked, was = numbers[number], ws.viewing
    before = was.picked if was and (was.file, was.page) == (file, page) else ()
    rest = tuple(each for each in before if each != clicked and name in AMOUNTS and taking.add_up(each, clicked))
    ws.figure, ws.viewing = name, Viewing(file, page, find, rest if clicked in before else (*rest, clicked))


@action
def take(ws: Workspace, of: str, name: Name, unit: Unit | None = None, **chosen: str) -> None:
    """``chosen`` has a period and scope for each offer that is taken."""
    viewing = ws.viewing
    if not (viewing and viewing.picked) or ws.assessment_of(of) is not ws.assessment:
        raise RbbrError(say("stale"))
    offers = taking.offers(ws, viewing, name)
    statements = {f"{end} {scope}": each for (end, scope), each in taking.targets(ws, offers).items()}
    taken = [(chosen[f"for{at}"], each) for at, each in enumerate(offers) if chosen.get(f"for{at}") in statements]
    if not taken or len(dict(taken)) < len(taken):
        raise RbbrError(say("take.twice" if taken else "take.nothing"))
    entries = [taking.entry(statements[target], name, viewing, each.numbers, unit) for target, each in taken]
    ws.library.enter(entries)
    _follow(ws, name)
    after = ws.assessment_of(of)
    values = (
        say("take.for", value=value_of(name, each.value, None), day=day(to.period_end), scope=term("scope", to.scope))
        for each, to in ((each, each.statement) for each in entries)
    )
    ws.toast = Toast(
        say("verify.saved", name=explain.names(after, name), value=listed(values), headline=words.brief(after))
    )


@action
def mark_checked(ws: Workspace, of: str, name: Name) -> None:
    statement = ws.assessment_of(of).statement
    if name not in statement.values:
        raise RbbrError(say("stale"))
    ws.library.enter([Entry(statement, name, statement.values[name], statement.figures[name].evidence, checked=True)])
    _follow(ws, name)


@action
def undo(ws: Workspace, of: str, name: Name) -> None:
    """What was taken from a page for several periods at once goes back together."""
    before, made = ws.assessment_of(of), ws.library.corrections()
    last = [each for each in made if key_of(each) == key_of(before.statement) and each.name == name][-1:]
    periods = {key_of(each) for each in ws.reading.statements if each.bank == before.statement.bank}
    others = (each for each in made if key_of(each) in periods)
    ws.library.undo([*last, *(each for each in others if last and each.was_taken_with(last[0]))])
    _follow(ws, name)
    ws.toast = Toast(say("verify.undone", name=explain.names(before, name)))


def _follow(ws: Workspace, name: Name) -> None:
    ws.figure, ws.source = name, 0
    ws.reload()
