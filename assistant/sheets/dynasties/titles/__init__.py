"""Reads a line for a house, a ruler's family or a country's royalty, and for what the work stresses."""

from assistant.interview.titles.line import Line
from assistant.interview.titles.names import is_common, is_proper, known_at, known_before
from assistant.interview.titles.people import Someone, introduced_at
from assistant.interview.titles.places import named_places
from assistant.interview.titles.result import UNREAD, Reading, answered
from assistant.interview.titles.rulers import ruler_at
from assistant.interview.titles.unused import telling_words
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.sheets.dynasties.emphasis import EMPHASIS, HISTORY, KINGS, LIVES, NOBLES
from assistant.sheets.dynasties.names import FAMILY, PLACE
from assistant.sheets.dynasties.titles.backdrops import is_a_backdrop
from assistant.sheets.dynasties.titles.doubts import doubtful_reading, may_be_invented
from assistant.sheets.dynasties.titles.emphases import stated_emphases
from assistant.sheets.dynasties.titles.house import House, kind_of_entry
from assistant.sheets.dynasties.titles.houses import named_houses
from assistant.sheets.dynasties.titles.periods import period_of_house, stated_period
from assistant.sheets.dynasties.titles.realms import places_of_houses, realms_of
from assistant.sheets.dynasties.titles.royalty import ROYALTY, SUBJECT, had_no_crown, royalty_reading
from assistant.vocabulary.entry import Kind

PERIOD = "dynasties.period"


def read(line: Line, told: bool) -> Reading | None:
    if not told and (line.is_fiction or line.has("dynasties.invented")):
        return None
    if household := _household(line):
        places = realms_of(line, household) or [place.answer for place in named_places(line)]
        return Reading(answered({SUBJECT: "household", PLACE: places}), household, (household,))
    houses = named_houses(line, told)
    if houses and not told and _are_incidental(line, houses):
        return None
    if ruler := _ruler_with_family(line):
        return _of_ruler(line, ruler, houses)
    if houses:
        return _of_period(line, houses[0]) or _of_houses(line, houses)
    return royalty_reading(line, told) or (_of_houses(line, []) if told else doubtful_reading(line))


def _are_incidental(line: Line, houses: list[House]) -> bool:
    if line.is_in_passing(houses[0].span) or all(is_a_backdrop(line, house) for house in houses):
        return True
    reigns = houses[0].entry is not None and houses[0].entry.fact("royalty") != NOBLES
    return reigns and had_no_crown(line, places_of_houses(line, houses))


def _household(line: Line) -> Span | None:
    courts = line.find("dynasties.court") if line.has("dynasties.servants") else []
    named = [
        span for span in line.find("dynasties.household") if not (line[span.end].joined and is_proper(line, span.end))
    ]
    return next(iter(named or courts), None)


def _of_houses(line: Line, houses: list[House]) -> Reading:
    spans = [house.span for house in houses]
    emphases = stated_emphases(line, spans) or ([HISTORY] if houses and _is_an_age(line, houses[0]) else [])
    places, period = places_of_houses(line, houses), ""
    used = tuple(place.span for place in named_places(line) if place.answer in places)
    used += tuple(line.find("dynasties.emphases.history") if HISTORY in emphases else ())
    if (HISTORY in emphases or not houses) and places != [UNREAD]:
        places, period = period_of_house(line, houses, places) or (
            places,
            stated_period(line, places, is_reply=not houses),
        )
    answers = {
        "dynasties.name": [house.answer for house in houses],
        "dynasties.kind": [UNREAD] if may_be_invented(line, houses) else line.which("dynasties.kinds")[:1],
        PLACE: places,
        EMPHASIS: emphases or [UNREAD] * _has_another_subject(line, spans),
        ROYALTY: _royalty(line, houses),
        PERIOD: period,
        "common.topics": _ruled_lands(line, houses, places) if HISTORY in emphases else [],
    }
    is_sure = any(house.sure for house in houses)
    return Reading(answered(answers), spans[0] if spans else None, tuple(spans), is_sure, used)


def _ruled_lands(line: Line, houses: list[House], places: list[str]) -> list[str]:
    """The history of a family is not its town's, but "Milan under the Sforza" is."""
    is_a_lineage = houses and houses[0].entry and kind_of_entry(houses[0].entry) == FAMILY
    era = line.before("dynasties.era", houses[0].span.start) if is_a_lineage else None
    is_ruled = era and known_before(line, era.start, Kind.PLACE)
    return [f"{place}--Història" for place in places if is_ruled and place != UNREAD]


def _has_another_subject(line: Line, houses: list[Span]) -> bool:
    """Architecture, say: the members' lives are then no safe guess."""
    words = [span for span in telling_words(line) if not line.at("dynasties.context", span.start)]
    is_told = any(not any(word.overlaps(house) for house in houses) for word in words)
    return bool(houses) and (is_told or _is_paired(line, houses[-1]) or _follows_a_theme(line, houses[0]))


def _is_paired(line: Line, house: Span) -> bool:
    """With something that is not its land, its rule or its own: "the Carolingians and the written word"."""
    conjunction = line.after("common.and", house.end)
    if not conjunction or line.at("common.possessive", conjunction.end):
        return False
    start = line.skip("common.article", conjunction.end)
    rest = (number for number in range(start, len(line)) if line.in_one_part(start, number + 1))
    return not known_at(line, start, Kind.PLACE) and not any(line.at("dynasties.context", number) for number in rest)


def _follows_a_theme(line: Line, house: Span) -> bool:
    """ "Poison and the Ptolemies", against "Alexandre VI et les Borgia"."""
    conjunction = line.before("common.and", line.skip_back("common.article", house.start))
    if not conjunction or not line[line.skip_back("common.article", theme := conjunction.start - 1)].opens_part:
        return False
    is_theirs = line.at("dynasties.context", theme) or line.is_listed(Span(theme, theme + 1))
    return not is_theirs and not is_given_name(line[theme].text) and is_common(line, theme)


def _royalty(line: Line, houses: list[House]) -> list[str]:
    named = line.which("dynasties.royalty", *(house.span for house in houses))
    if houses and not houses[0].entry and line.has("dynasties.noble") and not line.has("dynasties.royal"):
        return named or [NOBLES]
    return [] if named == [KINGS] and houses else named


def _is_an_age(line: Line, house: House) -> bool:
    """As in "L'Espanya dels Àustries" and "Tudor England"."""
    start = line.skip_back("common.small", line.skip_back("dynasties.adjectives", house.span.start))
    is_owned = line[start].folded == "s"  # "Spain's Bourbons"
    is_after_place = known_before(line, start, Kind.PLACE) and not line.before("common.of", start - 1) and not is_owned
    is_before_place = line[house.span.end].joined and known_at(line, house.span.end, Kind.PLACE, 1)
    is_a_state = any(span.overlaps(house.span) for span in line.find("dynasties.empire"))
    is_a_realm = line.before("dynasties.state", house.span.start) or line.after("dynasties.state", house.span.end)
    is_an_era = line.before("dynasties.era", house.span.start)
    return bool(is_an_era or is_a_state or is_a_realm or is_after_place or is_before_place)


def _of_period(line: Line, house: House) -> Reading | None:
    """A period is the subject of "La Xina durant la dinastia Han", when its history has one of that name."""
    places = places_of_houses(line, [house])
    if places in ([], [UNREAD]) or not line.before("dynasties.whole-period", house.span.start):
        return None
    named = period_of_house(line, [house], places)
    if not named or set(stated_emphases(line, [house.span])) - {HISTORY}:
        return None
    return Reading({SUBJECT: "period", PLACE: named[0][0], PERIOD: named[1]}, house.span, (house.span,))


def _ruler_with_family(line: Line) -> Someone | None:
    """The relatives are somebody's by an "of", by a possessive, or by standing next to the name."""
    for relatives in line.find("dynasties.relatives"):
        first = line.skip_back("dynasties.beside-relatives", relatives.start)
        link = line.after("common.of", line.skip("dynasties.after-relatives", relatives.end))
        is_owned = any(line.at("dynasties.owning", n) for n in range(first - 1, relatives.end))
        is_added = (line.at("dynasties.together", first) or not line[first].joined) and not line[relatives.end].joined
        for start in [link.end] if link else range(first) if is_owned or is_added else ():
            if (ruler := _ruler_from(line, start)) and (link or is_owned or ruler.span.end == first):
                return ruler
    return None


def _ruler_from(line: Line, start: int) -> Someone | None:
    person, styled = introduced_at(line, start), ruler_at(line, line.skip("common.article", start))
    if not (person and person.entry and person.entry.kind is Kind.RULER):
        return person if person and styled and person.span.end > styled.span.end and line.capitals_tell else styled
    if line[person.span.end - 1].text == "i" and line.at("common.possessive", person.span.end):
        return styled  # "joan i la seva família" is not on Joan I
    return styled if styled and styled.span.end > person.span.end else person


def _of_ruler(line: Line, ruler: Someone, houses: list[House]) -> Reading:
    houses = [house for house in houses if not house.span.overlaps(ruler.span)][:1]
    spans = [ruler.span, *(house.span for house in houses)]
    answers = {
        SUBJECT: "ruler-family",
        "dynasties.ruler": ruler.answer,
        "dynasties.name": [house.answer for house in houses],
        PLACE: places_of_houses(line, houses, ruler.span),
        EMPHASIS: stated_emphases(line, spans) or ([LIVES, HISTORY] if line.has("dynasties.downfall") else []),
    }
    return Reading(answered(answers), ruler.span, tuple(spans))
