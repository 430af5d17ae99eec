"""The dynasties, houses and titles that a line names."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from assistant.sheets.core.personal_names import is_given_name
from assistant.sheets.core.places import SPAIN
from assistant.sheets.core.typed_name import split_name
from assistant.sheets.dynasties.names import TITLES, kind_of
from assistant.sheets.reading.cues import cue_keys
from assistant.sheets.reading.line import Line, Span
from assistant.sheets.reading.names import (
    Mention,
    is_name_word,
    is_proper,
    known,
    known_at,
    may_be_proper,
    misspelt,
    name_at,
    name_before,
)
from assistant.vocabulary.entry import Entry, Kind

_DATES = re.compile(r"\s*[(,]\s*(\d{3,4}\s*[-–]\s*\d{3,4}(?: [ad]C)?)")


class House(NamedTuple):
    span: Span
    answer: str
    entry: Entry | None = None
    sure: bool = True


def named_houses(line: Line, told: bool) -> list[House]:
    houses: list[House] = []
    for house in (
        *_titles(line, told),
        *_with_generic(line, told),
        *_territories(line),
        *_by_adjective(line),
        *_bare(line, told),
    ):
        is_new = not any(house.span.overlaps(other.span) or _is_same(house, other) for other in houses)
        if is_new and not any(house.span.overlaps(span) for span in line.find("dynasties.not-a-dynasty")):
            houses.append(house)
    return sorted(houses or _unlisted(line, told))


def _is_same(house: House, other: House) -> bool:
    """ "Els Cardona, ducs de Cardona" are one subject."""
    names = (re.split(r",| \(", each.entry.name)[0] if each.entry else each.answer for each in (house, other))
    return len(set(names)) == 1


def _titles(line: Line, told: bool) -> Iterator[House]:
    for title in line.find("dynasties.titles"):
        particle = line.after("common.particle", title.end)
        if particle and (name := _name(line, particle.end)):
            house = _house(line, Span(title.start, name.end))
            if house.entry or told or _is_proper_name(line, name):
                yield house


def _with_generic(line: Line, told: bool) -> Iterator[House]:
    for kind in ("dynasty", "royal-house", "lineage", "house", "family"):
        for generic in line.find(f"dynasties.{kind}"):
            for span, name in _names_beside(line, generic):
                house = _listed(line, span, name, kind)
                if house and (told or _is_a_line(line, house, generic, kind)):
                    yield house
                    break
                if not house and _may_be_new(line, generic, name, kind, told):
                    yield House(span, line.text(span) + _dates_after(line, span))
                    break


def _names_beside(line: Line, generic: Span) -> Iterator[tuple[Span, Span]]:
    """The whole name and its distinctive part: after the generic word or, in English, before it."""
    start = line.skip("common.particle", line.skip("dynasties.qualifier", generic.end))
    is_english = line[generic.end - 1].folded in ("dynasty", "family", "house", "lineage")
    if is_english and (name := name_before(line, generic.start)):
        yield Span(name.start, generic.end), name
    if line[generic.end].joined and (name := _name(line, start)) and (start > generic.end or not is_english):
        yield Span(generic.start, name.end), name


def _listed(line: Line, span: Span, name: Span, kind: str) -> House | None:
    if (house := _house(line, span)).entry:
        return house
    is_realm = kind == "royal-house" and line.exact(name, Kind.PLACE)
    matches = [] if is_realm else line.exact(name, Kind.DYNASTY)
    return House(span, line.text(name), matches[0].entry) if matches else None


def _is_a_line(line: Line, house: House, generic: Span, kind: str) -> bool:
    """Rather than a building, a regional club or any family of that surname."""
    if kind not in ("house", "family") or line.has("dynasties.context"):
        return True
    has_particle = bool(line.at("common.particle", generic.end))
    if kind == "family" or not house.entry:
        return not has_particle or not line.exact(Span(house.span.end - 1, house.span.end), Kind.PLACE)
    if not house.entry.has("ambiguous"):
        return has_particle
    places = line.exact(Span(generic.end + 1, house.span.end), Kind.PLACE)
    is_club = line.at("common.in", house.span.end) and any(place.entry.fact("country") == SPAIN for place in places)
    return has_particle and not is_club


def _may_be_new(line: Line, generic: Span, name: Span, kind: str, told: bool) -> bool:
    if line.exact(name, Kind.NATIONALITY) or line.exact(name, Kind.CLASS) or line.exact(name, Kind.CHARACTER):
        return False
    places = line.exact(name, Kind.PLACE)
    if places and (kind == "royal-house" or places[0].entry.fact("kind") in ("country", "world-region", "state")):
        return False
    if kind == "dynasty":
        return (name.start == generic.end or may_be_proper(line, name.start)) and not line.has("dynasties.figurative")
    if not may_be_proper(line, name.start):
        return False
    if told or kind == "royal-house" or misspelt(line, name, Kind.DYNASTY):
        return True
    if kind == "house":
        return name.start > generic.end and line.has("dynasties.context", generic)
    return line.has("dynasties.noble") or (kind == "lineage" and not line.has("dynasties.figurative"))


def _territories(line: Line) -> Iterator[House]:
    """ "El comtat d'Empúries" stands for its counts when the line speaks of a dynasty too."""
    for title in cue_keys("dynasties.territories") if line.has("dynasties.line") else ():
        for territory in line.find(f"dynasties.territories.{title}"):
            particle = line.after("common.particle", territory.end)
            if particle and (name := _name(line, particle.end)):
                text = f"{title} {line.text(Span(particle.start, name.end))}"
                matches = line.vocabulary.exact(text, [Kind.DYNASTY])
                yield House(Span(territory.start, name.end), text, matches[0].entry if matches else None)


def _by_adjective(line: Line) -> Iterator[House]:
    """ "La monarquia borbònica" is the "dinastia borbònica"."""
    for noun in line.find("dynasties.monarchy"):
        text = f"dinastia {line[noun.end].text}"
        if line[noun.end].joined and (matches := line.vocabulary.exact(text, [Kind.DYNASTY])):
            yield House(Span(noun.start, noun.end + 1), text, matches[0].entry)


def _bare(line: Line, told: bool) -> Iterator[House]:
    for mention in known(line, Kind.DYNASTY, 5):
        span = mention.span
        has_generic = any(
            line.at(f"dynasties.{kind}", n) for kind in ("house", "family", "one-title") for n in range(*span)
        )
        if has_generic or _is_something_else(line, mention):
            continue
        is_placed = line.exact(span, Kind.PLACE) and (
            line.before("common.in", span.start) or line.before("dynasties.of-place", span.start)
        )
        is_reply = told and not is_placed
        if is_reply or _is_collective(line, mention):
            yield House(span, line.text(span), mention.entry)
        elif not mention.entry.has("ambiguous") and _is_in_royal_company(line, span):
            yield House(span, line.text(span), mention.entry, sure=False)


def _is_in_royal_company(line: Line, name: Span) -> bool:
    is_beside = line.before("dynasties.of-dynasty", name.start) or line.after("dynasties.of-dynasty", name.end)
    return bool(is_beside or line.has("dynasties.context")) and not line.before("common.in", name.start)


def _is_something_else(line: Line, mention: Mention) -> bool:
    """A person's surname, a title of one person, or a thing called after the house."""
    start, end = mention.span
    before = line.skip_back("common.of", start)
    is_plural = line.before("common.plural-article", start)
    if line[before].joined and not is_plural:
        if is_given_name(line[before - 1].text) or line.before("dynasties.one-title", before):
            return True
        if line.before("dynasties.look-alikes", before) or line[before - 1].text in ("I", "II", "III", "IV", "V"):
            return True
    goes_on = line[end].joined and is_proper(line, end) and not line.at("dynasties.of-dynasty", end)
    return goes_on or bool(line.after("dynasties.look-alikes", end))


def _is_collective(line: Line, mention: Mention) -> bool:
    """ "Els Borja", "the Tudors", "Borbones"."""
    start, end = mention.span
    is_plural = line[end - 1].folded.endswith("s") and line[end - 1].folded not in mention.entry.name.lower()
    is_listed_plural = is_plural and not line.exact(mention.span, Kind.PLACE)
    has_the = line[start - 1].folded == "the" and (
        is_listed_plural or not line[end].joined or not is_name_word(line, end)
    )
    is_next_in_list = is_listed_plural and line.before("common.and", start)
    has_article = has_the or bool(is_next_in_list or line.before("common.plural-article", start))
    if not mention.entry.has("ambiguous"):
        return has_article or is_listed_plural
    if line.before("dynasties.rulers", start) or line.after("dynasties.rulers", end):
        return not line.exact(mention.span, Kind.PLACE)
    is_named = has_article and may_be_proper(line, start)
    is_a_line = _is_a_family(mention.entry)
    return is_named and (line.has("dynasties.context") or (is_a_line and (is_listed_plural or not has_the)))


def _unlisted(line: Line, told: bool) -> Iterator[House]:
    """ "Els Wettin, reis de Saxònia", "the Bagratid kings", and slips such as "els Romanof"."""
    for start in range(1, len(line)):
        has_article = line.before("common.plural-article", start) or line[start - 1].folded == "the"
        name = name_at(line, start, 2) if has_article or line.before("dynasties.rulers", start) else None
        if not name or any(line.exact(name, kind) for kind in Kind) or line.at("dynasties.not-a-name", start):
            continue
        if has_article and (house := _in_the_plural(line, name)):
            yield house
            return

        end = name.end + (line[name.end].folded in ("una", "a", "an"))
        is_ruling = any(line.at(f"dynasties.{kind}", end) for kind in ("rulers", "dynasty", "royal-house", "lineage"))
        is_slip = may_be_proper(line, start) and misspelt(line, name, Kind.DYNASTY) and has_article
        if is_slip or (line[start].capital and has_article and (told or is_ruling)):
            yield House(name, line.text(name), sure=False)
            return


def _in_the_plural(line: Line, name: Span) -> House | None:
    """ "The Mughals", when only Mughal is listed."""
    text = line.text(name)
    for singular in (text[: -len(ending)] for ending in ("s", "es") if text.lower().endswith(ending)):
        matches = line.vocabulary.exact(singular, [Kind.DYNASTY])
        if (
            matches
            and may_be_proper(line, name.start)
            and (_is_a_family(matches[0].entry) or line.has("dynasties.context"))
        ):
            return House(name, singular, matches[0].entry, sure=False)
    return None


def _is_a_family(entry: Entry) -> bool:
    """Rather than a title, which is mostly a place's name."""
    return kind_of(split_name(Kind.DYNASTY, entry.name)) not in TITLES


def _name(line: Line, start: int) -> Span | None:
    """A known house or place, unless a proper name goes on beyond it."""
    if not line[start].joined:
        return None
    mentions = (known_at(line, start, kind, 5) for kind in (Kind.DYNASTY, Kind.PLACE))
    listed, cut = max((mention.span for mention in mentions if mention), default=None), name_at(line, start, 3)
    return max(listed, cut) if listed and cut and is_proper(line, cut.end - 1) else listed or cut


def _house(line: Line, span: Span) -> House:
    matches = line.exact(span, Kind.DYNASTY)
    return House(span, line.text(span), matches[0].entry if matches else None)


def _is_proper_name(line: Line, name: Span) -> bool:
    is_common = any(line.exact(name, kind) for kind in (Kind.TOPIC, Kind.CLASS, Kind.SUBDIVISION))
    places = line.exact(name, Kind.PLACE)
    is_country = places and places[0].entry.fact("kind") in ("country", "world-region")
    return may_be_proper(line, name.start) and not is_common and not is_country


def _dates_after(line: Line, span: Span) -> str:
    found = _DATES.match(line.text(Span(span.start, len(line)))[len(line.text(span)) :])
    return f", {found[1]}" if found and line.has("dynasties.dynasty") else ""
