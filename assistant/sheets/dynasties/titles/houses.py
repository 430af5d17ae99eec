"""The dynasties, houses and titles that a line names with their generic word."""

import re
from collections.abc import Iterator

from assistant.interview.places import SPAIN
from assistant.interview.titles.cues import cue_keys
from assistant.interview.titles.line import Line
from assistant.interview.titles.names import known_before, name_before
from assistant.language.grammar import with_de
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.sheets.dynasties.titles.bare_names import listed_houses, unlisted_houses
from assistant.sheets.dynasties.titles.coordinated import after_a_plural, companions
from assistant.sheets.dynasties.titles.house import House, house_called, house_name_at
from assistant.sheets.dynasties.titles.new_names import may_be_a_new_title, may_be_new
from assistant.sheets.dynasties.titles.other_wordings import by_adjective, inverted_houses, lords, territories
from assistant.vocabulary.entry import Kind

_DATES = re.compile(r"\s*[(,]\s*(\d{3,4}\s*[-–]\s*\d{3,4}(?: [ad]C)?)")
_GENERICS = {
    "dynasty": "dinastia",
    "royal-house": "casa reial",
    "lineage": "llinatge",
    "house": "casa",
    "family": "família",
}


def named_houses(line: Line, told: bool) -> list[House]:
    houses: list[House] = []
    for house in (
        *inverted_houses(line),
        *_titles(line, told),
        *_with_generic(line, told),
        *after_a_plural(line),
        *territories(line),
        *by_adjective(line),
        *listed_houses(line, told),
    ):
        is_new = not any(house.span.overlaps(other.span) or _is_same(house, other) for other in houses)
        if is_new and not any(house.span.overlaps(span) for span in line.find("dynasties.not-a-dynasty")):
            houses.append(house)
    houses = [house for house in houses if house is min(houses) or not _says_where_from(line, house)]
    houses += [house for house in companions(line, houses) if not any(_is_same(house, other) for other in houses)]
    return sorted(houses or unlisted_houses(line, told) or lords(line))


def _says_where_from(line: Line, house: House) -> bool:
    """ "els Gualbes, un llinatge de Barcelona" names one house."""
    start, end = house.span
    is_apposed = line[start - 1].gap.strip() in (",", ":") and line[start - 1].folded in phrases("replies.indefinite")
    return is_apposed and bool(line.exact(Span(end - 1, end), Kind.PLACE))


def _is_same(house: House, other: House) -> bool:
    """There is one subject in "Els Cardona, ducs de Cardona"."""
    names = (re.split(r",| \(", each.entry.name)[0] if each.entry else each.answer for each in (house, other))
    return len(set(names)) == 1


def _titles(line: Line, told: bool) -> Iterator[House]:
    for title in line.find("dynasties.titles"):
        if not told and line.before("dynasties.named-after", title.start):
            continue
        particle = line.after("common.particle", line.skip("dynasties.qualifier", title.end))
        if particle and (name := house_name_at(line, particle.end)):
            house = _titled(line, title, particle, name)
            if house.entry or told or may_be_a_new_title(line, title, name):
                yield house
                yield from _second_title(line, title, name.end)


def _titled(line: Line, title: Span, particle: Span, name: Span) -> House:
    noun, span = _noun(line, title), Span(title.start, name.end)
    house = house_called(line, span, f"{noun} {line.text(Span(particle.start, name.end))}")
    if not house.entry and line.foreign:
        return house_called(line, span, f"{noun} {with_de(_in_catalan(line, name))}")
    return house


def _noun(line: Line, title: Span) -> str:
    keys = (key for key in cue_keys("dynasties.houses") if line.at(f"dynasties.houses.{key}", title.start))
    return next(keys, line.text(title))


def _in_catalan(line: Line, name: Span) -> str:
    places = line.exact(name, Kind.PLACE)
    listed = places or line.exact(name, Kind.DYNASTY)  # the ducs de Guise are of Guisa, as their house is
    return re.split(r",| \(", listed[0].entry.name)[0] if listed else line.text(name)


def _second_title(line: Line, title: Span, end: int) -> Iterator[House]:
    """Àger in "vescomtes de Girona i d'Àger", if the lists know that title."""
    conjunction = line.after("common.and", end)
    if conjunction and (name := house_name_at(line, line.skip("common.particle", conjunction.end))):
        house = house_called(
            line, Span(conjunction.end, name.end), f"{_noun(line, title)} de {_in_catalan(line, name)}"
        )
        if house.entry:
            yield house._replace(answer=house.entry.name)


def _with_generic(line: Line, told: bool) -> Iterator[House]:
    for kind in _GENERICS:
        for generic in line.find(f"dynasties.{kind}"):
            for span, name in _names_beside(line, generic):
                house = _listed(line, span, name, kind)
                if house and (told or _is_a_line(line, house, generic, kind)):
                    yield house
                    break
                if not house and may_be_new(line, generic, name, kind, told):
                    yield House(span, _as_typed(line, generic, span, name, kind) + _dates_after(line, span))
                    break


def _names_beside(line: Line, generic: Span) -> Iterator[tuple[Span, Span]]:
    """The whole name and its distinctive part: after the generic word or, in English, before it."""
    start = line.skip("common.particle", line.skip("common.called", line.skip("dynasties.qualifier", generic.end)))
    is_english = line[generic.end - 1].folded in ("dynasty", "family", "house", "lineage")
    listed = known_before(line, generic.start, Kind.DYNASTY)
    if is_english and (name := name_before(line, generic.start) or (listed and listed.span)):
        yield Span(name.start, generic.end), name
    if line[generic.end].joined and (name := house_name_at(line, start)) and (start > generic.end or not is_english):
        yield Span(generic.start, name.end), name


def _as_typed(line: Line, generic: Span, whole: Span, name: Span, kind: str) -> str:
    """Without the words that may stand between the two parts: "dinastia coreana anomenada Silla"."""
    if line.foreign:
        return f"{_GENERICS[kind]} {_in_catalan(line, name)}"
    start = line.skip_back("common.particle", name.start)
    return f"{line.text(generic)} {line.text(Span(start, name.end))}" if start > generic.end else line.text(whole)


def _listed(line: Line, span: Span, name: Span, kind: str) -> House | None:
    if (house := house_called(line, span, line.text(span))).entry:
        return house
    if (
        line.foreign
        and kind == "house"
        and (house := house_called(line, span, f"casa {with_de(_in_catalan(line, name))}")).entry
    ):
        return house
    is_realm = kind == "royal-house" and line.exact(name, Kind.PLACE)
    matches = [] if is_realm else line.exact(name, Kind.DYNASTY)
    return House(span, line.name(name, Kind.DYNASTY), matches[0].entry) if matches else None


def _is_a_line(line: Line, house: House, generic: Span, kind: str) -> bool:
    """Rather than a building, a regional club or any family of that surname."""
    if kind not in ("house", "family") or line.has("dynasties.context"):
        return True
    has_particle = bool(line.at("common.particle", generic.end))
    if kind == "house" and line.language in ("italian", "german"):  # Casa Savoia, Haus Habsburg
        return True
    if kind == "family" or not house.entry:
        return not has_particle or not line.exact(Span(house.span.end - 1, house.span.end), Kind.PLACE)
    if not house.entry.has("ambiguous"):
        return has_particle
    places = line.exact(Span(generic.end + 1, house.span.end), Kind.PLACE)
    is_club = line.at("common.in", house.span.end) and any(place.entry.fact("country") == SPAIN for place in places)
    return has_particle and not is_club


def _dates_after(line: Line, span: Span) -> str:
    found = _DATES.match(line.text(Span(span.start, len(line)))[len(line.text(span)) :])
    return f", {found[1]}" if found and line.has("dynasties.dynasty") else ""
