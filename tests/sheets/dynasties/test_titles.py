import pytest

from assistant.drafting.running import run_interview
from assistant.drafting.understanding import understand


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("Els Borbons de Nàpols", ["Borbó, Casa de", "Nàpols (Regne)--Reis i sobirans--Biografia"]),
        ("Les Bourbons et leurs amis", ["Borbó, Casa de", "França--Reis i sobirans--Biografia"]),
        ("Els Borbons a Girona", ["Borbó, Casa de", "Espanya--Reis i sobirans--Biografia"]),
        ("La pintura dels Borbons a França", ["Borbó, Casa de", "França--Reis i sobirans"]),
        ("Nobleza de Galicia : la casa de Andrade", ["Andrade, Casa d'", "Nobles--Galícia--Biografia"]),
    ],
)
def test_the_title_comes_before_the_usual_place_and_emphasis(proposed, text, headings):
    assert proposed(text) == headings


@pytest.mark.parametrize(
    ("text", "house"),
    [
        ("Wettin, House of", "Wettin, Casa de"),
        ("Foix, Comtes de", "Foix, Comtes de"),
        ("The Ottoman Empire", "Otomana (Dinastia)"),
        ("El califat fatimita", "Fatimita (Dinastia)"),
        ("Los Nazaríes De Granada", "Nassarita (Dinastia)"),
        ("Els senyors de Torrelles : un llinatge del Baix", "Torrelles (Família)"),
    ],
)
def test_other_wordings_name_a_house(proposed, text, house):
    assert proposed(text)[0].startswith(house)


@pytest.mark.parametrize(
    "text",
    [
        "The Comings of Aunt Jane",
        "Los reyes este año llegan tarde",
        "Los condes de Valdemar : drama en tres actos",
        "Los barones de Andalucía",
        "Songs from the Tombs : XVIIIth dynasty",
        "Bread in the Ottoman Empire",
        "El Hospital de los Reyes de Aragón",
        "Dinastía De Cobardes",
    ],
)
def test_an_accident_gives_no_heading(proposed, text):
    assert proposed(text) == []


@pytest.mark.parametrize(
    ("name", "years", "form", "is_offered"),
    [
        ("Gupta", None, "Gupta (Dinastia)", True),
        ("Gupta", "320-550", "Gupta (Dinastia), 320-550", True),
        ("Ming", "1300-1400", "Ming (Dinastia), 1368-1644", False),
    ],
)
def test_years_are_a_refinement_of_a_dynasty_that_has_none(vocabulary, name, years, form, is_offered):
    answers = {"common.sheets": "dynasties", "dynasties.name": name} | ({"dynasties.dates": years} if years else {})
    draft = run_interview(answers, vocabulary)
    offers = [step.question.optional for step in draft.steps if step.question.id.startswith("dynasties.dates")]
    assert (draft.headings[0].display, offers) == (form, [True] * is_offered)


def test_a_capital_is_no_realm(proposed):
    assert proposed("Los omeyas de Córdoba") == ["Omeia (Dinastia)"]


@pytest.mark.parametrize(
    "text",
    [
        "The Song of Aldith, Queen Maud and Other Ballads",
        "The House of the Lantern (La maison des ombres)",
        "The Manor House of Brayford and its noble owners",
        "Le pavillon de jade : roman policier de la dynastie Tang",
    ],
)
def test_a_common_word_a_building_or_a_novel_is_no_house(proposed, text):
    assert proposed(text) == []


def test_a_bare_name_is_the_house_after_a_word_for_its_rule(proposed):
    assert proposed("La propaganda Tudor") == ["Tudor, Casa de"]


@pytest.mark.parametrize(
    "text",
    [
        "Els molins fariners en temps dels Borbons",
        "Glassmaking during the Abbasid period",
        "The Tudor wool trade",
        "Poetry of the Song dynasty",
        "Ming dynasty lacquer",
        "Alcuin and the Carolingian Empire",
        "Printers in the Habsburg Empire",
        "La Sevilla de los Austrias",
        "Cervera, de la conquesta a l'arribada dels Borbons",
        "Les pintures del palau dels Centelles",
        "Hotel Duques de Medinaceli",
    ],
)
def test_a_house_that_only_dates_or_names_the_subject_gives_no_heading(proposed, text):
    assert proposed(text) == []


@pytest.mark.parametrize(
    "text",
    [
        "The Dukes of Dunkerry",
        "The Plantagenets : season two",
        "The cattle barons of Dunkerry",
        "Les barons de la finance",
        "La dinastía Ortiguera",
        "The House of Harbottle : a banking dynasty",
        "The Princes of Ohio",
    ],
)
def test_a_line_that_no_list_has_needs_a_sign_of_rank(proposed, text):
    assert proposed(text) == []


@pytest.mark.parametrize(
    ("text", "house"),
    [
        ("The Dukes of Dunkerry, 1420-1610", "Dunkerry, Ducs de"),
        ("Les comtes de Vendôme", "Vendôme, Comtes de"),
        ("The Marwanid dynasty", "Marwanid (Dinastia)"),
        ("Safavid Persia", "Safàvida (Dinastia)"),
        ("Spain under the Bourbons", "Borbó, Casa de"),
    ],
)
def test_a_sign_of_rank_or_of_rule_is_enough(proposed, text, house):
    assert proposed(text)[0].startswith(house)


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("The Romanovs : a family portrait", ["Romanov, Casa de", "Rússia--Reis i sobirans--Biografia"]),
        ("Portraits of the Romanovs", ["Romanov, Casa de--Retrats", "Rússia--Reis i sobirans--Retrats"]),
        ("El arte de los Borbones", ["Borbó, Casa de"]),
        ("The Capetians and the written word", ["Capet, Casa de"]),
        ("The Umayyads", ["Omeia (Dinastia)"]),
        ("Los Omeyas", ["Omeia (Dinastia)", "Al-Àndalus--Reis i sobirans--Biografia"]),
        ("Els Borja a Roma", ["Borja (Família)", "Nobles--Itàlia--Roma--Biografia"]),
    ],
)
def test_no_place_or_subdivision_is_guessed_against_the_title(proposed, text, headings):
    assert proposed(text) == headings


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("Els Cardona i els Montcada", ["Cardona (Família)", "Montcada (Família)"]),
        ("The Houses of York and Lancaster", ["York, Casa de", "Lancaster, Casa de"]),
        ("Los duques de Alba y Medinaceli", ["Alba, Ducs d'", "Medinaceli, Ducs de"]),
        ("La casa de Austria y la de Borbón", ["Habsburg, Casa d'", "Borbó, Casa de"]),
        ("Naples under the Bourbons", ["Borbó, Casa de", "Nàpols (Regne)--Història"]),
        ("Mantua under the Gonzaga", ["Gonzaga, Casa de", "Màntua (Itàlia)--Història"]),
        ("Milan under the Visconti", ["Visconti (Família)", "Milà (Itàlia)--Història"]),
        ("The Road to Abbasid Sovereignty", ["Abbàssida (Dinastia), 750-1258"]),
        ("Las infantas de Castilla", ["Princeses--Castella"]),
        ("Las dinastías musulmanas de España", ["Al-Àndalus--Reis i sobirans"]),
        ("La família de la reina Elisenda", ["Elisenda, reina--Família"]),
        ("Història de la baronia de Llagostera", ["Llagostera, Barons de"]),
    ],
)
def test_no_house_or_land_of_the_title_is_dropped(proposed, text, headings):
    assert set(headings) <= set(proposed(text))


@pytest.mark.parametrize(
    "text",
    [
        "Els molins de la baronia de Llagostera",
        "El Marquesat de Dénia : rutes",
        "Los siete infantes de Lara",
        "Los infantes españoles en Flandes",
        "La familia de la reina de las abejas",
        "Antonio Gonzaga y su familia",
    ],
)
def test_a_setting_or_a_namesake_gives_no_heading(proposed, text):
    assert proposed(text) == []


def test_a_theme_before_the_house_leaves_the_emphasis_open(proposed):
    assert proposed("Poison and the Ptolemaic Dynasty") == ["Ptolemaica (Dinastia), 305-30 aC"]


@pytest.mark.parametrize("text", ["La dinastia Zorana", "Salt and Silver: The Zorana Dynasty"])
def test_an_unlisted_dynasty_with_no_sign_of_rank_is_asked_about(vocabulary, text):
    draft = run_interview(understand(text, vocabulary), vocabulary)
    assert (draft.headings, [question.id for question in draft.open]) == ([], ["dynasties.kind:zorana"])


@pytest.mark.parametrize(
    "text",
    [
        "Sanç I i Pere II, reis d'Aragó",
        "Juana y Felipe, reyes de Castilla",
        "Sermons of a chaplain to George I. and George II. Kings of England",
        "Domestic architecture : an account of the Tudor, Jacobean and Georgian periods",
        "Un salon au XVIIIe siècle : les marquises de Lambert et du Deffand",
    ],
)
def test_named_persons_and_styles_are_no_line(proposed, text):
    assert proposed(text) == []


@pytest.mark.parametrize(
    "text",
    [
        "A history of the Lannister dynasty",
        "The royal house of Zorana",
        "Kings of Spain: Philip II",
        "Anna, a princess of the house of Savoy",
        "Maryland under the Stuarts",
    ],
)
def test_an_invented_house_or_one_persons_life_gives_no_heading(proposed, text):
    assert not proposed(text)
