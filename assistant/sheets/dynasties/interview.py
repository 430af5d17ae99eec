"""The interview for dynasties, royal houses and noble titles."""

from assistant.sheets.core.interview import Interview
from assistant.sheets.core.people import Person, resolve_person
from assistant.sheets.core.places import listed_place, resolve_place
from assistant.sheets.core.question import NONE, Option
from assistant.sheets.core.terms import Place
from assistant.sheets.dynasties.emphasis import (
    CIVILISATION,
    GENERAL,
    HISTORY,
    KINGS,
    LIVES,
    PICTURES,
    Emphasis,
    add_civilisation,
    add_place_history,
    ask_emphases,
    ask_royalty,
    royalty_heading,
)
from assistant.sheets.dynasties.names import FAMILY, PLACE, House, resolve_house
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
    usual_places = first.entry.values("places") if first.entry else []
    royalty = first.entry.fact("royalty") if first.entry else ""
    _add_places(interview, usual_places, emphases, royalty or (KINGS if first.reigns else "nobles"))


def _ruler_family(interview: Interview) -> None:
    rule = "dynasties.ruler-family"
    ruler = resolve_person(interview, interview.text("dynasties.ruler", rule, Kind.RULER), (Kind.RULER,))
    if not interview.group_form and interview.confirm("dynasties.ruler-too", rule, suggested="yes", optional=True):
        interview.add(ruler.term, rule)
    interview.add(ruler.term.then(interview.subdivision("Família"), interview.group_form), rule)
    house = _house_of(interview, ruler)
    emphases = ask_emphases(interview, _HOUSE_EMPHASES, LIVES)
    if house:
        _add_house(interview, house, emphases)
    house_places = house.entry.values("places") if house and house.entry else []
    usual_places = [_fact(ruler, "place")] if _fact(ruler, "place") else house_places
    _add_places(interview, usual_places, emphases, _fact(ruler, "royalty") or KINGS, _fact(ruler, "period"))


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
    for place in _ask_places(interview, rule, needed=False):
        interview.add(interview.topic("Llars reials").subdivided([interview.group_form], place), rule)


def _period(interview: Interview) -> None:
    interview.note("dynasties.period", "dynasties.period-only")
    for place in filter(None, _ask_places(interview, "dynasties.period", needed=True)):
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


def _add_places(
    interview: Interview, usual: list[str], emphases: list[Emphasis], royalty: str, period: str = ""
) -> None:
    rule = "dynasties.add-place"
    options: list[str | Option] = [*(Option(name, name) for name in usual), NONE]
    suggested = usual[0] if usual else None
    names = interview.texts(
        PLACE,
        rule,
        Kind.PLACE,
        options=options,
        suggested=suggested,
        optional=len(usual) == 1,
        if_unknown=suggested or NONE,
    )
    if not names:
        interview.note(rule, "dynasties.no-place")
    for name in names:
        place = (listed_place(interview.vocabulary, name) if name in usual else None) or resolve_place(interview, name)
        if _is_too_broad(place):
            interview.note("dynasties.place-too-broad", "dynasties.too-broad", place=place.name)
            continue
        for emphasis in emphases:
            if emphasis.key == HISTORY:
                add_place_history(interview, place, rule, period)
            elif emphasis.key == CIVILISATION:
                add_civilisation(interview, place)
            else:
                _add_royalty(interview, ask_royalty(interview, royalty, optional=True), place, emphasis, rule)


def _is_too_broad(place: Place) -> bool:
    return place.kind == "world-region" and place.name != "Països Catalans"


def _add_groups(interview: Interview, royalty: list[str], rule: str) -> None:
    places = _ask_places(interview, rule, needed=KINGS in royalty)
    for emphasis in ask_emphases(interview, _GROUP_EMPHASES, GENERAL):
        for place in places:
            _add_royalty(interview, royalty, place, emphasis, rule)


def _add_royalty(interview: Interview, royalty: list[str], place: Place | None, emphasis: Emphasis, rule: str) -> None:
    for kind in royalty:
        if term := royalty_heading(interview, kind, place, emphasis.subdivision):
            interview.add(term, rule)


def _ask_places(interview: Interview, rule: str, *, needed: bool) -> list[Place | None]:
    names = interview.texts(PLACE, rule, Kind.PLACE, options=[] if needed else [NONE])
    return [resolve_place(interview, name) for name in names] or [None]


def _fact(ruler: Person, column: str) -> str:
    return ruler.entry.fact(column) if ruler.entry else ""
