"""The sheet of bands, and the formula that ranks a value on them."""

from __future__ import annotations

from dataclasses import dataclass

from assistant.export import content
from assistant.export.excel import CENTRED, RANK, STRONG, Book, ExcelCell, Worksheet, entry
from assistant.export.words import say
from rbbr_engine import BankType, Ratio, Scheme
from rbbr_engine.bands import RANKS, WORST, Scale
from rbbr_engine.citations import band_text, citation
from rbbr_engine.names import term
from rbbr_engine.text import joined

_COLUMNS = {"rank": 11, "meaning": 18, "sign": 12, "limit": 12, "published_band": 26}
_SPARE_WIDTH = 30
# Keyed by whether lower is better, and then by whether the limit itself is included.
_SIGNS = {True: {False: "<", True: "≤"}, False: {False: ">", True: "≥"}}


@dataclass(frozen=True)
class ScaleCells:
    scale: Scale
    prefix: str
    first_row: int
    counted: str | None = None

    def rank_of(self, value: str) -> str:
        """The worst rank, less one for each limit that the value meets."""
        signs, limits = self._column("C", len(self.scale.edges)), self._column("D", len(self.scale.edges))
        strict, inclusive = _SIGNS[self.scale.lower_is_better].values()
        return f'{WORST}-SUMPRODUCT(({value}{strict}{limits})+({value}={limits})*({signs}="{inclusive}"))'

    def meaning_of(self, rank: str) -> str:
        return f"INDEX({self._column('B', len(RANKS))},{rank})"

    def band_of(self, rank: str) -> str:
        return f"INDEX({self._column('E', len(RANKS))},{rank})"

    def _column(self, letter: str, rows: int) -> str:
        return f"{self.prefix}${letter}${self.first_row}:${letter}${self.first_row + rows - 1}"


@dataclass(frozen=True)
class BandCells:
    ratios: dict[Ratio, ScaleCells]
    points: ScaleCells


def write(book: Book, scheme: Scheme, bank_type: BankType) -> BandCells:
    sheet = book.sheet(say("sheet.bands"), [*_COLUMNS.values(), _SPARE_WIDTH])
    sheet.title(say("bands.title", scheme=scheme.label), say("bands.how"), say("bands.live"))
    ratios = {}
    for ratio in filter(scheme.ratios.__contains__, Ratio):
        scale = scheme.ratios[ratio]
        sheet.heading(content.ratio_title(ratio, bank_type))
        sheet.paragraph(joined([content.formula_sentence(ratio, scheme, bank_type), citation(scale.source)]))
        counts = ExcelCell(say("yes" if ratio in scheme.counted else "no"), entry(CENTRED))
        row = sheet.add([ExcelCell(say("bands.counted"), STRONG._replace(bottom=0), span=2), counts])
        sheet.offer(f"C{row}", (say("yes"), say("no")))
        first_row = _write_scale(sheet, scale, ratio)
        ratios[ratio] = ScaleCells(scale, sheet.prefix, first_row, f"{sheet.prefix}$C${row}")
    sheet.heading(say("bands.points"))
    sheet.paragraph(citation(scheme.points.source))
    first_row = _write_scale(sheet, scheme.points, content.PERCENTAGE)
    sheet.worksheet.set_portrait()
    return BandCells(ratios, ScaleCells(scheme.points, sheet.prefix, first_row))


def _write_scale(sheet: Worksheet, scale: Scale, ratio: Ratio) -> int:
    first_row = sheet.header(say(f"column.{column}") for column in _COLUMNS) + 1
    signs, style = _SIGNS[scale.lower_is_better], entry(CENTRED)
    limits = [[ExcelCell(signs[edge.included], style), ExcelCell(edge.value, style)] for edge in scale.edges]
    for band, limit in zip(scale.bands, [*limits, [ExcelCell(say("bands.rest"), CENTRED, span=2)]], strict=True):
        sheet.add([ExcelCell(band.rank, RANK), term("rank", band.rank), *limit, band_text(ratio, band)])
    sheet.colour_ranks(f"A{first_row}:A{sheet.last_row}")
    sheet.offer(f"C{first_row}:C{sheet.last_row - 1}", signs.values())
    return first_row
