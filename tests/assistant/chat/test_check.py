import re
from pathlib import Path

import pytest
import yaml

from assistant.chat.agent.check import Checker
from assistant.chat.agent.run import Consultation
from assistant.chat.agent.sentences import plain, sentences
from assistant.chat.answer import answer_from
from assistant.chat.matcher.question import Question
from assistant.chat.matcher.replies import reply
from assistant.chat.matcher.request import SMALL_TALK, understand
from assistant.chat.matcher.tokens import language_of, tokens_of
from rbbr_engine import Language
from tests.support.questions import FOLLOW_UP, cases_in, material

HERE = Path(__file__).parent
LABELLED = yaml.safe_load((HERE / "sentences.yaml").read_text(encoding="utf-8"))


class Asked:
    """A question for which the model called the same tools as the matcher."""

    def __init__(self, about, questions):
        opened, self.request, language = material(about), None, Language.EN
        for question in questions.split(FOLLOW_UP):
            tokens = tokens_of(question, opened.by_bank)
            language = language_of(tokens) or language
            self.request = understand(Question(tokens, language), opened, self.request)
        findings = reply(self.request, opened, language)
        self.answer = answer_from(findings, language)
        setting = Consultation(question, opened, self.request, (), self.answer).setting
        self.checker = lambda: Checker(question, findings, opened, setting, language)

    def stopped_at(self, text):
        checker = self.checker()
        return next((each for each in sentences(plain(text)) if not checker.allows(each)), None)


@pytest.mark.parametrize(("about", "question"), [(about, each) for about in LABELLED for each in LABELLED[about]])
def test_a_true_sentence_is_shown_and_a_false_one_stopped(about, question):
    asked, labels = Asked(about, question), LABELLED[about][question]
    misjudged = [f"stopped: {text}" for text in labels.get("shown", ()) if asked.stopped_at(text)]
    misjudged += [f"shown: {text}" for text in labels["stopped"] if not asked.stopped_at(text)]
    assert not misjudged


@pytest.fixture(scope="module")
def answered():
    every = (Asked(case.about, case.questions) for case in cases_in(HERE / "questions.yaml")[::3])
    return [each for each in every if each.request.intent not in SMALL_TALK and "You can ask" not in each.answer.text]


def test_a_model_that_repeats_the_tools_is_not_stopped(answered):
    assert [stop for each in answered if (stop := each.stopped_at(each.answer.text))] == []


def test_a_changed_digit_in_a_tools_answer_is_stopped(answered):
    def changed(text):
        return re.sub(r"(?<=\d[.,]\d)\d(?=%)", lambda digit: str((int(digit[0]) + 3) % 10), text, count=1)

    forged = [(each, changed(each.answer.text)) for each in answered if changed(each.answer.text) != each.answer.text]
    assert len(forged) > 35
    assert [text for each, text in forged if not each.stopped_at(text)] == []


def test_a_tools_answer_about_another_ratio_is_stopped(answered):
    others = {"NPL": "NIM", "LDR": "CAR", "ROA": "ROE", "CAR": "LDR", "NIM": "ROA"}

    def swapped(text):
        return re.sub(
            rf"\b({'|'.join(others)})(?=:? (is |sebesar )?\d+[.,]\d\d%)", lambda name: others[name[1]], text, count=1
        )

    forged = [(each, swapped(each.answer.text)) for each in answered if swapped(each.answer.text) != each.answer.text]
    assert len(forged) > 15
    assert [text for each, text in forged if not each.stopped_at(text)] == []


def test_a_sentence_is_held_back_until_it_is_whole():
    assert sentences("NPL is 2.34% (p. 10). LDR is 84.", is_whole=False) == ["NPL is 2.34% (p. 10). "]
    assert sentences("It says “One. Two” here. Next", is_whole=False) == ["It says “One. Two” here. "]


def test_markdown_hidden_characters_and_thoughts_are_not_shown():
    assert plain("<think>NPL is 9%</think>\n## Result\n1. **NPL** is 2\u200b.34%") == "Result\n- NPL is 2.34%"
