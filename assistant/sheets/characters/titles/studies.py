"""The signs that a title is a study's, where it does not say so."""

from assistant.interview.titles.cues import cue
from assistant.interview.titles.line import Line
from assistant.interview.titles.names import known_at, known_before
from assistant.language.words import Span
from assistant.sheets.characters.titles.announced import WORK, Named
from assistant.sheets.characters.titles.surnames import has_creator
from assistant.vocabulary.entry import Kind

_SHORTEST_STEM = 3
_LONGEST_STUDY = 24  # words; an old title page goes on until some word sounds learned
_LONGEST_STORY = 6  # words beside the name and the small ones


def is_scholarly(line: Line, names: list[Span]) -> bool:
    words = [number for number in _other_words(line, names) if number < min(line.appendix.start, _LONGEST_STUDY)]
    return any(is_scholars_word(line, number) and not _is_a_trait(line, number, names) for number in words)


def _is_a_trait(line: Line, number: int, names: list[Span]) -> bool:
    """An abstract noun is no sign when it is all that the title says: "The incredulity of…"."""
    is_listed = line.at("characters.scholarly", number) or line.at("characters.about", number)
    others = [other for other in _other_words(line, names) if not line.at("common.small", other)]
    return not is_listed and others == [number] and bool(line.after("common.of", number + 1))


def is_scholars_word(line: Line, number: int) -> bool:
    word = line[number].folded
    endings = cue("characters.scholarly-endings").openers
    is_abstract = any(word.endswith(ending) and len(word) >= len(ending) + _SHORTEST_STEM for ending in endings)
    is_a_storys = line.at("characters.plot", number) or line.at("characters.edition", number)
    is_listed = line.at("characters.scholarly", number) or line.at("characters.about", number)
    return bool(is_listed or (is_abstract and not is_a_storys))


def is_discussed(line: Line, cast: list[Named], name: Span) -> bool:
    """A name inside a title needs some sign of a study: "El món de…", a question, its creator, or fellow characters."""
    leads = ("characters.world-of", "characters.discussed", "common.about")
    starts = [start for start in (name.start, cast[0].span.start) if line[start].joined]
    is_led = any(line.before(lead, start) for lead in leads for start in starts)
    is_a_question = "?" in line.text(Span(0, len(line))) or line.at("characters.asking", 0)
    is_studied = line.after("characters.studied", name.end) or _opens_with_two_themes(line, name)
    is_studied = is_studied or (cast[0].title_of != WORK and _is_their_place(line, name))
    return bool(is_led or is_a_question or is_studied or len(cast) > 1 or names_a_creator(line, cast))


def is_a_reception(line: Line, cast: list[Named]) -> bool:
    """A classic in a whole country: "El Quijote en Francia". In a town or a garden it is having an adventure."""
    link = line.after("common.in", cast[-1].span.end)
    place = known_at(line, line.skip("common.article", link.end), Kind.PLACE) if link else None
    is_classic = all(name.title_of == WORK for name in cast)
    return bool(is_classic and place and place.entry.fact("kind") != "town")


def names_a_creator(line: Line, cast: list[Named]) -> bool:
    return any(name.entry and has_creator(line, name.entry) for name in cast)


def is_wordy(line: Line, names: list[Span]) -> bool:
    """Longer than stories are titled, with none of a story's words."""
    words = [number for number in _other_words(line, names) if not line.at("common.small", number)]
    return len(words) > _LONGEST_STORY and not line.has("characters.plot")


def _opens_with_two_themes(line: Line, name: Span) -> bool:
    """ "Amor y muerte en…", "Places and people of…"."""
    link = line.after("common.and", 1)
    return bool(link and line.before("characters.within", name.start) and link.end < name.start - 1)


def _is_their_place(line: Line, name: Span) -> bool:
    """ "Le Paris de Maigret"."""
    link = line.before("common.of", name.start)
    place = known_before(line, link.start, Kind.PLACE) if link else None
    return bool(place and line[place.span.start].capital and line.before("common.article", place.span.start))


def _other_words(line: Line, names: list[Span]) -> list[int]:
    return [number for number in range(len(line)) if not any(name.start <= number < name.end for name in names)]
