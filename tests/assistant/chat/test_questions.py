import csv
import re
from decimal import Decimal
from pathlib import Path

import pytest

from assistant.chat.agent.claims import ClaimReader, Setting, When
from assistant.chat.agent.clauses import Role
from assistant.chat.agent.marks import Kind, Marker
from assistant.chat.agent.sentences import sentences
from assistant.examples import SAMPLE_FOLDER
from rbbr_engine import Language
from tests.support.questions import answer_to, cases_in, material

CASES = [case for path in sorted(Path(__file__).parent.glob("questions*.yaml")) for case in cases_in(path)]


@pytest.fixture(scope="module")
def answers():
    return {case: answer_to(case.questions, case.about, case.language) for case in CASES}


@pytest.mark.parametrize("language", Language)
def test_at_least_95_percent_of_answers_hold_their_facts(answers, language):
    own = [case for case in CASES if case.language == language]
    wrong = {case.questions: faults for case in own if (faults := case.faults(answers[case]))}
    assert len(own) >= 150
    assert len(wrong) <= 0.05 * len(own), wrong


def test_no_answer_holds_a_figure_that_its_label_forbids(answers):
    assert [case.questions for case in CASES if any(each[0] == "!" for each in case.faults(answers[case]))] == []


def stated_figures(answer):
    """Each ratio and amount that an answer about the sample gives as fact, with the period that it gives it for."""
    sample = material("sample")
    reader = ClaimReader(Marker(sample.by_bank, answer.language), sample, Setting.of(sample.current))
    for line in answer.text.splitlines():
        claims = [claim for sentence in sentences(line) for claim in reader.read(sentence)[0]]
        # Bands, rules and the opening balances in a formula are not this period's figures.
        if not re.search(
            r"[≤<>=]|POJK|PBI|[Bb]y points|[Mm]enurut poin|flag|peringatan",
            line.partition(": r")[0].partition(": p")[0],
        ):
            yield from (
                each for each in claims if each.role == Role.STATED and each.kind in (Kind.PERCENT, Kind.RUPIAH)
            )


def test_every_figure_stated_about_the_sample_is_that_of_its_answer_key(answers):
    with next((SAMPLE_FOLDER / "labels").glob("*.csv")).open(encoding="utf-8", newline="") as file:
        key = {
            (When(int(row["period_end"][:4]), 12), row["item"]): Decimal(row["value"])
            * Decimal(row["unit"].replace("%", "1"))
            for row in csv.DictReader(file)
        }
    checked, wrong = 0, []
    for case in (each for each in CASES if each.about == "sample" and "CASA" not in str(each.questions)):
        for claim in stated_figures(answers[case]):
            known = [
                value
                for (when, name), value in key.items()
                if name in claim.subjects and when.covers(claim.setting.when)
            ]
            checked += bool(known)
            if known and not any(abs(claim.values[0] - value) <= claim.slack for value in known):
                wrong.append((case.questions, claim.values[0]))
    assert wrong == []
    assert checked > 300
