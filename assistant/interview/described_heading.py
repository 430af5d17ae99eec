"""A heading from the cataloguer's words: "Zinc--Aliatges", "poetes anglesos del segle XX", "editors in Boston"."""

import re

from assistant.interview.interview import Interview, Unanswered
from assistant.interview.matching import known_form
from assistant.interview.periods import CENTURIES, period_subdivision
from assistant.interview.places import FOREIGN_COUNTRIES, listed_place, resolve_place
from assistant.interview.terms import Place, Subdivision, Term
from assistant.interview.typed_heading import MAIN_KINDS, code_main, subdivision_code
from assistant.knowledge import read_toml
from assistant.language.dictionary import is_proper_noun, lemma
from assistant.language.folding import fold
from assistant.language.grammar import as_common_noun
from assistant.language.phrases import phrases
from assistant.marc.notation import read_field, split_display
from assistant.vocabulary.entry import Entry, Kind, Source
from assistant.vocabulary.nearness import Nearness

_COMMON_KINDS = (Kind.CLASS, Kind.TOPIC, Kind.NATIONALITY, Kind.PLACE)
_CODE_OF_PART = {"place": "z", "topic": "x", "form": "v"}


def described_heading(interview: Interview, text: str, rule: str, *, of_persons: bool = False) -> Term:
    """A class `of_persons` is never taken for a slip in a name: Faroners is not the Virgin of Farners."""
    if converted := _converted(interview, text):
        return converted
    if field := read_field(text):
        return Term(field.without("2"), Source.BUILT)
    main, *parts = split_display(text) or [text]
    main, *parts = *_war_called(main), *parts
    if not interview.vocabulary.exact(main, MAIN_KINDS):
        main, *implied = _unfold_phrase(interview, main)
        parts = implied + parts
    has_place = any(subdivision_code(part, interview.vocabulary, ()) == "z" for part in parts)
    term = _class_with_adjective(interview, main, has_place) or _main(interview, main, rule, of_persons=of_persons)
    return _with_parts(interview, term, parts, rule)


def subdivision_called(interview: Interview, text: str, rule: str, under: str) -> Subdivision:
    """A typed subdivision. A word that names several means the one that goes `under` this kind of heading."""
    entries = [match.entry for match in interview.vocabulary.exact(text, [Kind.SUBDIVISION])]
    entries.sort(key=lambda entry: (entry.name != text, under not in entry.values("under")))
    entry = entries[0] if entries else known_form(interview, text, [Kind.SUBDIVISION], rule, farthest=Nearness.SLIP)
    return Subdivision.of(entry) if entry else Subdivision.built("x", as_common_noun(text))


def _war_called(text: str) -> list[str]:
    """The parts of its heading, for the everyday name of a war. Any other text stays."""
    words = fold(text).split()
    wars = [war for war, end in phrases("titles/letters.wars").at(words, 0) if end == len(words)]
    return wars[0].split("--") if wars else [text]


def _converted(interview: Interview, text: str) -> Term | None:
    """Another vocabulary's heading is never coded as ours. One that cannot be converted is left out."""
    from assistant.interview.foreign.conversion import convert
    from assistant.interview.foreign.typed import typed_foreign

    is_heading = "--" in text or read_field(text)
    if not is_heading or not (field := typed_foreign(text, interview.vocabulary)):
        return None
    conversion = convert(field, interview.vocabulary)
    if conversion.term is None:
        interview.note("", "common.not-converted", heading=field.display, part=conversion.stopped_by)
        raise Unanswered
    return conversion.term


def _unfold_phrase(interview: Interview, text: str) -> list[str]:
    """The main words, then the place and the century that the phrase ends in."""
    links = "|".join(read_toml("cues/grammar")["links"])
    period = []
    if century := CENTURIES.search(text):
        before = re.sub(rf"(?i)[ ,]*(?:\b(?:{links})\b ?)*$", "", text[: century.start()])
        text, period = f"{before} {text[century.end() :]}".strip() or text, [century[0]]
    for link in re.finditer(rf"(?i) (?:(?:{links}) |d')", text):
        head, tail = text[: link.start()].rstrip(","), text[link.end() :]
        is_people = interview.vocabulary.exact(head, [Kind.CLASS, Kind.NATIONALITY]) or _class_and_people(
            interview, head
        )
        is_place = interview.vocabulary.exact(tail, [Kind.PLACE])
        is_event = fold(head) in phrases("grammar.events") and fold(link[0]) in phrases("replies.of")
        is_topic = is_place and not is_event and interview.vocabulary.exact(head, [Kind.TOPIC])
        if is_topic or (is_people and (is_place or tail[:1].isupper())):
            return [head, tail, *period]
    return [text, *period]


def _class_and_people(interview: Interview, text: str) -> tuple[Entry, Entry] | None:
    words = text.split()
    for cut in range(1, min(len(words), 6)):
        halves = " ".join(words[:cut]), " ".join(words[cut:])
        for noun, adjective in (halves, halves[::-1]):
            classes = interview.vocabulary.exact(noun, [Kind.CLASS])
            if classes and (peoples := interview.vocabulary.exact(adjective, [Kind.NATIONALITY])):
                return classes[0].entry, peoples[0].entry
    return None


def _class_with_adjective(interview: Interview, text: str, has_place: bool) -> Term | None:
    """`Poetes anglesos`, but `Metges--Anglaterra`: only authors, and people away from home, take the adjective."""
    if interview.vocabulary.exact(text, MAIN_KINDS) or not (found := _class_and_people(interview, text)):
        return None
    persons, people = found
    home = listed_place(interview.vocabulary, people.fact("country")) if people.fact("kind") != "ethnic" else None
    if home and not has_place and persons.fact("qualified_by") != "adjective":
        return Term.of(persons).then(home.subdivision)
    return interview.topic(f"{persons.name} {plural_adjective(people, persons)}")


def plural_adjective(people: Entry, persons: Entry | None) -> str:
    feminine = people.fact("feminine_plural") if persons and persons.fact("gender") == "f" else ""
    return feminine or people.name[0].lower() + people.name[1:]


def _main(interview: Interview, text: str, rule: str, *, of_persons: bool) -> Term:
    coded = code_main(_in_sentence_case(interview, text), interview.vocabulary)
    if coded.source is not Source.BUILT:
        return coded
    is_common = coded.heading.tag in ("650", "651") and interview.vocabulary.exact(text, _COMMON_KINDS)
    # Filipinas is the country before it is its women.
    places = interview.vocabulary.exact(text, [Kind.PLACE]) if text[:1].isupper() and not of_persons else []
    if len(places) == 1 and is_common and interview.vocabulary.exact(text, [Kind.NATIONALITY]):
        return Term.of(places[0].entry)
    entry = known_form(
        interview, text, _COMMON_KINDS if is_common or of_persons else MAIN_KINDS, rule, farthest=Nearness.SLIP
    )
    return Term.of(entry) if entry else coded


def _in_sentence_case(interview: Interview, text: str) -> str:
    """`Pintura flamenca` for "Pintura Flamenca". After a known noun, only a name keeps its capital."""
    noun, _, word = as_common_noun(text).partition(" ")
    exact = interview.vocabulary.exact
    if not (word.istitle() and word.isalpha() and exact(noun, [Kind.TOPIC, Kind.CLASS])) or exact(word, [Kind.PLACE]):
        return as_common_noun(text)
    is_adjective = exact(word, [Kind.NATIONALITY]) or (lemma(word, "ca") and not is_proper_noun(word, ["ca"]))
    return f"{noun} {word.lower() if is_adjective else word}"


def _with_parts(interview: Interview, term: Term, parts: list[str], rule: str) -> Term:
    """The place goes where the rules put it, wherever it was typed."""
    subdivisions: list[Subdivision] = []
    levels: list[str] = []
    before = term.heading.subfields
    for part in parts:
        code = subdivision_code(part, interview.vocabulary, before)
        code = code or _CODE_OF_PART[_kind_of_part(interview, part, rule, term, bool(levels))]
        if code == "z":
            levels.append(part)
        else:
            subdivisions.append(_subdivision(interview, part, code, term, rule))
            before = subdivisions[-1].subfields
    position = max((number for number, part in enumerate(subdivisions, 1) if part.takes_place), default=0)
    if levels and term.heading.tag == "651" and not position:
        position = len(subdivisions)
    place = _place(interview, levels).subdivision if levels else None
    return term.then(*subdivisions[:position], place, *subdivisions[position:])


def _kind_of_part(interview: Interview, part: str, rule: str, term: Term, follows_place: bool) -> str:
    may_be_place = follows_place or bool(interview.vocabulary.exact(term.heading.name, [Kind.CLASS, Kind.NATIONALITY]))
    suggested = "place" if may_be_place and part[:1].isupper() else "topic"
    return interview.choose("common.part", rule, options=list(_CODE_OF_PART), suggested=suggested, about=part)


def _subdivision(interview: Interview, text: str, code: str, term: Term, rule: str) -> Subdivision:
    if code == "y":
        return period_subdivision(interview.vocabulary, text, _place_of(interview, term))
    if not interview.vocabulary.exact(text, [Kind.SUBDIVISION]):
        return Subdivision.built(code, as_common_noun(text))
    return subdivision_called(interview, text, rule, "place" if term.heading.tag == "651" else "topic")


def _place_of(interview: Interview, term: Term) -> str:
    """The place whose periods a heading takes: itself, or the country of its adjective (Cultura francesa)."""
    peoples = interview.vocabulary.exact(term.heading.name.rpartition(" ")[2], [Kind.NATIONALITY])
    return peoples[0].entry.fact("country") if peoples and term.heading.tag != "651" else term.heading.name


def _place(interview: Interview, levels: list[str]) -> Place:
    if fold(levels[-1]) == fold(FOREIGN_COUNTRIES.name):
        return FOREIGN_COUNTRIES
    return resolve_place(interview, "--".join(levels))
