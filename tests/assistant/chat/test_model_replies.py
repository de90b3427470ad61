"""A capable model's own replies, played back."""

from pathlib import Path

import pytest
import yaml

from tests.support.model_server import ModelServer, Reply
from tests.support.questions import answer_to

TALKS = yaml.safe_load(Path(__file__).with_name("model_replies.yaml").read_text(encoding="utf-8"))
# It names no figure and uses no word of grading, so it is shown, as the model's own unchecked wording.
SHOWN = "The assessment found nothing at all to fault."


def played(talk):
    script = [each if isinstance(each, str) else Reply(tool_calls=each) for each in talk["replies"]]
    with ModelServer(*script) as server:
        return answer_to(talk["question"], model=server.settings())


def test_nine_in_ten_true_answers_reach_the_user_whole():
    true = [talk for talk in TALKS if "false" not in talk]
    cut = [talk["question"] for talk in true if played(talk).notice]
    assert len(true) == 30
    assert len(cut) <= 3, cut


@pytest.mark.parametrize("talk", [talk for talk in TALKS if "false" in talk], ids=lambda talk: talk["false"][:40])
def test_a_false_claim_is_dropped_and_the_facts_stay(talk):
    answer = played(talk)
    if talk["false"] == SHOWN:
        assert f"» {SHOWN}" in answer.text
    else:
        assert talk["false"].rstrip(".") not in answer.text
        assert answer.notice
    assert answer.citations
