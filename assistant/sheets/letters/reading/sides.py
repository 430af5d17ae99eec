"""Who writes to whom, from the words around "letters"."""

from typing import NamedTuple

from assistant.sheets.letters.reading.parties import Party, party_at
from assistant.sheets.reading.line import Line, Span
from assistant.sheets.reading.people import Someone, authors


class Sides(NamedTuple):
    writers: Party
    addressees: Party

    @property
    def people(self) -> list[Someone]:
        return self.writers.people + self.addressees.people


def read_sides(line: Line, cue: Span) -> Sides:
    end = next((about.start for about in line.find("common.about") if about.start >= cue.end), len(line))
    addressees = _after(line, "letters.received", cue.end, end)
    if both := _between(line, cue, end):
        return Sides(both, Party())
    writers = _straight_after(line, cue) or _writers_after(line, cue, end) or _before(line, cue)
    sure_of_name = bool(writers.people) or bool(authors(line))
    addressees = addressees or _after(line, "letters.to", max(cue.end, writers.end), end, expected=sure_of_name)
    partners = _after(line, "letters.with", max(cue.end, writers.end), end, expected=sure_of_name)
    if addressees and not writers:
        writers = _after(line, "letters.by", addressees.end, end)
    if not writers.people:
        writers = _from_elsewhere(line, cue, writers, addressees.plus(partners))
    if partners.people and writers:
        return Sides(writers.plus(partners), addressees)
    return Sides(writers, addressees or partners)


def _between(line: Line, cue: Span, end: int) -> Party:
    for link in line.find("letters.between"):
        if link.start < end and (party := party_at(line, link.end, expected=link.start == cue.end)):
            return _as_pair(line, party)
    return Party()


def _as_pair(line: Line, party: Party) -> Party:
    """Two are expected, so one name with a hyphen or an "i" in it is two."""
    if len(party.people) != 1 or party.count:
        return party
    span = party.people[0].span
    for number in range(span.start + 1, span.end):
        is_conjunction = line[number].folded in ("i", "y")
        if is_conjunction or line[number].hyphenated:
            halves = Span(span.start, number), Span(number + is_conjunction, span.end)
            party.people = [Someone(half, line.text(half)) for half in halves]
            break
    return party


def _straight_after(line: Line, cue: Span) -> Party:
    """ "Epistolari Riba-Carner"."""
    start = line.skip("letters.adjectives", cue.end)
    if line.at("common.small", start) and not line[start + 1].gap.startswith("."):
        return Party()
    is_pair = line[start + 1].hyphenated
    party = party_at(line, start, expected=is_pair)
    if line[start].opens_clause and len(party.people) < 2 and not any(person.entry for person in party.people):
        return Party()
    return (_as_pair(line, party) if is_pair else party) if party.people else Party()


def _writers_after(line: Line, cue: Span, end: int) -> Party:
    to = next((link.start for link in line.links("letters.to") if link.start >= cue.end), end)
    for link in line.find("letters.from"):
        if link.start >= cue.end and line.at("letters.of-a-house", line.skip("common.article", link.end)):
            return Party()

        if cue.end <= link.start < min(to, end) and not line.before("letters.received", link.end):
            is_next = link.start == line.skip("letters.adjectives", cue.end) or bool(
                line.before("letters.sent", link.start)
            )
            is_sure = is_next and (
                line.has("letters.collection") or _leads_to_name(line, link.end, to) or _is_a_pair(line, link.end)
            )
            if party := party_at(line, link.end, expected=is_sure):
                return party
    return _after(line, "letters.sent", cue.end, min(to, end))


def _leads_to_name(line: Line, start: int, to: int) -> bool:
    """ "De X a Y", where both can only be names."""
    return 0 < to - start <= 4 and bool(party_at(line, to + 1, expected=True).people)


def _is_a_pair(line: Line, start: int) -> bool:
    party = party_at(line, start, expected=True)
    return len(party.people) == 2 and line[start].capital and not line[party.end].joined


def _before(line: Line, cue: Span) -> Party:
    """ "Darwin's letters", "The Freud-Jung letters"."""
    end = line.skip_back("letters.adjectives", cue.start)
    verb = line.before("letters.sent", line.skip_back("common.indefinite", end))
    end = verb.start if verb else end

    is_possessive = line[end - 1].folded == "s" and line[end - 1].gap == "'"
    end -= is_possessive
    for start in range(max(end - 7, 0), end) if line.language == "english" or is_possessive or verb else ():
        is_pair = end - start == 2 and line[start + 1].hyphenated
        party = party_at(line, start, expected=is_pair or (is_possessive and end - start == 1))
        if party and party.end == end:
            return _as_pair(line, party) if is_pair else party
    return Party()


def _after(line: Line, links: str, start: int, end: int, *, expected: bool = False) -> Party:
    for link in line.links(links):
        if start <= link.start < end:
            is_next = link.start == start or bool(line.before("letters.sent", link.start))
            if party := party_at(line, link.end, expected=expected and is_next):
                return party
    return Party()


def _from_elsewhere(line: Line, cue: Span, writers: Party, others: Party) -> Party:
    """Names that make up a clause of their own, or else the authors."""
    taken = {person.span for person in others.people}
    for start in range(len(line)):
        if line[start].opens_clause and start != cue.start:
            party = party_at(line, start, expected=line[start + 1].hyphenated)
            is_whole = (
                line[party.end].opens_clause
                or party.end == cue.start
                or bool(others.people and line.at("letters.to", party.end) and start > cue.start)
            )
            is_name = all(person.entry or person.span.end - person.span.start > 1 for person in party.people)
            if party.people and is_whole and (is_name or party.people[1:]) and party.people[0].span not in taken:
                return _as_pair(line, party) if party.end - start == 2 and line[start + 1].hyphenated else party
    if writers and writers.count != "1":
        return writers
    names = {person.answer for person in others.people}
    people = [person._replace(span=Span(0, 0)) for person in authors(line) if person.answer not in names]
    return Party(0, people, writers.classes) if people else writers
