import pytest


@pytest.mark.parametrize(
    ("answers", "form"),
    [
        ({"name": "MARE DE DÉU DEL TURONET"}, "Turonet, Mare de Déu del"),
        ({"name": "Nostra Senyora de les Alzines Velles"}, "Alzines Velles, Mare de Déu de les"),
        ({"name": "Ntra. Sra. de la Alzinera"}, "Alzinera, Mare de Déu de l'"),
        ({"name": "Verge de Albarells"}, "Albarells, Mare de Déu d'"),
        ({"name": "Turonet, Mare de Déu del"}, "Turonet, Mare de Déu del"),
        ({"name": "Turonet", "particle": "del"}, "Turonet, Mare de Déu del"),
        ({"name": "Turonera", "particle": "no-generic"}, "Turonera"),
        ({"name": "Virgen de los Cerros"}, "Cerros, Virgen de los"),
        ({"name": "Madonna della Quercia Alta"}, "Quercia Alta, Madonna della"),
        ({"name": "Virgen de los Cerros", "catalan_name": "Mare de Déu dels Turons"}, "Turons, Mare de Déu dels"),
    ],
)
def test_an_unknown_advocation_is_built(interview, answers, form):
    draft = interview("marian", **answers)
    assert [(item.heading.name, item.source) for item in draft.proposals] == [(form, "built")]
    assert "marian.sources" in [note.rule for note in draft.notes]


def test_a_neighbour_is_offered_but_not_taken(interview):
    draft = interview("marian", name="Mare de Déu del Lar")
    assert draft.headings[0].name == "Lar, Mare de Déu del"
    assert "Far, Mare de Déu del" in [option.value for option in draft.pending.options]


def test_the_cult_of_the_virgin_herself(fields):
    assert fields("marian", name="Mare de Déu", aspect="cult", place="Cuba") == ["600 07 $aMare de Déu$xCulte$zCuba"]
