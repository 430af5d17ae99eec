import pytest

from assistant.drafting.running import run_interview
from assistant.drafting.understanding import understand
from assistant.vocabulary.matcher import Vocabulary


def draft_of(title):
    vocabulary = Vocabulary()
    return run_interview(understand(title, vocabulary), vocabulary)


@pytest.mark.parametrize(
    "title",
    [
        "Els tres mosqueters",
        "El retorn de Tarzan",
        "Harry Potter i el drac de foc",
        "Tintín a Menorca",
        "The history of Tom Thumb",
        "Robinson Crusoe, volume 2",
        "A suburban Cinderella",
        "La casa de Bernarda Alba",
        "Peter Pan / J.M. Barrie",
        "Maigret perd el tren",
        "Astèrix pescador",
        "Aladdin or the Brass Kettle",
        "Batman: nit de gel",
        "Santa Claus's apprentice",
        "A Dagger for Pinocchio",
        "Sancho Panza on the Moon",
        "Curial e Güelfa. Episodis escollits",
        "Robin Hood : Ein Lustspiel",
        "A Modern Hamlet",
        "The Glass Key; further adventures of Arsène Lupin / Maurice Leblanc",
        "Jane Eyre in Regent Street",
        "Oliver Twist: the lost chapter",
        "Sherlock Holmes: the breath of winter",
        "Tom Sawyer, aeronaut",
        "Dracula; or, the modern vampire",
        "Frankenstein Crops: Farming and Society",
        "El Sherlock Holmes de la medicina",
        "Santa Claus' Umbrella",
        "Robinson Crusoe Told Again",
        "Coral Cove; or, the Robinson Crusoe of our century",
    ],
)
def test_a_title_that_may_be_the_story_is_asked_about(title):
    draft = draft_of(title)
    assert (draft.headings, draft.pending.id, draft.pending.suggested) == ([], "characters.work", None)


def test_a_novel_leads_to_the_question_of_its_rule():
    draft = draft_of("Sherlock Holmes in Leeds : a novel")
    assert (draft.headings, draft.pending.id) == ([], "characters.wider-access")


@pytest.mark.parametrize(
    ("title", "display"),
    [
        ("Harry Potter i la filosofia", "Potter, Harry (Personatge de ficció)"),
        ("Don Quichotte au cinéma", "Quixot (Personatge de ficció)--En la cinematografia"),
        ("Don Juan et la société", "Don Joan (Personatge de ficció)"),
        ("Tintin et le savoir", "Tintín (Personatge de ficció)"),
        ("La llegenda de Tarzan", "Tarzan (Personatge de ficció)"),
        ("The World According to Pinocchio", "Pinotxo (Personatge de ficció)"),
        ("Who Was Sherlock Holmes?", "Holmes, Sherlock (Personatge de ficció)"),
        ("Catwoman Unmasked", "Catwoman (Personatge de ficció)"),
        ("The Dracula Legend", "Dràcula (Personatge de ficció)"),
        ("Don Quijote en Alemania", "Quixot (Personatge de ficció)"),
        ("Amor y guerra en los álbumes de Astérix", "Astèrix (Personatge de ficció)"),
        ("La Marsella de Maigret", "Maigret, Jules (Personatge de ficció)"),
        ("Shylock: the face of a stranger", "Shylock (Personatge de ficció)"),
        ("Hermione and her readers: twenty years after Rowling", "Granger, Hermione (Personatge de ficció)"),
        ("Sis casos de Poirot", "Poirot, Hercule (Personatge de ficció)--Narrativa"),
    ],
)
def test_studies_and_collections_are_drafted(title, display):
    assert [heading.display for heading in draft_of(title).headings] == [display]


@pytest.mark.parametrize(
    "title",
    [
        "Garfield: the life of a president",
        "Ten Elections, from Grant to Garfield",
        "Lancelot Thribbs, Able Seaman",
        "Ben Tate, a Character Sketch",
        "Estudi de La casa de Bernarda Alba",
        "Un assaig entorn de «Tristany i Isolda»",
        "Don Juan de Lanuza y la política aragonesa",
    ],
)
def test_other_bearers_of_a_name_are_no_characters(title):
    assert draft_of(title).sheets == []


@pytest.mark.parametrize(
    "title",
    [
        "La ironia a Madame Bovary : estudi del text",
        "El adulterio en Madame Bovary",
        "Shakespeare's Macbeth: an introduction",
        "Estudios sobre el Lazarillo",
        "The man who created Tarzan",
        "Mary Holt: a life with Snoopy and society",
        "Popeye: a biography of Ben Tate",
    ],
)
def test_a_study_of_the_work_or_of_a_real_person_is_not_of_the_character(title):
    assert draft_of(title).sheets == []


def test_a_study_of_pastiches_is_no_collection_of_them(proposed):
    assert proposed("Originality in Sherlock Holmes pastiches") == ["Holmes, Sherlock (Personatge de ficció)"]


def test_a_book_of_tales_is_a_collection(proposed):
    assert proposed("un llibre de contes de la Ventafocs") == ["Ventafocs (Personatge de ficció)--Narrativa"]


@pytest.mark.parametrize(
    "title",
    [
        "Tarzan, the Jungle Lord",
        "The comical history of Tom Thumb : from the quarto of 1630",
        "Historia de las famosas andanzas de Pinocho",
        "Robin Hood, the hero of the myth : adapted from an old school reader",
        "The sufferings of Jack Holt, the real Robinson Crusoe : a history",
        "A biography of the outlaw known as the Cornish Robin Hood",
        "Serrallonga : història sobre el Robin Hood català",
        "A dictionary of cant, compiled by Sancho Panza",
        "Sancho Panza's book of riddles : a guide",
        "Three short stories : The storm; Old friends; Caliban",
    ],
)
def test_a_borrowed_name_or_a_story_with_an_epithet_is_asked_about(title):
    draft = draft_of(title)
    assert not draft.headings
    assert draft.open[0].id == "characters.work"


def test_a_commentary_under_the_authors_name_is_of_the_work():
    assert not draft_of("Gustave Flaubert, Madame Bovary / edited by Ann Holt").sheets


@pytest.mark.parametrize(
    "text",
    [
        "Press on, Jeeves",
        "Pinocchio in Brazil",
        "The perplexity of Father Brown",
        "Werther: a study",
        "Lancelot of the lake: a metrical romance",
        "Lectures on Macbeth, Othello and Hamlet",
        'Verdi\'s "Romeo und Juliet": an essay',
    ],
)
def test_a_weak_sign_of_a_study_gives_no_heading(proposed, text):
    assert not proposed(text)
