"""A result in words. The terminal, the page, the chat and the report all tell it from here."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from rbbr_engine.analysis.verdict import verdict_of
from rbbr_engine.assessment import Assessment, Basis, RatioResult
from rbbr_engine.bands import WORST, Distance, Placement, places_to_show
from rbbr_engine.citations import band_text, citation
from rbbr_engine.figure import Evidence, Origin, Status
from rbbr_engine.formula import EARNING_ASSET_PARTS, FORMULAS, Computation, Formula
from rbbr_engine.names import day, listed, name_of, rupiah, say, term, value_of
from rbbr_engine.rating import WEAK, Composite, Rating, points_of
from rbbr_engine.scheme import Factor, Method
from rbbr_engine.statement import BankType, Item, Name, Ratio, Statement
from rbbr_engine.text import Text, joined, number, verbatim
from rbbr_engine.whatif import Move, composite_steps

_HALF = Decimal("0.5")


def title(statement: Statement) -> Text:
    """The bank, the date and the scope."""
    return say("title", bank=statement.bank, day=day(statement.period_end), scope=term("scope", statement.scope))


def names(assessment: Assessment, *of: Name) -> Text:
    """Ratios or line items, as this bank calls them."""
    return listed(name_of(name, assessment.statement.wording) for name in of)


def shown(assessment: Assessment, ratio: Ratio, value: Decimal | None = None) -> Text:
    """The rated value, or another value of that ratio, with digits enough to see which band it is in."""
    value = assessment.rating.values.get(ratio) if value is None else value
    return say("missing") if value is None else value_of(ratio, value, assessment.scheme.places(ratio, value))


def points(change: Decimal) -> Text:
    """The size of a change in a ratio. One that is not nil never shows as 0.00."""
    return say("points", points=number(abs(change), places_to_show(change, (Decimal(0),))))


def place(evidence: Iterable[Evidence], most: int | None = None) -> Text:
    """report.pdf pp. 3, 5; book.xlsx Sheet1!B4. Beyond ``most``, a file's cells or concepts are only counted."""
    by_file: dict[str, list[Evidence]] = {}
    for piece in evidence:
        by_file.setdefault(piece.file, []).append(piece)
    places = []
    for file, pieces in by_file.items():
        pages = sorted({piece.page for piece in pieces if piece.page})
        spots = [say("pages" if pages[1:] else "page", pages=", ".join(map(str, pages)))] if pages else []
        spots += map(verbatim, dict.fromkeys(piece.place for piece in pieces if piece.place and not piece.page))
        if most and spots[most:]:
            spots[most:] = [say("more_places", count=len(spots) - most)]
        places.append(joined([verbatim(file), joined(spots, ", ")] if spots else [verbatim(file)]))
    return joined(places, "; ")


def value_kind(result: RatioResult) -> Text:
    """In a word or two: printed, computed, entered by you, supposed or missing."""
    if result.basis is None:
        return say("supposed" if result.supposed else "missing")
    if any(figure.origin == Origin.MODEL for figure in result.figures):
        return joined([term("basis", result.basis), term("origin", Origin.MODEL)], ", ")
    return term("origin", Origin.USER) if _is_entered(result) else term("basis", result.basis)


def _is_entered(result: RatioResult) -> bool:
    return result.basis == Basis.REPORTED and result.figures[0].origin == Origin.USER


def formula_text(formula: Formula | None, bank_type: BankType = BankType.CONVENTIONAL) -> Text:
    """A formula in words."""
    if formula is None:
        return say("formula.none")
    words = {item: name_of(item, bank_type) for item in formula.items}
    top, bottom = _sum(words, formula.numerator, formula.deducted), _sum(words, formula.denominator)
    top = say("formula.annualised", income=top) if formula.annualised else top
    return joined([top, say("formula.average", balance=bottom) if formula.averaged else bottom], " / ")


def _sum(words: Mapping[Item, Text], added: tuple[Item, ...], deducted: tuple[Item, ...] = ()) -> Text:
    total = joined([joined((words[item] for item in added), " + "), *(words[item] for item in deducted)], " - ")
    return total if len(added + deducted) == 1 else _bracketed(total)


def _bracketed(text: Text) -> Text:
    return joined([verbatim("("), text, verbatim(")")], "")


def working(assessment: Assessment, ratio: Ratio, *, exact: bool = True) -> Text | None:
    """The formula with the numbers in it, in the scope that supplies the ratio. None if it cannot be computed."""
    measure = assessment.ratios[ratio].used
    computation = measure.computation
    if computation is None or computation.value is None or computation.closing is None:
        return None
    formula = computation.formula
    inputs = measure.inputs.items()
    amounts = {item: rupiah(figure.value, exact=exact) for item, figure in inputs if figure.value is not None}
    top, bottom = _sum(amounts, formula.numerator, formula.deducted), _sum(amounts, formula.denominator)
    if computation.annualised_months != 12:
        top = _bracketed(joined([top, verbatim(f"× 12/{computation.months}")]))
    if computation.opening is not None:
        both = _bracketed(joined([rupiah(computation.opening, exact=exact), bottom], " + "))
        bottom = _bracketed(joined([both, verbatim("/ 2")]))
    as_applied = {"annualised": computation.annualised_months != 12, "averaged": computation.opening is not None}
    words = formula_text(formula.model_copy(update=as_applied), assessment.statement.wording)
    result = shown(assessment, ratio, computation.value)
    return joined([names(assessment, ratio), words, joined([top, bottom], " / "), result], " = ")


def approximations(assessment: Assessment, ratio: Ratio) -> list[Text]:
    """Each way in which the computed value departs from what the bank itself would calculate."""
    computation = assessment.ratios[ratio].used.computation
    if computation is None or computation.value is None:
        return []
    return list(_approximations(assessment, ratio, computation))


def _approximations(assessment: Assessment, ratio: Ratio, computation: Computation) -> Iterator[Text]:
    name, formula = names(assessment, ratio), computation.formula
    if assessment.scheme.formula(ratio) != FORMULAS.get(ratio):
        yield say("approximation.own_formula", name=name, formula=formula_text(formula, assessment.statement.wording))
    if computation.from_parts:
        yield say("approximation.parts", name=name, parts=names(assessment, *formula.denominator))
        if absent := [part for part in EARNING_ASSET_PARTS if part not in formula.denominator]:
            yield say("approximation.parts_missing", name=name, parts=names(assessment, *absent))
    if formula.averaged:
        yield say("approximation.closing" if computation.opening is None else "approximation.two_point", name=name)
    if computation.annualised_months != 12:
        yield say("approximation.annualised", name=name, months=computation.months)
    if ratio == Ratio.ROE and formula.denominator == (Item.TOTAL_EQUITY,):
        yield say("approximation.book_equity")


def caveats(assessment: Assessment, ratio: Ratio) -> list[Text]:
    """What must be said beside the rated value: another scope, a hole in the bands, approximations."""
    result, name = assessment.ratios[ratio], names(assessment, ratio)
    said = []
    if result.borrowed:
        used, own = term("scope", result.used.scope), term("scope", result.own.scope)
        said.append(say("ratio.borrowed", name=name, used=used, own=own))
    if result.ranked and result.ranked.placement != Placement.INSIDE:
        value = shown(assessment, ratio)
        said.append(say(f"placement.{result.ranked.placement}", name=name, value=value, rank=result.rank))
    return said + (approximations(assessment, ratio) if result.basis == Basis.COMPUTED else [])


def distance_text(ratio: Ratio, distance: Distance) -> Text:
    side = say("side.at" if distance.at_edge else "side.above" if distance.rising else "side.below")
    edge = value_of(ratio, distance.edge, None)
    return say("distance", rank=distance.rank, side=side, edge=edge, points=points(distance.change))


def ratio_standing(assessment: Assessment, ratio: Ratio) -> list[Text]:
    """A ratio's value, rank and band, and whether it counts."""
    name, value, ranked = names(assessment, ratio), shown(assessment, ratio), assessment.ratios[ratio].ranked
    if ranked:
        key = "ratio.ranked" if ranked.placement == Placement.INSIDE else "ratio.outside"
        band, meaning = band_text(ratio, ranked.band, name), term("rank", ranked.rank)
        said = [say(key, name=name, value=value, rank=ranked.rank, meaning=meaning, band=band)]
        said += [] if ratio in assessment.scheme.counted else [say("ratio.not_counted")]
    else:
        said = [say("ratio.unranked", name=name, value=value, scheme=assessment.scheme.name)]
    return said


def ranked_value(assessment: Assessment, ratio: Ratio) -> Text:
    """2.34% (rank 2)."""
    rank, value = assessment.ratios[ratio].rank, shown(assessment, ratio)
    return say("change.ranked", value=value, rank=rank) if rank else value


def why_ratio(assessment: Assessment, ratio: Ratio) -> list[Text]:
    """Everything about one ratio: value, rank, band, page, formula, caveats, distances and the band's source."""
    result = assessment.ratios[ratio]
    if result.value is None:
        found = gap(assessment, ratio)
        return [found.text, found.action]
    said, ranked = [*ratio_standing(assessment, ratio), provenance(result)], result.ranked
    if sums := working(assessment, ratio):
        said.append(sums if result.basis == Basis.COMPUTED else say("formula.recomputed", working=sums))
    if result.basis == Basis.COMPUTED and result.used.reported is not None:
        said.append(say("ratio.also_printed", value=shown(assessment, ratio, result.used.reported)))
    said += caveats(assessment, ratio)
    if ranked:
        said += [*(distance_text(ratio, distance) for distance in ranked.distances), citation(ranked.source)]
    return said


def provenance(result: RatioResult) -> Text:
    """Where a ratio's value came from."""
    if result.basis is None:
        return say("ratio.supposed" if result.supposed else "missing")
    if result.basis == Basis.COMPUTED:
        return say("ratio.computed_from" if result.evidence else "ratio.computed", place=place(result.evidence, 3))
    if _is_entered(result):
        return say("ratio.taken", place=place(result.evidence)) if result.evidence else say("ratio.user")
    return say("ratio.printed", place=place(result.evidence))


@dataclass(frozen=True, slots=True)
class Gap:
    ratio: Ratio
    needs: tuple[Item, ...]
    """The line items that would let it be computed."""
    text: Text
    action: Text


def gaps(assessment: Assessment) -> list[Gap]:
    """The counted ratios that have no value, each with the document that would supply it."""
    return [gap(assessment, ratio) for ratio in assessment.rating.missing]


def gap(assessment: Assessment, ratio: Ratio) -> Gap:
    result = assessment.ratios[ratio]
    computation, found = result.own.computation, result.own.inputs
    needs = tuple(item for item in computation.formula.items if item not in found) if computation else ()
    if result.status == Status.CONFLICT:
        key, action = "gap.conflict", "do.conflict"
    elif computation and computation.has_bad_denominator:
        key, action = "gap.denominator", "do.denominator"
    else:
        key, action = "gap.needs" if needs else "gap", "supply.gcg" if ratio == Ratio.GCG else "supply"
    return Gap(ratio, needs, say(key, name=names(assessment, ratio), items=names(assessment, *needs)), say(action))


def why_factor(assessment: Assessment, factor: Factor) -> Text:
    found, name = assessment.rating.factors[factor], term("factor", factor)
    if found.rank is None or found.mean is None:
        said = [say("factor.unranked", factor=name)]
    else:
        ranks = listed(say("rank_of", name=names(assessment, ratio), rank=rank) for ratio, rank in found.ranks.items())
        meaning, mean = term("rank", found.rank), number(found.mean, 2)
        key = "factor.ranked" if found.named_rank else "factor.so_far"
        said = [say(key, factor=name, rank=found.rank, meaning=meaning, ranks=ranks, mean=mean)]
        said += [say("half_is_worse")] if found.mean % 1 == _HALF else []
    return joined(said + ([say("factor.partial", names=names(assessment, *found.missing))] if found.missing else []))


def composite_label(composite: Composite | None) -> Text:
    """PK-2, PK-2 (provisional), or No composite."""
    if composite is None:
        return say("composite.none")
    return say("composite.provisional" if composite.provisional else "composite.label", rank=composite.rank)


def headline(assessment: Assessment) -> Text:
    """The composite with whatever it would hide: PK-2, but NPF is rank 5."""
    composite, weak = assessment.composite, assessment.rating.weak
    troubles = [say("headline.weak", name=names(assessment, ratio), rank=rank) for ratio, rank in weak.items()]
    troubles += [say("headline.loss")] if assessment.made_a_loss else []
    if not troubles:
        return composite_label(composite)
    key = "headline.but" if composite and composite.rank < WEAK else "headline.and"
    return say(key, composite=composite_label(composite), troubles=listed(troubles))


def composite_meaning(rank: int, bank_type: BankType = BankType.CONVENTIONAL) -> Text:
    if bank_type == BankType.RURAL:
        return say("composite.meaning.rural", rank=rank, meaning=term("rank", rank))
    regulation = "8/POJK.03/2014" if bank_type == BankType.SHARIA else "4/POJK.03/2016"
    meaning, ability = term("rank", rank), term("ability", rank)
    return say("composite.meaning", rank=rank, meaning=meaning, ability=ability, regulation=regulation)


def composite_working(rating: Rating, composite: Composite, bank_type: BankType = BankType.CONVENTIONAL) -> Text:
    """The sum behind a composite, and the range of a provisional one."""
    ranks, score = rating.counted_ranks.values(), number(composite.score, 2)
    if composite.method == Method.MEAN_RANK and (weights := rating.scheme.weights):
        means = {factor: found.mean for factor, found in rating.factors.items() if found.mean is not None}
        terms = joined(
            (joined([verbatim(f"{weights[each]} ×"), number(mean, 2)]) for each, mean in means.items()), " + "
        )
        said = [
            say(
                "composite.weighted",
                terms=terms,
                weight=sum(weights[each] for each in means),
                score=score,
                rank=composite.rank,
            )
        ]
    elif composite.method == Method.MEAN_RANK:
        addends = " + ".join(map(str, ranks))
        said = [say("composite.mean_rank", ranks=addends, count=len(ranks), score=score, rank=composite.rank)]
        said += [say("half_is_worse")] if composite.score % 1 == _HALF else []
    else:
        most = WORST * len(ranks)
        said = [say("composite.points", points=points_of(ranks), most=most, score=score, rank=composite.rank)]
        in_hole = rating.scheme.points.rank(composite.score).placement == Placement.HOLE
        said += [say("composite.points_hole")] if in_hole else []
    if composite.provisional:
        missing = listed(name_of(ratio, bank_type) for ratio in rating.missing)
        key = "composite.settled" if composite.best == composite.worst else "composite.range"
        said.append(say(key, names=missing, best=composite.best, worst=composite.worst))
    return joined(said)


def why_composite(assessment: Assessment) -> list[Text]:
    """What the composite means and how both methods reach it, or why there is none."""
    rating, statement = assessment.rating, assessment.statement
    if rating.composite is None:
        return [say("composite.too_few", known=len(rating.counted_ranks), counted=len(rating.scheme.counted))]
    workings = (composite_working(rating, composite, statement.wording) for composite in rating.composites)
    # Its word would reassure, where the verdict is worse or incomplete.
    is_verdict = verdict_of(assessment).named_rank == rating.composite.rank
    return [
        composite_meaning(rating.composite.rank, statement.bank_type) if is_verdict else say("composite.average"),
        *workings,
    ]


def estimate_note(bank_type: BankType = BankType.CONVENTIONAL) -> Text:
    return say("disclaimer.estimate", rule=say(f"disclaimer.rule.{bank_type}"))


def disclaimers(bank_type: BankType = BankType.CONVENTIONAL) -> list[Text]:
    """To stand with every rating."""
    return [estimate_note(bank_type), say("disclaimer.risks")]


def move_text(assessment: Assessment, move: Move) -> Text:
    """What it would take, in points and rupiah, and what the composite would be."""
    said = [distance_text(move.ratio, move.distance)]
    levers = [
        say(
            "lever.up" if lever.change > 0 else "lever.down",
            item=names(assessment, lever.item),
            amount=rupiah(abs(lever.change)),
        )
        for lever in move.levers
    ]
    if levers:
        either = say("lever.or", first=levers[0], second=levers[1]) if levers[1:] else levers[0]
        said.append(say("move.levers", levers=either))
    return joined(said + ([say("move.composite", composite=composite_label(move.composite))] if move.composite else []))


def composite_steps_text(rating: Rating) -> list[Text]:
    """How far the composite is from the next rank each way."""
    now = rating.composite.rank if rating.composite else 0
    ways = zip((("better", now - 1), ("worse", now + 1)), composite_steps(rating), strict=True)
    return [
        say(f"composite.{'steps' if steps > 1 else 'step'}_{way}", steps=steps, rank=rank)
        for (way, rank), steps in ways
        if steps
    ]


def changes(before: Assessment, after: Assessment) -> list[Text]:
    """Each ratio that a what-if moved, then the composite."""
    said = [
        say(
            "change.ratio",
            name=names(before, ratio),
            before=ranked_value(before, ratio),
            after=ranked_value(after, ratio),
        )
        for ratio in Ratio
        if before.rating.values.get(ratio) != after.rating.values.get(ratio)
    ]
    composite = say("change.composite", before=composite_label(before.composite), after=headline(after))
    return [*said, composite] if said else [say("change.nothing")]
