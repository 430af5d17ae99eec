"""Questions that describe the asker's own work."""

import pytest

from assistant.asking.answering import answer_question


@pytest.mark.parametrize(
    ("question", "verdict", "heading"),
    [
        ("va nomes de la dona i els fills de carles III, cal posar igualment la casa de borbo?", "yes", "Borbó, Casa"),
        ("son cartes de la rodoreda a tres amigues, faig 600 de les amigues?", "no", "$aRodoreda, Mercè"),
        ("Els Tudor, dinastia o casa?", None, "$aTudor, Casa de"),
        ("Tristan e Isolda, un encabezamiento o dos?", None, "$aTristany"),
        ("son cartas de seis poetas del 27, les hago un 600 a cada uno?", "no", " 6 "),
        ("lourdes o lorda?", None, "$aLorda, Mare de Déu de"),
        ("romeu i julieta els faig junts com a grup?", "no", "600 07 $aJulieta"),
        ("la moreneta va al 600 com si fos una persona?", "no", "650 #7 $aMontserrat"),
        ("korean students in the US, do i use Coreans--Estats Units?", "yes", "$aCoreans$zEstats Units d'Amèrica"),
        ("a l autoritat de montserrat poso espanya al 500?", "yes", "450 ## $aMare de Déu de Montserrat"),
        ("quina subdivisio porta una novena?", None, "The subdivision is --Devocionaris."),
    ],
)
def test_the_answer_is_for_the_case(vocabulary, question, verdict, heading):
    answer = answer_question(question, vocabulary)
    assert answer.verdict == verdict
    assert heading in answer.text


@pytest.mark.parametrize(
    ("asked", "verdict", "rule"),
    [("poso les monges?", "no", "letters.writers"), ("poso el bisbe?", "yes", "letters.addressees")],
)
def test_the_party_asked_about_decides(vocabulary, asked, verdict, rule):
    answer = answer_question(f"cartes de sis monges a un bisbe, {asked}", vocabulary)
    assert (answer.verdict, answer.rules[0]) == (verdict, rule)


@pytest.mark.parametrize("question", ["Do students in the US take their nationality?", "Tinc sis remitents, els poso?"])
def test_an_example_for_another_work_is_left_out(vocabulary, question):
    answer = answer_question(question, vocabulary)
    assert answer.verdict
    assert "$2lemac" not in answer.text


def test_an_unknown_name_is_built_into_no_heading(vocabulary):
    assert "rumbleby" not in answer_question("batman and rumbleby, one heading each?", vocabulary).text.lower()


@pytest.mark.parametrize(
    ("question", "verdict"),
    [
        ("borbons (dinastia) esta be?", "no"),
        ("culte a montserrat a cuba, poso cuba darrere de montserrat?", "no"),
        ("holmes i watson, dos encapçalaments?", "yes"),
        ("goigs de nuria, van a --poesia?", None),
        ("cartes de dali a lorca, poso poetes espanyols?", None),
    ],
)
def test_the_set_decides_a_proposal_or_withholds_a_yes(vocabulary, question, verdict):
    assert answer_question(question, vocabulary).verdict == verdict


def test_a_rule_that_refuses_goes_before_one_that_allows(vocabulary):
    answer = answer_question("els bernadotte, poso nomes el 600?", vocabulary)
    assert (answer.verdict, answer.rules[0]) == ("no", "dynasties.add-place")


def test_a_shared_surname_gives_no_heading(vocabulary):
    assert "Enola" not in answer_question("holmes va al 650?", vocabulary).text


def test_the_known_party_is_shown_without_the_other(vocabulary):
    assert "$aRodoreda, Mercè" in answer_question("cartes de 40 lectors a rodoreda, poso rodoreda?", vocabulary).text


def test_a_plain_negative_is_answered_in_words(vocabulary):
    answer = answer_question("mafalda no va al 650?", vocabulary)
    assert answer.verdict is None
    assert answer.text.startswith("Indeed, you don't.")


def test_a_question_with_no_subject_is_on_the_work_in_hand(vocabulary):
    answer = answer_question("cal posar-hi Barcelona com a subdivisió?", vocabulary, sheets=["characters"])
    assert (answer.verdict, answer.rules) == (None, ("characters.no-place",))


def test_what_was_assumed_is_said(vocabulary):
    assert "I have assumed" in answer_question("es una novela de poirot, le pongo el personaje?", vocabulary).text


def test_a_clause_that_asks_more_than_the_rule_knows_gets_no_verdict(vocabulary):
    assert answer_question("cartes de Pla a cinc amics, poso el traductor?", vocabulary).verdict is None


@pytest.mark.parametrize(
    ("question", "shown", "hidden"),
    [
        ("Tinc un devocionari de la Mare de Déu de Núria en francès. On va la llengua?", "$xFrancès", "Incorrect"),
        ("Devocionari en llatí de la Mare de Déu de Montserrat, com ho poso?", "Devocionaris", "de$xLlatí"),
        ("Si una advocació no surt a la GEC, puc mirar els LCSH?", "Madonna di", "Virgen de la"),
        ("A poem borrows Hamlet. Do I create a new heading for this version of the character?", "$vPoesia", "no head"),
    ],
)
def test_what_is_shown_fits_the_askers_case(vocabulary, question, shown, hidden):
    text = answer_question(question, vocabulary).text
    assert shown in text
    assert hidden not in text


@pytest.mark.parametrize(
    ("question", "verdict"),
    [
        ("Tengo un libro sobre los griegos en Chile. ¿Vale «Grecs a Xile» como encabezamiento?", "no"),
        ("Tengo un estudio de la Casa de Borbón. ¿Es correcto «Borbó, Casa de»?", "yes"),
        ("Tinc un llibre sobre la Mare de Déu del Carme. Està bé «Carme, Mare de Déu del»?", "yes"),
        ("Alemanys al Brasil. És correcte?", "no"),
    ],
)
def test_a_description_is_not_judged_as_a_heading(vocabulary, question, verdict):
    answer = answer_question(question, vocabulary)
    assert answer.verdict == verdict
    assert "breaks no rule" not in answer.text


@pytest.mark.parametrize(
    "question",
    [
        "Es sobre estadounidenses de origen griego que viven en varios países. ¿Puedo usar Països estrangers?",
        "Americans of Greek origin scattered around the world, can I use Països estrangers?",
        "Quins 550 porta l'autoritat de Nord-americans d'origen grec?",
        "Authority record for Greek Americans: which 550?",
    ],
)
def test_americans_of_an_origin_keep_their_whole_name(vocabulary, question):
    text = answer_question(question, vocabulary).text
    assert "$aNord-americans d'origen grec" in text
    assert "Grècia" not in text


@pytest.mark.parametrize("name", ["dels grecs dels Estats Units", "d'Estudiants grecs"])
def test_no_record_is_drafted_for_a_part_of_the_name(vocabulary, name):
    assert "$aGrecs" not in answer_question(f"Quin 550 porta l'autoritat {name}?", vocabulary).text


def test_a_field_that_no_fix_would_save_is_not_shown_mended(vocabulary):
    answer = answer_question("Can't I just use Francesos--París for a book on the people of Paris?", vocabulary)
    assert "$aFrancesos$zFrança$zParís" not in answer.text
    assert "own country" in answer.text or "propi país" in answer.text


def test_a_quoted_term_is_explained_whatever_talk_follows(vocabulary):
    answer = answer_question("What does “starter list” mean? My colleague did not know either.", vocabulary)
    assert "LEMAC" in answer.text
    assert "Grimaldi" in answer.text
