"""The interview for advocations of the Virgin."""

from assistant.interview.described_heading import subdivision_called
from assistant.interview.interview import Interview
from assistant.interview.places import resolve_place
from assistant.interview.question import NONE, Option
from assistant.interview.terms import Subdivision, Term
from assistant.sheets.marian.names import VIRGIN, is_the_virgin_herself, resolve_advocation
from assistant.vocabulary.entry import Kind, weakest

NAMES = {"marian.name": Kind.ADVOCATION}
ASPECT = "marian.aspect"
GENERAL, CULT = "general", "cult"
ASPECTS = {
    CULT: "Culte",
    "goigs": "Goigs",
    "songs": "Cançons i música",
    "prayers": "Devocionaris",
    "poetry": "Poesia",
    "drama": "Teatre",
    "encyclopedia": "Enciclopèdies",
}
_LANGUAGES = ("Català", "Castellà", "Llatí")
_CULT_RULE, _CULT_RULING = "marian.cult-in-place", 3


def conduct(interview: Interview) -> None:
    virgin = interview.topic(VIRGIN)
    names = interview.texts("marian.name", "marian.name", Kind.ADVOCATION)
    terms = [virgin if is_the_virgin_herself(name) else resolve_advocation(interview, name).term for name in names]
    if virgin in terms:
        interview.note("marian.coding", "marian.herself")
    aspects = _ask_aspects(interview)
    cult = interview.subdivision(ASPECTS[CULT])
    places = interview.texts(
        "marian.place", _CULT_RULE, Kind.PLACE, options=[NONE], suggested=NONE, optional=cult not in aspects
    )
    as_pair = bool(places) and (terms == [virgin] or cult not in aspects or _prefers_pair(interview))
    for term in terms:
        for aspect in aspects:
            if aspect != cult or not places:
                interview.add(term.then(aspect), "marian.subdivisions" if aspect else "marian.name")
            elif not as_pair:
                _add_cult_in(interview, term.then(cult), places)
            elif term != virgin:
                interview.add(term, "marian.name")
    if as_pair:
        _add_cult_in(interview, virgin.then(cult), places)


def _add_cult_in(interview: Interview, cult: Term, places: list[str]) -> None:
    for place in places:
        interview.add(cult.then(resolve_place(interview, place).subdivision), _CULT_RULE)


def _ask_aspects(interview: Interview) -> list[Subdivision | None]:
    rule = "marian.subdivisions"
    answers = interview.texts(ASPECT, rule, Kind.SUBDIVISION, options=[GENERAL, *ASPECTS], suggested=GENERAL)
    aspects: list[Subdivision | None] = []
    for answer in answers:
        aspects += [None] if answer == GENERAL else _aspects(interview, ASPECTS.get(answer, answer))
    return aspects or [None]


def _aspects(interview: Interview, text: str) -> list[Subdivision]:
    """A prayer book has one for each of its languages."""
    rule = "marian.subdivisions"
    subdivision = subdivision_called(interview, text, rule, "advocation")
    if subdivision.name != ASPECTS["prayers"]:
        return [subdivision]
    options: list[str | Option] = [*(Option(name, name) for name in _LANGUAGES), NONE]
    answers = interview.texts("marian.prayer-language", rule, options=options, suggested=NONE)
    languages = [subdivision_called(interview, answer, rule, "advocation").as_topic() for answer in answers]
    return [
        Subdivision(subdivision.subfields + one.subfields, weakest(subdivision.source, one.source)) for one in languages
    ] or [subdivision]


def _prefers_pair(interview: Interview) -> bool:
    interview.note_ruling(_CULT_RULING, _CULT_RULE)
    return (
        interview.choose("marian.cult-form", _CULT_RULE, options=["pair", "single"], suggested="pair", optional=True)
        == "pair"
    )
