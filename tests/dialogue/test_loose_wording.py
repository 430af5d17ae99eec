"""Rulers, trades, places and openings, worded as people say them."""

import pytest


@pytest.mark.parametrize(
    ("opening", "ruler"),
    [
        ("this ones about king olav v of norway and his wife and kids", "Olav V, rei de Noruega"),
        ("trata del rey pablo i de grecia y los suyos", "Pau I, rei de Grècia"),
        ("va de maria ii de portugal, el marit i els fills", "Maria II, reina de Portugal"),
        ("the wife and children of tsar boris iii of bulgaria", "Boris III, tsar de Bulgària"),
        ("henry viii, wife and kids", "Enric VIII, rei d'Anglaterra, 1491-1547"),
    ],
)
def test_an_opening_gives_a_ruler_with_his_family(talk, opening, ruler):
    talk(opening)
    assert talk.headings[:2] == [ruler, f"{ruler}--Família"]


@pytest.mark.parametrize(
    "opening", ["stephen king and his kids", "malcolm x and his family", "un llibre sobre joan i la seva familia"]
)
def test_not_everybody_with_a_family_is_a_ruler(talk, opening):
    talk(opening)
    assert talk.headings == []


@pytest.mark.parametrize(
    "reply",
    ["ferdinand i king of romania", "se trata de fernando i, rey de rumanía", "its king ferdinand i of romania"],
)
def test_the_ruler_is_read_whole_in_a_reply(talk, reply):
    talk("una dinastia", "2", reply)
    assert talk.headings[0] == "Ferran I, rei de Romania"


@pytest.mark.parametrize(
    "reply",
    [
        "Ferran I, rei de Romania, 1865-1927",
        "He should go in as Ferran I, rei de Romania, 1865-1927.",
        "ponlo como Fernando I, rey de Rumanía, 1865-1927",
    ],
)
def test_a_rulers_form_may_be_given_in_another_language_than_his_name(talk, reply):
    talk("king ferdinand i of romania and his kids", reply)
    assert talk.headings[0] == "Ferran I, rei de Romania, 1865-1927"


def test_the_realm_of_an_unlisted_ruler_is_the_place(talk):
    talk("king olav v of norway and his kids", "", "none", "their lives")
    assert talk.headings[-1] == "Noruega--Reis i sobirans--Biografia"


@pytest.mark.parametrize("reply", ["Rosa Camps, pintora", "rosa camps, pintora", "Rosa Camps (pintora)"])
def test_a_trade_after_the_writers_name_is_the_class(talk, reply):
    talk("unes cartes", reply, "ningú")
    assert talk.headings == ["Camps, Rosa--Epistolaris", "Pintors--Epistolaris"]


@pytest.mark.parametrize("remark", ["era cistellera", "la Rosa era cistellera de professió", "feia de cistellera"])
def test_an_unlisted_trade_is_put_back_after_a_finished_set(talk, remark):
    assert "Cistellers" in talk("Cartes de Rosa Camps a Pere Vila", "done", remark)
    assert len(talk.headings) == 2
    talk("yes")
    assert talk.headings[-1] == "Cistellers--Epistolaris"


def test_a_trade_in_another_language_opens_the_question(talk):
    talk("Cartes de Rosa Camps a Pere Vila", "done", "she was a basketmaker")
    assert talk.asking == "letters.class"


def test_the_addressees_trade_is_no_class(talk):
    assert "Cistellers" not in talk("Cartes de Rosa Camps a Pere Vila", "done", "en Pere era cisteller")


@pytest.mark.parametrize(
    ("title", "headings"),
    [
        ("Els italians a França, Suïssa i Bèlgica", ["Italians--Països estrangers"]),
        ("Els italians a França i Suïssa", ["Italians--França", "Italians--Suïssa"]),
        ("Els italians a Catalunya, Galícia i Aragó", ["Italians--Catalunya", "Italians--Galícia", "Italians--Aragó"]),
    ],
)
def test_more_than_two_countries_are_foreign_countries(talk, title, headings):
    talk(title)
    assert talk.headings == headings


@pytest.mark.parametrize(
    "title", ["Cartes des del front del Segre", "Cartes des de la presó de l'Ebre", "Cartas desde el penal de Ocaña"]
)
def test_a_place_is_no_writer(talk, title):
    talk(title)
    assert talk.headings == []


def test_a_writer_may_follow_the_place(talk):
    talk("Cartes des de Mèxic d'un metge")
    assert talk.session.work.answers["letters.class"] == "Metges"


@pytest.mark.parametrize(
    ("opening", "names"),
    [
        ("contes d'una bruixa inventada, la Tecla Fumera", "Tecla Fumera"),
        ("poemas sobre un pirata imaginario llamado Tristán Malaespina", "Tristán Malaespina"),
        ("It's a critical study of Edwin Marsh, a fictional barrister.", "Edwin Marsh"),
        ("És un assaig sobre un matrimoni de ficció, Roc Vidal i Bruna Roig.", "Roc Vidal; Bruna Roig"),
        ("un assaig sobre els personatges Tià Moll, Aina Roig i en Biel Sastre", "Tià Moll; Aina Roig; Biel Sastre"),
    ],
)
def test_whoever_is_said_to_be_made_up_is_a_character(talk, opening, names):
    talk(opening)
    assert talk.session.work.answers["characters.name"] == names


@pytest.mark.parametrize(
    "opening",
    [
        "contes sobre un poble inventat, Vilamorta",
        "un recull de contes d'un gat inventat, escrit per Joan Puig",
        "a fictional biography of Mary Stone",
        "un llibre sobre els vins que van venir de França",
        "un llibre sobre com s'escrivia a l'edat mitjana",
        "a novel in letters by a nurse",
    ],
)
def test_a_look_alike_opens_no_sheet(talk, opening):
    talk(opening)
    assert not talk.session.draft.sheets


@pytest.mark.parametrize(
    ("opening", "sheet"),
    [
        ("some letters a nurse sent home", "letters"),
        ("dos primos que se escribían", "letters"),
        ("un repaso a todos los que reinaron en Navarra", "dynasties"),
        ("a book on notre-dame de kerdevot, its a virgin mary thing", "marian"),
    ],
)
def test_a_loose_opening_finds_its_sheet(talk, opening, sheet):
    talk(opening)
    assert talk.session.draft.sheets == [sheet]


@pytest.mark.parametrize(
    ("lines", "headings"),
    [
        (["sobre los que emigraron de Galicia a Suiza"], ["Gallecs--Suïssa"]),
        (["the stuarts", "lives", "the scottish ones"], ["Stuart, Casa de", "Escòcia--Reis i sobirans--Biografia"]),
        (["els Habsburg", "les vides", "de tot arreu, no d'un sol país"], ["Habsburg, Casa d'"]),
        (["the earls of hexley", "lives", "the h is sounded, so Comtes de Hexley"], ["Hexley, Comtes de"]),
        (
            ["Cartes de Rosa Camps a Pere Vila", "pintora", "a lot of it is on music"],
            ["Camps, Rosa--Epistolaris", "Vila, Pere--Epistolaris", "Pintors--Epistolaris"],
        ),
        (
            ["letters from Amos Thrale to his wife", "none", "ah, the wife is Edith Crane"],
            ["Thrale, Amos--Epistolaris", "Crane, Edith--Epistolaris"],
        ),
    ],
)
def test_a_loose_reply_ends_in_its_set(talk, lines, headings):
    talk(*lines)
    assert talk.headings == headings


@pytest.mark.parametrize(
    ("reply", "answer"),
    [("n'hi ha de tota mena", "none"), ("a real mix", "none"), ("hay de todo", "none"), ("diversos poetes", "Poetes")],
)
def test_writers_of_every_sort_have_no_class(talk, reply, answer):
    talk("cartes que va rebre pau casals de molta gent", "no", "cap", reply)
    assert talk.session.work.answers["letters.class"] == answer


def test_an_added_topic_is_not_cut_to_its_listed_part(talk):
    assert "Pel·lícules de vampirs" in talk("un estudi sobre Dràcula al cinema", "Add Pel·lícules de vampirs")
    assert "Vampirs" not in talk.headings


def test_the_words_of_the_sheet_name_no_advocation(talk):
    talk("a book about an advocation of the Virgin")
    assert talk.asking == "marian.name"


def test_an_aside_with_a_word_of_the_trade_asks_nothing(talk):
    talk("Un llibre sobre la Mare de Déu de Núria, el ratolí no em va i no puc baixar la pàgina")
    assert talk.headings == ["Núria, Mare de Déu de"]


def test_an_unmarked_question_on_a_term_is_no_yes(talk):
    talk("una novel·la amb Sherlock Holmes", "q es la cm-024")
    assert talk.asking == "characters.wider-access"
