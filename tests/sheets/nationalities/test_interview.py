import pytest

US = "Estats Units d'Amèrica"


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        ({"group": "Germans", "place": "Brazil"}, "650 #7 $aAlemanys$zBrasil"),
        (
            {"group": "iranians", "place": "França", "aspect": "economic"},
            "650 #7 $aIranians$zFrança$xCondicions econòmiques",
        ),
        ({"group": "francesos", "place": "Alemanya", "aspect": "work"}, "650 #7 $aFrancesos$xTreball$zAlemanya"),
        (
            {"group": "nord-americans", "place": "abroad", "aspect": "work"},
            "650 #7 $aNord-americans$xTreball$zPaïsos estrangers",
        ),
        ({"group": "nord-americans", "place": "EUA", "home_topic": "customs"}, f"651 #7 $a{US}$xVida social i costums"),
        ({"group": "suecs", "place": "home", "home_topic": "Antropometria"}, "650 #7 $aAntropometria$zSuècia"),
        ({"group": "japonesos", "place": "EUA"}, "650 #7 $aNord-americans d'origen japonès"),
        ({"group": "japonesos", "place": "EUA", "us_status": "visitors"}, f"650 #7 $aJaponesos$z{US}"),
        (
            {"group": "Asian Americans", "place": "San Francisco", "aspect": "education"},
            "650 #7 $aNord-americans d'origen asiàtic$xEducació$zCalifòrnia$zSan Francisco",
        ),
        (
            {"group": "mexicans", "place": "Texas", "class": "teachers"},
            "650 #7 $aProfessors nord-americans d'origen mexicà$zTexas",
        ),
        ({"group": "francocanadencs", "place": "EUA"}, f"650 #7 $aFrancocanadencs$z{US}"),
        (
            {"group": "Italian Americans", "place": "abroad"},
            "650 #7 $aNord-americans d'origen italià$zPaïsos estrangers",
        ),
        (
            {"group": "francesos", "place": "Catalunya", "period": "segle 17"},
            "650 #7 $aFrancesos$zCatalunya$xHistòria$yS. XVII",
        ),
        ({"group": "zorans", "country": "Rússia", "place": "Ohio"}, "650 #7 $aNord-americans d'origen zorà$zOhio"),
    ],
)
def test_headings(fields, answers, field):
    assert fields("nationalities", **answers) == [field]


def test_a_nationality_with_no_place_gets_no_heading(interview):
    draft = interview("nationalities", group="alemanys")
    assert (draft.proposals, [question.id for question in draft.open]) == ([], ["nationalities.place"])


def test_peoples_of_spain_come_with_our_ruling(interview):
    assert 7 in [note.ruling for note in interview("nationalities", group="catalans", place="Mèxic").notes]
