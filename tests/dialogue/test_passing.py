"""A name, a place or a noun answers only in a clause that is about the work."""

import random
from copy import deepcopy

import pytest

from tests.talking import Talk

AT_A_QUESTION = [
    ("letters",),
    ("Cartes de Joan Maragall",),
    ("Letters from Anna Bosch to Pere Vila",),
    ("dynasties", "1"),
    ("Els emigrants andalusos",),
    ("Germans in Frutillar",),
    ("El culte a la Mare de Déu de Núria",),
    ("characters",),
    ("Germans in Brazil", "general"),
    ("Goigs de la Mare de Déu de Núria",),
]
ASIDES = [
    "ens el va regalar {person}",
    "{person} el va folrar ahir",
    "això ho demanaré a {person}",
    "lo encuadernó {person} en {place}",
    "{person} borrowed the scissors",
    "the dust jacket is by {person}",
    "el vam comprar a {place}",
    "el distribuïdor és de {place}",
    "mañana tengo una reunión en {place}",
    "I live in {place}",
    "it was shipped from {place}",
    "des d'aquí, a {place}, la connexió va fatal",
    "a la sala hi ha uns {persons} que fan soroll",
    "els {persons} no ens tornen mai els préstecs",
    "la meva veïna, que és {one}, em ve a buscar",
]
FILLINGS = {
    "person": ["Rosa Camps", "Quim Tarrés", "Edward Dunne", "Marjorie"],
    "place": ["Lisboa", "Girona", "Xile", "Vilardell"],
    "persons": ["estudiants", "metges", "pintors"],
    "one": ["modista", "infermera"],
}


@pytest.mark.parametrize("opening", AT_A_QUESTION, ids=" | ".join)
def test_an_aside_changes_no_heading(opening):
    talk, chance = Talk(), random.Random(opening[0])
    talk(*opening)
    work, before, leaked = talk.session.work, talk.headings, {}
    for aside in ASIDES:
        line = aside.format(**{key: chance.choice(words) for key, words in FILLINGS.items()})
        talk.session.start(deepcopy(work))
        talk(chance.choice(["", "perdona, ", "també "]) + line)
        leaked |= {line: talk.headings} if talk.headings != before else {}
    assert not leaked


@pytest.mark.parametrize(
    "reply",
    [
        "L'obra els situa a Xile.",
        "Ho he mirat i és a Xile",
        "van anar a parar a xile",
        "A Xile, que el Perú només surt a la introducció",
        "They ended up in Chile, though the author was born in Peru",
    ],
)
def test_an_answer_in_usual_words_is_taken_at_once(talk, reply):
    talk("Els emigrants andalusos", reply)
    assert talk.headings == ["Andalusos--Xile"]


def test_an_answer_among_other_words_takes_a_yes(talk):
    assert "2) No  ← Enter" in talk("Els emigrants andalusos", "el mapa de les guardes marca Xile")
    talk("sí")
    assert talk.headings == ["Andalusos--Xile"]


def test_what_was_just_declined_is_not_put_back_again(talk):
    talk("Els emigrants andalusos", "el vam comprar a Lisboa")
    assert "I won't use it" in talk("no, el vam comprar a Lisboa")
    assert not talk.session.doubt


@pytest.mark.parametrize("thanks", ["Ara sí que fa goig, gràcies!", "A work of art, thank you"])
def test_thanks_change_nothing(talk, thanks):
    talk("Tombes de la dinastia Ming")
    before = talk.headings
    talk(thanks)
    assert (talk.headings, talk.asking) == (before, None)


def test_a_yes_that_asks_for_time_takes_no_suggestion(talk):
    talk("Germans in Brazil", "sí, un moment")
    assert talk.asking == "nationalities.aspect"


@pytest.mark.parametrize(
    ("lines", "heading"),
    [
        (("els moldaus a italia", "de leducacio"), "Moldaus--Educació--Itàlia"),
        (("els emigrants andalusos", "a largentina"), "Andalusos--Argentina"),
        (("letters", "les escriu joan dorca"), "Dorca, Joan--Epistolaris"),
        (("Els suecs a Xile", "general", "ui no son noruecs no suecs"), "Noruecs--Xile"),
        (("Els suecs a Xile", "general", "no es xile es peru"), "Suecs--Perú"),
    ],
)
def test_a_line_without_apostrophes_or_commas_reads_as_with_them(talk, lines, heading):
    talk(*lines)
    assert talk.headings == [heading]


@pytest.mark.parametrize(
    ("opening", "aside"),
    [
        (("letters",), "només hi surt la traductora, Rosa Camps"),
        (("letters",), "no, segons en Quim"),
        (("The Romanovs",), "It's a Zorton & Vale, still in its wrapper"),
        (("Goigs de la Mare de Déu de Núria",), "perdó, estava contestant a la Laia"),
    ],
)
def test_an_unlisted_name_beside_other_talk_is_not_taken(talk, opening, aside):
    talk(*opening)
    before = dict(talk.session.work.answers)
    talk(aside)
    assert talk.session.work.answers == before


@pytest.mark.parametrize(
    ("opening", "aside"),
    [
        (("Un llibre sobre la Mare de Déu del Far",), "Quin drama, se m'ha encallat la impressora"),
        (("Poles in France",), "my health is not what it was, sorry"),
        (("Letters from Anna Bosch to Pere Vila",), "ni idea, y el encuadernador tampoco lo sabe"),
        (("The Romanovs", "history"), "no ho sé, el tenim a la sala des del 1998"),
    ],
)
def test_a_known_word_in_a_line_that_sounds_like_an_aside_changes_no_heading(talk, opening, aside):
    talk(*opening)
    before = talk.headings
    talk(aside)
    assert talk.headings == before
