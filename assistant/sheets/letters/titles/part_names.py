"""Correspondents whom a title names by less than a heading needs."""

from assistant.interview.titles.line import Line
from assistant.interview.titles.people import Someone
from assistant.language.personal_names import is_given_name, read_name


def is_partly_named(line: Line, person: Someone) -> bool:
    """By one word, by a style that many bear, or by forenames: "Boswell", "Lord Holt", "Miss Tate"."""
    forms = [] if person.entry or line.is_informal else read_name(person.answer)
    if not forms or forms[0].number:
        return False
    if " " not in forms[0].entry and (not forms[0].title or line.at("letters.shared-style", person.span.start)):
        return True
    is_in_title = bool(person.span.end)
    return is_in_title and (_is_an_english_saint(line, person) or _has_only_forenames(line, person))


def _is_an_english_saint(line: Line, person: Someone) -> bool:
    """Who may be sant or santa, and whose forename is put into Catalan."""
    first, *rest = person.answer.split()
    is_shortened = first == "S." and len(rest) == 1 and is_given_name(rest[0])
    return line.language == "english" and bool(is_shortened or line.at("name-words.saints.sant", person.span.start))


def _has_only_forenames(line: Line, person: Someone) -> bool:
    """ "Anna Sophia, consort of…", "Philip Otto, Count Holt". In "John James, Earl of Marlow" the last is a surname."""
    words = person.answer.split()
    end = person.span.start + len(words)
    is_a_peer = line.at("name-words.peer", end) and not line.at("common.of", end + 1)
    return bool(is_a_peer or line.at("letters.consort", end)) and all(map(is_given_name, words))
