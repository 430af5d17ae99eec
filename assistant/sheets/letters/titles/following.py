"""Correspondents whom a line names after the word "letters", mostly by a preposition."""

from assistant.interview.titles.cues import cue_keys
from assistant.interview.titles.line import Line
from assistant.interview.titles.name_words import is_forename, is_initial, is_listed_surname
from assistant.interview.titles.names import is_proper, known_at
from assistant.interview.titles.people import Someone
from assistant.interview.titles.responsibility import authors
from assistant.language.name_titles import names_a_body
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.sheets.letters.titles.collective import family_at
from assistant.sheets.letters.titles.parties import Party, as_pair, capitalised_at, capitalised_pair_at, party_at
from assistant.sheets.letters.titles.wording import is_exchange
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.gazetteer import municipalities_named


def straight_after(line: Line, cue: Span) -> Party:
    """ "Epistolari Riba-Carner"."""
    start = line.skip("letters.adjectives", cue.end)
    if line.at("common.small", start) and not line[start + 1].gap.startswith("."):
        return Party()
    is_pair = line[start + 1].hyphenated
    if is_pair and _joins_places(line, start):
        return Party()
    party = party_at(line, start, expected=is_pair)
    if not party and is_pair and is_exchange(line, cue):
        party = capitalised_pair_at(line, start)
    if line[start].opens_part and len(party.people) < 2 and not any(person.entry for person in party.people):
        return Party()
    if len(party.people) == 1 and party.end == len(line) and len(partner := authors(line)) == 1 and partner[0].entry:
        # The stroke of "Correspondencia Pedro Salinas / Jorge Guillén" parts two writers.
        party.people += [partner[0]._replace(span=Span(0, 0))]
    return (as_pair(line, party) if is_pair else _parted(line, party)) if party.people else Party()


def _joins_places(line: Line, start: int) -> bool:
    """ "Madrid-Lisboa", "Hispano-Americano"."""
    halves = Span(start, start + 1), Span(start + 1, start + 2)
    return bool(line.at("letters.bilateral", start)) or all(line.exact(half, Kind.PLACE) for half in halves)


def _parted(line: Line, party: Party) -> Party:
    """Two words on each side of a hyphen are two names, even if no list has the second's forename."""
    person, *others = party.people
    start, end = person.span
    hyphen = next((number for number in range(start + 2, end - 1) if line[number].hyphenated), None)
    if hyphen and not others and not person.entry:
        party.people = [Someone(half, line.text(half)) for half in (Span(start, hyphen), Span(hyphen, end))]
    return party


def writers_after(line: Line, cue: Span, end: int) -> Party:
    # The "de" of "amb Pere de Palol" leads to no writer.
    partners = [link for link in _links(line, "letters.with") if party_at(line, link.end).people]
    to = min((link.start for link in _links(line, "letters.to") + partners if link.start >= cue.end), default=end)
    for link in (link for link in line.find("letters.from") if not _is_in_a_name(line, link)):
        if link.start >= cue.end and (_is_of_a_house(line, link.end) or _is_editors(line, cue, link)):
            return Party()
        if cue.end <= link.start < min(to, end) and not line.before("letters.received", link.end):
            is_next = link.start == line.skip("letters.adjectives", cue.end) or bool(
                line.before("letters.sent", link.start)
            )
            is_sure = is_next and (
                line[link.end].capital or line.has("letters.collection") or _leads_to_name(line, link.end, to)
            )
            party = party_at(line, link.end, expected=is_sure)
            if not party and is_next and (is_exchange(line, cue) or to == link.end + 1 < end):
                party = capitalised_at(line, link.end)
            is_unaddressed = to == end or known_at(line, to + 1, Kind.PLACE)
            is_place = _is_whence(line, cue, link, party) or (is_unaddressed and _may_be_a_place(line, link, party))
            if party and not is_place:
                party.is_loose = not line[link.start].opens_part and not line.in_one_part(cue.start, link.end)
                return party
    return after_link(line, "letters.sent", cue.end, min(to, end))


def between(line: Line, cue: Span, end: int) -> Party:
    for link in _links(line, "letters.between"):
        party = party_at(line, link.end, expected=link.start == cue.end) if link.start < end else Party()
        if party.people or (party and link.start >= cue.end):
            return as_pair(line, party)
    return Party()


def after_link(line: Line, links: str, start: int, end: int, *, expected: bool = False) -> Party:
    """The first party after one of these links; a named one, if a verb says that it is written to."""
    first = Party()
    for link in (link for link in _links(line, links) if start <= link.start < end):
        has_verb = line.before("letters.sent", link.start) or line.at("letters.sent", link.start)
        is_expected = (expected or line[link.end].capital) and bool(link.start == start or has_verb)
        party = party_at(line, link.end, expected=is_expected)
        if not party and expected and link.start == start and is_proper(line, start - 1):  # "de Negrín a Prieto"
            party = capitalised_at(line, link.end)
        if line.is_possessive(party.end) and line.at("people.no-name", party.end + 1):  # "with Ben Tate's preface"
            continue
        if party.people and (has_verb or not first):
            return party
        first = first or party
    return first


def _is_of_a_house(line: Line, start: int) -> bool:
    """ "Els comtes d'Urgell", against "la família Güell" and "l'empereur Napoléon"."""
    first = line.skip("common.article", start)
    is_one = family_at(line, start) or line.at("people.ruler", first)
    return bool(line.at("letters.of-a-house", first)) and not is_one


def _is_editors(line: Line, cue: Span, link: Span) -> bool:
    """ "Cartes recollides per", "Cartes : pròleg i notes de", against "Cartes i notes de"."""
    editor = line.before("people.editor", link.start)
    is_coordinated = editor and line.in_one_part(cue.start, link.end) and line.before("common.and", editor.start)
    return bool(
        editor and editor.start >= cue.end and not is_coordinated and not line.at("letters.adjectives", editor.start)
    )


def _is_whence(line: Line, cue: Span, link: Span, party: Party) -> bool:
    """After a preposition of place, only a person's name ends the place: "des del front de l'Ebre"."""
    leads = [one for one in line.find("letters.whence") if cue.end <= one.start <= link.start]
    if not (leads and line.in_one_part(leads[-1].start, link.end)) or line[link.start].folded == "from":
        return False
    are_places = all(one.is_one_word and not is_listed_surname(line[one.span.start].folded) for one in party.people)
    return are_places and (bool(party.people) or link.start < leads[-1].end)


def _may_be_a_place(line: Line, link: Span, party: Party) -> bool:
    """A name with no forename, and nobody's that we know of: "Letters from Muskoka", "Cartas de Alcaudete"."""
    if len(party.people) != 1 or party.people[0].entry or party.people[0].span.start != link.end:
        return False
    if is_forename(line, link.end) or is_listed_surname(line[link.end].folded) or family_at(line, link.end):
        return False
    if not party.people[0].is_one_word:
        return line[link.start].folded == "from" and not names_a_body(party.people[0].answer)
    is_place = line.exact(party.people[0].span, Kind.PLACE) or municipalities_named(party.people[0].answer)
    return bool(is_place or line.at("letters.from-a-place", link.start))


def _leads_to_name(line: Line, start: int, to: int) -> bool:
    """ "De X a Y", where both can only be names."""
    return 0 < to - start <= 4 and bool(party_at(line, to + 1, expected=True).people)


def _links(line: Line, name: str) -> list[Span]:
    """Without those that are links only in another language, an initial ("A. Holt") or a name's own "de"."""
    others = [f"letters.only-in.{key}" for key in cue_keys("letters.only-in") if key != line.language]
    links = (link for link in line.links(name) if not any(line.at(other, link.start) == link for other in others))
    return [link for link in links if not is_initial(line, link.start) and not _is_in_a_name(line, link)]


def _is_in_a_name(line: Line, link: Span) -> bool:
    word = line[link.start - 1]
    is_particle = line[link.start].joined and line.at("people.particle", link.start)
    is_given = word.capital and not word.opens_part and is_given_name(word.text)
    return bool(is_particle and (is_given or line.before("name-words.peer", link.start)))
