import pytest

ONE = "$c(Personatge de ficció)"


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"name": "Joan Trompa"}, [f"600 17 $aTrompa, Joan{ONE}"]),
        ({"name": "el Capità Trompa"}, [f"600 07 $aCapità Trompa{ONE}"]),
        ({"name": "els Trompetes"}, ["650 #7 $aTrompetes (Personatges de ficció)"]),
        (
            {"name": "Trompa family", "creator": "Joana Puig"},
            ["650 #7 $aFamília Trompa (Personatges de ficció : Puig)"],
        ),
        ({"name": "Paw Patrol"}, ["650 #7 $aPatrulla canina (Personatges de ficció)"]),
        ({"name": "Snoopy i Laertes"}, [f"600 07 $aSnoopy{ONE}", f"600 07 $aLaertes{ONE}"]),
        ({"name": "Snoopy", "aspect": "literature"}, [f"600 07 $aSnoopy{ONE}$xEn la literatura"]),
        ({"name": "Laertes", "aspect": "literature"}, [f"600 07 $aLaertes{ONE}"]),
        ({"name": "Laertes", "aspect": "França"}, [f"600 07 $aLaertes{ONE}"]),
        ({"name": "Laertes", "aspect": "Família"}, [f"600 07 $aLaertes{ONE}"]),
        ({"name": "Laertes", "work": "collection", "genre": "poetry"}, [f"600 07 $aLaertes{ONE}$vPoesia"]),
        ({"name": "Laertes", "work": "play", "borrowed": "yes"}, [f"600 07 $aLaertes{ONE}$vTeatre"]),
        ({"name": "Laertes", "work": "play", "borrowed": "no"}, []),
        ({"name": "Laertes", "work": "adaptation"}, []),
        ({"name": "Laertes", "work": "novel"}, []),
        ({"name": "Laertes", "work": "novel", "wider_access": "yes"}, [f"600 07 $aLaertes{ONE}$vNarrativa"]),
        (
            {"name": "Laertes", "aspect": "author", "author": "Joana Puig"},
            [f"600 07 $aLaertes{ONE}", "600 17 $aPuig, Joana$xPersonatges$xLaertes"],
        ),
    ],
)
def test_headings(fields, answers, expected):
    assert fields("characters", **answers) == expected


def test_groups_with_one_name_are_never_guessed(interview):
    draft = interview("characters", name="Família Logan")
    assert not draft.proposals
    assert [question.id for question in draft.open] == ["common.namesake:familia-logan"]
