from pathlib import Path

import pytest

from assistant.asking.answering import answer_question
from tests.evaluation.tally import read_cases
from tests.talking import Talk

CASES = read_cases(Path(__file__).parents[2] / "evaluation" / "questions-tuned.jsonl")
# A case, and then what is asked of it: the shape that is most like a work with a digression.
DESCRIBED = [
    case["question"]
    for case in CASES
    if case["rules"] and "after" not in case and case["question"].endswith("?") and ", " in case["question"]
]


@pytest.mark.parametrize("question", DESCRIBED)
def test_the_conversation_answers_a_rule_question_as_the_ask_command_does(question):
    talk = Talk()
    assert answer_question(question, talk.session.vocabulary).text in talk(question)


def test_a_work_that_is_presented_with_a_question_is_answered_and_started():
    talk = Talk()
    reply = talk("tinc un llibre dels Habsburg, hi puc posar --Història al darrere?")
    assert reply.startswith("No, you cannot.")
    assert "did not use" not in reply
    assert talk.headings[0] == "Habsburg, Casa d'"
