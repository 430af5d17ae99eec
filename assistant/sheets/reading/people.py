"""Personal names and classes of persons, as a title or a description gives them."""

import re
from typing import NamedTuple

from assistant.sheets.core.grammar import ROMAN_NUMERAL
from assistant.sheets.core.personal_names import is_given_name
from assistant.sheets.core.terms import without_qualifier
from assistant.sheets.reading.line import Line, Span
from assistant.sheets.reading.names import Mention, is_name_word, is_proper, known_at, may_be_proper
from assistant.vocabulary.entry import Entry, Kind

_LONGEST = 7
_NO_PERSON = (Kind.PLACE, Kind.CLASS, Kind.NATIONALITY, Kind.TOPIC, Kind.SUBDIVISION)


class Someone(NamedTuple):
    span: Span
    answer: str
    entry: Entry | None = None


class Described(NamedTuple):
    """A class of persons, a nationality or both: "poetes anglesos", "Irish American author"."""

    span: Span
    persons: Entry | None
    people: Entry | None
    of_descent: bool = False  # two nationalities: "Mexican American"


def person_at(line: Line, start: int, *, expected: bool = False) -> Someone | None:
    """The person whose name starts here. Where one is `expected`, a name in no telling case needs no first name."""
    listed = _listed_person(line, start)
    name = _name_at(line, start)
    if listed and listed.entry.kind is Kind.RULER and (ruler := _of_realm(line, listed)):
        return ruler
    if listed and (not name or name.end <= listed.span.end or line[listed.span.end].hyphenated):
        return Someone(listed.span, listed.answer, listed.entry)
    if listed and name and line.at("common.and", listed.span.end):  # a second surname that the heading lacks
        return Someone(name, listed.answer, listed.entry)
    if not name or not _is_personal(line, name, expected):
        return None
    return Someone(name, line.text(name))


def introduced_at(line: Line, start: int, *, expected: bool = False) -> Someone | None:
    """Like `person_at`, past any "en", "Mr." or "el rei"."""
    first = line.skip("people.courtesy", start)
    whole = person_at(line, start) if first > start else None
    if whole and (whole.entry or _is_initial(line, start)):
        return whole
    return person_at(line, first, expected=expected or bool(line.before("people.personal-article", first)))


def people_at(line: Line, start: int) -> list[Someone]:
    """Names in a row: "Riba, Carner i Foix", "Joan Colomines-Salvador Espriu"."""
    people: list[Someone] = []
    while person := person_at(line, start, expected=bool(people)):
        people.append(person)
        if (following := next_in_list(line, person.span.end)) is None:
            break
        start = line.skip("people.courtesy", following)
    return people


def next_in_list(line: Line, end: int) -> int | None:
    if not line[end].opens_clause and (conjunction := line.at("common.and", end)):
        return conjunction.end
    return end if line[end].gap.strip(" .") in (",", "-", "–", "—", "&", "/") else None


def authors(line: Line) -> list[Someone]:
    """Those whom the statement of responsibility names as authors."""
    statement = line.responsibility
    editor = next(iter(statement.find("people.editor")), None)
    people = [] if editor and editor.start == 0 else people_at(statement, statement.skip("people.by", 0))
    if editor and people and len(statement) == editor.end == people[-1].span.end + 1:  # "Joan Puig (ed.)"
        return []
    first, *others = people or [None]
    if first and len(others) == 1 and " " not in first.answer and statement[first.span.end].gap.strip() == ",":
        whole = Span(first.span.start, others[0].span.end)  # inverted: "Rodoreda, Mercè"
        return [Someone(whole, statement.text(whole))] if is_given_name(statement[first.span.end].text) else people
    return people


def described_at(line: Line, start: int) -> Described | None:
    persons, peoples, end = None, [], start
    while end == start or line[end].joined:
        if not persons and (mention := known_at(line, end, Kind.CLASS, 4)):
            persons = mention.entry
        elif mention := known_at(line, end, Kind.NATIONALITY, 3):
            peoples.append(mention.entry)
        else:
            break
        end = mention.span.end
    return (
        Described(Span(start, end), persons, peoples[-1] if peoples else None, len(peoples) > 1)
        if end > start
        else None
    )


def _listed_person(line: Line, start: int) -> Mention | None:
    is_particle = line[start].capital and line.at("people.leading-particle", start)
    if line.at("common.small", start) and not _is_initial(line, start) and not is_particle:
        return None
    mentions = filter(None, (known_at(line, start, kind) for kind in (Kind.PERSON, Kind.RULER)))
    return max(mentions, key=lambda mention: mention.span.end, default=None)


def _of_realm(line: Line, listed: Mention) -> Someone | None:
    """ "Felip IV de França": the namesake who ruled there, or one whom no list knows."""
    link = line.at("people.ruler-of", listed.span.end)
    realm = known_at(line, link.end, Kind.PLACE) if link else None
    if not realm:
        return None
    span = Span(listed.span.start, realm.span.end)
    places = {without_qualifier(match.entry.name) for match in line.exact(realm.span, Kind.PLACE)}
    for ruler in (match.entry for match in line.exact(listed.span, Kind.RULER)):
        if any(place in ruler.name or place in ruler.fact("place") for place in places):
            return Someone(span, ruler.name, ruler)
    return Someone(span, line.text(span))


def _name_at(line: Line, start: int) -> Span | None:
    if not _is_part_of_name(line, start):
        return None
    end = start + 1
    while end - start < _LONGEST and line[end].joined and (following := _continuation(line, Span(start, end))):
        end = following
    return Span(start, end)


def _continuation(line: Line, name: Span) -> int | None:
    """Where the name ends if it goes on with the next word."""
    end = name.end
    if line[end].hyphenated:
        is_another = is_given_name(line[end].text) and not is_given_name(line[end - 1].text)
        return None if is_another or _listed_person(line, end) or not _is_part_of_name(line, end) else end + 1
    if _is_regnal_number(line, end) or _is_part_of_name(line, end):
        return end + 1
    if line[end].folded in ("i", "y"):
        return end + 2 if _is_second_surname(line, name) else None
    particle = line.at("people.particle", end)
    if not particle or not _is_part_of_name(line, particle.end):
        return None
    needs_surname = all(_is_forename(line, number) for number in range(*name))
    is_other = known_at(line, particle.end, Kind.PLACE) or _listed_person(line, particle.end)
    is_surname = is_proper(line, particle.end) and not is_other and not is_given_name(line[particle.end].text)
    return particle.end + 1 if needs_surname or is_surname else None


def _is_part_of_name(line: Line, number: int) -> bool:
    is_particle = line[number].text.istitle() and line.at("people.leading-particle", number)
    if _is_initial(line, number) or (is_particle and line[number + 1].capital):
        return True
    is_cased = line[number].capital or line.in_one_case or is_given_name(line[number].text)
    return is_cased and is_name_word(line, number) and not line.at("letters.letters", number)


def _is_initial(line: Line, number: int) -> bool:
    word, gap = line[number], line[number + 1].gap
    is_prefix = word.folded == "o" and gap == "'"
    return (
        len(word.text) == 1
        and word.text.isalpha()
        and (is_prefix or (gap.startswith(".") and may_be_proper(line, number)))
    )


def _is_forename(line: Line, number: int) -> bool:
    is_title = bool(line.at("people.title", number)) or _is_regnal_number(line, number)
    return is_title or is_given_name(line[number].text) or _is_initial(line, number)


def _is_regnal_number(line: Line, number: int) -> bool:
    text = line[number].text
    if text.upper() == "I" and (text == "i" or line.in_one_case):
        return False
    return bool(re.fullmatch(ROMAN_NUMERAL, text.upper())) and is_given_name(line[number - 1].text)


def _is_second_surname(line: Line, name: Span) -> bool:
    """ "Antoni Rubió i Lluch", against "Josep Pla i Francesc Moll" and "Riba i Carner"."""
    word = name.end + 1
    if name.end - name.start < 2 or not _is_part_of_name(line, word) or _is_initial(line, word):
        return False
    stands_alone = not (line[word + 1].joined and _is_part_of_name(line, word + 1)) or line[word + 1].hyphenated
    return (
        stands_alone
        and not (_is_forename(line, word) and line.at("people.particle", word + 1))
        and not _listed_person(line, word)
        and line[name.end - 2].folded not in ("i", "y")
    )


def _is_personal(line: Line, name: Span, expected: bool) -> bool:
    has_forename = _is_forename(line, name.start)
    if line.exact(name, Kind.DYNASTY) and (
        line.before("common.plural-article", name.start) or line[name.start - 1].folded == "the"
    ):
        return False
    others = (described_at(line, name.start), known_at(line, name.start, Kind.PLACE))
    if any(other and other.span.end >= max(name.end, name.start + 2) for other in others):
        return False
    if any(line.exact(name, kind) for kind in _NO_PERSON):
        places = line.exact(name, Kind.PLACE)
        return bool(places) and places[0].entry.has("ambiguous") and (expected or has_forename)
    if not has_forename and (line.at("common.no-place", name.start) or line.at("common.everyday", name.start)):
        return False
    return has_forename or expected or is_proper(line, name.end - 1)
