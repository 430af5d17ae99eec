"""Where a line says that people of a nationality are."""

import re
from collections.abc import Iterator

from assistant.interview.places import SPAIN, UNITED_STATES
from assistant.interview.titles.line import Line
from assistant.interview.titles.names import known
from assistant.interview.titles.places import (
    Located,
    is_a_destination,
    is_only_a_town,
    named_places,
    place_at,
    place_list_at,
    places_after,
)
from assistant.language.words import Span
from assistant.sheets.nationalities.interview import ABROAD, HOME
from assistant.sheets.nationalities.titles.group import Group
from assistant.vocabulary.entry import Kind

_YEAR = re.compile(r"1[4-9]\d\d|20\d\d")
_AMERICA, _EUROPE = "Amèrica", "Europa"
_ANNEXATIONS = 1849  # by then the United States held what had been Spanish


def places_of(line: Line, groups: list[Group]) -> list[Located]:
    places = [_as_continent(line, groups, place) for place in _places(line, groups)]
    is_doubtful = groups and not groups[0].migrants and not line.is_informal and len(places) == 1
    return [] if is_doubtful and _holds_home(line, groups[0], places[0]) else places


def _holds_home(line: Line, group: Group, place: Located) -> bool:
    """Catalans in Spain, or Spaniards in Europe, need not have gone anywhere."""
    home = line.vocabulary.get(Kind.PLACE, group.people.fact("country"))
    if not home or not place.entry or is_home(group, place):
        return False
    if line.at("nationalities.in-office", group.span.start) and home.fact("country"):
        return home.fact("country") in (place.entry.name, place.entry.fact("country"))
    return place.entry.name == home.fact("country") or (place.entry.name == _EUROPE and home.has("european"))


def _as_continent(line: Line, groups: list[Group], place: Located) -> Located:
    """In English, America is the United States; but not before there were any, nor to Spain and Portugal."""
    if place.answer != UNITED_STATES or line[place.span.start].folded != "america":
        return place
    homes = (line.vocabulary.get(Kind.PLACE, group.people.fact("country")) for group in groups[:1])
    is_iberian = any(home and (home.fact("country") or home.name) in (SPAIN, "Portugal") for home in homes)
    if not (is_iberian or is_colonial(line)) or line.has("nationalities.residents"):
        return place
    return Located(place.span, _AMERICA, line.vocabulary.get(Kind.PLACE, _AMERICA))


def _places(line: Line, groups: list[Group]) -> list[Located]:
    spans = [group.span for group in groups]
    if not groups:
        return places_after(line, "common.in") or named_places(line)
    end = line.skip("nationalities.living", spans[-1].end)
    if _is_outside_home(line, groups[0]) or _is_only_abroad(line, end):
        return []
    ends = [p for p in named_places(line, *spans) if is_a_destination(line, p) and not is_home(groups[0], p)]
    if ends and line.has("nationalities.migration"):
        return [place_at(line, ends[0].span.start, unknown=False) or ends[0]]
    for links in ("common.in", "common.of"):
        link = line.after(links, end)
        places = place_list_at(line, link.end, unknown=True) if link else []
        places = [p for p in places if links == "common.in" or p.entry or is_only_a_town(p.answer)]
        if places and links == "common.of" and (onward := line.after("common.in", places[-1].span.end)):
            places = place_list_at(line, onward.end, unknown=False) or places  # "los judíos de Tánger en Venezuela"
        if places and (links == "common.in" or not is_home(groups[0], places[0])):
            return places
    group = groups[0]
    places = places_after(line, "common.in", *spans, unknown=group.migrants and line.capitals_tell)
    places = places or [p for p in places_after(line, "common.in", *spans) if is_only_a_town(p.answer)]
    named = named_places(line, *spans)
    if not (group.migrants or line.is_informal):
        places = places if places and _is_where_they_are(line, groups[-1], places[0]) else []
        named = [place for place in named if _is_where_they_are(line, groups[-1], place)]
    if not line.has("letters.letters"):  # letters come from where their writers live
        named = [place for place in named if not line.before("nationalities.left", place.span.start)]
    others = [place for place in (*named, *_hosts(line, groups)) if not is_home(group, place)]
    away = [place for place in places if not is_home(group, place)]
    return away or (others[:1] if group.migrants else []) or places or others[:1]


def _is_only_abroad(line: Line, end: int) -> bool:
    """A place that comes before "els suecs a l'estranger" is not theirs; one that follows may be."""
    abroad = line.after("nationalities.abroad", end)
    return abroad is not None and not any(place.span.start >= end for place in named_places(line))


def _is_where_they_are(line: Line, group: Group, place: Located) -> bool:
    """For people who are not called migrants, it is not enough that the title has a place somewhere."""
    if line.is_appended(place.span):
        return False
    start = line.skip_back("common.before-place", place.span.start)
    link = line.before("common.in", start) or line.before("nationalities.on", start)
    is_placed = link is not None and (line[link.start].folded != "to" or line.has("nationalities.settling"))
    if not line.in_one_part(min(group.span.start, start), max(group.span.end, place.span.end)):
        is_whole_part = (
            line[group.span.end].opens_part and line[line.skip_back("common.small", group.span.start)].opens_part
        )
        is_last = not line[place.span.end].joined
        return (is_placed and is_whole_part) or (
            is_last and (is_placed or is_whole_part or line[start].opens_part or group.span.start < 3)
        )
    first = line.skip_back("common.article", group.span.start)
    is_paired = line.before("common.and", first) == (place.span.end, first)
    if is_paired or line.before("common.and", start) == (group.span.end, start):  # "los gallegos y Buenos Aires"
        is_overseas = place.entry and not place.entry.has("european") and place.entry.name != UNITED_STATES
        return line.language in ("catalan", "spanish") and bool(is_overseas)
    if line.after("common.and", group.span.end) and line.at("common.article", group.span.end + 1):
        return False  # "los españoles y la inmigración en Europa"
    if place.span.start < group.span.start:
        return is_placed or bool(line.before("nationalities.of-a-host", group.span.start))
    return is_placed or bool(line.after("common.in", line.skip("nationalities.living", group.span.end)))


def _hosts(line: Line, groups: list[Group]) -> Iterator[Located]:
    """The country of "at American universities", "a l'escola catalana" or "in the Spanish Civil War"."""
    for name in line.which("nationalities.hosts"):
        event = line.find(f"nationalities.hosts.{name}")[0]
        is_what_they_fled = groups[0].migrants and line.before("nationalities.fled", event.start)
        if not is_what_they_fled:
            yield Located(event, name, line.vocabulary.get(Kind.PLACE, name))
    for mention in known(line, Kind.NATIONALITY, 3):
        start, end = mention.span
        noun = line.before("nationalities.host", start) or line.after("nationalities.host", end)
        noun = noun or _setting(line, groups[-1], start)
        if not noun or any(mention.span.overlaps(group.span) for group in groups):
            continue
        first = line.skip_back("common.article", line.skip_back("nationalities.some", min(start, noun.start)))
        country = line.vocabulary.get(Kind.PLACE, mention.entry.fact("country"))
        if country and (line.before("common.in", first) or groups[0].migrants):
            yield Located(mention.span, country.name, country)


def _setting(line: Line, group: Group, adjective: int) -> Span | None:
    """Any noun that the people are said to be in, but for the arts: "españoles en el exilio mexicano"."""
    link = line.after("common.in", group.span.end)
    noun = line.skip("common.article", link.end) if link else 0
    is_setting = link and noun > link.end and noun + 1 == adjective and line[adjective].joined
    return Span(noun, adjective) if is_setting and not line.at("nationalities.things", noun) else None


def without_place(line: Line, groups: list[Group]) -> list[str]:
    if groups and groups[0].settled_in:
        is_implied = groups[0].settled_in == UNITED_STATES and groups[0].people.fact("kind") != "ethnic"
        if not is_implied:
            return [groups[0].settled_in]
    if groups and not groups[0].settled_in and line.has("nationalities.naturalised"):
        return [UNITED_STATES]
    is_scattered = line.has("nationalities.scattered") and not any(group.settled_in for group in groups)
    is_abroad = any(not line.after("nationalities.of-a-sphere", span.end) for span in line.find("nationalities.abroad"))
    if is_abroad or is_scattered or (groups and _is_outside_home(line, groups[0])):
        return [ABROAD]
    return [HOME] if line.has("nationalities.home") else []


def _is_outside_home(line: Line, group: Group) -> bool:
    """As in "els hongaresos fora d'Hongria"."""
    return any(is_home(group, place) for place in places_after(line, "nationalities.outside", unknown=False))


def is_colonial(line: Line) -> bool:
    """Whether it is about a time before people settled in the United States as such."""
    if line.has("nationalities.residents"):
        return False
    years = years_of(line)
    return line.has("nationalities.colonial") or (bool(years) and max(years) < _ANNEXATIONS)


def years_of(line: Line) -> list[int]:
    return [int(line[number].folded) for number in range(len(line)) if _YEAR.fullmatch(line[number].folded)]


def is_home(group: Group, place: Located) -> bool:
    if not place.entry or group.settled_in or group.people.fact("kind") == "ethnic":
        return False
    return group.people.fact("country") in (place.entry.name, place.entry.fact("through"), place.entry.fact("country"))
