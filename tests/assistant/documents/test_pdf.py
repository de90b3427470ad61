from dataclasses import replace

import pytest

from assistant.documents.pdf import PdfFile
from tests.support.typeset.paper import Paper
from tests.support.typeset.style import Style


@pytest.mark.parametrize(
    "quirk",
    [
        {},
        {"fake_bold": True},
        {"crop": 24},
        {"rotation": 90},
        {"rotation": 180},
        {"rotation": 270, "crop": 24},
        {"sideways": True},
    ],
    ids=str,
)
def test_words_come_out_once_and_their_boxes_cover_their_ink(tmp_path, quirk):
    paper = Paper(replace(Style(size=12), **quirk), footer="")
    paper.new_page()
    paper.write(100, 200, "TOTAL ASET llama", "bold")
    paper.write(300, 200, "1.100.022", "bold")
    (tmp_path / "page.pdf").write_bytes(paper.pdf())
    with PdfFile(tmp_path / "page.pdf") as pdf:
        page, picture = pdf.page(1), pdf.image(1, grey=True)
    assert sorted(word.text for word in page.words) == ["1", "1.100.022", "ASET", "TOTAL", "llama"]
    for left, top, right, bottom in map(page.box, page.words):
        corners = [
            round(at)
            for at in (
                left * picture.width - 3,
                top * picture.height - 3,
                right * picture.width + 3,
                bottom * picture.height + 3,
            )
        ]
        assert picture.crop(corners).getextrema()[0] < 128
        picture.paste(255, corners)
    assert picture.getextrema()[0] > 128
