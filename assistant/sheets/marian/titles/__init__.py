"""Reads a line for an advocation of the Virgin, the kind of work and the place of the cult."""

from assistant.interview.titles.aspects import subdivisions
from assistant.interview.titles.line import Line
from assistant.interview.titles.places import places_after
from assistant.interview.titles.result import Reading, answered
from assistant.language.folding import fold
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.sheets.marian.interview import ASPECT, ASPECTS, CULT
from assistant.sheets.marian.titles.advocations import after_generics
from assistant.sheets.marian.titles.allusions import virgin_herself, without_generic

_TITLE_LANGUAGES = {"catalan": "Català", "spanish": "Castellà"}
_HISTORY, _ART = "Història", "Art"
_LANDS = ("country", "state", "world-region")


def read(line: Line, told: bool) -> Reading | None:
    names = after_generics(line, told) or without_generic(line, told) or virgin_herself(line)
    if not told and (not names or line.is_a_novel):
        return None
    spans = [name.span for name in names]
    aspects = _aspects(line, spans)
    if line.is_fiction and not (told or aspects):
        return None
    places = _places_of_cult(line, spans, aspects, told)
    if places and names and not aspects:
        aspects = [CULT]
    answers = {
        "marian.name": [name.answer for name in names],
        ASPECT: aspects,
        "marian.place": places,
        "marian.prayer-language": _prayer_language(line, is_title=bool(names) and "prayers" in aspects),
    }
    return Reading(answered(answers), spans[0] if spans else None, tuple(spans))


def _aspects(line: Line, names: list[Span]) -> list[str]:
    named = line.which("marian.aspects", *names)
    if "goigs" in named:  # their titles go on about music, prayers and devotion
        return ["goigs"]
    forms = [aspect for aspect in named if aspect != CULT]
    others = subdivisions(line, "advocation", "marian.no-subdivision", *names)
    languages = phrases("replies.languages")  # that of the book is no aspect of it
    others = [name for name in others if name not in ASPECTS.values() and fold(name) not in languages]
    if line.has("marian.art"):
        others = [_ART]
    return forms[:1] or [name for name in others if name != _HISTORY] or named or others


def _places_of_cult(line: Line, names: list[Span], aspects: list[str], told: bool) -> list[str]:
    if set(aspects) - {CULT, _HISTORY}:
        return []
    places = places_after(line, "common.in", *names, unknown=CULT in aspects or told)
    if CULT not in aspects and line.has("marian.standing"):  # an image stands in a town, but a country venerates it
        places = [place for place in places if place.entry and place.entry.fact("kind") in _LANDS]
    return [place.answer for place in places]


def _prayer_language(line: Line, *, is_title: bool) -> str:
    said = line.which("marian.prayer-languages")
    return said[0] if said else _TITLE_LANGUAGES.get(line.language, "") if is_title else ""
