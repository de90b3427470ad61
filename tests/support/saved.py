"""Small files for the library, and a reader that takes them at their word."""

import json

from assistant.extraction.reading import PageText, Reading
from rbbr_engine import Ratio, RbbrError, Statement

BANK = "PT Bank Contoh Tbk"


def write(path, bank=BANK, years=(2023,), text="", **figures):
    path.parent.mkdir(parents=True, exist_ok=True)
    told = {"bank": bank, "years": years, "text": text, "figures": figures or {"npl": 3, "roa": 2, "car": 20}}
    path.write_text(json.dumps(told), encoding="utf-8")
    return path


def read(path, name):
    told = json.loads(path.read_text(encoding="utf-8"))
    if not told["years"]:
        raise RbbrError(f"{name}: nothing in it")
    groups = {"printed_ratios": {}, "line_items": {}}
    for figure, value in told["figures"].items():
        evidence = [{"file": name, "page": 1, "printed": str(value)}]
        group = "printed_ratios" if figure in set(Ratio) else "line_items"
        groups[group][figure] = {"value": value, "origin": "layout", "evidence": evidence}
    statements = [Statement(bank=told["bank"], period_end=f"{year}-12-31", **groups) for year in told["years"]]
    return Reading(statements=statements, pages=[PageText(file=name, page=1, text=told["text"])])


def on_disk(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
