import re
import subprocess
import sys
from pathlib import Path

import pytest

from rbbr_engine import Language
from tests.support.questions import answer_to, cases_in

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


def test_at_least_90_percent_of_the_shared_questions_are_answered(shared):
    asked = subprocess.run(
        [sys.executable, shared / "questions" / "ask.py", "--min-right", "90"], capture_output=True, text=True
    )
    assert asked.returncode == 0, asked.stdout + asked.stderr


@pytest.mark.parametrize(
    ("question", "opening"),
    [
        ("Did NPL rise in 2025?", "Yes."),
        ("Apakah ROA naik?", "Tidak."),
        ("Why did the bank make a loss?", "The bank made a profit"),
    ],
)
def test_the_answer_comes_first(question, opening):
    assert answer_to(question).text.startswith(opening)


def test_the_standard_question_gets_a_rating():
    text = answer_to("Bagaimana tingkat kesehatan Bank Contoh Fiktif tahun 2024 ditinjau dari metode RGEC?").text
    assert re.search(r"2024.*PK-\d", text[:200], re.DOTALL)


def test_a_withdrawal_is_not_taken_for_the_ratio():
    assert "105,78%" in answer_to("kalau nasabah narik dana 20% LDR nya jadi berapa").text


def test_a_question_that_cannot_be_placed_gets_choices_that_can_be_asked():
    asked_back = answer_to("what if NPL gets zorbled 3%")
    assert 2 <= len(asked_back.choices) <= 3
    assert all("would" in answer_to(choice).text for choice in asked_back.choices)


@pytest.mark.parametrize(
    ("question", "said", "unsaid"),
    [
        ("Is its NPL better than its peer group?", "average", "I have only"),
        ("Which of the factors scores best?", "strongest", "I have only"),
        ("NPL 2,34% itu termasuk sehat atau nggak?", "peringkat 2", "Jika"),
        ("Should we lend to this bank?", "verdict", "passage"),
        ("What is the retirement age?", "report", "investment"),
    ],
)
def test_a_neighbouring_question_is_not_answered(question, said, unsaid):
    text = answer_to(question).text
    assert said in text and unsaid not in text
