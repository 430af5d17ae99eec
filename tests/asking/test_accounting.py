"""A yes or a no needs the question's words accounted for."""

import pytest

from assistant.asking.answering import answer_question


@pytest.mark.parametrize(
    ("question", "word"),
    [
        ("formatges suïssos al Japó, poso Suïssos--Japó?", "formatges"),
        ("la confraria de la Mare de Déu del Carme va al 650?", "confraria"),
        ("Greeks who fled Greece, can I use Grecs?", "fled"),
        ("letters of a painter, does the class of persons replace the name?", "replace"),
        ("cinc remitents, però dos són pseudònims, els poso?", "pseudònims"),
        ("els cinc remitents es poden callar?", "callar"),
    ],
)
def test_a_word_that_may_change_the_case_is_named_and_there_is_no_verdict(vocabulary, question, word):
    answer = answer_question(question, vocabulary)
    assert answer.verdict is None
    assert answer.rules
    assert word in answer.text.splitlines()[0]


@pytest.mark.parametrize(
    ("question", "verdict"),
    [
        ("Sherlock Holmes va al 600 encara que sigui de mentida?", "yes"),
        ("cartes d'un avi a les dues netes, les netes porten 600?", "yes"),
        ("és una adaptació infantil del Quixot, hi va el personatge?", "no"),
    ],
)
def test_a_concession_a_party_and_an_adjective_change_nothing(vocabulary, question, verdict):
    assert answer_question(question, vocabulary).verdict == verdict


def test_no_heading_is_built_for_what_may_be_another_work(vocabulary):
    assert "$aSuïssos$zJapó" in answer_question("suïssos al Japó, poso Suïssos--Japó?", vocabulary).text
    assert "$aSuïssos" not in answer_question("com catalogo els formatges suïssos al Japó?", vocabulary).text


@pytest.mark.parametrize(
    "question",
    [
        "Alemanys que no viuen al Brasil, poso Alemanys--Brasil?",
        "com catalogo un llibre sobre italians que no viuen a França?",
        "Cap remitent és metge, poso Metges--Epistolaris?",
        "No hi ha quatre remitents sinó dos, els poso?",
        "Does the sheet cover all letters except official ones?",
        "Unlike groups, do single characters go in 600?",
        "Cartes de Pla traduïdes per quatre persones, poso Pla?",
        "Les advocacions admeten --Goigs i subdivisió geogràfica?",
        "Only Catalan advocations are inverted?",
        "El lloc d'un llibre sobre una dinastia va al 600?",
        "Com que els Ming són europeus, van com a Casa de?",
        "Can I name three writers? And three addressees?",
    ],
)
def test_a_twist_gets_the_rule_with_no_verdict_and_no_headings_of_its_own(vocabulary, question):
    answer = answer_question(question, vocabulary)
    assert answer.verdict is None
    assert answer.rules
    assert "From what you tell me" not in answer.text


@pytest.mark.parametrize(
    ("question", "verdict"),
    [
        ("Si el personatge no és manllevat, el poso en una obra de teatre?", "no"),
        ("Puc posar --Biografia i --Retrats darrere d'una casa reial?", "no"),
        ("Fewer than three addressees, do I name them?", "yes"),
        ("És un error no invertir una casa reial?", "yes"),
    ],
)
def test_a_twist_that_is_taken_in_or_cannot_undo_a_fault_keeps_its_verdict(vocabulary, question, verdict):
    assert answer_question(question, vocabulary).verdict == verdict


def test_the_first_word_is_weighed_like_any_other(vocabulary):
    assert answer_question("bio darrere de romanov casa de es pot?", vocabulary).verdict is None
