"""Rulers' names by their parts, in any case: a title, forenames, a number, a realm and years."""

import re

from assistant.interview.titles.line import Line
from assistant.interview.titles.names import is_common, is_name_word, is_proper, known_at
from assistant.interview.titles.people import Someone
from assistant.language.grammar import ROMAN_NUMERAL, as_proper_name, joined
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind


def ruler_at(line: Line, start: int) -> Someone | None:
    """Its answer has the capitals and the order that the parser of names goes by: "king Leopold III of Belgium"."""
    title = line.at("people.ruler", start)
    first = title.end if title else start
    if not is_name_word(line, first) or line.at("people.ruler", first) or (title and not line[first].joined):
        return None
    end = first + 1 + (line[first + 1].joined and is_given_name(line[first + 1].text))
    number, is_given = line[end].text.upper() * _is_number(line, end), is_given_name(line[first].text)
    later = None if line[after := end + bool(number)].opens_part else line.at("people.ruler", after)
    last = _end_of_realm(line, link := later.end if later else after)
    is_marked = title or (last > link and (later or number)) or (is_given and len(number) > 1)  # not Malcolm X
    if not is_marked or not (is_given or (title and number) or not is_common(line, first)):
        return None
    rank, realm = later or title, line.text(Span(link, last)) if last > link else ""
    name = joined(line.text(rank).lower() if rank else "", as_proper_name(line.text(Span(first, end))), number, realm)
    if line[last].folded.isdecimal() and line[last + 1].hyphenated:
        name, last = f"{name}, {line.text(Span(last, last + 2))}", last + 2
    is_a_heading = later and line[first].capital and "," in line[after].gap
    return Someone(Span(start, last), line.text(Span(first, last)) if is_a_heading else name)


def _is_number(line: Line, at: int) -> bool:
    """A small "i" is rather an "and", unless the name can only end with it."""
    ends = not line[at + 1].joined or line.at("common.and", at + 1) or line.at("people.ruler", at + 1)
    is_numeral = line[at].joined and re.fullmatch(ROMAN_NUMERAL, line[at].text.upper())
    return bool(is_numeral and (line[at].text != "i" or ends or _end_of_realm(line, at + 1) > at + 1))


def _end_of_realm(line: Line, at: int) -> int:
    """Past an "of" and its place or people. One that no list has needs its capital."""
    start = end = link.end if (link := line.after("name-words.of", at)) else at
    while line[end].joined and is_proper(line, end):
        end += 1
    known = link and (known_at(line, start, Kind.PLACE) or known_at(line, start, Kind.NATIONALITY))
    return max(end if end > start else at, known.span.end if known else 0)
