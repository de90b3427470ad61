"""Scripted readers for `ModelServer`, which answer from the tables in the request as a model would have to."""

import json
import random
import re
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations

from assistant.extraction.model.excerpts import tokens_in
from assistant.extraction.model.meaning import WANTED
from assistant.language.numbers import parse_printed
from rbbr_engine import Item, Ratio

_BAD_GRADES = ("substandard", "doubtful", "loss")
_ADDED_UP = {
    Item.TOTAL_LOANS,
    Item.THIRD_PARTY_FUNDS,
    Item.NON_PERFORMING_LOANS,
    Item.RISK_WEIGHTED_ASSETS,
    Item.NET_INTEREST_INCOME,
}
_NEARBY = 16


@dataclass(frozen=True)
class ShownRow:
    table: int
    page: int
    line: int
    label: str
    cells: dict

    def quote(self, item, **changes):
        column, printed = next(iter(self.cells.items()))
        quoted = {"page": self.page, "line": self.line, "row": self.label, "column": column, "printed": printed}
        return {"item": str(item), **quoted, **changes}


def rows_in(request):
    """The rows with figures that a request shows."""
    rows = []
    tables = re.findall(r"<table page=(\d+)>\n.*\n(.*)\n((?:.*\n)*?)</table>", request.text)
    for table, (page, headings, lines) in enumerate(tables):
        for line in lines.splitlines():
            start, *cells = line.split(" | ")
            number, label = start.split(":", 1)
            filled = {heading: cell for heading, cell in zip(headings.split(" | ")[1:], cells, strict=False) if cell}
            rows += [ShownRow(table, int(page), int(number), label.strip(), filled)] if filled else []
    return rows


def tokens_of(request):
    """Of a request to Ollama with its schema, by a count that test_llama_server.py finds above a real tokeniser's."""
    return tokens_in(request.text) + len(json.dumps(request.body["format"])) // 3


def sentences_in(request):
    return [(int(page), text) for page, text in re.findall(r"<sentence page=(\d+)>(.*)</sentence>", request.text)]


def naming(labels, score=None, **changes):
    """Says that the rows with these labels are these items, with ``changes`` made to every quotation.

    ``score`` is a year and a printed number, claimed for every sentence.
    """

    def answer(request):
        if sentences := sentences_in(request):
            claimed = [{"page": page, "sentence": text} for page, text in sentences if score]
            return {"scores": [{**each, "year": score[0], "printed": score[1]} for each in claimed]}
        return {"rows": [row.quote(labels[row.label], **changes) for row in rows_in(request) if row.label in labels]}

    return answer


def careless(seed):
    """Quotes real cells exactly, and calls them anything."""

    def answer(request):
        chance = random.Random(f"{seed}{request.text}")
        if sentences := sentences_in(request):
            page, text = chance.choice(sentences)
            year = int(re.search(r"report is for (\d+)", request.text)[1])
            printed = chance.choice(re.findall(r"\b[1-5](?:[.,]\d+)?\b", text))
            return {"scores": [{"page": page, "sentence": text, "year": year, "printed": printed}]}
        rows = rows_in(request)
        return {"rows": [chance.choice(rows).quote(item) for item in WANTED] if rows else []}

    return answer


def perfect(labels):
    """Answers from an answer key: the rows on the key's pages that hold, or add up to, its figures."""

    def answer(request):
        if sentences := sentences_in(request):
            return {"scores": list(_scores(labels, sentences))}
        rows, found = rows_in(request), {}
        for label in sorted(labels, key=lambda label: label.period_end, reverse=True):
            for table in {row.table for row in rows if row.page in _pages(label)} if label.item in WANTED else ():
                scope = label.scope if isinstance(label.item, Ratio) else None
                if not found.get((table, label.item, scope)):
                    found[table, label.item, scope] = _rows_for(label, [row for row in rows if row.table == table])
        quotes = {(item, row.line): row.quote(item) for (_, item, _), named in found.items() for row in named}
        return {"rows": list(quotes.values())[:40]}

    return answer


def _pages(label):
    return {int(page) for page in re.findall(r"\d+", label.page)}


def _scores(labels, sentences):
    for label in (label for label in labels if label.item == Ratio.GCG and label.accepted):
        for page, text in sentences:
            if page in _pages(label) and re.search(rf"(?<![\d,.]){re.escape(label.printed)}(?!\d)", text):
                yield {"page": page, "sentence": text, "year": label.period_end.year, "printed": label.printed}


def _value(row, headings, is_ratio):
    printed = [parse_printed(row.cells[heading]) for heading in headings if heading in row.cells]
    return sum((each.as_ratio() if is_ratio else each.as_amount() for each in printed if each), Decimal(0))


def _rows_for(label, rows):
    when = label.period_end.strftime("%b %Y")
    other_scope = "bank" if label.scope == "consolidated" else "consolidated"
    headings = [each for each in dict.fromkeys(h for row in rows for h in row.cells) if each.startswith(when)]
    headings = [each for each in headings if other_scope not in each]
    bad = [each for each in headings if each.endswith(_BAD_GRADES)]
    if label.item == Item.NON_PERFORMING_LOANS and bad:
        headings = bad
    values = {row.line: _value(row, (bad and headings) or headings[:1], isinstance(label.item, Ratio)) for row in rows}
    filled = [row for row in rows if values[row.line]]
    wanted = {abs(value) for value in label.accepted}
    single = [row for row in filled if abs(values[row.line]) in wanted]
    if single or label.item not in _ADDED_UP:
        return sorted(single, key=lambda row: not re.search(_words(label.item), row.label, re.I))[:1]
    quoted = {abs(each.as_amount()) for part in label.printed.split(" ") if (each := parse_printed(part.strip("()")))}
    likely = [row for row in filled if abs(values[row.line]) in quoted]
    if label.item == Item.NET_INTEREST_INCOME:
        return likely
    for pool in (likely, *(filled[at : at + _NEARBY] for at in range(0, len(filled), _NEARBY // 4))):
        for size in range(2, 8):
            for chosen in combinations(pool[:_NEARBY], size):
                if sum(values[row.line] for row in chosen) in wanted:
                    return list(chosen)
    return []


def _words(item):
    """Where two rows hold the same number, such as assets and their other side, a perfect reader reads the label."""
    return {
        Item.TOTAL_ASSETS: "ase|akti",
        Item.TOTAL_EQUITY: "(total|jumlah) (ekuitas|equity)$",
        Item.PROFIT_BEFORE_TAX: "sebelum|before",
        Item.NET_PROFIT: "^(?!.*(sebelum|before)).*(bersih|net|berjalan)",
        Item.TOTAL_CAPITAL: "(total|jumlah) (modal|capital)$",
        Item.RISK_WEIGHTED_ASSETS: "total|jumlah",
        Ratio.NPL: "gross|bruto",
        Ratio.NPL_NET: "net",
        Ratio.CAR: "kpmm|car|total",
    }.get(item, str(item))
