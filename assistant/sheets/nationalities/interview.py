"""The interview for nationalities."""

from assistant.interview.described_heading import described_heading, plural_adjective
from assistant.interview.interview import Interview
from assistant.interview.matching import known_form
from assistant.interview.places import FOREIGN_COUNTRIES, UNITED_STATES, listed_place, resolve_place
from assistant.interview.question import NONE
from assistant.interview.terms import Place, Subdivision, Term
from assistant.language.grammar import as_common_noun
from assistant.sheets.nationalities.aspects import ASPECTS, ask_subdivisions
from assistant.sheets.nationalities.names import AMERICANS_OF, People, homeland, origin_adjective, resolve_people
from assistant.vocabulary.entry import Entry, Kind, Source
from assistant.vocabulary.nearness import Nearness

NAMES = {"nationalities.group": Kind.NATIONALITY}
HOME, ABROAD = "home", "abroad"
_US_RULING, _PEOPLES_OF_SPAIN_RULING = 2, 7


def conduct(interview: Interview) -> None:
    for text in interview.texts("nationalities.group", "nationalities.needs-place", Kind.NATIONALITY):
        people = resolve_people(interview, text)
        home = homeland(interview, people)
        if people.fact("kind") == "people":
            interview.note_ruling(_PEOPLES_OF_SPAIN_RULING, "nationalities.needs-place")
        for place in _ask_places(interview, people, home):
            if home and place and not people.settled_in_us and _is_at_home(interview, people, home, place):
                _add_at_home(interview, people, place)
            else:
                _add_away(interview, people, home, place)


def _ask_places(interview: Interview, people: People, home: Place | None) -> list[Place | None]:
    suggested = UNITED_STATES if people.settled_in_us else None if home else NONE
    options = [ABROAD, HOME] if home else [ABROAD, NONE]
    answers = interview.texts(
        "nationalities.place",
        "nationalities.needs-place",
        Kind.PLACE,
        options=options,
        suggested=suggested,
        optional=people.settled_in_us,
    )
    if not answers and home and not people.settled_in_us:
        interview.note("nationalities.needs-place", "nationalities.needs-place", name=people.name)
        return []
    own = listed_place(interview.vocabulary, UNITED_STATES) if people.settled_in_us else home
    named = {ABROAD: FOREIGN_COUNTRIES, HOME: own}
    places = [named[answer] if answer in named else resolve_place(interview, answer) for answer in answers]
    return (_gathered(interview, places, own) if own else places) or [None]


def _gathered(interview: Interview, places: list[Place | None], own: Place) -> list[Place | None]:
    """Several foreign countries are one subdivision (§1f). Two stay as they were named, with a note."""
    away = [place for place in places if place and own.name not in (place.name, place.levels[0], place.country)]
    countries = {place.country or place.levels[0] for place in away if place is not FOREIGN_COUNTRIES}
    is_many = len(countries) > 2
    if len(countries) > 1:
        interview.note("nationalities.abroad", f"nationalities.{'many' if is_many else 'two'}-countries")
    return [*(place for place in places if place not in away), FOREIGN_COUNTRIES] if is_many else places


def _is_at_home(interview: Interview, people: People, home: Place, place: Place) -> bool:
    if home.name in (place.name, place.levels[0], place.country):
        return True
    # Our lists do not say whether Palma is on Mallorca, or Nigeria in Africa.
    same_territory = len(home.levels) > 1 and len(place.levels) > 1 and home.levels[0] == place.levels[0]
    holds_home = place.name == home.country or place.name == home.levels[0]
    same_part_of_world = (
        home.kind in ("world-region", "historic")
        and home.european == place.european
        and place.country not in (UNITED_STATES, "Canadà")
    )
    is_doubtful = same_territory or holds_home or (same_part_of_world and place is not FOREIGN_COUNTRIES)
    return is_doubtful and interview.confirm(
        "nationalities.at-home", "nationalities.at-home", suggested="no", about=place.name
    )


def _add_at_home(interview: Interview, people: People, place: Place) -> None:
    rule = "nationalities.at-home"
    interview.note(rule, "nationalities.own-country", name=people.name)
    if persons := interview.detail("nationalities.class", rule, Kind.CLASS):
        interview.add(
            described_heading(interview, persons, rule, of_persons=True).subdivided([interview.group_form], place), rule
        )
    if interview.group_form:
        return
    suggested = NONE if persons else None
    for answer in interview.texts(
        "nationalities.home-topic", rule, Kind.SUBDIVISION, Kind.TOPIC, options=[*ASPECTS, NONE], suggested=suggested
    ):
        text = ASPECTS.get(answer, answer)
        subdivisions = [Subdivision.of(match.entry) for match in interview.vocabulary.exact(text, [Kind.SUBDIVISION])]
        if under_place := next((subdivision for subdivision in subdivisions if "place" in subdivision.under), None):
            interview.add(place.term.subdivided([under_place]), rule)
        else:
            interview.add(described_heading(interview, text, rule).subdivided([], place), rule)


def _add_away(interview: Interview, people: People, home: Place | None, place: Place | None) -> None:
    in_us = place is not None and place.country == UNITED_STATES
    if home and (people.settled_in_us or (in_us and _are_residents(interview))):
        terms, rule = [_americans_of_origin(interview, people)], "nationalities.us-residents"
        if place and place.name == UNITED_STATES:
            interview.note("nationalities.us-no-country", "nationalities.us-no-country")
            place = None
    else:
        terms, rule = [people.term, *_class_of_nationality(interview, people)], _rule_for(home, place)
        if place and not home and people.fact("country") == place.name == UNITED_STATES:
            place = None
    for term in terms:
        for subdivisions in ask_subdivisions(interview):
            moves_place = place and any(subdivision and subdivision.takes_place for subdivision in subdivisions)
            interview.add(term.subdivided(subdivisions, place), "nationalities.place-position" if moves_place else rule)


def _rule_for(home: Place | None, place: Place | None) -> str:
    if place is FOREIGN_COUNTRIES:
        return "nationalities.abroad"
    if home is None:
        return "nationalities.compound"
    return "nationalities.us-residents" if place and place.country == UNITED_STATES else "nationalities.needs-place"


def _are_residents(interview: Interview) -> bool:
    options = ["residents", "visitors"]
    return (
        interview.choose(
            "nationalities.us-status", "nationalities.us-residents", options=options, suggested="residents"
        )
        == "residents"
    )


def _americans_of_origin(interview: Interview, people: People) -> Term:
    interview.note_ruling(_US_RULING, "nationalities.no-phrase")
    origin = origin_adjective(interview, people)
    if not (persons := _ask_class(interview)):
        return interview.topic(f"{AMERICANS_OF} {origin}")
    americans = "nord-americanes" if persons.fact("gender") == "f" else "nord-americans"
    return interview.topic(f"{persons.name} {americans} d'origen {origin}")


def _class_of_nationality(interview: Interview, people: People) -> list[Term]:
    if not (persons := _ask_class(interview)):
        return []
    adjective = plural_adjective(people.entry, persons) if people.entry else people.name.lower()
    return [interview.topic(f"{persons.name} {adjective}")]


def _ask_class(interview: Interview) -> Entry | None:
    rule = "nationalities.subdivisions"
    if not (text := interview.detail("nationalities.class", rule, Kind.CLASS)):
        return None
    typed = Entry(Kind.CLASS, interview.topic(as_common_noun(text)).heading, Source.BUILT)
    return known_form(interview, text, [Kind.CLASS], rule, farthest=Nearness.SLIP) or typed
