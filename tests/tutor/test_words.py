"""Answers in words, and lines that are no answer."""

import pytest

from assistant.settings import Settings
from assistant.tutor.progress import Progress
from assistant.tutor.session import TutorSession

# For each exercise: right answers, mistakes, and lines that are neither. {name} is its first heading's name.
ANSWERS = {
    "nationalities.us-residents fault us-added": (
        "sobra Estats Units|sobra el lloc|remove the $z|el país no hi va|hay que quitar Estados Unidos"
        "|Estados Unidos está de más|it takes no place|should drop the United States"
        "|lose the $z|it can't take a place|Estats Units no hi hauria de ser, que ja ho diu el nom",
        "sobra Nord-americans|en falta un",
        "quin embolic|no sobra el lloc|està bé|el lloc està malament|{name} està bé|no trauria {name}|no pot ser",
    ),
    "marian.genre fault form-as-period": (
        "la $y ha de ser $v|$v en lloc de $y|cambia $y por $v|should be $v|és $v, no $y|$v|ha de ser $x",
        "la $y ha de ser $z",
        "la $y està malament|no m'agrada",
    ),
    "marian.prayers fault language-first": (
        "la llengua ha d'anar després de Devocionaris|Devocionaris va abans de la llengua",
        "Devocionaris va al final|la llengua va abans de Devocionaris",
        "ha d'anar després de Devocionaris",
    ),
    "dynasties.house-lives fault as-topic": (
        "ha de ser un 600|el 650 tiene que ser 600|600, not 650|va al 600|el 1 ha de ser 600 37",
        "ha de ser un 610|la segona",
        "el primer|l'etiqueta",
    ),
    "dynasties.house-lives fault as-surname": (
        "el primer indicador ha de ser 3|first indicator should be 3|ha de ser 37",
        "l'indicador ha de ser 0|el segon indicador ha de ser 3",
        "l'indicador està malament",
    ),
    "dynasties.house-lives fault history": (
        "sobra Història|treu --Història|sin Historia|Història no hi va|jo posaria {name}|el 1 ha de ser {name}",
        "sobra el 2|sobra Reis i sobirans",
        "l'error és al primer",
    ),
    "dynasties.house-lives fault direct-house": (
        "s'ha d'invertir|va al revés|it should be inverted|no està invertit|el 1 está sin invertir",
        "s'ha d'invertir el 651|ha d'anar en ordre directe",
        "ves|no s'ha d'invertir|it should not be inverted",
    ),
    "dynasties.new-house fault house-as-dynasty": (
        "hauria de ser {name}|hauria de dir Casa de",
        "hauria de portar Genealogia",
        "",
    ),
    "dynasties.house-lives fault no-place": ("", "sobra el 1", "falta el lloc|en falta un|one is missing"),
    "dynasties.new-house fault no-elision": ("falta l'apòstrof|s'apostrofa", "", ""),
    "dynasties.dynasty-lives fault no-years": (
        "falten les dates|faltan las fechas|the dates are missing|no porta els anys",
        "",
        "no falten les dates",
    ),
    "dynasties.all-over-europe fault europe": (
        "sobra Europa|sobra la segona|l'últim sobra|remove the second one|el 651 no hi va|sobra el lloc"
        "|el primer està bé, sobra el segon|deixa el 1 i treu el 2",
        "sobra el primer|keep 2, remove 1",
        "sobra Biografia|sobra",
    ),
    "characters.in-literature fault own-medium": ("treu la subdivisió|el personatge no porta En la literatura", "", ""),
    "dynasties.house-lives fault second-indicator": ("el 0 ha de ser un 7|second indicator 7", "", ""),
    "letters.several-writers fault one-of-many-writers": ("sobra el nom|sobra el 600", "", ""),
    "letters.one-to-one fault bare-writer": ("falta Epistolaris|hi falta --Epistolaris|add $vEpistolaris", "", ""),
    "characters.about-group fault no-source": ("falta el $2|falta $2lemac|no porta $2", "", ""),
    "characters.about-group fault no-qualifier": (
        "falta el qualificador|falta Personatges de ficció|sense qualificador",
        "",
        "",
    ),
    "characters.adaptation fault adaptation": ("no en porta cap|sobra|no hi va|no lleva ninguno", "", ""),
    "marian.translated fault untranslated": ("ha d'anar en català|hay que traducirlo", "", ""),
    "nationalities.aspect-with-place fault place-too-early": (
        "el lloc va al final|el lugar va después|estan al revés|the place goes after the subdivision",
        "el lloc va abans",
        "",
    ),
    "letters.several-writers fault form-before-place": (
        "Epistolaris va darrere del lloc|primer el lloc i després Epistolaris|move Epistolaris to the end",
        "Epistolaris va abans del lloc",
        "és el meu primer exercici",
    ),
    "letters.topic fault sources": ("cal treure Història i Fonts del tema|sobra Fonts", "", "sobra Història"),
    "dynasties.aspect fault place-after-aspect": ("sobra el lloc del primer", "", "el lloc va entre parèntesis"),
    "characters.adaptation decide adapted": (
        "no|crec que no|no en porta cap|no hi va, perquè és una adaptació|no lleva|it doesn't|cap"
        "|clar que no|si és una adaptació no|és una adaptació, així que no"
        "|I wouldn't add one|en un altre cas sí, però aquí no",
        "sí|sí que hi va|hi va|claro que sí|I think so, yes|com no",
        "no m'agrada aquest exercici|potser|sí i no|sí que és difícil|va en un altre encapçalament",
    ),
    "characters.couple decide how-many": (
        "2|dos|tots dos|n'hi van dos|two of them|dos, perquè no són un grup|both|no un, dos|dos 600",
        "cap, perquè són quatre|només un|no en porta cap|cap, són dos",
        "una pregunta|un per cadascun|un moment|no són dos",
    ),
    "marian.vernacular decide language Virgen": (
        "la segona|en castellà|2|in Spanish|en el idioma original|l'opció 2|l'última|crec que en la llengua d'origen"
        "|en català no|no es tradueix",
        "la primera|en català|in Catalan|no en la llengua d'origen",
        "en francès|7|el meu castellà és fatal",
    ),
    "characters.about-one decide tag": ("600|al 600|com a persona|as a name, 600", "al 650|como materia", "al 700"),
    "letters.class-or-group decide class-or-group": (
        "només la classe|solo la clase|the occupation|class over ethnic group",
        "totes dues|la classe i el grup ètnic|el grup ètnic|both",
        "",
    ),
    "nationalities.aspect decide position": (
        "abans|entre|darrere de la nacionalitat|la subdivisió va darrere del lloc|no al final|just després de {name}",
        "al final|después|la subdivisió va abans del lloc",
        "després ho miro",
    ),
    "characters.adaptation write": (
        "cap|no en porta cap|cap, perquè és una adaptació|crec que cap|no lleva ninguno|it takes no heading",
        "",
        "això és molt difícil|déjame pensar",
    ),
    "nationalities.abroad write": (
        "jo posaria {name}--Països estrangers;|I think it is {name}--Països estrangers;"
        "|jo faria servir {name}--Països estrangers, gràcies;",
        "no en porta cap",
        "quina mandra;|em sembla que és de nacionalitats;",
    ),
}
CASES = [
    (name, line, right)
    for name, lists in ANSWERS.items()
    for lines, right in zip(lists, (True, False, None), strict=True)
    for line in filter(None, lines.split("|"))
]
ASIDES = [
    *("gràcies!", "hola", "un moment", "mmm", "d'acord", "no ho sé", "no ho entenc", "ostres, que difícil"),
    *("no veo nada", "cap idea", "això no té cap sentit", "no sé què falta", "m'he perdut amb els $v i els $x"),
    *("per què està malament?", "¿por qué?", "what do you mean?", "què és una subdivisió?", "cal posar el lloc?"),
    *(
        "puc posar --Història darrere d'una dinastia",
        "no sería mejor un 610?",
        "porta qualificador o no",
        "Zinc--Aliatges?",
        "tres o quatre?",
    ),
    *("is 1 missing something", "must number 1 be removed", "tinc un dubte, el 1 ha de portar $c", "sobra el 7, oi"),
    *("is the qualifier supposed to be in $c", "voldria saber si el 1 ha de ser un 610"),
    *("el 651 ha de portar $y", "los años se ponen siempre", "Grecs--Grècia es pot fer"),
    *("que pasa si son mas de tres remitentes", "i si son dos", "puc posar tres noms", "cuando se usa el 650"),
]


@pytest.mark.parametrize(("name", "line", "right"), CASES)
def test_an_answer_in_words(exercise, name, line, right):
    work = exercise(*name.split())
    headings = work.case.draft.headings
    assert work.attempt(line.replace("{name}", headings[0].name if headings else "")).right is right


def test_two_headings_joined_by_and(exercise):
    work = exercise("letters.one-to-one", "write")
    assert work.attempt(" i ".join(heading.display for heading in work.case.draft.headings)).right


@pytest.mark.parametrize("sheet", ["dynasties", "letters", "characters", "marian", "nationalities"])
def test_no_aside_is_marked_at_any_kind_of_exercise(vocabulary, sheet):
    session = TutorSession(vocabulary, Settings(), 1, sheet)
    session.opening()
    for _ in range(3):
        question = session.question
        assert all(session.reply(line) and session.question == question for line in ASIDES)
        session.reply("next")
    assert Progress().standings == {}


def started(vocabulary):
    session = TutorSession(vocabulary, Settings(), 1, "marian")
    session.opening()
    return session


def test_a_question_is_answered_and_the_exercise_goes_on(vocabulary):
    reply = started(vocabulary).reply("how many addressees can I name?")
    assert "CM-035 §3" in reply
    assert "Back to the exercise" in reply


def test_why_after_a_solution_is_about_that_solution(vocabulary):
    session = started(vocabulary)
    citation = session.reply("solution").partition("Rule: ")[2].partition("(")[2].partition(")")[0]
    reply = session.reply("why?")
    assert citation in reply
    assert "Hint" not in reply


@pytest.mark.parametrize("line", ["la segona", "vull practicar els epistolaris", "letters, please"])
def test_the_menu_takes_words(vocabulary, line):
    session = TutorSession(vocabulary, Settings(), 1)
    session.opening()
    assert "Hello" in session.reply("hola")
    assert "letters" in session.reply(line).rpartition("EXERCISE 1")[2].splitlines()[0].lower()


def test_a_missing_field_may_be_named_in_full(exercise):
    work = exercise("nationalities.record", "fault", "no-broader-term")
    country = work.case.faults["no-broader-term"].right.first("z")
    assert work.attempt(f"falta Etnologia amb {country}").right
    assert work.attempt("falta Etnologia").right is None


def test_words_may_lead_up_to_what_is_missing(exercise):
    work = exercise("nationalities.in-a-country", "fault", "no-place")
    country = work.case.faults["no-place"].right.first("z")
    assert work.attempt(f"hi falta dir on viuen, {country}").right
    work = exercise("characters.author-use", "fault", "no-author", having="Voltaire")
    assert work.attempt("falta Voltaire amb Personatges i el nom del personatge").right
    assert work.attempt("falta el nom de Voltaire amb Personatges").right is None


@pytest.mark.parametrize(("role", "number"), [("el remitent", 1), ("la destinatària", 2)])
def test_a_role_points_at_its_own_field(exercise, role, number):
    assert f"Number {number} is sound" in exercise("letters.topic", "fault", "sources").attempt(f"sobra {role}").text


@pytest.mark.parametrize("line", ["el lloc hauria d'anar en $x en comptes de $z", "el lloc va entre parèntesis"])
def test_a_wrong_guess_is_not_called_near(exercise, line):
    assert "has to do with that" not in exercise("characters.in-a-country", "fault", "place").attempt(line).text


@pytest.mark.parametrize("line", ["which subdivisions can take a place", "hace falta siempre el lugar con un grupo"])
def test_an_unmarked_question_is_no_partial_answer(vocabulary, line):
    session = TutorSession(vocabulary, Settings(), 2, "nationalities")
    session.opening()
    session.reply("next")
    assert "Back to the exercise" in session.reply(line)


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("nationalities.us-residents fault us-added", "no cal dir Estats Units, que ja ho diu el nom"),
        ("nationalities.us-residents fault us-added", "the United States isn't allowed under it, take it off"),
        ("dynasties.house-lives fault history", "you can't put history after a house"),
        ("dynasties.house-lives fault as-surname", "el primer indicador ha de ser un tres"),
        ("characters.adaptation decide adapted", "it is only an adaptation so I'd leave it out"),
    ],
)
def test_a_right_answer_may_come_with_its_reason_and_in_its_own_words(exercise, name, line):
    assert exercise(*name.split()).attempt(line).right


def test_a_dictated_set_is_right_only_in_its_order(exercise):
    work = exercise("nationalities.abroad", "write")
    (heading,) = work.case.draft.headings
    people, *subdivisions = heading.display.split("--")
    assert work.is_right(f"{people}, subdivided by {' and then '.join(subdivisions)}")
    assert not work.is_right(f"{' and then '.join(subdivisions)}, subdivided by {people}")
    assert not work.is_right(f"{people} after {' and then '.join(subdivisions)}")
    assert not work.is_right(f"{people} with Xile and then {' and then '.join(subdivisions)}")


def test_a_learner_who_is_stuck_gets_the_hint(vocabulary):
    tutor = TutorSession(vocabulary, Settings(language="en"), 1, "dynasties")
    tutor.opening()
    assert tutor.reply("uf, això és molt difícil") == tutor.reply("hint")
