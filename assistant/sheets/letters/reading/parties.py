"""One side of a correspondence as a line words it: names, a number, or a class of persons."""

from dataclasses import dataclass, field

from assistant.sheets.core.question import NONE
from assistant.sheets.letters.correspondents import MANY
from assistant.sheets.reading.cues import cue_keys
from assistant.sheets.reading.line import Line, Span
from assistant.sheets.reading.people import Described, Someone, described_at, introduced_at, next_in_list
from assistant.sheets.reading.places import Located, place_at


@dataclass
class Party:
    end: int = 0
    people: list[Someone] = field(default_factory=list)
    classes: list[tuple[Described, Located | None]] = field(default_factory=list)
    count: str = ""  # a number, `many`, or `none` for one person whose name is not given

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
        is_apposition = line[position].gap.strip() == "," and party.people and not member.people
        if is_apposition:  # "John Smith, metallurgist"
            member.count = ""
        party = party.plus(member)
        position = next_in_list(line, party.end)
    return party


def _member_at(line: Line, start: int, expected: bool) -> Party:
    if person := introduced_at(line, start, expected=expected):
        return Party(person.span.end, [person], _with_place(line, None, person.span.end))
    position = line.skip("common.article", line.skip("common.possessive", start))
    count, position = _count_at(line, position)
    described = described_at(line, position)
    if (group := line.at("letters.group", position)) and not (described and described.span.end > group.end):
        return _named_after(line, Party(group.end, count=count or MANY))
    relation = line.at("people.relation", position)
    if relation and (not described or line.before("common.possessive", position) or not described.people):
        classes = _with_place(line, described, relation.end) if described and described.span == relation else []
        return _named_after(line, Party(relation.end, classes=classes, count=NONE))
    if not described or not (described.persons or _is_plural(line, described.span)):
        return Party(position, count=count) if count not in ("", "1") and not line[position].joined else Party()
    count = count or (MANY if _is_plural(line, described.span) else "1")
    classes = _with_place(line, described, described.span.end)
    place = classes[0][1]
    return _named_after(line, Party(place.span.end if place else described.span.end, [], classes, count))


def _named_after(line: Line, party: Party) -> Party:
    """ "Her publisher, Sam Brown", "els poetes Riba i Carner"."""
    has_ended = line[party.end].opens_clause and line[party.end].gap.strip() not in (":", "(")
    if has_ended or not (person := introduced_at(line, party.end, expected=False)):
        return party
    return Party(person.span.end, [person], party.classes)


def _with_place(line: Line, described: Described | None, end: int) -> list[tuple[Described, Located | None]]:
    if described is None:
        return []
    link = line.after("common.of", end) or line.after("common.in", end)
    return [(described, place_at(line, link.end, unknown=False) if link else None)]


def _count_at(line: Line, start: int) -> tuple[str, int]:
    if many := line.at("letters.many", start):
        return MANY, line.skip("common.of", many.end)
    if line[start].folded.isdecimal() and len(line[start].folded) < 4:
        return line[start].folded, start + 1
    count = next((key for key in cue_keys("letters.counts") if line.at(f"letters.counts.{key}", start)), "")
    return count, start + bool(count)


def _is_plural(line: Line, span: Span) -> bool:
    words = [line[number].folded for number in range(*span)]
    plurals = [word.endswith(("s", "men", "children")) and not word.endswith("ss") for word in words]
    return plurals[-1] if line.language == "english" else plurals[0]
