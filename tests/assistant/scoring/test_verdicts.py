import importlib.util
import json
import subprocess
from collections import Counter, defaultdict
from decimal import Decimal
from pathlib import Path
from random import Random

import pytest

from assistant.documents.pdf import PdfFile
from assistant.extraction.reading import Reading
from assistant.scoring.files import Result
from assistant.scoring.key import Identity, Key, KeyEntry, KeyFolder
from assistant.scoring.score import Score
from assistant.scoring.verdicts import Judgement, Verdict, judge
from rbbr_engine.figure import Evidence, Figure
from rbbr_engine.statement import Item, Scope, Statement
from rbbr_engine.text import verbatim

IDENTITY = {"bank": "PT Bank Uji Coba Tbk", "bank_type": "conventional", "period_end": "2024-12-31", "months": 12}
PAGES = {1: "Total aset 1.500 Giro 1.700 (200)", 2: "Kas 12"}


def figure(value, *printed, page=1):
    return Figure(value=value, evidence=[Evidence(file="a.pdf", printed=text, page=page) for text in printed])


ASSETS = figure(1_500_000, "1.500")


def verdicts(*statements, value="1500", also="", kind="annual"):
    label = KeyEntry(period_end="2024-12-31", scope="bank", item="total_assets", value=value, unit="1000", also=also)
    key = Key(Path("a.pdf"), kind, Identity(**IDENTITY), (label,))
    return [finding.verdict for finding in judge(key, Result(Reading(statements=statements), PAGES))]


def statement(assets=ASSETS, **changes):
    return Statement(**IDENTITY | changes, line_items={"total_assets": assets} if assets else {})


@pytest.mark.parametrize(
    ("assets", "verdict"),
    [
        (ASSETS, "right"),
        (figure(1_500_000, "1.700", "(200)"), "right"),
        (figure(1_700_000, "1.700"), "wrong"),
        (figure(1_500, "1.500"), "wrong"),
        (figure(1_500_000, "1.700"), "uncited"),
        (figure(1_500_000, "1.500", page=2), "uncited"),
        (figure(1_500_000, "1.500", page=9), "uncited"),
        (figure(1_500_000), "uncited"),
        (Figure(value=None, status="conflict"), "missing"),
        (None, "missing"),
    ],
)
def test_a_figure_is_right_only_with_its_value_and_true_evidence(assets, verdict):
    assert verdicts(statement(assets)) == [verdict]


def test_a_scan_s_evidence_need_not_be_in_a_text_layer():
    assert verdicts(statement(figure(1_500_000, "1.500", page=9)), kind="scan") == ["right"]


def test_a_figure_that_the_document_lacks_must_not_be_given():
    assert verdicts(statement(), value="absent") == ["wrong"]
    assert verdicts(statement(None), value="absent") == []
    assert verdicts(statement(None), also="absent") == []


def test_an_amount_under_another_heading_is_wrong_though_the_key_does_not_list_it():
    assert verdicts(statement(), statement(period_end="2023-12-31")) == ["right", "wrong"]
    assert verdicts(statement(), statement(figure(7, "7"), scope="consolidated")) == ["right", "wrong"]
    assert verdicts(statement(), statement(figure(7, "7"), period_end="2023-12-31")) == ["right"]


@pytest.mark.parametrize("change", [{"bank": "Bank Uji"}, {"bank_type": "rural"}, {"months": 6}])
def test_the_wrong_bank_type_or_months_is_a_file_fault(change):
    assert verdicts(statement(**change)) == ["file_fault", "right"]


def test_a_file_that_was_not_read_is_a_fault_and_its_figures_are_missing():
    assert verdicts() == ["file_fault", "missing"]


def test_a_file_to_refuse_is_a_fault_if_it_is_read_or_crashes_the_reader():
    key = Key(Path("a.pdf"), "refuse")
    results = [Result(Reading()), Result(Reading(statements=[statement()])), Result(Reading(), crashed=True)]
    assert [len(judge(key, result)) for result in results] == [0, 1, 1]


@pytest.mark.parametrize(
    ("counts", "complaints"),
    [
        ({"right": 180, "missing": 19, "wrong": 1}, []),
        ({"right": 179, "uncited": 21}, ["Fewer than 90 %"]),
        ({"right": 198, "wrong": 2}, ["More than 0.5 %"]),
        ({"right": 200, "file_fault": 1}, ["A file was"]),
        ({}, ["Fewer than 90 %"]),
    ],
)
def test_a_score_falls_short_only_beyond_the_level(counts, complaints):
    findings = [Judgement("a.pdf", "annual", Verdict(verdict), verbatim("")) for verdict in Counter(counts).elements()]
    shortfalls = Score(tuple(findings), 1).shortfalls(Decimal(90), Decimal("0.5"))
    assert len(shortfalls) == len(complaints)
    assert all(map(str.startswith, map(str, shortfalls), complaints))


def careless_reading(key, dice):
    """The key's own figures, some of them dropped, changed, miscited or moved."""
    figures = defaultdict(dict)
    for label in key.labels:
        slip = dice.choice(["none"] * 5 + ["drop", "value", "page", "scope", "year"])
        if slip == "drop" or (not label.accepted and slip != "value"):
            continue
        value = dice.choice(label.accepted or [Decimal(2)]) + (slip == "value")
        value *= int(label.unit) if label.unit.isdigit() else 1
        page = 1 if slip == "page" or not label.page.isdigit() else int(label.page)
        day = label.period_end.replace(year=1999) if slip == "year" else label.period_end
        scope = dice.choice(list(Scope)) if slip == "scope" else label.scope
        figures[day, scope][label.item] = figure(value, *label.printed.split(" + "), page=page)
    return [
        Statement.model_construct(
            **key.identity.model_dump() | {"period_end": day, "scope": scope, "months": day.month},
            line_items={name: each for name, each in found.items() if isinstance(name, Item)},
            printed_ratios={name: each for name, each in found.items() if not isinstance(name, Item)},
        )
        for (day, scope), found in figures.items()
    ]


def as_printed_json(statements):
    def group(figures, field):
        return {
            name: {field: str(each.value), **each.model_dump(include={"evidence"})} for name, each in figures.items()
        }

    entries = [
        each.model_dump(mode="json", exclude={"line_items", "printed_ratios"})
        | {"line_items": group(each.line_items, "value"), "ratios": group(each.printed_ratios, "reported")}
        for each in statements
    ]
    return subprocess.CompletedProcess([], 0, json.dumps({"assessments": entries}), "")


def test_verdicts_agree_with_the_scorer_of_the_real_reports(shared):
    folder = shared / "reports"
    spec = importlib.util.spec_from_file_location("reference_scorer", folder / "score.py")
    reference = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(reference)
    documents = {row["file"]: row for row in reference.read_rows(folder / "documents.csv")}
    seen = set()
    for key in KeyFolder(folder).load():
        if key.kind in ("refuse", "audited", "annual"):
            continue
        statements, pages = careless_reading(key, Random(key.path.name)), {}
        if key.path.suffix == ".pdf":
            with PdfFile(key.path) as pdf:
                pages = {number: pdf.text(number) for number in range(1, pdf.page_count + 1)}
        ours = Counter(
            each.verdict for each in judge(key, Result(Reading.model_construct(statements=statements), pages))
        )
        theirs = reference.judge(folder, documents[key.path.name], as_printed_json(statements))
        assert ours == Counter(verdict for verdict, _ in theirs), key.path.name
        seen |= set(ours)
    assert seen >= {"right", "missing", "wrong", "uncited"}
