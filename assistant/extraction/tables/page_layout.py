"""Where a page's figures and phrases stand. It needs no other page, so pages can be laid out side by side."""

from __future__ import annotations

import re
from typing import NamedTuple

from assistant.documents.page import Page
from assistant.extraction.tables.blocks import Block, find_blocks
from assistant.extraction.tables.tokens import Tokens, tokenise
from assistant.language.numbers import is_nil

_FOOTER = 0.92
"""In page heights."""


class Layout(NamedTuple):
    page: Page
    tokens: Tokens
    blocks: list[Block]


def layout_of(page: Page) -> Layout:
    blocks, tokens = find_blocks(_without_footer(tokenise(page), page))
    return Layout(page, tokens, [block for block in blocks if not _is_stray(block, tokens)])


def _without_footer(tokens: Tokens, page: Page) -> Tokens:
    """A page's number would pass for a last row, with the running foot as its label."""
    if not tokens.cells or tokens.cells[-1].middle < _FOOTER * page.height:
        return tokens
    last = tokens.cells[-1]
    numbers = [cell for cell in tokens.cells if last.middle - cell.middle < last.height / 2]
    rest = tokens.cells[: -len(numbers)]
    # A spread has two page numbers.
    are_numbers = len(numbers) <= 2 and all(re.fullmatch(r"[1-9]\d{0,3}", cell.text) for cell in numbers)
    if not are_numbers or not rest or last.top - rest[-1].bottom < 1.5 * last.height:
        return tokens
    return Tokens(rest, tokens.phrases_between(0, last.top))


def _is_stray(block: Block, tokens: Tokens) -> bool:
    """A page number, a note reference, or a number in a loosely set sentence."""
    if len(block.columns) > 1:
        return False
    cells = block.columns[0].cells
    if not any(re.search(r"\d{3}|\d[.,]\d|%", cell.text) or is_nil(cell.text) for cell in cells):
        return True
    beside = [phrase.box for phrase in tokens.phrases_beside(cells[0])]
    is_a_code = cells[0].text.isdigit() and all(box.left > cells[0].left for box in beside)
    return len(cells) == 1 and (
        is_a_code
        or not beside
        or any(abs(box.right - cells[0].left) < 2 * block.size and box.text[-1].islower() for box in beside)
    )
