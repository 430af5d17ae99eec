import pytest

from tests.talking import Talk

LETTERS = ("Letters from Anna Bosch to Pere Vila",)


def said(*lines):
    talk = Talk()
    return talk, talk(*lines)


@pytest.mark.parametrize(
    ("opening", "point", "line"),
    [
        (LETTERS, "Eren mestres", "Eren mestres; el pròleg el signa un metge de Vic."),
        (("Germans in Brazil",), "their history", "their history my colleague thought it was about education"),
        (("Els Tudor",), "La història", "La història, escrita per un descendent dels ducs de Norfolk."),
        ((), "Trata de los duques de Osuna", "Aunque el autor reside en Londres, trata de los duques de Osuna"),
        ((), "A book on Our Lady of Loreto", "A book on Our Lady of Loreto; the author lives in Malta"),
        ((), "Un llibre sobre els Habsburg", "No és cap novel·la, és un llibre sobre els Habsburg"),
        ((), "Els irlandesos a Xile", "No parla pas dels escocesos, sinó dels irlandesos a Xile"),
        (LETTERS, "Infermeres", "Infermeres. Recorda una mica les cartes de Vera Brittain."),
        (("Germans in Brazil",), "education", "Not so much history as education"),
    ],
)
def test_a_line_gives_what_it_would_without_its_digression(opening, point, line):
    plain, talk = said(*opening, point)[0], said(*opening, line)[0]
    assert talk.headings == plain.headings != []
    assert talk.asking == plain.asking


def test_a_digression_that_names_something_is_said_to_be_unused():
    assert (
        "I did not use “el pròleg el signa un metge de Vic”"
        in said(*LETTERS, "Eren mestres; el pròleg el signa un metge de Vic.")[1]
    )


def test_a_doubtful_tail_waits_for_a_yes():
    talk, _ = said("Cartes de Pere Vila", "Les enviava a Roser Matheu, filla de Francesc Matheu")
    assert talk.headings == ["Vila, Pere--Epistolaris", "Matheu, Roser--Epistolaris"]
    talk("sí")
    assert "Matheu, Francesc--Epistolaris" in talk.headings


@pytest.mark.parametrize(
    ("opening", "point", "line"),
    [
        ((), "Els ducs de Parma", "L'autora, que viu a Ginebra, estudia els ducs de Parma"),
        ((), "Cartas de Juan Valera", "Cartas de Juan Valera. Luego vendrá el de la Virgen del Carmen."),
        (("Cartes de Joan Miró",), "To Pierre Matisse", "To Pierre Matisse (son of Henri Matisse)"),
    ],
)
def test_a_name_in_a_sentence_of_its_own_is_not_taken_unasked(opening, point, line):
    assert said(*opening, line)[0].headings == said(*opening, point)[0].headings != []


def test_no_cut_goes_through_a_name():
    talk, _ = said("Un trabajo sobre los dominicanos en Nueva York que no toca ni la música ni el béisbol")
    assert talk.headings == said("Un trabajo sobre los dominicanos en Nueva York")[0].headings != []


def test_the_subject_of_an_aside_is_not_left_as_an_answer():
    assert said(*LETTERS, "els metges no ens tornen mai els préstecs")[0].headings == said(*LETTERS)[0].headings


def test_a_second_place_in_a_reply_is_put_back():
    talk, _ = said("Poles in Britain", "history and its scotland only", "yes")
    assert talk.headings == ["Polonesos--Escòcia--Història"]


def test_a_relative_keeps_the_surname_that_the_writer_has():
    talk, _ = said("letters of Wilfred Owen", "to one", "Her name is Susan Owen.")
    assert "Owen, Susan--Epistolaris" in talk.headings


@pytest.mark.parametrize(
    "lines",
    [
        ("El universo de Mafalda", "es un ensayo", "no", "¿qué es la CM-207?"),
        ("The French Canadians of New England", "shouldn't that be Americans of French-Canadian origin?"),
    ],
)
def test_a_question_changes_no_heading(lines):
    assert said(*lines)[0].headings == said(*lines[:-1])[0].headings


def test_names_that_are_listed_are_all_taken():
    talk, _ = said("Correspondència de Pau Casals", "A Enric Granados, así como a Julius Röntgen.")
    assert len([heading for heading in talk.headings if "Granados" in heading or "Röntgen" in heading]) == 2


def test_an_option_that_names_the_house_starts_no_work():
    talk, _ = said("Els Habsburg a Espanya", "la història", "la de la Casa d'Àustria")
    assert "Espanya--Història--1516-1700, Casa d'Àustria" in talk.headings
