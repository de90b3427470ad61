"""Brings the model's findings and the layout reader's figures together, one period and scope at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from assistant.extraction.checks import accounting_checks, same_value, with_checks
from assistant.extraction.choice import Option, choose
from assistant.extraction.merge import merge
from assistant.extraction.model.findings import Backing, ModelFigure
from assistant.extraction.model.rejections import Reason, Rejection
from assistant.extraction.reading import Reading
from rbbr_engine.figure import Check, CheckName, Figure
from rbbr_engine.statement import Name, Scope, Statement, impossibilities

_RATIO_CHECKS = (CheckName.NPL, CheckName.LDR, CheckName.CAR)
# To prove what a row is, a ratio has to come out to its last digit: some other row would often come within 0.2 points.
_PROOF_POINTS = Decimal("0.011")
_ANOTHER_VALUE = Decimal("1.1")


@dataclass
class Reconciler:
    """``alone`` keeps only what the model found, to score it. The layout reader then only vouches for its rows."""

    alone: bool
    is_visible: Callable[[Figure], bool]
    scanned_pages: frozenset[int] = frozenset()
    agreed: int = 0
    added: list[ModelFigure] = field(default_factory=list)
    disputed: list[ModelFigure] = field(default_factory=list)
    rejections: list[Rejection] = field(default_factory=list)
    doubts: list[Rejection] = field(default_factory=list)
    """Failed checks on figures that both readers found. They stay, as reports do miss their own ties."""

    def statements(self, layout: Sequence[Statement], findings: Sequence[ModelFigure]) -> list[Statement]:
        known = {(statement.period_end, statement.scope): statement for statement in _with_recomputed(layout)}
        grouped: dict[tuple[date, Scope], list[ModelFigure]] = defaultdict(list)
        for finding in findings:
            grouped[finding.period_end, finding.scope].append(finding)
        statements = []
        for period_end, scope in sorted({*known, *grouped}, reverse=True):
            blank = {"period_end": period_end, "months": period_end.month, "scope": scope}
            statement = known.get((period_end, scope)) or layout[0].with_figures({}).model_copy(update=blank)
            if figures := self._figures(statement.figures, grouped[period_end, scope]):
                statements.append(statement.with_figures(figures))
        return statements

    def _figures(self, layout: Mapping[Name, Figure], findings: Sequence[ModelFigure]) -> dict[Name, Figure]:
        shared = [each for each in findings if each.backing == Backing.AGREED or _repeats(each, layout)]
        base = choose(_options(shared)) if self.alone else dict(layout)
        settled = {each.claim.name for each in shared if _repeats(each, base)}
        own = [each for each in findings if each not in shared and each.claim.name not in settled]
        worded = {each.claim.name: each.figure for each in own if each.backing == Backing.WORDED}
        figures = dict(base)
        for name in dict.fromkeys(each.claim.name for each in own):
            self._weigh(name, [each for each in own if each.claim.name == name], figures, {**worded, **base})
        for finding in {each.claim.name: each for each in shared if _repeats(each, base)}.values():
            self._confirm(finding, figures)
        return figures

    def _confirm(self, finding: ModelFigure, figures: dict[Name, Figure]) -> None:
        name = finding.claim.name
        figure = figures[name]
        # Anyone can slip a sentence in white into a report, and the model's repeating it confirms nothing.
        if finding.claim.exhibit is None and not self.is_visible(finding.figure):
            self.rejections.append(finding.claim.rejected(Reason.HIDDEN))
            return
        self.agreed += 1
        failed = [check for check in _checks(name, figure, figures) if not check.passed]
        self.doubts += (finding.claim.rejected(Reason.FAILS_CHECK, check) for check in failed)
        # Both readers see the same recognised text, so on a scan their agreement says nothing of its digits.
        if not (self.alone or failed or finding.claim.page in self.scanned_pages):
            figures[name] = with_checks(figure, (*figure.checks, Check(name=CheckName.SECOND_READER, passed=True)))

    def _weigh(
        self, name: Name, own: list[ModelFigure], figures: dict[Name, Figure], known: Mapping[Name, Figure]
    ) -> None:
        """Use, dispute with, or drop what only the model found for one figure."""
        standing = figures.get(name)
        credible = [finding for finding in own if self._is_credible(finding, known, disputes=standing is not None)]
        proved = [finding for finding in credible if _is_proved(finding, known)]
        if not credible or (standing is not None and standing.value is None):
            return
        options = _options(proved or credible)[name]
        if standing is not None:
            checks = _checks(name, standing, known)
            holds = any(check.passed for check in checks) and not (proved and not all(c.passed for c in checks))
            edge = 1 if holds else -1 if proved else 0
            options = [Option(standing, (edge,)), *(Option(option.figure, (0,)) for option in options[:1])]
        chosen = choose({name: options}).get(name)
        values = {key: figure.value for key, figure in figures.items() if figure.value is not None}
        if chosen is None or (chosen.value is not None and any(impossibilities({**values, name: chosen.value}))):
            self.rejections.append(credible[0].claim.rejected(Reason.UNUSABLE))
            return
        figures[name] = chosen
        if chosen.value is None:
            self.disputed.append(credible[0])
        elif standing is None or chosen.value != standing.value:
            self.added.append(next(each for each in credible if same_value(name, each.figure, chosen)))
        else:
            self.rejections.append(credible[0].claim.rejected(Reason.CONTRADICTED))

    def _is_credible(self, finding: ModelFigure, known: Mapping[Name, Figure], *, disputes: bool) -> bool:
        checks = _checks(finding.claim.name, finding.figure, known)
        failed = next((check for check in checks if not check.passed), None)
        backed = finding.backing == Backing.WORDED or (disputes and finding.backing == Backing.RIVAL)
        if failed:
            self.rejections.append(finding.claim.rejected(Reason.FAILS_CHECK, failed))
        elif not (backed or _is_proved(finding, known)):
            self.rejections.append(finding.claim.rejected(Reason.UNPROVED))
        elif not self.is_visible(finding.figure):
            self.rejections.append(finding.claim.rejected(Reason.HIDDEN))
        else:
            return True
        return False


def _repeats(finding: ModelFigure, figures: Mapping[Name, Figure]) -> bool:
    name = finding.claim.name
    return name in figures and same_value(name, figures[name], finding.figure)


def _options(findings: Sequence[ModelFigure]) -> dict[Name, list[Option]]:
    options: dict[Name, list[Option]] = defaultdict(list)
    for finding in findings:
        options[finding.claim.name].append(Option(finding.figure, (finding.authority,)))
    return options


def _checks(name: Name, figure: Figure, others: Mapping[Name, Figure]) -> list[Check]:
    """The figure's own checks, and those it would have among the others."""
    outcomes = accounting_checks({**others, name: figure})
    return [*figure.checks, *(outcome.check for outcome in outcomes if name in outcome.names)]


def _is_proved(finding: ModelFigure, known: Mapping[Name, Figure]) -> bool:
    """A check proves a figure only if it would refuse another: any amount small enough fits in a tie's rounding."""
    name, figure = finding.claim.name, finding.figure
    other = figure.model_copy(update={"value": (figure.value or 0) * _ANOTHER_VALUE, "checks": ()})
    return bool(_exactly_passed(_checks(name, figure, known)) - _exactly_passed(_checks(name, other, known)))


def _exactly_passed(checks: Sequence[Check]) -> set[CheckName]:
    return {
        check.name
        for check in checks
        if check.passed and (check.name not in _RATIO_CHECKS or abs(check.difference or Decimal(0)) <= _PROOF_POINTS)
    }


def _with_recomputed(layout: Sequence[Statement]) -> Iterator[Statement]:
    """That the line items bear out a printed ROA or NIM speaks for it in a dispute. That takes last year's, too."""
    checked = {(each.period_end, each.scope): each.figures for each in merge([Reading(statements=tuple(layout))])}
    for statement in layout:
        borne_out = {
            name: figure
            for name, figure in checked[statement.period_end, statement.scope].items()
            if any(check.name == CheckName.RECOMPUTED for check in figure.checks)
        }
        yield statement.with_figures({**statement.figures, **borne_out})
