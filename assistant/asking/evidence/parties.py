"""Who writes and who receives the letters that a question describes, and which of them it asks about."""

import re

from assistant.asking.evidence.mentions import Mention
from assistant.asking.parsing.marks import Mark
from assistant.asking.parsing.query import Query
from assistant.language.dictionary import is_common_word
from assistant.vocabulary.entry import Entry

_SHORTEST_STEM, _LONGEST_ENDING = 4, 2


def mark_parties(query: Query, mentions: list[Mention]) -> dict[str, int]:
    """Returns the size of each party that is given person by person: "a la mare", "de Pla i Gaziel"."""
    parties = _parties(query)
    end = max((span.end for span in parties.values()), default=0)
    sizes, entries = {}, {number: entry for span, entry in mentions for number in range(span.start, span.end)}
    for role, span in parties.items():
        query.add(f"among-{role}", span)
        for number in range(end, len(query.words)):
            if any(_is_same(query, number, earlier, entries) for earlier in range(span.start, span.end)):
                query.add(f"{role}-again", Mark(number, number + 1))
        members = _members(query, span)
        if all(_is_one_person(query, member) for member in members):
            sizes[role] = len(members)
        if sizes.get(role) == 1:
            query.add(f"{role}-one", span)
        if all(query.at("known-persons|known-rulers", member.end - 1) for member in members):
            query.add(f"{role}-known", span)
    # "…a un munt de gent, a ella la poso?" means the party that is one person, and "…ella també?" the later one.
    single = [role for role, size in sizes.items() if size == 1]
    if single and len(parties) > 1 and (len(single) == 1 or query.has("also")) and not query.has("party-again"):
        for pronoun in (mark for mark in query.find("him-or-her") if mark.start >= end):
            query.add(f"{'addressees' if len(single) > 1 else single[0]}-again", pronoun)
    return sizes


def _parties(query: Query) -> dict[str, Mark]:
    """The sides of "cartes de X a Y", "X escriu a Y", "cartes entre X i Y" and "cartes rebudes per Y de X"."""
    letters = query.find("letters|writes-to")[:1]
    if not letters:
        return {}
    start, end = letters[0].start, _description_end(query, letters[0].end)
    turns = {"addressees": query.find("to-whom"), "writers": query.find("by-whom")}
    firsts = {role: mark for role, marks in turns.items() for mark in reversed(marks) if start <= mark.start < end}
    sides = {
        role: Mark(turn.end, min([other.start for other in firsts.values() if other.start >= turn.end], default=end))
        for role, turn in firsts.items()
    }
    if "writers" not in sides and query.at("writes-to|possessed-letters", start):
        sides["writers"] = Mark(max(n for n in range(start + 1) if query.words[n].opens_clause), start)
    if "writers" in sides and query.at("written-that", sides["writers"].start - 1):
        verbs = (mark.start for mark in query.find("writes-to") if sides["writers"].covers(mark))
        sides["writers"] = sides["writers"]._replace(end=next(verbs, sides["writers"].end))
    if "writers" in sides and _is_an_event(query, sides["writers"]):
        del sides["writers"]
    return {role: span for role, span in sides.items() if not query.only_small(span.start, span.end)}


def _is_an_event(query: Query, span: Mark) -> bool:
    """As in "letters from the war"."""
    return any(map(span.covers, query.find("event"))) and not any(map(span.covers, query.find("anybody")))


def _description_end(query: Query, start: int) -> int:
    """A comma ends it, unless it is one of a list's: "Pla, Gaziel i Sagarra"."""
    later = range(start, len(query.words))
    past = [n for n in later if query.at("past-the-parties", n) and not query.at("written-that", n)]
    end = next((n for n in later if n in past or query.words[n].opens_sentence), later.stop)
    commas = [n for n in range(start, end) if query.words[n].opens_clause]
    joints = [n for n in range(start, end) if query.at("and", n) and not query.words[n].opens_clause]
    return next((comma for comma in commas if not any(0 < joint - comma <= 6 for joint in joints)), end)


def _members(query: Query, span: Mark) -> list[Mark]:
    inside = {n for name in query.find("named") for n in range(name.start + 1, name.end)}
    members: list[list[int]] = [[]]
    for number in range(span.start, span.end):
        if number not in inside and (query.at("and", number) or query.words[number].opens_clause):
            members.append([])
        if not query.only_small(number, number + 1):
            members[-1].append(number)
    return [Mark(numbers[0], numbers[-1] + 1) for numbers in members if numbers]


def _is_one_person(query: Query, member: Mark) -> bool:
    words = [n for n in range(member.start, member.end) if not query.at("known-persons|known-rulers|proper", n)]
    is_name = member.end - member.start == 1 and query.at("stray", member.start) and _is_name(query, member.start)
    plural = r"\d" if is_name else r"s$|\d"
    return not any(re.search(plural, query.words[n].folded) or query.at("more-than-one", n) for n in words)


def _is_name(query: Query, number: int) -> bool:
    """As "en Sales" and "keynes" are, though they end as a plural does."""
    word = query.words[number].folded
    return word.endswith("s") and (query.at("personal-article", number - 1) or not is_common_word(word))


def _is_same(query: Query, one: int, other: int, entries: dict[int, Entry]) -> bool:
    """The same word, in the singular or the plural, or the same name in another language."""
    if query.at("small|frame|tag|and|letters|national-genre|event", one):
        return False
    if one in entries and entries[one] == entries.get(other):
        return True
    first, second = query.words[one].folded, query.words[other].folded
    stem = max(_SHORTEST_STEM, len(first) - _LONGEST_ENDING, len(second) - _LONGEST_ENDING)
    return first[:stem] == second[:stem]
