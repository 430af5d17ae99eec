import pytest

from assistant.knowledge import read_text
from assistant.language.folding import fold
from assistant.language.relevance import aside_weight

ASIDES = [
    "perdona, m'ha trucat la meva cap i he perdut el fil",
    "se me ha quedado colgado el ordenador otra vez",
    "my colleague will check that tomorrow morning",
]
ANSWERS = [
    "tracta sobretot de les vides dels comtes",
    "las cartas van dirigidas a su hermana",
    "it is mostly about their education",
]


def examples(name):
    return [fold(line) for line in read_text(f"replies/{name}.txt").splitlines()]


def test_lines_that_neither_file_has_are_told_apart():
    assert set(map(fold, ASIDES + ANSWERS)).isdisjoint(examples("asides") + examples("answers"))
    assert min(map(aside_weight, ASIDES)) > 0 > max(map(aside_weight, ANSWERS))


@pytest.mark.parametrize("line", ["", "…", "Zxqwv Krzyzt"])
def test_unknown_words_weigh_nothing(line):
    assert aside_weight(line) == 0


def test_capitals_accents_and_commas_make_no_difference():
    assert aside_weight("Perdó, és que era a la reunió.") == aside_weight("perdo es que era a la reunio")


def test_no_example_stands_twice():
    lines = examples("asides") + examples("answers")
    assert len(lines) == len(set(lines))
