"""Whether a person looking at the page would see a figure."""

from __future__ import annotations

from functools import lru_cache, partial

from assistant.documents.pdf import PdfFile
from rbbr_engine.figure import Evidence, Figure

_LONG_SIDE = 3000
_FEWEST_PIXELS = 6
_LEAST_CONTRAST = 60


class Visibility:
    """Text can be white, transparent, covered or too small to see, and still be in a PDF's text."""

    def __init__(self, pdf: PdfFile) -> None:
        self._image = lru_cache(maxsize=2)(partial(pdf.image, long_side=_LONG_SIDE, grey=True))

    def __call__(self, figure: Figure) -> bool:
        return all(map(self._shows, figure.evidence))

    def _shows(self, evidence: Evidence) -> bool:
        if evidence.page is None or evidence.box is None:
            return False
        image = self._image(evidence.page)
        left, top, right, bottom = evidence.box
        patch = image.crop((left * image.width, top * image.height, right * image.width, bottom * image.height))
        if max(patch.size) < _FEWEST_PIXELS or min(patch.size) < _FEWEST_PIXELS // 2:
            return False
        shades = patch.tobytes()
        return max(shades) - min(shades) >= _LEAST_CONTRAST
