import pytest

from assistant.marc.heading import Heading
from assistant.vocabulary.entry import Entry, Kind, Source
from assistant.vocabulary.library.sameness import sameness
from assistant.vocabulary.matcher import open_vocabulary
from tests.vocabulary.library.records import authority, load, names, work


@pytest.mark.parametrize(
    ("kind", "ours", "variant", "lines"),
    [
        (Kind.DYNASTY, "Abbàssida (Dinastia),$d750-1258", "Abbasids", ["100 3# $aAbbàssida (Dinastia),$d749-1258"]),
        (Kind.DYNASTY, "Romanov, Casa de", "House of Romanov", ["100 3# $aRomànov, Casa de"]),
        (Kind.ADVOCATION, "Abellera, Mare de Déu de l'", "Abellera", ["150 ## $aAbellera, Mare de Déu d'"]),
        (Kind.NATIONALITY, "Alemanys", "Germans", ["150 ## $aTudescos", "450 ## $aAlemanys"]),
        (Kind.NATIONALITY, "Ucraïnesos", "Ukrainians", ["150 ## $aUcraïnians", "550 ## $wg$aEtnologia$zUcraïna"]),
        (
            Kind.CHARACTER,
            "Barrufets (Personatges de ficció)",
            "Smurfs",
            ["150 ## $aBarrufets (Personatges de ficció : Peyo)"],
        ),
        (
            Kind.CHARACTER,
            "Snoopy$c(Personatge de ficció)",
            "Snoopy",
            ["100 0# $aSnoopy", "368 ## $cPersonatges de ficció"],
        ),
        (Kind.PLACE, "Girona (Catalunya)", "Gerona", ["151 ## $aGirona"]),
        (Kind.PLACE, "Girona (Catalunya)", "Gerona", ["151 ## $aGirona (Gironès)"]),
        (Kind.PERSON, "Aguiló, Marià,$d1825-1897", "Marià Aguiló", ["100 1# $aAguiló i Fuster, Marià,$d1825-1897"]),
        (
            Kind.RULER,
            "Alexandre$bII,$ctsar de Rússia,$d1818-1881",
            "Alejandro II",
            ["100 0# $aAlexandre$bII,$cemperador de Rússia,$d1818-1881"],
        ),
    ],
)
def test_their_form_replaces_ours_everywhere(tmp_path, vocabulary, kind, ours, variant, lines):
    before = vocabulary.get(kind, ours)
    load(tmp_path, authority("1", *lines))
    library = open_vocabulary()
    theirs = library.get(kind, ours)
    assert (theirs.source, str(theirs.heading)[7:]) == (Source.LIBRARY, lines[0][7:])
    for text in (variant, before.name):
        assert library.exact(text, [kind])[0].entry == library.find(text, [kind])[0].entry == theirs
        assert before.name not in names(library.find(text))
    inherited = {name: fact for name, fact in before.facts.items() if fact and name in ("country", "class", "house")}
    assert inherited.items() <= theirs.facts.items()


@pytest.mark.parametrize(
    ("kind", "ours", "theirs"),
    [
        (Kind.PERSON, "Aguiló, Marià, 1825-1897", "Aguiló, Marià, 1950-"),
        (Kind.PERSON, "Aguiló, Marià, 1825-1897", "Aguiló, Marià, 1897-"),
        (Kind.PERSON, "Aguiló, Marià, 1825-1897", "Aguiló, Tomàs, 1825-1897"),
        (Kind.PERSON, "Roca Puig, Ramon", "Puig Roca, Ramon"),
        (Kind.RULER, "Carles III, rei d'Espanya, 1716-1788", "Carles III, rei de Navarra, 1361-1425"),
        (Kind.DYNASTY, "Jin (Dinastia), 265-420", "Jin (Dinastia), 1115-1234"),
        (Kind.DYNASTY, "Malla (Dinastia)", "Malla (Família)"),
        (Kind.DYNASTY, "Cardona, Ducs de", "Cardona, Comtes de"),
        (Kind.ADVOCATION, "Remei, Mare de Déu del", "Remei, Mare de Déu del (Alcanar)"),
        (Kind.PLACE, "Barcelona (Catalunya)", "Barcelona (Veneçuela)"),
        (Kind.PLACE, "Lleida (Catalunya)", "Lleida (Catalunya : Província)"),
    ],
)
def test_a_namesake_is_another_subject(kind, ours, theirs):
    weak, strong = (Entry(kind, Heading.of("600", "17", name), Source.STARTER) for name in (ours, theirs))
    assert sameness(weak, strong) is None


def test_of_namesakes_the_one_with_our_dates_succeeds(tmp_path):
    forms = ("Aguiló, Marià", "Aguiló, Marià,$d1826-1897", "Aguiló, Marià,$d1950-")
    load(tmp_path, *(authority(form, f"100 1# $a{form}") for form in forms))
    classes = {match.entry.name: bool(match.entry.fact("class")) for match in open_vocabulary().exact("Marià Aguiló")}
    assert classes == {"Aguiló, Marià": False, "Aguiló, Marià, 1826-1897": True, "Aguiló, Marià, 1950-": False}


def test_the_record_overrules_our_facts(tmp_path):
    load(tmp_path, authority("1", "180 ## $xTreball", place=" "), authority("2", "180 ## $xGoigs"))
    library = open_vocabulary()
    assert library.get(Kind.SUBDIVISION, "Treball").fact("takes_place") == "no"
    assert library.get(Kind.SUBDIVISION, "Goigs").heading.tag == "185"


def test_the_catalogue_ranks_between_the_manual_and_the_starter_lists(tmp_path):
    fields = ("600 37 $aRomanov, Casa de$2lemac", "650 #7 $aAbellera, Mare de Déu de l'$vGoigs$2lemac")
    load(tmp_path, work("1", *fields), work("2", *fields))
    (house,), (advocation,) = (open_vocabulary().exact(text) for text in ("Casa de Romanov", "Abellera"))
    assert (house.entry.source, house.entry.fact("uses")) == (Source.MANUAL, "2")
    assert (advocation.entry.source, advocation.entry.fact("country")) == (Source.CATALOGUE, "Espanya")


def test_a_form_in_use_gives_way_to_the_authority_that_refers_from_it(tmp_path):
    load(tmp_path, work("1", "650 #7 $aZorrencs$2lemac"), authority("1", "150 ## $aXarnats", "450 ## $aZorrencs"))
    assert names(open_vocabulary().exact("Zorrencs")) == ["Xarnats"]


def test_of_namesakes_the_one_we_know_comes_first_and_then_the_most_used(tmp_path):
    load(
        tmp_path,
        authority("1", "100 1# $aSales, Joan,$d1970-"),
        authority("2", "100 1# $aSales, Joan,$d1880-1950"),
        authority("3", "100 1# $aSales i Vallès, Joan,$d1912-1983", "400 1# $aSales, Joan,$d1912-1983"),
        work("1", "600 17 $aSales, Joan,$d1970-$2lemac"),
    )
    found = [match.entry for match in open_vocabulary().exact("Joan Sales")]
    assert [(entry.heading.first("d"), entry.has("listed")) for entry in found] == [
        ("1912-1983", True),
        ("1970-", False),
        ("1880-1950", False),
    ]


def test_a_far_namesake_does_not_take_a_well_known_place(tmp_path):
    load(tmp_path, authority("1", "151 ## $aBarcelona (Veneçuela)"), authority("2", "151 ## $aAndorra (Andorra)"))
    library = open_vocabulary()
    assert names(library.exact("Barcelona", [Kind.PLACE])) == ["Barcelona (Catalunya)", "Barcelona (Veneçuela)"]
    assert library.get(Kind.PLACE, "Andorra").name == "Andorra"


def test_our_towns_go_through_the_country_as_the_library_writes_it(tmp_path):
    load(tmp_path, authority("1", "151 ## $aRepública Italiana", "451 ## $aItàlia"))
    assert open_vocabulary().get(Kind.PLACE, "Florència (Itàlia)").fact("through") == "República Italiana"


def test_a_people_of_another_country_is_another_people(tmp_path):
    load(tmp_path, authority("1", "150 ## $aUcraïnians", "550 ## $wg$aEtnologia$zMali"))
    assert open_vocabulary().get(Kind.NATIONALITY, "Ucraïnesos").source is Source.STARTER


def test_a_heading_is_established_whole_or_not_at_all(tmp_path):
    load(tmp_path, authority("1", "151 ## $aRússia$xReis i sobirans"), authority("2", "150 ## $aZorrencs"))
    forms = [("651", "Rússia$xReis i sobirans"), ("650", "Zorrencs"), ("651", "Zorrencs"), ("651", "Rússia")]
    found = [open_vocabulary().established(Heading.of(tag, " 7", form)) for tag, form in forms]
    assert [entry and entry.identifier for entry in found] == ["(XX)1", "(XX)2", None, None]
