"""What terms mean, where the bands come from, and where the studies disagree. None of it needs a report."""

from __future__ import annotations

from assistant.chat.material import Material
from assistant.chat.tools.base import (
    COMPOSITE,
    SUBJECTS,
    AboutOne,
    Finding,
    Subject,
    Tool,
    UnderScheme,
    ratios_in,
    value_in,
)
from assistant.chat.tools.lines import derived_lines, named_state, state
from assistant.chat.words import DATA, bullet, say, some_of
from rbbr_engine import Assessment, BankType, Ratio, RbbrError, Scheme, Text, explain, load_scheme
from rbbr_engine.analysis.derived import DerivedName
from rbbr_engine.bands import RANKS, Scale
from rbbr_engine.citations import band_text, citation
from rbbr_engine.names import listed, name_of, term
from rbbr_engine.scheme import schemes_for
from rbbr_engine.statement import NAMES
from rbbr_engine.text import Catalog, joined, read_data, verbatim

glossary = Catalog(DATA / "glossary.yaml")
TERMS = [key for key in read_data(DATA / "glossary.yaml") if key not in SUBJECTS and "." not in key]


class DefineTerm(Tool):
    terms: tuple[str, ...]

    def answer(self, material: Material, finding: Finding) -> None:
        current, bank_type = material.current, _bank_type(material)
        stated = False
        for word in self.terms:
            if word not in glossary:
                raise RbbrError(say("term.unknown", term=word))
            finding.add(glossary(word))
            if word == "official":
                finding.add(*explain.disclaimers())
            if word == COMPOSITE:
                rated_as = current.statement.bank_type if current else bank_type
                finding.add(*(bullet(explain.composite_meaning(rank, rated_as)) for rank in RANKS))
            name = NAMES.get(word)
            if isinstance(name, Ratio) and (formula := material.scheme.formula(name)):
                words = explain.formula_text(formula, bank_type)
                finding.add(say("formula", name=name_of(name, bank_type), formula=words))
            if name and current and value_in(current, name) is not None:
                finding.add(named_state(current, name))
                finding.cite(current, name)
                stated = True
            if current and word in tuple(DerivedName):
                derived_lines(current, DerivedName(word), finding)
                stated = True
        if current and stated:
            finding.about = current
            finding.title = say("title.last", title=explain.title(current.statement))
            finding.add(finding.title)


class ShowBands(UnderScheme):
    subjects: tuple[Subject, ...] = ()

    def answer(self, material: Material, finding: Finding) -> None:
        scheme, bank_type = load_scheme(self.scheme or material.scheme), _bank_type(material)
        ratios = ratios_in(self.subjects, scheme)
        for ratio in ratios:
            name = name_of(ratio, bank_type)
            if ratio in scheme.ratios:
                scale = scheme.ratios[ratio]
                finding.add(say("bands", name=name, scheme=scheme.name, bands=_bands(ratio, scale)))
                finding.add(say("bands.source", citation=citation(scale.source)))
                if formula := scheme.formula(ratio):
                    finding.add(say("formula", name=name, formula=explain.formula_text(formula, bank_type)))
            else:
                finding.add(say("bands.none", name=name, scheme=scheme.name))
            if f"line.{ratio}" in glossary:
                finding.add(glossary(f"line.{ratio}"))
        if COMPOSITE in self.subjects and not ratios:
            finding.add(glossary("method"), say("bands.points", bands=_bands(Ratio.CAR, scheme.points)))
            finding.add(say("bands.source", citation=citation(scheme.points.source)))
        elif not ratios:
            finding.add(glossary("bands"), say("bands.all", scheme=scheme.name))
            for ratio, scale in scheme.ratios.items():
                standing = term("standing", scale.source.standing)
                line = say("bands.line", name=name_of(ratio, bank_type), standing=standing, bands=_bands(ratio, scale))
                finding.add(bullet(line))


class CompareSchemes(AboutOne):
    subjects: tuple[Subject, ...] = ()

    def answer(self, material: Material, finding: Finding) -> None:
        ratios = ratios_in(self.subjects, material.scheme)
        for ratio in ratios:
            _disagreement(ratio, _bank_type(material), finding)
        if material.current or self.bank:
            super().answer(material, finding)
        if not ratios:
            disputed = (name_of(ratio, _bank_type(material)) for ratio in Ratio if len(_camps(ratio)) > 1)
            finding.add(say("schemes.disputed", names=listed(disputed)))

    def about(self, assessment: Assessment, material: Material, finding: Finding) -> None:
        rated = [assessment, *assessment.other_schemes()]
        ratios = ratios_in(self.subjects, assessment.scheme)
        if not ratios:
            labels = [(explain.composite_label(each.composite), each.scheme) for each in rated]
            finding.add(say("schemes.composite", results=_by_result(labels)))
        for ratio in ratios or assessment.rating.values:
            states = [(state(each, ratio), each.scheme) for each in rated if each.ratios[ratio].rank]
            if states and (ratios or len({shown for shown, _ in states}) > 1):
                line = say("schemes.ratio", name=explain.names(assessment, ratio), results=_by_result(states))
                finding.add(line if ratios else bullet(line))
                finding.cite(assessment, ratio)


def _bank_type(material: Material) -> BankType:
    return material.current.statement.wording if material.current else BankType.CONVENTIONAL


def _bands(ratio: Ratio, scale: Scale) -> Text:
    return joined((say("band", rank=band.rank, band=band_text(ratio, band)) for band in scale.bands), "; ")


def _by_result(results: list[tuple[Text, Scheme]]) -> Text:
    schemes: dict[Text, list[str]] = {}
    for result, scheme in results:
        schemes.setdefault(result, []).append(scheme.name)
    if len(schemes) == 1:
        return say("schemes.result", result=results[0][0], names=say("schemes.every"))
    return joined((say("schemes.result", result=each, names=some_of(names)) for each, names in schemes.items()), "; ")


def _camps(ratio: Ratio) -> list[list[Scheme]]:
    """The schemes that rank a ratio, grouped by where they put its edges."""
    camps: dict[object, list[Scheme]] = {}
    for scheme in schemes_for(*BankType):
        if ratio in scheme.ratios:
            camps.setdefault(tuple(edge.value for edge in scheme.ratios[ratio].edges), []).append(scheme)
    return list(camps.values())


def _disagreement(ratio: Ratio, bank_type: BankType, finding: Finding) -> None:
    camps, name = _camps(ratio), name_of(ratio, bank_type)
    finding.add(say("schemes.differ" if camps[1:] else "schemes.agree" if camps else "schemes.none", name=name))
    for camp in camps:
        schemes = listed(verbatim(scheme.name) for scheme in camp)
        finding.add(bullet(say("schemes.camp", names=schemes, bands=_bands(ratio, camp[0].ratios[ratio]))))
    if any(len({scheme.ratios[ratio].edges for scheme in camp}) > 1 for camp in camps):
        finding.add(say("schemes.edges"))
