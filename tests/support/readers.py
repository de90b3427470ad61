"""Scripted models that answer the reader's real requests, from the request alone."""

import json
import random
import re
from typing import NamedTuple

from assistant.extraction.model.schema import WANTED
from assistant.language.dates import find_mentions
from assistant.llm import tokens_in

NOTHING = {"bank_name": [], "tables": [], "more_pages": []}


class Piece(NamedTuple):
    id: str
    text: str


def pages_in(request):
    """Each page's lines, as lists of pieces."""
    pages = {}
    for number, body in re.findall(r"(?s)<page (\d+)>\n(.*?)\n</page>", request.text):
        for line in body.splitlines():
            place, *parts = re.split(r" +([a-zA-Z]):", line)
            pieces = [Piece(place + letter, text) for letter, text in zip(parts[::2], parts[1::2], strict=True)]
            pages.setdefault(int(number), []).extend([pieces] if pieces else [])
    return pages


def tokens_of(request):
    schema = request.body.get("format") or request.body.get("response_format")
    return tokens_in(request.text) + len(json.dumps(schema)) // 4


def _table(lines):
    """With its columns and unit, for a page of the short report."""
    pieces = [piece for line in lines for piece in line]
    dated = [(piece, found) for piece in pieces for found in find_mentions(piece.text) if found.year]
    first = next((line[1:] for line in lines if len(line) == 3 and re.search(r"\d[.,]\d", line[1].text)), [])
    columns = [
        {
            "cell": cell.id,
            "year": found.year,
            "month": found.month or 12,
            "date_words": [piece.id],
            "scope": "bank",
            "scope_words": [],
        }
        for cell, (piece, found) in zip(first, dated, strict=False)
    ]
    unit = [piece.id for piece in pieces if "Rupiah" in piece.text]
    return {"kind": "statement", "unit": "million", "unit_words": unit, "columns": columns, "figures": []}


def naming(names, change=None, **rest):
    """Takes the rows with these labels for these figures. ``change`` may then alter each table's answer."""

    def answer(request):
        tables = []
        for lines in pages_in(request).values():
            table, cells = _table(lines), {}
            for label, *numbers in lines:
                if label.text in names and numbers and not any("UNIT USAHA" in line[0].text for line in lines):
                    cells.setdefault(names[label.text], []).append(numbers[0].id)
            table["figures"] = [{"name": name, "column": 1, "add": ids, "subtract": []} for name, ids in cells.items()]
            if cells:
                change(table) if change else None
                tables.append(table)
        return {**NOTHING, "tables": tables, **rest}

    return answer


def careless(seed):
    """Real cells under real headings, and under names drawn at random."""

    def answer(request):
        draw = random.Random(seed)
        labels = [line[0].text for lines in pages_in(request).values() for line in lines]
        return naming({label: draw.choice(list(WANTED)) for label in labels})(request)

    return answer
