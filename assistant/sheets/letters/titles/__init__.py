"""Reads a line for letters: who writes to whom, their class, and whether the letters are personal."""

from assistant.interview.people import name_question
from assistant.interview.question import NONE
from assistant.interview.titles.aspects import centuries
from assistant.interview.titles.classes import Described
from assistant.interview.titles.line import Line
from assistant.interview.titles.names import known
from assistant.interview.titles.result import UNREAD, Reading, answered
from assistant.language.words import Span
from assistant.language.yes_no import NO, YES
from assistant.sheets.letters.correspondents import ADDRESSEES, MANY, WRITERS
from assistant.sheets.letters.interview import CLASS, GENUINE
from assistant.sheets.letters.titles.genuine import Genuine, is_look_alike, is_of_a_calling, judge_letters
from assistant.sheets.letters.titles.part_names import is_partly_named
from assistant.sheets.letters.titles.parties import Party, party_at
from assistant.sheets.letters.titles.sides import Sides, read_sides
from assistant.sheets.letters.titles.topics import further_topics
from assistant.vocabulary.entry import Kind


def read(line: Line, told: bool) -> Reading | None:
    cues = line.find("letters.letters") or line.find("letters.one-letter")
    if not told and (not cues or is_look_alike(line)):
        return None
    attempts = [(cue, read_sides(line, cue)) for cue in cues or [Span(0, 0)]]
    cue, sides = max(attempts, key=lambda attempt: attempt[1].weight)
    if line.has("letters.official"):
        return Reading({"letters.scope": "official"}, cue)
    literature = _literature(line, sides)
    is_settled = told or literature or (not sides.people and _is_of_a_group(line, cue))
    genuine = Genuine.YES if is_settled else judge_letters(line, cue, sides)
    if genuine is Genuine.NO:
        return None
    answers = _of_anthology(literature) if literature else _of_correspondents(line, cue, sides)
    if genuine is Genuine.PERHAPS:
        answers[GENUINE] = UNREAD
        if not is_of_a_calling(line, cue, sides):  # a class would have the interview suggest yes
            answers.pop(CLASS, None)
    if told and not cues and not sides.writers and not sides.addressees:
        answers |= answered({CLASS: _replied_class(line)})
    answers |= {name_question(person.answer): UNREAD for person in sides.people if is_partly_named(line, person)}
    claimed = [person.span for person in sides.people]
    claimed += [who.span for who in sides.writers.classes if sides.writers.people or not _are_migrants(line, who)]
    return Reading(answers, cue, tuple(claimed), sure=genuine is Genuine.YES)


def _is_of_a_group(line: Line, cue: Span) -> bool:
    """Of a house, of a country's kings or of emigrants, whom another sheet names."""
    end = line.skip("letters.sent", line.skip("letters.adjectives", cue.end))
    link = line.after("letters.from", end) or line.after("letters.between", end)
    start = line.skip("common.article", link.end) if link else cue.start - 1
    start = line.skip("common.article", line.skip("letters.members", start))
    if line.at("letters.of-a-house", start) or any(line.at("nationalities.migration", n) for n in (start, start + 1)):
        return True
    return any(
        house.span.start == start and line[start].joined
        for house in known(line, Kind.DYNASTY, 5)
        if line.before("letters.before-house", start) or not house.entry.has("ambiguous")
    )


def _of_correspondents(line: Line, cue: Span, sides: Sides) -> dict[str, str]:
    writers, addressees = sides
    is_group = not writers and _is_of_a_group(line, cue)
    focus = next(iter(line.find("letters.focus")), None)
    return answered(
        {
            WRITERS: [MANY] if is_group or (not writers and line.has("letters.received")) else _writers(writers),
            ADDRESSEES: addressees.answer,
            "letters.exchange": _exchange(line, sides),
            "letters.scope": "personal" if line.has("letters.personal-scope") else "",
            CLASS: _classes(line, writers),
            "letters.focus": party_at(line, line.skip("common.small", focus.end)).answer if focus else "",
            "common.topics": further_topics(line, cue, writers),
        }
    )


def _writers(writers: Party) -> list[str]:
    return [answer for answer in writers.answer if answer != NONE]


def _exchange(line: Line, sides: Sides) -> str:
    if line.has("letters.no-replies"):
        return NO
    return YES if line.has("letters.replies") and (sides.addressees.people or not sides.people) else ""


def _classes(line: Line, writers: Party) -> list[str]:
    """The lists know a listed writer's class better than a title's "el poeta" does."""
    if writers.people and all(person.entry and line.vocabulary.usual_class(person.entry) for person in writers.people):
        return []
    return [
        _class(line, who) for who in writers.classes if (writers.people and who.persons) or not _are_migrants(line, who)
    ]


def _replied_class(line: Line) -> list[str]:
    """ "És un metge de Girona"."""
    start = next((mention.span.start for mention in known(line, Kind.CLASS, 4)), len(line))
    parties = (party_at(line, number) for number in (start - 1, start))
    return next(filter(None, (_classes(line, party) for party in parties)), [])


def _class(line: Line, who: Described) -> str:
    name = " ".join(entry.name for entry in (who.persons, who.people) if entry)
    is_dated = who.persons and who.persons.fact("qualified_by") == "adjective"
    period = centuries(line, by_years=bool(is_dated))
    return "--".join(filter(None, (name, who.place and who.place.answer, period)))


def _are_migrants(line: Line, who: Described) -> bool:
    """Their heading is the nationalities sheet's."""
    is_migration = any(span.overlaps(who.span) for span in line.find("nationalities.migration"))
    return (
        who.people is not None
        and who.people.fact("kind") != "ethnic"
        and (is_migration or who.of_descent or not who.persons)
    )


def _literature(line: Line, sides: Sides) -> str:
    """Of which literature the letters are an anthology; `yes` when the line does not say."""
    peoples = [mention.entry.name for mention in known(line, Kind.NATIONALITY, 3)]
    literatures = line.which("letters.literatures") or peoples
    is_anthology = line.has("letters.anthology") and literatures and not sides.writers.classes
    is_anthology = is_anthology or line.has("letters.literatures.several")
    if sides.people or not (is_anthology or line.has("letters.literary")):
        return ""
    return "several" if len(set(literatures)) > 1 else literatures[0] if literatures else YES


def _of_anthology(literature: str) -> dict[str, str]:
    return answered(
        {WRITERS: MANY, "letters.literary": YES, "letters.literature": "" if literature == YES else literature}
    )
