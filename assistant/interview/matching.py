"""From a typed name to a known form. Whatever is not an exact match is put to the cataloguer."""

import re
from collections.abc import Sequence
from dataclasses import replace

from assistant.interview.interview import Interview
from assistant.interview.question import Option
from assistant.language.folding import fold
from assistant.vocabulary.entry import Entry, Kind, Source
from assistant.vocabulary.keys import Role
from assistant.vocabulary.matcher import Match
from assistant.vocabulary.nearness import Nearness

AS_TYPED = "as-typed"
MOST_ALTERNATIVES = 5
_PEOPLE = (Kind.RULER, Kind.PERSON)
_SECOND_SURNAME = re.compile(r"(?i)(.+ .+) [iy] .+")


def known_form(
    interview: Interview, text: str, kinds: Sequence[Kind], rule: str, *, farthest: Nearness = Nearness.NEIGHBOUR
) -> Entry | None:
    """The entry that `text` means, or None when the name has to be built."""
    if exact := interview.vocabulary.exact(text, kinds):
        return _among_namesakes(interview, text, exact, rule)
    found = interview.vocabulary.find(text, kinds, limit=MOST_ALTERNATIVES)
    near = [match for match in found if match.nearness <= farthest or _is_fuller_name(match)]
    shorter = _without_second_surname(interview, text) if Kind.PERSON in kinds else []
    if not (near := near + shorter):
        return None
    likely = [match for match in near if match.nearness is Nearness.SLIP]
    # Our lists hold well-known people; the library's file holds their namesakes too.
    likely += [match for match in shorter if match.entry.source is Source.STARTER or match.entry.has("listed")]
    suggested = likely[0].entry.name if len(likely) == 1 else AS_TYPED
    options: list[str | Option] = [*_options(near), AS_TYPED]
    chosen = interview.choose(
        "common.match", rule, options=options, suggested=suggested, about=text, if_unknown=AS_TYPED
    )
    if chosen != AS_TYPED:
        interview.note(rule, "common.read-as", typed=text, form=chosen)
    return _named(near, chosen)


def _without_second_surname(interview: Interview, text: str) -> list[Match]:
    """Joan Sales i Vallès may be the Joan Sales of a heading, or another."""
    found = _SECOND_SURNAME.fullmatch(text)
    return interview.vocabulary.exact(found[1], [Kind.PERSON]) if found else []


def _is_fuller_name(match: Match) -> bool:
    """The library often has a person under more names than a title page gives."""
    is_imported = match.entry.source in (Source.LIBRARY, Source.CATALOGUE)
    return is_imported and match.entry.kind in _PEOPLE and match.nearness is Nearness.PART


def _among_namesakes(interview: Interview, text: str, matches: list[Match], rule: str) -> Entry | None:
    best = matches[0].entry
    present = _present_day_namesake(interview, matches)
    if not present and (entry := best if len(matches) == 1 else _named(matches, text)):
        return entry
    if best.kind in _PEOPLE:
        # An authority file has many people of one name, and which of them it is a variant of says nothing.
        is_clear, is_likeliest = False, best.has("listed") or bool(best.fact("uses"))
    else:
        is_clear = matches[0].role < matches[1].role or best.kind not in (Kind.CHARACTER, Kind.DYNASTY)
        is_likeliest = is_clear or best.kind is Kind.DYNASTY
        if _are_places_apart(matches):
            is_clear = is_likeliest = False
    suggested = (present or best).name if is_likeliest else None
    options: list[str | Option] = [*(_with_whereabouts(interview, one) for one in _options(matches)), AS_TYPED]
    chosen = interview.choose(
        "common.namesake", rule, options=options, suggested=suggested, optional=is_clear, about=text
    )
    return _named(matches, chosen)


def _are_places_apart(matches: list[Match]) -> bool:
    """Present-day namesakes such as the two Congos; not a town and the state that holds it."""
    places = [one.entry for one in matches if one.entry.kind is Kind.PLACE and one.entry.fact("kind") != "historic"]
    return len({place.fact("through") or place.name for place in places}) > 1


def _present_day_namesake(interview: Interview, matches: list[Match]) -> Entry | None:
    """Roma is the ancient state to a work on dynasties, and the city to any other."""
    if matches[0].entry.fact("kind") != "historic" or "dynasties" in interview.draft.sheets:
        return None
    return next((match.entry for match in matches if match.entry.fact("kind") != "historic"), None)


def _options(matches: list[Match]) -> list[Option]:
    return [Option(name, name) for name in dict.fromkeys(match.entry.name for match in matches)]


def _with_whereabouts(interview: Interview, option: Option) -> Option:
    """So that "la d'Espanya" or "the one in Mexico" picks a place."""
    place = interview.vocabulary.get(Kind.PLACE, option.value)
    outer = [interview.vocabulary.get(Kind.PLACE, place.fact(key)) for key in ("through", "country")] if place else []
    names = [name for entry in outer if entry and entry != place for name in (entry.name, *entry.variants)]
    names += re.findall(r"\((.+)\)", option.value) if place else []
    return replace(option, whereabouts=tuple(dict.fromkeys(map(fold, names))))


def _named(matches: list[Match], name: str) -> Entry | None:
    return next((match.entry for match in matches if match.entry.name == name), None)


def note_variant(interview: Interview, text: str, entry: Entry, rule: str) -> None:
    """Says so when the cataloguer's name for something is not the heading's."""
    is_variant = any(match.role is Role.VARIANT for match in interview.vocabulary.exact(text, [entry.kind])[:1])
    is_plural = fold(text).removesuffix("s") == fold(entry.name.partition(",")[0])
    if is_variant and not is_plural:
        interview.note(rule, "common.leads-to", typed=text, form=entry.name)
