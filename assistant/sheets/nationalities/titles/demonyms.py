"""What a demonym is in its sentence: people, an adjective of people, or a common word spelt alike."""

from itertools import chain
from typing import NamedTuple

from assistant.interview.titles.line import Line
from assistant.interview.titles.names import Mention, known_at, known_before
from assistant.interview.titles.places import named_places
from assistant.language.words import Span
from assistant.vocabulary.entry import Entry, Kind

_INDIA = "Índia"
_ADJECTIVE_FIRST = ("english", "german", "")
_BETWEEN = "nationalities.between"


class Head(NamedTuple):
    span: Span
    persons: Entry | None = None
    unlisted_class: str = ""


def is_accident(line: Line, mention: Mention) -> bool:
    """ "A fines de", German shepherds, the Indians of Peru."""
    if any(mention.span.overlaps(other) for other in line.find("nationalities.not-people")):
        return True
    is_english = line.language == "english"
    if is_english and (line.at("nationalities.not-english", mention.span.start) or _names_a_land(line, mention.span)):
        return True
    if _is_a_place(line, mention.span):
        return True
    return mention.entry.fact("country") == _INDIA and not _is_from_india(line, mention.span)


def _is_a_place(line: Line, word: Span) -> bool:
    """Spelt like another language's adjective: Kenya, Argentina. Only a noun for people before it makes it one."""
    return line[word.start].capital and bool(line.exact(word, Kind.PLACE)) and not _before(line, word.start)


def _names_a_land(line: Line, adjective: Span) -> bool:
    """ "Dutch Guiana" is a colony, where "Irish Chicago" is a town's people."""
    if line[adjective.end].gap != " " or line[adjective.end - 1].folded.endswith("s"):
        return False
    land = known_at(line, adjective.end, Kind.PLACE)
    return bool(land and land.entry.fact("kind") == "country" and not head_of(line, land.span))


def _is_from_india(line: Line, span: Span) -> bool:
    if line.has("nationalities.of-india") or line.has("nationalities.scattered"):
        return True
    if line.has("nationalities.amerindian"):
        return False
    if line.before("nationalities.incomers", span.start) or line.after("nationalities.incomers", span.end):
        return True
    places = [place.entry for place in named_places(line) if place.entry]
    return any(place.has("european") for place in places) or line.has("nationalities.hosts-of-indians")


def head_of(line: Line, span: Span) -> Head | None:
    """The noun for people that the nationality qualifies."""
    first = line.skip_back(_BETWEEN, span.start)
    ends = () if line.language in ("english", "german") else range(first, span.start + 1)
    before = (_before(line, end) for end in ends)
    after = (_after(line, start) for start in (span.end, line.skip(_BETWEEN, span.end)))
    return next(filter(None, chain(before, after)), None) or _past_an_adjective(line, first)


def _past_an_adjective(line: Line, end: int) -> Head | None:
    """Any one may stand between: "el exilio filosófico español"."""
    word = end - 1
    is_other = any(line.at(name, word) for name in ("common.small", "nationalities.things", "common.telling"))
    if line.language in ("english", "german") or not (line[end].joined and line[word].joined) or is_other:
        return None
    noun = line.before("nationalities.migration", word) or line.before("nationalities.colony", word)
    return Head(noun) if noun else None


def shares_a_head(line: Line, span: Span) -> bool:
    """The first adjective of "Italian and Chinese workers"."""
    conjunction = line.after("common.and", span.end) if line.language == "english" else None
    other = known_at(line, conjunction.end, Kind.NATIONALITY, 3) if conjunction else None
    return bool(other and head_of(line, other.span))


def _shares_a_thing(line: Line, span: Span) -> bool:
    """The first adjective of "the Spanish and Dutch fleets"."""
    conjunction = line.after("common.and", span.end)
    other = known_at(line, conjunction.end, Kind.NATIONALITY, 3) if conjunction else None
    return bool(other and any(line.after(f"nationalities.{noun}", other.span.end) for noun in ("forces", "things")))


def _before(line: Line, end: int) -> Head | None:
    if noun := line.before("nationalities.migration", end) or line.before("nationalities.community", end):
        return Head(noun)
    if persons := known_before(line, end, Kind.CLASS):
        return _of_class(line, persons)
    if not line[end].joined or not _names_persons(line, end - 1):
        return None
    noun = Span(end - 1, end)
    is_catalan = line.language == "catalan" and not line.before("nationalities.feminine", noun.start)
    return Head(noun, unlisted_class=line.text(noun).lower() if is_catalan else "")


def _after(line: Line, start: int) -> Head | None:
    if line.at("nationalities.host", start):  # "the Turkish labour market"
        return None
    if noun := line.after("nationalities.migration", start) or line.after("nationalities.community", start):
        return Head(noun)
    if not line[start].joined or line.language not in _ADJECTIVE_FIRST:
        return None
    if persons := known_at(line, start, Kind.CLASS, 3):
        return _of_class(line, persons)
    return Head(Span(start, start + 1)) if _names_persons(line, start) else None


def _of_class(line: Line, persons: Mention) -> Head | None:
    """One soldier is no group, and the "polítics" of "partits polítics" are no persons."""
    words = [line[number].folded for number in range(*persons.span)]
    is_plural = line.language in ("italian", "german") or any(
        word.endswith(("s", "men", "ren", "ple")) for word in words
    )
    is_plural = is_plural or (persons.span.start == 2 and line[0].folded == "the")  # "The Polish Peasant"
    is_adjective = line.before("nationalities.things", persons.span.start) and line.at(_BETWEEN, persons.span.start)
    is_owner = line[persons.span.end].folded == "s"  # "the British Women's Army"
    return Head(persons.span, persons.entry) if is_plural and not (is_adjective or is_owner) else None


def _names_persons(line: Line, number: int) -> bool:
    """A plural for people that is no listed class: caputxins, brigadistes."""
    if line[number].folded.endswith(("istes", "istas", "ists", "isti", "isten")):
        return not line.at("nationalities.things", number)
    return bool(line.at("nationalities.persons", number))


def is_plural(line: Line, span: Span) -> bool:
    word = line[span.start].folded
    if line.foreign:
        return _is_foreign_plural(line, span)
    if line.at("nationalities.english-only", span.start):
        return line.language == "english"
    if line.at("nationalities.needs-article", span.start) == span:
        is_last = not line[span.end].joined or line.at("nationalities.after-noun", span.end)
        if line.at("nationalities.also-a-language", span.start) and line.has("nationalities.linguistics"):
            return False
        if _shares_a_thing(line, span):
            return False
        is_placed = line[span.start].opens_part and line.after("common.in", span.end)
        is_people = is_placed and not line.at("nationalities.also-a-language", span.start)
        return bool(is_last) and (
            line[span.start - 1].folded == "the" or line.is_possessive(span.start - 1) or bool(is_people)
        )
    is_singular = line[span.start].text.lower().endswith(("ès", "és", "ês", "rus", "suís")) or line.before(
        "nationalities.singular", span.start
    )
    return (word.endswith("s") or line[span.end - 1].folded.endswith("s")) and not is_singular


def is_noun(line: Line, span: Span) -> bool:
    if line.language in ("english", "german") or not line[span.start].joined:
        return True
    if conjunction := line.before("common.and", span.start):  # "vins francesos i italians"
        other = known_before(line, conjunction.start, Kind.NATIONALITY)
        return not other or is_noun(line, other.span) or bool(head_of(line, other.span))
    is_led = line.before("common.small", span.start) or line.before("nationalities.before-noun", span.start)
    return bool(is_led) or line[span.start - 1].folded.isdecimal()


def _is_foreign_plural(line: Line, span: Span) -> bool:
    word = line[span.end - 1]
    if line.language == "german":  # an adjective has its noun after it
        is_noun_form = "isch" not in word.folded and word.folded.endswith(("e", "n", "er", "tum", "tums"))
        return is_noun_form and (not line[span.end].joined or bool(line.at("common.small", span.end)))
    is_singular = line.before("nationalities.singular", span.start) or word.text.lower().endswith("ês")
    return word.folded.endswith("i" if line.language == "italian" else "s") and not is_singular
