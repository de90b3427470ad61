"""Brings the model's figures and the layout reader's together. The checks decide, or else the user does."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from assistant.extraction.checks import DOUBTS, is_proved, same_value, verified, with_checks
from assistant.extraction.choice import Option, choose
from assistant.extraction.doubts import doubted, doubts_of
from assistant.extraction.merge import merge
from assistant.extraction.model.grounding import ModelFigure
from assistant.extraction.model.rejections import Reason, Rejection
from assistant.extraction.reading import Reading
from rbbr_engine.figure import Alternative, Check, CheckName, Evidence, Figure, Origin, SetAside, Status
from rbbr_engine.statement import AMOUNTS, Name, Scope, Statement, impossibilities

_Key = tuple[date, Scope]
_Figures = dict[Name, Figure]
_Cell = tuple[int | None, int, int]
_ANOTHER_VALUE = Decimal("1.1")


@dataclass
class Reconciler:
    blank: Statement
    """Any statement of the bank."""
    layout: Sequence[Statement]
    """None where the model reads alone."""
    scanned_pages: frozenset[int] = frozenset()
    agreed: int = 0
    added: list[ModelFigure] = field(default_factory=list)
    disputed: list[ModelFigure] = field(default_factory=list)
    rejections: list[Rejection] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._figures: dict[_Key, _Figures] = defaultdict(dict, _by_key(self.layout))
        self._checked = _by_key(merge([Reading(statements=tuple(self.layout))]))
        self._proved_rows: set[tuple[Name, frozenset[object]]] = set()

    def statements(self, found: Sequence[ModelFigure]) -> list[Statement]:
        grouped: dict[_Key, dict[Name, list[ModelFigure]]] = defaultdict(lambda: defaultdict(list))
        for each in self._not_taken(found):
            grouped[each.key][each.name].append(each)
        own = {key: _chosen(by_name) for key, by_name in grouped.items()}
        for key, by_name in grouped.items():
            # Among the layout reader's figures, and among the model's own, which may correct two at once.
            for others in ({**own[key], **self._figures[key]}, {**self._figures[key], **own[key]}):
                proved = (each for rivals in by_name.values() for each in rivals if _is_proved(each, others))
                self._proved_rows.update((each.name, each.rows) for each in proved)
        for key, by_name in grouped.items():
            for name in sorted(own[key], key=lambda name: name not in self._figures[key]):
                self._weigh(key, name, own[key], by_name[name])
        filled = ((key, figures) for key, figures in sorted(self._figures.items(), reverse=True) if figures)
        return [self._statement(key, figures) for key, figures in filled]

    def _statement(self, key: _Key, figures: Mapping[Name, Figure]) -> Statement:
        when = {"period_end": key[0], "months": key[0].month, "scope": key[1]}
        return self.blank.model_copy(update=when).with_figures(figures)

    def _not_taken(self, found: Sequence[ModelFigure]) -> Iterator[ModelFigure]:
        """One printed number is not two figures. Where the readers head it differently, it is left in doubt."""
        taken = {
            (frozenset(map(_cell, figure.evidence)), name): key
            for key, figures in self._figures.items()
            for name, figure in figures.items()
        }
        confirmed = {
            cells: name for (cells, name), key in taken.items() if self._is_confirmed(key, name) and len(cells) == 1
        }
        for each in found:
            cells, standing = frozenset(map(_cell, each.figure.evidence)), self._figures[each.key].get(each.name)
            key = taken.get((cells, each.name), each.key)
            if standing and same_value(each.name, standing, each.figure):
                yield each
            elif key != each.key or confirmed.get(cells, each.name) != each.name:
                self.rejections.append(each.rejected(Reason.TAKEN))
                if key[0] != each.period_end or (key[1] != each.scope and each.is_scope_stated):
                    doubt = CheckName.DATE if key[0] != each.period_end else CheckName.SCOPE
                    self._figures[key][each.name] = doubted(self._figures[key][each.name], doubt)
            else:
                yield each

    def _is_confirmed(self, key: _Key, name: Name) -> bool:
        figure = self._checked.get(key, {}).get(name)
        return figure is not None and figure.status == Status.CONFIRMED

    def _weigh(self, key: _Key, name: Name, own: _Figures, rivals: Sequence[ModelFigure]) -> None:
        figures, standing = self._figures[key], self._figures[key].get(name)
        proved = [each for each in rivals if (name, each.rows) in self._proved_rows]
        found = next((each for each in rivals if same_value(name, each.figure, own[name])), (proved or rivals)[0])
        if standing is None:
            self._add(found, own)
        elif twin := next((each for each in rivals if same_value(name, standing, each.figure)), None):
            self._confirm(twin)
        elif standing.value is None:
            if proved and not any(check.name == CheckName.INK for check in standing.checks):
                figures[name] = _over(proved[0].figure, standing)
                self.added.append(proved[0])
        else:
            self._dispute((proved or [found])[0], standing, is_model_proved=bool(proved))

    def _add(self, found: ModelFigure, own: _Figures) -> None:
        """What only the model found may not upset what the layout reader did."""
        figures, figure = self._figures[found.key], own[found.name]
        values = {name: each.value for name, each in {**figures, found.name: figure}.items() if each.value is not None}
        if any(impossibilities(values)) or (self.layout and self._fails(found.key, found.name, figure, own)):
            self.rejections.append(found.rejected(Reason.CONTRADICTED))
        else:
            figures[found.name] = figure
            (self.disputed if figure.value is None else self.added).append(found)

    def _fails(self, key: _Key, name: Name, figure: Figure, own: Mapping[Name, Figure]) -> bool:
        together = {**own, **self._figures[key], name: figure}
        values = {each: found.value for each, found in together.items() if found.value is not None}
        impossible = {each.name for each in impossibilities(values)}
        statement = self._statement(key, {each: found for each, found in together.items() if each not in impossible})
        checked = verified(statement, doubts=doubts_of(statement, None, None)).figures.get(name)
        return checked is None or any(not check.passed for check in checked.checks)

    def _confirm(self, found: ModelFigure) -> None:
        self.agreed += 1
        figures = self._figures[found.key]
        checks = self._checked[found.key][found.name].checks
        # Both readers see the same recognised text, so on a scan their agreement says nothing of its digits.
        if all(check.passed for check in checks) and found.page not in self.scanned_pages:
            agreement = Check(name=CheckName.SECOND_READER, passed=True)
            figures[found.name] = with_checks(figures[found.name], (*figures[found.name].checks, agreement))

    def _dispute(self, found: ModelFigure, standing: Figure, *, is_model_proved: bool) -> None:
        key, name, figures = found.key, found.name, self._figures[found.key]
        checks = self._checked[key][name].checks
        is_tied = any(each.passed and each.name != CheckName.REPEATED for each in checks)
        is_sure = is_tied and DOUBTS.isdisjoint(each.name for each in checks)
        was_set_aside = any(each.value == found.figure.value for each in standing.alternatives)
        fails = self._fails(key, name, found.figure, {})
        if is_model_proved and not is_sure and not fails:
            figures[name] = _over(found.figure, standing)
            self.added.append(found)
        elif was_set_aside or self._is_confirmed(key, name) or (fails and all(each.passed for each in checks)):
            figures[name] = standing if was_set_aside else _over(standing, found.figure)
            self.rejections.append(found.rejected(Reason.CONTRADICTED))
        else:
            choices = tuple(_aside(each, SetAside.CONFLICT) for each in (standing, found.figure))
            figures[name] = Figure(value=None, status=Status.CONFLICT, origin=Origin.LAYOUT, alternatives=choices)
            self.disputed.append(found)


def _by_key(statements: Sequence[Statement]) -> dict[_Key, _Figures]:
    return {(each.period_end, each.scope): each.figures for each in statements}


def _cell(piece: Evidence) -> _Cell:
    _, top, right, _ = piece.box or (0, 0, 0, 0)
    return piece.page, round(right * 1000), round(top * 1000)


def _chosen(by_name: Mapping[Name, Sequence[ModelFigure]]) -> _Figures:
    """That the model names the same value twice confirms nothing."""
    options = {
        name: [Option(each.figure, (each.table.authority, each.is_scope_stated or name not in AMOUNTS)) for each in own]
        for name, own in by_name.items()
    }
    return {name: with_checks(figure, ()) for name, figure in choose(options).items()}


def _is_proved(found: ModelFigure, others: Mapping[Name, Figure]) -> bool:
    """A tie proves a figure only if it would refuse another: any amount small enough fits in a tie's rounding."""
    other = found.figure.model_copy(update={"value": (found.figure.value or 0) * _ANOTHER_VALUE})
    with_it, with_another = ({**others, found.name: each} for each in (found.figure, other))
    return is_proved(found.name, with_it) and not is_proved(found.name, with_another)


def _aside(figure: Figure, reason: SetAside) -> Alternative:
    assert figure.value is not None
    return Alternative(value=figure.value, reason=reason, evidence=figure.evidence)


def _over(winner: Figure, loser: Figure) -> Figure:
    lost = [each.model_copy(update={"reason": SetAside.OVERRULED}) for each in loser.alternatives]
    lost += [] if loser.value is None else [_aside(loser, SetAside.OVERRULED)]
    kept = (*winner.alternatives, *(each for each in lost if each.value != winner.value))
    return winner.model_copy(update={"alternatives": kept})
