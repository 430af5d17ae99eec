"""Houses that only date, name or qualify a work's subject: "coins of the Umayyad period", "the Tudor book trade"."""

from assistant.interview.places import SPAIN
from assistant.interview.terms import without_qualifier
from assistant.interview.titles.line import Line
from assistant.interview.titles.names import known, known_at, known_before
from assistant.language.words import Span
from assistant.sheets.dynasties.titles.house import House
from assistant.vocabulary.entry import Entry, Kind

# What a work on the house itself, or on its time as a whole, may say before the name.
_OWN_WORDS = (
    "common.small",
    "dynasties.context",
    "dynasties.of-dynasty",
    "dynasties.adjectives",
    "dynasties.annals",
    *(f"dynasties.emphases.{key}" for key in ("lives", "history", "civilisation")),
)
_LONGEST_LIST = 5  # words between a name and the noun that it shares


def is_a_backdrop(line: Line, house: House) -> bool:
    start = line.skip_back("dynasties.adjectives", house.span.start)
    if line.before("dynasties.building", start):
        return not line.has("dynasties.lineage", house.span)
    if not line.is_informal and _describes_a_member(line, house.span):
        return True
    if line.is_informal or not house.entry:
        return False
    if _is_one_of_several_periods(line, house.span):
        return True
    if era := _era(line, Span(start, house.span.end)):
        return _has_subject_before(line, era.start, house)
    lead = line.skip_back("common.article", start)
    if any(span.start <= house.span.end and house.span.start < span.end for span in line.find("dynasties.empire")):
        is_paired = line.before("common.and", lead) and _has_subject_before(line, lead, house)
        return bool(is_paired or line.before("common.in", lead))  # "Charlemagne and the Carolingian Empire"
    return _dates_an_art(line, house, lead) or _is_a_towns_age(line, house, start) or _qualifies_a_noun(line, house)


def is_only_a_setting(line: Line, territory: Span) -> bool:
    """A barony in which something else is studied, or through which one walks."""
    own = [span for name in _OWN_WORDS for span in line.find(name)]
    words = (Span(number, number + 1) for number in range(territory.start) if not line[number].folded.isdecimal())
    has_subject = any(not any(word.overlaps(span) for span in own) for word in words)
    return (has_subject and not line.is_informal) or line.has("dynasties.touring")


def _describes_a_member(line: Line, house: Span) -> bool:
    """ "Anna, a princess of the house of Zorn" is one life."""
    link = line.before("common.of", line.skip_back("common.article", house.start))
    return bool(link and line.before("dynasties.one-member", link.start))


def _is_one_of_several_periods(line: Line, name: Span) -> bool:
    """ "The Tudor, Jacobean and Georgian styles"."""
    nouns = (noun.start for noun in line.find("dynasties.ages") if name.end < noun.start <= name.end + _LONGEST_LIST)
    is_listed = line[name.end].gap.strip() in (",", "&") or line.after("common.and", name.end)
    has_subject = any(span.end <= name.start for span in line.find("dynasties.styled"))
    return bool(is_listed) and has_subject and any(line.in_one_part(name.start, noun + 1) for noun in nouns)


def _era(line: Line, name: Span) -> Span | None:
    """From the first word of "in the time of the Tudors" or "in the Ming period"."""
    if era := line.before("dynasties.era", name.start) or line.before("dynasties.until", name.start):
        return era
    return name if line.after("dynasties.age", name.end) else None


def _has_subject_before(line: Line, end: int, house: House) -> bool:
    """In the same part of the title. A country is none, nor the town that it ruled: their history is the house's."""
    if line.before("dynasties.state", end):  # "the Frankish kingdoms under the Carolingians"
        return False
    ruled = house.entry.values("places") if house.entry else []
    lands = [span for span, place, _ in known(line, Kind.PLACE, 4) if place.name in ruled or _was_a_state(line, place)]
    lands += [people.span for people in known(line, Kind.NATIONALITY, 2)]
    words = (Span(n, n + 1) for n in range(end) if line.in_one_part(n, end + 1) and not line[n].folded.isdecimal())
    own = [*lands, *(span for name in _OWN_WORDS for span in line.find(name))]
    return any(not any(word.overlaps(span) for span in own) for word in words)


def _was_a_state(line: Line, place: Entry) -> bool:
    """Any place but a town; and a town that gave its name to one, as Naples did. Spain's outlived their kingdoms."""
    if place.fact("kind") != "town" or place.fact("country") == SPAIN:
        return place.fact("kind") != "town"
    namesakes = line.vocabulary.exact(without_qualifier(place.name), [Kind.PLACE])
    return any(match.entry.fact("kind") == "historic" for match in namesakes)


def _dates_an_art(line: Line, house: House, lead: int) -> bool:
    """ "Poetry of the Tang dynasty"."""
    link = line.before("common.of", lead) or line.before("common.in", lead)
    is_called_so = any(span.overlaps(house.span) for span in line.find("dynasties.dynasty"))
    return bool(link and is_called_so and line.before("dynasties.dated-arts", link.start))


def _is_a_towns_age(line: Line, house: House, start: int) -> bool:
    """ "El Madrid de los Austrias", but not the Florence that the Medici ruled."""
    town = known_before(line, line.skip_back("common.of", line.skip_back("common.article", start)), Kind.PLACE)
    if not town or not house.entry or town.entry.fact("kind") != "town" or house.entry.fact("royalty") == "nobles":
        return False
    ruled = [without_qualifier(place) for place in house.entry.values("places")]
    return bool(line.before("common.article", town.span.start)) and without_qualifier(town.entry.name) not in ruled


def _qualifies_a_noun(line: Line, house: House) -> bool:
    """English makes an adjective of the name: "Qing dynasty jades"."""
    start, end = house.span
    is_called_so = line[end - 1].folded == "dynasty"
    is_bare = is_called_so or (end - start == 1 and not line[start].folded.endswith("s"))
    if line.language != "english" or not is_bare or line[end].gap != " " or line[end].folded.isdecimal():
        return False
    nouns = ("dynasties.family", "dynasties.empire", *_OWN_WORDS)
    is_listed = known_at(line, end, Kind.PLACE) or (not is_called_so and known_at(line, end, Kind.SUBDIVISION))
    return not is_listed and not any(line.at(name, end) for name in nouns)
