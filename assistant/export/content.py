"""What the workbook and the report both say, put together from the engine's words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from assistant.export.words import say
from assistant.study import Chart, ChartKind, Series
from assistant.study.charts import time_axis
from rbbr_engine import (
    Assessment,
    BankType,
    Figure,
    Indicator,
    Item,
    Ratio,
    Scheme,
    Statement,
    Text,
    explain,
    verdict_of,
)
from rbbr_engine.analysis import words
from rbbr_engine.analysis.derived import claims_of
from rbbr_engine.citations import bibliography
from rbbr_engine.flags import flags_beside_verdict, gaps_beside_flags
from rbbr_engine.names import full_name_of, listed, name_of, term, value_of
from rbbr_engine.panel import Period
from rbbr_engine.statement import Name
from rbbr_engine.text import joined, sentence, verbatim

NAMES: tuple[Name, ...] = (*Item, *Ratio, *Indicator)
"""Every figure, in the order in which they are listed."""
PERCENTAGE = Ratio.CAR
"""The bands of the points method are percentages, and are written like those of any ratio that is one."""


def common_type(assessments: Iterable[Assessment]) -> BankType:
    """Whose names for the ratios a table of all these banks uses."""
    types = {each.statement.wording for each in assessments}
    return types.pop() if len(types) == 1 else BankType.CONVENTIONAL


def in_time_order(assessments: Iterable[Assessment]) -> list[Assessment]:
    return sorted(assessments, key=lambda each: (each.statement.bank, each.statement.scope, each.statement.period_end))


def period_title(statement: Statement) -> Text:
    return say("period_title", title=explain.title(statement), months=statement.months)


def figure_name(name: Name, statement: Statement) -> Text:
    return sentence(name_of(name, statement.wording))


def attention(assessment: Assessment, *, with_remedies: bool = True) -> Iterator[tuple[Text, Text]]:
    """The verdict's reasons, other flags and gaps, each under its label and with what to do about it."""
    for reason in verdict_of(assessment).reasons:
        yield (
            say("ceiling", rank=reason.ceiling),
            joined([sentence(reason.clause), joined([reason.action, reason.citation])], ". "),
        )
    for flag in flags_beside_verdict(assessment):
        yield term("severity", flag.severity), joined([flag.text, flag.action, *filter(None, [flag.citation])])
    for gap in gaps_beside_flags(assessment):
        yield say("gap"), joined([gap.text, gap.action]) if with_remedies else gap.text


def verdict_lines(assessment: Assessment) -> tuple[Text, Text]:
    """The verdict; and why, with the composite and the bank's own claim beside it."""
    verdict = verdict_of(assessment)
    beside = (*words.beside(assessment), *claims_of(assessment))
    return say("verdict", headline=words.named(verdict)), sentences([words.why(assessment, verdict), *beside])


def shown_ratios(assessment: Assessment) -> list[Ratio]:
    """Those that have something to show, and those that are missed."""
    return [ratio for ratio, found in assessment.ratios.items() if found.status or ratio in assessment.scheme.counted]


def other_values(name: Name, figure: Figure) -> Iterator[Text]:
    """What was found for the figure and is not used, such as the original of a correction."""
    for other in figure.alternatives:
        value, reason = value_of(name, other.value, None), term("set_aside", other.reason)
        where = [explain.place(other.evidence)] if other.evidence else []
        yield say("other_value", value=value, why=joined([reason, *where], "; "))


def checks(figure: Figure) -> Iterator[Text]:
    for key, passed in (("checks.passed", True), ("checks.failed", False)):
        if names := dict.fromkeys(check.name for check in figure.checks if check.passed == passed):
            yield say(key, checks=joined((term("check", name) for name in names), "; "))


def method(scheme: Scheme, bank_type: BankType) -> list[Text]:
    """How a scheme turns ratios into ranks and a composite."""
    counted = listed(name_of(ratio, bank_type) for ratio in scheme.counted)
    named = say("method.scheme", scheme=scheme.label, counted=counted, method=term("method", scheme.method))
    weights = [scheme.description] if scheme.weights and scheme.description else []
    return [say("method.frame"), named, say("method.ranks"), say("method.composite"), *weights, say("method.verdict")]


def references(scheme: Scheme) -> list[Text]:
    return sorted(bibliography(scheme), key=str)


def source_files(statements: Sequence[Statement]) -> list[str]:
    figures = (figure for statement in statements for figure in statement.figures.values())
    return sorted({piece.file for figure in figures for piece in figure.evidence})


def statements_behind(assessments: Iterable[Assessment]) -> list[Statement]:
    """The statements that are rated, then those that only lend an opening balance or a ratio. Each comes once."""
    rated = list(assessments)
    books = [each for one in rated for each in (one.books, one.other_books) if each]
    lenders = (each for one in books for each in (one.statement, one.opening) if each)
    return list({id(each): each for each in (*(one.statement for one in rated), *lenders)}.values())


def ratio_title(ratio: Ratio, bank_type: BankType) -> Text:
    return joined([name_of(ratio, bank_type), full_name_of(ratio, bank_type)], ": ")


def formula_sentence(ratio: Ratio, scheme: Scheme, bank_type: BankType) -> Text:
    formula = scheme.formula(ratio)
    said = explain.formula_text(formula, bank_type)
    return say("formula", formula=said) if formula else said


def sentences(texts: Iterable[Text]) -> Text:
    """One paragraph, in which a formula too ends in a full stop."""
    return joined(text if text.en.endswith(".") else joined([text, verbatim(".")], "") for text in texts)


def trends(periods: Sequence[Assessment], *, to_scale: bool = False) -> list[Chart]:
    """For one bank and scope in time order, a chart of each ranked ratio that has a value in several periods."""
    scheme, statement = periods[0].scheme, periods[0].statement
    by_period = {Period.of(each.statement): each.rating.values for each in periods}
    axis = time_axis(by_period) if to_scale else list(by_period)
    days = [period.label() for period in axis]
    charts = []
    for ratio in filter(scheme.ratios.__contains__, Ratio):
        values = [by_period.get(period, {}).get(ratio) for period in axis]
        if sum(value is not None for value in values) > 1:
            name, unit = name_of(ratio, statement.wording), _unit(ratio)
            edges = [edge.value for edge in scheme.ratios[ratio].edges]
            line = Series(term("scope", statement.scope), values)
            charts.append(Chart(ratio, name, ChartKind.LINES, days, unit, [line], edges))
    return charts


def chart_title(chart: Chart) -> Text:
    if chart.kind == ChartKind.STACKED:
        return chart.title
    return say("with_unit", name=chart.title, unit=_unit(Ratio(chart.key)))


def _unit(ratio: Ratio) -> Text:
    return say("score") if ratio == Ratio.GCG else verbatim("%")
