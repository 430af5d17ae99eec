import pytest


@pytest.mark.parametrize(
    ("text", "heading"),
    [
        ("Goigs de la Verge del Far, que es canten a l'església de Santa Maria del Pi", "Far, Mare de Déu del--Goigs"),
        ("Llaors a la Mare de Déu de Juncadella", "Joncadella, Mare de Déu de--Goigs"),
        ("Gozo a la Virgen de Paret Delgada", "Paretdelgada, Mare de Déu de--Goigs"),
        ("Sobre la Soledad de María Santísima y su imagen", "Soledat, Mare de Déu de la"),
    ],
)
def test_a_title_names_one_advocation(proposed, text, heading):
    assert proposed(text) == [heading]


@pytest.mark.parametrize(
    "text",
    [
        "Goigs de Sant Magí, que es canten a la parròquia de la Mare de Déu del Carme",
        "Regla de la Orden de Nuestra Señora de la Merced",
        "Vida de fray Pedro de la Virgen del Carmen",
        "La Virgen de los Tramposos",
        "Madonna di Senales e i suoi sentieri",
    ],
)
def test_what_only_bears_the_name_gets_no_heading(proposed, text):
    assert proposed(text) == []


@pytest.mark.parametrize(
    "text",
    [
        "Our Lady of the Danube",
        "Nuestra Señora de las Tinieblas",
        "Estatuts de la Confraria de la Mare de Déu del Carme",
        "Cooperativa Vinícola Virgen del Pilar",
        "Goigs a Santa Maria de Cervelló",
        "La nieta de Fátima : un mensaje de paz",
    ],
)
def test_a_novel_a_body_or_a_woman_of_the_name_gives_no_heading(proposed, text):
    assert proposed(text) == []


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Lourdes today : a Marian message", "Lorda, Mare de Déu de"),
        ("Santa Maria del Far : la llegenda de la marededéu", "Far, Mare de Déu del"),
        ("La Virgen de la Muela de Teruel", "Muela"),
        ("Il segreto di Fatima", "Fàtima, Mare de Déu de"),
        ("GOIGS A LA MARE DE DÉU DE COLL-ROIG", "Coll-Roig, Mare de Déu de"),
        ("Novena a la Virgen María que con el título de la Cinta se venera en Tortosa", "Cinta, Mare de Déu de la"),
        ("Novena a María Santísima bajo el título de Madre del Buen Consejo", "Bon Consell, Mare de Déu del"),
    ],
)
def test_the_whole_name_is_found_however_it_is_introduced(proposed, text, name):
    assert proposed(text)[0].startswith(name)


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("Cenni sulla Effige di Maria S.S. del Soccorso", ["Soccorso, Madonna del"]),
        ("La Madonna di San Rocco e il suo progetto", []),
        ("Il culto della Madonna di San Luca", ["San Luca, Madonna di--Culte"]),
    ],
)
def test_an_unlisted_italian_name_needs_a_sign_of_devotion(proposed, text, headings):
    assert proposed(text) == headings


def test_a_town_that_bears_the_name_gives_no_heading(proposed):
    assert proposed("Los primeros vecinos del pueblo de Nuestra Señora de Guadalupe") == []


@pytest.mark.parametrize(
    "text",
    [
        "Our Lady of Sorrows",
        "Nuestra Señora de las Nieves / Ana Prado",
        "La Virgen del Pilar : zarzuela en dos actos",
    ],
)
def test_a_listed_advocation_that_may_be_fiction_gives_no_heading(proposed, text):
    assert not proposed(text)
