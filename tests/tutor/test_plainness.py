"""Only what cannot be a question counts as a mistake."""

import pytest

from assistant.settings import Settings
from assistant.tutor.plainness import is_plain_answer
from assistant.tutor.progress import Progress
from assistant.tutor.scenarios import FAULT, all_tasks
from assistant.tutor.session import TutorSession
from assistant.tutor.setter import Setter
from assistant.tutor.turn import Turn

# For each exercise: mistakes, and lines that would be mistakes if they were sure to be answers.
LINES = {
    "dynasties.house-lives fault history": (
        "sobra el 2|treu el 651|remove the second one|en falta un|crec que el 651 ha de ser un 610",
        "el 651 ha de portar $y|cal posar el 651|el 651 tiene que ser un 610|no, el 2 va al 650",
    ),
    "characters.about-one decide tag": (
        "2|al 650|como materia|jo diria que va al 650|it goes in 650",
        "el 650 és per a matèries|el personaje es una materia|el 650 de què va|al 650, no",
    ),
    "characters.adaptation decide adapted": ("sí|hi va|claro que sí|sí, perquè és un clàssic", "es pot posar sempre"),
    "nationalities.abroad write": ("cap|no en porta cap", "no porta cap subdivisió|Grecs--Xile porta $2;"),
}


@pytest.mark.parametrize("name", LINES)
def test_a_line_that_may_be_a_question_costs_nothing(exercise, name):
    mistakes, doubtful = (lines.split("|") for lines in LINES[name])
    work = exercise(*name.split())
    assert [line for line in mistakes if Turn(work, 1).attempt(line).right is not False] == []
    assert [line for line in doubtful if Turn(work, 1).attempt(line).right is not None] == []


def test_a_broken_heading_is_plainly_an_answer(vocabulary):
    setter = Setter(vocabulary, Settings(), seed=1)
    for task in (task for task in all_tasks() if task.kind == FAULT):
        work = setter.exercise_for(task)
        wrong = work.case.faults[task.item].wrong
        for line in (str(wrong), wrong.display, wrong.display.lower()) if wrong else ():
            assert is_plain_answer(line, work), line


@pytest.mark.parametrize(("between", "is_marked"), [((), True), (("repeat",), False)])
def test_enter_makes_an_answer_of_the_line_just_put_back(vocabulary, between, is_marked):
    session = TutorSession(vocabulary, Settings(), 51, "marian")
    session.opening()
    assert "press Enter" in session.reply("la mare de déu és una persona")
    assert Progress().standings == {}
    *_, reply = map(session.reply, (*between, ""))
    assert reply.startswith("That is not right") == bool(Progress().standings) == is_marked
