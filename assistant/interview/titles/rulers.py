"""A ruler's name by its parts, in any case: a title, forenames, a number, a realm and years."""

import re

from assistant.interview.titles.line import Line
from assistant.interview.titles.names import is_common, is_name_word, known_at
from assistant.interview.titles.people import Someone
from assistant.language.grammar import ROMAN_NUMERAL, as_proper_name, joined
from assistant.language.numbers import ordinal_of
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind

_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def ruler_at(line: Line, start: int) -> Someone | None:
    """Its answer has the capitals and the order that the parser of names goes by: "king Leopold III of Belgium"."""
    title = line.at("people.ruler", start)
    first = title.end if title else start
    if not is_name_word(line, first) or line.at("people.ruler", first) or (title and not line[first].joined):
        return None
    end = first + 1 + (line[first + 1].joined and is_given_name(line[first + 1].text))
    number, after = _number_at(line, end)
    later = None if line[after].opens_part else line.at("people.ruler", after)
    realm = _realm_at(line, later.end if later else after)
    is_marked = title or (realm and (later or number)) or _is_numbered(line, Span(first, end), number)
    if not is_marked or not (is_given_name(line[first].text) or (title and number) or not is_common(line, first)):
        return None
    last = realm.end if realm else later.end if later else after
    if line[last].joined and line[last].capital and line.capitals_tell:
        return None  # the name goes on
    text = joined(as_proper_name(line.text(Span(first, end))), number)
    rank = line.text(word).lower() if (word := later or title) else ""
    land = _land(line, later.end if later else after, realm) if realm else ""
    is_a_heading = later and realm and line[after].gap.strip() == "," and not _is_translated(line, realm)
    text = f"{text}, {rank} {land}" if is_a_heading else joined(rank, text, land)
    if line[last].folded.isdecimal() and line[last + 1].hyphenated and line[last + 1].folded.isdecimal():
        text, last = f"{text}, {line.text(Span(last, last + 2))}", last + 2
    return Someone(Span(start, last), text)


def _is_numbered(line: Line, name: Span, number: str) -> bool:
    """With no title and no realm, one letter is not enough: Malcolm X."""
    is_listed = number and line.vocabulary.exact(f"{line.text(name)} {number}", [Kind.RULER])
    return bool(is_listed) or (len(number) > 1 and is_given_name(line[name.start].text))


def _number_at(line: Line, at: int) -> tuple[str, int]:
    """In Roman figures, and where it ends."""
    word, following = line[at], line[at + 1]
    if not word.joined:
        return "", at
    if re.fullmatch(ROMAN_NUMERAL, word.text.upper()):
        is_last = not following.joined or line.at("common.and", at + 1) or line.at("people.ruler", at + 1)
        is_conjunction = word.text == "i" and not (is_last or _realm_at(line, at + 1))
        return ("", at) if is_conjunction else (word.text.upper(), at + 1)
    spelt = at + (word.folded == "the")
    ordinal = ordinal_of(line[spelt].folded) or 0
    return (_NUMERALS[ordinal - 1], spelt + 1) if ordinal > 0 else ("", at)


def _realm_at(line: Line, at: int) -> Span | None:
    """The place or the people after an "of". One that no list has needs its capital."""
    if not (link := line.after("name-words.of", at)):
        return None
    known = known_at(line, link.end, Kind.PLACE) or known_at(line, link.end, Kind.NATIONALITY)
    end = link.end
    while line[end].joined and line[end].capital and line.capitals_tell and line[end].text != "I":
        end += 1
    end = max(end, known.span.end if known else 0)
    return Span(link.end, end) if end > link.end else None


def _land(line: Line, link: int, realm: Span) -> str:
    is_people = line.exact(realm, Kind.NATIONALITY) and not line.exact(realm, Kind.PLACE)
    name = line.text(realm) if is_people else as_proper_name(line.text(realm))
    return joined(line.text(Span(link, realm.start)).lower() + "'" * (line[realm.start].gap == "'"), name)


def _is_translated(line: Line, realm: Span) -> bool:
    """It is not as a Catalan heading has it."""
    names = [match.entry.name for match in line.exact(realm, Kind.PLACE)]
    is_english = line[line.skip_back("common.article", realm.start) - 1].folded == "of"
    return is_english or (bool(names) and not any(name.startswith(line.text(realm)) for name in names))
