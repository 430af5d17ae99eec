"""The interview for dynasties, royal houses and noble titles."""

from assistant.interview.interview import Interview
from assistant.interview.people import Person, resolve_person
from assistant.interview.places import resolve_place
from assistant.interview.question import NONE
from assistant.language.personal_names import read_name
from assistant.sheets.dynasties.emphasis import (
    CIVILISATION,
    GENERAL,
    HISTORY,
    KINGS,
    LIVES,
    NOBLES,
    PICTURES,
    Emphasis,
    add_place_history,
    ask_emphases,
    ask_royalty,
)
from assistant.sheets.dynasties.names import FAMILY, House, resolve_house
from assistant.sheets.dynasties.places import add_places, add_royalty, ask_places, lands_of_title
from assistant.vocabulary.entry import Kind

NAMES = {"dynasties.name": Kind.DYNASTY, "dynasties.ruler": Kind.RULER}
_HOUSE_EMPHASES = (LIVES, HISTORY, CIVILISATION, PICTURES)
_GROUP_EMPHASES = (LIVES, HISTORY, PICTURES, GENERAL)


def conduct(interview: Interview) -> None:
    subjects = {
        "house": _one_house,
        "ruler-family": _ruler_family,
        "several-houses": _several_houses,
        "royalty": _kind_of_royalty,
        "household": _household,
        "period": _period,
    }
    is_named = "dynasties.name" in interview.answers
    subject = interview.choose(
        "dynasties.subject", "dynasties.kind", options=subjects, suggested="house", optional=is_named
    )
    subjects[subject](interview)


def _one_house(interview: Interview) -> None:
    houses = [
        resolve_house(interview, name) for name in interview.texts("dynasties.name", "dynasties.kind", Kind.DYNASTY)
    ]
    if not houses:
        return
    emphases = ask_emphases(interview, _HOUSE_EMPHASES, LIVES)
    for house in houses:
        _add_house(interview, house, emphases)
    first = houses[0]
    usual_places = interview.vocabulary.usual_places(first.entry) if first.entry else lands_of_title(interview, first)
    royalty = (first.entry.fact("royalty") if first.entry else "") or (KINGS if first.reigns else NOBLES)
    if royalty == NOBLES and not first.reigns:
        # The history of a noble line is not that of its country.
        emphases = [emphasis._replace(key="") if emphasis.key == HISTORY else emphasis for emphasis in emphases]
    add_places(interview, usual_places, emphases, royalty)


def _ruler_family(interview: Interview) -> None:
    rule = "dynasties.ruler-family"
    name = interview.text("dynasties.ruler", rule, Kind.RULER)
    ruler = resolve_person(interview, name, (Kind.RULER,))
    if not interview.group_form and interview.confirm("dynasties.ruler-too", rule, suggested="yes", optional=True):
        interview.add(ruler.term, rule)
    interview.add(ruler.term.then(interview.subdivision("Família"), interview.group_form), rule)
    house = _house_of(interview, ruler)
    emphases = ask_emphases(interview, _HOUSE_EMPHASES, LIVES)
    if house:
        _add_house(interview, house, emphases)
    house_places = interview.vocabulary.usual_places(house.entry) if house and house.entry else []
    realm = next((form.realm for form in read_name(name)), "")
    realms = [match.entry.name for match in interview.vocabulary.exact(realm, [Kind.PLACE])]
    usual_places = [_fact(ruler, "place")] if _fact(ruler, "place") else realms or house_places
    add_places(interview, usual_places, emphases, _fact(ruler, "royalty") or KINGS, _fact(ruler, "period"))


def _house_of(interview: Interview, ruler: Person) -> House | None:
    rule = "dynasties.ruler-family"
    known = interview.vocabulary.get(Kind.DYNASTY, _fact(ruler, "house"))
    suggested = known.name if known else None
    name = interview.text(
        "dynasties.name",
        rule,
        Kind.DYNASTY,
        options=[NONE],
        suggested=suggested,
        optional=True,
        if_unknown=suggested or NONE,
    )
    if name == NONE:
        interview.note(rule, "dynasties.no-house")
        return None
    return resolve_house(interview, name)


def _several_houses(interview: Interview) -> None:
    interview.note("dynasties.several-houses", "dynasties.none-named")
    _add_groups(interview, [KINGS], "dynasties.several-houses")


def _kind_of_royalty(interview: Interview) -> None:
    _add_groups(interview, ask_royalty(interview, None, optional=False), "dynasties.royalty")


def _household(interview: Interview) -> None:
    rule = "dynasties.household"
    for place in ask_places(interview, rule, needed=False):
        interview.add(interview.topic("Llars reials").subdivided([interview.group_form], place), rule)


def _period(interview: Interview) -> None:
    interview.note("dynasties.period", "dynasties.period-only")
    for place in filter(None, ask_places(interview, "dynasties.period", needed=True)):
        add_place_history(interview, place, "dynasties.period")


def _add_house(interview: Interview, house: House, emphases: list[Emphasis]) -> None:
    subdivisions = [
        emphasis.subdivision for emphasis in emphases if emphasis.subdivision and emphasis.follows_the_house
    ]
    if len(subdivisions) < len(emphases):
        interview.add(house.term, house.rule)
    for subdivision in subdivisions:
        rule = "dynasties.subdivisions"
        where = (
            interview.detail("dynasties.where", rule, Kind.PLACE, about=subdivision.name)
            if subdivision.takes_place
            else ""
        )
        interview.add(
            house.term.subdivided([subdivision], resolve_place(interview, where) if where else None), house.rule
        )
    if any(emphasis.key in (LIVES, HISTORY) for emphasis in emphases):
        interview.note("dynasties.no-history", "dynasties.no-history" if house.reigns else "dynasties.no-history-noble")
    if house.kind == FAMILY:
        interview.note("dynasties.kind", "dynasties.family-sheet")


def _add_groups(interview: Interview, royalty: list[str], rule: str) -> None:
    places = ask_places(interview, rule, needed=KINGS in royalty)
    for emphasis in ask_emphases(interview, _GROUP_EMPHASES, GENERAL):
        for place in places:
            add_royalty(interview, royalty, place, emphasis, rule)


def _fact(ruler: Person, column: str) -> str:
    return ruler.entry.fact(column) if ruler.entry else ""
