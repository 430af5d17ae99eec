import pytest


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        ({"name": "casa de wolfstein"}, "600 37 $aWolfstein, Casa de"),
        ({"name": "House of Arnstein"}, "600 37 $aArnstein, Casa d'"),
        ({"name": "la casa dels Wolfstein"}, "600 37 $aWolfstein, Casa de"),
        ({"name": "Casa de Ulmen"}, "600 37 $aUlmen, Casa de"),
        ({"name": "Casa d'Ulmen"}, "600 37 $aUlmen, Casa d'"),
        ({"name": "Casa de Ulmen", "particle": "d'"}, "600 37 $aUlmen, Casa d'"),
        ({"name": "Earls of Arundale"}, "600 37 $aArundale, Comtes d'"),
        ({"name": "los duques de Florencia"}, "600 37 $aFlorència, Ducs de"),
        ({"name": "Ducs de Tolfa (Itàlia)"}, "600 37 $aTolfa, Ducs de"),
        ({"name": "marqueses de las Torres Altas"}, "600 37 $aTorres Altas, Marquesos de les"),
        ({"name": "Zorana dynasty (850-1279)"}, "600 37 $aZorana (Dinastia),$d850-1279"),
        ({"name": "Zorana", "kind": "dynasty", "dates": "559-330 aC"}, "600 37 $aZorana (Dinastia),$d559-330 aC"),
        ({"name": "dinastia Zorana", "place": "Polònia"}, "600 37 $aZorana, Casa de"),
        ({"name": "Casa de Zorana", "place": "Nepal"}, "600 37 $aZorana (Dinastia)"),
        ({"name": "família Vilardaga"}, "600 37 $aVilardaga (Família)"),
        ({"name": "Romanov", "kind": "dynasty"}, "600 37 $aRomanov (Dinastia)"),
    ],
)
def test_an_unknown_name_is_built_by_the_pattern(interview, answers, field):
    first = interview("dynasties", **answers).proposals[0]
    assert (str(first.heading), first.source) == (f"{field}$2lemac", "built")


def test_a_known_house_is_not_asked_its_kind_or_place(interview):
    draft = interview("dynasties", name="romanov")
    assert [step.question.id for step in draft.assumed if not step.question.optional] == ["dynasties.emphasis"]


def test_a_slip_is_put_to_the_cataloguer(interview):
    question = interview("dynasties", name="romanof").pending
    assert (question.id, question.suggested) == ("common.match:romanof", "Romanov, Casa de")


def test_a_subdivision_that_takes_a_place(fields):
    assert fields("dynasties", name="Romanov", emphasis="Tombes", where="Florència")[0] == (
        "600 37 $aRomanov, Casa de$xTombes$zItàlia$zFlorència"
    )


def test_a_work_about_a_form_codes_it_as_a_topic(fields):
    assert fields("dynasties", name="Windsor", emphasis="Retrats", about_form="yes")[0].endswith("$xRetrats")


def test_a_continent_is_too_broad_beside_one_house_but_not_for_several(interview, fields):
    draft = interview("dynasties", name="Romanov", place="Europa")
    assert len(draft.proposals) == 1
    assert "dynasties.place-too-broad" in [note.rule for note in draft.notes]
    assert fields("dynasties", subject="several-houses", place="Europa") == ["651 #7 $aEuropa$xReis i sobirans"]


def test_an_unknown_ruler_is_coded_by_parts(fields):
    ruler = "Otó IX, rei de Suàbia, 1100-1150"
    assert fields("dynasties", subject="ruler-family", ruler=ruler)[:2] == [
        "600 07 $aOtó$bIX,$crei de Suàbia,$d1100-1150",
        "600 07 $aOtó$bIX,$crei de Suàbia,$d1100-1150$xFamília",
    ]
