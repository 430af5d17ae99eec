"""Lines that may be on a house, which start the interview with a question and no heading."""

from assistant.interview.titles.line import Line
from assistant.interview.titles.names import known, known_before
from assistant.interview.titles.result import UNREAD, Reading
from assistant.sheets.dynasties.titles.house import House, is_a_family
from assistant.sheets.dynasties.titles.houses import named_houses
from assistant.vocabulary.entry import Kind


def doubtful_reading(line: Line) -> Reading | None:
    return _of_a_member(line) or _of_an_unranked_dynasty(line)


def may_be_invented(line: Line, houses: list[House]) -> bool:
    """Of a kingdom that no list has, and tied to no real place, people or year: "The royal house of Zorana"."""
    if line.is_informal or any(house.entry for house in houses):
        return False
    is_royal = any(line.at("dynasties.royal-house", house.span.start) for house in houses)
    has_year = any(line[number].folded.isdecimal() for number in range(len(line)))
    return is_royal and not has_year and not any(known(line, kind, 4) for kind in (Kind.PLACE, Kind.NATIONALITY))


def _of_a_member(line: Line) -> Reading | None:
    """ "Elvira Lara y su familia" may be on the lineage, on her household, or on a namesake: the name is asked."""
    surnames = (known_before(line, kin.start, Kind.DYNASTY, 1) for kin in line.find("dynasties.and-family"))
    house = next((name for name in surnames if name and is_a_family(name.entry)), None)
    return house and Reading({}, house.span, sure=False)


def _of_an_unranked_dynasty(line: Line) -> Reading | None:
    """Nothing in "La dinastia Zorana" tells kings from magnates: the kind of line is asked."""
    is_literal = line.has("dynasties.dynasty") and not line.has("dynasties.modern-power")
    for span, name, *_ in named_houses(line, told=True)[:1] if is_literal else ():
        is_a_whole_part = line[line.skip_back("common.article", span.start)].opens_part and line[span.end].opens_part
        if is_a_whole_part and any(span.overlaps(generic) for generic in line.find("dynasties.dynasty")):
            is_a_name = all(line[number].capital or line.at("dynasties.dynasty", number) for number in range(*span))
            return Reading({"dynasties.name": name, "dynasties.kind": UNREAD}, span, sure=False) if is_a_name else None
    return None
