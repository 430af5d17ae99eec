import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from assistant.vocabulary.matcher import open_vocabulary
from tests.vocabulary.library.records import authority, load, names

WRITER = "Zorrenc i Vilatorta, Eulàlia, 1901-1977"


@pytest.fixture
def library(tmp_path):
    crowd = (authority(f"{year}", f"100 1# $aZorrenc Puig, Eulàlia,$d{year}-") for year in range(1700, 1900))
    writer = authority("w", "100 1# $aZorrenc i Vilatorta, Eulàlia,$d1901-1977", "400 0# $aXarnata,$d1901-1977")
    load(tmp_path, *crowd, writer, authority("s", "151 ## $aCatalunya$xHistòria$y1640-1652, Zorrencada"))
    return open_vocabulary()


@pytest.mark.parametrize(
    "typed",
    [
        "Eulàlia Zorrenc i Vilatotra",
        "Zorenc i Vilatorta, Eulalia, 1901-1977",
        "Zorrenc i VilatortaEulàlia",
        "Zorrenc i Vila torta, Eulàlia",
        "Zorrenc Vilatorta",
        "Xarnatta",
        "Xarnada",
    ],
)
def test_a_slip_finds_the_form_but_is_not_exact(library, typed):
    best = library.find(typed)[0]
    assert (best.entry.name, best.exact) == (WRITER, False)


def test_a_reference_is_found_without_its_dates(library):
    assert names(library.exact("xarnata")) == [WRITER]


def test_the_last_word_may_be_unfinished(library):
    assert names(library.find("zorrenc vilat", typing=True))[0] == WRITER


def test_a_subdivided_heading_does_not_answer_to_its_main_part(library):
    assert names(library.exact("Catalunya")) == ["Catalunya"]
    assert library.subdivided("Catalunya--Història--1640-1652, Zorrencada")[0].exact


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.text() | st.sampled_from(['zorrenc" OR "a', "NEAR(a b)", "zorrenc*", "'; DROP TABLE forms", "a" * 200]))
def test_any_text_is_only_text(library, text):
    library.find(text, typing=True)
    assert not library.problems


def test_surnames_in_the_other_order_are_another_person(library):
    assert names(library.exact("Eulàlia Zorrenc i Vilatorta")) == [WRITER]
    assert library.exact("Eulàlia Vilatorta i Zorrenc") == []


@pytest.mark.parametrize(
    ("lines", "typed"),
    [
        (["100 1# $aXarnat, J. M.$q(Josep Maria),$d1903-1960"], "Josep Maria Xarnat"),
        (["100 1# $aXarnat, Pau,$cprevere,$d1903-1960"], "Pau Xarnat"),
        (["100 0# $aBertold$bV,$cduc de Zorrenc,$d1160-1218"], "Bertold V de Zorrenc"),
        (["100 0# $aXarnat,$crei d'Armènia"], "Xarnat d'Armènia"),
        (["150 ## $aVultronesos", "550 ## $wg$aEtnologia$zMali"], "vultronesa"),
    ],
)
def test_a_form_is_found_as_a_title_would_say_it(tmp_path, lines, typed):
    load(tmp_path, authority("1", *lines))
    assert [match.entry.identifier for match in open_vocabulary().exact(typed)] == ["(XX)1"]


def test_a_slip_in_a_name_with_two_first_names(tmp_path):
    load(tmp_path, authority("1", "100 1# $aZorrenc i Xarnat, Pere Pau"))
    assert names(open_vocabulary().find("Pere Pau Zorenc i Xarnat")) == ["Zorrenc i Xarnat, Pere Pau"]
