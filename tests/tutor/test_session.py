import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.errors import LemacError
from assistant.messages import set_language
from assistant.rules import rule, sheet_title
from assistant.settings import Settings
from assistant.tutor.progress import MASTERY, Progress, Standing
from assistant.tutor.session import TutorSession
from assistant.tutor.setter import Setter


def talk(vocabulary, *lines, seed=1, sheet="marian"):
    session = TutorSession(vocabulary, Settings(), seed, sheet)
    return [session.opening(), *map(session.reply, lines)]


def started(vocabulary, sheet="marian"):
    """A session at its first exercise, a decision, with the right answer to that and a wrong one."""
    session = TutorSession(vocabulary, Settings(), 1, sheet)
    session.opening()
    twin = Setter(vocabulary, Settings(), 1).next_exercise(sheet, {})
    answers = {twin.attempt(answer).right: answer for answer in ("yes", "no", "1", "2")}
    return session, twin.task.rule, answers[True], answers[False]


def test_a_sheet_starts_with_its_lesson(vocabulary):
    menu, start = talk(vocabulary, "2", sheet=None)
    assert f"2. {sheet_title('letters')}" in menu
    assert start.index(f"LESSON · {sheet_title('letters')}") < start.index("EXERCISE 1")


def test_a_lesson_is_not_repeated_unless_asked_for(vocabulary):
    Progress().record({"marian.form": True})
    opening, asked = talk(vocabulary, "lección", seed=None)
    assert "LESSON" not in opening
    assert "LESSON" in asked


def test_a_seed_repeats_the_exercises_whatever_the_progress(vocabulary):
    lines = ["solution", "next"] * 4
    assert talk(vocabulary, *lines) == talk(vocabulary, *lines) != talk(vocabulary, *lines, seed=2)


def test_the_hint_comes_before_the_solution(vocabulary):
    session, rule_id, _, wrong = started(vocabulary)
    first, second = session.reply(wrong), session.reply(wrong)
    assert "Hint:" in first and "Solution:" not in first
    assert "Solution:" in second and "EXERCISE 2" in second
    assert Progress().standings == {rule_id: Standing(misses=1)}


def test_only_an_unaided_answer_counts(vocabulary):
    session, rule_id, right, _ = started(vocabulary)
    session.reply("pista")
    assert session.reply(right).startswith("Right.")
    assert Progress().standings == {}
    session, *_ = started(vocabulary)
    session.reply(right)
    assert Progress().standings == {rule_id: Standing(hits=1, streak=1)}


def test_weak_rules_come_back_sooner_and_mastered_ones_later(vocabulary):
    def times_set(standing):
        setter = Setter(vocabulary, Settings(), 3)
        rules = [setter.next_exercise("marian", {"marian.form": standing}).task.rule for _ in range(90)]
        return rules.count("marian.form")

    assert times_set(Standing(misses=1)) > 1.5 * times_set(Standing()) > 3 * times_set(Standing(streak=MASTERY))


def test_the_view_of_what_is_mastered(vocabulary):
    for _ in range(MASTERY):
        Progress().record({"marian.form": True, "marian.name": False})
    view = talk(vocabulary, "progrés")[1]
    assert "Rules mastered: 1 of 63" in view
    assert f"Mastered: {rule('marian.form').title}" in view
    assert f"To revise: {rule('marian.name').title}" in view


@pytest.mark.parametrize("line", ["concreció 2", "sheet letters", "hoja cartas", "/tria epistolaris"])
def test_choosing_another_sheet(vocabulary, line):
    assert re.search(f"EXERCISE 2 · .* · {sheet_title('letters')}", talk(vocabulary, line)[1])


@pytest.mark.parametrize("line", ["surt", "Salir", "quit", "adéu!"])
def test_quitting(vocabulary, line):
    session = TutorSession(vocabulary, Settings())
    session.reply(line)
    assert session.finished


def test_an_unknown_sheet_is_an_error_that_lists_the_known_ones(vocabulary):
    with pytest.raises(LemacError, match="dynasties, letters"):
        TutorSession(vocabulary, Settings(), sheet="cookery")


def test_it_speaks_catalan(vocabulary):
    set_language("ca")
    opening, hint = talk(vocabulary, "hint")
    assert "EXERCICI 1 · Decideix" in opening
    assert hint.startswith("Pista: ")


PIECES = [
    "600 37 ",
    "650",
    "$a",
    "$2lemac",
    "$z",
    "--",
    ";",
    "\n",
    "{x}",
    "1",
    "sobra",
    "cap",
    "Romanov",
    "\ud800",
    "²",
    "|",
]
LINES = st.one_of(
    st.text(), st.lists(st.sampled_from(PIECES)).map("".join), st.sampled_from(["next", "", "sheet", "lesson", "hint"])
)


@given(seed=st.integers(0, 99), lines=st.lists(LINES, max_size=12))
def test_any_line_gets_a_reply(vocabulary, seed, lines):
    assert all(reply.encode() for reply in talk(vocabulary, "next", *lines, seed=seed, sheet="all"))
