import pytest


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("els escolapis catalans a Cuba", ["Catalans--Cuba", "Escolapis catalans--Cuba"]),
        ("The Swedish element in Brazil", ["Suecs--Brasil"]),
        ("El procés migratori malià a Catalunya", ["Malians--Catalunya"]),
        ("Los exiliados chilenos y la sociedad sueca", ["Xilens--Suècia"]),
        ("Poles in the Spanish Civil War", ["Polonesos--Espanya"]),
        ("Indians in Kenya", ["Indis--Kenya"]),
        ("catalans a Amèrica", ["Catalans--Amèrica"]),
        ("The Dutch in colonial America", ["Neerlandesos--Amèrica"]),
        ("Els catalans a Califòrnia, 1769-1780", ["Catalans--Califòrnia"]),
        ("Greek and Turkish Workers in Belgium", ["Grecs--Treball--Bèlgica", "Turcs--Treball--Bèlgica"]),
        ("Los uruguayos en el campo brasileño", ["Uruguaians--Brasil"]),
        ("Els bascos a la postguerra cubana", ["Bascos--Cuba"]),
        ("Chile y los vascos", ["Bascos--Xile"]),
        ("Les Gabonais en Belgique", ["Gabonesos--Bèlgica"]),
        ("Danes in America", ["Nord-americans d'origen danès"]),
    ],
)
def test_a_title_says_who_and_where(proposed, text, headings):
    assert proposed(text) == headings


@pytest.mark.parametrize(
    "text",
    [
        "La emigración a fines de siglo en Cuba",
        "The Indians of Peru",
        "Los indios en México",
        "Els peruans a Victor Vich",
        "Los españoles ante la Unión Europea",
        "Els partits polítics catalans a Madrid",
        "La judicatura italiana y la inmigración de Túnez",
        "La Comunidad Europea en África",
        "Los gallegos en España",
        "Los novelistas rusos en Francia : su recepción",
        "With the Serbs in Albania",
        "A Summer Afloat; Or, The Danes in Iceland",
        "Diary of an American soldier in France",
    ],
)
def test_an_accident_gives_no_heading(proposed, text):
    assert proposed(text) == []


@pytest.mark.parametrize(
    "text",
    [
        "Tales by Irish Authors: Italy",
        "The Arawak Indians of Eastern Venezuela and Northern French Guyana",
        "Diputats gallecs a Madrid",
        "The Irish Orphans; Or, A Farm in Canada",
    ],
)
def test_a_place_where_they_do_not_live_gives_no_heading(proposed, text):
    assert proposed(text) == []


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("The First English Settlers in America", ["Anglesos--Amèrica"]),
        ("Los gallegos en la conquista de Chile", ["Gallecs--Xile"]),
        ("Los forasteros en Chile y los chilenos en el extranjero", ["Xilens--Països estrangers"]),
    ],
)
def test_colonists_and_people_abroad(proposed, text, headings):
    assert proposed(text) == headings


@pytest.mark.parametrize(
    ("text", "heading"),
    [
        ("El exilio pedagógico español en Cuba", "Espanyols--Cuba"),
        ("El exilio republicano en Chile", "Espanyols--Xile"),
        ("La inmigración en Uruguay : el caso armenio", "Armenis--Uruguai"),
        ("La emigración de los vascos de Francia a Chile", "Bascos--Xile"),
        ("Greek American voices", "Nord-americans d'origen grec"),
        ("Los suizos de Temuco", "Suïssos--Xile--Temuco"),
        ("Los sirios en Córdoba, Argentina", "Sirians--Argentina--Córdoba"),
        ("Los canarios en Valencia : un capítulo de la inmigración en Venezuela", "Canaris--Veneçuela--Valencia"),
        ("Els italians a Reus : negocis i identitat", "Italians--Catalunya--Reus"),
        ("Los rumanos en Aragón : retratos de una comunidad", "Romanesos--Aragó"),
    ],
)
def test_the_people_their_place_and_no_narrower_aspect_are_read(proposed, text, heading):
    assert proposed(text) == [heading]


@pytest.mark.parametrize(
    "text",
    [
        "Els genovesos a Cartagena",
        "La imagen de los alemanes en Italia",
        "Les Belges face à la France",
        "Los franceses en Tarragona : el sitio de 1811",
        "The Spanish of Texas : a dialect survey",
        "Korean-American relations",
        "Poetes mallorquins en castellà",
    ],
)
def test_no_heading_for_a_place_in_doubt_or_people_who_are_not_there(proposed, text):
    assert proposed(text) == []


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("Asturias en Chile. Memoria de una emigración", ["Asturians--Xile"]),
        ("Galicia-Uruguay: cien años de emigración", ["Gallecs--Uruguai"]),
        ("Som catalano-argentins", ["Catalans--Argentina"]),
        ("Los italoargentinos y el peronismo", ["Italians--Argentina"]),
        ("La colectividad sirio-libanesa en Chile", ["Sirians--Xile", "Libanesos--Xile"]),
        ("Ítalo-brasileiros em São Paulo", ["Italians--Brasil--São Paulo"]),
        ("Emigrar a Suiza. Los temporeros y otros oficios gallegos", ["Gallecs--Suïssa"]),
        ("Los judíos de Marruecos en Venezuela", ["Jueus--Veneçuela"]),
        ("Das Deutschtum in Chile", ["Alemanys--Xile"]),
        ("Revistes gallegues de l'emigració", ["Gallecs--Països estrangers"]),
        ("Advice to Scottish Families Going to Canada", ["Escocesos--Canadà"]),
        ("Almerienses en Cataluña", ["Andalusos--Catalunya"]),
        ("La emigración alicantina a Argelia", ["Valencians--Algèria"]),
        ("Els gallecs a Nova York", ["Nord-americans d'origen gallec--Nova York (Estat)--Nova York"]),
        ("Els suecs a Reus, a partir de la Nordic Marriage Database", ["Suecs--Catalunya--Reus"]),
        (
            "Los papeles de un centro y de otras muchas casas como fuente para el estudio de los asturianos en Cuba",
            ["Asturians--Cuba"],
        ),
    ],
)
def test_other_wordings_say_who_went_where(proposed, text, headings):
    assert proposed(text) == headings


@pytest.mark.parametrize(
    "text",
    [
        "Cataluña-Marruecos: la inmigración a debate",
        "España-Francia: relaciones y exilio",
        "España en Marruecos: historia de un protectorado",
        "Los acuerdos hispano-franceses",
        "Emigrar a Suiza: manual de francés",
        "Emigrar a Alemania: los mejores consejos en diarios franceses",
        "La política española de la emigración",
        "Los vinos alicantinos en Francia",
        "Gaditanos en Sevilla",
        "Catalan refugees of the Spanish Civil War",
    ],
)
def test_look_alikes_of_those_wordings_give_no_heading(proposed, text):
    assert proposed(text) == []


def test_the_first_adjective_of_two_armies_is_no_people(proposed):
    assert proposed("The blunders of the French and Spanish armies in Italy") == []


def test_six_is_no_century(proposed):
    assert proposed("The Danes in Ireland : six lectures") == ["Danesos--Irlanda"]


@pytest.mark.parametrize(
    "text",
    [
        "The Canadians in Flanders",
        "The Australians in Egypt, 1915-1916",
        "Los franceses en Aragón : la campaña de Suchet",
        "Egypt : the Sudan : Kenya Colony",
        "Le voyage du prince de Galles en Italie",
        "The life of Omar, sultan of the Arabs of Morocco",
        "The Irish in Canada and other stories",
    ],
)
def test_an_army_a_place_or_a_passing_mention_is_no_people(proposed, text):
    assert not proposed(text)


@pytest.mark.parametrize("text", ["Italian immigrants in Brazil, 1939-1945", "The Italians in Brazil, 1880-1945"])
def test_wartime_migrants_and_longer_spans_are_no_army(proposed, text):
    assert proposed(text) == ["Italians--Brasil"]
