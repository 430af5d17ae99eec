"""One side of a correspondence as a line words it: names, a number, or a class of persons."""

from dataclasses import dataclass, field

from assistant.interview.question import NONE
from assistant.interview.titles.classes import Described, described_at
from assistant.interview.titles.cues import cue_keys
from assistant.interview.titles.line import Line
from assistant.interview.titles.name_bounds import personal_name_at
from assistant.interview.titles.name_words import is_forename, is_listed_surname
from assistant.interview.titles.names import is_proper
from assistant.interview.titles.people import Someone, introduced_at, next_in_list, with_shared_surname
from assistant.interview.titles.places import place_at
from assistant.language.words import Span
from assistant.sheets.letters.correspondents import MANY
from assistant.sheets.letters.titles.collective import body_at, family_at


@dataclass
class Party:
    end: int = 0
    people: list[Someone] = field(default_factory=list)
    classes: list[Described] = field(default_factory=list)
    count: str = ""  # a number, `many`, or `none` for one person whose name is not given
    is_loose: bool = False  # named in the title, but not in words that tie them to the letters

    def __bool__(self) -> bool:
        return bool(self.people or self.count)

    @property
    def answer(self) -> list[str]:
        names = [person.answer for person in self.people]
        return names if names and self.count == NONE else [*names, self.count]

    def plus(self, other: "Party") -> "Party":
        people, classes = self.people + other.people, self.classes + other.classes
        return Party(max(self.end, other.end), people, classes, self.count or other.count)


def party_at(line: Line, start: int, *, expected: bool = False) -> Party:
    """Everyone in the list that starts here."""
    party = Party(start)
    position: int | None = start
    while position is not None and (member := _member_at(line, position, expected or bool(party.people))):
        if party.people and member.people and not _is_another(line, party.people[-1], member.people[0]):
            break
        if line[position].gap.strip(" .") == "," and party.people and not member.people:
            member.count = ""  # "John Smith, metallurgist"
            member.classes = [] if _is_a_nickname(line, member) else member.classes
        party = party.plus(member)
        position = _next_member(line, start, party.end)
    party.people = with_shared_surname(line, party.people)
    return _with_occupation(line, party) if party.people and not party.classes else party


def capitalised_at(line: Line, start: int) -> Party:
    """Where only a correspondent can stand, a telling capital makes a surname of a common word: Sarmiento, Prieto."""
    word = Span(start, start + 1)
    is_other = _is_something_else(line, word)
    has_article = line[start - 1].folded not in ("de", "d", "di", "a")
    if has_article or is_other or not is_proper(line, start) or personal_name_at(line, start) != word:
        return Party()
    return Party(word.end, [Someone(word, line.text(word))])


def capitalised_pair_at(line: Line, start: int) -> Party:
    """Likewise of two: "Epistolario Prieto-Frías"."""
    halves = Span(start, start + 1), Span(start + 1, start + 2)
    if line[start + 2].joined and line[start + 2].capital:
        return Party()
    if not all(is_proper(line, half.start) and not _is_something_else(line, half) for half in halves):
        return Party()
    return Party(start + 2, [Someone(half, line.text(half)) for half in halves])


def _is_something_else(line: Line, word: Span) -> bool:
    lists = ("common.everyday", "common.no-place", "people.month")
    return any(line.at(name, word.start) for name in lists) or line.is_listed(word)


def as_pair(line: Line, party: Party) -> Party:
    """Two are expected, so one name with a hyphen or an "i" in it is two."""
    if not party.people or party.count or party.people[0].entry:
        return party
    span, others = party.people[0].span, party.people[1:]
    if others and not (span.end - span.start == 2 and line[span.start + 1].hyphenated and line[span.end].hyphenated):
        return party
    for number in range(span.start + 1, span.end):
        is_conjunction = line[number].folded in ("i", "y")
        if is_conjunction or line[number].hyphenated:
            halves = Span(span.start, number), Span(number + is_conjunction, span.end)
            party.people = [*(Someone(half, line.text(half)) for half in halves), *others]
            break
    return party


def _is_another(line: Line, last: Someone, following: Someone) -> bool:
    """After a whole name and a comma, what has no forename only describes it: "George Simmons, Rifle Brigade"."""
    is_set_off = line[last.span.end].gap.strip(" .") == "," and not line.at("common.and", last.span.end)
    if is_set_off and line.at("name-words.peer", last.span.start) and not line.at("people.title", following.span.start):
        return False  # "el duque de Alba, don Fernando Álvarez de Toledo"
    if not is_set_off or following.entry or last.span.end - last.span.start == 1:
        return True
    return is_forename(line, following.span.start) or is_listed_surname(line[following.span.end - 1].folded)


def _is_a_nickname(line: Line, member: Party) -> bool:
    """ "The queen of the salons", "prince of painters": a rank over something that is no place."""
    is_a_rank = line.before("people.ruler", member.end) or line.before("name-words.peer", member.end)
    link = line.after("common.of", member.end)
    return bool(is_a_rank and link and not place_at(line, link.end, unknown=False))


def _with_occupation(line: Line, party: Party) -> Party:
    """The class in "Helen Park, who was a surgeon" or "Lucía Ferrer (pianista)"."""
    start = line.skip("letters.being", party.end)
    aside = _unnamed_at(line, start) if start > party.end or line[start].gap.strip() == "(" else Party()
    return Party(aside.end, party.people, aside.classes, party.count) if aside.classes and not aside.people else party


def _next_member(line: Line, start: int, end: int) -> int | None:
    """A list may repeat its preposition: "a en Marc Pons i a la Laia Font"."""
    position = next_in_list(line, end)
    if position is None or position == end:
        return position
    links = (name for name in ("letters.to", "letters.from", "letters.with") if line.before(name, start))
    link = next(filter(None, (line.at(name, position) for name in links)), None)
    return link.end if link and introduced_at(line, link.end, expected=True) else position


def _member_at(line: Line, start: int, expected: bool) -> Party:
    if collective := body_at(line, start) or family_at(line, start):
        return Party(collective.span.end, [collective])
    person = introduced_at(line, start, expected=expected)
    if not person or _is_a_noun(line, start, person) or (person.is_one_word and line.at("letters.group", start)):
        return _unnamed_at(line, start) or _after_unknown_calling(line, start)
    if line.is_possessive(person.span.end) and (kin := line.after("people.relation", person.span.end + 1)):
        return _named_after(line, Party(kin.end, count=NONE))  # "Lord Holt's daughter"
    if person.is_one_word and (siblings := line.after("letters.kin", person.span.end)):  # "the Grimm brothers"
        return _of_surname(line, siblings.end, person.answer)
    if person.is_one_word and (group := line.after("letters.group", person.span.end)):  # "Leipziger Freunde"
        return Party(group.end, count=MANY)
    return Party(person.span.end, [person])


def _is_a_noun(line: Line, start: int, person: Someone) -> bool:
    """English puts no article before a person: "to the Colossians", "to the Christian Women of America"."""
    if line[start].folded != "the" or person.span.start != start + 1 or person.entry:
        return False
    end = line.skip("letters.adjectives", person.span.end)
    is_attribute = line[end].hyphenated or line.at("letters.letters", end) or line.at("letters.kin", end)
    return not is_attribute and not line.at("people.style", start + 1)


def _after_unknown_calling(line: Line, start: int) -> Party:
    """The name in "the dealer Joan Prats", though no list has dealers."""
    first = line.skip("common.article", line.skip("common.possessive", start))
    for end in (first + 1, first + 2) if first > start else ():
        if line[end - 1].capital or line.at("common.small", end - 1) or line[end].opens_part:
            break
        if line[end].capital and is_forename(line, end) and (person := introduced_at(line, end)):
            return Party() if person.is_one_word else Party(person.span.end, [person])
    return Party()


def _of_surname(line: Line, end: int, surname: str) -> Party:
    named = party_at(line, end) if line[end].gap.strip() in (",", ":", "(") else Party()
    people = [p._replace(answer=f"{p.answer} {surname}") if p.is_one_word else p for p in named.people]
    return Party(named.end, people) if people else Party(end, count=MANY)


def _unnamed_at(line: Line, start: int) -> Party:
    """A number of people, a relation or a class, with the name that may follow."""
    position = line.skip("common.article", line.skip("common.possessive", start))
    count, position = _count_at(line, position)
    described = described_at(line, position)
    position = line.skip("people.adjective", position)
    is_nationality = described and described.people and line.language == "english"  # "germans" are brothers elsewhere
    group = None if is_nationality else line.at("letters.group", position)
    if group and not (described and described.span.end > group.end):
        return _named_after(line, Party(group.end, count=count or MANY))
    relation = line.at("people.relation", position)
    if relation and (not described or line.before("common.possessive", position) or not described.people):
        classes = [_with_place(line, described)] if described and described.span.end == relation.end else []
        return _named_after(line, Party(relation.end, classes=classes, count=NONE))
    if not described or not (described.persons or _is_plural(line, described.span)):
        is_counted = not line[position].joined or (line[position].text.islower() and line[position].text.endswith("s"))
        return Party(position, count=count) if count not in ("", "1") and is_counted else Party()
    count = count or (MANY if _is_plural(line, described.span) else "1")
    described = _with_place(line, described)
    end = max(described.span.end, described.place.span.end if described.place else 0)
    return _named_after(line, Party(end, [], [described], count))


def _named_after(line: Line, party: Party) -> Party:
    """The name in "her publisher, Sam Brown" or "els poetes Riba i Carner"."""
    has_ended = line[party.end].opens_part and line[party.end].gap.strip() not in (":", "(")
    has_ended = has_ended or (line[party.end].joined and bool(line.before("name-words.family", party.end)))
    if has_ended or not (person := introduced_at(line, line.skip("common.called", party.end))):
        return party
    if line[party.end].opens_part and line.at("letters.sent", person.span.end):  # a sentence of its own
        return party
    if person.is_one_word and line.before("letters.kin", party.end) and next_in_list(line, person.span.end) is None:
        return Party(person.span.end, count=party.count)  # "les frères Dupuy"
    return Party(person.span.end, [person], party.classes)


def _with_place(line: Line, described: Described) -> Described:
    link = line.after("letters.living-in", described.span.end)
    return described._replace(place=described.place or (link and place_at(line, link.end, unknown=False)))


def _count_at(line: Line, start: int) -> tuple[str, int]:
    if line.at("letters.many", start):
        return MANY, line.skip("common.of", line.skip("letters.many", start))
    is_a_date = line[start - 1].folded in ("del", "dels", "los", "the") and not line[start + 1].joined  # "dels 50"
    if line[start].folded.isdecimal() and len(line[start].folded) < 4 and not is_a_date:
        return line[start].folded, start + 1
    count = next((key for key in cue_keys("letters.counts") if line.at(f"letters.counts.{key}", start)), "")
    return count, start + bool(count)


def _is_plural(line: Line, span: Span) -> bool:
    words = [line[number].folded for number in range(*span)]
    plurals = [word.endswith(("s", "men", "children")) and not word.endswith("ss") for word in words]
    return plurals[-1] if line.language == "english" else plurals[0]
