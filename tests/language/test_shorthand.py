import pytest

from assistant.language.shorthand import spelt_out


def test_shorthand_is_spelt_out():
    assert spelt_out("crec q si, tb dun metge") == "crec que si, tambe d'un metge"


@pytest.mark.parametrize(
    "line", ["va amb k", "Q es diu", "/lookup q dun", "650 #7 $a q dun", "open q.mrc", "Zinc-- q "]
)
def test_a_letter_a_command_and_a_field_stay_as_typed(line):
    assert spelt_out(line) == line
