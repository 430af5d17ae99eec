import pytest

TOMBS = "Les tombes de la dinastia Konbaung"
SCHOOLS = "L'educació dels italians al Brasil i a Xile"


@pytest.mark.parametrize("line", ["treu-li les dates a la dinastia", "drop 1752-1885", "el primer sense anys"])
def test_dropping_a_part_keeps_the_rest_and_says_so(talk, line):
    reply = talk(TOMBS, line)
    assert talk.headings == ["Konbaung (Dinastia)--Tombes", "Birmània--Reis i sobirans--Tombes"]
    assert "“Konbaung (Dinastia)--Tombes” in place of" in reply


def test_a_part_that_the_heading_lacks_drops_nothing(talk):
    assert "no such part" in talk(SCHOOLS, "drop the dates from the first one")
    assert len(talk.headings) == 2


def test_an_unsure_object_is_put_back_by_name(talk):
    reply = talk(SCHOOLS, "Brazil is central and Chile is marginal. The second is a footnote, so drop it.")
    assert "Do you want me to drop “Italians--Educació--Xile”?" in reply and len(talk.headings) == 2
    talk("yes")
    assert talk.headings == ["Italians--Educació--Brasil"]


def test_a_form_that_the_set_lacks_is_not_taken_for_an_answer(talk):
    assert "in the set" in talk(SCHOOLS, "no, que treguis Perú")
    assert talk.headings == ["Italians--Educació--Brasil", "Italians--Educació--Xile"]


def test_undoing_says_what_came_back(talk):
    assert "I put “Italians--Educació--Xile” in the set." in talk(SCHOOLS, "drop 2", "That was a slip. Undo it.")
