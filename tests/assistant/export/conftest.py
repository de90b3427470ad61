import io

import pytest
from PIL import Image

from assistant.export import appendix, memo, study_report


@pytest.fixture
def blank_charts(monkeypatch):
    """Drawing takes most of a report's time, and tests of its words need none."""
    png = io.BytesIO()
    Image.new("L", (40, 10), "white").save(png, "png")
    drawings = {
        appendix: ("bands_picture",),
        memo: ("lines_picture",),
        study_report: ("stacked_picture", "lines_picture"),
    }
    for module, names in drawings.items():
        for name in names:
            monkeypatch.setattr(module, name, lambda *_: png.getvalue())
