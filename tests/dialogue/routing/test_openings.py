import pytest

from tests.talking import Talk

GOIGS = "Goigs a la Mare de Déu del Far"
POEM = "un poema llarg amb el personatge de Melibea"


def answers_of(line):
    talk = Talk()
    talk(line)
    return talk.session.work.answers


@pytest.mark.parametrize(
    ("line", "description"),
    [
        ("Me han dejado una historia de una casa reinante.", "una historia de una casa reinante"),
        ("A ver, este va de una dinastía del Yemen y ando perdida.", "va de una dinastía del Yemen"),
        ("I have the lives of the sultans of Morocco, in a library binding.", "lives of the sultans of Morocco"),
        ("Susan left me a book on the Habsburgs before she went to Spain.", "a book on the Habsburgs"),
        ("Un llibre sobre els Romanov que ens ha regalat el consolat de Polònia", "Un llibre sobre els Romanov"),
        ("Es un libro sobre los Tudor, no sobre los Estuardo.", "un libro sobre los Tudor"),
        ("tinc uns goigs de la mare de deu del mont pero no se com es fa", "goigs de la mare de deu del mont"),
        ("Em pots ajudar amb un llibre sobre els xinesos a Itàlia?", "Els xinesos a Itàlia"),
    ],
)
def test_the_talk_around_a_description_answers_nothing(line, description):
    assert answers_of(line) == answers_of(description)


def test_talk_that_would_have_answered_is_said_to_be_unused():
    assert "Spain" in Talk()("Susan left me a book on the Habsburgs before she went to Spain.")


@pytest.mark.parametrize(
    ("line", "question"),
    [
        ("un llibre sobre una dinastia", "dynasties.subject"),
        ("Tinc un llibret sobre una advocació mariana.", "marian.name"),
        ("personatges inventats", "characters.name"),
        ("un libro de emigrantes", "nationalities.group"),
        ("Cartes a la meva germana", "letters.genuine"),
        ("restauració de l'ermita de la Mare de Déu del Far", "common.sheets"),
    ],
)
def test_a_line_that_only_says_the_sheet_opens_its_interview(line, question):
    talk = Talk()
    talk(line)
    assert (talk.asking, talk.headings) == (question, [])


@pytest.mark.parametrize(
    "line",
    [
        "Qué alivio, por fin",
        "L'exemplar és donació de Josep Bonet",
        "Doncs llestos; mossèn Joan estarà content. Gràcies.",
        "Cap a dinar amb la Montse",
        "The printer on the second floor is broken",
        "Una cosa: demà no vinc",
    ],
)
def test_talk_is_neither_a_title_nor_asked_about(line):
    talk = Talk()
    talk(GOIGS, line)
    assert (talk.session.work.title, talk.asking) == (GOIGS, None)


@pytest.mark.parametrize("line", ["My son loves Harry Potter", "Ahir vaig catalogar un llibre sobre els Borbons"])
def test_a_sentence_with_another_subject_keeps_the_work(line):
    talk = Talk()
    talk(GOIGS, line)
    assert talk.headings == ["Far, Mare de Déu del--Goigs"]


def test_an_announced_description_starts_the_next_work():
    talk = Talk()
    talk(GOIGS, "Ara em toca un estudi sobre els Qajar, que fa mesos que dorm al carro.")
    assert talk.session.draft.sheets == ["dynasties"]


@pytest.mark.parametrize("line", ["eso de manllevar que es", "not sure what borrow means", "no se que es manllevar"])
def test_a_question_with_no_mark_is_explained_and_answers_nothing(line):
    talk = Talk()
    assert "another author" in talk(POEM, line)
    assert talk.asking == "characters.borrowed"


@pytest.mark.parametrize(
    ("line", "is_taken"),
    [("Sí, és just el que busco", True), ("vinga, cataloguem-lo", True), ("sí, però no ara", False)],
)
def test_an_offer_is_taken_in_words(line, is_taken):
    talk = Talk()
    talk("Romanov", line)
    assert (talk.session.work is not None) == is_taken


@pytest.mark.parametrize(
    ("opening", "talk_after"),
    [
        ("Tinc un llibre sobre la casa de Savoia", "; ve de la biblioteca d'un advocat de Valls"),
        ("Tengo un libro sobre la Virgen del Pilar", " que trajo Lola de su viaje a Málaga"),
        ("Tengo un estudio sobre Mafalda", ", la de la tele"),
        ("I have a study of Poles in France", ", and it came in the same parcel as the school statistics"),
        ("un llibre sobre la mare de deu de nuria", " no la canco"),
    ],
)
def test_talk_after_a_description_adds_nothing_to_the_set(opening, talk_after):
    plain, chatty = Talk(), Talk()
    plain(opening)
    chatty(opening + talk_after)
    assert chatty.headings == plain.headings != []
