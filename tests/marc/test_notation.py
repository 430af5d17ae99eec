import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.marc.heading import Heading
from assistant.marc.mnemonics import read_mnemonics, write_mnemonics
from assistant.marc.notation import field_content, notation_of, read_field, split_display, write_field

QUEENS = Heading.of("650", " 7", "Reines$zGran Bretanya$2lemac")
WRITTEN = {
    "manual": "650 #7 $aReines$zGran Bretanya$2lemac",
    "alma": "650 #7 $$a Reines $$z Gran Bretanya $$2 lemac",
    "marcedit": "=650  \\7$aReines$zGran Bretanya$2lemac",
    "sierra": "650  7 Reines|zGran Bretanya|2lemac",
    "koha": "650 _ 7 ‡aReines‡zGran Bretanya‡2lemac",
    "oclc": "650 7Reines ǂz Gran Bretanya ǂ2 lemac",
}


@pytest.mark.parametrize(("notation", "line"), WRITTEN.items())
def test_each_notation_is_written_read_and_recognised(notation, line):
    assert write_field(QUEENS, notation) == line
    assert read_field(line) == QUEENS
    assert notation_of(line) == notation


@pytest.mark.parametrize("notation", WRITTEN)
@pytest.mark.parametrize(
    "field",
    [
        "600 07 $aNicolau$bII,$ctsar de Rússia,$d1868-1918$2lemac",
        "650 #7 $a11 de setembre$2lemac",
        "650 #7 $aAlemanys",
        "650 #0 $aGermans$zBrazil",
        "100 3# $aMalla (Dinastia)",
        "100 1# $aSmith, John",
        "150 ## $aPatrulla canina (Personatges de ficció)",
        "551 ## $wg$aNepal$xReis i sobirans",
        "500 0# $wg$aMare de Déu$xCulte",
        "245 10 $aCartes d'amor",
        "781 #7 $zCatalunya$2lemac",
    ],
)
def test_a_field_survives_every_notation(field, notation):
    assert str(read_field(write_field(read_field(field), notation))) == field


@pytest.mark.parametrize(
    "line",
    [
        "650\t\t7\t|a Reines |z Gran Bretanya |2 lemac",
        "\ufeff650\xa0#7\xa0$a Reines\xa0$z Gran Bretanya $2 lemac \r\n",
        "650 _7 Reines$zGran Bretanya$2lemac",
        "650 .7 $aReines$zGran Bretanya$2lemac",
        "650 #7 L $$aReines$$zGran Bretanya$$2lemac",
        "650 #7 $ a Reines $ z Gran Bretanya $ 2 lemac",
        "650  7 _aReines _zGran Bretanya _2lemac",
        "650#7$aReines$zGran Bretanya$2lemac",
        "650 7 $aReines$zGran Bretanya$2lemac",
        "650 \\7 $$aReines$$zGran Bretanya$$2lemac",
        "  - 650 # 7 ‡a Reines ǂz Gran Bretanya ‡2 lemac",
    ],
)
def test_a_field_is_read_as_people_paste_it(line):
    assert read_field(line) == QUEENS


def test_the_sheets_double_code_is_a_form_subdivision():
    assert str(read_field("651 #7 $aNepal$x($v)Biografia$2lemac")) == "651 #7 $aNepal$vBiografia$2lemac"


@pytest.mark.parametrize(
    "line",
    [
        "", "650", "Reines--Gran Bretanya", "100 cartes d'amor", "100 Cartes d'amor", "1001 Nits", "1000 Cartes",
        "150 anys de goigs", "1714 Barcelona", "08001 Barcelona", "100 000 Fills de Sant Lluís", "10000 Cartes",
        "500 Receptes per $10", "650 Anys de la Generalitat", "100 Cançons | antologia", "1936-1939", "600 7",
    ],
)  # fmt: skip
def test_prose_is_not_a_field(line):
    assert read_field(line) is None


@given(st.text("0123567 $|‡#_=aA{}\t", max_size=20))
def test_any_line_gives_a_whole_field_or_none(line):
    field = read_field(line)
    assert field is None or (len(field.tag), len(field.indicators), bool(field.subfields)) == (3, 2, True)


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("Reines -- Gran Bretanya", ["Reines", "Gran Bretanya"]),
        ("Reines—Gran Bretanya–Biografia", ["Reines", "Gran Bretanya", "Biografia"]),
        ("Reines–Gran Bretanya", ["Reines", "Gran Bretanya"]),
        ("Rússia–Història–1894–1917, Nicolau II", ["Rússia", "Història", "1894-1917, Nicolau II"]),
        ("Xina – Història – 202 aC–220 dC", ["Xina", "Història", "202 aC-220 dC"]),
        ("Shah (Dinastia), 1768---Art", ["Shah (Dinastia), 1768-", "Art"]),
        ("Shah (Dinastia), 1768- -- Art", ["Shah (Dinastia), 1768-", "Art"]),
        ("Shah (Dinastia), 1768–", ["Shah (Dinastia), 1768-"]),
        ("Guerra, 1939-1945--1940", ["Guerra, 1939-1945", "1940"]),
        ("Art–S. XIX–XX", ["Art", "S. XIX-XX"]),
        ("Saxònia–Coburg, Casa de -- Art", ["Saxònia-Coburg, Casa de", "Art"]),
    ],
)
def test_a_display_heading_is_split_but_not_within_dates(text, parts):
    assert split_display(text) == parts


def test_alma_and_sierra_copy_the_content_alone():
    assert field_content(QUEENS, "alma") == "$$a Reines $$z Gran Bretanya $$2 lemac"
    assert field_content(QUEENS, "sierra") == "Reines|zGran Bretanya|2lemac"
    assert field_content(QUEENS, "koha") == WRITTEN["koha"]
    assert field_content(QUEENS, "display") == "Reines--Gran Bretanya"


@pytest.mark.parametrize(
    ("written", "text"),
    [
        ("R{acute}ussia, Fran{cedil}ca, col{middot}lecci{oacute}", "Rússia, França, col·lecció"),
        ("{E2}e {U+00E8} &#x0142; {dollar}5 {unknown}", "é è ł $5 {unknown}"),
        ("{lcub}acute{rcub}e", "{acute}e"),
    ],
)
def test_mnemonics_are_read(written, text):
    assert read_mnemonics(written) == text


def test_mnemonics_are_written_with_the_accent_first():
    assert write_mnemonics("Déu l·l Ж") == "D{acute}eu l{middot}l &#x0416;"
