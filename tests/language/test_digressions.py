import pytest

from assistant.language.digressions import chances_of_digression
from assistant.language.words import tokenise
from tests.knowledge.weights import HERE, states, unmarked


@pytest.mark.parametrize(
    "example",
    [
        "Era fuster, [i el pròleg el signa un nebot seu de Manresa]",
        "[Según mi compañera, que es de Lugo,] trata de los gallegos en Cuba",
        "their lives [the editor teaches in oslo]",
        "Eren mestres i van exercir a Mallorca",
    ],
)
def test_the_words_of_a_digression_are_likelier_one_than_not(example):
    line, is_inside = unmarked(example)
    assert [chance > 0.5 for chance in chances_of_digression(line)] == is_inside


@pytest.mark.parametrize("line", ["", "…", "sí", "l'autor " * 200])
def test_every_word_of_any_line_has_a_chance(line):
    chances = chances_of_digression(line)
    assert len(chances) == len(tokenise(line).words)
    assert all(0 <= chance <= 1.000001 for chance in chances)


def test_states_tell_where_a_line_leaves_the_point_and_comes_back():
    assert states(unmarked("un assaig [traduït del rus] sobre Tintín")[1]) == [
        *("on", "on", "leaves", "off", "off", "back", "on")
    ]


def test_the_brackets_of_every_example_are_closed():
    lines = (HERE / "digressions.txt").read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if line.count("[") != line.count("]")] == []
