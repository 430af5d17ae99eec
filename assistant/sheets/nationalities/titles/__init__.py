"""Reads a line for people of one nationality: who, where they live, and what the work stresses."""

from assistant.interview.places import UNITED_STATES
from assistant.interview.titles.aspects import centuries, subdivisions
from assistant.interview.titles.line import Line
from assistant.interview.titles.names import known
from assistant.interview.titles.places import place_at
from assistant.interview.titles.result import Reading, answered
from assistant.language.words import Span
from assistant.sheets.nationalities.aspects import ASPECTS
from assistant.sheets.nationalities.interview import HOME
from assistant.sheets.nationalities.names import AMERICANS_OF, ETHNIC
from assistant.sheets.nationalities.titles.group import Group
from assistant.sheets.nationalities.titles.groups import named_groups
from assistant.sheets.nationalities.titles.whereabouts import is_colonial, is_home, places_of, without_place, years_of
from assistant.vocabulary.entry import Kind

_KEYS = {form: key for key, form in ASPECTS.items()}
_WARS = ((1792, 1815), (1914, 1918), (1936, 1945))


def read(line: Line, told: bool) -> Reading | None:
    groups = named_groups(line, told)
    if not told and (not groups or line.is_fiction):
        return None
    groups = [group for group in groups if _goes_with(line, group, groups[0])]
    spans = [group.span for group in groups]
    places = places_of(line, groups)
    where = [place.answer for place in places] or without_place(line, groups)
    aspects = _aspects(line, [*spans, *(place.span for place in places), line.appendix])
    at_home = where == [HOME] or bool(groups and places and all(is_home(groups[0], place) for place in places))
    if groups and not told and not _is_the_subject(line, groups[0], bool(where) and not at_home, aspects):
        return None
    in_us = any(place.entry and place.entry.fact("country") == UNITED_STATES for place in places)
    status = _status(line) if in_us or not groups else ""
    answers = {
        "nationalities.group": [_name(group) for group in groups],
        "nationalities.place": where,
        "nationalities.us-status": status,
        "nationalities.class": _class(line, groups, status),
        "nationalities.home-topic" if at_home else "nationalities.aspect": aspects,
        "nationalities.period": centuries(line, by_years="history" in aspects),
    }
    is_sure = bool(groups) and (groups[0].migrants or (bool(where) and not at_home))
    return Reading(
        answered(answers), spans[0] if spans else None, tuple(spans), is_sure, tuple(place.span for place in places)
    )


def _goes_with(line: Line, group: Group, first: Group) -> bool:
    """Further groups count only in a list with the first."""
    between = range(first.span.end, group.span.start)
    return group == first or (len(between) <= 4 and not any(line.at("common.in", number) for number in between))


def _name(group: Group) -> str:
    if group.settled_in == UNITED_STATES and group.people.fact("kind") != "ethnic":
        return f"{AMERICANS_OF} {group.people.fact('masculine') or group.people.name}"
    return group.typed or group.people.name


def _is_the_subject(line: Line, group: Group, is_away: bool, aspects: list[str]) -> bool:
    if line.is_appended(group.span) or line.before("nationalities.accompanied", group.span.start):
        return False
    is_placed = is_away and line.after("common.in", group.span.end) and line.language != "english"
    is_in_passing = line.is_in_passing(group.span) and not is_placed  # English title pages list their contents
    if not group.migrants and (line.has("nationalities.look-alikes") or is_in_passing):
        return False
    if not group.migrants and (_is_only_spoken_of(line, group) or _may_be_an_army(line, group)):
        return False
    if is_away or group.migrants:
        return True
    if group.people.fact("kind") == ETHNIC and not line.is_informal and not aspects:
        return False  # it would need no place, so nothing would be asked
    # The interview asks the rest of "Els grecs a les mines" and "how Danes live in Denmark".
    opens_title = line.skip("common.article", 0) == group.span.start and line.after("common.in", group.span.end)
    is_whole = group.span.end == len(line) and line.before(
        "common.about", line.skip_back("common.article", group.span.start)
    )
    is_living = line.after("nationalities.living", group.span.end)
    has_aspect = aspects and (line.is_informal or line.in_one_part(0, group.span.end))
    return not group.persons and bool(has_aspect or opens_title or is_whole or is_living)


def _is_only_spoken_of(line: Line, group: Group) -> bool:
    """In "la imagen de los españoles en Francia" it is the image that is in France."""
    start = line.skip_back("common.of", line.skip_back("common.article", group.span.start))
    is_owner = start < group.span.start and line.before("nationalities.not-their-presence", start)
    return bool(is_owner or line.after("nationalities.not-among", group.span.end))


def _may_be_an_army(line: Line, group: Group) -> bool:
    """A bare nationality "in" a place, in a title that speaks of fighting or keeps within the years of a great war."""
    if line.is_informal or group.people.fact("kind") == ETHNIC or line.has("nationalities.civilians"):
        return False
    link = line.after("common.in", group.span.end)
    is_placed = link and place_at(line, link.end, unknown=False)
    if not is_placed:
        return False
    years = years_of(line)
    is_wartime = years and any(first <= min(years) and max(years) <= last for first, last in _WARS)
    return bool(is_wartime) or line.has("nationalities.fighting")


def _aspects(line: Line, names: list[Span]) -> list[str]:
    found = [_KEYS.get(name, name) for name in subdivisions(line, "people", "nationalities.no-subdivision", *names)]
    found += [key for key in line.which("nationalities.aspects") if key not in found]
    others = [aspect for aspect in found if aspect != "history"]
    return others or found


def _status(line: Line) -> str:
    if line.has("nationalities.visitors") or is_colonial(line):
        return "visitors"
    return "residents" if line.has("nationalities.residents") else ""


def _class(line: Line, groups: list[Group], status: str) -> str:
    """Workers are an aspect, and visitors to the United States go under the bare nationality."""
    if groups and groups[0].unlisted_class and status != "visitors":
        return groups[0].unlisted_class
    persons = groups[0].persons if groups else next((found.entry for found in known(line, Kind.CLASS, 3)), None)
    if (
        not persons
        or status == "visitors"
        or (not groups and line.has("nationalities.migration"))
        or line.has("nationalities.aspects.work")
    ):
        return ""
    return persons.name
