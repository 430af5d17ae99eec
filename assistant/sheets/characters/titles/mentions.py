"""Titles that only borrow a character's name, or list it among other works."""

from assistant.interview.titles.line import Line
from assistant.interview.titles.name_words import is_forename
from assistant.interview.titles.names import known_at, known_before
from assistant.language.words import Span
from assistant.sheets.characters.titles.announced import WORK, Named
from assistant.sheets.characters.titles.stories import is_a_works_title
from assistant.vocabulary.entry import Kind

_LONGEST_NAME = 4
_MOST_COMPARED = 2  # more are a list of works


def is_borrowed_name(line: Line, cast: list[Named]) -> bool:
    if len(cast) != 1 or not cast[0].entry or line.is_informal or line.has("characters.as-a-figure"):
        return False
    name = cast[0].span
    return _is_a_pen_name(line, name) or _is_a_nickname(line, name) or _is_a_countrys_own(line, name)


def is_only_cited(line: Line, cast: list[Named]) -> bool:
    """In passing, as a title or in a book of letters: the rest of the line may not be about the character."""
    if not cast or not cast[0].entry or line.is_informal:
        return False
    if line.is_in_passing(cast[0].span):
        return True
    if line.has("characters.as-a-figure") or line.which("characters.media"):
        return False
    titles = [name.span for name in cast if name.title_of == WORK]
    is_beside_letters = line.has("letters.letters") or line.has("letters.one-letter")
    return is_a_works_title(line, cast[0].span) or len(titles) > _MOST_COMPARED or is_beside_letters


def is_among_contents(line: Line, cast: list[Named]) -> bool:
    """One title of those that a collection lists: "Three plays: The storm; Old friends; Caliban"."""
    start = cast[0].span.start if cast else 0
    colon = next((number for number in range(1, start + 1) if ":" in line[number].gap), None)
    if colon is None or line.is_informal or line.which("characters.genres", Span(0, colon)):
        return False
    return any(mark in line[number].gap for number in range(colon + 1, start + 1) for mark in ",;")


def _is_a_pen_name(line: Line, name: Span) -> bool:
    """ "Compiled by Puck", "Sancho Panza's book of riddles"."""
    has_s = line.is_possessive(name.end)
    is_owner = has_s or line[name.end].gap == "' "
    is_theirs = is_owner and (line.at("characters.own-book", name.end + has_s) or line.is_appended(name))
    return bool(is_theirs or line.before("characters.signed", name.start))


def _is_a_nickname(line: Line, name: Span) -> bool:
    """ "Ben Tate, the real Tarzan", "known as the Tarzan of the docks"."""
    for article in (name.start - 1, name.start - 2):
        if line.at("common.article", article) and line.in_one_part(article, name.end):
            is_set_off = line[article].gap.strip() == "," and line[article - 1].capital
            words = range(max(article - _LONGEST_NAME, 0), article - 1)
            is_somebodys = is_set_off and any(line[n].capital and is_forename(line, n) for n in words)
            return is_somebodys or bool(line.before("characters.known-as", article))
    return False


def _is_a_countrys_own(line: Line, name: Span) -> bool:
    """ "The Scottish Robin Hood", "el Robin Hood català"."""
    if line.language == "english":
        people = known_before(line, name.start, Kind.NATIONALITY)
        return bool(people and line.before("common.article", people.span.start))
    is_described = line[name.end].joined and known_at(line, name.end, Kind.NATIONALITY, 1)
    return bool(is_described and line.before("common.article", name.start) and not line[name.end + 1].joined)
