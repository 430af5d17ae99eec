import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.checking.checker import Checker
from assistant.interview.foreign.conversion import convert
from assistant.interview.foreign.fields import LANGUAGES, foreign_fields, read_back
from assistant.interview.foreign.remembered import Remembered, memory, remember
from assistant.knowledge import read_table, read_toml
from assistant.language.folding import fold
from assistant.marc.heading import Heading, Subfield
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.matcher import Vocabulary

CONVERTED = """
650 #0 $aWomen sculptors$zPeru => 650 #7 $aEscultores$zPerú
600 10 $aMoss, Tom$c(Historian),$d1950 March 3- => 600 17 $aMoss, Tom,$d1950-
600 10 $aLaval,$cMadame de$q(Anne),$d1701-1770 => 600 17 $aLaval, Anne de,$d1701-1770
650 #0 $aGreeks$zAustralia$zMelbourne (Vic.) => 650 #7 $aGrecs$zAustràlia$zMelbourne
650 #0 $aPublishers and publishing$zPeru$vCorrespondence => 650 #7 $aEditors$zPerú$vEpistolaris
650 #0 $aPublishers and publishing$zPeru => 650 #7 $aEdició$zPerú
650 #0 $aSwedes in motion pictures. => 650 #7 $aSuecs en la cinematografia
650 #0 $aGalicians (Spain)$zCuba. => 650 #7 $aGallecs$zCuba
650 #7 $aEspañoles en el Perú$2lemb => 650 #7 $aEspanyols$zPerú
650 #7 $aSuédois$zAllemagne$2ram => 650 #7 $aSuecs$zAlemanya
650 #7 $aPescadores$zCastellón (Provincia)$2embnb => 650 #7 $aPescadors$zPaís Valencià$zCastelló (Província)
651 #0 $aIran$xHistory$yQajar dynasty, 1794-1925. => 651 #7 $aIran$xHistòria$y1794-1925, Dinastia Qajar
600 07 $aLouis$bXIV$c(roi de France ;$d1638-1715)$2ram => 600 07 $aLluís$bXIV,$crei de França,$d1638-1715
650 #0 $aAgriculture$zFrance$xHistory$y18th century. => 650 #7 $aAgricultura$zFrança$xHistòria$yS. XVIII
650 #0 $aPoets, Irish$vBiography. => 650 #7 $aPoetes irlandesos$vBiografia
650 #0 $aWomen authors, French => 650 #7 $aEscriptores franceses
650 #0 $aSpanish poetry$y20th century => 650 #7 $aPoesia castellana$yS. XX
650 #0 $aPainting, Spanish => 650 #7 $aPintura espanyola
650 #0 $aPolish American artists => 650 #7 $aArtistes nord-americans d'origen polonès
650 #0 $aWar$vPersonal narratives, British. => 650 #7 $aGuerra$vRelats personals britànics
650 #0 $aFishers$zSpain$zCatalonia => 650 #7 $aPescadors$zCatalunya
650 #0 $aFishers$zSpain$zGirona (Province) => 650 #7 $aPescadors$zCatalunya$zGirona (Província)
650 #0 $aPeasants$zSpain$zAlcalá la Real => 650 #7 $aPagesos$zAndalusia$zAlcalá la Real
650 #0 $aSlavery$zGeorgia => 650 #7 $aEsclavitud$zGeòrgia (Estat)
650 #0 $aSchools$zNew York (State)$zNew York => 650 #7 $aEscoles$zNova York (Estat)$zNova York
650 #0 $aSchools$zMassachusetts$zPittsfield => 650 #7 $aEscoles$zMassachusetts$zPittsfield
651 #0 $aPittsfield (Mass.)$xHistory => 651 #7 $aPittsfield (Massachusetts)$xHistòria
651 #0 $aLondon (Ont.) => 651 #7 $aLondon (Ontàrio)
651 #0 $aLondon (England) => 651 #7 $aLondres (Anglaterra)
651 #0 $aRome$xHistory$yTo 510 B.C. => 651 #7 $aRoma$xHistòria$yFins al 510 aC
651 #0 $aScotland$xHistory$yJames V, 1513-1542 => 651 #7 $aEscòcia$xHistòria$y1513-1542, Jaume V
651 #0 $aJapan$xCivilization$y19th century => 650 #7 $aCultura japonesa$yS. XIX
Argentina--History => 651 #7 $aArgentina$xHistòria
600 10 $aThorne, E. M.$q(Edith Mary),$d1851-1922. => 600 17 $aThorne, E. M.$q(Edith Mary),$d1851-1922
600 10 $aThorne, Hugh,$cSir,$dapproximately 1701-1760 => 600 17 $aThorne, Hugh,$daproximadament 1701-1760
600 10 $aThorne,$cMrs.$q(Edith),$d1851-1922 => 600 17 $aThorne, Edith,$d1851-1922
600 10 $aAshby, Hugh Thorne,$cEarl of,$d1701-1760 => 600 17 $aAshby, Hugh Thorne,$ccomte d',$d1701-1760
600 00 $aCharles$bXI,$cKing of Sweden,$d1655-1697 => 600 07 $aCarles$bXI,$crei de Suècia,$d1655-1697
600 00 $aAlfonso$bV,$cKing of Aragon,$d1396-1458 => 600 07 $aAlfons$bIV,$crei de Catalunya-Aragó,$d1396-1458
600 00 $aPlato => 600 07 $aPlató
600 30 $aThorne family. => 600 37 $aThorne (Família)
600 07 $aFelipe$bII$c, Rey de España$2embne => 600 07 $aFelip$bII,$crei d'Espanya,$d1527-1598
651 #7 $aEspaña$xHistoria$y1936-1939 (Guerra civil)$2embne => 651 #7 $aEspanya$xHistòria$y1936-1939, Guerra Civil
650 #7 $aArte francés$yS.XIX$2embne => 650 #7 $aArt francès$yS. XIX
650 #7 $aVirgen de Montserrat$xCulto$2embne => 650 #7 $aMontserrat, Mare de Déu de$xCulte
650 #7 $aÉcrivains italiens$y20e siècle$2ram => 650 #7 $aEscriptors italians$yS. XX
650 #7 $aPintores italianos$yS.XX$2lemb => 650 #7 $aPintors$zItàlia$yS. XX
650 #7 $aSuédois à l'étranger$2ram => 650 #7 $aSuecs$zPaïsos estrangers
650 #7 $aGrecs$zFrance$zMontpellier (Hérault)$2ram => 650 #7 $aGrecs$zFrança$zMontpeller
650 #7 $aGrecs$zFrance$zParis (France)$2ram => 650 #7 $aGrecs$zFrança$zParís
650 #6 $aCanadiens d'origine grecque => 650 #7 $aGrecs$zCanadà
650 #7 $aItalo-americanos$2lemb => 650 #7 $aNord-americans d'origen italià
600 37 $aBorbones$2embne => 600 37 $aBorbó, Casa de
600 10 $aThorne, Edith$xCharacters$xJane Marple => 600 17 $aThorne, Edith$xPersonatges$xJane Marple
600 17 $aSerna, Blas,$cMarqués de la$d(1702-1781)$2embne => 600 17 $aSerna, Blas,$cmarquès de la,$d1702-1781
600 10 $aMorne, Hugh,$c3rd Earl of,$d1830-1903 => 600 17 $aMorne, Hugh,$ccomte de,$d1830-1903
651 #7 $aBaeza (Jaén)$2embne => 651 #7 $aBaeza (Andalusia)
650 #0 $aGreeks$zGermany$zAachen => 650 #7 $aGrecs$zAlemanya$zAquisgrà
651 #0 $aBahia (Brazil : State) => 651 #7 $aBahia (Brasil)
651 #0 $aGirona (Spain)$xHistory$ySiege, 1809 => 651 #7 $aGirona (Catalunya)$xHistòria$y1809, Setge
650 #0 $aWar$vPersonal narratives, Polish => 650 #7 $aGuerra$vRelats personals polonesos
650 #0 $aArt$xJapanese influences => 650 #7 $aArt$xInfluència japonesa
650 #0 $aLove poetry, Italian$vPhotographs => 650 #7 $aPoesia amorosa italiana$vFotografies
630 00 $aBible.$pGenesis$vCommentaries. => 630 07 $aBíblia.$pGènesi$vComentaris
Fires--Japan => 650 #7 $aIncendis$zJapó
600 10 $aThorne, Edith,$dactive 1651-1670 => 600 17 $aThorne, Edith,$dfl. 1651-1670
600 10 $aThorne, Edith,$dactive 17th century => 600 17 $aThorne, Edith,$ds. XVII
600 10 $aThorne, Rufus King,$d1814-1903 => 600 17 $aThorne, Rufus King,$d1814-1903
600 10 $aThorne, Earl,$d1914-1983 => 600 17 $aThorne, Earl,$d1914-1983
600 17 $aSoto, Blas$c(S.I.)$d(1703-1781)$2embne => 600 17 $aSoto, Blas,$d1703-1781
600 17 $aLaval, Jean$d(17..-1812)$2ram => 600 17 $aLaval, Jean,$d-1812
600 17 $aLaval, Anne$d(1626-1696 ;$cmarquise de)$2ram => 600 17 $aLaval, Anne,$cmarquesa de,$d1626-1696
600 07 $aFrançois$bIer$d(1494-1547 ;$croi de France)$2ram => 600 07 $aFrancesc$bI,$crei de França,$d1494-1547
600 00 $aPlutarch. => 600 07 $aPlutarc
600 30 $aThorne (Family :$d1735-1918 :$cSalem, Mass.) => 600 37 $aThorne (Família)
600 30 $aTudor (Royal house :$d1485-1603) => 600 37 $aTudor, Casa de
"""
GUESSED = """
600 10 $aVrba, Jan,$d1369?-1415 => 600 17 $aVrba, Jan,$d1369?-1415
600 10 $aOrlov, Pavel Semenovich,$d1831-1895 => 600 17 $aOrlov, Pavel Semenovich,$d1831-1895
600 00 $aKemal,$cEffendi,$d1897-1957 => 600 07 $aKemal,$cEffendi,$d1897-1957
600 10 $aLaval,$cMadame de,$d1635-1719 => 600 17 $aLaval,$cMadame de,$d1635-1719
600 10 $aLaval, Jeanne de,$cSaint,$d1572-1641 => 600 17 $aLaval, Jeanne de,$csanta,$d1572-1641
600 10 $aLaval, Jean,$cduc de Morne,$d1759-1820 => 600 17 $aLaval, Jean,$cduc de Morne,$d1759-1820
600 00 $aPeter,$cof Verona, Saint,$d1206-1252 => 600 07 $aPere,$cde Verona, sant,$d1206-1252
600 10 $aRufus, Gaius Sempronius => 600 17 $aRufus, Gaius Sempronius
600 10 $aThorne, Edith$c(Gardener) => 600 17 $aThorne, Edith
600 00 $aZorvak$c(Fictitious character :$cStar Comics, Inc.) => 600 07 $aZorvak$c(Personatge de ficció)
651 #7 $aCórdoba$xHistoria$2embne => 651 #7 $aCòrdova (Andalusia)$xHistòria
600 10 $aThorne, Edith,$d1950-$c(Writer on bees) => 600 17 $aThorne, Edith,$d1950-
651 #0 $aGranite Hole (Wyo.) => 651 #7 $aGranite Hole (Wyoming)
650 #0 $aTurks$zGermany$zOberpfalz => 650 #7 $aTurcs$zAlemanya$zOberpfalz
"""
STOPPED = """
650 #0 $aIndians$xHistory => Indians
650 #0 $aIndians of Mexico => Indians of Mexico
650 #0 $aArt, Indian => Art, Indian
650 #0 $aFrench horn => French horn
650 #7 $aExiliados italianos$2embne => Exiliados italianos
650 #0 $aMares => Mares
650 #0 $aRoads, Roman => Roads, Roman
650 #0 $aDiet => Diet
650 #0 $aAgriculture$xLaughter$zFrance => Laughter
650 #0 $aFishers$zNew York (State)$zMohawk River => New York (State)--Mohawk River
650 #0 $aFishers$zSpain$zVilaperduda => Spain--Vilaperduda
651 #0 $aFrance$xHistory$yGreat Fear, 1789 => Great Fear, 1789
600 10 $aThorne, Hugh,$cMrs. => Thorne, Hugh, Mrs.
600 10 $aThorne, Edith,$d1851-1922$c(Spirit) => Thorne, Edith, 1851-1922 (Spirit)
600 00 $aAgathocles,$d361 B.C.-289 B.C. => Agathocles, 361 B.C.-289 B.C.
600 00 $aRunning Elk,$d1830-1890 => Running Elk, 1830-1890
600 00 $aWinifred,$cSaint => Winifred, Saint
600 10 $aBread Riot, Leeds, 1811-1812 => Bread Riot, Leeds, 1811-1812
651 #0 $aCrystal Cave (Ky.) => Crystal Cave (Ky.)
630 00 $aLife. => Life
600 10 $aDickens, Charles,$d1812-1870$c(Spirit) => Dickens, Charles, 1812-1870 (Spirit)
651 #0 $aParque Zumbal (Mexico) => Parque Zumbal (Mexico)
650 #0 $aFishers$zGermany$zLandkreis Vorm => Germany--Landkreis Vorm
600 00 $aPeter$bVII,$cKing of Aragon,$d1500-1550 => Peter VII, King of Aragon, 1500-1550
600 10 $aThorne, Edith,$d1851-1922.$tCollected poems => Thorne, Edith, 1851-1922. Collected poems
650 #0 $aUncle Toby (Fictitious character) => Uncle Toby (Fictitious character)
650 #0 $aGood Harbour, Our Lady of => Good Harbour, Our Lady of
650 #2 $aHistory => History
"""
EQUIVALENTS = [
    *((f"forms/{kind}", f"foreign/{kind}") for kind in ("classes", "topics", "subdivisions")),
    *((f"foreign/{name}",) for name in ("places", "titles", "persons", "periods", "localities")),
]


def pairs(text):
    return [line.split(" => ") for line in text.strip().splitlines()]


def converted(text, vocabulary):
    term = convert(read_back(text), vocabulary).term
    return term and str(term.heading)


@pytest.mark.parametrize(("foreign", "ours"), pairs(CONVERTED))
def test_a_heading_converts_to_a_field_that_passes_the_check(foreign, ours, vocabulary):
    assert converted(foreign, vocabulary) == ours
    assert not convert(read_back(foreign), vocabulary).guesses
    findings = Checker(vocabulary).check_record([read_back(ours).as_lemac()])
    assert [finding for finding in findings if finding.severity != "note"] == []


@pytest.mark.parametrize(("foreign", "ours"), pairs(GUESSED))
def test_a_copy_that_may_have_another_form_is_a_guess(foreign, ours, vocabulary):
    assert converted(foreign, vocabulary) == ours
    assert convert(read_back(foreign), vocabulary).guesses


@pytest.mark.parametrize(("foreign", "part"), pairs(STOPPED))
def test_a_part_with_no_known_form_stops_the_whole_heading(foreign, part, vocabulary):
    conversion = convert(read_back(foreign), vocabulary)
    assert (conversion.term, conversion.stopped_by) == (None, part)


def test_derived_and_unread_vocabularies_count_only_when_there_is_no_other():
    lcsh, fast, mesh = map(read_back, ("650 #0 $aBees", "650 #7 $aBees$2fast", "650 #2 $aBees"))
    ours, genre = map(read_back, ("650 #7 $aAbelles$2lemac", "655 #0 $aDiaries"))
    assert foreign_fields([mesh, fast, lcsh, ours, genre]) == [lcsh]
    assert foreign_fields([mesh, fast]) == [fast]
    assert foreign_fields([mesh, ours]) == [mesh]


def test_a_given_form_serves_only_in_its_own_position(vocabulary):
    remember(Remembered("Laughter", True, "Rialles"))
    remember(Remembered("Brazil--Vale Perdido", True, "Brasil--Vale Perdido"))
    assert converted("650 #0 $aBees$xLaughter.", vocabulary) == "650 #7 $aAbelles$xRialles"
    assert converted("650 #0 $aBees$zBrazil$zVale Perdido", vocabulary) == "650 #7 $aAbelles$zBrasil$zVale Perdido"
    assert converted("650 #0 $aLaughter", vocabulary) is None


@pytest.mark.parametrize("content", ["{", json.dumps({"format": 99, "forms": []})])
def test_an_unreadable_file_of_given_forms_is_reported_and_never_written_over(content, home):
    home.mkdir()
    (home / "equivalents.json").write_text(content)
    vocabulary = Vocabulary()
    assert converted("650 #0 $aBees", vocabulary) == "650 #7 $aAbelles"
    assert "equivalents.json" in vocabulary.problems[0]
    with pytest.raises(Exception, match=r"equivalents\.json"):
        remember(Remembered("Laughter", False, "Riure"))
    assert (home / "equivalents.json").read_text() == content


def test_the_given_forms_of_format_1_are_read(home):
    home.mkdir()
    forms = [{"foreign": "Laughter", "subdivision": False, "form": "Riure"}]
    (home / "equivalents.json").write_text(json.dumps({"format": 1, "forms": forms}))
    assert list(memory().values()) == [Remembered("Laughter", False, "Riure")]


@pytest.mark.parametrize("tables", EQUIVALENTS)
@pytest.mark.parametrize("language", LANGUAGES)
def test_no_foreign_term_has_two_forms(tables, language):
    forms = {}
    for row in (row for table in tables for row in read_table(table)):
        for term in filter(None, row.get(language, "").split("|")):
            forms.setdefault(fold(term), set()).add(row["form"])
    assert {term: found for term, found in forms.items() if len(found) > 1} == {}


def test_the_area_codes_and_localities_name_known_places(vocabulary):
    places = [*read_toml("foreign/areas").values(), *(row["country"] for row in read_table("foreign/localities"))]
    assert [place for place in places if not vocabulary.get(Kind.PLACE, place)] == []


WORDS = [
    "Italians",
    "Spain",
    "Girona",
    "History",
    ", ",
    " (",
    ")",
    "1850-",
    "House of",
    "King of",
    "II",
    "B.C.",
    " ",
    ":",
]
PARTS = st.lists(st.sampled_from(WORDS) | st.text(max_size=3), max_size=5).map("".join)


@given(
    st.sampled_from(["", "600", "650", "651"]), PARTS, st.lists(st.tuples(st.sampled_from("vxyz"), PARTS), max_size=3)
)
def test_any_field_either_converts_or_does_not_and_nothing_else(tag, name, parts):
    field = Heading(tag, " 0", (Subfield("a", name), *(Subfield(*part) for part in parts)))
    conversion = convert(field, Vocabulary())
    assert conversion.term is None or (conversion.term.heading.name and not conversion.stopped_by)
