import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.interview.personal_headings import personal_name, personal_term
from assistant.language.name_titles import several_names
from assistant.language.personal_names import read_name


def coded(term):
    return term.heading.indicators[0] + " " + "".join(f"${code}{value}" for code, value in term.heading.subfields)


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("Mossèn Pere Vila", "1 $aVila, Pere"),
        ("Sir Walter Brook, Bart.", "1 $aBrook, Walter"),
        ("Brig. Gen. Francis Tate, C.B., D.C.L.", "1 $aTate, Francis"),
        ("D. Juan Salcedo", "1 $aSalcedo, Juan"),
        ("Martin A. Holt", "1 $aHolt, Martin A."),
        ("Martin Luther King Jr.", "1 $aKing, Martin Luther"),
        ("John Smith, metallurgist", "1 $aSmith, John"),
        ("Joan Company", "1 $aCompany, Joan"),
        ("Isabel De Pons Y Vidal", "1 $aPons y Vidal, Isabel de"),
        ("Jean de La Roche", "1 $aLa Roche, Jean de"),
        ("Joachim du Bellay", "1 $aDu Bellay, Joachim"),
        ("Francisco Gomes de Brito", "1 $aBrito, Francisco Gomes de"),
        ("Antonio Pereira González", "1 $aPereira González, Antonio"),
        ("Paulo Lopes Neto", "1 $aLopes Neto, Paulo"),
        ("Pierre Girault de Lorme", "1 $aGirault de Lorme, Pierre"),
        ("José Prieto Spottorno", "1 $aPrieto Spottorno, José"),
        ("Margaret St. Clair", "1 $aSt. Clair, Margaret"),
        ("Thomas De Quincey", "1 $aDe Quincey, Thomas"),
        ("Antoine de Saint-Exupéry", "1 $aSaint-Exupéry, Antoine de"),
        ("Stevenson, Robert Louis", "1 $aStevenson, Robert Louis"),
        ("Wells, H. G. (Herbert George), 1866-1946.", "1 $aWells, H. G.$q(Herbert George),$d1866-1946"),
        ("Unamuno, Miguel de (1864-1936)", "1 $aUnamuno, Miguel de,$d1864-1936"),
        ("SAGARRA, JOSEP M. DE", "1 $aSagarra, Josep M. de"),
        ("Scott, Walter, Sir", "1 $aScott, Walter,$cSir"),
        ("Madame de Maintenon", "1 $aMaintenon,$cMadame de"),
        ("el duque de Osuna", "1 $aOsuna,$cduque de"),
        ("Horace Walpole, Earl of Orford", "1 $aWalpole, Horace"),
        ("Santa Teresa de Jesús", "0 $aTeresa,$cde Jesús, santa"),
        ("Saint Thomas More", "1 $aMore, Thomas,$csant"),
        ("Gustav III, King of Sweden", "0 $aGustau$bIII,$crei de Sweden"),
        ("la reina Maria de Castella", "0 $aMaria,$creina de Castella"),
        ("papa Pius XII", "0 $aPius$bXII,$cpapa"),
        ("Sidonius Apollinaris", "0 $aSidonius Apollinaris"),
        ("Pliny the Younger", "0 $aPliny,$cthe Younger"),
    ],
)
def test_the_likeliest_form(text, field):
    assert coded(personal_term(read_name(text)[0])) == field


@pytest.mark.parametrize("text", ["Joan Puig", "Puig, Joan", "Dr. Martin A. Holt"])
def test_a_plain_name_is_sure(text):
    assert read_name(text)[0].sure


@pytest.mark.parametrize("text", ["García Lorca", "Joan Puig Serra", "Lord Acton", "More, Thomas, Saint", "Puig"])
def test_any_other_is_to_be_asked_about(text):
    assert not read_name(text)[0].sure


@pytest.mark.parametrize("text", ["Ministeri de Cultura", "Smith & Co.", "la família Güell", "Paston family", "1914"])
def test_bodies_and_families_are_no_persons(text):
    assert read_name(text) == []


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("PUIG, ANNA / ROIG, PERE", ["PUIG, ANNA", "ROIG, PERE"]),
        ("Antoni Rubió i Lluch i Joan Puig", ["Antoni Rubió i Lluch", "Joan Puig"]),
        ("Mary Holt and Ben Tate", ["Mary Holt", "Ben Tate"]),
    ],
)
def test_several_names(text, names):
    assert several_names(text) == names


def test_a_form_that_the_cataloguer_types_keeps_its_order():
    assert coded(personal_name("Lluís II, rei de Baviera, 1845-1886")) == "0 $aLluís$bII,$crei de Baviera,$d1845-1886"


PIECES = [
    "Joan",
    "de",
    "d'",
    "Sir",
    "rei",
    "sant",
    "II",
    "i",
    ",",
    ".",
    "Puig",
    "(",
    ")",
    "1900-",
    "of",
    "el",
    "Earl",
    "-",
]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=6).map(" ".join))
def test_any_text_gives_forms_with_an_entry_or_none(text):
    assert all(name.entry for name in read_name(text))


@pytest.mark.parametrize("text", ["bisbe de Vic", "el Obispo de Osma"])
def test_an_office_has_no_form(text):
    assert read_name(text) == []


@pytest.mark.parametrize("name", ["Gómez de Ayala", "Pérez Roldán", "Ortiz y Salas"])
def test_surnames_alone_are_not_inverted(name):
    likeliest = read_name(name)[0]
    assert (likeliest.entry, likeliest.has_surname, likeliest.sure) == (name, True, False)
