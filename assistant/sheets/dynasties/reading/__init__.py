"""Reads a line for a house, a ruler's family or a country's royalty, and for what the work stresses."""

from assistant.sheets.dynasties.emphasis import HISTORY, KINGS, LIVES, PICTURES
from assistant.sheets.dynasties.names import PLACE
from assistant.sheets.dynasties.reading.houses import House, named_houses
from assistant.sheets.reading.aspects import centuries, subdivisions, years
from assistant.sheets.reading.cues import cue_keys
from assistant.sheets.reading.line import Line, Span
from assistant.sheets.reading.names import known_at, known_before
from assistant.sheets.reading.people import Someone, introduced_at
from assistant.sheets.reading.places import named_places, place_list_at, places_after
from assistant.sheets.reading.result import Reading, answered
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.folding import fold
from assistant.vocabulary.starter import periods_of

SUBJECT, EMPHASIS, ROYALTY, PERIOD = (f"dynasties.{name}" for name in ("subject", "emphasis", "royalty", "period"))
_PICTORIAL = "Llibres de làmines"


def read(line: Line, told: bool) -> Reading | None:
    if household := line.find("dynasties.household"):
        places = _realms(line, household[0]) or [place.answer for place in named_places(line)]
        return Reading(answered({SUBJECT: "household", PLACE: places}), household[0], tuple(household))
    houses = named_houses(line, told)
    if ruler := _ruler_with_family(line):
        return _of_ruler(line, ruler, houses)
    if houses:
        return _of_period(line, houses[0]) or _of_houses(line, houses)
    return _of_royalty(line, told) or (_of_houses(line, []) if told else None)


def _of_houses(line: Line, houses: list[House]) -> Reading:
    spans = [house.span for house in houses]
    kinds = line.which("dynasties.kinds")[:1]
    emphases = _emphases(line, spans) or ([HISTORY] if houses and _is_an_age(line, houses[0]) else [])
    royalty = line.which("dynasties.royalty", *spans)
    answers = {
        "dynasties.name": [house.answer for house in houses],
        "dynasties.kind": kinds,
        PLACE: _places(line, [*spans, *line.find("dynasties.kinds.dynasty")]),
        EMPHASIS: emphases,
        ROYALTY: [] if royalty == [KINGS] and houses else royalty,
        PERIOD: centuries(line, by_years=False) or years(line) if HISTORY in emphases or not houses else "",
    }
    is_sure = any(house.sure for house in houses)
    return Reading(answered(answers), spans[0] if spans else None, tuple(spans), is_sure)


def _is_an_age(line: Line, house: House) -> bool:
    """ "L'Espanya dels Àustries", "Tudor England"."""
    start = line.skip_back("common.small", house.span.start)
    is_after_place = known_before(line, start, Kind.PLACE) and not line.before("common.of", start - 1)
    is_before_place = line[house.span.end].joined and known_at(line, house.span.end, Kind.PLACE, 1)
    return bool(line.before("dynasties.era", house.span.start) or is_after_place or is_before_place)


def _of_period(line: Line, house: House) -> Reading | None:
    """ "La Xina durant la dinastia Han" is about a period, when its history has one of that name."""
    places = _places(line, [house.span])
    if not (house.entry and len(places) == 1 and line.before("dynasties.whole-period", house.span.start)):
        return None
    name = fold(house.entry.name).split()[0]
    periods = [period for period in periods_of(places[0]) if name in fold(period).split()]
    if not periods or set(_emphases(line, [house.span])) - {HISTORY}:
        return None
    return Reading({SUBJECT: "period", PLACE: places[0], PERIOD: periods[0]}, house.span, (house.span,))


def _ruler_with_family(line: Line) -> Someone | None:
    for relatives in line.find("dynasties.relatives"):
        if link := line.after("common.of", line.skip("dynasties.close", relatives.end)):
            starts = [link.end]
        elif line.before("common.possessive", relatives.start) or line[relatives.start - 1].folded == "s":
            starts = list(range(relatives.start))
        else:
            continue
        for start in starts:
            if (person := introduced_at(line, start)) and _is_ruler(line, person):
                return person
    return None


def _is_ruler(line: Line, person: Someone) -> bool:
    if person.entry:
        return person.entry.kind is Kind.RULER
    return any(line.at("dynasties.numeral", number) for number in range(person.span.start + 1, person.span.end))


def _of_ruler(line: Line, ruler: Someone, houses: list[House]) -> Reading:
    houses = [house for house in houses if not house.span.overlaps(ruler.span)][:1]
    spans = [ruler.span, *(house.span for house in houses)]
    answers = {
        SUBJECT: "ruler-family",
        "dynasties.ruler": ruler.answer,
        "dynasties.name": [house.answer for house in houses],
        PLACE: _places(line, spans),
        EMPHASIS: _emphases(line, spans),
    }
    return Reading(answered(answers), ruler.span, tuple(spans))


def _of_royalty(line: Line, told: bool) -> Reading | None:
    several = line.find("dynasties.several-houses")
    kinds = line.which("dynasties.royalty", *line.find("dynasties.not-a-dynasty"))
    spans = several or sorted(span for kind in kinds for span in line.find(f"dynasties.royalty.{kind}"))
    places = next(filter(None, (_realms(line, span) for span in spans)), [])
    if not spans or not (places or (told and several)):
        return None
    answers = {
        SUBJECT: "several-houses" if several else "royalty",
        ROYALTY: [] if several else kinds,
        PLACE: places,
        EMPHASIS: [emphasis for emphasis in _emphases(line, spans) if emphasis != "civilisation"],
    }
    around = tuple(Span(span.start - 1, span.end + 1) for span in spans)
    return Reading(answered(answers), spans[0], around)


def _realms(line: Line, span: Span) -> list[str]:
    """The places of "reines d'Anglaterra", "reis francesos" and "English queens"."""
    link = line.after("common.of", span.end) or line.after("common.in", span.end)
    if link and (places := place_list_at(line, link.end, unknown=False)):
        return [place.answer for place in places]
    for realm in cue_keys("dynasties.realms"):
        if line.after(f"dynasties.realms.{realm}", span.end) or line.before(f"dynasties.realms.{realm}", span.start):
            return [realm]
    people = known_at(line, span.end, Kind.NATIONALITY, 2) if line[span.end].joined else None
    people = people or known_before(line, span.start, Kind.NATIONALITY, 2)
    return [people.entry.fact("country")] if people and people.entry.fact("kind") != "ethnic" else []


def _places(line: Line, names: list[Span]) -> list[str]:
    linked = places_after(line, "common.in", *names, unknown=False) or places_after(
        line, "common.of", *names, unknown=False
    )
    if places := linked or named_places(line, *names)[:1]:
        return [place.answer for place in places]
    around = [
        *names,
        *line.find("dynasties.rulers"),
        *line.find("dynasties.dynasty"),
        *line.find("dynasties.royal-house"),
    ]
    return next(filter(None, (_realms(line, span) for span in around)), [])


def _emphases(line: Line, names: list[Span]) -> list[str]:
    others = subdivisions(line, "family", "dynasties.no-subdivision", *names)
    named = line.which("dynasties.emphases", *names)
    if others := [name for name in others if name != _PICTORIAL or PICTURES not in named]:
        return others
    if PICTURES in named:
        return [PICTURES]
    return [LIVES, HISTORY] if line.has("dynasties.rise-and-fall") else named
