import pytest

from assistant.drafting.running import run_interview
from assistant.drafting.understanding import understand
from assistant.interview.question import DONT_KNOW
from assistant.vocabulary.matcher import Vocabulary


def draft_of(title, **answers):
    vocabulary = Vocabulary()
    return run_interview(understand(title, vocabulary) | answers, vocabulary)


def names_of(title):
    """When the cataloguer knows no more of a name than the title gives."""
    unknown = {question.id: DONT_KNOW for question in draft_of(title).open if question.topic == "common.name"}
    return [heading.name for heading in draft_of(title, **unknown).headings if heading.tag == "600"]


@pytest.mark.parametrize(
    ("title", "names"),
    [
        # What goes with a name, and is no other person
        ("The letters of Sir Henry Holt, C.B., D.C.L.", ["Holt, Henry"]),
        ("Letters of Edwin Brook, Earl of Marlow", ["Brook, Edwin"]),
        ("Letters of Sarah, Duchess of Marlow", ["Marlow, Sarah, Duchess of"]),
        ("Lettres de Marie, comtesse de Valcourt à Paul Dubois", ["Valcourt, Marie, comtesse de", "Dubois, Paul"]),
        ("Cartes de Carles, príncep de Viana", ["Carles, príncep de Viana"]),
        ("Correspondence of Major George Tate, Rifle Brigade", ["Tate, George"]),
        ("Cartes de Mossèn Pere Vidal al canonge Joan Roig", ["Vidal, Pere", "Roig, Joan"]),
        ("Cartas del III Duque de Osuna, don Pedro Téllez", ["Osuna, duque de"]),
        ("Letters of Gustav III, King of Sweden", ["Gustau III, rei de Suècia"]),
        ("Letters of Frederick II, King of Prussia", ["Frederic II, rei de Prússia, 1712-1786"]),
        ("Cartas escogidas de Marco Aurelio", ["Marc Aureli, emperador de Roma, 121-180"]),
        ("Correspondance de Jules Renaud Tome II", ["Renaud, Jules"]),
        ("Lettres de la Grande Guerre à Henri Dubois", ["Dubois, Henri"]),
        ("The Paston letters, A.D. 1440-1470", ["Paston (Família)"]),
        ("Cartas del P. José Salcedo", ["Salcedo, José"]),
        ("Letters from Iwo Kita", []),
        ("Letters of John Harding Reed", ["Reed, John Harding"]),
        ("Letters of Edith Holt Fields", ["Fields, Edith Holt"]),
        ("The Letters of Edith Holt Stone to Ben Tate", ["Stone, Edith Holt", "Tate, Ben"]),
        ("Letters of D. W. Holt", ["Holt, D. W."]),
        ("Lettres à M. de Brossard", ["Brossard"]),
        ("Lettres de Jules Renaud aux frères Brossard", ["Renaud, Jules"]),
        ("Karl Brandt: Briefwechsel mit Autorinnen und Autoren", ["Brandt, Karl"]),
        ("Lettres et sciences au XVIe siècle", []),
        # Where a name starts and ends
        ("Selected Letters of Thornton Baker", ["Baker, Thornton"]),
        ("Correspondencia de Cordero", ["Cordero"]),
        ("Cartas de Diego Ponce de Toledo", ["Ponce de Toledo, Diego"]),
        ("Correspondència amb Pere de Palau Roig / Anna Puig", ["Puig, Anna", "Palau Roig, Pere de"]),
        ("Cartas de Lima a Sevilla", []),
        # The statement of responsibility
        ("Highland diaries and letters / Mary Holt", ["Holt, Mary"]),
        ("Letters / Holt, Robert Louis", ["Holt, Robert Louis"]),
        ("Epistolari / PUIG, ANNA / ROIG, PERE", ["Puig, Anna", "Roig, Pere"]),
        ("Holt's letters from Peru / Martin A. Holt", ["Holt, Martin A."]),
        ("Epistolario / Antonio Pérez Roldán (ed.)", []),
        ("Epistolari : pròleg i notes de Joan Roig", []),
        ("Epistolari del Barroc / Joan Roig", []),
        ("Carteggio / a cura di Paolo Neri", []),
        ("Mary Holt, her journals and letters / Ben Tate", ["Holt, Mary"]),
        # Nobody is dropped
        ("Cartes a Berta Roig", ["Roig, Berta"]),
        ("Correspondencia Alfonso Prieto-silvio Zabala", ["Prieto, Alfonso", "Zabala, Silvio"]),
        ("Correspondance de Jules Renaud et de Brossard", ["Renaud, Jules", "Brossard"]),
        ("Carteggio Paolo Neri-Parmenio Conti", ["Neri, Paolo", "Conti, Parmenio"]),
        ("Epistolario Alfonso Prieto-J. G. Zabala", ["Prieto, Alfonso", "Zabala, J. G."]),
        ("Correspondance de Jules Renaud avec A. R. Dubois", ["Renaud, Jules", "Dubois, A. R."]),
        ("Epistolario inédito Cordero-Prieto", ["Cordero", "Prieto"]),
        ("Una carta inèdita de Berta Roig", ["Roig, Berta"]),
        ("The letters of Ben Tate's daughter", []),
        ("Letters home: Mary Holt to Ben Tate", ["Holt, Mary", "Tate, Ben"]),
        ("The letters from Harry to Mary Holt", ["Holt, Harry", "Holt, Mary"]),
        ("Letters to A. W. Holt / Ben Tate", ["Tate, Ben", "Holt, A. W."]),
        # Other languages
        ("Briefe von und an Karl Brandt", ["Brandt, Karl"]),
        ("Briefe Karl Brandts an Luise Vogel", ["Brandt, Karl", "Vogel, Luise"]),
        ("Correspondance de Th. Renaud", ["Renaud, Th."]),
        ("Brandts Briefe an seine Familie", ["Brandt"]),
        ("Lettere di Paolo Neri duca di Sora", ["Neri, Paolo"]),
        ("Correspondance de Napoléon Ier", ["Napoleó I, emperador dels francesos, 1769-1821"]),
        ("Lettres de Jules Renaud à Henri Dubois", ["Renaud, Jules", "Dubois, Henri"]),
        ("Carteggio tra Paolo Neri e Giulia Conti", ["Neri, Paolo", "Conti, Giulia"]),
        ("Correspondência de Nuno Lobo com Rui Teles", ["Lobo, Nuno", "Teles, Rui"]),
        ("Karl Brandts Briefe an Luise Vogel", ["Brandt, Karl", "Vogel, Luise"]),
        # Families
        ("Cartes de la família Maragall", ["Maragall (Família)"]),
        ("The Holbrook family letters", ["Holbrook (Família)"]),
    ],
)
def test_who_is_named(title, names):
    assert names_of(title) == names


def test_the_writer_is_asked_for_beside_a_drafted_addressee():
    assert draft_of("Cartes a Berta Roig").pending.id == "letters.writers"


@pytest.mark.parametrize(
    "title",
    [
        "Letters on the manners of the Swedes / Mary Holt",
        "Letters of a lonely soul / Mary Holt",
        "A letter to Ben Tate on the corn laws / Mary Holt",
        "Rural economy, in a series of letters / Mary Holt",
        "Life of Ben Tate, with his letters / Mary Holt",
        "The life and letters of Ben Tate",
        "Ben Tate: a passion for letters",
        "Cartes de Noruega / Josep Pla",
        "Cartas desde el silencio / Ana Prieto",
        "Cartas a un joven abogado / Ana Prieto",
        "Letters to my daughter / Mary Holt",
        "Letters to Alice / Mary Holt",
        "Love letters to the moon / Mary Holt",
        "Letters of a traveller / Mary Holt",
        "The lost letters of Ben Tate / Mary Holt",
        "The letters of Peter and John",
        "Cartes Brossard",
        "Lettre à M. Jules Renaud",
    ],
)
def test_letters_that_may_be_only_a_form_are_asked_about(title):
    draft = draft_of(title)
    assert (draft.headings, draft.pending.id, draft.pending.suggested) == ([], "letters.genuine", None)


@pytest.mark.parametrize(
    ("title", "names"),
    [
        ("Cartes de Noruega, 1921-1925 / Anna Puig", ["Puig, Anna"]),
        ("Cartas desde la cárcel / Ana Prieto", ["Prieto, Ana"]),
        ("Selected letters of Ben Tate / Mary Holt", ["Tate, Ben"]),
        ("Ben Tate: a life in letters", ["Tate, Ben"]),
        ("[Carta] a Berta Roig", ["Roig, Berta"]),
        ("Carta a Berta Roig, 3 de maig de 1921", ["Roig, Berta"]),
    ],
)
def test_an_editors_words_settle_it(title, names):
    assert names_of(title) == names


def test_an_author_with_a_calling_is_drafted_and_asked_about():
    draft = draft_of("Cartes d'un metge de poble / Pere Roig")
    assert (draft.headings[0].name, draft.pending.id, draft.pending.suggested) == (
        "Roig, Pere",
        "letters.genuine",
        "yes",
    )


@pytest.mark.parametrize(("answer", "count"), [("yes", 1), ("no", 0)])
def test_the_answer_settles_it(interview, answer, count):
    assert len(interview("letters", writers="Mary Holt", genuine=answer).headings) == count


@pytest.mark.parametrize(
    "title",
    [
        "Cartas de navegar del Mediterráneo / Ana Prieto",
        "Cartes de poblament del Maestrat / Anna Puig",
        "Lettres à Claire : roman / Jules Renaud",
        "Lettres persanes / Montesquieu",
        "The just shaping of letters / Ben Tate",
    ],
)
def test_look_alikes_are_no_letters(title):
    assert "letters" not in draft_of(title).sheets


@pytest.mark.parametrize(
    "title", ["Cartes d'Anna Puig al Ministeri de Cultura", "Letters of Ben Tate to the Leeds Canal Company"]
)
def test_a_body_is_asked_about(title):
    draft = draft_of(title)
    assert (draft.headings, draft.pending.id) == ([], "letters.scope")


def test_a_body_is_never_a_person(fields):
    answers = {"writers": "Anna Puig", "addressees": "Ajuntament de Reus", "scope": "personal"}
    assert fields("letters", **answers) == ["600 17 $aPuig, Anna$vEpistolaris"]


def test_a_typed_family_takes_its_own_heading(fields):
    assert fields("letters", writers="la família Vilaró") == ["600 37 $aVilaró (Família)$vEpistolaris"]


@pytest.mark.parametrize(
    "title",
    [
        "Snowed in: Letters April-October 1921",
        "Letters from the front, between August 3rd, 1916, and the armistice",
        "Correspondencia de Resistencia",
        "Lettres écrites de Grèce et de Cyrénaïque",
        "Correspondance de Mingrélie",
        "Correspondencia Madrid-Lisboa",
        "Epistolario Hispano-Americano",
        "Lettres de la marquise de M*** au comte de R***",
        "The Letters of an Irish Rose Garden Keeper",
    ],
)
def test_a_month_a_place_or_a_calling_is_no_person(title):
    assert names_of(title) == []


def test_a_lone_word_that_may_be_a_town_leaves_the_writer_to_be_asked():
    draft = draft_of("Lettres de Verneuil")
    assert (draft.headings, draft.pending.id) == ([], "letters.writers")


@pytest.mark.parametrize(
    ("title", "names"),
    [
        ("Correspondance de Verneuil", ["Verneuil"]),
        ("Lettres de Verneuil à Paul Marchand", ["Verneuil", "Marchand, Paul"]),
        ("Letters of June Holt", ["Holt, June"]),
        ("Cartas de Gómez de Ayala", ["Gómez de Ayala"]),
        ("Letters of Jabez Holt", ["Holt, Jabez"]),
        ("Epistolario De Enrique Ruiz-castillo", ["Ruiz-Castillo, Enrique"]),
        ("Epistolari de Joan Vall-llosera", ["Vall-llosera, Joan"]),
        ("Cartas dirigidas a D. Frei Manuel do Rosário", ["Rosário, Manuel do"]),
    ],
)
def test_a_surname_is_kept_whole(title, names):
    assert names_of(title) == names


@pytest.mark.parametrize(
    ("text", "heading"),
    [
        ("The Letters of John Evelyn and His Family Circle", "Evelyn, John--Epistolaris"),
        ("Cartas a los Baudizzone / Julio Cortázar", "Baudizzone (Família)--Epistolaris"),
        ("Lettres inédites de Napoléon Iᵉʳ", "Napoleó I, emperador dels francesos, 1769-1821--Epistolaris"),
    ],
)
def test_a_named_correspondent_is_not_lost(proposed, text, heading):
    assert heading in proposed(text)


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("Letters Between Five Brothers", "letters.class"),
        ("Correspondências / Ana Cristina Prado", "letters.genuine"),
        ("Cartas / Mármol", "letters.genuine"),
        ("The Verney Letters", "letters.genuine"),
        ("Lettere di un bersagliere", "letters.genuine"),
        ("Epístoles a Carles Riba / Joan Pons", "letters.genuine"),
    ],
)
def test_letters_that_give_no_heading_end_in_a_question(vocabulary, text, question):
    draft = run_interview(understand(text, vocabulary), vocabulary)
    assert (draft.headings, [asked.id for asked in draft.open]) == ([], [question])


@pytest.mark.parametrize("text", ["The Lost Letters", "Cartas a los Laodicenses", "Correspondencias"])
def test_a_common_word_or_a_people_starts_no_interview(vocabulary, text):
    assert understand(text, vocabulary) == {}


@pytest.mark.parametrize(
    "title",
    [
        "Resposta à carta que o sr. Manuel Prado dirigiu ao sr. Pedro Lemos",
        "Drei offene Briefe an Dr. Karl Brandt / Otto Weber",
        "Gen. Ben Tate's letters to the Boston Evening Gazette",
        "Papers of Ben Tate : speeches, letters, reports, etc.",
        "Rosa Valli secondo documenti e carteggi inediti",
        "Philosophical letters of Mary Holt",
        "The memoirs of Ben Tate : with selections from his correspondence",
        "Briefe, die niemand las / Anna Brandt",
        "Thoughts on art & letters / Joseph Conrad",
    ],
)
def test_letters_that_are_a_source_an_item_or_for_print_give_no_heading(title):
    assert not draft_of(title).headings


@pytest.mark.parametrize(
    ("title", "surnames"),
    [
        ("Briefe Goethes und Schillers an Karl Brandt", ["Goethe", "Schiller", "Brandt"]),
        ("Schillers und Goethes Briefe an Karl Brandt", ["Schiller", "Goethe", "Brandt"]),
        ("Letters of Ben Tate : with Mary Holt's preface", ["Tate"]),
        ("Rosa Valli Lettere inedite", ["Valli"]),
        ("Letters of Cornelius Pedro", ["Pedro"]),
    ],
)
def test_no_writer_is_dropped_cut_or_added(title, surnames):
    assert [name.partition(",")[0] for name in names_of(title)] == surnames


def test_the_end_of_a_titled_name_is_nobody():
    assert not names_of("Letters and papers on the affairs of Prince Henry Frederick Holt")


def test_a_member_of_a_ruling_house_is_asked_about_with_no_form_drafted():
    draft = draft_of("Cartas de Luisa de Borbón")
    assert not draft.headings
    assert draft.open[0].id.startswith("common.name")


def test_a_spanish_cardinal_takes_a_small_letter():
    assert "Quiroga, cardenal--Epistolaris" in [h.display for h in draft_of("Cartas del Cardenal Quiroga").headings]


def test_a_surname_after_an_unlisted_forename_is_not_its_famous_bearer():
    assert not any("Charles" in name for name in names_of("Letters to his daughter Gunvor Darwin"))


@pytest.mark.parametrize(
    "title",
    [
        "Correspondencia de Cordero",
        "Letters of Lord Marlow, 1801-1820",
        "The correspondence of Miss Holbrook",
        "Selected letters of Saint Frances of Marlow",
        "The letters of S. Edmund, Bishop of Marlow",
        "The correspondence of Anna Sophia, consort of Gustav III",
    ],
)
def test_a_part_of_a_name_is_asked_about_and_is_no_heading(title):
    draft = draft_of(title)
    assert not draft.headings
    assert [question.topic for question in draft.open] == ["common.name"]


def test_the_whole_name_takes_the_place_of_its_part():
    draft = draft_of("Correspondencia de Cordero", **{"common.name:cordero": "Cordero, Luis"})
    assert [heading.display for heading in draft.headings] == ["Cordero, Luis--Epistolaris"]


@pytest.mark.parametrize(("author", "names"), [("", []), (" / Ben Tate", ["Tate, Ben"])])
def test_letters_that_a_subtitle_introduces_may_be_a_narrators(author, names):
    assert names_of(f"The house on the quay : being the letters of Ben Tate{author}") == names


def test_a_rank_that_is_a_nickname_is_no_class():
    draft = draft_of("Mary Holt, the queen of the salons : her correspondence from 1750 to 1770")
    assert [heading.display for heading in draft.headings] == ["Holt, Mary--Epistolaris"]
