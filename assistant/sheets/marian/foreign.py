"""The answers in `Guadalupe, Our Lady of` and `Mary, Blessed Virgin, Saint--Devotion to--Mexico`."""

from assistant.interview.foreign.conversion import Conversion
from assistant.interview.foreign.readings import Clues, Reading, merged, option_for
from assistant.interview.question import NONE
from assistant.sheets.marian.interview import ASPECT, ASPECTS, CULT, GENERAL
from assistant.sheets.marian.names import VIRGIN
from assistant.vocabulary.entry import Kind

NAME = "marian.name"


def may_read(item: Conversion) -> bool:
    return item.kind is Kind.ADVOCATION or item.name == VIRGIN


def read(conversions: list[Conversion], clues: Clues) -> list[Reading]:
    readings = merged(filter(None, map(_reading, conversions)), (NAME,))
    return sorted(readings, key=lambda reading: reading.answers[NAME] == VIRGIN)


def _reading(item: Conversion) -> Reading | None:
    if not item.main or not may_read(item):
        return None
    subdivisions, places = item.coded("xv"), item.coded("z")
    aspect = option_for(subdivisions[0], ASPECTS) if subdivisions else CULT if places else GENERAL
    language = subdivisions.pop() if aspect == "prayers" and len(subdivisions) == 2 else NONE
    if len(subdivisions) > 1 or item.coded("y") or len(places) > (aspect == CULT):
        return None
    # She is no advocation: the sheet has her only for her cult in a place.
    if item.main.name == VIRGIN and not places:
        return None
    answers = {NAME: item.main.name, ASPECT: aspect}
    answers |= {"marian.place": "".join(places) or NONE} if aspect == CULT else {}
    return Reading(answers | ({"marian.prayer-language": language} if aspect == "prayers" else {}), (item,))
