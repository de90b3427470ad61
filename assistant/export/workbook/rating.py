"""The sheet of ratings: for each assessment its ratios, ranks, factors and composite, all as formulas."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from assistant.export import content
from assistant.export.excel import BODY, CENTRED, RANK, STRONG, ExcelCell, Style, Worksheet, decimals
from assistant.export.words import NONE, Field, say
from assistant.export.workbook import formulas
from assistant.export.workbook.bands import BandCells, ScaleCells
from assistant.export.workbook.figures import FigureCells, ratio_style
from assistant.export.workbook.formulas import DASH, given
from rbbr_engine import Assessment, Basis, Factor, Method, Ratio, RatioResult, Text, explain
from rbbr_engine.assessment import Books
from rbbr_engine.bands import BEST, WORST
from rbbr_engine.citations import band_text
from rbbr_engine.names import term
from rbbr_engine.rating import WEAK, FactorRank
from rbbr_engine.scheme import FACTORS
from rbbr_engine.text import joined

_COLUMNS = {
    "ratio": 11,  # A
    "printed": 10,  # B
    "computed": 10,  # C
    "other_printed": 11,  # D
    "other_computed": 11,  # E
    "rated": 10,  # F
    "rank": 10,  # G
    "meaning": 14,  # H
    "published_band": 15,  # I
    "counted": 10,  # J
    "computed_rank": 11,  # K
    "status": 18,  # L
    "source": 62,  # M
}
_VALUE, _RANK, _MEANING, _BAND = "FGHI"
_LABEL_SPAN = list(_COLUMNS).index("rated")


@dataclass
class Block:
    """Where one assessment's results stand, for other sheets to refer to."""

    assessment: Assessment
    prefix: str
    rows: dict[Ratio | Factor | Method, int] = field(default_factory=dict)
    missing: str = ""
    """The cell that counts the missing ratios."""

    def value(self, of: Ratio) -> str:
        return f"{self.prefix}${_VALUE}${self.rows[of]}"

    def rank(self, of: Ratio | Factor | Method) -> str:
        return f"{self.prefix}${_RANK}${self.rows[of]}"

    def meaning(self, of: Ratio) -> str:
        return f"{self.prefix}${_MEANING}${self.rows[of]}"

    def band(self, of: Ratio) -> str:
        return f"{self.prefix}${_BAND}${self.rows[of]}"


def live(value: Field, style: Style, formula: str) -> ExcelCell:
    return ExcelCell(NONE if value is None else value, style, formula)


def value_cell(assessment: Assessment, ratio: Ratio, value: Decimal | None, formula: str) -> ExcelCell:
    """With digits enough to see which band the value is in."""
    return live(value, ratio_style(ratio, 2 if value is None else assessment.scheme.places(ratio, value)), formula)


def widths(assessments: Sequence[Assessment]) -> list[int]:
    two_scopes = any(each.other_books for each in assessments)
    return [width if two_scopes or not name.startswith("other_") else 0 for name, width in _COLUMNS.items()]


def write(
    sheet: Worksheet, assessments: Sequence[Assessment], figures: FigureCells, bands: BandCells, basis: str
) -> list[Block]:
    """``basis`` is the cell that says which value is ranked."""
    sheet.title(say("rating.title"), say("rating.how"))
    blocks = [_BlockWriter(sheet, assessment, figures, bands, basis).write() for assessment in assessments]
    sheet.colour_ranks(f"{_RANK}1:{_RANK}{sheet.last_row}")
    return blocks


class _BlockWriter:
    def __init__(
        self, sheet: Worksheet, assessment: Assessment, figures: FigureCells, bands: BandCells, basis: str
    ) -> None:
        self.sheet, self.assessment, self.figures, self.bands, self.basis = sheet, assessment, figures, bands, basis
        self.block = Block(assessment, sheet.prefix)
        self.quoted = sheet.book.quoted

    @property
    def row(self) -> int:
        """The one being written."""
        return self.sheet.last_row + 1

    def write(self) -> Block:
        sheet, rows = self.sheet, self.block.rows
        sheet.heading(content.period_title(self.assessment.statement))
        sheet.header(say(f"column.{name}") for name in _COLUMNS)
        for ratios in FACTORS.values():
            for ratio in ratios:
                rows[ratio] = sheet.add(self._ratio(self.assessment.ratios[ratio]))
        sheet.skip()
        names = (say(f"column.{name}") for name in ("score", "rank", "meaning", "range"))
        sheet.header([ExcelCell(say("rating.results"), span=_LABEL_SPAN), *names])
        for factor in Factor:
            rows[factor] = sheet.add(self._factor(factor))
        self._composites()
        return self.block

    def _ratio(self, result: RatioResult) -> Iterator[ExcelCell | Field]:
        assessment, ratio, row = self.assessment, result.ratio, self.row
        yield ExcelCell(explain.names(assessment, ratio), STRONG)
        yield from self._measures(assessment.books, ratio)
        yield from self._measures(assessment.other_books, ratio)
        yield value_cell(assessment, ratio, result.value, f"{result.value:f}" if result.supposed else self._rated())
        scale = self.bands.ratios.get(ratio)
        if scale:
            yield from self._ranks(result, scale, f"{_VALUE}{row}", f"{_RANK}{row}", f"C{row}")
        else:
            yield from (ExcelCell(NONE, RANK), NONE, NONE, ExcelCell(say("no"), CENTRED), ExcelCell(NONE, CENTRED))
        yield term("status", result.status) if result.status else NONE
        yield source(assessment, result)

    def _measures(self, books: Books | None, ratio: Ratio) -> Iterator[ExcelCell]:
        """The printed and the computed value in one scope."""
        nothing = ExcelCell(NONE, ratio_style(ratio))
        if books is None:
            yield from (nothing, nothing)
            return
        measure, cells = books.measure(ratio, self.assessment.scheme), self.figures.of(books.statement)
        yield value_cell(self.assessment, ratio, measure.reported, formulas.first_number([cells[ratio]]))
        if measure.computation is None:
            yield nothing
            return
        opening = self.figures.of(books.opening) if books.opening else None
        formula = formulas.computed(measure.computation, cells, opening)
        yield value_cell(self.assessment, ratio, measure.computed, formula)

    def _rated(self) -> str:
        """Scope comes before basis, as in the engine."""
        scopes = 2 if self.assessment.other_books else 1
        printed_first, computed_first = (
            formulas.first_number([f"{letter}{self.row}" for letter in order[: 2 * scopes]])
            for order in ("BCDE", "CBED")
        )
        return f"IF({self.basis}={self.quoted(term('basis', Basis.COMPUTED))},{computed_first},{printed_first})"

    def _ranks(
        self, result: RatioResult, scale: ScaleCells, value: str, rank: str, computed: str
    ) -> Iterator[ExcelCell]:
        ranked, own = result.ranked, result.own.computed
        yield live(result.rank, RANK, given(value, scale.rank_of(value)))
        yield self._meaning(result.rank)
        yield live(band_text(result.ratio, ranked.band) if ranked else None, BODY, given(rank, scale.band_of(rank)))
        counted = result.ratio in self.assessment.scheme.counted
        yield ExcelCell(say("yes" if counted else "no"), CENTRED, scale.counted)
        yield live(None if own is None else scale.scale.rank_of(own), CENTRED, given(computed, scale.rank_of(computed)))

    def _meaning(self, rank: int | None) -> ExcelCell:
        cell = f"{_RANK}{self.row}"
        return live(term("rank", rank) if rank else None, BODY, given(cell, self.bands.points.meaning_of(cell)))

    def _spans(self, ratios: Sequence[Ratio]) -> tuple[str, str]:
        """The ranks of neighbouring ratios, and the condition that picks the counted ones."""
        first, last = self.block.rows[ratios[0]], self.block.rows[ratios[-1]]
        return f"{_RANK}{first}:{_RANK}{last}", f"J{first}:J{last},{self.quoted(say('yes'))}"

    def _factor(self, factor: Factor) -> list[ExcelCell | Field]:
        found, mean = self.assessment.rating.factors[factor], f"{_VALUE}{self.row}"
        ranks, counted = self._spans(FACTORS[factor])
        known = f'COUNTIFS({counted},{ranks},">0")'
        return [
            ExcelCell(term("factor", factor), span=_LABEL_SPAN),
            live(found.mean, decimals(), f"IF({known}>0,SUMIFS({ranks},{counted})/{known},{DASH})"),
            live(found.rank, RANK, given(mean, f"ROUND({mean},0)")),
            self._factor_meaning(found, f"COUNTIF({counted})={known}"),
            None,
        ]

    def _factor_meaning(self, found: FactorRank, is_whole: str) -> ExcelCell:
        """A factor that lacks a ratio is given no reassuring word."""
        cell = self._meaning(found.named_rank)
        return replace(cell, formula=f"IF(OR({is_whole},N({_RANK}{self.row})>={WEAK}),{cell.formula},{DASH})")

    def _weighted(self, filled_with: int | None = None) -> str:
        """The weighted mean of the factors' means, with each missing ratio left out or given this rank."""
        tops, bottoms = [], []
        for factor, weight in self.assessment.scheme.weights.items():
            ranks, counted = self._spans(FACTORS[factor])
            total, count = f"SUMIFS({ranks},{counted})", f'COUNTIFS({counted},{ranks},">0")'
            if filled_with:
                total, count = f"({total}+{filled_with}*(COUNTIF({counted})-{count}))", f"COUNTIF({counted})"
            tops.append(f"{weight}*{total}/MAX(1,{count})")
            bottoms.append(f"{weight}*({count}>0)")
        return f"ROUND(({'+'.join(tops)})/({'+'.join(bottoms)}),10)"

    def _tally(self, name: str, count: int, formula: str) -> str:
        cells = [
            ExcelCell(say(f"rating.{name}"), span=_LABEL_SPAN),
            ExcelCell(count, decimals(0), formula),
            None,
            None,
            None,
        ]
        return f"${_VALUE}${self.sheet.add(cells)}"

    def _composites(self) -> None:
        rating = self.assessment.rating
        ranks, counted = self._spans([ratio for ratios in FACTORS.values() for ratio in ratios])
        known = self._tally("known", len(rating.counted_ranks), f'COUNTIFS({counted},{ranks},">0")')
        missing = self._tally("missing", len(rating.missing), f"COUNTIF({counted})-{known}")
        total = self._tally("total", sum(rating.counted_ranks.values()), f"SUMIFS({ranks},{counted})")
        self.block.missing = self.sheet.prefix + missing
        for method in sorted(Method, key=lambda method: method != rating.scheme.method):
            self.block.rows[method] = self.sheet.add(self._composite(method, total, known, missing))

    def _composite(self, method: Method, total: str, known: str, missing: str) -> list[ExcelCell]:
        def score(total: str, count: str, filled_with: int | None = None) -> str:
            if method == Method.MEAN_RANK:
                return self._weighted(filled_with) if self.assessment.scheme.weights else f"{total}/{count}"
            return f"100*({WORST + 1}*{count}-{total})/({WORST}*{count})"

        def rank(score: str) -> str:
            return f"ROUND({score},0)" if method == Method.MEAN_RANK else self.bands.points.rank_of(score)

        found, cell = self.assessment.rating.composite_by(method), f"{_VALUE}{self.row}"
        best, worst = (rank(score(f"({total}+{end}*{missing})", f"({known}+{missing})", end)) for end in (BEST, WORST))
        spread = f'"PK-"&({best})&" {NONE} PK-"&({worst})'
        is_own = method == self.assessment.scheme.method
        return [
            ExcelCell(
                say("rating.composite", method=term("method", method)), STRONG if is_own else BODY, span=_LABEL_SPAN
            ),
            live(
                found.score if found else None,
                decimals(percent=method == Method.POINTS),
                f"IF(AND({known}>0,{known}>={missing}),{score(total, known)},{DASH})",
            ),
            live(found.rank if found else None, RANK._replace(num_format='"PK-"0'), given(cell, rank(cell))),
            # Only the verdict has a word, since an average can call a failing bank healthy.
            ExcelCell(None),
            live(
                f"PK-{found.best} {NONE} PK-{found.worst}" if found and found.provisional else None,
                BODY,
                f"IF(AND(ISNUMBER({cell}),{missing}>0),{spread},{DASH})",
            ),
        ]


def source(assessment: Assessment, result: RatioResult) -> Text:
    if result.value is None:
        return explain.gap(assessment, result.ratio).text
    return joined([explain.provenance(result), *explain.caveats(assessment, result.ratio)])
