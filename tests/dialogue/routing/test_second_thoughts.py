import pytest

from assistant.dialogue.routing.second_thoughts import as_meant
from tests.talking import Talk

LETTERS = ("Letters from Anna Bosch to Pere Vila",)


def said(*lines):
    talk = Talk()
    talk(*lines)
    return talk


@pytest.mark.parametrize(
    ("opening", "meant", "line"),
    [
        (LETTERS, "Són mestres.", "Són advocats, perdó, volia dir mestres."),
        (LETTERS, "Era ingeniero.", "Era arquitecto, digo, ingeniero."),
        (("Germans in Brazil",), "social conditions", "history i mean social conditions"),
        (("Cartes de Pere Vila",), "A Teresa Gual.", "A Montserrat Gual... no, a Teresa Gual."),
        ((), "Els italians al Paraguai", "Els italians a l'Uruguai, perdó, al Paraguai"),
        ((), "Va de peruanos en Japón.", "Va de brasileños en Japón. Miento: peruanos."),
        ((), "Història de la casa de Cardona", "Història de la casa de Montcada (rectifico: de Cardona)"),
        ((), "letters of edith crane", "letters of edith crewe no wait edith crane"),
        ((), "vascos en venezuela", "vascos en colombia *venezuela"),
        ((), "Somalis in Finland", "Ethiopians in Denmark. Sorry, both wrong: Somalis in Finland."),
    ],
)
def test_a_line_that_corrects_itself_gives_what_was_meant(opening, meant, line):
    plain, talk = said(*opening, meant), said(*opening, line)
    assert talk.headings == plain.headings != []
    assert talk.asking == plain.asking


@pytest.mark.parametrize(
    "line",
    [
        "eren metges, no advocats",
        "no són metges, perdó, són advocats",
        "era metge, perdó, i també poeta",
        "era metge, perdó, el notari era el pare",
        "era metge, perdona la tardança",
        "Lettere di Giuseppe Mazzini ai Ruffini",
    ],
)
def test_other_lines_stay_as_they_are(line):
    assert as_meant(said(*LETTERS).session, line) is None
