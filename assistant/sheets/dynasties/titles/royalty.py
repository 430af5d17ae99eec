"""Works on a country's kings, queens or houses, with none of them named."""

from assistant.interview.places import SPAIN, UNITED_STATES
from assistant.interview.titles.line import Line
from assistant.interview.titles.name_words import is_forename, is_regnal_number
from assistant.interview.titles.people import introduced_at
from assistant.interview.titles.places import named_places
from assistant.interview.titles.result import Reading, answered
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.sheets.dynasties.emphasis import CIVILISATION, EMPHASIS
from assistant.sheets.dynasties.names import PLACE
from assistant.sheets.dynasties.titles.emphases import stated_emphases
from assistant.sheets.dynasties.titles.realms import MUSLIM_SPAIN, realms_of
from assistant.vocabulary.entry import Kind

SUBJECT, ROYALTY = "dynasties.subject", "dynasties.royalty"
_LONGEST_NAME = 4


def royalty_reading(line: Line, told: bool) -> Reading | None:
    several = line.find("dynasties.several-houses")
    kinds = line.which("dynasties.royalty", *line.find("dynasties.not-a-dynasty"))
    spans = sorted(span for kind in kinds for span in line.find(f"dynasties.royalty.{kind}"))
    places = next(filter(None, (realms_of(line, span) for span in (*several, *spans))), [])
    if several and not places:
        places = [place.answer for place in named_places(line)][:1]
    if places == [SPAIN] and any(_is_muslim(line, span) for span in (*several, *spans)):
        places = [MUSLIM_SPAIN]
    spans = [span for span in several or spans if told or not _is_incidental(line, span)]
    if not told and had_no_crown(line, places):
        return None
    if not spans or not (places or (told and several)):
        return None
    answers = {
        SUBJECT: "several-houses" if several else "royalty",
        ROYALTY: [] if several else kinds,
        PLACE: places if told else [place for place in places if not _is_a_town(line, place)],
        EMPHASIS: [emphasis for emphasis in stated_emphases(line, spans) if emphasis != CIVILISATION],
    }
    around = tuple(Span(span.start - 1, span.end + 1) for span in spans)
    return Reading(answered(answers), spans[0], around)


def _is_incidental(line: Line, royalty: Span) -> bool:
    """Part of a building's or a person's name, or a manner of speaking."""
    if line.at("dynasties.infantes", royalty.start) and not line.after("dynasties.of-a-crown", royalty.end):
        return True
    if _is_in_apposition(line, royalty) or _heads_a_series(line, royalty):
        return True
    start = line.skip_back("common.of", line.skip_back("common.article", royalty.start))
    before = line[start - 1]
    is_a_surname = line.at("dynasties.also-a-surname", royalty.start) and before.capital and is_given_name(before.text)
    is_in_a_name = bool((is_a_surname and line[start].joined) or line.before("dynasties.named-for-kings", start))
    is_figurative = royalty in line.find("dynasties.several-houses") and line.has("dynasties.figurative")
    return is_in_a_name or is_figurative or line.is_in_passing(royalty) or line.has("dynasties.no-rulers")


def _is_in_apposition(line: Line, royalty: Span) -> bool:
    """The subject of "Isabel y Fernando, reyes de Castilla" is the two of them."""
    last, gap = royalty.start - 1, line[royalty.start].gap.strip()
    if gap not in (",", ".", ".,") or line.is_informal:
        return False
    if gap != ",":
        return is_regnal_number(line, last) and any(link.end < last for link in line.find("common.and"))
    names = (introduced_at(line, start) for start in range(max(last - _LONGEST_NAME, 0), royalty.start))
    return any(name and name.span.end >= royalty.start and is_forename(line, name.span.start) for name in names)


def _heads_a_series(line: Line, royalty: Span) -> bool:
    """The subtitle is just somebody's name: "Kings of Spain: Philip II"."""
    start = next((number for number in range(royalty.end, len(line)) if line[number].opens_part), len(line))
    person = introduced_at(line, start, expected=True) if start < len(line) else None
    return bool(person and person.span.end == len(line))


def _is_muslim(line: Line, rulers: Span) -> bool:
    return bool(line.before("dynasties.muslim", rulers.start) or line.after("dynasties.muslim", rulers.end))


def had_no_crown(line: Line, places: list[str]) -> bool:
    """The princes of Maine are a manner of speaking, and Virginia under the Stuarts is a colony's history."""
    entries = [line.vocabulary.get(Kind.PLACE, place) for place in places if place != "Hawaii"]
    are_american = all(entry and entry.fact("country") in (UNITED_STATES, "Canadà") for entry in entries)
    return bool(entries) and are_american and not line.is_informal


def _is_a_town(line: Line, place: str) -> bool:
    """Few towns had kings, so the place is then asked."""
    return {match.entry.fact("kind") for match in line.vocabulary.exact(place, [Kind.PLACE])} == {"town"}
